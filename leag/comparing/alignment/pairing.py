"""Pairs the members of two documents.

Pairing goes down from the top: the children of two paired holders are tried with each other first. What is
left on a chronology is then tried with all else that is left there, since it may have another father, name
or range. Links and quotes come last, because they are known by their ends.
"""

from collections.abc import Iterable, Sequence
from functools import partial

from leag.base.trimming import Difference
from leag.comparing.alignment import anchors, keys
from leag.comparing.alignment.choosing import (
    Key,
    RangeOf,
    Test,
    best_first,
    groups,
    likeness,
    most_alike,
    overlapping,
    with_ranges,
)
from leag.comparing.alignment.positions import TextMap
from leag.comparing.alignment.sliding import slid
from leag.comparing.alignment.survey import Survey, members_on, text_of, times
from leag.comparing.alignment.texts import are_unrelated, differences_in, text_differences
from leag.model.attributes import plain_pairs
from leag.model.order import ordered_layers
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member, Quote

SAME_TEXT = TextMap()


class Alignment:
    """Two documents side by side. Neither is changed, and it holds only as long as neither is.

    `pairs` leads from a member of the first to its *counterpart*, the same annotation in the second, and
    `backward` leads back. Counterparts are of one kind, but may differ in name, range, times, fathers and
    content. They include what lies in comments, links and attribute inserts.
    """

    def __init__(self, first: Survey, second: Survey) -> None:
        self.first, self.second = first, second
        self.pairs: dict[Member, Member] = {}
        self.backward: dict[Member, Member] = {}
        self.holders: dict[Holder, Holder] = {}
        """The counterparts of the first document itself, and of its elements and bodies."""
        self.maps: dict[Holder, TextMap] = {}
        """For each body in `holders`, the map from its text to that of its counterpart. An element has one
        for its children, if it stands in another part of the text than its counterpart."""
        self.unsettled: set[Holder] = set()
        """The holders whose children may differ from their counterpart's in more than their content."""
        self._referring: list[tuple[list[Member], list[Member]]] = []
        found = _primary_differences(first.document, second.document)
        self.is_unrelated = found is None
        """Whether the documents have next to nothing in common, in their texts or their times."""
        whole = Difference(0, first.document.end, 0, second.document.end)
        self.texts = TextMap([whole] if found is None else found)
        if self.is_unrelated:
            self.maps[first.document], self.holders[first.document] = self.texts, second.document
        else:
            self._pair_bodies(first.document, second.document, self.texts)
            self._pair_referring()

    def pair_attributes(self, ours: Holder, theirs: Holder) -> None:
        """Pair the members of two attribute inserts. It is not done unasked where both are plain."""
        own, other = self.first.attribute_body(ours), self.second.attribute_body(theirs)
        if own not in self.holders:
            self._pair_inserts(own, other)
            self._pair_by(own.children, other.children, keys.name_key, keys.name_key, self.maps[own])

    def is_moved(self, ours: Member) -> bool:
        """Whether a member and its counterpart stand at different places, in the text and in a father."""
        theirs = self.pairs[ours]
        father = ours.homes[0].father
        chronology = father.chronology if isinstance(father, Element) else father
        for texts in (self.maps[chronology], *(self.maps.get(home.father) for home in ours.homes)):
            if texts and _corresponds(ours, theirs, texts):
                return False
        return True

    def _pair_inserts(self, ours: Body, theirs: Body) -> None:
        if not (ours.layers and theirs.layers and anchors.is_list(ours) and anchors.is_list(theirs)):
            found = text_differences(ours.text, theirs.text)
            self._pair_bodies(ours, theirs, TextMap(slid(ours, theirs, found)) if found else SAME_TEXT)
            return
        entries = anchors.entries_in_order(self.first, ours, self.second, theirs)
        found = anchors.differences_around(ours, theirs, entries)
        texts = self.maps[ours] = TextMap(found) if found else SAME_TEXT
        for own, other in entries:
            self._note(own, other, texts)
        if len(entries) < len(ours.layers[0].members):
            # An entry that has gone to another place in the list is still known by its content or its text.
            own_rest, other_rest = _children(ours)[0], _children(theirs)[0]
            self._pair_by(own_rest, other_rest, self.first.signature, self.second.signature, texts)
            self._pair_by(ours.children, theirs.children, keys.text_key, keys.text_key, texts)
        self._pair_bodies(ours, theirs, texts)

    def _pair_bodies(self, ours: Body, theirs: Body, texts: TextMap) -> None:
        self.maps[ours] = texts
        unsettled = len(self.unsettled)
        self._pair_contents(ours, theirs, texts)
        if len(self.unsettled) > unsettled and ours.layers and theirs.layers:
            self._pair_leftovers(*self._unpaired(members_on(ours), members_on(theirs)), texts)

    def _note(self, ours: Member, theirs: Member, texts: TextMap) -> None:
        if ours in self.pairs or theirs in self.backward:
            return
        self.pairs[ours] = theirs
        self.backward[theirs] = ours
        if type(ours) is Element and type(theirs) is Element:
            if ours.layers and not _lies_alike(ours, theirs, texts):
                texts = _map_within(ours, theirs)
            if ours.layers and texts is not self.maps[ours.chronology]:
                self.maps[ours] = texts
            self._pair_contents(ours, theirs, texts)
        elif isinstance(ours, Comment | LinkInsert) and isinstance(theirs, Comment | LinkInsert):
            self._pair_inserts(ours.body, theirs.body)

    def _pair_contents(self, ours: Holder, theirs: Holder, texts: TextMap) -> None:
        self.holders[ours] = theirs
        has_inserts = ours.attribute_body or theirs.attribute_body
        if has_inserts and (plain_pairs(ours) is None or plain_pairs(theirs) is None):
            self.pair_attributes(ours, theirs)
        if not (ours.layers or theirs.layers):
            return
        own, own_referring = _children(ours)
        other, other_referring = _children(theirs)
        if own_referring and other_referring:
            self._referring.append((own_referring, other_referring))
        if text_of(ours) == text_of(theirs) and _are_in_step(own, other, theirs.start - ours.start):
            for member, counterpart in zip(own, other, strict=True):
                self._note(member, counterpart, texts)
            is_settled = [*map(self.pairs.get, own)] == other
            if is_settled and not (own_referring or other_referring):
                return
        self.unsettled.add(ours)
        self._pair_siblings(own, other, texts)

    def _pair_siblings(self, ours: list[Member], theirs: list[Member], texts: TextMap) -> None:
        ours, theirs = self._unpaired(ours, theirs)
        if not (ours and theirs):
            return
        own_place, other_place = partial(keys.place_key, texts), partial(keys.place_key, texts.inverse)
        if timed := [member for member in ours if times(member)]:
            own_all, other_all = partial(_timed_place, own_place), partial(_timed_place, other_place)
            self._pair_by(timed, theirs, own_all, other_all, texts)
            self._pair_by(timed, theirs, keys.time_and_text_key, keys.time_and_text_key, texts)
            self._pair_by(timed, theirs, own_place, other_place, texts, keys.has_only_shifted)
            self._pair_by(timed, theirs, keys.time_key, keys.time_key, texts)
            self._pair_overlapping(timed, theirs, times, times, texts)
        self._pair_by(ours, theirs, own_place, other_place, texts, keys.may_share_place)

    def _pair_leftovers(self, ours: list[Member], theirs: list[Member], texts: TextMap) -> None:
        ours = [member for member in ours if isinstance(member, Element | Comment)]
        theirs = [member for member in theirs if isinstance(member, Element | Comment)]
        if not (ours and theirs):
            return
        self._pair_siblings(ours, theirs, texts)
        own_range, other_range = partial(keys.common_range, texts), partial(keys.common_range, texts.inverse)
        own_key, other_key = keys.with_kind(own_range), keys.with_kind(other_range)
        self._pair_by(ours, theirs, own_key, other_key, texts, keys.may_be_renamed)
        self._pair_overlapping(_untimed(ours), theirs, own_range, other_range, texts)
        self._pair_overlapping(ours, _untimed(theirs), own_range, other_range, texts)
        own_father = keys.with_name(lambda member: self.holders.get(member.homes[0].father))
        other_father = keys.with_name(lambda member: member.homes[0].father)
        # A member with some content is known anywhere, if all of it is the same and no other has it.
        for own, other in groups(*self._unpaired(ours, theirs), self.first.signature, self.second.signature):
            if len(own) == len(other) == 1 and keys.has_content(own[0]):
                self._note(own[0], other[0], texts)
        self._pair_by(ours, theirs, own_father, other_father, texts, keys.is_moved_comment)

    def _pair_referring(self) -> None:
        """A link or a quote may differ in its name or in its ends, but not in both."""
        own_ends = partial(keys.ends_key, self.first, self.holders.get, self.pairs.get)
        other_ends = partial(keys.ends_key, self.second, _itself, _itself)
        # The list grows while it is walked, by what is in the bodies of links.
        for ours, theirs in self._referring:
            if len(ours) == len(theirs) == 1 and keys.name_key(ours[0]) == keys.name_key(theirs[0]):
                self._note(ours[0], theirs[0], SAME_TEXT)
                continue
            self._pair_by(ours, theirs, keys.with_name(own_ends), keys.with_name(other_ends), SAME_TEXT)
            self._pair_by(ours, theirs, keys.name_key, keys.name_key, SAME_TEXT)
            self._pair_by(ours, theirs, keys.with_kind(own_ends), keys.with_kind(other_ends), SAME_TEXT)

    def _unpaired(
        self, ours: Iterable[Member], theirs: Iterable[Member]
    ) -> tuple[list[Member], list[Member]]:
        return [m for m in ours if m not in self.pairs], [m for m in theirs if m not in self.backward]

    def _pair_by(
        self,
        ours: Sequence[Member],
        theirs: Sequence[Member],
        own_key: Key,
        other_key: Key,
        texts: TextMap,
        is_fit: Test = lambda ours, theirs: True,
    ) -> None:
        """Where several share a key, equal ones are paired first, and then those that are most alike."""
        ours, theirs = self._unpaired(ours, theirs)
        if not (ours and theirs):
            return
        for own, other in groups(ours, theirs, own_key, other_key):
            if len(own) == len(other) == 1:
                candidates: Iterable[tuple[Member, Member]] = [(own[0], other[0])]
            else:
                for equals in groups(own, other, self.first.signature, self.second.signature):
                    self._pair_equals(*equals, texts)
                candidates = most_alike(*self._unpaired(own, other), is_fit)
            for member, counterpart in candidates:
                if is_fit(member, counterpart):
                    self._note(member, counterpart, texts)

    def _pair_equals(self, ours: list[Member], theirs: list[Member], texts: TextMap) -> None:
        if len(ours) > 1 or len(theirs) > 1:
            for own, other in groups(ours, theirs, self.first.surroundings, self.second.surroundings):
                for member, counterpart in zip(own, other, strict=False):
                    self._note(member, counterpart, texts)
        for member, counterpart in zip(*self._unpaired(ours, theirs), strict=False):
            self._note(member, counterpart, texts)

    def _pair_overlapping(
        self,
        ours: Sequence[Member],
        theirs: Sequence[Member],
        own_range: RangeOf,
        other_range: RangeOf,
        texts: TextMap,
    ) -> None:
        """Namesakes are paired with those that they overlap most, in time or in the text."""
        for own, other in groups(*self._unpaired(ours, theirs), keys.name_key, keys.name_key):
            shares = overlapping(with_ranges(own, own_range), with_ranges(other, other_range))
            for member, counterpart in best_first((share + likeness(a, b), a, b) for share, a, b in shares):
                self._note(member, counterpart, texts)


