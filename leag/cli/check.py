"""`leag check`."""

import json
import sys

import click

from leag.checking import check_data, fix_source
from leag.cli.inputs import STANDARD, Input, encoding_option, expand_folders, from_option, open_input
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
@click.option("--fix", is_flag=True, help="Apply the safe fixes to LeAG files, in place.")
@click.option("--unsafe-fixes", is_flag=True, help="Apply the fixes that rest on a guess, too.")
@click.option("--strict", is_flag=True, help="Fail on warnings as well.")
@from_option
@encoding_option
def check(
    paths: tuple[str, ...],
    style: str,
    fix: bool,
    unsafe_fixes: bool,
    strict: bool,
    from_format: str | None,
    encoding: str | None,
) -> int:
    """Report every error and warning in files, or in the documents under folders."""
    fix = fix or unsafe_fixes
    if fix and STANDARD in paths:
        raise click.UsageError("--fix changes files in place, so it cannot take standard input")
    found: list[Diagnostic] = []
    status, files, fixed = DONE, 0, 0
    for name in expand_folders(paths, list(FORMATS.values())):
        try:
            source = open_input(name, from_format)
            if fix and source.format is LEAG:
                diagnostics, count = _fix(source, encoding, unsafe=unsafe_fixes)
                fixed += count
            else:
                diagnostics = check_data(
                    source.data, source.name, source.format, ReadOptions(encoding), source.config
                )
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


def _fix(source: Input, encoding: str | None, *, unsafe: bool) -> tuple[list[Diagnostic], int]:
    config = source.config
    try:
        markup, saved = decode(source.data, source.name, encoding)
    except LeagError as error:
        return error.diagnostics, 0
    result, remaining, count = fix_source(markup, config, unsafe=unsafe)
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
