"""What the alignment needs to know about one document, each part found when it is first asked for."""

from bisect import bisect_right
from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import NamedTuple

from leag.model.attributes import attribute_body, pairs_of, plain_pairs
from leag.model.document import headers_of
from leag.model.order import elements_in_order
from leag.model.pairs import ordered_pairs
from leag.model.parts import (
    MARKS,
    Body,
    Comment,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Quote,
    Void,
    content_of,
    holders,
)
from leag.model.paths import node_keys
from leag.model.times import times_of


class QuotedRun(NamedTuple):
    """The first and the last of the siblings that a quote includes."""

    first: Member
    last: Member


class Survey:
    """It holds only while the document is not changed."""

    def __init__(self, document: Body) -> None:
        self.document = document
        self._attribute_bodies: dict[Holder, Body] = {}
        self._signatures: dict[Member, int] = {}
        self._layer_signatures: dict[Layer, int] = {}
        self._attribute_owners: dict[Holder, Holder] = {}

    @cached_property
    def holders(self) -> list[Holder]:
        return list(holders(self.document))

    @cached_property
    def inserts(self) -> list[Member]:
        found = (
            m for h in self.holders for layer in h.layers for m in layer.members if type(m) is not Element
        )
        return list(dict.fromkeys(found))

    @cached_property
    def _voids(self) -> dict[str | None, Void]:
        return {void.start_id: void for void in reversed(self.inserts) if isinstance(void, Void)}

    def end_of(self, link: LinkInsert) -> Void:
        return self._voids[link.target]

    @cached_property
    def runs(self) -> dict[Quote, QuotedRun]:
        """What each quote includes. Its IDs may be written on those members or on their neighbours."""
        quotes = [insert for insert in self.inserts if isinstance(insert, Quote)]
        if not quotes:
            return {}
        nodes: dict[str | None, Hashable] = {}
        starting: dict[Hashable, dict[Layer, Member]] = {}
        ending: dict[Hashable, dict[Layer, Member]] = {}
        for layer in (layer for holder in self.holders for layer in holder.layers):
            for member, first, last in node_keys(layer):
                nodes[member.start_id], nodes[member.end_id] = first, last
                if not isinstance(member, MARKS):
                    starting.setdefault(first, {})[layer] = member
                    ending.setdefault(last, {})[layer] = member
        runs = {}
        for quote in quotes:
            firsts, lasts = starting.get(nodes.get(quote.first), {}), ending.get(nodes.get(quote.last), {})
            found = [QuotedRun(member, lasts[layer]) for layer, member in firsts.items() if layer in lasts]
            if found:
                runs[quote] = min(found, key=lambda run: (run.first.name, self.signature(run.first)))
        return runs

    def attribute_body(self, holder: Holder) -> Body:
        """The attributes as a body. One that is made from pairs is the same one each time."""
        if holder not in self._attribute_bodies:
            self._attribute_bodies[holder] = attribute_body(holder) or Body(holder.name)
            self._attribute_owners[self._attribute_bodies[holder]] = holder
        return self._attribute_bodies[holder]

    def attribute_owner(self, holder: Holder) -> Holder | None:
        """Whose attributes a holder is, if it is an attribute insert."""
        return self._attribute_owners.get(holder) or self._stored_attribute_owners.get(holder)

    @cached_property
    def _stored_attribute_owners(self) -> dict[Holder, Holder]:
        return {holder.attribute_body: holder for holder in self.holders if holder.attribute_body}

    @cached_property
    def _inserts_by_body(self) -> dict[Holder, Member]:
        return {one.body: one for one in self.inserts if isinstance(one, Comment | LinkInsert)}

    def member_of(self, holder: Holder) -> Member | None:
        """The annotation that a holder is, or is the body or the attributes of. The document has none."""
        if isinstance(holder, Element):
            return holder
        if holder is self.document:
            return None
        owner = self.attribute_owner(holder)
        return self.member_of(owner) if owner else self._inserts_by_body.get(holder)

    def ancestry(self, member: Member | None) -> Iterator[Member]:
        """A member and those that it lies in, by its first father, up to the top of the document."""
        while member is not None:
            yield member
            member = self.member_of(member.homes[0].father)

    def innermost(self, start: int, end: int) -> Element | None:
        """Of the elements that a range of the primary text lies in, the last in document order."""
        index = bisect_right(self._elements, start, key=lambda element: element.start)
        element = self._elements[index - 1] if index else None
        while element and element.end < end:
            element = self._reaching_further[element]
        return element

    @cached_property
    def _elements(self) -> list[Element]:
        return elements_in_order(self.document)

    @cached_property
    def _reaching_further(self) -> dict[Element, Element | None]:
        """For each element, the nearest before it that ends later. A search may skip those between."""
        found: dict[Element, Element | None] = {}
        previous = None
        for element in self._elements:
            while previous and previous.end <= element.end:
                previous = found[previous]
            found[element] = previous
            previous = element
        return found

    @cached_property
    def headers(self) -> list[Comment]:
        return headers_of(self.document)

    def surroundings(self, member: Member) -> int:
        """A number that tells equal members at one place apart, by their layers, fathers and links."""
        content = content_of(member)
        inside = [m for holder in holders(content) for m in holder.members()] if content else []
        facts = [self._references.get(one, 0) for one in (member, *inside)]
        facts += [self._layer_signature(home) for one in (member, *inside) for home in one.homes]
        return hash(tuple(sorted(facts)))

    def _layer_signature(self, layer: Layer) -> int:
        if layer not in self._layer_signatures:
            members = sorted((m.start, self.signature(m), self._references.get(m, 0)) for m in layer.members)
            self._layer_signatures[layer] = hash((layer.father.name, layer.father.start, *members))
        return self._layer_signatures[layer]

    @cached_property
    def _references(self) -> dict[Member, int]:
        """For each end of a link or a quote, a number that stands for where the other ends are."""
        found: dict[Member, int] = {}
        ends: list[tuple[Member, Member]] = [(q, end) for q, run in self.runs.items() for end in run]
        ends += [(link, self.end_of(link)) for link in self.inserts if isinstance(link, LinkInsert)]
        for both in ends:
            for near, far in (both, both[::-1]):
                place = [(one.start, one.end, self.signature(one)) for one in self.ancestry(far)]
                found[near] = found.get(near, 0) + hash(tuple(place))
        return found

    def signature(self, member: Member) -> int:
        """A number that is equal for members with the same name, text and content, wherever they stand."""
        if member not in self._signatures:
            content = content_of(member)
            inside = self._content_signature(content) if content else None
            self._signatures[member] = hash((type(member), member.name, inside))
        return self._signatures[member]

    def _content_signature(self, holder: Holder) -> Hashable:
        pairs = plain_pairs(holder)
        attributes: Hashable = pairs and ordered_pairs(pairs)
        if pairs is None:
            attributes = self._content_signature(self.attribute_body(holder))
        layers = []
        for layer in holder.layers:
            members = [
                (m.start - holder.start, self.signature(m)) for m in layer.members if type(m) is not Void
            ]
            if members:
                layers.append(hash(tuple(sorted(members))))
        return text_of(holder), attributes, tuple(sorted(layers))


def text_of(holder: Holder) -> str:
    assert isinstance(holder, Element | Body)
    return holder.text


def times(member: Member) -> tuple[int, int] | None:
    """The start and the end of a member that has both, in milliseconds."""
    content = content_of(member)
    if content is None:
        return None
    pairs = pairs_of(content)
    for name, _ in pairs:
        if name == "start":
            start, end = times_of(pairs)
            return None if start is None or end is None else (start, end)
    return None


def members_on(top: Holder) -> list[Member]:
    """Every member on the chronology of a holder and under it, once each, a father before its children."""
    found = (m for holder in holders(top, bodies=False) for layer in holder.layers for m in layer.members)
    return list(dict.fromkeys(found))
