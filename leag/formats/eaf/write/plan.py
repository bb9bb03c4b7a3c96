"""Decides which annotation stands for each part of a document."""

from collections.abc import Callable, Container, Mapping

from lxml import etree

from leag.formats.eaf.hints import Form
from leag.formats.eaf.names import LABEL
from leag.formats.eaf.records import TIME_SUBDIVISION, Tier
from leag.formats.eaf.text_places import LINE_BREAK, SPACE
from leag.formats.eaf.write.attributes import AttributeParts, attribute_parts, own_values, stated_values
from leag.formats.eaf.write.choose_tier import ATTRIBUTES, Seat, Seating
from leag.formats.eaf.write.default_times import KnownTimes
from leag.formats.eaf.write.fill_gaps import fill_gaps
from leag.formats.eaf.write.planned import NO_VALUES, Planned, PlannedMark
from leag.formats.eaf.write.tier_table import TierTable
from leag.formats.shared.report import Report
from leag.model.order import colour_keys
from leag.model.parts import Body, Comment, Element, Layer, LinkInsert, Member, content_of


class Planner:
    """`lines` are the top annotations whose texts, one after another, are the primary text."""

    def __init__(
        self,
        document: Body,
        table: TierTable,
        known: KnownTimes,
        is_mark: Callable[[Member], bool],
        report: Report,
    ) -> None:
        self.table = table
        self.is_mark = is_mark
        self.report = report
        self.root = Planned(None, Tier("", etree.Element("TIER"), -1), None, document.text, None)
        self.root.holder = document
        self.lines: list[Planned] = []
        self.marks: list[PlannedMark] = []
        self.shared: dict[Member, Planned] = {}
        """The members that have several fathers. Each is planned under the first."""
        self.further_fathers: list[tuple[Planned, Planned, Layer]] = []
        self.known = known

    def plan(self, headers: Container[Member | None]) -> None:
        seating = Seating(self.root, self.table, self.known, self.report)
        placed = self._members(seating, headers)
        spine = max(
            placed,
            key=lambda layer: (sum(len(p.extent) for p in placed[layer]), layer.colour == ""),
            default=None,
        )
        self.lines = fill_gaps(
            seating, placed[spine] if spine else [], self.root.text, LINE_BREAK, None, spine
        )
        self._descend(seating, ())

    def _fill(self, planned: Planned, taken: Container[Member]) -> None:
        """Plan the attributes and the children of an annotation."""
        seating, holder = Seating(planned, self.table, self.known, self.report), planned.holder
        if holder and holder.layers:
            self._members(seating, taken)
        if text_tier := planned.annotation.tier.text_tier:
            group = planned.groups.get(text_tier, [])
            fill_gaps(seating, list(group), planned.text, SPACE, text_tier, group[0].layer if group else None)
        if holder and (holder.attribute_body or len(holder.pairs) > len(planned.own)):
            parts = attribute_parts(holder, self.is_mark)
            self._attributes(seating, parts)
            self._descend(seating, parts.taken)
        else:
            self._descend(seating, ())

    def _descend(self, seating: Seating, taken: Container[Member]) -> None:
        """`taken` are the parent's attributes that are planned already."""
        for tier, group in seating.parent.groups.items():
            if not seating.in_order and len(group) > 1 and not group[0].is_attribute:
                group.sort(key=_place_among_siblings)
            if tier.stereotype == TIME_SUBDIVISION:
                seating.timetable().divide_time(tier, group)
            for child in group:
                holder = child.holder
                if tier.text_tier or (
                    holder and (holder.layers or holder.attribute_body or len(holder.pairs) > len(child.own))
                ):
                    self._fill(child, taken if child.form == "attributes" else ())

    def _members(self, seating: Seating, taken: Container[Member | None]) -> dict[Layer, list[Planned]]:
        parent = seating.parent
        placed: dict[Layer, list[Planned]] = {}
        for layer, key in colour_keys(parent.holder).items() if parent.holder else ():
            found = placed[layer] = []
            wrappers = 0
            for member in layer.members:
                if member in taken:
                    continue
                if (
                    not isinstance(member, Element)
                    and self.is_mark(member)
                    and not _needs_carrier(member, parent)
                ):
                    self.marks.append(PlannedMark(member, parent, member.start - parent.base, layer))
                elif member in self.shared:
                    self.further_fathers.append((self.shared[member], parent, layer))
                elif isinstance(member, Comment) and self._wrapper(seating, member, layer, key, wrappers):
                    wrappers += 1
                else:
                    found.append(planned := self._member(seating, member, layer, key))
                    planned.layer = layer
        return placed

    def _member(
        self,
        seating: Seating,
        member: Member,
        claim: object,
        key: str | None,
        seated: tuple[Seat, Mapping[str, str]] | None = None,
    ) -> Planned:
        holder, parent = content_of(member), seating.parent
        form: Form | None
        if isinstance(member, Element):
            text, form, base = member.chronology.text[member.start : member.end], None, member.start
        elif isinstance(holder, Body):
            text, form, base = (
                holder.text,
                "comment" if holder.text or isinstance(member, LinkInsert) else None,
                0,
            )
        else:
            text, form, base = "", "quote", 0
        if seated:
            seat, stated = seated
        else:
            stated = stated_values(holder, self.is_mark)
            seat = seating.seat((member.name, form, key), claim, stated, member, (member.start, member.end))
        planned = seating.add(parent, seat, text, form, member)
        planned.holder, planned.base, planned.offset = holder, base, member.start - parent.base
        if len(member.homes) > 1:
            self.shared[member] = planned
        if stated:
            planned.own = own_values(planned, stated, self.report)
            if seat[0].text_tier:
                planned.annotation.value = planned.own.get(LABEL, "")
        return planned

    def _wrapper(self, seating: Seating, comment: Comment, layer: Layer, key: str, number: int) -> bool:
        """Plan a comment as a group of annotations on the tier of its name, if that is all that it holds."""
        parent = seating.parent
        if not (parent.tier and _is_wrapper(comment)):
            return False
        stated = {m: stated_values(content_of(m), self.is_mark) for m in comment.body.layers[0].members}
        seats = seating.seat_together(comment.name, key, layer, stated, comment.start)
        if not seats:
            return False
        group = []
        for seat, (member, values) in zip(seats, stated.items(), strict=True):
            group.append(planned := self._member(seating, member, layer, None, (seat, values)))
            planned.offset = member.start
        for planned in fill_gaps(seating, group, comment.body.text, SPACE, seats[0][0], layer):
            planned.inner, planned.offset = planned.offset, comment.start - parent.base
            planned.wrapper, planned.layer = number, layer
        seating.in_order &= len(layer.members) == 1
        return True

    def _attributes(self, seating: Seating, parts: AttributeParts) -> None:
        owner = seating.parent
        own = set(owner.own)
        items: list[str | Planned] = []
        deeper: list[tuple[int, tuple[str, str], list[Tier]]] = []
        for attribute in parts.listed:
            if not isinstance(attribute, tuple):
                items.append(planned := self._member(seating, attribute, ATTRIBUTES, None))
                planned.is_attribute = True
            elif (name := attribute[0]) in own:
                own.remove(name)
                items.append(name)
            elif len(path := self.table.association_path(owner.annotation.tier, name)) > 1:
                deeper.append((len(items), attribute, path))
                items.append(name)
            else:
                items.append(_plain_attribute(seating, *attribute))
        for index, pair, path in sorted(deeper, key=lambda entry: len(entry[2])) if deeper else ():
            items[index] = _deep_attribute(seating, pair[1], path) or _plain_attribute(seating, *pair)
        owner.items = items
        for mark in parts.marks:
            self.marks.append(PlannedMark(mark, owner, mark.start, None))
        if body := parts.rest:
            seat = seating.seat(("Att", "attributes", None), ATTRIBUTES, NO_VALUES, None, (0, 1))
            rest = seating.add(owner, seat, body.text[parts.rest_start :], "attributes")
            rest.holder, rest.base, rest.is_attribute = body, parts.rest_start, True


