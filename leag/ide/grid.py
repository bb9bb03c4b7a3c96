"""A copy of a table whose cells, rows and columns can be changed, and that is written back aligned."""

from leag.base.diagnostics import Edit, Source
from leag.ide.differences import changes
from leag.ide.index import Refusal
from leag.syntax.escapes import FINAL_BREAK
from leag.syntax.tables.align import align_in_place
from leag.syntax.tables.slips import row_slip
from leag.syntax.tables.table import Entry, Table
from leag.syntax.tags import Column, spell_column

Line = dict[int, str]
"""The cells of a row that are not empty, as they are written, by the numbers of their columns."""


def can_be_aligned(table: Table) -> bool:
    """Aligning would drop a cell that has no column, and hide a slip that only the blanks betray."""
    if table.head is None:
        return False
    source, count = Source("", table.source), len(table.head.columns)
    return not any("".join(row.pieces[count:]).strip() or row_slip(source, table, row) for row in table.rows)


class Grid:
    """Rows and columns keep the numbers that they have in `table`, whatever is added or taken out."""

    def __init__(self, table: Table) -> None:
        if table.head is None or not can_be_aligned(table):
            raise Refusal("This would change a table that has a mistake. Mend that first.")
        self.table = table
        self.head = table.head
        self.columns = list(table.head.columns)
        self._order = list(range(len(self.columns)))
        self.rows: list[Line] = [{n: row.cell(n) for n in self._order if row.cell(n)} for row in table.rows]
        self._added: dict[int, list[Line]] = {}

    def add_column(self, column: Column, before: int) -> int:
        """Returns its number. `before` is a column of the table, or their count."""
        place = self._order.index(before) if before < len(self.head.columns) else len(self._order)
        self._order.insert(place, len(self.columns))
        self.columns.append(column)
        return len(self.columns) - 1

    def add_row(self, line: Line, before: int) -> None:
        self._added.setdefault(before, []).append(line)

    def take(self, row: int, column: int) -> Line:
        """Empties a cell and those that belong to it in its row, and returns what they held."""
        line = self.rows[row]
        return {n: line.pop(n) for n in (column, *self.head.below[column]) if n in line}

    def remove(self, entry: Entry) -> None:
        for row in range(entry.row, entry.end_row):
            self.take(row, entry.column)

    def lines(self) -> list[list[str]]:
        """A row that has lost all its cells is left out."""
        lines: list[Line] = []
        for number, (line, row) in enumerate(zip(self.rows, self.table.rows, strict=True)):
            lines += self._added.get(number, ())
            if line or not "".join(row.pieces).strip():
                lines.append(line)
        lines += self._added.get(len(self.rows), ())
        return [[line.get(column, "") for column in self._order] for line in lines]

    def written(self) -> str:
        """What takes the place of the table, from its head to the end of its last row."""
        head = [spell_column(self.columns[column]) for column in self._order]
        return align_in_place(self.table, head, self.lines())

    def edits(self) -> list[Edit]:
        table = self.table
        if table.rows and not self.lines():
            return [self._removal()]
        return list(changes(table.source[table.start : table.rows_end], self.written(), table.start))

    def _removal(self) -> Edit:
        """A table that has lost its last row goes, and its line closes up unless another table follows."""
        source, start, end = self.table.source, self.table.start, self.table.end
        layout = FINAL_BREAK.search(
            source, source.rfind("\n", 0, max(source.rfind("\n", 0, start), 0)) + 1, start
        )
        if layout and not source.startswith("[|", end):
            start = layout.start(1)
        return Edit(start, end, "\n" if end == len(source) else "")
