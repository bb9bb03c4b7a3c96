"""What inference keeps of a document: small, picklable, and added to others in any grouping."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from leag.base.names import nfc
from leag.base.runtime import bulk_work
from leag.model.pairs import ordered_pairs
from leag.model.parts import Body, Element, LinkInsert, Member, Pairs, Quote, Void
from leag.model.roles.naming import Role
from leag.model.roles.stated import StatedRoles
from leag.schema.check.references import label_in, quoted_runs
from leag.schema.check.sites import Site, gaps, headers, site_of, steps_of
from leag.schema.language.labels import ATT, Label

MOST_VALUES = 64
_LONGEST_VALUE = 40


class Permit(NamedTuple):
    """A format's header says that `owner` may have `label`, as a child or as an attribute.

    It lapses if the name `unless` is in use, since the annotations then show how.
    """

    owner: Label
    label: Label
    is_attribute: bool = False
    repeats: bool = True
    unless: str | None = None


@dataclass(frozen=True, slots=True)
class SchemaOutline:
    """What a header declares. In a `joined` label's text, several values may stand with spaces between."""

    permits: Sequence[Permit] = ()
    vocabularies: Mapping[Label, Sequence[str]] = field(default_factory=dict)
    joined: Sequence[Permit] = ()


@dataclass(slots=True)
class LayerSummary:
    """The layers that one model must match.

    `smallest` has the sets of names that a layer had, less those that contain another. `follows` gives the
    names seen right after each name, and lists every name in the order of its first use.
    """

    count: int = 0
    smallest: set[frozenset[Label]] = field(default_factory=set)
    follows: dict[Label, set[Label]] = field(default_factory=dict)
    repeated: set[Label] = field(default_factory=set)
    links: dict[Label, None] = field(default_factory=dict)
    has_gaps: bool = False
    has_attributes: bool = False
    """Whether a body of attributes has attributes of its own."""

    def add(self, labels: Sequence[Label]) -> None:
        self.count += 1
        names = Counter(labels)
        for label, times in names.items():
            self.follows.setdefault(label, set())
            if times > 1:
                self.repeated.add(label)
        for first, second in set(pairwise(labels)):
            self.follows[first].add(second)
        self._note(frozenset(names))

    def _note(self, names: frozenset[Label]) -> None:
        """Keep a set in `smallest`, unless it contains another. Too many become their intersection."""
        if names not in self.smallest and not any(other < names for other in self.smallest):
            self.smallest = {other for other in self.smallest if not names < other} | {names}
            if len(self.smallest) > MOST_VALUES:
                self.smallest = {frozenset.intersection(*self.smallest)}

    def update(self, other: "LayerSummary") -> None:
        self.count += other.count
        for names in sorted(other.smallest, key=sorted):
            self._note(names)
        for label, following in other.follows.items():
            self.follows.setdefault(label, set()).update(following)
        self.repeated |= other.repeated
        self.links |= other.links
        self.has_gaps |= other.has_gaps
        self.has_attributes |= other.has_attributes


@dataclass(slots=True)
class Texts:
    """The texts of one label that no vocabulary declares. `values` is None if they are many or long."""

    values: Counter[str] | None = field(default_factory=Counter)
    are_numbers: bool = True
    are_attributes: bool = True

    def add(self, texts: Mapping[str, int] | None) -> None:
        """Count more texts. None stands for too many to count."""
        if texts is None or self.values is None:
            self.values = None
            return
        self.values.update(texts)
        if len(self.values) > MOST_VALUES or any(len(text) > _LONGEST_VALUE for text in texts):
            self.values = None

    def update(self, other: "Texts") -> None:
        self.add(other.values)
        self.are_numbers &= other.are_numbers
        self.are_attributes &= other.are_attributes

    def distinct(self) -> dict[str, int]:
        """The values in order, with their counts. Those that are equal in NFC take their commonest form."""
        forms: dict[str, Counter[str]] = {}
        for text, count in sorted((self.values or {}).items()):
            forms.setdefault(nfc(text), Counter())[text] = count
        return {forms[key].most_common(1)[0][0]: forms[key].total() for key in sorted(forms)}


