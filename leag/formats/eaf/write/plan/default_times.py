"""Times for annotations that have none, from their positions in the text and the times around them.

[s}Nets dry.{s]      <TIME_SLOT TIME_VALUE="0"/> and <TIME_SLOT TIME_VALUE="900"/>, for nine characters
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from leag.formats.eaf.names import END, START
from leag.formats.eaf.records import LATEST_TIME, estimate_of
from leag.model.attributes import pairs_of
from leag.model.parts import Body, Element, Member, content_of, holders
from leag.model.times import milliseconds

STEP = 100
"""Milliseconds for each character, where no known time sets the pace."""
_SHORTEST_IN_MILLISECONDS = 10
"""Hardly anything is briefer, so a duration below this number is taken to be in seconds."""
_SECONDS_IN_A_DAY = 86_400


class Anchor(NamedTuple):
    """A position in the text whose time is known."""

    position: int
    time: float


def time_of(value: str | None) -> int | None:
    """The time that an attribute's value gives, if it is one that EAF can hold."""
    time = milliseconds(value) if value else None
    return time if time is not None and time <= LATEST_TIME else None


def rounded_times(stated: Mapping[str, str]) -> dict[str, int]:
    """For a `start` or an `end` that is a number but no time, such as `1250.5`, the nearest time.

    There are none if they seem to be seconds.
    """
    numbers = {key: number for key in (START, END) if (number := estimate_of(stated.get(key))) is not None}
    if not numbers or _seem_seconds(list(numbers.values())):
        return {}
    odd = {key: number for key, number in numbers.items() if time_of(stated[key]) is None}
    return {key: max(round(number), 0) for key, number in odd.items() if number <= LATEST_TIME}


def _seem_seconds(numbers: list[float]) -> bool:
    if len(numbers) == 1:
        return numbers[0] < STEP and not numbers[0].is_integer()
    duration = max(numbers) - min(numbers)
    return 0 < duration < _SHORTEST_IN_MILLISECONDS and max(numbers) < _SECONDS_IN_A_DAY


class KnownTimes:
    """The earliest and the latest time that each member states, itself or through its descendants."""

    def __init__(self, document: Body) -> None:
        self._document = document
        self._known: dict[Member, tuple[Anchor, ...]] = {}

    @cached_property
    def timed_names(self) -> set[str]:
        """The names of what states a time anywhere in the document."""
        return {h.name for h in holders(self._document) if any(key in (START, END) for key, _ in pairs_of(h))}

    def of(self, member: Member) -> tuple[Anchor, ...]:
        if member not in self._known:
            content = content_of(member)
            # Of a repeated name, the first value counts.
            stated = dict(reversed(pairs_of(content))) if content else {}
            ends = ((member.start, time_of(stated.get(START))), (member.end, time_of(stated.get(END))))
            anchors = [Anchor(position, time) for position, time in ends if time is not None]
            if len(anchors) < 2 and isinstance(member, Element):
                anchors += [anchor for child in member.members() for anchor in self.of(child)]
            anchors.sort(key=lambda anchor: anchor.time)
            self._known[member] = (anchors[0], anchors[-1]) if anchors else ()
        return self._known[member]


class Clock:
    """The time at each position of one holder's text. It runs evenly from each anchor to the next."""

    def __init__(self, first: Anchor, last: Anchor | None, known: Iterable[Anchor]) -> None:
        inside = (anchor for anchor in known if last is None or first.time <= anchor.time <= last.time)
        self.anchors = [first, *sorted(inside)]
        if last:
            self.anchors.append(last)
        self.positions = [anchor.position for anchor in self.anchors]

    def interval(self, start: int, end: int) -> tuple[int, int]:
        """The times for the text from `start` to `end`. An annotation of no width lasts half a `STEP`."""
        first = self._at(start, bisect_right(self.positions, start) - 1)
        last = self._at(end, max(bisect_left(self.positions, end) - 1, 0))
        if last <= first:
            last = first + max((end - start) * STEP, STEP // 2)
        return first, last

    def _at(self, position: int, index: int) -> int:
        """The time at a position that lies between the anchor at `index` and the next."""
        before = self.anchors[index]
        after = self.anchors[index + 1] if index + 1 < len(self.anchors) else None
        if after is None or after.time <= before.time or after.position <= before.position:
            return round(before.time + (position - before.position) * STEP)
        pace = (after.time - before.time) / (after.position - before.position)
        return round(before.time + (position - before.position) * pace)
