r"""Line breaks that were meant as layout, and have become text for want of a backslash.

    [turn, start = 0, end = 900}\
      [w in turn}Low{w]             <- the text gains a line break and two spaces
      [w in turn}tide{w]{turn]

Prose and verse have indented lines too, so a break counts only if the lines round it are laid out with
backslashes, or if it lies in an utterance, or if nothing but an insert follows it.
"""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from leag.base.diagnostics import Edit, Source, apply_edits
from leag.base.names import escape_code_point
from leag.markup.bindings import Binding, Reading
from leag.model.parts import Element
from leag.syntax.lexer import SUFFIX
from leag.syntax.tags import Kind, Token


class Clue(Enum):
    CONTINUED_NEIGHBOUR = auto()
    TIMED_LINE = auto()
    INSERT = auto()


class Suspect(NamedTuple):
    """The break is at `start`, and the next line's tag at `end`. `lines` is the range that gave the clue."""

    start: int
    end: int
    clue: Clue
    lines: tuple[int, int]


_TAG = r"(?:\[(?!\|)|\{)"
_REST = r"[^\n]*+"
_BREAK = r"\n(?<!\\\n)"
_INSERT_HEAD = rf"\[(?:[^\s\[\]{{}}:]++:{SUFFIX}|Att of |in )"
# Each starts with a fixed character, which lets the search skip through a long source.
_SHAPES = [
    (
        Clue.CONTINUED_NEIGHBOUR,
        rf"\\\n(?=(?P<indent>[ \t]++){_TAG}{_REST}(?P<gap>{_BREAK}(?P=indent)){_TAG}(?P<rest>{_REST}))",
    ),
    (
        Clue.CONTINUED_NEIGHBOUR,
        rf"(?P<gap>{_BREAK}(?P<indent>[ \t]++))"
        rf"(?={_TAG}{_REST}(?<=\\)\n(?P=indent)[ \t]*+{_TAG}(?P<rest>{_REST}))",
    ),
    (
        Clue.TIMED_LINE,
        rf"\n(?=[ \t]*+\[(?>[^\n}}]*?\bstart ?=){_REST}(?P<gap>{_BREAK}[ \t]++){_TAG}(?P<rest>{_REST}))",
    ),
    (Clue.INSERT, rf"(?P<gap>{_BREAK}[ \t]++)(?={_INSERT_HEAD}(?P<rest>{_REST}))"),
]
_PATTERNS = [(clue, re.compile(shape)) for clue, shape in _SHAPES]


def suspects(source: str) -> list[Suspect]:
    """The breaks that the shape of the lines alone makes doubtful."""
    # With a break before it the first line is like any other, and each offset is one too great.
    padded = "\n" + source
    return [
        Suspect(
            match.start("gap") - 1, match.end("gap") - 1, clue, (match.start() - 1, match.end("rest") - 1)
        )
        for clue, pattern in _PATTERNS
        for match in pattern.finditer(padded)
    ]


def lost_backslashes(reading: Reading) -> Iterator[tuple[int, int]]:
    """The range of each line break in the primary text that lacks its backslash, with its indentation."""
    doubtful = suspects(reading.source.text)
    if not doubtful:
        return
    tokens = {token.start: token for token in reading.markup.tokens if token.before}
    bindings = {token: b for b in reading.bindings for token in (b.opening, b.closing) if token}
    told = set()
    for suspect in doubtful:
        token = tokens.get(suspect.end)
        if token is None or token not in bindings or suspect.start in told:
            continue
        is_text = token.before.endswith(reading.source.text[suspect.start : suspect.end])
        if is_text and _is_lost(reading.source.text, suspect, token, bindings[token]):
            told.add(suspect.start)
            yield suspect.start, suspect.end


def _is_lost(source: str, suspect: Suspect, token: Token, binding: Binding) -> bool:
    """`token` is the tag after the break."""
    if source[suspect.start - 1 : suspect.start] in ("\n", "") or _starts_verse(source, token, binding):
        return False
    if suspect.clue is Clue.CONTINUED_NEIGHBOUR:
        return True
    if not binding.fathers:
        return False
    owner = binding if token is binding.closing else binding.fathers[0]
    if not isinstance(owner.member, Element) or owner.opening.start > suspect.start:
        return False
    if suspect.clue is Clue.TIMED_LINE:
        return owner.opening.start >= suspect.lines[0] and "start" in dict(owner.opening.tag.pairs)
    # A note may well start an indented line of prose, so it counts only at the very end of its father.
    return token.tag.kind is not Kind.COMMENT or binding.start == owner.end


def _starts_verse(source: str, token: Token, binding: Binding) -> bool:
    """Whether a tag opens an element of several words that is not itself laid out with backslashes."""
    if token is not binding.opening or not isinstance(binding.member, Element):
        return False
    return len(binding.member.text.split(maxsplit=1)) > 1 and not source.startswith("\\\n", token.end)


def with_breaks_kept(source: str, text: str) -> str:
    """What was written for a document with this text, with an escape at each break that could be doubted."""
    if ("\n " not in text and "\n\t" not in text) or not suspects(source):
        return source
    # Most conversions to LeAG never get here, and start sooner without the reader.
    from leag.markup.read.reader import read_markup

    indents = (start + 1 for start, _ in lost_backslashes(read_markup(Source("", source))))
    return apply_edits(source, (Edit(at, at + 1, escape_code_point(source[at])) for at in indents))
