"""`leag fmt`."""

from __future__ import annotations

import sys
from functools import partial
from typing import TYPE_CHECKING

import click

from leag.base.diagnostics import CallError, Diagnostic, LeagError, Source, has_errors
from leag.base.files import decode
from leag.cli.corpora import each_file
from leag.cli.failures import DONE, FAULTY
from leag.cli.inputs import expand_folders, open_input
from leag.cli.options import (
    encoding_option,
    jobs_option,
    paths_argument,
)
from leag.cli.outputs import write_result
from leag.cli.terminal import counted, printable, show_diagnostics
from leag.formats.registry import LEAG
from leag.markup.mistakes.conflict_markers import conflict_markers
from leag.project.batch import Jobs
from leag.project.inputs import SCHEMA_FILES

if TYPE_CHECKING:
    from leag.markup.write.formatter import Style


@click.command()
@paths_argument
@click.option(
    "--check",
    "only_check",
    is_flag=True,
    help="Change nothing; list the files that would change, and fail if any.",
)
@click.option("--expand", is_flag=True, help="Write the long forms, in place of shorthands and tables.")
@click.option("--compact", is_flag=True, help="Write the shorthands of tags, such as [w, pos = N}.")
@click.option(
    "--tables", is_flag=True, help="Lay the file out anew, with tables where they read better than tags."
)
@jobs_option
@encoding_option
def fmt(
    paths: tuple[str, ...],
    only_check: bool,
    expand: bool,
    compact: bool,
    tables: bool,
    jobs: Jobs,
    encoding: str | None,
) -> int:
    """Spell the tags of LeAG files and the rules of schemas canonically, in place.

    The text and the annotations stay as they are.
    """
    style = _style(expand=expand, compact=compact, tables=tables)
    names = expand_folders(paths, [LEAG, SCHEMA_FILES])
    run = each_file(partial(_format, encoding=encoding, only_check=only_check, style=style), names, jobs)
    changed = 0
    for name, (differs, warnings) in run:
        show_diagnostics(warnings, sys.stderr)
        if differs:
            changed += 1
            if only_check:
                print(f"{printable(name)} would be reformatted")
    if len(names) > 1 or run.failed:
        verb = "would be reformatted" if only_check else "reformatted"
        summary = f"{changed} of {counted(len(names), 'file')} {verb}."
        if run.failed:
            summary += f" Left as they are: {printable(', '.join(run.failed))}"
        sys.stdout.flush()
        print(summary, file=sys.stderr)
    return max(run.status, FAULTY if changed and only_check else DONE)


def _style(*, expand: bool, compact: bool, tables: bool) -> Style:
    if expand and compact:
        raise CallError("choose one of --expand and --compact")
    if expand and tables:
        raise CallError("choose one of --expand and --tables")
    if tables:
        return "tables"
    if expand:
        return "expand"
    return "compact" if compact else "keep"


def _format(
    name: str, encoding: str | None, *, only_check: bool, style: Style
) -> tuple[bool, list[Diagnostic]]:
    """Returns whether the formatted text differs, and the warnings about merge conflicts."""
    source = open_input(name, None)
    if source.format not in (LEAG, SCHEMA_FILES):
        raise CallError(f"{name} is not LeAG. `leag convert` makes LeAG of it")
    markup, saved = decode(source.data, source.name, encoding)
    result = _markup(markup, style) if source.format is LEAG else _schema(markup)
    if not only_check and (result != markup.text or source.path is None):
        write_result(saved.encode(result) if source.path else result.encode(), source.path)
    return result != markup.text, source.config.wanted(conflict_markers(markup))


def _markup(source: Source, style: Style) -> str:
    from leag.markup.read.reader import read_markup
    from leag.markup.write.formatter import format_markup

    reading = read_markup(source)
    _refuse_errors(reading.diagnostics)
    return format_markup(reading, style)


def _schema(source: Source) -> str:
    from leag.schema.language.compiler import read_schema
    from leag.schema.language.formatter import format_schema

    reading = read_schema(source)
    _refuse_errors(reading.diagnostics)
    return format_schema(reading)


def _refuse_errors(diagnostics: list[Diagnostic]) -> None:
    if has_errors(diagnostics):
        raise LeagError(found for found in diagnostics if found.severity == "error")
