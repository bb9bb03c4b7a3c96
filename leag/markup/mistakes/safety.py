r"""Which fixes may be applied unasked. A safe fix never changes the text or the graph of what was correct.

One slip can make the tags round it read wrongly, and those then draw diagnostics of their own:

    m in w}sea{m][m in w}gull{m]        the first `{m]` is taken to end the second `m`, which seems empty

A fix that shows a slip by itself, such as a misspelt name, stays safe. One that rests on how other tags were
read is a guess for as long as any tag lacks its partner or its father, or a piece of one lies in the text.
"""

import re
from dataclasses import replace

from leag.base.diagnostics import Diagnostic
from leag.base.names import closest
from leag.syntax.lexer import SUFFIX
from leag.syntax.tags import Markup, markups

_UNSETTLING = {
    "ambiguous-closing-tag",
    "ambiguous-context",
    "ambiguous-train",
    "cell-not-found",
    "invalid-table",
    "invalid-tag",
    "mismatched-tags",
    "mistyped-tag",
    "outside-father",
    "unclosed-element",
    "unclosed-graft",
    "unclosed-insert",
    "unknown-context",
    "unknown-id",
    "unmatched-closing-tag",
}
_RESTING_ON_OTHER_TAGS = {
    "empty-element",
    "missing-context",
    "overlap-without-graft",
    "prose-as-insert",
    "self-overlap",
    "unused-graft",
}
_PIECE_OF_INSERT = re.compile(
    rf"\S:{SUFFIX}\b|\bAtt\s+of\s|\bID\s*=|\sin\s+\S+\s+;|\[[^\s\[\]]+\s+in\s+[^\[\]]*\Z"
)
"""When the head of an insert is broken it becomes text, and the tags of its body stand among the others."""


def with_consequences_doubted(diagnostics: list[Diagnostic], markup: Markup) -> list[Diagnostic]:
    """The same diagnostics. No fix is safe if its diagnostic may be the consequence of another."""
    if not any(found.code in _RESTING_ON_OTHER_TAGS for found in diagnostics):
        return diagnostics
    if not any(found.code in _UNSETTLING for found in diagnostics) and not _has_broken_insert(markup):
        return diagnostics
    return [_as_guess(found) if found.code in _RESTING_ON_OTHER_TAGS else found for found in diagnostics]


def _has_broken_insert(markup: Markup) -> bool:
    return any(_PIECE_OF_INSERT.search(token.before) for body in markups(markup) for token in body.tokens)


def _as_guess(found: Diagnostic) -> Diagnostic:
    return replace(found, fix=replace(found.fix, safe=False)) if found.fix else found


def is_misspelling(written: str, meant: str) -> bool:
    """Whether one name is a typo for the other. `NP` and `VP`, or `l1` and `l2`, are two names."""
    if written.casefold() == meant.casefold():
        return written != meant
    is_short = max(len(written), len(meant)) < 3
    differs_in_number = written.rstrip("0123456789") == meant.rstrip("0123456789")
    return not is_short and not differs_in_number and closest(written, [meant]) is not None
