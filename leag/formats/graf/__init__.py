"""GrAF, the stand-off format of ISO 24612, in both directions. docs/reference/graf.md describes the mapping.

Reading: `load_files` → `parse` → `resolve_ids` → `from_masc` → `interpret` → `hints` → `build`.
Writing: `plan` → `finish` → `diff` → `to_masc` → `serialise`.

The writer asks the reader's own `interpret` what it would make of the output, and `diff` gives hints only
where the document differs. So an imported document goes back with nothing added.

What both directions share:
    records       files, regions, nodes, edges and annotations, and what each is in LeAG
    rules         what is regular in a file, and the names of GrAF's bookkeeping
    header        the comment `graf`, which holds the headers and the rules
    listing       the list of files in a document header
    lookalikes    the names that the comment `graf` declares for `leag check`
    find_files    finds the file that a `loc` names
    primary       the primary text and its encoding
    anchors       regions as offsets or as times
    edges         the file and the order of edges, and those to tokens
    child_order   the order of children that have no regions
    features      feature structures as attributes
    defaults      what the writer makes anew, and the reader therefore leaves out
    masc          the names under which GrAF users look for words, tags and speakers
    hints         what GrAF has no place for

What the rest of leag asks of the format:
    declaration   the `Format` that the registry lists
    options       its options on the command line
    roles         which of GrAF's names play a role
    pruning       what `--only` and `--without` must know
"""
