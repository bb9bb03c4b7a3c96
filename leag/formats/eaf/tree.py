"""Finds each annotation's parent and its place among its siblings, and notes which rules a tier breaks."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, pairwise
from math import inf

from leag.formats.eaf.records import (
    ASSOCIATION,
    TIME_SUBDIVISION,
    Annotation,
    Eaf,
    Fault,
    Slot,
    Tier,
    is_proper_time,
)
from leag.formats.report import Report
from leag.formats.xml import line_of
from leag.runtime import MAX_DEPTH


def span(annotation: Annotation) -> tuple[float, float]:
    start, end = annotation.start, annotation.end
    return (inf, inf) if start is None or end is None else (start.estimate or 0, end.estimate or 0)


def _start_time(annotation: Annotation) -> float:
    return inf if annotation.start is None else annotation.start.estimate or 0


class Tree:
    """`tops` are the annotations that have no parent, in time order. `by_id` lacks ids that are repeated."""

    def __init__(self, eaf: Eaf, report: Report) -> None:
        self.eaf = eaf
        self.report = report
        self.by_id = {a.id: a for tier in eaf.tiers.values() for a in tier.annotations}
        self.repeated: dict[str, list[Annotation]] = {}
        if len(self.by_id) < sum(len(tier.annotations) for tier in eaf.tiers.values()):
            self._find_repeated_ids()
        self._groups: dict[Tier, dict[Annotation | None, list[Annotation]]] = {}
        for tier in eaf.parents_first():
            self._read_tier(tier)
        self.tops: list[Annotation] = []
        for tier in eaf.tiers.values():
            for parent, group in self._groups[tier].items():
                if parent is None:
                    self.tops += group
                elif parent.groups is None:
                    parent.groups = {tier: group}
                else:
                    parent.groups[tier] = group
        self.tops.sort(key=_start_time)
        if eaf.hints or any(Fault.PARENTS in tier.faults for tier in eaf.tiers.values()):
            self._refuse_cycles()

    def fault(self, annotation: Annotation, fault: Fault, message: str) -> None:
        tier = annotation.tier
        tier.faults.add(fault)
        self.report.warn(
            annotation.line, "eaf-rule", f"on the tier `{tier.id}`, {message}; it is kept as it is"
        )

    def _find_repeated_ids(self) -> None:
        for tier in self.eaf.tiers.values():
            for annotation in tier.annotations:
                self.repeated.setdefault(annotation.id, []).append(annotation)
        self.repeated = {name: found for name, found in self.repeated.items() if len(found) > 1}
        for name, found in self.repeated.items():
            del self.by_id[name]
            for annotation in found:
                annotation.shows_id = True
                annotation.tier.faults.add(Fault.IDS)
            self.fault(found[1], Fault.IDS, "an annotation has the id of another")

    def _named(self, name: str, tier: Tier | None, asker: Annotation) -> Annotation | None:
        """The annotation with an id. If several have it, the one on the tier where it should be."""
        if name not in self.repeated:
            return self.by_id.get(name)
        found = [annotation for annotation in self.repeated[name] if annotation.tier is tier]
        if len(found) != 1:
            lines = ", ".join(str(annotation.line) for annotation in self.repeated[name][:5])
            message = f"this annotation refers to `{name}`, which is the id of several (lines {lines})"
            raise self.report.refusal(asker.line, "invalid-eaf", message)
        return found[0]

    def _read_tier(self, tier: Tier) -> None:
        groups = self._groups[tier] = {}
        refs = [annotation for annotation in tier.annotations if annotation.ref is not None]
        aligned = [a for a in tier.annotations if a.ref is None] if len(refs) < len(tier.annotations) else []
        if wrong := aligned if tier.is_symbolic else refs:
            self.fault(wrong[0], Fault.KIND, "an annotation is of the wrong kind for the tier's type")
        if (tier.stereotype is None) != (tier.element.get("PARENT_REF") is None):
            lack = (
                "a parent but its type has no stereotype"
                if tier.stereotype is None
                else "a stereotype but no parent"
            )
            self.report.warn(
                line_of(tier.element), "eaf-rule", f"the tier `{tier.id}` has {lack}; it is kept as it is"
            )
        if aligned:
            self._place_aligned(tier, aligned, groups)
        if refs:
            for parent, group in self._place_refs(tier, refs).items():
                groups[parent] = groups[parent] + group if parent in groups else group

    def _place_refs(self, tier: Tier, refs: list[Annotation]) -> dict[Annotation | None, list[Annotation]]:
        groups: dict[Annotation | None, list[Annotation]] = {}
        by_id, chained = self.by_id, False
        for annotation in refs:
            name = annotation.ref or ""
            parent = annotation.parent = by_id.get(name) or self._named(name, tier.parent, annotation)
            if parent is None or parent.tier is not tier.parent:
                where = "does not exist" if parent is None else "is not on the parent tier"
                self.fault(annotation, Fault.PARENTS, f"an annotation's parent {where}")
            if parent in groups:
                groups[parent].append(annotation)
            else:
                groups[parent] = [annotation]
            chained = chained or annotation.previous is not None
        several = next((group for parent, group in groups.items() if parent and len(group) > 1), None)
        if several and tier.stereotype == ASSOCIATION:
            self.fault(several[1], Fault.SEVERAL, "one annotation has several associations")
        if several and not chained:
            self.fault(several[1], Fault.UNCHAINED, "subdivisions have no PREVIOUS_ANNOTATION to order them")
        for parent, group in groups.items() if chained else ():
            previous = None
            for annotation in group:
                if annotation.previous != previous:
                    groups[parent] = self._in_chain_order(tier, group)
                    break
                previous = annotation.id if parent else None
        return groups

    def _in_chain_order(self, tier: Tier, group: list[Annotation]) -> list[Annotation]:
        ids = {annotation.id for annotation in group}
        following: dict[str | None, list[Annotation]] = {}
        for annotation in group:
            following.setdefault(annotation.previous, []).append(annotation)
        ordered: dict[Annotation, None] = {}
        for head in sorted(group, key=lambda annotation: annotation.previous in ids):
            pending = [head]
            while pending:
                if (annotation := pending.pop()) not in ordered:
                    ordered[annotation] = None
                    pending += reversed(following.get(annotation.id, ()))
        expected = None
        for annotation in ordered:
            if annotation.previous != expected:
                annotation.odd_previous = True
                self.fault(annotation, Fault.CHAINS, "the PREVIOUS_ANNOTATIONs do not form one chain")
                if annotation.previous and (named := self._named(annotation.previous, tier, annotation)):
                    named.shows_id = True
            expected = annotation.id if annotation.parent else None
        return list(ordered)

    def _place_aligned(
        self, tier: Tier, aligned: list[Annotation], groups: dict[Annotation | None, list[Annotation]]
    ) -> None:
        parents = [a for a in tier.parent.annotations if a.start] if tier.parent else []
        _estimate_unaligned(aligned)
        divides = tier.stereotype == TIME_SUBDIVISION and tier.parent is not None
        if divides:
            groups.update(_chains(parents, aligned))
        loose = sorted((a for a in aligned if not a.tiles), key=_start_time)
        finder = _ParentFinder(parents if loose else [])
        for annotation in loose:
            parent = self.by_id.get(annotation.hint.get("under", "")) if annotation.hint else None
            if tier.parent and parent is None and annotation.hint.get("under") != "":
                parent = finder.parent_of(annotation)
            if tier.parent and parent is None:
                self.fault(
                    annotation,
                    Fault.PARENTS,
                    "an annotation lies outside every annotation of the parent tier",
                )
            elif parent and not divides and _sticks_out(annotation, parent):
                self.fault(annotation, Fault.TIMES, "an annotation reaches outside its parent")
            annotation.parent = parent
            groups.setdefault(parent, []).append(annotation)
        self._check_times(aligned)
        if divides and loose:
            self._check_subdivisions(tier, groups)
        elif loose:
            self._check_sharing(tier, loose)

    def _check_times(self, aligned: list[Annotation]) -> None:
        latest = -inf
        for annotation in sorted(aligned, key=_start_time):
            start, end = annotation.start, annotation.end
            assert start is not None and end is not None
            if not annotation.tiles:
                start.named |= start.written is None
                end.named |= end.written is None
            if not (is_proper_time(start.written or "0") and is_proper_time(end.written or "0")) or "" in (
                start.written,
                end.written,
            ):
                self.fault(annotation, Fault.TIMES, "a time is not a whole number of milliseconds")
            first, last = start.estimate or 0, end.estimate or 0
            if first >= last and (annotation.tiles or None not in (start.written, end.written)):
                self.fault(annotation, Fault.TIMES, "an annotation does not end after it starts")
            elif first < latest:
                self.fault(annotation, Fault.TIMES, "annotations overlap")
            latest = max(latest, last)

    def _check_sharing(self, tier: Tier, in_time_order: list[Annotation]) -> None:
        for earlier, later in pairwise(in_time_order):
            if earlier.end is later.start:
                self.fault(later, Fault.SHARED_SLOTS, "annotations share a time slot")
                return

    def _check_subdivisions(self, tier: Tier, groups: dict[Annotation | None, list[Annotation]]) -> None:
        """The writer shares slots where subdivisions meet at one time. Any other wiring needs named slots."""
        joints = [joint for parent, group in groups.items() if parent for joint in _joints(parent, group)]
        unshared = [(a, own) for a, own, other in joints if own is not other and own.written == other.written]
        for annotation, own, other in joints:
            if own is not other and (own.written != other.written or own.written is None):
                self.fault(annotation, Fault.TIMES, "the subdivisions do not fill their parent exactly")
        if unshared and not any(own is other for _, own, other in joints):
            self.fault(unshared[0][0], Fault.SEPARATE_SLOTS, "subdivisions do not share their time slots")
        else:
            for annotation, own in unshared:
                own.named = True
                self.fault(annotation, Fault.TIMES, "some subdivisions do not share their time slots")
        assert tier.parent is not None
        explained = {(annotation, own) for annotation, own, other in joints if own is other}
        starts = {a.start for a in tier.parent.annotations} | {a.end for a in tier.annotations}
        ends = {a.end for a in tier.parent.annotations}
        for annotation in tier.annotations:
            for slot, others in ((annotation.start, starts), (annotation.end, ends)):
                is_explained = (annotation, slot) in explained and annotation.start is not annotation.end
                if slot and slot in others and not is_explained:
                    slot.named = True
        inner_ends = {a.end for a in tier.annotations if not a.parent or a.end is not a.parent.end}
        for parent, group in groups.items():
            if parent and group[0].start and group[0].start in inner_ends:
                group[0].start.named = True

    def _refuse_cycles(self) -> None:
        reached: set[Annotation] = set()
        level = self.tops
        for _ in range(MAX_DEPTH + 1):
            reached.update(level)
            level = [child for a in level for group in (a.groups or {}).values() for child in group]
        for tier in self.eaf.tiers.values():
            for annotation in tier.annotations:
                if annotation not in reached:
                    message = "this annotation's chain of parents is a circle, or too long to follow"
                    raise self.report.refusal(annotation.line, "invalid-eaf", message)


def _joints(parent: Annotation, group: list[Annotation]) -> Iterator[tuple[Annotation, Slot, Slot]]:
    """Each place where a subdivision should share a slot: the subdivision, its slot, and the other's."""
    before = parent.start
    for annotation in group:
        if annotation.start and before:
            yield annotation, annotation.start, before
        before = annotation.end
    if before and parent.end:
        yield group[-1], before, parent.end


