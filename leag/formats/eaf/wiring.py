"""Puts planned annotations on their tiers, and gives them ids, references and time slots."""

import re
from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from itertools import count

from leag.formats.eaf import spelling
from leag.formats.eaf.header_reader import dangling
from leag.formats.eaf.parse import is_numbered_id
from leag.formats.eaf.planned import Planned
from leag.formats.eaf.records import TIME_SUBDIVISION, Annotation, Eaf, Fault, Slot, Tier, estimate_of
from leag.formats.eaf.spelling import ANNOTATION
from leag.formats.eaf.tier_table import TierTable
from leag.formats.report import Report
from leag.formats.xml import is_xml_id

_SLOT_ID = re.compile(r"ts[0-9]+")


def by_tier(root: Planned, tiers: list[Tier]) -> dict[Tier, list[Planned]]:
    """The annotations of each tier, with the children of each parent together and in order."""
    found: dict[Tier, list[Planned]] = {tier: [] for tier in tiers}
    pending = [root]
    while pending:
        for tier, group in pending.pop().groups.items():
            found[tier] += group
            pending += reversed(group)
    return found


def is_usable_id(name: str) -> bool:
    return is_numbered_id(name) and not _SLOT_ID.fullmatch(name)


def give_ids(
    planned: list[Planned], wishes: dict[Planned, str], taken: set[str], dangling_ends: set[str]
) -> None:
    """Ids that the LeAG states come first, then `wishes`, and the rest are numbered. What named nothing in an
    imported file must not come to name something."""
    for one in planned:
        stated, faults = one.own.get(spelling.ANNOTATION_ID), one.annotation.tier.faults
        if stated is not None and (Fault.IDS in faults or (stated not in taken and is_xml_id(stated))):
            one.annotation.id = stated
            taken.add(stated)
    taken |= dangling_ends
    for one, wish in wishes.items():
        if not one.annotation.id and wish not in taken and is_usable_id(wish):
            one.annotation.id = wish
            taken.add(wish)
    taken |= {
        one.own[key]
        for one in planned
        for key in (spelling.MISSING_PARENT, spelling.PREVIOUS)
        if key in one.own
    }
    free = (name for number in count(1) if (name := f"a{number}") not in taken)
    for one in planned:
        one.annotation.id = one.annotation.id or next(free)
    taken.update(one.annotation.id for one in planned)


def wire_references(tier: Tier, planned: list[Planned], table: TierTable, report: Report) -> None:
    references = table.references.get(tier)
    chained = Fault.UNCHAINED not in tier.faults
    before: Planned | None = None
    for one in planned:
        annotation, own, parent = one.annotation, one.own, one.parent
        assert parent is not None
        if one.timing is None:
            annotation.ref = parent.annotation.id if parent.tier else own[spelling.MISSING_PARENT]
            if Fault.CHAINS in tier.faults and spelling.PREVIOUS in own:
                annotation.previous = own[spelling.PREVIOUS] or None
            elif chained and parent.tier and before and before.parent is parent and before.timing is None:
                annotation.previous = before.annotation.id
        before = one
        if references or own:
            implied = dict(references.of(annotation.value)) if references else {}
            annotation.extras = tuple(_extras(one, implied, table, report))


def _extras(
    planned: Planned, implied: dict[str, str], table: TierTable, report: Report
) -> Iterator[tuple[str, str]]:
    tier = planned.annotation.tier
    for key, value in reversed(planned.own.items()):
        name = ANNOTATION.to_xml(key)
        if name is None or (implied.pop(name, None) is not None and not value):
            continue
        missing = dangling(ANNOTATION, ((name, value),), table.header.declared)
        if missing and Fault.DANGLING not in tier.faults:
            message = f"the header has no {missing[0]} `{missing[1]}`, so ELAN does not see this `{key}`"
            report.warn(planned.origin, "hidden-text", message)
        elif is_xml_id(name.rpartition("}")[2]):
            yield name, value
    yield from implied.items()


