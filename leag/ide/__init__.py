"""What an editor asks about a source. Everything is in offsets of code points, and nothing knows LSP."""
