"""The markup inside a `<t>`, as members of the element that has the text."""

from __future__ import annotations

from typing import TYPE_CHECKING

from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT, SPACE, Node
from leag.formats.folia.read.attributes import PairList
from leag.formats.folia.text.flatten import (
    MARKUP_OVER_TEXT,
    FlatText,
    flatten,
    matching,
    place_marks,
    plain_text,
)
from leag.formats.folia.text.whitespace import STANDS_FOR, collapse
from leag.model.parts import Body, Element, Holder, Member

if TYPE_CHECKING:
    from leag.formats.folia.read.build import Builder


class MarkupReader:
    def __init__(self, builder: Builder) -> None:
        self.builder = builder
        self.attributes = builder.attributes
        self.flats = builder.text_builder.flats

    def prepare(self, node: Node) -> None:
        """Place a node's markup. A `<t>` that does not repeat the text of the children is a text apart."""
        content = node.content
        if content is None or node.body is None:
            return
        flat, start = self.flats.get(content), node.start
        if node.is_leaf:
            if flat is not None:
                place_marks(flat, node, start.__add__)
                if flat.implies_preserve:
                    self.attributes.implied_space.add(content)
            return
        text = node.body.text[start : node.end]
        if flat is None and collapse(text).strip(SPACE) == plain_text(content):
            return
        if flat is not None and (move := matching(flat, text)):
            place_marks(flat, node, lambda position: start + move(position))
            return
        node.content = None

    def add(self, node: Node, holder: Holder) -> bool:
        """Whether the node has any markup."""
        assert node.content is not None
        flat = self.flats[node.content]
        if flat.marks:
            self._add_marks(flat, node.content, holder, "" if node.is_leaf else "t", set())
        return bool(flat.marks)

    def fill_comment(self, node: Node, name: str | None, body: Body, more: PairList) -> None:
        """Markup that covers none of the text, or a `<t>` apart, has a text of its own."""
        node.body, node.start, node.end = body, 0, 0
        if not node.text and not node.children:
            body.pairs = (*self.attributes.own(node, name), *more)
            return
        flat = flatten(node, is_exact=False, is_trimmed=node.tag in v.CONTENT)
        body.set_text(flat.text)
        node.end = body.end
        place_marks(flat, node, int)
        pairs, features = self._pairs(node, name)
        body.pairs = (*pairs, *more)
        if flat.marks:
            self._add_marks(flat, node, body, "", set(features))

    def _add_marks(self, flat: FlatText, top: Node, holder: Holder, colour: str, done: set[Node]) -> None:
        builder = self.builder
        holders: dict[Node | None, Holder] = {top: holder}
        groups: dict[Node | None, list[Member]] = {}
        for node, _, _ in flat.marks:
            if node in done:
                continue
            father, own_colour = holders[node.parent], colour if node.parent is top else ""
            member: Member
            if node.at == IN_TEXT and node.body is not None:
                name = self.attributes.given_name(node)
                pairs, features = self._pairs(node, name)
                done.update(features)
                member = Element(node.tag if name is None else name, node.start, node.end, node.body)
                member.pairs, holders[node] = (*pairs, *builder.misplaced(node)), member
                builder.join(node, member, father, own_colour)
            else:
                member = builder.comment(node, father, node.at, colour=own_colour)
                if node.tag not in v.MARKUP:
                    member.name = member.body.name = v.IN_CONTENT + member.name
            groups.setdefault(node.parent, []).append(member)
        builder.keep_order([top], *groups.values())

    def _pairs(self, node: Node, name: str | None) -> tuple[PairList, list[Node]]:
        """A node's attributes, and the features among them: those that stand where the writer puts them."""
        pairs = self.attributes.own(node, name)
        if node.text or not node.children or "feat" not in v.HOLDS[node.tag]:
            return pairs, []
        features = [child for child in node.children if child.tag == "feat"]
        if not features:
            return pairs, []
        leading = []
        for child in node.children:
            if child.tag in STANDS_FOR or (child.tag in MARKUP_OVER_TEXT and child.at == IN_TEXT):
                break
            leading.append(child)
            if child.tail:
                break
        if leading[-len(features) :] != features:
            return pairs, []
        added: PairList = []
        counts: dict[str, int] = {}
        for feature in features:
            if not self.attributes.add_feature(feature, node.tag, added, counts):
                return pairs, []
        return pairs + added, features
