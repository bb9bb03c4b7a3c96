"""Where a command writes a document, and in which format."""

import html
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import click

from leag.cli.inputs import FORMAT_CHOICE, STANDARD, write_output
from leag.formats import GRAF, LEAG, Format, UnknownFormatError, find_format, format_by_suffix
from leag.formats.options import Output

_Command = TypeVar("_Command", bound=Callable[..., object])


def output_options(command: _Command) -> _Command:
    command = click.option("--force", is_flag=True, help="Replace an existing .leag file.")(command)
    text = "The output's format, if its name does not tell."
    return click.option("--to", "to_format", type=FORMAT_CHOICE, help=text)(command)


@dataclass(frozen=True, slots=True)
class Destination:
    """`path` is None for standard output."""

    path: Path | None
    format: Format
    force: bool = False

    @property
    def folder(self) -> Path:
        return self.path.parent if self.path else Path()

    def write(self, output: Output, inputs: Sequence[str]) -> None:
        """`inputs` are all the files that were read."""
        if self.path is None:
            write_output(output.data, None)
            return
        old_header = self.path.read_bytes() if output.beside and self.path.is_file() else b""
        for name, data in output.beside.items():
            _refuse_input(path := self.folder / name, inputs)
            # A file that the old header does not list is no earlier output, but someone's own.
            is_listed = f'"{html.escape(name)}"'.encode() in old_header or f'"{name}"'.encode() in old_header
            if not (self.force or is_listed) and path.is_file() and path.read_bytes() != data:
                raise click.UsageError(
                    f"{self.path} needs the file {path}, which exists. Add --force to replace it"
                )
        output.save(self.path)


def destination(name: str, to_format: str | None, inputs: Sequence[str], *, force: bool) -> Destination:
    """Standard output is LeAG unless another format is named."""
    try:
        target = LEAG if name == STANDARD and to_format is None else find_format(name, to_format)
    except UnknownFormatError as error:
        raise click.UsageError(f"{error}. Name the format with --to") from None
    if name == STANDARD:
        if target is GRAF:
            raise click.UsageError("a GrAF document is several files, so name its header: -o OUT.hdr")
        return Destination(None, target)
    path = Path(name)
    _refuse_input(path, inputs)
    if path.is_file() and LEAG in (target, format_by_suffix(name)) and not force:
        raise click.UsageError(f"{name} exists, and may hold someone's edits. Add --force to replace it")
    return Destination(path, target, force)


def _refuse_input(path: Path, inputs: Sequence[str]) -> None:
    if path.exists() and any(Path(name).exists() and path.samefile(name) for name in inputs):
        raise click.UsageError(f"{path} is the input, and is not written over. Choose another name")
