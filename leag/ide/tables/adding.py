"""Annotates text by giving a row to the table that describes it."""

from collections import Counter

from leag.base.diagnostics import Edit
from leag.ide.actions.trial import Trial
from leag.ide.cells import children_in
from leag.ide.grid import Grid, can_be_aligned
from leag.ide.index import Index
from leag.syntax.tables.cells import spell_element_cell
from leag.syntax.tables.places import doubts, searches
from leag.syntax.tables.table import Entry, Table
from leag.syntax.tags import ColumnKind, Markup


def added_row(index: Index, markup: Markup, span: tuple[int, int], name: str) -> list[Edit] | None:
    """None unless a table of this body has a column of that name, in which a row would mean just `span`."""
    for table in (head.table for head in markup.tables):
        if table is None or table.head is None or not _lies_in(span, table.stretch):
            continue
        for number, column in enumerate(table.head.columns):
            if column.kind is not ColumnKind.ELEMENT or column.name != name or not can_be_aligned(table):
                continue
            grid = _with_row(table, number, span)
            if grid and adds_just(trial := Trial(index, grid.edits()), name, [span]):
                return trial.edits
    return None


def adds_just(trial: Trial, name: str, spans: list[tuple[int, int]]) -> bool:
    """Whether the edits give tables these elements, and no row that could as well mean another place."""
    before, after = trial.before, trial.after
    return (
        _spans_of(after, name) - _spans_of(before, name) == Counter(spans)
        and len(after.by_entry) == len(before.by_entry) + len(spans)
        and trial.keeps_the_rest()
        and _count_doubts(after) <= _count_doubts(before)
    )


def _spans_of(index: Index, name: str) -> Counter[tuple[int, int]]:
    return Counter((b.start, b.end or 0) for b in index.implied if b.name == name and index.is_in_line(b))


def _count_doubts(index: Index) -> int:
    tables = (head.table for head in index.reading.tables if head.table and head.table.head)
    found = (search for table in tables for search in searches(table) if not search.missing)
    return sum(1 for siblings, text, start, end, _ in found for _ in doubts(siblings, text, start, end))


def _lies_in(inner: tuple[int, int], outer: tuple[int, int]) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def _with_row(table: Table, column: int, span: tuple[int, int]) -> Grid | None:
    """None if the column's elements have a father, and none lies round the span."""
    grid = Grid(table)
    siblings, first_row, end_row = list(table.entries), 0, len(table.rows)
    for below in reversed(list(grid.head.lineage(column))[:-1]):
        father = next((entry for entry in _found(table, siblings) if _lies_in(span, _span(entry))), None)
        if father is None:
            return None
        siblings, first_row, end_row = list(children_in(father, below)), father.row, father.end_row
    line = {column: spell_element_cell("", table.text[span[0] : span[1]])}
    row = _row_after(_found(table, siblings), span[1], first_row, end_row)
    if column == 0 or row > first_row:
        grid.add_row(line, row)
        return grid
    # A first child shares its father's row, so the one that was first moves down.
    if displaced := grid.take(row, column):
        grid.add_row(displaced, row + 1)
    grid.rows[row].update(line)
    return grid


def _found(table: Table, siblings: list[Entry]) -> list[Entry]:
    """A cell that is not in the text has a position too, that of the gap where it is missing."""
    return [
        entry for entry in siblings if not entry.mark and table.text.startswith(entry.text, entry.position)
    ]


def _span(entry: Entry) -> tuple[int, int]:
    return entry.position, entry.position + len(entry.text)


def _row_after(found: list[Entry], position: int, first_row: int, end_row: int) -> int:
    """The row that a new sibling goes before. Starred rows and comments stay behind the row above them."""
    if not found:
        return first_row
    return next((entry.row for entry in found if entry.position >= position), end_row)
