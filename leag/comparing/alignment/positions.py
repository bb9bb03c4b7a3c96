"""A map of positions between two texts."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from leag.base.trimming import Difference


class Interval(NamedTuple):
    """The positions from `earliest` to `latest`, both included."""

    earliest: int
    latest: int

    def meets(self, other: "Interval") -> bool:
        return self.earliest <= other.latest and other.earliest <= self.latest


class TextMap:
    """Leads from positions in a first text to those in a second. `inverse` leads back.

    The `differences` are in order and do not overlap. Outside them the texts are the same.
    """

    def __init__(self, differences: Sequence[Difference] = ()) -> None:
        self.differences = differences
        self._starts = [difference.start for difference in differences]
        self._ends = [difference.end for difference in differences]

    @cached_property
    def inverse(self) -> "TextMap":
        return TextMap([Difference(c, d, a, b) for a, b, c, d in self.differences])

    def interval(self, position: int) -> Interval:
        """Where a position may lie in the second text.

        That is one place, unless text is inserted there or the position is inside a replaced stretch.
        From "net" to "nets", the position 3 has the interval from 3 to 4.
        """
        first, last = bisect_left(self._ends, position), bisect_right(self._starts, position) - 1
        if last < 0:
            return Interval(position, position)
        before, after = self.differences[last], self.differences[min(first, last)]
        if first > last:
            shifted = position - before.end + before.other_end
            return Interval(shifted, shifted)
        earliest = after.other_end if after.start < after.end == position else after.other_start
        latest = before.other_start if position == before.start < before.end else before.other_end
        return Interval(earliest, latest)

    def range(self, start: int, end: int) -> tuple[int, int]:
        """What has become of a range. Text inserted at either edge stays outside it."""
        new_start = self.interval(start).earliest if self.around(start) else self.interval(start).latest
        new_end = self.interval(end).latest if self.around(end) else self.interval(end).earliest
        return min(new_start, new_end), new_end

    def corresponds(self, position: int, other_position: int) -> bool:
        earliest, latest = self.interval(position)
        return earliest <= other_position <= latest

    def within(self, start: int, end: int) -> Sequence[Difference]:
        """The differences that lie in a range of the first text, or touch it."""
        return self.differences[bisect_left(self._ends, start) : bisect_right(self._starts, end)]

    def common(self, position: int) -> int:
        """How many characters before a position both texts have.

        A position and its counterpart, asked of `inverse`, give the same number. So it serves as a key.
        """
        index = bisect_right(self._starts, position) - 1
        if index < 0:
            return position
        return max(position, self._ends[index]) - self._lost[index]

    @cached_property
    def _lost(self) -> list[int]:
        """How many characters of the first text lie in the differences, up to and with each."""
        totals, total = [], 0
        for difference in self.differences:
            total += difference.end - difference.start
            totals.append(total)
        return totals

    def around(self, position: int) -> Difference | None:
        """The difference that a position is inside, and not at the edge of."""
        index = bisect_left(self._starts, position) - 1
        return self.differences[index] if index >= 0 and position < self._ends[index] else None
