"""ELAN's rules for the times and slots of one tier, and which slots the LeAG must name to keep them.

<TIME_SLOT TIME_SLOT_ID="ts1" TIME_VALUE="0"/> <TIME_SLOT TIME_SLOT_ID="ts2"/>
<ALIGNABLE_ANNOTATION TIME_SLOT_REF1="ts1" TIME_SLOT_REF2="ts2" …>

[A, start = 0, end-slot = ts2}Yes.{A]
"""

from collections.abc import Iterator
from itertools import pairwise
from math import inf

from leag.formats.eaf.read.timeline import Groups, span, start_time
from leag.formats.eaf.records import TIME_SUBDIVISION, Annotation, Fault, Slot, Tier

Breach = tuple[Annotation, Fault, str]
"""An annotation that breaks a rule, the rule, and the words for the warning."""


def check_times(tier: Tier, aligned: list[Annotation], groups: Groups) -> Iterator[Breach]:
    in_order = sorted(aligned, key=start_time)
    loose = [annotation for annotation in in_order if not annotation.tiles]
    divides = tier.stereotype == TIME_SUBDIVISION and tier.parent is not None
    for annotation in loose:
        if annotation.parent is None:
            if tier.parent:
                yield (
                    annotation,
                    Fault.PARENTS,
                    "an annotation lies outside every annotation of the parent tier",
                )
        elif not divides and _sticks_out(annotation, annotation.parent):
            yield annotation, Fault.TIMES, "an annotation reaches outside its parent"
    yield from _check_intervals(in_order)
    if divides and loose:
        yield from _check_subdivisions(tier, groups)
    elif sharing := next((later for earlier, later in pairwise(loose) if earlier.end is later.start), None):
        yield sharing, Fault.SHARED_SLOTS, "annotations share a time slot"


def _sticks_out(child: Annotation, parent: Annotation) -> bool:
    """Only a time that the child has can lie outside."""
    start, end, (first, last) = child.start, child.end, span(parent)
    assert start is not None and end is not None
    is_early = start.written is not None and (start.estimate or 0) < first
    return is_early or (end.written is not None and (end.estimate or 0) > last)


def _check_intervals(in_order: list[Annotation]) -> Iterator[Breach]:
    latest = -inf
    for annotation in in_order:
        start, end = annotation.start, annotation.end
        assert start is not None and end is not None
        if start.is_odd or end.is_odd:
            yield annotation, Fault.TIMES, "a time is not a whole number of milliseconds, as ELAN needs"
        if not annotation.tiles and (start.written is None or end.written is None):
            start.named |= start.written is None
            end.named |= end.written is None
            continue
        first, last = start.estimate or 0, end.estimate or 0
        if first >= last:
            yield annotation, Fault.TIMES, "an annotation does not end after it starts"
        elif first < latest:
            yield annotation, Fault.TIMES, "annotations overlap"
        if last > latest:
            latest = last


def _check_subdivisions(tier: Tier, groups: Groups) -> Iterator[Breach]:
    """The writer shares slots where subdivisions meet at one time. Any other sharing needs named slots."""
    joints = [joint for parent, group in groups.items() if parent for joint in _joints(parent, group)]
    unshared = [(a, own) for a, own, other in joints if own is not other and own.written == other.written]
    for annotation, own, other in joints:
        if own is not other and (own.written != other.written or own.written is None):
            yield annotation, Fault.TIMES, "the subdivisions do not fill their parent exactly"
    if unshared and not any(own is other for _, own, other in joints):
        first, _ = unshared[0]
        yield first, Fault.SEPARATE_SLOTS, "subdivisions do not share their time slots"
    else:
        for annotation, own in unshared:
            own.named = True
            yield annotation, Fault.TIMES, "some subdivisions do not share their time slots"
    _name_slots_shared_elsewhere(tier, {(a, own) for a, own, other in joints if own is other})
    _name_slots_shared_across_parents(tier, groups)


def _name_slots_shared_elsewhere(tier: Tier, explained: set[tuple[Annotation, Slot]]) -> None:
    """Name the shared slots that are not `explained` as the joint with a sibling or with the parent."""
    assert tier.parent is not None
    starts = {a.start for a in tier.parent.annotations} | {a.end for a in tier.annotations}
    ends = {a.end for a in tier.parent.annotations}
    for annotation in tier.annotations:
        for slot, others in ((annotation.start, starts), (annotation.end, ends)):
            is_explained = (annotation, slot) in explained and annotation.start is not annotation.end
            if slot and slot in others and not is_explained:
                slot.named = True


def _name_slots_shared_across_parents(tier: Tier, groups: Groups) -> None:
    """Name the slot where a parent's first subdivision starts, if another ends there inside its parent."""
    inner_ends = {a.end for a in tier.annotations if not a.parent or a.end is not a.parent.end}
    for parent, group in groups.items():
        if parent and group[0].start and group[0].start in inner_ends:
            group[0].start.named = True


def _joints(parent: Annotation, group: list[Annotation]) -> Iterator[tuple[Annotation, Slot, Slot]]:
    """Each place where a subdivision should share a slot: the subdivision, its slot, and the other's."""
    before = parent.start
    for annotation in group:
        if annotation.start and before:
            yield annotation, annotation.start, before
        before = annotation.end
    if before and parent.end:
        yield group[-1], before, parent.end
