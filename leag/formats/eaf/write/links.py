"""Compiles links to REF_LINKs, and notes in hints where they and their voids stand."""

from collections import Counter
from dataclasses import dataclass
from itertools import count

from lxml import etree

from leag.base.names import nfc
from leag.formats.eaf.header_rules import dangling
from leag.formats.eaf.hints import FileHints, Mark
from leag.formats.eaf.names import LINK
from leag.formats.eaf.read.conventions import Conventions, link_set_names
from leag.formats.eaf.records import RefLink
from leag.formats.eaf.write.header import HeaderWriter
from leag.formats.eaf.write.planned import Planned, PlannedMark, line_at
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
        """Returns the annotations that should take their void's ID as their id."""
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
        made_sets: dict[str, str] = {}
        named = self.header.link_ends(dangling=False)
        groups: dict[tuple[str, str, Planned], RefLink] = {}
        taken_by_links = {
            dict(link.insert.body.pairs).get(key) for link in self.links for key in ("id", "group")
        }
        free = (
            name
            for number in count(1)
            if (name := f"link{number}") not in taken and name not in taken_by_links
        )
        for link in sorted(self.links, key=_number_in_group):
            insert, place = link.insert, link.place
            void = self.voids.get(insert.target)
            source = self._annotation_of(place, lines)
            target = self._annotation_of(void, lines) if void else None
            if not (source and target and self.has_ref_links):
                why = (
                    "it has no annotation to join"
                    if self.has_ref_links
                    else "EAF has links only from version 3.0"
                )
                message = f"the link `{insert.name}` is kept, but ELAN does not show it, since {why}"
                self.report.warn(insert.origin, "hidden-text", message)
                continue
            self.header.require_legal(insert.name, insert.origin)
            set_id = self.declared_sets.get(insert.name) or made_sets.get(insert.name)
            if set_id is None:
                set_id = made_sets[insert.name] = next(free).replace("link", "links")
                etree.SubElement(self.eaf.root, "REF_LINK_SET", LINK_SET_NAME=insert.name, LINK_SET_ID=set_id)
            stated = dict(insert.body.pairs) if isinstance(place, PlannedMark) else {}
            text = insert.body.text if isinstance(place, PlannedMark) else ""
            group = (set_id, stated["group"], source) if "group" in stated else None
            if group in groups and group and not text:
                link.ref, link.index = groups[group], len(groups[group].ends)
                link.ref.ends.append(target.annotation.id)
                continue
            link_id = stated.get("group" if group else "id", "")
            if link_id in taken or not (link_id in named or is_xml_id(link_id)):
                link_id = next(free)
            taken.add(link_id)
            extras = self._extras(stated, is_group=bool(group))
            # An imported link states at least its id, so one that states nothing was written in LeAG.
            if not stated:
                extras = (("REF_LINK_NAME", insert.name), ("DIRECTIONALITY", "unidirectional"))
            link.ref = RefLink(
                set_id, link_id, bool(group), [source.annotation.id, target.annotation.id], extras, text
            )
            self.eaf.links.append(link.ref)
            if group:
                groups.setdefault(group, link.ref)
        for ref, entry in self.header.link_entries.items():
            if lost := [end for end in ref.ends if end not in taken]:
                raise self.header.refusal(
                    entry, f"this link names `{lost[0]}`, but no annotation or link has that id"
                )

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
        owner = place.owner if isinstance(place, PlannedMark) else place.parent
        if owner and owner.tier:
            return owner
        return (
            place if isinstance(place, Planned) else line_at(lines, place.offset) or next(iter(lines), None)
        )

    def write_hints(
        self, conventions: Conventions, keys: dict[Layer, str], lines: list[Planned], hints: FileHints
    ) -> None:
        natives = {(native.link, native.index): native for native in conventions.native_links}
        first_voids: dict[Planned, PlannedMark] = {}
        for other in self.voids.values():
            first_voids.setdefault(other.owner, other)
        void_counts = Counter(other.owner for other in self.voids.values())
        implied: set[str | None] = set()

        def add(place: PlannedMark, mark: Mark) -> None:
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
            (place.owner.hint if place.owner.tier else hints).setdefault("marks", []).append(mark)

        for link in self.links:
            insert, place = link.insert, link.place
            native = natives.get((link.ref, link.index)) if link.ref else None
            mark: Mark = {"name": insert.name, "to": insert.target}
            if native:
                mark["ref"] = native.key
            if isinstance(place, Planned):
                place.hint["link"] = mark
                continue
            void = self.voids.get(insert.target)
            is_as_read = (
                native
                and native.name == insert.name
                and ordered_pairs(native.pairs) == ordered_pairs(insert.body.pairs)
            )
            is_plain = is_as_read and _is_usual(place) and insert.start_id is None
            if native and is_plain and void and void.owner.tier and first_voids[void.owner] is void:
                conventions.linked |= {native.source, native.target}
                if (
                    _is_usual(void)
                    and void_counts[void.owner] == 1
                    and nfc(void.owner.annotation.id) == insert.target
                ):
                    implied.add(insert.target if any(map(str.isdigit, insert.target)) else None)
                continue
            if native:
                mark["was"] = digest(native.pairs)
                if insert.body.pairs:
                    mark["pairs"] = list(insert.body.pairs)
            add(place, mark)
        for name, other in self.voids.items():
            if name not in implied:
                add(other, {})


def _is_usual(mark: PlannedMark) -> bool:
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
