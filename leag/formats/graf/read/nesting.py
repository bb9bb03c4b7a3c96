"""Which edges are inclusion, and so which stretch of the text each node covers.

    <a label="NP" ref="n1"/>
    <edge from="n1" to="t4"/>       [NP}[tok in NP}Port{tok] [tok in NP}Louis{tok]{NP]
    <edge from="n1" to="t5"/>

A node with no region of its own covers what its children cover. A node gets one father, and any other edge to
it becomes a link.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import islice

from leag.base.runtime import MAX_DEPTH
from leag.formats.graf.edges import Tokens, file_by_rules, is_covering, wide_children
from leag.formats.graf.records import Edge, File, Graph, Node

_DEEPEST = MAX_DEPTH - 2
"""Leaves room for a link, and a second annotation in it."""


def anchor_nodes(nodes: list[Node]) -> None:
    """Put each node over its regions on the text, from the first to the last."""
    for node in nodes:
        if len(node.regions) == 1:
            region = node.regions[0]
            if region and region.is_anchored:
                node.start, node.end = region.start, region.end
                node.is_anchored = node.is_placed = True
        elif node.regions and (found := [one for one in node.regions if one and one.is_anchored]):
            node.start, node.end = min(one.start for one in found), max(one.end for one in found)
            node.is_anchored = node.is_placed = True


def is_at_home(edge: Edge) -> bool:
    """Whether the writer would put an edge in the file that it is in."""
    return edge.file is file_by_rules(edge.source.file, edge.to.file) or not edge.file.rules.is_declared


def _may_be_inclusion(edge: Edge, graph: Graph) -> bool:
    """Whether an edge is plain, and its source could hold its end."""
    source, to = edge.source, edge.to
    if edge.own or edge.extra or source is to or to is graph.document_node or source is graph.document_node:
        return False
    if source.is_anchored and to.is_anchored:
        return source.start <= to.start and to.end <= source.end
    return True


def _constituent_edges(graph: Graph) -> set[Edge]:
    """The edges that could be inclusion. A father in a node's own file goes before one in another."""
    inside: list[Edge] = []
    across: list[Edge] = []
    for file in graph.files.values():
        for edge in file.edges:
            if not _may_be_inclusion(edge, graph):
                continue
            if edge.source.file is file is edge.to.file:
                inside.append(edge)
            elif not is_covering(edge) and is_at_home(edge):
                across.append(edge)
    with_father_inside = {edge.to for edge in inside}
    return {*inside, *(edge for edge in across if edge.to not in with_father_inside)}


def choose_fathers(graph: Graph, nodes: list[Node]) -> list[Node]:
    """Give each node its shallowest father, and return the nodes with fathers before children.

    So a moved constituent stays in its tree, and the edge from its trace becomes a link.
    """
    candidates = _constituent_edges(graph)
    wanted = {edge.to for edge in candidates}
    ordered: list[Node] = []

    def descend(level: list[Node]) -> None:
        for node in level:
            node.father = graph.document_node
        for _ in range(_DEEPEST - 1):
            ordered.extend(level)
            level = [child for node in level if node.edges for child in _take_children(node, candidates)]
            if not level:
                break
        ordered.extend(level)

    descend([node for node in nodes if node not in wanted])
    if len(ordered) < len(nodes):
        # What is left lies on a cycle, or too deep. The first such node starts a tree of its own.
        for node in nodes:
            if node.father is None:
                descend([node])
    return ordered


def _take_children(node: Node, candidates: set[Edge]) -> list[Node]:
    """Make a node the father of those that its `candidates` lead to and that have none yet."""
    children = []
    for edge in node.edges:
        child = edge.to
        if child.father is None and edge in candidates:
            child.father, edge.is_derived = node, True
            # A tree's tokens are in its layer. Other children from another file are a graft in its colour.
            is_in_fathers_layer = edge.file is node.file and node.file.rules.is_declared
            if child.file is not node.file and not is_in_fathers_layer:
                child.layer = child.file.key
            children.append(child)
    if children:
        node.children = children
    return children


def constituents(node: Node, children: Sequence[Node]) -> list[Node]:
    """The nodes whose places make up that of a node with no region on the text."""
    found = [child for child in children if child.is_placed]
    if node.file.rules.over:
        found += [edge.to for edge in node.edges if is_covering(edge)]
    return found


def span_fathers(graph: Graph, ordered: list[Node]) -> None:
    """Put each father that has no region over its constituents. `ordered` has fathers before children."""
    for node in reversed(ordered):
        if not node.edges:
            continue
        if not node.is_anchored and (parts := constituents(node, node.children)):
            node.start, node.end = min(part.start for part in parts), max(part.end for part in parts)
            node.is_placed = True
        if node.is_anchored or node.start == node.end:
            _release_children_outside(graph, node)


def _release_children_outside(graph: Graph, node: Node) -> None:
    """Children on text that their father does not cover go to the top, and the edges to them become links."""
    start, end = node.start, node.end
    outside = {
        child
        for child in node.children
        if child.is_placed and (start == end or child.start < start or child.end > end)
    }
    if outside:
        node.children = [child for child in node.children if child not in outside]
        for edge in node.edges:
            if edge.to in outside:
                edge.to.father, edge.is_derived = graph.document_node, False


def _infer_gaps(file: File, tokens: Tokens, covering: dict[Node, list[Edge]]) -> None:
    """Find the rule `gaps`: the fathers with edges to tokens outside their children, as in FrameNet."""
    votes: Counter[str] = Counter()
    for node, edges in covering.items():
        if node.children and (children := wide_children(node)):
            if edges:
                votes[node.name] += 1
            elif any(tokens.between(node, children)):
                votes[node.name] -= 1
    file.rules.gaps = " ".join(sorted(name for name in votes if votes[name] > 0 and name.split() == [name]))


def derive_coverage(file: File, tokens: Tokens, *, infer: bool) -> set[Node]:
    """Mark the edges to tokens that follow from a node's place, and so need no link.

    Returns the nodes that cover tokens and have no edge to any.
    """
    elements = [node for node in file.nodes.values() if node.is_placed and node.end > node.start]
    covering = {node: [edge for edge in node.edges if is_covering(edge)] for node in elements}
    if infer:
        _infer_gaps(file, tokens, covering)
    irregular = set()
    for node, edges in covering.items():
        implied = list(islice(tokens.under(node), len(edges) + 1))
        if len(implied) == len(edges) and set(implied) == {edge.to for edge in edges}:
            for edge in edges:
                edge.is_derived = True
        elif implied and not edges:
            irregular.add(node)
    return irregular
