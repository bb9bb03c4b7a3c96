"""The Format for Linguistic Annotation, in both directions. docs/folia.md describes the mapping.

Reading: `nodes` → `conventions` → `layout` → `assemble` → `patch`. Writing: `roles` → `plan` → `finish` →
`serialise`. The writer hands its nodes to the reader's own code, and `diff` records as `hints` only where
the result is not the document. So an imported file goes back with nothing added.

`asides` and `spelling` fit a compiled file to libfolia, and undo that. `additions` and `tokens` read what
other tools have since put in it.
"""
