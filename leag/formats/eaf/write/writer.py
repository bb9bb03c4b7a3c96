"""Compiles a document to an ELAN file."""

from collections import Counter

from leag.formats.eaf.comment_tiers import follow_from_option
from leag.formats.eaf.header_entries import Entry, from_comment, header_hint
from leag.formats.eaf.hints import FileHints, HeaderHint, TierHint
from leag.formats.eaf.languages import mend_languages
from leag.formats.eaf.names import HEADER_NAME, SCHEMA_LOCATION, defaults
from leag.formats.eaf.read.choose_text import choose_text_tiers
from leag.formats.eaf.read.conventions import Conventions, default_names
from leag.formats.eaf.read.find_parents import AmbiguousIdError, Tree
from leag.formats.eaf.read.header import HeaderReader
from leag.formats.eaf.read.value_tiers import find_value_tiers
from leag.formats.eaf.records import Eaf, Tier
from leag.formats.eaf.write import diff as annotate
from leag.formats.eaf.write import references as wiring
from leag.formats.eaf.write.default_times import KnownTimes
from leag.formats.eaf.write.header import HeaderWriter
from leag.formats.eaf.write.links import LinkWriter
from leag.formats.eaf.write.new_speakers import with_new_speakers
from leag.formats.eaf.write.plan import Planner
from leag.formats.eaf.write.planned import Planned
from leag.formats.eaf.write.schema_vocabularies import add_vocabularies
from leag.formats.eaf.write.serialise import FIRST_WITH_PROPERTIES, serialise
from leag.formats.eaf.write.slots import Slots
from leag.formats.eaf.write.tier_table import TierTable
from leag.formats.eaf.write.unopenable import warn_if_unopenable
from leag.formats.eaf.write.vocabulary_warnings import warn_of_vocabularies
from leag.formats.shared.headers import foreign_headers
from leag.formats.shared.options import Media, Output, WriteOptions
from leag.formats.shared.report import Report
from leag.model.document import Document, header_of
from leag.model.parts import NO_ORIGIN

_NEW_HEADER = Entry(HEADER_NAME, "", (("version", "3.0"),))
_MANY_TIERS = 100


class _RepeatedIdsError(Exception):
    """The ids that an imported file repeats are in the way of references or hints."""


def write(document: Document, options: WriteOptions) -> Output:
    try:
        return _compile(document, options, may_repeat_ids=True)
    except (AmbiguousIdError, _RepeatedIdsError):
        return _compile(document, options, may_repeat_ids=False)


def _compile(document: Document, options: WriteOptions, *, may_repeat_ids: bool) -> Output:
    report = Report(document.origins)
    comment = header_of(document, HEADER_NAME)
    entries, tail = from_comment(comment, report) if comment else ([], "")
    if options.media:
        entries = _with_media(entries or [_NEW_HEADER], options.media)
    known = KnownTimes(document)
    other_headers = foreign_headers(document, HEADER_NAME)
    headers = {comment, *other_headers}
    declared = with_new_speakers(entries or [_NEW_HEADER], document, headers)
    header = HeaderWriter(declared, lambda name: name in known.timed_names, report)
    eaf = header.eaf
    table, links = TierTable(header, report), LinkWriter(header, report)
    planner = Planner(document, table, known, links.is_mark, report)
    planner.plan(headers)
    eaf.tiers = table.finish()
    if options.values_of:
        add_vocabularies(table, options.values_of)
    mend_languages(eaf.root, header.with_language_faults)
    planned = _wire(planner, links, may_repeat_ids=may_repeat_ids)
    warn_if_unopenable(header)
    warn_of_vocabularies(planned, table, report)
    _warn_of_many_tiers(eaf, planned, report)

    # What a reader would warn of was said when the file was imported.
    unheard = Report(document.origins)
    tree = _tree(eaf, planned, unheard)
    hints: FileHints = {}
    eaf.hints = hints
    if joining := [
        link.id for link in header.link_entries if len(link.ends) > 1 and all(map(tree.by_id.get, link.ends))
    ]:
        hints["header_links"] = joining
    keep_ids, chosen_text = header.first.get("ids") == "kept", header.first.get("text-tiers") == "chosen"
    conventions = Conventions(eaf, tree, keep_ids=keep_ids, chosen_text=chosen_text)
    keys = annotate.hint_annotations(planner, planned, conventions)
    links.write_hints(conventions, keys, planner.lines, hints)
    annotate.hint_attributes(planned, conventions)
    tier_hints = _tier_hints(eaf)
    annotation_hints = {one.annotation.id: one.hint for one in planned if one.hint}
    needs_ids = bool(hints or annotation_hints)
    is_implied = chosen_text and follow_from_option(planned, planner.lines, tree.tops, tier_hints)
    needs_hints = bool(hints or other_headers or ((annotation_hints or tier_hints) and not is_implied))
    if annotation_hints:
        hints["annotations"] = annotation_hints
    if tier_hints:
        hints["tiers"] = {tier.id: hint for tier, hint in tier_hints.items()}
    if other_headers:
        hints["other_headers"] = [(keys[other.homes[0]], packed) for other, packed in other_headers.items()]

    def header_differences(*, has_hints: bool) -> HeaderHint:
        made = HeaderReader(conventions, unheard, notes_languages=not has_hints).entries()
        found = header_hint(made, entries, tail)
        if comment and keys[comment.homes[0]]:
            found["layer"] = keys[comment.homes[0]]
        return found

    if header.may_lack_header:
        eaf.root.remove(header.header)
    if not (needs_hints or header_differences(has_hints=False)) and _is_guessed_right(conventions):
        return Output(serialise(header, {}), report.diagnostics)
    if needs_ids and tree.repeated:
        raise _RepeatedIdsError
    _make_room_for_hints(header)
    if differences := header_differences(has_hints=True):
        hints["header"] = differences
    _hint_options(hints, conventions)
    return Output(serialise(header, hints), report.diagnostics)


