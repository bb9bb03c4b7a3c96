"""A table as data: its head, its rows, and the entries that the rows describe."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from leag.syntax.lexer import GAP, STRING
from leag.syntax.tag_parts import Column, ColumnKind

STAR = "*"
"""Marks a form that is not in the text."""
SEMICOLON = ";"
"""Marks a comment."""
BLANKS = " \t"
NO_OWNER = -1

_COLUMN = re.compile(rf"\|{GAP}((?:{STRING}|[^|])*?){GAP}(?=\||\}}\Z)")


class Head:
    """The columns of a table, and how they hang together. Columns go by their numbers, from 0.

    In `[| w in s | ID | pos | head -> | rel | m in w | gloss }` the `owners` are -1, 0, 0, 0, 3, 0 and 5.
    A later element column whose father is not on its left is among the `fatherless`, and is given the first.
    """

    def __init__(self, columns: tuple[Column, ...]) -> None:
        self.columns = columns
        self.owners = [NO_OWNER]
        self.fatherless: list[int] = []
        # By owner: the columns of its attributes, of its ID, and of its links and children.
        self.attributes: list[list[int]] = [[] for _ in columns]
        self.ids: list[list[int]] = [[] for _ in columns]
        self.dependants: list[list[int]] = [[] for _ in columns]
        self.below: list[list[int]] = [[] for _ in columns]
        """By owner: all the columns that belong to it, or to something that does."""
        last_element = last_owner = 0
        for number, column in enumerate(columns[1:], start=1):
            if column.kind is ColumnKind.ELEMENT:
                self._add(number, self._father(number), self.dependants)
                last_element = last_owner = number
            elif column.kind is ColumnKind.LINK:
                self._add(number, last_element, self.dependants)
                last_owner = number
            elif column.kind is ColumnKind.ID:
                self._add(number, last_element, self.ids)
            else:
                self._add(number, last_owner, self.attributes)
            for above in self.lineage(self.owners[number]):
                self.below[above].append(number)

    def _add(self, number: int, owner: int, lists: list[list[int]]) -> None:
        self.owners.append(owner)
        lists[owner].append(number)

    def _father(self, number: int) -> int:
        """The nearest element column on the left that the context names, and in its colour if one has it."""
        context = self.columns[number].context
        assert context is not None
        namesakes = [
            other
            for other in reversed(range(number))
            if self.columns[other].kind is ColumnKind.ELEMENT and self.columns[other].name == context.name
        ]
        if not namesakes:
            self.fatherless.append(number)
            return 0
        in_colour = (other for other in namesakes if self.columns[other].colours == context.colours)
        return next(in_colour, namesakes[0]) if context.colours else namesakes[0]

    def lineage(self, number: int) -> Iterator[int]:
        """A column, its owner, that one's owner, and so on up to the first column."""
        while number != NO_OWNER:
            yield number
            number = self.owners[number]


@lru_cache(maxsize=256)
def head_of(columns: tuple[Column, ...]) -> Head:
    return Head(columns)


class Row(NamedTuple):
    """One line of a table, from its first `|`. The `pieces` stand between the bars, blanks and all."""

    start: int
    end: int
    pieces: list[str]

    def span(self, column: int) -> tuple[int, int]:
        """Where a cell stands in the source, without its blanks. One left out is at the row's end."""
        if column >= len(self.pieces):
            return self.end, self.end
        piece = self.pieces[column]
        start = self.start + 1 + column + sum(map(len, self.pieces[:column]))
        cell = piece.lstrip(BLANKS)
        start += len(piece) - len(cell) if cell else min(len(piece), 1)
        return start, start + len(cell.rstrip(BLANKS))

    def start_of(self, column: int) -> int:
        """The start of the `span` of a cell that is filled."""
        if column:
            return self.span(column)[0]
        return self.start + 1 + len(self.pieces[0]) - len(self.pieces[0].lstrip(BLANKS))

    def column_at(self, offset: int) -> int:
        """The cell in which an offset of this row lies. Just before a bar, it is the cell on the left."""
        end = self.start
        for column, piece in enumerate(self.pieces):
            end += 1 + len(piece)
            if offset <= end:
                return column
        return len(self.pieces) - 1

    def cell(self, column: int) -> str:
        """A cell as it is written."""
        return self.pieces[column].strip(BLANKS) if column < len(self.pieces) else ""


@dataclass(slots=True, eq=False)
class Entry:
    """An element, a comment or a link of a table, with the rows from `row` up to `end_row` that describe it.

    For a link, `text` is the ID at which it ends. `dependants` are its links and children, a list for each
    column that has any. `position` is where it was placed in the text, once the table has been read.
    """

    column: int
    text: str
    mark: str = ""
    pairs: tuple[tuple[str, str], ...] = ()
    id: str | None = None
    dependants: Sequence[list[Entry]] = ()
    row: int = 0
    end_row: int = 0
    position: int = 0

    @property
    def is_comment(self) -> bool:
        return self.mark == SEMICOLON or (self.mark == STAR and not self.text)


@dataclass(slots=True, eq=False)
class Table:
    """It runs in the whole `source` from its head at `start` to the end of the layout after its rows.

    `head` is None if the head could not be read. Once its body has been read, `text` is that body's text, and
    `stretch` the part of it that the table describes.
    """

    source: str = field(repr=False)
    start: int
    written_head: str
    head: Head | None
    rows: list[Row]
    end: int
    entries: list[Entry] = field(default_factory=list)
    text: str = field(default="", repr=False)
    stretch: tuple[int, int] = (0, 0)

    @property
    def head_end(self) -> int:
        return self.start + len(self.written_head)

    @property
    def rows_end(self) -> int:
        """The end of the last row, or of the head if there is none."""
        return self.rows[-1].end if self.rows else self.head_end

    def column_span(self, column: int) -> tuple[int, int]:
        """Where a column's name, with its context or arrow, stands in the source."""
        start, end = [match.span(1) for match in _COLUMN.finditer(self.written_head)][column]
        return self.start + start, self.start + end

    def span(self, entry: Entry) -> tuple[int, int]:
        """Where the cell that starts an entry stands in the source."""
        return self.rows[entry.row].span(entry.column)

    def filled_cells(self, entry: Entry, columns: Sequence[int]) -> Iterator[tuple[Row, int]]:
        """The cells of an entry's rows in these columns that are not empty, column by column."""
        for column in columns:
            for row in self.rows[entry.row : entry.end_row]:
                if row.cell(column):
                    yield row, column

    def row_at(self, offset: int) -> Row | None:
        index = bisect_right(self.rows, offset, key=lambda row: row.start)
        return self.rows[index - 1] if index and offset <= self.rows[index - 1].end else None

    def all_entries(self) -> Iterator[Entry]:
        """Each entry, before its dependants."""
        pending = self.entries[::-1]
        while pending:
            entry = pending.pop()
            yield entry
            for siblings in reversed(entry.dependants):
                pending += reversed(siblings)
