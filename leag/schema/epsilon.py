"""A document under a SeAG that is a plain graph, whose ε edges may stand anywhere.

Markup does not show ε edges, so the document is simulated with any number of them allowed before each edge.
Its minimal eAG then takes the fewest, and puts their nodes as early in the text as they can be.
"""

from collections.abc import Callable, Iterator
from functools import cache

from leag.diagnostics import Diagnostic, LeagError
from leag.graph.build import build_traced
from leag.graph.graph import Edge, Graph
from leag.model.document import Document
from leag.schema.insert_owner import Rearrangement
from leag.schema.labels import Label, listed
from leag.schema.plain import SchemaGraph, simulate
from leag.schema.simulation import simulate_edges
from leag.schema.sites import headers, site_of

_END = "\0end"
"""The label of an edge that is added after each graph's leaf, so that one leaf must meet the other."""


def _spelt(label: str | None) -> str:
    return (
        "unannotated text" if label is None else "the end of the document" if label == _END else f"`{label}`"
    )


class Parse:
    def __init__(self, schema: SchemaGraph, document: Document) -> None:
        self.schema = schema
        self.origins = document.origins
        self.outgoing: list[list[Edge]] = [[] for _ in range(schema.size + 1)]
        for edge in (*schema.edges, Edge(schema.leaf, schema.size, _END)):
            self.outgoing[edge.source].append(edge)
        self.closure = cache(self._closure)
        named = {
            Label(label[:-7], ":Att") for *_, label in schema.edges if label and label.endswith(":Att:In")
        }
        changes = Rearrangement()
        try:
            changes.remove(headers(site_of(document), named))
            self.graph, self.members, self.first_reference = build_traced(document)
        finally:
            changes.undo()
        size = len(self.graph.nodes)
        self.edges = [*self.graph.edges, Edge(self.graph.leaf, size, _END)]
        saturated = (
            Edge(state, edge.target, edge.label)
            for state in range(schema.size)
            for way in self.closure(state)
            for edge in self.outgoing[way[-1]]
        )
        self.simulation = simulate_edges(size + 1, self.graph.root, self.edges, schema.root, saturated)

    def _closure(self, start: int) -> list[tuple[int, ...]]:
        """A shortest way along ε edges to each node that they reach, the nearest first."""
        ways: list[tuple[int, ...]] = [(start,)]
        seen = {start}
        for way in ways:
            for _, target, label in self.outgoing[way[-1]]:
                if label is None and target not in seen:
                    seen.add(target)
                    ways.append((*way, target))
        return ways

    def diagnostics(self) -> list[Diagnostic]:
        failure = self.simulation.failure
        if failure is None:
            return []
        members = (self.members.get(index) for index in (failure.edge, *reversed(failure.path)))
        origin = next((member.origin for member in members if member and member.origin >= 0), -1)
        after = next((label for index in reversed(failure.path) if (label := self.edges[index].label)), None)
        message = (
            f"{_spelt(failure.label)} cannot come {f'after `{after}`' if after else 'first'}; at its node "
            f"{failure.schema_node} the schema allows {listed([*map(_spelt, failure.allowed)]) or 'nothing'}"
        )
        return [self.origins.place(origin).diagnostic("error", "not-simulated", message)]

    def minimal_graph(self) -> Graph:
        if found := self.diagnostics():
            raise LeagError(found)
        graph = _Expansion(self).build()
        if not simulate(graph, self.schema):
            message = "the document has no one eAG under this schema: paths that meet need different ε edges"
            raise LeagError([self.origins.place(-1).diagnostic("error", "not-simulated", message)])
        return graph


