"""Leaves that are written as tags: `[s}[w in s, pos = N}Gulls{w] [w in s, pos = V}cry{w].{s]`."""

import re
from itertools import accumulate

from leag.syntax.leaves.patterns import CHARACTER, INSIDE, NAME, TEXT, father_with, is_plain, without_layout
from leag.syntax.parser import parse_tag
from leag.syntax.tags import Leaf, Leaves, Tag, Token

_FATHER = father_with(
    rf"(?:{TEXT}\[(?P<leaf>{NAME}) in (?P=father)(?=[,}}]){INSIDE}\}}{CHARACTER}++\{{(?P=leaf)\])+{TEXT}"
)
_LEAF = re.compile(r"(\[[^}]*+\})([^{]*+)(\{[^\]]*+\])")


class _Known(dict[str, Leaf | None]):
    """What each opening tag says, by its source. It is None for one that is not plain."""

    def __missing__(self, written: str) -> Leaf | None:
        tag = parse_tag(written)
        self[written] = None
        if isinstance(tag, Tag) and tag.name is not None and is_plain(tag) and len(tag.contexts) == 1:
            self[written] = tag.name, tag.pairs
        return self[written]


class TagLeaves:
    def __init__(self, source: str) -> None:
        self.source = source
        self.known = _Known()

    def of(self, father: Token) -> Leaves | None:
        match = _FATHER.match(self.source, father.start)
        if match is None:
            return None
        # Each leaf gives four parts: the text before it, its opening tag, its own text and its closing tag.
        parts = _LEAF.split(self.source[father.end : match.end()])
        found = list(filter(None, map(self.known.__getitem__, parts[1::4])))
        if len(found) < len(parts) // 4:
            return None
        offsets = list(accumulate(map(len, parts), initial=father.end))
        texts = parts[::2]
        if "\\" in "".join(texts):
            texts = list(map(without_layout, texts))
        bounds = list(accumulate(map(len, texts)))
        return Leaves("".join(texts), match.end(), found, offsets[1:-1:4], bounds[:-1:2], bounds[1::2])
