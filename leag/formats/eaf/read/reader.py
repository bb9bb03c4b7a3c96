"""Reads an ELAN file as a document."""

from functools import cache, partial

from leag.base.diagnostics import Diagnostic
from leag.base.names import nfc
from leag.base.origins import LineOrigins
from leag.formats.eaf.first_release import may_be_from_first_release
from leag.formats.eaf.header_entries import Entry, follow_hint, to_comment
from leag.formats.eaf.options import KEEP_IDS, TEXT_TIER
from leag.formats.eaf.read.build import DocumentBuilder
from leag.formats.eaf.read.choose_text import choose_text_tiers, named_tiers, tops_with_text
from leag.formats.eaf.read.close_calls import warn_of_close_calls
from leag.formats.eaf.read.comment_tiers import make_comments
from leag.formats.eaf.read.conventions import Conventions, default_names
from leag.formats.eaf.read.find_parents import AmbiguousIdError, AnnotationTree
from leag.formats.eaf.read.header import HeaderReader
from leag.formats.eaf.read.parse import hint_reader, parse_eaf
from leag.formats.eaf.read.rows import read_rows
from leag.formats.eaf.read.timeline import estimate_unaligned
from leag.formats.eaf.read.value_tiers import find_value_tiers
from leag.formats.eaf.records import SUBDIVISION, Eaf, Tier
from leag.formats.shared.headers import unpack_header
from leag.formats.shared.options import ReadOptions
from leag.formats.shared.report import Report
from leag.formats.shared.xml import add_as_utf8, parse_xml
from leag.model.document import Document
from leag.model.parts import Comment


def _analyse(
    data: bytes, name: str, options: ReadOptions, origins: LineOrigins
) -> tuple[Conventions, Report]:
    """Parse a file, and decide how its tiers stand in LeAG."""
    report = Report(origins)
    utf8, _ = add_as_utf8(data, name, options.encoding, origins)
    root, rows = read_rows(utf8, name, origins) or (parse_xml(utf8, name, origins), None)
    eaf = parse_eaf(root, report, rows)
    hints = eaf.hints or {}
    estimate_unaligned(eaf)
    try:
        tree = AnnotationTree(eaf, report)
    except AmbiguousIdError as error:
        raise report.refusal(error.line, "invalid-eaf", str(error)) from None
    chosen = named_tiers(eaf, options[TEXT_TIER], report)
    _name_tiers(eaf, chosen)
    if chosen:
        make_comments([top for top in tree.tops if not top.tier.holds_labels], tops_with_text(eaf, chosen))
    elif eaf.hints is None:
        warn_of_close_calls(eaf, report)
    conventions = Conventions(
        eaf,
        tree,
        keep_ids=options[KEEP_IDS] or hints.get("keep_ids", False),
        chosen_text=bool(options[TEXT_TIER]) or hints.get("chosen_text", False),
    )
    return conventions, report


def _attribute_lines(data: bytes, name: str, options: ReadOptions) -> dict[tuple[int, str], int]:
    """The line of each attribute, by its owner's line and its name, for messages.

    The file is read again when a message needs this, so that a document need not hold on to its records.
    """
    conventions, _ = _analyse(data, name, options, LineOrigins())
    owners = (annotation for tier in conventions.eaf.tiers.values() for annotation in tier.annotations)
    return {(a.line, b.tier.name): b.line for a in owners for b, _ in conventions.attribute_annotations(a)}


def read(data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
    origins = LineOrigins()
    conventions, report = _analyse(data, name, options, origins)
    origins.attribute_lines = cache(partial(_attribute_lines, data, name, options))
    notes_languages = conventions.eaf.hints is None and not may_be_from_first_release(data)
    entries = HeaderReader(conventions, report, notes_languages=notes_languages).entries()
    headers = _headers(conventions.eaf, entries, report)
    document = DocumentBuilder(conventions, report).document(headers)
    document.origins = origins
    conventions.eaf.release()
    return document, report.diagnostics


def _headers(eaf: Eaf, entries: list[Entry], report: Report) -> list[tuple[str, Comment]]:
    """The file's own header, unless its source had none, and those of other formats. Each has its layer."""
    hints, tail = eaf.hints or {}, ""
    if "header" in hints:
        entries, tail = follow_hint(entries, hints["header"])
    headers = [(hints.get("header", {}).get("layer", ""), to_comment(entries, tail))] if entries else []
    for layer, packed in hints.get("other_headers", ()):
        try:
            headers.append((layer, unpack_header(packed)))
        except ValueError:
            hint_reader(eaf.root, report).damaged("the header of another format")
    return headers


def _name_tiers(eaf: Eaf, chosen: dict[Tier, Tier]) -> None:
    """A compiled file states which tiers hold its text and its attributes, so nothing is guessed there."""
    tier_hints = (eaf.hints or {}).get("tiers", {})
    if eaf.hints is None or chosen:
        for tier, text_tier in choose_text_tiers(eaf, chosen).items():
            tier.text_tier = text_tier
    else:
        for tier in eaf.tiers.values():
            below = eaf.tiers.get(tier_hints[tier.id].get("text", tier.id)) if tier.id in tier_hints else None
            tier.text_tier = below if below and below.parent is tier else None
    for tier, name in default_names(list(eaf.tiers.values())).items():
        hint = tier_hints.get(tier.id, {})
        tier.name, tier.form, tier.layer = nfc(hint.get("name", name)), hint.get("form"), hint.get("layer")
        tier.holds_values = tier.stereotype == SUBDIVISION and hint.get("values", False)
        tier.speaker_attribute = hint.get("speaker")
        if hint.get("labels") and tier.parent is None and tier not in chosen:
            tier.holds_labels, tier.text_tier = True, None
    if eaf.hints is None:
        for tier in find_value_tiers(eaf):
            tier.holds_values = True
