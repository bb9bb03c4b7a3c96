"""Removes members and layers from a document, and mends what depended on them."""

from collections import Counter

from leag.model.document import headers_of
from leag.model.edit import (
    attach,
    drop_empty_layers,
    forget_homes,
    take_layers,
)
from leag.model.ids import drop_clashing_id
from leag.model.order import arrange_all
from leag.model.parts import (
    Body,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Void,
    content_of,
    holders,
)
from leag.model.paths import id_problems, link_targets


def remove(document: Body, gone: set[Member], gone_layers: set[Layer]) -> None:
    """Links and quotes go with what they led to, and voids with the links that ended there."""
    targets = link_targets(document)
    while True:
        _Rebuilder(document, gone, gone_layers).rebuild(document)
        arrange_all(document)
        problems = list(id_problems(document))
        gone = {problem.member for problem in problems if not drop_clashing_id(problem)}
        gone.update(_voids(document, targets - link_targets(document)))
        if not (gone or problems):
            return


def _voids(document: Body, ids: set[str]) -> list[Void]:
    members = (member for holder in holders(document) for member in holder.members())
    return [member for member in members if isinstance(member, Void) and member.start_id in ids]


class _Rebuilder:
    """Gives each holder that stays new layers, with what stays of its old ones.

    The children of an element that goes move up to its father. Those of its own layer take its place, and
    each of its grafts becomes a graft of the father.
    """

    def __init__(self, document: Body, gone: set[Member], gone_layers: set[Layer]) -> None:
        self.gone = gone
        self.gone_layers = gone_layers
        self.headers = headers_of(document)
        self.lifted_grafts: dict[tuple[Layer, str | None, int], Layer] = {}
        """By the new layer that the element would be in, the graft's colour, and its number in that colour.
        So the grafts `#ne` of all the sentences that go become one."""
        forget_homes([member for holder in holders(document) for member in holder.members()])

    def rebuild(self, holder: Holder) -> None:
        for layer in take_layers(holder):
            self._refill(layer, holder.new_layer(layer.colour), is_lifted=False)
        drop_empty_layers(holder)
        if body := holder.attribute_body:
            had_members = bool(body.layers)
            self.rebuild(body)
            if had_members and body.is_empty():
                holder.attribute_body = None

    def _refill(self, old: Layer, new: Layer, *, is_lifted: bool) -> None:
        """`is_lifted` says that `old` belongs to an element that goes."""
        for member in old.members:
            if old in self.gone_layers and member not in self.headers:
                continue
            if member not in self.gone:
                self._keep(member, new, is_lifted=is_lifted)
            elif isinstance(member, Element):
                self._lift_children(member, new)

    def _keep(self, member: Member, new: Layer, *, is_lifted: bool) -> None:
        # A shared child comes up through each of its fathers that goes, and is taken only once.
        if new in member.homes or (is_lifted and any(home.father is new.father for home in member.homes)):
            return
        attach(new, member)
        is_first_visit = len(member.homes) == 1
        if is_first_visit and (content := content_of(member)):
            self.rebuild(content)

    def _lift_children(self, element: Element, new: Layer) -> None:
        # Links that start or end at the element go with it.
        self.gone.update(member for member in element.members() if isinstance(member, Void | LinkInsert))
        numbers: Counter[str | None] = Counter()
        for layer in element.layers:
            numbers[layer.colour] += 1
            home = new
            if not _is_own_layer(layer, len(element.layers), numbers[layer.colour]):
                key = (new, layer.colour, numbers[layer.colour])
                if key not in self.lifted_grafts:
                    self.lifted_grafts[key] = new.father.new_layer(layer.colour or None)
                home = self.lifted_grafts[key]
            self._refill(layer, home, is_lifted=True)


def _is_own_layer(layer: Layer, of_how_many: int, number_in_colour: int) -> bool:
    """Whether a layer is its father's own, and no graft."""
    if of_how_many == 1:
        # A number on an only layer was put there by the writer, to tell namesakes apart.
        return not layer.colour or layer.colour.isdigit()
    return layer.colour == "" and number_in_colour == 1
