"""Whether a schema says of an abridged document what it would say of the whole."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from leag.ide.index import Index
from leag.markup.bindings import Binding
from leag.model.parts import Body, Element, Layer, Quote
from leag.schema.check.insert_order import has_choice
from leag.schema.check.places import tag_owner
from leag.schema.check.references import quoted_runs, reference_violations
from leag.schema.check.repair import faults
from leag.schema.check.sites import headers, site_of, steps_of
from leag.schema.check.validation import Validator
from leag.schema.check.violations import Kind, Violation
from leag.schema.language.labels import ROOT, Label
from leag.schema.language.rules import Rules

_QUOTED_TEXT = 100
"""More than a message shows of a text."""


def _is_foreign(violation: Violation) -> bool:
    """Whether it is about a member whose name the father's model does not have."""
    if violation.kind is not Kind.UNEXPECTED or violation.member is None:
        return False
    return violation.site.label_of(violation.member) not in violation.content.names


class Validity:
    """The violations of a reading, with those that are not reported because they follow from a mistake."""

    def __init__(self, rules: Rules, index: Index) -> None:
        self.rules = rules
        self.index = index
        document = index.reading.document
        self._findings = Validator(rules).under(site_of(document))
        self.violations = self._findings.violations + reference_violations(rules, document, self._findings)

    def blamed_offsets(self) -> Iterator[list[int]]:
        """The offsets of the tags that the violations name. Those that one message may need come together."""
        for violation in self.violations:
            member = violation.member
            blamed = member if member and member.origin >= 0 else tag_owner(violation.site)
            offsets = [found.origin for found in (blamed, violation.previous, violation.other) if found]
            if _is_foreign(violation):
                # Such a member is wrong wherever it stands, so the message does not name the one before it.
                yield from ([offset] for offset in offsets)
            elif offsets:
                yield offsets
        # What a misplaced element holds is judged only once that element is in its place.
        for stray in self._findings.strays:
            if isinstance(stray, Element) and Label(stray.name) in self.rules.known:
                yield from ([member.origin] for member in stray.members())

    def holds_for_whole(self, left_out: dict[Layer, list[tuple[int, list[Label]]]]) -> bool:
        """`left_out` has the steps that each layer lacks, by the seam at which it lacks them."""
        return not self._reaches_over_a_seam() and all(self._is_alike(*found) for found in left_out.items())

    def _reaches_over_a_seam(self) -> bool:
        """Whether the schema looks at a value, a quote or a piece of text of which a part is left out."""
        elements = self.index.paired(self.index.reading.markup)
        shortened = [element for element in elements if self._has_seam(element.start, element.end or 0)]
        spans = self._values(shortened)
        for violation in self.violations:
            spans += self._text_in_message(violation, shortened)
        return any(self._has_seam(start, end) for start, end in spans) or self._quotes_over_a_seam()

    def _has_seam(self, start: int, end: int) -> bool:
        """Whether something is left out between two positions of the primary text."""
        positions = self.index.seam_positions
        return bisect_right(positions, start) < bisect_left(positions, end)

    def _values(self, elements: list[Binding]) -> list[tuple[int, int]]:
        """The spans of those elements, and of the document, whose text the schema checks as a value."""
        with_value = [one for one in elements if one.name and self.rules.content(Label(one.name)).values]
        spans = [(one.start, one.end or 0) for one in with_value]
        if self.rules.content(ROOT).values:
            spans.append((0, self.index.reading.document.end))
        return spans

    def _text_in_message(self, violation: Violation, elements: list[Binding]) -> list[tuple[int, int]]:
        """The spans of text on which the wording of a violation depends."""
        if violation.site.in_insert:
            return []
        if violation.kind is Kind.GAP:
            start, end = violation.span
            return [(start - 1, min(end, start + _QUOTED_TEXT) + 1)]
        member = violation.member
        if member is None or not _is_foreign(violation):
            return []
        label = violation.site.label_of(member)
        # The father that a misplaced element belongs in is looked for only nearby.
        around = (one for one in elements if one.start < member.start and member.end <= (one.end or 0))
        fathers = (one for one in around if label in self.rules.content(Label(one.name or "")).names)
        return [(father.start, member.start) for father in fathers]

    def _quotes_over_a_seam(self) -> bool:
        seams = self.index.seams
        quotes: list[Quote] = [quote for quote, _ in self._findings.quotes]
        quoted = quoted_runs(self.index.reading.document, quotes).values()
        runs = (run for found in quoted for run in found if run)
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
        # The labels of the layer with nothing left out, and the place among them of each step that was read.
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
