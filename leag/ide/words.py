"""Where the names, colours, keys and values of a tag or a table stand. It may be half typed."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from leag.base.names import nfc, quoted, spell
from leag.ide.cells import Cell
from leag.syntax.escapes import unquote
from leag.syntax.tables.cells import spell_cell
from leag.syntax.tables.scanning import is_head
from leag.syntax.tags import ColumnKind, Token


class Role(Enum):
    NAME = auto()
    COLOUR = auto()
    CONTEXT = auto()
    CONTEXT_COLOUR = auto()
    SUFFIX = auto()
    KEY = auto()
    LINK = auto()
    """The name in `subject -> owl`, or in the column `subject ->`."""
    VALUE = auto()
    ID = auto()
    KEYWORD = auto()
    SIGN = auto()


class Word(NamedTuple):
    """`context` counts the tag's contexts from 0, and is -1 outside them. So does `column` in a table.

    A word that `is_cell` is a whole cell, and so is not written as in a tag.
    """

    role: Role
    start: int
    end: int
    written: str
    context: int = -1
    column: int = -1
    is_cell: bool = False

    def moved(self, distance: int) -> "Word":
        return self._replace(start=self.start + distance, end=self.end + distance)

    def respelt(self, meaning: str) -> str:
        """How another name or ID is written in this word's place."""
        if self.is_cell:
            return spell_cell(meaning)
        return quoted(meaning) if self.column >= 0 and meaning == "..." else spell(meaning)

    @property
    def meaning(self) -> str:
        try:
            is_quoted = len(self.written) > 1 and self.written[0] == self.written[-1] == '"'
            return nfc(unquote(self.written) if is_quoted else self.written)
        except ValueError:
            return self.written


_PIECE = re.compile(r'\\\n|("(?:[^"\\]|\\.)*"?|(?:[^\s"\[\]{}<>,;=#:\\-]|-(?!>))+)|(->|\S)', re.DOTALL)
_COLUMN = re.compile(r'\|(?:"(?:[^"\\]|\\.)*"?|[^|])*+', re.DOTALL)


def words_at(text: str, token: Token) -> list[Word]:
    """The words of a tag, or of the head of an insert or a table, with offsets in the source."""
    return [word.moved(token.start) for word in words_of(text[token.start : token.end])]


@lru_cache(maxsize=1 << 14)
def words_of(tag: str) -> tuple[Word, ...]:
    return tuple(_head_words(tag)) if is_head(tag) else _tag_words(tag)


def _head_words(head: str) -> Iterator[Word]:
    yield Word(Role.SIGN, 0, 1, "[")
    for number, column in enumerate(_COLUMN.finditer(head)):
        yield Word(Role.SIGN, column.start(), column.start() + 1, "|", column=number)
        # With a bracket for its bar, a column reads like the start of a tag.
        words = _tag_words(f"[{column[0][1:]}")[1:]
        for word in words:
            role = _column_role(words, number) if word.role is Role.NAME and word is words[0] else word.role
            yield word._replace(role=role, column=number).moved(column.start())


def _column_role(words: tuple[Word, ...], number: int) -> Role:
    """What the first of a column's words is."""
    following = [word.written for word in words[1:]]
    if number == 0 or "in" in following or "#" in following:
        return Role.NAME
    if "->" in following:
        return Role.LINK
    return Role.KEYWORD if words[0].written in ("ID", "...") else Role.KEY


def cell_words(cell: Cell) -> list[Word]:
    """An ID, a value, or the attributes in a cell of `...`. An element's cell is text, and has none."""
    heading, written = cell.heading, cell.written
    if heading is None or heading.kind is ColumnKind.ELEMENT or not written:
        return []
    start, end = cell.span
    if heading.kind is ColumnKind.MORE:
        return [word._replace(column=cell.column).moved(start) for word in further_words(written)]
    role = Role.VALUE if heading.kind is ColumnKind.ATTRIBUTE else Role.ID
    return [Word(role, start, end, written, column=cell.column, is_cell=True)]


@lru_cache(maxsize=1 << 12)
def further_words(attributes: str) -> tuple[Word, ...]:
    """The words of attributes that stand by themselves, as in `case = nom, number = sg`."""
    return tuple(word.moved(-len("[x,")) for word in _tag_words(f"[x,{attributes}")[3:])


def symbol_cells(token: Token) -> Iterator[Cell]:
    """The cells of a table that can hold an ID or an attribute's name."""
    table = token.table
    if table is None or table.head is None:
        return
    for number, column in enumerate(table.head.columns):
        if column.kind in (ColumnKind.ID, ColumnKind.LINK, ColumnKind.MORE):
            yield from (Cell(token, table, row, number) for row in range(len(table.rows)))


def _tag_words(tag: str) -> tuple[Word, ...]:
    pieces = [match for match in _PIECE.finditer(tag) if match.lastindex]
    words: list[Word] = []
    context, has_fields, key = -1, False, ""
    for index, piece in enumerate(pieces):
        written = piece[0]
        before = words[-1].written if words else ""
        after = pieces[index + 1][0] if index + 1 < len(pieces) else ""
        follows_keyword = bool(words) and words[-1].role is Role.KEYWORD
        if piece.lastindex == 2:
            role = Role.SIGN
        elif before in ("=", "->"):
            role = Role.ID if key == "ID" or before == "->" else Role.VALUE
        elif before == "," and after == "->":
            role, has_fields = Role.LINK, True
        elif before == ":":
            role = Role.SUFFIX
        elif before == "#" and not (written == "in" and after not in (">", "]", "}")):
            role = Role.COLOUR if context < 0 else Role.CONTEXT_COLOUR
            context += context >= 0 and words[-2].written == ","
        elif after == "=" or has_fields or (before == "," and context < 0):
            role, has_fields, key = Role.KEYWORD if written == "ID" else Role.KEY, True, written
        elif context < 0 and (written == "in" or (written in ("of", "over") and index > 1)):
            role, context = Role.KEYWORD, 0
        elif context < 0:
            role = Role.KEYWORD if (written, after) == ("Att", "of") else Role.NAME
        else:
            is_closing = written == "closing" and after != "" and pieces[index + 1].lastindex == 1
            role = Role.KEYWORD if is_closing else Role.CONTEXT
            context += before == "," and not follows_keyword
        words.append(Word(role, *piece.span(), written, -1 if has_fields else context))
    return tuple(words)
