"""`leag infer`."""

import sys
from functools import partial
from pathlib import Path

import click

from leag.api import summary_of
from leag.cli.corpora import each_file, jobs_option
from leag.cli.inputs import ANY_PATH, STANDARD, expand_folders, open_input, reading_options, write_output
from leag.cli.terminal import complain, counted, show_diagnostics
from leag.diagnostics import Diagnostic
from leag.formats import FORMATS, format_by_suffix
from leag.formats.options import ReadOptions
from leag.schema.inference import write_schema
from leag.schema.summary import Summary


@click.command()
@click.argument("paths", metavar="PATH…", type=ANY_PATH, nargs=-1, required=True)
@click.option(
    "-o",
    "--output",
    metavar="S.seag",
    type=ANY_PATH,
    default=STANDARD,
    help="The file to write, in place of standard output.",
)
@click.option("--force", is_flag=True, help="Replace an existing file.")
@jobs_option
@reading_options
def infer(
    paths: tuple[str, ...],
    output: str,
    force: bool,
    jobs: int | None,
    from_format: str | None,
    options: ReadOptions,
) -> int:
    """Write a schema that documents satisfy, or those under folders.

    From an ELAN template or file it also takes the tiers and the controlled vocabularies.
    """
    path = None if output == STANDARD else Path(output)
    names = expand_folders(paths, list(FORMATS.values()))
    if format_by_suffix(output) or (path and path.resolve() in {Path(name).resolve() for name in names}):
        raise click.UsageError(f"{output} is the name of a document. A schema goes in a .seag file")
    if path and path.is_file() and not force:
        raise click.UsageError(f"{output} exists, and may hold someone's edits. Add --force to replace it")
    summary, run = Summary(), each_file(partial(_summary, from_format, options), names, jobs)
    for _, (own, warnings) in run:
        show_diagnostics(warnings, sys.stderr)
        summary.update(own)
    if read := len(names) - len(run.failed):
        write_output(write_schema(summary).encode(), path)
    if run.failed and read:
        complain(f"the schema is that of {counted(read, 'file')}; {len(run.failed)} could not be read")
    return run.status


def _summary(from_format: str | None, options: ReadOptions, name: str) -> tuple[Summary, list[Diagnostic]]:
    document, warnings = open_input(name, from_format).load(options, lenient=True)
    return summary_of(document), warnings
