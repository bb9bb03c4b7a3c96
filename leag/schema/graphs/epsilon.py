"""A document under a SeAG that is a plain graph, whose ε edges may stand anywhere.

Markup does not show ε edges, so the document is simulated with any number of them allowed before each edge.
"""

from functools import cache
from typing import NamedTuple

from leag.base.diagnostics import Diagnostic
from leag.base.runtime import bulk_work
from leag.graph import Edge
from leag.graph.build import build_traced
from leag.model.document import Document
from leag.model.rearrangement import Rearrangement
from leag.schema.check.sites import headers, site_of
from leag.schema.graphs.simulation import Exits, NumberedGraph, simulate_on_demand
from leag.schema.language.labels import ATT, Label, listed

END_LABEL = "\0end"
"""The label of an edge that is added after each graph's leaf, so that one leaf must meet the other."""


def _spelt(label: str | None) -> str:
    return {None: "unannotated text", END_LABEL: "the end of the document"}.get(label, f"`{label}`")


class EpsilonPath(NamedTuple):
    """A path along ε edges to the schema's node `end`. `before` is the same path without its last edge."""

    end: int
    length: int = 0
    before: "EpsilonPath | None" = None

    def nodes(self) -> list[int]:
        """The nodes of the path, without the one where it starts."""
        found, way = [], self
        while way.before:
            found.append(way.end)
            way = way.before
        return found[::-1]


class DocumentSimulation:
    """The simulation of a document's graph, with one more edge after its leaf, by a schema's.

    `outgoing` gives, for each node of the schema, where its edges lead, by their label. `edges` are the
    document's, of which those from the index `first_reference` on belong to links and quotes.
    """

    def __init__(self, schema: NumberedGraph, document: Document) -> None:
        self.schema = schema
        self.origins = document.origins
        self.outgoing: list[dict[str | None, list[int]]] = [{} for _ in range(schema.size + 1)]
        for edge in (*schema.edges, Edge(schema.leaf, schema.size, END_LABEL)):
            self.outgoing[edge.source].setdefault(edge.label, []).append(edge.target)
        self.closure = cache(self._closure)
        labels = {label for *_, label in schema.edges if label and label.endswith(":Att:In")}
        named = {Label(label.removesuffix(":Att:In"), ATT) for label in labels}
        # A format's header is checked only if the schema has an edge for it.
        with Rearrangement() as changes:
            changes.remove(headers(site_of(document), named))
            self.graph, self.members, self.first_reference = build_traced(document)
        size, root = len(self.graph.nodes), self.graph.root
        self.edges = [*self.graph.edges, Edge(self.graph.leaf, size, END_LABEL)]
        with bulk_work():
            self.simulation = simulate_on_demand(size + 1, root, self.edges, schema.root, cache(self._exits))

    def _closure(self, start: int) -> list[EpsilonPath]:
        """A shortest way along ε edges to each node that they reach, the nearest first."""
        ways, seen = [EpsilonPath(start)], {start}
        for way in ways:
            for target in self.outgoing[way.end].get(None, ()):
                if target not in seen:
                    seen.add(target)
                    ways.append(EpsilonPath(target, way.length + 1, way))
        return ways

    def _exits(self, start: int) -> Exits:
        """The edges that can be taken from a node of the schema after any number of ε edges."""
        found: dict[str | None, list[int]] = {}
        for way in self._closure(start):
            for label, targets in self.outgoing[way.end].items():
                found.setdefault(label, []).extend(targets)
        return found

    def diagnostics(self) -> list[Diagnostic]:
        failure = self.simulation.failure
        if failure is None:
            return []
        # An ε edge has no tag, so the error shows at the last member on the way to it.
        members = (self.members.get(index) for index in (failure.edge, *reversed(failure.path)))
        origin = next((member.origin for member in members if member and member.origin >= 0), -1)
        after = next((label for index in reversed(failure.path) if (label := self.edges[index].label)), None)
        position = f"after `{after}`" if after else "first"
        message = (
            f"{_spelt(failure.label)} cannot come {position}; at its node "
            f"{failure.schema_node} the schema allows {listed(map(_spelt, failure.allowed)) or 'nothing'}"
        )
        return [self.origins.place(origin).diagnostic("error", "not-simulated", message)]
