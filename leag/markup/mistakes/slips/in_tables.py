"""Guesses at slips in a table: in the brackets or the signs of its head, and in the bars of its rows."""

import re
from collections.abc import Iterator

from leag.base.diagnostics import Edit
from leag.markup.mistakes.slips.guess import Guess, shown
from leag.markup.mistakes.slips.in_tags import KEYS_LIKE_ID
from leag.markup.mistakes.slips.usage import Usage
from leag.syntax.parser import parse_tag
from leag.syntax.repair import repairs
from leag.syntax.tables.align import display_width
from leag.syntax.tables.slips import lost_rows, row_slip
from leag.syntax.tables.table import Head, Row, Table
from leag.syntax.tags import ColumnKind, Tag

_BEFORE_ROW = r"(?=[ \t]*\n[ \t]*\|)"
_HEAD = re.compile(
    rf"(?<!\\)\[(?=[^\[\]{{}}\n|]*\|)(?P<open>[^\[\]{{}}\n]*?)(?:\}}+|[\]){{<]|(?<!-)>)?{_BEFORE_ROW}"
    rf"|(?:(?<!\\)[{{(<\]]|^[ \t]*+(?P<bare>))(?P<closed>\|[^\[\]{{}}\n]*)\}}{_BEFORE_ROW}",
    re.MULTILINE,
)
"""The head of a table that has one of its brackets at least, with a row under it."""
_BETWEEN_BLANKS = re.compile(r"(?<= )(?= )")
_BEFORE_LAST_CELL = re.compile(r"(?<= )(?= {1,2}\S)")


def guesses_at_heads(usage: Usage, start: int, end: int) -> Iterator[Guess]:
    """For heads between two offsets that are read as text, or not at all."""
    for match in _HEAD.finditer(usage.source, start, end):
        first = match.start() if match["bare"] is None else match.start("bare")
        columns = match["open"] or match["closed"]
        written = f"[{columns}}}" if columns.lstrip().startswith("|") else f"[|{columns}}}"
        result = parse_tag(written)
        if isinstance(result, Tag):
            if result.columns and written != match[0]:
                yield Guess(
                    (Edit(first, match.end(), written),),
                    0.1,
                    "the head of a table stands between `[|` and `}`",
                )
            continue
        for repair in repairs(written):
            if repair.tag.columns:
                cost = repair.cost + usage.oddness(repair.tag)
                yield Guess((Edit(first, match.end(), repair.spelling),), cost, result.message)


def guesses_in_table(usage: Usage, table: Table, *, is_faulty: bool) -> Iterator[Guess]:
    """A table `is_faulty` if the document has diagnostics, of which the table may be the cause."""
    if table.head is None:
        yield from guesses_at_heads(
            usage, table.start, table.rows[0].start + 1 if table.rows else table.start
        )
        return
    yield from _misplaced_bars(table)
    if is_faulty:
        # A head that has lost its `[` is a row of the table above it.
        yield from guesses_at_heads(usage, table.head_end, table.rows_end)
        yield from _misread_columns(usage, table, table.head)
        lost = lost_rows(usage.reading.source, table)
        slips = [row_slip(usage.reading.source, table, row) for row in table.rows]
        for slip in filter(None, [*slips, lost and lost.diagnostic]):
            if slip.fix and usage.source[slip.start] not in "[{(<":
                yield Guess(slip.fix.edits, 1.0, slip.message, slip.code, slip.fix.title)


def _misread_columns(usage: Usage, table: Table, head: Head) -> Iterator[Guess]:
    """An attribute column that holds the IDs at which links end, or that was to link to the table's IDs."""
    for number, column in enumerate(head.columns):
        cells = {row.cell(number) for row in table.rows} - {""}
        if column.kind is not ColumnKind.ATTRIBUTE or not cells:
            continue
        start, end = table.column_span(number)
        if column.name in KEYS_LIKE_ID and (cells & usage.cited_ids) - usage.given_ids:
            cause = f"{shown(column.name)} is an attribute like any other, so this column gives no IDs"
            yield Guess((Edit(start, end, "ID"),), 1.0, cause, "unknown-id")
        elif usage.cited_ids.isdisjoint(cells) and _names_other_rows(table, head, number):
            cause = "this column holds IDs that nothing else names, but without `->` it makes no links"
            yield Guess((Edit(start, end, usage.source[start:end] + " ->"),), 1.0, cause, "unused-id")


def _names_other_rows(table: Table, head: Head, number: int) -> bool:
    """Whether each filled cell of a column is the ID of another row."""
    if not head.ids[0]:
        return False
    rows_by_id = {row.cell(head.ids[0][0]): row for row in table.rows}
    return all(rows_by_id.get(row.cell(number), row) is not row for row in table.rows if row.cell(number))


def _misplaced_bars(table: Table) -> Iterator[Guess]:
    """Alignment means nothing, but a row that is aligned with the head up to a slip shows where that is."""
    columns = table.written_head[:-1].split("|")[1:]
    lengths = list(map(len, columns))
    for row in table.rows:
        *closed, last = map(len, row.pieces)
        is_aligned = closed == lengths[: len(closed)]
        if is_aligned and (len(closed) >= len(lengths) - 1 or last <= lengths[len(closed)]):
            continue
        expected, widths = list(map(display_width, columns)), list(map(display_width, row.pieces))
        differing = [n for n, (one, other) in enumerate(zip(widths, expected, strict=False)) if one != other]
        if differing:
            guess = _missing_bar if row.pieces[differing[0]] else _doubled_bar
            yield from guess(row, differing[0], widths, expected)


def _doubled_bar(row: Row, number: int, widths: list[int], expected: list[int]) -> Iterator[Guess]:
    """The cell with this number has no width, and each later one has that of the column before it."""
    later = widths[number + 1 : -1]
    is_padded = number + 1 < len(widths) and row.pieces[number + 1].startswith(" ")
    if is_padded and later == expected[number : number + len(later)]:
        bar = _bar_before(row, number)
        cause = "this `|` stands twice, so each cell after it is read one column to the right"
        yield Guess((Edit(bar, bar + 1, ""),), 0.5, cause, "shifted-cells", "remove the `|`", is_certain=True)


def _missing_bar(row: Row, number: int, widths: list[int], expected: list[int]) -> Iterator[Guess]:
    """The cell with this number spans two columns, and has two blanks where the head has its bar."""
    piece, later = row.pieces[number], widths[number + 1 : -1]
    if number == len(expected) - 1 or later != expected[number + 2 : number + 2 + len(later)]:
        return
    is_last = number == len(widths) - 1
    if not is_last and widths[number] - sum(expected[number : number + 2]) not in (0, 1):
        return
    for gap in (_BEFORE_LAST_CELL if is_last else _BETWEEN_BLANKS).finditer(piece):
        if display_width(piece[: gap.start()]) == expected[number]:
            offset = _bar_before(row, number) + 1 + gap.start()
            cause = "a `|` seems to be missing here, so each cell after it is read one column to the left"
            yield Guess((Edit(offset, offset, "|"),), 0.5, cause, "shifted-cells", "add `|`", is_certain=True)


def _bar_before(row: Row, number: int) -> int:
    return row.start + number + sum(map(len, row.pieces[:number]))