@dataclass(slots=True)
class UsageSummary:
    """The names and values that some documents have, by label.

    Its size depends on the names in use, and not on the length of the documents.
    """

    contents: dict[Label, LayerSummary] = field(default_factory=dict)
    attributes: dict[Label, LayerSummary] = field(default_factory=dict)
    quotes: dict[Label, LayerSummary] = field(default_factory=dict)
    targets: dict[Label, dict[Label, None]] = field(default_factory=dict)
    texts: dict[Label, Texts] = field(default_factory=dict)
    own_texts: dict[tuple[Label, Label], Texts] = field(default_factory=dict)
    """The values of each attribute on each of its owners."""
    free_attributes: set[Label] = field(default_factory=set)
    """Those whose role says that any value may come, such as a speaker or a gloss, however few were seen."""
    permits: dict[Permit, None] = field(default_factory=dict)
    joined: set[Permit] = field(default_factory=set)
    vocabularies: dict[Label, dict[str, None]] = field(default_factory=dict)

    @bulk_work()
    def update(self, other: "UsageSummary") -> None:
        """Add another summary to this one. Names are listed in the order in which they were added."""
        tables = (
            (self.contents, other.contents),
            (self.attributes, other.attributes),
            (self.quotes, other.quotes),
        )
        for own, others in tables:
            for label, layers in others.items():
                own.setdefault(label, LayerSummary()).update(layers)
        for label, targets in other.targets.items():
            self.targets.setdefault(label, {}).update(targets)
        for label, texts in other.texts.items():
            self.texts.setdefault(label, Texts()).update(texts)
        for pair, texts in other.own_texts.items():
            self.own_texts.setdefault(pair, Texts()).update(texts)
        for label, values in other.vocabularies.items():
            self.vocabularies.setdefault(label, {}).update(values)
        self.free_attributes |= other.free_attributes
        self.permits |= other.permits
        self.joined |= other.joined


def summarise(document: Body, outline: SchemaOutline, roles: StatedRoles) -> UsageSummary:
    with bulk_work():
        summary = _Survey(outline).run(document)
    for label, _ in summary.own_texts:
        role = roles.of_attribute(label.name) or roles.of_attribute(label.name.partition("@")[0])
        if role not in (None, Role.PART_OF_SPEECH, Role.TIME):
            summary.free_attributes.add(label)
    return summary


def _layers(table: dict[Label, LayerSummary], label: Label) -> LayerSummary:
    return table.get(label) or table.setdefault(label, LayerSummary())


