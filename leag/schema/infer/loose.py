"""Writes a schema for work in progress. It holds documents to their names and tags, and requires nothing."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from leag.base.runtime import bulk_work
from leag.schema.infer.inference import NUMBER, Writer, are_counted_numbers, implied, is_closed
from leag.schema.infer.models import Spelt, counted, joined
from leag.schema.infer.speakers import general, without_speakers
from leag.schema.infer.summary import LayerSummary, Permit, Texts, UsageSummary
from leag.schema.language.labels import Label, spell_value

_MOST_USES = 50
"""An attribute that has more senses than this is taken for free text."""


def write_loose_schema(summary: UsageSummary) -> str:
    with bulk_work():
        return _LooseWriter(without_speakers(summary)).write()


class _Use(NamedTuple):
    """The owners that use an attribute in one sense, with the values that it has on them."""

    owners: list[Label]
    names: set[str]
    """Those of the owners."""
    texts: Texts

    def take_in(self, other: "_Use") -> None:
        self.owners.extend(other.owners)
        self.names.update(other.names)
        self.texts.update(other.texts)


class _LooseWriter(Writer):
    def __init__(self, summary: UsageSummary) -> None:
        super().__init__(summary)
        self.owners_of: dict[Label, list[Label]] = {}
        for label, owner in summary.own_texts:
            self.owners_of.setdefault(label, []).append(owner)

    def holding(self, permits: Iterable[Permit]) -> list[Permit]:
        """A name that is in use keeps the kind that it has, child or attribute, and may have any form of it.

        So where turns are elements, an empty turn is allowed too, though it is a comment.
        """
        summary = self.summary
        children = {general(label).name for layers in summary.contents.values() for label in layers.follows}
        attributes = {label.name for label, _ in summary.own_texts}

        def holds(permit: Permit) -> bool:
            if permit.unless not in children and permit.unless not in attributes:
                return True
            if not permit.is_attribute:
                return permit.unless in children
            # This is the name itself, or one that describes its annotations, such as `start`.
            return general(permit.label).name in attributes

        return list(filter(holds, permits))

    def head_for(self, label: Label) -> Label:
        return general(label)

    def is_tiled(self, layers: LayerSummary) -> bool:
        return False

    def children(self, label: Label, layers: LayerSummary, permitted: dict[Label, Permit]) -> Spelt | None:
        names = _without_covered([*layers.follows, *permitted], label)
        ranks = {name: rank for rank, name in enumerate(dict.fromkeys(one.name for one in names))}
        names.sort(key=lambda one: (ranks[one.name], one.suffix))
        self.note_forms(names, permitted)
        spell = implied if label.is_insert else str
        return counted(map(spell, names), required=False, repeats=True) if names else None

    def attribute_parts(self, owner: Label, layers: LayerSummary) -> list[Spelt]:
        permitted = self.permits.get((owner, True), {})
        repeated = layers.repeated | {label for label, permit in permitted.items() if permit.repeats}
        names = _without_covered([*layers.follows, *permitted], owner)
        # A stem that also stands for a name which was dropped may come once more.
        repeated |= {*layers.follows, *permitted}.difference(names)
        return [
            counted([implied(label)], required=False, repeats=any(map(label.meets, repeated)))
            for label in names
        ]

    def quoted(self, label: Label) -> str:
        names = _without_covered(self.summary.quotes[label].follows, label)
        return counted(map(str, names), required=True, repeats=True).text

    def rules(self, label: Label) -> Iterator[str]:
        yield from super().rules(label)
        uses = self.uses(label)
        if len(uses) < 2:
            return
        is_tag = self.is_tag(self.summary.texts[label])
        name = '"Att"' if label.name == "Att" else label.spelt_name
        for owners, _, texts in uses:
            if values := self.values_of(texts, is_tag=is_tag or self.is_tag(texts)):
                yield from (
                    f"{name} of {owner} = {joined('|', list(map(Spelt, values))).text}" for owner in owners
                )

    def values(self, label: Label, *, has_children: bool) -> list[str]:
        if label in self.summary.vocabularies:
            values = super().values(label, has_children=has_children)
            return list(dict.fromkeys([*values, "''"])) if values and label.is_insert else values
        if len(self.uses(label)) != 1:
            return []
        texts = self.summary.texts[label]
        return self.values_of(texts, is_tag=self.is_tag(texts))

    def values_of(self, texts: Texts, *, is_tag: bool) -> list[str]:
        """A tag that is still to be chosen may be empty."""
        if are_counted_numbers(texts) or (texts.are_numbers and is_tag):
            return [NUMBER]
        if not is_tag:
            return []
        return [spell_value(text) for text in [*filter(None, texts.distinct()), ""]]

    def is_tag(self, texts: Texts) -> bool:
        """Whether values are a closed class. Phrases that happen to repeat are none."""
        values = texts.distinct()
        return is_closed(values) and 2 * sum(len(text.split()) > 2 for text in values) < len(values)

    def uses(self, label: Label) -> list[_Use]:
        """An attribute's owners, parted where they share no value, as `lg` and `name` do for `type`.

        There are none for a label that holds free text or more than text, or whose values a header declares.
        """
        summary = self.summary
        layers, texts = summary.contents.get(label), summary.texts.get(label)
        if layers is None or texts is None or not texts.are_attributes or label in summary.vocabularies:
            return []
        if label in summary.free_attributes:
            return []
        if layers.follows or layers.links or (label, False) in self.permits or label in summary.quotes:
            return []
        uses: list[_Use] = []
        for owner in self.owners_of.get(label, ()):
            use = _Use([owner], {owner.name}, Texts())
            use.texts.update(summary.own_texts[label, owner])
            for other in [other for other in uses if _are_alike(use, other)]:
                uses.remove(other)
                other.take_in(use)
                use = other
            uses.append(use)
            if len(uses) > _MOST_USES:
                return []
        return uses


def _are_alike(one: _Use, other: _Use) -> bool:
    """`w` and `w:Att` are two forms of one thing, whatever values they happened to have."""
    if not one.names.isdisjoint(other.names):
        return True
    if one.texts.are_numbers and other.texts.are_numbers:
        return True
    values = other.texts.distinct()
    return any(text in values for text in one.texts.distinct() if text)


def _without_covered(labels: Iterable[Label], head: Label) -> list[Label]:
    """Each label once. Where `wd@<speaker>` means any ending, `wd@Ana` beside it would only be ambiguous."""
    found = dict.fromkeys(labels)
    return [label for label in found if head.is_stem or not any(stem in found for stem in label.stems())]
