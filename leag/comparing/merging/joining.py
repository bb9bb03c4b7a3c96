"""Moves into a document what another has and it lacks."""

from collections import Counter
from collections.abc import Sequence

from leag.model.attributes import plain_pairs
from leag.model.edit import attach_all, forget_homes, sort_by_place, take_layers
from leag.model.order import fits
from leag.model.parts import Body, Element, Holder, Layer, Member, Pairs, content_of, holders


def join(whole: Body, other: Body, twins: dict[Member, Member]) -> None:
    """`twins` leads from the other's members to the whole's. Afterwards the layers need arranging."""
    layers = {holder: holder.layers for holder in holders(other)}
    for holder in layers:
        forget_homes(holder.members())
    _Joiner(twins, layers).join_content(whole, other, whole)


class _Joiner:
    """Walks the other document from the top. A member with a twin fills that, and any other moves across."""

    def __init__(self, twins: dict[Member, Member], layers: dict[Holder, Sequence[Layer]]) -> None:
        self.twins = twins
        self.layers = layers
        """Those of each holder of the other document, as they were."""
        self.done: set[Member] = set()

    def join_content(self, ours: Holder, theirs: Holder, chronology: Body) -> None:
        """`ours` is `theirs` for what is new: it is filled again, since its children may have twins."""
        if ours is theirs:
            take_layers(ours)
        destination = _Destination(ours)
        self._join_attributes(ours, theirs)
        layers = self.layers[theirs]
        continued = destination.continued_layers(layers, self.twins)
        for layer in layers:
            members = [self.twins.get(member, member) for member in layer.members]
            destination.add(members, layer.colour, continued.get(layer))
            for member in layer.members:
                self._join_member(member, chronology)

    def _join_member(self, member: Member, chronology: Body) -> None:
        if member in self.done:
            return
        self.done.add(member)
        twin = self.twins.get(member, member)
        if twin.start_id is None:
            twin.start_id = member.start_id
        if twin.end_id is None:
            twin.end_id = member.end_id
        if isinstance(twin, Element):
            twin.chronology = chronology
        ours, theirs = content_of(twin), content_of(member)
        if ours and theirs:
            self.join_content(ours, theirs, ours if isinstance(ours, Body) else chronology)

    def _join_attributes(self, ours: Holder, theirs: Holder) -> None:
        own, other = plain_pairs(ours), plain_pairs(theirs)
        if ours is not theirs and own is not None and other is not None:
            ours.pairs, ours.attribute_body = _union(own, other), None
        elif body := theirs.attribute_body:
            # Attributes with a structure of their own are joined like any other content.
            if own == ():
                ours.attribute_body = body
            assert ours.attribute_body is not None
            self.join_content(ours.attribute_body, body, ours.attribute_body)


class _Destination:
    """A holder of the whole, which takes in the layers of its twin."""

    def __init__(self, holder: Holder) -> None:
        self.holder = holder
        self.old_layers = dict.fromkeys(holder.layers)
        self.old_colours = {layer.colour for layer in holder.layers}

    def continued_layers(self, layers: Sequence[Layer], twins: dict[Member, Member]) -> dict[Layer, Layer]:
        """The old layer that each continues: where most of its twins are, or else the one of its colour."""
        if not self.old_layers:
            return {}
        found: dict[Layer, Layer] = {}
        free = dict(self.old_layers)
        for layer in layers:
            if home := next((home for home in self._homes_of_twins(layer, twins) if home in free), None):
                found[layer] = home
                del free[home]
        spare = {home.colour: home for home in free if home.colour is not None}
        for layer in layers:
            if layer not in found and layer.colour in spare:
                found[layer] = spare.pop(layer.colour)
        return found

    def _homes_of_twins(self, layer: Layer, twins: dict[Member, Member]) -> list[Layer]:
        """The one with the most twins comes first, and of two with as many, the one of the same colour."""
        homes = (home for member in layer.members if member in twins for home in twins[member].homes)
        counts = Counter(home for home in homes if home in self.old_layers)
        return sorted(counts, key=lambda home: (-counts[home], home.colour != layer.colour))

    def add(self, members: list[Member], colour: str | None, home: Layer | None) -> None:
        """Those of a layer's members that are new go into `home` if they fit, and else into a new graft."""
        new = [member for member in members if self.old_layers.keys().isdisjoint(member.homes)]
        misfits = set(new) if home is None else _misfits(new, members, home)
        if misfits:
            graft = self.holder.new_layer(None if colour in self.old_colours else colour)
            attach_all(graft, [member for member in new if member in misfits])
        if home:
            attach_all(home, [member for member in new if member not in misfits])
            sort_by_place(home)


def _misfits(new: list[Member], members: list[Member], home: Layer) -> set[Member]:
    """The new members that would overlap something in `home`, and those that must stay with them."""
    misfits = {member for member in new if not fits(home, member.start, member.end)}
    if not misfits:
        return misfits
    if any(member.end_id is not None for member in new):
        # The IDs may mark a run, which has to be in one layer.
        return set(new)
    # The members of a name that `home` does not share yet stay together.
    shared_names = {member.name for member in members if home in member.homes}
    names = {member.name for member in misfits} - shared_names
    return misfits | {member for member in new if member.name in names}


def _union(own: Pairs, other: Pairs) -> Pairs:
    """A new attribute goes before the one that follows it in the other list."""
    known = dict(own)
    waiting: list[tuple[str, str]] = []
    before: dict[str, list[tuple[str, str]]] = {}
    for name, value in other:
        if name not in known:
            waiting.append((name, value))
        elif waiting:
            before.setdefault(name, []).extend(waiting)
            waiting = []
    united: list[tuple[str, str]] = []
    for name, value in own:
        united += before.pop(name, ())
        united.append((name, value))
    return (*united, *waiting)
