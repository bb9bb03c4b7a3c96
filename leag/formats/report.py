"""How converters say what they met, at a line of an XML file or at a tag of a LeAG source."""

import re
from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import cached_property

from leag.diagnostics import Diagnostic, LeagError, Severity, Source, in_source_order

_TAG = re.compile(r'(?:"(?:[^"\\\n]|\\.)*"|->|[^\]}>;\n])*[\]}>;]?')


class Report:
    """Warnings about one `topic` are given once, with the number of times it came up.

    A place is a line number in a report `by_line`, and else the offset of a tag. Below 0 there is none.
    """

    def __init__(self, source: Callable[[], Source], *, by_line: bool) -> None:
        self._make_source = source
        self._by_line = by_line
        self._found: dict[Hashable, Diagnostic] = {}
        self._repeats: Counter[Hashable] = Counter()

    @cached_property
    def source(self) -> Source:
        return self._make_source()

    @property
    def diagnostics(self) -> list[Diagnostic]:
        return in_source_order(
            replace(found, message=f"{found.message} (and {more} more like it)") if more else found
            for found, more in ((found, self._repeats[topic]) for topic, found in self._found.items())
        )

    def warn(self, place: int, code: str, message: str, topic: Hashable = None) -> None:
        key = (code, topic or message)
        if key in self._found:
            self._repeats[key] += 1
        else:
            self._found[key] = self._diagnostic(place, "warning", code, message)

    def refusal(self, place: int, code: str, message: str) -> LeagError:
        return LeagError([self._diagnostic(place, "error", code, message)])

    def _diagnostic(self, place: int, severity: Severity, code: str, message: str) -> Diagnostic:
        text, start, end = self.source.text, 0, 0
        if place >= 0 and self._by_line:
            start, end = self.source.line_range(place)
            start = end - len(text[start:end].lstrip())
        elif place >= 0 and (tag := _TAG.match(text, place)):
            start, end = tag.span()
        return Diagnostic(self.source, start, end, severity, code, message)
