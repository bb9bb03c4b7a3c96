"""Where regions lie: on the primary text, in time, or somewhere that only their anchors can say."""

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
    if style == "ms":
        return f"{times[0]} {times[1]}"
    least = style.count("0")
    return " ".join(
        f"{time // 1000}.{f'{time % 1000:03}'.rstrip('0').ljust(least, '0')}".rstrip(".") for time in times
    )


def _times(region: Region, style: str) -> tuple[int, int] | None:
    match = _NUMBERS.fullmatch(region.anchors or "")
    if match is None or not style:
        return None
    start, end = (
        int(whole) if style == "ms" else int(whole) * 1000 + int((part or "").ljust(3, "0"))
        for whole, part in (match.groups()[:2], match.groups()[2:])
    )
    return (start, end) if start <= end and spell_times((start, end), style) == region.anchors else None


def _is_typed_as_time(region: Region) -> bool:
    types = (value for name, value in region.extra if name in ("anchor.id", "atype.id"))
    return any("time" in one.lower() for one in (*types, region.refs_type or ""))


def place_regions(graph: Graph, report: Report, *, learn: bool) -> None:
    length = -1 if graph.text is None else len(graph.text)
    for file in graph.files.values():
        timed = []
        for region in file.regions.values():
            span = offsets(region.anchors)
            if (
                graph.is_recording
                or span is None
                or ((region.extra or region.refs) and _is_typed_as_time(region))
            ):
                timed.append(region)
                continue
            start, end = span
            if start <= end <= length or start < length < end:
                region.start, region.end, region.is_anchored = start, min(end, length), True
            if length >= 0 and not start <= end <= length:
                cause = (
                    "ends before it starts" if end < start else f"ends past the text's {length} characters"
                )
                report.warn(region.origin, "graf-rule", f"this region {cause}. It is kept so", cause)
        if timed and learn and file.rules.is_declared:
            sample = timed[:: len(timed) // 200 + 1]
            fitting = Counter(style for style in TIME_STYLES for one in sample if _times(one, style))
            file.rules.times = max(TIME_STYLES, key=fitting.__getitem__) if fitting else ""
        for region in timed:
            region.times = _times(region, file.rules.times)


def description(region: Region) -> list[tuple[str, str]]:
    """The attributes that say what an element's place on the text does not."""
    found = [(f"{REGION}.{name}", value) for name, value in region.extra] if region.extra else []
    if region.refs:
        found.append((REFS, region.refs))
        found += [] if region.refs_type is None else [(REFS_TYPE, region.refs_type)]
    if region.times:
        found += [("start", str(region.times[0])), ("end", str(region.times[1]))]
    elif not region.is_anchored:
        found.append((ANCHORS, region.anchors or ""))
    elif region.anchors != f"{region.start} {region.end}" and (span := offsets(region.anchors)):
        if span[1] > region.end:
            found.append((BEYOND, str(span[1] - region.end)))
        if region.anchors != f"{span[0]} {span[1]}":
            found.append((SPELLING, region.anchors or ""))
    return found


class Stretches(Generic[_Item]):
    """Items on the text, to be looked up by the stretch that they lie in."""

    def __init__(self, items: Iterable[_Item]) -> None:
        wide = [item for item in items if item.end > item.start]
        self._items = sorted(wide, key=attrgetter("start", "end", "id"))
        self._starts = [item.start for item in self._items]

    def within(self, start: int, end: int) -> Iterator[_Item]:
        """One at a time, so that a caller who knows how many to expect can stop early."""
        first = bisect_left(self._starts, start)
        for index in range(first, bisect_left(self._starts, end, first)):
            if self._items[index].end <= end:
                yield self._items[index]

    def filling(self, start: int, end: int, most: int | None = None) -> list[_Item]:
        """Those within a stretch, if they reach both its ends and are no more than `most`."""
        inside = self.within(start, end)
        found = list(islice(inside, most))
        is_filled = found and found[0].start == start and found[-1].end == end and not any(inside)
        return found if is_filled else []
