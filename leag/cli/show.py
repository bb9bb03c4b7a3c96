"""`leag text` and `leag graph`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from leag.checking import is_schema, open_schema
from leag.cli.inputs import (
    ANY_PATH,
    STANDARD,
    open_input,
    output_path,
    reading_options,
    write_output,
)
from leag.cli.schemas import open_schema_input, schema_option
from leag.cli.terminal import complain, show_diagnostics
from leag.files import decode
from leag.formats import format_by_suffix
from leag.formats.options import ReadOptions

if TYPE_CHECKING:
    from leag.graph import Graph
    from leag.schema.plain import SchemaGraph

_STYLES = {".dot": "dot", ".gv": "dot", ".svg": "svg"}
_SLOW_TO_DRAW = 3000


@click.command()
@click.argument("name", metavar="FILE", type=ANY_PATH)
@reading_options
def text(name: str, from_format: str | None, options: ReadOptions) -> None:
    """Print a document's primary text, without its annotations."""
    document, _ = open_input(name, from_format).read(options)
    # A pipe gets the text exactly, so that offsets can be counted in it.
    ending = "\n" if sys.stdout.isatty() and not document.text.endswith("\n") else ""
    write_output((document.text + ending).encode(), None)


@click.command()
@click.argument("name", metavar="FILE", type=ANY_PATH)
@click.option(
    "--format",
    "style",
    type=click.Choice(["json", "dot", "svg"], case_sensitive=False),
    help="JSON, unless OUT ends in .dot, .gv or .svg. SVG needs Graphviz.",
)
@click.option(
    "-o",
    "--output",
    metavar="OUT",
    type=ANY_PATH,
    default=STANDARD,
    help="The file to write, in place of standard output.",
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
        raise click.UsageError(
            f"{output} is the name of a document. A graph goes in a .json, .dot or .svg file"
        )
    if schema and is_schema(name):
        raise click.UsageError(f"{name} is a schema itself; --schema goes with a document")
    if schema and path and path.exists() and path.samefile(schema):
        raise click.UsageError(f"{output} is the schema, and is not written over. Choose another name")
    style = style or _STYLES.get(Path(output).suffix.lower(), "json")
    found: Graph | SchemaGraph
    if is_schema(name):
        from leag.schema.drawing import schema_graph
        from leag.schema.schema import schema_of

        found = schema_graph(
            schema_of(decode(source.data, name, options.encoding)[0]).rules, sketch=style != "json"
        )
    elif schema:
        known = open_schema(schema)
        show_diagnostics(source.config.wanted(known.warnings), sys.stderr)
        found = known.minimal_graph(source.read(options)[0])
    else:
        found = source.read(options)[0].graph()
    if style == "json":
        result = found.to_json()
    elif style == "dot":
        result = found.to_dot()
    else:
        result = _draw(found)
    write_output(result.encode(), path)


def _draw(found: "Graph | SchemaGraph") -> str:
    from leag.graph.svg import GraphvizError, draw

    if len(found.edges) > _SLOW_TO_DRAW:
        complain(f"the graph has {len(found.edges):,} edges, so Graphviz may take a while")
    try:
        return draw(found.to_dot())
    except GraphvizError as error:
        raise click.ClickException(str(error)) from None
