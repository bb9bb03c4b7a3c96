"""`leag check`."""

import json
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import click

from leag.checking import check_data, check_schema_source, check_source, fix_source, is_schema
from leag.cli.inputs import STANDARD, Input, encoding_option, expand_folders, from_option, open_input
from leag.cli.schemas import SCHEMA_FILES, Schemas, open_schema_input, schema_option
from leag.cli.terminal import DONE, FAULTY, WRONG_CALL, complain, counted, describe, show_diagnostics
from leag.diagnostics import Diagnostic, LeagError, Source
from leag.files import decode
from leag.formats import FORMATS, LEAG
from leag.formats.options import ReadOptions


@click.command()
@click.argument("paths", metavar="PATH…", nargs=-1, required=True)
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "json", "github"]),
    default="text",
    help="How to print the findings.",
)
@schema_option
@click.option("--fix", is_flag=True, help="Apply the safe fixes to LeAG and SeAG files, in place.")
@click.option("--unsafe-fixes", is_flag=True, help="Apply the fixes that rest on a guess, too.")
@click.option("--strict", is_flag=True, help="Fail on warnings as well.")
@from_option
@encoding_option
def check(
    paths: tuple[str, ...],
    style: str,
    schema: Path | None,
    fix: bool,
    unsafe_fixes: bool,
    strict: bool,
    from_format: str | None,
    encoding: str | None,
) -> int:
    """Report every error and warning in documents and schemas, or in those under folders.

    A document's schema is --schema, else the one that leag.toml gives it, else NAME.seag beside NAME.leag.
    """
    fix = fix or unsafe_fixes
    if fix and STANDARD in paths:
        raise click.UsageError("--fix changes files in place, so it cannot take standard input")
    found: list[Diagnostic] = []
    status, files, fixed = DONE, 0, 0
    schemas = Schemas(schema)
    # Schemas go first, so that documents meet them after their fixes.
    names = expand_folders(paths, [*FORMATS.values(), SCHEMA_FILES])
    for name in sorted(names, key=lambda name: not is_schema(name)):
        try:
            diagnostics, count = _check(name, schemas, from_format, encoding, fix=fix, unsafe=unsafe_fixes)
            fixed += count
        except (OSError, click.UsageError) as error:
            complain(describe(error) if isinstance(error, OSError) else error.message)
            status = WRONG_CALL
            continue
        files += 1
        found += diagnostics
        if style == "text":
            show_diagnostics(diagnostics, sys.stdout)
    if style == "json":
        print("[" + ",\n ".join(json.dumps(_as_json(one), ensure_ascii=False) for one in found) + "]")
    elif style == "github":
        sys.stdout.writelines(map(_as_annotation, found))
    elif files:
        sys.stdout.flush()
        print(_summary(found, files, fixed), file=sys.stderr)
    return status or (FAULTY if any(strict or one.severity == "error" for one in found) else DONE)


def _check(
    name: str, schemas: Schemas, from_format: str | None, encoding: str | None, *, fix: bool, unsafe: bool
) -> tuple[list[Diagnostic], int]:
    """What is wrong with one file, and with its schema if that is new, and how many fixes were applied."""
    if is_schema(name):
        source = open_schema_input(name)
        schemas.note_as_checked(Path(name))
        check_text = partial(check_schema_source, config=source.config)
        return _check_text(source, encoding, check_text, fix=fix, unsafe=unsafe)
    source = open_input(name, from_format)
    config = source.config
    schema, found = schemas.for_document(source, config)
    if source.format is not LEAG:
        return found + check_data(
            source.data, source.name, source.format, ReadOptions(encoding), config, schema
        ), 0
    check_text = partial(check_source, config=config, schema=schema)
    remaining, count = _check_text(source, encoding, check_text, fix=fix, unsafe=unsafe)
    return found + remaining, count


def _check_text(
    source: Input,
    encoding: str | None,
    check_text: Callable[[Source], list[Diagnostic]],
    *,
    fix: bool,
    unsafe: bool,
) -> tuple[list[Diagnostic], int]:
    try:
        text, saved = decode(source.data, source.name, encoding)
    except LeagError as error:
        return error.diagnostics, 0
    if not fix:
        return check_text(text), 0
    result, remaining, count = fix_source(text, check_text, unsafe=unsafe)
    if count:
        source.replace(saved.encode(result.text))
    return remaining, count


def _summary(found: list[Diagnostic], files: int, fixed: int) -> str:
    errors = sum(one.severity == "error" for one in found)
    parts = [
        counted(number, noun)
        for number, noun in ((errors, "error"), (len(found) - errors, "warning"))
        if number
    ]
    summary = f"Applied {counted(fixed, 'fix')}. " if fixed else ""
    summary += f"{' and '.join(parts) or 'No problems'} in {counted(files, 'file')}."
    fixable = sum(one.fix is not None and one.fix.safe for one in found)
    return summary + (f" `leag check --fix` mends {fixable}." if fixable and not fixed else "")


def _range(source: Source, start: int, end: int) -> dict[str, int]:
    return dict(
        zip(
            ("line", "column", "end_line", "end_column"),
            source.locate(start) + source.locate(end),
            strict=True,
        )
    )


def _as_json(found: Diagnostic) -> dict[str, object]:
    source = found.source
    record: dict[str, object] = {"file": found.file, **_range(source, found.start, found.end)}
    record |= {"severity": found.severity, "code": found.code, "message": found.message}
    if found.related:
        record["related"] = [{**_range(source, r.start, r.end), "message": r.message} for r in found.related]
    if found.fix:
        edits = [{**_range(source, edit.start, edit.end), "text": edit.text} for edit in found.fix.edits]
        record["fix"] = {"title": found.fix.title, "safe": found.fix.safe, "edits": edits}
    return record


def _as_annotation(found: Diagnostic) -> str:
    """A workflow command of GitHub Actions."""

    def escape(text: str, also: str = "") -> str:
        return "".join(f"%{ord(c):02X}" if c in "%\r\n" + also else c for c in text)

    place = f"line={found.line},col={found.column},endLine={found.end_line},endColumn={found.end_column}"
    file = escape(found.file, ":,")
    return f"::{found.severity} file={file},{place},title={found.code}::{escape(found.message)}\n"
