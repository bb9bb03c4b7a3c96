"""Plans the copies that keep someone's work when a compiled file takes its place."""

import os
from collections.abc import Collection, Mapping
from itertools import count
from pathlib import Path
from typing import NamedTuple

from leag.base.diagnostics import Diagnostic, Source
from leag.project.authorship import is_as_written


class Backup(NamedTuple):
    """`original` is kept as `copy`. An earlier backup of that name moves to `earlier`."""

    original: Path
    copy: Path
    earlier: Path | None = None

    @property
    def message(self) -> str:
        said = f"{self.original} is not as leag wrote it, so it is kept as {self.copy}"
        return f"{said}, and the backup before it as {self.earlier}" if self.earlier else said

    def diagnostic(self) -> Diagnostic:
        return Diagnostic(Source(str(self.original), ""), 0, 0, "warning", "kept-backup", self.message)

    def copies(self) -> dict[Path, Path]:
        """Each file to make, with the one that it is a copy of, in an order that loses nothing."""
        moved = {self.earlier: self.copy} if self.earlier else {}
        return {**moved, self.copy: self.original}


def plan_backups(files: Mapping[Path, bytes], inputs: Collection[str | Path]) -> list[Backup]:
    """One for each of these files whose present content would be lost, unless that is leag's own."""
    return [_backup(path, inputs) for path, data in files.items() if _holds_other_work(path, data)]


def _holds_other_work(path: Path, new: bytes) -> bool:
    if not os.path.isfile(path):
        return False
    old = path.read_bytes()
    return old not in (b"", new) and not is_as_written(path, old)


def _backup(path: Path, inputs: Collection[str | Path]) -> Backup:
    copy = path.with_name(f"{path.name}.bak")
    if not os.path.lexists(copy):
        return Backup(path, copy)
    numbered = (path.with_name(f"{copy.name}.{number}") for number in count(1))
    free = next(name for name in numbered if not os.path.lexists(name))
    is_input = os.path.realpath(copy) in map(os.path.realpath, inputs)
    if is_input or copy.is_symlink() or not copy.is_file() or not os.access(copy, os.R_OK | os.W_OK):
        return Backup(path, free)
    return Backup(path, copy, None if copy.read_bytes() == path.read_bytes() else free)
