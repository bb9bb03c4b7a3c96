"""Tab and Shift-Tab: from a cell to the next or the one before, with the table aligned on the way."""

from typing import NamedTuple

from leag.base.diagnostics import Edit
from leag.ide.differences import changes
from leag.ide.grid import Grid, can_be_aligned
from leag.ide.index import Index
from leag.ide.words import words_of
from leag.syntax.tables.cells import split_row
from leag.syntax.tables.table import Row, Table

_HEAD = -1
"""The number of the head among the rows."""
_STAND_IN = "x"
"""Aligning leaves out the empty cells at the end of a row, so the one to go to holds this meanwhile."""


class Move(NamedTuple):
    """After the `edits`, the cell runs from `start` to `end`. These count from the table's `origin`."""

    edits: list[Edit]
    origin: int
    start: int
    end: int


def move(index: Index, offset: int, *, backwards: bool) -> Move | None:
    """None outside a table. After the last cell comes a new row, unless the last row is empty."""
    found = _place(index, offset)
    if found is None:
        return None
    table, row, column = found
    step = -1 if backwards else 1
    if not can_be_aligned(table):
        return _among_written_cells(table, row, column, step)
    grid = Grid(table)
    count = len(grid.columns)
    ends_with_empty_row = bool(grid.rows) and not grid.rows[-1]
    row_count = len(grid.rows) if ends_with_empty_row else len(grid.rows) + 1
    # The cells are numbered row by row, so those of the head have numbers below 0.
    first, last = _HEAD * count, row_count * count - 1
    number = row * count + min(column, count - 1) + step
    row, column = divmod(max(first, min(number, last)), count)
    return _aligned(grid, row, column)


def _place(index: Index, offset: int) -> tuple[Table, int, int] | None:
    """The table, the row and the column at an offset."""
    if cell := index.cell_at(offset):
        return cell.table, cell.row, cell.column
    head = index.token_at(offset) or index.token_at(offset - 1)
    if head is None or head.table is None:
        return None
    bars = [word for word in words_of(head.table.written_head) if word.written == "|"]
    passed = [bar for bar in bars if head.start + bar.start < offset]
    return head.table, _HEAD, max(len(passed) - 1, 0)


def _among_written_cells(table: Table, row: int, column: int, step: int) -> Move | None:
    """A table with a mistake is left as it is."""
    cells = [(number, n) for number, one in enumerate(table.rows) for n in range(len(one.pieces))]
    if not cells:
        return None
    number = cells.index((row, column)) + step if row != _HEAD else 0
    row, column = cells[max(min(number, len(cells) - 1), 0)]
    start, end = table.rows[row].span(column)
    return Move([], table.start, start - table.start, end - table.start)


def _aligned(grid: Grid, row: int, column: int) -> Move:
    """Aligns the table, with a new row if `row` is past its last, and finds the cell in the result."""
    table = grid.table
    is_empty = row != _HEAD and (row == len(grid.rows) or column not in grid.rows[row])
    if row == len(grid.rows):
        grid.add_row({column: _STAND_IN}, row)
    elif is_empty:
        grid.rows[row][column] = _STAND_IN
    written = grid.written()
    lines = written.split("\n")
    number = len(lines) - len(grid.lines()) + row
    before = sum(len(line) + 1 for line in lines[:number])
    if row == _HEAD:
        words = [w for w in words_of(lines[number].lstrip()) if w.column == column and w.written not in "|}"]
        before += len(lines[number]) - len(lines[number].lstrip())
        start, end = before + words[0].start, before + words[-1].end
    else:
        bar = lines[number].index("|")
        pieces = split_row(lines[number][bar + 1 :], tuple(grid.columns))
        start, end = Row(before + bar, before + len(lines[number]), pieces).span(column)
    if is_empty:
        padding = " " if end < before + len(lines[number]) else ""
        written, end = written[:start] + padding + written[end:], start
    edits = list(changes(table.source[table.start : table.rows_end], written, table.start))
    return Move(edits, table.start, start, end)
