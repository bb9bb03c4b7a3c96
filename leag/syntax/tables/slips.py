"""Slips in the typing of rows. Each is legal, so it is a warning, unless it causes an error."""

import re
from itertools import pairwise
from typing import NamedTuple

from leag.base.diagnostics import Diagnostic, Edit, Fix, Source
from leag.syntax.tables.align import display_width
from leag.syntax.tables.entries import joined_cells
from leag.syntax.tables.table import BLANKS, Row, Table
from leag.syntax.tag_parts import ColumnKind

_MORE_ROWS = r"(?:\n[ \t]*\|[^\n]*)"
_AFTER_BLANK_LINES = re.compile(rf"((?:\n[ \t]*)+?)({_MORE_ROWS}+)")
_WITHOUT_BAR = re.compile(rf"\n([ \t]*)([^\s|][^\n]*)({_MORE_ROWS}*)")
_ODD_BLANK = re.compile(r"[^\S \t\n]")
"""White space that is no layout in a table, such as the no-break spaces of a web page."""
_ODDLY_INDENTED = re.compile(r"\n[ \t]*([^\S \t\n])[^\S\n]*\|.*(?:\n[^\S\n]*\|.*)*")
_PADDING = re.compile(r"(?:(?<=\|)|^)[^\S\n]+|[^\S\n]+(?=\||$)", re.MULTILINE)
_PASTED = re.compile(r"\n([ \t]*)([^\s|][^\t\n|]*)\t.*(?:\n[ \t]*[^\s|\[{].*)*")
"""Lines from a spreadsheet, which parts its cells by tabs. They end at a blank line, a row or a tag."""
_HEAD_START = re.compile(r".*\[\s*\|")
_MARKUP_START = re.compile(r"\[[^\[\]{}]*[};]|\{[^\[\]{}]*\]|<#|\]|\\$")


class LostRows(NamedTuple):
    diagnostic: Diagnostic
    text: str


def lost_rows(source: Source, table: Table, uncovered: str = "") -> LostRows | None:
    """The lines under a table that were meant as its rows, but are text.

    `uncovered` is the text of the table's line that follows its last element.
    """
    if after_blank := _AFTER_BLANK_LINES.match(source.text, table.rows_end):
        start, end = source.text.index("|", after_blank.start(2)), after_blank.end()
        message = "a blank line ends a table, so the rows from here on are read as text"
        fix = Fix("remove the blank line", (Edit(*after_blank.span(1), ""),), safe=False)
        first_line_end = start + len(source.text[start:end].partition("\n")[0])
        warning = Diagnostic(source, start, first_line_end, "warning", "lost-row", message, fix=fix)
        return LostRows(warning, after_blank[2])
    if copied := _oddly_indented(source, table) or _pasted(source, table, uncovered):
        return copied
    line = _WITHOUT_BAR.match(source.text, table.rows_end)
    if line is None or not _is_meant_as_row(line[2], uncovered, rows_follow=bool(line[3])):
        return None
    indentation = " " * _indentation(source, table.rows[-1].start if table.rows else table.start + 1)
    fix = Fix("start the row with `|`", (Edit(*line.span(1), f"{indentation}| "),), safe=False)
    message = "a row starts with `|`. Without it this line is read as text, and so are any rows after it"
    return LostRows(Diagnostic(source, *line.span(2), "warning", "lost-row", message, fix=fix), line[0])


def _oddly_indented(source: Source, table: Table) -> LostRows | None:
    rows = _ODDLY_INDENTED.match(source.text, table.rows_end)
    if rows is None:
        return None
    message = f"this row is indented with {_blank_name(rows[1])}, so it and any rows after it are text"
    fix = Fix("use plain spaces", (Edit(*rows.span(), _with_plain_padding(rows[0])),), safe=False)
    return LostRows(Diagnostic(source, *rows.span(1), "warning", "lost-row", message, fix=fix), rows[0])


