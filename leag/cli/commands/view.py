"""`leag view`."""

import sys
from pathlib import Path

import click

from leag.base.diagnostics import CallError
from leag.cli.inputs import open_input, read_documents
from leag.cli.options import (
    STANDARD,
    output_option,
    overlap_option,
    reading_options,
)
from leag.cli.outputs import result_output, write_result
from leag.cli.paths import ANY_PATH
from leag.cli.terminal import complain, show_diagnostics
from leag.formats.registry import namings_for
from leag.formats.shared.options import ReadOptions
from leag.model.document import Document
from leag.project.corpus import stem_of
from leag.project.inputs import Input


@click.command()
@click.argument("names", metavar="FILE…", type=ANY_PATH, nargs=-1, required=True)
@output_option("The file to write, or `-`. The default is NAME.html beside the first FILE.", None)
@click.option("--title", metavar="TEXT", help="The page's heading, in place of the file's name.")
@overlap_option
@reading_options
def view(
    names: tuple[str, ...],
    output: str | None,
    title: str | None,
    overlap: float,
    from_format: str | None,
    options: ReadOptions,
) -> None:
    """Make a page to read and share: one HTML file that needs no network.

    Given several annotators' files, it shows them one above the other, and marks where they differ.
    """
    sources = [open_input(name, from_format) for name in names]
    stems = list(dict.fromkeys(stem_of(source.path.name) for source in sources if source.path))
    path = _page_path(output, sources, stems)
    documents = read_documents(options, *sources)
    inputs = [name for document in documents for name in document.origins.file_names]
    page = _page(sources, documents, overlap, ", ".join(stems) if title is None else title)
    write_result(page.encode(), path, inputs)
    if path and not output:
        complain(f"wrote {path}")


def _page_path(output: str | None, sources: list[Input], stems: list[str]) -> Path | None:
    """A comparison does not take the name that the first file's own page has."""
    first = sources[0].path
    name = "-".join(stems if len(stems) == len(sources) else [*stems, "compared"])
    beside = str(first.with_name(f"{name}.html")) if first else STANDARD
    path = result_output(output or beside, "A page goes in a .html file")
    if path and not output and path.is_file() and not _is_page(path):
        raise CallError(f"{path} exists, and is not a page that leag made. Name the output with -o")
    return path


def _page(sources: list[Input], documents: list[Document], overlap: float, title: str) -> str:
    from leag.view import to_html

    read = zip(sources, documents, strict=True)
    namings = [namings_for(document, one.config.roles, one.config.settings) for one, document in read]
    if len(documents) == 1:
        return to_html(documents[0], title, namings[0])

    from leag.comparing.agreement.units import Annotator
    from leag.comparing.labels import labels_of
    from leag.project.comparison_page import comparison_page

    labels = labels_of([source.name for source in sources])
    page, warnings = comparison_page(list(map(Annotator, labels, documents, namings)), overlap, title)
    show_diagnostics(sources[0].config.wanted(warnings), sys.stderr)
    return page


def _is_page(path: Path) -> bool:
    with path.open("rb") as file:
        return b'<meta name="generator" content="leag">' in file.read(500)
