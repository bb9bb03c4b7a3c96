"""Simulates a document hierarchy by hierarchy, as in section 4.3 of the paper.

Each use of a name has its own copy of that name's graph, which is entered by `X:In` and left by `X:Out`
alone. So the simulation of a hierarchy falls into one for each layer: from the start of its father's model,
along its members, to the edge that leaves the father. The layers are read off the document as they stand,
and the eAG is never built.
"""

from collections.abc import Container
from typing import NamedTuple, TypeAlias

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

_Conditions: TypeAlias = list[tuple[int, Values]]
"""The index of each attribute whose value is restricted, with the values that it may have."""


def validate(rules: Rules, document: Body) -> list[Violation]:
    """Every violation, with each insert where the document has it. `insert_owner.settled` may move some."""
    findings = Validator(rules).under(site_of(document))
    return findings.violations + reference_violations(rules, document, findings)


class _Path(NamedTuple):
    """The steps of one layer of `site`, and their labels. A holder without steps has one with no `layer`."""

    site: Site
    layer: Layer | None
    steps: list[Member]
    labels: list[Label]

    def step_at(self, index: int) -> Member | None:
        return self.steps[index] if 0 <= index < len(self.steps) else None

    def violation(self, kind: Kind, content: Content, index: int) -> Violation:
        return Violation(kind, self.site, content, self.step_at(index), self.layer, self.step_at(index - 1))

    def in_allowed_order(self, content: Content) -> "_Path":
        """The same path, with the inserts that share a position in an order that suits the model."""
        if not has_choice(self.steps):
            return self
        order = allowed_order(content, self.steps, self.labels)
        return self._replace(steps=[self.steps[i] for i in order], labels=[self.labels[i] for i in order])


