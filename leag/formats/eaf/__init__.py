"""ELAN's annotation format, in both directions. docs/eaf.md describes the mapping.

The modules here serve both directions: `records` holds a file as tiers, annotations and time slots, `names`
says what its parts are called in LeAG, and `hints` lists what is stored beside them. `read` and `write` list
their stages.

The writer asks the reader's own `find_parents` and `conventions` what they would make of its output, and
stores a hint only where the document differs. So an imported file goes back with nothing added.
"""
