"""Finds the range of a member in the merged text."""

from functools import cached_property

from leag.comparing.alignment import TextMap
from leag.comparing.alignment.positions import Interval
from leag.comparing.alignment.texts import is_inside_word
from leag.comparing.three_way.chronology import Chronology
from leag.comparing.three_way.text import MergedText
from leag.comparing.three_way.versions import Versions
from leag.model.parts import Element, Member

Range = tuple[int, int]


class Ranges:
    """A side knows exactly where a member lies among its own changes, and only roughly among the other's.

    If we made "nets" of "net", their end of the word may be at 3 or at 4, and ours says which.
    """

    def __init__(self, chronology: Chronology, merged: MergedText) -> None:
        self._chronology = chronology
        self._merged = merged

    def is_moved_apart(self, versions: Versions) -> bool:
        """Whether the sides have moved one of its edges to different places."""
        base, ours, theirs = versions.base, versions.ours, versions.theirs
        if not (base and ours and theirs):
            return False
        edges = (base.start, ours.start, theirs.start), (base.end, ours.end, theirs.end)
        return any(self._moved(*edge) == (True, True) and self._of_both(*edge) is None for edge in edges)

    def of(
        self, base: Member | None, ours: Member | None, theirs: Member | None, room: Range
    ) -> Range | None:
        """None if it has no place. Where there is a choice, it lies in the `room` that its fathers give."""
        if ours and theirs:
            start = self._of_both(base.start if base else None, ours.start, theirs.start)
            end = self._of_both(base.end if base else None, ours.end, theirs.end)
        else:
            member, texts = (ours, self._merged.from_ours) if ours else (theirs, self._merged.from_theirs)
            assert member is not None
            start, end = _of_one(member.start, texts), _of_one(member.end, texts)
            if member.start == member.end and texts.around(member.start):
                return None
        if start is None or end is None:
            return None
        if not isinstance(ours or theirs, Element):
            position = max(start.earliest, min(start.latest, room[0]))
            return position, position
        first = self._choose(min(start.latest, max(start.earliest, room[0])), start.latest)
        last = self._choose(max(end.earliest, min(end.latest, room[1])), end.earliest)
        return (first, last) if first < last else None

    def _of_both(self, base: int | None, ours: int, theirs: int) -> Interval | None:
        own, other = self._merged.from_ours.interval(ours), self._merged.from_theirs.interval(theirs)
        if own == other:
            return own
        if own.meets(other):
            return Interval(max(own.earliest, other.earliest), min(own.latest, other.latest))
        we_moved, they_moved = (False, False) if base is None else self._moved(base, ours, theirs)
        if we_moved and they_moved:
            return None
        if we_moved:
            return _of_one(ours, self._merged.from_ours)
        if they_moved:
            return _of_one(theirs, self._merged.from_theirs)
        return Interval(min(own.latest, other.latest), max(own.earliest, other.earliest))

    def _moved(self, base: int, ours: int, theirs: int) -> tuple[bool, bool]:
        chronology = self._chronology
        return not chronology.own_map.corresponds(base, ours), not chronology.other_map.corresponds(
            base, theirs
        )

    def _choose(self, outer: int, inner: int) -> int:
        """Text that the other side has put at an edge stays outside, unless it completes the word there."""
        if outer == inner or not is_inside_word(self._merged.text, inner) or inner in self._edges_of_new_text:
            return inner
        step = 1 if inner < outer else -1
        while inner != outer and is_inside_word(self._merged.text, inner):
            inner += step
        return inner

    @cached_property
    def _edges_of_new_text(self) -> set[int]:
        """Where the elements start and end that a side has added together with their text."""
        chronology, merged = self._chronology, self._merged
        edges: set[int] = set()
        for versions in chronology.versions:
            member = versions.any
            if versions.base is None and isinstance(member, Element):
                to_base = (chronology.own_map if versions.ours else chronology.other_map).inverse
                if to_base.common(member.start) == to_base.common(member.end):
                    edges.update(
                        (merged.from_ours if versions.ours else merged.from_theirs).range(
                            member.start, member.end
                        )
                    )
        return edges


def _of_one(position: int, texts: TextMap) -> Interval | None:
    """A position has no place inside a stretch that the other side has written anew."""
    around = texts.around(position)
    return None if around and around.other_start < around.other_end else texts.interval(position)
