"""From tags and tables to a document. `reader` runs the stages, and never fails.

1. `shorthands` finds the IDs at which links end.
2. `table_stretches` puts the tags that tables stand for among the written ones. Where only the document is
   wanted, `plain_tables` skips that for the tables that it can.
3. `body` takes the tags train by train, with `closings` and `openings` where there is a choice.
4. `layers` makes the model's layers of what was read.
5. `plain_leaves` adds the words that the scanner gave no tokens, where only the document is wanted.
"""
