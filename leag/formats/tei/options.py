"""The options of the TEI writer."""

from leag.formats.shared.options import Flag, Word

STANDOFF = Flag("standoff", "write what overlaps the tree as spans between anchors, not in fragments.")
TREE = Word("tree", "make the layers of this colour the XML tree, in place of the uncoloured ones.", "COLOUR")
