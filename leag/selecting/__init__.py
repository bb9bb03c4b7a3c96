"""Picks annotations by their names and places: for tables, and for parts of a document.

For `leag table` and `leag.select`: `hits` lists the annotations, `selection` filters them, and `rows` and
`tables` write them. For `--only` and `--without`: `subsets` runs `pruning`, `top_tiers` and `removal`.
"""
