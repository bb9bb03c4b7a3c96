"""The Format for Linguistic Annotation, in both directions. docs/reference/folia.md describes the mapping.

`read` and `write` list their stages. The writer hands what it has made to the reader's own code, and stores
a hint only where the result is not the document. So an imported file goes back with nothing added.

`declaration` is what the rest of leag knows of the format. Both directions share:

    vocabulary, keys    FoLiA's elements, and the LeAG names of its attributes
    names, roles        the names that leag.toml can map onto, and those that other formats understand
    nodes               a file as a light tree
    header              all of a file but its text, with its `metadata`, `conventions` and `prefixes`
    hints               what FoLiA has no place for
    words, ordering     the words that a span covers, and the order of siblings
    text                the rules for the text in a `<t>`

A file is *compiled* if leag wrote it from LeAG with no FoLiA header. It reads back with none.
"""
