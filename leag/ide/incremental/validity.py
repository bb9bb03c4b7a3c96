"""Whether a schema says of an abridged document what it would say of the whole."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from leag.ide.index import Index
from leag.model.parts import Body, Element, Layer, Quote
from leag.schema.check.insert_order import has_choice
from leag.schema.check.places import tag_owner
from leag.schema.check.references import quoted_runs, reference_violations
from leag.schema.check.repair import faults
from leag.schema.check.sites import headers, site_of, steps_of
from leag.schema.check.validation import Validator
from leag.schema.check.violations import Kind
from leag.schema.language.labels import ROOT, Label
from leag.schema.language.rules import Rules

_QUOTED_TEXT = 100
"""More than a message shows of a text."""


class Validity:
    """The violations of a reading, with those that are not reported because they follow from a mistake."""

    def __init__(self, rules: Rules, index: Index) -> None:
        self.rules = rules
        self.index = index
        document = index.reading.document
        self._findings = Validator(rules).under(site_of(document))
        self.violations = self._findings.violations + reference_violations(rules, document, self._findings)

    def troubles(self) -> Iterator[int]:
        for violation in self.violations:
            member = violation.member
            blamed = member if member and member.origin >= 0 else tag_owner(violation.site)
            yield from (found.origin for found in (blamed, violation.previous, violation.other) if found)
        # What a misplaced element holds is judged only once that element is in its place.
        for stray in self._findings.strays:
            if isinstance(stray, Element) and Label(stray.name) in self.rules.known:
                yield from (member.origin for member in stray.members())

    def holds_for_whole(self, left_out: dict[Layer, list[tuple[int, list[Label]]]]) -> bool:
        """`left_out` has the steps that each layer lacks, by the seam at which it lacks them."""
        return not self._reaches_over() and all(self._is_alike(*found) for found in left_out.items())

    def _reaches_over(self) -> bool:
        """Whether a value, a quote or something that a message names reaches over a seam."""
        reading = self.index.reading
        document = reading.document
        seams, positions = self.index.seams, self.index.seam_positions

        def is_cut(start: int, end: int) -> bool:
            return bisect_right(positions, start) < bisect_left(positions, end)

        valued = {label for label, content in self.rules.contents.items() if content.values}
        long_ones = [b for b in self.index.paired(reading.markup) if is_cut(b.start, b.end or 0)]
        spans = [(b.start, b.end or 0) for b in long_ones if (b.name, "") in valued]
        spans += [(0, document.end)] if ROOT in valued else []
        for violation in self.violations:
            if violation.kind is Kind.GAP and not violation.site.in_insert:
                start, end = violation.span
                spans.append((start - 1, min(end, start + _QUOTED_TEXT) + 1))
            elif violation.kind is Kind.UNEXPECTED and violation.member and not violation.site.in_insert:
                # The father that a misplaced element belongs in is looked for only nearby.
                member, label = violation.member, violation.site.label_of(violation.member)
                if label not in violation.content.names:
                    takers = (b for b in long_ones if label in self.rules.content(Label(b.name or "")).names)
                    spans += [(b.start, member.start) for b in takers if member.end <= (b.end or 0)]
        if any(is_cut(start, end) for start, end in spans):
            return True
        quotes: list[Quote] = [quote for quote, _ in self._findings.quotes]
        runs = (run for found in quoted_runs(document, quotes).values() for run in found if run)
        return any(bisect_right(seams, run[0].origin) != bisect_right(seams, run[-1].origin) for run in runs)

    def _is_alike(self, layer: Layer, gaps: list[tuple[int, list[Label]]]) -> bool:
        """Whether a layer has the same faults with the steps that were left out as without them."""
        assert isinstance(layer.father, Element | Body)
        site = site_of(layer.father)
        content = self.rules.content(site.label)
        if site.label not in self.rules.known:
            return True
        steps = steps_of(layer, headers(site))
        labels = [site.label_of(step) for step in steps]
        whole: list[Label] = []
        places: list[int] = []
        for seam, lacking in (*gaps, (len(self.index.text), [])):
            while len(places) < len(steps) and steps[len(places)].origin < seam:
                whole.append(labels[len(places)])
                places.append(len(whole) - 1)
            whole += lacking
        if content.matches(labels):
            return content.matches(whole)
        places.append(len(whole))
        found = [fault._replace(position=places[fault.position]) for fault in faults(content, labels)]
        return not has_choice(steps) and found == faults(content, whole)
