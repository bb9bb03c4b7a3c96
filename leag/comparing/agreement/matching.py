"""Finds the units that two annotators share. Each unit has at most one match, which has its name.

| A unit                   | matches one with                                  |
| ------------------------ | ------------------------------------------------- |
| that has times           | the same times                                    |
| on the text              | the same range, once the two texts are aligned    |
| listed in a comment      | the same form, in order, under the same father    |
| that is a link           | a source and a target that match                  |
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import NamedTuple, TypeAlias

from leag.comparing.agreement.units import Annotator, Unit, UnitKind
from leag.comparing.alignment import TextMap, align
from leag.comparing.alignment.choosing import best_first, overlapping
from leag.comparing.alignment.sequences import differences
from leag.comparing.alignment.texts import text_differences
from leag.model.parts import Element, Member

_Key: TypeAlias = Callable[[Unit], Hashable]
"""Units with equal keys are alike. One whose key is None is left out."""
_Range: TypeAlias = tuple[int, int]


class _Place(NamedTuple):
    """Where a unit lies, in numbers that are the same for both annotators."""

    start: int
    end: int
    replaced: tuple[_Range, _Range] | None = None
    """For an element none of whose text the other has: its range in the first text and in the second."""


_PlaceOf: TypeAlias = Callable[[Unit], _Place | None]


class Matching:
    """`matches` leads from a unit of the first annotator to that of the second, and `backward` leads back.

    Ranges or times match if what they share is at least `overlap` of what they cover together.
    """

    def __init__(
        self, first: Annotator, second: Annotator, ours: list[Unit], theirs: list[Unit], overlap: float
    ) -> None:
        self.matches: dict[Unit, Unit] = {}
        self.backward: dict[Unit, Unit] = {}
        self.renamed: list[tuple[Unit, Unit]] = []
        """Unmatched units that have one place under different names."""
        self._overlap = overlap
        alignment = align(first.document, second.document)
        self.texts = alignment.texts
        self.is_unrelated = alignment.is_unrelated
        self._counterparts = alignment.pairs
        self._match_annotations(_not_links(ours), _not_links(theirs))
        self._match_links(_of_kind(ours, UnitKind.LINK), _of_kind(theirs, UnitKind.LINK))

    def _match_annotations(self, ours: list[Unit], theirs: list[Unit]) -> None:
        self._match_places(ours, theirs, _time, _time)
        own, other = _of_kind(ours, UnitKind.ON_TEXT), _of_kind(theirs, UnitKind.ON_TEXT)
        if self.texts.differences:
            self._match_within_turns(own, other)
        own_place, other_place = _places_by(self.texts, 0, 0)
        self._match_places(own, other, own_place, other_place)
        self._match_listed(ours, theirs)
        self._find_renamed(ours, theirs, _time, _time)
        self._find_renamed(_untimed(own), _untimed(other), own_place, other_place)

    def _match_within_turns(self, ours: list[Unit], theirs: list[Unit]) -> None:
        """Two transcriptions may have their turns in different orders, so words are first sought in the
        turn that corresponds to their own."""
        for own, other in _groups(_untimed(ours), _untimed(theirs), self._turn_there, _turn):
            assert own[0].timed and other[0].timed
            turn, counterpart = own[0].timed.member, other[0].timed.member
            if isinstance(turn, Element) and isinstance(counterpart, Element):
                texts = TextMap(text_differences(turn.text, counterpart.text))
                self._match_places(own, other, *_places_by(texts, turn.start, counterpart.start))

    def _turn_there(self, unit: Unit) -> Member | None:
        return self._member_there(unit.timed) if unit.timed else None

    def _member_there(self, unit: Unit) -> Member | None:
        """A father need not match for its children to do so. It is enough that the alignment pairs it."""
        return self.matches[unit].member if unit in self.matches else self._counterparts.get(unit.member)

    def _match_places(
        self, ours: list[Unit], theirs: list[Unit], own_place: _PlaceOf, other_place: _PlaceOf
    ) -> None:
        self._match_alike(ours, theirs, _named(own_place), _named(other_place))
        if self._overlap == 1:
            return
        for own, other in _groups(*self._unmatched(ours, theirs), _name, _name):
            units = {unit.member: unit for unit in own}, {unit.member: unit for unit in other}
            ranges = _ranges(own, own_place), _ranges(other, other_place)
            scored = ((share, units[0][a], units[1][b]) for share, a, b in overlapping(*ranges))
            fit = (one for one in scored if one[0] >= self._overlap and _may_match(*one[1:], own_place))
            self._note(best_first(fit))

    def _match_alike(self, ours: list[Unit], theirs: list[Unit], own_key: _Key, other_key: _Key) -> None:
        """Where one annotator has several in one place, those with equal values are matched first."""
        for own, other in _groups(*self._unmatched(ours, theirs), own_key, other_key):
            if len(own) > 1 or len(other) > 1:
                for equals in _groups(own, other, _values, _values):
                    self._note_in_order(*equals)
            self._note_in_order(*self._unmatched(own, other))

    def _note_in_order(self, ours: list[Unit], theirs: list[Unit]) -> None:
        self._note(pair for pair in zip(ours, theirs, strict=False) if _are_at_one_time(*pair))

    def _match_listed(self, ours: list[Unit], theirs: list[Unit]) -> None:
        """A form that one annotator lists may be an element on the text for the other.

        The groups come in the order of their first units, so the fathers of each are matched before it.
        """
        if not any(unit.kind is UnitKind.LISTED for unit in (*ours, *theirs)):
            return
        own, other = (_by_key(units, _name_and_father) for units in self._unmatched(ours, theirs))
        for siblings in own.values():
            name, father = siblings[0].name, siblings[0].father
            there = self._member_there(father) if father else None
            if father is None or there is not None:
                candidates = [unit for unit in other.get((name, there), ()) if unit not in self.backward]
                self._note(pair for pair in _with_equal_forms(siblings, candidates) if _are_listed(*pair))

    def _match_links(self, ours: list[Unit], theirs: list[Unit]) -> None:
        def own_ends(link: Unit) -> Hashable:
            ends = (link.father, link.target)
            if any(end is not None and end not in self.matches for end in ends):
                return None
            return tuple(end and self.matches[end] for end in ends)

        def other_ends(link: Unit) -> Hashable:
            return link.father, link.target

        self._match_alike(ours, theirs, _named(own_ends), _named(other_ends))
        self._find_renamed(ours, theirs, own_ends, other_ends)

    def _find_renamed(self, ours: list[Unit], theirs: list[Unit], own_key: _Key, other_key: _Key) -> None:
        for own, other in _groups(*self._unmatched(ours, theirs), own_key, other_key):
            self.renamed += [(a, b) for a, b in zip(own, other, strict=False) if a.name != b.name]

    def _unmatched(self, ours: list[Unit], theirs: list[Unit]) -> tuple[list[Unit], list[Unit]]:
        return [u for u in ours if u not in self.matches], [u for u in theirs if u not in self.backward]

    def _note(self, pairs: Iterable[tuple[Unit, Unit]]) -> None:
        for ours, theirs in pairs:
            self.matches[ours] = theirs
            self.backward[theirs] = ours


def _by_key(units: Iterable[Unit], key_of: _Key) -> dict[Hashable, list[Unit]]:
    found: dict[Hashable, list[Unit]] = {}
    for unit in units:
        if (key := key_of(unit)) is not None:
            found.setdefault(key, []).append(unit)
    return found


def _groups(
    ours: list[Unit], theirs: list[Unit], own_key: _Key, other_key: _Key
) -> Iterator[tuple[list[Unit], list[Unit]]]:
    own, other = _by_key(ours, own_key), _by_key(theirs, other_key)
    return ((units, other[key]) for key, units in own.items() if key in other)


def _of_kind(units: list[Unit], kind: UnitKind) -> list[Unit]:
    return [unit for unit in units if unit.kind is kind]


def _not_links(units: list[Unit]) -> list[Unit]:
    return [unit for unit in units if unit.kind is not UnitKind.LINK]


def _untimed(units: list[Unit]) -> list[Unit]:
    return [unit for unit in units if unit.times is None]


def _name(unit: Unit) -> str:
    return unit.name


def _name_and_father(unit: Unit) -> Hashable:
    return unit.name, unit.father.member if unit.father else None


def _values(unit: Unit) -> Hashable:
    return frozenset(unit.values.items())


def _turn(unit: Unit) -> Member | None:
    return unit.timed.member if unit.timed else None


def _named(key_of: _Key) -> _Key:
    def named(unit: Unit) -> Hashable:
        key = key_of(unit)
        return None if key is None else (unit.name, key)

    return named


def _time(unit: Unit) -> _Place | None:
    return _Place(*unit.times) if unit.times else None


def _places_by(texts: TextMap, own_start: int, other_start: int) -> tuple[_PlaceOf, _PlaceOf]:
    """The places of either annotator's units, by a map between texts that begin at these positions."""

    def own_place(unit: Unit) -> _Place:
        return _place(unit.member, own_start, texts)

    def other_place(unit: Unit) -> _Place:
        start, end, replaced = _place(unit.member, other_start, texts.inverse)
        return _Place(start, end, replaced and (replaced[1], replaced[0]))

    return own_place, other_place


