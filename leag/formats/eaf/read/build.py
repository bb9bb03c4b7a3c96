"""Builds the document that the annotations of an ELAN file stand for.

    tier A                           "Nets dry."  from 0 to 900
    tier w, a subdivision of A       "Nets"  "dry"
    tier pos, an association of w    "N"     "V"

    [A, start = 0, end = 900}[w in A, pos = N}Nets{w] [w in A, pos = V}dry{w].{A]

The top annotations are the *lines*: their texts, one after another, are the primary text.
"""

from typing import cast

from leag.base.runtime import MAX_DEPTH
from leag.formats.eaf.hints import NO_WIDTH
from leag.formats.eaf.read.by_role import restore_attributes, restore_fathers
from leag.formats.eaf.read.conventions import Conventions
from leag.formats.eaf.read.layers import Layers
from leag.formats.eaf.read.links import LinkReader
from leag.formats.eaf.read.place_labels import LabelPlaces
from leag.formats.eaf.records import Annotation, Tier
from leag.formats.eaf.text_places import (
    LINE_BREAK,
    SPACE,
    Place,
    find_near,
    follow_hints,
    in_hinted_order,
    join,
    locate,
)
from leag.formats.shared.report import Report
from leag.model.attributes import concatenate
from leag.model.document import Document
from leag.model.edit import attach, attach_all
from leag.model.order import arrange, arrange_all
from leag.model.parts import Body, Comment, Element, Holder, Member, Pairs, Quote

_NEAR = 200
"""How far an edit may have moved an annotation that lies over the text of other tiers."""


