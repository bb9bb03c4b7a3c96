"""Slips of the hand, made mechanically at every place of a sound source that allows them.

The places are the brackets, signs, keywords and names in tags, heads of inserts and tables, and rows.
"""

import re
from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from leag.base.diagnostics import Edit, Source
from leag.markup.bindings import Binding
from leag.markup.read.reader import read_markup
from leag.syntax.lexer import Lexeme, LexemeKind, lexemes
from leag.syntax.tables.table import Table
from leag.syntax.tags import ColumnKind, Kind, Token, markups, spell_label

Slip = tuple[str, list[Edit]]
"""The name of a kind of slip, and the edits that make one."""


class Sign(NamedTuple):
    name: str
    mistaken_for: tuple[str, ...]


KEYWORDS = ("in", "of", "over", "ID", "Att", "LinkTo")
SIGNS = {
    "[": Sign("bracket", ("{", "(", "<", "]")),
    "{": Sign("bracket", ("[", "(", "<", "}")),
    "<": Sign("bracket", ("[", "{", "(", ">")),
    "]": Sign("bracket", ("}", ")", ">", "[")),
    "}": Sign("bracket", ("]", ")", ">", "{")),
    ">": Sign("bracket", ("]", "}", ")", "<")),
    ",": Sign("comma", (";", ".")),
    '"': Sign("quote", ("'",)),
    "=": Sign("equals sign", (":", "-")),
    ";": Sign("semicolon", (":", ",")),
    "->": Sign("arrow", ("<-", "=>", ">")),
    "|": Sign("bar", ()),
    **{word: Sign("keyword", tuple(other for other in KEYWORDS if other != word)) for word in KEYWORDS},
}
_OTHER_TAG = {"[}": "{]", "{]": "[}", "[>": "<]", "<]": "[>"}


def slips_in(source: str, chance: Random) -> Iterator[Slip]:
    reading = read_markup(Source("", source))
    for token in (token for markup in markups(reading.markup) for token in markup.tokens):
        yield from _in_words(source, token.start, token.end, chance)
        if token.body:
            yield from _at_sign(source, token.body.end, "]", chance)
        if token.table:
            yield from _in_rows(source, token.table, chance)
        elif brackets := _OTHER_TAG.get(source[token.start] + source[token.end - 1]):
            written = brackets[0] + source[token.start + 1 : token.end - 1] + brackets[1]
            yield "both brackets swapped", [Edit(token.start, token.end, written)]
    for binding in reading.bindings:
        if binding.name and not binding.opening.implied:
            yield from (("XML habit", edits) for edits in _as_in_xml(source, binding))


def _at_sign(source: str, start: int, sign: str, chance: Random) -> Iterator[Slip]:
    name, others = SIGNS[sign]
    end = start + len(sign)
    # Who leaves out a word or a sign leaves out its blank too. A row keeps its blanks, which align it.
    has_two_blanks = source[start - 1 : start] == source[end : end + 1] == " " and name not in (
        "bracket",
        "bar",
    )
    yield f"{name} dropped", [Edit(start, end + 1 if has_two_blanks else end, "")]
    yield f"{name} doubled", [Edit(end, end, f" {sign}" if name == "keyword" else sign)]
    if others:
        yield f"{name} swapped", [Edit(start, end, chance.choice(others))]
    if name == "arrow":
        yield "word processor's dash", [Edit(start, end, chance.choice(["–>", "—>", "→"]))]


def _in_words(source: str, start: int, end: int, chance: Random) -> Iterator[Slip]:
    words = lexemes(source[start:end])
    for number, word in enumerate(words):
        first, last = start + word.start, start + word.end
        if word.text in SIGNS:
            yield from _at_sign(source, first, word.text, chance)
        if word.kind is LexemeKind.STRING:
            yield from _at_quotes(source, first, last, chance)
        if word.kind is LexemeKind.WORD and not _is_value(words, number):
            yield from _in_other_case(word.text, first, chance)


def _is_value(words: list[Lexeme], number: int) -> bool:
    """A value in another case is another value, and no slip in the markup."""
    return number > 1 and words[number - 1].text == "=" and words[number - 2].text != "ID"


def _in_other_case(word: str, start: int, chance: Random) -> Iterator[Slip]:
    if others := sorted({word.lower(), word.upper(), word.capitalize()} - {word}):
        kind = "case of a keyword" if word in KEYWORDS else "case of a name"
        yield kind, [Edit(start, start + len(word), chance.choice(others))]


def _at_quotes(source: str, start: int, end: int, chance: Random) -> Iterator[Slip]:
    def between(pair: str) -> list[Edit]:
        return [Edit(start, start + 1, pair[:1]), Edit(end - 1, end, pair[1:])]

    yield from _at_sign(source, start, '"', chance)
    yield from _at_sign(source, end - 1, '"', chance)
    yield "quote dropped", between("")
    yield "quote swapped", between("''")
    for pair in ("“”", "„“", "«»", "‘’"):
        yield "word processor's quotes", between(pair)


def _in_rows(source: str, table: Table, chance: Random) -> Iterator[Slip]:
    assert table.head is not None
    for row in table.rows:
        bar = row.start
        for number, piece in enumerate(row.pieces):
            yield from _at_sign(source, bar, "|", chance)
            bar += len(piece) + 1
            start, end = row.span(number)
            kind = table.head.columns[number].kind
            if kind is ColumnKind.MORE:
                yield from _in_words(source, start, end, chance)
            elif source.startswith('"', start, end):
                yield from _at_quotes(source, start, end, chance)
            elif kind is ColumnKind.ELEMENT and source.startswith(";", start, end):
                yield from _at_sign(source, start, ";", chance)
            elif kind in (ColumnKind.ID, ColumnKind.LINK):
                yield from _in_other_case(source[start:end], start, chance)


def _as_in_xml(source: str, binding: Binding) -> Iterator[list[Edit]]:
    opening, closing = binding.opening, binding.closing
    if opening.tag.kind is Kind.COMMENT and opening.body and not opening.body.tokens:
        written = (
            f"<!-- {opening.body.tail} -->" if opening.body.tail else f"<{_xml_inside(source, opening)}/>"
        )
        yield [Edit(opening.start, opening.outer_end, written)]
    if closing is None:
        return
    start_tag = Edit(opening.start, opening.end, f"<{_xml_inside(source, opening)}>")
    end_tag = Edit(closing.start, closing.end, f"</{source[closing.start + 1 : closing.end - 1]}>")
    yield [Edit(closing.start + 1, closing.start + 1, "/")]
    yield [end_tag]
    yield [start_tag, end_tag]
    if opening.tag.pairs:
        yield [Edit(opening.start + 1, opening.end - 1, _xml_inside(source, opening))]


def _xml_inside(source: str, token: Token) -> str:
    """`w in s, pos = N` as `w in s pos="N"`."""
    inside = source[token.start + 1 : token.end - 1].strip()
    label = spell_label(token.tag.name, token.tag.suffix, ())
    inside = inside.replace(label, label.removesuffix(":Att"), 1)
    return re.sub(
        r', ([\w.]+) = (?:"([^"]*)"|([^\s,]+)(?! ->))', lambda m: f' {m[1]}="{m[2] or m[3] or ""}"', inside
    )
