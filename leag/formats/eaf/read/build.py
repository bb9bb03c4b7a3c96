"""Builds the document that the annotations of an ELAN file stand for."""

from typing import cast

from leag.base.runtime import MAX_DEPTH
from leag.formats.eaf.hints import NO_WIDTH
from leag.formats.eaf.read.conventions import Conventions
from leag.formats.eaf.read.layers import Layers
from leag.formats.eaf.read.links import LinkReader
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
from leag.model.edit import (
    attach,
)
from leag.model.order import arrange, arrange_all
from leag.model.parts import Body, Comment, Element, Holder, Layer, Member, Pairs, Quote

_NEAR = 200
"""How far an edit may have moved an annotation that lies over the text of other tiers."""


class Assembler:
    def __init__(self, conventions: Conventions, report: Report) -> None:
        self.conventions = conventions
        self.report = report
        self.hinted = conventions.hinted
        self.layers = Layers()
        self.links = LinkReader(conventions, self.layers, report)
        self.remainders: list[tuple[Holder, Body]] = []
        self.layer_keys = {tier: tier.default_layer for tier in conventions.eaf.tiers.values()}
        self.depth = 0

    def document(self, headers: list[tuple[str, Comment]]) -> Document:
        """Each header comes with the key of its layer."""
        conventions = self.conventions
        tops = conventions.tree.tops
        lines = in_hinted_order([a for a in tops if "over" not in a.hint]) if self.hinted else tops
        text, offsets = join(lines, [conventions.extent(line) for line in lines], LINE_BREAK)
        places = dict(zip(lines, offsets, strict=True))
        line_starts = {"": 0} | {line.id: offset for line, offset in places.items()} if self.hinted else {}
        for annotation in tops if self.hinted else ():
            if "over" in annotation.hint:
                text, places[annotation] = self._overlay(annotation, text, line_starts)
        document = Document(text)
        for key, header in headers:
            attach(self.layers.get(document, key), header)
        for annotation, offset in places.items():
            if member := self._member(annotation, document, offset):
                default = "" if annotation.tier.parent else self.layer_keys[annotation.tier]
                attach(self.layers.get(document, annotation.hint.get("layer", default)), member)
        self.links.add_all(document, line_starts)
        if self.hinted or conventions.native_links:
            self.layers.settle()
        elif lines and document.layers and not conventions.extent(lines[0]):
            arrange(document.layers[0])
        for holder, remainder in self.remainders:
            holder.attribute_body = concatenate([holder.attribute_body or Body(holder.name), remainder])
        if self.hinted or conventions.native_links:
            arrange_all(document)
        self.links.mend(document)
        return document

    def _overlay(self, annotation: Annotation, text: str, line_starts: dict[str, int]) -> tuple[str, int]:
        """Find an annotation that lies over other tiers' text. If it is not there now, it gets a line."""
        value, anchor = self.conventions.extent(annotation), line_starts.get(annotation.hint["over"])
        expected = (anchor or 0) + annotation.hint.get("at", 0)
        offset = find_near(text, value, expected)
        if offset is not None and (anchor is None or abs(offset - expected) <= _NEAR or not value):
            return text, offset
        return text + LINE_BREAK + value, len(text) + 1

    def _member(self, annotation: Annotation, chronology: Body, offset: int) -> Member | None:
        conventions, name = self.conventions, annotation.tier.name
        text = conventions.text(annotation) if annotation.tier.text_tier else annotation.value
        form = conventions.form(annotation) if self.hinted else None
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
        conventions = self.conventions
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.report.refusal(
                annotation.line, "too-deep", f"annotations nest more than {MAX_DEPTH} deep here"
            )
        groups = annotation.groups or {}
        dividing = [tier for tier, group in groups.items() if not conventions.are_attributes(group)]
        if len(dividing) < len(groups) or annotation.hint:
            self._attributes(annotation, holder)
        else:
            holder.pairs = conventions.default_own_pairs(annotation)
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
        layer: Layer | None = None
        index, key = 0, self.layer_keys[tier]
        while index < len(group):
            first, place = group[index], places[index]
            offset, wrapper = place
            offset, index = holder.start + offset, index + 1
            member: Member | None
            if wrapper is None:
                member = self._member(first, chronology, offset)
            else:
                start = index - 1
                while index < len(group) and places[index] == place:
                    index += 1
                member = self._wrapper(group[start:index], values[start:index], offset)
            if member:
                if layer is None or self.hinted:
                    layer = self.layers.get(holder, first.hint.get("layer", key))
                attach(layer, member)

    def _wrapper(self, group: list[Annotation], values: list[str], position: int) -> Comment:
        """The comment that holds annotations whose values are not in their parent's text."""
        text, offsets = join(group, values, SPACE)
        body = Body(group[0].tier.name, text)
        self.depth += 1
        for annotation, offset in zip(group, offsets, strict=True):
            if member := self._member(annotation, body, offset):
                attach(body.layers[0] if body.layers else self.layers.get(body, ""), member)
        self.depth -= 1
        return Comment(body.name, position, body)
