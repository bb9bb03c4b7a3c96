"""From tags to a document, and from a document to markup. It knows no XML.

`read` gives tags their meaning, and `mistakes` explains those that have none. Both work with `scope`, which
knows what is open, and leave `bindings` behind. `write` goes the other way.
"""
