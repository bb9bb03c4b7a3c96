"""The operations that change which members a layer has. Nothing outside the model does so by hand.

A layer lists its members, and a member lists its layers as `homes`. These keep the two in step. They do not
keep a layer in order or free of overlap, which would make building a document slow: the caller ends with
`order.arrange`, or adds members by `order.insert_in_order` or `order.adopt`.

`ids` mends the IDs that an edit has broken, and `text_edit` replaces text.
"""

from collections.abc import Collection, Iterable, Sequence
from heapq import heappop, heappush
from typing import Protocol, TypeVar

from leag.model.order import place_key
from leag.model.parts import Holder, Layer, Member


def attach(layer: Layer, member: Member) -> None:
    """Put a member at the end of a layer."""
    layer.members.append(member)
    member.homes += (layer,)


def attach_all(layer: Layer, members: Sequence[Member]) -> None:
    # Nearly every member has this one home, and they can all share the tuple.
    home = (layer,)
    layer.members += members
    for member in members:
        member.homes += home


def give_only_layer(holder: Holder, members: list[Member]) -> Layer:
    """For a new holder and new members, in one step: a reader does this for every word. The list is kept."""
    layer = Layer(holder, "")
    layer.members = members
    holder.layers = home = (layer,)
    for member in members:
        member.homes = home
    return layer


def sort_by_place(layer: Layer) -> None:
    """Inserts at one position keep the order that they have."""
    layer.members.sort(key=place_key)


def detach(member: Member, layers: Collection[Layer] | None = None) -> None:
    """Take a member out of some of its layers, or of all. A layer that is left empty stays for now."""
    if layers is None:
        layers = member.homes
    for layer in layers:
        layer.members.remove(member)
    member.homes = tuple(home for home in member.homes if home not in layers)


def detach_all(layer: Layer, members: Collection[Member]) -> None:
    """Take many members out of one layer, in one pass over it."""
    leaving = set(members)
    layer.members = [member for member in layer.members if member not in leaving]
    for member in leaving:
        member.homes = tuple(home for home in member.homes if home is not layer)


def drop_empty_layers(holder: Holder) -> None:
    holder.layers = tuple(layer for layer in holder.layers if layer.members)


def add_layers(holder: Holder, layers: Iterable[Layer]) -> None:
    """For layers that were made for this holder, and filled, before it was known whether they would stay."""
    holder.layers = (*holder.layers, *layers)


def take_layers(holder: Holder) -> Sequence[Layer]:
    """Leave a holder with no layers. Those that it had still list their members, for building new ones."""
    layers, holder.layers = holder.layers, ()
    return layers


def forget_homes(members: Iterable[Member]) -> None:
    """For members that are about to be attached anew, and whose old layers will be thrown away."""
    for member in members:
        member.homes = ()


class _Stretch(Protocol):
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...


_Item = TypeVar("_Item", bound=_Stretch)


def pack(items: Iterable[_Item]) -> list[list[_Item]]:
    """Part things that may overlap into as few sequences as can be. They come in the order of their starts.

    Each joins the first sequence that is free at its start. So 0–5, 2–3, 4–8 and 6–7 give
    [0–5, 6–7] and [2–3, 4–8].
    """
    sequences: list[list[_Item]] = []
    free: list[int] = []
    busy_until: list[tuple[int, int]] = []
    for item in items:
        while busy_until and busy_until[0][0] <= item.start:
            heappush(free, heappop(busy_until)[1])
        if free:
            number = heappop(free)
        else:
            number = len(sequences)
            sequences.append([])
        sequences[number].append(item)
        heappush(busy_until, (item.end, number))
    return sequences
