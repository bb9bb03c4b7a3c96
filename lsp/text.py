"""The text of a file, and the one place where offsets and the protocol's positions meet.

pygls also ends lines at U+2028 and the like, and splits the text anew for each position, so its copy of a
document is not used.
"""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import accumulate, islice

from lsprotocol import types

from leag.base.diagnostics import Edit, apply_edits
from leag.base.files import with_lf
from leag.ide.differences import difference

_BOM = "\ufeff"
_STEP = 256
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
"""For each way of counting columns, Python's codec and the bytes that make one column."""
_LINE_BREAK = re.compile(r"\r\n?|\n")


class Text:
    """`raw` is the editor's text. Offsets are those of `source`, which has no BOM and only LF."""

    def __init__(self, raw: str, encoding: str) -> None:
        self.raw = raw
        self.encoding = encoding
        self.source = with_lf(raw.removeprefix(_BOM))
        self._codec, self._unit = _CODECS[encoding]
        self._bom_width = self._width(_BOM) if raw.startswith(_BOM) else 0
        self._columns: dict[int, list[int]] = {}

    @cached_property
    def _starts(self) -> list[int]:
        """Where each line starts, and where one more would."""
        return [0, *accumulate(len(line) + 1 for line in self.source.split("\n"))]

    @cached_property
    def _line_break(self) -> str:
        first = _LINE_BREAK.search(self.raw) if "\r" in self.raw else None
        return first[0] if first else "\n"

    def _width(self, text: str) -> int:
        return len(text) if text.isascii() else len(text.encode(self._codec, "surrogatepass")) // self._unit

    def _steps(self, line: int) -> list[int]:
        """The column of every `_STEP`th character of a line, so that long lines cost no more."""
        if line not in self._columns:
            starts = range(self._starts[line], self._starts[line + 1] - _STEP, _STEP)
            widths = (self._width(self.source[start : start + _STEP]) for start in starts)
            self._columns[line] = list(accumulate(widths, initial=0 if line else self._bom_width))
        return self._columns[line]

    def line(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def locate(self, offset: int) -> tuple[int, int]:
        """The line and the column of an offset."""
        if not offset:
            return 0, self._bom_width
        offset = min(offset, len(self.source))
        line = bisect_right(self._starts, offset) - 1
        if self.source.isascii() and not self._bom_width:
            return line, offset - self._starts[line]
        step, rest = divmod(offset - self._starts[line], _STEP)
        return line, self._steps(line)[step] + self._width(self.source[offset - rest : offset])

    def offset(self, position: types.Position) -> int:
        """A position past the end of its line is that end, and one inside a character is its start."""
        if position.line >= len(self._starts) - 1:
            return len(self.source)
        steps = self._steps(position.line)
        step = max(bisect_right(steps, position.character) - 1, 0)
        offset, column = self._starts[position.line] + step * _STEP, steps[step]
        while offset < self._starts[position.line + 1] - 1:
            column += self._width(self.source[offset])
            if column > position.character:
                break
            offset += 1
        return offset

    def offsets(self, span: types.Range) -> tuple[int, int]:
        start, end = sorted((self.offset(span.start), self.offset(span.end)))
        return start, end

    def position(self, offset: int) -> types.Position:
        return types.Position(*self.locate(offset))

    def range(self, start: int, end: int) -> types.Range:
        return types.Range(self.position(start), self.position(end))

    def lines_of(self, start: int, end: int) -> Iterator[tuple[int, int, int]]:
        """The line, the column and the width of each line's part of a range."""
        line, column = self.locate(start)
        for part in self.source[start:end].split("\n"):
            if part:
                yield line, column, self._width(part)
            line, column = line + 1, 0

    def edits(self, edits: Iterable[Edit]) -> list[types.TextEdit]:
        """In order, as the protocol wants those at one place. New lines end as the file's first one does."""
        return [
            types.TextEdit(self.range(edit.start, edit.end), edit.text.replace("\n", self._line_break))
            for edit in sorted(edits, key=lambda edit: (edit.start, edit.end))
        ]

    def edited(self, edits: Iterable[Edit]) -> "Text":
        """It has the positions that the editor's text will have, though maybe not its line breaks."""
        return Text((_BOM if self._bom_width else "") + apply_edits(self.source, edits), self.encoding)

    def changed(self, change: types.TextDocumentContentChangeEvent) -> "Text":
        if not isinstance(change, types.TextDocumentContentChangePartial):
            return Text(change.text, self.encoding)
        start, end = sorted(map(self._raw_offset, (change.range.start, change.range.end)))
        new = Text(self.raw[:start] + change.text + self.raw[end:], self.encoding)
        new._starts = self._starts_in(new.source)
        return new

    def _starts_in(self, edited: str) -> list[int]:
        """The starts of the lines of an edited source. Only the lines that differ are measured again."""
        start, end = difference(self.source, edited)
        growth = len(edited) - len(self.source)
        breaks = _LINE_BREAK.finditer(edited, start, end + growth)
        before, after = self._starts[: self.line(start) + 1], self._starts[self.line(end) + 1 :]
        return [*before, *(found.end() for found in breaks), *[offset + growth for offset in after]]

    def _raw_offset(self, position: types.Position) -> int:
        """The offset in `raw`, which is one further on for each CRLF before it, and for a BOM."""
        if (position.line, position.character) == (0, 0):
            return 0
        offset = self.offset(position)
        bom_length = len(_BOM) if self._bom_width else 0
        crlf_count = len(self.raw) - len(self.source) - bom_length
        line_break_count = len(self._starts) - 2
        # Most files have that break only, or never, and then nothing has to be counted.
        if crlf_count == 0:
            crlfs_before = 0
        elif crlf_count == line_break_count:
            crlfs_before = self.line(offset)
        else:
            breaks = islice(_LINE_BREAK.finditer(self.raw), self.line(offset))
            crlfs_before = [match[0] for match in breaks].count("\r\n")
        return offset + crlfs_before + bom_length
