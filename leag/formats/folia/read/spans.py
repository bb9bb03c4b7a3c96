"""Annotation layers: spans as elements over the words that they cite, and dependencies as links.

    <s><w xml:id="a"><t>Port</t></w><w xml:id="b"><t>Louis</t></w>
      <entities><entity class="loc"><wref id="a"/><wref id="b"/></entity></entities></s>

    [s}[entity#entities in s, class = loc}[w in s, id = a}Port{w] [w in s, id = b}Louis{w]{entity#entities]{s]

The *container* is the node that a layer stands in. The layer becomes a graft of the container's member.
"""

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import NO_DEFAULTS
from leag.formats.folia.keys import PairList
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.ordering import by_kind, group_of, layer_rank
from leag.formats.folia.read.attributes import AttributeReader
from leag.formats.folia.read.build_text import TextBuilder
from leag.formats.folia.read.citations import Citations
from leag.formats.folia.read.locate import locate
from leag.formats.folia.read.members import MemberBuilder, Members
from leag.formats.folia.words import HOLD_SPANS, common_container
from leag.model.parts import Body, Comment, Element, Holder, Member, Pairs, move


class SpanReader:
    """A layer's `number` counts those of its tag in one container, from 1. `Citations` explains `repeats`."""

    def __init__(
        self, builder: MemberBuilder, attributes: AttributeReader, texts: TextBuilder, members: Members
    ) -> None:
        self.builder = builder
        self.attributes = attributes
        self.xml = attributes.xml
        self.conventions = attributes.conventions
        self.texts = texts
        self.members = members
        self.citations = Citations(self.xml)
        self._with_several_layers: list[tuple[Holder, list[Node]]] = []
        self._dependency_ends: dict[tuple[Holder, str, int, int], Node] = {}

    def add_layers(self, container: Node, holder: Holder, layers: list[Node], is_free: bool) -> None:
        """`is_free` says that the holder's own layer holds nothing else, and so can take morphemes."""
        if len(layers) > 1 and container.member is not None:
            self._with_several_layers.append((holder, layers))
        numbers: dict[str, int] = {}
        for layer in layers:
            number = numbers[layer.tag] = numbers.get(layer.tag, 0) + 1
            if number > 1:
                colour = f"{layer.tag}{number}"
            else:
                colour = "" if is_free and layer.tag in v.SUBTOKEN_LAYERS else layer.tag
            self._add_layer(layer, number, container, holder, colour)

    def keep_order_of_layers(self) -> None:
        """That order means nothing, but validators number a file's faults by it."""
        for holder, layers in self._with_several_layers:
            tags = [layer.tag for layer in layers]
            if tags != sorted(tags, key=layer_rank):
                holder.pairs += ((keys.LAYERS, " ".join(tags)),)

    def _add_layer(self, layer: Node, number: int, container: Node, holder: Holder, colour: str) -> None:
        spans = [child for child in layer.children if v.LAYER_OF.get(child.tag) == layer.tag]
        is_numbered = (number > 1 or _has_several_sets(spans)) and not self.xml.is_compiled(layer)
        more = [(keys.LAYER, str(number))] if is_numbered else []
        if layer.tag not in v.SUBTOKEN_LAYERS:
            placed = self._add_spans(spans, container, holder, colour, more)
        elif self._locate_all(spans, container):
            placed = spans
            for part in spans:
                self.builder.element(part, holder, colour, more)
        else:
            # Underlying morphemes are not in the word's text, so their layer gets a text of its own.
            comment = self.builder.comment(layer, holder, container.end, more)
            comment.body.pairs = self._without_usual_id(layer, list(comment.body.pairs), number)
            return
        if self._may_have_remains(layer, placed):
            self._add_remains(layer, holder, container.end, set(placed), more, number)

    def _may_have_remains(self, layer: Node, placed: list[Node]) -> bool:
        if layer.attrs or not placed or len(placed) < len(layer.children):
            return True
        # Where layers of its kind have attributes, one without any must say so.
        return layer.tag in self.conventions.identified or layer.tag in self.conventions.defaults

    def _add_remains(
        self, layer: Node, holder: Holder, at: int, placed: set[Node], more: PairList, number: int
    ) -> None:
        """A layer shows as a comment only if there is more to it than the spans over the text."""
        layer.is_leaf, layer.content, layer.start, layer.end = True, None, 0, 0
        pairs, children = self.attributes.split(layer)
        own = self._without_usual_id(layer, pairs, number)
        rest = [child for child in children if child not in placed]
        if own or rest or not placed:
            layer.body = body = Body(layer.tag, "", (*own, *more))
            self.members.add(layer, Comment(layer.tag, at, body), holder, "")
            self.builder.fill(layer, body, rest)

    def _without_usual_id(self, layer: Node, pairs: PairList, number: int) -> Pairs:
        is_numbered = layer.tag in self.conventions.identified
        return tuple(pair for pair in pairs if not (is_numbered and pair == ("id", str(number))))

    def _locate_all(self, parts: list[Node], word: Node) -> bool:
        """Whether some morphemes or phonemes are found in the text of a word, one after the other."""
        cursor, offsets = word.start, self.attributes.texts.offsets
        for part in parts:
            if not locate(part, word, cursor, self.texts, offsets) or part.start < cursor:
                return False
            cursor = part.end
        return True

    def _add_spans(
        self, spans: list[Node], container: Node, holder: Holder, colour: str, more: PairList
    ) -> list[Node]:
        """Make members of the spans that cite words of the container's text, and return those."""
        if not spans or (container.is_leaf and not container.tokens) or container.tag not in HOLD_SPANS:
            return []
        words = self.members.words(container.body)
        placed = [s for s in spans if s.tag in v.SPANS and self.citations.place(s, container, words)]
        for span in placed:
            own, repeats = more, "wref" in self.conventions.repeated
            if not self.xml.is_compiled(span) and not self.citations.has_reference(span, repeats):
                repeats = not repeats
                own = [*more, (keys.CITED_TEXT, keys.AUTO if repeats else "")]
            if span.tag != "dependency" or not self._add_dependency(span, container, holder, own, repeats):
                self._add_span(span, holder, colour, own, repeats)
        return placed

    def _add_span(self, span: Node, father: Holder, colour: str, more: PairList, repeats: bool) -> Element:
        assert span.body is not None
        name = self.xml.given_name(span)
        pairs, rest = self.attributes.split(span, name)
        element = Element(span.tag if name is None else name, span.start, span.end, span.body)
        self.members.add(span, element, father, colour)
        holds = v.HOLDS[span.tag]
        others = [node for node in rest if node not in self.citations.words]
        inner = [node for node in others if node.tag in v.SPANS and node.tag in holds and node.at == IN_TEXT]
        are_implied = self.citations.are_implied(span, rest, inner, self.members.words(span.body), repeats)
        pairs += more
        if not are_implied and len(others) == len(rest):
            pairs.append((keys.WREF, keys.NO))
        element.pairs = tuple(pairs)
        if others or not are_implied:
            self._fill_span(element, rest, set(others if are_implied else rest), set(inner), repeats)
        return element

    def _fill_span(
        self, element: Element, children: list[Node], shown: set[Node], inner: set[Node], repeats: bool
    ) -> None:
        """Make members of the children that are `shown`. References to words in a row share one element."""
        ranks = self.members.words(element.chronology).ranks
        made: list[tuple[str, Member]] = []
        run: Element | None = None
        next_rank = 0
        for node, at in zip(children, self._positions(element, children, inner), strict=True):
            if node not in shown:
                continue
            if word := self.citations.words.get(node):
                pairs = tuple(self.citations.text_pairs(node, repeats))
                if run and not pairs and ranks[word] == next_rank:
                    move(run, run.start, word.end)
                else:
                    reference = Element("wref", word.start, word.end, element.chronology, pairs)
                    self.members.add(node, reference, element, "")
                    made.append((node.tag, reference))
                    run = None if pairs else reference
                next_rank = ranks[word] + 1
                continue
            run = None
            if node in inner:
                made.append((node.tag, self._add_span(node, element, "", [], repeats)))
            else:
                made.append((node.tag, self.builder.insert(node, element, at)))
        self.members.keep_order(children, *by_kind(made))

    def _positions(self, element: Element, children: list[Node], inner: set[Node]) -> list[int]:
        """A child that covers no words stands before the next sibling of its kind that does."""
        cited = self.citations.words
        positions: list[int] = []
        next_start: dict[str, int] = {}
        for node in reversed(children):
            if node in cited or node in inner:
                next_start[group_of(node.tag)] = cited.get(node, node).start
            positions.append(next_start.get(group_of(node.tag), element.end))
        return positions[::-1]

    def _add_dependency(
        self, span: Node, container: Node, holder: Holder, more: PairList, repeats: bool
    ) -> bool:
        """Make a link from the dependent to its head. False if a link would not go back the same."""
        name = self.xml.given_name(span)
        pairs, rest = self.attributes.split(span, name)
        if len(rest) != 2:
            return False
        head, dependent = rest if rest[0].tag == "hd" else reversed(rest)
        if not (self._is_plain(head, "hd", repeats) and self._is_plain(dependent, "dep", repeats)):
            return False
        first_word = self.citations.words[dependent.children[0]]
        if common_container(first_word, span.start, span.end) is not container:
            return False
        source, target = self._end(dependent, holder), self._end(head, holder)
        assert isinstance(source.member, Element)
        self.members.add_link(span, span.tag if name is None else name, source.member, target, pairs + more)
        return True

    def _is_plain(self, role: Node, tag: str, repeats: bool) -> bool:
        """Whether a `<hd>` or `<dep>` says no more than which run of words it is."""
        usual = self.conventions.defaults.get(tag, NO_DEFAULTS)
        if role.tag != tag or role.at != IN_TEXT or role.attrs != usual:
            return False
        cited = []
        for reference in role.children:
            if reference not in self.citations.words or self.citations.text_pairs(reference, repeats):
                return False
            cited.append(self.citations.words[reference])
        return len(cited) == 1 or cited == self.members.words(role.body).between(role.start, role.end)

    def _end(self, role: Node, holder: Holder) -> Node:
        """The node at one end of a link: the word, or for several words an element that such ends share."""
        word = self.citations.words[role.children[0]]
        if len(role.children) == 1 and word.member is not None:
            return word
        first = self._dependency_ends.setdefault((holder, role.tag, role.start, role.end), role)
        if first is role:
            assert role.body is not None
            self.members.add(role, Element(role.tag, role.start, role.end, role.body), holder, "dependencies")
        role.member = first.member
        return first


def _has_several_sets(spans: list[Node]) -> bool:
    """Then the writer, unless told, would put the spans in several layers."""
    if len(spans) < 2:
        return False
    return len({span.attrs.get("set") for span in spans if span.tag in v.OF_LAYERS_SET}) > 1