def _pasted(source: Source, table: Table, uncovered: str) -> LostRows | None:
    lines = _PASTED.match(source.text, table.rows_end)
    if lines is None or _MARKUP_START.match(lines[2]) or (table.rows and lines[2].strip() not in uncovered):
        return None
    margin = " " * _indentation(source, table.start + 1)
    rows = ""
    for line in lines[0].split("\n")[1:]:
        cells = line.removeprefix(lines[1]).split("\t")
        rows += f"\n{margin}| " + " | ".join(f'"{cell}"' if "|" in cell else cell for cell in cells).rstrip()
    message = (
        "cells are parted by `|`, and these by tabs, as from a spreadsheet. So the lines are read as text"
    )
    fix = Fix("make rows of the lines", (Edit(*lines.span(), rows),), safe=False)
    return LostRows(Diagnostic(source, *lines.span(2), "warning", "lost-row", message, fix=fix), lines[0])


def _blank_name(blank: str) -> str:
    return "a no-break space" if blank == "\xa0" else f"the character U+{ord(blank):04X}"


def _with_plain_padding(rows: str) -> str:
    return _PADDING.sub(lambda padding: _ODD_BLANK.sub(" ", padding[0]), rows)


def _is_meant_as_row(line: str, uncovered: str, *, rows_follow: bool) -> bool:
    if _HEAD_START.match(line):
        return False
    if rows_follow:
        return True
    return not _MARKUP_START.match(line) and ("|" in line or line.strip() in uncovered)


def _indentation(source: Source, offset: int) -> int:
    return offset - source.text.rfind("\n", 0, offset) - 1


def row_slip(source: Source, table: Table, row: Row) -> Diagnostic | None:
    """A slip that has moved the cells of a row into other columns, or made its padding part of them."""
    if not source.text[row.start : row.end].isprintable() and (slip := _blank_in_cell(source, table, row)):
        return slip
    return _tight_bar(source, row) or _lacking_first_bar(source, table, row)


def _blank_in_cell(source: Source, table: Table, row: Row) -> Diagnostic | None:
    for number, column in enumerate(table.head.columns if table.head else ()):
        cell, span = row.cell(number), row.span(number)
        if cell != cell.strip():
            blank = cell[0] if cell[0].isspace() else cell[-1]
            message = (
                f"this cell is padded with {_blank_name(blank)}. If it is meant as part of it, use quotes"
            )
            edit = Edit(row.start, row.end, _with_plain_padding(source.text[row.start : row.end]))
            fix = Fix("use plain spaces", (edit,), safe=False)
        elif "\t" in cell and '"' not in cell and column.kind is not ColumnKind.MORE:
            message = "a tab does not part cells, so this is one cell. If that is meant, quote it"
            fix = Fix("write `|` for each tab", (Edit(*span, cell.replace("\t", " | ")),), safe=False)
        else:
            continue
        return Diagnostic(source, *span, "warning", "blank-in-cell", message, fix=fix)
    return None


def _tight_bar(source: Source, row: Row) -> Diagnostic | None:
    """A bar with no blank beside it, in a row that has blanks elsewhere: `| cats | Case=Nom|Number=Plur`."""
    pieces = row.pieces
    tight = [
        number
        for number, (left, right) in enumerate(pairwise(pieces))
        if left[-1:] not in BLANKS and right[:1] not in BLANKS
    ]
    if not tight or (len(tight) == len(pieces) - 1 and pieces[0][0] not in BLANKS):
        return None
    last = tight[0]
    while last in tight:
        last += 1
    start, end, fix = joined_cells(source, row, tight[0], last)
    message = "the `|` in this value parts two cells. A value with `|` in it goes in double quotes"
    return Diagnostic(source, start, end, "warning", "bar-in-cell", message, fix=fix)


def _lacking_first_bar(source: Source, table: Table, row: Row) -> Diagnostic | None:
    """A row whose first cell is empty starts with a bar even if its first is gone: the second cell's."""
    first = table.rows[0]
    if row is first or len(first.pieces) < 2:
        return None
    margin = _indentation(source, first.start)
    second_bar = margin + 1 + display_width(first.pieces[0])
    indentation = _indentation(source, row.start)
    # The blank after the bar may have gone with it, or a blank may have taken its place.
    if indentation <= margin + 1 or not second_bar - 2 <= indentation <= second_bar:
        return None
    lacking = " " * margin + "|".ljust(second_bar - margin)
    fix = Fix("start the row with `|`", (Edit(row.start - indentation, row.start, lacking),), safe=False)
    message = "this row seems to lack its first `|`, so each of its cells is read one column to the left"
    return Diagnostic(source, row.start, row.end, "warning", "lost-row", message, fix=fix)
