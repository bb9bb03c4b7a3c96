"""Gathers the cells of a table into entries: its elements, comments and links.

    [| w in s | pos | m in w | gloss }
     | cats   | N   | cat    | cat          the entry `cats` has both rows, and two dependants
     |        |     | s      | PL

An entry runs from the row that fills its cell up to the next that does, within the rows of its owner.
"""

from functools import lru_cache
from itertools import pairwise

from leag.base.diagnostics import Diagnostic, Edit, Fix, Source
from leag.base.names import nfc, quoted
from leag.syntax.repair import repairs
from leag.syntax.tables.cells import cell_value, further_pairs, split_mark
from leag.syntax.tables.table import BLANKS, NO_OWNER, SEMICOLON, Entry, Row, Table
from leag.syntax.tags import ColumnKind, Tag, spell_column


def read_entries(source: Source, table: Table, diagnostics: list[Diagnostic]) -> list[Entry]:
    """The entries of the first column. A cell with a mistake is reported and passed over."""
    reader = _EntryReader(source, table, diagnostics)
    return reader.bare_entries() if reader.are_bare_rows() else reader.entries(0, 0, len(table.rows))


def joined_cells(source: Source, row: Row, first: int, last: int) -> tuple[int, int, Fix]:
    """The range of some cells of a row, and the fix that makes one value of them."""
    start, end = row.span(first)[0], row.span(last)[1]
    value = quoted(source.text[start:end])
    return start, end, Fix(f"write `{value}`", (Edit(start, end, value),), safe=False)


@lru_cache(maxsize=8192)
def _filled_pairs(names: tuple[str, ...], values: tuple[str, ...]) -> tuple[tuple[str, str], ...]:
    """Most words of a corpus have the tags of an earlier word, and so can share its attributes."""
    return tuple([pair for pair in zip(names, values, strict=False) if pair[1]])


def _has_only_pairs(tag: Tag) -> bool:
    return not (tag.contexts or tag.links or tag.first_id)


