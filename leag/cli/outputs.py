"""Where a command's result goes. A path of None is standard output."""

import sys
from collections.abc import Iterable
from pathlib import Path

from leag.base.diagnostics import CallError
from leag.cli.options import STANDARD
from leag.cli.terminal import masked
from leag.formats.format import Format
from leag.formats.registry import LEAG, UnknownFormatError, find_format
from leag.project.outputs import Names, refuse_inputs, refuse_source_name
from leag.project.saving import write_whole


def document_output(name: str, to_format: str | None) -> tuple[Path | None, Format]:
    """Standard output is LeAG unless another format is named."""
    try:
        target = LEAG if name == STANDARD and to_format is None else find_format(name, to_format)
    except UnknownFormatError as error:
        raise CallError(f"{error}. Name the format with --to") from None
    if name == STANDARD and target.has_several_files:
        raise CallError(
            f"a {target.title} document is several files, so name its header: -o OUT{target.suffixes[0]}"
        )
    return None if name == STANDARD else Path(name), target


def result_output(name: str, advice: str) -> Path | None:
    """For a result that is no document. `advice` says which names suit it."""
    if name == STANDARD:
        return None
    refuse_source_name(Path(name), advice)
    return Path(name)


def write_result(data: bytes | Iterable[bytes], path: Path | None, inputs: Names = ()) -> None:
    """`inputs` are all the files that were read. On a terminal, control characters are masked."""
    if path:
        refuse_inputs(path, inputs)
        write_whole({path: data})
        return
    pieces = [data] if isinstance(data, bytes) else data
    if sys.stdout.isatty():
        pieces = (masked(piece.decode(errors="replace")).encode() for piece in pieces)
    sys.stdout.flush()
    sys.stdout.buffer.writelines(pieces)
