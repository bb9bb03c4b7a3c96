"""Merges both sides' changes to one text."""

from bisect import bisect_left
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from leag.base.trimming import Difference
from leag.comparing.alignment import TextMap
from leag.comparing.alignment.survey import members_on, times
from leag.comparing.alignment.texts import is_inside_word
from leag.model.parts import Body, Element

_SLIDES = (-1, 1, -2, 2)
"""Deleting "b " from "a b c" is deleting " b" too, and one of the two may fit where the other does not."""


class TextChange(NamedTuple):
    """A side puts `text` in place of the base's from `start` to `end`. `difference` is the alignment's."""

    start: int
    end: int
    text: str
    difference: Difference

    def overlaps(self, other: "TextChange") -> bool:
        return self.start < other.end and other.start < self.end


class MergedText(NamedTuple):
    text: str
    from_ours: TextMap
    from_theirs: TextMap


class _Step(NamedTuple):
    """A change with the sides that have made it, and whether the merge makes it too."""

    change: TextChange
    is_ours: bool
    is_theirs: bool
    is_made: bool = True


class TextMerge:
    """Two changes clash if they overlap, or if they are in one word of one annotation.

    In an insert, a word is all that lies between two spaces, since a gloss such as `go-PST` is one value.
    """

    def __init__(
        self, base: Body, ours: Body, theirs: Body, maps: tuple[TextMap, TextMap], *, is_primary: bool
    ) -> None:
        self.base, self.ours, self.theirs = base, ours, theirs
        self._is_primary = is_primary
        self._own, self._other = _changes(ours, maps[0]), _changes(theirs, maps[1])
        self._shared: set[TextChange] = set()
        """Their changes that we have made too, and ours that they have."""
        self._coming_first: set[TextChange] = set()
        """Their insertions that go before one of ours at the same position."""
        self.clashes: list[tuple[TextChange, TextChange]] = []
        if self._own and self._other:
            self._part_neighbours()
            self._find_clashes()

    def merged(self, rejected: Collection[Difference]) -> MergedText:
        """With all our changes, and those of theirs that are not `rejected`."""
        steps = [_Step(change, True, change in self._shared) for change in self._own]
        unshared = (change for change in self._other if change not in self._shared)
        steps += [_Step(change, False, True, change.difference not in rejected) for change in unshared]
        steps.sort(
            key=lambda step: (step.change.start, step.change.end, step.change not in self._coming_first)
        )
        pieces: list[str] = []
        own: list[Difference] = []
        other: list[Difference] = []
        done = length = own_shift = other_shift = 0
        for group in _overlapping(steps):
            start, end = group[0].change.start, max(step.change.end for step in group)
            piece = self._changed(start, end, [step.change for step in group if step.is_made])
            length += start - done
            own_end = end + own_shift + sum(_growth(step.change) for step in group if step.is_ours)
            other_end = end + other_shift + sum(_growth(step.change) for step in group if step.is_theirs)
            if any(step.is_made != step.is_ours for step in group):
                own.append(Difference(start + own_shift, own_end, length, length + len(piece)))
            if any(step.is_made != step.is_theirs for step in group):
                other.append(Difference(start + other_shift, other_end, length, length + len(piece)))
            pieces += [self.base.text[done:start], piece]
            done, length, own_shift, other_shift = end, length + len(piece), own_end - end, other_end - end
        return MergedText("".join(pieces) + self.base.text[done:], TextMap(own), TextMap(other))

    def _changed(self, start: int, end: int, changes: list[TextChange]) -> str:
        pieces = []
        for change in changes:
            pieces += [self.base.text[start : change.start], change.text]
            start = max(start, change.end)
        return "".join(pieces) + self.base.text[start:end]

    def _part_neighbours(self) -> None:
        """Changes that overlap only in the space between two words are slid apart."""
        for own, other in _meeting([c[:2] for c in self._own], [c[:2] for c in self._other]):
            if self._own[own].overlaps(self._other[other]) and self._own[own][:3] != self._other[other][:3]:
                self._slide(self._own, own, self._other[other])
                self._slide(self._other, other, self._own[own])

    def _slide(self, changes: list[TextChange], index: int, obstacle: TextChange) -> None:
        change = changes[index]
        earliest = changes[index - 1].end if index else 0
        latest = changes[index + 1].start if index + 1 < len(changes) else self.base.end
        for shift in _SLIDES:
            start, end = change.start + shift, change.end + shift
            if not (changes[index].overlaps(obstacle) and earliest <= start and end <= latest):
                continue
            low, high = min(start, change.start), max(end, change.end)
            result = self._changed(low, high, [change])
            slid = TextChange(start, end, result[start - low : len(result) - (high - end)], change.difference)
            is_space = (
                self.base.text[low : low + abs(shift)] if shift < 0 else self.base.text[change.end : high]
            )
            if (
                is_space.isspace()
                and not slid.overlaps(obstacle)
                and self._changed(low, high, [slid]) == result
            ):
                changes[index] = slid

    def _find_clashes(self) -> None:
        own_words = [self._word_extent(change, self.ours) for change in self._own]
        other_words = [self._word_extent(change, self.theirs) for change in self._other]
        meeting = list(_meeting(own_words, other_words))
        for own, other in ((self._own[own], self._other[other]) for own, other in meeting):
            if own[:3] == other[:3] and self._order_in_time(own, other) is None:
                self._shared.update((own, other))
        for own_index, other_index in meeting:
            own, other = self._own[own_index], self._other[other_index]
            if own in self._shared or other in self._shared:
                continue
            if own.start == own.end == other.start == other.end:
                self._order_insertions(own, other)
                continue
            (own_start, own_end), (other_start, other_end) = own_words[own_index], other_words[other_index]
            are_deletions = own.overlaps(other) and not (own.text or other.text)
            if own_start < other_end and other_start < own_end and not are_deletions:
                self.clashes.append((own, other))

    def _order_insertions(self, own: TextChange, other: TextChange) -> None:
        is_ours_first = self._order_in_time(own, other)
        if is_ours_first is None and ("\n" in own.text) != ("\n" in other.text):
            # A new line does not come between an old one and what is added to that.
            lines = own.text if "\n" in own.text else other.text
            if lines.startswith("\n") != lines.endswith("\n"):
                is_ours_first = lines.endswith("\n") == (lines is own.text)
        if is_ours_first is None:
            self.clashes.append((own, other))
        elif not is_ours_first:
            self._coming_first.add(other)

    def _order_in_time(self, own: TextChange, other: TextChange) -> bool | None:
        """Whether our new lines come before theirs. None unless times tell, with no overlap on a tier."""
        if own.start < own.end or other.start < other.end or "\n" not in own.text or "\n" not in other.text:
            return None
        ours, theirs = _timed_in(self.ours, own.difference), _timed_in(self.theirs, other.difference)
        if not (ours and theirs):
            return None
        for own_index, other_index in _meeting([one[:2] for one in ours], [one[:2] for one in theirs]):
            (start, end, name), (other_start, other_end, other_name) = ours[own_index], theirs[other_index]
            if name == other_name and (start == other_start or max(start, other_start) < min(end, other_end)):
                return None
        return ours[0] < theirs[0]

    def _word_extent(self, change: TextChange, side: Body) -> tuple[int, int]:
        """The range of a change in the base, with the rest of the words that it touches."""
        start, end = change.start, change.end
        _, _, own_start, own_end = change.difference
        is_insertion = start == end
        if start and self._joins(side.text, own_start) and (is_insertion or start not in self._edges):
            start -= 1
        if (
            end < self.base.end
            and self._joins(side.text, own_end)
            and (is_insertion or end not in self._edges)
        ):
            end += 1
        while self._joins(self.base.text, start) and start not in self._edges:
            start -= 1
        while self._joins(self.base.text, end) and end not in self._edges:
            end += 1
        return start, end

    def _joins(self, text: str, position: int) -> bool:
        if self._is_primary:
            return is_inside_word(text, position)
        return 0 < position < len(text) and not (text[position - 1].isspace() or text[position].isspace())

    @cached_property
    def _edges(self) -> set[int]:
        elements = [member for member in members_on(self.base) if type(member) is Element]
        return {*(element.start for element in elements), *(element.end for element in elements)}


