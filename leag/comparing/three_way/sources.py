"""Merges three versions of a source as git would, but down to single words, whatever they mean."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from leag.base.trimming import Difference
from leag.comparing.alignment.sequences import differences

_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_PARAGRAPH = re.compile(r"(?:(?:[^\n]*\\|[ \t]*\[?\|[^\n]*)\n)*[^\n]*\n?")
"""The lines of a source up to a line break that is text."""
_WORD = re.compile(r'"(?:[^"\\\n]|\\.)*"|\\\n[ \t]*|[ \t]+|[\w@.-]+|.', re.DOTALL)
_PADDING = re.compile(r"[ \t]+(?=\||\}$|$)")
_ROW = re.compile(r"[ \t]*\[?\|")

Settle: TypeAlias = Callable[[str, str, str], str]
"""What stands where both have changed the base, given the three versions of that place."""


def lines_of(source: str) -> list[str]:
    return _LINE.findall(source)


def words_of(source: str) -> list[str]:
    return _WORD.findall(source)


def is_row(line: str) -> bool:
    """Whether a line is a row or the head of a table."""
    return _ROW.match(line) is not None


def changed_lines(before: Sequence[str], after: Sequence[str]) -> list[Difference]:
    """A row that has only been aligned anew, since another cell has grown, is not changed."""
    return differences([*map(_unpadded, before)], [*map(_unpadded, after)])


def _unpadded(line: str) -> str:
    return _PADDING.sub("", line) if is_row(line) else line


def with_fewest_changed_lines(before: str, after: str) -> str:
    """`after`, with the rows that mean the same padded as they were before."""
    old, new = lines_of(before), lines_of(after)
    pieces, done = [], 0
    for start, end, other_start, other_end in changed_lines(old, new):
        pieces += old[done:start] + new[other_start:other_end]
        done = end
    return "".join(pieces + old[done:])


def merged_by_words(base: str, ours: str, theirs: str, settle: Settle) -> str:
    def settle_lines(base: str, ours: str, theirs: str) -> str:
        return _merged(words_of(base), words_of(ours), words_of(theirs), settle)

    return _merged(lines_of(base), lines_of(ours), lines_of(theirs), settle_lines)


def merged_by_paragraphs(base: str, ours: str, theirs: str, settle: Settle) -> str:
    old, own, other = (_PARAGRAPH.findall(source) for source in (base, ours, theirs))
    return _merged(old, own, other, settle)


class _Change(NamedTuple):
    start: int
    end: int
    is_theirs: bool
    pieces: Sequence[str]


def _merged(base: list[str], ours: list[str], theirs: list[str], settle: Settle) -> str:
    changes = sorted([*_changes(base, ours, is_theirs=False), *_changes(base, theirs, is_theirs=True)])
    merged, done = [], 0
    for group in _overlapping(changes):
        start, end = group[0].start, max(change.end for change in group)
        old = "".join(base[start:end])
        own = _applied(base, start, end, [change for change in group if not change.is_theirs])
        other = _applied(base, start, end, [change for change in group if change.is_theirs])
        merged += base[done:start]
        if old in (own, other) or own == other:
            merged.append(other if own == old else own)
        else:
            merged.append(settle(old, own, other))
        done = end
    return "".join(merged + base[done:])


def _changes(base: list[str], side: list[str], *, is_theirs: bool) -> Iterator[_Change]:
    """Where as many pieces stand as before, each is a change of its own, and clashes with less."""
    for start, end, other_start, other_end in differences(base, side):
        if end - start == other_end - other_start:
            for index, piece in enumerate(side[other_start:other_end], start):
                yield _Change(index, index + 1, is_theirs, [piece])
        else:
            yield _Change(start, end, is_theirs, side[other_start:other_end])


def _overlapping(changes: list[_Change]) -> Iterator[list[_Change]]:
    group: list[_Change] = []
    end = 0
    for change in changes:
        are_both_inserted = bool(group) and group[-1].start == change.end
        if group and change.start >= end and not are_both_inserted:
            yield group
            group = []
        group.append(change)
        end = max(end, change.end)
    if group:
        yield group


def _applied(base: list[str], start: int, end: int, changes: list[_Change]) -> str:
    pieces: list[str] = []
    for change in changes:
        pieces += [*base[start : change.start], *change.pieces]
        start = change.end
    return "".join(pieces + base[start:end])
