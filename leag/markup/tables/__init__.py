"""Tables in a document: what `syntax.tables` cannot tell without the tags round them.

Reading, `stretches` finds the text that each table describes, `mistakes` explains the cells that are not in
it, and `consequences` leaves one diagnostic for each mistake. The package `write` makes tables.
"""
