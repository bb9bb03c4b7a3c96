"""The files that a command is given, and the options that say how to read them."""

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, wraps
from pathlib import Path
from typing import TypeVar

import click

from leag.cli.terminal import show_diagnostics
from leag.config import Config, find_config
from leag.corpus import EmptyFolderError, find_documents
from leag.diagnostics import Diagnostic
from leag.files import read_file, read_stream, write_whole
from leag.formats import (
    EAF,
    FORMATS,
    GRAF,
    LEAG,
    Format,
    UnknownFormatError,
    find_format,
)
from leag.formats.options import ReadOptions
from leag.model.document import Document

STANDARD = "-"
ANY_PATH = click.Path(readable=False, allow_dash=True)
"""It checks nothing, but tells shells to complete file names."""
FORMAT_CHOICE = click.Choice(list(FORMATS), case_sensitive=False)

_Command = TypeVar("_Command", bound=Callable[..., object])


def _known_encoding(_context: click.Context, _option: click.Parameter, name: str | None) -> str | None:
    try:
        b"\xe9a".decode(name or "utf-8", "replace")
    except (LookupError, ValueError):
        raise click.BadParameter(
            f"`{name}` is not an encoding. Try one such as latin-1, cp1252 or utf-16"
        ) from None
    return name


def from_option(command: _Command) -> _Command:
    return click.option(
        "--from", "from_format", type=FORMAT_CHOICE, help="The input's format, if its name does not tell."
    )(command)


def encoding_option(command: _Command) -> _Command:
    text = "The input's encoding, if it is not UTF-8 and has no byte-order mark."
    return click.option("--encoding", metavar="NAME", callback=_known_encoding, help=text)(command)


def reading_options(command: Callable[..., object]) -> Callable[..., object]:
    """The options that say how to read a document. The command gets them as `from_format` and `options`."""

    @from_option
    @encoding_option
    @click.option(
        "--text-tier",
        metavar="TIER",
        multiple=True,
        help="From ELAN: take the text from this tier. `tx` also means `tx@Ana`. May be repeated.",
    )
    @click.option("--keep-ids", is_flag=True, help="From ELAN: keep the annotations' ids.")
    @click.option(
        "--text",
        type=click.Path(exists=True, dir_okay=False, path_type=Path),
        help="From a GrAF stand-off file with no header: its primary text.",
    )
    @wraps(command)
    def with_options(
        encoding: str | None, text_tier: tuple[str, ...], keep_ids: bool, text: Path | None, **others: object
    ) -> object:
        return command(options=ReadOptions(encoding, text_tier, keep_ids, text), **others)

    return with_options


@dataclass(frozen=True)
class Input:
    """`path` is None for standard input."""

    name: str
    path: Path | None
    data: bytes
    format: Format

    @cached_property
    def config(self) -> Config:
        return find_config(self.path.parent if self.path else Path())

    def read(self, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        """The document, and the warnings about it, which have been shown."""
        document, found = self.load(options)
        show_diagnostics(found, sys.stderr)
        return document, found

    def load(self, options: ReadOptions, *, lenient: bool = False) -> tuple[Document, list[Diagnostic]]:
        """Among many files, `lenient` lets options pass that are meant for the others."""
        if not lenient and self.format is not EAF and (options.text_tiers or options.keep_ids):
            raise click.UsageError("--text-tier and --keep-ids are for reading ELAN files")
        if not lenient and self.format is not GRAF and options.primary_text:
            raise click.UsageError("--text is for reading GrAF stand-off files")
        document, found = self.format.read(self.data, self.name, options)
        return document, self.config.wanted(found) if found else found

    def replace(self, data: bytes) -> None:
        write_output(data, self.path)


def open_input(name: str, from_format: str | None) -> Input:
    """Standard input is LeAG unless it starts as one of the XML formats does."""
    path = None if name == STANDARD else Path(name)
    data = read_file(path) if path else read_stream(sys.stdin.buffer, "<stdin>")
    try:
        known = find_format(name, from_format, data)
    except UnknownFormatError as error:
        if path:
            raise click.UsageError(f"{error}. Name it with --from") from None
        known = LEAG
    return Input(name if path else "<stdin>", path, data, known)


def expand_folders(names: Sequence[str], wanted: Sequence[Format]) -> list[str]:
    """Each name once, with a folder standing for the documents under it, in a stable order."""
    try:
        return [found.name for found in find_documents(names, wanted)]
    except EmptyFolderError as error:
        raise click.UsageError(str(error)) from None


def listed(given: Sequence[str]) -> list[str]:
    """The names of an option that may be repeated and may list several with commas."""
    return [name.strip() for names in given for name in names.split(",")]


def write_output(data: bytes, path: Path | None) -> None:
    if path:
        write_whole({path: data})
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(data)


def output_path(name: str, source: Input) -> Path | None:
    """Where a command's result goes. It is never its input."""
    if name == STANDARD:
        return None
    path = Path(name)
    if source.path and path.exists() and path.samefile(source.path):
        raise click.UsageError(f"{name} is the input, and is not written over. Choose another name")
    return path
