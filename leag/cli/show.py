"""`leag text` and `leag graph`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from leag.checking import is_schema, open_schema
from leag.cli.inputs import (
    STANDARD,
    open_input,
    output_path,
    reading_options,
    write_output,
)
from leag.cli.schemas import open_schema_input, schema_option
from leag.cli.terminal import show_diagnostics
from leag.files import decode
from leag.formats import format_by_suffix
from leag.formats.options import ReadOptions

if TYPE_CHECKING:
    from leag.graph import Graph
    from leag.schema.plain import SchemaGraph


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
@schema_option
@reading_options
def graph(
    name: str,
    style: str | None,
    output: str,
    schema: Path | None,
    from_format: str | None,
    options: ReadOptions,
) -> None:
    """Print a document's extended annotation graph (eAG), or the graph of a .seag file.

    With --schema it is the minimal eAG that the schema's graph simulates.
    """
    source = open_schema_input(name) if is_schema(name) else open_input(name, from_format)
    path = output_path(output, source)
    if format_by_suffix(output) or is_schema(output):
        raise click.UsageError(f"{output} is the name of a document. A graph goes in a .json or a .dot file")
    if schema and is_schema(name):
        raise click.UsageError(f"{name} is a schema itself; --schema goes with a document")
    if schema and path and path.exists() and path.samefile(schema):
        raise click.UsageError(f"{output} is the schema, and is not written over. Choose another name")
    as_dot = style == "dot" or (style is None and output.lower().endswith((".dot", ".gv")))
    found: Graph | SchemaGraph
    if is_schema(name):
        from leag.schema.drawing import schema_graph
        from leag.schema.schema import schema_of

        found = schema_graph(schema_of(decode(source.data, name, options.encoding)[0]).rules, sketch=as_dot)
    elif schema:
        known = open_schema(schema)
        show_diagnostics(source.config.wanted(known.warnings), sys.stderr)
        found = known.minimal_graph(source.read(options)[0])
    else:
        found = source.read(options)[0].graph()
    write_output((found.to_dot() if as_dot else found.to_json()).encode(), path)
