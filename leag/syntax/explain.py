"""Lark's syntax errors, in the annotator's words."""

import re
import unicodedata
from collections.abc import Iterator

from lark import UnexpectedInput

from leag.base.names import did_you_mean, foreign_character
from leag.syntax.lexer import ARROW, MISTYPED_ARROW, STRING, SUFFIXES, TYPOGRAPHIC_QUOTES, WORD

_NEXT = re.compile(rf"{STRING}|{ARROW}|{WORD}|\S")
_MISTYPED = re.compile(
    rf"{STRING}|(?P<quote>[{TYPOGRAPHIC_QUOTES}]|(?<=[\s=\[{{])['‘‚])|->|(?P<arrow>{MISTYPED_ARROW})"
)
_ENDS = "}]>;"
_WANTED_AFTER = {
    "in": "`in` needs the name of the father after it",
    "of": "`of` needs the name of an element after it",
    "over": "`over` needs the name of an element after it",
    "=": '`=` needs a value after it; an empty one is written `""`',
    ",": "a comma needs a father, an `ID` or an attribute after it",
    "->": "`->` needs an ID after it",
    "#": "a graft needs a colour after its `#`",
    "[": "the tag has no name",
    "{": "the tag has no name",
}


def needs_quotes(character: str) -> str:
    if character == "'":
        return "`'` is no quotation mark here; a name or value with it, or in quotes, takes double ones (\")"
    if character in TYPOGRAPHIC_QUOTES + "‘‚":
        return f'`{character}` is a typographic quotation mark; a name or value takes straight ones (")'
    shown = (
        f"`{character}`"
        if character.isprintable()
        else unicodedata.name(character, f"U+{ord(character):04X}")
    )
    return f"{shown} can stand in a name or value only between double quotes"


def explain(source: str, error: UnexpectedInput) -> tuple[str, int]:
    """The cause of a syntax error in a tag, and its offset."""
    offset = min(max(error.pos_in_stream or 0, 0), len(source) - 1)
    if mistyped := _mistyped_sign(source):
        return mistyped
    found = next(_tokens(source, offset, len(source)), source[-1])
    *_, before_that, previous = ["", "", *_tokens(source, 0, offset)]
    return _cause(found, previous, before_that, is_last=offset == len(source) - 1), offset


def _mistyped_sign(source: str) -> tuple[str, int] | None:
    """A quotation mark or an arrow of another kind is the cause, though the parser may stop only later."""
    for match in _MISTYPED.finditer(source):
        if match["quote"]:
            return needs_quotes(match[0]), match.start()
        if match["arrow"]:
            return f"`{match[0]}` is no arrow here: that is written `->`, with a plain hyphen", match.start()
    return None


def _tokens(source: str, start: int, end: int) -> Iterator[str]:
    """A character that needs quotes is a token by itself, so that a message can name it."""
    for token in _NEXT.findall(source, start, end):
        is_word = token[0] != '"' and not token.isascii()
        while is_word and (character := foreign_character(token)):
            word, _, token = token.partition(character)
            yield from filter(None, (word, character))
        if token:
            yield token


def _is_name(word: str) -> bool:
    return word.startswith('"') or (bool(word) and foreign_character(word) is None)


def _cause(found: str, previous: str, before_that: str, *, is_last: bool) -> str:
    """`found` is the token that the parser refused. It `is_last` if it is the tag's final bracket."""
    if found == '"':
        return "this double quote is never closed"
    if cause := _lack_after(previous, before_that, found, is_last=is_last):
        return cause
    if _is_name(found) and _is_name(previous):
        return _two_words_in_a_row(found, previous, before_that)
    if found == "=" and before_that != "=":
        return "an attribute follows the name after a comma: `[name, key = value}`"
    if is_last:
        return f"the tag is not complete before `{found}`"
    if found == ";":
        return "`;` starts the body of an insert, which ends with `]`; fields are parted by commas"
    return f"`{found}` cannot stand here" if len(found) > 1 or found == "," else needs_quotes(found)


def _lack_after(previous: str, before_that: str, found: str, *, is_last: bool) -> str | None:
    """The cause, if the token before the refused one needs something that is not there."""
    if previous == ":":
        guess = did_you_mean(found, SUFFIXES)
        return f"only `Att` or `LinkTo` follows a colon; a name with one goes in double quotes{guess}"
    if previous == "in" and before_that == "[" and not _is_name(found):
        return '`in` is a keyword; as a name it is written `"in"`'
    if previous in _WANTED_AFTER and (found in _ENDS or found in ",="):
        return _WANTED_AFTER[previous]
    if before_that == "," and _is_name(previous) and (is_last or found == ","):
        return f"`{previous}` needs `=` and a value; if it is a father, it follows `in`"
    return None


def _two_words_in_a_row(found: str, previous: str, before_that: str) -> str:
    if before_that == "=":
        return f"`{found}` follows a value: put a comma before it, or the whole value in double quotes"
    if found == "in":
        return "`in` and the father come right after the name, and only once"
    if before_that == ",":
        return f"`{previous}` needs `=` before its value"
    keyword = "over" if before_that == "#" and found not in ("ID", "of") else "in"
    if found.casefold() == keyword or found in ("of", "over", "on", "ni", "im", "ovr"):
        return f"`{found}` cannot stand here. Did you mean `{keyword}`?"
    return f"`{found}` follows a name: `{keyword}` or a comma is missing, or the name needs double quotes"
