"""Violations in the annotator's words: what was found, in which father and layer, and what was allowed."""

from collections.abc import Collection, Iterable
from functools import lru_cache
from itertools import chain

from leag.base.diagnostics import Diagnostic, Fix, Related, in_source_order
from leag.base.names import spell
from leag.base.origins import Origins, Place
from leag.markup.bindings import Reading
from leag.markup.mistakes.table_consequences import once_per_column
from leag.model.parts import Element, Member, Quote
from leag.schema.check import fixes
from leag.schema.check.causes import Causes
from leag.schema.check.places import Places, holder_name, layer_name, shown
from leag.schema.check.repair import Fault, choices, slip_for
from leag.schema.check.sites import Site
from leag.schema.check.violations import Kind, Violation
from leag.schema.language.labels import END, MOST_COUNTED, Label, listed
from leag.schema.language.rules import MOST_READINGS, Rules, State
from leag.schema.language.values import Values

_EXCERPT = 40
_LONGEST_RULE = 64


def diagnose(
    rules: Rules, violations: Iterable[Violation], origins: Origins, reading: Reading | None = None
) -> list[Diagnostic]:
    """A diagnostic for each violation that does not merely follow from another.

    With the `reading` of markup, there are fixes, and what follows from a markup error is left out.
    """
    causes, places = Causes(rules, violations, reading), Places(origins)
    diagnostics = [_Wording(causes, places, found).diagnostic() for found in causes.first]
    return in_source_order(once_per_column(reading, diagnostics) if reading else diagnostics)


