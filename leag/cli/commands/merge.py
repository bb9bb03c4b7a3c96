"""`leag merge`."""

import sys
from pathlib import Path

import click

from leag.base.diagnostics import CallError
from leag.cli.inputs import open_input, read_documents
from leag.cli.options import force_option, output_option, reading_options, to_option
from leag.cli.outputs import document_output, write_result
from leag.cli.paths import ANY_PATH, expand_wildcards
from leag.cli.terminal import complain, show_diagnostics
from leag.comparing.merging import merge_documents
from leag.formats.shared.options import ReadOptions
from leag.project.conversion import compile_document
from leag.project.outputs import check_destination, save_document


@click.command()
@click.argument("names", metavar="A B…", type=ANY_PATH, nargs=-1, required=True, callback=expand_wildcards)
@output_option("The file to write, in any format, in place of standard output.")
@to_option
@force_option
@reading_options
def merge(
    names: tuple[str, ...],
    output: str,
    to_format: str | None,
    force: bool,
    from_format: str | None,
    options: ReadOptions,
) -> None:
    """Join documents over the same text. What they share is kept once, and the rest is added."""
    if len(names) < 2:
        raise CallError("name two documents or more")
    path, target = document_output(output, to_format)
    if path:
        check_destination(path, target, names, force=force)
    sources = [open_input(name, from_format) for name in names]
    documents = read_documents(options, *sources)
    inputs = [name for document in documents for name in document.origins.file_names]
    whole, warnings = merge_documents(documents)
    config = sources[0].config
    result = compile_document(whole, target, path or Path("document"), config)
    show_diagnostics(config.wanted(warnings) + result.warnings, sys.stderr)
    if path:
        for backup in save_document(result, target, path, inputs, force=force):
            complain(backup.message)
    else:
        write_result(result.data, None)
