"""What one annotator has marked: every element, comment and link, with the values given to it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from leag.base.names import nfc
from leag.comparing.alignment.survey import times
from leag.model.attributes import attribute_members
from leag.model.document import Document, headers_of
from leag.model.order import ordered_layers
from leag.model.parts import Comment, Element, Holder, LinkInsert, Member, Void, content_of
from leag.model.roles.naming import Naming, Role
from leag.model.roles.stated import StatedRoles

TEXT = "text"
"""The name under which a unit's own text is compared, where that is a label and not the text under study."""
_SEPARATOR = " | "


@dataclass(frozen=True, slots=True)
class Annotator:
    """One person's annotation of one text. `label` is what the results call them."""

    label: str
    document: Document
    namings: Sequence[Naming]


class UnitKind(Enum):
    ON_TEXT = auto()
    """An element or a comment of the primary text."""
    LISTED = auto()
    """It lies in a comment, as an underlying morpheme does, and so has a form but no range."""
    LINK = auto()


@dataclass(eq=False, slots=True)
class Unit:
    """`father` is the unit that it lies in, which for a link is its source. `timed` is the nearest unit with
    times among itself and its fathers."""

    member: Member
    kind: UnitKind
    text: str
    times: tuple[int, int] | None
    values: dict[str, str]
    father: "Unit | None"
    timed: "Unit | None" = None
    target: "Unit | None" = None

    @property
    def name(self) -> str:
        return self.member.name

    @property
    def has_label(self) -> bool:
        """Whether its text is something that the annotator says, as that of a gesture or a note is."""
        return self.times is not None or not isinstance(self.member, Element)


def values_of(units: Sequence[Unit]) -> dict[str, tuple[str | None, ...]]:
    """For each attribute that any of some matching units has, the value of each unit."""
    names = dict.fromkeys(name for unit in units for name in unit.values)
    if TEXT in names and not all(unit.has_label for unit in units):
        del names[TEXT]
    return {name: tuple(unit.values.get(name) for unit in units) for name in names}


def units_of(annotator: Annotator, time_origin: int) -> list[Unit]:
    """A father comes before its children. Headers are left out, and so are times and bookkeeping
    among the values. Times are those of the recording, in which the document's 0 is `time_origin`."""
    units = _Collector(annotator).collect()
    for unit in units:
        if unit.times:
            unit.times = unit.times[0] + time_origin, unit.times[1] + time_origin
    return units


class _Collector:
    def __init__(self, annotator: Annotator) -> None:
        self.document = annotator.document
        self.roles = StatedRoles(annotator.namings)
        self.units: list[Unit] = []
        self.seen: set[Member] = set(headers_of(self.document))
        self.owners_of_voids: dict[str | None, Unit | None] = {}
        self.columns: dict[str, str | None] = {}

    def collect(self) -> list[Unit]:
        self._add_members(self.document, None, UnitKind.ON_TEXT)
        for unit in self.units:
            if isinstance(unit.member, LinkInsert):
                unit.target = self.owners_of_voids.get(unit.member.target)
        return self.units

    def _add_members(self, holder: Holder, father: Unit | None, kind: UnitKind | None) -> None:
        """With no `kind`, the members are attributes, among which only links are units."""
        if holder.attribute_body:
            self._add_members(holder.attribute_body, father, None)
        for layer in ordered_layers(holder):
            for member in layer.members:
                if member not in self.seen:
                    if len(member.homes) > 1:
                        self.seen.add(member)
                    self._add(member, father, kind)

    def _add(self, member: Member, father: Unit | None, kind: UnitKind | None) -> None:
        content = content_of(member)
        if isinstance(member, Void):
            self.owners_of_voids[member.start_id] = father
        elif isinstance(member, LinkInsert):
            self._new_unit(member, UnitKind.LINK, member.body.text, father)
            self._add_members(member.body, father, None)
        elif content and kind is None:
            self._add_members(content, father, None)
        elif isinstance(member, Element) and kind:
            self._add_members(member, self._new_unit(member, kind, member.text, father), kind)
        elif isinstance(member, Comment) and kind:
            if not _only_lists(member):
                father = self._new_unit(member, kind, member.text, father)
            self._add_members(member.body, father, UnitKind.LISTED)

    def _new_unit(self, member: Member, kind: UnitKind, text: str, father: Unit | None) -> Unit:
        content = content_of(member)
        assert content is not None
        values: dict[str, str] = {}
        for name, value in self._values(content):
            values[name] = values[name] + _SEPARATOR + value if name in values else value
        unit = Unit(member, kind, text, times(member), values, father)
        if unit.times and kind is not UnitKind.LINK:
            unit.timed = unit
        elif father:
            unit.timed = father.timed
        if unit.has_label and text:
            values[TEXT] = nfc(text)
        self.units.append(unit)
        return unit

    def _values(self, holder: Holder) -> Iterator[tuple[str, str]]:
        """An empty value counts as none. The attribute `ge` of an attribute `mb` is called `mb.ge`."""
        for name, value in holder.pairs:
            if value and (column := self._column(name)):
                yield column, nfc(value)
        if holder.attribute_body is None:
            return
        members = attribute_members(holder.attribute_body)
        for member in sorted(members, key=lambda member: (member.start, member.text)):
            if column := self._column(member.name):
                if member.text:
                    yield column, nfc(member.text)
                inner = member if isinstance(member, Element) else member.body
                yield from ((f"{column}.{name}", value) for name, value in self._values(inner))

    def _column(self, attribute: str) -> str | None:
        """What the results call an attribute, or None if it is not compared."""
        if attribute not in self.columns:
            if self.roles.of_attribute(attribute) in (Role.TIME, Role.BOOKKEEPING):
                self.columns[attribute] = None
            else:
                self.columns[attribute] = f"attr.{TEXT}" if attribute == TEXT else attribute
        return self.columns[attribute]


def _only_lists(comment: Comment) -> bool:
    """Whether a comment only holds annotations of its own name, as a run of starred rows does."""
    body = comment.body
    names = {member.name for member in body.members()}
    return names == {comment.name} and not body.pairs and body.attribute_body is None
