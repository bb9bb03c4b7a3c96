"""Chooses a colour for each layer of a body, so that every name in its markup means what it should.

Colours that the document already has are kept wherever they are safe.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count, islice

from leag.markup.bindings import BLANK, Colours
from leag.model.order import fits, ordered_layers
from leag.model.parts import Body, Element, Holder, Layer, Void, holders

_MOST_TRIED = 30
_NUMBER = re.compile(r"(?:\A|\.)\d+\Z")


@dataclass(slots=True)
class _Claim:
    """A stretch in which a coloured name is taken. `inner` are the claims of its descendants."""

    start: int
    end: int
    holder: Holder | None
    inner: list["_Claim"] = field(default_factory=list)


def _overlapping(claims: list[_Claim], start: int, end: int) -> tuple[int, list[_Claim]]:
    if not claims or claims[-1].end <= start:
        return len(claims), []
    index = bisect_left(claims, start + 1, key=lambda claim: claim.end)
    return index, [claim for claim in claims[index : index + 2] if claim.start < end]


class Colouring:
    """`grafts` holds the colour of each layer that is not its father's own.

    A layer in `spanning` is written with graft tags round its whole father: a void, or an element with
    several fathers, can name its layer in no other way. `expanded` markup has graft tags for every graft,
    and attribute inserts for all attributes.

    Where a name nests in itself, as in a treebank, a layer may have to give up its colour `ptb`. With
    `mends_colours` it becomes `ptb.2` and not `2`, and its descendants return to `ptb`.
    """

    def __init__(self, body: Body, *, in_insert: bool, expanded: bool, mends_colours: bool = False) -> None:
        self.body = body
        self.in_insert = in_insert
        self.expanded = expanded
        self.mends_colours = mends_colours
        self.grafts: dict[Layer, str] = {}
        self.spanning: set[Layer] = set()
        self.colours: dict[Holder, Colours] = {}
        self._claims: dict[tuple[str | None, str], list[_Claim]] = {}
        self._homes_done: dict[Element, int] = {}
        self._fresh = count(2 + _MOST_TRIED)
        self._wishes: set[str | None] | None = None
        self._given_up: dict[Holder, str] = {}
        """The colour that an element would have had, where it has another."""
        if in_insert and (self._has_insert(body) or any(map(_needs_context, body.layers))):
            self._claims[body.name, ""] = [_Claim(-1, body.end + 1, None)]
        self._colour_layers(body)

    def of(self, holder: Holder) -> Colours:
        return self.colours.get(holder, BLANK)

    def is_own(self, layer: Layer) -> bool:
        """Whether a layer is the one that children with no colour of their own go to."""
        return layer.colour == "" and layer not in self.grafts

    def _has_insert(self, holder: Holder) -> bool:
        """Whether a holder's attributes may be written as an insert."""
        return bool(holder.attribute_body or (self.expanded and holder.pairs))

    def _colour_layers(self, father: Holder) -> None:
        own = self.of(father)
        layers = sorted(ordered_layers(father), key=lambda layer: (layer.colour != "", layer.colour is None))
        used: set[str | None] = set(own) if len(own) == 1 else set()
        own_layer: Layer | None = None
        shadowed, numbers = False, [2]
        for layer in layers:
            nameless = _needs_context(layer)
            can_be_own = not (nameless and father is self.body and not self.in_insert)
            if can_be_own and own_layer and not shadowed and _falls_inside(layer, own_layer):
                shadowed = True
            elif not nameless and self._returns_to_colour(layer, used):
                used.add(self.grafts[layer])
            elif can_be_own and layer.colour == "" and own_layer is None and self._claim_all(layer, own):
                own_layer = layer
            else:
                inserts = any(not isinstance(member, Element) for member in layer.members)
                if nameless or (self.expanded and inserts):
                    self.spanning.add(layer)
                colour = next(
                    colour
                    for colour in self._candidates(layer, used, numbers)
                    if colour not in used and self._claim_all(layer, frozenset({colour}), graft=colour)
                )
                used.add(colour)
                self.grafts[layer] = colour
        for layer in layers:
            colours = frozenset({self.grafts[layer]}) if layer in self.grafts else own
            wish = self._wish(layer)
            for member in layer.members:
                if isinstance(member, Element):
                    if wish and wish not in colours:
                        self._given_up[member] = wish
                    self._enter(member, colours)

    def _wish(self, layer: Layer) -> str | None:
        """The colour that a layer's members should have, its own or its father's, if that is to be kept."""
        if not self.mends_colours:
            return None
        return self._colour_of_children(layer.father) if layer.colour == "" else layer.colour

    def _colour_of_children(self, father: Holder) -> str | None:
        own = self.of(father)
        if not self.mends_colours or len(own) > 1:
            return None
        return self._given_up.get(father) or min(own)

    def _returns_to_colour(self, layer: Layer, used: set[str | None]) -> bool:
        wish = self._given_up.get(layer.father) if layer.colour == "" else None
        if wish is None or wish in used or any(other.colour == wish for other in layer.father.layers):
            return False
        if not all(isinstance(member, Element) for member in layer.members):
            return False
        if not self._claim_all(layer, frozenset({wish}), graft=wish):
            return False
        self.grafts[layer] = wish
        return True

    def _enter(self, element: Element, colours: Colours) -> None:
        if len(element.homes) > 1:
            self.colours[element] = self.colours.get(element, colours) | colours
            self._homes_done[element] = self._homes_done.get(element, 0) + 1
            if self._homes_done[element] < len(element.homes):
                return
        elif colours is not BLANK:
            self.colours[element] = colours
        if element.layers:
            self._colour_layers(element)

    def _candidates(self, layer: Layer, used: set[str | None], numbers: list[int]) -> Iterator[str]:
        """`numbers` holds the lowest number that the layer's siblings may have left free."""
        if layer.colour:
            yield layer.colour
        if self._wishes is None:
            self._wishes = {layer.colour for h in holders(self.body, bodies=False) for layer in h.layers}
        stem = _NUMBER.sub("", self._wish(layer) or self._colour_of_children(layer.father) or "")
        if stem:
            variants = (f"{stem}.{number}" for number in range(2, _MOST_TRIED))
            yield from (variant for variant in variants if variant not in self._wishes)
        while str(numbers[0]) in used or str(numbers[0]) in self._wishes:
            numbers[0] += 1
        free = (str(number) for number in count(numbers[0]) if str(number) not in self._wishes)
        yield from islice(free, _MOST_TRIED)
        # Where so many overlap, a number that nothing has yet is taken without searching for a lower one.
        yield from (str(number) for number in self._fresh if str(number) not in self._wishes)

    def _claim_all(self, layer: Layer, colours: Colours, graft: str | None = None) -> bool:
        """Take the coloured names that a layer needs, if all of them are free."""
        wanted: list[tuple[tuple[str | None, str], _Claim]] = []
        for member in layer.members:
            if isinstance(member, Element):
                wanted += [
                    ((member.name, colour), _Claim(member.start, member.end, member)) for colour in colours
                ]
        if graft is not None and layer in self.spanning:
            # It reaches past its ends, since an insert there also sees the grafts that close or open.
            wanted.append(((None, graft), _Claim(layer.father.start - 1, layer.father.end + 1, None)))
        elif graft is not None and self.expanded:
            wanted += [((None, graft), _Claim(member.start, member.end, None)) for member in layer.members]
        places = []
        for key, claim in wanted:
            place = self._place_for(self._claims.setdefault(key, []), claim, colours)
            if place is None:
                return False
            places.append(place)
        for place, (_, claim) in zip(places, wanted, strict=True):
            index, taken = _overlapping(place, claim.start, claim.end)
            if not taken:
                place.insert(index, claim)
        return True

    def _place_for(self, claims: list[_Claim], claim: _Claim, colours: Colours) -> list[_Claim] | None:
        """The list that a claim can join. An element may lie in an ancestor of its own coloured name."""
        around: list[Holder] = []
        while taken := _overlapping(claims, claim.start, claim.end)[1]:
            outer = taken[0].holder
            if len(taken) > 1 or outer is None or claim.holder is None:
                return None
            if outer is claim.holder:
                return claims
            around.append(outer)
            claims = taken[0].inner
        if not around:
            return claims
        assert isinstance(claim.holder, Element)
        stacked = len(around) > 1 and around[-1].start == claim.start
        return claims if not stacked and self._may_nest(claim.holder, around[-1], colours) else None

    def _may_nest(self, inner: Element, outer: Holder, colours: Colours) -> bool:
        """Whether `outer` is an ancestor that no tag has to name while `inner` hides it."""
        if not isinstance(outer, Element) or len(colours) > 1 or self.of(outer) != colours:
            return False
        child = inner
        while len(child.homes) == 1 and child.homes[0].father is not outer:
            father = child.homes[0].father
            if not isinstance(father, Element):
                return False
            child = father
        if (
            len(child.homes) > 1
            or len(outer.homes) > 1
            or len(outer.layers) > 1
            or outer.layers[0] in self.grafts
        ):
            return False
        if inner.start == child.start and child is not inner:
            return False
        if inner.start == outer.start and self._has_insert(outer):
            return False
        if inner.end == outer.end and (inner.end_id is not None or outer.end_id is not None):
            return False
        members = outer.layers[0].members
        index = bisect_left(members, inner.start, key=lambda member: member.start)
        return all(
            m is child or (isinstance(m, Element) and m.start == inner.end) or m.start > inner.end
            for m in members[index : index + 2]
        )


def _needs_context(layer: Layer) -> bool:
    """Whether some member can name its layer only by a context, not by its own colour or by silence."""
    return any(isinstance(member, Void) or len(member.homes) > 1 for member in layer.members)


def _falls_inside(layer: Layer, own: Layer) -> bool:
    """Whether a layer is what the reader makes by itself of inserts that fall inside a sibling."""
    return layer.colour is None and all(
        not isinstance(member, Element)
        and len(member.homes) == 1
        and not fits(own, member.start, member.start)
        for member in layer.members
    )
