"""TEI P5, in both directions. docs/reference/tei.md describes the mapping.

`read` and `write` list their stages. The writer hands its nodes to the reader's own code, and the shared
`hints` store what that does not give back. So an imported file goes back with nothing added.

`declaration`, `options` and `roles` are what the rest of leag knows of the format. Both directions share:

    vocabulary, grammar   which elements and attributes may stand where, by TEI or by the imported file
    nodes, index          a file as a light tree, and its ids and pointers
    skeleton              which part of a file is the document, and which the header
    layout, word_breaks   which white space is text
    fitting               where the fragments or the ends of an element go that does not fit the tree
    joining               which fragments make one element
    timeline              times, and the `when` elements that stand for them
    hints                 TEI's own fields, and the keys of nodes
"""
