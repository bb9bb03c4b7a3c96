"""What `chains` and `spans` find: an element that TEI has in pieces, since it overlaps the tree."""

from typing import NamedTuple

from leag.formats.tei.nodes import Node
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
