"""CoNLL-U and CoNLL-U Plus, the formats of Universal Dependencies. docs/reference/conllu.md has the mapping.

`records` are the lines of a file, `names` what they are called in LeAG, `header` the habits of one file, and
`spacing` what MISC says of white space. `read/` and `write/` both derive numbers, roots, `# text` and
`SpaceAfter` by the rules in those four, and an import states only where its file departs from them.
"""
