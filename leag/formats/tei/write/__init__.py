"""From a document to a TEI file. `writer` runs the stages:

1. `header` finds the document's header, or supplies one.
2. `tree` makes a node of each member of the uncoloured layers. `names` chooses its element, `attributes`
   spells its attributes, and `wrapping` adds the elements that TEI needs round it. The `plan` keeps track.
3. `grafts` fits the other members in, as `chains` or `spans`, and `links` writes the links.
   What has no place among the text goes into leag's own `standoff`.
4. `spacing` gives the nodes their text and their indentation.
5. The reader's `interpret` reads the nodes, but for those that are `settled`. `match` pairs its members
   with the document's, and the shared `hints.diff` stores the differences. If a hint cannot mend one, the
   writer tries again in a plainer way.
6. `warnings` tells what could not be written as it was meant, and `serialise` makes the XML.
"""
