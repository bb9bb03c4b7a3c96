"""Pairs the members of two documents.

Pairing goes down from the top: the children of two paired holders are tried with each other first. What is
left on a chronology is then tried with all else that is left there, since it may have another father, name
or range. Links and quotes come last, because they are known by their ends.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from leag.comparing.alignment.attribute_texts import value_differences
from leag.comparing.alignment.choosing import MOST_TRIED, Key, best_first, groups, likeness, overlapping
from leag.comparing.alignment.positions import TextMap
from leag.comparing.alignment.sequences import Difference
from leag.comparing.alignment.survey import Survey, members_on, text_of, times
from leag.comparing.alignment.texts import are_unrelated, text_differences
from leag.model.attributes import pairs_of, plain_pairs
from leag.model.order import ordered_layers
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member, Quote, content_of

_SAME_TEXT = TextMap()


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
        self.maps: dict[Body, TextMap] = {}
        """For each body in `holders`, the map from its text to that of its counterpart."""
        self._referring: list[tuple[list[Member], list[Member]]] = []
        ours, theirs = first.document, second.document
        self.is_unrelated = are_unrelated(ours.text, theirs.text)
        """Whether the texts have next to nothing in common. Times and equal content may still make pairs."""
        if self.is_unrelated:
            self.texts = TextMap([Difference(0, ours.end, 0, theirs.end)])
        else:
            self.texts = TextMap(text_differences(ours.text, theirs.text))
        self._pair_bodies(ours, theirs, self.texts)
        self._pair_referring()

    def pair_attributes(self, ours: Holder, theirs: Holder) -> None:
        """Pair the members of two attribute inserts. It is not done unasked where both are plain."""
        own, other = self.first.attribute_body(ours), self.second.attribute_body(theirs)
        if own not in self.holders:
            self._pair_bodies(own, other, TextMap(value_differences(own, other)))
            self._pair_by(members_on(own), members_on(other), _name_key, _name_key, self.maps[own])

    def _pair_bodies(self, ours: Body, theirs: Body, texts: TextMap) -> None:
        self.maps[ours] = texts
        self._pair_contents(ours, theirs, texts)
        if ours.layers and theirs.layers:
            self._pair_leftovers(members_on(ours), members_on(theirs), texts)

    def _note(self, ours: Member, theirs: Member, texts: TextMap) -> None:
        if ours in self.pairs or theirs in self.backward:
            return
        self.pairs[ours] = theirs
        self.backward[theirs] = ours
        if type(ours) is Element:
            assert isinstance(theirs, Element)
            self._pair_contents(ours, theirs, _map_within(ours, theirs, texts) if ours.layers else texts)
        elif isinstance(ours, Comment | LinkInsert):
            assert isinstance(theirs, Comment | LinkInsert)
            found = text_differences(ours.body.text, theirs.body.text)
            self._pair_bodies(ours.body, theirs.body, TextMap(found) if found else _SAME_TEXT)

    def _pair_contents(self, ours: Holder, theirs: Holder, texts: TextMap) -> None:
        self.holders[ours] = theirs
        has_inserts = ours.attribute_body or theirs.attribute_body
        if has_inserts and (plain_pairs(ours) is None or plain_pairs(theirs) is None):
            self.pair_attributes(ours, theirs)
        if not (ours.layers and theirs.layers):
            return
        own, own_referring = _children(ours)
        other, other_referring = _children(theirs)
        if own_referring and other_referring:
            self._referring.append((own_referring, other_referring))
        if text_of(ours) == text_of(theirs) and _are_in_step(own, other, theirs.start - ours.start):
            for member, counterpart in zip(own, other, strict=True):
                self._note(member, counterpart, texts)
        else:
            self._pair_siblings(own, other, texts)

    def _pair_siblings(self, ours: list[Member], theirs: list[Member], texts: TextMap) -> None:
        own_place, other_place = partial(_place_key, texts), partial(_place_key, texts.inverse)
        timed = [member for member in ours if times(member)]
        if timed:
            self._pair_by(timed, theirs, _time_and_text_key, _time_and_text_key, texts)
            self._pair_by(timed, theirs, own_place, other_place, texts, _has_only_shifted)
            self._pair_by(timed, theirs, _time_key, _time_key, texts)
            self._pair_overlapping(timed, theirs, times, times, texts)
        self._pair_by(ours, theirs, own_place, other_place, texts, _may_share_place)

    def _pair_leftovers(self, ours: list[Member], theirs: list[Member], texts: TextMap) -> None:
        ours = [m for m in ours if m not in self.pairs and isinstance(m, Element | Comment)]
        theirs = [m for m in theirs if m not in self.backward and isinstance(m, Element | Comment)]
        if not (ours and theirs):
            return
        if self.is_unrelated and texts is self.texts:
            return
        self._pair_siblings(ours, theirs, texts)
        own_range, other_range = partial(_common_range, texts), partial(_common_range, texts.inverse)
        self._pair_by(ours, theirs, _unnamed(own_range), _unnamed(other_range), texts, _may_be_renamed)
        self._pair_overlapping(_untimed(ours), theirs, own_range, other_range, texts)
        self._pair_overlapping(ours, _untimed(theirs), own_range, other_range, texts)
        self._pair_by(ours, theirs, self._father_key, _other_father_key, texts, _is_moved_comment)
        self._pair_cut_and_pasted(ours, theirs, texts)

    def _pair_cut_and_pasted(self, ours: list[Member], theirs: list[Member], texts: TextMap) -> None:
        """A member with some content is known anywhere, if all of it is the same and no other has it."""
        ours, theirs = self._unpaired(ours, theirs)
        for own, other in groups(ours, theirs, self.first.signature, self.second.signature):
            if len(own) == len(other) == 1 and _has_content(own[0]):
                self._note(own[0], other[0], texts)

    def _father_key(self, member: Member) -> object:
        return member.name, self.holders.get(member.homes[0].father)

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
        is_fit: Callable[[Member, Member], bool] = lambda ours, theirs: True,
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
                    for member, counterpart in zip(*equals, strict=False):
                        self._note(member, counterpart, texts)
                candidates = _most_alike(*self._unpaired(own, other), is_fit)
            for member, counterpart in candidates:
                if is_fit(member, counterpart):
                    self._note(member, counterpart, texts)

    def _pair_overlapping(
        self,
        ours: Sequence[Member],
        theirs: Sequence[Member],
        own_range: Callable[[Member], tuple[int, int] | None],
        other_range: Callable[[Member], tuple[int, int] | None],
        texts: TextMap,
    ) -> None:
        """Namesakes are paired with those that they overlap most, in time or in the text."""
        for own, other in groups(*self._unpaired(ours, theirs), _name_key, _name_key):
            own_ranges = [(*found, member) for member in own if (found := own_range(member))]
            other_ranges = [(*found, member) for member in other if (found := other_range(member))]
            scored = ((share + likeness(a, b), a, b) for share, a, b in overlapping(own_ranges, other_ranges))
            for member, counterpart in best_first(scored):
                self._note(member, counterpart, texts)

    def _pair_referring(self) -> None:
        """A link or a quote may differ in its name or in its ends, but not in both."""
        # The list grows while it is walked, by what is in the bodies of links.
        for ours, theirs in self._referring:
            own_ends = partial(_ends, self.first, self.holders.get, self.pairs.get)
            other_ends = partial(_ends, self.second, _itself, _itself)
            self._pair_by(ours, theirs, _named(own_ends), _named(other_ends), _SAME_TEXT)
            self._pair_by(ours, theirs, own_ends, other_ends, _SAME_TEXT)
            self._pair_by(ours, theirs, _name_key, _name_key, _SAME_TEXT)


def _children(holder: Holder) -> tuple[list[Member], list[Member]]:
    """The links and quotes come second, and all other members first."""
    if len(holder.layers) == 1:
        members = holder.layers[0].members
    else:
        members = list(dict.fromkeys(m for layer in ordered_layers(holder) for m in layer.members))
    referring: list[Member] = [m for m in members if type(m) is LinkInsert or type(m) is Quote]
    if referring:
        members = [m for m in members if not isinstance(m, LinkInsert | Quote)]
    return members, referring


def _are_in_step(ours: list[Member], theirs: list[Member], shift: int) -> bool:
    """Whether two lists have the same names at the same places, and no place twice. Most lists have."""
    own = [(type(m), m.name, m.start + shift, m.end + shift) for m in ours]
    if own != [(type(m), m.name, m.start, m.end) for m in theirs] or len(set(own)) < len(own):
        return False
    for member, counterpart in zip(ours, theirs, strict=True):
        is_same = type(member) is type(counterpart) is Element and member.pairs == counterpart.pairs
        if not is_same and times(member) != times(counterpart):
            return False
    return True


def _map_within(ours: Element, theirs: Element, texts: TextMap) -> TextMap:
    """The map for the children of two elements. Those that were paired by time may stand far apart."""
    if texts.corresponds(ours.start, theirs.start) and texts.corresponds(ours.end, theirs.end):
        if ours.text != theirs.text and texts.common(ours.start) < texts.common(ours.end):
            return texts
    elif ours.text != theirs.text:
        start, end = texts.range(ours.start, ours.end)
        if start < theirs.end and theirs.start < end and texts.common(ours.start) < texts.common(ours.end):
            return texts
    inside = text_differences(ours.text, theirs.text)
    moved = [
        Difference(ours.start + a, ours.start + b, theirs.start + c, theirs.start + d)
        for a, b, c, d in inside
    ]
    return TextMap([Difference(0, ours.start, 0, theirs.start), *moved])


def _most_alike(
    ours: list[Member], theirs: list[Member], is_fit: Callable[[Member, Member], bool]
) -> Iterable[tuple[Member, Member]]:
    """Two that share nothing are paired only if no member would be left over."""
    if len(ours) * len(theirs) > MOST_TRIED**2:
        return zip(ours, theirs, strict=True) if len(ours) == len(theirs) else []
    scored = [(likeness(own, other), own, other) for own in ours for other in theirs if is_fit(own, other)]
    return best_first(one for one in scored if one[0] > 0 or len(ours) == len(theirs))


def _itself(part: object) -> object:
    return part


def _ends(
    survey: Survey,
    holder_key: Callable[[Holder], object],
    member_key: Callable[[Member], object],
    member: Member,
) -> object:
    if isinstance(member, LinkInsert):
        return holder_key(survey.end_of(member).homes[0].father)
    assert isinstance(member, Quote)
    return tuple(map(member_key, survey.runs.get(member, ())))


def _name_key(member: Member) -> object:
    return type(member), member.name


def _named(key: Key) -> Key:
    return lambda member: (type(member), member.name, key(member))


def _unnamed(key: Key) -> Key:
    return lambda member: (type(member), key(member))


def _other_father_key(member: Member) -> object:
    return member.name, member.homes[0].father


def _common_range(texts: TextMap, member: Member) -> tuple[int, int]:
    return texts.common(member.start), texts.common(member.end)


def _place_key(texts: TextMap, member: Member) -> object:
    return type(member), member.name, texts.common(member.start), texts.common(member.end)


def _time_key(member: Member) -> object:
    found = times(member)
    return found and (type(member), member.name, found)


def _time_and_text_key(member: Member) -> object:
    found = _time_key(member)
    return found and (found, _text(member))


def _text(member: Member) -> str:
    content = content_of(member)
    return text_of(content) if content else ""


def _untimed(members: list[Member]) -> list[Member]:
    return [member for member in members if not times(member)]


def _has_only_shifted(ours: Member, theirs: Member) -> bool:
    own, other = times(ours), times(theirs)
    if own is None or other is None or _text(ours) != _text(theirs):
        return False
    return own[0] <= other[1] and other[0] <= own[1]


def _may_share_place(ours: Member, theirs: Member) -> bool:
    """Two that have other times and another text are different annotations, wherever they stand."""
    return _text(ours) == _text(theirs) or not (times(ours) and times(theirs))


def _may_be_renamed(ours: Member, theirs: Member) -> bool:
    own, other = content_of(ours), content_of(theirs)
    assert own is not None and other is not None
    if text_of(own) != text_of(other):
        return times(ours) is not None and times(ours) == times(theirs)
    own_pairs, other_pairs = set(pairs_of(own)), set(pairs_of(other))
    return own_pairs == other_pairs or not own_pairs.isdisjoint(other_pairs)


def _is_moved_comment(ours: Member, theirs: Member) -> bool:
    are_comments = isinstance(ours, Comment) and isinstance(theirs, Comment)
    return are_comments and _text(ours) == _text(theirs) and likeness(ours, theirs) > 0.5


def _has_content(member: Member) -> bool:
    content = content_of(member)
    return isinstance(content, Body) or bool(content and (content.layers or pairs_of(content)))