class DocumentBuilder:
    def __init__(self, conventions: Conventions, report: Report) -> None:
        self.conventions = conventions
        self.report = report
        self.hinted = conventions.hinted
        self.layers = Layers()
        self.links = LinkReader(conventions, self.layers, report)
        self.remainders: list[tuple[Holder, Body]] = []
        """What attribute bodies hold beyond a list of values. Each is joined to its holder's at the end."""
        self.layer_keys = {tier: tier.default_layer for tier in conventions.eaf.tiers.values()}
        self.plain_attribute_tiers = conventions.plain_attribute_tiers()
        self.depth = 0

    def document(self, headers: list[tuple[str, Comment]]) -> Document:
        """Each header comes with the key of its layer."""
        text, offsets, line_starts = self._primary_text()
        document = Document(text)
        for key, header in headers:
            attach(self.layers.get(document, key), header)
        self._add_tops(document, offsets)
        if self.hinted:
            self._add_labels(document)
        self.links.add_all(document, line_starts)
        if self.hinted:
            restore_fathers(document, self.links)
        # Without hints and links, members were attached in order, but for an empty line beside the header.
        may_be_out_of_order = self.hinted or bool(self.conventions.native_links)
        if may_be_out_of_order:
            self.layers.settle()
        elif offsets and document.layers and not self.conventions.extent(next(iter(offsets))):
            arrange(document.layers[0])
        for holder, remainder in self.remainders:
            holder.attribute_body = concatenate([holder.attribute_body or Body(holder.name), remainder])
        if self.hinted:
            restore_attributes(self.links.holders)
        if may_be_out_of_order:
            arrange_all(document)
        self.links.mend(document)
        return document

    def _primary_text(self) -> tuple[str, dict[Annotation, int], dict[str, int]]:
        """The text, the offset of each top annotation, and for hints the offset of each line by its id."""
        tops = lines = self.conventions.tree.tops
        if self.hinted:
            tops = [annotation for annotation in tops if not annotation.tier.holds_labels]
            lines = in_hinted_order([annotation for annotation in tops if "over" not in annotation.hint])
        text, starts = join(lines, [self.conventions.extent(line) for line in lines], LINE_BREAK)
        offsets = dict(zip(lines, starts, strict=True))
        if not self.hinted:
            return text, offsets, {}
        line_starts = {"": 0} | {line.id: offset for line, offset in offsets.items()}
        for annotation in tops:
            if "over" in annotation.hint:
                text, offsets[annotation] = self._overlay(annotation, text, line_starts)
        return text, offsets, line_starts

    def _add_tops(self, document: Document, offsets: dict[Annotation, int]) -> None:
        for annotation, offset in offsets.items():
            if member := self._member(annotation, document, offset):
                # An annotation whose parent is missing stands among the lines.
                default = "" if annotation.tier.parent else self.layer_keys[annotation.tier]
                attach(self.layers.get(document, annotation.hint.get("layer", default)), member)

    def _add_labels(self, document: Document) -> None:
        """Call it once the lines and their words are built, since labels are placed by those."""
        places = LabelPlaces(document, self.links.holders, self.report)
        for annotation in self.conventions.tree.tops:
            if annotation.tier.holds_labels:
                start, end = places.of(annotation)
                if member := self._member(annotation, document, start, document.text[start:end]):
                    key = annotation.hint.get("layer", self.layer_keys[annotation.tier])
                    attach(self.layers.get(document, key), member)

    def _overlay(self, annotation: Annotation, text: str, line_starts: dict[str, int]) -> tuple[str, int]:
        """Find an annotation that lies over other tiers' text. If it is not there now, it gets a line."""
        value, anchor = self.conventions.extent(annotation), line_starts.get(annotation.hint["over"])
        expected = (anchor or 0) + annotation.hint.get("at", 0)
        offset = find_near(text, value, expected)
        if offset is not None and (anchor is None or abs(offset - expected) <= _NEAR or not value):
            return text, offset
        return text + LINE_BREAK + value, len(text) + 1

    def _member(
        self, annotation: Annotation, chronology: Body, offset: int, text: str | None = None
    ) -> Member | None:
        """The element or insert for an annotation, with all below it. Bare text has none.

        `text` is given for a label, whose value is not its text.
        """
        conventions, name, form = self.conventions, annotation.tier.name, None
        if text is None:
            text = conventions.text(annotation) if annotation.tier.text_tier else annotation.value
        if self.hinted:
            name, form = conventions.name(annotation), conventions.form(annotation)
        member: Member
        holder: Holder
        if form == "bare":
            return None
        if text and form not in NO_WIDTH:
            member = holder = Element(name, offset, offset + len(text), chronology)
        else:
            holder = chronology = Body(name, text)
            member = Comment(name, offset, holder)
        if annotation.groups or annotation.hint:
            self._fill(annotation, holder, chronology, text)
        else:
            holder.pairs = conventions.default_own_pairs(annotation)
        if form == "quote" and "quoted" in annotation.hint and isinstance(holder, Body) and holder.is_empty():
            member = Quote(name, offset, *annotation.hint["quoted"])
        member.origin = annotation.line
        if annotation.hint or annotation in conventions.linked:
            member = self.links.register(annotation, member, holder)
        elif self.hinted:
            self.links.holders[annotation] = holder
        return member

    def _fill(self, annotation: Annotation, holder: Holder, chronology: Body, text: str) -> None:
        """Give a holder the attributes and the children that its annotation's dependent tiers stand for."""
        conventions = self.conventions
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.report.refusal(
                annotation.line, "too-deep", f"annotations nest more than {MAX_DEPTH} deep here"
            )
        groups = annotation.groups or {}
        plain_pairs = []
        dividing, has_other_attributes = [], False
        for tier, group in groups.items():
            if tier in self.plain_attribute_tiers:
                plain_pairs.append((tier.name, group[0].value))
            elif conventions.are_attributes(group):
                has_other_attributes = True
            else:
                dividing.append(tier)
        if has_other_attributes or annotation.hint:
            self._attributes(annotation, holder)
        else:
            holder.pairs = conventions.default_own_pairs(annotation) + tuple(plain_pairs)
        for tier in dividing:
            self._children(annotation, tier, holder, chronology, text)
        self.depth -= 1

    def _attributes(self, annotation: Annotation, holder: Holder) -> None:
        conventions = self.conventions
        items: list[tuple[str, str] | Annotation] = list(conventions.own_pairs(annotation))
        remainder, is_plain = None, True
        for child, flat in conventions.attribute_annotations(annotation):
            if flat:
                items.append((child.tier.name, child.value))
            elif remainder is None and self.hinted and conventions.form(child) == "attributes":
                remainder = child
            else:
                items.append(child)
                is_plain = False
        hint = annotation.hint
        if hint:
            if sorted(order := hint.get("order", ())) == list(range(len(items))):
                items = [items[index] for index in order]
            is_plain = is_plain and not any(mark.get("attribute") for mark in hint.get("marks", ()))
        if is_plain and remainder is None:
            holder.pairs = cast("Pairs", tuple(items))
            return
        holder.attribute_body = self._attribute_body(holder.name, items)
        if remainder:
            rest = Body(holder.name, conventions.text(remainder))
            self._fill(remainder, rest, rest, rest.text)
            self.links.register(remainder, Comment(holder.name, 0, rest), rest)
            self.remainders.append((holder, rest))

    def _attribute_body(self, name: str, items: list[tuple[str, str] | Annotation]) -> Body:
        values = [item[1] if isinstance(item, tuple) else self.conventions.extent(item) for item in items]
        body, offset = Body(name, "".join(values)), 0
        self.depth += 1
        for item, value in zip(items, values, strict=True):
            member: Member | None
            if not isinstance(item, tuple):
                member = self._member(item, body, offset)
            elif value:
                member = Element(item[0], offset, offset + len(value), body)
            else:
                member = Comment(item[0], offset, Body(item[0]))
            if member:
                attach(self.layers.get(body, ""), member)
            offset += len(value)
        self.depth -= 1
        if body.layers and not all(values):
            arrange(body.layers[0])
        return body

    def _children(self, parent: Annotation, tier: Tier, holder: Holder, chronology: Body, text: str) -> None:
        """Attach an annotation's children on one tier, each at its place in the parent's text."""
        conventions = self.conventions
        group = conventions.group(parent, tier)
        is_plain = not (self.hinted or tier.text_tier)
        values = [child.value for child in group] if is_plain else list(map(conventions.extent, group))
        if tier is parent.tier.text_tier:
            places: list[Place] = [(offset, None) for offset in join(group, values, SPACE)[1]]
        elif self.hinted and any("at" in child.hint for child in group):
            places = follow_hints(text, group, values)
        else:
            places = locate(text, values)
        members: list[Member] = []
        index, key, base = 0, self.layer_keys[tier], holder.start
        while index < len(group):
            first, place = group[index], places[index]
            offset, wrapper = place
            index += 1
            member: Member | None
            if wrapper is None:
                member = self._member(first, chronology, base + offset)
            else:
                start = index - 1
                while index < len(group) and places[index] == place:
                    index += 1
                member = self._wrapper(group[start:index], values[start:index], base + offset)
            if member and self.hinted:
                attach(self.layers.get(holder, first.hint.get("layer", key)), member)
            elif member:
                members.append(member)
        if members:
            attach_all(self.layers.get(holder, key), members)

    def _wrapper(self, group: list[Annotation], values: list[str], position: int) -> Comment:
        """The comment that holds annotations whose values are not in their parent's text."""
        text, offsets = join(group, values, SPACE)
        body = Body(group[0].tier.name, text)
        self.depth += 1
        members = [
            member
            for annotation, offset in zip(group, offsets, strict=True)
            if (member := self._member(annotation, body, offset))
        ]
        if members:
            attach_all(self.layers.get(body, ""), members)
        self.depth -= 1
        return Comment(body.name, position, body)
