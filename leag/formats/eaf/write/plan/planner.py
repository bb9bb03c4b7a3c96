"""Walks a document, and plans an annotation for each element, comment, quote and attribute.

    [A, start = 0, end = 900}[w in A, pos = N}Nets{w] dry.{A]

    tier A                           "Nets dry."  from 0 to 900
    tier w, a subdivision of A       "Nets"
    tier pos, an association of w    "N"

Voids and most links need no annotation. They are noted as *marks*, for `write.links`.
"""

from collections.abc import Callable, Container, Mapping
from functools import lru_cache

from lxml import etree

from leag.formats.eaf.hints import Form
from leag.formats.eaf.names import LABEL
from leag.formats.eaf.records import TIME_SUBDIVISION, Tier
from leag.formats.eaf.text_places import LINE_BREAK, SPACE
from leag.formats.eaf.write.plan.attributes import AttributeParts, attribute_parts, own_values, stated_values
from leag.formats.eaf.write.plan.choose_tier import ATTRIBUTES, Placement, TierChooser
from leag.formats.eaf.write.plan.default_times import KnownTimes
from leag.formats.eaf.write.plan.fill_gaps import fill_gaps
from leag.formats.eaf.write.plan.layout import Layout
from leag.formats.eaf.write.plan.planned import NO_VALUES, Planned, PlannedMark
from leag.formats.eaf.write.plan.tier_table import TierRequest, TierTable
from leag.formats.shared.report import Report
from leag.model.order import colour_keys
from leag.model.parts import Body, Comment, Element, Insert, Layer, LinkInsert, Member, content_of


@lru_cache(maxsize=1024)
def _request(name: str, form: Form | None, layer: str | None) -> TierRequest:
    """Thousands of annotations ask for one tier, and finding their request is quicker than making it."""
    return TierRequest(name, form, layer)


