"""The graph as scripts get it, with the forms in which it can be written."""

import json
from dataclasses import dataclass

from leag.graph.parts import GraphParts

JSON_VERSION = 1


@dataclass(frozen=True, slots=True)
class Graph(GraphParts):
    """An eAG. Documents with the same content give equal graphs, whatever their colours and spelling."""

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
