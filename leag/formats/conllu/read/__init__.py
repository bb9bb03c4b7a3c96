"""CoNLL-U to a document. `reader` runs the stages, in this order:

- `parse` makes records of the lines.
- `place` makes a line of text for each sentence, and finds its tokens in it.
- `habits` finds what the header is to say.
- `build` makes the elements and links, with the `attributes` that the cells and comments become.
"""
