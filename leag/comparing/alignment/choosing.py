"""Ways to choose pairs from two lists of members."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import TypeAlias, TypeVar

from leag.comparing.alignment.survey import text_of
from leag.model.attributes import pairs_of
from leag.model.parts import Member, content_of

Pair: TypeAlias = tuple[Member, Member]
Key: TypeAlias = Callable[[Member], object]
"""Members with equal keys may be paired. One whose key is None is left out."""
Test: TypeAlias = Callable[[Member, Member], bool]
RangeOf: TypeAlias = Callable[[Member], tuple[int, int] | None]
_Item = TypeVar("_Item")

MOST_TRIED = 30
"""How many candidates one member is compared with. More would make a pile cost quadratic time."""


def groups(
    ours: Iterable[Member], theirs: Iterable[Member], own_key: Key, other_key: Key
) -> Iterator[tuple[list[Member], list[Member]]]:
    """The members of both lists that share a key, for each key that both have."""
    own, other = _by_key(ours, own_key), _by_key(theirs, other_key)
    return ((members, other[key]) for key, members in own.items() if key in other)


def _by_key(members: Iterable[Member], key_of: Key) -> dict[object, list[Member]]:
    found: dict[object, list[Member]] = {}
    for member in members:
        if (key := key_of(member)) is not None:
            found.setdefault(key, []).append(member)
    return found


def best_first(scored: Iterable[tuple[float, _Item, _Item]]) -> Iterator[tuple[_Item, _Item]]:
    """The pairs with the highest scores, with no item in two of them. Of equal scores the earlier wins."""
    taken_ours, taken_theirs = set(), set()
    for _, ours, theirs in sorted(scored, key=lambda candidate: -candidate[0]):
        if ours not in taken_ours and theirs not in taken_theirs:
            taken_ours.add(ours)
            taken_theirs.add(theirs)
            yield ours, theirs


def likeness(ours: Member, theirs: Member) -> float:
    """From 0 to 1: how much of their texts, attributes and children two members share."""
    own, other = _features(ours), _features(theirs)
    return len(own & other) / len(own | other) if own or other else 1


def _features(member: Member) -> set[Hashable]:
    content = content_of(member)
    if content is None:
        return set()
    features: set[Hashable] = {*pairs_of(content), *text_of(content).split()[:MOST_TRIED]}
    features.update(
        (child.name, child.start - content.start, child.end - content.start) for child in content.members()
    )
    return features


def overlapping(
    ours: Sequence[tuple[int, int, Member]], theirs: Sequence[tuple[int, int, Member]]
) -> Iterator[tuple[float, Member, Member]]:
    """The members whose ranges overlap, with the share of the two ranges that is common to both."""
    waiting = sorted(theirs, key=lambda ranged: ranged[0])[::-1]
    open_ones: list[tuple[int, int, Member]] = []
    for start, end, member in sorted(ours, key=lambda ranged: ranged[0]):
        while waiting and waiting[-1][0] < end and len(open_ones) < 2 * MOST_TRIED:
            ranged = waiting.pop()
            if ranged[1] > start:
                open_ones.append(ranged)
        for other_start, other_end, other in open_ones:
            common = min(end, other_end) - max(start, other_start)
            if common > 0:
                yield common / (max(end, other_end) - min(start, other_start)), member, other
        open_ones = [ranged for ranged in open_ones if ranged[1] > start][-MOST_TRIED:]


def with_ranges(members: Sequence[Member], range_of: RangeOf) -> list[tuple[int, int, Member]]:
    return [(*extent, member) for member in members if (extent := range_of(member))]


def most_alike(ours: list[Member], theirs: list[Member], is_fit: Test) -> Iterable[Pair]:
    """Two that share nothing are paired only if no member would be left over."""
    if len(ours) * len(theirs) > MOST_TRIED**2:
        return zip(ours, theirs, strict=True) if len(ours) == len(theirs) else []
    scored = [(likeness(own, other), own, other) for own in ours for other in theirs if is_fit(own, other)]
    return best_first(one for one in scored if one[0] > 0 or len(ours) == len(theirs))
