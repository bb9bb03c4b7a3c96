"""An annotation, and a text, as the base and the two sides have it."""

from collections import deque
from collections.abc import Callable, Hashable
from functools import cached_property
from typing import NamedTuple, TypeVar

from leag.base.trimming import Difference
from leag.comparing.alignment import Alignment, Survey, TextMap
from leag.comparing.alignment.survey import members_on, times
from leag.comparing.diffing.findings import VersionComparison
from leag.comparing.diffing.wording import own_text, target_of
from leag.model.attributes import pairs_of
from leag.model.document import Document
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member, Quote, content_of

_Value = TypeVar("_Value")


class Side:
    """One of the two edited documents. The base is the first document of its alignment."""

    def __init__(
        self, document: Document, alignment: Alignment, is_numbering: Callable[[str], bool], *, is_first: bool
    ) -> None:
        self.document = document
        self.alignment = alignment
        self.survey = alignment.second
        self.is_numbering = is_numbering
        self.comparison = VersionComparison(alignment, is_numbering)
        self.is_first = is_first
        """The first side decides what nobody would call a conflict, such as IDs, whichever is preferred."""

    @cached_property
    def further_layers(self) -> set[str]:
        """Where the base is a part of this document, the names of the elements that were left out of it.

        It counts as a part if it has at most half of the elements. A name under one father is no layer.
        """
        own, old = (_elements_on_text(survey) for survey in (self.survey, self.alignment.first))
        if len(own) < 2 * len(old):
            return set()
        fathers: dict[str, set[Holder]] = {}
        for element in own:
            fathers.setdefault(element.name, set()).update(home.father for home in element.homes)
        return {name for name in fathers if len(fathers[name]) > 1} - {element.name for element in old}

    def map_from_base(self, base: Body | None, own: Body | None) -> TextMap:
        if base is not None:
            return self.alignment.maps[base]
        return TextMap([Difference(0, 0, 0, own.end)] if own and own.text else [])


def _elements_on_text(survey: Survey) -> list[Element]:
    return [one for one in survey.holders if isinstance(one, Element) and one.chronology is survey.document]


class Versions:
    """One annotation. A version is None where that document lacks it."""

    __slots__ = ("base", "ours", "theirs")

    def __init__(self, base: Member | None, ours: Member | None, theirs: Member | None) -> None:
        self.base, self.ours, self.theirs = base, ours, theirs

    @property
    def any(self) -> Member:
        member = self.ours or self.theirs or self.base
        assert member is not None
        return member


class Contents(NamedTuple):
    """The versions of a holder. The base's is left out unless both sides have one to merge."""

    base: Holder | None
    ours: Holder | None
    theirs: Holder | None


def contents_of(versions: Versions) -> Contents:
    ours = content_of(versions.ours) if versions.ours else None
    theirs = content_of(versions.theirs) if versions.theirs else None
    return Contents(content_of(versions.base) if versions.base and ours and theirs else None, ours, theirs)


def changed_value(base: _Value, ours: _Value, theirs: _Value) -> _Value:
    """Theirs if only they have changed it, and else ours."""
    return theirs if ours == base else ours


def are_in_conflict(base: _Value, ours: _Value, theirs: _Value) -> bool:
    return base != ours != theirs != base