class Validator:
    """Checks hierarchies. It remembers its verdicts on names and attributes, since words repeat them."""

    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self._labels_in_text: dict[str, Label] = {}
        self._labels_in_inserts: dict[str, Label] = {}
        self._verdicts: dict[tuple[Label, Pairs], bool] = {}
        self._takes_any_text: dict[tuple[Label, Label | None], bool] = {}
        self._conditions: dict[tuple[Label, tuple[str, ...]], _Conditions | None] = {}

    def under(self, top: Site) -> Findings:
        """Check a holder and all that is under it. A shared element is entered by its first father."""
        findings = Findings()
        pending = [top]
        with bulk_work():
            while pending:
                pending += self._check_holder(pending.pop(), findings)
        return findings

    def _check_holder(self, site: Site, findings: Findings) -> list[Site]:
        """Check one holder's text and the names in its layers. Returns the sites that are still to check.

        Those are its attributes and its children, less the ones that can be seen at a glance to be valid.
        """
        holder, content = site.holder, site.content(self.rules)
        is_judged = self._is_judged(site, findings)
        below = []
        if holder.attribute_body or not self._are_valid_pairs(site.owner, holder.pairs):
            if content is self.rules.no_attributes and is_judged:
                findings.violations.append(Violation(Kind.GAP, site, content))
            else:
                below.append(site.attributes())
        if is_judged and content.values and not content.values.admit(site.text):
            findings.violations.append(Violation(Kind.VALUE, site, content))
        left_out = headers(site)
        has_steps = False
        for layer in holder.layers:
            path, links = self._read_layer(site, layer, left_out, below, findings)
            for link in links:
                if site.label_of(link) in content.links:
                    findings.links.append((link, site))
                elif is_judged:
                    findings.violations.append(Violation(Kind.LINK, site, content, link, layer))
                    findings.strays.add(link)
            if path.steps and is_judged:
                has_steps = True
                self._check_path(path, content, findings)
        if is_judged and not has_steps:
            self._check_path(_Path(site, None, [], []), content, findings)
        return below

    def _is_judged(self, site: Site, findings: Findings) -> bool:
        """What a misplaced or unknown member holds is not held against it: its name may be the mistake."""
        if site.member in findings.strays:
            return False
        if site.is_attributes:
            return site.above is None or site.above.label in self.rules.known
        return site.label in self.rules.known

    def _read_layer(
        self, site: Site, layer: Layer, left_out: list[Member], below: list[Site], findings: Findings
    ) -> tuple[_Path, list[LinkInsert]]:
        """The steps and the links of a layer. Its voids go to `findings`, and sites to check to `below`."""
        known_labels = self._labels_in_inserts if site.in_insert else self._labels_in_text
        steps: list[Member] = []
        labels, links = [], []
        owner = site.label if site.is_attributes else None
        for member in layer.members:
            if isinstance(member, Element):
                label = known_labels.get(member.name)
                if label is None:
                    label = known_labels[member.name] = site.label_of(member)
                if member.homes[0] is layer and not self._is_valid_leaf(member, label, owner):
                    below.append(Site(member, label, member, site))
                steps.append(member)
                labels.append(label)
            elif isinstance(member, Void):
                findings.voids[member.start_id] = member, site
            elif member not in left_out:
                if member.homes[0] is layer and (child := site.child(member)):
                    below.append(child)
                if isinstance(member, LinkInsert):
                    links.append(member)
                else:
                    steps.append(member)
                    labels.append(site.label_of(member))
        return _Path(site, layer, steps, labels), links

    def _check_path(self, path: _Path, content: Content, findings: Findings) -> None:
        """Check one layer's sequence of names, and that it leaves no text where none may be."""
        after_missing: Container[Member | None] = ()
        if not content.matches(path.labels):
            if self.rules.is_too_ambiguous(content, path.labels):
                findings.violations.append(Violation(Kind.UNDECIDED, path.site, content, layer=path.layer))
            else:
                path = path.in_allowed_order(content)
                after_missing = self._report_faults(path, content, findings)
        if content.tiled and not (content is self.rules.no_attributes and path.steps):
            holder = path.site.holder
            for index, start, end in gaps(path.steps, holder.start, holder.end):
                # Text where an element is missing is that element's, and needs no report of its own.
                if path.step_at(index) not in after_missing:
                    gap = path.violation(Kind.GAP, content, index)
                    findings.violations.append(gap._replace(span=(start, end)))
        self._check_quotes(path, content, findings)

    def _report_faults(self, path: _Path, content: Content, findings: Findings) -> set[Member | None]:
        """Report what is unexpected or missing. Returns the steps that something is missing before.

        None among them stands for the end of the layer.
        """
        after_missing: set[Member | None] = set()
        if content.matches(path.labels):
            return after_missing
        for fault in faults(content, path.labels):
            member = path.step_at(fault.position)
            if fault.missing:
                after_missing.add(member)
            elif member and (fault.instead or path.labels[fault.position] not in content.names):
                if member in findings.strays and path.labels[fault.position] not in self.rules.known:
                    # An unknown name is reported once, however many fathers share the element.
                    continue
                findings.strays.add(member)
            kind = Kind.MISSING if fault.missing else Kind.UNEXPECTED
            findings.violations.append(path.violation(kind, content, fault.position)._replace(fault=fault))
        return after_missing

    def _check_quotes(self, path: _Path, content: Content, findings: Findings) -> None:
        """Check that each insert is a quote where the schema has one, and a comment where it has that."""
        for member, label in zip(path.steps, path.labels, strict=True):
            if not label.suffix or member in findings.strays or member.homes[0] is not path.layer:
                continue
            if isinstance(member, Quote) and label in self.rules.quotes:
                findings.quotes.append((member, path.site))
            elif isinstance(member, Quote) or self.rules.is_only_quote(label):
                findings.violations.append(Violation(Kind.FORM, path.site, content, member, path.layer))
                findings.strays.add(member)

    def _is_valid_leaf(self, holder: Holder, label: Label, owner: Label | None) -> bool:
        """Whether an element has only text and shorthand attributes, and is valid. Most words are such."""
        if holder.layers or holder.attribute_body:
            return False
        takes_any_text = self._takes_any_text.get((label, owner))
        if takes_any_text is None:
            content = self.rules.content(label, owner)
            takes_any_text = content.may_be_empty and not (content.tiled or content.values)
            self._takes_any_text[label, owner] = takes_any_text
        if not takes_any_text:
            return False
        # Words repeat, and so do their attributes.
        key = label, holder.pairs
        is_valid = self._verdicts.get(key)
        if is_valid is None:
            is_valid = self._are_valid_pairs(label, holder.pairs)
            if len(self._verdicts) < _MOST_VERDICTS:
                self._verdicts[key] = is_valid
        return is_valid

    def _are_valid_pairs(self, owner: Label, pairs: Pairs) -> bool:
        """Whether shorthand attributes are valid as they stand. Each sequence of names is simulated once."""
        pairs = ordered_pairs(pairs)
        key = owner, tuple([name for name, _ in pairs])
        if key not in self._conditions:
            self._conditions[key] = self._conditions_on_values(*key)
        conditions = self._conditions[key]
        if conditions is None:
            return False
        for index, values in conditions:
            _, value = pairs[index]
            if not values.admit(value):
                return False
        return True

    def _conditions_on_values(self, owner: Label, names: tuple[str, ...]) -> _Conditions | None:
        """What the values of attributes with these names must be, or None if the names are wrong."""
        rules, labels = self.rules, [Label(name, ATT) for name in names]
        if not rules.attributes_of(owner).matches(labels):
            return None
        if not all(rules.may_be_bare(label, owner) for label in labels):
            return None
        values = (rules.content(label, owner).values for label in labels)
        return [(index, allowed) for index, allowed in enumerate(values) if allowed]
