"""Rows that have become text, cells that have slipped, and text that joins a table's line."""

import re
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Edit, Fix
from leag.markup.bindings import Reading
from leag.syntax.tables.slips import lost_rows, row_slip
from leag.syntax.tables.table import Table
from leag.syntax.tags import Kind, Markup, markups

_LINE = re.compile(r"[^\n]*")


def slipped_rows(reading: Reading) -> Iterator[Diagnostic]:
    for markup in markups(reading.markup):
        for index, token in enumerate(markup.tokens if markup.tables else ()):
            table = token.table
            if table is None or table.head is None:
                continue
            for row in table.rows:
                if slip := row_slip(reading.source, table, row) or _final_backslash(reading, row.end):
                    yield slip
            if lost := lost_rows(reading.source, table, _unclaimed(table)):
                yield lost.diagnostic
            elif _joins_lines(table, markup, index):
                yield _text_after_table(reading, table)


def _final_backslash(reading: Reading, row_end: int) -> Diagnostic | None:
    if reading.source.text[row_end - 1] != "\\":
        return None
    fix = Fix("remove the backslash", (Edit(row_end - 1, row_end, ""),), safe=False)
    message = (
        "a row needs no `\\` at its end, so this one is part of the value. If it is meant, quote the value"
    )
    return Diagnostic(reading.source, row_end - 1, row_end, "warning", "backslash-in-cell", message, fix=fix)


def _unclaimed(table: Table) -> str:
    found = (entry.position + len(entry.text) for entry in table.entries if not entry.mark)
    return table.text[max(found, default=table.stretch[0]) : table.stretch[1]]


def _joins_lines(table: Table, markup: Markup, index: int) -> bool:
    """Whether text goes on after the rows, with no line break, closing tag or `\\` to say what is meant."""
    position = table.stretch[1]
    if not table.rows or table.text[position : position + 1] in ("", "\n"):
        return False
    if table.source.startswith("\\\n", table.end):
        return False
    for later in range(index + 1, len(markup.tokens)):
        token = markup.tokens[later]
        if token.before:
            break
        if token.tag.kind in (Kind.CLOSING, Kind.TABLE):
            return False
    return True


def _text_after_table(reading: Reading, table: Table) -> Diagnostic:
    line = _LINE.match(table.source, table.end)
    assert line is not None
    message = (
        "the line break after a table's last row is layout, so this joins the line above the table. "
        "Leave a blank line to start a new one, or a line with only `\\` to go on"
    )
    after_rows = table.rows_end
    new_line = Fix("start a new line", (Edit(after_rows, table.end, "\n\n"),), safe=False)
    go_on = Fix("go on in the same line", (Edit(after_rows, after_rows, "\n\\"),))
    return Diagnostic(
        reading.source, *line.span(), "warning", "text-after-table", message, (), new_line, (go_on,)
    )
