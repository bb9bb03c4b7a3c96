"""Checks a file in any format, and applies the safe fixes. Schema code is imported only for a schema."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from leag.config import Config
from leag.diagnostics import Diagnostic, Edit, LeagError, Source, apply_edits, has_errors, in_source_order
from leag.files import decode
from leag.formats import LEAG, Format
from leag.formats.options import ReadOptions
from leag.lint import lint
from leag.markup.bindings import Reading
from leag.markup.reader import read_markup

if TYPE_CHECKING:
    from leag.schema.plain import SchemaGraph
    from leag.schema.schema import Schema

AnySchema: TypeAlias = "Schema | SchemaGraph"

SCHEMA_SUFFIX = ".seag"
_MOST_ROUNDS = 20


def is_schema(name: str) -> bool:
    return name.lower().endswith(SCHEMA_SUFFIX)


def open_schema(path: Path) -> AnySchema:
    """Raises LeagError if the schema has errors."""
    from leag.schema.schema import read_schema_file

    return read_schema_file(path)


def check_schema_source(source: Source, config: Config) -> list[Diagnostic]:
    from leag.schema.compiler import read_schema

    return config.wanted(read_schema(source).diagnostics)


def check_source(source: Source, config: Config, schema: AnySchema | None = None) -> list[Diagnostic]:
    return config.wanted(check_reading(read_markup(source), config, schema))


def check_reading(
    reading: Reading, config: Config, schema: AnySchema | None, *, is_valid: bool = False
) -> list[Diagnostic]:
    """The reader's warnings are there even if switched off. With `is_valid` the schema is known to hold."""
    if schema is None:
        return lint(reading, config.switched_off)
    from leag.schema.schema import Schema, check_document

    if is_valid:
        violations = []
    elif isinstance(schema, Schema):
        violations = check_document(schema.rules, reading.document, reading)
    else:
        violations = [] if has_errors(reading.diagnostics) else schema.check(reading.document)
    return _with_violations(lint(reading, config.switched_off | {"similar-name"}), violations)


def _with_violations(found: list[Diagnostic], violations: list[Diagnostic]) -> list[Diagnostic]:
    """A schema knows better than the linter, so a tag that goes against it gets no warning as well."""
    faulty = sorted(violation.start for violation in violations)
    kept = (
        one
        for one in found
        if one.severity == "error" or bisect_left(faulty, one.start) == bisect_left(faulty, one.end)
    )
    return in_source_order([*kept, *violations])


def check_data(
    data: bytes,
    name: str,
    known: Format,
    options: ReadOptions,
    config: Config,
    schema: AnySchema | None = None,
) -> list[Diagnostic]:
    try:
        if known is LEAG:
            return check_source(decode(data, name, options.encoding)[0], config, schema)
        document, found = known.read(data, name, options)
        return config.wanted(found) + (schema.check(document) if schema else [])
    except LeagError as error:
        return error.diagnostics


def fix_source(
    source: Source, check: Callable[[Source], list[Diagnostic]], *, unsafe: bool
) -> tuple[Source, list[Diagnostic], int]:
    """The source after its fixes, what is still wrong with it, and how many fixes were applied.

    Fixes that touch the same tag wait for the next round. A round that makes things worse is given up.
    """
    found, applied = check(source), 0
    for _ in range(_MOST_ROUNDS):
        edits, count = _compatible_edits(found, unsafe=unsafe)
        if not edits:
            break
        fixed = Source(source.name, apply_edits(source.text, edits))
        remaining = check(fixed)
        if _errors(remaining) > _errors(found) or fixed.text == source.text:
            break
        source, found, applied = fixed, remaining, applied + count
    return source, found, applied


def _errors(diagnostics: list[Diagnostic]) -> int:
    return sum(found.severity == "error" for found in diagnostics)


def _compatible_edits(diagnostics: list[Diagnostic], *, unsafe: bool) -> tuple[list[Edit], int]:
    fixes = [(found, found.fix) for found in diagnostics if found.fix and (found.fix.safe or unsafe)]
    # While there are errors a warning may be their consequence, so its fix waits until they are mended.
    chosen = [fix for found, fix in fixes if found.severity == "error"] or [fix for _, fix in fixes]
    taken: list[Edit] = []
    count = 0
    for fix in chosen:
        if not any(_touches(taken, edit) for edit in fix.edits):
            count += 1
            for edit in fix.edits:
                taken.insert(bisect_left(taken, (edit.start, edit.end), key=_range), edit)
    return taken, count


def _range(edit: Edit) -> tuple[int, int]:
    return edit.start, edit.end


def _touches(taken: list[Edit], edit: Edit) -> bool:
    index = bisect_left(taken, _range(edit), key=_range)
    nearby = taken[max(index - 1, 0) : index + 1]
    return any(
        other.start == edit.start or (other.start < edit.end and edit.start < other.end) for other in nearby
    )
