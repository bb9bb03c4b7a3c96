"""Tells an aside in prose, `[born in Paris; died young]`, from a comment whose context is wrong."""

import re

from leag.base.names import Spellings
from leag.syntax.tags import Token

_PLAIN_WORDS = re.compile(r"\[\w+\s+in\s+\w+;")
"""A head with no colour, attribute, ID or quotes, and with no blank before its `;` as a tag has."""
USUAL_COMMENTS = ("note", "comment")


def is_surely_prose(source: str, comment: Token, names: Spellings) -> bool:
    """`names` are those that the document gives to its elements and inserts."""
    if not _PLAIN_WORDS.fullmatch(source, comment.start, comment.end):
        return False
    if comment.body and comment.body.tokens:
        return False
    # An aside is set off by a blank. A comment clings to what it is about.
    if comment.start and not source[comment.start - 1].isspace():
        return False
    name, context = comment.tag.name or "", comment.tag.contexts[0].name or ""
    if name.casefold() in USUAL_COMMENTS or name in names:
        return False
    return context not in names and names.closest(context) is None
