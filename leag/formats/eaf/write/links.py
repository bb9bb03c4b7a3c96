"""Compiles links to REF_LINKs, and notes in hints where they and their voids stand.

A link `coref` that starts in the annotation a2, and ends at a void in a1, becomes:

    <REF_LINK_SET LINK_SET_NAME="coref" LINK_SET_ID="links1">
        <CROSS_REF_LINK REF_LINK_ID="link2" REF1="a2" REF2="a1" REF_LINK_NAME="coref" …/>
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from lxml import etree

from leag.base.names import nfc
from leag.formats.eaf.header_rules import dangling
from leag.formats.eaf.hints import FileHints, Mark
from leag.formats.eaf.names import LINK
from leag.formats.eaf.read.conventions import Conventions, NativeLink, link_set_names
from leag.formats.eaf.records import RefLink
from leag.formats.eaf.write.header import HeaderWriter
from leag.formats.eaf.write.plan.planned import Planned, PlannedMark, line_at
from leag.formats.eaf.write.plan.planner import Planner
from leag.formats.shared.report import Report
from leag.formats.shared.stored import digest
from leag.formats.shared.xml import illegal_character, is_xml_id
from leag.model.pairs import ordered_pairs
from leag.model.parts import Layer, LinkInsert, Member, Void

_DIRECTIONS = ("undirected", "unidirectional", "bidirectional")


def _first_layer(planned: Planned) -> Layer | None:
    """The layer in which a reader puts a void or a link that has no hint."""
    groups = sorted(planned.groups.items(), key=lambda item: item[0].rank)
    layers = (
        one.layer for _, group in groups for one in group if not one.is_attribute and one.form != "bare"
    )
    only = planned.holder.layers[0] if planned.holder and len(planned.holder.layers) == 1 else None
    return next(layers, only)


@dataclass(slots=True)
class _Compiled:
    """`place` is the link as a mark, or the annotation that holds its body."""

    insert: LinkInsert
    place: PlannedMark | Planned
    ref: RefLink | None = None
    index: int = 1


class LinkWriter:
    def __init__(self, header: HeaderWriter, report: Report) -> None:
        self.header = header
        self.eaf = header.eaf
        self.report = report
        self.declared_sets = {name: set_id for set_id, name in link_set_names(self.eaf).items()}
        self.has_ref_links = self.eaf.version >= (3, 0) or bool(self.declared_sets)
        self.links: list[_Compiled] = []
        self.voids: dict[str | None, PlannedMark] = {}
        self._named_in_header = header.link_ends(dangling=False)
        self._made_sets: dict[str, str] = {}
        self._groups: dict[tuple[str, str, Planned], RefLink] = {}

    def is_mark(self, member: Member) -> bool:
        """Whether a member needs no annotation: it is a void, or a link whose body a REF_LINK can hold."""
        if not isinstance(member, LinkInsert):
            return isinstance(member, Void)
        body = member.body
        if body.is_empty():
            return True
        if member.name not in self.declared_sets or body.layers or body.attribute_body:
            return False
        keys = [key for key, _ in body.pairs]
        is_known = all(key in ("id", "group", "n") or LINK.to_xml(key) for key in keys)
        return (
            is_known
            and len(set(keys)) == len(keys)
            and not illegal_character(f"{body.text}{dict(body.pairs).values()}")
        )

    def collect(self, marks: list[PlannedMark], planned: list[Planned]) -> dict[Planned, str]:
        """Find the links and voids. Returns, for each annotation that a link ends in, its void's ID.

        If the annotation gets that as its id, the void needs no hint.
        """
        self.voids = {mark.insert.start_id: mark for mark in marks if isinstance(mark.insert, Void)}
        self.links = [_Compiled(mark.insert, mark) for mark in marks if isinstance(mark.insert, LinkInsert)]
        self.links += [_Compiled(one.member, one) for one in planned if isinstance(one.member, LinkInsert)]
        targets = (link.insert.target for link in self.links if link.insert.name in self.declared_sets)
        return {
            self.voids[name].owner: name
            for name in targets
            if name in self.voids and self.voids[name].owner.tier
        }

    def compile(self, lines: list[Planned], taken: set[str]) -> None:
        """Add the REF_LINKs to the file. `taken` holds the XML ids that are in use, and gains theirs."""
        stated_ids = {dict(link.insert.body.pairs).get(key) for link in self.links for key in ("id", "group")}
        numbered = (f"link{number}" for number in count(1))
        free_ids = (name for name in numbered if name not in taken and name not in stated_ids)
        for link in sorted(self.links, key=_number_in_group):
            void = self.voids.get(link.insert.target)
            source = self._annotation_of(link.place, lines)
            target = self._annotation_of(void, lines) if void else None
            if source and target and self.has_ref_links:
                self._add_ref_link(link, source, target, taken, free_ids)
            else:
                self._warn_of_hidden(link.insert)
        for ref, entry in self.header.link_entries.items():
            if lost := [end for end in ref.ends if end not in taken]:
                message = f"this link names `{lost[0]}`, but no annotation or link has that id"
                raise self.header.refusal(entry, message)

    def _warn_of_hidden(self, insert: LinkInsert) -> None:
        why = "it has no annotation to join" if self.has_ref_links else "EAF has links only from version 3.0"
        message = f"the link `{insert.name}` is kept, but ELAN does not show it, since {why}"
        self.report.warn(insert.origin, "hidden-text", message)

    def _set_id(self, insert: LinkInsert, free_ids: Iterator[str]) -> str:
        """The id of the REF_LINK_SET for a link's name. One is made if the header has none."""
        self.header.require_legal(insert.name, insert.origin)
        set_id = self.declared_sets.get(insert.name) or self._made_sets.get(insert.name)
        if set_id is None:
            set_id = self._made_sets[insert.name] = next(free_ids).replace("link", "links")
            etree.SubElement(self.eaf.root, "REF_LINK_SET", LINK_SET_NAME=insert.name, LINK_SET_ID=set_id)
        return set_id

    def _add_ref_link(
        self, link: _Compiled, source: Planned, target: Planned, taken: set[str], free_ids: Iterator[str]
    ) -> None:
        """Links from one annotation that state the same `group` share a GROUP_REF_LINK."""
        insert = link.insert
        set_id = self._set_id(insert, free_ids)
        stated, text = {}, ""
        if isinstance(link.place, PlannedMark):
            stated, text = dict(insert.body.pairs), insert.body.text
        is_group = "group" in stated
        group = (set_id, stated.get("group", ""), source)
        if is_group and group in self._groups and not text:
            link.ref = self._groups[group]
            link.index = len(link.ref.ends)
            link.ref.ends.append(target.annotation.id)
            return
        link_id = stated.get("group" if is_group else "id", "")
        if link_id in taken or not (link_id in self._named_in_header or is_xml_id(link_id)):
            link_id = next(free_ids)
        taken.add(link_id)
        extras = self._extras(stated, is_group=is_group)
        # An imported link states at least its id, so one that states nothing was written in LeAG.
        if not stated:
            extras = (("REF_LINK_NAME", insert.name), ("DIRECTIONALITY", "unidirectional"))
        ends = [source.annotation.id, target.annotation.id]
        link.ref = RefLink(set_id, link_id, is_group, ends, extras, text)
        self.eaf.links.append(link.ref)
        if is_group:
            self._groups.setdefault(group, link.ref)

    def _extras(self, stated: dict[str, str], *, is_group: bool) -> tuple[tuple[str, str], ...]:
        """The attributes that a valid REF_LINK can take. A hint keeps the others."""
        extras = ((name, value) for key, value in stated.items() if (name := LINK.to_xml(key)))
        return tuple(
            (name, value)
            for name, value in extras
            if not dangling(LINK, ((name, value),), self.header.declared)
            if name != "DIRECTIONALITY" or (value in _DIRECTIONS and not is_group)
        )

    @staticmethod
    def _annotation_of(place: PlannedMark | Planned, lines: list[Planned]) -> Planned | None:
        """The annotation at which a REF_LINK ends. For what the document holds, it is a line nearby."""
        owner = place.owner if isinstance(place, PlannedMark) else place.parent
        if owner and owner.tier:
            return owner
        return (
            place if isinstance(place, Planned) else line_at(lines, place.offset) or next(iter(lines), None)
        )

    def write_hints(
        self, conventions: Conventions, keys: dict[Layer, str], planner: Planner, hints: FileHints
    ) -> None:
        """Give a hint to each link and void that a reader would not make of the REF_LINKs by itself."""
        lines, bookkeeping = planner.lines, planner.layout.link_bookkeeping
        natives = {(native.link, native.index): native for native in conventions.native_links}
        voids_in: dict[Planned, list[PlannedMark]] = {}
        for mark in self.voids.values():
            voids_in.setdefault(mark.owner, []).append(mark)
        implied: set[PlannedMark] = set()
        for link in self.links:
            insert, place = link.insert, link.place
            native = natives.get((link.ref, link.index)) if link.ref else None
            void = self.voids.get(insert.target)
            if isinstance(place, Planned):
                place.hint["link"] = _link_hint(insert, native)
            elif insert in bookkeeping:
                hint = _link_hint(insert, native) | _pairs_hint(insert, native)
                _hint_mark(place, hint | {"bookkeeping": list(bookkeeping[insert])}, keys, lines, hints)
            # A reader ends a link that has no hint at the first void of the target annotation.
            elif native and void and _is_as_read(place, native, void) and voids_in[void.owner][0] is void:
                conventions.linked |= {native.source, native.target}
                if len(voids_in[void.owner]) == 1 and _is_made_by_reader(void):
                    implied.add(void)
            else:
                _hint_mark(
                    place, _link_hint(insert, native) | _pairs_hint(insert, native), keys, lines, hints
                )
        for void in self.voids.values():
            if void not in implied:
                _hint_mark(void, {}, keys, lines, hints)


