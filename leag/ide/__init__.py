"""What an editor asks about a source. Everything is in offsets of code points, and nothing knows LSP.

`analysis` holds one open document, with the help of `incremental`, `compiled` and `project`. `index` finds
what stands at an offset, and `words` does so in a half-typed tag. On these rest `completion` (with
`vocabulary` and `suggestions`), `describing`, `symbols`, `outline`, `highlighting` and `hiding`. `actions`
has what changes the source, `tables` what concerns tables alone, and `seag` all that concerns schemas.
"""
