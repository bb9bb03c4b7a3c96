"""A document to CoNLL-U. `writer` runs the stages, in this order:

- `plan` finds the sentences by their roles, and makes a row of each word.
- `cells` fills the rows from the words' attributes, and `comments` makes the lines before them.
- `heads` makes HEAD, DEPREL and DEPS of the links.
- `rules` warns of the rules that the rows break.
- `serialise` makes the lines of the file.

The first three tell the `Source` what it has used, so that the rest can be named in a warning.
"""
