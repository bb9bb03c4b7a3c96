"""Turns the nodes of a FoLiA body into the members of a document.

    <s><w><t>Well</t></w><gap class="cough"/><w><t>no</t></w></s>

    [s}[w in s}Well{w] [gap:Att in s, class = cough ; ][w in s}no{w]{s]

A node that covers some of the text is an element. Any other is a comment, or a link if it is a relation.
"""

from collections.abc import Sequence

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.header import raw_body
from leag.formats.folia.keys import Pair, PairList
from leag.formats.folia.nodes import IN_TEXT, PREFIX, RAW, XML_ID, Node
from leag.formats.folia.ordering import by_kind
from leag.formats.folia.read.attributes import AttributeReader
from leag.formats.folia.read.build_text import TextBuilder
from leag.formats.folia.read.members import Members
from leag.formats.folia.read.spans import SpanReader
from leag.formats.folia.read.strings import StringReader
from leag.formats.folia.read.text_markup import MarkupReader
from leag.formats.folia.read.tokens import TOKEN_COLOUR, Tokens
from leag.formats.folia.text.whitespace import text_class
from leag.formats.shared.xml import XmlElement
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member


class Builder:
    """`more` are attributes that a member gets from its surroundings, after its own."""

    def __init__(self, attributes: AttributeReader, texts: TextBuilder, members: Members) -> None:
        self.attributes = attributes
        self.xml = attributes.xml
        self.texts = texts
        self.members = members
        self.markup = MarkupReader(self, attributes, texts, members)
        self.spans = SpanReader(self, attributes, texts, members)
        self.strings = StringReader(self, attributes, texts, members)
        self._related_ids = {
            node.attrs.get("id") for tag in v.RELATIONS.values() for node in self.xml.index.tagged(tag)
        }

    def build(self, root: Node, document: Body, tokens: Tokens) -> PairList:
        """Fill the document, and return the attributes of its `<text>` or `<speech>`."""
        self.texts.build(root, document)
        tokens.place()
        self.members.tops[document] = root
        self.markup.prepare(root)
        pairs, rest = self.attributes.split(root)
        self.fill(root, document, rest)
        self.members.add_voids(document)
        if self.attributes.texts.has_wrong_offsets:
            self.spans.keep_order_of_layers()
        self.members.add_order_attributes()
        return pairs

    def release(self) -> None:
        """Break the circle with the readers that call back, so that all are freed without the collector."""
        del self.markup, self.spans, self.strings

    def fill(self, node: Node, holder: Holder, children: list[Node]) -> None:
        """Make members of a node's markup, its tokens, and those `children` that are no attributes."""
        has_markup = node.content in self.texts.flattened and self.markup.add(node, holder)
        for token in node.tokens:
            if token.at == IN_TEXT:
                self.element(token, holder, TOKEN_COLOUR)
            else:
                self.comment(token, holder, node.end, colour=TOKEN_COLOUR)
        if not children:
            return
        strings, layers = self._add_structure(node, holder, children)
        # Where words or markup fill the holder's own layer, strings and morphemes go into a graft.
        is_free = node.is_leaf and not has_markup
        if strings:
            self.strings.add(node, holder, strings, "" if is_free else strings[0].tag)
        if layers:
            self.spans.add_layers(node, holder, layers, is_free)

    def _add_structure(
        self, node: Node, holder: Holder, children: list[Node]
    ) -> tuple[list[Node], list[Node]]:
        """Make members of all but the strings and the annotation layers, and return those two."""
        made: list[tuple[str, Member]] = []
        layers: list[Node] = []
        strings: list[Node] = []
        holds, has_inserts = v.HOLDS[node.tag], False
        for child in children:
            tag = child.tag
            if not node.is_leaf and child.at == IN_TEXT:
                more = () if tag in holds else self.members.misplaced(child)
                if element := self.element(child, holder, "", more):
                    made.append((tag, element))
            elif tag in holds and tag in v.LAYERS:
                layers.append(child)
            elif tag in holds and _is_string(child, node):
                strings.append(child)
            else:
                made.append((tag, self.insert(child, holder, self._position(child, node))))
                has_inserts = True
        if has_inserts and len(made) > 1:
            self.members.keep_order(children, *by_kind(made))
        return strings, layers

    def _position(self, child: Node, parent: Node) -> int:
        """Where the insert for a child stands."""
        if parent.is_leaf or child.tag in v.ALTERNATIVES:
            return parent.end
        return parent.start if child.tag == self.texts.text_tag else child.at

    def element(self, node: Node, father: Holder, colour: str, more: Sequence[Pair] = ()) -> Element | None:
        """The element for a node that has its place in the text. A wrapper of loose text gives none."""
        assert node.body is not None
        has_markup = node.content in self.texts.flattened
        if has_markup or (node.content is not None and not node.is_leaf):
            self.markup.prepare(node)
        name = self.xml.given_name(node) if "class" in node.attrs else None
        pairs, rest = self.attributes.split(node, name)
        if node.is_bare and self._is_still_bare(node, pairs):
            self.fill(node, father, rest)
            return None
        pairs += more
        element = Element(node.tag if name is None else name, node.start, node.end, node.body, tuple(pairs))
        self.members.add(node, element, father, colour)
        if rest or has_markup or node.tokens:
            self.fill(node, element, rest)
        return element

    def _is_still_bare(self, node: Node, pairs: PairList) -> bool:
        """Another tool may have annotated the wrapper since, or linked to it."""
        is_cited = node.attrs.get(XML_ID) in self._related_ids
        return not is_cited and all(key in keys.WRITERS_OWN or key.startswith("t.") for key, _ in pairs)

    def insert(self, node: Node, father: Holder, at: int) -> Member:
        """The link or comment for a node that covers none of its parent's text."""
        if node.tag in v.RELATIONS and (link := self._link(node, father)):
            return link
        return self.comment(node, father, at)

    def comment(
        self, node: Node, father: Holder, at: int, more: Sequence[Pair] = (), colour: str = ""
    ) -> Comment:
        if node.raw is not None:
            body = self._raw_body(node, node.raw)
            self.members.add(node, comment := Comment(body.name, at, body), father, colour)
            return comment
        name = self.xml.given_name(node)
        body = Body(node.tag if name is None else name)
        self.members.add(node, comment := Comment(body.name, at, body), father, colour)
        node.at, self.members.tops[body] = at, node
        if node.tag in v.MARKUP or node.tag in v.CONTENT:
            self.markup.fill_comment(node, name, body, self._misplaced_text(node))
        else:
            self._fill_comment(node, name, body, more)
        return comment

    def _raw_body(self, node: Node, element: XmlElement) -> Body:
        body = raw_body(element)
        if body.name == RAW and str(element.tag).startswith(PREFIX):
            tag = str(element.tag).removeprefix(PREFIX)
            self.xml.warn(node, f"leag cannot read `<{tag}>` as FoLiA here, and keeps it as XML")
        return body

    def _misplaced_text(self, node: Node) -> PairList:
        """A second `<t>` in the class of the text counts as misplaced too."""
        pairs = self.members.misplaced(node)
        if not pairs and node.tag == self.texts.text_tag and text_class(node) == self.texts.text_class:
            return [(keys.MISPLACED, keys.YES)]
        return pairs

    def _fill_comment(self, node: Node, name: str | None, body: Body, more: Sequence[Pair]) -> None:
        """A comment has a text of its own, which is built and annotated like the document's."""
        self.texts.build(node, body)
        if node.tag in v.PROSE:
            body.set_text(self.attributes.prose(node))
        if node.content is not None:
            self.markup.prepare(node)
        pairs, rest = self.attributes.split(node, name)
        if node.is_indented:
            pairs.append((keys.INDENTED, keys.YES))
        body.pairs = (*pairs, *more, *self.members.misplaced(node))
        if rest or node.content is not None:
            self.fill(node, body, rest)

    def _link(self, relation: Node, father: Holder) -> LinkInsert | None:
        """A relation to one element of this document is a link, if all else in it can be attributes."""
        tag = v.RELATIONS[relation.tag]
        references = [child for child in relation.children if child.tag == tag]
        if len(references) != 1:
            return None
        target = self.xml.index.by_id.get(references[0].attrs.get("id", ""))
        if target is None or not self._may_link(relation, target):
            return None
        name = self.xml.given_name(relation)
        relation.is_leaf, relation.content = True, None
        pairs, rest = self.attributes.split(relation, name)
        if rest or not _becomes_member(target):
            return None
        pairs = [pair for pair in pairs if pair[0] != tag and pair != (f"{tag}.type", target.tag)]
        if "type" not in references[0].attrs:
            pairs.append((f"{tag}.type", ""))
        return self.members.add_link(relation, relation.tag if name is None else name, father, target, pairs)

    def _may_link(self, relation: Node, target: Node) -> bool:
        if target.tag not in v.LINKABLE or keys.HREF in relation.attrs or self.members.misplaced(relation):
            return False
        # Before version 2 a link is written as `<alignment>`, so it would not go back as `<relation>`.
        return not (relation.tag == "relation" and self.xml.declarations.is_old)


def _is_string(child: Node, parent: Node) -> bool:
    """A morpheme in a morpheme is looked for in its parent's text, as a `<str>` is."""
    return child.tag == "str" or (parent.is_leaf and child.tag in v.SUBTOKENS and parent.tag == child.tag)


def _becomes_member(node: Node) -> bool:
    """Inside a dependency or a `<t>`, not every node does."""
    above = node.parent
    while above is not None and above.tag not in v.CONTENT and above.tag != "dependency":
        above = above.parent
    return above is None
