"""A document to CoNLL-U. `writer` runs the stages, in this order:

- `plan` finds the sentences by their roles, and makes a row of each word.
- `cells` fills the rows from the words' attributes, and `comments` makes the lines before them.
- `heads` makes HEAD, DEPREL and DEPS of the links.
- `serialise` makes the lines of the file.

Each tells the `Source` what it has used, so that the rest can be named in a warning.
"""
