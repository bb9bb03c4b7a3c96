"""What may be written over, and the saving of a document's files. Each refusal is a FileExistsError."""

import errno
import os
from collections.abc import Iterable
from pathlib import Path

from leag.base.diagnostics import CallError
from leag.formats.format import Format
from leag.formats.registry import LEAG, format_by_suffix
from leag.formats.shared.options import Output
from leag.project.authorship import note_written
from leag.project.backups import Backup, plan_backups
from leag.project.config import FILE_NAME
from leag.project.inputs import is_schema
from leag.project.saving import write_whole

Names = Iterable[str | Path]


def refuse_inputs(path: Path, inputs: Names) -> None:
    if os.path.exists(path) and any(os.path.exists(name) and path.samefile(name) for name in inputs):
        raise FileExistsError(f"{path} is the input, and is not written over. Choose another name")


def refuse_edited(path: Path, *, force: bool) -> None:
    if os.path.isfile(path) and not force:
        raise FileExistsError(f"{path} exists, and may hold someone's edits. Add --force to replace it")


def refuse_source_name(path: Path, advice: str) -> None:
    """Only a document goes under a document's name, and likewise for a schema and for the settings."""
    name = path.name.lower()
    kinds = {
        "a document": format_by_suffix(name),
        "a schema": is_schema(name),
        "the settings": name == FILE_NAME,
    }
    for kind, fits in kinds.items():
        if fits:
            raise CallError(f"{path} is the name of {kind}. {advice}")


def check_destination(path: Path, target: Format, inputs: Names, *, force: bool) -> None:
    """What can be told before a document is converted."""
    refuse_inputs(path, inputs)
    if not format_by_suffix(path.name):
        refuse_source_name(path, f"This document goes in a {target.suffixes[0]} file")
    if LEAG in (target, format_by_suffix(path.name)):
        refuse_edited(path, force=force)


def save_document(
    output: Output, target: Format, path: Path, inputs: Names, *, force: bool, back_up: bool = True
) -> list[Backup]:
    """Write every file or none. The one that names the others comes last.

    Unless forced, what leag did not write is kept. Returns those backups, for the caller to tell of.
    """
    if not path.parent.is_dir():
        raise FileNotFoundError(errno.ENOENT, "There is no such folder", str(path.parent))
    inputs = list(inputs)
    others = {path.parent / name: data for name, data in output.beside.items()}
    for file in (path, *others):
        refuse_inputs(file, inputs)
    if others and not force:
        _refuse_strangers(target, path, output.beside)
    for other in others:
        other.parent.mkdir(parents=True, exist_ok=True)
    files = {**others, path: output.data}
    backups = plan_backups(files, inputs) if back_up and not force else []
    write_whole(files, {copy: original for backup in backups for copy, original in backup.copies().items()})
    for file, data in files.items():
        note_written(file, data)
    return backups


def _refuse_strangers(target: Format, header: Path, beside: dict[str, bytes]) -> None:
    """A file that the old header does not list is no earlier output, but someone's own."""
    is_listed = target.further_files(header.read_bytes() if header.is_file() else b"")
    for name, data in beside.items():
        path = header.parent / name
        if path.is_file() and not is_listed(name) and path.read_bytes() != data:
            raise FileExistsError(f"{header} needs the file {path}, which exists. Add --force to replace it")
