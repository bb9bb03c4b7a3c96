"""Decides which annotation stands for each part of a document."""

import re
from collections.abc import Callable, Container
from functools import cache, partial

from lxml import etree

from leag.formats.eaf import spelling
from leag.formats.eaf.attribute_parts import Attribute, AttributeParts, attribute_parts
from leag.formats.eaf.clock import KnownTimes, time_of
from leag.formats.eaf.hints import Form
from leag.formats.eaf.placement import LINE_BREAK, SPACE
from leag.formats.eaf.planned import Planned, PlannedMark
from leag.formats.eaf.records import TIME_SUBDIVISION, Annotation, Fault, Tier
from leag.formats.eaf.seating import ATTRIBUTES, Seat, Seating
from leag.formats.eaf.spelling import END, END_SLOT, START, START_SLOT
from leag.formats.eaf.tier_table import TierTable, Wish
from leag.formats.report import Report
from leag.formats.xml import illegal_character
from leag.model.attributes import pairs_of
from leag.model.order import colour_keys
from leag.model.parts import Body, Comment, Element, Holder, Insert, Layer, Member, Quote, content_of, holders

_BARE_TIER = "text"
_STRETCH = re.compile(r"\S(?:[^\n]*\S)?")
_MAYBE_OWN = spelling.OWN_KEYS | {spelling.LABEL}
_NO_PARTS = AttributeParts([])


