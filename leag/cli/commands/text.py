"""`leag text`."""

import sys

import click

from leag.cli.inputs import open_input, read_documents
from leag.cli.options import file_argument, reading_options
from leag.cli.outputs import write_result
from leag.formats.shared.options import ReadOptions


@click.command()
@file_argument
@reading_options
def text(name: str, from_format: str | None, options: ReadOptions) -> None:
    """Print a document's primary text, without its annotations."""
    [document] = read_documents(options, open_input(name, from_format))
    # A pipe gets the text exactly, so that offsets can be counted in it.
    ending = "\n" if sys.stdout.isatty() and not document.text.endswith("\n") else ""
    write_result((document.text + ending).encode(), None)
