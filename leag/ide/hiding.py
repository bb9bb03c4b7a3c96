"""A source as plain text: what an editor hides, and the colours in which the annotations then show."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from heapq import heappop, heappush
from itertools import pairwise
from typing import NamedTuple

from leag.ide.highlighting import GRAFTS
from leag.ide.index import Index
from leag.ide.symbols import Span
from leag.markup.bindings import Binding, Colours
from leag.markup.mistakes.lookalikes import text_ranges
from leag.syntax.escapes import ESCAPE


class Run(NamedTuple):
    """A stretch of the primary text, by its positions, with the number of the colour that it is shown in."""

    start: int
    end: int
    colour: int


def markup_ranges(index: Index) -> list[Span]:
    """All that is not primary text: each train with its inserts, and the line breaks that are layout."""
    markup = index.reading.markup
    spans = [(token.start, token.outer_end) for token in markup.tokens]
    if "\\" in index.text:
        for escape in (found for run in text_ranges(markup) for found in ESCAPE.finditer(index.text, *run)):
            if escape["layout"]:
                spans.append(escape.span())
            elif len(escape[0]) == 2:  # Of `\[`, the bracket is text.
                spans.append((escape.start(), escape.start() + 1))
    return _joined(spans)


def _joined(spans: Iterable[Span]) -> list[Span]:
    """In order, with those that touch or overlap made one."""
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(end, joined[-1][1])
        else:
            joined.append((start, end))
    return joined


def _between(spans: Sequence[Span], start: int, end: int) -> Sequence[Span]:
    """Of spans that are in order, those that reach between two offsets."""
    first = bisect_right(spans, start, key=lambda span: span[1])
    return spans[first : bisect_left(spans, end, key=lambda span: span[0])]


def _kind(element: Binding) -> tuple[str | None, Colours]:
    """Each name has a colour on the screen, and so has each graft of it, such as each chain of mentions."""
    return element.name, element.colours


class PlainText:
    """Works from a whole reading, and keeps what it has found for the next part that is scrolled to."""

    def __init__(self, index: Index) -> None:
        self._index = index

    @cached_property
    def _markup(self) -> list[Span]:
        return markup_ranges(self._index)

    def hidden(self, start: int, end: int, mistakes: Iterable[Span]) -> list[Span]:
        """The markup between two offsets. A train with a mistake in it stays in sight."""
        faulty = _joined(mistakes)
        return [span for span in _between(self._markup, start, end) if not _between(faulty, *span)]

    def coloured(self, start: int, end: int) -> Iterator[tuple[int, Span]]:
        """The annotated text between two offsets, without the markup in it, each part with its colour."""
        index, markup = self._index, self._index.reading.markup
        first, last = index.position(markup, start), index.position(markup, end)
        offsets, runs = index.offsets(markup), self._runs
        for run in runs[bisect_right(runs, first, key=lambda run: run.end) :]:
            if run.start >= last:
                break
            done, stop = offsets.before(max(run.start, first)), offsets.after(min(run.end, last))
            for gap_start, gap_end in (*_between(self._markup, done, stop), (stop, stop)):
                if done < gap_start:
                    yield run.colour, (done, gap_start)
                done = gap_end

    @cached_property
    def _runs(self) -> list[Run]:
        """Text under several kinds of element shows the kind that covers least of the document.

        So a name stands out from the words that it is made of, and those from their line. An element round
        the whole text tells nothing, and has no colour.
        """
        index = self._index
        everything = 0, len(index.reading.document.text)
        elements = [
            b for b in index.paired(index.reading.markup) if b.member and (b.start, b.end) != everything
        ]
        covered: Counter[object] = Counter()
        for element in elements:
            covered[_kind(element)] += (element.end or 0) - element.start
        # Colours go in the order of the text, so that they stay as they are while the annotating goes on.
        colours = {kind: number % GRAFTS for number, kind in enumerate(covered)}
        kinds = sorted(covered, key=covered.__getitem__)
        ranks = {kind: rank for rank, kind in enumerate(kinds)}
        spans = [(element.start, element.end or 0, ranks[_kind(element)]) for element in elements]
        return [Run(start, end, colours[kinds[rank]]) for start, end, rank in _lowest_ranks(spans)]


def _lowest_ranks(spans: list[tuple[int, int, int]]) -> Iterator[tuple[int, int, int]]:
    """Cuts ranked spans at each other's edges, and gives each piece the lowest rank that lies over it."""
    waiting = sorted(spans, reverse=True)
    over: list[tuple[int, int]] = []
    for start, end in pairwise(sorted({edge for span in spans for edge in span[:2]})):
        while waiting and waiting[-1][0] <= start:
            _, last, rank = waiting.pop()
            heappush(over, (rank, last))
        while over and over[0][1] <= start:
            heappop(over)
        if over:
            yield start, end, over[0][0]
