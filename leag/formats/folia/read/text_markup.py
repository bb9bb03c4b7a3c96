"""The markup inside a `<t>`, as members of the element that has the text.

    <p><t>a <t-style class="bold">big</t-style> net</t></p>

    [p}a [t-style in p, class = bold}big{t-style] net{p]

Markup that covers no text, such as `<t-hbr/>`, is a comment.
"""

from leag.formats.folia import vocabulary as v
from leag.formats.folia.keys import PairList
from leag.formats.folia.nodes import IN_TEXT, SPACE, Node
from leag.formats.folia.read.attributes import AttributeReader
from leag.formats.folia.read.build_text import TextBuilder
from leag.formats.folia.read.members import MemberBuilder, Members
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


class MarkupReader:
    def __init__(
        self, builder: MemberBuilder, attributes: AttributeReader, texts: TextBuilder, members: Members
    ) -> None:
        self.builder = builder
        self.attributes = attributes
        self.xml = attributes.xml
        self.flattened = texts.flattened
        self.members = members

    def prepare(self, node: Node) -> None:
        """Give the markup in a node's `<t>` its places in the text.

        If the `<t>` turns out not to repeat the text of the node's children, it is no longer the node's
        `content`, and will be read as an attribute or a comment.
        """
        content = node.content
        if content is None or node.body is None:
            return
        flat, start = self.flattened.get(content), node.start
        if node.is_leaf:
            if flat is not None:
                place_marks(flat, node, lambda position: start + position)
                if flat.implies_preserve:
                    self.attributes.texts.implied_space.add(content)
            return
        text = node.body.text[start : node.end]
        if flat is None and collapse(text).strip(SPACE) == plain_text(content):
            return
        if flat is not None and (in_text := matching(flat, text)):
            place_marks(flat, node, lambda position: start + in_text(position))
            return
        node.content = None

    def add(self, node: Node, holder: Holder) -> bool:
        """Make members of a node's markup, and say whether it has any. Beside words it is in a graft `t`."""
        assert node.content is not None
        flat = self.flattened[node.content]
        if flat.marks:
            self._add_marks(flat, node.content, holder, "" if node.is_leaf else "t", set())
        return bool(flat.marks)

    def fill_comment(self, node: Node, name: str | None, body: Body, more: PairList) -> None:
        """For markup that covers none of the text, and for a `<t>` that is not the text."""
        node.body, node.start, node.end = body, 0, 0
        if not node.text and not node.children:
            body.pairs = (*self.xml.of_member(node, name), *more)
            return
        flat = flatten(node, is_exact=False, is_trimmed=node.tag in v.CONTENT)
        body.set_text(flat.text)
        node.end = body.end
        place_marks(flat, node, lambda position: position)
        pairs, features = self._attributes(node, name)
        body.pairs = (*pairs, *more)
        if flat.marks:
            self._add_marks(flat, node, body, "", set(features))

    def _add_marks(self, flat: FlatText, top: Node, holder: Holder, colour: str, features: set[Node]) -> None:
        """`features` are the nodes that have become attributes, and so make no member."""
        holders: dict[Node | None, Holder] = {top: holder}
        siblings: dict[Node | None, list[Member]] = {}
        for node, _, _ in flat.marks:
            if node in features:
                continue
            father = holders[node.parent]
            own_colour = colour if node.parent is top else ""
            member: Member
            if node.at == IN_TEXT and node.body is not None:
                name = self.xml.given_name(node)
                pairs, own_features = self._attributes(node, name)
                features.update(own_features)
                member = Element(node.tag if name is None else name, node.start, node.end, node.body)
                member.pairs = (*pairs, *self.members.misplaced(node))
                holders[node] = member
                self.members.add(node, member, father, own_colour)
            else:
                member = self.builder.comment(node, father, node.at, colour=own_colour)
                if node.tag not in v.MARKUP:
                    member.name = member.body.name = v.IN_CONTENT + member.name
            siblings.setdefault(node.parent, []).append(member)
        self.members.keep_order([top], *siblings.values())

    def _attributes(self, node: Node, name: str | None) -> tuple[PairList, list[Node]]:
        """The attributes of a piece of markup, and the `<feat>` nodes that are among them."""
        pairs = self.xml.of_member(node, name)
        features = _leading_features(node)
        added: PairList = []
        counts: dict[str, int] = {}
        for feature in features:
            if not self.attributes.add_feature(feature, node.tag, added, counts):
                return pairs, []
        return pairs + added, features


def _leading_features(node: Node) -> list[Node]:
    """The features of some markup, if they all stand where the writer puts them: just before its text."""
    if node.text or "feat" not in v.HOLDS[node.tag]:
        return []
    features = [child for child in node.children if child.tag == "feat"]
    if not features:
        return []
    before_text = []
    for child in node.children:
        if child.tag in STANDS_FOR or (child.tag in MARKUP_OVER_TEXT and child.at == IN_TEXT):
            break
        before_text.append(child)
        if child.tail:
            break
    return features if before_text[-len(features) :] == features else []
