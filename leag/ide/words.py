"""What each token of a tag or a table is for. The tag may be half typed, so the parser cannot tell.

    [      w      in        s         ,      pos   =      N
    SIGN   NAME   KEYWORD   CONTEXT   SIGN   KEY   SIGN   VALUE

The lexer finds the tokens, and each is given its `Role` by the tokens beside it.
"""

from collections.abc import Iterator
from enum import Enum, auto
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from leag.base.names import nfc, quoted, spell
from leag.ide.cells import Cell
from leag.syntax.escapes import unquote
from leag.syntax.lexer import Lexeme, is_head, lexemes
from leag.syntax.tables.cells import spell_cell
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
    """A token with its role. `context` counts the tag's contexts from 0, and is -1 outside them.
    So does `column` in a table.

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


def words_at(text: str, token: Token) -> list[Word]:
    """The words of a tag, or of the head of an insert or a table, with offsets in the source."""
    return [word.moved(token.start) for word in words_of(text[token.start : token.end])]


@lru_cache(maxsize=1 << 14)
def words_of(tag: str) -> tuple[Word, ...]:
    """The words of one tag or head, with offsets that count from its bracket."""
    tokens = lexemes(tag)
    return tuple(_head_words(tokens) if is_head(tag) else _RoleFinder(tokens).words())


def _head_words(tokens: list[Lexeme]) -> Iterator[Word]:
    yield Word(Role.SIGN, 0, 1, "[")
    bars = [index for index, token in enumerate(tokens) if token.text == "|"]
    for number, (first, last) in enumerate(pairwise([*bars, len(tokens)])):
        # With its bar for a bracket, a column reads like the start of a tag.
        bar, *words = _RoleFinder(tokens[first:last]).words()
        if words and words[0].role is Role.NAME:
            words[0] = words[0]._replace(role=_column_role(words, number))
        yield from (word._replace(column=number) for word in (bar, *words))


def _column_role(words: list[Word], number: int) -> Role:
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
    lead = "[x,"  # After this, they read as the attributes of a tag.
    return tuple(word.moved(-len(lead)) for word in words_of(lead + attributes) if word.start >= len(lead))


def symbol_cells(token: Token) -> Iterator[Cell]:
    """The cells of a table that can hold an ID or an attribute's name."""
    table = token.table
    if table is None or table.head is None:
        return
    for number, column in enumerate(table.head.columns):
        if column.kind in (ColumnKind.ID, ColumnKind.LINK, ColumnKind.MORE):
            yield from (Cell(token, table, row, number) for row in range(len(table.rows)))


class _RoleFinder:
    """Goes through the three parts of a tag, `[label in contexts, fields}`, and keeps its place."""

    def __init__(self, tokens: list[Lexeme]) -> None:
        self.tokens = tokens
        self.context = -1
        """The number of the context that has been reached, and -1 in the label."""
        self.in_fields = False
        self.last_key = ""

    def words(self) -> Iterator[Word]:
        for index, token in enumerate(self.tokens):
            role = self._role(index) if token.is_name_or_value else Role.SIGN
            yield Word(role, token.start, token.end, token.text, -1 if self.in_fields else self.context)

    def _text(self, index: int) -> str:
        return self.tokens[index].text if 0 <= index < len(self.tokens) else ""

    def _role(self, index: int) -> Role:
        before, written, after = self._text(index - 1), self._text(index), self._text(index + 1)
        if before == "->":
            return Role.ID
        if before == "=":
            return Role.ID if self.last_key == "ID" else Role.VALUE
        if (before, after) == (",", "->"):
            self.in_fields = True
            return Role.LINK
        if before == ":":
            return Role.SUFFIX
        if self._is_colour(index):
            return self._colour_role(index)
        if after == "=" or self.in_fields or (before == "," and self.context < 0):
            self.in_fields, self.last_key = True, written
            return Role.KEYWORD if written == "ID" else Role.KEY
        return self._role_in_label(index) if self.context < 0 else self._role_in_context(index)

    def _is_colour(self, index: int) -> bool:
        """In `{w# in s]` the colour is blank, and the word after the `#` is the keyword."""
        is_keyword = self._text(index) == "in" and self._text(index + 1) not in (">", "]", "}")
        return self._text(index - 1) == "#" and not is_keyword

    def _colour_role(self, index: int) -> Role:
        if self.context < 0:
            return Role.COLOUR
        if self._text(index - 2) == ",":  # A graft is a context by itself, as in `[w in s, #Red}`.
            self.context += 1
        return Role.CONTEXT_COLOUR

    def _role_in_label(self, index: int) -> Role:
        written = self._text(index)
        # Right after the bracket, `of` and `over` are names. `in` is not, since it starts a void there.
        if written == "in" or (written in ("of", "over") and index > 1):
            self.context = 0
            return Role.KEYWORD
        return Role.KEYWORD if (written, self._text(index + 1)) == ("Att", "of") else Role.NAME

    def _role_in_context(self, index: int) -> Role:
        if self._text(index - 1) == ",":
            self.context += 1
        precedes_name = index + 1 < len(self.tokens) and self.tokens[index + 1].is_name_or_value
        return Role.KEYWORD if self._text(index) == "closing" and precedes_name else Role.CONTEXT
