"""Leaves that are the rows of their father's only table, where those have only attributes and no quotes.

    [s}Gulls cry.\\
      [| w in s | pos }
       | Gulls  | N
       | cry    | V
      {s]
"""

import re
from functools import lru_cache
from itertools import accumulate

from leag.base.runtime import MAX_DEPTH
from leag.syntax.leaves.patterns import INSIDE, TEXT, father_with, without_layout
from leag.syntax.parser import parse_tag
from leag.syntax.tables.table import BLANKS
from leag.syntax.tags import Column, ColumnKind, Context, Leaf, Leaves, Tag, Token

_ROW_START = r"\n[ \t]*+\|[ \t]*+"
_FATHER = father_with(
    rf"(?P<text>{TEXT})(?P<head>\[\| {INSIDE}\}})[ \t]*+(?P<rows>(?:{_ROW_START}[^|*;\n][^\n]*+)++)\n[ \t]*+"
)
_ROW = re.compile(rf"({_ROW_START})([^|\n]++)([^\n]*+)")


class _Known(dict[str, Leaf | None]):
    """What a row under one head says, by its source after the first cell. It is None with too many cells."""

    def __init__(self, columns: tuple[Column, ...]) -> None:
        self.name = columns[0].name
        self.attribute_names = [column.name for column in columns[1:]]

    def __missing__(self, written: str) -> Leaf | None:
        cells = written.split("|")[1:]
        if len(cells) > len(self.attribute_names):
            return None
        pairs = []
        for key, cell in zip(self.attribute_names, cells, strict=False):
            if value := cell.strip(BLANKS):
                pairs.append((key, value))
        leaf = self[written] = self.name, tuple(pairs)
        return leaf


class RowLeaves:
    def __init__(self, source: str) -> None:
        self.source = source
        self.known: dict[tuple[Column, ...], _Known] = {}

    def of(self, father: Token) -> Leaves | None:
        match = _FATHER.match(self.source, father.start)
        if match is None or '"' in match["rows"]:
            return None
        text, columns = without_layout(match["text"]), _bare_columns(match["head"], father.tag.name)
        if not columns or "\n" in text:
            return None
        if columns not in self.known:
            self.known[columns] = _Known(columns)
        # Each row gives four parts: nothing, all before its first cell, that cell, and the other cells.
        parts = _ROW.split(match["rows"])
        found = list(filter(None, map(self.known[columns].__getitem__, parts[3::4])))
        places = _places(parts[2::4], text)
        if places is None or len(found) < len(parts) // 4:
            return None
        offsets = list(accumulate(map(len, parts), initial=match.start("rows")))
        return Leaves(text, match.end(), found, offsets[2::4], *places, are_rows=True)


@lru_cache(maxsize=256)
def _bare_columns(head: str, father: str | None) -> tuple[Column, ...]:
    """None at all, unless the first holds children of this father and the others their attributes."""
    tag = parse_tag(head)
    if not isinstance(tag, Tag) or not 0 < len(tag.columns) <= MAX_DEPTH:
        return ()
    first, *others = tag.columns
    if first != Column(ColumnKind.ELEMENT, first.name, (), Context(father)):
        return ()
    return tag.columns if all(column.kind is ColumnKind.ATTRIBUTE for column in others) else ()


def _places(cells: list[str], text: str) -> tuple[list[int], list[int]] | None:
    """The starts and the ends of the rows, if all are in the text. The rule is that of `tables.places`."""
    starts, ends, end = [], [], 0
    for cell in cells:
        word = cell.rstrip(BLANKS)
        start = text.find(word, end)
        if start < 0:
            return None
        end = start + len(word)
        starts.append(start)
        ends.append(end)
    return starts, ends
