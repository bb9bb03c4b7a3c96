"""The siblings that could share a column of one table.

    [s}[w in s}Owls{w] [w#ne in s}Tawny{w#ne] [w in s}hunt{w]{s]

"Owls" and "hunt" are one group, with the label `("w", ())`. "Tawny" is another, with `("w", ("ne",))`.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import TypeAlias

from leag.markup.write.colouring import Colouring
from leag.model.order import ordered_layers
from leag.model.parts import Comment, Element, Holder

Label: TypeAlias = tuple[str, tuple[str, ...]]
"""A member's name, and the colour that its own tag would have, as a tuple of one colour or none."""
Sibling: TypeAlias = Element | Comment


@dataclass(slots=True, eq=False)
class Group:
    """The children of one label on one line. `start` and `end` are the father's part of that line."""

    father: Holder
    label: Label
    members: list[Sibling]
    start: int
    end: int


def siblings_by_label(father: Holder, colouring: Colouring) -> dict[Label, list[Sibling]]:
    """The children that a column can name: those with one father, in a layer that needs no graft tags."""
    found: dict[Label, list[Sibling]] = {}
    for layer in ordered_layers(father):
        colours: tuple[str, ...] = ()
        if layer in colouring.grafts and layer not in colouring.spanning:
            colours = (colouring.grafts[layer],)
        elif not colouring.is_own(layer):
            continue
        for member in layer.members:
            if isinstance(member, Sibling) and len(member.homes) == 1:
                found.setdefault((member.name, colours), []).append(member)
    return found


class Lines:
    """The lines of the primary text, numbered from 0. They are not those of the markup."""

    def __init__(self, text: str) -> None:
        self.ends = [match.start() for match in re.finditer("\n", text)] + [len(text)]

    def number(self, position: int) -> int:
        """A line break is at the end of the line before it."""
        return bisect_left(self.ends, position)

    def span(self, number: int) -> tuple[int, int]:
        """The start and the end of a line, without its line break."""
        start = self.ends[number - 1] + 1 if number else 0
        return start, self.ends[number]

    def groups(self, father: Holder, label: Label, members: list[Sibling]) -> Iterator[Group]:
        """Part siblings by the line on which each starts."""
        if father.end <= self.ends[self.number(father.start)]:
            yield Group(father, label, members, father.start, father.end)
            return
        for number, on_line in groupby(members, key=lambda member: self.number(member.start)):
            start, end = self.span(number)
            yield Group(father, label, list(on_line), max(start, father.start), min(end, father.end))