class Planner:
    """`lines` are the top annotations whose texts, one after another, are the primary text."""

    def __init__(
        self, document: Body, table: TierTable, is_mark: Callable[[Member], bool], report: Report
    ) -> None:
        self.table = table
        self.is_mark = is_mark
        self.report = report
        self.root = Planned(Annotation("", Tier("", etree.Element("TIER"), -1), "", -1), None, document.text)
        self.root.holder = document
        self.lines: list[Planned] = []
        self.planned: dict[Member, Planned] = {}
        self.parts: dict[Planned, AttributeParts] = {}
        self.marks: list[PlannedMark] = []
        self.further_fathers: list[tuple[Member, Planned, Layer]] = []
        self.known = KnownTimes()
        self.timed_names = cache(partial(_timed_names, document))

    def plan(self, headers: Container[Member | None]) -> None:
        seating = self.seating(self.root)
        placed = self.members(seating, headers)
        spine = max(
            placed,
            key=lambda layer: (sum(len(p.extent) for p in placed[layer]), layer.colour == ""),
            default=None,
        )
        self.lines = self.sequence(
            seating, placed[spine] if spine else [], self.root.text, LINE_BREAK, None, spine
        )
        self.descend(seating)

    def seating(self, parent: Planned) -> Seating:
        return Seating(parent, self.table, self.known, self.timed_names, self.report)

    def fill(self, planned: Planned, taken: Container[Member] = ()) -> None:
        """Plan the attributes and the children of an annotation."""
        text_tier = planned.annotation.tier.text_tier
        parts = self.parts.pop(planned, _NO_PARTS)
        has_members = planned.holder is not None and bool(planned.holder.layers)
        has_tiers = len(parts.listed) > len(planned.own) or parts.marks or parts.rest
        if not (has_members or text_tier or has_tiers):
            planned.items = [attribute.name for attribute in parts.listed]
            return
        seating = self.seating(planned)
        if has_members:
            self.members(seating, taken)
        if text_tier:
            group = planned.groups.get(text_tier, [])
            self.sequence(
                seating, list(group), planned.text, SPACE, text_tier, group[0].layer if group else None
            )
        self.attributes(seating, parts)
        self.descend(seating, parts.taken)

    def descend(self, seating: Seating, taken: Container[Member] = ()) -> None:
        for tier, group in list(seating.parent.groups.items()):
            if len(group) > 1 and not group[0].is_attribute:
                group.sort(
                    key=lambda p: (
                        p.offset,
                        p.wrapper is None and bool(p.extent),
                        p.wrapper or 0,
                        p.inner,
                        bool(p.extent),
                    )
                )
            if tier.stereotype == TIME_SUBDIVISION:
                seating.divide_time(tier, group)
            for child in group:
                if child.holder or tier.text_tier:
                    self.fill(child, taken if child.form == "attributes" else ())

    def add(
        self, parent: Planned, seat: Seat, text: str, member: Member | None, form: Form | None
    ) -> Planned:
        tier, timing = seat
        planned = Planned(
            Annotation("", tier, "" if tier.text_tier else text, -1), parent, text, member, None, form
        )
        planned.timing = timing
        parent.groups.setdefault(tier, []).append(planned)
        if not (both := text + tier.name).isprintable() and (character := illegal_character(both)):
            message = f"XML cannot hold the character {character}, which is in this `{tier.name}`"
            raise self.report.refusal(planned.origin, "illegal-character", message)
        return planned

    def describe(self, member: Member) -> tuple[str, Form | None, AttributeParts, dict[str, str]]:
        """A member's text, its form, its attributes, and their plain values."""
        content = content_of(member)
        if content is None:
            return "", "quote", _NO_PARTS, {}
        assert isinstance(content, Element | Body)
        is_usual = isinstance(member, Element) or (isinstance(member, Comment) and not content.text)
        form: Form | None = None if is_usual else "comment"
        if not (content.pairs or content.attribute_body):
            return content.text, form, _NO_PARTS, {}
        return content.text, form, attribute_parts(content, self.is_mark), _stated(content, self.is_mark)

    def member(
        self, seating: Seating, member: Member, claim: object, key: str | None, seat: Seat | None = None
    ) -> Planned:
        text, form, parts, stated = self.describe(member)
        span = (member.start, member.end)
        seat = seat or seating.seat(Wish(member.name, form, key), claim, stated, member, span)
        planned = self.planned[member] = self.add(seating.parent, seat, text, member, form)
        planned.holder, planned.is_attribute = content_of(member), claim is ATTRIBUTES
        planned.base = member.start if isinstance(member, Element) else 0
        planned.offset = member.start - seating.parent.base
        if parts is not _NO_PARTS:
            self.parts[planned] = parts
            planned.own = {name: value for name, value in stated.items() if self.is_own(planned, name, value)}
            if planned.annotation.tier.text_tier:
                planned.annotation.value = planned.own.get(spelling.LABEL, "")
        return planned

    def is_own(self, planned: Planned, name: str, value: str) -> bool:
        """Whether an attribute is carried by the annotation itself, and not by a dependent tier."""
        tier = planned.annotation.tier
        if name not in _MAYBE_OWN and not name.startswith(spelling.FOREIGN):
            return False
        if not value.isalnum() and illegal_character(value):
            return False
        if name in (START, END):
            if (
                planned.timing is None
                or Fault.TIMES in tier.faults
                or time_of({name: value}, name) is not None
            ):
                return planned.timing is not None
            if value[:1].isdigit() or value[1:2].isdigit():
                message = f'`{name} = {value}` is not milliseconds or "h:mm:ss.mmm", so ELAN shows it as text'
                self.report.warn(planned.origin, "invalid-time", message, "time")
            return False
        if name in (START_SLOT, END_SLOT) and (timing := planned.timing):
            is_unaligned = (timing.start if name == START_SLOT else timing.end) is None
            return is_unaligned or tier in self.table.is_declared
        if tier not in self.table.is_declared:
            return name == spelling.ANNOTATION_ID
        return name != spelling.LABEL or tier.text_tier is not None

    def members(self, seating: Seating, taken: Container[Member | None]) -> dict[Layer, list[Planned]]:
        parent = seating.parent
        placed: dict[Layer, list[Planned]] = {}
        for layer, key in colour_keys(parent.holder).items() if parent.holder else ():
            found = placed[layer] = []
            wrappers = 0
            for member in layer.members:
                if member in taken:
                    continue
                if self.is_mark(member) and not (
                    parent is self.root and content_of(member) and not _is_bare_link(member)
                ):
                    assert isinstance(member, Insert)
                    self.marks.append(PlannedMark(member, parent, member.start - parent.base, layer))
                elif member in self.planned:
                    self.further_fathers.append((member, parent, layer))
                elif isinstance(member, Comment) and self.wrapper(seating, member, layer, key, wrappers):
                    wrappers += 1
                else:
                    found.append(self.member(seating, member, layer, key))
                    found[-1].layer = layer
        return placed

    def wrapper(self, seating: Seating, comment: Comment, layer: Layer, key: str, number: int) -> bool:
        """Plan a comment as a group of annotations on the tier of its name, if that is all that it holds."""
        body, parent = comment.body, seating.parent
        members = body.layers[0].members if len(body.layers) == 1 else []
        is_plain = not (body.pairs or body.attribute_body) and (comment.start_id, comment.end_id) == (
            None,
            None,
        )
        if not (parent.tier and members and is_plain and len(comment.homes) == 1):
            return False
        if not all(_can_be_wrapped(member, comment.name) for member in members):
            return False
        stated = {member: _stated(content_of(member), self.is_mark) for member in members}
        seats = seating.seat_together(Wish(comment.name, None, key), layer, stated, comment.start)
        if not seats:
            return False
        group = [
            self.member(seating, member, layer, None, seat)
            for member, seat in zip(members, seats, strict=True)
        ]
        for planned, member in zip(group, members, strict=True):
            planned.offset = member.start
        for planned in self.sequence(seating, group, body.text, SPACE, seats[0][0], layer):
            planned.inner, planned.offset, planned.wrapper = (
                planned.offset,
                comment.start - parent.base,
                number,
            )
            planned.layer = layer
        return True

    def sequence(
        self,
        seating: Seating,
        group: list[Planned],
        text: str,
        separator: str,
        tier: Tier | None,
        layer: Layer | None,
    ) -> list[Planned]:
        """Make annotations that follow each other add up to a text. What lies between them is either white
        space, which a hint keeps, or gets an annotation that stands for no element."""
        found: list[Planned] = []
        done = 0
        for following in (*group, None):
            end = following.offset if following else len(text)
            stretches = [match.span() for match in _STRETCH.finditer(text, done, end)] if end > done else []
            if text and not group and not stretches:
                stretches = [(0, len(text))]
            found += filter(None, (self.bare(seating, text[a:b], a, tier, layer) for a, b in stretches))
            if following:
                found.append(following)
                done = end + len(following.extent)
        done = 0
        for planned in found:
            before = text[done : planned.offset]
            if before != ("" if planned is found[0] else separator):
                planned.hint["before"] = before
            done = planned.offset + len(planned.extent)
        if done < len(text):
            if not found:
                name = seating.parent.annotation.tier.name
                message = f"the text of this `{name}` has no place on the tier `{tier and tier.id}`"
                raise self.report.refusal(seating.parent.origin, "invalid-header", message)
            found[-1].hint["tail"] = text[done:]
        return found

    def bare(
        self, seating: Seating, text: str, offset: int, tier: Tier | None, layer: Layer | None
    ) -> Planned | None:
        parent = seating.parent
        span = (parent.base + offset, parent.base + offset + len(text))
        if tier is None:
            seat: Seat | None = seating.seat(Wish(_BARE_TIER, "bare", ""), None, {}, None, span)
        else:
            inside = (
                min(span[0], parent.base + len(parent.text)),
                min(span[1], parent.base + len(parent.text)),
            )
            seat = seating.attempt(tier, layer, {}, None, inside)
        if seat is None:
            message = f"text outside every `{tier and tier.name}` is kept, but ELAN does not show it"
            self.report.warn(parent.origin, "hidden-text", message)
            return None
        planned = self.add(parent, seat, text, None, "bare")
        planned.offset, planned.base = offset, span[0]
        return planned

    def attributes(self, seating: Seating, parts: AttributeParts) -> None:
        owner = seating.parent
        own = dict(owner.own)
        items: list[str | Planned | None] = []
        deeper: list[tuple[int, Attribute, list[Tier]]] = []
        for attribute in parts.listed:
            name = attribute.name
            if attribute.member is None and name in own:
                del own[name]
                items.append(name)
            elif attribute.member is not None:
                items.append(self.member(seating, attribute.member, ATTRIBUTES, None))
            elif len(path := self.table.association_path(owner.annotation.tier, name)) > 1:
                deeper.append((len(items), attribute, path))
                items.append(None)
            else:
                items.append(self.plain_attribute(seating, attribute))
        for index, attribute, path in sorted(deeper, key=lambda entry: len(entry[2])):
            items[index] = self.deep_attribute(seating, attribute, path) or self.plain_attribute(
                seating, attribute
            )
        owner.items = [item for item in items if item is not None]
        self.marks += [PlannedMark(mark, owner, mark.start, None) for mark in parts.marks]
        if (body := parts.rest) is not None:
            text = body.text[parts.rest_start :]
            seat = seating.seat(Wish("Att", "attributes", None), ATTRIBUTES, {}, None, (0, 1))
            rest = self.add(owner, seat, text, None, "attributes")
            rest.holder, rest.base, rest.is_attribute = body, parts.rest_start, True
            if body.pairs or body.attribute_body:
                self.parts[rest] = attribute_parts(body, self.is_mark)

    def plain_attribute(self, seating: Seating, attribute: Attribute) -> Planned:
        seat = seating.seat(Wish(attribute.name, None, None), ATTRIBUTES, {}, None, (0, len(attribute.value)))
        planned = self.add(seating.parent, seat, attribute.value, None, None)
        planned.is_attribute = True
        return planned

    def deep_attribute(self, seating: Seating, attribute: Attribute, path: list[Tier]) -> Planned | None:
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
            holder = self.add(
                holder, (tier, None), attribute.value if is_last else "", None, None if is_last else "hidden"
            )
            holder.is_attribute = True
        return holder


def _stated(content: Holder | None, is_mark: Callable[[Member], bool]) -> dict[str, str]:
    """The first plain value for each name among some attributes."""
    if content is None or content.attribute_body is None:
        return dict(reversed(content.pairs)) if content else {}
    return {a.name: a.value for a in reversed(attribute_parts(content, is_mark).listed) if a.member is None}


def _timed_names(document: Body) -> set[str]:
    return {h.name for h in holders(document) if any(key in (START, END) for key, _ in pairs_of(h))}


def _is_bare_link(member: Member) -> bool:
    content = content_of(member)
    return isinstance(content, Body) and content.is_empty()


def _can_be_wrapped(member: Member, name: str) -> bool:
    is_annotation = isinstance(member, Element) or (isinstance(member, Comment) and not member.text)
    return is_annotation and not isinstance(member, Quote) and member.name == name and len(member.homes) == 1
