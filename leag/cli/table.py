"""`leag table`."""

import codecs
import pickle
import re
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import IO

import click

from leag.cli.corpora import each_file, jobs_option
from leag.cli.inputs import ANY_PATH, STANDARD, expand_folders, listed, open_input, reading_options
from leag.cli.terminal import complain, counted, show_diagnostics
from leag.diagnostics import Diagnostic
from leag.files import write_whole
from leag.formats import FORMATS, format_by_suffix
from leag.formats.options import ReadOptions
from leag.model.selection import Selection
from leag.model.subset import Names, census
from leag.names import did_you_mean
from leag.runtime import bulk_work
from leag.tables import Row, fixed_columns, row_of, table_lines

_STYLES = ("csv", "tsv", "json")


def _pattern(_context: click.Context, _option: click.Parameter, text: str | None) -> re.Pattern[str] | None:
    try:
        return None if text is None else re.compile(text)
    except re.error as error:
        raise click.BadParameter(f"this is no regular expression: {error}") from None


def _conditions(
    _context: click.Context, _option: click.Parameter, given: tuple[str, ...]
) -> dict[str, tuple[str, ...]]:
    found: dict[str, tuple[str, ...]] = {}
    for condition in given:
        name, equals, value = condition.partition("=")
        if not equals:
            raise click.BadParameter(f"give a name and a value, as in `{name}=NOUN`")
        found[name] = (*found.get(name, ()), value)
    return found


@click.command()
@click.argument("paths", metavar="PATH…", type=ANY_PATH, nargs=-1, required=True)
@click.option("--format", "style", type=click.Choice(_STYLES), help="CSV, unless OUT ends in .tsv or .json.")
@click.option(
    "-o",
    "--output",
    metavar="OUT",
    type=ANY_PATH,
    default=STANDARD,
    help="The file to write. Use it for Excel.",
)
@click.option(
    "--name", "names", metavar="NAMES", multiple=True, help="Only elements with one of these names."
)
@click.option(
    "--attr",
    "attributes",
    metavar="KEY=VALUE",
    multiple=True,
    callback=_conditions,
    help="Only those with this attribute.",
)
@click.option("--match", metavar="REGEX", callback=_pattern, help="Only those whose text has this pattern.")
@click.option("--in", "inside", metavar="NAME", multiple=True, help="Only those included in such an element.")
@click.option(
    "--overlaps", metavar="NAME", multiple=True, help="Only those that share text or time with one."
)
@click.option("--comments", is_flag=True, help="List comments too, and the elements in them.")
@click.option(
    "--context", metavar="N", type=click.IntRange(0), help="Add N characters on the left and right."
)
@jobs_option
@reading_options
def table(
    paths: tuple[str, ...],
    style: str | None,
    output: str,
    names: tuple[str, ...],
    attributes: dict[str, tuple[str, ...]],
    match: re.Pattern[str] | None,
    inside: tuple[str, ...],
    overlaps: tuple[str, ...],
    comments: bool,
    context: int | None,
    jobs: int | None,
    from_format: str | None,
    options: ReadOptions,
) -> int:
    """Print a row for each element of documents, or of those under folders."""
    files = expand_folders(paths, list(FORMATS.values()))
    if output != STANDARD and (
        format_by_suffix(output) or Path(output).resolve() in map(Path.resolve, map(Path, files))
    ):
        raise click.UsageError(
            f"{output} is the name of a document. A table goes in a .csv, .tsv or .json file"
        )
    if style is None and output.lower().endswith((".xlsx", ".xls", ".ods")):
        raise click.UsageError("a table is CSV, TSV or JSON. Name it .csv, which a spreadsheet opens")
    style = style or next((style for style in _STYLES if output.lower().endswith(f".{style}")), "csv")
    selection = Selection((*names, *listed(names)), attributes, match, inside, overlaps, comments)
    run = each_file(partial(_rows, selection, context, from_format, options), files, jobs)
    columns, passed_over = dict.fromkeys(fixed_columns(context)), 0
    known: set[str] = set()
    # The columns are known only after the last file, so the rows wait on the disk.
    with tempfile.TemporaryFile() as spool:
        for _, (rows, in_comments, own_names, warnings) in run:
            known |= own_names
            show_diagnostics(warnings, sys.stderr)
            columns |= dict.fromkeys(column for row in rows for column in row)
            passed_over += in_comments
            pickle.dump(rows, spool)
        read = len(files) - len(run.failed)
        lines = table_lines(_spooled(spool, read), list(columns), style)
        data = (line.encode(errors="backslashreplace") for line in lines)
        if read and output == STANDARD:
            sys.stdout.buffer.writelines(data)
        elif read:
            # Excel takes a file for UTF-8 only with a byte-order mark. pandas and R pass over it.
            write_whole({Path(output): chain([b"" if style == "json" else codecs.BOM_UTF8], data)})
    asked = [
        *(n for given in names if given not in known for n in listed([given])),
        *attributes,
        *inside,
        *overlaps,
    ]
    for name in Names(asked).unused(known) if read else ():
        complain(f"no document has anything called `{name}`{did_you_mean(name, known)}")
    if passed_over:
        complain(
            f"{counted(passed_over, 'more annotation')} of no width or in comments: --comments lists those"
        )
    if run.failed and read:
        complain(f"the table is that of {counted(read, 'file')}; {len(run.failed)} could not be read")
    return run.status


def _rows(
    selection: Selection, context: int | None, from_format: str | None, options: ReadOptions, name: str
) -> tuple[list[Row], int, set[str], list[Diagnostic]]:
    source = open_input(name, from_format)
    document, warnings = source.load(options, lenient=True)
    with bulk_work():
        everything = replace(selection, comments=True).apply(document)
        hits = [hit for hit in everything if selection.comments or hit.end > hit.start]
        return (
            [row_of(hit, document, source.name, context) for hit in hits],
            len(everything) - len(hits),
            set(census(document)),
            warnings,
        )


def _spooled(spool: IO[bytes], count: int) -> Iterator[Row]:
    spool.seek(0)
    for _ in range(count):
        yield from pickle.load(spool)
