"""Finds where the texts of two attribute inserts differ.

Their values follow each other with nothing between, as in `NOUNnet`. So they are compared value by value.
"""

from collections.abc import Iterator
from typing import NamedTuple

from leag.comparing.alignment.sequences import Difference, differences, trimmed
from leag.model.parts import Body, Element


class _Value(NamedTuple):
    """The name is empty for text that lies in no attribute."""

    name: str
    start: int
    end: int


def value_differences(first: Body, second: Body) -> list[Difference]:
    """Two neighbouring values that both differ give two differences, which touch."""
    ours, theirs = _values(first), _values(second)
    own = [(value.name, first.text[value.start : value.end]) for value in ours]
    other = [(value.name, second.text[value.start : value.end]) for value in theirs]
    own_starts = [*(value.start for value in ours), first.end]
    other_starts = [*(value.start for value in theirs), second.end]
    found = []
    for unequal in differences(own, other):
        for a, b, c, d in _by_name(ours, theirs, unequal):
            stretch = Difference(own_starts[a], own_starts[b], other_starts[c], other_starts[d])
            if b - a == d - c == 1 and ours[a].name == theirs[c].name:
                stretch = trimmed(first.text, second.text, stretch)
            if stretch.start < stretch.end or stretch.other_start < stretch.other_end:
                found.append(stretch)
    return found


def _values(body: Body) -> list[_Value]:
    values, done = [], 0
    for child in body.children:
        assert isinstance(child, Element)
        if child.start > done:
            values.append(_Value("", done, child.start))
        if child.start >= done:
            values.append(_Value(child.name, child.start, child.end))
            done = child.end
    if done < body.end:
        values.append(_Value("", done, body.end))
    return values


def _by_name(ours: list[_Value], theirs: list[_Value], unequal: Difference) -> Iterator[Difference]:
    """Parts a run of unequal values into those that have one name in both, and the rest."""
    start, end, other_start, other_end = unequal
    own_names = [value.name for value in ours[start:end]]
    other_names = [value.name for value in theirs[other_start:other_end]]
    done = other_done = 0
    last = Difference(len(own_names), len(own_names), len(other_names), len(other_names))
    for a, b, c, d in [*differences(own_names, other_names), last]:
        for index, other_index in enumerate(range(other_start + other_done, other_start + c), start + done):
            yield Difference(index, index + 1, other_index, other_index + 1)
        yield Difference(start + a, start + b, other_start + c, other_start + d)
        done, other_done = b, d
