"""Cuts the text of a source at its brackets, into the pieces that may be what is left of a tag."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from leag.markup.mistakes.lookalikes import ranges_with
from leag.syntax.lexer import MISTYPED_ARROW
from leag.syntax.tags import Markup

# Escapes, values in quotes and arrows are matched only to be passed over.
_BRACKET = re.compile(
    rf'\\u\{{\w*\}}|\\.|= ?"[^"\n]*"(?=[,}}\]])|->|{MISTYPED_ARROW}|([\[\]{{}}<>])', re.DOTALL
)
_SIGN = re.compile(r"[\[\]{}<>;]")
_PARTNERS = {"]": "[", "}": "{", ">": "<"}

_PLAIN = r"(?:(?!\b(?i:in|of|over|id)\b)[^\[\]{}<>;:=|\\])*+"
_HARMLESS = re.compile(
    rf"(?:[^\[\]{{}}<>;\\]++|\\.|\[{_PLAIN}\]|\{{{_PLAIN}\}}|<\w*+(?<![^<])(?=\s)|(?<=\s)>(?=\s)|;)*+",
    re.DOTALL,
)
_LIKE_A_HEAD = re.compile(
    r'\b(?:in|of)\s+(?:"[^"\n]*"|[^\s;]+)\s*(?:,[^;=\n]{1,60}=[^;\n]{1,200})?;|:Att\b|\bID\s*='
)


class Stretch(NamedTuple):
    """Some of a body's own text, between two of its tags. `brackets` are the offsets of those in it."""

    markup: Markup
    start: int
    end: int
    brackets: list[int]


class Piece(NamedTuple):
    """`inside` starts at the offset `start`. `left` and `right` are the brackets round it, or are empty."""

    left: str
    inside: str
    right: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.inside)


def stretches(source: str, markup: Markup) -> Iterator[Stretch]:
    """Those that have a bracket or a semicolon."""
    for start, end in ranges_with(_SIGN, source, markup):
        brackets = [match.start() for match in _BRACKET.finditer(source, start, end) if match[1]]
        yield Stretch(markup, start, end, brackets)


def is_harmless(source: str, stretch: Stretch) -> bool:
    """Whether its only brackets stand round plain words, as in `[sic]`, and nothing in it is like a head."""
    start, end = stretch.start, stretch.end
    return bool(_HARMLESS.fullmatch(source, start, end)) and not _LIKE_A_HEAD.search(source, start, end)


def pieces(source: str, stretch: Stretch) -> Iterator[Piece]:
    """The bracket that ends an insert counts too, since an insert in it may have lost its first one."""
    for left, right in pairwise([stretch.start - 1, *stretch.brackets, stretch.end]):
        has_right = right < stretch.end or stretch.markup.end == right < stretch.markup.outer_end
        if right > left + 1:
            left_bracket = source[left] if left >= stretch.start else ""
            yield Piece(left_bracket, source[left + 1 : right], source[right] if has_right else "", left + 1)


def lone_brackets(source: str, found: list[Stretch]) -> set[int]:
    """The offsets of the brackets in one body's text that balance no other."""
    lone = set()
    waiting: dict[str, list[int]] = {"[": [], "{": [], "<": []}
    for offset in (offset for stretch in found for offset in stretch.brackets):
        bracket = source[offset]
        if bracket in waiting:
            waiting[bracket].append(offset)
        elif waiting[_PARTNERS[bracket]]:
            waiting[_PARTNERS[bracket]].pop()
        else:
            lone.add(offset)
    return lone.union(*waiting.values())
