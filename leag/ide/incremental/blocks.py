"""What is remembered of a block, and which blocks a reading can do without."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from leag.markup.bindings import Elsewhere
from leag.schema.language.labels import Label
from leag.syntax.tables.table import Head


@dataclass(slots=True)
class Summary:
    """All about a block that can matter to the rest of the document.

    `features` has the number of each feature, and `outer` those of the tags with a father outside the block.
    `steps` lists what it adds to each layer of such a father. `names`, `mentions` and `pairs` count the
    names and attributes that it uses. `voids` are the IDs that it gives, and `links` those at which its
    links end. `bracketed_names` stand in brackets in its text, as in `[sic]`, and so may be taken for a
    missing tag. `heads` counts its tables by their heads, and `forms` has the attributes of their rows by
    the text of the row. `places` counts its elements by their name, their father's label and their colour.

    `pairs` is in several parts, since adding thousands of values up for each level of nesting would be slow.
    """

    features: frozenset[int] = frozenset()
    outer: frozenset[int] = frozenset()
    steps: dict[Hashable, list[Label]] = field(default_factory=dict)
    names: Counter[str] = field(default_factory=Counter)
    mentions: Counter[str | None] = field(default_factory=Counter)
    pairs: list[Counter[tuple[str, str]]] = field(default_factory=list)
    voids: set[str] = field(default_factory=set)
    links: set[str] = field(default_factory=set)
    bracketed_names: set[str] = field(default_factory=set)
    heads: Counter[Head] = field(default_factory=Counter)
    forms: dict[str, list[tuple[str, str]]] = field(default_factory=dict)
    places: Counter[tuple[str, tuple[Label, str]]] = field(default_factory=Counter)

    def include(self, inner: "Summary") -> None:
        """Add a block that lies in this one and was left out. Its samples have shown its features."""
        self.names.update(inner.names)
        self.mentions.update(inner.mentions)
        self.pairs += inner.pairs
        self.voids |= inner.voids
        self.links |= inner.links
        self.bracketed_names |= inner.bracketed_names
        self.heads.update(inner.heads)
        self.places.update(inner.places)
        for form, pairs in inner.forms.items():
            self.forms.setdefault(form, []).extend(pairs)

    def append(self, following: "Summary") -> None:
        """Add the next block of a bundle."""
        self.include(following)
        self.features |= following.features
        self.outer |= following.outer
        for key, labels in following.steps.items():
            self.steps.setdefault(key, []).extend(labels)


FAULTY = Summary()
"""Marks a *faulty block*, whose mistakes reach nothing outside it. It is always read, but ends no run."""


class Block(NamedTuple):
    """Its offsets are those of the whole source. A list of blocks has each before those that lie in it.

    A block with `parts` is a *bundle*: it stands in the list for adjacent blocks that are left out, so that
    an edit need not go through them one by one. The offsets of the parts count from the bundle's start.
    """

    start: int
    end: int
    summary: Summary
    parts: Sequence["Block"] = ()

    @property
    def is_faulty(self) -> bool:
        return self.summary is FAULTY

    def moved(self, distance: int) -> "Block":
        return Block(self.start + distance, self.end + distance, self.summary, self.parts)

    def unbundled(self) -> list["Block"]:
        return [part.moved(self.start) for part in self.parts] or [self]


def after_edit(blocks: list[Block], start: int, end: int, growth: int) -> list[Block]:
    """The blocks that an edit from `start` to `end` does not touch, where they now stand."""
    found = []
    for block in blocks:
        if block.end < start:
            found.append(block)
        elif block.start > end:
            found.append(block.moved(growth))
        elif block.parts:
            found += after_edit(block.unbundled(), start, end, growth)
    return found


def in_order(blocks: Iterable[Block]) -> list[Block]:
    return sorted(blocks, key=lambda block: (block.start, -block.end))


class Gap(NamedTuple):
    """Blocks that are left out together, and the samples of their run."""

    blocks: list[Block]
    samples: list[Block]

    @property
    def start(self) -> int:
        return self.blocks[0].start

    @property
    def end(self) -> int:
        return self.blocks[-1].end

    @property
    def summaries(self) -> list[Summary]:
        return [block.summary for block in self.blocks]


class Choice:
    """The blocks that are `kept`, and the `gaps`. All that are `wanted` are kept.

    The `faulty` blocks are read too, and are listed apart.
    """

    def __init__(self, blocks: list[Block], wanted: Callable[[Block], bool]) -> None:
        self.kept: list[Block] = []
        self.faulty: list[Block] = []
        self.gaps: list[Gap] = []
        self.hidden: list[Block] = []
        """The blocks that are left out, with those that lie in them."""
        self.blocks = blocks
        self._starts = [block.start for block in blocks]
        self._wanted = wanted
        self._choose(0, len(blocks), is_top=True)

    def _choose(self, index: int, limit: int, *, is_top: bool) -> None:
        """Sorts the blocks from `index` up to `limit` into runs. `is_top` if no sound block holds them."""
        # For each block of the run, its index, and the index after the last block that lies in it.
        run: list[tuple[int, int]] = []
        while index < limit:
            block = self.blocks[index]
            if run and self.blocks[run[-1][0]].end != block.start:
                self._choose_in_run(run, is_top=is_top)
                run = []
            following = bisect_left(self._starts, block.end, index + 1, limit)
            run.append((index, following))
            index = following
        if run:
            self._choose_in_run(run, is_top=is_top)

    def _choose_in_run(self, run: list[tuple[int, int]], *, is_top: bool) -> None:
        """The first block with each feature is a sample, since a message may name the next tag of a kind.

        A mistake may also follow a run that `is_top`, and its message name the step before it.
        """
        blocks = [self.blocks[index] for index, _ in run]
        needed = set(_firsts(block.summary.features for block in blocks))
        if is_top:
            needed.update(
                len(run) - 1 - n for n in _firsts(block.summary.outer for block in reversed(blocks))
            )
        samples = [blocks[number] for number in sorted(needed)]
        needed.update(number for number, block in enumerate(blocks) if block.is_faulty or self._wanted(block))
        for number, following in pairwise([*sorted(needed), len(run)]):
            block = blocks[number]
            (self.faulty if block.is_faulty else self.kept).append(block)
            self._choose(run[number][0] + 1, run[number][1], is_top=block.is_faulty)
            if left_out := blocks[number + 1 : following]:
                self.hidden += self.blocks[run[number][1] : run[following - 1][1]]
                self.gaps.append(Gap(left_out, samples))

    @property
    def spans(self) -> list[tuple[int, int]]:
        """The start and the end of each gap."""
        return [(gap.start, gap.end) for gap in self.gaps]

    @cached_property
    def left_out(self) -> list[Summary]:
        return [summary for gap in self.gaps for summary in gap.summaries]


def _firsts(features: Iterable[frozenset[int]]) -> Iterable[int]:
    """The numbers of the sets that have a feature which none before them has."""
    seen: set[int] = set()
    for number, found in enumerate(features):
        if not found <= seen:
            seen |= found
            yield number


def elsewhere(left_out: list[Summary]) -> Elsewhere:
    """What the reader and the linter are told of the blocks that they do not get to see."""
    names: Counter[str] = Counter()
    mentions: Counter[str | None] = Counter()
    ids: set[str] = set()
    heads: Counter[Head] = Counter()
    for summary in left_out:
        for head, count in summary.heads.items():
            heads[head] += count
        for name, count in summary.names.items():
            names[name] += count
        for mention, count in summary.mentions.items():
            mentions[mention] += count
        ids.update(summary.voids, summary.links)
    return Elsewhere(names, mentions, ids, heads, [part for summary in left_out for part in summary.pairs])
