"""Takes members out of a document, for scripts and for `--only` and `--without` alike.

The children of an element that goes move up to each of its fathers. Those of its own layer take its place.
Those of a graft stay in a graft of that colour. So without `s`,

    [s}[w in s}New{w] [name#ne in s}York{name#ne]{s]    becomes    [w}New{w] [name#ne}York{name#ne]

`take_out` changes only the layers concerned, and `mend_references` walks the whole document.
"""

from collections import Counter
from collections.abc import Container, Iterable

from leag.model.edit import add_layers, attach_all, detach_all, drop_empty_layers, pack, take_layers
from leag.model.ids import mend_ids
from leag.model.order import arrange, fits, place_key
from leag.model.parts import MARKS, Body, Element, Holder, Layer, Member, Quote, Void, holders
from leag.model.paths import link_targets


def with_marks(members: Iterable[Member]) -> dict[Member, None]:
    """The links that start at an element go with it, as do the voids at which others end."""
    found = dict.fromkeys(members)
    for member in list(found):
        if isinstance(member, Element):
            found.update(dict.fromkeys(mark for mark in member.members() if isinstance(mark, MARKS)))
    return found


def take_out(members: Iterable[Member]) -> None:
    """The caller ends with `mend_references`, unless no ID is concerned."""
    gone = with_marks(members)
    homes: dict[Holder, dict[Layer, None]] = {}
    for member in gone:
        for layer in member.homes:
            homes.setdefault(layer.father, {})[layer] = None
    for father, layers in homes.items():
        if father not in gone:
            _Lifter(father, gone).clear(layers)
    for member in gone:
        if isinstance(member, Element):
            for layer in take_layers(member):
                detach_all(layer, layer.members)


def mend_references(document: Body, former_targets: set[str]) -> list[Quote]:
    """A link goes with its end, and a void with the last link that ended there.

    Returns the quotes that went too, because what they quoted is gone.
    """
    lost = mend_ids(document)
    idle = former_targets - link_targets(document)
    members = {member: None for holder in holders(document) for member in holder.members()}
    idle -= {end for quote in members if isinstance(quote, Quote) for end in (quote.first, quote.last)}
    take_out(member for member in members if isinstance(member, Void) and member.start_id in idle)
    return [member for member in lost if isinstance(member, Quote)]


class _Heirs:
    """The members that move up into one layer: the children of the elements that leave it."""

    def __init__(self) -> None:
        self.members: list[Member] = []
        self.grafts: dict[tuple[str | None, int], _Heirs] = {}
        """By the graft's colour and its number in that colour. So the grafts `#ne` of all the sentences that
        go become one."""


class _Lifter:
    """Takes members out of the layers of one father, and moves their children up to it."""

    def __init__(self, father: Holder, gone: Container[object]) -> None:
        self._father = father
        self._gone = gone
        self._seen: set[Member] = set()
        """A shared child comes up through each of its fathers that goes, and is taken only once."""
        self._grafts: list[tuple[str | None, list[Member]]] = []

    def clear(self, layers: Iterable[Layer]) -> None:
        for layer in layers:
            leaving = [member for member in layer.members if member in self._gone]
            detach_all(layer, leaving)
            heirs = _Heirs()
            for member in leaving:
                self._lift_children(member, heirs)
            _join(layer, heirs.members)
            self._collect_grafts(heirs)
        drop_empty_layers(self._father)
        if self._grafts:
            self._place_grafts()

    def _lift_children(self, member: Member, heirs: _Heirs) -> None:
        if not isinstance(member, Element):
            return
        numbers: Counter[str | None] = Counter()
        for layer in member.layers:
            numbers[layer.colour] += 1
            number = numbers[layer.colour]
            group = heirs
            if not _is_own_layer(layer, len(member.layers), number):
                group = heirs.grafts.setdefault((layer.colour, number), _Heirs())
            for child in layer.members:
                self._lift(child, group)

    def _lift(self, child: Member, heirs: _Heirs) -> None:
        if child in self._seen or any(home.father is self._father for home in child.homes):
            return
        self._seen.add(child)
        if child in self._gone:
            self._lift_children(child, heirs)
        else:
            heirs.members.append(child)

    def _collect_grafts(self, heirs: _Heirs) -> None:
        for (colour, _), graft in heirs.grafts.items():
            # The grafts of an element and of its child may overlap, though they have one colour.
            self._grafts += [(colour or None, run) for run in pack(sorted(graft.members, key=place_key))]
            self._collect_grafts(graft)

    def _place_grafts(self) -> None:
        """A graft joins one of its colour that the father has already, if all its members fit there."""
        former = {layer.colour: layer for layer in reversed(self._father.layers)}
        new_layers = []
        for colour, members in self._grafts:
            layer = former.pop(colour, None)
            if layer is None or not all(fits(layer, one.start, one.end) for one in members):
                layer = Layer(self._father, colour)
                new_layers.append(layer)
            _join(layer, members)
        add_layers(self._father, new_layers)


def _join(layer: Layer, members: list[Member]) -> None:
    if members:
        attach_all(layer, members)
        arrange(layer)


def _is_own_layer(layer: Layer, of_how_many: int, number_in_colour: int) -> bool:
    """Whether a layer is its father's own, and no graft."""
    if of_how_many == 1:
        # A number on an only layer was put there by the writer, to tell namesakes apart.
        return not layer.colour or layer.colour.isdigit()
    return layer.colour == "" and number_in_colour == 1
