"""`leag view`."""

from pathlib import Path

import click

from leag.base.diagnostics import CallError
from leag.cli.inputs import open_input, read_documents
from leag.cli.options import (
    STANDARD,
    file_argument,
    output_option,
    reading_options,
)
from leag.cli.outputs import result_output, write_result
from leag.cli.terminal import complain
from leag.formats.registry import namings_for
from leag.formats.shared.options import ReadOptions
from leag.project.corpus import stem_of


@click.command()
@file_argument
@output_option("The file to write, or `-`. The default is NAME.html beside FILE.", None)
@click.option("--title", metavar="TEXT", help="The page's heading, in place of the file's name.")
@reading_options
def view(
    name: str, output: str | None, title: str | None, from_format: str | None, options: ReadOptions
) -> None:
    """Make a page to read and share: one HTML file that needs no network."""
    from leag.view import to_html

    source = open_input(name, from_format)
    stem = stem_of(source.path.name) if source.path else ""
    beside = str(source.path.with_name(f"{stem}.html")) if source.path else STANDARD
    path = result_output(output or beside, "A page goes in a .html file")
    if path and not output and path.is_file() and not _is_page(path):
        raise CallError(f"{path} exists, and is not a page that leag made. Name the output with -o")
    [document] = read_documents(options, source)
    namings = namings_for(document, source.config.roles, source.config.settings)
    page = to_html(document, stem if title is None else title, namings)
    write_result(page.encode(), path, document.origins.file_names)
    if path and not output:
        complain(f"wrote {path}")


def _is_page(path: Path) -> bool:
    with path.open("rb") as file:
        return b'<meta name="generator" content="leag">' in file.read(500)
