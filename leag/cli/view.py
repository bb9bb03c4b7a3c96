"""`leag view`."""

from pathlib import Path

import click

from leag.cli.inputs import ANY_PATH, STANDARD, Input, open_input, output_path, reading_options, write_output
from leag.cli.terminal import complain
from leag.formats import format_by_suffix
from leag.formats.options import ReadOptions


@click.command()
@click.argument("name", metavar="FILE", type=ANY_PATH)
@click.option(
    "-o",
    "--output",
    metavar="OUT",
    type=ANY_PATH,
    help="The file to write, or `-`. The default is NAME.html beside FILE.",
)
@click.option("--title", metavar="TEXT", help="The page's heading, in place of the file's name.")
@reading_options
def view(
    name: str, output: str | None, title: str | None, from_format: str | None, options: ReadOptions
) -> None:
    """Make a page to read and share: one HTML file that needs no network."""
    from leag.view import to_html

    if output and format_by_suffix(output):
        raise click.UsageError(f"{output} is the name of a document. A page goes in a .html file")
    source = open_input(name, from_format)
    beside = source.path.with_name(f"{_stem(source)}.html") if source.path else STANDARD
    path = output_path(output or str(beside), source)
    if path and not output and path.is_file() and not _is_page(path):
        raise click.UsageError(f"{path} exists, and is not a page that leag made. Name the output with -o")
    document, _ = source.read(options)
    write_output(to_html(document, _stem(source) if title is None else title).encode(), path)
    if path and not output:
        complain(f"wrote {path}")


def _stem(source: Input) -> str:
    if source.path is None:
        return ""
    name = source.path.name
    suffix = next((s for s in source.format.suffixes if name.lower().endswith(s)), source.path.suffix)
    return name[: len(name) - len(suffix)]


def _is_page(path: Path) -> bool:
    with path.open("rb") as file:
        return b'<meta name="generator" content="leag">' in file.read(500)
