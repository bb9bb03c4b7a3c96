"""Which edges are inclusion, and so which stretch of the text each node covers."""

from collections import Counter
from collections.abc import Sequence
from itertools import islice

from leag.base.runtime import MAX_DEPTH
from leag.formats.graf.edges import Tokens, declared_file, is_covering, wide_children
from leag.formats.graf.records import Edge, File, Graph, Node

_DEEPEST = MAX_DEPTH - 2
"""Leaves room for a link, and a second annotation in it."""


def anchor_nodes(nodes: list[Node]) -> None:
    for node in nodes:
        if len(node.regions) == 1:
            region = node.regions[0]
            if region and region.is_anchored:
                node.start, node.end = region.start, region.end
                node.is_anchored = node.is_placed = True
        elif node.regions and (found := [one for one in node.regions if one and one.is_anchored]):
            node.start, node.end = min(one.start for one in found), max(one.end for one in found)
            node.is_anchored = node.is_placed = True


def learn_edges(files: list[File]) -> None:
    """Tokens are the leaves of a file that takes nearly each of them once. Other files lie `over` them."""
    claimed = set()
    for file in files:
        crossing = [edge for edge in file.edges if edge.source.file is not edge.to.file]
        outgoing = [edge for edge in crossing if edge.source.file is file and edge.to.file.rules.is_declared]
        plain = [edge.to for edge in outgoing if edge.to.is_anchored and not edge.own]
        for below, count in Counter(node.file for node in plain).most_common(1):
            distinct = len({node for node in plain if node.file is below})
            if below not in claimed and distinct >= 0.9 * len(below.nodes) and count <= 1.05 * distinct:
                claimed.add(below)
            else:
                file.rules.over = below.key
        file.rules.edges_to = " ".join(sorted({edge.to.file.key for edge in outgoing} - {file.rules.over}))
        sources = {edge.source.file for edge in crossing if edge.to.file is file}
        file.rules.edges_from = " ".join(sorted(one.key for one in sources if one.rules.is_declared))


def is_at_home(edge: Edge) -> bool:
    """Whether the writer would put an edge in the file that it is in."""
    return edge.file is declared_file(edge.source.file, edge.to.file) or not edge.file.rules.is_declared


def _constituent_edges(graph: Graph) -> set[Edge]:
    """The edges that could be inclusion. A father in a node's own file goes before one in another."""
    inside: list[Edge] = []
    across: list[Edge] = []
    for file in graph.files.values():
        for edge in file.edges:
            source, to = edge.source, edge.to
            if edge.own or edge.extra or source is to or to is graph.hub or source is graph.hub:
                continue
            both = source.is_anchored and to.is_anchored
            if both and not (source.start <= to.start and to.end <= source.end):
                continue
            if source.file is file is to.file:
                inside.append(edge)
            elif not is_covering(edge) and is_at_home(edge):
                across.append(edge)
    housed = {edge.to for edge in inside}
    return {*inside, *(edge for edge in across if edge.to not in housed)}


def choose_fathers(graph: Graph, nodes: list[Node]) -> list[Node]:
    """Give each node its shallowest father, and return the nodes with fathers before children.

    So a moved constituent stays in its tree, and the edge from its trace becomes a link.
    """
    candidates = _constituent_edges(graph)
    wanted = {edge.to for edge in candidates}
    ordered: list[Node] = []

    def descend(level: list[Node]) -> None:
        for node in level:
            node.father = graph.hub
        depth = 1
        while level:
            ordered.extend(level)
            below: list[Node] = []
            for node in level if depth < _DEEPEST else ():
                first = len(below)
                for edge in node.edges:
                    if edge.to.father is None and edge in candidates:
                        edge.to.father, edge.is_derived = node, True
                        if edge.to.file is not node.file and not (
                            edge.file is node.file and node.file.rules.is_declared
                        ):
                            edge.to.layer = edge.to.file.key
                        below.append(edge.to)
                if len(below) > first:
                    node.children = below[first:]
            level, depth = below, depth + 1

    descend([node for node in nodes if node not in wanted])
    for node in nodes if len(ordered) < len(nodes) else ():
        if node.father is None:
            descend([node])
    return ordered


def constituents(node: Node, children: Sequence[Node]) -> list[Node]:
    """The nodes whose places make up that of a node with no region on the text."""
    found = [child for child in children if child.is_placed]
    if node.file.rules.over:
        found += [edge.to for edge in node.edges if is_covering(edge)]
    return found


def spread(graph: Graph, ordered: list[Node]) -> None:
    """Give spans to fathers, and part them from children that they cannot hold."""
    for node in reversed(ordered):
        if not node.edges:
            continue
        if not node.is_anchored and (parts := constituents(node, node.children)):
            node.start, node.end = min(part.start for part in parts), max(part.end for part in parts)
            node.is_placed = True
        start, end = node.start, node.end
        if (node.is_anchored or start == end) and (
            outside := {
                child
                for child in node.children
                if child.is_placed and (start == end or child.start < start or child.end > end)
            }
        ):
            node.children = [child for child in node.children if child not in outside]
            for edge in node.edges:
                if edge.to in outside:
                    edge.to.father, edge.is_derived = graph.hub, False


def _learn_gaps(file: File, tokens: Tokens, covering: dict[Node, list[Edge]]) -> None:
    """Which fathers have edges to the tokens outside their children, as FrameNet's sentences do."""
    votes: Counter[str] = Counter()
    for node, edges in covering.items():
        if node.children and (children := wide_children(node)):
            votes[node.name] += 1 if edges else -any(tokens.between(node, children))
    file.rules.gaps = " ".join(sorted(name for name in votes if votes[name] > 0 and name.split() == [name]))


def derive_coverage(file: File, tokens: Tokens, *, learn: bool) -> set[Node]:
    """Mark the edges that places imply. Returns the nodes whose edges to tokens are not the implied ones."""
    elements = [node for node in file.nodes.values() if node.is_placed and node.end > node.start]
    covering = {node: [edge for edge in node.edges if is_covering(edge)] for node in elements}
    if learn:
        _learn_gaps(file, tokens, covering)
    irregular = set()
    for node, edges in covering.items():
        implied = list(islice(tokens.under(node), len(edges) + 1))
        if len(implied) == len(edges) and set(implied) == {edge.to for edge in edges}:
            for edge in edges:
                edge.is_derived = True
        elif implied and not edges:
            irregular.add(node)
    return irregular
