"""The language server: the protocol and its positions, over `leag.ide`. It is installed as `leag.lsp`."""
