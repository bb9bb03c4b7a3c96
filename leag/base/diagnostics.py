"""The one type in which the parser, the linter and the converters say what is wrong."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from typing import Literal

Severity = Literal["error", "warning"]


class Source:
    """A named text. Offsets count code points, and only LF ends a line."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.text = text

    @cached_property
    def _line_starts(self) -> list[int]:
        return list(accumulate([len(line) + 1 for line in self.text.split("\n")[:-1]], initial=0))

    def locate(self, offset: int) -> tuple[int, int]:
        """The line and column of an offset, both counted from 1."""
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1

    def line_range(self, line: int) -> tuple[int, int]:
        """The offsets of a line without its break. A line past the end is the last one."""
        starts = self._line_starts
        line = min(max(line, 1), len(starts))
        return starts[line - 1], starts[line] - 1 if line < len(starts) else len(self.text)


@dataclass(frozen=True, slots=True)
class Edit:
    """Put `text` in place of the source from offset `start` to `end`."""

    start: int
    end: int
    text: str


@dataclass(frozen=True, slots=True)
class Fix:
    """Edits that mend one mistake. A fix that is not `safe` rests on a guess at what was meant."""

    title: str
    edits: tuple[Edit, ...]
    safe: bool = True

    def __post_init__(self) -> None:
        # The tags that a table stands for share their spelling, so mending each asks for one edit many times.
        if len(self.edits) > 1:
            replacements = dict.fromkeys(edit for edit in self.edits if edit.start < edit.end)
            insertions = [edit for edit in self.edits if edit.start == edit.end and edit.text]
            if len(replacements) + len(insertions) < len(self.edits):
                object.__setattr__(self, "edits", (*replacements, *insertions))


@dataclass(frozen=True, slots=True)
class Related:
    """Another place in the same source that helps to understand a diagnostic."""

    start: int
    end: int
    message: str


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """One mistake. Lines and columns count from 1, in code points, and the end is exclusive.

    `other_fixes` are for an editor to offer beside `fix`.
    """

    source: Source = field(repr=False, compare=False)
    start: int
    end: int
    severity: Severity
    code: str
    message: str
    related: tuple[Related, ...] = ()
    fix: Fix | None = None
    other_fixes: tuple[Fix, ...] = ()

    @property
    def file(self) -> str:
        return self.source.name

    @property
    def line(self) -> int:
        return self.source.locate(self.start)[0]

    @property
    def column(self) -> int:
        return self.source.locate(self.start)[1]

    @property
    def end_line(self) -> int:
        return self.source.locate(self.end)[0]

    @property
    def end_column(self) -> int:
        return self.source.locate(self.end)[1]

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}: {self.severity}[{self.code}]: {self.message}"


class LeagError(Exception):
    """A document has errors or cannot be converted. `diagnostics` holds all that was found."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = list(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        errors = [str(found) for found in self.diagnostics if found.severity == "error"]
        more = [f"and {len(errors) - 10} more"] if len(errors) > 10 else []
        return "\n".join(errors[:10] + more)


class CallError(ValueError):
    """What was asked for cannot be done, whatever the documents hold."""


class LeagWarning(UserWarning):
    """A converter met something that it had to work round. `diagnostic` says what and where."""

    def __init__(self, diagnostic: Diagnostic) -> None:
        self.diagnostic = diagnostic
        super().__init__(diagnostic)


def has_errors(diagnostics: Iterable[Diagnostic]) -> bool:
    return any(found.severity == "error" for found in diagnostics)


def in_source_order(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    return sorted(diagnostics, key=lambda found: (found.start, found.end, found.code))


def apply_edits(text: str, edits: Iterable[Edit]) -> str:
    """The text after edits that do not overlap."""
    pieces, done = [], 0
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end)):
        pieces += [text[done : edit.start], edit.text]
        done = edit.end
    return "".join([*pieces, text[done:]])
