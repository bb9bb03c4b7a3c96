"""Finds the one slip of the hand behind several diagnostics, or behind none, by trying out what was meant.

In `[s}a[Note:Att in s [hi in Note}b{hi]]{s]` the reader takes the head of the note for text, and then
finds no `Note` round the `hi`. The slip is the missing `;`.

1. `in_text`, `in_tags`, `in_tables`, `brackets` and `xml_habits` make guesses: edits that would undo a slip.
   `pieces` cuts the text at its brackets for them, and `usage` tells which guess best fits the document.
2. `trial` applies the best guess for each place to a copy of the source, and checks that copy. A guess that
   brings an error gives way to the next. One that holds is reported, in place of all that it made vanish.

The document is always that of the source as it is written. A source with no guess is read only once.
"""
