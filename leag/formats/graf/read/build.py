"""Makes the document that the items describe. By now nothing in them is GrAF's any more.

    Item(kind="element", name="place", start=18, end=28, layer="ne")        [place#ne}Port Louis{place#ne]

Hints may contradict files that have been edited since. Then `Misfit` tells the reader which to leave out.
"""

from collections import Counter

from leag.base.runtime import MAX_DEPTH
from leag.formats.graf.records import Graph, Item
from leag.model.attributes import pairs_of, set_attribute
from leag.model.document import Document
from leag.model.edit import attach, detach_all, forget_homes, pack, sort_by_place
from leag.model.order import adopt, arrange, arrange_all
from leag.model.parts import Body, Comment, Element, Holder, Layer, LinkInsert, Member, Quote, Void
from leag.model.paths import id_problems


class Misfit(Exception):
    """Hints describe no document, since the GrAF has been edited. `items` are those that do not fit."""

    def __init__(self, items: list[Item]) -> None:
        self.items = items


def _is_complete(item: Item, body: Body) -> bool:
    """Whether an item has the width that its kind needs, and all else that its member is made of."""
    if item.kind == "element":
        return item.start < item.end and item.text in ("", body.text[item.start : item.end])
    if item.start != item.end:
        return False
    if item.kind == "header":
        return item.member is not None
    start_id, _ = item.ids
    return item.kind != "void" or bool(start_id)


class Builder:
    """Builds one document. Without hints the items always fit, so they are checked only if `is_hinted`."""

    def __init__(self, graph: Graph, *, is_hinted: bool) -> None:
        self.graph = graph
        self.is_hinted = is_hinted
        self.document = Document(graph.document_node.text)
        self.holders: dict[Item, Holder] = {graph.document_node: self.document}
        self.items: dict[Member, Item] = {}
        self.layers: dict[tuple[Item | None, str], Layer] = {}
        """Each layer, by its father and its key."""
        self.fathers_met: Counter[Item] = Counter()
        self.with_inserts: dict[Layer, None] = {}
        """The layers that have inserts."""
        self.structured: list[tuple[Item, Holder]] = []
        """Each item that is attributes with structure, and what has them."""
        self.misfits: list[Item] = []

    def build(self) -> Document:
        """Raises Misfit if hints have put some item where it cannot be."""
        self._make_members()
        self._put_in_order(list(self.layers.values()))
        if self.is_hinted:
            self._follow_features()
            for problem in id_problems(self.document):
                self.misfits += [
                    self.items[one] for one in (problem.member, problem.other) if one in self.items
                ]
        if self.misfits:
            raise Misfit(self.misfits)
        return self.document

    def _make_members(self) -> None:
        """Make the members level by level, from the top. An item that is never reached is a misfit."""
        children = self._children_by_father()
        level: list[Item] = [self.graph.document_node]
        for _ in range(MAX_DEPTH + 1):
            made = [item for father in level for item in children.pop(father, ()) if self._try_to_make(item)]
            level = [item for item in made if item in children]
            if not level:
                break
        if self.misfits or children:
            raise Misfit(self.misfits or [item for left in children.values() for item in left])

    def _children_by_father(self) -> dict[Item | None, list[Item]]:
        children: dict[Item | None, list[Item]] = {}
        for item in self.graph.items():
            if item.kind != "absent":
                children.setdefault(item.father, []).append(item)
                for father, _ in item.also:
                    children.setdefault(father, []).append(item)
        return children

    def _try_to_make(self, item: Item) -> bool:
        """Make an item, unless it does not fit, or is shared and must wait for another of its fathers."""
        if item.also:
            self.fathers_met[item] += 1
            if self.fathers_met[item] <= len(item.also):
                return False
        if self.is_hinted and not self._fits(item):
            self.misfits.append(item)
            return False
        if member := self._make(item):
            self.items[member] = item
        return True

    def _fits(self, item: Item) -> bool:
        """Whether an item can stand in all its homes, which must differ and be on one chronology."""
        homes = [(item.father, item.layer), *item.also]
        holders = [self.holders.get(father) for father, _ in homes if father]
        chronologies = {one.chronology if isinstance(one, Element) else one for one in holders}
        body = chronologies.pop() if len(chronologies) == 1 else None
        if not isinstance(body, Body) or len(set(homes)) < len(homes):
            return False
        if item.kind == "attributes":
            owner = holders[0]
            return owner is not self.document and not (owner and owner.attribute_body)
        is_inside = all(one and one.start <= item.start <= item.end <= one.end for one in holders)
        return is_inside and _is_complete(item, body)

    def _make(self, item: Item) -> Member | None:
        """Make the member for an item, and attach it. Attributes with structure are a body, and no member."""
        assert item.father is not None
        holder, kind = self.holders[item.father], item.kind
        member: Member
        if kind == "element":
            body = holder.chronology if isinstance(holder, Element) else holder
            assert isinstance(body, Body)
            member = self.holders[item] = Element(item.name, item.start, item.end, body, item.pairs)
        elif kind == "attributes":
            self.holders[item] = holder.attribute_body = Body(holder.name, item.text + item.tail, item.pairs)
            self.structured.append((item, holder))
            holder.pairs = ()
            return None
        else:
            member = self._insert(item)
        member.origin = item.origin
        member.start_id, member.end_id = item.ids
        for father, key in ((item.father, item.layer), *item.also):
            layer = self.layers.get((father, key))
            if layer is None:
                # A key such as `.2` stands for a further layer that has no colour.
                colour = None if key.startswith(".") else key
                layer = self.layers[father, key] = self.holders[father].new_layer(colour)
            attach(layer, member)
            if kind != "element":
                self.with_inserts[layer] = None
        return member

    def _insert(self, item: Item) -> Member:
        if item.kind == "header":
            header: Comment = item.member
            forget_homes([header])
            return header
        if item.kind == "void":
            return Void(item.start, item.ids[0] or "")
        if item.kind == "quote":
            return Quote(item.name, item.start, *item.quoted)
        self.holders[item] = body = Body(item.name, item.text + item.tail, item.pairs)
        if item.kind == "link":
            return LinkInsert(item.name, item.start, item.target, body)
        return Comment(item.name, item.start, body)

    def _put_in_order(self, layers: list[Layer]) -> None:
        """Sort the members of each layer. Inner layers go first, since inserts sort by what they hold."""
        for layer in reversed(layers):
            if len(layer.members) < 2:
                continue
            sort_by_place(layer)
            if self.is_hinted:
                self._separate_overlapping(layer)
        for layer in reversed(layers):
            if layer in self.with_inserts and len(layer.members) > 1:
                arrange(layer)

    @staticmethod
    def _separate_overlapping(layer: Layer) -> None:
        """Move what an edit has made to overlap into another layer."""
        kept = set(pack(layer.members)[0])
        moved = [member for member in layer.members if member not in kept]
        detach_all(layer, moved)
        for member in moved:
            if all(home.father is not layer.father for home in member.homes):
                adopt(layer.father, member)

    def _follow_features(self) -> None:
        """Attributes with structure are written as features too. Carry any edit of those over to them."""
        is_edited = False
        for item, holder in self.structured:
            shown, features = pairs_of(holder), item.father.pairs if item.father else ()
            if sorted(shown) == sorted(features):
                continue
            is_edited = True
            old, new = dict(reversed(shown)), dict(reversed(features))
            try:
                for name in old | new:
                    if old.get(name) != new.get(name):
                        set_attribute(holder, name, new.get(name))
            except ValueError:
                self.misfits.append(item)
        if is_edited:
            arrange_all(self.document)
