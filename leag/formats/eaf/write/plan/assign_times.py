"""Gives times to the children of one annotation: within their parent's, and with no overlap on a tier.

    [A, start = 0, end = 900}Nets [w in A, start = 500, end = 950}dry{w]{A]

gives `w` the slots <TIME_SLOT TIME_VALUE="500"/> and <TIME_SLOT TIME_VALUE="900"/>, with a warning.
"""

from bisect import bisect_left
from collections.abc import Mapping
from functools import cached_property
from itertools import pairwise
from math import ceil, floor
from typing import NamedTuple

from leag.formats.eaf.names import END, END_SLOT, START, START_SLOT
from leag.formats.eaf.records import LATEST_TIME, TIME_SUBDIVISION, Fault, Tier, estimate_of, is_usual_time
from leag.formats.eaf.write.plan.default_times import STEP, Anchor, Clock, KnownTimes, rounded_times, time_of
from leag.formats.eaf.write.plan.planned import Planned, Timing
from leag.formats.shared.report import Report
from leag.formats.shared.xml import illegal_character
from leag.model.parts import Member
from leag.model.times import milliseconds

Span = tuple[int, int]
"""Two positions in the text of the parent's holder."""


class Obstacle(NamedTuple):
    """An annotation that has a time which another one needs on the same tier."""

    tier: Tier
    member: Member | None
    start: float
    end: float


def _verbatim(value: str | None) -> str | None:
    if value is None or illegal_character(value):
        return None
    return str(milliseconds(value)) if ":" in value and milliseconds(value) is not None else value


def _stated_times(
    tier: Tier, stated: Mapping[str, str]
) -> tuple[str | None, str | None, int | None, int | None]:
    """The start and the end as their slots will spell them, and then as numbers."""
    first, last = stated.get(START), stated.get(END)
    if first and last and is_usual_time(first) and is_usual_time(last):
        return first, last, int(first), int(last)
    if first is None and last is None:
        return None, None, None, None
    start, end = time_of(first), time_of(last)
    if Fault.TIMES in tier.faults:
        return _verbatim(first), _verbatim(last), start, end
    if tier.is_declared:
        rounded = rounded_times(stated)
        start, end = rounded.get(START, start), rounded.get(END, end)
    return None if start is None else str(start), None if end is None else str(end), start, end


def _is_taken_as_stated(tier: Tier, stated: Mapping[str, str], first: str | None, last: str | None) -> bool:
    """Times are not checked on a tier that was imported with wrong ones, nor where a slot has none."""
    if first is not None and last is not None:
        return bool(tier.faults) and Fault.TIMES in tier.faults
    return (first is not None or START_SLOT in stated) and (last is not None or END_SLOT in stated)


