"""Lines up the columns of a table, by the width that its cells have on a screen."""

from collections.abc import Sequence

from leag.syntax.tables.table import BLANKS, Table

INDENTATION = "  "
_ALWAYS_FITS = 24
"""No cell up to this width counts as a long one."""
_SMALL_STEP = 12
"""Nor does one that is only so much wider than the next, since a ragged row is worse than some padding."""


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
    widest = ordered[0]
    for width in ordered:
        if width > limit and width > widest + _SMALL_STEP:
            break
        widest = width
    return widest


def align(head: Sequence[str], rows: Sequence[Sequence[str]], indentation: str) -> str:
    """A table from the `[` of its head, which stands after `indentation`, to the end of its last row."""
    lines = [list(head), *([*row, *[""] * (len(head) - len(row))] for row in rows)]
    widths = [[display_width(cell) for cell in line] for line in lines]
    column_widths = [column_width(column) for column in zip(*widths, strict=True)]
    written = [_line(cells, own, column_widths) for cells, own in zip(lines, widths, strict=True)]
    return f"\n{indentation} ".join([f"[{written[0]} }}", *written[1:]])


def _line(cells: list[str], widths: list[int], column_widths: list[int]) -> str:
    while cells and not cells[-1]:
        cells.pop()
    pieces = []
    # After a cell that sticks out, the next ones give up their padding until the row is in line again.
    excess = 0
    for cell, width, room in zip(cells, widths, column_widths, strict=False):
        padding = room - width - excess
        excess = max(-padding, 0)
        pieces.append(f"| {cell}{' ' * padding} ")
    return "".join(pieces).rstrip(" ") or "|"


def align_in_place(table: Table, head: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """What replaces a table from its head to the end of its rows. The bars stand under that of the head."""
    before = table.source[table.source.rfind("\n", 0, table.start) + 1 : table.start]
    if not before.strip(BLANKS):
        return align(head, rows, before)
    # After text, a head goes to a line of its own.
    return f"\\\n{INDENTATION}{align(head, rows, INDENTATION)}"
