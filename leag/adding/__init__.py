"""Annotates in bulk, for `leag add`, for scripts and for the editor. It knows no files.

- `finding` gives the ranges of a text's words, sentences, lines or matches.
- `placing` chooses the father and the colour of each new element, and can put them into a document.
- `editing` writes them into a source instead, as `tags` or as `tables`, and leaves the rest of it alone.
"""
