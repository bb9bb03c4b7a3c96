"""Decides which annotation stands for each part of a document, on which tier and at which times.

`planner` walks the document and makes a `planned` annotation for each member and attribute. It asks
`choose_tier` for a tier from the `tier_table`, and that asks `assign_times` whether the tier has room.

    layout          what the planner is told about a document that `by_role` has rearranged
    attributes      sorts a holder's attributes into the annotation's own and those for tiers
    default_times   times for annotations that state none
    fill_gaps       makes annotations that follow each other add up to a text
    tier_ids        ids for the tiers that were made
"""
