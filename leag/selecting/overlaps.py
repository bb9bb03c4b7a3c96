"""Finds the annotations that share text or time with others."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from leag.model.times import times_of
from leag.selecting.hits import Hit


class _Span(NamedTuple):
    """Where an annotation lies, in the text or in time."""

    start: int
    end: int
    hit: Hit


class _Spans:
    def __init__(self, spans: Iterable[_Span]) -> None:
        self.spans = sorted(spans, key=lambda span: span.start)
        self._furthest: list[list[_Span]] = [[]]
        """At index n, the two of the first n spans that end last. One may be the span that is asked about."""
        for span in self.spans:
            self._furthest.append(sorted([*self._furthest[-1], span], key=lambda one: one.end)[-2:])

    def meet(self, span: _Span) -> bool:
        """Whether that of another annotation overlaps this span."""
        starting_before = bisect_left(self.spans, span.end, key=lambda other: other.start)
        furthest = self._furthest[starting_before]
        return any(other.end > span.start and other.hit is not span.hit for other in furthest)


def _in_text(hit: Hit) -> _Span:
    return _Span(hit.start, hit.end, hit)


def _in_time(hit: Hit) -> _Span | None:
    start, end = times_of(hit.pairs)
    return None if start is None or end is None else _Span(start, end, hit)


def overlapping(hits: list[Hit], others: list[Hit]) -> Iterator[Hit]:
    text = _Spans(map(_in_text, others))
    time = _Spans(filter(None, map(_in_time, others)))

    def shares_time(hit: Hit) -> bool:
        span = _in_time(hit) if time.spans else None
        return span is not None and time.meet(span)

    return (hit for hit in hits if text.meet(_in_text(hit)) or shares_time(hit))
