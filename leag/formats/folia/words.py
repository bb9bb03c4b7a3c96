"""The words that spans can cite by covering them."""

from bisect import bisect_left, bisect_right

from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT, Node

HOLD_SPANS = frozenset(tag for tag in v.HOLDS if "entities" in v.HOLDS[tag]) - v.SUBTOKENS - {"w", "hiddenw"}
"""The elements whose layers can cite the words in them. A layer in a word is for its morphemes."""
_HOLD_DEPENDENCIES = HOLD_SPANS - v.words("part quote ref")


class Words:
    """The `w` elements over one text, in order."""

    def __init__(self, top: Node) -> None:
        self.nodes: list[Node] = []
        self._collect(top)
        self.ranks = {node: rank for rank, node in enumerate(self.nodes)}
        self._starts = [node.start for node in self.nodes]
        self._ends = [node.end for node in self.nodes]

    def _collect(self, node: Node) -> None:
        children = node.tokens if node.is_leaf else node.children
        for child in children:
            if child.at == IN_TEXT and child.tag == "w":
                self.nodes.append(child)
            elif child.at == IN_TEXT and child.tag in v.RUNNING:
                self._collect(child)

    def between(self, start: int, end: int) -> list[Node]:
        return self.nodes[bisect_left(self._starts, start) : bisect_right(self._ends, end)]

    def count(self, start: int, end: int) -> int:
        return bisect_right(self._ends, end) - bisect_left(self._starts, start)

    def bound(self, start: int, end: int) -> bool:
        """Whether a word starts at `start`, and one ends at `end`."""
        return _has(self._starts, start) and _has(self._ends, end)

    def uncovered(self, span: Node, inner: list[Node]) -> list[Node]:
        """The words that a span cites unless it says otherwise: those that no span inside it covers."""
        if "wref" not in v.HOLDS[span.tag]:
            return []
        if not inner:
            return self.between(span.start, span.end)
        found, done = [], span.start
        for start, end in sorted((child.start, child.end) for child in inner):
            if start > done:
                found += self.between(done, start)
            done = max(done, end)
        return found + self.between(done, span.end) if done < span.end else found


def _has(ascending: list[int], position: int) -> bool:
    index = bisect_left(ascending, position)
    return index < len(ascending) and ascending[index] == position


def text_of(word: Node) -> str:
    assert word.body is not None
    return word.body.text[word.start : word.end]


def common_container(word: Node, start: int, end: int) -> Node | None:
    """Where the layer of a dependency stands: in the nearest sentence or larger unit round all its words."""
    node = word.parent
    while node is not None and node.body is word.body:
        if node.start <= start and end <= node.end and node.tag in _HOLD_DEPENDENCIES:
            return node
        node = node.parent
    return None
