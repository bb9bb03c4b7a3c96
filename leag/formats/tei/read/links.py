"""Finds the `link` elements that become links: those that leag wrote, and the dependencies of a sentence.

    <s><w xml:id="a">Nets</w> <w xml:id="b">dry</w>
      <linkGrp targFunc="head argument"><link ana="ud-syn:nsubj" target="#b #a"/></linkGrp></s>

Here `a` gets a link `dependency` to `b`, with `relation = nsubj`. The `linkGrp` stays as an empty comment,
into which the writer puts the links again. A group that it would not write in the same way stays as it is.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from leag.formats.shared.report import Report
from leag.formats.tei.nodes import XMLNS, Form, Node, without
from leag.formats.tei.read.measure import Measurer
from leag.formats.tei.read.spelling import Speller
from leag.formats.tei.roles import DEPENDENCY, RELATION
from leag.model.parts import Pairs

HEAD_FIRST = ("targFunc", "head argument")
RELATION_SCHEME = "ud-syn"
_ANALYSIS = re.compile(rf"{RELATION_SCHEME}:([^\s:]+)")


class Link(NamedTuple):
    node: Node
    name: str
    pairs: Pairs
    source: Node
    target: Node


def dependency_group(node: Node) -> Node | None:
    """The child that holds the dependencies of the words in a node."""
    return next(
        (child for child in node.children if child.name == "linkGrp" and HEAD_FIRST in child.pairs), None
    )


class LinkReader:
    def __init__(self, speller: Speller, measurer: Measurer, report: Report) -> None:
        self.speller = speller
        self.index = speller.index
        self.measurer = measurer
        self.report = report

    def links(self, added: Node | None) -> list[Link]:
        found: list[Link] = []
        for group in self.index.link_groups:
            found += self._added_links(group) if group.parent is added else self._dependencies(group)
        return found

    def _link(self, node: Node, group: Node) -> Link | None:
        ends = [self.index.target(pointer) for pointer in (node.get("target") or "").split()]
        if node.name != "link" or len(ends) != 2 or ends[0] is None or ends[1] is None:
            return None
        name, pairs = self.speller.spell(node)
        # A feature may be called `target` too, and comes after the attribute.
        own = next(number for number, pair in enumerate(pairs) if pair == ("target", node.get("target")))
        pairs = pairs[:own] + pairs[own + 1 :]
        if HEAD_FIRST not in group.pairs:
            return Link(node, name, pairs, ends[0], ends[1])
        return Link(node, DEPENDENCY if name == "link" else name, _with_relation(pairs), ends[1], ends[0])

    def _added_links(self, group: Node) -> Iterator[Link]:
        for node in group.children:
            if link := self._link(node, group):
                yield link
            else:
                warn_of_lost_link(node, self.report)

    def _dependencies(self, group: Node) -> list[Link]:
        sentence = group.parent
        if sentence is None or not sentence.has_text or group is not dependency_group(sentence):
            return []
        if group not in self.measurer.laid_out and any(group.gaps()):
            return []
        links = [
            link for node in group.children if (link := self._link(node, group)) and self._is_plain(link)
        ]
        places = {word: number for number, word in enumerate(_words(sentence))}
        order = [places.get(link.source, -1) for link in links]
        if len(links) < len(group.children) or not all(a < b for a, b in pairwise([-1, *order])):
            return []
        for link in links:
            link.node.form = Form.NONE
        return links

    def _is_plain(self, link: Link) -> bool:
        node, ends = link.node, (link.source, link.target)
        if node.children or node.text or node.hint.get("literal") or node.get(XMLNS) is not None:
            return False
        if any(end.form is not Form.ELEMENT or end in self.index.joined for end in ends):
            return False
        is_spelt_plainly = (node.get("target") or "").split(" ") == (node.get("target") or "").split()
        pairs = without(node.pairs, "target")
        return is_spelt_plainly and all(self.speller.grammar.takes("link", *pair) for pair in pairs)


def warn_of_lost_link(node: Node, report: Report) -> None:
    report.warn(
        node.line, "links-lost", "this link is left out, since an edit has taken away one of its ends"
    )


def _words(node: Node) -> Iterator[Node]:
    """Those in a node, but for any that have a group of their own, or are in another word."""
    for child in node.children:
        if child.name in ("w", "pc"):
            if dependency_group(child) is None:
                yield child
        elif child.has_text and dependency_group(child) is None:
            yield from _words(child)


def _with_relation(pairs: Pairs) -> Pairs:
    """An id cannot have a colon, so Parla-CLARIN spells `nmod:poss` as `ud-syn:nmod_poss`."""
    spelt = []
    for key, value in pairs:
        found = _ANALYSIS.fullmatch(value) if key == "ana" else None
        spelt.append((RELATION, found[1].replace("_", ":")) if found else (key, value))
    return tuple(spelt)
