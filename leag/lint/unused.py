"""Rules about IDs and grafts that nothing uses."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Edit, Fix
from leag.base.names import spell
from leag.markup.bindings import Reading, retag
from leag.syntax.tags import Kind, Token

_CHAINABLE = (Kind.COMMENT, Kind.QUOTE)
_UNFINISHED = re.compile(r"(?:[\[{][^\]}]*|<|\\u)\Z")
"""Text that would be the start of a tag or an escape, if what follows were joined to it."""


def _removal(token: Token) -> Edit:
    return Edit(token.start, token.outer_end, "")


def _stays_the_same(reading: Reading, token: Token) -> bool:
    """Whether taking a tag out leaves the text beside it meaning what it did."""
    if _UNFINISHED.search(token.before[-200:]):
        return False
    text = reading.source.text
    before, after = text[max(token.start - 40, 0) : token.start], text[token.outer_end : token.outer_end + 1]
    becomes_layout = before.rstrip(" \t\n").endswith((";", "\\")) or (before[-1:].isspace() and after == "]")
    return not becomes_layout and not (after == "" and before.endswith("\n"))


def unused_id(reading: Reading) -> Iterator[Diagnostic]:
    if not reading.has_ids:
        return
    tokens = [token for binding in reading.bindings for token in (binding.opening, binding.closing) if token]
    used = {token.tag.last_id for token in tokens if token.tag.kind is Kind.LINK}
    used |= {name for token in tokens for name in token.tag.quoted or ()}
    # An ID that an insert shares with a neighbour orders the two.
    written = Counter(
        name for t in tokens if t.tag.kind is not Kind.LINK for name in {t.tag.first_id, t.tag.last_id}
    )
    used |= {
        name
        for t in tokens
        if t.tag.kind in _CHAINABLE
        for name in (t.tag.first_id, t.tag.last_id)
        if written[name] > 1
    }
    used.update(reading.elsewhere.ids)
    used.discard(None)
    # A link or a quote that names nothing, or cannot be read, probably means one of these.
    if any(found.code in ("unknown-id", "invalid-tag", "invalid-quote") for found in reading.diagnostics):
        return
    for token in tokens:
        tag = token.tag
        names = [name for name in (tag.first_id, tag.last_id) if name is not None]
        if not names or not used.isdisjoint(names):
            continue
        used.update(names)
        edit = (
            _removal(token)
            if tag.kind is Kind.VOID
            else retag(token, tag._replace(first_id=None, last_id=None))
        )
        listed = " and ".join(f"`{spell(name)}`" for name in names)
        message = f"no link or quote uses the ID{'s' * (len(names) > 1)} {listed}"
        # An ID is part of the graph, and may be waiting for a link that is yet to be written.
        fix = Fix("remove the void insert" if tag.kind is Kind.VOID else "remove the ID", (edit,), safe=False)
        yield reading.diagnostic(token, "warning", "unused-id", message, fix=fix)


def unused_graft(reading: Reading) -> Iterator[Diagnostic]:
    errors = sorted(found.start for found in reading.diagnostics if found.severity == "error")
    for binding in reading.bindings:
        if not binding.is_graft or binding.closing is None or binding in reading.dependants:
            continue
        if bisect_left(errors, binding.opening.end) < bisect_left(errors, binding.closing.start):
            continue
        tokens = (binding.opening, binding.closing)
        safe = all(_stays_the_same(reading, token) for token in tokens)
        message = (
            f"nothing is in the graft {binding.label}; an element joins it with `in {binding.label[1:-1]}`"
        )
        fix = Fix("remove the graft", tuple(map(_removal, tokens)), safe)
        yield reading.diagnostic(
            binding.opening, "warning", "unused-graft", message, (binding.closing, "it ends here"), fix=fix
        )