class Planner:
    """`lines` are the top annotations whose texts, one after another, are the primary text."""

    def __init__(
        self,
        layout: Layout,
        table: TierTable,
        known: KnownTimes,
        is_mark: Callable[[Member], bool],
        report: Report,
    ) -> None:
        document = layout.document
        self.layout = layout
        self.table = table
        table.speakers = {request.speaker for request in layout.requests.values() if request.speaker}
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
        chooser = TierChooser(self.root, self.table, self.known, self.report)
        placed = self._members(chooser, headers)
        # The layer that covers the most text gives the lines. The other layers lie over those.
        main_layer = self.layout.lines or max(
            placed,
            key=lambda layer: (sum(len(p.extent) for p in placed[layer]), layer.colour == ""),
            default=None,
        )
        self.lines = fill_gaps(
            chooser, placed[main_layer] if main_layer else [], self.root.text, LINE_BREAK, None, main_layer
        )
        self._descend(chooser, ())

    def _fill(self, planned: Planned, taken: Container[Member]) -> None:
        """Plan the attributes and the children of an annotation."""
        chooser, holder = TierChooser(planned, self.table, self.known, self.report), planned.holder
        if holder and holder.layers:
            self._members(chooser, taken)
        if text_tier := planned.annotation.tier.text_tier:
            group = planned.groups.get(text_tier, [])
            fill_gaps(chooser, list(group), planned.text, SPACE, text_tier, group[0].layer if group else None)
        if holder and (holder.attribute_body or len(holder.pairs) > len(planned.own)):
            parts = attribute_parts(holder, self.is_mark)
            self._attributes(chooser, parts)
            self._descend(chooser, parts.taken)
        else:
            self._descend(chooser, ())

    def _descend(self, chooser: TierChooser, taken: Container[Member]) -> None:
        """Put a parent's children in order, and plan what is below each. `taken` are planned already."""
        for tier, group in chooser.parent.groups.items():
            if not chooser.in_order and len(group) > 1 and not group[0].is_attribute:
                group.sort(key=_place_among_siblings)
            if tier.stereotype == TIME_SUBDIVISION:
                chooser.times().divide_time(tier, group)
            for child in group:
                holder = child.holder
                if tier.text_tier or (
                    holder and (holder.layers or holder.attribute_body or len(holder.pairs) > len(child.own))
                ):
                    self._fill(child, taken if child.form == "attributes" else ())

    def _members(self, chooser: TierChooser, taken: Container[Member | None]) -> dict[Layer, list[Planned]]:
        """Plan the members of a parent's layers, except those that are `taken`."""
        parent = chooser.parent
        assert parent.holder is not None
        placed: dict[Layer, list[Planned]] = {}
        keys = self.layout.keys.get(parent.holder) or colour_keys(parent.holder)
        for layer, key in keys.items():
            found = placed[layer] = []
            wrappers = 0
            for member in layer.members:
                if member in taken:
                    continue
                if not isinstance(member, Element) and self._needs_no_annotation(member, parent):
                    self.marks.append(PlannedMark(member, parent, member.start - parent.base, layer))
                elif member in self.shared:
                    self.further_fathers.append((self.shared[member], parent, layer))
                elif isinstance(member, Comment) and self._wrapper(chooser, member, layer, key, wrappers):
                    wrappers += 1
                else:
                    found.append(planned := self._member(chooser, member, layer, key))
                    planned.layer = layer
        return placed

    def _needs_no_annotation(self, insert: Insert, father: Planned) -> bool:
        return self.is_mark(insert) and not _needs_carrier(insert, father) and insert not in self.layout.hints

    def _member(
        self,
        chooser: TierChooser,
        member: Member,
        occupant: object,
        key: str | None,
        placed: tuple[Placement, Mapping[str, str]] | None = None,
    ) -> Planned:
        holder, parent = content_of(member), chooser.parent
        form: Form | None
        if isinstance(member, Element):
            text, form, base = member.chronology.text[member.start : member.end], None, member.start
        elif isinstance(holder, Body):
            # An empty annotation reads as a comment without being told.
            form = "comment" if holder.text or isinstance(member, LinkInsert) else None
            text, base = holder.text, 0
        else:
            text, form, base = "", "quote", 0
        if placed:
            placement, stated = placed
        else:
            stated = stated_values(holder, self.is_mark)
            request = self.layout.requests.get(member) or _request(member.name, form, key)
            placement = chooser.choose(request, occupant, stated, member, (member.start, member.end))
        planned = chooser.add(parent, placement, text, form, member)
        planned.holder, planned.base, planned.offset = holder, base, member.start - parent.base
        if placement[0].holds_labels:
            planned.annotation.value = self.layout.labels[member]
            self.table.header.require_legal(planned.annotation.value, member.origin)
        if len(member.homes) > 1:
            self.shared[member] = planned
        if stated:
            planned.own = own_values(planned, stated, self.report)
            if placement[0].text_tier:
                planned.annotation.value = planned.own.get(LABEL, "")
        return planned

    def _wrapper(self, chooser: TierChooser, comment: Comment, layer: Layer, key: str, number: int) -> bool:
        """Plan a comment as a group of annotations on the tier of its name, if that is all that it holds."""
        parent = chooser.parent
        if not (parent.tier and _is_wrapper(comment)) or comment in self.layout.hints:
            return False
        stated = {m: stated_values(content_of(m), self.is_mark) for m in comment.body.layers[0].members}
        placements = chooser.choose_for_all(comment.name, key, layer, stated, comment.start)
        if not placements:
            return False
        group = []
        for placement, (member, values) in zip(placements, stated.items(), strict=True):
            group.append(planned := self._member(chooser, member, layer, None, (placement, values)))
            planned.offset = member.start
        for planned in fill_gaps(chooser, group, comment.body.text, SPACE, placements[0][0], layer):
            planned.inner, planned.offset = planned.offset, comment.start - parent.base
            planned.wrapper, planned.layer = number, layer
        chooser.in_order &= len(layer.members) == 1
        return True

    def _attributes(self, chooser: TierChooser, parts: AttributeParts) -> None:
        owner = chooser.parent
        own = set(owner.own)
        items: list[str | Planned] = []
        deeper: list[tuple[int, tuple[str, str], list[Tier]]] = []
        for attribute in parts.listed:
            if not isinstance(attribute, tuple):
                items.append(planned := self._member(chooser, attribute, ATTRIBUTES, None))
                planned.is_attribute = True
            elif (name := attribute[0]) in own:
                own.remove(name)
                items.append(name)
            elif len(path := self.table.association_path(owner.annotation.tier, name)) > 1:
                deeper.append((len(items), attribute, path))
                items.append(name)
            else:
                items.append(_plain_attribute(chooser, *attribute))
        # These go on tiers below other attributes' tiers, so the shorter paths come first.
        deeper.sort(key=lambda entry: len(entry[2]))
        for index, pair, path in deeper:
            items[index] = _deep_attribute(chooser, pair[1], path) or _plain_attribute(chooser, *pair)
        owner.items = items
        for mark in parts.marks:
            self.marks.append(PlannedMark(mark, owner, mark.start, None))
        if body := parts.rest:
            placement = chooser.choose(
                TierRequest("Att", "attributes", None), ATTRIBUTES, NO_VALUES, None, (0, 1)
            )
            rest = chooser.add(owner, placement, body.text[parts.rest_start :], "attributes")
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
    """Whether a comment only lists annotations of its own name, as `[m:Att ; [m}go{m] [m}-ed{m]]` does."""
    body = comment.body
    if len(body.layers) != 1 or body.pairs or body.attribute_body or len(comment.homes) > 1:
        return False
    for member in body.layers[0].members:
        is_annotation = isinstance(member, Element) or (isinstance(member, Comment) and not member.text)
        if not is_annotation or member.name != comment.name or len(member.homes) > 1:
            return False
    return comment.start_id is None and comment.end_id is None


def _plain_attribute(chooser: TierChooser, name: str, value: str) -> Planned:
    placement = chooser.choose(_request(name, None, None), ATTRIBUTES, NO_VALUES, None, (0, len(value)))
    planned = chooser.add(chooser.parent, placement, value, None)
    planned.is_attribute = True
    return planned


def _deep_attribute(chooser: TierChooser, value: str, path: list[Tier]) -> Planned | None:
    """In LeAG an association stands beside its parent association. A missing parent is made, hidden."""
    holder = chooser.parent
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
        chooser.occupants.setdefault(tier, ATTRIBUTES)
        holder = chooser.add(holder, (tier, None), value if is_last else "", None if is_last else "hidden")
        holder.is_attribute = True
    return holder
