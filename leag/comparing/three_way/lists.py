"""Merges a header or an attribute insert entry by entry, so that both sides may add to it at one place."""

from leag.comparing.diffing.finding import Aspect
from leag.comparing.three_way.chronology import Chronology
from leag.comparing.three_way.homes import MergedHome
from leag.comparing.three_way.order import merged_order
from leag.comparing.three_way.places import MergedPlace
from leag.comparing.three_way.rulings import Clash
from leag.comparing.three_way.versions import Versions, are_in_conflict, changed_value
from leag.model.parts import Body, Element, Member, Void

_ONLY_LAYER = MergedHome(None, "")


class ListPlaces:
    """The same as `MergedPlaces`, for a chronology that `is_list`."""

    def __init__(self, chronology: Chronology) -> None:
        self._rulings = chronology.rulings
        register = self._rulings.register
        bodies = chronology.base, chronology.ours, chronology.theirs
        base = [register.of_base[member] for member in chronology.base.members()]
        ours = [register.of_ours[member] for member in chronology.ours.members()]
        theirs = [register.of_theirs[member] for member in chronology.theirs.members()]
        first, second = (ours, theirs) if register.ours.is_first else (theirs, ours)
        staying = {one for one in chronology.versions if chronology.stays(one) or isinstance(one.any, Void)}
        self._gaps = {member: gap for body in bodies for member, gap in _gaps(body).items()}
        self._heads = {side[0] for side in (ours, theirs) if side}
        self._have_new_heads = len(self._heads.difference(base[:1])) > 1
        self.found: dict[Versions, MergedPlace | None] = {}
        pieces, length = [], 0
        for versions in merged_order(base, first, second, staying):
            gap, text = self._gap(versions), self._text(versions)
            self.found[versions] = MergedPlace(
                length + len(gap), length + len(gap) + len(text), [_ONLY_LAYER]
            )
            pieces += [gap, text]
            length += len(gap) + len(text)
        self.text = "".join(pieces) + changed_value(*map(_tail, bodies))

    def _gap(self, versions: Versions) -> str:
        """The white space before an entry. One that was the first of its list has none, and borrows some."""
        gap = self._gaps[versions.any]
        if versions.base and versions.ours and versions.theirs:
            gap = changed_value(self._gaps[versions.base], gap, self._gaps[versions.theirs])
        if not self.found:
            return gap if versions in self._heads else ""
        if not gap and versions in self._heads and self._have_new_heads:
            return next((gap for gap in self._gaps.values() if "\n" in gap), "")
        return gap

    def _text(self, versions: Versions) -> str:
        base, ours, theirs = (_text_of(one) for one in (versions.base, versions.ours, versions.theirs))
        if ours is None or theirs is None:
            return ours or theirs or ""
        side = self._rulings.register.ours
        if are_in_conflict(base, ours, theirs):
            if side.is_numbering(versions.any.name):
                return ours if side.is_first else theirs
            self._rulings.note(Clash(Aspect.VALUE, versions, None, (base, ours, theirs)))
        return theirs if ours == base else ours


def _text_of(member: Member | None) -> str | None:
    return member.text if isinstance(member, Element) else None


def _gaps(body: Body) -> dict[Member, str]:
    gaps, done = {}, 0
    for member in body.members():
        gaps[member], done = body.text[done : member.start], member.end
    return gaps


def _tail(body: Body) -> str:
    return body.text[max((member.end for member in body.members()), default=0) :]
