"""The layers of a document that is being assembled from annotations."""

from leag.model.edit import (
    attach_all,
    detach_all,
    drop_empty_layers,
    pack,
    sort_by_place,
)
from leag.model.order import arrange
from leag.model.parts import Holder, Layer


class Layers:
    """Finds a holder's layers by their keys: a colour, or `tier:` and the id of a dependent tier."""

    def __init__(self) -> None:
        self._by_key: dict[tuple[Holder, str], Layer] = {}

    def get(self, holder: Holder, key: str) -> Layer:
        layer = self._by_key.get((holder, key))
        if layer is None:
            colour = None if key.startswith("tier:") else key
            if colour is None and not holder.layers:
                colour = ""
            elif colour == "" and holder.layers and holder.layers[0].colour == "":
                holder.layers[0].colour = None
            layer = self._by_key[holder, key] = holder.new_layer(colour)
        return layer

    def first(self, holder: Holder) -> Layer:
        return holder.layers[0] if holder.layers else self.get(holder, "")

    def settle(self) -> None:
        """Put each layer in order. What an edit has made overlap moves to a layer of its own."""
        for layer in self._by_key.values():
            _settle(layer)


def _settle(layer: Layer) -> None:
    if not layer.members:
        drop_empty_layers(layer.father)
        return
    sort_by_place(layer)
    for overlapping in pack(layer.members)[1:]:
        detach_all(layer, overlapping)
        further = layer.father.new_layer(None)
        attach_all(further, overlapping)
        arrange(further)
    arrange(layer)