def _changes(side: Body, from_base: TextMap) -> list[TextChange]:
    return [
        TextChange(one.start, one.end, side.text[one.other_start : one.other_end], one)
        for one in from_base.differences
    ]


def _growth(change: TextChange) -> int:
    return len(change.text) - (change.end - change.start)


def _timed_in(side: Body, difference: Difference) -> list[tuple[int, int, str]]:
    """The times and names of the annotations at the top that start in a side's new text, in order of time."""
    found = []
    for layer in side.layers:
        first = bisect_left(layer.members, difference.other_start, key=lambda member: member.start)
        last = bisect_left(layer.members, difference.other_end, key=lambda member: member.start)
        found += [(*span, member.name) for member in layer.members[first:last] if (span := times(member))]
    return sorted(found)


def _meeting(ours: Sequence[tuple[int, int]], theirs: Sequence[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    """The indexes of the ranges that overlap or touch. Both lists are in order."""
    first = 0
    for index, (start, end) in enumerate(ours):
        while first < len(theirs) and theirs[first][1] < start:
            first += 1
        other = first
        while other < len(theirs) and theirs[other][0] <= end:
            yield index, other
            other += 1


def _overlapping(steps: list[_Step]) -> Iterator[list[_Step]]:
    group: list[_Step] = []
    end = 0
    for step in steps:
        if group and step.change.start >= end:
            yield group
            group = []
        group.append(step)
        end = max(end, step.change.end)
    if group:
        yield group
