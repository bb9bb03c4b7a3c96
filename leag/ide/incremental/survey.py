"""Finds the blocks in a reading."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import TypeVar

from leag.ide.incremental import always_read
from leag.ide.incremental.abridgement import Abridgement
from leag.ide.incremental.blocks import FAULTY, Block, Choice, Summary, in_order
from leag.ide.incremental.boundaries import Level, find_boundaries
from leag.ide.incremental.summaries import Features, Summariser
from leag.ide.index import Index

T = TypeVar("T")

_LARGEST_SHARE = 0.75
"""A block is at most this part of the block round it. So blocks nest less deeply than elements."""


class Survey:
    """`mistakes` has the offsets that each diagnostic or violation blames. No sound block may hold one."""

    def __init__(self, index: Index, mistakes: list[list[int]], features: Features) -> None:
        self._index = index
        self._features = features
        self._tokens = index.reading.markup.tokens
        self._boundaries = find_boundaries(index)
        text = always_read.bracketed_text(index)
        self._bracketed_names = text.names
        self._far_reaching = sorted({*text.left_open, *always_read.far_reaching_places(index)})
        doubtful = {*self._far_reaching, *text.like_tags, *always_read.doubtful_places(index)}
        self._always_read = sorted(doubtful.union(*mistakes))
        self._mistakes = sorted((offset, min(one), max(one)) for one in mistakes for offset in one)
        """Each offset that is blamed, with the first and the last one of its mistake."""
        tables = (head.table for head in index.reading.tables if head.table)
        self._tables = sorted(tables, key=lambda table: table.start)
        self._bindings = sorted(index.reading.bindings, key=lambda binding: binding.opening.start)

    def summariser(self, start: int, end: int) -> Summariser | None:
        """None unless this range can be a sound block."""
        if not self._is_balanced(start, end) or _has_any(self._always_read, start, end):
            return None
        first, last = self._boundaries[start], self._boundaries[end]
        summariser = Summariser(self._index, start, end)
        for binding in _between(self._bindings, start, end, lambda binding: binding.opening.start):
            summariser.add_binding(binding)
        summariser.add_tokens(self._tokens[first.next_token : last.next_token])
        summariser.add_tables(_between(self._tables, start, end, lambda table: table.start))
        return summariser

    def is_self_contained(self, start: int, end: int) -> bool:
        """Whether this range can be a faulty block: no mistake in it has to do with anything outside."""
        if not self._is_balanced(start, end) or _has_any(self._far_reaching, start, end):
            return False
        blamed = _between(self._mistakes, start, end, lambda mistake: mistake[0])
        return all(start <= first and last < end for _, first, last in blamed)

    def _is_balanced(self, start: int, end: int) -> bool:
        first, last = self._boundaries.get(start), self._boundaries.get(end)
        return first is not None and last is not None and first.level == last.level

    def _summary(self, start: int, end: int) -> Summary | None:
        summariser = self.summariser(start, end)
        summary = summariser.summary(self._features) if summariser else None
        if summary:
            bracketed = _between(self._bracketed_names, start, end, lambda found: found.offset)
            summary.bracketed_names = {found.name for found in bracketed}
        return summary

    def blocks(self, abridgement: Abridgement, choice: Choice, size: int) -> list[Block]:
        """The blocks of the whole source: those that were left out, and new ones of about `size` or more."""
        blocks: list[Block] = []
        around: list[Block] = []
        for start, end in self._candidates(set(abridgement.seams), size):
            first, last = abridgement.outward(start, end)
            if _has_any(self._always_read, start, end):
                blocks.append(Block(first, last, FAULTY))
                continue
            while around and around[-1].end <= first:
                around.pop()
            if around and last - first > _LARGEST_SHARE * (around[-1].end - around[-1].start):
                continue
            summary = self._summary(start, end)
            gaps = choice.gaps[bisect_right(abridgement.seams, start) : bisect_left(abridgement.seams, end)]
            left_out = [inner for gap in gaps for inner in gap.summaries]
            # If both add steps to one layer, the order of those steps is not known.
            if summary and all(summary.steps.keys().isdisjoint(inner.steps) for inner in left_out):
                for inner in left_out:
                    summary.include(inner)
                around.append(Block(first, last, summary))
                blocks.append(around[-1])
        return in_order([*blocks, *choice.hidden])

    def _candidates(self, seams: set[int], size: int) -> list[tuple[int, int]]:
        """The ranges that may be blocks, each before those that lie in it."""
        levels: dict[Level, list[int]] = {}
        for offset, boundary in self._boundaries.items():
            levels.setdefault(boundary.level, []).append(offset)
        ranges = []
        for offsets in levels.values():
            if offsets[-1] - offsets[0] >= size or not seams.isdisjoint(offsets):
                sound = self._ranges(offsets, seams, size)
                if sound or not seams.isdisjoint(offsets):
                    ranges += sound + self._faulty_ranges(offsets)
        return sorted(ranges, key=lambda span: (span[0], -span[1]))

    def _faulty_ranges(self, offsets: list[int]) -> list[tuple[int, int]]:
        faulty = (span for span in pairwise(offsets) if _has_any(self._always_read, *span))
        return [span for span in faulty if self.is_self_contained(*span)]

    def _ranges(self, offsets: list[int], seams: set[int], size: int) -> list[tuple[int, int]]:
        """Joins the stretches between the boundaries of one level, until each is long enough."""
        ranges: list[tuple[int, int]] = []

        def add_rest(start: int, end: int) -> None:
            """A short rest goes with the range before it. Beside a seam it has its place in a longer run."""
            if start == end:
                return
            if ranges and ranges[-1][1] == start and start not in seams:
                ranges[-1] = (ranges[-1][0], end)
            elif start in seams or end in seams or end - start >= size:
                ranges.append((start, end))

        start = offsets[0]
        for previous, offset in pairwise(offsets):
            if _has_any(self._always_read, previous, offset):
                add_rest(start, previous)
                start = offset
                continue
            if previous in seams:
                add_rest(start, previous)
                start = previous
            # Blocks that start alike can be left out under a model such as `(Question, Answer)*`.
            starts_alike = self._name_at(offset) == self._name_at(start)
            if offset - start >= (size if starts_alike else 2 * size):
                ranges.append((start, offset))
                start = offset
        add_rest(start, offsets[-1])
        return ranges

    def _name_at(self, offset: int) -> str | None:
        return self._tokens[self._boundaries[offset].next_token].tag.name


def _has_any(offsets: list[int], start: int, end: int) -> bool:
    return bisect_left(offsets, start) != bisect_left(offsets, end)


def _between(ordered: Sequence[T], start: int, end: int, offset_of: Callable[[T], int]) -> Sequence[T]:
    return ordered[bisect_left(ordered, start, key=offset_of) : bisect_left(ordered, end, key=offset_of)]
