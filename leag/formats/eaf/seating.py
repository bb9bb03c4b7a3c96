"""Finds a tier and times for each child of one annotation, such that ELAN's rules hold."""

from bisect import bisect_left, insort
from collections.abc import Callable
from functools import cached_property
from itertools import pairwise
from math import ceil, floor

from leag.formats.eaf import spelling
from leag.formats.eaf.clock import STEP, Anchor, Clock, KnownTimes, time_of
from leag.formats.eaf.planned import Planned, Timing
from leag.formats.eaf.records import (
    ASSOCIATION,
    INCLUDED,
    LATEST_TIME,
    SUBDIVISION,
    TIME_SUBDIVISION,
    Fault,
    Tier,
    estimate_of,
)
from leag.formats.eaf.spelling import END, END_SLOT, START, START_SLOT
from leag.formats.eaf.tier_table import TierTable, Wish
from leag.formats.report import Report
from leag.model.parts import Element, Member
from leag.model.times import milliseconds

Seat = tuple[Tier, Timing | None]
"""A tier, and the times on it. An annotation with no timing refers to its parent."""

_TIME_KEYS = (START, END, START_SLOT, END_SLOT)
ATTRIBUTES = object()
"""Claims a tier for the parent's attributes, as a layer claims one for its members."""


def _verbatim(stated: dict[str, str], key: str) -> str | None:
    value = stated.get(key)
    return str(milliseconds(value)) if value and ":" in value and milliseconds(value) is not None else value


