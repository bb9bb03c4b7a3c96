"""Finds the text that an annotation on a tier of labels covers.

    tier w           a2 "Port"  a3 "Louis"
    tier entities    a4 "entity, class = loc"      with the hint {"first": ["a2", 0], "last": ["a3", 0]}

    [entity, class = loc}Port Louis{entity]

So a label follows its words when their spelling is changed. One that was added in ELAN has no hint, and
covers the words that lie in its time.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from leag.formats.eaf.read.timeline import span
from leag.formats.eaf.records import Annotation
from leag.formats.shared.report import Report
from leag.model.parts import Body, Element, Holder


class _Unit(NamedTuple):
    """A word, or a line that has no words: the middle of its time, and its place in the text."""

    time: float
    start: int
    end: int


class LabelPlaces:
    """Places labels in the primary text: by their hints, or else by their times."""

    def __init__(self, document: Body, holders: Mapping[Annotation, Holder], report: Report) -> None:
        self.document = document
        self.report = report
        self.elements = {
            annotation: holder
            for annotation, holder in holders.items()
            if isinstance(holder, Element) and holder.chronology is document
        }
        self.by_id: dict[str, Holder] = {
            annotation.id: holder for annotation, holder in self.elements.items()
        }
        self.by_id[""] = document

    def of(self, label: Annotation) -> tuple[int, int]:
        """Its start and its end in the primary text."""
        hint = label.hint
        positions = []
        if "first" in hint:
            first_id, offset = hint["first"]
            if holder := self.by_id.get(first_id):
                positions.append(holder.start + offset)
        if "last" in hint:
            last_id, offset = hint["last"]
            if holder := self.by_id.get(last_id):
                positions.append(holder.end + offset)
        if len(positions) < len(hint.keys() & {"first", "last"}) or positions != sorted(positions):
            message = "a word or a line at which this label starts or ends is gone, so its times place it"
            self.report.warn(label.line, "stale-structure", message)
        elif positions:
            return self._in_text(positions[0]), self._in_text(positions[-1])
        return self._by_time(label)

    def _in_text(self, position: int) -> int:
        return max(0, min(position, self.document.end))

    def _by_time(self, label: Annotation) -> tuple[int, int]:
        """If nothing lies in its time, it has no width, and stands after what was said before it."""
        start, end = span(label)
        first = bisect_left(self._units, start, key=lambda unit: unit.time)
        last = bisect_right(self._units, end, key=lambda unit: unit.time)
        if inside := self._units[first:last]:
            return min(unit.start for unit in inside), max(unit.end for unit in inside)
        position = self._units[first - 1].end if first else 0
        return position, position

    @cached_property
    def _units(self) -> list[_Unit]:
        lines = (annotation for annotation in self.elements if annotation.parent is None)
        return sorted(unit for line in lines for unit in self._units_of(line))

    def _units_of(self, line: Annotation) -> Iterator[_Unit]:
        """Its words are on the tier that divides it most. ELAN spreads those with no times evenly."""
        start, end = span(line)
        groups = [group for group in (line.groups or {}).values() if any(map(self.elements.get, group))]
        words = max(groups, key=len, default=[line])
        for number, word in enumerate(words):
            if element := self.elements.get(word):
                spread = start + (end - start) * (number + 0.5) / len(words)
                yield _Unit(sum(span(word)) / 2 if word.start else spread, element.start, element.end)
