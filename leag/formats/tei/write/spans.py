"""Writes an element as two marks in the text and a pointer to each, or to the last with `spanTo`.

[l}Ebb. [Clause#syn}Then{l]      <l>Ebb. <anchor xml:id="leag.a1"/>Then</l>
[l}flood{Clause#syn].{l]         <l>flood<anchor xml:id="leag.a2"/>.</l>

<spanGrp><span type="Clause" from="#leag.a1" to="#leag.a2"/></spanGrp>
"""

from functools import cached_property

from leag.formats.tei import vocabulary as v
from leag.formats.tei.fitting import place_of_mark
from leag.formats.tei.index import SPAN_ENDS, WITH_TWO_ENDS
from leag.formats.tei.nodes import XML_ID, Form, Node, without
from leag.formats.tei.read.spans import SpanKey, pointers_among, span_key
from leag.formats.tei.write.attributes import AttributeWriter
from leag.formats.tei.write.plan import Plan
from leag.model.parts import Element


class SpanWriter:
    def __init__(self, attributes: AttributeWriter) -> None:
        self.plan = attributes.plan
        self.attributes = attributes

    def add(self, element: Element, host: Node) -> None:
        span = self.plan.wholes[element] = self.attributes.standoff.group("spanGrp").add("span")
        self.attributes.name(span, element.name)
        start, end = self._end(element, host, "", is_end=False), self._end(element, host, "", is_end=True)
        span.pairs += (("from", start), ("to", end))
        self.attributes.add(span, element, self.attributes.pairs_to_write(element), reserved=SPAN_ENDS)

    def add_imported(self, element: Element, host: Node) -> bool:
        """For an element with `spanTo`, or a `span` or `app` with `from` and `to`. Says whether it is one."""
        pairs = self.attributes.pairs_to_write(element)
        given = dict(pointers_among(pairs))
        has_two_ends = element.name in WITH_TWO_ENDS and given.keys() == {"from", "to"}
        is_span = has_two_ends or "spanTo" in given or element.name in v.SPANNING
        if not is_span or element in self.plan.setbacks.misread:
            return False
        scope = host if host in self.plan.bodies else host.scope()
        node = self._pointing.pop(span_key(element.name, pairs, scope, element.start), None)
        starts_itself = not has_two_ends or given["from"] == f"#{dict(pairs).get(XML_ID)}"
        if node is None:
            if not starts_itself or not self._may_start_span(element, host):
                return False
            node = self._add_mark(element, host, element.name, is_end=False)
        is_free = node.parent is not None and self.plan.is_unconstrained(node.parent)
        self.attributes.add(node, element, without(pairs, *dict(node.pairs)), is_free=is_free)
        if has_two_ends:
            node.put("from", self._end(element, host, given["from"], is_end=False))
        last = "to" if has_two_ends else "spanTo"
        node.put(last, self._end(element, host, given.get(last, ""), is_end=True))
        self.plan.wholes[element] = node
        return True

    def _may_start_span(self, element: Element, host: Node) -> bool:
        grammar, name = self.plan.grammar, element.name
        place = place_of_mark(grammar, host, name, element.start, is_end=False)
        takes_pointer = name in WITH_TWO_ENDS or grammar.takes(name, "spanTo", "#a")
        needed = v.NEEDS_ATTRIBUTE.get(name)
        is_complete = needed in (None, "spanTo", *element.attributes) or grammar.is_unchecked(name)
        return takes_pointer and is_complete and grammar.allows(place.parent.name, name)

    @cached_property
    def _pointing(self) -> dict[SpanKey, Node]:
        """The nodes of the members that the reader has left where spans stood."""
        found: dict[SpanKey, Node] = {}
        for node in self.plan.top.walk():
            is_member = node in self.plan.bodies or (node.form is Form.ELEMENT and node.get("spanTo"))
            if is_member and pointers_among(node.pairs):
                found.setdefault(span_key(node.name, node.pairs, node.scope(), node.start), node)
        return found

    def _add_mark(self, element: Element, host: Node, name: str, *, is_end: bool) -> Node:
        position = element.end if is_end else element.start
        parent, number = self.plan.place(host, name, position, is_end=is_end)
        mark = Node(name, (), parent, element.origin)
        mark.start = mark.end = position
        parent.children.insert(number, mark)
        self.plan.helpers[mark] = element
        return mark

    def _end(self, element: Element, host: Node, pointer: str, *, is_end: bool) -> str:
        """The pointer to one end of a span. The given one holds if its id is free, or in the right place."""
        ids, name = self.plan.ids, pointer.removeprefix("#")
        node = ids.nodes.get(name)
        if node is not None and _is_at_end(self.plan, node, element, is_end=is_end):
            return "#" + name
        anchor = self._add_mark(element, host, "anchor", is_end=is_end)
        anchor.pairs = ((XML_ID, name if ids.is_free(name) else ids.fresh("a")),)
        ids.note(anchor)
        return f"#{anchor.get(XML_ID)}"


def _is_at_end(plan: Plan, node: Node, element: Element, *, is_end: bool) -> bool:
    scope = node.scope()
    if scope is None or plan.bodies.get(scope) is not element.chronology:
        return False
    return node.end == element.end if is_end else node.start == element.start
