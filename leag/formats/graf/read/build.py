"""Makes the document that the items describe."""

from collections import Counter

from leag.base.runtime import MAX_DEPTH
from leag.formats.graf.records import Graph, Item
from leag.model.attributes import pairs_of, set_attribute
from leag.model.document import Document
from leag.model.edit import (
    attach,
    detach_all,
    forget_homes,
    pack,
    sort_by_place,
)
from leag.model.order import adopt, arrange, arrange_all
from leag.model.parts import Body, Comment, Element, Holder, Layer, LinkInsert, Member, Quote, Void
from leag.model.paths import id_problems


class Misfit(Exception):
    """Hints describe no document, since the GrAF has been edited. `items` are those that do not fit."""

    def __init__(self, items: list[Item]) -> None:
        self.items = items


class Builder:
    """Without hints the items always fit, so only `is_hinted` ones are checked."""

    def __init__(self, graph: Graph, *, is_hinted: bool) -> None:
        self.graph = graph
        self.is_hinted = is_hinted
        self.document = Document(graph.hub.text)
        self.holders: dict[Item, Holder] = {graph.hub: self.document}
        self.mixed: dict[Layer, None] = {}
        self.structured: list[tuple[Item, Holder]] = []
        """Each item that is attributes with structure, and what has them."""
        self.misfits: list[Item] = []

    def build(self) -> Document:
        children: dict[Item | None, list[Item]] = {}
        shown = [item for item in self.graph.items() if item.kind != "absent"]
        for item in shown:
            children.setdefault(item.father, []).append(item)
            for father, _ in item.also:
                children.setdefault(father, []).append(item)
        waiting: Counter[Item] = Counter()
        layers: dict[tuple[Item | None, str], Layer] = {}
        made: dict[Member, Item] = {}
        level: list[Item] = [self.graph.hub]
        for _ in range(MAX_DEPTH + 1):
            below: list[Item] = []
            for father in level:
                for item in children.pop(father, ()):
                    if item.also:
                        waiting[item] += 1
                        if waiting[item] <= len(item.also):
                            continue
                    if self.is_hinted and not self._fits(item):
                        self.misfits.append(item)
                        continue
                    if member := self._make(item, layers):
                        made[member] = item
                    if item in children:
                        below.append(item)
            level = below
            if not level:
                break
        if self.misfits or children:
            raise Misfit(self.misfits or [item for left in children.values() for item in left])
        self._put_in_order(list(layers.values()))
        if self.is_hinted:
            self._follow_features()
            problems = [(problem.member, problem.other) for problem in id_problems(self.document)]
            self.misfits += [made[member] for pair in problems for member in pair if member in made]
        if self.misfits:
            raise Misfit(self.misfits)
        return self.document

    def _fits(self, item: Item) -> bool:
        homes = [(item.father, item.layer), *item.also]
        holders = [self.holders.get(father) for father, _ in homes if father]
        chronologies = {one.chronology if isinstance(one, Element) else one for one in holders}
        body = chronologies.pop() if len(chronologies) == 1 else None
        if not isinstance(body, Body) or len(set(homes)) < len(homes):
            return False
        if item.kind == "attributes":
            return holders[0] is not self.document and not (holders[0] and holders[0].attribute_body)
        if not all(one and one.start <= item.start <= item.end <= one.end for one in holders):
            return False
        if item.kind == "element":
            return item.start < item.end and item.text in ("", body.text[item.start : item.end])
        is_whole = item.member is not None if item.kind == "header" else item.kind != "void" or item.ids[0]
        return item.start == item.end and bool(is_whole)

    def _make(self, item: Item, layers: dict[tuple[Item | None, str], Layer]) -> Member | None:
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
        for home in ((item.father, item.layer), *item.also):
            layer = layers.get(home)
            if layer is None:
                colour = None if home[1].startswith(".") else home[1]
                layer = layers[home] = self.holders[home[0]].new_layer(colour)
            attach(layer, member)
            if kind != "element":
                self.mixed[layer] = None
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
        """Inner layers first, since inserts are ordered by what they hold."""
        for layer in reversed(layers):
            if len(layer.members) < 2:
                continue
            sort_by_place(layer)
            if self.is_hinted:
                self._part(layer)
        for layer in reversed(layers):
            if layer in self.mixed and len(layer.members) > 1:
                arrange(layer)

    @staticmethod
    def _part(layer: Layer) -> None:
        """Move what an edit has made to overlap into another layer."""
        kept = set(pack(layer.members)[0])
        moved = [member for member in layer.members if member not in kept]
        detach_all(layer, moved)
        for member in moved:
            if all(home.father is not layer.father for home in member.homes):
                adopt(layer.father, member)

    def _follow_features(self) -> None:
        """Attributes with structure are features too, and an edit of such a feature arrives."""
        is_edited = False
        for item, holder in self.structured:
            shown, features = pairs_of(holder), item.father.pairs if item.father else ()
            if sorted(shown) == sorted(features):
                continue
            old, new, is_edited = dict(reversed(shown)), dict(reversed(features)), True
            try:
                for name in old | new:
                    if old.get(name) != new.get(name):
                        set_attribute(holder, name, new.get(name))
            except ValueError:
                self.misfits.append(item)
        if is_edited:
            arrange_all(self.document)
