"""`leag convert`."""

import os
import sys
from functools import partial
from pathlib import Path

import click

from leag.base.diagnostics import CallError
from leag.base.names import spell
from leag.base.runtime import last_work
from leag.cli.corpora import CorpusRun
from leag.cli.failures import DONE, FAULTY
from leag.cli.format_options import refuse_unsuited, with_formats_in_help
from leag.cli.inputs import check_options, open_input
from leag.cli.options import (
    STANDARD,
    WITH_VOCABULARIES,
    force_option,
    jobs_option,
    no_tables_option,
    output_option,
    paths_argument,
    reading_options,
    schema_option,
    to_option,
    writing_options,
)
from leag.cli.outputs import document_output, write_result
from leag.cli.terminal import complain, counted, printable, show_diagnostics
from leag.formats.registry import FORMATS, write_options
from leag.formats.shared.options import Given, ReadOptions
from leag.project.batch import Jobs
from leag.project.conversion import Conversion, Converted
from leag.project.corpus import CorpusSlot, plan_conversion


@with_formats_in_help(WITH_VOCABULARIES)
@click.command()
@paths_argument
@output_option(
    "The file to write, or the folder for several. With --to, the default is standard output.", None
)
@to_option
@force_option
@click.option("--strict", is_flag=True, help="Fail on warnings too, and write nothing for that document.")
@click.option(
    "--only",
    metavar="NAMES",
    multiple=True,
    help="Take just these annotations, with their fathers: names, tiers or #colours, parted by commas.",
)
@click.option(
    "--without", metavar="NAMES", multiple=True, help="Leave these annotations out. NAMES are as for --only."
)
@writing_options
@no_tables_option
@schema_option
@jobs_option
@reading_options
def convert(
    paths: tuple[str, ...],
    output: str | None,
    to_format: str | None,
    force: bool,
    strict: bool,
    only: tuple[str, ...],
    without: tuple[str, ...],
    for_writer: Given,
    no_tables: bool,
    schema: Path | None,
    jobs: Jobs,
    from_format: str | None,
    options: ReadOptions,
) -> int:
    """Convert a document, or the documents under folders, to another format.

    \b
      leag convert talk.eaf -o talk.leag             import a file
      leag convert talk.leag -o talk.folia.xml       compile it
      leag convert corpus --to leag -o imported      convert a folder

    What the other format cannot keep is named in a warning.

    Files for {formats} get the closed vocabularies of the document's schema.
    """
    if output is None and to_format is None:
        raise CallError("say where the result goes, as in -o OUT.leag or --to leag")
    output = output or STANDARD
    is_corpus = _is_corpus(paths, output)
    if is_corpus and (to_format is None or STANDARD in (*paths, output) or os.path.isfile(output)):
        raise CallError("several documents go from files into a folder: --to FORMAT -o FOLDER")
    path, target = document_output(output, to_format)
    refuse_unsuited(for_writer, write_options(), [target], "writing")
    if schema and not target.has_vocabularies:
        raise CallError(f"--schema is for writing {WITH_VOCABULARIES} files")
    conversion = Conversion(
        target, options, force, strict, only, without, for_writer, schema, tables=not no_tables
    )
    if is_corpus:
        return _convert_corpus(conversion, paths, from_format, output, jobs)
    source = open_input(paths[0], from_format)
    check_options(options, source)
    with last_work():
        result = conversion.run(source, path)
    is_written = _tell(result, "")
    if result.data is not None:
        write_result(result.data, None)
    return DONE if is_written else FAULTY


def _is_corpus(paths: tuple[str, ...], output: str) -> bool:
    names_a_folder = output.endswith(("/", os.sep)) or any(map(os.path.isdir, (*paths, output)))
    return len(paths) > 1 or names_a_folder


def _tell(result: Converted, prefix: str) -> bool:
    """Returns whether the document was converted."""
    show_diagnostics(result.warnings, sys.stderr)
    if result.path is None and result.data is None:
        complain(f"{prefix}nothing is written, because of --strict")
        return False
    for backup in result.backups:
        complain(backup.message)
    if result.left_out is not None:
        account = ", ".join(f"{spell(name)} ({count})" for name, count in result.left_out.most_common())
        complain(f"{prefix}left out {account or 'nothing'}")
    return True


def _convert_one(conversion: Conversion, from_format: str | None, item: tuple[str, CorpusSlot]) -> Converted:
    name, slot = item
    return conversion.run(open_input(name, from_format), slot)


def _convert_corpus(
    conversion: Conversion, paths: tuple[str, ...], from_format: str | None, output: str, jobs: Jobs
) -> int:
    wanted = [FORMATS[from_format]] if from_format else list(FORMATS.values())
    planned = plan_conversion(paths, wanted, Path(output), conversion.target)
    items = [(name, (name, slot)) for name, slot in planned]
    run = CorpusRun(partial(_convert_one, conversion, from_format), items, jobs)
    # The names of --only and --without that none of the documents so far has.
    unknown: set[str] | None = None
    for name, result in run:
        if not _tell(result, f"{name}: "):
            run.note_failure(name, FAULTY)
        unknown = set(result.unknown_names) if unknown is None else unknown & set(result.unknown_names)
    for name in sorted(unknown or ()):
        complain(f"no document has anything called `{name}`")
    done = len(items) - len(run.failed)
    summary = f"Converted {done} of {counted(len(items), 'file')} into {output}."
    failed = f" Not converted: {', '.join(run.failed)}" if run.failed else ""
    print(printable(summary + failed), file=sys.stderr)
    return run.status
