"""Ties the blocks that are left out into bundles, and unties those that a reading needs."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator

from leag.ide.incremental.blocks import Block, Choice, Summary, in_order

_WithInner = tuple[Block, list[Block]]
"""A block, and the blocks that lie in it."""


def choose(blocks: list[Block], wanted: Callable[[Block], bool]) -> Choice:
    """A choice that keeps no bundle, but only those of its parts that are needed."""
    choice = Choice(blocks, wanted)
    while needed := {id(block) for block in choice.kept if block.parts}:
        untied = []
        for block in choice.blocks:
            untied += block.unbundled() if id(block) in needed else [block]
        choice = Choice(untied, wanted)
    return choice


def bundled(choice: Choice, size: int) -> list[Block]:
    """The blocks of a choice, with those that it leaves out in bundles of about `size` characters."""
    return in_order([*choice.kept, *choice.faulty, *_bundles(in_order(choice.hidden), size)])


def _bundles(blocks: list[Block], size: int) -> Iterator[Block]:
    """Adjacent blocks go together. One that is longer than `size` is a bundle by itself."""
    group: list[_WithInner] = []
    for block, inner in _outermost(blocks):
        if group and (group[-1][0].end != block.start or block.end - group[0][0].start > size):
            yield _bundle(group, size)
            group = []
        group.append((block, inner))
    if group:
        yield _bundle(group, size)


def _outermost(blocks: list[Block]) -> Iterator[_WithInner]:
    index = 0
    while index < len(blocks):
        following = bisect_left(blocks, blocks[index].end, index + 1, key=lambda block: block.start)
        yield blocks[index], blocks[index + 1 : following]
        index = following


def _bundle(group: list[_WithInner], size: int) -> Block:
    """One block that stands for the group. Its `parts` count their offsets from its start."""
    first, inner = group[0]
    if len(group) == 1 and not inner:
        return first
    if len(group) == 1:
        summary, parts = first.summary, [first, *_bundles(inner, size)]
    else:
        summary, parts = Summary(), []
        for block, inner in group:
            summary.append(block.summary)
            parts += [*block.unbundled(), *inner]
        summary.pairs = [_added_up(summary.pairs)]
    return Block(first.start, group[-1][0].end, summary, [part.moved(-first.start) for part in parts])


def _added_up(parts: list[Counter[tuple[str, str]]]) -> Counter[tuple[str, str]]:
    """A bundle lasts for many edits, each of which then has one count to look into."""
    total: Counter[tuple[str, str]] = Counter()
    for part in parts:
        total.update(part)
    return total
