"""What the alignment needs to know about one document, each part found when it is first asked for."""

from collections.abc import Hashable
from functools import cached_property
from typing import NamedTuple

from leag.model.attributes import attribute_body, pairs_of, plain_pairs
from leag.model.parts import (
    MARKS,
    Body,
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


class Run(NamedTuple):
    """The first and the last of the siblings that a quote includes."""

    first: Member
    last: Member


class Survey:
    """It holds only while the document is not changed."""

    def __init__(self, document: Body) -> None:
        self.document = document
        self._attribute_bodies: dict[Holder, Body] = {}
        self._signatures: dict[Member, int] = {}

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
    def runs(self) -> dict[Quote, Run]:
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
            found = [Run(member, lasts[layer]) for layer, member in firsts.items() if layer in lasts]
            if found:
                runs[quote] = min(found, key=lambda run: (run.first.name, self.signature(run.first)))
        return runs

    def attribute_body(self, holder: Holder) -> Body:
        """The attributes as a body. One that is made from pairs is the same one each time."""
        if holder not in self._attribute_bodies:
            self._attribute_bodies[holder] = attribute_body(holder) or Body(holder.name)
        return self._attribute_bodies[holder]

    def signature(self, member: Member) -> int:
        """A number that is equal for members with the same name, text and content, wherever they stand."""
        if member not in self._signatures:
            content = content_of(member)
            inside = self._content_signature(content) if content else None
            self._signatures[member] = hash((type(member), member.name, inside))
        return self._signatures[member]

    def _content_signature(self, holder: Holder) -> Hashable:
        attributes: Hashable = plain_pairs(holder)
        if attributes is None:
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
