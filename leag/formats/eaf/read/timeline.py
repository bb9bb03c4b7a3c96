"""Where aligned annotations lie in time, and so which annotation of the parent tier each belongs to.

tier A                       "Nets dry."  from 0 to 900
tier w, included in A        "dry"        from 500 to 800

[A, start = 0, end = 900}Nets [w in A, start = 500, end = 800}dry{w].{A]
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from itertools import groupby
from math import inf

from leag.formats.eaf.records import TIME_SUBDIVISION, Annotation, Eaf, Slot, Tier

Groups = dict[Annotation | None, list[Annotation]]
"""The annotations of one tier by their parent, in order."""


def span(annotation: Annotation) -> tuple[float, float]:
    start, end = annotation.start, annotation.end
    return (inf, inf) if start is None or end is None else (start.estimate or 0, end.estimate or 0)


def start_time(annotation: Annotation) -> float:
    return inf if annotation.start is None else annotation.start.estimate or 0


def estimate_unaligned(eaf: Eaf) -> None:
    if any(slot.estimate is None for slot in eaf.slots):
        by_order = cache(partial(_estimates_by_order, eaf.slots))
        for tier in eaf.parents_first():
            estimate_on_tier(tier, by_order)


def estimate_on_tier(tier: Tier, by_order: Callable[[], Mapping[Slot, float]]) -> None:
    """Spread unaligned slots evenly between the aligned ones that annotations join them to. Those that are
    joined to none lie where their order in the file puts them."""
    spans = [(a.start, a.end) for a in tier.annotations if a.start and a.end]
    following = {start: end for start, end in reversed(spans) if start.estimate is None}
    has_unaligned_starts = bool(following)
    for start, slot in spans:
        if slot.estimate is not None or start.estimate is None:
            continue
        run = []
        while slot.estimate is None:
            run.append(slot)
            if slot not in following:
                break
            slot = following.pop(slot)
        first = start.estimate
        last = first + 1 if slot.estimate is None else slot.estimate
        for index, unaligned in enumerate(run, 1):
            unaligned.estimate = first + (last - first) * index / (len(run) + 1)
    if has_unaligned_starts:
        _estimate_starts(spans, by_order)


def _estimate_starts(spans: list[tuple[Slot, Slot]], by_order: Callable[[], Mapping[Slot, float]]) -> None:
    """A start that no aligned slot leads to lies just before its end."""
    for start, end in reversed(spans):
        if start.estimate is not None:
            continue
        if end.estimate is None:
            start.estimate, end.estimate = by_order().get(start, 0), by_order().get(end, 0)
        else:
            start.estimate = max(end.estimate - 0.001, 0)


def _estimates_by_order(slots: list[Slot]) -> dict[Slot, float]:
    """Each run of unaligned slots lies between its neighbours, and in any case before the later one."""
    runs = [list(run) for _, run in groupby(slots, key=lambda slot: slot.written is None or slot.is_odd)]
    estimates: dict[Slot, float] = {}
    for index, run in enumerate(runs):
        if run[0].written is None or run[0].is_odd:
            low = (runs[index - 1][-1].estimate or 0) if index else 0
            high = (runs[index + 1][0].estimate or 0) if index + 1 < len(runs) else low + len(run) + 1
            low = min(low, high - 0.5)
            estimates |= {slot: low + (high - low) * n / (len(run) + 1) for n, slot in enumerate(run, 1)}
    return estimates


def group_aligned(tier: Tier, aligned: list[Annotation], by_id: Mapping[str, Annotation]) -> Groups:
    """Give the aligned annotations of a tier their parents: by shared slots, by a hint, or by their times."""
    parents = [a for a in tier.parent.annotations if a.start] if tier.parent else []
    groups: Groups = dict(_chains(parents, aligned)) if tier.stereotype == TIME_SUBDIVISION else {}
    loose = sorted([a for a in aligned if not a.tiles], key=start_time)
    if not loose:
        return groups
    if not parents and not any(annotation.hint for annotation in loose):
        return {None: loose}
    finder = _ParentFinder(parents)
    for annotation in loose:
        under = annotation.hint.get("under")
        parent = by_id.get(under) if under else None
        if parents and parent is None and under != "":
            parent = finder.parent_of(annotation)
        annotation.parent = parent
        groups.setdefault(parent, []).append(annotation)
    return groups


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
    """Finds among the annotations of a parent tier the one that a child lies in, by their times."""

    def __init__(self, parents: list[Annotation]) -> None:
        self.parents = sorted(parents, key=start_time)
        self.starts = [start_time(parent) for parent in self.parents]
        self.ends = [span(parent)[1] for parent in self.parents]
        self.outlasting: list[int] = []
        """For each parent, the index of the nearest earlier one that ends later, or -1."""
        for index, end in enumerate(self.ends):
            earlier = index - 1
            while earlier >= 0 and self.ends[earlier] <= end:
                earlier = self.outlasting[earlier]
            self.outlasting.append(earlier)

    def parent_of(self, child: Annotation) -> Annotation | None:
        """The annotation that contains the child, or failing that its middle."""
        start, end = span(child)
        return self._containing(start, end) or self._containing((start + end) / 2, (start + end) / 2)

    def _containing(self, start: float, end: float) -> Annotation | None:
        index = bisect_right(self.starts, start) - 1
        while index >= 0 and self.ends[index] < end:
            index = self.outlasting[index]
        return self.parents[index] if index >= 0 else None
