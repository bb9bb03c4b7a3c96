"""Ties the blocks that are left out into bundles, and unties those that a reading needs."""

from bisect import bisect_left
from collections.abc import Callable, Iterator

from leag.ide.incremental.blocks import Block, Choice, Summary, in_order


def choose(blocks: list[Block], wanted: Callable[[Block], bool]) -> Choice:
    """A choice that keeps no bundle, but only those of its parts that are needed."""
    choice = Choice(blocks, wanted)
    while needed := {id(block) for block in choice.kept if block.parts}:
        blocks = [
            part for block in blocks for part in (block.unbundled() if id(block) in needed else [block])
        ]
        choice = Choice(blocks, wanted)
    return choice


def bundled(choice: Choice, size: int) -> list[Block]:
    """The blocks of a choice, with those of each gap in bundles of at most `size` characters."""
    blocks = choice.kept + choice.faulty
    starts = [block.start for block in choice.hidden]
    for gap in choice.gaps:
        for group in _groups(gap.blocks, size):
            inside = choice.hidden[bisect_left(starts, group[0].start) : bisect_left(starts, group[-1].end)]
            blocks.append(_bundle(group, inside) if len(inside) > 1 else group[0])
    return in_order(blocks)


def _groups(blocks: list[Block], size: int) -> Iterator[list[Block]]:
    group: list[Block] = []
    for block in blocks:
        if group and block.end - group[0].start > size:
            yield group
            group = []
        group.append(block)
    yield group


def _bundle(group: list[Block], inside: list[Block]) -> Block:
    """`inside` are the blocks of the group together with those that lie in them."""
    summary = group[0].summary
    if len(group) > 1:
        summary = Summary()
        for block in group:
            summary.append(block.summary)
    start = group[0].start
    parts = [part.moved(-start) for block in inside for part in block.unbundled()]
    return Block(start, group[-1].end, summary, parts)
