"""Fits the members into the tree that are not of it: comments in place, elements as `chains` or `spans`.

An element that was imported from a chain or a span goes back in that way. Any other is a chain of fragments,
unless `--standoff` asks for a span, or TEI allows no such fragments.
"""

from leag.formats.tei import vocabulary as v
from leag.formats.tei.nodes import Node
from leag.formats.tei.write.chains import ChainWriter
from leag.formats.tei.write.spans import SpanWriter
from leag.formats.tei.write.tree import TreeBuilder
from leag.model.attributes import plain_pairs
from leag.model.order import ordered_layers
from leag.model.parts import Element, Member


class GraftWriter:
    def __init__(self, tree: TreeBuilder, *, prefers_spans: bool) -> None:
        self.tree = tree
        self.plan = tree.plan
        self.prefers_spans = prefers_spans

    def take_waiting(self) -> list[tuple[Member, Node]]:
        """The members that wait, and all that is in those on the same text. Fathers come first."""
        plan = self.plan
        found: dict[Member, Node] = {}
        while plan.waiting:
            members, plan.waiting = plan.waiting, []
            for member, host in members:
                if member in found or member in plan.nodes or member in self.tree.skipped:
                    continue
                found[member] = host
                if isinstance(member, Element):
                    plan.waiting += [(one, host) for layer in ordered_layers(member) for one in layer.members]
                    if plain_pairs(member) is None:
                        plan.wait_for_attributes(member, host, member.origin)
        return list(found.items())

    def add_insert(self, insert: Member, host: Node) -> None:
        is_free = self.plan.is_unconstrained(host)
        name = self.tree.namer.as_it_stands(insert) if is_free else self.tree.namer.of_insert(insert, "p")
        if not is_free and name not in v.ANYWHERE | {v.REMARK, v.INSTRUCTION}:
            name = "note"
        parent, number = self.plan.place(host, name, insert.start, is_end=False)
        parent.children.insert(number, self.tree.node(insert, name, parent, is_free=is_free))

    def add_elements(self, elements: list[tuple[Element, Node]]) -> None:
        """Marks come first, so that they do not depend on where the fragments are."""
        elements.sort(key=lambda found: (found[0].start, -found[0].end))
        spans, chains = SpanWriter(self.tree.attributes), ChainWriter(self.tree.attributes, self.tree.namer)
        others = [(element, host) for element, host in elements if not spans.add_imported(element, host)]
        for element, host in others:
            may_be_chain = not self.prefers_spans or chains.imported_join(element)
            if not (may_be_chain and chains.add(element, host)):
                spans.add(element, host)
