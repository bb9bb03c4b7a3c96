"""Keeps what a format's own constructs lose of a document. docs/internals/hints.md has the rules.

A format encodes and decodes natively. Its writer runs its reader on what it has made, and says which member
was read for which. All else is done here, on the model alone:

    fields      what a hint can say about a member
    diff        the hints that make the document as read into the one that is wanted
    patch       applies them, with `homes`, to a document that another tool may have edited since
    envelope    the XML in which they are stored, with the version of the reader that they were made against
"""
