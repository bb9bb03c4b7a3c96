"""Pairs the layers of two holders. A colour is only a spelling, so shared members count first."""

from collections import Counter
from collections.abc import Mapping

from leag.comparing.alignment.choosing import best_first
from leag.model.parts import MARKS, Holder, Layer, Member


def paired_layers(ours: Holder, theirs: Holder, pairs: Mapping[Member, Member]) -> dict[Layer, Layer]:
    if len(ours.layers) == len(theirs.layers) == 1:
        return {ours.layers[0]: theirs.layers[0]}
    shared: Counter[tuple[Layer, Layer]] = Counter()
    for layer in ours.layers:
        for member in layer.members:
            if counterpart := pairs.get(member):
                for home in counterpart.homes:
                    if home.father is theirs:
                        shared[layer, home] += 1 if isinstance(member, MARKS) else 1000
    found = dict(best_first((count + _bonus(*both), *both) for both, count in shared.items()))
    taken = set(found.values())
    by_colour = {layer.colour: layer for layer in reversed(theirs.layers) if layer not in taken}
    for layer in ours.layers:
        if layer not in found and layer.colour in by_colour:
            found[layer] = by_colour.pop(layer.colour)
    return found


def _bonus(ours: Layer, theirs: Layer) -> float:
    """Decides between layers that share as many members: the one with no others wins, and then the colour."""
    return 0.5 / (len(ours.members) + len(theirs.members)) + (1e-9 if ours.colour == theirs.colour else 0)
