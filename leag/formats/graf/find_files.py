"""Finds the file that a `loc` names, also where another system has changed how its name is spelt."""

import os
import re
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote

from leag.base.names import nfc

_URL = re.compile(r"(?i)[a-z][a-z0-9+.-]*:[/\\]|(?:file|urn|data|doi|hdl):")


def is_relative(loc: str) -> bool:
    """Whether a `loc` is a path from the header's folder, and no URL or absolute path."""
    return bool(loc) and not (PureWindowsPath(loc).anchor or _URL.match(loc) or "\0" in loc)


def as_text(name: str) -> str:
    """A file's name, with the bytes that the locale could not read taken for UTF-8."""
    return name.encode(errors="surrogateescape").decode(errors="surrogateescape")


def folded(name: str) -> str:
    """The same for names that some file system does not tell apart."""
    return nfc(nfc(name).casefold())


class Finder:
    """Looks for files from one folder. A `loc` is the XML attribute by which a header names a file."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._listings: dict[Path, dict[str, list[str]]] = {}

    def find(self, loc: str) -> Path | None:
        """The file, or None. A file of exactly this name comes before one that is only alike.

        The `loc` may be spelt as a URL or for Windows, and may differ in case or in the form of its accents.
        """
        slashed = loc.strip().replace("\\", "/")
        spellings = [one for one in dict.fromkeys((loc, slashed, unquote(slashed))) if is_relative(one)]
        for place in (self.folder.joinpath, self._alike):
            for path in map(place, spellings):
                if os.path.isfile(path):
                    return path
        return None

    def _alike(self, loc: str) -> Path:
        """The path with each part spelt as its folder has it. Of several, one in the same case is taken."""
        path = self.folder
        for part in loc.split("/"):
            names = self._listing(path).get(folded(part), [part])
            path /= min(names, key=lambda name: (nfc(as_text(name)) != nfc(part), name))
        return path

    def _listing(self, folder: Path) -> dict[str, list[str]]:
        """The names in a folder, by their `folded` form."""
        if folder not in self._listings:
            listing = self._listings[folder] = dict[str, list[str]]()
            try:
                names = os.listdir(folder)
            except (OSError, ValueError):
                names = []
            for name in names:
                listing.setdefault(folded(as_text(name)), []).append(name)
        return self._listings[folder]
