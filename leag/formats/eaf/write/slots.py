"""Gives planned annotations their time slots, and puts the slots in one order.

    [A, start = 0, end = 900}Nets dry.{A]

    <TIME_SLOT TIME_SLOT_ID="ts1" TIME_VALUE="0"/> <TIME_SLOT TIME_SLOT_ID="ts2" TIME_VALUE="900"/>
    <ALIGNABLE_ANNOTATION ANNOTATION_ID="a1" TIME_SLOT_REF1="ts1" TIME_SLOT_REF2="ts2">

Each annotation has slots of its own, but time subdivisions share theirs with their neighbours and parent.
"""

from collections.abc import Iterator
from functools import cache, partial
from heapq import heapify, heappop, heappush
from itertools import count, filterfalse, groupby

from leag.formats.eaf.names import END_SLOT, START_SLOT
from leag.formats.eaf.read.timeline import estimate_on_tier, estimate_unaligned, span, start_time
from leag.formats.eaf.records import (
    TIME_SUBDIVISION,
    Annotation,
    Eaf,
    Fault,
    Slot,
    Tier,
    estimate_of,
    is_numbered_id,
)
from leag.formats.eaf.write.plan.planned import Planned, Timing

_Times = tuple[float, float]


class SlotAssigner:
    """`lines` are the annotations that make up the primary text."""

    def __init__(self, lines: list[Planned]) -> None:
        self.lines = lines
        self.all: list[Slot] = []
        self.named: dict[tuple[str, str | None], Slot] = {}
        self.line_spans: dict[Planned, _Times] | None = None
        """Estimates for the lines that have no time. They are made once any annotation has none."""

    def _slot(self, time: str | None, name: str | None, neighbour: Slot | None) -> Slot:
        """The named slot, else the neighbour if it has this time or none is given, else a new one."""
        if name is not None:
            if (name, time) in self.named:
                return self.named[name, time]
        elif neighbour and (time is None or neighbour.written == time):
            return neighbour
        slot = Slot(name or "", time)
        self.all.append(slot)
        if name is not None:
            self.named[name, time] = slot
        return slot

    def assign(self, tier: Tier, planned: list[Planned]) -> None:
        """Call it on parent tiers first. It puts the tier's annotations in time order if all have times."""
        aligned = [(one, one.timing) for one in planned if one.timing]
        if Fault.SHARED_SLOTS in tier.faults:
            aligned.sort(key=lambda pair: pair[1].low)
        last_end: Slot | None = None
        divides = tier.stereotype == TIME_SUBDIVISION
        for index, (one, timing) in enumerate(aligned):
            if divides and one.parent and one.parent.timing:
                self._assign_subdivision(aligned, index, last_end)
            else:
                before = _shared_start(tier, timing, last_end) if tier.faults else None
                one.annotation.start = self._slot(timing.start, one.own.get(START_SLOT), before)
                one.annotation.end = self._slot(timing.end, one.own.get(END_SLOT), None)
            last_end = one.annotation.end
        if len(aligned) == len(planned) and all(map(_has_times, tier.annotations)):
            tier.annotations.sort(key=start_time)
        elif aligned:
            estimate_on_tier(tier, cache(partial(self._estimates_by_plan, planned)))

    def _assign_subdivision(
        self, aligned: list[tuple[Planned, Timing]], index: int, last_end: Slot | None
    ) -> None:
        """A subdivision starts where its sibling ends. The first and the last share their parent's slots."""
        one, timing = aligned[index]
        parent, start, end = one.parent, timing.start, timing.end
        assert parent is not None
        is_first = index == 0 or aligned[index - 1][0].parent is not parent
        is_last = index + 1 == len(aligned) or aligned[index + 1][0].parent is not parent
        before = parent.annotation.start if is_first else last_end
        after = parent.annotation.end if is_last else None
        if end is None and not is_last and END_SLOT not in one.own:
            end = aligned[index + 1][1].start
        faults = one.annotation.tier.faults
        if faults and Fault.SEPARATE_SLOTS in faults:
            before = None if start else before
            after = None if end else after
        one.annotation.start = self._slot(start, one.own.get(START_SLOT), before)
        one.annotation.end = self._slot(end, one.own.get(END_SLOT), after)

    def _estimates_by_plan(self, planned: list[Planned]) -> dict[Slot, float]:
        """Annotations with no time at all keep the order of the text, inside their parent."""
        if self.line_spans is None:
            self.line_spans = dict(_line_spans(self.lines))
        estimates = {}
        for parent, group in groupby(planned, key=lambda one: one.parent):
            if parent and parent.annotation.start:
                spans = _spread(list(group), *span(parent.annotation))
            else:
                spans = ((one, self.line_spans.get(one, (0, 0))) for one in group)
            for one, times in spans:
                if one.annotation.start and one.annotation.end:
                    estimates[one.annotation.start], estimates[one.annotation.end] = times
        return estimates

    def put_in_order(self, eaf: Eaf, taken: set[str]) -> None:
        """Sort the slots by time, each annotation's start before its end, and number them."""
        spans = [
            (a.start, a.end) for tier in eaf.tiers.values() for a in tier.annotations if a.start and a.end
        ]
        eaf.slots = _in_order(self.all, spans)
        preferred = {
            slot.id: slot for slot in self.named.values() if is_numbered_id(slot.id) and slot.id not in taken
        }
        used = {name for name in taken if name.startswith("ts")} | preferred.keys()
        free = filterfalse(used.__contains__, map("ts{}".format, count(1)))
        for slot in eaf.slots:
            if not slot.id or preferred.get(slot.id) is not slot:
                slot.id = next(free)
        if self.line_spans is not None:
            # A reader has only their order to go by.
            for slot in eaf.slots:
                slot.estimate = estimate_of(slot.written)
            estimate_unaligned(eaf)


