"""Where the members of a document were read from, so that a diagnostic can point there."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple, Protocol

from leag.base.diagnostics import Diagnostic, Severity, Source
from leag.base.files import with_lf

_TAG = re.compile(r'(?:"(?:[^"\\\n]|\\.)*"|->|[^\]}>;\n])*[\]}>;]?')
_LINES_PER_FILE = 1 << 32


class Place(NamedTuple):
    """A range of offsets in a source."""

    source: Source
    start: int
    end: int

    def diagnostic(self, severity: Severity, code: str, message: str) -> Diagnostic:
        return Diagnostic(self.source, self.start, self.end, severity, code, message)


class Origins(Protocol):
    """Leads from a member's `origin`, which is only a number, to its place in the files that were read."""

    @property
    def file_names(self) -> list[str]:
        """The files that were read, which no output may replace."""

    def place(self, origin: int) -> Place:
        """What a member's `origin` stands for. One below 0 stands for the file as a whole."""

    def attribute_origin(self, origin: int, name: str) -> int:
        """Where an attribute of the member with this origin stands, or else `origin` itself."""


class TagOrigins:
    """An origin is the offset of a tag in a LeAG source."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.file_names = [source.name]

    def place(self, origin: int) -> Place:
        tag = _TAG.match(self.source.text, origin) if origin >= 0 else None
        start, end = tag.span() if tag else (0, 0)
        return Place(self.source, start, end)

    def attribute_origin(self, origin: int, name: str) -> int:
        return origin


class LineOrigins:
    """An origin is a line of one of a document's XML files. A file is decoded only to show a line of it."""

    def __init__(self) -> None:
        self.file_names: list[str] = []
        self._files: list[bytes | Source] = []
        self.attribute_lines: Callable[[], Mapping[tuple[int, str], int]] = dict
        """Finds attributes' origins, by their owner's origin and their name. Only mistakes need them."""

    def __getstate__(self) -> object:
        return {**vars(self), "attribute_lines": dict}

    def attribute_origin(self, origin: int, name: str) -> int:
        return self.attribute_lines().get((origin, name), origin)

    def add_file(self, name: str, utf8: bytes) -> int:
        """Returns what is added to a line number of this file to make an origin: 0 for the first file."""
        self.file_names.append(name)
        self._files.append(utf8)
        return (len(self._files) - 1) * _LINES_PER_FILE

    def place(self, origin: int) -> Place:
        file, line = divmod(max(origin, 0), _LINES_PER_FILE)
        source = self._files[file]
        if isinstance(source, bytes):
            text = with_lf(source.decode("utf-8", "replace"))
            source = self._files[file] = Source(self.file_names[file], text)
        if line == 0:
            return Place(source, 0, 0)
        start, end = source.line_range(line)
        return Place(source, end - len(source.text[start:end].lstrip()), end)
