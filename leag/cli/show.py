"""`leag text` and `leag graph`."""

import sys

import click

from leag.cli.inputs import (
    STANDARD,
    open_input,
    output_path,
    reading_options,
    write_output,
)
from leag.formats import format_by_suffix
from leag.formats.options import ReadOptions


@click.command()
@click.argument("name", metavar="FILE")
@reading_options
def text(name: str, from_format: str | None, options: ReadOptions) -> None:
    """Print a document's primary text, without its annotations."""
    document, _ = open_input(name, from_format).read(options)
    # A pipe gets the text exactly, so that offsets can be counted in it.
    ending = "\n" if sys.stdout.isatty() and not document.text.endswith("\n") else ""
    write_output((document.text + ending).encode(), None)


@click.command()
@click.argument("name", metavar="FILE")
@click.option(
    "--format", "style", type=click.Choice(["json", "dot"]), help="JSON, unless OUT ends in .dot or .gv."
)
@click.option(
    "-o", "--output", metavar="OUT", default=STANDARD, help="The file to write, in place of standard output."
)
@reading_options
def graph(name: str, style: str | None, output: str, from_format: str | None, options: ReadOptions) -> None:
    """Print a document's extended annotation graph (eAG)."""
    source = open_input(name, from_format)
    path = output_path(output, source)
    if format_by_suffix(output):
        raise click.UsageError(f"{output} is the name of a document. A graph goes in a .json or a .dot file")
    found = source.read(options)[0].graph()
    as_dot = style == "dot" or (style is None and output.lower().endswith((".dot", ".gv")))
    write_output((found.to_dot() if as_dot else found.to_json()).encode(), path)
