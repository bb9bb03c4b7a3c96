"""`leag table`."""

import codecs
import pickle
import re
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import IO, NamedTuple

import click

from leag.base.diagnostics import CallError, Diagnostic
from leag.base.names import did_you_mean
from leag.base.runtime import bulk_work
from leag.cli.corpora import each_file
from leag.cli.inputs import expand_folders, open_input
from leag.cli.options import (
    jobs_option,
    output_option,
    paths_argument,
    reading_options,
)
from leag.cli.outputs import result_output, write_result
from leag.cli.terminal import complain, counted, show_diagnostics
from leag.formats.shared.options import ReadOptions
from leag.selecting.names import Names, listed
from leag.selecting.selection import Selection, askable_names
from leag.selecting.tables import Row, fixed_columns, row_of, table_lines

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
@paths_argument
@click.option("--format", "style", type=click.Choice(_STYLES), help="CSV, unless OUT ends in .tsv or .json.")
@output_option("The file to write. Use it for Excel.")
@click.option(
    "--name", "names", metavar="NAMES", multiple=True, help="Only annotations with one of these names."
)
@click.option(
    "--attr",
    "attributes",
    metavar="KEY=VALUE",
    multiple=True,
    callback=_conditions,
    help="Only those with this value.",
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
    """Print a row for each element of documents, or of those under folders.

    --name and --attr also find what lies in comments and attributes.
    """
    files = expand_folders(paths)
    path = result_output(output, "A table goes in a .csv, .tsv or .json file")
    if style is None and output.lower().endswith((".xlsx", ".xls", ".ods")):
        raise CallError("a table is CSV, TSV or JSON. Name it .csv, which a spreadsheet opens")
    style = style or next((style for style in _STYLES if output.lower().endswith(f".{style}")), "csv")
    selection = Selection((*names, *listed(names)), attributes, match, inside, overlaps, comments)
    run = each_file(partial(_part, selection, context, from_format, options), files, jobs)
    columns, passed_over = dict.fromkeys(fixed_columns(context)), 0
    known, inputs = set[str](), list(files)
    # The columns are known only after the last file, so the rows wait on the disk.
    with tempfile.TemporaryFile() as spool:
        for _, part in run:
            show_diagnostics(part.warnings, sys.stderr)
            columns |= dict.fromkeys(column for row in part.rows for column in row)
            known |= part.names
            inputs += part.file_names
            passed_over += part.passed_over
            pickle.dump(part.rows, spool)
        if not (read := len(files) - len(run.failed)):
            return run.status
        lines = table_lines(_spooled(spool, read), list(columns), style)
        # Excel takes a file for UTF-8 only with a byte-order mark. pandas and R pass over it.
        mark = codecs.BOM_UTF8 if path and style != "json" else b""
        write_result(chain([mark], (line.encode(errors="backslashreplace") for line in lines)), path, inputs)
    for name in Names([*listed(names, known), *attributes, *inside, *overlaps]).unused(known):
        complain(f"no document has anything called `{name}`{did_you_mean(name, known)}")
    if passed_over:
        complain(
            f"{counted(passed_over, 'more annotation')} of no width or in comments: --comments lists those"
        )
    if run.failed:
        complain(f"the table is that of {counted(read, 'file')}; {len(run.failed)} could not be read")
    return run.status


class _Part(NamedTuple):
    """What one document adds. `passed_over` counts the rows that only --comments would list."""

    rows: list[Row]
    passed_over: int
    names: set[str]
    file_names: list[str]
    warnings: list[Diagnostic]


def _part(
    selection: Selection, context: int | None, from_format: str | None, options: ReadOptions, name: str
) -> _Part:
    source = open_input(name, from_format)
    document, warnings = source.load(options)
    with bulk_work():
        hits, passed_over = selection.apply(document)
        rows = [row_of(hit, document, source.name, context) for hit in hits]
        names = askable_names(document)
    return _Part(rows, passed_over, names, document.origins.file_names, warnings)


def _spooled(spool: IO[bytes], count: int) -> Iterator[Row]:
    spool.seek(0)
    for _ in range(count):
        yield from pickle.load(spool)
