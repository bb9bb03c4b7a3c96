"""From a TEI file to a document. `reader` runs the stages:

1. `parse` has `convert` make nodes of the XML, and takes leag's own `standOff` with the hints out of them.
2. `interpret` makes a document of the nodes. The writer runs it too, to learn what needs a hint.
   - `measure` decides which nodes are comments, and makes the texts.
   - `spelling` gives each node its name and attributes in LeAG.
   - `links` finds the links, and `chains` and `spans` the `wholes`: the elements that TEI has in pieces.
   - `build` makes the members.
3. The shared `hints.patch` changes that document as the hints say.
"""