def _sticks_out(child: Annotation, parent: Annotation) -> bool:
    (start, end), (first, last) = span(child), span(parent)
    return start < first or end > last


def _estimate_unaligned(aligned: list[Annotation]) -> None:
    """Spread unaligned slots evenly between the aligned ones that annotations join them to."""
    starting = {a.start: a for a in reversed(aligned) if a.start and a.start.estimate is None}
    for annotation in aligned:
        assert annotation.start is not None and annotation.end is not None
        if annotation.start.estimate is None or annotation.end.estimate is not None:
            continue
        run, slot = [], annotation.end
        while slot.estimate is None:
            run.append(slot)
            following = starting.pop(slot, None)
            if following is None or following.end is None:
                break
            slot = following.end
        first = annotation.start.estimate
        last = first + 1 if slot.estimate is None else slot.estimate
        for index, unaligned in enumerate(run, 1):
            unaligned.estimate = first + (last - first) * index / (len(run) + 1)
    for annotation in reversed(aligned if starting else ()):
        if annotation.start and annotation.end and annotation.start.estimate is None:
            annotation.start.estimate = max((annotation.end.estimate or 0) - 0.001, 0)


def _chains(
    parents: list[Annotation], aligned: list[Annotation]
) -> Iterator[tuple[Annotation, list[Annotation]]]:
    """The parents that are filled by an unbroken chain of shared slots, each with its chain."""
    starting: dict[Slot | None, list[Annotation]] = {}
    for annotation in reversed(aligned):
        starting.setdefault(annotation.start, []).append(annotation)
    parent_ends = {parent.end for parent in parents}
    for parent in parents:
        chain, slot = [], parent.start
        while found := starting.get(slot):
            chain.append(found.pop())
            slot = chain[-1].end
            if slot in parent_ends:
                break
        if chain and slot is parent.end:
            for annotation in chain:
                annotation.parent, annotation.tiles = parent, True
            yield parent, chain
        else:
            for annotation in reversed(chain):
                starting[annotation.start].append(annotation)


class _ParentFinder:
    def __init__(self, parents: list[Annotation]) -> None:
        self.parents = sorted((parent for parent in parents), key=_start_time)
        self.spans = [span(parent) for parent in self.parents]
        self.starts = [start for start, _ in self.spans]
        self.reach = list(accumulate((end for _, end in self.spans), max))

    def parent_of(self, child: Annotation) -> Annotation | None:
        """The annotation that contains the child, or failing that its middle."""
        start, end = span(child)
        middle = (start + end) / 2
        for first, last in ((start, end), (middle, middle)):
            index = bisect_right(self.starts, first) - 1
            while index >= 0 and self.reach[index] >= last:
                if self.spans[index][1] >= last:
                    return self.parents[index]
                index -= 1
        return None
