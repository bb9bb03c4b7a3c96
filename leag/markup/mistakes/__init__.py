"""Explains what is wrong with tags and tables: one diagnostic for each slip, with its fix.

The reader tells `recovery` of whatever does not fit, and goes on. At the end of a body, `pairing` explains
the tags that were left without a partner, and `overlaps` and `ids` what is wrong among the sound ones.
`safety` says which fixes may be applied unasked. The other modules each know one kind of slip. A slip within
one tag is explained by `leag.syntax`.
"""
