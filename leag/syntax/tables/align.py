"""Lines up the columns of a table, by the width that its cells have on a screen."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest

from leag.syntax.tables.table import BLANKS, Table

INDENTATION = "  "
_ALWAYS_FITS = 24
"""No cell up to this width counts as a long one."""
_SMALL_STEP = 12
"""Nor does one that is only so much wider than the next, since a ragged row is worse than some padding."""
_is_latin = re.compile(r"[ -~\xa0-\xac\xae-\u02ff]*").fullmatch
"""Each of these characters takes one place."""


@lru_cache(maxsize=8192)
def display_width(text: str) -> int:
    """A CJK character takes two places, and a combining mark none."""
    if text.isascii():
        return len(text)
    from wcwidth import wcswidth

    width = wcswidth(text)
    return width if width >= 0 else len(text)


def column_width(widths: Sequence[int]) -> int:
    """That of the widest cell, but for those that are far wider than most. They stick out instead."""
    ordered = sorted(widths)
    upper_quartile = ordered[(len(ordered) - 1) * 3 // 4]
    limit = max(_ALWAYS_FITS, upper_quartile * 3 // 2, widths[0])
    if ordered[-1] <= limit:
        return ordered[-1]
    widest = ordered[0]
    for width in ordered:
        if width > limit and width > widest + _SMALL_STEP:
            break
        widest = width
    return widest


def align(head: Sequence[str], rows: Sequence[Sequence[str]], indentation: str) -> str:
    """A table from the `[` of its head, which stands after `indentation`, to the end of its last row."""
    columns = _padded(zip_longest(head, *rows, fillvalue=""))
    # Empty cells at the end of a row are left out, with their bars.
    lines = [f"| {' | '.join(cells)}".rstrip(" |") or "|" for cells in zip(*columns, strict=True)]
    lines[0] = f"[{lines[0]} }}"
    return f"\n{indentation} ".join(lines)


def _padded(columns: Iterable[Sequence[str]]) -> Iterator[list[str]]:
    """After a cell that sticks out, the next ones give up their padding until the row is in line again."""
    excess: dict[int, int] = {}
    for cells in columns:
        room = max(map(len, cells))
        if room <= _ALWAYS_FITS and not excess and _is_latin("".join(cells)):
            yield [cell.ljust(room) for cell in cells]
            continue
        widths = _display_widths(cells)
        room = column_width(widths)
        paddings = [room - width for width in widths]
        for row, too_much in excess.items():
            paddings[row] -= too_much
        excess = {row: -padding for row, padding in enumerate(paddings) if padding < 0}
        yield [cell + " " * padding for cell, padding in zip(cells, paddings, strict=True)]


def _display_widths(cells: Sequence[str]) -> list[int]:
    return list(map(len if _is_latin("".join(cells)) else display_width, cells))


def align_in_place(table: Table, head: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """What replaces a table from its head to the end of its rows. The bars stand under that of the head."""
    before = table.source[table.source.rfind("\n", 0, table.start) + 1 : table.start]
    if not before.strip(BLANKS):
        return align(head, rows, before)
    # After text, a head goes to a line of its own.
    return f"\\\n{INDENTATION}{align(head, rows, INDENTATION)}"
