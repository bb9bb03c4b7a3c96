"""Makes tables of the annotations that read better so. `planning` runs the stages, in this order:

- `groups` finds the siblings of one name on each line of the text.
- `choosing` picks the kinds of children that get tables, by their numbers in the whole document.
- `drafts` makes a row of each member that a row can stand for, and leaves the others to tags.
- `cuts` finds the places in the text where tables stand.
- `columns` gives each layer the columns that all its tables share.
- `spelling` writes the rows, and reads them back to see that they say what was meant.

What holds for a single line is in `planning` itself.
"""
