"""Turns the nodes of a FoLiA body into the members of a document."""

from collections.abc import Sequence

from leag.base.names import nfc
from leag.base.runtime import MAX_DEPTH
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.header import raw_body
from leag.formats.folia.nodes import IN_TEXT, PREFIX, RAW, XML_ID, Node
from leag.formats.folia.ordering import by_kind, layer_rank, number_where_needed
from leag.formats.folia.read.attributes import AttributeReader, Pair, PairList
from leag.formats.folia.read.build_text import TextBuilder
from leag.formats.folia.read.layers import PendingLayers
from leag.formats.folia.read.locate import locate
from leag.formats.folia.read.spans import SpanReader
from leag.formats.folia.read.text_markup import MarkupReader
from leag.formats.folia.read.tokens import COLOUR as TOKEN_COLOUR
from leag.formats.folia.read.tokens import Tokens
from leag.formats.folia.text.whitespace import text_class
from leag.formats.folia.words import Words
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member, Void, content_of


class Builder:
    def __init__(self, attributes: AttributeReader, text_builder: TextBuilder, tokens: Tokens) -> None:
        self.tokens = tokens
        self.attributes = attributes
        self.text_builder = text_builder
        self.index = attributes.index
        self.report = attributes.report
        self.rows = PendingLayers()
        self.markup = MarkupReader(self)
        self.spans = SpanReader(self)
        self.voids: dict[Node, Void] = {}
        """The void at which links to a node end."""
        self._targets: dict[Node, str] = {}
        self._tops: dict[Body | None, Node] = {}
        self._words: dict[Body | None, Words] = {}
        self._groups: list[list[Member]] = []
        self._related = {
            node.attrs.get("id") for tag in v.RELATIONS.values() for node in self.index.tagged(tag)
        }

    def document(self, root: Node, document: Body) -> PairList:
        """Fill the document, and return the attributes of its text or speech."""
        self.text_builder.lay(root, document)
        self.tokens.place()
        self._tops[document] = root
        self.markup.prepare(root)
        pairs, rest = self.attributes.split(root)
        self.fill(root, document, rest)
        for target, name in self._targets.items():
            holder = content_of(target.member) if target.member else document
            assert holder is not None
            void = self.voids[target] = Void(holder.start, name)
            void.origin = target.line
            self.rows.add(holder, "", void)
        # The order of layers means nothing, but validators number a file's faults by it.
        for holder, layers in self.spans.layered if self.attributes.has_wrong_offsets else ():
            tags = [layer.tag for layer in layers]
            if tags != sorted(tags, key=layer_rank):
                holder.pairs += ((keys.LAYERS, " ".join(tags)),)
        for group in self._groups:
            number_where_needed(group, self.rows.held)
        return pairs

    def words(self, body: Body | None) -> Words:
        if body not in self._words:
            self._words[body] = Words(self._tops[body])
        return self._words[body]

    def keep_order(self, nodes: list[Node], *groups: list[Member]) -> None:
        """The order of each group of members for `nodes`, such as a word's suggestions, is to survive."""
        if not all(map(self.attributes.is_compiled, nodes)):
            self._groups += [members for members in groups if len(members) > 1]

    def fill(self, node: Node, holder: Holder, children: list[Node]) -> None:
        """Make members of a node's markup and of those children that are no attributes."""
        has_markup = node.content in self.text_builder.flats and self.markup.add(node, holder)
        for token in node.tokens:
            if token.at == IN_TEXT:
                self.element(token, holder, TOKEN_COLOUR)
            else:
                self.comment(token, holder, node.end, colour=TOKEN_COLOUR)
        if not children:
            return
        members: list[tuple[str, Member]] = []
        layers: list[Node] = []
        strings: list[Node] = []
        holds, is_leaf, has_inserts = v.HOLDS[node.tag], node.is_leaf, False
        for child in children:
            tag = child.tag
            if not is_leaf and child.at == IN_TEXT:
                if element := self.element(child, holder, "", () if tag in holds else self.misplaced(child)):
                    members.append((tag, element))
            elif tag in holds and tag in v.LAYERS:
                layers.append(child)
            elif tag in holds and (tag == "str" or (is_leaf and tag in v.SUBTOKENS and node.tag == tag)):
                strings.append(child)
            else:
                at = node.start if tag == self.text_builder.text_tag else child.at
                is_last = is_leaf or tag in v.ALTERNATIVES
                members.append((tag, self.insert(child, holder, node.end if is_last else at)))
                has_inserts = True
        if has_inserts and len(members) > 1:
            self.keep_order(children, *by_kind(members))
        is_free = is_leaf and not has_markup
        if strings:
            self._add_strings(node, holder, strings, "" if is_free else strings[0].tag)
        if layers:
            self.spans.add_layers(node, holder, layers, is_free)

    def element(self, node: Node, father: Holder, colour: str, more: Sequence[Pair] = ()) -> Element | None:
        """The element for a node that has its place in the text. A bare node gives none."""
        assert node.body is not None
        has_markup = node.content in self.text_builder.flats
        if has_markup or (node.content is not None and not node.is_leaf):
            self.markup.prepare(node)
        name = self.attributes.given_name(node) if "class" in node.attrs else None
        pairs, rest = self.attributes.split(node, name)
        if node.is_bare and self._is_bare(node, pairs):
            self.fill(node, father, rest)
            return None
        element = Element(
            node.tag if name is None else name, node.start, node.end, node.body, (*pairs, *more)
        )
        node.member, element.origin = element, node.line
        self.rows.add(father, colour, element)
        if rest or has_markup or node.tokens:
            self.fill(node, element, rest)
        return element

    def _is_bare(self, node: Node, pairs: PairList) -> bool:
        is_cited = node.attrs.get(XML_ID) in self._related
        return not is_cited and all(key in keys.WRITERS_OWN or key.startswith("t.") for key, _ in pairs)

    def join(self, node: Node, member: Member, father: Holder, colour: str) -> None:
        node.member, member.origin = member, node.line
        self.rows.add(father, colour, member)

    def misplaced(self, node: Node) -> PairList:
        assert node.parent is not None
        if node.tag in v.HOLDS[node.parent.tag]:
            return []
        self.report.warn(node.line, "folia-rule", f"`<{node.tag}>` cannot stand in `<{node.parent.tag}>`")
        return [(keys.MISPLACED, keys.YES)]

    def insert(self, node: Node, father: Holder, at: int) -> Member:
        """The link or comment for a node that covers none of its parent's text."""
        if node.tag in v.RELATIONS and (link := self._relation(node, father)):
            return link
        return self.comment(node, father, at)

    def comment(
        self, node: Node, father: Holder, at: int, more: PairList | None = None, colour: str = ""
    ) -> Comment:
        if node.raw is not None:
            body = raw_body(node.raw)
            if body.name == RAW and str(node.raw.tag).startswith(PREFIX):
                tag = str(node.raw.tag).removeprefix(PREFIX)
                message = f"leag cannot read `<{tag}>` as FoLiA here, and keeps it as XML"
                self.report.warn(node.line, "folia-rule", message)
            self.join(node, comment := Comment(body.name, at, body), father, colour)
            return comment
        name = self.attributes.given_name(node) if "class" in node.attrs else None
        body = Body(node.tag if name is None else name)
        self.join(node, comment := Comment(body.name, at, body), father, colour)
        node.at, self._tops[body] = at, node
        if node.tag in v.MARKUP or node.tag in v.CONTENT:
            is_beside = (
                node.tag == self.text_builder.text_tag and text_class(node) == self.text_builder.text_class
            )
            marked = self.misplaced(node) or [(keys.MISPLACED, keys.YES)] * is_beside
            self.markup.fill_comment(node, name, body, marked)
            return comment
        self.text_builder.lay(node, body)
        if node.tag in v.PROSE:
            body.set_text(self.attributes.prose(node))
        if node.content is not None:
            self.markup.prepare(node)
        pairs, rest = self.attributes.split(node, name)
        if node.is_indented:
            pairs.append((keys.INDENTED, keys.YES))
        body.pairs = (*pairs, *(more or ()), *self.misplaced(node))
        if rest or node.content is not None:
            self.fill(node, body, rest)
        return comment

    def _add_strings(self, host: Node, holder: Holder, nodes: list[Node], colour: str) -> None:
        """Strings, or the parts of a morpheme: over their place in the text if they have one."""
        group: list[Member] = []
        cursor = host.start
        around: dict[Node, list[Element]] = {}
        for node in nodes:
            is_named = node.tag == "str" and self.attributes.given_name(node) is not None
            if is_named and self.attributes.is_named_element(node):
                self._add_named(node, host, holder, around)
            elif is_named:
                self.comment(node, holder, host.end)
            elif locate(node, host, cursor, self.text_builder, self.attributes.offsets):
                cursor = node.end
                group += filter(None, [self.element(node, holder, colour)])
            else:
                group.append(self.comment(node, holder, cursor, colour=colour))
        self.keep_order(nodes, group)

    def _add_named(self, node: Node, host: Node, holder: Holder, around: dict[Node, list[Element]]) -> None:
        """A LeAG element that FoLiA has no name for. It belongs to the last one that lies round it."""
        content = self.text_builder.find_content(node)
        named = self.index.by_id.get(content.attrs.get("ref", "")) if content else None
        if named is not None and isinstance(named.member, Comment) and named.parent is host:
            host, holder = named, named.member.body
        stack = around.setdefault(host, [])
        cursor = stack[-1].start if stack else host.start
        if stack and content and self.text_builder.text_of(content) == stack[-1].text:
            cursor += 1
        if not locate(node, host, cursor, self.text_builder, self.attributes.offsets):
            message = f"the text of `{node.attrs['class']}` is not where it was, so it is now a comment"
            self.report.warn(node.line, "stale-structure", message, "string")
            self.comment(node, holder, host.end)
            return
        while stack and not (stack[-1].start <= node.start and node.end <= stack[-1].end):
            stack.pop()
        del stack[MAX_DEPTH // 2 :]
        colour = "" if stack or host.is_leaf else "str"
        stack += filter(None, [self.element(node, stack[-1] if stack else holder, colour)])

    def _relation(self, node: Node, father: Holder) -> LinkInsert | None:
        """A relation to one element of this document is a link."""
        tag = v.RELATIONS[node.tag]
        ends = [child for child in node.children if child.tag == tag]
        target = self.index.by_id.get(ends[0].attrs.get("id", "")) if len(ends) == 1 else None
        if target is None or target.tag not in v.LINKABLE or keys.HREF in node.attrs or self.misplaced(node):
            return None
        if node.tag == "relation" and self.attributes.is_old:
            return None  # A link of this name is written under the name that the version knows.
        name = self.attributes.given_name(node)
        node.is_leaf, node.content = True, None
        pairs, rest = self.attributes.split(node, name)
        if rest or not self._becomes_member(target):
            return None
        pairs = [pair for pair in pairs if pair[0] != tag and pair != (f"{tag}.type", target.tag)]
        pairs += [(f"{tag}.type", "")] * ("type" not in ends[0].attrs)
        return self.link(node, node.tag if name is None else name, father, target, pairs)

    def _becomes_member(self, node: Node) -> bool:
        """Inside a dependency or a text, not every node does."""
        above = node.parent
        while above is not None and above.tag not in v.CONTENT and above.tag != "dependency":
            above = above.parent
        return above is None

    def link(self, node: Node, name: str, father: Holder, target: Node, pairs: PairList) -> LinkInsert:
        if target not in self._targets:
            self._targets[target] = self._void_name(target)
        link = LinkInsert(name, father.start, self._targets[target], Body(name, "", tuple(pairs)))
        self.join(node, link, father, "")
        return link

    def _void_name(self, target: Node) -> str:
        """The id of the target, without the document's. A role of several words goes by its ends."""
        if XML_ID not in target.attrs:
            first, *_, last = (child.attrs["id"] for child in target.children * 2)
            return f"{self._shortened(first)} to {self._shortened(last)}"
        return self._shortened(target.attrs[XML_ID])

    def _shortened(self, name: str) -> str:
        short = keys.short_id(name, self.index.document_id).removeprefix(".")
        return nfc(name if short in self.index.by_id or not short else short)
