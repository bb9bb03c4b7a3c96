"""One cell of a table, and the entries that it belongs to."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from leag.syntax.tables.table import Entry, Table
from leag.syntax.tags import Column, Token


class Cell(NamedTuple):
    """`head` is the table's token. `row` and `column` count from 0, and the column may be one too many."""

    head: Token
    table: Table
    row: int
    column: int

    @property
    def span(self) -> tuple[int, int]:
        return self.table.rows[self.row].span(self.column)

    @property
    def written(self) -> str:
        return self.table.rows[self.row].cell(self.column)

    @property
    def heading(self) -> Column | None:
        """None if the head cannot be read, or has no such column."""
        columns = self.table.head.columns if self.table.head else ()
        return columns[self.column] if self.column < len(columns) else None

    def entries(self) -> list[Entry]:
        """Those that the cell belongs to, from the first column on. The last may be the cell's own."""
        if self.table.head is None or self.heading is None:
            return []
        found: list[Entry] = []
        for column in reversed(list(self.table.head.lineage(self.column))):
            siblings = children_in(found[-1], column) if found else self.table.entries
            entry = next((entry for entry in siblings if entry.row <= self.row < entry.end_row), None)
            if entry is None:
                break
            found.append(entry)
        return found


def children_in(owner: Entry, column: int) -> Sequence[Entry]:
    return next((siblings for siblings in owner.dependants if siblings[0].column == column), ())


def cell_at(head: Token, offset: int) -> Cell | None:
    """The indentation of a row counts as its first cell."""
    table = head.table
    if table is None or not table.rows or offset > table.rows_end:
        return None
    number = bisect_left(table.rows, offset, key=lambda row: row.end)
    row = table.rows[number]
    if table.source.find("\n", offset, row.start) >= 0:
        return None
    return Cell(head, table, number, row.column_at(offset))
