"""`leag infer`."""

import sys
from functools import partial
from pathlib import Path

import click

from leag.api.documents import summary_of
from leag.base.diagnostics import Diagnostic
from leag.cli.corpora import each_file
from leag.cli.format_options import with_formats_in_help
from leag.cli.inputs import expand_folders, open_input
from leag.cli.options import (
    WITH_VOCABULARIES,
    force_option,
    jobs_option,
    output_option,
    paths_argument,
    reading_options,
)
from leag.cli.outputs import result_output, write_result
from leag.cli.terminal import complain, counted, show_diagnostics
from leag.formats.shared.options import ReadOptions
from leag.project.batch import Jobs
from leag.project.inputs import is_schema
from leag.project.outputs import refuse_edited, refuse_inputs
from leag.schema.infer.inference import write_schema
from leag.schema.infer.loose import write_loose_schema
from leag.schema.infer.summary import UsageSummary


@with_formats_in_help(WITH_VOCABULARIES)
@click.command()
@paths_argument
@output_option("The .seag file to write, in place of standard output.")
@click.option(
    "--loose", is_flag=True, help="Accept work in progress and new speakers, but no wrong name or value."
)
@force_option
@jobs_option
@reading_options
def infer(
    paths: tuple[str, ...],
    output: str,
    loose: bool,
    force: bool,
    jobs: Jobs,
    from_format: str | None,
    options: ReadOptions,
) -> int:
    """Write a schema that these documents, or those under folders, satisfy.

    From the templates and files of {formats} it also takes the tiers and the controlled vocabularies.
    """
    path = Path(output) if is_schema(output) else result_output(output, "A schema goes in a .seag file")
    names = expand_folders(paths)
    if path:
        refuse_inputs(path, names)
        refuse_edited(path, force=force)
    summary, inputs = UsageSummary(), []
    run = each_file(partial(_summary, from_format, options), names, jobs)
    for _, (own, warnings, file_names) in run:
        show_diagnostics(warnings, sys.stderr)
        summary.update(own)
        inputs += file_names
    if read := len(names) - len(run.failed):
        schema = write_loose_schema(summary) if loose else write_schema(summary)
        write_result(schema.encode(), path, inputs)
    if run.failed and read:
        complain(f"the schema is that of {counted(read, 'file')}; {len(run.failed)} could not be read")
    return run.status


def _summary(
    from_format: str | None, options: ReadOptions, name: str
) -> tuple[UsageSummary, list[Diagnostic], list[str]]:
    source = open_input(name, from_format)
    document, warnings = source.load(options)
    return summary_of(document, source.config.roles), warnings, document.origins.file_names
