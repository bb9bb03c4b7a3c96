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
from leag.model.paths import id_problems


def remove(document: Body, gone: set[Member], gone_layers: set[Layer]) -> None:
    """Links and quotes go with what they led to, and voids with the links that ended there."""
    targets = _link_targets(document)
    while True:
        _Rebuilder(document, gone, gone_layers).rebuild(document)
        arrange_all(document)
        problems = list(id_problems(document))
        gone = {problem.member for problem in problems if not drop_clashing_id(problem)}
        idle = targets - _link_targets(document)
        gone.update(
            m for h in holders(document) for m in h.members() if isinstance(m, Void) and m.start_id in idle
        )
        if not (gone or problems):
            return


def _link_targets(document: Body) -> set[str]:
    return {m.target for holder in holders(document) for m in holder.members() if isinstance(m, LinkInsert)}


class _Rebuilder:
    """Gives each holder that stays new layers, with what stays of its old ones."""

    def __init__(self, document: Body, gone: set[Member], gone_layers: set[Layer]) -> None:
        self.gone = gone
        self.gone_layers = gone_layers
        self.headers = headers_of(document)
        forget_homes([member for holder in holders(document) for member in holder.members()])

    def rebuild(self, holder: Holder) -> None:
        old = take_layers(holder)
        beside: dict[tuple[Layer, int, str | None], Layer] = {}
        for layer in old:
            self.pour(layer, holder.new_layer(layer.colour), beside, lifted=False)
        drop_empty_layers(holder)
        if body := holder.attribute_body:
            had_members = bool(body.layers)
            self.rebuild(body)
            holder.attribute_body = None if had_members and body.is_empty() else body

    def pour(
        self, layer: Layer, home: Layer, beside: dict[tuple[Layer, int, str | None], Layer], *, lifted: bool
    ) -> None:
        """`beside` holds the layers that were made for the grafts of elements that went."""
        for member in layer.members:
            if layer in self.gone_layers and member not in self.headers:
                continue
            if member not in self.gone:
                if home in member.homes or (lifted and any(h.father is home.father for h in member.homes)):
                    continue
                attach(home, member)
                if len(member.homes) == 1 and (content := content_of(member)):
                    self.rebuild(content)
            elif isinstance(member, Element):
                self.gone.update(m for m in member.members() if isinstance(m, Void | LinkInsert))
                alike: Counter[str | None] = Counter()
                for inner in member.layers:
                    alike[inner.colour] += 1
                    key = (home, alike[inner.colour], inner.colour)
                    # A number on an only layer was put there by the writer, to tell namesakes apart.
                    is_own = key[1:] == (1, "") or (
                        len(member.layers) == 1 and (inner.colour or "0").isdigit()
                    )
                    if not is_own and key not in beside:
                        beside[key] = home.father.new_layer(inner.colour or None)
                    self.pour(inner, home if is_own else beside[key], beside, lifted=True)
