"""What the converters have in common: XML in and out, hints, options and warnings.

`xml` parses and writes, with the help of `entities`, and `xml_tree` keeps foreign XML as comments. `hints`
has the diff and the patch between two documents, and `hint_reader` the rule for hints that are damaged or
unknown. `options`, `outline`, `pruning` and `recognition` are the types in which a `Format` answers.
"""
