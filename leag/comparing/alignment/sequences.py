"""What two sequences have in common, in order and in near-linear time.

This is patience diff. Items that each sequence has only once are *anchors*, and the stretches between the
anchors are compared in the same way. `difflib` alone takes quadratic time on a long text, so it gets only
the short stretches that are left.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from difflib import SequenceMatcher

from leag.base.trimming import Difference, trimmed

_SHORT = 2500
"""The product of two lengths up to which `difflib` compares them."""
_MOST_ROUNDS = 8
"""How often a stretch is divided at its anchors. Each round may read both sequences once."""
_ANCHOR_WIDTHS = (1, 4, 16)
"""Where every item is repeated, so many items in a row may still be unique."""


def differences(first: Sequence[Hashable], second: Sequence[Hashable]) -> list[Difference]:
    """In order. Between any two of them lies something that both sequences have."""
    return list(_compare(first, second, Difference(0, len(first), 0, len(second)), _MOST_ROUNDS))


def shared(found: Sequence[Difference], length: int) -> Iterator[tuple[int, int]]:
    """The two indexes of each item outside the differences. `length` is that of the first sequence."""
    done = shift = 0
    for start, end, _, other_end in found:
        yield from ((index, index + shift) for index in range(done, start))
        done, shift = end, other_end - end
    yield from ((index, index + shift) for index in range(done, length))


def _compare(
    first: Sequence[Hashable], second: Sequence[Hashable], stretch: Difference, rounds: int
) -> Iterator[Difference]:
    stretch = trimmed(first, second, stretch)
    start, end, other_start, other_end = stretch
    ours, theirs = first[start:end], second[other_start:other_end]
    if not (ours or theirs):
        return
    if not (ours and theirs and rounds) or set(ours).isdisjoint(theirs):
        yield stretch
    elif len(ours) * len(theirs) <= _SHORT:
        for how, a, b, c, d in SequenceMatcher(None, ours, theirs, autojunk=False).get_opcodes():
            if how != "equal":
                yield Difference(start + a, start + b, other_start + c, other_start + d)
    else:
        done, other_done = start, other_start
        for index, other_index in [*_anchors(ours, theirs), (len(ours), len(theirs))]:
            between = Difference(done, start + index, other_done, other_start + other_index)
            if first[done : between.end] != second[other_done : between.other_end]:
                yield from _compare(first, second, between, rounds - 1)
            done, other_done = between.end + 1, between.other_end + 1


def _anchors(ours: Sequence[Hashable], theirs: Sequence[Hashable]) -> list[tuple[int, int]]:
    """Pairs of indexes at which the two have the same item, rising in both."""
    for width in _ANCHOR_WIDTHS:
        own, other = _unique(_runs(ours, width)), _unique(_runs(theirs, width))
        if in_both := [(index, other[item]) for item, index in own.items() if item in other]:
            return longest_rising(in_both)
    # In a text that only repeats itself, the third "la" of one is taken for the third of the other.
    own, other = _unique(_numbered(ours)), _unique(_numbered(theirs))
    return longest_rising([(index, other[item]) for item, index in own.items() if item in other])


def _runs(items: Sequence[Hashable], width: int) -> Sequence[Hashable]:
    if width == 1:
        return items
    return list(zip(*(items[offset:] for offset in range(width)), strict=False))


def _numbered(items: Sequence[Hashable]) -> list[Hashable]:
    seen: Counter[Hashable] = Counter()
    numbered: list[Hashable] = []
    for item in items:
        seen[item] += 1
        numbered.append((item, seen[item]))
    return numbered


def _unique(items: Sequence[Hashable]) -> dict[Hashable, int]:
    counts = Counter(items)
    return {item: index for index, item in enumerate(items) if counts[item] == 1}


def longest_rising(pairs: Sequence[tuple[int, int]]) -> list[tuple[int, int]]:
    """Of pairs whose first numbers rise, the most that can be kept so that the second numbers rise too."""
    lowest_ends: list[int] = []
    lengths: list[int] = []
    for _, number in pairs:
        length = bisect_left(lowest_ends, number)
        lowest_ends[length : length + 1] = [number]
        lengths.append(length)
    kept: list[tuple[int, int]] = []
    wanted = len(lowest_ends) - 1
    for pair, length in zip(reversed(pairs), reversed(lengths), strict=True):
        if length == wanted:
            kept.append(pair)
            wanted -= 1
    return kept[::-1]
