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
from leag.formats.registry import namings_for
from leag.formats.shared.options import ReadOptions
from leag.project.batch import Jobs
from leag.selecting.names import Names, listed
from leag.selecting.rows import Row, TablePlan
from leag.selecting.selection import Selection, askable_names
from leag.selecting.tables import table_lines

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
@click.option(
    "--format",
    "style",
    type=click.Choice(_STYLES),
    help="How to print the rows. The default is CSV, unless OUT ends in .tsv or .json.",
)
@output_option("The file to write, in place of standard output. Use it for Excel.")
@click.option(
    "--name",
    "names",
    metavar="NAMES",
    multiple=True,
    help="Only annotations with one of these names, parted by commas.",
)
@click.option(
    "--attr",
    "attributes",
    metavar="KEY=VALUE",
    multiple=True,
    callback=_conditions,
    help="Only those with this attribute. May be repeated.",
)
@click.option("--match", metavar="REGEX", callback=_pattern, help="Only those whose text has this pattern.")
@click.option(
    "--in", "inside", metavar="NAME", multiple=True, help="Only those included in an element of this name."
)
@click.option(
    "--overlaps",
    metavar="NAME",
    multiple=True,
    help="Only those that share text or time with an element of this name.",
)
@click.option("--comments", is_flag=True, help="List comments too, and the elements in them.")
@click.option(
    "--context",
    metavar="N",
    type=click.IntRange(0),
    help="Add N characters of the text on the left and right.",
)
@click.option(
    "--inherit", is_flag=True, help="Add the time, speaker, translation and attributes of the fathers."
)
@click.option("--links", is_flag=True, help="List the links, with their two ends, in place of the elements.")
@click.option(
    "--raw",
    is_flag=True,
    help="Put no apostrophe before cells that Excel would take for a formula, such as -ler. For pandas or R.",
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
    inherit: bool,
    links: bool,
    raw: bool,
    jobs: Jobs,
    from_format: str | None,
    options: ReadOptions,
) -> int:
    """Print a row for each element of documents, or of those under folders.

    --name and --attr also find what lies in comments and attributes.
    """
    if links and context is not None:
        raise CallError("--context is for elements. With --links, --inherit adds the sentence")
    files = expand_folders(paths)
    path = result_output(output, "A table goes in a .csv, .tsv or .json file")
    style = style or _style_of(output)
    selection = Selection((*names, *listed(names)), attributes, match, inside, overlaps, comments)
    plan = TablePlan(selection, context, inherit, links)
    run = each_file(partial(_part, plan, from_format, options), files, jobs)
    with tempfile.TemporaryFile() as spool:
        whole = _Table(spool, plan.fixed_columns())
        for _, part in run:
            show_diagnostics(part.warnings, sys.stderr)
            whole.add(part)
        if not whole.documents:
            return run.status
        lines = table_lines(whole.rows(), list(whole.columns), style, raw=raw)
        # Excel takes a file for UTF-8 only with a byte-order mark. pandas and R pass over it.
        mark = codecs.BOM_UTF8 if path and style != "json" else b""
        encoded = (line.encode(errors="backslashreplace") for line in lines)
        write_result(chain([mark], encoded), path, [*files, *whole.file_names])
    known = whole.names
    for name in Names([*listed(names, known), *attributes, *inside, *overlaps]).unused(known):
        complain(f"no document has anything called `{name}`{did_you_mean(name, known)}")
    if whole.passed_over:
        more = counted(whole.passed_over, "more annotation")
        complain(f"{more} of no width or in comments: --comments lists those")
    if run.failed:
        read = counted(whole.documents, "file")
        complain(f"the table is that of {read}; {len(run.failed)} could not be read")
    return run.status


def _style_of(output: str) -> str:
    if output.lower().endswith((".xlsx", ".xls", ".ods")):
        raise CallError("a table is CSV, TSV or JSON. Name it .csv, which a spreadsheet opens")
    return next((style for style in _STYLES if output.lower().endswith(f".{style}")), "csv")


class _Part(NamedTuple):
    """What one document adds. `passed_over` counts the rows that only --comments would list."""

    rows: list[Row]
    passed_over: int
    names: set[str]
    file_names: list[str]
    warnings: list[Diagnostic]


def _part(plan: TablePlan, from_format: str | None, options: ReadOptions, name: str) -> _Part:
    source = open_input(name, from_format)
    document, warnings = source.load(options)
    with bulk_work():
        namings = namings_for(document, source.config.roles, source.config.settings) if plan.inherit else []
        rows, passed_over = plan.rows(document, source.name, namings)
        names = askable_names(document)
    return _Part(rows, passed_over, names, document.origins.file_names, warnings)


class _Table:
    """The parts, added up. The columns are known only after the last, so the rows wait in a `spool` file."""

    def __init__(self, spool: IO[bytes], columns: list[str]) -> None:
        self._spool = spool
        self.columns = dict.fromkeys(columns)
        self.documents = 0
        self.passed_over = 0
        self.names: set[str] = set()
        self.file_names: list[str] = []

    def add(self, part: _Part) -> None:
        pickle.dump(part.rows, self._spool)
        self.columns |= dict.fromkeys(column for row in part.rows for column in row)
        self.documents += 1
        self.passed_over += part.passed_over
        self.names |= part.names
        self.file_names += part.file_names

    def rows(self) -> Iterator[Row]:
        self._spool.seek(0)
        for _ in range(self.documents):
            yield from pickle.load(self._spool)
