"""`leag check`."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import click

from leag.checking import check_data, check_schema_source, check_source, fix_source, is_schema
from leag.cli.corpora import each_file, jobs_option
from leag.cli.findings import Findings
from leag.cli.inputs import (
    ANY_PATH,
    STANDARD,
    Input,
    encoding_option,
    expand_folders,
    from_option,
    open_input,
)
from leag.cli.schemas import SCHEMA_FILES, open_schema_input, schema_for, schema_option
from leag.cli.terminal import DONE, FAULTY
from leag.diagnostics import Diagnostic, LeagError, Source
from leag.files import decode
from leag.formats import FORMATS, LEAG
from leag.formats.options import ReadOptions


@click.command()
@click.argument("paths", metavar="PATH…", type=ANY_PATH, nargs=-1, required=True)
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
@jobs_option
@from_option
@encoding_option
def check(
    paths: tuple[str, ...],
    style: str,
    schema: Path | None,
    fix: bool,
    unsafe_fixes: bool,
    strict: bool,
    jobs: int | None,
    from_format: str | None,
    encoding: str | None,
) -> int:
    """Report every error and warning in documents and schemas, or in those under folders.

    A document's schema is --schema, else the one that leag.toml gives it, else NAME.seag beside NAME.leag.
    """
    fix = fix or unsafe_fixes
    if fix and STANDARD in paths:
        raise click.UsageError("--fix changes files in place, so it cannot take standard input")
    names = expand_folders(paths, [*FORMATS.values(), SCHEMA_FILES])
    findings, status, files, fixed = Findings(style), DONE, 0, 0
    job = partial(_check, schema, from_format, encoding, fix=fix, unsafe=unsafe_fixes)
    told: set[Path] = set()
    # Schemas go first, so that documents meet them after their fixes.
    for group in ([n for n in names if is_schema(n)], [n for n in names if not is_schema(n)]):
        run = each_file(job, group, jobs)
        for name, (about_schema, diagnostics, count) in run:
            if about_schema and (place := Path(about_schema[0].file).resolve()) not in told:
                told.add(place)
                findings.show(about_schema)
            findings.show(diagnostics)
            if is_schema(name):
                told.add(Path(name).resolve())
            files, fixed = files + 1, fixed + count
        status = max(status, run.status)
    findings.finish(files, fixed, len(names) - files)
    return status or (FAULTY if findings.counts["error"] or (strict and findings.counts) else DONE)


def _check(
    chosen: Path | None, from_format: str | None, encoding: str | None, name: str, *, fix: bool, unsafe: bool
) -> tuple[list[Diagnostic], list[Diagnostic], int]:
    """What is wrong with a file's schema, what is wrong with the file, and how many fixes were applied."""
    if is_schema(name):
        source = open_schema_input(name)
        check_text = partial(check_schema_source, config=source.config)
        return [], *_check_text(source, encoding, check_text, fix=fix, unsafe=unsafe)
    source = open_input(name, from_format)
    config = source.config
    schema, found = schema_for(source, chosen)
    if source.format is not LEAG:
        options = ReadOptions(encoding)
        return found, check_data(source.data, source.name, source.format, options, config, schema), 0
    check_text = partial(check_source, config=config, schema=schema)
    return found, *_check_text(source, encoding, check_text, fix=fix, unsafe=unsafe)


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
