"""Finds the elements that hold only text and plain children, for a caller who wants the document alone.

Most of a corpus in tags is such sentences:

    [s}[w in s, pos = N}Gulls{w] [w in s, pos = V}cry{w].{s]

Their children are *leaves*: no other tag can name one or close it. So they need no tokens and no bindings,
which take two thirds of the time of reading them. Whatever is in doubt is left to the scanner.
"""

import re
from collections import Counter
from itertools import accumulate
from typing import NamedTuple

from leag.syntax.escapes import LAYOUT_BREAK
from leag.syntax.parser import parse_tag
from leag.syntax.tags import Kind, Leaves, Tag, Token

_NAME = r'[^\s\[\]{}<>\\;,#:="]++'
_UNQUOTED = r'[^\[\]{}<>\\\n;"]*+'
_INSIDE = rf'{_UNQUOTED}(?:"{_UNQUOTED}"{_UNQUOTED})*+'
"""The inside of a tag that has no escape, no link and no line break."""
_TEXT = r"[^\[\]{}<\\]"
_GAP = rf"{_TEXT}*+(?:{LAYOUT_BREAK}{_TEXT}*+)*+"
# An insert in the train of the father's closing tag could name the father, or its last leaf.
_TRAIN_WITHOUT_INSERTS = rf"(?:\{{{_INSIDE}\]|\[{_INSIDE}\}}|{LAYOUT_BREAK})*+(?![\[{{<\\])"
_FATHER_WITH_LEAVES = re.compile(
    rf"\[(?P<father>{_NAME}){_INSIDE}\}}"
    rf"(?:{_GAP}\[(?P<leaf>{_NAME}) in (?P=father)(?=[,}}]){_INSIDE}\}}{_TEXT}++\{{(?P=leaf)\])+"
    rf"{_GAP}(?=\{{(?P=father)\]{_TRAIN_WITHOUT_INSERTS})"
)
_LEAF = re.compile(r"(\[[^}]*+\})([^{]*+)(\{[^\]]*+\])")
_LAYOUT_BREAK = re.compile(LAYOUT_BREAK)


class Content(NamedTuple):
    """All that stands between a father's two tags. Its closing tag starts at the offset `end`."""

    leaves: Leaves
    text: str
    end: int


class _LeafTags(dict[str, Tag | None]):
    """Opening tags by their source, each parsed when it is first asked for. One that is not plain is None."""

    def __missing__(self, written: str) -> Tag | None:
        tag = parse_tag(written)
        self[written] = tag if isinstance(tag, Tag) and _is_plain(tag) and len(tag.contexts) == 1 else None
        return self[written]


class LeafFinder:
    """Looks into the elements of a primary text that has no tables, while its `tokens` are being scanned."""

    def __init__(self, source: str, tokens: list[Token]) -> None:
        self.source = source
        self.tokens = tokens
        self.tags = _LeafTags()
        self.open: Counter[str | None] = Counter()
        """How many elements of each name the first `counted` tokens leave open."""
        self.counted = 0

    def content_of(self, father: Token) -> Content | None:
        """`father` is the opening tag that was scanned last."""
        match = _FATHER_WITH_LEAVES.match(self.source, father.start)
        if match is None or not _is_plain(father.tag):
            return None
        # Each leaf gives four parts: the gap before it, its opening tag, its text and its closing tag.
        parts = _LEAF.split(self.source[father.end : match.end()])
        tags = list(filter(None, map(self.tags.__getitem__, parts[1::4])))
        if len(tags) < len(parts) // 4 or not self._are_unmistakable(father.tag, tags):
            return None
        origins = list(accumulate(map(len, parts), initial=father.end))[1:-1:4]
        texts = parts[::2]
        if "\\" in "".join(texts):
            texts = [_LAYOUT_BREAK.sub("", text) for text in texts]
        bounds = list(accumulate(map(len, texts)))
        return Content(Leaves(tags, origins, bounds[0:-1:2], bounds[1::2]), "".join(texts), match.end())

    def _are_unmistakable(self, father: Tag, tags: list[Tag]) -> bool:
        """Whether the leaves' tags can mean nothing else, and no tag in the father's train can mean them."""
        names = {tag.name for tag in tags}
        self._count_open()
        if self.open[father.name] != 1 or any(self.open[name] for name in names):
            return False
        names.add(father.name)
        index = len(self.tokens) - 1
        while index and not self.tokens[index].before:
            index -= 1
            if any(context.name in names for context in self.tokens[index].tag.contexts):
                return False
        return True

    def _count_open(self) -> None:
        for token in self.tokens[self.counted :]:
            if token.tag.kind is Kind.OPENING:
                self.open[token.tag.name] += 1
            elif token.tag.kind is Kind.CLOSING:
                self.open[token.tag.name] -= 1
        self.counted = len(self.tokens)


def _is_plain(tag: Tag) -> bool:
    """Whether it opens an element, and has at most contexts and attributes."""
    has_more = tag.colours or tag.suffix or tag.broken or tag.links or tag.first_id is not None
    return tag.kind is Kind.OPENING and not has_more
