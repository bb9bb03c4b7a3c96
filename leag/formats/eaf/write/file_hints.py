"""Decides whether a compiled file needs hints, and gathers those of its tiers, annotations and header.

    [s#syn}Nets dry.{s#syn]

    <PROPERTY NAME="leag">{"version":1,…,"tiers":{"s#syn":{"name":"s","layer":"syn"}},…}</PROPERTY>

It runs the reader's stages on the records that the writer has filled, and compares the outcome with the plan.
"""

from dataclasses import dataclass

from leag.formats.eaf.header_entries import Entry, header_hint
from leag.formats.eaf.hints import FileHints, HeaderHint, TierHint
from leag.formats.eaf.names import HEADER_NAME, SCHEMA_LOCATION, defaults
from leag.formats.eaf.read.choose_text import choose_text_tiers
from leag.formats.eaf.read.conventions import Conventions, default_names
from leag.formats.eaf.read.find_parents import AnnotationTree
from leag.formats.eaf.read.header import HeaderReader
from leag.formats.eaf.read.value_tiers import find_value_tiers
from leag.formats.eaf.records import Eaf, Tier
from leag.formats.eaf.write import diff
from leag.formats.eaf.write.by_role.hints import hint_layout
from leag.formats.eaf.write.comment_tiers import follow_from_option
from leag.formats.eaf.write.header import HeaderWriter
from leag.formats.eaf.write.links import LinkWriter
from leag.formats.eaf.write.plan.planned import Planned
from leag.formats.eaf.write.plan.planner import Planner
from leag.formats.eaf.write.serialise import FIRST_WITH_PROPERTIES
from leag.formats.shared.headers import Packed
from leag.formats.shared.report import Report
from leag.model.parts import Comment, Layer


class RepeatedIdsError(Exception):
    """The ids that an imported file repeats are in the way of references or hints."""


@dataclass(frozen=True, slots=True)
class Headers:
    """The headers that the document has, and so must have again when the file is read."""

    comment: Comment | None
    entries: list[Entry]
    tail: str
    """The text of the comment after its last entry."""
    of_other_formats: dict[Comment, Packed]


def file_hints(planner: Planner, planned: list[Planned], links: LinkWriter, headers: Headers) -> FileHints:
    """The hints for a file whose records are filled. There are none if a reader needs none."""
    header = planner.table.header
    # What a reader would warn of was said when the file was imported.
    unheard = Report(planner.report.origins)
    hints: FileHints = {}
    conventions = _as_read(header, planned, hints, unheard)
    keys = diff.hint_annotations(planner, planned, conventions)
    links.write_hints(conventions, keys, planner, hints)
    diff.hint_attributes(planned, conventions)
    if planner.layout.is_by_role:
        hints["by_role"] = True
        hint_layout(planner.layout, planned)
    names_ids = bool(hints) or any(one.hint for one in planned)
    are_needed = _gather(hints, planner, planned, conventions)
    if headers.of_other_formats:
        others = headers.of_other_formats.items()
        hints["other_headers"] = [(keys[other.homes[0]], packed) for other, packed in others]
        are_needed = True
    if header.may_lack_header:
        header.eaf.root.remove(header.header)
    if not are_needed:
        entries = HeaderReader(conventions, unheard, notes_languages=True).entries()
        if not _header_differences(entries, headers, keys) and _is_guessed_right(conventions):
            return {}
    if names_ids and conventions.tree.repeated:
        raise RepeatedIdsError
    _make_room_for_hints(header)
    entries = HeaderReader(conventions, unheard, notes_languages=False).entries()
    if differences := _header_differences(entries, headers, keys):
        hints["header"] = differences
    _hint_options(hints, conventions)
    return hints


def _as_read(header: HeaderWriter, planned: list[Planned], hints: FileHints, report: Report) -> Conventions:
    """What a reader makes of the records. It sees the `hints` as they are added."""
    eaf = header.eaf
    tree = _tree(eaf, planned, report)
    eaf.hints = hints
    # A reader would take these entries of the header for links in the text.
    joining = [
        link for link in header.link_entries if len(link.ends) > 1 and all(map(tree.by_id.get, link.ends))
    ]
    if joining:
        hints["header_links"] = [link.id for link in joining]
    keep_ids, chosen_text = header.first.get("ids") == "kept", header.first.get("text-tiers") == "chosen"
    return Conventions(eaf, tree, keep_ids=keep_ids, chosen_text=chosen_text)


