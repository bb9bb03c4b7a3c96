"""The extended annotation graph (eAG) of a document, and its JSON, DOT and SVG forms.

parts   nodes and edges as plain data
build   makes the graph of a document
graph   the class `Graph` that scripts get, with its JSON
dot     the graph in Graphviz's language
svg     has Graphviz draw that
"""

from leag.graph.build import build_graph
from leag.graph.graph import Graph
from leag.graph.parts import Edge, Node

__all__ = ["Edge", "Graph", "Node", "build_graph"]
