"""The times that a file's `when` elements stand for.

<timeline unit="s"><when xml:id="T0"/><when xml:id="T1" interval="2.75" since="#T0"/></timeline>
<u start="#T0" end="#T1">Yes.</u>

[u, start = 0, end = 2750}Yes.{u]
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from leag.formats.tei.index import JOINING
from leag.formats.tei.nodes import XML_ID, Node, is_blank, is_id

POINTERS = {"start": "xml.start", "end": "xml.end"}
"""Where several `when` elements have one time, these attributes name any but the first."""
_HOUR, _DAY = 3_600_000, 86_400_000
_UNITS = {"ms": 1, "s": 1000, "min": 60_000, "h": _HOUR, "d": _DAY}
_LATEST_START = 6 * _HOUR
"""A timeline whose origin is later than this gives the time of day, not that in a recording."""
_NEVER = 10**15
_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,13}(?:\.[0-9]{0,20})?|\.[0-9]{1,20})(?:[eE][+-]?[0-9]{1,2})?")
_CLOCK = re.compile(
    r"(?:(?P<date>[0-9]{4}-[0-9]{2}-[0-9]{2})T)?"
    r"(?P<hours>[0-9]{2}):(?P<minutes>[0-9]{2}):(?P<seconds>[0-9]{2}(?:\.[0-9]{1,20})?)"
    r"(?P<zone>Z|[+-][0-9]{2}:[0-9]{2})?"
)


class _Clock(NamedTuple):
    """A value of `absolute`, such as `00:01:05.2` or `2009-02-04T20:42:00+01:00`."""

    time: Decimal
    has_date: bool
    is_time_of_day: bool


class _Step(NamedTuple):
    """A `when` lies `interval` milliseconds after the one with the id `since`, or after 0 if that is None."""

    since: str | None
    interval: Decimal


class Times:
    """In milliseconds. A `when` whose time cannot be told is left out."""

    def __init__(self, timelines: Iterable[Node]) -> None:
        self.by_pointer: dict[str, int] = {}
        self.first_pointer: dict[int, str] = {}
        self._steps: dict[str, _Step] = {}
        self._pointers: dict[str, str] = {}
        """For each id, the pointer to it as the file spells them."""
        self._beginnings: dict[Node | None, _Clock] = {}
        """For each `TEI` element, the time of day that is 0."""
        for timeline in timelines:
            self._add_steps(timeline)
        times = _added_up(self._steps)
        for name, pointer in self._pointers.items():
            if name in times and 0 <= times[name] < _NEVER:
                time = self.by_pointer["#" + name] = self.by_pointer[pointer] = round(times[name])
                self.first_pointer.setdefault(time, pointer)

    def implied(self, node: Node) -> tuple[int, int] | None:
        """The start and end that a node's `synch` gives, or those of an `anchor` at each of its edges."""
        has_timed_father = node.parent is not None and node.parent.name == "annotationBlock"
        if has_timed_father or any(key in JOINING for key, _ in node.pairs):
            return None
        pointers = (node.get("synch") or "").split() or _pointers_at_edges(node)
        if len(pointers) < 2 or not all(pointer in self.by_pointer for pointer in pointers):
            return None
        times = [self.by_pointer[pointer] for pointer in pointers]
        return min(times), max(times)

    def _add_steps(self, timeline: Node) -> None:
        points = [child for child in timeline.children if child.name == "when"]
        origin = _origin(timeline, points)
        beginning = self._beginning(timeline, origin)
        is_bare = _lacks_signs(timeline, points)
        previous = None
        for point in points:
            name = point.get(XML_ID)
            step = _absolute_step(point, timeline, beginning) or _relative_step(point, timeline, previous)
            if step is None and point is origin:
                step = _Step(None, Decimal(0))
            if name and step is not None and name not in self._steps:
                self._steps[name] = step
                self._pointers[name] = name if is_bare and is_id(name) else "#" + name
            previous = name

    def _beginning(self, timeline: Node, origin: Node | None) -> _Clock | None:
        """The time of day from which a timeline's `absolute` values count, if they are such times."""
        clock = _clock(origin.get("absolute")) if origin else None
        if clock is None or not clock.is_time_of_day:
            return None
        text = next((above for above in timeline.ancestors() if above.name == "TEI"), None)
        return self._beginnings.setdefault(text, clock)


