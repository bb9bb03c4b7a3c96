"""Makes an element of the text that a `spanTo`, or a `span` or an `app` with `from` and `to`, points at.

    <l>Ebb. <delSpan spanTo="#a"/>Then</l>      [l}Ebb. [delSpan#span, spanTo = "#a"}Then{l]
    <l>flood<anchor xml:id="a"/>.</l>           [l}flood{delSpan#span].{l]

The two marks go where the writer would make them again. A span that stands elsewhere, as in a `spanGrp`,
stays there as a comment with its pointers. The element gets its other attributes.
"""

from leag.formats.shared.report import Report
from leag.formats.tei.fitting import Place, place_of_mark
from leag.formats.tei.index import GENERATED, SPAN_ENDS
from leag.formats.tei.nodes import XML_ID, XML_SPACE, XMLNS, Form, Node, is_blank, without
from leag.formats.tei.read.measure import Measurer
from leag.formats.tei.read.spelling import Speller
from leag.formats.tei.read.wholes import GRAFT_COLOUR, SPAN_COLOUR, Fathers, Whole
from leag.model.parts import Pairs

_STAYING = (XML_ID, XML_SPACE, XMLNS)
SpanKey = tuple[object, ...]


class SpanReader:
    def __init__(
        self, speller: Speller, measurer: Measurer, fathers: Fathers, added: Node | None, report: Report
    ) -> None:
        self.speller = speller
        self.index = speller.index
        self.measurer = measurer
        self.fathers = fathers
        self.report = report
        self.remaining_pairs: dict[Node, Pairs] = {}
        """What is left of the attributes of each span that stays as a comment."""
        self._added = set(added.walk()) if added else set()
        self._seen: set[SpanKey] = set()

    def wholes(self) -> list[Whole]:
        found = []
        for node in self.index.spanning:
            whole = self._added_span(node) if node in self._added else self._native_span(node)
            if whole is not None:
                found.append(whole)
        if self.speller.is_compiled:
            for name, node in self.index.by_id.items():
                if name.startswith("leag.a") and GENERATED.fullmatch(name) and name not in self.index.cited:
                    self._drop_anchor(node)
        return found

    def _drop_anchor(self, node: Node) -> None:
        if _is_plain_anchor(node) and not node.hint.get("literal"):
            node.form = Form.NONE

    def _ends(self, node: Node) -> tuple[Node, Node, str] | None:
        """The nodes at which a span starts and ends, and the text between them, unless there is none."""
        first: Node | None = node
        last = self.index.target(node.get("spanTo"))
        if node.get("spanTo") is None:
            first, last = self.index.target(node.get("from")), self.index.target(node.get("to"))
        if first is None or last is None or first.start >= last.end:
            return None
        scope = first.scope()
        if scope is None or scope is not last.scope() or scope not in self.measurer.texts:
            return None
        return first, last, self.measurer.texts[scope][first.start : last.end]

    def _added_span(self, node: Node) -> Whole | None:
        ends = self._ends(node)
        if ends is None:
            message = "this span is left out, since an edit of the file has taken away its text or an anchor"
            self.report.warn(node.line, "stale-structure", message)
            return None
        if node.children or not is_blank(node.text):
            self.report.warn(node.line, "tei-rule", "what stands inside a span that leag wrote is left out")
        first, last, _ = ends
        name, pairs = self.speller.spell(node)
        return Whole(node, self.fathers.of(first, last), GRAFT_COLOUR, name, pairs, first.start, last.end)

    def _native_span(self, node: Node) -> Whole | None:
        ends = self._ends(node) if self._may_span(node) else None
        key = span_key(node.name, node.pairs, node.scope(), node.start)
        if ends is None or is_blank(ends[2]) or key in self._seen:
            return None
        self._seen.add(key)
        first, last, _ = ends
        father = self.fathers.of(first, last)
        name, pairs = self.speller.spell(node)
        starts_here = first is node and not node.children and not node.text
        if node.form is Form.ELEMENT:
            pairs = pointers_among(pairs)
        elif starts_here and self._is_as_written(node, father, is_end=False):
            node.form = Form.NONE
        else:
            self.remaining_pairs[node] = tuple(pair for pair in pairs if pair[0] in (*_STAYING, *SPAN_ENDS))
            pairs = pointers_among(pairs) + without(pairs, *_STAYING, *SPAN_ENDS)
        for end in (first, last):
            is_only_for_this = _is_plain_anchor(end) and self.index.span_ends[end] == 1
            if is_only_for_this and self._is_as_written(end, father, is_end=end is last):
                end.form = Form.NONE
        return Whole(node, father, SPAN_COLOUR, name, pairs, first.start, last.end)

    def _may_span(self, node: Node) -> bool:
        """A node that has text, as a `metamark` may, stays an element, and its span starts where it does."""
        if node.hint.get("literal"):
            return False
        if node.form is Form.ELEMENT:
            return node.get("spanTo") is not None and node not in self.index.joined
        return node.form is Form.COMMENT

    def _is_as_written(self, mark: Node, father: Node, *, is_end: bool) -> bool:
        """Take a mark out of the tree for a moment, and see whether the writer would put it back."""
        parent = mark.parent
        if parent is None or parent.form is Form.NONE:
            return False
        number = parent.children.index(mark)
        del parent.children[number]
        place = place_of_mark(self.speller.grammar, father, mark.name, mark.start, is_end=is_end)
        parent.children.insert(number, mark)
        return place == Place(parent, number) and self.speller.grammar.allows(parent.name, mark.name)


def span_key(name: str, pairs: Pairs, scope: Node | None, start: int) -> SpanKey:
    """By this the writer finds a span's comment. So a second span with the same key stays as it is."""
    pointers = dict(pointers_among(pairs))
    place = (scope, start) if "spanTo" in pointers else None
    return name, frozenset(pointers.items()), place


def pointers_among(pairs: Pairs) -> Pairs:
    return tuple(pair for pair in pairs if pair[0] in SPAN_ENDS)


def _is_plain_anchor(node: Node) -> bool:
    return node.name == "anchor" and len(node.pairs) == 1 and not node.children and not node.text
