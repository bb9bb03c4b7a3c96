"""Narrows a difference between two texts or lists to the part that really differs."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple


class Difference(NamedTuple):
    """`first[start:end]` stands where the second has `second[other_start:other_end]`. One may be empty."""

    start: int
    end: int
    other_start: int
    other_end: int


def trimmed(first: Sequence[Hashable], second: Sequence[Hashable], stretch: Difference) -> Difference:
    """The stretch without what is the same at its start and at its end."""
    start, end, other_start, other_end = stretch
    while start < end and other_start < other_end and first[start] == second[other_start]:
        start += 1
        other_start += 1
    while start < end and other_start < other_end and first[end - 1] == second[other_end - 1]:
        end -= 1
        other_end -= 1
    return Difference(start, end, other_start, other_end)
