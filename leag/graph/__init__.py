"""The extended annotation graph (eAG) of a document, and its JSON, DOT and SVG forms."""

from leag.graph.build import build_graph
from leag.graph.graph import Graph
from leag.graph.parts import Edge, Node

__all__ = ["Edge", "Graph", "Node", "build_graph"]
