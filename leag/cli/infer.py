"""`leag infer`."""

import sys
from pathlib import Path

import click

from leag.api import summary_of
from leag.cli.inputs import STANDARD, expand_folders, open_input, reading_options, write_output
from leag.cli.terminal import DONE, FAULTY, WRONG_CALL, complain, counted, describe, show_diagnostics
from leag.diagnostics import LeagError
from leag.formats import FORMATS, format_by_suffix
from leag.formats.options import ReadOptions


@click.command()
@click.argument("paths", metavar="PATH…", nargs=-1, required=True)
@click.option(
    "-o",
    "--output",
    metavar="S.seag",
    default=STANDARD,
    help="The file to write, in place of standard output.",
)
@click.option("--force", is_flag=True, help="Replace an existing file.")
@reading_options
def infer(
    paths: tuple[str, ...], output: str, force: bool, from_format: str | None, options: ReadOptions
) -> int:
    """Write a schema that documents satisfy, or those under folders.

    From an ELAN template or file it also takes the tiers and the controlled vocabularies.
    """
    from leag.schema.inference import write_schema
    from leag.schema.summary import Summary

    path = None if output == STANDARD else Path(output)
    names = list(expand_folders(paths, list(FORMATS.values())))
    if format_by_suffix(output) or (path and path.resolve() in {Path(name).resolve() for name in names}):
        raise click.UsageError(f"{output} is the name of a document. A schema goes in a .seag file")
    if path and path.is_file() and not force:
        raise click.UsageError(f"{output} exists, and may hold someone's edits. Add --force to replace it")
    summary, status, read = Summary(), DONE, 0
    for name in names:
        try:
            summary.update(summary_of(open_input(name, from_format).read(options)[0]))
            read += 1
        except LeagError as error:
            show_diagnostics(error.diagnostics, sys.stderr)
            status = max(status, FAULTY)
        except (OSError, click.UsageError) as error:
            complain(describe(error) if isinstance(error, OSError) else error.message)
            status = WRONG_CALL
    if read:
        write_output(write_schema(summary).encode(), path)
    if status and read:
        complain(f"the schema is that of {counted(read, 'file')}; {len(names) - read} could not be read")
    return status