def _primary_differences(ours: Body, theirs: Body) -> list[Difference] | None:
    """None stands for unrelated documents. Two transcriptions of one recording are related by their times."""
    if ours.text == theirs.text:
        return []
    own, other = anchors.timed_elements(ours), anchors.timed_elements(theirs)
    found = anchors.with_equal_times(own, other)
    fewest = min(len(own), len(other))
    if 2 * len(found) <= fewest and are_unrelated(ours.text, theirs.text):
        found = anchors.with_close_times(own, other)
        if 2 * len(found) <= fewest:
            return None
    return slid(ours, theirs, anchors.differences_around(ours, theirs, found))


def _children(holder: Holder) -> tuple[list[Member], list[Member]]:
    """The links and quotes come second, and all other members first."""
    if len(holder.layers) == 1:
        members = holder.layers[0].members
    else:
        members = list(dict.fromkeys(m for layer in ordered_layers(holder) for m in layer.members))
    referring: list[Member] = [m for m in members if type(m) is LinkInsert or type(m) is Quote]
    if referring:
        members = [m for m in members if type(m) is not LinkInsert and type(m) is not Quote]
    return members, referring


def _are_in_step(ours: list[Member], theirs: list[Member], shift: int) -> bool:
    """Whether two lists have the same names at the same places, and no place twice. Most lists have."""
    own = [(type(m), m.name, m.start + shift, m.end + shift) for m in ours]
    if own != [(type(m), m.name, m.start, m.end) for m in theirs] or len(set(own)) < len(own):
        return False
    for member, counterpart in zip(ours, theirs, strict=True):
        is_same = (
            type(member) is Element and type(counterpart) is Element and member.pairs == counterpart.pairs
        )
        if not is_same and times(member) != times(counterpart):
            return False
    return True


def _corresponds(ours: Member, theirs: Member, texts: TextMap) -> bool:
    return texts.corresponds(ours.start, theirs.start) and texts.corresponds(ours.end, theirs.end)


def _lies_alike(ours: Element, theirs: Element, texts: TextMap) -> bool:
    """Whether the map serves for the children of two elements. Those paired by time may stand far apart."""
    if not texts.differences and ours.start == theirs.start:
        return True
    own_start, own_end = keys.common_range(texts, ours)
    other_start, other_end = keys.common_range(texts.inverse, theirs)
    return max(own_start, other_start) < min(own_end, other_end)


def _map_within(ours: Element, theirs: Element) -> TextMap:
    stretch = Difference(ours.start, ours.end, theirs.start, theirs.end)
    inside = differences_in(ours.chronology.text, theirs.chronology.text, stretch)
    return TextMap([Difference(-1, ours.start, -1, theirs.start), *inside])


def _timed_place(place_of: Key, member: Member) -> object:
    return place_of(member), times(member)


def _itself(part: object) -> object:
    return part


def _untimed(members: list[Member]) -> list[Member]:
    return [member for member in members if not times(member)]