class Slots:
    def __init__(self) -> None:
        self.all: list[Slot] = []
        self.named: dict[tuple[str, str | None], Slot] = {}

    def slot(self, time: str | None, name: str | None, *neighbours: Slot | None) -> Slot:
        """The named slot, else the first neighbour with this time (any, if none is given), else a new one."""
        if name is not None and (name, time) in self.named:
            return self.named[name, time]
        for neighbour in neighbours if name is None else ():
            if neighbour is not None and (time is None or neighbour.written == time):
                return neighbour
        slot = Slot(name or "", time, estimate_of(time))
        self.all.append(slot)
        if name is not None:
            self.named[name, time] = slot
        return slot

    def wire(self, tier: Tier, planned: list[Planned]) -> None:
        shares, separate = Fault.SHARED_SLOTS in tier.faults, Fault.SEPARATE_SLOTS in tier.faults
        aligned = [(one, one.timing) for one in planned if one.timing]
        if shares:
            aligned.sort(key=lambda pair: pair[1].low)
        last_end: Slot | None = None
        for index, (one, timing) in enumerate(aligned):
            annotation, parent = one.annotation, one.parent
            assert parent is not None
            start, end = timing.start, timing.end
            before = last_end if shares and start is not None else None
            after = None
            if tier.stereotype == TIME_SUBDIVISION and parent.timing:
                is_first = index == 0 or aligned[index - 1][0].parent is not parent
                is_last = index + 1 == len(aligned) or aligned[index + 1][0].parent is not parent
                before = parent.annotation.start if is_first else last_end
                after = parent.annotation.end if is_last else None
                if end is None and not is_last and spelling.END_SLOT not in one.own:
                    end = aligned[index + 1][1].start
            annotation.start = self.slot(
                start, one.own.get(spelling.START_SLOT), None if separate and start else before
            )
            annotation.end = last_end = self.slot(
                end, one.own.get(spelling.END_SLOT), None if separate and end else after
            )

    def put_in_order(self, eaf: Eaf, taken: set[str]) -> None:
        """Sort the slots by time, each annotation's start before its end, and number them."""
        aligned = [a for tier in eaf.tiers.values() for a in tier.annotations if a.start and a.end]
        eaf.slots = _in_order(self.all, aligned)
        wished = {
            slot.id: slot for slot in self.named.values() if is_numbered_id(slot.id) and slot.id not in taken
        }
        free = (name for number in count(1) if (name := f"ts{number}") not in taken and name not in wished)
        for slot in eaf.slots:
            slot.id = slot.id if wished.get(slot.id) is slot else next(free)


def _in_order(slots: list[Slot], aligned: list[Annotation]) -> list[Slot]:
    time = {slot: slot.estimate or 0 for slot in slots}
    pairs = [(a.start, a.end) for a in aligned if a.start and a.end and a.start is not a.end]
    doubtful = [(a, b) for a, b in pairs if a.written is None or b.written is None or time[a] == time[b]]
    # An unaligned slot moves forward to the slot that it must precede, so that it never holds one up.
    for first, last in sorted(doubtful, key=lambda pair: -time[pair[0]]):
        if first.written is None:
            time[first] = min(time[first], time[last])
    later: dict[Slot, list[Slot]] = {}
    waiting = dict.fromkeys(slots, 0)
    for first, last in doubtful:
        if time[first] <= time[last] or last.written is None:
            later.setdefault(first, []).append(last)
            waiting[last] += 1
    keys = {slot: (time[slot], index) for index, slot in enumerate(slots)}
    ready = [keys[slot] for slot in slots if not waiting[slot]]
    heapify(ready)
    ordered = []
    while ready:
        ordered.append(slots[heappop(ready)[1]])
        for slot in later.get(ordered[-1], ()):
            waiting[slot] -= 1
            if not waiting[slot]:
                heappush(ready, keys[slot])
    return ordered if len(ordered) == len(slots) else sorted(slots, key=keys.__getitem__)
