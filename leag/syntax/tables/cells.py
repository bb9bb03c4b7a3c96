"""Parts a row into cells, reads a cell, and spells one.

A cell is literal, brackets and backslashes too. Only one that starts with a double quote is a string.
"""

import re
from functools import lru_cache

from leag.base.names import quoted
from leag.syntax.escapes import unquote
from leag.syntax.lexer import STRING
from leag.syntax.parser import Mistake, parse_tag
from leag.syntax.tables.table import BLANKS, SEMICOLON, STAR
from leag.syntax.tags import Column, ColumnKind, spell_pairs

_WHOLE_STRING = re.compile(STRING)
# A string hides a `|` only if the cell ends with it. So a stray quote does not swallow the cells after it.
_PLAIN_CELL = re.compile(rf"[ \t]*{STRING}[ \t]*(?=\||\Z)|[^|]*")
_CELLS = {
    ColumnKind.ELEMENT: re.compile(rf"[ \t]*[*;]?{_PLAIN_CELL.pattern}"),
    ColumnKind.MORE: re.compile(rf"(?:{STRING}|[^|])*+"),
}
_INVISIBLE = r"\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff"
# A final backslash would be legal, but looks like the layout at the end of any other line.
_NEEDS_QUOTES = re.compile(rf'\A["\s]|[\s\\]\Z|[|{_INVISIBLE}]')


def split_row(line: str, columns: tuple[Column, ...]) -> list[str]:
    """What stands between the bars of a row. `line` starts after the first bar."""
    if '"' not in line:
        return line.split("|")
    pieces: list[str] = []
    position = 0
    while position <= len(line):
        kind = columns[len(pieces)].kind if len(pieces) < len(columns) else ColumnKind.ATTRIBUTE
        piece = _CELLS.get(kind, _PLAIN_CELL).match(line, position)
        assert piece is not None
        pieces.append(piece[0])
        position = piece.end() + 1
    return pieces


def cell_value(cell: str) -> str:
    """Raises ValueError, with the cause, for a string that cannot be read."""
    if not cell.startswith('"'):
        return cell
    if not _WHOLE_STRING.fullmatch(cell):
        raise ValueError(
            "a cell that starts with a double quote is a string, and ends with its closing quote"
        )
    return unquote(cell)


def split_mark(cell: str) -> tuple[str, str]:
    """The `*` or `;` that an element's cell starts with, if any, and the rest."""
    if cell[0] in (STAR, SEMICOLON):
        return cell[0], cell[1:].lstrip(BLANKS)
    return "", cell


@lru_cache(maxsize=4096)
def further_pairs(cell: str) -> tuple[tuple[str, str], ...]:
    """The attributes in a cell of the column `...`. Raises ValueError with the cause."""
    tag = parse_tag(f"[x, {cell}}}")
    if isinstance(tag, Mistake):
        raise ValueError(tag.message.replace("; if it is a father, it follows `in`", ""))
    if tag.first_id is not None or tag.links:
        raise ValueError("the column `...` holds attributes only. An ID or a link has a column of its own")
    return tag.pairs


def spell_cell(value: str) -> str:
    """An attribute's value, an ID or a link's target."""
    if value.isalnum():
        return value
    return quoted(value) if not value or _NEEDS_QUOTES.search(value) else value


def spell_element_cell(mark: str, text: str) -> str:
    if mark == SEMICOLON:
        return f"; {spell_cell(text)}" if text else SEMICOLON
    if text.startswith((STAR, SEMICOLON)):
        return mark + quoted(text)
    return mark + spell_cell(text)


def spell_further_pairs(pairs: tuple[tuple[str, str], ...]) -> str:
    return spell_pairs(pairs).removeprefix(", ")