def _pointers_at_edges(node: Node) -> list[str]:
    if len(node.children) < 2:
        return []
    first, last = node.children[0], node.children[-1]
    if first.name == last.name == "anchor" and is_blank(node.text + last.tail):
        return [first.get("synch") or "", last.get("synch") or ""]
    return []


def _lacks_signs(timeline: Node, points: list[Node]) -> bool:
    """EXMARaLDA leaves the `#` out of all its pointers."""
    pointers = [timeline.get("origin"), *[point.get("since") for point in points]]
    return any(pointer and is_id(pointer) for pointer in pointers)


def _origin(timeline: Node, points: list[Node]) -> Node | None:
    """None if it follows another timeline, since nothing says how soon."""
    pointer = timeline.get("origin")
    if pointer is None:
        return points[0] if points else None
    return next((point for point in points if point.get(XML_ID) == pointer.removeprefix("#")), None)


def _absolute_step(point: Node, timeline: Node, beginning: _Clock | None) -> _Step | None:
    """TEI asks for a clock time. Several tools write a number of the timeline's units."""
    absolute = point.get("absolute")
    clock = _clock(absolute)
    if clock is None:
        time = _milliseconds(absolute, point.get("unit") or timeline.get("unit"))
        return None if time is None else _Step(None, time)
    if beginning is None:
        return None if clock.has_date else _Step(None, clock.time)
    return _Step(None, clock.time - beginning.time) if clock.has_date == beginning.has_date else None


def _relative_step(point: Node, timeline: Node, previous: str | None) -> _Step | None:
    """A point's own `interval` counts from the origin, and the timeline's from the point before."""
    if point.get("interval") is not None:
        interval = _milliseconds(point.get("interval"), point.get("unit") or timeline.get("unit"))
        since = point.get("since") or timeline.get("origin")
    elif previous is not None:
        interval = _milliseconds(timeline.get("interval"), timeline.get("unit"))
        since = point.get("since") or previous
    else:
        return None
    if interval is None:
        return None
    name = since and since.removeprefix("#")
    return _Step(None if name == point.get(XML_ID) else name, interval)


def _milliseconds(number: str | None, unit: str | None) -> Decimal | None:
    factor = _UNITS.get(unit or "s")
    if number is None or factor is None or not _NUMBER.fullmatch(number.strip()):
        return None
    return Decimal(number) * factor


def _clock(absolute: str | None) -> _Clock | None:
    found = _CLOCK.fullmatch((absolute or "").strip())
    if found is None:
        return None
    time = int(found["hours"]) * _HOUR + int(found["minutes"]) * 60_000 + Decimal(found["seconds"]) * 1000
    is_time_of_day = bool(found["date"] or found["zone"]) or time >= _LATEST_START
    if found["zone"] not in (None, "Z"):
        hours, minutes = found["zone"][1:].split(":")
        offset = int(hours) * _HOUR + int(minutes) * 60_000
        time += offset if found["zone"].startswith("-") else -offset
    if found["date"]:
        try:
            time += date.fromisoformat(found["date"]).toordinal() * _DAY
        except ValueError:
            return None
    return _Clock(time, found["date"] is not None, is_time_of_day)


def _added_up(steps: dict[str, _Step]) -> dict[str, Decimal]:
    """The time of each point from which steps lead back to 0. A `since` may name a later point."""
    following: defaultdict[str | None, list[str]] = defaultdict(list)
    for name, step in steps.items():
        following[step.since].append(name)
    times = {name: steps[name].interval for name in following[None]}
    pending = list(times)
    for known in pending:
        for name in following.get(known, ()):
            times[name] = times[known] + steps[name].interval
            pending.append(name)
    return times
