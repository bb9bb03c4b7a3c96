"""Rows that may stand at another place in the text than was meant."""

import re
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Edit, Fix
from leag.base.names import quoted
from leag.markup.bindings import Binding, Reading
from leag.model.fingerprints import insert_spelling
from leag.syntax.offsets import TextOffsets
from leag.syntax.tables.cells import spell_element_cell
from leag.syntax.tables.edits import removal, row_as_tags
from leag.syntax.tables.places import Doubt, doubts, gaps, searches
from leag.syntax.tables.table import SEMICOLON, STAR, Entry, Table
from leag.syntax.tags import Kind, Token, markups

_MARK = re.compile(r"\|[ \t]*[*;]")
_CONTEXT = 15
"""How many characters of the text are shown on either side of a place."""


def _warning(
    reading: Reading, table: Table, entry: Entry, code: str, message: str, *fixes: Fix
) -> Diagnostic:
    first = fixes[0] if fixes else None
    return Diagnostic(reading.source, *table.span(entry), "warning", code, message, (), first, fixes[1:])


def mark_in_text(reading: Reading) -> Iterator[Diagnostic]:
    for table in (token.table for token in reading.tables):
        if table is None or table.head is None or not _MARK.search(table.source, table.head_end, table.end):
            continue
        for search in searches(table):
            for entry, (start, end) in gaps(search.siblings, search.start, search.end).items():
                cell = table.rows[entry.row].cell(entry.column)
                if search.missing or cell not in search.text[start:end]:
                    continue
                meaning = "a comment" if entry.mark == SEMICOLON else "a form that is not in the text"
                message = f"`{cell}` stands in the text, but its `{entry.mark}` makes this row {meaning}"
                fix = Fix(f"write `{quoted(cell)}`", (Edit(*table.span(entry), quoted(cell)),), safe=False)
                as_it_is = Edit(*table.span(entry), entry.mark + quoted(entry.text))
                keep = Fix(f"write `{as_it_is.text}`, to keep it {meaning}", (as_it_is,))
                yield _warning(reading, table, entry, "mark-in-text", message, fix, keep)


def doubtful_place(reading: Reading) -> Iterator[Diagnostic]:
    for markup in markups(reading.markup):
        offsets = TextOffsets(reading.source.text, markup) if markup.tables else None
        for token in markup.tables:
            table = token.table
            if offsets is None or table is None or table.head is None:
                continue
            for siblings, text, start, end, missing in searches(table):
                if not missing:
                    for doubt in doubts(siblings, text, start, end):
                        yield _doubt(reading, token, doubt, text, offsets)


def _doubt(reading: Reading, token: Token, doubt: Doubt, text: str, offsets: TextOffsets) -> Diagnostic:
    table, entry = token.table, doubt.entry
    assert table is not None
    taken, other = _shown(table, text, entry.position, entry), _shown(table, text, doubt.other, entry)
    if doubt.reason == "inside-word":
        message = f"this row lands inside another word, at `{taken}`, and not on the word at `{other}`"
        places = [doubt.other, entry.position]
    else:
        message = f"this row is taken for the word at `{taken}`, but fits `{other}` as well"
        places = [entry.position, doubt.other]
    message += ". A tag in the line says which is meant, and so do rows for the words before it"
    fixes = [
        Fix(
            f"write it as tags at `{_shown(table, text, position, entry)}`",
            (*row_as_tags(token, entry, position, offsets), *removal(table, entry)),
            safe=False,
        )
        for position in places
        # The children of a starred row have no place in the line.
        if text is table.text
    ]
    return _warning(reading, table, entry, doubt.reason, message, *fixes)


def _shown(table: Table, text: str, position: int, entry: Entry) -> str:
    """Only the table's own stretch is quoted, which is all that an editor is sure to have read."""
    first, last = table.stretch if text is table.text else (0, len(text))
    end = position + len(entry.text)
    before = text[max(position - _CONTEXT, first) : position].rpartition("\n")[2]
    after = text[end : min(end + _CONTEXT, last)].partition("\n")[0]
    return f"{before}‹{entry.text}›{after}"


def comment_order(reading: Reading) -> Iterator[Diagnostic]:
    at_one_place: dict[object, list[Binding]] = {}
    for binding in reading.bindings:
        implied = binding.opening.implied
        if implied and implied.entry and binding.opening.tag.kind is Kind.COMMENT:
            key = implied.written, implied.entry.column, binding.fathers, binding.start
            at_one_place.setdefault(key, []).append(binding)
    for comments in at_one_place.values():
        if len(comments) < 2:
            continue
        comments.sort(key=lambda binding: binding.opening.start)
        spellings = [insert_spelling(binding.member) for binding in comments if binding.member]
        if spellings != sorted(spellings):
            yield _out_of_order(reading, [binding.opening for binding in comments])


def _out_of_order(reading: Reading, comments: list[Token]) -> Diagnostic:
    implied = [token.implied for token in comments if token.implied]
    table, entries = implied[0].written.table, [one.entry for one in implied if one.entry]
    assert table is not None
    unstarred = [entry for entry in entries if entry.mark == SEMICOLON]
    edits = tuple(Edit(*table.span(entry), spell_element_cell(STAR, entry.text)) for entry in unstarred)
    message = (
        f"these {len(comments)} comments stand at one place, where their spelling orders them and not their "
        "rows. Starred rows keep their order"
    )
    return _warning(
        reading, table, entries[0], "comment-order", message, Fix("star the rows", edits, safe=False)
    )
