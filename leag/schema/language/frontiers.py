"""The step of simulation: from the nodes of a schema that some labels lead to, along one more label."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from itertools import islice
from typing import Generic, TypeVar

N = TypeVar("N", bound=Hashable)
L = TypeVar("L", bound=Hashable)


class Simulator(Generic[N, L]):
    """A schema's graph, which is asked for its edges only as a document needs them.

    A step along more than `most_edges` edges at once leads to `overflow`, which has no nodes and no way out.
    """

    def __init__(self, successors: Callable[[N, L], Iterable[N]], most_edges: int | None = None) -> None:
        self.successors = successors
        self.overflow = Frontier(self, frozenset())
        self._most_edges = most_edges
        self._frontiers: dict[frozenset[N], Frontier[N, L]] = {}

    def frontier(self, nodes: Iterable[N]) -> Frontier[N, L]:
        key = frozenset(nodes)
        return self._frontiers.get(key) or self._frontiers.setdefault(key, Frontier(self, key))

    def step(self, start: Frontier[N, L], label: L) -> Frontier[N, L]:
        ends = (end for node in start.nodes for end in self.successors(node, label))
        found = self.frontier(islice(ends, self._most_edges))
        return self.overflow if start is self.overflow or next(ends, None) is not None else found


class Frontier(Generic[N, L]):
    """Nodes of a schema that may simulate one node of a document. Equal sets are one object."""

    __slots__ = ("_moves", "_simulator", "nodes")

    def __init__(self, simulator: Simulator[N, L], nodes: frozenset[N]) -> None:
        self.nodes = nodes
        self._simulator = simulator
        self._moves: dict[L, Frontier[N, L]] = {}

    def after(self, label: L) -> Frontier[N, L]:
        """The frontier at the end of an edge. It has no nodes if the schema has no such edge."""
        return self._moves.get(label) or self._moves.setdefault(label, self._simulator.step(self, label))

    def follow(self, labels: Iterable[L]) -> Frontier[N, L]:
        """The frontier at the end of a path."""
        frontier = self
        for label in labels:
            frontier = frontier._moves.get(label) or frontier.after(label)
        return frontier
