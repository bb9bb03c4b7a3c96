"""Gathers the members of a document by father and colour, and makes layers of them at the end."""

from collections import defaultdict
from itertools import count, pairwise

from leag.model.order import arrange, place_key
from leag.model.parts import Element, Holder, Member


class Rows:
    def __init__(self) -> None:
        self.held: dict[Holder, dict[str, list[Member]]] = {}

    def add(self, father: Holder, colour: str, member: Member) -> None:
        rows = self.held.get(father)
        if rows is None:
            rows = self.held[father] = defaultdict(list)
        rows[colour].append(member)

    def settle(self) -> None:
        """What overlaps moves to a further layer. The layers of one father all have different colours."""
        crowded = []
        for father, rows in self.held.items():
            for colour, members in rows.items():
                if len(members) == 1:
                    layer = father.new_layer(colour)
                    layer.members = members
                    members[0].homes += (layer,)
                    continue
                for number, row in enumerate(_apart(members)):
                    if number:
                        taken = {*rows, *(layer.colour for layer in father.layers)}
                        stem = colour.rstrip("0123456789")
                        colour = next(f"{stem}{n}" for n in count(2) if f"{stem}{n}" not in taken)
                    layer = father.new_layer(colour)
                    layer.members, homes = row, (layer,)
                    for member in row:
                        member.homes += homes
                    if len(row) > 1 and any(a.start == b.end for a, b in pairwise(row)):
                        crowded.append(layer)
        # Inserts at one position are ordered by what they hold, so the later, inner layers come first.
        for layer in reversed(crowded):
            arrange(layer)


def _apart(members: list[Member]) -> list[list[Member]]:
    if all(a.end <= b.start and isinstance(a, Element) for a, b in pairwise(members)):
        return [members]
    rows: list[list[Member]] = []
    for member in sorted(members, key=lambda member: (*place_key(member), -member.end)):
        row = next((row for row in rows if row[-1].end <= member.start), None)
        if row is None:
            rows.append(row := [])
        row.append(member)
    return rows
