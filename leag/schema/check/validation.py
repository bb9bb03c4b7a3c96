"""Simulates a document hierarchy by hierarchy, as in section 4.3 of the paper.

Each use of a name has its own copy of that name's graph, which is entered by `X:In` and left by `X:Out`
alone. So the simulation of a hierarchy falls into one for each layer: from the start of its father's model,
along its members, to the edge that leaves the father. The layers are read off the document as they stand,
and the eAG is never built.
"""

from collections.abc import Sequence

from leag.base.runtime import bulk_work
from leag.model.pairs import ordered_pairs
from leag.model.parts import Body, Element, Holder, Layer, LinkInsert, Member, Pairs, Quote, Void
from leag.schema.check.insert_order import allowed_order, has_choice
from leag.schema.check.references import reference_violations
from leag.schema.check.repair import faults
from leag.schema.check.sites import Site, gaps, headers, site_of
from leag.schema.check.violations import Findings, Kind, Violation
from leag.schema.language.labels import ATT, Label
from leag.schema.language.rules import Content, Rules
from leag.schema.language.values import Values

_MOST_VERDICTS = 20_000


def validate(rules: Rules, document: Body) -> list[Violation]:
    """Every violation, with each insert where the document has it. `insert_owner.settled` may move some."""
    findings = Validator(rules).under(site_of(document))
    return findings.violations + reference_violations(rules, document, findings)


