"""Finds the blocks in a reading, and sums them up."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property
from itertools import accumulate, pairwise

from leag.ide.incremental.abridgement import Abridgement
from leag.ide.incremental.blocks import Block, Choice, Summary
from leag.ide.incremental.trouble import (
    bracketed_text,
    doubtful_lines,
    doubtful_times,
    unsettled_ids,
    unsure_tables,
    unsure_tags,
)
from leag.ide.index import Index, entry_of
from leag.markup.bindings import Binding
from leag.markup.mistakes.pairing import mentions
from leag.model.attributes import pairs_of
from leag.model.parts import MARKS, Element, Layer, LinkInsert, Member, Void
from leag.schema.language.labels import ATT, Label
from leag.syntax.tags import Kind

_OPENING, _CLOSING = Kind.OPENING, Kind.CLOSING
_QUOTE = re.compile(r'(?:[^"\\]++|\\.)*+"', re.DOTALL)
_PLAIN_LINE = re.compile(r"\n+([^\s|\[\]{}<>\\][^\n\[\]{}<>\\]*(?:\\\n[ \t]*)?)")
_LARGEST_SHARE = 0.75
"""Of the block round it. This keeps blocks few levels deep, however deep the elements nest."""


_Cuts = dict[int, tuple[tuple[int, int], int]]


class Features:
    """Gives each feature a number, which it keeps from one reading to the next."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}

    def numbers(self, features: Iterable[Hashable]) -> frozenset[int]:
        return frozenset(self._numbers.setdefault(feature, len(self._numbers)) for feature in features)