class Seating:
    """Under one parent, a tier holds the members of one layer only."""

    def __init__(
        self,
        parent: Planned,
        table: TierTable,
        known: KnownTimes,
        timed_names: Callable[[], set[str]],
        report: Report,
    ) -> None:
        self.parent = parent
        self.table = table
        self.known = known
        self.timed_names = timed_names
        self.report = report
        self.claims: dict[Tier, object] = {}
        self.busy: dict[Tier, list[tuple[float, float]]] = {}

    @cached_property
    def clock(self) -> Clock:
        parent = self.parent
        members = parent.holder.members() if parent.holder else ()
        known = [anchor for member in members for anchor in self.known.of(member)]
        if parent.timing is None:
            return Clock(Anchor(0, 0), None, known)
        last = Anchor(parent.base + len(parent.text), parent.timing.high)
        return Clock(Anchor(parent.base, parent.timing.low), last, known)

    def seat(
        self, wish: Wish, claim: object, stated: dict[str, str], member: Member | None, span: tuple[int, int]
    ) -> Seat:
        """`stated` are the member's plain attributes, and `span` its positions in the parent's holder."""
        above = self.parent.tier
        is_attribute, is_empty = claim is ATTRIBUTES, wish.form is None and span[0] == span[1]
        declared = self.table.declared_under(above, wish.name)
        for tier in declared:
            is_text = above is not None and above.text_tier is tier
            suits = tier.form == wish.form or (is_empty and tier.form == "comment")
            if (
                suits
                and not (is_attribute and is_text)
                and (seat := self.attempt(tier, claim, stated, member, span))
            ):
                return seat
        if wish.form is None and (namesake := declared[0] if declared else self.table.namesake(wish.name)):
            self._explain(namesake, bool(declared), member)
        wants_time = not is_attribute and self._has_room_for_times() and wish.name in self.timed_names()
        comments = Wish(wish.name, "comment", wish.layer)
        for key in ((above, wish), (above, comments)) if is_empty else ((above, wish),):
            for tier in self.table.made.get(key, ()):
                if not (wants_time and tier.is_symbolic) and (
                    seat := self.attempt(tier, claim, stated, member, span)
                ):
                    return seat
        follows_text = isinstance(member, Element) and isinstance(self.parent.holder, Element)
        follows_text = (
            follows_text
            and self._has_room_for_times()
            and bool(self.parent.timing and self.parent.timing.invented)
        )
        stereotype = ASSOCIATION if is_attribute else INCLUDED if wants_time or follows_text else SUBDIVISION
        seat = self.attempt(
            self.table.make(above, wish, stereotype if above else None), claim, stated, member, span
        )
        assert seat is not None, "an empty tier has room for anything that it was made for"
        return seat

    def seat_together(
        self, wish: Wish, claim: object, stated: dict[Member, dict[str, str]], position: int
    ) -> list[Seat]:
        """Seats on one tier for members that stand at one position, or none if it has no room for all."""
        above = self.parent.annotation.tier
        tiers = self.table.declared_under(above, wish.name) or self.table.made.get((above, wish))
        if not tiers and wish.name not in self.timed_names() and not self.table.namesake(wish.name):
            tiers = [self.table.make(above, wish, SUBDIVISION)]
        if not tiers or tiers[0].form or above.text_tier is tiers[0]:
            return []
        tier = tiers[0]
        before = dict(self.claims), list(self.busy.get(tier, ()))
        seats = [
            self.attempt(tier, claim, own, member, (position, position)) for member, own in stated.items()
        ]
        if all(seats):
            return list(filter(None, seats))
        self.claims, self.busy[tier] = before
        return []

    def _explain(self, tier: Tier, is_in_place: bool, member: Member | None) -> None:
        if is_in_place:
            why = "it overlaps another annotation there" if not tier.is_symbolic else "that place is taken"
        else:
            why = f"that tier belongs under `{tier.parent.id}`" if tier.parent else "that is a top tier"
        origin = member.origin if member and member.origin >= 0 else self.parent.origin
        message = (
            f"this `{tier.name}` cannot go on the tier `{tier.id}`, since {why}. It gets a tier of its own"
        )
        self.report.warn(origin, "extra-tier", message)

    def _has_room_for_times(self) -> bool:
        timing = self.parent.timing
        return timing is not None and ceil(timing.low) < floor(timing.high)

    def attempt(
        self, tier: Tier, claim: object, stated: dict[str, str], member: Member | None, span: tuple[int, int]
    ) -> Seat | None:
        """Take a place on a tier, if it has one."""
        is_top = self.parent.tier is None
        if self.claims.get(tier, claim) is not claim:
            return None
        is_taken = tier.stereotype == ASSOCIATION and tier in self.claims and not is_top
        if is_taken and (claim is ATTRIBUTES or Fault.SEVERAL not in tier.faults):
            return None
        if is_top:
            is_aligned = not (spelling.MISSING_PARENT in stated and Fault.PARENTS in tier.faults)
            if is_aligned and tier.is_symbolic and tier.parent and Fault.KIND not in tier.faults:
                return None
        elif Fault.KIND in tier.faults:
            is_aligned = claim is not ATTRIBUTES and any(key in stated for key in _TIME_KEYS)
        else:
            is_aligned = not tier.is_symbolic
        timing = None
        if is_aligned:
            if not is_top and (
                claim is ATTRIBUTES or self.parent.timing is None or tier.parent is not self.parent.tier
            ):
                return None
            timing = self._timing(tier, stated, member, span)
            if timing is None:
                return None
        self.claims[tier] = claim
        return tier, timing

    def _timing(
        self, tier: Tier, stated: dict[str, str], member: Member | None, span: tuple[int, int]
    ) -> Timing | None:
        outer = self.parent.timing
        low, high = (outer.low, outer.high) if outer else (0, LATEST_TIME)
        as_written = Fault.TIMES in tier.faults
        wanted = time_of(stated, START), time_of(stated, END)
        if as_written:
            first, last = _verbatim(stated, START), _verbatim(stated, END)
        else:
            first, last = [None if time is None else str(time) for time in wanted]
        is_complete = (first is not None or START_SLOT in stated) and (last is not None or END_SLOT in stated)
        if (outer and tier.stereotype == TIME_SUBDIVISION) or (
            is_complete and (as_written or None in (first, last))
        ):
            start, end = estimate_of(first), estimate_of(last)
            return Timing(first, last, low if start is None else start, high if end is None else end)
        if ceil(low) >= floor(high):
            return None
        start, end = self._fill_in(*wanted, member, span)
        start = max(min(start, floor(high) - 1), ceil(low))
        end = max(min(end, floor(high)), start + 1)
        busy = self.busy.setdefault(tier, [])
        index = bisect_left(busy, (start, start))
        if wanted == (None, None):
            start, end, index = _squeeze(busy, index, start, end, floor(high), has_width=span[0] < span[1])
        if (index and busy[index - 1][1] > start) or (index < len(busy) and busy[index][0] < end):
            return None
        insort(busy, (start, end))
        if wanted[0] not in (None, start) or wanted[1] not in (None, end):
            self.adjusted(tier, member, "within its father's, and end after they start")
        return Timing(str(start), str(end), start, end, invented=wanted == (None, None))

    def _fill_in(
        self, start: int | None, end: int | None, member: Member | None, span: tuple[int, int]
    ) -> tuple[int, int]:
        if start is not None and end is not None and start < end:
            return start, end
        first, last = self.clock.interval(*span)
        if member and (known := self.known.of(member)):
            first, last = min(first, round(known[0].time)), max(last, round(known[-1].time))
        length = max((span[1] - span[0]) * STEP, STEP // 2)
        if start is not None:
            return start, last if last > start and end is None else start + length
        return (first, last) if end is None else (first if first < end else end - length, end)

    def adjusted(self, tier: Tier, member: Member | None, rule: str) -> None:
        message = f"the times of this `{tier.name}` are changed for ELAN, where they must lie {rule}"
        self.report.warn(member.origin if member else self.parent.origin, "time-adjusted", message)

    def divide_time(self, tier: Tier, group: list[Planned]) -> None:
        """Make time subdivisions fill their parent, and spread those that have no times."""
        outer = self.parent.timing
        timings = [planned.timing for planned in group if planned.timing]
        if outer is None or len(timings) < len(group):
            return
        if Fault.TIMES not in tier.faults:
            stated = [(timing.start, timing.end) for timing in timings]
            _close_gaps(timings, outer)
            for planned, timing, (start, end) in zip(group, timings, stated, strict=True):
                first = outer.start if planned is group[0] else timing.start
                last = outer.end if planned is group[-1] else timing.end
                if (start is not None and start != first) or (end is not None and end != last):
                    self.adjusted(tier, planned.member, "end to end and fill their father's")
        bounds = [outer.low, *(estimate_of(a.end or b.start) for a, b in pairwise(timings)), outer.high]
        known = [(index, bound) for index, bound in enumerate(bounds) if bound is not None]
        for (left, low), (right, high) in pairwise(known):
            for step, timing in enumerate(timings[left:right]):
                own = estimate_of(timing.start), estimate_of(timing.end)
                timing.low = low + (high - low) * step / (right - left) if own[0] is None else own[0]
                timing.high = low + (high - low) * (step + 1) / (right - left) if own[1] is None else own[1]
        if Fault.TIMES not in tier.faults:
            timings[0].start, timings[-1].end = outer.start, outer.end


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
    reached = outer.low
    for earlier, later in pairwise(timings):
        times = (time for time in (earlier.end, later.start) if time and reached < int(time) < outer.high)
        earlier.end = later.start = next(times, None)
        reached = int(earlier.end) if earlier.end else reached
    timings[0].start = timings[-1].end = None
