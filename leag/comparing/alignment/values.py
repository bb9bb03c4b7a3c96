"""Pairs the attributes of two annotations."""

from leag.comparing.alignment.sequences import differences, shared
from leag.model.parts import Pairs


def paired_attributes(ours: Pairs, theirs: Pairs) -> dict[int, int]:
    """For the index of each of our attributes that has a counterpart, the index of that.

    A name that each has once is enough. In `mb = go, ge = GO, mb = ed, ge = PST`, neighbours count too.
    """
    own_names, other_names = [name for name, _ in ours], [name for name, _ in theirs]
    found: dict[int, int] = {}
    if len(set(own_names)) < len(ours) or len(set(other_names)) < len(theirs):
        unequal = differences(ours, theirs)
        found.update(shared(unequal, len(ours)))
        for start, end, other_start, other_end in unequal:
            renamed = differences(own_names[start:end], other_names[other_start:other_end])
            found.update((start + own, other_start + other) for own, other in shared(renamed, end - start))
    taken = set(found.values())
    free: dict[str, list[int]] = {}
    for index in reversed(range(len(theirs))):
        if index not in taken:
            free.setdefault(other_names[index], []).append(index)
    for index, name in enumerate(own_names):
        if index not in found and free.get(name):
            found[index] = free[name].pop()
    return found
