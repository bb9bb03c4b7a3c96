"""Tells the violations that are mistakes from those that only follow from one."""

from bisect import bisect_left, bisect_right
from collections.abc import Container, Iterable
from functools import cache

from leag.markup.bindings import Reading
from leag.model.parts import Element, Holder, Layer, Member, holders
from leag.schema.check.places import tag_owner
from leag.schema.check.sites import Site
from leag.schema.check.violations import Kind, Violation
from leag.schema.language.labels import Label
from leag.schema.language.rules import Rules

_NEARBY = 20


class Causes:
    """Sifts the violations of one document. `first` lists those to report."""

    def __init__(self, rules: Rules, violations: Iterable[Violation], reading: Reading | None) -> None:
        self.rules = rules
        self.reading = reading
        self._errors: list[int] = []
        """Where each error in the markup starts, in order."""
        self._faulty: set[int] = set()
        """The same, together with the other tags that those errors point at."""
        if reading:
            self._note_errors(reading)
        self._firsts: dict[Layer, dict[str, Member]] = {}
        self._elements: dict[Holder, dict[Label, list[Element]]] = {}
        self._candidates: dict[tuple[Holder, tuple[Label, ...]], list[Element]] = {}
        self._father_labels = cache(self._find_father_labels)
        found = list(violations)
        self._fathers = {one: father for one in found if (father := self._father(one))}
        waiting = set(self._fathers.values())
        self.first = [
            one
            for one in found
            if not (self._errors and self._follows_from_error(one)) and not self._lacks(one, waiting)
        ]

    def _note_errors(self, reading: Reading) -> None:
        for found in reading.diagnostics:
            if found.severity == "error":
                self._errors.append(found.start)
                self._faulty.add(found.start)
                self._faulty.update(related.start for related in found.related)
        self._errors.sort()

    def _find_father_labels(self, label: Label) -> tuple[Label, ...]:
        """The labels whose models have this one as a child."""
        return tuple(head for head, is_attributes in self.rules.homes(label) if not is_attributes)

    def father_for(self, violation: Violation) -> Element | None:
        """The element that a misplaced member lies in and belongs in, though its tag does not say so."""
        return self._fathers.get(violation)

    def is_repeated(self, violation: Violation) -> bool:
        """Whether an unexpected member is one more of a name that has been used up."""
        member, layer = violation.member, violation.layer
        assert member is not None and layer is not None
        if not violation.site.is_attributes:
            return violation.previous is not None and violation.previous.name == member.name
        if layer not in self._firsts:
            self._firsts[layer] = {other.name: other for other in reversed(layer.members)}
        return self._firsts[layer][member.name] is not member

    def _father(self, violation: Violation) -> Element | None:
        member, site = violation.member, violation.site
        if violation.kind is not Kind.UNEXPECTED or member is None or site.is_attributes:
            return None
        label = site.label_of(member)
        if label in violation.content.names or label not in self.rules.known:
            return None
        holder = site.holder
        chronology = holder.chronology if isinstance(holder, Element) else holder
        fathers = self._possible_fathers(chronology, label, site)
        index = bisect_right(fathers, member.start, key=lambda element: element.start)
        nearby = reversed(fathers[max(index - _NEARBY, 0) : index])
        return next((one for one in nearby if one.end >= member.end and not _is_under(one, member)), None)

    def _possible_fathers(self, chronology: Holder, label: Label, site: Site) -> list[Element]:
        """The elements on a chronology whose model has this label, by their start."""
        if chronology not in self._elements:
            by_label = self._elements[chronology] = {}
            for one in holders(chronology, bodies=False):
                if isinstance(one, Element):
                    own = site.label_of(one)
                    for head in (own, *own.stems()):
                        by_label.setdefault(head, []).append(one)
        heads = self._father_labels(label)
        key = chronology, heads
        if key not in self._candidates:
            fathers = (one for head in heads for one in self._elements[chronology].get(head, ()))
            self._candidates[key] = sorted(fathers, key=lambda element: (element.start, -element.end))
        return self._candidates[key]

    def _lacks(self, violation: Violation, waiting: Container[Holder]) -> bool:
        """Whether a holder only lacks a member that lies in it and is reported as misplaced."""
        return violation.kind in (Kind.MISSING, Kind.GAP) and violation.site.holder in waiting

    def _follows_from_error(self, violation: Violation) -> bool:
        """Whether an error in the markup, which is reported anyway, may have caused a violation."""
        assert self.reading is not None
        site, member = violation.site, violation.member
        owner = tag_owner(site)
        blamed = member if member and member.origin >= 0 else owner
        if blamed and blamed.origin in self._faulty:
            return True
        is_foreign = member and site.label_of(member) not in violation.content.names
        if violation.kind not in (Kind.UNEXPECTED, Kind.MISSING, Kind.GAP):
            return False
        if violation.kind is Kind.UNEXPECTED and is_foreign:
            return False
        # Any error within the father may have taken a child from it, or given it one.
        start, end = 0, len(self.reading.source.text)
        if binding := self.reading.by_member.get(owner) if owner else None:
            start = binding.opening.start
            end = binding.closing.end if binding.closing else binding.opening.outer_end
            if site.is_attributes:
                return False
        return start in self._faulty or bisect_left(self._errors, start) < bisect_right(self._errors, end)


def _is_under(holder: Holder, member: Member) -> bool:
    while isinstance(holder, Element):
        if holder is member:
            return True
        holder = holder.homes[0].father
    return False
