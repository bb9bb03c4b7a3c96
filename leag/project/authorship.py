"""Remembers what leag wrote to a file, so that a later edit by anyone else can be told.

The note is a digest of the bytes. It is never put in the file itself, which must come back from an import as
it was. Where a note is lost or cannot be made, the file counts as someone else's, which costs only a backup.
"""

import hashlib
import os
import sys
from contextlib import suppress
from pathlib import Path

_ATTRIBUTE = "user.leag.written"


def note_written(path: Path, data: bytes) -> None:
    """The note is an extended attribute where there are such, and otherwise a file in the user's cache."""
    if not os.path.isfile(path):
        return
    if sys.platform == "linux":
        with suppress(OSError):
            os.setxattr(path, _ATTRIBUTE, _digest(data))
            return
    with suppress(OSError):
        note = _cached_note(path)
        note.parent.mkdir(parents=True, exist_ok=True)
        note.write_bytes(_digest(data))


def is_as_written(path: Path, data: bytes) -> bool:
    """Whether `data`, which the file holds now, is what leag last wrote to it."""
    if sys.platform == "linux":
        with suppress(OSError):
            return os.getxattr(path, _ATTRIBUTE) == _digest(data)
    with suppress(OSError):
        return _cached_note(path).read_bytes() == _digest(data)
    return False


def _digest(data: bytes) -> bytes:
    return hashlib.sha256(data).hexdigest().encode()


def _cached_note(path: Path) -> Path:
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser(usual)
    if not os.path.isabs(cache):
        raise FileNotFoundError("the user has no folder for a cache")
    return Path(cache, "leag", "written", _digest(os.fsencode(os.path.realpath(path))).decode())
