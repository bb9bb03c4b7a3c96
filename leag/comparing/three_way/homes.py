"""Merges the fathers of a member, and its layer in each."""

from collections.abc import Hashable
from typing import NamedTuple

from leag.comparing.alignment.layers import paired_layers
from leag.comparing.three_way.chronology import Chronology
from leag.comparing.three_way.versions import Side, Versions, changed_value
from leag.model.order import colour_keys
from leag.model.parts import Element, Holder, Layer, Member


class MergedHome(NamedTuple):
    """A layer, in terms that the three documents share. `father` is None at the top of the chronology.

    `layer` is the base's, or the colour of a new one. So both sides' new grafts `#ne` become one.
    """

    father: Versions | None
    layer: Hashable


class MergedHomes:
    def __init__(self, chronology: Chronology) -> None:
        self._chronology = chronology
        self._register = chronology.rulings.register
        self._on_our_side: dict[Layer, MergedHome] = {}
        self._on_their_side: dict[Layer, MergedHome] = {}
        self._colours: dict[MergedHome, str | None] = {}

    def ours(self, member: Member) -> list[MergedHome]:
        known = self._on_our_side
        return [known.get(layer) or self._pair(layer, self._register.ours, known) for layer in member.homes]

    def theirs(self, member: Member) -> list[MergedHome]:
        known = self._on_their_side
        return [known.get(layer) or self._pair(layer, self._register.theirs, known) for layer in member.homes]

    def of_either(self, versions: Versions) -> list[MergedHome]:
        """For an annotation that only one side may have."""
        return self.ours(versions.ours) if versions.ours else self.theirs(versions.any)

    def merged(self, versions: Versions) -> list[MergedHome]:
        if not (versions.ours and versions.theirs):
            return self.of_either(versions)
        ours, theirs = self.ours(versions.ours), self.theirs(versions.theirs)
        if ours == theirs:
            return ours
        base = self._in_base(versions.base) if versions.base else []
        if ours == base or theirs == base:
            return changed_value(base, ours, theirs)
        first, second = (ours, theirs) if self._register.ours.is_first else (theirs, ours)
        homes = [home for home in first if home in second or home not in base]
        # Where both have chosen another layer of one father, one of the two is enough.
        fathers = {home.father for home in homes}
        homes += [home for home in second if home not in base and home.father not in fathers]
        return homes or [MergedHome(None, "")]

    def _in_base(self, member: Member) -> list[MergedHome]:
        return [
            MergedHome(self._father(layer.father, self._register.of_base), layer) for layer in member.homes
        ]

    def colour(self, home: MergedHome) -> str | None:
        return self._colours.get(home, "")

    def _father(self, holder: Holder, register: dict[Member, Versions]) -> Versions | None:
        return register[holder] if isinstance(holder, Element) else None

    def _pair(self, layer: Layer, side: Side, known: dict[Layer, MergedHome]) -> MergedHome:
        """Finds the homes for all the layers of one father."""
        holder = layer.father
        is_ours = side is self._register.ours
        father = self._father(holder, self._register.of_ours if is_ours else self._register.of_theirs)
        in_base = father.base if father else self._chronology.base
        old: dict[Layer, Layer] = {}
        if isinstance(in_base, Holder):
            old = {own: base for base, own in paired_layers(in_base, holder, side.alignment.pairs).items()}
        colours = colour_keys(holder) if len(old) < len(holder.layers) else {}
        for own in holder.layers:
            home = known[own] = MergedHome(father, old.get(own) or colours[own])
            if home not in self._colours or (own in old and own.colour != old[own].colour):
                self._colours[home] = own.colour
        return known[layer]
