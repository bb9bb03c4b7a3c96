"""Checks a file in any format. Schema code is imported only for a schema."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Literal, NamedTuple

from leag.base.diagnostics import Diagnostic, LeagError, Source, has_errors, in_source_order
from leag.base.files import decode
from leag.formats.format import Format
from leag.formats.registry import LEAG, formats_of
from leag.formats.shared.options import ReadOptions
from leag.lint import lint
from leag.markup.bindings import Reading
from leag.markup.read.reader import read_markup
from leag.project.config import Config, ConfigError
from leag.project.dry_run import dry_run, with_compiled, without_repeats
from leag.project.fixing import fix_source
from leag.project.inputs import SCHEMA_FILES, Input
from leag.project.saving import write_whole
from leag.project.schema_files import AnySchema, ChosenSchema, schema_for

if TYPE_CHECKING:
    from leag.schema.check.violations import Violation

Fixes = Literal["safe", "all"]


class Checked(NamedTuple):
    """What is wrong with a file's schema, what is wrong with the file, and how many fixes were applied."""

    about_schema: list[Diagnostic]
    diagnostics: list[Diagnostic]
    fixed: int = 0


def check_input(
    source: Input,
    chosen: ChosenSchema,
    encoding: str | None,
    fixes: Fixes | None = None,
    targets: Sequence[Format] = (),
) -> Checked:
    """Check one file. `fixes` are applied in place, to LeAG and SeAG only.

    The document is also compiled to the formats in `targets`, to see what they would warn of. With no
    targets, LeAG is compiled to the formats whose headers it has.
    """
    schema: AnySchema | None = None
    about_schema: list[Diagnostic] = []
    if source.format is not SCHEMA_FILES:
        schema, about_schema = schema_for(source, chosen, encoding)
    try:
        if source.format is SCHEMA_FILES:
            return Checked([], *_check_schema_file(source, encoding, fixes))
        if source.format is LEAG:
            return Checked(about_schema, *_check_markup(source, schema, encoding, fixes, targets))
        return Checked(about_schema, _check_other_format(source, schema, encoding, targets))
    except ConfigError:
        # A fault of the settings is no finding about this file.
        raise
    except LeagError as error:
        return Checked(about_schema, error.diagnostics)


def _check_markup(
    source: Input,
    schema: AnySchema | None,
    encoding: str | None,
    fixes: Fixes | None,
    targets: Sequence[Format],
) -> tuple[list[Diagnostic], int]:
    config, fixed = source.config, 0
    text, saved = decode(source.data, source.name, encoding)
    if fixes and source.path:
        check = partial(check_source, config=config, schema=schema)
        text, _, fixed = fix_source(text, check, unsafe=fixes == "all")
        if fixed:
            write_whole({source.path: saved.encode(text.text)})
    reading = read_markup(text)
    found = config.wanted(check_reading(reading, config, schema))
    if has_errors(reading.diagnostics):
        return found, fixed
    document = reading.document
    compiled = dry_run(document, source.name, targets or formats_of(document), config, schema)
    return with_compiled(found, compiled), fixed


def _check_other_format(
    source: Input, schema: AnySchema | None, encoding: str | None, targets: Sequence[Format]
) -> list[Diagnostic]:
    document, warnings = source.load(ReadOptions(encoding))
    violations = schema.check(document) if schema else []
    if not targets and source.format.has_vocabularies:
        # It is the format's writer that holds values to the file's own vocabularies.
        targets = [source.format]
    compiled = without_repeats(dry_run(document, source.name, targets, source.config, schema), violations)
    # A writer meets again the faults that the reader has reported, and words them in its own way.
    told = {found.code for found in warnings}
    return warnings + violations + [found for found in compiled if found.code not in told]


def _check_schema_file(
    source: Input, encoding: str | None, fixes: Fixes | None
) -> tuple[list[Diagnostic], int]:
    check = partial(_check_schema, config=source.config)
    text, saved = decode(source.data, source.name, encoding)
    if fixes is None or source.path is None:
        return check(text), 0
    result, remaining, count = fix_source(text, check, unsafe=fixes == "all")
    if count:
        write_whole({source.path: saved.encode(result.text)})
    return remaining, count


def _check_schema(source: Source, config: Config) -> list[Diagnostic]:
    from leag.schema.language.compiler import read_schema

    return config.wanted(read_schema(source).diagnostics)


def check_source(source: Source, config: Config, schema: AnySchema | None = None) -> list[Diagnostic]:
    """All that is found without compiling."""
    return config.wanted(check_reading(read_markup(source), config, schema))


def check_reading(
    reading: Reading, config: Config, schema: AnySchema | None, known: list[Violation] | None = None
) -> list[Diagnostic]:
    """What the reader, the linter and the schema find. The reader's warnings are there even if switched off.

    A caller who has validated the document already passes its violations as `known`, to spare that work.
    """
    if schema is None:
        return lint(reading, config.switched_off)
    from leag.schema.schema import Schema, check_document

    if isinstance(schema, Schema):
        violations = check_document(schema.rules, reading.document, reading, known)
    elif has_errors(reading.diagnostics):
        # A schema that is a plain graph cannot tell a violation from what a broken tag has caused.
        violations = []
    else:
        violations = schema.check(reading.document)
    # The schema says which names there are, so none need be suspected for its likeness to another.
    return _with_violations(lint(reading, config.switched_off | {"similar-name"}), violations)


def _with_violations(found: list[Diagnostic], violations: list[Diagnostic]) -> list[Diagnostic]:
    """A schema knows better than the linter, so a tag that goes against it gets no warning as well."""
    faulty = sorted(violation.start for violation in violations)

    def holds_a_violation(one: Diagnostic) -> bool:
        return bisect_left(faulty, one.start) < bisect_left(faulty, one.end)

    kept = (one for one in found if one.severity == "error" or not holds_a_violation(one))
    return in_source_order([*kept, *violations])
