"""Gathers the members of a document by father and colour, and makes layers of them at the end."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import count, pairwise

from leag.model.edit import (
    add_layers,
    attach_all,
    pack,
)
from leag.model.order import arrange, place_key
from leag.model.parts import Element, Holder, Layer, Member


def top_of(holder: Holder) -> Holder:
    """The body whose text a holder is over."""
    return holder.chronology if isinstance(holder, Element) else holder


class PendingLayers:
    def __init__(self) -> None:
        self.held: dict[Holder, dict[str, list[Member]]] = {}

    def add(self, father: Holder, colour: str, member: Member) -> None:
        rows = self.held.get(father)
        if rows is None:
            self.held[father] = {colour: [member]}
        elif colour in rows:
            rows[colour].append(member)
        else:
            rows[colour] = [member]

    def settle(self) -> None:
        """What overlaps moves to a further layer. The layers of one father all have different colours."""
        crowded = []
        for father, rows in self.held.items():
            layers = []
            disordered = set()
            for colour, members in rows.items():
                if len(members) > 1 and not _is_sequence(members):
                    disordered.add(colour)
            for colour, members in (_parted(rows, disordered) if disordered else rows).items():
                layers.append(layer := Layer(father, colour))
                attach_all(layer, members)
                if disordered and len(members) > 1 and _is_crowded(members):
                    crowded.append(layer)
            add_layers(father, layers)
        # Inserts at one position are ordered by what they hold, so the later, inner layers come first.
        for layer in reversed(crowded):
            arrange(layer)


def _is_sequence(members: list[Member]) -> bool:
    """Whether they are a layer as they stand, with no two inserts at one position."""
    done, insert_at = 0, -1
    for member in members:
        start = member.start
        if start < done or start == member.end == insert_at:
            return False
        done = member.end
        if start == done:
            insert_at = start
    return True


def _is_crowded(row: list[Member]) -> bool:
    return any(a.start == b.end for a, b in pairwise(row))


def _parted(rows: dict[str, list[Member]], disordered: set[str]) -> dict[str, list[Member]]:
    found = {}
    spare: dict[str, Iterator[int]] = defaultdict(lambda: count(2))
    for colour, members in rows.items():
        found[colour], *further = _apart(members) if colour in disordered else [members]
        stem = colour.rstrip("0123456789")
        for row in further:
            found[next(name for number in spare[stem] if (name := f"{stem}{number}") not in rows)] = row
    return found


def _apart(members: list[Member]) -> list[list[Member]]:
    """Each joins the first row that is free at its place. The order of kinds in the file has no say."""
    return pack(sorted(members, key=lambda member: (place_key(member), -member.end, member.name)))
