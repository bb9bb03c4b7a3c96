"""Reads a source into a document: scans it, has `body` read its tags, and looks for what spans bodies."""

from contextlib import suppress

from leag.base.diagnostics import Diagnostic, Source, has_errors, in_source_order
from leag.base.files import with_lf
from leag.base.origins import TagOrigins
from leag.base.runtime import MAX_DEPTH, bulk_work
from leag.markup.bindings import Elsewhere, Reading, TooDeep
from leag.markup.mistakes.ambiguous_trains import offer_colours
from leag.markup.mistakes.broken_pairs import join_broken_pairs
from leag.markup.mistakes.conflict_markers import unsettled_conflicts
from leag.markup.mistakes.ids import report_id_problems
from leag.markup.mistakes.overlaps import Overlap, report_overlaps
from leag.markup.mistakes.table_consequences import without_consequences
from leag.markup.read.body import BodyReader
from leag.markup.read.plain_tables import NotPlain
from leag.markup.read.shorthands import link_ends
from leag.markup.read.table_origins import TableOrigins
from leag.model.document import Document
from leag.syntax.scanner import scan, unread
from leag.syntax.tags import Kind, Tag, Token


def source_of(text: str, name: str) -> Source:
    """Markup as it is read: without a byte-order mark, and with LF for every line break."""
    return Source(name, with_lf(text.removeprefix("\ufeff")))


def read_document(source: Source) -> tuple[Document, list[Diagnostic]]:
    """The document alone, which is quicker to get than a reading. With errors, its diagnostics too."""
    reading = _read_for_document(source)
    if not has_errors(reading.diagnostics):
        return reading.document, []
    from leag.markup.mistakes.slips.trial import with_slips_explained

    with bulk_work():
        return reading.document, with_slips_explained(reading, reading.diagnostics, _read_again)


def sound_document(source: Source) -> Document | None:
    """None if the source has errors. That saves explaining them, which takes several more readings."""
    reading = _read_for_document(source)
    return None if has_errors(reading.diagnostics) else reading.document


def _read_for_document(source: Source) -> Reading:
    reading = None
    with suppress(NotPlain):
        reading = _read(source, Elsewhere(), is_quick=True)
    if reading and not has_errors(reading.diagnostics):
        return reading
    if reading is None or reading.tables or reading.markup.leaves:
        return read_markup(source)
    return reading


def _read_again(source: Source) -> tuple[Reading, list[Diagnostic]]:
    reading = read_markup(source)
    return reading, reading.diagnostics


def read_markup(source: Source, elsewhere: Elsewhere | None = None) -> Reading:
    """Read what can be read. Whatever is wrong is in the result's diagnostics, and nothing is raised."""
    return _read(source, elsewhere or Elsewhere(), is_quick=False)


def _read(source: Source, elsewhere: Elsewhere, *, is_quick: bool) -> Reading:
    with bulk_work():
        markup, diagnostics = scan(source, is_quick=is_quick)
        if diagnostics and (conflicts := unsettled_conflicts(source)):
            # With both sides in it, whatever else could be said of the source would be about neither.
            return Reading(source, unread(source), Document(), conflicts, Elsewhere())
        reading = Reading(source, markup, Document(), diagnostics, elsewhere, is_quick=is_quick)
        reading.document.origins = TagOrigins(source)
        if "->" in source.text or reading.elsewhere.ids:
            reading.link_ends = link_ends(markup, reading.elsewhere.ids)
        overlaps: list[Overlap] = []
        whole = Token(Tag(Kind.OPENING, ""), 0, 0, "", markup)
        try:
            BodyReader(reading, overlaps, whole, reading.document, 0, frozenset()).read(markup)
        except TooDeep as error:
            reading = Reading(source, unread(source), Document(), [], Elsewhere())
            reading.report(error.token, "too-deep", f"annotations nest more than {MAX_DEPTH} deep here")
            return reading
        if diagnostics:
            join_broken_pairs(reading)
        report_overlaps(reading, overlaps)
        if reading.doubtful_trains:
            offer_colours(reading)
        if reading.has_ids:
            report_id_problems(reading)
        if reading.tables or any(leaves.are_rows for leaves in (markup.leaves or {}).values()):
            reading.document.origins = TableOrigins(source, None if is_quick else reading.tables)
            reading.diagnostics = without_consequences(reading, reading.diagnostics)
        reading.diagnostics = in_source_order(reading.diagnostics)
        return reading