def _wire(planner: Planner, links: LinkWriter, *, may_repeat_ids: bool) -> list[Planned]:
    """Fill the file's records from the plan. Returns all that is planned, tier by tier."""
    header = planner.table.header
    eaf, taken = header.eaf, header.xml_ids()
    by_tier = wiring.by_tier(planner.root, eaf.parents_first())
    planned = [one for tier in eaf.tiers.values() for one in by_tier[tier]]
    wishes = links.collect(planner.marks, planned)
    wiring.give_ids(planned, wishes, taken, header, may_repeat=may_repeat_ids)
    links.compile(planner.lines, taken)
    slots = Slots(planner.lines)
    for tier, group in by_tier.items():
        tier.annotations = [one.annotation for one in group]
        wiring.wire_references(tier, group, planner.table, planner.report)
        slots.wire(tier, group)
    slots.put_in_order(eaf, taken)
    header.put_in_order()
    return planned


def _warn_of_many_tiers(eaf: Eaf, planned: list[Planned], report: Report) -> None:
    """Tiers that the header declares are the annotator's own choice, however many they are."""
    made = [tier for tier in eaf.tiers.values() if not tier.is_declared]
    if len(eaf.tiers) <= _MANY_TIERS or not made:
        return
    message = f"the ELAN file gets {len(eaf.tiers):,} tiers, which is too many to work with"
    [(name, count)] = Counter(tier.name for tier in made).most_common(1)
    if count > 1:
        message += (
            f". {count:,} are for `{name}`, which needs one for each tier of its fathers and each overlap"
        )
    origin = next((one.origin for one in planned if one.tier and one.tier.name == name), NO_ORIGIN)
    report.warn(origin, "many-tiers", message + ". `--only` or `--without` takes a part")


def _with_media(entries: list[Entry], media: tuple[Media, ...]) -> list[Entry]:
    """The named recordings take the place of those in the header."""
    new = [
        Entry("media", m.url, (("relative-url", m.relative_url),) if m.relative_url else ()) for m in media
    ]
    kept = [entry for entry in entries if entry.kind != "media"]
    early = (HEADER_NAME, "xml-comment", "xml-instruction", "license", "header")
    index = next((index for index, entry in enumerate(kept) if entry.kind not in early), len(kept))
    return kept[:index] + new + kept[index:]


def _tree(eaf: Eaf, planned: list[Planned], report: Report) -> Tree:
    """The tree that a reader finds, once hints have set right the parents that times alone would not give."""
    for tier in eaf.tiers.values():
        tier.faults = set()
    tree = Tree(eaf, report)
    misplaced = [
        p
        for p in planned
        if p.parent and p.annotation.parent is not (p.parent.annotation if p.parent.tier else None)
    ]
    if not misplaced:
        return tree
    if tree.repeated:
        raise _RepeatedIdsError
    for one in misplaced:
        one.hint["under"] = one.parent.annotation.id if one.parent else ""
    for tier in eaf.tiers.values():
        tier.faults = set()
        for annotation in tier.annotations:
            annotation.parent, annotation.groups, annotation.tiles = None, None, False
    return Tree(eaf, report)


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
