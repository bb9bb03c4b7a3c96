"""A short cut through plain sentences, for a caller who wants the document alone.

Most of a tagged corpus is elements that hold only text and *leaves*: children that have none of their own,
and that no other tag can name or close.

    [s}[w in s, pos = N}Gulls{w] [w in s, pos = V}cry{w].{s]

Leaves need no tokens and no bindings, which take two thirds of the time of reading them. `in_tags` and
`in_rows` read the two ways of writing them, with the `patterns` that they share. `finder` makes sure that no
tag round their father could mean one of them. Whatever is in doubt is left to the scanner.
"""