def _place_among_siblings(planned: Planned) -> tuple[int, bool, int, int, bool]:
    has_width = bool(planned.extent)
    return (
        planned.offset,
        has_width and planned.wrapper is None,
        planned.wrapper or 0,
        planned.inner,
        has_width,
    )


def _needs_carrier(member: Member, father: Planned) -> bool:
    """A link of the document itself has no annotation to start from, so its body becomes one."""
    return father.tier is None and isinstance(member, LinkInsert) and not member.body.is_empty()


def _is_wrapper(comment: Comment) -> bool:
    body = comment.body
    if len(body.layers) != 1 or body.pairs or body.attribute_body or len(comment.homes) > 1:
        return False
    for member in body.layers[0].members:
        is_annotation = isinstance(member, Element) or (isinstance(member, Comment) and not member.text)
        if not is_annotation or member.name != comment.name or len(member.homes) > 1:
            return False
    return comment.start_id is None and comment.end_id is None


def _plain_attribute(seating: Seating, name: str, value: str) -> Planned:
    seat = seating.seat((name, None, None), ATTRIBUTES, NO_VALUES, None, (0, len(value)))
    planned = seating.add(seating.parent, seat, value, None)
    planned.is_attribute = True
    return planned


def _deep_attribute(seating: Seating, value: str, path: list[Tier]) -> Planned | None:
    """In LeAG an association stands beside its parent association. A missing parent is made, hidden."""
    holder = seating.parent
    for tier in path:
        existing = holder.groups.get(tier)
        is_last = tier is path[-1]
        if existing and (not existing[0].is_attribute or (is_last and not tier.holds_values)):
            return None
        if existing and not is_last:
            if existing[0].member or len(existing) > 1:
                return None
            holder = existing[0]
            continue
        seating.claims.setdefault(tier, ATTRIBUTES)
        holder = seating.add(holder, (tier, None), value if is_last else "", None if is_last else "hidden")
        holder.is_attribute = True
    return holder
