"""Moves into a document what another has and it lacks."""

from collections import Counter
from collections.abc import Sequence

from leag.model.attributes import plain_pairs
from leag.model.edit import (
    attach,
    forget_homes,
    sort_by_place,
    take_layers,
)
from leag.model.order import fits
from leag.model.parts import Body, Element, Holder, Layer, Member, Pairs, content_of, holders


def join(whole: Body, other: Body, twins: dict[Member, Member]) -> None:
    """Afterwards the layers need arranging."""
    layers = {holder: holder.layers for holder in holders(other)}
    for holder in layers:
        forget_homes(holder.members())
    _Joiner(twins, layers).content(whole, other, whole)


class _Joiner:
    def __init__(self, twins: dict[Member, Member], layers: dict[Holder, Sequence[Layer]]) -> None:
        self.twins = twins
        self.layers = layers
        self.done: set[Member] = set()

    def content(self, ours: Holder, theirs: Holder, chronology: Body) -> None:
        """`ours` is `theirs` for what is new: it is filled again, since its children may have twins."""
        old = {} if ours is theirs else dict.fromkeys(ours.layers)
        if ours is theirs:
            take_layers(ours)
        self.attributes(ours, theirs)
        homes, colours = self.homes(old, self.layers[theirs]), {layer.colour for layer in old}
        for layer in self.layers[theirs]:
            self.layer(ours, layer, homes.get(layer), old, colours)
            for member in layer.members:
                self.member(member, chronology)

    def member(self, member: Member, chronology: Body) -> None:
        if member in self.done:
            return
        self.done.add(member)
        twin = self.twins.get(member, member)
        twin.start_id = member.start_id if twin.start_id is None else twin.start_id
        twin.end_id = member.end_id if twin.end_id is None else twin.end_id
        if isinstance(twin, Element):
            twin.chronology = chronology
        ours, theirs = content_of(twin), content_of(member)
        if ours and theirs:
            self.content(ours, theirs, ours if isinstance(ours, Body) else chronology)

    def attributes(self, ours: Holder, theirs: Holder) -> None:
        own, other = plain_pairs(ours), plain_pairs(theirs)
        if ours is not theirs and own is not None and other is not None:
            ours.pairs, ours.attribute_body = _union(own, other), None
        elif body := theirs.attribute_body:
            ours.attribute_body = body if own == () else ours.attribute_body
            assert ours.attribute_body is not None
            self.content(ours.attribute_body, body, ours.attribute_body)

    def homes(self, old: dict[Layer, None], layers: Sequence[Layer]) -> dict[Layer, Layer]:
        """The layer that each continues: where most of its twins are, or else the one of its colour."""
        found: dict[Layer, Layer] = {}
        free = dict(old)
        for layer in layers if old else ():
            twins = (self.twins[member] for member in layer.members if member in self.twins)
            votes = Counter(home for twin in twins for home in twin.homes if home in old)
            ranked = sorted(votes, key=lambda home: (-votes[home], home.colour != layer.colour))
            if home := next((home for home in ranked if home in free), None):
                found[layer] = home
                del free[home]
        spare = {home.colour: home for home in free if home.colour is not None}
        return found | {x: spare.pop(x.colour) for x in layers if x not in found and x.colour in spare}

    def layer(
        self, ours: Holder, layer: Layer, home: Layer | None, old: dict[Layer, None], colours: set[str | None]
    ) -> None:
        members = [self.twins.get(member, member) for member in layer.members]
        new = [member for member in members if old.keys().isdisjoint(member.homes)]
        misfits = {m for m in new if home is None or not fits(home, m.start, m.end)}
        if home and misfits:
            # What is new under a name stays together, and so does a layer in which IDs may mark a run.
            names = {m.name for m in misfits} - {m.name for m in members if home in m.homes}
            has_run = any(m.end_id is not None for m in new)
            misfits |= {m for m in new if has_run or m.name in names}
        if misfits:
            graft = ours.new_layer(None if layer.colour in colours else layer.colour)
            for member in new:
                if member in misfits:
                    attach(graft, member)
        if home:
            for member in new:
                if member not in misfits:
                    attach(home, member)
            sort_by_place(home)


def _union(own: Pairs, other: Pairs) -> Pairs:
    """A new attribute goes before the one that follows it in the other list."""
    known, waiting = dict(own), list[tuple[str, str]]()
    before: dict[str, list[tuple[str, str]]] = {}
    for pair in other:
        if pair[0] not in known:
            waiting.append(pair)
        elif waiting:
            before.setdefault(pair[0], []).extend(waiting)
            waiting = []
    return (*(one for pair in own for one in (*before.pop(pair[0], ()), pair)), *waiting)