def _place(member: Member, offset: int, texts: TextMap) -> _Place:
    start, end = member.start - offset, member.end - offset
    if not texts.differences:
        return _Place(start, end)
    place = _Place(texts.common(start), texts.common(end))
    if start < end and place.start == place.end:
        return place._replace(replaced=((start, end), texts.range(start, end)))
    return place


def _ranges(units: list[Unit], place_of: _PlaceOf) -> list[tuple[int, int, Member]]:
    return [(place.start, place.end, unit.member) for unit in units if (place := place_of(unit))]


def _may_match(ours: Unit, theirs: Unit, place_of: _PlaceOf) -> bool:
    return place_of is _time or _are_at_one_time(ours, theirs)


def _are_at_one_time(ours: Unit, theirs: Unit) -> bool:
    """Two that have times must have the same, and the same word in two turns far apart is two words."""
    if ours.times and theirs.times:
        return ours.times == theirs.times
    own, other = ours.timed and ours.timed.times, theirs.timed and theirs.timed.times
    return own == other or not (own and other) or (own[0] <= other[1] and other[0] <= own[1])


def _are_listed(ours: Unit, theirs: Unit) -> bool:
    return UnitKind.LISTED in (ours.kind, theirs.kind) and _are_at_one_time(ours, theirs)


def _with_equal_forms(ours: list[Unit], theirs: list[Unit]) -> Iterator[tuple[Unit, Unit]]:
    done = other_done = 0
    for found in differences([unit.text for unit in ours], [unit.text for unit in theirs]):
        yield from zip(ours[done : found.start], theirs[other_done : found.other_start], strict=True)
        done, other_done = found.end, found.other_end
    yield from zip(ours[done:], theirs[other_done:], strict=True)
