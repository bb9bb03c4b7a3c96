"""Decides which members of a chronology stay, under which fathers, and over which text."""

from typing import NamedTuple

from leag.comparing.diffing.finding import Aspect
from leag.comparing.three_way.chronology import Chronology
from leag.comparing.three_way.homes import MergedHome, MergedHomes
from leag.comparing.three_way.ranges import Range, Ranges
from leag.comparing.three_way.rulings import Clash, NoSoundResult
from leag.comparing.three_way.versions import Versions
from leag.model.parts import Element, Holder, LinkInsert, Member, Quote, Void


class MergedPlace(NamedTuple):
    start: int
    end: int
    homes: list[MergedHome]


class _Misfit(Exception):
    """A member has no place as things stand. A ruling has been made, after which it may have one."""


class MergedPlaces:
    """`found` has a father before its children. It is sound only if no ruling was made while it was found."""

    def __init__(self, chronology: Chronology, homes: MergedHomes) -> None:
        self._chronology, self._homes, self._rulings = chronology, homes, chronology.rulings
        merged = chronology.merged_text()
        self.text = merged.text
        self._ranges = Ranges(chronology, merged)
        self._rejected = len(self._rulings.rejected.get(chronology.theirs, ()))
        self.found: dict[Versions, MergedPlace | None] = {}
        self._entered: set[Versions] = set()
        self._postponed: set[Versions] = set()
        """Those that wait for the next attempt, in which a ruling has taken effect."""
        for versions in chronology.versions:
            self._place(versions)

    def _place(self, versions: Versions) -> MergedPlace | None:
        if versions in self.found:
            return self.found[versions]
        place = None
        # A void stays for now even if one side has removed it, since the other may have a new link to it.
        if self._chronology.stays(versions) or (
            type(versions.any) is Void and versions.any is not versions.base
        ):
            self._entered.add(versions)
            try:
                place = self._find(versions)
            except _Misfit:
                self._postponed.add(versions)
            self._entered.remove(versions)
        self.found[versions] = place
        return place

    def _find(self, versions: Versions) -> MergedPlace | None:
        is_overruled = versions in self._rulings.overruled and versions.ours is not None
        wanted = self._homes.of_either(versions) if is_overruled else self._homes.merged(versions)
        homes = self._living(versions, wanted)
        if not homes:
            return None
        theirs = None if is_overruled else versions.theirs
        room = self._room(homes)
        found = self._ranges.of(versions.base, versions.ours, theirs, room)
        if not isinstance(versions.any, Element):
            found = self._insert_range(versions, theirs, homes, found, room)
        elif found is None or found[0] < room[0] or found[1] > room[1]:
            found = self._along_with_father(versions.ours, theirs, homes) or found
        if found is None:
            raise self._without_text(versions)
        if found[0] < room[0] or found[1] > room[1]:
            homes = self._leaving_fathers(versions, homes, found)
        return MergedPlace(*found, homes)

    # Fathers

    def _living(self, versions: Versions, homes: list[MergedHome]) -> list[MergedHome]:
        """Homes in fathers that are gone give way to those fathers' own homes, or else to a conflict."""
        gone = [home.father for home in homes if home.father and not self._has_place(home.father, versions)]
        if not gone:
            return homes
        living = [home for home in homes if home.father not in gone]
        if isinstance(versions.any, Void):
            return living
        for father in gone:
            if not self._may_leave(versions, father):
                raise self._without_father(versions, father)
        above = [home for father in gone for home in self._homes.of_either(father)]
        return living or self._living(versions, list({home.father: home for home in above}.values()))

    def _has_place(self, father: Versions, child: Versions) -> bool:
        if father in self._entered:
            # Each side has put one of two elements in the other.
            self._rulings.note(Clash(Aspect.FATHER, child))
            for versions in self._entered:
                self._rulings.overrule(versions)
            raise _Misfit
        place = self._place(father)
        if father in self._postponed:
            raise _Misfit
        return place is not None

    def _may_leave(self, child: Versions, father: Versions) -> bool:
        """Whether a child loses nobody's edit if it passes from its father to the one above.

        So it is if it only came there because what lay between was removed. And so it is if the base is a
        part of a document, and lacks the child's layer: whoever edited the part could not know of it.
        """
        overruled = self._rulings.overruled
        if child in overruled or father in overruled or isinstance(child.any, LinkInsert | Quote):
            return False
        if child.base is None:
            side = self._rulings.register.ours if child.ours else self._rulings.register.theirs
            return child.any.name in side.further_layers
        return _descends(child.base, father.base)

    def _without_father(self, child: Versions, father: Versions) -> _Misfit:
        rulings = self._rulings
        if child not in rulings.overruled and father not in rulings.overruled:
            rulings.note(Clash(Aspect.WHOLE, father, cause=child))
        if not rulings.overrule(father if father.ours else child):
            rulings.overrule(child)
        return _Misfit()

    def _leaving_fathers(self, versions: Versions, homes: list[MergedHome], found: Range) -> list[MergedHome]:
        outgrown = [home.father for home in homes if home.father and not self._holds(home.father, found)]
        for father in outgrown:
            if versions.base is not None or not self._may_leave(versions, father):
                raise self._outside_father(versions, father)
        staying = [home for home in homes if home.father not in outgrown]
        above = {home.father: home for father in outgrown for home in self._placed(father).homes}
        return staying or self._leaving_fathers(versions, list(above.values()), found)

    def _outside_father(self, child: Versions, father: Versions) -> _Misfit:
        rulings = self._rulings
        if child not in rulings.overruled and father not in rulings.overruled:
            rulings.note(Clash(Aspect.RANGE, child, cause=father))
        if rulings.overrule(child):
            return _Misfit()
        return _Misfit() if rulings.overrule(father) else self._without_text(child)

    def _placed(self, father: Versions) -> MergedPlace:
        place = self.found[father]
        assert place is not None
        return place

    def _holds(self, father: Versions, found: Range) -> bool:
        place = self._placed(father)
        return place.start <= found[0] and found[1] <= place.end

    def _room(self, homes: list[MergedHome]) -> Range:
        start, end = 0, len(self.text)
        for home in homes:
            if home.father:
                place = self._placed(home.father)
                start, end = max(start, place.start), min(end, place.end)
        return start, end

    # Ranges

    def _insert_range(
        self,
        versions: Versions,
        theirs: Member | None,
        homes: list[MergedHome],
        found: Range | None,
        room: Range,
    ) -> Range | None:
        """An insert at an end of its father stays at that end, and any other stays within its father."""
        sides = [member for member in (versions.ours, theirs) if member]
        is_in_own_father = len(homes) == 1 and homes[0] in self._homes.of_either(versions)
        if is_in_own_father and (homes[0].father or found is None):
            if all(member.start == member.homes[0].father.start for member in sides):
                return room[0], room[0]
            if all(member.start == member.homes[0].father.end for member in sides):
                return room[1], room[1]
        found = found or self._along_with_father(versions.ours, theirs, homes)
        if found is None and not isinstance(versions.any, Void):
            return None
        position = min(max(found[0] if found else 0, room[0]), room[1])
        return position, position

    def _along_with_father(
        self, ours: Member | None, theirs: Member | None, homes: list[MergedHome]
    ) -> Range | None:
        """What one side has added to a line keeps its place in it, if the other has moved the line."""
        member, father = ours or theirs, homes[0].father
        if (ours and theirs) or member is None or father is None or len(homes) > 1:
            return None
        own, place = member.homes[0].father, self._placed(father)
        if own not in (father.ours, father.theirs) or not isinstance(own, Element):
            return None
        if own.text != self.text[place.start : place.end]:
            return None
        return member.start - own.start + place.start, member.end - own.start + place.start

    def _without_text(self, versions: Versions) -> _Misfit:
        rulings = self._rulings
        if versions not in rulings.overruled:
            aspect = Aspect.RANGE if self._ranges.is_moved_apart(versions) else Aspect.TEXT
            rulings.note(Clash(aspect, versions))
        if rulings.overrule(versions) or versions.ours is None:
            return _Misfit()
        has_changed = len(rulings.rejected.get(self._chronology.theirs, ())) > self._rejected
        if not (self._chronology.give_back_text(versions.ours) or has_changed):
            raise NoSoundResult
        return _Misfit()


def _descends(member: Member, ancestor: Member | None) -> bool:
    generation: set[Holder] = {home.father for home in member.homes}
    while generation and ancestor not in generation:
        generation = {home.father for one in generation if isinstance(one, Element) for home in one.homes}
    return bool(generation)