def _cut(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


@lru_cache(maxsize=1024)
def _closest_value(text: str, values: Values) -> str | None:
    return values.meant_by(text)


def _quoted(text: str) -> str:
    return f"`{spell(_cut(text, _EXCERPT))}`"


class _Wording:
    """Words one violation. Each `Kind` has a method that returns the code and the message.

    On the way, that method may set the `place`, the `related` places and the `fix`.
    """

    def __init__(self, causes: Causes, places: Places, violation: Violation) -> None:
        self.rules = causes.rules
        self.reading = causes.reading
        self.causes = causes
        self.places = places
        self.origins = places.origins
        self.violation = violation
        self.site = violation.site
        self.content = violation.content
        self.where = layer_name(self.site, violation.layer)
        self.place = self.places.of(self.site, violation.member)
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
            Kind.UNDECIDED: self.undecided,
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

    @property
    def fault(self) -> Fault:
        assert self.violation.fault is not None
        return self.violation.fault

    def name(self, label: Label) -> str:
        return shown(label, in_insert=self.site.in_insert)

    def step(self, member: Member) -> str:
        return self.name(self.site.label_of(member))

    def names(self, labels: Iterable[Label], joint: str = "or") -> str:
        return listed(map(self.name, labels), joint)

    def show_father(self) -> None:
        """Point also at the father's tag, and quote its rule."""
        spelling = self.content.spelling
        note = f"the schema says `{_cut(spelling, _LONGEST_RULE)}`" if spelling else "the father"
        self.related.append((self.places.of(self.site), note))

    def guess(self, allowed: Collection[Label], state: State | None = None) -> str:
        """Offers the name that the member's is a slip for, or else the only one that is allowed."""
        label = self.site.label_of(self.member)
        meant = slip_for(self.content, label, state)
        if meant is None:
            is_new = label not in self.rules.known and not self.site.is_attributes
            only = next(iter(allowed)) if len(allowed) == 1 else None
            if is_new and only and only.suffix == label.suffix and not only.is_stem:
                self.fix = fixes.rename(self.reading, self.site, self.member, only.name, self.place)
            return ""
        self.fix = fixes.rename(self.reading, self.site, self.member, meant.name, self.place)
        return f". Did you mean {self.name(meant)}?"

    def unexpected(self) -> tuple[str, str]:
        site = self.site
        label = site.label_of(self.member)
        if self.causes.father_for(self.violation):
            self.where = holder_name(site)
        self.show_father()
        if label in self.content.names:
            message = self.misplaced(label)
        elif site.is_attributes and site.above:
            message = self.foreign_attribute(site.above)
        else:
            message = self.foreign_element(label)
        return "unexpected-attribute" if site.is_attributes else "unexpected-element", message

    def foreign_attribute(self, owner: Site) -> str:
        """The message for an attribute that the model does not name."""
        found, names = self.step(self.member), self.content.names
        if not names:
            return f"{found} is not allowed: {holder_name(owner)} takes no attributes"
        message = f"{holder_name(owner)} has no attribute {found}; it takes {self.names(names, 'and')}"
        return message + self.guess(names)

    def foreign_element(self, label: Label) -> str:
        """The message for an element or an insert that the model does not name."""
        names, state = self.content.names, self.fault.state
        message = f"{self.name(label)} is not allowed in {self.where}"
        if not names:
            return f"{message}, which holds text only{self.elsewhere(label)}"
        allowed = choices(self.content, state)
        if not allowed:
            message += ", which takes nothing more here"
        elif len(allowed) < min(len(names), MOST_COUNTED):
            message += f", which takes {self.names(allowed)} here"
        else:
            message += f", which takes {self.names(allowed)}"
        hint = self.elsewhere(label) if label in self.rules.known else ""
        if self.fix:
            return message + hint
        return message + (self.guess(allowed, state) or self.guess(names) or hint)

    def misplaced(self, label: Label) -> str:
        """The message for a member that the model names, but not at this point of the layer."""
        fault, found, previous = self.fault, self.name(label), self.violation.previous
        position = f"after {self.step(previous)}" if previous else "first"
        if fault.is_out_of_order:
            message = f"{found} is out of order: it cannot come {position} in {self.where}"
            message += self.expected_instead(label)
            if self.site.is_attributes:
                message += ". In the schema, `&` in place of `,` allows any order"
            return message
        if fault.state.after(label).nodes:
            message = f"this {found} does not go with the rest of {self.where}"
            if fault.instead:
                message += f"; expected {self.name(fault.instead)}"
        elif self.causes.is_repeated(self.violation):
            message = f"there is one {found} too many in {self.where}"
            if not self.site.is_attributes:
                message += self.expected_instead(label)
        else:
            message = f"{found} cannot come {position} in {self.where}{self.expected_instead(label)}"
        return message + self.own_layer(label)

    def expected_instead(self, label: Label) -> str:
        state = self.fault.state
        expected = [self.name(other) for other in choices(self.content, state) if other != label]
        if state.after(END).nodes:
            expected.append("the end")
        return f"; expected {listed(expected)}"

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
        if homes := self.homes(label):
            return f". It belongs in {homes}"
        other = Label(label.name, "" if label.suffix else ":Att")
        if other in self.content.names:
            return f". The schema has it as {'a comment' if other.suffix else 'an element'}"
        return ""

    def homes(self, label: Label) -> str:
        """The fathers whose rules name a label, as a sentence lists them."""
        return listed(
            f"the attributes of {shown(head)}" if is_attributes else shown(head)
            for head, is_attributes in self.rules.homes(label)
        )

    def missing(self) -> tuple[str, str]:
        violation, site, fault = self.violation, self.site, self.fault
        lacks = self.names(fault.missing, "and")
        if len(fault.missing) == 1 and violation.member is None:
            allowed = choices(self.content, fault.state)
            lacks = self.names(name for name in allowed if fault.state.follow([name, END]).nodes) or lacks
        if site.is_attributes and site.above:
            self.place = self.places.of(site)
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
            self.place = self.places.of(site, violation.previous)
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
        self.place = self.places.of(site, value=True)
        allowed = chain(
            map(_quoted, values.literals), (f"a match of `/{p.pattern}/`" for p in values.patterns)
        )
        owner = site.above.above if site.above and site.above.is_attributes else None
        what = f"`{spell(site.label.name)}` in {holder_name(owner)}" if owner else holder_name(site)
        message = f"{_quoted(text)} is not a value of {what}; expected {listed(allowed)}"
        meant = None
        if values.admit(text.strip()):
            meant = text.strip()
        elif 0 < len(text) <= _EXCERPT:
            meant = _closest_value(text, values)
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
            self.place = self.places.of(site, beside)
            self.show_father()
            message += f" {'before' if violation.member else 'after'} this {self.step(beside)}"
        parts = self.names(self.content.names) or "an element"
        return "unannotated-text", f"{message} must be in {parts}, because {self.where} is `tiled`"

    def link(self) -> tuple[str, str]:
        label, links = self.site.label_of(self.member), self.content.links
        self.show_father()
        noun = "link" if len(links) == 1 else "links"
        takes = f"the {noun} {self.names(links, 'and')}" if links else "no links"
        message = f"{shown(label)} cannot start in {holder_name(self.site)}, where the schema allows {takes}"
        homes = self.homes(label)
        return "unexpected-link", message + (f". It starts in {homes}" if homes else self.guess(links))

    def target(self) -> tuple[str, str]:
        label, void = self.site.label_of(self.member), self.violation.other
        found = self.violation.found[0]
        if void:
            self.related.append((self.origins.place(void.origin), "it ends here"))
        wanted = listed(map(shown, self.rules.targets[label]))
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

    def undecided(self) -> tuple[str, str]:
        what = f"what {self.step(self.member)} quotes" if self.violation.member else self.where
        return "too-ambiguous", (
            f"{what} cannot be checked, since one of its elements matches "
            f"`{_cut(self.content.spelling, _LONGEST_RULE)}` in more than {MOST_READINGS:,} ways. "
            "Make that model less ambiguous"
        )
