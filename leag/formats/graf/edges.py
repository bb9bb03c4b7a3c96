"""What the reader and the writer agree on about edges: their file, their order, and which go unsaid."""

from collections.abc import Iterable
from typing import Any

from leag.formats.graf.anchors import Stretches
from leag.formats.graf.features import features_of
from leag.formats.graf.records import Edge, File, Graph, Node


def declared_file(source: File, to: File) -> File | None:
    """The file for an edge between nodes of these two, if their rules name one."""
    if source is to or to.key == source.rules.over or to.key in source.rules.edges_to.split():
        return source
    return to if source.key in to.rules.edges_from.split() else None


def is_covering(edge: Edge) -> bool:
    """Whether an edge goes from a node to one of the tokens that its file is `over`."""
    file = edge.file
    is_plain = not (edge.annotations or edge.extra)
    return (
        edge.to.file.key == file.rules.over and edge.source.file is file and edge.to.is_anchored and is_plain
    )


class Tokens:
    """The nodes that an element's place on the text implies edges to."""

    def __init__(self, graph: Graph, file: File) -> None:
        below = graph.files.get(file.rules.over)
        self._stretches = Stretches(
            node for node in (below.nodes.values() if below else ()) if node.is_anchored
        )
        self._covers_gaps = bool(file.rules.gaps)
        self._whole = file.rules.whole.split()

    def under(self, node: Node, label: str, children: Iterable[Node]) -> list[Node]:
        if label in self._whole:
            return self._stretches.within(node.start, node.end)
        spans = sorted((child.start, child.end) for child in children if child.end > child.start)
        if spans and not self._covers_gaps:
            return []
        found: list[Node] = []
        done = node.start
        for start, end in spans:
            found += self._stretches.within(done, start)
            done = max(done, end)
        return found + self._stretches.within(done, node.end)


def by_file(edges: list[Edge]) -> list[list[Edge]]:
    """The edges of one node that have an order: several in one file."""
    groups: dict[File, list[Edge]] = {}
    for edge in edges:
        groups.setdefault(edge.file, []).append(edge)
    return [group for group in groups.values() if len(group) > 1]


def _text_key(edge: Edge) -> tuple[Any, ...]:
    to = edge.to
    if not edge.annotations:
        return to.start, to.end, len(to.id), to.id, edge.extra, ()
    said = sorted((one.label, features_of(one), one.space or "", one.extra) for one in edge.annotations)
    return to.start, to.end, len(to.id), to.id, edge.extra, tuple(said)


def in_text_order(edges: list[Edge]) -> list[Edge]:
    return sorted(edges, key=_text_key)


def in_order(in_text: list[Edge], order: str) -> list[Edge]:
    """Edges that are in the text's order, in that of a file's rule."""
    if order == "id":
        return sorted(in_text, key=lambda edge: edge.to.id)
    if order == "reverse-id":
        return sorted(in_text, key=lambda edge: (len(edge.to.id), edge.to.id), reverse=True)
    return in_text[::-1] if order == "reverse" else in_text
