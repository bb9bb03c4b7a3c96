"""The order of the inserts of one train, where the schema settles it (the paper's rule 4.2.3).

A train is all the tags at one position. In `[b:Att ; ][a:Att ; ]` markup gives the two inserts no order, so
they match the model `a:Att, b:Att`. Inserts that are chained by their IDs keep the order of the chain.

The model is followed from train to train. A `State` is how far it has got, and has no `nodes` once the steps
cannot match. `ways` holds each state that can be reached so far, with the orders that led there.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from leag.model.order import place_key
from leag.model.parts import Element, Member
from leag.schema.language.labels import END, Label
from leag.schema.language.rules import Content, State

_MOST_TRIED = 2000
"""The search for the orders of one train gives up after so many partial orders."""
_MOST_KEPT = 64
"""So many states of the model are carried from one train to the next."""
_LONGEST_SEARCHED = 40
"""A train of more chains than this is not searched."""

_Chains: TypeAlias = tuple[tuple[Label, ...], ...]
_Trail: TypeAlias = "tuple[list[int], _Trail] | None"
"""The order chosen for the latest train, and the trail of those before it."""


class _Train(NamedTuple):
    """One element, or the inserts at one position, as indexes among the steps of a layer.

    The `chains` may come in any order. IDs tie `first` to what is before, and `last` to what is after.
    """

    first: list[int]
    chains: list[list[int]]
    last: list[int]

    def in_order(self, order: Iterable[int]) -> list[int]:
        """All its steps, with the chains in the order of these numbers."""
        middle = [index for number in order for index in self.chains[number]]
        return [*self.first, *middle, *self.last]


def allowed_order(content: Content, steps: Sequence[Member], labels: Sequence[Label]) -> list[int]:
    """The indexes of the steps, in the first order that the model allows.

    A step that no order has a place for is passed over, so that one mistake does not unsettle the rest.
    """
    ways: dict[State, _Trail] = {content.start: None}
    for train in _trains(steps):
        following = _ways_past(train, ways, content, labels)
        if not following:
            as_written = train.in_order(range(len(train.chains)))
            following = {state: (as_written, trail) for state, trail in ways.items()}
        ways = following
    complete = [trail for state, trail in ways.items() if state.after(END).nodes]
    trail = complete[0] if complete else next(iter(ways.values()))
    pieces = []
    while trail:
        piece, trail = trail
        pieces.append(piece)
    return [index for piece in reversed(pieces) for index in piece]


def _ways_past(
    train: _Train, ways: dict[State, _Trail], content: Content, labels: Sequence[Label]
) -> dict[State, _Trail]:
    """The states that some order of a train leads to from those in `ways`, each with the first such order."""
    first = [labels[index] for index in train.first]
    last = [labels[index] for index in train.last]
    chains = tuple(tuple(labels[i] for i in chain if labels[i] in content.names) for chain in train.chains)
    following: dict[State, _Trail] = {}
    for state, trail in ways.items():
        for after_chains, order in _orders(content, state.follow(first), chains):
            end = after_chains.follow(last)
            if end.nodes and len(following) < _MOST_KEPT:
                following.setdefault(end, (train.in_order(order), trail))
    return following


def has_choice(steps: Sequence[Member]) -> bool:
    """Whether two neighbouring steps are inserts at one position, so that their order may be open."""
    # The first can start where the second ends only if neither has any width.
    return any(a.start == b.end for a, b in pairwise(steps))


def _trains(steps: Sequence[Member]) -> Iterator[_Train]:
    """Cut the steps of a layer into single elements, and runs of inserts at one position."""
    start = 0
    while start < len(steps):
        end = start + 1
        chains = [[start]]
        while (
            end < len(steps) and not isinstance(steps[end], Element) and steps[end].end == steps[start].start
        ):
            if _chained(steps[end - 1], steps[end]):
                chains[-1].append(end)
            else:
                chains.append([end])
            end += 1
        is_tied = (start > 0 and _chained(steps[start - 1], steps[start])) or _is_tied_to_mark(steps[start])
        first = chains.pop(0) if is_tied else []
        last = chains.pop() if chains and end < len(steps) and _chained(steps[end - 1], steps[end]) else []
        yield _Train(first, chains, last)
        start = end


def _chained(a: Member, b: Member) -> bool:
    return a.end_id is not None and a.end_id == b.start_id


def _is_tied_to_mark(member: Member) -> bool:
    """Whether a void or a link names the node where this insert starts."""
    if member.start_id is None or isinstance(member, Element):
        return False
    members = member.homes[0].members
    index = bisect_left(members, (member.start, 0), key=place_key)
    end = bisect_left(members, (member.start, 1), key=place_key)
    return any(mark.start_id == member.start_id for mark in members[index:end])


@lru_cache(maxsize=4096)
def _orders(content: Content, start: State, chains: _Chains) -> list[tuple[State, tuple[int, ...]]]:
    """Each state that some order of the chains leads to, with the first such order.

    A very long train is tried only as it stands, and in the order in which the model has its names.
    """
    found: dict[State, tuple[int, ...]] = {}
    if len(chains) > _LONGEST_SEARCHED:
        written = tuple(range(len(chains)))
        ranks = content.names
        for order in (written, tuple(sorted(written, key=lambda i: [ranks[label] for label in chains[i]]))):
            found.setdefault(start.follow(label for index in order for label in chains[index]), order)
        return list(found.items())
    seen: set[tuple[State, tuple[int, ...]]] = set()
    pending: list[tuple[State, tuple[int, ...], tuple[int, ...]]] = [(start, (), tuple(range(len(chains))))]
    while pending and len(seen) < _MOST_TRIED:
        state, order, left = pending.pop()
        if not left:
            found.setdefault(state, order)
        elif (state, left) not in seen:
            seen.add((state, left))
            # Of chains with the same labels, only the first is tried. The earliest is pushed last, and so
            # is taken first: the written order wins where the model allows it.
            for index in sorted({chains[index]: index for index in reversed(left)}.values(), reverse=True):
                if (end := state.follow(chains[index])).nodes:
                    pending.append((end, (*order, index), tuple(other for other in left if other != index)))
    return list(found.items())
