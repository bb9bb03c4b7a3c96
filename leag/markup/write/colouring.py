"""Chooses a colour for each layer of a body, so that every name in its markup means what it should.

Two `NP`s that overlap cannot both be written `[NP}`, since `{NP]` could close either: one becomes `NP#2`.
Colours that the document already has are kept wherever they are safe.
"""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count, islice
from typing import TypeAlias

from leag.markup.bindings import BLANK, Colours
from leag.model.order import fits, ordered_layers
from leag.model.parts import Body, Element, Holder, Layer, Void, holders

_MOST_TRIED = 30
_NUMBER = re.compile(r"(?:\A|\.)\d+\Z")

_Key: TypeAlias = tuple[str | None, str]
"""A coloured name. That of a graft has no name."""


@dataclass(slots=True)
class _Use:
    """A stretch in which a coloured name is taken. `inner` are the uses of its descendants."""

    start: int
    end: int
    holder: Holder | None
    inner: list["_Use"] = field(default_factory=list)


def _overlapping(uses: list[_Use], start: int, end: int) -> tuple[int, list[_Use]]:
    """Where a stretch belongs among some uses, and the first two of them that it overlaps."""
    if not uses or uses[-1].end <= start:
        return len(uses), []
    index = bisect_left(uses, start + 1, key=lambda use: use.end)
    return index, [use for use in uses[index : index + 2] if use.start < end]


