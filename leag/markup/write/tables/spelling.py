"""Writes the cells of a table, and reads them back."""

from collections.abc import Sequence
from typing import NamedTuple

from leag.base.diagnostics import Diagnostic, Source
from leag.base.runtime import MAX_DEPTH
from leag.markup.write.tables.columns import Part
from leag.markup.write.tables.drafts import Draft
from leag.syntax.tables.align import align
from leag.syntax.tables.cells import spell_cell, spell_further_pairs
from leag.syntax.tables.places import searches
from leag.syntax.tables.scanning import scan_table
from leag.syntax.tables.table import Entry
from leag.syntax.tags import Column, ColumnKind, spell_column


def spell_table(head: Sequence[Column], first: Part, drafts: list[Draft]) -> str:
    """The table with no indentation. `first` is the part of its first column."""
    grid = _Grid(len(head))
    grid.fill(first, drafts, 0)
    return align([spell_column(column) for column in head], grid.rows, "")


class _Grid:
    """The cells of a table, row by row."""

    def __init__(self, width: int) -> None:
        self.width = width
        self.rows: list[list[str]] = []

    def row(self, number: int) -> list[str]:
        if number == len(self.rows):
            self.rows.append([""] * self.width)
        return self.rows[number]

    def fill(self, part: Part, siblings: list[Draft], top: int) -> int:
        """Write siblings one below the other, from the row `top` on. Returns the row after their last."""
        usual_shape = tuple(part.usage.names)
        named_columns = [number for slot, number in part.attributes.items() if slot.is_named]
        for draft in siblings:
            row, bottom = self.row(top), top + 1
            row[part.number] = draft.cell
            if draft.id is not None and part.id is not None:
                row[part.id] = spell_cell(draft.id)
            if draft.shape == usual_shape:  # Most rows have just the named attributes, each once.
                for place, number in enumerate(named_columns):
                    row[number] = spell_cell(draft.pairs[place][1])
            else:
                bottom = self.attributes(part, draft, top)
            for column, dependants in draft.under.items():
                bottom = max(bottom, self.fill(part.under[column], dependants, top))
            top = bottom
        return top

    def attributes(self, part: Part, draft: Draft, top: int) -> int:
        bottom = top + 1
        row, pairs = self.rows[top], draft.pairs
        for slot, start, end in part.usage.runs(draft.shape):
            column = part.attributes[slot]
            if not slot.is_named:
                row[column] = spell_further_pairs(pairs[start:end])
                continue
            row[column] = spell_cell(pairs[start][1])
            if end > start + 1:
                for number, (_, value) in enumerate(pairs[start + 1 : end], start=top + 1):
                    self.row(number)[column] = spell_cell(value)
                bottom = max(bottom, top + end - start)
        return bottom


class Stretch(NamedTuple):
    """The part of a text, from `start` to `end`, that the rows of one table describe."""

    text: str
    start: int
    end: int


def reads_back(
    source: str, head: Sequence[Column], first: Part, drafts: list[Draft], stretch: Stretch
) -> bool:
    """Whether the reader finds these rows in the table, and puts each where the document has it."""
    if _has_bare_rows(source, head, drafts):
        return True
    mistakes: list[Diagnostic] = []
    token = scan_table(Source("", source), 0, source.index("\n"), mistakes)
    table = token.table
    if mistakes or table is None or list(token.tag.columns) != head:
        return False
    table.text, table.stretch = stretch.text, (stretch.start, stretch.end)
    if any(search.missing for search in searches(table)):
        return False
    return _agree(table.entries, drafts, first, head, 0)


def _has_bare_rows(source: str, head: Sequence[Column], drafts: list[Draft]) -> bool:
    """Whether each row is one element with its attributes, and each cell a value as it stands.

    Nothing in such a table can be misread, and `placeable` has put its rows where a reader does.
    """
    return (
        '"' not in source
        and source.count("\n") == len(drafts)
        and len(head) <= MAX_DEPTH
        and all(column.kind is ColumnKind.ATTRIBUTE for column in head[1:])
        and not any(draft.mark for draft in drafts)
    )


def _agree(entries: list[Entry], drafts: list[Draft], part: Part, head: Sequence[Column], shift: int) -> bool:
    """A reader counts the positions in a starred form from its start, which is `shift` into its run."""
    if len(entries) != len(drafts):
        return False
    is_link = head[part.number].kind is ColumnKind.LINK
    for entry, draft in zip(entries, drafts, strict=True):
        if (entry.text, entry.mark, entry.id, entry.pairs) != (draft.text, draft.mark, draft.id, draft.pairs):
            return False
        if not is_link and entry.position + shift != draft.position:
            return False
        if len(entry.dependants) != len(draft.under):
            return False
        for siblings in entry.dependants:
            column = head[siblings[0].column]
            inner_shift = draft.place_in_run if draft.mark else shift
            if column not in draft.under or not _agree(
                siblings, draft.under[column], part.under[column], head, inner_shift
            ):
                return False
    return True
