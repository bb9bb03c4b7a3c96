"""The ranges of a text that are to be annotated: its words, sentences or lines, or a pattern's matches.

Words and sentences are those of Unicode's annex 29, "Text Segmentation", with no dictionary.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from typing import Literal, TypeAlias

import regex

from leag.base.names import nfc

Span: TypeAlias = tuple[int, int]
Unit: TypeAlias = Literal["words", "sentences", "lines"]
Pattern: TypeAlias = re.Pattern[str] | regex.Pattern[str]

_BREAKS = r"\n\r\f\v\x85\u2028\u2029"
_LINE = re.compile(rf"[^{_BREAKS}]+")
_BREAK_IN_PARAGRAPH = re.compile(r"\r\n|[\n\r\v\x85\u2028]")
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_UNSPACED = regex.compile(r"[\p{Han}\p{Hiragana}\p{Line_Break=Complex_Context}]{2}")


def compile_pattern(text: str) -> regex.Pattern[str]:
    """`^` and `$` match at each line. Raises ValueError, with the cause, for what is no pattern."""
    try:
        return regex.compile(text, regex.MULTILINE)
    except (regex.error, RecursionError, OverflowError) as error:
        raise ValueError(f"`{text}` is no regular expression: {error}") from None


def spans_of(text: str, sought: Unit | Pattern) -> Iterable[Span]:
    """In the order of the text. None is empty, and no two overlap."""
    if isinstance(sought, str):
        return UNITS[sought](text)
    has_composed_letter = not unicodedata.is_normalized("NFD", sought.pattern)
    if has_composed_letter and not unicodedata.is_normalized("NFC", text):
        return _matches_as_composed(text, sought)
    return _matches(text, sought)


def _matches(text: str, pattern: Pattern) -> list[Span]:
    return sorted(match.span() for match in pattern.finditer(text) if match.start() < match.end())


def _matches_as_composed(text: str, pattern: Pattern) -> list[Span]:
    """A keyboard gives `é` as one character, and some files have it as `e` and an accent."""
    letters, positions = [], []
    for letter in regex.finditer(r"\X", text):
        # A few letters, such as Hindi's with a dot below, grow longer in NFC. They stay as they are.
        letters.append(min(letter[0], nfc(letter[0]), key=len))
        # A match may end within a letter that is still several characters, as one with two accents is.
        positions += [letter.start(), *range(letter.end() - len(letters[-1]) + 1, letter.end())]
    positions.append(len(text))
    return [(positions[start], positions[end]) for start, end in _matches("".join(letters), pattern)]


def has_unspaced_script(text: str) -> bool:
    """Whether it has Chinese, Japanese, Thai or the like, whose words only a dictionary could find."""
    return _UNSPACED.search(text) is not None


def _lines(text: str) -> Iterator[Span]:
    """A line's indentation and its break stay outside it, and a blank line is none."""
    for line in _LINE.finditer(text):
        if content := line[0].strip():
            start = text.index(content, line.start())
            yield start, start + len(content)


def _words(text: str) -> Iterator[Span]:
    """A word has a letter or a digit, so punctuation is none."""
    from unicode_segmentation_rs import unicode_words

    text = _encodable(text)
    return _located(unicode_words(text), text)


def _sentences(text: str) -> Iterator[Span]:
    """Unicode ends a sentence at every line break. In verse and in wrapped prose only a blank line does."""
    from unicode_segmentation_rs import unicode_sentences

    for start, end in _paragraphs(text):
        joined = _BREAK_IN_PARAGRAPH.sub(lambda found: " " * len(found[0]), _encodable(text[start:end]))
        for first, last in _located(unicode_sentences(joined), joined):
            yield start + first, start + last


def _paragraphs(text: str) -> list[Span]:
    """The runs of lines with no blank line among them."""
    paragraphs: list[Span] = []
    for start, end in _lines(text):
        if paragraphs and len(_BREAK_IN_PARAGRAPH.findall(text, paragraphs[-1][1], start)) == 1:
            paragraphs[-1] = paragraphs[-1][0], end
        else:
            paragraphs.append((start, end))
    return paragraphs


def _located(pieces: Iterable[str], text: str) -> Iterator[Span]:
    """Where pieces of a text stand, without the white space at their edges. They come in its order."""
    end = 0
    for piece in map(str.strip, pieces):
        start = text.index(piece, end)
        end = start + len(piece)
        yield start, end


def _encodable(text: str) -> str:
    """The library takes UTF-8, which has no lone surrogate. A script's text may have one."""
    return _SURROGATE.sub("\ufffd", text)


UNITS: dict[Unit, Callable[[str], Iterable[Span]]] = {
    "words": _words,
    "sentences": _sentences,
    "lines": _lines,
}


def may_be_rows(sought: Unit | Pattern) -> bool:
    """Lines and sentences stay tags however short, since the tables of their words go inside them."""
    return sought not in ("lines", "sentences")