class Validator:
    """Remembers its verdicts on names and attributes, since most words of a document repeat them."""

    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self._labels: tuple[dict[str, Label], dict[str, Label]] = {}, {}
        self._verdicts: dict[tuple[Label, Pairs], bool] = {}
        self._bare: dict[Label, bool] = {}
        self._conditions: dict[tuple[Label, tuple[str, ...]], list[tuple[int, Values]] | None] = {}

    def under(self, top: Site) -> Findings:
        """Check a holder and all that is under it. A shared element is entered by its first father."""
        findings = Findings()
        pending = [top]
        with bulk_work():
            while pending:
                pending += self._holder(pending.pop(), findings)
        return findings

    def _holder(self, site: Site, findings: Findings) -> list[Site]:
        """Check one holder's text and the names in its layers. Returns the sites that are still to check.

        Those are its attributes and its children, less the ones that can be seen at a glance to be valid.
        What a stray holds is not held against it, since its name may be the mistake.
        """
        rules, holder = self.rules, site.holder
        is_judged = site.member not in findings.strays and (site.is_attributes or site.label in rules.known)
        content = site.content(rules)
        if site.is_attributes and site.above and site.above.label not in rules.known:
            is_judged = False
        below = []
        if holder.attribute_body or not self._plain_attributes(site.owner, holder.pairs):
            if content is rules.no_attributes and is_judged:
                findings.violations.append(Violation(Kind.GAP, site, content))
            else:
                below.append(site.attributes())
        if is_judged and content.values and not content.values.admit(site.text):
            findings.violations.append(Violation(Kind.VALUE, site, content))
        left_out = headers(site)
        is_insert = site.in_insert
        names = self._labels[is_insert]
        has_layer = False
        for layer in holder.layers:
            steps, labels = [], []
            for member in layer.members:
                if isinstance(member, Element):
                    label = names.get(member.name) or names.setdefault(member.name, site.label_of(member))
                    if member.homes[0] is layer and not self._is_plain(member, label):
                        below.append(Site(member, label, member, site))
                elif isinstance(member, Void):
                    findings.voids[member.start_id] = member, site
                    continue
                elif member in left_out:
                    continue
                else:
                    label = site.label_of(member)
                    if member.homes[0] is layer and (child := site.child(member)):
                        below.append(child)
                    if isinstance(member, LinkInsert):
                        if label in content.links:
                            findings.links.append((member, site))
                        elif is_judged:
                            findings.violations.append(Violation(Kind.LINK, site, content, member, layer))
                            findings.strays.add(member)
                        continue
                steps.append(member)
                labels.append(label)
            has_layer = has_layer or bool(steps)
            if steps and is_judged:
                self._layer(site, content, layer, steps, labels, findings)
        if is_judged and not has_layer:
            self._layer(site, content, None, [], [], findings)
        return below

    def _layer(
        self,
        site: Site,
        content: Content,
        layer: Layer | None,
        steps: Sequence[Member],
        labels: Sequence[Label],
        findings: Findings,
    ) -> None:
        """Check one layer's sequence of names, and that it leaves no text where none may be."""
        violations, count = findings.violations, len(findings.violations)
        is_matched = content.matches(labels)
        if not is_matched and self.rules.is_too_ambiguous(content, labels):
            violations.append(Violation(Kind.UNDECIDED, site, content, layer=layer))
        elif not is_matched:
            if has_choice(steps):
                order = allowed_order(content, steps, labels)
                steps, labels = [steps[i] for i in order], [labels[i] for i in order]
            for fault in () if content.matches(labels) else faults(content, labels):
                index = fault.position
                member = steps[index] if index < len(steps) else None
                kind = Kind.MISSING if fault.missing else Kind.UNEXPECTED
                previous = steps[index - 1] if index else None
                if (
                    kind is Kind.UNEXPECTED
                    and member
                    and (fault.instead or labels[index] not in content.names)
                ):
                    if member in findings.strays and labels[index] not in self.rules.known:
                        continue
                    findings.strays.add(member)
                violations.append(Violation(kind, site, content, member, layer, previous, fault))
        if content.tiled and not (content is self.rules.no_attributes and steps):
            # Text where an element is missing is that element's.
            explained = {found.member for found in violations[count:] if found.kind is Kind.MISSING}
            for index, start, end in gaps(steps, site.holder.start, site.holder.end):
                member = steps[index] if index < len(steps) else None
                if member not in explained:
                    previous = steps[index - 1] if index else None
                    violations.append(
                        Violation(Kind.GAP, site, content, member, layer, previous, span=(start, end))
                    )
        for member, label in zip(steps, labels, strict=True):
            if label.suffix and member not in findings.strays and member.homes[0] is layer:
                is_quote = isinstance(member, Quote)
                if label not in self.rules.quotes if is_quote else self.rules.is_only_quote(label):
                    violations.append(Violation(Kind.FORM, site, content, member, layer))
                    findings.strays.add(member)
                elif isinstance(member, Quote):
                    findings.quotes.append((member, site))

    def _is_plain(self, holder: Holder, label: Label) -> bool:
        """Whether this is a valid element with nothing in it but names and values."""
        if holder.layers or holder.attribute_body:
            return False
        is_free = self._bare.get(label)
        if is_free is None:
            content = self.rules.content(label)
            is_free = self._bare[label] = content.may_be_empty and not (content.tiled or content.values)
        if not is_free:
            return False
        # Words repeat, and so do their attributes.
        key = label, holder.pairs
        is_plain = self._verdicts.get(key)
        if is_plain is None:
            is_plain = self._plain_attributes(*key)
            if len(self._verdicts) < _MOST_VERDICTS:
                self._verdicts[key] = is_plain
        return is_plain

    def _plain_attributes(self, owner: Label, pairs: Pairs) -> bool:
        """Whether these attributes are valid as they stand. Each sequence of names is simulated once."""
        pairs = ordered_pairs(pairs)
        key = owner, tuple([name for name, _ in pairs])
        if key not in self._conditions:
            rules, labels = self.rules, [Label(name, ATT) for name in key[1]]
            self._conditions[key] = None
            if rules.attributes_of(owner).matches(labels) and all(map(rules.may_be_bare, labels)):
                values = (rules.content(label).values for label in labels)
                self._conditions[key] = [(index, found) for index, found in enumerate(values) if found]
        conditions = self._conditions[key]
        if conditions is None:
            return False
        return all(values.admit(pairs[index][1]) for index, values in conditions) if conditions else True
