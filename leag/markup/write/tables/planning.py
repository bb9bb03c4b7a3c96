"""Decides which tables a document's primary text gets, and where."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence, Set
from dataclasses import dataclass, field
from typing import NamedTuple

from leag.markup.write.own_marks import OwnMarks
from leag.markup.write.speller import Speller
from leag.markup.write.tables.choosing import Choice
from leag.markup.write.tables.columns import Layouts
from leag.markup.write.tables.cuts import cuts_for
from leag.markup.write.tables.drafts import Draft, Drafter, members_of, placeable
from leag.markup.write.tables.groups import Group, Lines, siblings_by_label
from leag.markup.write.tables.spelling import Stretch, reads_back, spell_table
from leag.model.parts import Element, Holder, Member
from leag.syntax.tags import Column, ColumnKind

_FEWEST_INNER_ROWS = 4
"""A father within another's table, such as a quotation in a sentence, cuts the line only for so many rows."""


class PlannedTable(NamedTuple):
    """A table as markup, and the father of its rows."""

    father: Holder
    source: str


@dataclass(slots=True)
class Plan:
    trains: dict[int, list[PlannedTable]] = field(default_factory=dict)
    """The tables that stand at each position."""
    members: set[Member] = field(default_factory=set)
    """What the tables say, and tags need not."""


class _Rows(NamedTuple):
    """The rows that a group has for the table at one cut."""

    group: Group
    column: Column
    drafts: list[Draft]


def plan_tables(speller: Speller, marks: OwnMarks) -> Plan:
    planner = _Planner(speller, marks)
    planner.gather(speller.body, set())
    return planner.run(cuts_for(planner.leading, planner.text))


def plan_further_tables(speller: Speller, marks: OwnMarks, new: Set[Member], present: Sequence[int]) -> Plan:
    """Tables for the `new` members alone, in a source that has tables at the positions `present`.

    A table describes the text back to the one before it, so none is put before another in its line.
    """
    planner = _Planner(speller, marks)
    planner.gather_new(new)
    lines = planner.lines
    last_in_line = {lines.number(position): position for position in present}
    own = cuts_for(planner.leading, planner.text)
    free = [cut for cut in own if cut > last_in_line.get(lines.number(cut), -1)]
    return planner.run(sorted([*free, *present]), present)


class _Planner:
    def __init__(self, speller: Speller, marks: OwnMarks) -> None:
        self.speller = speller
        self.text = speller.body.text
        self.lines = Lines(self.text)
        self.choice = Choice(speller.colouring, self.lines)
        self.drafter = Drafter(speller.colouring, marks, self.choice.gets_column)
        self.layouts = Layouts()
        self.leading: list[Group] = []
        self.joining: list[Group] = []
        self.plan = Plan()

    def run(self, cuts: list[int], present: Sequence[int] = ()) -> Plan:
        """Tables stand at the `cuts`. Some stand at the positions `present` already."""
        if not cuts:
            return self.plan
        at_cuts: dict[int, list[_Rows]] = {}
        for group in (*self.leading, *self.joining):
            self.share_out(group, cuts, at_cuts)
        previous = 0
        for cut in sorted(at_cuts):
            if earlier := bisect_left(present, cut):
                previous = max(previous, present[earlier - 1])
            self.add_train(at_cuts[cut], previous, cut)
            if cut in self.plan.trains:
                previous = cut
        return self.plan

    def gather(self, father: Holder, led_above: set[str]) -> None:
        """Find the groups under a father that stays in tags. `led_above` are the names that lead round it."""
        chosen: set[Member] = set()
        led = set(led_above)
        for label, members in siblings_by_label(father, self.speller.colouring).items():
            is_aside = label[0] in led_above and len(members) < _FEWEST_INNER_ROWS
            if self.choice.leads(father, label, members) and not is_aside:
                self.leading += self.lines.groups(father, label, members)
                chosen.update(members)
                led.add(label[0])
            elif self.choice.joins(father, label, members) and not any(map(_has_children, members)):
                self.joining += self.lines.groups(father, label, members)
        for layer in father.layers:
            for member in layer.members:
                if not isinstance(member, Element) or member in chosen:
                    continue
                # An element with several fathers is visited under the first.
                if member.layers and member.homes[0] is layer:
                    self.gather(member, led)

    def gather_new(self, new: Set[Member]) -> None:
        """Find the leading groups that have none but `new` members."""
        for father in dict.fromkeys(member.homes[0].father for member in new):
            for label, members in siblings_by_label(father, self.speller.colouring).items():
                if self.choice.leads(father, label, members):
                    groups = self.lines.groups(father, label, members)
                    self.leading += [group for group in groups if new >= set(group.members)]

    def share_out(self, group: Group, cuts: list[int], at_cuts: dict[int, list[_Rows]]) -> None:
        """Give each row of a group to the first table after it."""
        context = self.speller.context(group.father) if isinstance(group.father, Element) else None
        column = Column(ColumnKind.ELEMENT, *group.label, context)
        drafts = self.drafter.siblings(group.members, column)
        own_cuts = cuts[bisect_right(cuts, group.start) : bisect_right(cuts, group.end)]
        by_cut: dict[int, list[Draft]] = {}
        for draft in drafts:
            assert draft.member is not None
            index = bisect_left(own_cuts, draft.member.end)
            if index < len(own_cuts):
                by_cut.setdefault(own_cuts[index], []).append(draft)
        for cut, before_cut in by_cut.items():
            self.layouts.learn(column, before_cut)
            at_cuts.setdefault(cut, []).append(_Rows(group, column, before_cut))

    def add_train(self, train: list[_Rows], previous: int, cut: int) -> None:
        # The words come first, and then the layers with fewer rows.
        train.sort(key=lambda rows: (-self.layouts.rows_of(rows.column), rows.column.colours))
        made: set[str] = set()
        named: set[str] = set()
        for group, column, drafts in train:
            stretch = Stretch(self.text, max(previous, group.start), cut)
            drafts = placeable(drafts, *stretch)
            if not drafts or not self.text[stretch.start : cut].strip() or self.is_hidden(group.father, cut):
                continue
            head: list[Column] = []
            first = self.layouts.add_part(head, column, drafts)
            # A reader looks for a table's father among the elements of the other tables in its train first.
            makes = {one.name for one in head if one.kind is ColumnKind.ELEMENT}
            names = {column.context.name or ""} if column.context else set()
            if names & made or makes & named:
                continue
            source = spell_table(head, first, drafts)
            if reads_back(source, head, first, drafts, stretch):
                made |= makes
                named |= names
                self.plan.trains.setdefault(cut, []).append(PlannedTable(group.father, source))
                self.plan.members.update(members_of(drafts))

    def is_hidden(self, father: Holder, cut: int) -> bool:
        """Whether a table at this place would take a namesake within its father for that father."""
        return isinstance(father, Element) and any(
            inner.name == father.name for inner in _reaching(father, cut)
        )


def _has_children(member: Member) -> bool:
    return isinstance(member, Element) and any(isinstance(child, Element) for child in member.members())


def _reaching(father: Holder, position: int) -> list[Element]:
    """The descendants that start before a position, and do not end before it."""
    found = []
    for layer in father.layers:
        index = bisect_left(layer.members, position, key=lambda member: member.start)
        last = layer.members[index - 1] if index else None
        if isinstance(last, Element) and last.end >= position:
            found += [last, *_reaching(last, position)]
    return found