class TimeAssigner:
    """Keeps the times that are taken on each tier under one `parent`."""

    def __init__(self, parent: Planned, known: KnownTimes, report: Report) -> None:
        self.parent = parent
        self.known = known
        self.report = report
        self.busy: dict[Tier, list[tuple[float, float]]] = {}
        self.owners: dict[tuple[Tier, float], Member | None] = {}
        """Who has each busy time, by its tier and start."""
        self.obstacle: Obstacle | None = None
        """The last annotation that kept another from its tier."""
        self._queues: dict[tuple[Tier, int], int] = {}
        """Where the last annotation of no width went that asked for a time, so that the next starts there."""

    @cached_property
    def clock(self) -> Clock:
        parent = self.parent
        members = parent.holder.members() if parent.holder else ()
        known = [anchor for member in members for anchor in self.known.of(member)]
        if parent.timing is None:
            return Clock(Anchor(0, 0), None, known)
        last = Anchor(parent.base + len(parent.text), parent.timing.high)
        return Clock(Anchor(parent.base, parent.timing.low), last, known)

    def assign(
        self, tier: Tier, stated: Mapping[str, str], member: Member | None, span: Span
    ) -> Timing | None:
        """The times that are stated, or as near to them as the rules allow. None if the tier has no room."""
        outer = self.parent.timing
        low, high = (outer.low, outer.high) if outer else (0, LATEST_TIME)
        first, last, start, end = _stated_times(tier, stated)
        # `divide_time` sees to subdivisions, once all of them are known.
        is_subdivision = outer is not None and tier.stereotype == TIME_SUBDIVISION
        if is_subdivision or _is_taken_as_stated(tier, stated, first, last):
            earliest, latest = estimate_of(first), estimate_of(last)
            return Timing(
                first, last, low if earliest is None else earliest, high if latest is None else latest
            )
        busy = self.busy.setdefault(tier, [])
        free_from = busy[-1][1] if busy else low
        if start is not None and end is not None and free_from <= start < end <= high:
            busy.append((start, end))
            self.owners[tier, start] = member
            return Timing(first, last, start, end)
        return self._fit(tier, (start, end), member, span, (ceil(low), floor(high)))

    def cancel(self, tier: Tier, timing: Timing) -> None:
        busy, times = self.busy.get(tier, []), (timing.low, timing.high)
        index = bisect_left(busy, times)
        if busy[index : index + 1] == [times]:
            del busy[index]

    def _fit(
        self,
        tier: Tier,
        wanted: tuple[int | None, int | None],
        member: Member | None,
        span: Span,
        bounds: tuple[int, int],
    ) -> Timing | None:
        """Invent the times that are missing, and move all within `bounds`. None if they are taken."""
        low, high = bounds
        if low >= high:
            return None
        start, end = self._fill_in(*wanted, member, span)
        start = max(min(start, high - 1), low)
        end = max(min(end, high), start + 1)
        busy, is_invented, has_width = self.busy[tier], wanted == (None, None), span[0] < span[1]
        queue = (tier, start)
        start = self._queues.get(queue, start) if is_invented and not has_width else start
        index = bisect_left(busy, (start, start))
        if is_invented:
            start, end, index = _squeeze(busy, index, start, end, high, has_width=has_width)
        if is_invented and not has_width:
            self._queues[queue] = start
        for other_start, other_end in busy[max(index - 1, 0) : index + 1]:
            if other_start < end and start < other_end:
                self.obstacle = Obstacle(tier, self.owners[tier, other_start], other_start, other_end)
                return None
        busy.insert(index, (start, end))
        self.owners[tier, start] = member
        if wanted[0] not in (None, start) or wanted[1] not in (None, end):
            self._adjusted(tier, member, "within its father's, and end after they start")
        return Timing(str(start), str(end), start, end, is_invented)

    def _fill_in(
        self, start: int | None, end: int | None, member: Member | None, span: Span
    ) -> tuple[int, int]:
        """A start and a later end. What is missing comes from the position in the text."""
        if start is not None and end is not None and start < end:
            return start, end
        first, last = self.clock.interval(*span)
        if member and (known := self.known.of(member)):
            first, last = min(first, round(known[0].time)), max(last, round(known[-1].time))
        length = max((span[1] - span[0]) * STEP, STEP // 2)
        if start is not None:
            return start, last if last > start and end is None else start + length
        if end is None:
            return first, last
        return first if first < end else end - length, end

    def _adjusted(self, tier: Tier, member: Member | None, rule: str) -> None:
        message = f"the times of this `{tier.name}` are changed for ELAN, where they must lie {rule}"
        self.report.warn(member.origin if member else self.parent.origin, "time-adjusted", message)

    def divide_time(self, tier: Tier, group: list[Planned]) -> None:
        """Make time subdivisions fill their parent, and spread those that have no times."""
        outer = self.parent.timing
        timings = [planned.timing for planned in group if planned.timing]
        if outer is None or len(timings) < len(group):
            return
        is_mended = Fault.TIMES not in tier.faults
        if is_mended and any(timing.start or timing.end for timing in timings):
            stated = [(timing.start, timing.end) for timing in timings]
            _close_gaps(timings, outer)
            for planned, timing, (start, end) in zip(group, timings, stated, strict=True):
                first = outer.start if planned is group[0] else timing.start
                last = outer.end if planned is group[-1] else timing.end
                if (start is not None and start != first) or (end is not None and end != last):
                    self._adjusted(tier, planned.member, "end to end and fill their father's")
        _spread(timings, outer)
        if is_mended:
            timings[0].start, timings[-1].end = outer.start, outer.end


def _spread(timings: list[Timing], outer: Timing) -> None:
    """Set the bounds of subdivisions, evenly between the times that they have."""
    known = [(0, outer.low)]
    for index, (earlier, later) in enumerate(pairwise(timings), 1):
        if (time := earlier.end or later.start) and (bound := estimate_of(time)) is not None:
            known.append((index, bound))
    for (left, low), (right, high) in pairwise([*known, (len(timings), outer.high)]):
        for step, timing in enumerate(timings[left:right]):
            start, end = estimate_of(timing.start), estimate_of(timing.end)
            timing.low = low + (high - low) * step / (right - left) if start is None else start
            timing.high = low + (high - low) * (step + 1) / (right - left) if end is None else end


def _squeeze(
    busy: list[tuple[float, float]], index: int, start: int, end: int, high: int, *, has_width: bool
) -> tuple[int, int, int]:
    """Invented times give way to the neighbours on their tier, as far as there is room."""
    while index and busy[index - 1][1] > start:
        start = ceil(busy[index - 1][1])
        if index < len(busy) and busy[index][0] <= start and not has_width:
            index += 1
        if start >= high:
            return high - 1, high, bisect_left(busy, (high - 1, high - 1))
    while not has_width and index < len(busy) and busy[index][0] <= start and busy[index][1] < high:
        start, index = ceil(busy[index][1]), index + 1
    following = floor(busy[index][0]) if index < len(busy) else high
    return start, max(min(end if end > start else start + STEP // 10, following, high), start + 1), index


def _close_gaps(timings: list[Timing], outer: Timing) -> None:
    """Give each two neighbours one time where they meet: the first stated one that keeps them in order."""
    reached = outer.low
    for earlier, later in pairwise(timings):
        times = (time for time in (earlier.end, later.start) if time and reached < int(time) < outer.high)
        earlier.end = later.start = next(times, None)
        reached = int(earlier.end) if earlier.end else reached
    timings[0].start = timings[-1].end = None
