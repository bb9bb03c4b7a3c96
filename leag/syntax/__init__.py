"""From source text to tags with ranges, whatever the input. It does not know what tags mean.

`scanner` finds each tag in a source, and `parser` gives it to Lark, whose matches `building` turns into the
data of `tags`. If a tag does not parse, `explain` says why, and `repair` guesses what was meant, with
`repair_quotes` and `repair_signs`. `lexer` has the grammar's tokens, `escapes` the backslashes of text,
and `offsets` leads from the text back to the source. `leaves` is a short cut through plain sentences.
"""
