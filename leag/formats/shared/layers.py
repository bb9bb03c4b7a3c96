"""Gathers the members of a document by father and colour, and makes layers of them at the end.

What a file has of one kind may overlap, and the members of a layer may not. So some move to a further colour:
of two entities over one word, one is in `#entities` and the other in `#entities2`.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import count, pairwise

from leag.model.edit import add_layers, attach_all, pack
from leag.model.order import arrange, place_key
from leag.model.parts import Element, Holder, Layer, Member

_ByColour = dict[str, list[Member]]


def top_of(holder: Holder) -> Holder:
    """The body whose text a holder is over."""
    return holder.chronology if isinstance(holder, Element) else holder


class PendingLayers:
    def __init__(self) -> None:
        self.by_father: dict[Holder, _ByColour] = {}

    def add(self, father: Holder, colour: str, member: Member) -> None:
        by_colour = self.by_father.get(father)
        if by_colour is None:
            self.by_father[father] = {colour: [member]}
        elif colour in by_colour:
            by_colour[colour].append(member)
        else:
            by_colour[colour] = [member]

    def make_layers(self) -> None:
        """Give each father its layers, which all have different colours."""
        to_arrange = []
        for father, by_colour in self.by_father.items():
            disordered = {colour for colour, members in by_colour.items() if not _is_sequence(members)}
            if disordered:
                by_colour = _without_overlap(by_colour, disordered)
            layers = []
            for colour, members in by_colour.items():
                layers.append(layer := Layer(father, colour))
                attach_all(layer, members)
                if disordered and _has_inserts_at_one_position(members):
                    to_arrange.append(layer)
            add_layers(father, layers)
        # Inserts at one position are ordered by what they hold, so the later, inner layers come first.
        for layer in reversed(to_arrange):
            arrange(layer)


def _is_sequence(members: list[Member]) -> bool:
    """Whether the members are a layer as they stand: in order, and with no two inserts at one position."""
    if len(members) == 1:
        return True
    done, insert_at = 0, -1
    for member in members:
        start = member.start
        if start < done or start == member.end == insert_at:
            return False
        done = member.end
        if start == done:
            insert_at = start
    return True


def _has_inserts_at_one_position(members: list[Member]) -> bool:
    return any(a.start == b.end for a, b in pairwise(members))


def _without_overlap(by_colour: _ByColour, disordered: set[str]) -> _ByColour:
    """What does not fit into `entities` goes to `entities2`, or to the next such colour that is free."""
    found = {}
    numbers: dict[str, Iterator[int]] = defaultdict(lambda: count(2))
    for colour, members in by_colour.items():
        found[colour], *further = _packed(members) if colour in disordered else [members]
        stem = colour.rstrip("0123456789")
        for sequence in further:
            colours = (f"{stem}{number}" for number in numbers[stem])
            found[next(name for name in colours if name not in by_colour)] = sequence
    return found


def _packed(members: list[Member]) -> list[list[Member]]:
    """Members are sorted by name too, so that the order of different kinds in the file has no say."""
    return pack(sorted(members, key=lambda member: (place_key(member), -member.end, member.name)))
