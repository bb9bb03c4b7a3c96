"""Rules about IDs and grafts that nothing uses."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Edit, Fix
from leag.base.names import spell
from leag.markup.bindings import Reading, retag
from leag.syntax.tags import Kind, Tag, Token

_CHAINABLE = (Kind.COMMENT, Kind.QUOTE)
_BROKEN_REFERENCES = ("unknown-id", "invalid-tag", "invalid-quote")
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
    # A link or a quote that names nothing, or cannot be read, probably means one of the unused IDs.
    if not reading.has_ids or any(found.code in _BROKEN_REFERENCES for found in reading.diagnostics):
        return
    tokens = [token for binding in reading.bindings for token in (binding.opening, binding.closing) if token]
    tags = [token.tag for token in tokens]
    used = {*_cited_ids(tags), *_ordering_ids(tags), *reading.elsewhere.ids}
    for token in tokens:
        names = _ids_of(token.tag)
        if names and used.isdisjoint(names):
            # An ID that stands in several tags is reported at the first.
            used.update(names)
            yield _unused_id_warning(reading, token, names)


def _ids_of(tag: Tag) -> list[str]:
    return [name for name in (tag.first_id, tag.last_id) if name is not None]


def _cited_ids(tags: list[Tag]) -> Iterator[str]:
    for tag in tags:
        if tag.kind is Kind.LINK and tag.last_id is not None:
            yield tag.last_id
        if tag.quoted:
            yield from tag.quoted


def _ordering_ids(tags: list[Tag]) -> set[str]:
    """An ID that an insert shares with a neighbour orders the two."""
    with_ids = [tag for tag in tags if tag.first_id is not None or tag.last_id is not None]
    written = Counter(name for tag in with_ids if tag.kind is not Kind.LINK for name in set(_ids_of(tag)))
    return {name for tag in with_ids if tag.kind in _CHAINABLE for name in _ids_of(tag) if written[name] > 1}


def _unused_id_warning(reading: Reading, token: Token, names: list[str]) -> Diagnostic:
    # The fix is not safe: an ID is part of the graph, and may be waiting for a link that is yet to come.
    if token.tag.kind is Kind.VOID:
        fix = Fix("remove the void insert", (_removal(token),), safe=False)
    else:
        without_ids = token.tag._replace(first_id=None, last_id=None)
        fix = Fix("remove the ID", (retag(token, without_ids),), safe=False)
    noun = "IDs" if len(names) > 1 else "ID"
    listed = " and ".join(f"`{spell(name)}`" for name in names)
    return reading.diagnostic(
        token, "warning", "unused-id", f"no link or quote uses the {noun} {listed}", fix=fix
    )


def unused_graft(reading: Reading) -> Iterator[Diagnostic]:
    errors = sorted(found.start for found in reading.diagnostics if found.severity == "error")
    for binding in reading.bindings:
        if not binding.is_graft or binding.closing is None or binding in reading.dependants:
            continue
        # A tag with an error in the graft may have been meant for it.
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
