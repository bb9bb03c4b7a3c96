"""Removes members and whole layers from a document, also inside its comments and attributes."""

from collections.abc import Collection, Iterable

from leag.model.document import headers_of
from leag.model.edit import detach_all, drop_empty_layers
from leag.model.order import arrange_all
from leag.model.parts import Body, Element, Layer, Member, holders
from leag.model.paths import link_targets
from leag.model.removal import mend_references, take_out


def remove(document: Body, gone: Iterable[Member], gone_layers: Collection[Layer] = ()) -> None:
    """A member's children move up to its fathers. A layer goes with all that is in it, but for the headers
    and what another layer has too."""
    targets = link_targets(document)
    owners = [one for one in holders(document) if one.attribute_body and one.attribute_body.layers]
    headers = set(headers_of(document))
    for layer in gone_layers:
        discard(layer, [member for member in layer.members if member not in headers])
    for father in {layer.father for layer in gone_layers}:
        drop_empty_layers(father)
    take_out(gone)
    # Inserts are ordered by what they hold, which may have changed.
    arrange_all(document)
    mend_references(document, targets)
    for owner in reversed(owners):
        if owner.attribute_body and owner.attribute_body.is_empty():
            owner.attribute_body = None


def discard(layer: Layer, members: Collection[Member]) -> None:
    """Take members out of one layer. One that has no layer left lets go of its children."""
    detach_all(layer, members)
    for member in members:
        if isinstance(member, Element) and not member.homes:
            for inner in member.layers:
                discard(inner, inner.members)
