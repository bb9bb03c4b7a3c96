"""Finds each annotation's parent and its place among its siblings, and notes which rules a tier breaks.

    <REF_ANNOTATION ANNOTATION_ID="a3" ANNOTATION_REF="a1" PREVIOUS_ANNOTATION="a2">      "dry"
    <REF_ANNOTATION ANNOTATION_ID="a2" ANNOTATION_REF="a1">                               "Nets"

    [w in A}Nets{w] [w in A}dry{w]

An annotation with times names no parent, so `timeline` finds that.
"""

from leag.base.runtime import MAX_DEPTH
from leag.formats.eaf.hints import NO_HINT
from leag.formats.eaf.read.time_rules import check_times
from leag.formats.eaf.read.timeline import Groups, group_aligned, start_time
from leag.formats.eaf.records import ASSOCIATION, Annotation, Eaf, Fault, Tier, in_chains
from leag.formats.shared.report import Report
from leag.formats.shared.xml import line_of


class AmbiguousIdError(Exception):
    """An annotation refers to an id that several on one tier have."""

    def __init__(self, asker: Annotation, namesakes: list[Annotation]) -> None:
        lines = ", ".join(str(annotation.line) for annotation in namesakes[:5])
        name = namesakes[0].id
        super().__init__(f"this annotation refers to `{name}`, which is the id of several (lines {lines})")
        self.line = asker.line


class AnnotationTree:
    """`tops` are the annotations that have no parent, in time order. `by_id` lacks ids that are repeated.

    Unaligned slots must have their estimates.
    """

    def __init__(self, eaf: Eaf, report: Report) -> None:
        self.eaf = eaf
        self.report = report
        self.by_id = {a.id: a for tier in eaf.tiers.values() for a in tier.annotations}
        self.repeated: dict[str, dict[Tier | None, list[Annotation]]] = {}
        if len(self.by_id) < sum(len(tier.annotations) for tier in eaf.tiers.values()):
            self._find_repeated_ids()
        self._groups: dict[Tier, Groups] = {}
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
        self.tops.sort(key=start_time)
        if eaf.hints or any(Fault.PARENTS in tier.faults for tier in eaf.tiers.values()):
            self._refuse_cycles()

    def fault(self, annotation: Annotation, fault: Fault, message: str) -> None:
        tier = annotation.tier
        tier.faults.add(fault)
        self.report.warn(
            annotation.line, "eaf-rule", f"on the tier `{tier.id}`, {message}; it is kept as it is"
        )

    def _find_repeated_ids(self) -> None:
        namesakes: dict[str, list[Annotation]] = {}
        for tier in self.eaf.tiers.values():
            for annotation in tier.annotations:
                namesakes.setdefault(annotation.id, []).append(annotation)
        for name, found in namesakes.items():
            if len(found) == 1:
                continue
            del self.by_id[name]
            by_tier = self.repeated[name] = {}
            for annotation in found:
                by_tier.setdefault(annotation.tier, []).append(annotation)
                # Nothing tells which of them a hint was written for.
                annotation.shows_id, annotation.hint = True, NO_HINT
                annotation.tier.faults.add(Fault.IDS)
            self.fault(found[1], Fault.IDS, "an annotation has the id of another")

    def _named(self, name: str, tier: Tier | None, asker: Annotation) -> Annotation | None:
        """The annotation with an id. If several have it, the one on the tier where it should be."""
        if name not in self.repeated:
            return self.by_id.get(name)
        found = self.repeated[name].get(tier, [])
        if len(found) != 1:
            raise AmbiguousIdError(asker, [a for group in self.repeated[name].values() for a in group])
        return found[0]

    def _read_tier(self, tier: Tier) -> None:
        groups = self._groups[tier] = {}
        refs = [annotation for annotation in tier.annotations if annotation.ref is not None]
        aligned = [a for a in tier.annotations if a.ref is None] if len(refs) < len(tier.annotations) else []
        wrong = aligned if tier.is_symbolic else refs
        if wrong:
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
            groups.update(group_aligned(tier, aligned, self.by_id))
            for annotation, fault, message in check_times(tier, aligned, groups):
                self.fault(annotation, fault, message)
        if refs and not aligned:
            self._groups[tier] = self._place_refs(tier, refs)
        elif refs:
            for parent, group in self._place_refs(tier, refs).items():
                groups[parent] = groups[parent] + group if parent in groups else group

    def _place_refs(self, tier: Tier, refs: list[Annotation]) -> Groups:
        """Group the REF_ANNOTATIONs of a tier by the parents that they name."""
        groups: Groups = {}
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
        if chained:
            self._follow_chains(tier, groups)
        return groups

    def _follow_chains(self, tier: Tier, groups: Groups) -> None:
        """Reorder the groups in which PREVIOUS_ANNOTATION does not agree with the order in the file."""
        for parent, group in groups.items():
            previous = None
            for annotation in group:
                if annotation.previous != previous:
                    groups[parent] = self._in_chain_order(tier, group)
                    break
                previous = annotation.id if parent else None

    def _in_chain_order(self, tier: Tier, group: list[Annotation]) -> list[Annotation]:
        ids = {annotation.id for annotation in group}
        following: dict[str, list[Annotation]] = {}
        for annotation in group:
            if annotation.previous is not None:
                following.setdefault(annotation.previous, []).append(annotation)
        # Chains start at those that follow no sibling. The others come last, in case they form a circle.
        ordered = in_chains(sorted(group, key=lambda annotation: annotation.previous in ids), following)
        expected = None
        for annotation in ordered:
            if annotation.previous != expected:
                annotation.odd_previous = True
                self.fault(annotation, Fault.CHAINS, "the PREVIOUS_ANNOTATIONs do not form one chain")
                if annotation.previous and (named := self._named(annotation.previous, tier, annotation)):
                    named.shows_id = True
            expected = annotation.id if annotation.parent else None
        return ordered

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
