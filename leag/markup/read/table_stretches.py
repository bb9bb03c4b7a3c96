"""Finds the stretch of text that each table of a body describes, and puts its tags among the written ones."""

from bisect import bisect_left
from collections.abc import Callable, Sequence, Set
from itertools import groupby
from operator import itemgetter
from typing import TypeAlias

from leag.markup.bindings import Reading
from leag.markup.mistakes.missing_cells import report_empty_stretch, report_missing_cells
from leag.syntax.tables.expansion import Expansion, Placed
from leag.syntax.tables.table import Table
from leag.syntax.tags import ColumnKind, Context, Implied, Kind, Markup, Tag, Token

FatherStarts: TypeAlias = Callable[[Placed], dict[Token, int]]
"""Reads tags on trial, and tells for each table's head among them where its father starts, if it has one."""


def table_positions(written: Placed, markup: Markup) -> list[int]:
    """Where a body's tables stand in its text, in order. Those whose rows are leaves have no token."""
    found = []
    for position, token in written:
        if token.table:
            found.append(position)
        elif markup.leaves and token in markup.leaves:
            found.append(position + len(markup.leaves[token].text))
    return found


def with_tables(
    reading: Reading,
    written: Placed,
    text: str,
    father_starts: FatherStarts,
    plain: Set[Token],
    ends: list[int],
) -> Placed:
    """The `written` tags of a body, with the tags that each table stands for in its stead.

    A table whose first column has a context leaves a head behind too, by which the reader checks that the
    table stands in that father. The `plain` tables are left to the caller. `ends` are the `table_positions`.
    """
    placed = [(position, token) for position, token in written if not token.table]
    tables = [(position, token) for position, token in written if token.table and token not in plain]
    trains = [(position, [token for _, token in train]) for position, train in groupby(tables, itemgetter(0))]
    fathers = _Fathers(placed, trains, father_starts)
    for position, train in trains:
        line_start = _line_start(text, position, ends)
        for token in train:
            assert token.table is not None
            start = max(line_start, fathers.start(token, train, position))
            token.table.text, token.table.stretch = text, (start, position)
            placed += _tags(reading, token, fathers.heads.get(token), text)
    placed.sort(key=itemgetter(0))
    return placed


def _line_start(text: str, position: int, ends: list[int]) -> int:
    """A stretch reaches back to the start of its line, or to an earlier table in that line."""
    earlier = bisect_left(ends, position)
    previous = ends[earlier - 1] if earlier else 0
    line_break = text.rfind("\n", previous, position)
    return previous if line_break < 0 else line_break + 1


class _Fathers:
    """Where the element starts that each table's first column names, as `s` in `[| w in s }`."""

    def __init__(self, written: Placed, trains: list[tuple[int, list[Token]]], find: FatherStarts) -> None:
        self.heads: dict[Token, Token] = {}
        placed_heads: Placed = []
        for position, train in trains:
            for token in train:
                if head := _head(token, train):
                    self.heads[token] = head
                    placed_heads.append((position, head))
        self.starts = find(_possible_fathers(written, placed_heads)) if self.heads else {}
        self.openings = {(at, token.tag.name) for at, token in written if token.tag.kind is Kind.OPENING}

    def start(self, table: Token, train: Sequence[Token], position: int) -> int:
        """It is 0 where no father limits the table's stretch."""
        head = self.heads.get(table)
        if head in self.starts:
            return self.starts[head]
        if head and (position, head.tag.contexts[0].name) in self.openings:
            # The father opens only where the table stands, so there is no text for the rows.
            return position
        other = _table_of_fathers(table, train)
        if other in self.heads:
            return self.starts.get(self.heads[other], 0)
        return 0


def _tags(reading: Reading, token: Token, head: Token | None, text: str) -> Placed:
    table = token.table
    assert table is not None
    start, end = table.stretch
    if table.head is None:
        return []
    is_blank = not text[start:end].strip(" \t")
    if table.entries and (start == end or (is_blank and _is_missed(table, text))):
        report_empty_stretch(reading, table, text)
        table.entries = []
    if not table.entries and is_blank:
        return []
    expansion = Expansion(token)
    placed = expansion.tags(text, head.implied if head else None)
    for search in expansion.failures:
        report_missing_cells(reading, table, search)
    return [(end, head), *placed] if head else placed


def _is_missed(table: Table, text: str) -> bool:
    start, end = table.stretch
    return any(not entry.mark and entry.text not in text[start:end] for entry in table.entries)


def _context(token: Token) -> Context | None:
    return token.tag.columns[0].context if token.table and token.table.head else None


def _table_of_fathers(token: Token, train: Sequence[Token]) -> Token | None:
    """Another table of the train that makes this one's fathers, as `[| w in s }` does for `[| m in w }`."""
    context = _context(token)
    if context is None or context.name == token.tag.columns[0].name:
        return None
    for other in train:
        elements = [column.name for column in other.tag.columns if column.kind is ColumnKind.ELEMENT]
        if other is not token and context.name in elements:
            return other
    return None


def _head(token: Token, train: Sequence[Token]) -> Token | None:
    """The first column of a table as a tag, if it has a context that must be open where the table stands."""
    context = _context(token)
    if context is None or token.table is None or _table_of_fathers(token, train):
        return None
    first = token.tag.columns[0]
    tag = Tag(Kind.TABLE, first.name, "", first.colours, (context,))
    return Token(tag, *token.table.column_span(0), "", implied=Implied(token))


def _past_tables(paired: Placed, heads: Placed) -> Placed:
    """The elements of tables are not placed yet, so a tag that lies in one is put in that table's father.

    In `[s}a [s in w}b{s]c`, with `w` in a table, the first `{s]` is then known to close the inner `s`.
    """
    fathers: dict[str | None, set[Context]] = {}
    for columns, context in {
        (head.implied.written.tag.columns, head.tag.contexts[0]) for _, head in heads if head.implied
    }:
        for column in columns:
            if column.kind is ColumnKind.ELEMENT:
                fathers.setdefault(column.name, set()).add(context)
    hosts = {context.name for contexts in fathers.values() for context in contexts}
    moved: Placed = []
    for position, token in paired:
        tag = token.tag
        in_table = fathers.get(tag.contexts[0].name, ()) if len(tag.contexts) == 1 else ()
        if len(in_table) == 1 and tag.contexts[0].name not in hosts:
            tag = tag._replace(colours=tag.colours or tag.contexts[0].colours, contexts=tuple(in_table))
            token = Token(tag, token.start, token.end, "")
        moved.append((position, token))
    return moved


def _possible_fathers(written: Placed, heads: Placed) -> Placed:
    """The heads, and just those opening and closing tags that can bear on what their contexts mean."""
    paired = [(at, token) for at, token in written if token.tag.kind in (Kind.OPENING, Kind.CLOSING)]
    fathers: dict[str | None, set[str | None]] = {}
    paired = _past_tables(paired, heads)
    for _, token in paired:
        fathers.setdefault(token.tag.name, set()).update(context.name for context in token.tag.contexts)
    wanted: set[str | None] = set()
    pending = {head.tag.contexts[0].name for _, head in heads}
    while pending:
        wanted |= pending
        pending = {father for name in pending for father in fathers.get(name, ())} - wanted
    # A graft has no name, and any coloured element may stand for one.
    kept = paired if None in wanted else [(at, token) for at, token in paired if token.tag.name in wanted]
    return sorted([*kept, *heads], key=itemgetter(0))