class _Survey:
    def __init__(self, outline: SchemaOutline) -> None:
        self.summary = UsageSummary(
            permits=dict.fromkeys(outline.permits),
            joined=set(outline.joined),
            vocabularies={label: dict.fromkeys(values) for label, values in outline.vocabularies.items()},
        )
        self.shapes: dict[tuple[Label, tuple[str, ...]], list[list[str]]] = {}
        self.texts: dict[tuple[Label, Label | None], list[str]] = {}
        """By their label, and for an attribute its owner."""
        self.not_attributes: set[Label] = set()
        self.links: list[tuple[Label, str]] = []
        self.voids: dict[str | None, Label] = {}
        self.quotes: list[Quote] = []

    def run(self, document: Body) -> UsageSummary:
        summary = self.summary
        pending = [site_of(document)]
        while pending:
            pending += reversed(self.note_holder(pending.pop()))
        for label, target in self.links:
            if target in self.voids:
                summary.targets.setdefault(label, {})[self.voids[target]] = None
        for quote, runs in quoted_runs(document, self.quotes).items():
            for run in runs:
                labels = [label_in(document, step) for step in run]
                _layers(summary.quotes, Label(quote.name, ATT)).add(labels)
        pooled: dict[Label, list[str]] = {}
        for (label, owner), texts in self.texts.items():
            pooled.setdefault(label, []).extend(texts)
            if owner:
                summary.own_texts[label, owner] = self.count_texts(label, texts)
        for label, texts in pooled.items():
            summary.texts[label] = self.count_texts(label, texts)
        return summary

    def count_texts(self, label: Label, texts: list[str]) -> Texts:
        declared = set(map(nfc, self.summary.vocabularies.get(label, ())))
        is_attribute = label not in self.not_attributes
        counts = {text: count for text, count in Counter(texts).items() if nfc(text) not in declared}
        are_numbers = bool(texts) and all(text.isascii() and text.isdigit() for text in texts)
        found = Texts(Counter(), are_numbers, is_attribute)
        found.add(counts if is_attribute or declared else None)
        return found

    def note_holder(self, site: Site) -> list[Site]:
        """Note the attributes, the text and the layers of one holder. Returns the sites under it."""
        holder = site.holder
        table = self.summary.attributes if site.is_attributes else self.summary.contents
        found = _layers(table, site.label)
        below = []
        if holder.attribute_body:
            below.append(site.attributes())
        else:
            self.note_pairs(site.owner, holder.pairs)
        if site.is_attributes:
            found.has_attributes |= bool(below or holder.pairs)
        else:
            self.note_text(site)
        left_out, has_layer = headers(site), False
        for layer in holder.layers:
            for member in layer.members:
                if not isinstance(member, Element):
                    self.note_reference(site, member, found)
                if member.homes[0] is layer and member not in left_out and (child := site.child(member)):
                    below.append(child)
            if steps := steps_of(layer, left_out):
                has_layer = True
                found.add([site.label_of(step) for step in steps])
                found.has_gaps = found.has_gaps or any(gaps(steps, holder.start, holder.end))
        if not has_layer:
            if frozenset() not in found.smallest:
                found.add(())
            found.has_gaps |= holder.end > holder.start
        return below

    def note_reference(self, site: Site, member: Member, found: LayerSummary) -> None:
        """Keep a void, a link or a quote until the whole document has been seen, and they can be followed."""
        if isinstance(member, Void):
            self.voids[member.start_id] = site.link_ends()[-1]
        elif isinstance(member, LinkInsert):
            found.links[site.label_of(member)] = None
            self.links.append((site.label_of(member), member.target))
        elif isinstance(member, Quote):
            self.quotes.append(member)

    def note_text(self, site: Site) -> None:
        owner = site.attribute_of if site.label.suffix == ATT else None
        texts = self.texts.setdefault((site.label, owner), [])
        is_attribute = owner is not None
        if not is_attribute:
            self.not_attributes.add(site.label)
        if is_attribute or site.label in self.summary.vocabularies:
            texts.append(site.text)
        elif not texts or texts[-1]:
            # The text of an element is not kept. One empty text says that this label is no number.
            texts.append("")

    def note_pairs(self, owner: Label, pairs: Pairs) -> None:
        """Note shorthand attributes. A sequence of names is noted once, and after that only its values."""
        pairs = ordered_pairs(pairs)
        key = owner, tuple([name for name, _ in pairs])
        columns = self.shapes.get(key)
        if columns is None:
            labels = [Label(name, ATT) for name in key[1]]
            columns = self.shapes[key] = [self.texts.setdefault((label, owner), []) for label in labels]
            _layers(self.summary.attributes, owner).add(labels)
            self.note_bare(labels, [owner.of_attributes] if labels else [])
        for column, (_, value) in zip(columns, pairs, strict=True):
            column.append(value)

    def note_bare(self, labels: Iterable[Label], bodies: list[Label]) -> None:
        """Note attributes that have only text, and attribute bodies that have no attributes."""
        for label in labels:
            _layers(self.summary.contents, label).add(())
            self.summary.contents[label].has_gaps = True
            bodies.append(label)
        for label in bodies:
            _layers(self.summary.attributes, label).add(())
