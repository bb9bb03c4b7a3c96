"""Builds the merged document."""

from typing import NamedTuple

from leag.comparing.diffing.finding import Aspect
from leag.comparing.three_way.attributes import merged_pairs
from leag.comparing.three_way.chronology import Chronology
from leag.comparing.three_way.homes import MergedHome, MergedHomes
from leag.comparing.three_way.lists import ListPlaces
from leag.comparing.three_way.places import MergedPlace, MergedPlaces
from leag.comparing.three_way.references import MergedReferences
from leag.comparing.three_way.rulings import Clash, NoSoundResult, Rulings
from leag.comparing.three_way.versions import (
    AddedKey,
    Contents,
    Register,
    Side,
    Versions,
    are_in_conflict,
    attribute_entry,
    changed_value,
    contents_of,
    header_entry,
)
from leag.model.attributes import plain_pairs
from leag.model.copying import copy_document
from leag.model.document import Document
from leag.model.edit import attach_all, pack
from leag.model.order import place_key
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member, Quote, Void


class Merged(NamedTuple):
    document: Document
    clashes: list[Clash]
    overlaps: list[tuple[Member, Member]]
    """Namesakes of ours and theirs that overlap in one layer, so that one has gone to another."""


def build(ours: Side, theirs: Side) -> Merged:
    rulings = Rulings(Register(ours, theirs))
    chronologies: dict[Contents, tuple[Chronology, MergedHomes]] = {}
    try:
        while True:
            count = rulings.count
            attempt = _Attempt(rulings, chronologies)
            if rulings.count == count:
                attempt.references.tie(attempt.document)
            if rulings.count == count:
                return Merged(attempt.document, list(rulings.clashes), attempt.overlaps)
    except NoSoundResult:
        return Merged(copy_document(ours.document), [*rulings.clashes, Clash(Aspect.WHOLE, None)], [])


class _Attempt:
    """One attempt to build the document, under the rulings so far."""

    def __init__(
        self, rulings: Rulings, chronologies: dict[Contents, tuple[Chronology, MergedHomes]]
    ) -> None:
        self._rulings, self._chronologies = rulings, chronologies
        self._ours, self._theirs = rulings.register.ours, rulings.register.theirs
        self.references = MergedReferences(rulings)
        self.overlaps: list[tuple[Member, Member]] = []
        self.document = Document()
        self.document.origins = (self._ours if self._ours.is_first else self._theirs).document.origins
        documents = Contents(self._ours.alignment.first.document, self._ours.document, self._theirs.document)
        self._headers = {*self._ours.survey.headers, *self._theirs.survey.headers}
        self._fill(self.document, documents, None, None)

    def _fill(
        self, body: Body, contents: Contents, owner: Versions | None, entry_key: AddedKey | None
    ) -> None:
        self._add_attributes(body, contents, owner)
        if body is not self.document and not any(holder and holder.layers for holder in contents):
            texts = [holder.text if isinstance(holder, Body) else None for holder in contents]
            body.set_text(self._value(Aspect.VALUE, owner, *texts))
            return
        if contents not in self._chronologies:
            chronology = Chronology(contents, owner, self._rulings, entry_key)
            self._chronologies[contents] = chronology, MergedHomes(chronology)
        chronology, homes = self._chronologies[contents]
        places = ListPlaces(chronology) if chronology.is_list else MergedPlaces(chronology, homes)
        body.set_text(places.text)
        layers: dict[MergedHome, list[Member]] = {}
        for versions, place in places.found.items():
            if place is not None:
                member = self._member(versions, place, body, is_in_header=entry_key is header_entry)
                for home in place.homes:
                    layers.setdefault(home, []).append(member)
        for home, members in layers.items():
            father = self.references.members[home.father] if home.father else body
            assert isinstance(father, Holder)
            self._add_layer(father, homes.colour(home), members)

    def _value(
        self, aspect: Aspect, owner: Versions | None, base: str | None, ours: str | None, theirs: str | None
    ) -> str:
        if ours is None or theirs is None:
            return ours or theirs or ""
        if are_in_conflict(base, ours, theirs):
            self._rulings.note(Clash(aspect, owner, None, (base, ours, theirs)))
        return changed_value(base, ours, theirs) or ""

    def _member(
        self, versions: Versions, place: MergedPlace, chronology: Body, *, is_in_header: bool
    ) -> Member:
        base, ours, theirs, model = versions.base, versions.ours, versions.theirs, versions.any
        name = model.name
        if base and ours and theirs and theirs.name != name:
            name = self._value(Aspect.NAME, versions, base.name, ours.name, theirs.name)
        member: Member
        if isinstance(model, Element):
            member = Element(name, place.start, place.end, chronology)
            self._add_attributes(member, contents_of(versions), versions)
        elif isinstance(model, Comment | LinkInsert):
            body = Body(name)
            is_list = is_in_header or ours in self._headers or theirs in self._headers
            self._fill(body, contents_of(versions), versions, header_entry if is_list else None)
            is_link = isinstance(model, LinkInsert)
            member = LinkInsert(name, place.start, "", body) if is_link else Comment(name, place.start, body)
        else:
            member = Quote(name, place.start, "", "") if isinstance(model, Quote) else Void(place.start, "")
        if from_first := ours if self._ours.is_first else theirs:
            member.origin = from_first.origin
        self.references.add(versions, member)
        return member

    def _add_attributes(self, holder: Holder, contents: Contents, owner: Versions | None) -> None:
        base, ours, theirs = (plain_pairs(version) if version else () for version in contents)
        if base is None or ours is None or theirs is None:
            holder.attribute_body = self._attribute_insert(holder.name, contents, owner)
        elif contents.ours and contents.theirs:
            holder.pairs = merged_pairs(base, ours, theirs, owner, self._rulings)
        else:
            holder.pairs = ours or theirs

    def _attribute_insert(self, name: str, contents: Contents, owner: Versions | None) -> Body | None:
        """For attributes that are more than names and values in some version."""
        if contents.base and contents.ours and contents.theirs:
            self._ours.alignment.pair_attributes(contents.base, contents.ours)
            self._theirs.alignment.pair_attributes(contents.base, contents.theirs)
        surveys = self._ours.alignment.first, self._ours.survey, self._theirs.survey
        versions = zip(surveys, contents, strict=True)
        bodies = Contents(*(survey.attribute_body(one) if one else None for survey, one in versions))
        body = Body(name)
        self._fill(body, bodies, owner, attribute_entry)
        is_wanted = not body.is_empty() or changed_value(*map(_has_empty_attribute_insert, contents))
        return body if is_wanted else None

    def _add_layer(self, father: Holder, colour: str | None, members: list[Member]) -> None:
        """What the two sides have put in one layer may overlap. The later member then goes to another."""
        members.sort(key=place_key)
        if all(members[index - 1].end <= members[index].start for index in range(1, len(members))):
            attach_all(father.new_layer(colour), members)
            return
        members.sort(key=lambda member: (place_key(member), -member.end, member.name))
        sequences = pack(members)
        for number, sequence in enumerate(sequences):
            attach_all(father.new_layer(None if number else colour), sequence)
        self.overlaps += self.references.overlapping_namesakes(members)


def _has_empty_attribute_insert(holder: Holder | None) -> bool:
    return holder is not None and holder.attribute_body is not None and holder.attribute_body.is_empty()
