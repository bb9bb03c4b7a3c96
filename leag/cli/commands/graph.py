"""`leag graph`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from leag.base.diagnostics import CallError
from leag.base.files import decode
from leag.cli.inputs import open_input, read_documents
from leag.cli.options import (
    file_argument,
    output_option,
    reading_options,
    schema_option,
)
from leag.cli.outputs import result_output, write_result
from leag.cli.terminal import complain, show_diagnostics
from leag.formats.shared.options import ReadOptions
from leag.project.inputs import is_schema
from leag.project.schema_files import usable_schema

if TYPE_CHECKING:
    from leag.graph import Graph
    from leag.schema.graphs.plain import SchemaGraph

_STYLES = {".dot": "dot", ".gv": "dot", ".svg": "svg"}
_SLOW_TO_DRAW = 3000


@click.command()
@file_argument
@click.option(
    "--format",
    "style",
    type=click.Choice(["json", "dot", "svg"], case_sensitive=False),
    help="How to print it. The default is JSON, unless OUT ends in .dot, .gv or .svg. SVG needs Graphviz.",
)
@output_option()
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
    """Print a document's extended annotation graph (eAG), or the graph of a schema.

    With --schema it is the minimal eAG that the schema's graph simulates.
    """
    path = result_output(output, "A graph goes in a .json, .dot or .svg file")
    if schema and is_schema(name):
        raise CallError(f"{name} is a schema itself; --schema goes with a document")
    source, inputs = open_input(name, from_format), [name]
    style = style or _STYLES.get(Path(output).suffix.lower(), "json")
    found: Graph | SchemaGraph
    if is_schema(name):
        from leag.schema.graphs.drawing import schema_graph
        from leag.schema.schema import schema_of

        found = schema_graph(
            schema_of(decode(source.data, name, options.encoding)[0]).rules, sketch=style != "json"
        )
    else:
        [document] = read_documents(options, source)
        inputs = [*document.origins.file_names, str(schema or name)]
        known, warnings = usable_schema(source, schema, options.encoding) if schema else (None, [])
        show_diagnostics(warnings, sys.stderr)
        found = known.minimal_graph(document) if known else document.graph()
    if style == "json":
        result = found.to_json()
    elif style == "dot":
        result = found.to_dot()
    else:
        result = _draw(found)
    write_result(result.encode(), path, inputs)


def _draw(found: "Graph | SchemaGraph") -> str:
    from leag.graph.svg import GraphvizError, draw

    if len(found.edges) > _SLOW_TO_DRAW:
        complain(f"the graph has {len(found.edges):,} edges, so Graphviz may take a while")
    try:
        return draw(found.to_dot())
    except GraphvizError as error:
        raise CallError(str(error)) from None
