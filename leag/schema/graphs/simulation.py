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
from typing import TypeAlias

from leag.base.runtime import bulk_work
from leag.graph import Edge
from leag.schema.language.frontiers import Frontier, Simulator

Exits: TypeAlias = Mapping[str | None, Sequence[int]]
"""Where the edges out of one node of a schema lead, by their label."""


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
    """The same, for a schema that is asked for the edges of those nodes that the graph reaches."""
    simulator: Simulator[int, str | None] = Simulator(lambda node, label: exits(node).get(label, ()))
    outgoing: list[list[int]] = [[] for _ in range(size)]
    incoming: list[list[int]] = [[] for _ in range(size)]
    for index, edge in enumerate(edges):
        outgoing[edge.source].append(index)
        incoming[edge.target].append(index)

    frontiers = [simulator.frontier(())] * size
    frontiers[root] = simulator.frontier([schema_root])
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

    @cache
    def able(
        start: Frontier[int, str | None], label: str | None, end: Frontier[int, str | None]
    ) -> Frontier[int, str | None]:
        return simulator.frontier(
            node for node in start.nodes if not end.nodes.isdisjoint(simulator.successors(node, label))
        )

    # For each pair that is struck out: when, and for which edge.
    struck: dict[tuple[int, int], tuple[int, int]] = {}
    pending = list(dict.fromkeys(reached))
    while pending:
        index = pending.pop()
        source, target, label = edges[index]
        kept = able(frontiers[source], label, frontiers[target])
        if kept is not frontiers[source]:
            cause = len(struck), index
            struck.update(((source, node), cause) for node in frontiers[source].nodes - kept.nodes)
            frontiers[source] = kept
            pending += incoming[source]
    if schema_root in frontiers[root].nodes:
        return Simulation(tuple(frontier.nodes for frontier in frontiers), None)

    # A pair is struck out after all its successors. The last of them to go got furthest, and is followed.
    node, state = root, schema_root
    path: list[int] = []
    while True:
        index = struck[node, state][1]
        _, target, label = edges[index]
        ends = [(struck[target, end][0], end) for end in simulator.successors(state, label)]
        if not ends:
            return Simulation(None, Failure(node, index, label, state, tuple(exits(state)), tuple(path)))
        path.append(index)
        node, state = target, max(ends)[1]
