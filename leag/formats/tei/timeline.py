"""The times that a file's `when` elements stand for.

<timeline unit="s"><when xml:id="T0"/><when xml:id="T1" interval="2.75" since="#T0"/></timeline>
<u start="#T0" end="#T1">Yes.</u>

[u, start = 0, end = 2750}Yes.{u]
"""

import re
from collections.abc import Iterable
from decimal import Decimal

from leag.formats.tei.nodes import XML_ID, Node

POINTERS = {"start": "xml.start", "end": "xml.end"}
"""Where several `when` elements have one time, these attributes name any but the first."""
_UNITS = {"ms": 1, "s": 1000, "min": 60_000, "h": 3_600_000}
_NUMBER = re.compile(r"[0-9]{1,10}(?:\.[0-9]{1,20})?|[0-9]{11,13}")
_CLOCK = re.compile(r"([0-9]{2}):([0-9]{2}):([0-9]{2}(?:\.[0-9]{1,20})?)")


class Times:
    """In milliseconds. A `when` whose time cannot be told is left out."""

    def __init__(self, timelines: Iterable[Node]) -> None:
        self.by_pointer: dict[str, int] = {}
        self.first_pointer: dict[int, str] = {}
        for timeline in timelines:
            points = [child for child in timeline.children if child.name == "when"]
            for point in points:
                pointer = f"#{point.get(XML_ID)}"
                time = self._time(point, _UNITS.get(point.get("unit") or timeline.get("unit") or "s"))
                is_origin = point is points[0] and timeline.get("origin") in (None, pointer)
                if time is None and is_origin and point.get("interval") is None:
                    time = 0
                if time is not None and point.get(XML_ID) and pointer not in self.by_pointer:
                    self.by_pointer[pointer] = time
                    self.first_pointer.setdefault(time, pointer)

    def _time(self, point: Node, unit: int | None) -> int | None:
        absolute, interval = point.get("absolute") or "", point.get("interval") or ""
        if clock := _CLOCK.fullmatch(absolute):
            hours, minutes, seconds = map(Decimal, clock.groups())
            return round(((hours * 60 + minutes) * 60 + seconds) * 1000)
        if unit and _NUMBER.fullmatch(absolute):
            return round(Decimal(absolute) * unit)
        since = self.by_pointer.get(point.get("since") or "")
        if unit and since is not None and _NUMBER.fullmatch(interval):
            return since + round(Decimal(interval) * unit)
        return None
