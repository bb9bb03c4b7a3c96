"""Warnings about markup that is legal but probably not meant. It does not know the editor.

`overlap-without-graft` and an element's `missing-context` come from the reader, which parts the layers.
"""

from collections.abc import Callable, Container, Iterable

from leag.base.diagnostics import Diagnostic, Source, in_source_order
from leag.base.runtime import bulk_work
from leag.lint.attributes import end_before_start, repeated_attribute
from leag.lint.link_context import link_without_context
from leag.lint.lost_backslash import lost_backslash
from leag.lint.mistyped_tag import mistyped_tag
from leag.lint.similar_name import similar_name
from leag.lint.tables import TABLE_RULES
from leag.lint.times import invalid_time
from leag.lint.unused import unused_graft, unused_id
from leag.markup.bindings import Reading
from leag.markup.mistakes.conflict_markers import conflict_markers
from leag.markup.mistakes.safety import with_consequences_doubted
from leag.markup.mistakes.slips.trial import with_slips_explained
from leag.markup.mistakes.table_consequences import once_per_column
from leag.markup.read.reader import read_markup

RULES: dict[str, Callable[[Reading], Iterable[Diagnostic]]] = {
    "mistyped-tag": mistyped_tag,
    "similar-name": similar_name,
    "unused-id": unused_id,
    "unused-graft": unused_graft,
    "repeated-attribute": repeated_attribute,
    "end-before-start": end_before_start,
    "invalid-time": invalid_time,
    "missing-context": link_without_context,
    "lost-backslash": lost_backslash,
    "conflict-marker": lambda reading: conflict_markers(reading.source),
}


def lint(reading: Reading, switched_off: Container[str] = ()) -> list[Diagnostic]:
    """The reader's diagnostics and the rules'. A tag that is part of an error gets no warning as well."""

    def check(source: Source) -> tuple[Reading, list[Diagnostic]]:
        copy = read_markup(source, reading.elsewhere)
        return copy, _findings(copy, switched_off)

    with bulk_work():
        return with_slips_explained(reading, _findings(reading, switched_off), check)


def _findings(reading: Reading, switched_off: Container[str]) -> list[Diagnostic]:
    errors = [found for found in reading.diagnostics if found.severity == "error"]
    faulty = {place.start for found in errors for place in found.related} | {found.start for found in errors}
    warnings = _warnings(reading, switched_off)
    kept = [*reading.diagnostics, *(found for found in warnings if found.start not in faulty)]
    return in_source_order(with_consequences_doubted(kept, reading.markup))


def _warnings(reading: Reading, switched_off: Container[str]) -> list[Diagnostic]:
    warnings = [found for code, rule in RULES.items() if code not in switched_off for found in rule(reading)]
    if not reading.tables:
        return warnings
    # A rule for tables may give several codes, so it runs even if one of them is switched off.
    slips = [found for rule in TABLE_RULES for found in rule(reading) if found.code not in switched_off]
    return once_per_column(reading, warnings) + slips
