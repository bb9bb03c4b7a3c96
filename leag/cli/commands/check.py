"""`leag check`."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import click

from leag.base.diagnostics import CallError
from leag.cli.corpora import each_file
from leag.cli.failures import DONE, FAULTY
from leag.cli.findings import FindingsPrinter
from leag.cli.inputs import expand_folders, open_input
from leag.cli.options import (
    STANDARD,
    encoding_option,
    from_option,
    jobs_option,
    paths_argument,
    schema_option,
)
from leag.formats.format import Format
from leag.formats.registry import FORMATS
from leag.project.batch import Jobs
from leag.project.checking import Checked, Fixes, check_input
from leag.project.inputs import SCHEMA_FILES, is_schema


@click.command()
@paths_argument
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "json", "github"]),
    default="text",
    help="How to print the errors and warnings. The default is text.",
)
@schema_option
@click.option(
    "--to",
    "to_formats",
    type=click.Choice(list(FORMATS), case_sensitive=False),
    multiple=True,
    help="Report what compiling to this format would, whatever header a document has. May be repeated.",
)
@click.option("--fix", is_flag=True, help="Apply the safe fixes to LeAG files and schemas, in place.")
@click.option("--unsafe-fixes", is_flag=True, help="Apply the fixes that rest on a guess, too.")
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@jobs_option
@from_option
@encoding_option
def check(
    paths: tuple[str, ...],
    style: str,
    schema: Path | None,
    to_formats: tuple[str, ...],
    fix: bool,
    unsafe_fixes: bool,
    strict: bool,
    jobs: Jobs,
    from_format: str | None,
    encoding: str | None,
) -> int:
    """Report every error and warning in documents and schemas, or in those under folders.

    A document's schema is --schema, else the one that leag.toml gives it, else NAME.seag beside NAME.leag.
    A document with the header of a format is held to that format's rules, as if it were compiled.
    """
    fixes: Fixes | None = None
    if unsafe_fixes:
        fixes = "all"
    elif fix:
        fixes = "safe"
    if fixes and STANDARD in paths:
        raise CallError("--fix changes files in place, so it cannot take standard input")
    names = expand_folders(paths, [*FORMATS.values(), SCHEMA_FILES])
    job = partial(_check, schema, from_format, encoding, fixes, [FORMATS[name] for name in to_formats])
    findings = FindingsPrinter(style)
    if status := _check_all(job, names, jobs, findings):
        return status
    return FAULTY if findings.counts["error"] or (strict and findings.counts) else DONE


def _check_all(job: Callable[[str], Checked], names: list[str], jobs: Jobs, findings: FindingsPrinter) -> int:
    """Shows the findings. The status that it returns is that of the files which could not be checked."""
    status, files, fixed = DONE, 0, 0
    # What is wrong with a schema is shown once, however many documents have it.
    shown_schemas: set[Path] = set()
    schemas = [name for name in names if is_schema(name)]
    documents = [name for name in names if not is_schema(name)]
    # Schemas go first, so that documents meet them after their fixes.
    for group in (schemas, documents):
        run = each_file(job, group, jobs)
        for name, checked in run:
            if checked.about_schema:
                schema_file = Path(checked.about_schema[0].file).resolve()
                if schema_file not in shown_schemas:
                    shown_schemas.add(schema_file)
                    findings.show(checked.about_schema)
            findings.show(checked.diagnostics)
            if is_schema(name):
                shown_schemas.add(Path(name).resolve())
            files += 1
            fixed += checked.fixed
        status = max(status, run.status)
    findings.finish(files, fixed, len(names) - files)
    return status


def _check(
    schema: Path | None,
    from_format: str | None,
    encoding: str | None,
    fixes: Fixes | None,
    targets: list[Format],
    name: str,
) -> Checked:
    return check_input(open_input(name, from_format), schema, encoding, fixes, targets)
