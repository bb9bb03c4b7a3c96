"""Violations in the annotator's words: what was found, in which father and layer, and what was allowed."""

from collections.abc import Iterable
from functools import lru_cache

from leag.diagnostics import Diagnostic, Fix, Related, in_source_order
from leag.markup.bindings import Reading
from leag.model.parts import Element, Member, Quote
from leag.names import closest, spell
from leag.origins import Origins, Place
from leag.schema import fixes
from leag.schema.causes import Causes
from leag.schema.labels import END, Label, listed
from leag.schema.places import holder_name, layer_name, place_of, shown
from leag.schema.repair import slip_for
from leag.schema.rules import Rules, Values
from leag.schema.violations import Kind, Violation

_EXCERPT = 40
_LONGEST_RULE = 64


def diagnose(
    rules: Rules, violations: Iterable[Violation], origins: Origins, reading: Reading | None = None
) -> list[Diagnostic]:
    """With the `reading` of markup, there are fixes, and what follows from a markup error is left out."""
    causes = Causes(rules, violations, reading)
    return in_source_order(
        _Wording(rules, origins, reading, causes, found).diagnostic() for found in causes.first
    )


def _cut(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


@lru_cache(maxsize=1024)
def _closest_value(text: str, values: Values) -> str | None:
    return closest(text, values.literals)


def _quoted(text: str) -> str:
    return f"`{spell(_cut(text, _EXCERPT))}`"


class _Wording:
    def __init__(
        self, rules: Rules, origins: Origins, reading: Reading | None, causes: Causes, violation: Violation
    ) -> None:
        self.rules = rules
        self.origins = origins
        self.reading = reading
        self.causes = causes
        self.violation = violation
        self.site = violation.site
        self.content = violation.content
        self.where = layer_name(self.site, violation.layer)
        self.place = place_of(origins, self.site, violation.member)
        self.related: list[tuple[Place, str]] = []
        self.fix: Fix | None = None

    def diagnostic(self) -> Diagnostic:
        code, message = {
            Kind.UNEXPECTED: self.unexpected,
            Kind.MISSING: self.missing,
            Kind.VALUE: self.value,
            Kind.GAP: self.gap,
            Kind.LINK: self.link,
            Kind.TARGET: self.target,
            Kind.QUOTED: self.quoted,
            Kind.FORM: self.form,
        }[self.violation.kind]()
        source, start, end = self.place
        related = tuple(
            Related(other.start, other.end, note)
            for other, note in self.related
            if other.source is source and other.end and not other.start <= start < other.end
        )
        return Diagnostic(source, start, end, "error", code, message, related, self.fix)

    @property
    def member(self) -> Member:
        assert self.violation.member is not None
        return self.violation.member

    def name(self, label: Label) -> str:
        return shown(label, in_insert=self.site.in_insert)

    def step(self, member: Member) -> str:
        return self.name(self.site.label_of(member))

    def names(self, labels: Iterable[Label], joint: str = "or") -> str:
        return listed([self.name(label) for label in labels], joint)

    def show_father(self) -> None:
        spelling = self.content.spelling
        note = f"the schema says `{_cut(spelling, _LONGEST_RULE)}`" if spelling else "the father"
        self.related.append((place_of(self.origins, self.site), note))

    def guess(self, allowed: Iterable[Label]) -> str:
        """Offers the name that the member's is a slip for."""
        label, allowed = self.site.label_of(self.member), tuple(allowed)
        meant = slip_for(label, allowed)
        if meant is None:
            is_new = label not in self.rules.known and not self.site.is_attributes
            if is_new and len(allowed) == 1 and allowed[0].suffix == label.suffix:
                self.fix = fixes.rename(self.reading, self.site, self.member, allowed[0].name, self.place)
            return ""
        self.fix = fixes.rename(self.reading, self.site, self.member, meant.name, self.place)
        return f". Did you mean {self.name(meant)}?"

    def unexpected(self) -> tuple[str, str]:
        fault, content, site = self.violation.fault, self.content, self.site
        assert fault is not None
        label, found = site.label_of(self.member), self.step(self.member)
        code = "unexpected-attribute" if site.is_attributes else "unexpected-element"
        allowed = content.next_in(fault.state)
        if self.causes.father_for(self.violation):
            self.where = holder_name(site)
        self.show_father()
        if not content.names:
            if site.is_attributes and site.above:
                return code, f"{found} is not allowed: {holder_name(site.above)} takes no attributes"
            return (
                code,
                f"{found} is not allowed in {self.where}, which holds text only{self.elsewhere(label)}",
            )
        if label not in content.names:
            if site.is_attributes and site.above:
                message = f"{holder_name(site.above)} has no attribute {found}; it takes "
                return code, message + self.names(content.names, "and") + self.guess(content.names)
            takes = f"{self.names(allowed)}{'' if allowed == content.names else ' here'}"
            takes = takes if allowed else "nothing more here"
            message = f"{found} is not allowed in {self.where}, which takes {takes}"
            hint = self.elsewhere(label) if label in self.rules.known else ""
            return code, message + (
                hint if self.fix else self.guess(allowed) or self.guess(content.names) or hint
            )
        previous = self.violation.previous
        if label in allowed and not fault.is_out_of_order:
            message = f"this {found} does not go with the rest of {self.where}"
            allowed = (fault.instead,) if fault.instead else ()
            return code, message + (f"; expected {self.names(allowed)}" if allowed else "") + self.own_layer(
                label
            )
        if not fault.is_out_of_order and self.causes.is_repeated(self.violation):
            if site.is_attributes:
                return code, f"there is one {found} too many in {self.where}"
            message = f"there is one {found} too many in {self.where}"
        else:
            position = f"after {self.step(previous)}" if previous else "first"
            verdict = "is out of order: it cannot" if fault.is_out_of_order else "cannot"
            message = f"{found} {verdict} come {position} in {self.where}"
        ending = ["the end"] if fault.state.after(END).nodes else []
        message += f"; expected {listed([*(self.name(one) for one in allowed if one != label), *ending])}"
        return code, message + ("" if fault.is_out_of_order else self.own_layer(label))

    def own_layer(self, label: Label) -> str:
        """Offers a graft, where the member would match the model by itself."""
        if self.site.is_attributes or label.suffix or not self.content.matches([label]):
            return ""
        self.fix = fixes.graft(self.reading, self.member)
        return ". In a graft it would be a layer of its own"

    def elsewhere(self, label: Label) -> str:
        """Says where a known name does belong."""
        if father := self.causes.father_for(self.violation):
            self.fix = fixes.move(self.reading, self.member, father)
            self.related = [(self.origins.place(father.origin), "it lies in this one, but does not name it")]
            return f". It belongs `in {spell(father.name)}`"
        fathers = [shown(other) for other, content in self.rules.contents.items() if label in content.names]
        fathers += [
            f"the attributes of {shown(o)}" for o, c in self.rules.attributes.items() if label in c.names
        ]
        if fathers:
            return f". It belongs in {listed(fathers)}"
        other = Label(label.name, "" if label.suffix else ":Att")
        if other in self.content.names:
            return f". The schema has it as {'a comment' if other.suffix else 'an element'}"
        return ""

    def missing(self) -> tuple[str, str]:
        violation, site = self.violation, self.site
        fault = violation.fault
        assert fault is not None
        lacks = self.names(fault.missing, "and")
        if len(fault.missing) == 1 and violation.member is None:
            ends = (
                name for name in self.content.next_in(fault.state) if fault.state.follow([name, END]).nodes
            )
            lacks = self.names(ends)
        if site.is_attributes and site.above:
            self.place = place_of(self.origins, site)
            noun = "attribute" if len(fault.missing) == 1 else "attributes"
            self.fix = fixes.add_attributes(self.reading, self.rules, violation)
            if len(site.holder.layers) > 1:
                return "missing-attribute", f"{lacks} is missing from {self.where}"
            return "missing-attribute", f"{holder_name(site.above)} lacks the {noun} {lacks}"
        if violation.member:
            self.show_father()
            return (
                "missing-element",
                f"{lacks} must come before this {self.step(self.member)} in {self.where}",
            )
        if violation.previous:
            self.place = place_of(self.origins, site, violation.previous)
            self.show_father()
            return (
                "missing-element",
                f"{lacks} must follow this {self.step(violation.previous)} in {self.where}",
            )
        message = f"{self.where} must hold {lacks}, but has no elements"
        if site.label.is_insert and Label(site.text, ":Att") in self.content.names:
            message += ". If these are meant as values, the schema needs single quotes round them"
        return "missing-element", f"{message}; the schema says `{_cut(self.content.spelling, _LONGEST_RULE)}`"

    def value(self) -> tuple[str, str]:
        values, site, text = self.content.values, self.site, self.site.text
        assert values is not None
        self.place = place_of(self.origins, site, value=True)
        allowed = [*map(_quoted, values.literals), *(f"a match of `/{p.pattern}/`" for p in values.patterns)]
        owner = site.above.above if site.above and site.above.is_attributes else None
        what = f"`{spell(site.label.name)}` in {holder_name(owner)}" if owner else holder_name(site)
        message = f"{_quoted(text)} is not a value of {what}; expected {listed(allowed)}"
        meant = _closest_value(text, values) if 0 < len(text) <= _EXCERPT else None
        meant = text.strip() if values.admit(text.strip()) else meant
        if meant is not None:
            self.fix = fixes.set_value(self.reading, site, meant, self.place)
            message += f". Did you mean {_quoted(meant)}?"
        return "invalid-value", message

    def gap(self) -> tuple[str, str]:
        violation, site = self.violation, self.site
        if self.content is self.rules.no_attributes and site.above:
            return "unexpected-attribute", f"{holder_name(site.above)} takes no attributes"
        chronology = site.holder.chronology if isinstance(site.holder, Element) else site
        message = f"the text {_quoted(chronology.text[slice(*violation.span)])}"
        if beside := violation.member or violation.previous:
            self.place = place_of(self.origins, site, beside)
            self.show_father()
            message += f" {'before' if violation.member else 'after'} this {self.step(beside)}"
        parts = self.names(self.content.names) or "an element"
        return "unannotated-text", f"{message} must be in {parts}, because {self.where} is `tiled`"

    def link(self) -> tuple[str, str]:
        label, links = self.site.label_of(self.member), self.content.links
        self.show_father()
        takes = f"the link{'s' * (len(links) > 1)} {self.names(links, 'and')}" if links else "no links"
        message = f"{shown(label)} cannot start in {holder_name(self.site)}, where the schema allows {takes}"
        homes = [shown(other) for other, content in self.rules.contents.items() if label in content.links]
        homes += [
            f"the attributes of {shown(o)}" for o, c in self.rules.attributes.items() if label in c.links
        ]
        return "unexpected-link", message + (
            f". It starts in {listed(homes)}" if homes else self.guess(links)
        )

    def target(self) -> tuple[str, str]:
        label, void = self.site.label_of(self.member), self.violation.other
        found = self.violation.found[0]
        if void:
            self.related.append((self.origins.place(void.origin), "it ends here"))
        wanted = listed([shown(target) for target in self.rules.targets[label]])
        source = f"{shown(label)} from {holder_name(self.site)}"
        return "wrong-link-target", f"{source} ends in {shown(found)}, but must end in {wanted}"

    def quoted(self) -> tuple[str, str]:
        violation = self.violation
        if violation.other:
            self.related.append((self.origins.place(violation.other.origin), "what it quotes starts here"))
        run = _cut(", ".join(map(str, violation.found)), _LONGEST_RULE)
        between = " with unannotated text between" if violation.span[1] else ""
        rule = _cut(self.content.spelling, _LONGEST_RULE)
        return (
            "wrong-quote",
            f"{self.step(self.member)} quotes `{run}`{between}, but the schema says `{rule}`",
        )

    def form(self) -> tuple[str, str]:
        label, found = self.site.label_of(self.member), f"{self.step(self.member)} in {self.where}"
        if isinstance(self.member, Quote):
            return (
                "wrong-quote",
                f"{found} is a quote, but the schema has no rule `{label} -> …` to allow one",
            )
        kind = "an element" if isinstance(self.member, Element) else "a comment"
        return (
            "wrong-quote",
            f"{found} is {kind}, but must be a quote, as in `[{spell(label.name)} ; ID = 1 -> 2]`",
        )
