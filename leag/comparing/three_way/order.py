"""Merges the order of a list."""

from collections.abc import Collection, Hashable, Sequence
from typing import TypeVar

_Item = TypeVar("_Item", bound=Hashable)


def merged_order(
    base: Sequence[_Item], first: Sequence[_Item], second: Sequence[_Item], staying: Collection[_Item]
) -> list[_Item]:
    """What both sides have keeps the order of the side that has changed it.

    Any other item follows the one that it follows on its side, and the first side's come first.
    """
    in_both = set(first) & set(second)
    in_all = in_both.intersection(base)
    is_first_unchanged = [one for one in first if one in in_all] == [one for one in base if one in in_all]
    followers: dict[_Item | None, list[_Item]] = {}
    for side in (first, second):
        last = None
        for item in side:
            if item in in_both:
                last = item
            else:
                followers.setdefault(last, []).append(item)
    merged = followers.get(None, [])
    for item in second if is_first_unchanged else first:
        if item in in_both:
            merged += [item, *followers.get(item, ())]
    return [item for item in merged if item in staying]