def _gather(hints: FileHints, planner: Planner, planned: list[Planned], conventions: Conventions) -> bool:
    """Add the hints of annotations and tiers. Returns whether a reader needs any of the hints so far."""
    are_needed = bool(hints)
    of_tiers = _tier_hints(conventions.eaf)
    of_annotations = {one.annotation.id: one.hint for one in planned if one.hint}
    if of_annotations:
        hints["annotations"] = of_annotations
    if of_tiers:
        hints["tiers"] = {tier.id: hint for tier, hint in of_tiers.items()}
    if conventions.chosen_text and follow_from_option(
        planned, planner.lines, conventions.tree.tops, of_tiers
    ):
        return are_needed
    return bool(hints)


def _header_differences(as_read: list[Entry], headers: Headers, keys: dict[Layer, str]) -> HeaderHint:
    hint = header_hint(as_read, headers.entries, headers.tail)
    if headers.comment and (layer := keys[headers.comment.homes[0]]):
        hint["layer"] = layer
    return hint


def _tree(eaf: Eaf, planned: list[Planned], report: Report) -> AnnotationTree:
    """The tree that a reader finds, once hints have set right the parents that times alone would not give."""
    for tier in eaf.tiers.values():
        tier.faults = set()
    tree = AnnotationTree(eaf, report)
    misplaced = [
        p
        for p in planned
        if p.parent and p.annotation.parent is not (p.parent.annotation if p.parent.tier else None)
    ]
    if not misplaced:
        return tree
    if tree.repeated:
        raise RepeatedIdsError
    for one in misplaced:
        one.hint["under"] = one.parent.annotation.id if one.parent else ""
    for tier in eaf.tiers.values():
        tier.faults = set()
        for annotation in tier.annotations:
            annotation.parent, annotation.groups, annotation.tiles = None, None, False
    return AnnotationTree(eaf, report)


def _tier_hints(eaf: Eaf) -> dict[Tier, TierHint]:
    hints: dict[Tier, TierHint] = {}
    for tier, name in default_names(list(eaf.tiers.values())).items():
        hint: TierHint = {}
        if tier.name != name:
            hint["name"] = tier.name
        if tier.form:
            hint["form"] = tier.form
        if tier.layer is not None and (tier.layer or tier.parent):
            hint["layer"] = tier.layer
        if tier.holds_labels:
            hint["labels"] = True
        if tier.speaker_attribute:
            hint["speaker"] = tier.speaker_attribute
        if hint:
            hints[tier] = hint
    return hints


def _is_guessed_right(conventions: Conventions) -> bool:
    """Whether a reader with no hints would find the same tiers of text and of attributes."""
    eaf = conventions.eaf
    text_tiers = {tier: tier.text_tier for tier in eaf.tiers.values() if tier.text_tier}
    if not conventions.chosen_text and choose_text_tiers(eaf, {}) != text_tiers:
        return False
    return find_value_tiers(eaf) == {tier for tier in eaf.tiers.values() if tier.holds_values}


def _hint_options(hints: FileHints, conventions: Conventions) -> None:
    """A file with hints is read as it was written, whatever options it was first imported with."""
    tiers = hints.setdefault("tiers", {})
    for tier in conventions.eaf.tiers.values():
        if tier.text_tier:
            tiers.setdefault(tier.id, {})["text"] = tier.text_tier.id
        if tier.holds_values:
            tiers.setdefault(tier.id, {})["values"] = True
    if conventions.keep_ids:
        hints["keep_ids"] = True
    if conventions.chosen_text:
        hints["chosen_text"] = True


def _make_room_for_hints(header: HeaderWriter) -> None:
    """Hints are a property of the HEADER, and the oldest versions of EAF have no properties."""
    root = header.eaf.root
    if header.header.getparent() is None:
        root.append(header.header)
        header.put_in_order()
    if header.eaf.version < FIRST_WITH_PROPERTIES:
        version = ".".join(map(str, FIRST_WITH_PROPERTIES))
        usual = defaults(HEADER_NAME, "", {"VERSION": version})
        root.attrib.update({"VERSION": version, "FORMAT": version, SCHEMA_LOCATION: usual[SCHEMA_LOCATION]})
