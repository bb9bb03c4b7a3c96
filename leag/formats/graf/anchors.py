"""Where regions lie: on the primary text, in time, or somewhere that only their anchors can say.

<region anchors="0 4"/>             [tok}Mira{tok]                        over the first four characters
<region anchors="0.5 1.84"/>        start = 500, end = 1840               with the rule `times = s`
<region anchors="1,2 30,40"/>       graf.anchors = "1,2 30,40"
"""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from operator import attrgetter
from typing import Generic, TypeVar

from leag.formats.graf.records import Graph, Item, Region
from leag.formats.graf.rules import ANCHORS, BEYOND, REFS, REFS_TYPE, REGION, SPELLING, TIME_STYLES
from leag.formats.shared.report import Report

_OFFSETS = re.compile(r"[ \t\r\n]*([0-9]{1,15})[ \t\r\n]+([0-9]{1,15})[ \t\r\n]*")
_NUMBERS = re.compile(r"([0-9]{1,12})(?:\.([0-9]{1,3}))? ([0-9]{1,12})(?:\.([0-9]{1,3}))?")

_Item = TypeVar("_Item", bound=Item)


def offsets(anchors: str | None) -> tuple[int, int] | None:
    match = _OFFSETS.fullmatch(anchors or "")
    return (int(match[1]), int(match[2])) if match else None


def spell_times(times: tuple[int, int], style: str) -> str:
    """Anchors in milliseconds, or in seconds with at least as many decimals as the style has zeros."""
    start, end = times
    if style == "ms":
        return f"{start} {end}"
    least_decimals = style.count("0")
    return f"{_seconds(start, least_decimals)} {_seconds(end, least_decimals)}"


def _seconds(time: int, least_decimals: int) -> str:
    whole, thousandths = divmod(time, 1000)
    decimals = f"{thousandths:03}".rstrip("0").ljust(least_decimals, "0")
    return f"{whole}.{decimals}" if decimals else str(whole)


def _milliseconds(whole: str, decimals: str | None, style: str) -> int:
    if style == "ms":
        return int(whole)
    return int(whole) * 1000 + int((decimals or "").ljust(3, "0"))


def _times(region: Region, style: str) -> tuple[int, int] | None:
    """A region's anchors in milliseconds, if the style would spell those just as they are written."""
    match = _NUMBERS.fullmatch(region.anchors or "")
    if match is None or not style:
        return None
    start, end = _milliseconds(match[1], match[2], style), _milliseconds(match[3], match[4], style)
    return (start, end) if start <= end and spell_times((start, end), style) == region.anchors else None


def _is_typed_as_time(region: Region) -> bool:
    types = (value for name, value in region.extra if name in ("anchor.id", "atype.id"))
    return any("time" in one.lower() for one in (*types, region.refs_type or ""))


def place_regions(graph: Graph, report: Report, *, infer: bool) -> None:
    """Give each region its place on the text, or its times. With `infer`, find each file's rule `times`."""
    for file in graph.files.values():
        timed = []
        for region in file.regions.values():
            span = offsets(region.anchors)
            is_typed_as_time = (region.extra or region.refs) and _is_typed_as_time(region)
            if graph.is_recording or span is None or is_typed_as_time:
                timed.append(region)
            elif graph.text is not None:
                _put_on_text(region, span, len(graph.text), report)
        if timed and infer and file.rules.is_declared:
            file.rules.times = _infer_time_style(timed)
        for region in timed:
            region.times = _times(region, file.rules.times)


def _put_on_text(region: Region, span: tuple[int, int], length: int, report: Report) -> None:
    """A region that starts in the text and runs past its end is put over the part that is there."""
    start, end = span
    if start <= end <= length:
        region.start, region.end, region.is_anchored = start, end, True
        return
    if start < length < end:
        region.start, region.end, region.is_anchored = start, length, True
    cause = "ends before it starts" if end < start else f"ends past the text's {length} characters"
    report.warn(region.origin, "graf-rule", f"this region {cause}. It is kept so", cause)


def _infer_time_style(regions: list[Region]) -> str:
    """The style that spells most of these regions' anchors, or "" if none spells any."""
    sample = regions[:: len(regions) // 200 + 1]
    fitting = Counter(style for style in TIME_STYLES for region in sample if _times(region, style))
    return max(TIME_STYLES, key=fitting.__getitem__) if fitting else ""


def description(region: Region) -> list[tuple[str, str]]:
    """The attributes that say what an element's place on the text does not."""
    found = [(f"{REGION}.{name}", value) for name, value in region.extra] if region.extra else []
    if region.refs:
        found.append((REFS, region.refs))
        if region.refs_type is not None:
            found.append((REFS_TYPE, region.refs_type))
    if region.times:
        found += [("start", str(region.times[0])), ("end", str(region.times[1]))]
    elif not region.is_anchored:
        found.append((ANCHORS, region.anchors or ""))
    elif region.anchors != f"{region.start} {region.end}" and (span := offsets(region.anchors)):
        start, end = span
        if end > region.end:
            found.append((BEYOND, str(end - region.end)))
        if region.anchors != f"{start} {end}":
            found.append((SPELLING, region.anchors or ""))
    return found


class Stretches(Generic[_Item]):
    """Items on the text, to be looked up by the stretch that they lie in."""

    def __init__(self, items: Iterable[_Item]) -> None:
        wide = [item for item in items if item.end > item.start]
        self._items = sorted(wide, key=attrgetter("start", "end", "id"))
        self._starts = [item.start for item in self._items]

    def within(self, start: int, end: int) -> Iterator[_Item]:
        """The items inside a stretch. They come one at a time, so that a caller can stop early."""
        first = bisect_left(self._starts, start)
        for index in range(first, bisect_left(self._starts, end, first)):
            if self._items[index].end <= end:
                yield self._items[index]

    def filling(self, start: int, end: int, most: int | None = None) -> list[_Item]:
        """The items inside a stretch, if they reach both its ends and are no more than `most`."""
        inside = self.within(start, end)
        found = list(islice(inside, most))
        is_filled = found and found[0].start == start and found[-1].end == end and not any(inside)
        return found if is_filled else []