def _link_hint(insert: LinkInsert, native: NativeLink | None) -> Mark:
    mark: Mark = {"name": insert.name, "to": insert.target}
    if native:
        mark["ref"] = native.key
    return mark


def _pairs_hint(insert: LinkInsert, native: NativeLink | None) -> Mark:
    """The link's own attributes, which hold for as long as nobody changes those of its REF_LINK."""
    mark: Mark = {}
    if native:
        mark["was"] = digest(native.pairs)
        if insert.body.pairs:
            mark["pairs"] = list(insert.body.pairs)
    return mark


def _hint_mark(
    place: PlannedMark, mark: Mark, keys: dict[Layer, str], lines: list[Planned], hints: FileHints
) -> None:
    """Complete a mark with its place, and store it with its annotation, or else with the file's `hints`."""
    line = None if place.owner.tier else line_at(lines, place.offset)
    if line:
        mark["over"] = line.annotation.id
    if offset := place.offset - (line.offset if line else 0):
        mark["at"] = offset
    if place.layer is None:
        mark["attribute"] = True
    elif keys[place.layer]:
        mark["layer"] = keys[place.layer]
    if place.insert.start_id is not None:
        mark["id"] = place.insert.start_id
    owner = place.owner.hint if place.owner.tier else hints
    owner.setdefault("marks", []).append(mark)


