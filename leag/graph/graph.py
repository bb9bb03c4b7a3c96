"""The graph as plain data."""

import json
from dataclasses import dataclass, field
from typing import NamedTuple

JSON_VERSION = 1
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
class Graph:
    """An eAG. Documents with the same content give equal graphs, whatever their colours and spelling.

    `grafts` is for drawing alone: the colour of the graft that each edge is in, or "". It may be empty.
    """

    chronologies: dict[str, str]
    root: int
    leaf: int
    nodes: list[Node]
    edges: list[Edge]
    grafts: list[str] = field(default_factory=list, compare=False, repr=False)

    def to_json(self) -> str:
        """The graph as JSON, with one chronology, node or edge to a line."""
        text = json.JSONEncoder(ensure_ascii=False).encode
        chronologies = [f"{text(name)}: {text(body)}" for name, body in self.chronologies.items()]
        nodes = [
            f'{{"chronology": "{chronology}", "ref": {ref}' + ("}" if id is None else f', "id": {text(id)}}}')
            for chronology, ref, id in self.nodes
        ]
        labels = {label: text(label) for label in {edge.label for edge in self.edges}}
        edges = [f'{{"from": {a}, "to": {b}, "label": {labels[label]}}}' for a, b, label in self.edges]

        def block(lines: list[str]) -> str:
            return "\n  " + ",\n  ".join(lines) + "\n " if lines else ""

        return (
            f'{{"version": {JSON_VERSION},\n "chronologies": {{{block(chronologies)}}},\n'
            f' "root": {self.root}, "leaf": {self.leaf},\n'
            f' "nodes": [{block(nodes)}],\n "edges": [{block(edges)}]}}\n'
        )

    def to_dot(self) -> str:
        """The graph in Graphviz's language."""
        from leag.graph.dot import to_dot

        return to_dot(self)

    def to_svg(self) -> str:
        """The graph as Graphviz draws it. Raises RuntimeError if that is not installed, or fails."""
        from leag.graph.svg import draw

        return draw(self.to_dot())