class _Expansion:
    """Gives each node one state of the schema, and puts the ε edges that its edges need before them."""

    def __init__(self, parse: Parse) -> None:
        assert parse.simulation.relation is not None
        self.parse = parse
        self.relation = parse.simulation.relation
        self.nodes = list(parse.graph.nodes)
        self.edges: list[Edge] = []
        self.outgoing: dict[int, list[int]] = {}
        for index, edge in enumerate(parse.edges):
            self.outgoing.setdefault(edge.source, []).append(index)
        self.states = {parse.graph.root: parse.schema.root}
        self.onward: dict[int, dict[int, int]] = {}
        """For a node, the nodes that new ε edges lead to, by their state."""
        self.labels: dict[int, set[str | None]] = {}

    def build(self) -> Graph:
        parse, graph = self.parse, self.parse.graph
        leaf, joins = graph.leaf, []
        # A link or a quote gives a node its state only if no other edge does, as round a quote.
        pending: list[tuple[int, str | None, int, int]] = []
        references: list[tuple[int, str | None, int, int]] = []
        node: int | None = graph.root
        while node is not None:
            for index in self.outgoing.get(node, ()):
                _, target, label = parse.edges[index]
                start, state = self.leave(node, label, target)
                self.labels.setdefault(start, set()).add(label)
                if label == _END:
                    leaf = start
                else:
                    (pending if index < parse.first_reference else references).append(
                        (start, label, state, target)
                    )
            node = None
            while node is None and (pending or references):
                start, label, state, target = arrival = (pending or references).pop()
                if target in self.states:
                    joins.append(arrival)
                else:
                    self.states[node := target] = state
                    self.edges.append(Edge(start, target, label))
        for join in joins:
            self.join(*join)
        joined = {join[-1] for join in joins}
        for source, target, label in graph.edges:
            if label is None and target not in joined:
                self.advance(source, target)
        return Graph(
            graph.chronologies, graph.root, leaf, self.nodes, sorted(self.edges, key=lambda e: e[:2])
        )

    def copy(self, node: int) -> int:
        self.nodes.append(self.nodes[node]._replace(id=None))
        return len(self.nodes) - 1

    def ways(self, state: int, label: str | None, target: int) -> Iterator[tuple[tuple[int, ...], int]]:
        """The ways along ε edges to an edge that simulates this one, the shortest first, and its end."""
        for way in self.parse.closure(state):
            for edge in self.parse.outgoing[way[-1]]:
                if edge.label == label and edge.target in self.relation[target]:
                    yield way, edge.target

    def leave(self, node: int, label: str | None, target: int) -> tuple[int, int]:
        """The node from which an edge can leave, and the state in which it arrives.

        Where an ambiguous schema leaves a choice, the ε edges that the next edges would need count too.
        """
        following = [self.parse.edges[index] for index in self.outgoing.get(target, ())]

        def length(choice: tuple[tuple[int, ...], int]) -> int:
            ways = (next(self.ways(choice[1], edge.label, edge.target))[0] for edge in following)
            return len(choice[0]) + sum(map(len, ways))

        way, state = min(self.ways(self.states[node], label, target), key=length)
        for step in way[1:]:
            onward = self.onward.setdefault(node, {})
            if step not in onward:
                onward[step] = self.copy(node)
                self.states[onward[step]] = step
                self.edges.append(Edge(node, onward[step], None))
            node = onward[step]
        return node, state

    def trunk(self, node: int) -> list[int]:
        """A node, and those after it that all its edges pass through."""
        trunk = [node]
        while trunk[-1] not in self.labels and len(onward := self.onward.get(trunk[-1], {})) == 1:
            trunk += onward.values()
        return trunk

    def advance(self, source: int, target: int) -> None:
        """Of the ε edges that stand for one stretch of text, let the last cover it."""
        *early, last = self.trunk(target)
        self.nodes[last] = self.nodes[target]
        for node in early:
            self.nodes[node] = self.parse.graph.nodes[source]._replace(id=None)

    def join(self, start: int, label: str | None, state: int, target: int) -> None:
        """Draw an edge to a node that has its state already, with the ε edges that it takes to fit in."""
        trunk = self.trunk(target)
        needed = self.labels.get(trunk[-1], set())
        tests: list[Callable[[int, int], bool]] = [
            lambda state, node: self.states[node] == state,
            lambda state, node: node == trunk[-1] and needed <= {e.label for e in self.parse.outgoing[state]},
        ]
        ways = self.parse.closure(state)
        fitting = ((way, node) for test in tests for way in ways for node in trunk if test(way[-1], node))
        way, end = next(fitting, (ways[0], target))
        for _ in way[1:]:
            self.edges.append(Edge(start, start := self.copy(target), label))
            label = None
        self.edges.append(Edge(start, end, label))
