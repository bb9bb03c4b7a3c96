"""Where the names, colours, keys and values of a tag stand in its source, which may be half typed."""

import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from leag.names import nfc
from leag.syntax.escapes import unquote
from leag.syntax.tags import Token


class Role(Enum):
    NAME = auto()
    COLOUR = auto()
    CONTEXT = auto()
    CONTEXT_COLOUR = auto()
    SUFFIX = auto()
    KEY = auto()
    VALUE = auto()
    ID = auto()
    KEYWORD = auto()
    SIGN = auto()


class Word(NamedTuple):
    """`context` counts the tag's contexts from 0, and is -1 outside them."""

    role: Role
    start: int
    end: int
    written: str
    context: int = -1

    @property
    def meaning(self) -> str:
        try:
            is_quoted = len(self.written) > 1 and self.written[0] == self.written[-1] == '"'
            return nfc(unquote(self.written) if is_quoted else self.written)
        except ValueError:
            return self.written


_PIECE = re.compile(r'\\\n|("(?:[^"\\]|\\.)*"?|(?:[^\s"\[\]{}<>,;=#:\\-]|-(?!>))+)|(->|\S)', re.DOTALL)


def words_at(text: str, token: Token) -> list[Word]:
    """The words of a tag or of an insert's head, with offsets in the source."""
    return [
        word._replace(start=word.start + token.start, end=word.end + token.start)
        for word in words_of(text[token.start : token.end])
    ]


@lru_cache(maxsize=1 << 14)
def words_of(tag: str) -> tuple[Word, ...]:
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
            role = Role.ID if key == "ID" else Role.VALUE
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
