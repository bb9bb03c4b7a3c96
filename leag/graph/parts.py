"""The graph as plain data."""

from dataclasses import dataclass, field
from typing import NamedTuple

PRIMARY = "text"
"""The name of the primary text's chronology."""


class Node(NamedTuple):
    chronology: str
    ref: int
    id: str | None = None


class Edge(NamedTuple):
    """`source` and `target` are indexes of nodes. The label None is ε."""

    source: int
    target: int
    label: str | None


@dataclass(frozen=True, slots=True)
class GraphParts:
    """What a graph consists of.

    `grafts` is for drawing alone: the colour of the graft that each edge is in, or "". It may be empty.
    """

    chronologies: dict[str, str]
    root: int
    leaf: int
    nodes: list[Node]
    edges: list[Edge]
    grafts: list[str] = field(default_factory=list, compare=False, repr=False)