class _EntryReader:
    def __init__(self, source: Source, table: Table, diagnostics: list[Diagnostic]) -> None:
        assert table.head is not None
        self.source = source
        self.table = table
        self.head = table.head
        self.columns = table.head.columns
        self.diagnostics = diagnostics
        self.faulty_rows: set[int] = set()
        self.grid = [self.cells_of(number, row) for number, row in enumerate(table.rows)]

    def cells_of(self, number: int, row: Row) -> list[str]:
        """A cell for each column, as it is written."""
        cells = [piece.strip(BLANKS) for piece in row.pieces]
        lacking = len(self.columns) - len(cells)
        if lacking > 0:
            cells += [""] * lacking
        elif lacking and any(cells[len(self.columns) :]):
            self.too_many_cells(number, cells)
        return cells

    def entries(self, column: int, first_row: int, end_row: int) -> list[Entry]:
        grid = self.grid
        starts = [row for row in range(first_row, end_row) if grid[row][column]]
        if not starts or starts[0] > first_row:
            self.report_ownerless(column, first_row, starts[0] if starts else end_row)
        return [self.entry(column, start, end) for start, end in pairwise([*starts, end_row])]

    def are_bare_rows(self) -> bool:
        """Whether each row is one element with its attributes, and has no mark and no string."""
        table = self.table
        return (
            len(self.head.attributes[0]) == len(self.columns) - 1
            and all(column.kind is not ColumnKind.MORE for column in self.columns)
            and table.source.find('"', table.head_end, table.rows_end) < 0
            and all(cells[0][:1] not in "*;" for cells in self.grid)
        )

    def bare_entries(self) -> list[Entry]:
        """What `entries` gives for such rows, in half the time. A tagged corpus has few others."""
        names = tuple(column.name for column in self.columns[1:])
        return [
            Entry(0, cells[0], "", _filled_pairs(names, tuple(cells[1:])), None, (), row, row + 1)
            for row, cells in enumerate(self.grid)
        ]

    def entry(self, column: int, row: int, end_row: int) -> Entry:
        head, cell = self.head, self.grid[row][column]
        entry = Entry(column, cell, "", (), None, (), row, end_row)
        if self.columns[column].kind is ColumnKind.LINK:
            entry.text = nfc(self.value(row, column, cell))
        elif cell[0] in '*;"':
            self.read_marked(entry, cell)
        if head.attributes[column]:
            entry.pairs = self.pairs(head.attributes[column], row, end_row)
        if head.ids[column]:
            self.read_id(entry)
        if head.dependants[column]:
            found = (self.entries(dependant, row, end_row) for dependant in head.dependants[column])
            entry.dependants = [
                siblings for siblings in found if siblings and self.may_have(entry, siblings[0])
            ]
        return entry

    def read_marked(self, entry: Entry, cell: str) -> None:
        entry.mark, rest = split_mark(cell)
        entry.text = self.value(entry.row, entry.column, rest)
        if not entry.text and not entry.mark:
            entry.mark = SEMICOLON
            message = "an element covers some text. An annotation of no width is a comment, written `;`"
            self.error(entry.row, entry.column, message, SEMICOLON)

    def value(self, row: int, column: int, written: str) -> str:
        """`written` is the cell, less any mark."""
        try:
            return cell_value(written)
        except ValueError as cause:
            mark = self.grid[row][column].removesuffix(written)
            self.error(row, column, str(cause), mark + quoted(written))
            return written

    def pairs(self, columns: list[int], first_row: int, end_row: int) -> tuple[tuple[str, str], ...]:
        pairs: list[tuple[str, str]] = []
        grid, rows = self.grid, range(first_row, end_row)
        for column in columns:
            kind, name, _, _ = self.columns[column]
            for row in rows:
                cell = grid[row][column]
                if not cell:
                    continue
                if kind is ColumnKind.MORE:
                    pairs += self.further_pairs(row, column)
                else:
                    pairs.append((name, self.value(row, column, cell) if cell[0] == '"' else cell))
        return tuple(pairs)

    def further_pairs(self, row: int, column: int) -> tuple[tuple[str, str], ...]:
        cell = self.grid[row][column]
        try:
            return further_pairs(cell)
        except ValueError as cause:
            tag = next((one.spelling for one in repairs(f"[x, {cell}}}") if _has_only_pairs(one.tag)), "")
            meant = tag.removeprefix("[x, ").removesuffix("}")
            self.error(row, column, f"this cell cannot be read: {cause}", None if meant == cell else meant)
            return ()

    def read_id(self, entry: Entry) -> None:
        for column in self.head.ids[entry.column]:
            for row in range(entry.row, entry.end_row):
                cell = self.grid[row][column]
                if not cell:
                    continue
                if entry.is_comment:
                    self.error(row, column, "a comment in a table takes no ID. A tag can give it one", "")
                elif entry.id is not None:
                    self.error(row, column, f"`{entry.text}` has an ID already, and takes only one", "")
                else:
                    entry.id = nfc(self.value(row, column, cell))

    def may_have(self, owner: Entry, dependant: Entry) -> bool:
        if owner.is_comment and self.columns[dependant.column].kind is ColumnKind.LINK:
            self.error(
                dependant.row, dependant.column, "a comment in a table takes no link. A tag can give it one"
            )
            return False
        return True

    def report_ownerless(self, owner: int, first_row: int, end_row: int) -> None:
        """In these rows the column `owner` has no entry, so nothing that belongs to it may be filled."""
        below = self.head.below[owner]
        for row in range(first_row, end_row):
            column = next((column for column in below if self.grid[row][column]), NO_OWNER)
            if column != NO_OWNER:
                lacking = spell_column(self.columns[owner])
                message = f"this value belongs to nothing, since the cell `{lacking}` is empty"
                self.error(row, column, message, "")

    def too_many_cells(self, row: int, cells: list[str]) -> None:
        count = len(self.columns)
        last = max(column for column, cell in enumerate(cells) if cell)
        _, end, fix = joined_cells(self.source, self.table.rows[row], count - 1, last)
        # An empty cell among the others is most likely a bar that was typed twice.
        if last == count and "" in cells[1:count]:
            empty = cells.index("", 1)
            bar = self.source.text.rindex("|", 0, self.table.rows[row].span(empty)[0])
            edit = Edit(bar, bar + 1 + len(self.table.rows[row].pieces[empty]), "")
            fix = Fix("remove the empty cell", (edit,), safe=False)
        message = (
            f"this row has {last + 1} cells, but the head has {count} column{'s' if count > 1 else ''}. "
            "A value with `|` in it goes in double quotes"
        )
        self.report(row, self.table.rows[row].span(count)[0], end, message, fix)

    def error(self, row: int, column: int, message: str, meant: str | None = None) -> None:
        start, end = self.table.rows[row].span(column)
        title = f"write `{meant}`" if meant else "empty the cell"
        self.report(
            row,
            start,
            end,
            message,
            None if meant is None else Fix(title, (Edit(start, end, meant),), safe=False),
        )

    def report(self, row: int, start: int, end: int, message: str, fix: Fix | None) -> None:
        """One slip may shift all the cells of its row, so a row gets one error at most."""
        if row not in self.faulty_rows:
            self.faulty_rows.add(row)
            self.diagnostics.append(
                Diagnostic(self.source, start, end, "error", "invalid-table", message, fix=fix)
            )
