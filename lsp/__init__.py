"""The language server: the protocol and its positions, over `leag.ide`. It is installed as `leag.lsp`.

`connection` and `protocol` carry the messages. `server`, `documents` and `text` hold the state. Each module
that `main` lists has a `register`, which says what it answers. pygls passes the server to a handler whose
first parameter is annotated as a `Server`.
"""
