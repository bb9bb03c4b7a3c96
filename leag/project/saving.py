"""Replaces files all together or not at all."""

import errno
import os
import stat
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path


def write_whole(
    files: Mapping[Path, bytes | Iterable[bytes]], copies: Mapping[Path, Path] | None = None
) -> None:
    """Replace files, keeping their permissions. `copies` maps the path of each backup to its original.

    No file is touched until all the new data is on the disk. The backups and then the files take their places
    in order, and if one cannot, those before it are put back.
    """
    staged: list[_Replacement] = []
    current = None  # The file that an error is about.
    try:
        for current, data in files.items():
            pieces = [data] if isinstance(data, bytes) else data
            if os.path.exists(current) and not os.path.isfile(current):
                # A device or a pipe, such as /dev/stdout, cannot be replaced.
                with open(current, "wb") as device:
                    device.writelines(pieces)
            else:
                # Noted before its files exist, so that an interrupt at any point removes them.
                staged.append(_Replacement(current))
                staged[-1].stage(pieces)
        for index, (current, original) in enumerate((copies or {}).items()):
            staged.insert(index, _Replacement(current))
            staged[index].stage([original.read_bytes()], like=original)
        for replacement in staged:
            current = replacement.name
            replacement.commit(can_undo=replacement is not staged[-1])
    except BaseException as error:
        # Once the last file is in place all of them are, and they stay.
        if staged and not staged[-1].is_done:
            for replacement in staged[:-1]:
                replacement.undo()
        if isinstance(error, OSError):
            raise OSError(error.errno, error.strerror, str(current)) from None
        raise
    finally:
        for replacement in staged:
            replacement.clean_up()


class _Replacement:
    """The new data of one file waits beside it under a hidden name, and so does the old until all is done."""

    def __init__(self, name: Path) -> None:
        self.name = name
        self._target = Path(os.path.realpath(name))
        hidden = f".leag-{os.urandom(6).hex()}"
        self._new = self._target.parent / f"{hidden}.tmp"
        self._old = self._target.parent / f"{hidden}-old-{self._target.name[-50:]}"
        self._is_committing = self._keeps_old = False

    @property
    def is_done(self) -> bool:
        """It asks the disk, since an interrupt may come between a step and the note of it."""
        return self._is_committing and not os.path.exists(self._new)

    def stage(self, pieces: Iterable[bytes], like: Path | None = None) -> None:
        """A copy has the permissions of the file that it is `like`, so that what was private stays so."""
        old = self._target.stat() if os.path.lexists(self._target) else None
        if old and not os.access(self._target, os.W_OK):
            raise PermissionError(errno.EACCES, "the file is read-only")
        if self._target.parent.is_dir() and not os.access(self._target.parent, os.W_OK):
            raise PermissionError(errno.EACCES, "its folder is read-only")
        if old and sys.platform == "win32":
            _refuse_if_open(self._target)
        with open(self._new, "xb") as file:
            model = like.stat() if like else old
            if model:
                _copy_permissions(model, self._new)
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())

    def commit(self, *, can_undo: bool) -> None:
        self._is_committing = True
        if can_undo and self._target.exists():
            try:
                os.link(self._target, self._old)
            except OSError:
                # Memory cards and some network drives have no links.
                os.replace(self._target, self._old)
        os.replace(self._new, self._target)

    def undo(self) -> None:
        """If the old file cannot be put back, it stays under its hidden name."""
        self._keeps_old = True
        with suppress(OSError):
            if os.path.exists(self._old):
                os.replace(self._old, self._target)
            elif self.is_done:
                os.unlink(self._target)
            self._keeps_old = False

    def clean_up(self) -> None:
        with suppress(OSError):
            os.unlink(self._new)
        if not self._keeps_old:
            with suppress(OSError):
                os.unlink(self._old)


def _refuse_if_open(path: Path) -> None:
    """Windows cannot replace a file that is open, as a table is in Excel. Nor rename it, even to itself."""
    try:
        os.rename(path, path)
    except PermissionError:
        raise PermissionError(errno.EACCES, "it is open in another program, or may not be replaced") from None


def _copy_permissions(old: os.stat_result, path: Path) -> None:
    """As far as the file system and the user's rights allow. The group matters in a shared folder."""
    if sys.platform != "win32":
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(path, owner, group)
    with suppress(OSError):
        os.chmod(path, stat.S_IMODE(old.st_mode))
