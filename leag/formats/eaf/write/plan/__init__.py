"""Decides which annotation stands for each part of a document, on which tier and at which times.

`planner` walks the document and makes a `planned` annotation for each member and attribute. It asks
`choose_tier` for a tier from the `tier_table`, and that asks `assign_times` whether the tier has room.
"""
