"""Collects the members that are made of a file's nodes, and finishes them once all are known.

    <w xml:id="a"><t>it</t><relation><xref id="b" type="w"/></relation></w><w xml:id="b"><t>Ada</t></w>

    [w, id = a}[relation:LinkTo in w, ID = -> b]it{w] [w, id = b}[in w, ID = b]Ada{w]

A link may come before its target, so the voids at which links end are made last.
"""

from collections.abc import Sequence
from typing import Protocol

from leag.base.names import nfc
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.keys import Pair, PairList
from leag.formats.folia.nodes import XML_ID, Node
from leag.formats.folia.ordering import number_where_needed
from leag.formats.folia.read.xml_attributes import XmlAttributeReader
from leag.formats.folia.words import Words
from leag.formats.shared.layers import PendingLayers
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member, Void, content_of


class MemberBuilder(Protocol):
    """A span, a string or markup can hold almost any node. Their readers hand it back to `Builder`."""

    def fill(self, node: Node, holder: Holder, children: list[Node]) -> None: ...

    def element(
        self, node: Node, father: Holder, colour: str, more: Sequence[Pair] = ()
    ) -> Element | None: ...

    def comment(
        self, node: Node, father: Holder, at: int, more: Sequence[Pair] = (), colour: str = ""
    ) -> Comment: ...

    def insert(self, node: Node, father: Holder, at: int) -> Member: ...


class Members:
    def __init__(self, xml: XmlAttributeReader) -> None:
        self.xml = xml
        self.layers = PendingLayers()
        self.voids: dict[Node, Void] = {}
        """The void at which links to a node end."""
        self.tops: dict[Body | None, Node] = {}
        """The node whose text each body has."""
        self._void_names: dict[Node, str] = {}
        self._words: dict[Body | None, Words] = {}
        self._ordered_groups: list[list[Member]] = []

    def add(self, node: Node, member: Member, father: Holder, colour: str) -> None:
        node.member, member.origin = member, node.line
        self.layers.add(father, colour, member)

    def add_link(self, node: Node, name: str, father: Holder, target: Node, pairs: PairList) -> LinkInsert:
        if target not in self._void_names:
            self._void_names[target] = self._void_name(target)
        link = LinkInsert(name, father.start, self._void_names[target], Body(name, "", tuple(pairs)))
        self.add(node, link, father, "")
        return link

    def words(self, body: Body | None) -> Words:
        if body not in self._words:
            self._words[body] = Words(self.tops[body])
        return self._words[body]

    def keep_order(self, nodes: list[Node], *groups: list[Member]) -> None:
        """Note that the order within each group, such as a word's suggestions, has to survive.

        That is not so if leag itself chose the order of the `nodes` that the members are made of.
        """
        if not all(map(self.xml.is_compiled, nodes)):
            self._ordered_groups += [members for members in groups if len(members) > 1]

    def misplaced(self, node: Node) -> PairList:
        """The attribute `misplaced`, with a warning, if FoLiA does not allow the node where it stands."""
        assert node.parent is not None
        if node.tag in v.HOLDS[node.parent.tag]:
            return []
        self.xml.warn(node, f"`<{node.tag}>` cannot stand in `<{node.parent.tag}>`")
        return [(keys.MISPLACED, keys.YES)]

    def add_voids(self, document: Body) -> None:
        for target, name in self._void_names.items():
            holder = content_of(target.member) if target.member else document
            assert holder is not None
            void = self.voids[target] = Void(holder.start, name)
            void.origin = target.line
            self.layers.add(holder, "", void)

    def add_order_attributes(self) -> None:
        for group in self._ordered_groups:
            number_where_needed(group, self.layers.by_father)

    def _void_name(self, target: Node) -> str:
        """The id of the target. A dependency's head of several words has none, and goes by its ends."""
        if XML_ID in target.attrs:
            return self._without_document_id(target.attrs[XML_ID])
        first, last = target.children[0].attrs["id"], target.children[-1].attrs["id"]
        return f"{self._without_document_id(first)} to {self._without_document_id(last)}"

    def _without_document_id(self, name: str) -> str:
        index = self.xml.index
        short = keys.short_id(name, index.document_id).removeprefix(".")
        return nfc(name if short in index.by_id or not short else short)
