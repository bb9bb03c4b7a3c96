"""Names for the files beside a header. A `loc` is data, so one that could leave the folder is replaced.

[annotation:Att, loc = tags/story-ne.xml ; ]        is written to tags/story-ne.xml
[annotation:Att, loc = ../story-ne.xml ; ]          is written to story-ne.xml, with a warning
"""

import os
import re
from pathlib import PurePosixPath

from leag.formats.graf.find_files import as_text, folded
from leag.formats.graf.listing import location, relocate
from leag.formats.graf.primary import is_media
from leag.formats.registry import format_by_suffix
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement

_FORBIDDEN = re.compile(r'[<>:"|?*\\/\x00-\x1f]')
_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)")
_NOT_IN_URI = re.compile(r"[%#\[\]\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST = 200


def _is_safe(part: str) -> bool:
    """Whether a name means a plain file or folder on every system."""
    is_odd = (
        _FORBIDDEN.search(part) or _DEVICE.match(part) or part.startswith(".") or part.endswith((".", " "))
    )
    return bool(part) and not is_odd and len(part.encode()) <= _LONGEST


def on_disk(loc: str) -> str:
    """A `loc` as a path. One that the locale cannot spell is written in UTF-8."""
    try:
        os.fsencode(loc)
    except UnicodeError:
        return os.fsdecode(loc.encode())
    return loc


class FileNames:
    """Gives each file of one output a name that no other has, on any file system."""

    def __init__(self, header_name: str, report: Report, origin: int) -> None:
        self.report = report
        self.origin = origin
        header_name = as_text(header_name)
        self.taken = {folded(header_name)}
        self.folders: set[str] = set()
        self.stem = _NOT_IN_URI.sub("_", PurePosixPath(header_name).stem)

    def new(self, ending: str) -> str:
        """A name that starts as the header's does."""
        return self._take(self.stem + ending)

    def avoid(self, loc: str) -> None:
        """Keep new files from a place that the header lists for another."""
        self.taken.add(folded(loc.replace("\\", "/").removeprefix("./")))

    def _take(self, wanted: str) -> str:
        """A safe name that is still free, as near as can be to the one `wanted`."""
        stem, _, suffix = _FORBIDDEN.sub("_", wanted).strip(". ").rpartition(".")
        stem = stem.encode()[: _LONGEST - 20].decode(errors="ignore") or "document"
        if _DEVICE.match(stem):
            stem = "_" + stem
        name, count = f"{stem}.{suffix}", 1
        while folded(name) in self.taken or folded(name) in self.folders:
            count += 1
            name = f"{stem}-{count}.{suffix}"
        self.taken.add(folded(name))
        return name

    def keep(self, element: XmlElement, suffix: str) -> str:
        """The path for a listed file. The header is changed if it is not the one listed."""
        loc = location(element)
        parts = [part for part in loc.replace("\\", "/").split("/") if part != "."]
        *folders, path = (folded("/".join(parts[: count + 1])) for count in range(max(len(parts), 1)))
        is_free = self.taken.isdisjoint((*folders, path)) and path not in self.folders
        # A name from a LeAG file must not replace a file of another kind, such as that LeAG file itself.
        is_data = not (format_by_suffix(path) or path.endswith((".seag", ".toml")) or is_media(path))
        if parts and is_free and is_data and all(map(_is_safe, parts)):
            self.taken.add(path)
            self.folders.update(folders)
            return "/".join(parts)
        name = self._take(PurePosixPath(parts[-1] if parts else "").stem + suffix)
        relocate(element, name)
        message = (
            f"`{loc}` is no free and safe place in the output's folder, so the file is written as `{name}`"
        )
        self.report.warn(self.origin, "graf-rule", message)
        return name
