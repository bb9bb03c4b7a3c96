"""A SeAG as a plain graph, and simulation between graphs given as JSON."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from leag.base.diagnostics import Diagnostic
from leag.base.json_text import parse_json
from leag.graph import Edge, Graph
from leag.graph.dot import quoted_label
from leag.graph.graph import JSON_VERSION
from leag.model.document import Document
from leag.schema.graphs.epsilon import DocumentSimulation
from leag.schema.graphs.expansion import expanded_graph
from leag.schema.graphs.simulation import Simulation, simulate_edges

_LONGEST_VALUE = 40


@dataclass(frozen=True, slots=True)
class SchemaGraph:
    """A SeAG as a graph, whose nodes are the numbers below `size`.

    `values` shows the conditions on some edges, by their index. Simulation between graphs ignores them.
    """

    size: int
    root: int
    leaf: int
    edges: list[Edge]
    values: dict[int, str] = field(default_factory=dict)

    @property
    def warnings(self) -> list[Diagnostic]:
        """A plain graph has no source to warn about."""
        return []

    @classmethod
    def from_json(cls, data: str | bytes | Mapping[str, Any]) -> Self:
        """Read JSON text, or what `json.load` makes of it. Raises ValueError if it is no graph."""
        graph = parse_json(data) if isinstance(data, str | bytes) else data
        if not isinstance(graph, Mapping):
            raise ValueError('a graph is a JSON object with "root", "leaf", "nodes" and "edges"')
        if graph.get("version", JSON_VERSION) != JSON_VERSION:
            raise ValueError(
                f"the graph has version {graph['version']!r}, and leag reads version {JSON_VERSION}"
            )
        for key in ("nodes", "edges"):
            if not isinstance(graph.get(key), list):
                raise ValueError(f'a graph needs a list "{key}"')
        size = len(graph["nodes"])

        def node(record: Mapping[str, Any], key: str, owner: str) -> int:
            number = record.get(key)
            if type(number) is not int or not 0 <= number < size:
                found = f"is {json.dumps(number, default=repr)}" if key in record else "is missing"
                raise ValueError(
                    f'"{key}" of {owner} {found}; it must be the index of one of the {size} nodes'
                )
            return number

        edges, values = [], {}
        for index, edge in enumerate(graph["edges"]):
            if not isinstance(edge, Mapping) or not isinstance(edge.get("label", 0), str | None):
                raise ValueError(f'edge {index} needs "from", "to", and a "label" that is a string or null')
            edges.append(
                Edge(node(edge, "from", f"edge {index}"), node(edge, "to", f"edge {index}"), edge["label"])
            )
            if isinstance(value := edge.get("value"), str):
                values[index] = value
        return cls(size, node(graph, "root", "the graph"), node(graph, "leaf", "the graph"), edges, values)

    def check(self, document: Document) -> list[Diagnostic]:
        """Where the simulation of a document fails, if it does. The graph's ε edges are taken as needed."""
        return DocumentSimulation(self, document).diagnostics()

    def minimal_graph(self, document: Document) -> Graph:
        """The document's eAG with the ε edges of this graph's path. Raises LeagError if it has none."""
        return expanded_graph(DocumentSimulation(self, document))

    def to_json(self) -> str:
        """The graph as JSON, with one edge to a line."""
        records: list[dict[str, object]] = [
            {"from": a, "to": b, "label": label} for a, b, label in self.edges
        ]
        for index, value in self.values.items():
            records[index]["value"] = value
        edges = ",".join(f"\n  {json.dumps(record, ensure_ascii=False)}" for record in records)
        return (
            f'{{"version": {JSON_VERSION},\n "root": {self.root}, "leaf": {self.leaf},\n'
            f' "nodes": [{", ".join(["{}"] * self.size)}],\n "edges": [{edges}\n ]}}\n'
        )

    def to_dot(self) -> str:
        """The graph in Graphviz's language."""
        lines = [
            "digraph SeAG {",
            "  rankdir=LR;",
            '  node [shape=circle, label="", width=0.15];',
            '  edge [fontname="sans-serif", fontsize=10];',
            *(f"  n{node} [shape=doublecircle];" for node in sorted({self.root, self.leaf})),
        ]
        for index, (source, target, label) in enumerate(self.edges):
            value = self.values.get(index, "")
            if len(value) > _LONGEST_VALUE:
                value = value[: _LONGEST_VALUE - 1] + "…"
            text = quoted_label("ε" if label is None else label, value)
            lines.append(f"  n{source} -> n{target} [label={text}{_dot_style(label)}];")
        return "\n".join([*lines, "}", ""])

    def to_svg(self) -> str:
        """The graph as Graphviz draws it. Raises RuntimeError if that is not installed, or fails."""
        from leag.graph.svg import draw

        return draw(self.to_dot())


def _dot_style(label: str | None) -> str:
    if label is None:
        return ", style=dotted"
    if label.endswith((":LinkTo", ":LinkTo:Out")):
        return ", style=dashed, constraint=false"
    return ""


def simulate(
    graph: Graph | str | bytes | Mapping[str, Any], schema: SchemaGraph | str | bytes | Mapping[str, Any]
) -> Simulation:
    """The rooted simulation of an eAG by a SeAG, as the paper defines it: ε is a label like any other.

    Either may be given as JSON. Raises ValueError if that is not a graph.
    """
    seag = schema if isinstance(schema, SchemaGraph) else SchemaGraph.from_json(schema)
    eag = graph if isinstance(graph, Graph) else SchemaGraph.from_json(graph)
    size = len(eag.nodes) if isinstance(eag, Graph) else eag.size
    return simulate_edges(size, eag.root, eag.edges, seag.root, seag.edges)
