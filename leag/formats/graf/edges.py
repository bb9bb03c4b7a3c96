"""What the reader and the writer agree on about edges: their file, their order, and which go unsaid.

An entity has edges to the tokens that it covers. If its file's rule is `over = tok`, LeAG does not show them:

    <edge from="ne-n0" to="tok-n4"/>        [place#ne, @ne = 0}Port Louis{place#ne]
    <edge from="ne-n0" to="tok-n5"/>
"""

from collections.abc import Iterable, Iterator
from typing import Any

from leag.formats.graf.anchors import Stretches
from leag.formats.graf.features import features_of
from leag.formats.graf.records import Edge, File, Graph, Node


def file_by_rules(source: File, to: File) -> File | None:
    """The file for an edge between nodes of two files, if the rules of either name one."""
    if source is to or to.key == source.rules.over or to.key in source.rules.edges_to.split():
        return source
    return to if source.key in to.rules.edges_from.split() else None


def is_covering(edge: Edge) -> bool:
    """Whether an edge is a plain one from a node to one of the tokens that its file is `over`."""
    if edge.own or edge.extra:
        return False
    file, to = edge.file, edge.to
    return to.file.key == file.rules.over and to.is_anchored and edge.source.file is file


class Tokens:
    """The nodes of a file of tokens, of which a node has edges to those that it covers."""

    def __init__(self, file: File | None) -> None:
        self._stretches = Stretches(
            [node for node in file.nodes.values() if node.is_anchored] if file else ()
        )

    def under(self, node: Node) -> Iterable[Node]:
        """The tokens that a node has edges to by the rule `over`.

        A node with no children has edges to all that it covers. A father has none, unless its name is in the
        rule `gaps`: then it has edges to the tokens that no descendant has.
        """
        pending = wide_children(node)
        if not pending:
            return self._stretches.within(node.start, node.end)
        gaps = node.file.rules.gaps.split()
        if node.name not in gaps:
            return []
        covering = []
        while pending:
            inner = pending.pop()
            children = [] if inner.name in gaps else wide_children(inner)
            if children:
                pending += children
            else:
                covering.append(inner)
        return self.between(node, covering)

    def between(self, node: Node, inner: list[Node]) -> Iterator[Node]:
        """The tokens under a node that lie outside all the `inner` nodes."""
        done = node.start
        for start, end in sorted((one.start, one.end) for one in inner):
            yield from self._stretches.within(done, start)
            done = max(done, end)
        yield from self._stretches.within(done, node.end)


def tokens_of(graph: Graph) -> dict[File, Tokens]:
    """The tokens of each file that has the rule `over`."""
    keys = {file: file.rules.over for file in graph.files.values() if file.rules.over}
    tokens = {key: Tokens(graph.files.get(key)) for key in set(keys.values())}
    return {file: tokens[key] for file, key in keys.items()}


def wide_children(node: Node) -> list[Node]:
    """The children that cover some text."""
    return [child for child in node.children if child.is_placed and child.end > child.start]


def by_file(edges: list[Edge]) -> list[list[Edge]]:
    """A node's edges, grouped by file. Only a group of several has an order, so the others are left out."""
    groups: dict[File, list[Edge]] = {}
    for edge in edges:
        groups.setdefault(edge.file, []).append(edge)
    return [group for group in groups.values() if len(group) > 1]


def _text_key(edge: Edge) -> tuple[Any, ...]:
    """Orders edges by where they end. Edges that end at one node go by what their annotations say."""
    to = edge.to
    if not edge.own:
        return to.start, to.end, len(to.id), to.id, edge.extra, ()
    said = sorted((one.label, features_of(one), one.space or "", one.extra) for one in edge.annotations)
    return to.start, to.end, len(to.id), to.id, edge.extra, tuple(said)


def in_text_order(edges: list[Edge]) -> list[Edge]:
    return sorted(edges, key=_text_key)


def in_order(in_text: list[Edge], order: str) -> list[Edge]:
    """Rearrange edges from the text's order to the one that a file's rule `order` names."""
    if order == "id":
        return sorted(in_text, key=lambda edge: edge.to.id)
    if order == "reverse-id":
        return sorted(in_text, key=lambda edge: (len(edge.to.id), edge.to.id), reverse=True)
    return in_text[::-1] if order == "reverse" else in_text
