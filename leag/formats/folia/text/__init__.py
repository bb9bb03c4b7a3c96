"""The rules for the text in a `<t>`, which reading and writing share.

FoLiA may state one text several times: in each word, again in the sentence, and again in the paragraph.
LeAG states it once.

`whitespace` has the white space that FoLiA implies, and `flatten` takes the markup out of a `<t>`.
`validators` works out a text as FoLiA's own tools do, on which `offsets` and `consistency` are built.
`exact_text` and `asides` fit a compiled file to libfolia and ucto, and undo that.
"""