class Register:
    """The versions of every member of the three documents, gathered one chronology at a time."""

    def __init__(self, ours: Side, theirs: Side) -> None:
        self.ours, self.theirs = ours, theirs
        self.of_base: dict[Member, Versions] = {}
        self.of_ours: dict[Member, Versions] = {}
        self.of_theirs: dict[Member, Versions] = {}

    def gather(
        self, base: Body | None, ours: Body | None, theirs: Body | None, key: "AddedKey"
    ) -> list[Versions]:
        """What both sides have added is one annotation, if the two have the same `key`."""
        found = []
        own_pairs, other_pairs = self.ours.alignment.pairs, self.theirs.alignment.pairs
        for member in members_on(base) if base else ():
            versions = self.of_base[member] = Versions(member, own_pairs.get(member), other_pairs.get(member))
            found.append(versions)
            if versions.ours:
                self.of_ours[versions.ours] = versions
            if versions.theirs:
                self.of_theirs[versions.theirs] = versions
        own_new = _added(ours, self.ours, has_base=base is not None)
        other_new = _added(theirs, self.theirs, has_base=base is not None)
        for member in own_new:
            self.of_ours[member] = Versions(None, member, None)
            found.append(self.of_ours[member])
        if own_new and other_new:
            self._find_added_by_both(own_new, other_new, key)
        else:
            self.of_theirs.update((member, Versions(None, None, member)) for member in other_new)
        return found + [self.of_theirs[member] for member in other_new if self.of_theirs[member].ours is None]

    def _find_added_by_both(self, ours: list[Member], theirs: list[Member], key: "AddedKey") -> None:
        """Of ours with its fathers and key, each of theirs takes an equal one, or else one with no equal."""
        their_signatures = {self.theirs.survey.signature(member) for member in theirs}
        candidates: dict[tuple[Hashable, int | None], deque[Member]] = {}
        for member in ours:
            place = _fathers(member, self.of_ours), key(self.ours, member)
            signature = self.ours.survey.signature(member)
            equals = signature if signature in their_signatures else None
            candidates.setdefault((place, equals), deque()).append(member)
        pending = set(theirs)

        def find(member: Member) -> None:
            pending.remove(member)
            for home in member.homes:
                if isinstance(home.father, Element) and home.father in pending:
                    find(home.father)
            place = _fathers(member, self.of_theirs), key(self.theirs, member)
            equal = candidates.get((place, self.theirs.survey.signature(member)))
            if alike := equal or candidates.get((place, None)):
                versions = self.of_ours[alike.popleft()]
                versions.theirs = member
            else:
                versions = Versions(None, None, member)
            self.of_theirs[member] = versions

        for member in theirs:
            if member in pending:
                find(member)


AddedKey = Callable[[Side, Member], Hashable]


def _added(body: Body | None, side: Side, *, has_base: bool) -> list[Member]:
    members = members_on(body) if body else []
    return [member for member in members if member not in side.alignment.backward] if has_base else members


def _fathers(member: Member, register: dict[Member, Versions]) -> Hashable:
    return frozenset(register[home.father] for home in member.homes if isinstance(home.father, Element))


def place_in_base(to_base: TextMap, side: Side, member: Member) -> Hashable:
    """The key for a member on a text. On text that is new, it must also lie alike in that."""
    start, end = to_base.interval(member.start).earliest, to_base.interval(member.end).latest
    offsets = tuple(
        edge - found.start for edge in (member.start, member.end) if (found := to_base.around(edge))
    )
    is_on_new_text = start == end and (member.start < member.end or times(member) is not None)
    details = (own_text(member), times(member)) if is_on_new_text else None
    return _identity(side, member), start, end, offsets, details


def header_entry(side: Side, member: Member) -> Hashable:
    """An element is known by its text, as a tier is by its id. A comment is known by its attributes."""
    if isinstance(member, Comment):
        return _identity(side, member), pairs_of(member.body)
    return _identity(side, member), own_text(member)


def attribute_entry(side: Side, member: Member) -> Hashable:
    return _identity(side, member)


def _identity(side: Side, member: Member) -> Hashable:
    """Links of one name that end in different places are different links."""
    if not isinstance(member, LinkInsert | Quote):
        return type(member).__name__, member.name
    end, text = target_of(side.survey, member)
    if end is None or end in side.alignment.backward:
        return type(member).__name__, member.name, end and side.alignment.backward[end]
    top = [*side.survey.ancestry(end)][-1]
    is_on_text = isinstance(end, Element) and end.chronology is side.document
    position = side.alignment.texts.inverse.interval((end if is_on_text else top).start).earliest
    return type(member).__name__, member.name, end.name, text, position
