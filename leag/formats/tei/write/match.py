"""Pairs each member of the document with the one that the reader makes of its node.

This is TEI's side of the shared `diff`. Keys are `xml:id`s, which an element gets only if a hint needs it.
"""

import re
from collections.abc import Iterable, Mapping
from itertools import count

from leag.formats.shared.hints.diff import Correspondence, Differ
from leag.formats.shared.hints.fields import DOCUMENT, VOID
from leag.formats.tei import vocabulary as v
from leag.formats.tei.hints import TOP, WHOLE, Hint
from leag.formats.tei.index import Index, is_key
from leag.formats.tei.nodes import XML_ID, Node
from leag.formats.tei.read.interpret import Reading
from leag.formats.tei.read.wholes import CHAIN_COLOUR, GRAFT_COLOUR, SPAN_COLOUR
from leag.formats.tei.roles import RELATION
from leag.formats.tei.write.attributes import BY_ROLE, AttributeWriter
from leag.model.parts import Body, Comment, Element, Holder, Layer, LinkInsert, Member, Void, content_of
from leag.model.roles.naming import Role

_READERS_COLOUR = re.compile(rf"(?:{CHAIN_COLOUR}|{SPAN_COLOUR}|{GRAFT_COLOUR}|[0-9])[0-9.]*")


class Match(Correspondence):
    def __init__(self, attributes: AttributeWriter, reading: Reading, index: Index) -> None:
        super().__init__()
        self.plan = attributes.plan
        self.attributes = attributes
        self.reading = reading
        self.index = index
        self.attribute_owners = self.plan.attribute_owners
        self._nodes_of_bodies: dict[Holder, Node] = {body: node for node, body in self.plan.bodies.items()}
        self._void_nodes: dict[Member, Node] = {}
        self._unread_void_numbers = count(1)

    def pair_off(self, foreign_headers: Iterable[Comment], cited: Mapping[Void, Node]) -> set[Member]:
        """Fill `members` and `holders`. Returns the members that are misread in a way that no hint mends."""
        plan, reading = self.plan, self.reading
        self.holders[plan.document] = reading.document
        self.members.update(zip(foreign_headers, reading.foreign_headers, strict=True))
        self.headers = set(self.members)
        pairs = [(member, node.member) for member, node in plan.nodes.items()]
        pairs += [(element, reading.wholes.get(node)) for element, node in plan.wholes.items()]
        misread = {member for member, read in pairs if not self._pair(member, read)}
        misread.update(whole for node, whole in plan.helpers.items() if isinstance(node.member, Element))
        misread.update(self._read_as_spans())
        if not misread:
            misread = {member for member, read in self.members.items() if self._has_other_text(member, read)}
        for void, node in cited.items():
            read = reading.voids.get(node)
            if read is not None and read.start_id not in self.void_ids:
                self.members[void], self._void_nodes[void] = read, node
                self.void_ids[read.start_id] = void.start_id
        return misread

    def _pair(self, member: Member, read: Member | None) -> bool:
        if read is None or isinstance(member, Element) != isinstance(read, Element):
            return False
        if isinstance(read, LinkInsert) and not isinstance(member, LinkInsert):
            return False
        self.members[member] = read
        holder, read_holder = content_of(member), content_of(read)
        if holder is not None and read_holder is not None:
            self.holders[holder] = read_holder
        return True

    def _read_as_spans(self) -> list[Member]:
        """Comments that only look like the start of a span, whose attributes the reader has moved."""
        spans = {node for node, whole in self.reading.wholes.items() if not node.has_text}
        spans.difference_update(self.plan.wholes.values())
        return [member for member, node in self.plan.nodes.items() if node in spans] if spans else []

    def _has_other_text(self, member: Member, read: Member) -> bool:
        if isinstance(member, Element) and isinstance(read, Element):
            return self.holders.get(member.chronology) is not read.chronology or member.text != read.text
        body, read_body = content_of(member), content_of(read)
        return isinstance(body, Body) and isinstance(read_body, Body) and body.text != read_body.text

    def hints(self, voids: Iterable[Member]) -> dict[str, Hint]:
        hints: dict[str, Hint] = {}
        differ = Differ(self, hints)
        differ.compare([void for void in voids if void not in self.members])
        for node in self.plan.helpers:
            if node.member is not None:
                differ.hide(node.member, self._node_key(node))
        wanted = set(self.plan.wholes.values())
        for node, whole in self.reading.wholes.items():
            if node not in wanted:
                differ.hide(whole, self._node_key(node) + WHOLE)
        for node in self.plan.top.walk():
            if node.hint:
                hints.setdefault(self._node_key(node), {}).update(node.hint)
        return hints

    def _node_key(self, node: Node) -> str:
        if node.parent is None:
            return TOP
        name = node.get(XML_ID)
        if name is None and node.name not in (v.REMARK, v.INSTRUCTION):
            name = self.plan.ids.of(node)
            self.index.by_id[name] = node
        if name is not None and is_key(name) and self.index.by_id.get(name) is node:
            return name
        return f"{self._node_key(node.parent)}/{node.parent.children.index(node) + 1}"

    def key(self, member: Member) -> str:
        if member in self.headers:
            return VOID + member.name
        if member in self._void_nodes:
            return self._node_key(self._void_nodes[member]) + VOID
        if isinstance(member, Void):
            return f"{VOID}{next(self._unread_void_numbers)}"
        if isinstance(member, Element) and member in self.plan.wholes:
            return self._node_key(self.plan.wholes[member]) + WHOLE
        return self._node_key(self.plan.nodes[member])

    def holder_key(self, holder: Holder) -> str:
        if isinstance(holder, Element):
            return self.key(holder)
        return DOCUMENT if holder is self.plan.document else self._node_key(self._nodes_of_bodies[holder])

    def keeps_colour(self, layer: Layer) -> bool:
        """The LeAG writer numbers the reader's colours as it needs, which is no edit."""
        return layer.colour is not None and not _READERS_COLOUR.fullmatch(layer.colour)

    def is_withheld(self, name: str) -> bool:
        return self.attributes.is_withheld(name) and name != "id"

    def spellings(self, name: str, occurrence: int) -> Iterable[str]:
        return name, self._by_role(name)

    def respelt_as(self, name: str) -> str:
        by_role = self._by_role(name)
        return by_role if by_role in ("who", RELATION) else name

    def _by_role(self, name: str) -> str:
        role = self.plan.roles.of_attribute(name)
        if role is Role.RELATION:
            return RELATION
        return name if role is None else BY_ROLE.get(role, name)
