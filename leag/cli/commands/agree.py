"""`leag agree`."""

import json
import sys
from functools import partial

import click

from leag.base.diagnostics import Diagnostic
from leag.cli.corpora import CorpusRun
from leag.cli.inputs import check_options, open_input
from leag.cli.options import STANDARD, jobs_option, overlap_option, reading_options
from leag.cli.paths import ANY_PATH, expand_wildcards
from leag.cli.terminal import complain, counted, print_result, printable, show_diagnostics
from leag.comparing.agreement.comparison import AnnotatorComparison
from leag.comparing.agreement.figures import Method, rows_of
from leag.comparing.agreement.report import report_lines
from leag.comparing.agreement.tally import Tally, tally_of
from leag.comparing.agreement.units import Annotator
from leag.comparing.labels import labels_of
from leag.formats.registry import namings_for
from leag.formats.shared.options import ReadOptions
from leag.project.annotators import versions_of
from leag.project.batch import Jobs


@click.command()
@click.argument("names", metavar="A B…", type=ANY_PATH, nargs=-1, required=True, callback=expand_wildcards)
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "json"]),
    default="text",
    help="How to print the figures. The default is text.",
)
@overlap_option
@click.option(
    "--skip-missing",
    is_flag=True,
    help="Leave out an item where an annotator gave no value. By default, none counts as a value.",
)
@jobs_option
@reading_options
def agree(
    names: tuple[str, ...],
    style: str,
    overlap: float,
    skip_missing: bool,
    jobs: Jobs,
    from_format: str | None,
    options: ReadOptions,
) -> int:
    """Measure how far annotators agree. Name a file or a folder for each.

    It gives F1 for each name, and observed agreement, kappa and alpha for each attribute.
    `leag view A B` shows where they differ.
    """
    versions = versions_of(names)
    show_diagnostics(versions.left_out, sys.stderr)
    labels, method = labels_of(names), Method(overlap, skip_missing)
    job = partial(_compare, labels, overlap, from_format, options, versions.texts == [names])
    run = CorpusRun(job, [(_name_of(files), files) for files in versions.texts], jobs)
    whole = Tally()
    for _, (tally, warnings) in run:
        show_diagnostics(warnings, sys.stderr)
        whole.add(tally)
    compared = len(versions.texts) - len(run.failed)
    if not compared:
        return run.status
    rows = rows_of(whole, labels, method)
    if style == "json":
        print_result("[" + ",\n ".join(json.dumps(row, ensure_ascii=False) for row in rows) + "]\n")
    else:
        heading = f"{counted(len(labels), 'annotator')}, {counted(compared, 'text')}"
        lines = [heading, "", *report_lines(rows, labels, method)]
        print_result("".join(f"{printable(line)}\n" for line in lines))
    if run.failed:
        complain(f"the figures are those of {counted(compared, 'text')}; {len(run.failed)} could not be read")
    return run.status


def _name_of(files: tuple[str, ...]) -> str:
    """Standard input must be read by this process."""
    return STANDARD if STANDARD in files else files[0]


def _compare(
    labels: list[str],
    overlap: float,
    from_format: str | None,
    options: ReadOptions,
    are_named: bool,
    files: tuple[str, ...],
) -> tuple[Tally, list[Diagnostic]]:
    """An option that suits none of the files is a mistake only if they `are_named`, and not from folders."""
    sources = [open_input(name, from_format) for name in files]
    if are_named:
        check_options(options, *sources)
    annotators, warnings = [], []
    for label, source in zip(labels, sources, strict=True):
        document, found = source.load(options)
        warnings += found
        namings = namings_for(document, source.config.roles, source.config.settings)
        annotators.append(Annotator(label, document, namings))
    comparison = AnnotatorComparison(annotators, overlap)
    return tally_of(comparison), warnings + sources[0].config.wanted(comparison.unrelated_texts())