def _is_as_read(link: PlannedMark, native: NativeLink, void: PlannedMark) -> bool:
    """Whether a reader gives a REF_LINK with no hint this link's name, attributes and place."""
    insert = link.insert
    assert isinstance(insert, LinkInsert)
    if native.name != insert.name or ordered_pairs(native.pairs) != ordered_pairs(insert.body.pairs):
        return False
    return _is_usual(link) and insert.start_id is None and void.owner.tier is not None


def _is_made_by_reader(void: PlannedMark) -> bool:
    """Whether this is the void that a reader makes for a link to an annotation: see `default_void_id`."""
    annotation_id = nfc(void.owner.annotation.id)
    return _is_usual(void) and void.insert.start_id == annotation_id and any(map(str.isdigit, annotation_id))


def _is_usual(mark: PlannedMark) -> bool:
    """Whether a mark stands where a reader puts one: at the start of an annotation, in its first layer."""
    owner = mark.owner
    return (
        owner.tier is not None
        and mark.offset == 0
        and mark.layer is not None
        and mark.layer is _first_layer(owner)
    )


def _number_in_group(link: _Compiled) -> int:
    number = dict(link.insert.body.pairs).get("n", "")
    return int(number) if number.isascii() and number.isdigit() and len(number) < 10 else 0
