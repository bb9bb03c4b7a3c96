"""Lets a diagnostic about a member or an attribute point at its cell."""

from bisect import bisect_right
from functools import cached_property

from leag.base.diagnostics import Source
from leag.base.origins import Place, TagOrigins
from leag.syntax.scanner import scan
from leag.syntax.tables.edits import attribute_cells
from leag.syntax.tables.table import Entry, Row, Table
from leag.syntax.tags import ColumnKind, Token, markups


class TableOrigins(TagOrigins):
    """An origin is the offset of a tag, or of a cell in one of the source's tables."""

    def __init__(self, source: Source, heads: list[Token] | None = None) -> None:
        """Without `heads` the tables take no memory: they are scanned again when a place is asked for."""
        super().__init__(source)
        self._heads = heads
        self._entries: dict[Table, dict[int, Entry]] = {}

    @cached_property
    def _tables(self) -> list[Table]:
        heads = self._heads or [head for markup in markups(scan(self.source)[0]) for head in markup.tables]
        return sorted((head.table for head in heads if head.table), key=lambda table: table.start)

    def cell_at(self, origin: int) -> tuple[Table, Row, int] | None:
        """The table, the row and the number of the column."""
        index = bisect_right(self._tables, origin, key=lambda table: table.start)
        row = self._tables[index - 1].row_at(origin) if index else None
        if row is None:
            return None
        return self._tables[index - 1], row, row.column_at(origin)

    def column_kind(self, offset: int) -> ColumnKind | None:
        """What the cell at an offset holds, or None outside the rows of tables."""
        cell = self.cell_at(offset)
        if cell is None or cell[0].head is None or cell[2] >= len(cell[0].head.columns):
            return None
        return cell[0].head.columns[cell[2]].kind

    def place(self, origin: int) -> Place:
        if cell := self.cell_at(origin):
            return Place(self.source, *cell[1].span(cell[2]))
        return super().place(origin)

    def attribute_origin(self, origin: int, name: str) -> int:
        cells = self.attribute_cells(origin)
        return next((row.span(column)[0] for row, column, names in cells if name in names), origin)

    def attribute_cells(self, origin: int) -> list[tuple[Row, int, list[str]]]:
        """The cells that hold the attributes of the member with this origin, each with their names."""
        cell = self.cell_at(origin)
        if cell is None:
            return []
        table = cell[0]
        if table not in self._entries:
            self._entries[table] = {table.span(entry)[0]: entry for entry in table.all_entries()}
        entry = self._entries[table].get(origin)
        found = attribute_cells(table, entry) if entry else ()
        return [(row, column, [name for name, _ in pairs]) for row, column, pairs in found]
