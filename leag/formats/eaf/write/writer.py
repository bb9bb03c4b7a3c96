"""Compiles a document to an ELAN file."""

from leag.formats.eaf.header_entries import Entry, from_comment
from leag.formats.eaf.languages import mend_languages
from leag.formats.eaf.names import BY_ROLE, HEADER_NAME
from leag.formats.eaf.read.find_parents import AmbiguousIdError
from leag.formats.eaf.write import references
from leag.formats.eaf.write.by_role.rearrange import lay_out
from leag.formats.eaf.write.file_hints import Headers, RepeatedIdsError, file_hints
from leag.formats.eaf.write.header import HeaderWriter
from leag.formats.eaf.write.links import LinkWriter
from leag.formats.eaf.write.many_tiers import warn_of_many_tiers
from leag.formats.eaf.write.new_speakers import with_new_speakers
from leag.formats.eaf.write.plan.default_times import KnownTimes
from leag.formats.eaf.write.plan.layout import Layout
from leag.formats.eaf.write.plan.planned import Planned
from leag.formats.eaf.write.plan.planner import Planner
from leag.formats.eaf.write.plan.tier_table import TierTable
from leag.formats.eaf.write.schema_vocabularies import add_vocabularies
from leag.formats.eaf.write.serialise import serialise
from leag.formats.eaf.write.slots import SlotAssigner
from leag.formats.eaf.write.unopenable import warn_if_unopenable
from leag.formats.eaf.write.vocabulary_warnings import warn_of_vocabularies
from leag.formats.shared.headers import foreign_headers
from leag.formats.shared.options import Media, Output, WriteOptions
from leag.formats.shared.report import Report
from leag.model.document import Document, header_of

_NEW_HEADER = Entry(HEADER_NAME, "", (("version", "3.0"),))
_NEW_HEADER_BY_ROLE = Entry(HEADER_NAME, "", (*_NEW_HEADER.pairs, BY_ROLE))


def write(document: Document, options: WriteOptions) -> Output:
    layout = lay_out(document, options.namings)
    try:
        return _compile(layout, options, may_repeat_ids=True)
    except (AmbiguousIdError, RepeatedIdsError):
        # An imported file repeats ids, and now something has to tell those annotations apart.
        return _compile(layout, options, may_repeat_ids=False)


def _compile(layout: Layout, options: WriteOptions, *, may_repeat_ids: bool) -> Output:
    document = layout.document
    report = Report(document.origins)
    headers = _headers(layout, options, report)
    header_comments = {headers.comment, *headers.of_other_formats}
    known = KnownTimes(document)
    declared = with_new_speakers(headers.entries or [_NEW_HEADER], document, header_comments)
    if headers.comment is None and not options.media:
        declared = _with_media(declared, layout.recordings)
    header = HeaderWriter(declared, lambda name: name in known.timed_names, report)
    eaf = header.eaf

    table, links = TierTable(header, report), LinkWriter(header, report)
    planner = Planner(layout, table, known, links.is_mark, report)
    planner.plan(header_comments)
    eaf.tiers = table.finish()
    if options.values_of:
        add_vocabularies(table, options.values_of)
    mend_languages(eaf.root, header.with_language_faults)
    planned = _fill_records(planner, links, may_repeat_ids=may_repeat_ids)

    warn_if_unopenable(header)
    warn_of_vocabularies(planned, table, report)
    warn_of_many_tiers(eaf, planned, report)
    hints = file_hints(planner, planned, links, headers)
    return Output(serialise(header, hints), report.diagnostics)


def _headers(layout: Layout, options: WriteOptions, report: Report) -> Headers:
    """The header as the document and the options state it. It has no entries if neither says anything."""
    document = layout.document
    comment = header_of(document, HEADER_NAME)
    entries, tail = from_comment(comment, report) if comment else ([], "")
    if options.media:
        new_header = _NEW_HEADER_BY_ROLE if layout.is_by_role else _NEW_HEADER
        entries = _with_media(entries or [new_header], options.media)
    return Headers(comment, entries, tail, foreign_headers(document, HEADER_NAME))


def _fill_records(planner: Planner, links: LinkWriter, *, may_repeat_ids: bool) -> list[Planned]:
    """Fill the file's records from the plan. Returns all that is planned, tier by tier."""
    header = planner.table.header
    eaf, taken = header.eaf, header.xml_ids()
    by_tier = references.by_tier(planner.root, eaf.parents_first())
    planned = [one for tier in eaf.tiers.values() for one in by_tier[tier]]
    preferred = links.collect(planner.marks, planned)
    references.give_ids(planned, preferred, taken, header, may_repeat=may_repeat_ids)
    links.compile(planner.lines, taken)
    slots = SlotAssigner(planner.lines)
    for tier, group in by_tier.items():
        tier.annotations = [one.annotation for one in group]
        references.set_references(tier, group, planner.table, planner.report)
        slots.assign(tier, group)
    slots.put_in_order(eaf, taken)
    header.put_in_order()
    return planned


def _with_media(entries: list[Entry], media: tuple[Media, ...]) -> list[Entry]:
    """The named recordings take the place of those in the header."""
    new = [
        Entry("media", m.url, (("relative-url", m.relative_url),) if m.relative_url else ()) for m in media
    ]
    kept = [entry for entry in entries if entry.kind != "media"]
    early = (HEADER_NAME, "xml-comment", "xml-instruction", "license", "header")
    index = next((index for index, entry in enumerate(kept) if entry.kind not in early), len(kept))
    return kept[:index] + new + kept[index:]
