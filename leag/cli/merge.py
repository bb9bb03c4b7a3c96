"""`leag merge`."""

import sys

import click

from leag.cli.inputs import ANY_PATH, STANDARD, open_input, reading_options
from leag.cli.outputs import destination, output_options
from leag.cli.terminal import DONE, show_diagnostics
from leag.formats.options import ReadOptions, WriteOptions
from leag.merging import merge_documents


@click.command()
@click.argument("names", metavar="A B…", type=ANY_PATH, nargs=-1, required=True)
@click.option(
    "-o", "--output", metavar="OUT", type=ANY_PATH, default=STANDARD, help="The file to write, in any format."
)
@output_options
@reading_options
def merge(
    names: tuple[str, ...],
    output: str,
    to_format: str | None,
    force: bool,
    from_format: str | None,
    options: ReadOptions,
) -> int:
    """Join documents over the same text. What they share is kept once, and the rest is added."""
    if len(names) < 2:
        raise click.UsageError("name two documents or more")
    target = destination(output, to_format, names, force=force)
    sources = [open_input(name, from_format) for name in names]
    documents = [source.read(options)[0] for source in sources]
    read = [name for document in documents for name in document.origins.file_names]
    whole, warnings = merge_documents(documents)
    config = sources[0].config
    file_name = target.path.name if target.path else "document"
    result = target.format.write(whole, WriteOptions(file_name, folia_names=config.folia_names))
    show_diagnostics(config.wanted(warnings + result.warnings), sys.stderr)
    target.write(result, read)
    return DONE
