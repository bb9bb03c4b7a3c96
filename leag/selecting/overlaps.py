"""Finds the annotations that share text or time with others."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import accumulate

from leag.model.times import times_of
from leag.selecting.hits import Hit


class _Spans:
    def __init__(self, spans: list[tuple[int, int, Hit]]) -> None:
        self.spans = sorted(spans, key=lambda span: span[0])
        self.reach = list(accumulate((end for _, end, _ in self.spans), max))

    def meet(self, start: int, end: int, hit: Hit) -> bool:
        index = bisect_left(self.spans, end, key=lambda span: span[0]) - 1
        while index >= 0 and self.reach[index] > start:
            if self.spans[index][1] > start and self.spans[index][2] is not hit:
                return True
            index -= 1
        return False


def overlapping(hits: list[Hit], others: list[Hit]) -> Iterator[Hit]:
    def timed(hit: Hit) -> tuple[int, int, Hit] | None:
        start, end = times_of(hit.pairs)
        return None if start is None or end is None else (start, end, hit)

    in_text = _Spans([(other.start, other.end, other) for other in others])
    in_time = _Spans(list(filter(None, map(timed, others))))
    for hit in hits:
        if in_text.meet(hit.start, hit.end, hit) or (
            in_time.spans and (span := timed(hit)) and in_time.meet(*span)
        ):
            yield hit
