"""Respellings of a tag with a sign or a keyword added, removed or replaced, each with its cost.

The grammar decides. Each change near the token that the parser refused is tried, and kept if it parses.
The search runs on the tag's *outline*, in which every name and value is `x`, so that like slips share one.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from leag.syntax.lexer import KEYWORDS, Lexeme, lexemes
from leag.syntax.parser import Mistake, parse_tag
from leag.syntax.tags import Tag

Outline = tuple[str, ...]

_ANY_NAME = "x"
_SIGNS = (",", "=", "->", ";", ":", "|")
_KEYWORDS = ("in", "of", "over", "ID", "Att", "LinkTo")
_LIKE_SIGNS = ("-", ".", "|", "||")
_LIKE_KEYWORDS = {"on": "in", "ni": "in", "im": "in", "ovr": "over"} | {
    word.casefold(): word for word in _KEYWORDS
}
_TOKENS_BACK = 4
"""The parser may take so many tokens after a slip before it refuses one."""
_MOST_TOKENS_TRIED = 14
_MOST_SLIPS = 5


class _Change(NamedTuple):
    """`length` tokens from `position` on, none or one, give way to those in `new`."""

    cost: float
    position: int
    length: int
    new: Outline

    def applied_to(self, tokens: Outline) -> Outline:
        return (*tokens[: self.position], *self.new, *tokens[self.position + self.length :])


def with_signs_mended(written: str) -> Iterator[tuple[float, str]]:
    cost = 0.0
    for _ in range(_MOST_SLIPS):
        words = lexemes(written)
        complete, partial = _search(tuple(map(_in_outline, words)))
        for change in complete:
            yield cost + change.cost, _respelt(written, words, change)
        if partial is None:
            return
        cost, written = cost + partial.cost, _respelt(written, words, partial)


def _in_outline(word: Lexeme) -> str:
    text = word.text
    if (
        not word.is_name_or_value
        or text in _LIKE_SIGNS
        or text.casefold() in _LIKE_KEYWORDS
        or text in KEYWORDS
    ):
        return text
    if not text.endswith("."):
        return _ANY_NAME
    # A full stop is part of a name, but may have been meant as the comma after it.
    return text if text[:-1] in KEYWORDS else _ANY_NAME + "."


def _respelt(written: str, words: list[Lexeme], change: _Change) -> str:
    word = words[change.position]
    if len(change.new) == 2:
        return f"{written[: word.end - 1]},{written[word.end :]}"
    if change.length and change.new == ("|",):
        return f"{written[: word.start].rstrip()} |{written[word.end :]}"
    if change.length:
        return written[: word.start] + "".join(change.new) + written[word.end :]
    blank = "" if written[word.start - 1] in " [:" else " "
    return f"{written[: word.start]}{blank}{change.new[0]} {written[word.start :]}"


@lru_cache(maxsize=1024)
def _search(outline: Outline) -> tuple[list[_Change], _Change | None]:
    """The changes that make an outline parse. With none, the one that lets the parser get furthest."""
    refused = _refused_token(outline)
    if refused is None:
        return [], None
    # Parts that do not belong together are refused only at the end, wherever they stand.
    first, last = (max(refused - _TOKENS_BACK, 1), refused) if refused else (1, _MOST_TOKENS_TRIED)
    complete, partial = [], []
    for position in range(first, min(last + 1, len(outline))):
        for change in _changes(outline, position):
            changed = change.applied_to(outline)
            reached = _refused_token(changed)
            if reached is None and _is_no_mere_name(change, outline):
                complete.append(change)
            elif reached and refused and reached - len(changed) > refused - len(outline) + 2:
                partial.append((len(changed) - reached, change))
    return complete, min(partial)[1] if partial and not complete else None


def _refused_token(outline: Outline) -> int | None:
    spelling = " ".join(outline)
    result = parse_tag(spelling)
    return spelling.count(" ", 0, result.offset) if isinstance(result, Mistake) else None


def _changes(outline: Outline, position: int) -> Iterator[_Change]:
    token = outline[position]
    # Of changes that are as cheap, the earlier sign or keyword in its list is the likelier.
    for rank, new in enumerate((*_SIGNS, *_KEYWORDS)):
        yield _Change(1 + rank / 100, position, 0, (new,))
    if position == len(outline) - 1:
        return
    if len(token) > 1 and token.endswith("."):
        yield _Change(0.8, position, 1, (token[:-1], ","))
    is_sign = token in _SIGNS or token in _LIKE_SIGNS
    if is_sign or token.casefold() in _LIKE_KEYWORDS:
        yield _Change(0.4 if token == outline[position - 1] else 1.2, position, 1, ())
        for rank, new in enumerate(_SIGNS if is_sign else _KEYWORDS):
            yield _Change(_cost_of_replacing(token, new) + rank / 100, position, 1, (new,))


def _cost_of_replacing(token: str, new: str) -> float:
    if new == _LIKE_KEYWORDS.get(token.casefold()):
        return 0.3
    # Nobody types an arrow by accident.
    return 1.2 if token == "->" else 0.8


def _is_no_mere_name(change: _Change, outline: Outline) -> bool:
    """Where the grammar expects no keyword it takes one as a name, and `[w, n = of}` is no repair."""
    if len(change.new) != 1 or change.new[0] not in _KEYWORDS:
        return True
    if change.new[0] == "ID":
        tag = parse_tag(" ".join(change.applied_to(outline)))
        return isinstance(tag, Tag) and bool(tag.first_id or tag.last_id or tag.quoted)
    return _refused_token(change._replace(new=(_ANY_NAME,)).applied_to(outline)) is not None
