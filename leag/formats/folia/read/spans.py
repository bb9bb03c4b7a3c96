"""Annotation layers: spans as elements over the words that they cite, and dependencies as links."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import NO_DEFAULTS
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.ordering import by_kind, group_of
from leag.formats.folia.read.attributes import PairList
from leag.formats.folia.read.locate import locate
from leag.formats.folia.words import HOLD_SPANS, Words, common_container, text_of
from leag.model.parts import Body, Comment, Element, Holder, Member, move

if TYPE_CHECKING:
    from leag.formats.folia.read.build import Builder

_WREF_ATTRIBUTES = {"id", "t"}


def _is_mixed(spans: list[Node]) -> bool:
    """Whether the writer, unless told, would put them in several layers."""
    return (
        len(spans) > 1 and len({span.attrs.get("set") for span in spans if span.tag in v.OF_LAYERS_SET}) > 1
    )


class SpanReader:
    def __init__(self, builder: Builder) -> None:
        self.builder = builder
        self.attributes = builder.attributes
        self._cited: dict[Node, Node] = {}
        """The word of each `wref` that is shown by covering it."""
        self.layered: list[tuple[Holder, list[Node]]] = []
        """The holders that have several layers."""
        self._repeats = False
        """Whether the references of the span at hand repeat their words, unless they say otherwise."""
        self._roles: dict[tuple[Holder, str, int, int], Node] = {}

    def add_layers(self, container: Node, holder: Holder, layers: list[Node], is_free: bool) -> None:
        """`is_free` says that the holder's own layer is not needed for anything else."""
        if len(layers) > 1 and container.member is not None:
            self.layered.append((holder, layers))
        numbers: dict[str, int] = {}
        for layer in layers:
            number = numbers[layer.tag] = numbers.get(layer.tag, 0) + 1
            colour = f"{layer.tag}{number}" if number > 1 else layer.tag
            spans = [child for child in layer.children if v.LAYER_OF.get(child.tag) == layer.tag]
            is_numbered = (number > 1 or _is_mixed(spans)) and not self.attributes.is_compiled(layer)
            more = [(keys.LAYER, str(number))] if is_numbered else []
            if layer.tag not in v.SUBTOKEN_LAYERS:
                placed = self._add_spans(spans, container, holder, colour, more)
            elif spans and not self._locate_all(spans, container):
                comment = self.builder.comment(layer, holder, container.end, more)
                comment.body.pairs = self._without_usual_id(layer, list(comment.body.pairs), number)
                continue
            else:
                placed, colour = spans, "" if is_free and number == 1 else colour
                for span in spans:
                    self.builder.element(span, holder, colour, more)
            if (
                layer.attrs
                or not placed
                or len(placed) < len(layer.children)
                or self._has_usual_attributes(layer.tag)
            ):
                self._add_remains(layer, holder, container.end, set(placed), more, number)

    def _has_usual_attributes(self, tag: str) -> bool:
        """Whether layers of a kind have attributes, so that one without any must say so."""
        conventions = self.attributes.conventions
        return tag in conventions.identified or tag in conventions.defaults

    def _without_usual_id(self, layer: Node, pairs: PairList, number: int) -> tuple[tuple[str, str], ...]:
        is_numbered = layer.tag in self.attributes.conventions.identified
        return tuple(pair for pair in pairs if not (is_numbered and pair == ("id", str(number))))

    def _add_remains(
        self, layer: Node, holder: Holder, at: int, placed: set[Node], more: PairList, number: int
    ) -> None:
        """A layer shows as a comment only if there is more to it than the spans over the text."""
        layer.is_leaf, layer.content, layer.start, layer.end = True, None, 0, 0
        pairs, rest = self.attributes.split(layer)
        own, rest = self._without_usual_id(layer, pairs, number), [n for n in rest if n not in placed]
        if own or rest or not placed:
            layer.body = body = Body(layer.tag, "", (*own, *more))
            self.builder.join(layer, Comment(layer.tag, at, body), holder, "")
            self.builder.fill(layer, body, rest)

    def _locate_all(self, parts: list[Node], host: Node) -> bool:
        cursor, builder = host.start, self.builder
        for part in parts:
            if (
                not locate(part, host, cursor, builder.text_builder, self.attributes.offsets)
                or part.start < cursor
            ):
                return False
            cursor = part.end
        return True

    def _add_spans(
        self, spans: list[Node], container: Node, holder: Holder, colour: str, more: PairList
    ) -> list[Node]:
        if not spans or (container.is_leaf and not container.tokens) or container.tag not in HOLD_SPANS:
            return []
        words = self.builder.words(container.body)
        placed = [span for span in spans if span.tag in v.SPANS and self._place(span, container, words)]
        usual = "wref" in self.attributes.conventions.repeated
        for span in placed:
            is_contrary = not self.attributes.is_compiled(span) and not self._has_reference(span, usual)
            self._repeats = usual != is_contrary
            own = [*more, (keys.CITED_TEXT, "" if usual else keys.AUTO)] if is_contrary else more
            if span.tag != "dependency" or not self._add_dependency(span, container, holder, own, words):
                self._add_span(span, holder, colour, own, words)
        return placed

    def _has_reference(self, span: Node, repeats: bool) -> bool:
        """Whether a span, or one inside it, cites a word that it covers with its text, or without."""
        for child in span.children:
            if child in self._cited:
                if ("t" in child.attrs) == repeats:
                    return True
            elif child.tag in v.SPANS and child.at == IN_TEXT and self._has_reference(child, repeats):
                return True
        return False

    def _place(self, span: Node, container: Node, words: Words) -> bool:
        """Give a span the extent of its words, if any of them are in the container's text."""
        start, end, holds = container.end, container.start, v.HOLDS[span.tag]
        by_id = self.attributes.index.by_id
        for child in span.children:
            found: Node | None = None
            if child.tag == "wref" and "wref" in holds:
                attrs = child.attrs
                word = by_id.get(attrs.get("id", ""))
                if word not in words.ranks or child.children or attrs.get("t") == "":
                    continue
                assert word is not None
                if container.start <= word.start < container.end and attrs.keys() <= _WREF_ATTRIBUTES:
                    found = self._cited[child] = word
            elif child.tag in v.SPANS and child.tag in holds and self._place(child, container, words):
                found = child
            if found is not None:
                start = found.start if found.start < start else start
                end = found.end if found.end > end else end
        span.body, span.start, span.end = container.body, start, end
        span.at, span.is_leaf, span.content = IN_TEXT if start < end else 0, True, None
        return start < end

    def _text_pairs(self, reference: Node) -> PairList:
        """What a `wref` says of its word's text, unless that is as usual."""
        stated = reference.attrs.get("t", "")
        if self.attributes.is_compiled(reference) or not (stated or self._repeats):
            return []
        if stated == text_of(self._cited[reference]):
            return [] if self._repeats else [("t", keys.AUTO)]
        return [(keys.forced_key("t") if stated == keys.AUTO else "t", stated)]

    def _add_span(self, span: Node, father: Holder, colour: str, more: PairList, words: Words) -> Element:
        builder, cited = self.builder, self._cited
        assert span.body is not None
        name = self.attributes.given_name(span)
        pairs, rest = self.attributes.split(span, name)
        element = Element(span.tag if name is None else name, span.start, span.end, span.body)
        builder.join(span, element, father, colour)
        holds = v.HOLDS[span.tag]
        inner: list[Node] = []
        references: list[Node] = []
        is_implied = True
        starts: list[int] = []
        for node in rest:
            if word := cited.get(node):
                references.append(word)
                starts.append(word.start)
                is_implied = is_implied and not self._text_pairs(node)
            elif node.tag in v.SPANS and node.tag in holds and node.at == IN_TEXT:
                inner.append(node)
                if node.tag == "su":
                    starts.append(node.start)
        is_implied = is_implied and references == words.uncovered(span, inner)
        if is_implied and inner:
            is_implied = all(a < b for a, b in pairwise(starts))
        element.pairs = (*pairs, *more, *[(keys.WREF, keys.NO)] * (not is_implied and not references))
        if not is_implied or len(references) < len(rest):
            self._fill_span(element, rest, set(inner), is_implied, words)
        return element

    def _fill_span(
        self, element: Element, rest: list[Node], inner: set[Node], is_implied: bool, words: Words
    ) -> None:
        builder, cited = self.builder, self._cited
        members: list[tuple[str, Member]] = []
        # What has no place of its own stands before the next sibling of its kind that has one.
        places, following = [], dict[str, int]()
        for node in reversed(rest):
            if node in cited or node in inner:
                following[group_of(node.tag)] = cited.get(node, node).start
            places.append(following.get(group_of(node.tag), element.end))
        run: tuple[Element, int] | None = None
        for node, at in zip(rest, reversed(places), strict=True):
            member: Member
            if node in cited and is_implied:
                continue
            if node in cited:
                word, pairs = cited[node], tuple(self._text_pairs(node))
                if run and not pairs and words.ranks[word] == run[1] + 1:
                    move(run[0], run[0].start, word.end)
                    run = run[0], run[1] + 1
                    continue
                member = Element("wref", word.start, word.end, element.chronology, pairs)
                builder.join(node, member, element, "")
                run = None if pairs else (member, words.ranks[word])
            elif node in inner:
                member, run = self._add_span(node, element, "", [], words), None
            else:
                repeats = self._repeats  # A comment may have words and spans of its own.
                member, run = builder.insert(node, element, at), None
                self._repeats = repeats
            members.append((node.tag, member))
        builder.keep_order(rest, *by_kind(members))

    def _add_dependency(
        self, span: Node, container: Node, holder: Holder, more: PairList, words: Words
    ) -> bool:
        """A link from the dependent to its head. An end of several words is an element of its own."""
        name = self.attributes.given_name(span)
        pairs, rest = self.attributes.split(span, name)
        if len(rest) != 2:
            return False
        head, dependent = rest if rest[0].tag == "hd" else reversed(rest)
        if not (self._is_plain(head, "hd", words) and self._is_plain(dependent, "dep", words)):
            return False
        if common_container(self._cited[dependent.children[0]], span.start, span.end) is not container:
            return False
        source, target = self._end(dependent, holder), self._end(head, holder)
        assert isinstance(source.member, Element)
        self.builder.link(span, span.tag if name is None else name, source.member, target, pairs + more)
        return True

    def _is_plain(self, role: Node, tag: str, words: Words) -> bool:
        """Whether a role says no more than which run of words it is."""
        usual = self.attributes.conventions.defaults.get(tag, NO_DEFAULTS)
        if role.tag != tag or role.at != IN_TEXT or role.attrs != usual:
            return False
        for reference in role.children:
            if reference not in self._cited or self._text_pairs(reference):
                return False
        cited = role.children
        return len(cited) == 1 or [self._cited[node] for node in cited] == words.between(role.start, role.end)

    def _end(self, role: Node, holder: Holder) -> Node:
        word = self._cited[role.children[0]]
        if len(role.children) == 1 and word.member is not None:
            return word
        first = self._roles.setdefault((holder, role.tag, role.start, role.end), role)
        if first is role:
            assert role.body is not None
            self.builder.join(
                role, Element(role.tag, role.start, role.end, role.body), holder, "dependencies"
            )
        role.member = first.member
        return first