class Survey:
    """`troubles` are offsets that no block may hold, besides those that the reading itself shows."""

    def __init__(self, index: Index, troubles: Iterable[int], features: Features) -> None:
        self.index = index
        self.features = features
        self.tokens = index.reading.markup.tokens
        in_text, self._asides = bracketed_text(index)
        self._troubles = sorted(
            {
                *troubles,
                *in_text,
                *unsure_tags(index),
                *unsure_tables(index),
                *unsettled_ids(index),
                *doubtful_times(index),
                *doubtful_lines(index),
            }
        )
        self._tables = sorted(
            (t.table for t in index.reading.tables if t.table), key=lambda table: table.start
        )
        self._bindings = sorted(index.reading.bindings, key=lambda binding: binding.opening.start)

    @cached_property
    def _cuts(self) -> _Cuts:
        """The offsets at which a block may start or end, each with what is open there and its tag's number.

        They lie between the closing tags of a train and the opening ones, where those do not mix, and
        before a closing tag that follows text. What is open is told by the count and the sum of the offsets,
        since all that opens later has a greater one.
        """
        cuts: _Cuts = {}
        bindings, count, total = self.index.bindings, 0, 0
        cut, only_closings = -1, True
        line_starts = self._line_starts()
        for number, token in enumerate(self.tokens):
            if token.before:
                cut, only_closings = -1, True
            if number in line_starts:
                cuts[line_starts[number]] = (count, total), number
            kind, binding = token.tag.kind, bindings.get(token)
            if token.table:
                cuts.pop(cut, None)
                continue
            if kind is _OPENING:
                if only_closings:
                    cut, cuts[token.start] = token.start, ((count, total), number)
                count, total = count + 1, total + token.start
            elif kind is _CLOSING:
                cuts.pop(cut, None)
                if token.before and binding and binding.opening is not self.tokens[number - 1]:
                    cuts[token.start] = (count, total), number
                if binding:
                    count, total = count - 1, total - binding.opening.start
                continue
            elif not binding or any(self._start(father) < cut for father in binding.fathers):
                cuts.pop(cut, None)
            only_closings = False
        return self._outside_stretches(cuts) if self.index.reading.markup.tables else cuts

    def _line_starts(self) -> dict[int, int]:
        """Where a line with no tags starts between two tables, by the number of the token after it."""
        found = {}
        for number, (previous, token) in enumerate(pairwise(self.tokens), start=1):
            if previous.table and token.before[:1] == "\n":
                line = _PLAIN_LINE.fullmatch(self.index.text, previous.outer_end, token.start)
                if line:
                    found[number] = line.start(1)
        return found

    def _outside_stretches(self, cuts: _Cuts) -> _Cuts:
        """A table and the text that it describes are never parted."""
        markup = self.index.reading.markup
        tables = [head.table for head in markup.tables if head.table]
        # For each table, how far back it and the tables after it reach.
        reaches = list(accumulate((table.stretch[0] for table in reversed(tables)), min))[::-1]
        kept = {}
        for offset, cut in cuts.items():
            following = bisect_left(tables, offset, key=lambda table: table.start)
            if following == len(tables) or self.index.position(markup, offset) <= reaches[following]:
                kept[offset] = cut
        return kept

    def _start(self, father: Binding) -> int:
        return -1 if father.opening.body is self.index.reading.markup else father.opening.start

    def _is_troubled(self, start: int, end: int) -> bool:
        return bisect_left(self._troubles, start) != bisect_left(self._troubles, end)

    def summary(self, start: int, end: int, layers: dict[Hashable, Layer] | None = None) -> Summary | None:
        """None unless this is a block. `layers` is told which layer each key of its `steps` stands for."""
        first, last = self._cuts.get(start), self._cuts.get(end)
        if first is None or last is None or first[0] != last[0] or self._is_troubled(start, end):
            return None
        low, high = (bisect_left(self._bindings, at, key=lambda b: b.opening.start) for at in (start, end))
        bindings, tokens = self._bindings[low:high], self.tokens[first[1] : last[1]]
        summary, document = Summary(), self.index.reading.document
        inner: set[Hashable] = set()
        outer: set[Hashable] = set()
        steps: dict[Hashable, list[Member]] = {}
        names: list[str] = []
        pairs: list[tuple[str, str]] = []
        for binding in bindings:
            tag, member, holder = binding.opening.tag, binding.member, binding.holder
            father = binding.fathers[0]
            feature = (
                tag[1:5],
                binding.closing.tag[1:5] if binding.closing else tag.kind.name,
                binding.colours,
                father.name,
                isinstance(holder, Element) and holder.chronology is document,
            )
            fathers = (*binding.fathers, *(draft.father for draft in binding.homes))
            if min(map(self._start, fathers)) >= start:
                inner.add((feature, father.start == binding.start, father.end == binding.end))
            elif tag.kind is Kind.ATTRIBUTES:
                return None
            else:
                homes = tuple(layer.colour for layer in member.homes) if member else ()
                outer.add(
                    (feature, homes, tuple(_key(f) if self._start(f) < start else None for f in fathers))
                )
                for key, layer in self._outer_layers(binding, start):
                    assert member is not None
                    steps.setdefault(key, []).append(member)
                    if layers is not None:
                        layers[key] = layer
            if member is None:
                continue
            names.append(tag.name or "")
            if found := pairs_of(holder):
                pairs += found
                names += [key for key, _ in tag.pairs]
                if entry := entry_of(binding):
                    summary.forms.setdefault(entry.text, []).extend(entry.pairs)
                if len(found) > len(dict(found)):
                    keys = Counter(key for key, _ in found)
                    inner.update(("repeated", key) for key, count in keys.items() if count > 1)
            if isinstance(member, Void):
                summary.voids.add(member.start_id or "")
            elif isinstance(member, LinkInsert):
                summary.links.add(member.target)
        inner.update({(b.name, key) for b in bindings for key, _ in b.opening.tag.pairs})
        inner.update(
            (one.tag[1:5], other.tag[1:5])
            for one, other in pairwise(tokens)
            if not other.before and (one.tag.kind is _CLOSING) == (other.tag.kind is _CLOSING)
        )
        low, high = (bisect_left(self._tables, at, key=lambda table: table.start) for at in (start, end))
        summary.heads = Counter(table.head for table in self._tables[low:high] if table.head)
        inner.update(head.columns for head in summary.heads)
        # A string that is left open before the block ends at the first quote after it.
        if _QUOTE.match(self.index.text, start, end):
            inner.add('"')
        for key, members in steps.items():
            members.sort(key=lambda member: (member.start, member.end))
            if any(one.start == other.end for one, other in pairwise(members)):
                return None  # The order of inserts at one position may be the schema's to choose.
            summary.steps[key] = [Label(m.name, "" if isinstance(m, Element) else ATT) for m in members]
        summary.outer = self.features.numbers(outer)
        summary.features = summary.outer | self.features.numbers(inner)
        summary.names, summary.pairs = Counter(filter(None, names)), Counter(pairs)
        summary.mentions = mentions(token.tag for token in tokens)
        low, high = (bisect_left(self._asides, (at, "")) for at in (start, end))
        summary.asides = {name for _, name in self._asides[low:high]}
        return summary

    def _outer_layers(self, binding: Binding, start: int) -> Iterator[tuple[Hashable, Layer]]:
        """The layers of fathers before `start` in which a binding is a step."""
        if binding.member and not isinstance(binding.member, MARKS):
            for father in {draft.father for draft in binding.homes if self._start(draft.father) < start}:
                for layer in binding.member.homes:
                    if layer.father is father.holder:
                        yield (_key(father), layer.colour), layer

    def blocks(self, abridgement: Abridgement, choice: Choice, size: int) -> list[Block]:
        """The blocks of the whole source: those that were left out, and new ones of about `size` or more."""
        levels: dict[tuple[int, int], list[int]] = {}
        for offset, (level, _) in self._cuts.items():
            levels.setdefault(level, []).append(offset)
        seams = set(abridgement.seams)
        ranges = (span for cuts in levels.values() for span in self._ranges(cuts, seams, size))
        blocks: list[Block] = []
        around: list[Block] = []
        for start, end in sorted(ranges, key=lambda span: (span[0], -span[1])):
            first, last = abridgement.outward(start, end)
            while around and around[-1].end <= first:
                around.pop()
            if around and last - first > _LARGEST_SHARE * (around[-1].end - around[-1].start):
                continue
            summary = self.summary(start, end)
            gaps = choice.gaps[bisect_right(abridgement.seams, start) : bisect_left(abridgement.seams, end)]
            hidden = [inner for gap in gaps for inner in gap.summaries]
            if summary and all(summary.steps.keys().isdisjoint(inner.steps) for inner in hidden):
                for inner in hidden:
                    summary.include(inner)
                around.append(Block(first, last, summary))
                blocks.append(around[-1])
        return sorted([*blocks, *choice.hidden], key=lambda block: (block.start, -block.end))

    def _ranges(self, cuts: list[int], seams: set[int], size: int) -> list[tuple[int, int]]:
        """Joins the stretches between the cuts of one level. A short rest goes with the block before it."""
        ranges: list[tuple[int, int]] = []
        if cuts[-1] - cuts[0] < size and seams.isdisjoint(cuts):
            return ranges
        start = cuts[0]
        for previous, cut in pairwise([*cuts, None]):
            assert previous is not None
            is_troubled = cut is None or self._is_troubled(previous, cut)
            if start < previous and (is_troubled or previous in seams):
                if ranges and ranges[-1][1] == start and start not in seams:
                    ranges[-1] = (ranges[-1][0], previous)
                elif start in seams or previous in seams or previous - start >= size:
                    ranges.append((start, previous))
                start = previous
            if cut is None or is_troubled:
                start = cut or 0
            # Blocks that start alike can be left out under a model such as `(Question, Answer)*`.
            elif cut - start >= (size if self._name_at(cut) == self._name_at(start) else 2 * size):
                ranges.append((start, cut))
                start = cut
        return ranges

    def _name_at(self, cut: int) -> str | None:
        return self.tokens[self._cuts[cut][1]].tag.name


def _key(father: Binding) -> Hashable:
    """Tells apart the elements that are open round a run, and is the same in every reading."""
    return father.name, father.colours, father.depth
