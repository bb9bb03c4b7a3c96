"""Escapes a bracket of the text that touches its like on a tag, and would be taken for one typed twice."""

import re

from leag.base.diagnostics import Edit, Source, apply_edits

_LONE = re.compile(r"\[(?![^\[\]]*\])|(?:\A|\])[^\[\]]*+(?=\])|(?:\A|\})[^{}]*+(?=\})")
"""A bracket of a text that may balance nothing."""


def with_lone_brackets_escaped(source: str, text: str) -> str:
    """`source` is what was written for a document with this text."""
    if not any(bracket in text and bracket * 2 in source for bracket in "[]}"):
        return source
    # A bracket that is escaped leaves its partner alone.
    if not (_LONE.search(text) or "\\[" in source or "\\{" in source):
        return source
    # Most conversions to LeAG never get here, and start sooner without the scanner.
    from leag.markup.mistakes.slips.brackets import touches_its_like
    from leag.markup.mistakes.slips.pieces import lone_brackets, stretches
    from leag.syntax.scanner import scan

    markup, _ = scan(Source("", source))
    lone = lone_brackets(source, list(stretches(source, markup)))
    doubtful = (offset for offset in lone if touches_its_like(source, markup, offset))
    return apply_edits(source, (Edit(offset, offset, "\\") for offset in doubtful))
