"""Merges attributes that are plain names and values."""

from collections import Counter
from collections.abc import Hashable

from leag.comparing.alignment.values import paired_attributes
from leag.comparing.diffing.finding import Aspect
from leag.comparing.diffing.wording import clock
from leag.comparing.three_way.order import merged_order
from leag.comparing.three_way.rulings import Clash, Rulings
from leag.comparing.three_way.versions import Versions, are_in_conflict, changed_value
from leag.model.parts import Pairs
from leag.model.times import times_of

_TIMES = ("start", "end")
_Keyed = dict[tuple[str, Hashable], str]
"""The values of a version, each by its name and by what tells it from others of that name."""


def merged_pairs(base: Pairs, ours: Pairs, theirs: Pairs, owner: Versions | None, rulings: Rulings) -> Pairs:
    if not are_in_conflict(base, ours, theirs):
        return changed_value(base, ours, theirs)
    side = rulings.register.ours
    old, own, other = _keyed(base, base), _keyed(base, ours), _keyed(base, theirs)
    first, second = (own, other) if side.is_first else (other, own)
    merged: _Keyed = {}
    for key in first | second:
        values = old.get(key), own.get(key), other.get(key)
        value = changed_value(*values)
        if are_in_conflict(*values):
            if side.is_numbering(key[0]):
                value = first.get(key)
            else:
                rulings.note(Clash(Aspect.ATTRIBUTE, owner, key[0], values))
        if value is not None:
            merged[key] = value
    pairs = tuple((key[0], merged[key]) for key in merged_order([*old], [*first], [*second], merged))
    if _is_backwards(pairs) and not (_is_backwards(ours) or _is_backwards(theirs)):
        rulings.note(Clash(Aspect.TIMES, owner, None, (_span(base), _span(ours), _span(theirs))))
        our_times = {name: value for name, value in ours if name in _TIMES}
        kept = (pair for pair in pairs if pair[0] in our_times or pair[0] not in _TIMES)
        return tuple((name, our_times.get(name, value)) for name, value in kept)
    return pairs


def _keyed(base: Pairs, side: Pairs) -> _Keyed:
    in_base = {index: base_index for base_index, index in paired_attributes(base, side).items()}
    added: Counter[str] = Counter()
    keyed: _Keyed = {}
    for index, (name, value) in enumerate(side):
        if index in in_base:
            keyed[name, in_base[index]] = value
        else:
            added[name] += 1
            keyed[name, ("added", added[name])] = value
    return keyed


def _is_backwards(pairs: Pairs) -> bool:
    """One side has put the start later, and the other the end earlier than that."""
    start, end = times_of(pairs)
    return start is not None and end is not None and end < start


def _span(pairs: Pairs) -> str | None:
    start, end = times_of(pairs)
    return None if start is None or end is None else clock((start, end))
