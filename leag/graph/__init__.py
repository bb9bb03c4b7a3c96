"""The extended annotation graph (eAG) of a document, and its JSON, DOT and SVG forms."""

from leag.graph.build import build_graph
from leag.graph.graph import Edge, Graph, Node

__all__ = ["Edge", "Graph", "Node", "build_graph"]
