"""Changes to a document that last as long as a `with` block."""

from collections.abc import Collection, Mapping, Sequence
from typing import Self

from leag.model.attributes import attribute_body
from leag.model.parts import Holder, Layer, Member, Pairs


class Rearrangement:
    """It is true if it has changed a layer."""

    def __init__(self) -> None:
        self._layers: dict[Holder, Sequence[Layer]] = {}
        self._members: dict[Layer, list[Member]] = {}
        self._homes: dict[Member, tuple[Layer, ...]] = {}
        self._pairs: dict[Holder, Pairs] = {}

    def __bool__(self) -> bool:
        return bool(self._members)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for holder, pairs in self._pairs.items():
            holder.pairs, holder.attribute_body = pairs, None
        for father, layers in self._layers.items():
            father.layers = layers
        for layer, members in self._members.items():
            layer.members = members
        for member, homes in self._homes.items():
            member.homes = homes

    def fill(self, filling: Mapping[Layer, list[Member]]) -> None:
        """Give layers other members. A layer that is left empty leaves its father, and a new one joins it."""
        changed: dict[Holder, list[Layer]] = {}
        for layer, members in filling.items():
            if not (members and layer.members):
                changed.setdefault(layer.father, []).append(layer)
            self._members.setdefault(layer, layer.members)
            layer.members = members
            for member in members:
                if layer not in member.homes:
                    self._homes.setdefault(member, member.homes)
                    member.homes = (layer,)
        for father, layers in changed.items():
            self._layers.setdefault(father, father.layers)
            father.layers = tuple(one for one in dict.fromkeys([*father.layers, *layers]) if one.members)

    def remove(self, members: Collection[Member]) -> None:
        gone = set(members)
        homes = {layer for member in members for layer in member.homes}
        self.fill({layer: [other for other in layer.members if other not in gone] for layer in homes})

    def spell_out_attributes(self, holder: Holder) -> None:
        """Keep shorthand attributes as a body, whose members can be put in another order."""
        self._pairs[holder] = holder.pairs
        holder.pairs, holder.attribute_body = (), attribute_body(holder)