@dataclass(slots=True)
class _Siblings:
    """What has been settled so far about the layers of one father."""

    used: set[str | None]
    own_layer: Layer | None = None
    has_layer_of_inner_inserts: bool = False
    lowest_free: int = 2

    def takes_for_granted(self, layer: Layer) -> bool:
        """Whether the reader would make this layer by itself, so that it needs no colour."""
        if self.own_layer is None or self.has_layer_of_inner_inserts:
            return False
        return _falls_inside(layer, self.own_layer)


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
        self._uses: dict[_Key, list[_Use]] = defaultdict(list)
        self._homes_done: dict[Element, int] = {}
        self._fresh = count(2 + _MOST_TRIED)
        self._given_up: dict[Holder, str] = {}
        """The colour that an element would have had, where it has another."""
        if in_insert and (self._has_insert(body) or any(map(_needs_context, body.layers))):
            self._uses[body.name, ""] = [_Use(-1, body.end + 1, None)]
        self._colour_layers(body)
        self._uses.clear()

    def of(self, holder: Holder) -> Colours:
        return self.colours.get(holder, BLANK)

    def is_own(self, layer: Layer) -> bool:
        """Whether a layer is the one that children with no colour of their own go to."""
        return layer.colour == "" and layer not in self.grafts

    def _has_insert(self, holder: Holder) -> bool:
        """Whether a holder's attributes may be written as an insert."""
        return bool(holder.attribute_body or (self.expanded and holder.pairs))

    def _colour_layers(self, father: Holder) -> None:
        """A layer stays its father's own where that is safe. Every other one gets a colour as a graft."""
        own = self.of(father)
        layers = sorted(ordered_layers(father), key=lambda layer: (layer.colour != "", layer.colour is None))
        siblings = _Siblings(set(own) if len(own) == 1 else set())
        for layer in layers:
            self._colour_layer(layer, own, siblings)
        for layer in layers:
            colours = frozenset({self.grafts[layer]}) if layer in self.grafts else own
            proper = self._proper_colour(layer)
            for member in layer.members:
                if isinstance(member, Element):
                    if proper and proper not in colours:
                        self._given_up[member] = proper
                    self._enter(member, colours)

    def _colour_layer(self, layer: Layer, own: Colours, siblings: _Siblings) -> None:
        needs_context = _needs_context(layer)
        # No context can name the document itself.
        can_be_own = not (needs_context and layer.father is self.body and not self.in_insert)
        if can_be_own and siblings.takes_for_granted(layer):
            siblings.has_layer_of_inner_inserts = True
        elif not needs_context and self._returns_to_colour(layer, siblings.used):
            siblings.used.add(self.grafts[layer])
        elif can_be_own and layer.colour == "" and siblings.own_layer is None and self._reserve(layer, own):
            siblings.own_layer = layer
        else:
            self._make_graft(layer, siblings, needs_context=needs_context)

    def _make_graft(self, layer: Layer, siblings: _Siblings, *, needs_context: bool) -> None:
        has_inserts = any(not isinstance(member, Element) for member in layer.members)
        if needs_context or (self.expanded and has_inserts):
            self.spanning.add(layer)
        for colour in self._candidates(layer, siblings):
            if colour not in siblings.used and self._reserve(layer, frozenset({colour}), graft=colour):
                siblings.used.add(colour)
                self.grafts[layer] = colour
                return

    def _proper_colour(self, layer: Layer) -> str | None:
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
        proper = self._given_up.get(layer.father) if layer.colour == "" else None
        if proper is None or proper in used or any(other.colour == proper for other in layer.father.layers):
            return False
        if not all(isinstance(member, Element) for member in layer.members):
            return False
        if not self._reserve(layer, frozenset({proper}), graft=proper):
            return False
        self.grafts[layer] = proper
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

    @cached_property
    def _in_document(self) -> set[str | None]:
        """The colours that the document's layers have. A new colour is none of them."""
        return {layer.colour for holder in holders(self.body, bodies=False) for layer in holder.layers}

    def _candidates(self, layer: Layer, siblings: _Siblings) -> Iterator[str]:
        """The layer's own colour, then `ptb.2` and so on, then numbers without end."""
        if layer.colour:
            yield layer.colour
        taken = self._in_document
        stem = _NUMBER.sub("", self._proper_colour(layer) or self._colour_of_children(layer.father) or "")
        if stem:
            variants = (f"{stem}.{number}" for number in range(2, _MOST_TRIED))
            yield from (variant for variant in variants if variant not in taken)
        while str(siblings.lowest_free) in siblings.used or str(siblings.lowest_free) in taken:
            siblings.lowest_free += 1
        free = (str(number) for number in count(siblings.lowest_free) if str(number) not in taken)
        yield from islice(free, _MOST_TRIED)
        # Where so many overlap, a number that nothing has yet is taken without searching for a lower one.
        yield from (str(number) for number in self._fresh if str(number) not in taken)

    def _reserve(self, layer: Layer, colours: Colours, graft: str | None = None) -> bool:
        """Take the coloured names that a layer needs, if all of them are free."""
        wanted: list[tuple[_Key, _Use]] = []
        for member in layer.members:
            if isinstance(member, Element):
                for colour in colours:
                    wanted.append(((member.name, colour), _Use(member.start, member.end, member)))
        if graft is not None and layer in self.spanning:
            # It reaches past its ends, since an insert there also sees the grafts that close or open.
            wanted.append(((None, graft), _Use(layer.father.start - 1, layer.father.end + 1, None)))
        elif graft is not None and self.expanded:
            wanted += [((None, graft), _Use(member.start, member.end, None)) for member in layer.members]
        if self._add_at_ends(wanted):
            return True
        places = []
        for key, use in wanted:
            place = self._place_for(self._uses[key], use, colours)
            if place is None:
                return False
            places.append(place)
        for place, (_, use) in zip(places, wanted, strict=True):
            index, taken = _overlapping(place, use.start, use.end)
            if not taken:
                place.insert(index, use)
        return True

    def _add_at_ends(self, wanted: list[tuple[_Key, _Use]]) -> bool:
        """Take the names if each was last used before, as those of a sentence's words nearly always were."""
        for key, use in wanted:
            if self._uses[key] and self._uses[key][-1].end > use.start:
                return False
        for key, use in wanted:
            self._uses[key].append(use)
        return True

    def _place_for(self, uses: list[_Use], use: _Use, colours: Colours) -> list[_Use] | None:
        """The list that a use can join. An element may lie in an ancestor of its own coloured name."""
        around: list[Holder] = []
        while taken := _overlapping(uses, use.start, use.end)[1]:
            outer = taken[0].holder
            if len(taken) > 1 or outer is None or use.holder is None:
                return None
            if outer is use.holder:
                return uses
            around.append(outer)
            uses = taken[0].inner
        if not around:
            return uses
        assert isinstance(use.holder, Element)
        stacked = len(around) > 1 and around[-1].start == use.start
        return uses if not stacked and self._may_nest(use.holder, around[-1], colours) else None

    def _may_nest(self, inner: Element, outer: Holder, colours: Colours) -> bool:
        """Whether `outer` is an ancestor that no tag has to name while `inner` hides it."""
        if not isinstance(outer, Element) or len(colours) > 1 or self.of(outer) != colours:
            return False
        child = _child_on_the_way(outer, inner)
        if child is None or len(outer.homes) > 1 or len(outer.layers) > 1 or outer.layers[0] in self.grafts:
            return False
        # In each of these, a tag that means `outer` would stand in a train where `inner` is open.
        if inner.start == child.start and child is not inner:
            return False
        if inner.start == outer.start and self._has_insert(outer):
            return False
        if inner.end == outer.end and (inner.end_id is not None or outer.end_id is not None):
            return False
        return _has_no_other_member_at(outer.layers[0], child, inner)


def _child_on_the_way(outer: Element, inner: Element) -> Element | None:
    """The child of `outer` that is or holds `inner`, if a line of only fathers leads there."""
    child = inner
    while len(child.homes) == 1:
        father = child.homes[0].father
        if father is outer:
            return child
        if not isinstance(father, Element):
            return None
        child = father
    return None


def _has_no_other_member_at(layer: Layer, child: Element, inner: Element) -> bool:
    """Whether none but `child` needs a tag while `inner` is open. An element may open as `inner` closes."""
    index = bisect_left(layer.members, inner.start, key=lambda member: member.start)
    for member in layer.members[index : index + 2]:
        opens_after = member.start > inner.end or (isinstance(member, Element) and member.start == inner.end)
        if member is not child and not opens_after:
            return False
    return True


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
