"""The order of a node's children where no regions give it, as for morphemes and traces.

GrAF orders children by their edges. Release 0.1 went by their ids, and the files that it compiled rely on
that, with or without hints. The ids of the edges tell those files from all others:

    <edge xml:id="w1.e1" from="w1" to="m9"/>          as every release writes it: in the order of the ids
    <edge xml:id="w1.ordered1" from="w1" to="m9"/>    written only where that would be wrong: as they stand
    <edge xml:id="e9" from="w1" to="m9"/>             another tool's: as they stand
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby, pairwise
from string import digits

from leag.base.names import nfc
from leag.formats.graf.records import HINT_KEY, Edge, File, Graph, Node
from leag.formats.shared.xml import is_xml_id
from leag.model.fingerprints import insert_spelling
from leag.model.parts import Body, Comment

ORDERED = "ordered"
"""Stands before the number in the id of an edge whose place among its siblings counts."""
_NUMBER = re.compile(r"[0-9]+")


def by_id(nodes: Sequence[Node]) -> list[Node]:
    return sorted(nodes, key=lambda node: (len(node.id), node.id))


class ChildOrder:
    """Orders the children of each father. `from_edges` collects the groups that their edges have ordered."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.from_edges: list[list[Node]] = []
        self._shuffled: set[File] | None = None
        """The files whose edges stand in no meaningful order."""

    def groups(self, father: Node) -> list[list[Node]]:
        """The children of each layer that has some with no region, in their order."""
        layers: dict[str, list[Node]] = {}
        for child in father.children:
            layers.setdefault(child.layer, []).append(child)
        edges = {edge.to: edge for edge in father.edges if edge.is_derived}
        return [
            self._ordered(group, [edges[child] for child in group])
            for _, group in sorted(layers.items())
            if not all(child.is_placed for child in group)
        ]

    def _ordered(self, group: list[Node], edges: list[Edge]) -> list[Node]:
        """The children of one layer: as their edges stand where that means something, else by id."""
        if len(group) == 1:
            return group
        starts = [child.start for child in group if child.is_placed]
        if starts != sorted(starts):
            is_reversed = starts == sorted(starts, reverse=True)
            return group[::-1] if is_reversed else by_id(group)
        if self._have_an_order(edges):
            self.from_edges.append(group)
            return group
        return group if len(starts) > 1 else by_id(group)

    def _have_an_order(self, edges: list[Edge]) -> bool:
        """Whether the order in which these edges stand in their file is meant."""
        if any(_is_made_from(edge.id, edge.source.id, ORDERED) for edge in edges):
            return True
        is_compiled = HINT_KEY in self.graph.files or not all(edge.file.rules.is_declared for edge in edges)
        if is_compiled or any(map(_has_the_writer_s_ids, edges)):
            return False
        if self._shuffled is None:
            self._shuffled = _files_that_defy_the_text(self.graph)
            self._shuffled.update(filter(_is_sorted_as_text, self.graph.files.values()))
        return edges[0].file not in self._shuffled


def _is_made_from(xml_id: str, owner_id: str, word: str) -> bool:
    """Whether `Annotator.new_id` could have made this id."""
    stem = f"{owner_id}.{word}" if is_xml_id(owner_id) else word
    return xml_id.startswith(stem) and _NUMBER.fullmatch(xml_id, len(stem)) is not None


def _has_the_writer_s_ids(edge: Edge) -> bool:
    child = edge.to
    if child.own and not _is_made_from(child.own.id, child.id, "a"):
        return False
    return _is_made_from(edge.id, edge.source.id, "e")


def _is_sorted_as_text(file: File) -> bool:
    """Whether a file has its edges as graf-python leaves them, with `e10` before `e9`."""
    steps = list(pairwise(edge.id for edge in file.edges))
    rising = [(first, second) for first, second in steps if first < second]
    has_longer_first = any(_is_larger_number(first, second) for first, second in rising)
    return has_longer_first and len(rising) >= 0.9 * len(steps)


def _is_larger_number(first: str, second: str) -> bool:
    return len(first) > len(second) and first.rstrip(digits) == second.rstrip(digits)


def _files_that_defy_the_text(graph: Graph) -> set[File]:
    """The files whose edges to children are often out of the text's order, as in the trees of MASC."""
    fathers: Counter[File] = Counter()
    defiant: Counter[File] = Counter()
    for node in graph.nodes():
        starts: dict[File, list[int]] = {}
        for edge in node.edges:
            if edge.is_derived and edge.to.is_placed:
                starts.setdefault(edge.file, []).append(edge.to.start)
        for file, found in starts.items():
            if len(found) > 1:
                fathers[file] += 1
            if found != sorted(found):
                defiant[file] += 1
    return {file for file in fathers if 4 * defiant[file] > fathers[file]}


def chain_comments(group: list[Node]) -> None:
    """LeAG sorts the comments at one position by their spelling. IDs keep those that have another order."""
    for _, found in groupby(group, key=lambda node: (node.start, node.end, node.layer)):
        run = [node for node in found if node.kind == "comment"]
        if len(run) < 2 or run == sorted(run, key=_spelling):
            continue
        for node, following in pairwise(run):
            pattern = node.file.rules.nodes
            between = f"after@{node.file.key}.{pattern.shorten(node.id) if pattern else node.id}"
            start_id, _ = node.ids
            node.ids = (start_id, nfc(between))
            following.ids = (nfc(between), None)


def _spelling(node: Node) -> str:
    return insert_spelling(Comment(node.name, 0, Body(node.name, node.text + node.tail, node.pairs)))


def needs_ordered_edges(children: list[Node]) -> bool:
    """For the writer: whether the edges to one layer's children give an order that their ids do not."""
    if all(child.is_placed for child in children):
        return False
    places = [(child.start, child.end) for child in children]
    if places != sorted(places):
        return False
    members = [child.member.member for child in children]
    for first, second in pairwise(members):
        if first.end_id is not None and first.end_id == second.start_id:
            return True
    # Two children on the text show by themselves that the edges are in its order.
    if sum(child.is_placed for child in children) > 1:
        return False
    return places != [(child.start, child.end) for child in by_id(children)]
