"""Rooted simulation between two graphs.

A node of a schema simulates a node of a document if, for each edge out of the latter, it has an edge with
the same label to a node that simulates that edge's end. The relation is found in two passes. The first
follows the document's edges from the root, and gives each node a `Frontier`: the schema's nodes that the
same labels lead to. The second strikes out the nodes that cannot follow every branch. A single path has no
branches, so there the first pass decides, and `Frontier.follow` is all that a hierarchy needs.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple, Protocol, TypeAlias

from leag.base.runtime import bulk_work
from leag.graph import Edge
from leag.schema.language.frontiers import Frontier, Simulator

Exits: TypeAlias = Mapping[str | None, Sequence[int]]
"""Where the edges out of one node of a schema lead, by their label."""

_Frontier: TypeAlias = Frontier[int, str | None]
_Simulator: TypeAlias = Simulator[int, str | None]


class NumberedGraph(Protocol):
    """What simulation needs to know of a `SchemaGraph`. Its nodes are the numbers below `size`."""

    @property
    def size(self) -> int: ...
    @property
    def root(self) -> int: ...
    @property
    def leaf(self) -> int: ...
    @property
    def edges(self) -> Sequence[Edge]: ...


class _Strike(NamedTuple):
    """Why a schema's node does not simulate a document's: it cannot follow the document's edge `edge`.

    `time` grows with each strike.
    """

    time: int
    edge: int


@dataclass(frozen=True, slots=True)
class Failure:
    """The eAG's edge `edge`, from `node`, has a `label` that no edge out of `schema_node` has.

    `allowed` lists the labels that it does have, and `path` the eAG's edges from the root to `node`.
    Nodes and edges are indexes in their graphs.
    """

    node: int
    edge: int
    label: str | None
    schema_node: int
    allowed: tuple[str | None, ...]
    path: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Simulation:
    """True if the schema simulates the eAG. It then has a `relation`, and otherwise a `failure`.

    The relation gives, for each node of the eAG, the nodes of the schema that simulate it, among those
    that some path from the two roots leads to together.
    """

    relation: tuple[frozenset[int], ...] | None
    failure: Failure | None

    def __bool__(self) -> bool:
        return self.failure is None


def simulate_edges(
    size: int, root: int, edges: Sequence[Edge], schema_root: int, schema_edges: Iterable[Edge]
) -> Simulation:
    """Simulate a graph of `size` nodes. ε is a label like any other. For one schema, the time is linear."""
    table: dict[int, dict[str | None, list[int]]] = {}
    for source, target, label in schema_edges:
        table.setdefault(source, {}).setdefault(label, []).append(target)
    with bulk_work():
        return simulate_on_demand(size, root, edges, schema_root, lambda node: table.get(node, {}))


def simulate_on_demand(
    size: int, root: int, edges: Sequence[Edge], schema_root: int, exits: Callable[[int], Exits]
) -> Simulation:
    """Simulate a graph by a schema that is given as a function, `exits`, from a node to its edges.

    The function is asked only about the nodes that the graph reaches.
    """
    simulator: _Simulator = Simulator(lambda node, label: exits(node).get(label, ()))
    frontiers = [simulator.frontier(())] * size
    frontiers[root] = simulator.frontier([schema_root])
    reached = _spread_from_root(simulator, frontiers, edges, root)
    struck = _strike_out(simulator, frontiers, edges, reached)
    if schema_root in frontiers[root].nodes:
        return Simulation(tuple(frontier.nodes for frontier in frontiers), None)

    # A pair is struck out after all its successors. The last of them to go got furthest, and is followed.
    node, state = root, schema_root
    path: list[int] = []
    while True:
        index = struck[node, state].edge
        _, target, label = edges[index]
        ends = [(struck[target, end].time, end) for end in simulator.successors(state, label)]
        if not ends:
            return Simulation(None, Failure(node, index, label, state, tuple(exits(state)), tuple(path)))
        path.append(index)
        node = target
        _, state = max(ends)


def _spread_from_root(
    simulator: _Simulator, frontiers: list[_Frontier], edges: Sequence[Edge], root: int
) -> list[int]:
    """The first pass, which fills `frontiers`. Returns the indexes of the edges that it followed."""
    outgoing: list[list[int]] = [[] for _ in frontiers]
    for index, edge in enumerate(edges):
        outgoing[edge.source].append(index)
    reached, pending = [], [root]
    while pending:
        node = pending.pop()
        for index in outgoing[node]:
            reached.append(index)
            _, target, label = edges[index]
            more, known = frontiers[node].after(label), frontiers[target]
            if not more.nodes <= known.nodes:
                frontiers[target] = simulator.frontier(known.nodes | more.nodes) if known.nodes else more
                pending.append(target)
    return list(dict.fromkeys(reached))


def _strike_out(
    simulator: _Simulator, frontiers: list[_Frontier], edges: Sequence[Edge], reached: list[int]
) -> dict[tuple[int, int], _Strike]:
    """The second pass, which thins `frontiers`. Returns the pairs of a node and a schema's node that went."""
    incoming: list[list[int]] = [[] for _ in frontiers]
    for index, edge in enumerate(edges):
        incoming[edge.target].append(index)

    @cache
    def able_to_follow(start: _Frontier, label: str | None, end: _Frontier) -> _Frontier:
        return simulator.frontier(
            node for node in start.nodes if not end.nodes.isdisjoint(simulator.successors(node, label))
        )

    struck: dict[tuple[int, int], _Strike] = {}
    pending = list(reached)
    while pending:
        index = pending.pop()
        source, target, label = edges[index]
        kept = able_to_follow(frontiers[source], label, frontiers[target])
        if kept is not frontiers[source]:
            strike = _Strike(len(struck), index)
            for node in frontiers[source].nodes - kept.nodes:
                struck[source, node] = strike
            frontiers[source] = kept
            pending += incoming[source]
    return struck
