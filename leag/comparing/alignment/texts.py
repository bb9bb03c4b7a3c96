"""Finds where two texts differ: first by lines, then by words, and then by characters."""

import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate
from statistics import mean

from leag.base.trimming import Difference, trimmed
from leag.comparing.alignment.sequences import differences

_UNSPACED = "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff"
"""Scripts that put no spaces between words. Each of their characters is compared by itself."""
_MARKS = "\u0300-\u036f\u0900-\u0963\u0966-\u0dff"
"""Accents and vowel signs, which belong to a word though `\\w` does not match them."""
WORD = re.compile(rf"(?:[^\W{_UNSPACED}]|[{_MARKS}])+|.", re.DOTALL)
"""A word, or any other character."""
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_FEWEST_TO_JUDGE = 200
"""With fewer words than this, two texts are compared however little they share."""
_LEAST_SHARED = 0.05
_SAMPLED_LINES, _SAMPLED_LENGTH = 20, 80
_LEAST_LIKENESS = 0.65
"""The share of their characters that two spellings of a line have in common. Any two lines have about 0.3."""


def text_differences(first: str, second: str) -> list[Difference]:
    """The least that must be replaced in the first text to give the second, as far as is quickly found."""
    return differences_in(first, second, Difference(0, len(first), 0, len(second)))


def differences_in(first: str, second: str, stretch: Difference) -> list[Difference]:
    found = (trimmed(first, second, words) for words in _words_in(first, second, stretch))
    return [one for one in found if one.start < one.end or one.other_start < one.other_end]


def word_differences(first: str, second: str) -> list[Difference]:
    """Each is made of whole words, as a reader would mark it."""
    return _words_in(first, second, Difference(0, len(first), 0, len(second)))


def _words_in(first: str, second: str, stretch: Difference) -> list[Difference]:
    if first[stretch.start : stretch.end] == second[stretch.other_start : stretch.other_end]:
        return []
    by_lines = _by_pieces(first, second, stretch, _LINE.findall)
    return [words for lines in by_lines for words in _by_pieces(first, second, lines, WORD.findall)]


def is_inside_word(text: str, position: int) -> bool:
    return 0 < position < len(text) and WORD.fullmatch(text, position - 1, position + 1) is not None


def whole_words(first: str, second: str, stretch: Difference) -> Difference:
    """A difference with the rest of the words that it begins and ends in, in either text."""
    start, end, other_start, other_end = stretch
    while is_inside_word(first, start) or is_inside_word(second, other_start):
        if not (start and other_start) or first[start - 1] != second[other_start - 1]:
            break
        start, other_start = start - 1, other_start - 1
    while is_inside_word(first, end) or is_inside_word(second, other_end):
        if first[end : end + 1] != second[other_end : other_end + 1]:
            break
        end, other_end = end + 1, other_end + 1
    return Difference(start, end, other_start, other_end)


def are_unrelated(first: str, second: str) -> bool:
    """Whether two long texts share hardly any run of four words, and one is not the other spelt anew."""
    ours, theirs = first.split(), second.split()
    if first == second or min(len(ours), len(theirs)) < _FEWEST_TO_JUDGE:
        return False
    own, other = _runs_of_four(ours), _runs_of_four(theirs)
    return len(own & other) < _LEAST_SHARED * min(len(own), len(other)) and not _is_respelt(first, second)


def _is_respelt(first: str, second: str) -> bool:
    """A new orthography may change every word, but the lines still start much as they did."""
    ours, theirs = first.split("\n"), second.split("\n")
    if len(ours) != len(theirs):
        return False
    lines = [(own, other) for own, other in zip(ours, theirs, strict=True) if own or other]
    sample = lines[:: len(lines) // _SAMPLED_LINES + 1]
    starts = ((own[:_SAMPLED_LENGTH], other[:_SAMPLED_LENGTH]) for own, other in sample)
    return mean(SequenceMatcher(None, *both).ratio() for both in starts) >= _LEAST_LIKENESS


def _runs_of_four(words: list[str]) -> set[Hashable]:
    return set(zip(words, words[1:], words[2:], words[3:], strict=False))


def _by_pieces(
    first: str, second: str, stretch: Difference, cut: Callable[[str], Sequence[str]]
) -> Iterator[Difference]:
    ours, theirs = (
        cut(first[stretch.start : stretch.end]),
        cut(second[stretch.other_start : stretch.other_end]),
    )
    own = list(accumulate(map(len, ours), initial=stretch.start))
    other = list(accumulate(map(len, theirs), initial=stretch.other_start))
    for start, end, other_start, other_end in differences(ours, theirs):
        yield Difference(own[start], own[end], other[other_start], other[other_end])
