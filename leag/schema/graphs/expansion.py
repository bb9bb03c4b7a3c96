"""The minimal eAG of a document under a plain graph.

It takes the fewest of the schema's ε edges, and puts their nodes as early in the text as they can be.
"""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from leag.base.diagnostics import LeagError
from leag.base.runtime import bulk_work
from leag.graph import Edge, Graph
from leag.schema.graphs.epsilon import END_LABEL, DocumentSimulation, EpsilonPath
from leag.schema.graphs.simulation import simulate_edges


def expanded_graph(simulated: DocumentSimulation) -> Graph:
    """The document's eAG with the ε edges that the schema asks for. Raises LeagError if there is none."""
    if found := simulated.diagnostics():
        raise LeagError(found)
    with bulk_work():
        graph = _Expansion(simulated).build()
    if not simulate_edges(
        len(graph.nodes), graph.root, graph.edges, simulated.schema.root, simulated.schema.edges
    ):
        message = "the document has no one eAG under this schema: paths that meet need different ε edges"
        raise LeagError([simulated.origins.place(-1).diagnostic("error", "not-simulated", message)])
    return graph


class _Arrival(NamedTuple):
    """An edge that is still to be drawn, and the schema's node that it reaches."""

    edge: Edge
    graft: str
    state: int


class _Expansion:
    """Gives each node one state of the schema, and puts the ε edges that its edges need before them.

    A new ε edge is in the graft of the edges that need it, or else in that of the edge before it.
    """

    def __init__(self, simulated: DocumentSimulation) -> None:
        assert simulated.simulation.relation is not None
        self.simulated = simulated
        self.relation = simulated.simulation.relation
        self.nodes = list(simulated.graph.nodes)
        self.edges: list[tuple[Edge, str]] = []
        self.outgoing: dict[int, list[int]] = {}
        for index, edge in enumerate(simulated.edges):
            self.outgoing.setdefault(edge.source, []).append(index)
        self.states = {simulated.graph.root: simulated.schema.root}
        self.onward: dict[int, dict[int, int]] = {}
        """For a node, the nodes that new ε edges lead to, by their state."""
        self.entries: dict[int, int] = {}
        """For a node, the index of the first edge that was drawn to it."""
        self.labels: dict[int, set[str | None]] = {}
        """For a node, the labels of the document's edges that leave it."""
        self.leaf = simulated.graph.leaf

    def build(self) -> Graph:
        graph = self.simulated.graph
        joins = self.draw_first_arrivals()
        self.draw_joins(joins)
        targets = {join.edge.target for join in joins}
        for source, target, label in graph.edges:
            if label is None and target not in targets:
                self.advance(source, target)
        self.edges.sort(key=lambda drawn: (drawn[0].source, drawn[0].target))
        edges = [edge for edge, _ in self.edges]
        grafts = [graft for _, graft in self.edges]
        return Graph(graph.chronologies, graph.root, self.leaf, self.nodes, edges, grafts)

    def draw_first_arrivals(self) -> list[_Arrival]:
        """Draw the first edge that reaches each node, which gives the node its state. Returns the others."""
        simulated = self.simulated
        grafts = [*simulated.graph.grafts, ""]
        joins = []
        # A link or a quote gives a node its state only if no other edge does, as round a quote.
        pending: list[_Arrival] = []
        references: list[_Arrival] = []

        def leave_node(node: int) -> None:
            for index in self.outgoing.get(node, ()):
                _, target, label = simulated.edges[index]
                start, state = self.leave(simulated.edges[index], grafts[index])
                self.labels.setdefault(start, set()).add(label)
                if label == END_LABEL:
                    self.leaf = start
                else:
                    queue = pending if index < simulated.first_reference else references
                    queue.append(_Arrival(Edge(start, target, label), grafts[index], state))

        leave_node(simulated.graph.root)
        while pending or references:
            arrival = (pending or references).pop()
            if arrival.edge.target in self.states:
                joins.append(arrival)
            else:
                self.enter(*arrival)
                leave_node(arrival.edge.target)
        return joins

    def draw_joins(self, joins: list[_Arrival]) -> None:
        """Draw the edges to nodes that another edge has reached first."""
        joined = {self.join(*join) for join in joins}
        for target in {join.edge.target for join in joins}:
            # Until the next path joins it, the first to arrive goes on in its own graft.
            for before, after in pairwise(self.trunk(target)):
                if before in joined:
                    break
                self.recolour(after, before)

    def copy(self, node: int) -> int:
        """Add a node at the position of another, without its ID."""
        self.nodes.append(self.nodes[node]._replace(id=None))
        return len(self.nodes) - 1

    def enter(self, edge: Edge, graft: str, state: int) -> None:
        """Draw the first edge to a node, which thereby has this state of the schema."""
        self.states[edge.target], self.entries[edge.target] = state, len(self.edges)
        self.edges.append((edge, graft))

    def recolour(self, node: int, before: int) -> None:
        """Put the edge into a node in the graft of the edge into the node before it."""
        graft = self.edges[self.entries[before]][1] if before in self.entries else ""
        self.edges[self.entries[node]] = self.edges[self.entries[node]][0], graft

    def ways(self, state: int, edge: Edge) -> Iterator[tuple[EpsilonPath, int]]:
        """The ways along ε edges to an edge that simulates this one, the shortest first, and its end."""
        for way in self.simulated.closure(state):
            for end in self.simulated.outgoing[way.end].get(edge.label, ()):
                if end in self.relation[edge.target]:
                    yield way, end

    def leave(self, edge: Edge, graft: str) -> tuple[int, int]:
        """The node from which an edge can leave, and the state in which it arrives.

        Where an ambiguous schema leaves a choice, the ε edges that the next edges would need count too.
        """

        def length(choice: tuple[EpsilonPath, int]) -> int:
            following = (self.simulated.edges[index] for index in self.outgoing.get(edge.target, ()))
            return choice[0].length + sum(next(self.ways(choice[1], one))[0].length for one in following)

        node, choices = edge.source, list(self.ways(self.states[edge.source], edge))
        way, state = min(choices, key=length) if len(choices) > 1 else choices[0]
        for step in way.nodes():
            onward = self.onward.setdefault(node, {})
            if step not in onward:
                onward[step] = self.copy(node)
                self.enter(Edge(node, onward[step], None), graft, step)
            elif self.edges[self.entries[onward[step]]][1] != graft:
                self.recolour(onward[step], node)
            node = onward[step]
        return node, state

    def trunk(self, node: int) -> list[int]:
        """A node, and the new nodes after it that every path from it passes through."""
        trunk = [node]
        while trunk[-1] not in self.labels and len(onward := self.onward.get(trunk[-1], {})) == 1:
            trunk += onward.values()
        return trunk

    def advance(self, source: int, target: int) -> None:
        """Of the ε edges that stand for one stretch of text, let the last cover it."""
        *early, last = self.trunk(target)
        self.nodes[last] = self.nodes[target]
        for node in early:
            self.nodes[node] = self.simulated.graph.nodes[source]._replace(id=None)

    def join(self, edge: Edge, graft: str, state: int) -> int:
        """Draw an edge to a node that has its state already, with the ε edges that it takes to fit in.

        Returns the node of the trunk where it does.
        """
        start, target, label = edge
        trunk = self.trunk(target)
        needed = self.labels.get(trunk[-1], set())
        # Best is a node with the very same state. Else the last will do, if its edges can all be taken.
        tests: list[Callable[[int, int], bool]] = [
            lambda state, node: self.states[node] == state,
            lambda state, node: node == trunk[-1] and needed <= self.simulated.outgoing[state].keys(),
        ]
        ways = self.simulated.closure(state)
        fitting = ((way, node) for test in tests for way in ways for node in trunk if test(way.end, node))
        way, end = next(fitting, (ways[0], target))
        for _ in range(way.length):
            between = self.copy(target)
            self.edges.append((Edge(start, between, label), graft))
            start, label = between, None
        self.edges.append((Edge(start, end, label), graft))
        return end