def _spread(group: list[Planned], low: float, high: float) -> Iterator[tuple[Planned, _Times]]:
    step = (high - low) / (2 * len(group) + 1)
    return ((one, (low + (2 * n + 1) * step, low + (2 * n + 2) * step)) for n, one in enumerate(group))


def _line_spans(lines: list[Planned]) -> Iterator[tuple[Planned, _Times]]:
    """Lines with no time lie just before the next that has one, or after all."""
    waiting: list[Planned] = []
    latest = 0.0
    for line in lines:
        written = (line.timing.start, line.timing.end) if line.timing else ()
        if times := [time for time in map(estimate_of, written) if time is not None]:
            yield from _spread(waiting, times[0] - 0.5, times[0] - 0.002)
            waiting, latest = [], max(latest, *times)
        else:
            waiting.append(line)
    yield from _spread(waiting, latest + 1, latest + 2)


def _shared_start(tier: Tier, timing: Timing, last_end: Slot | None) -> Slot | None:
    """The slot that an annotation may share with the one before, on a tier that was imported so."""
    if Fault.SHARED_SLOTS not in tier.faults or timing.start is None:
        return None
    if Fault.SEPARATE_SLOTS in tier.faults and timing.start:
        return None
    # A named slot is shared only by those that show its name.
    return last_end if last_end and not last_end.id else None


def _has_times(annotation: Annotation) -> bool:
    start, end = annotation.start, annotation.end
    if start is None or end is None or start.written is None or end.written is None:
        return False
    return start.estimate is not None and end.estimate is not None


def _in_order(slots: list[Slot], spans: list[tuple[Slot, Slot]]) -> list[Slot]:
    """The slots by time. Where times do not tell, the start of each of the `spans` comes before its end."""
    time = {slot: slot.estimate or 0 for slot in slots}
    if all(time[start] < time[end] for start, end in spans):
        return sorted(slots, key=time.__getitem__)
    pairs = [(start, end) for start, end in spans if start is not end]
    doubtful = [(a, b) for a, b in pairs if a.written is None or b.written is None or time[a] == time[b]]
    # An unaligned slot moves forward to the slot that it must precede, so that it never holds one up.
    for first, last in sorted(doubtful, key=lambda pair: -time[pair[0]]):
        if first.written is None:
            time[first] = min(time[first], time[last])
    binding = [(first, last) for first, last in doubtful if time[first] <= time[last] or last.written is None]
    return _sorted_topologically(slots, time, binding)


def _sorted_topologically(
    slots: list[Slot], time: dict[Slot, float], pairs: list[tuple[Slot, Slot]]
) -> list[Slot]:
    """By time, but the first of each pair before the second. If pairs form a circle, by time alone."""
    later: dict[Slot, list[Slot]] = {}
    waiting = dict.fromkeys(slots, 0)
    for first, last in pairs:
        later.setdefault(first, []).append(last)
        waiting[last] += 1
    keys = {slot: (time[slot], index) for index, slot in enumerate(slots)}
    ready = [keys[slot] for slot in slots if not waiting[slot]]
    heapify(ready)
    ordered = []
    while ready:
        _, index = heappop(ready)
        ordered.append(slots[index])
        for slot in later.get(slots[index], ()):
            waiting[slot] -= 1
            if not waiting[slot]:
                heappush(ready, keys[slot])
    return ordered if len(ordered) == len(slots) else sorted(slots, key=keys.__getitem__)
