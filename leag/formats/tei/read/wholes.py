"""What `chains` and `spans` find: an element that TEI has in pieces, since it overlaps the tree."""

from typing import NamedTuple

from leag.formats.tei import vocabulary as v
from leag.formats.tei.nodes import Form, Node
from leag.model.parts import Pairs

CHAIN_COLOUR, SPAN_COLOUR = "chain", "span"
GRAFT_COLOUR = "graft"
"""For what leag has written, so that it does not push an edition's own chains into other layers."""


class Whole(NamedTuple):
    """It goes into a graft over `father`. `node` is its first fragment, or its span."""

    node: Node
    father: Node
    colour: str
    name: str
    pairs: Pairs
    start: int
    end: int


class Fathers:
    """Finds the node over which a whole is grafted."""

    def __init__(self) -> None:
        self._holds_namesake: dict[Node, bool] = {}

    def of(self, first: Node, last: Node) -> Node:
        """The innermost member round two nodes, but no `div` that holds another, or the like.

        Inside a scene, `[l#chain in div}` could not mean the act. All in the act would need a colour.
        """
        above_last = set(last.ancestors())
        common = (node for node in first.ancestors() if node in above_last and node.form is not Form.NONE)
        return next(node for node in common if node.form is Form.COMMENT or not self._is_hidden(node))

    def _is_hidden(self, node: Node) -> bool:
        if node.name not in v.CONTAINERS:
            return False
        if node not in self._holds_namesake:
            self._holds_namesake[node] = any(child.name == node.name for child in node.children)
        return self._holds_namesake[node]
