"""Checks a long document by reading an abridged copy of it, with the same reader, linter and validator.

A *block* is a stretch of source that closes all it opens and in which nothing is wrong. Blocks that follow
each other, a *run*, have the same elements open round them. After an edit most blocks of each run are left
out. The *witnesses* stay: between them they have every *feature* of the run, which is a tag with what it
was found to mean. If the witnesses still mean the same and still have nothing wrong, so do the others.
"""
