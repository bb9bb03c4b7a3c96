"""Chooses the father and the colour of a new element. A name stays in one layer wherever it can."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from leag.base.diagnostics import Edit
from leag.ide.actions.selection import Selection, fathers_round
from leag.ide.index import context_of
from leag.ide.vocabulary import Vocabulary
from leag.markup.bindings import Binding, retag
from leag.model.order import fits
from leag.model.parts import Layer
from leag.schema.check.allowed import Allowed
from leag.schema.language.labels import ATT, Label

_MOST_TRIED = 3
"""Of fathers, and of layers in each. Every try reads the source again."""
_MOST_MOVED = 20
"""A name with more elements than this has a settled layer, and one exception does not move them."""


class NamesakesLeftOut(Exception):
    """An abridged reading lacks some of the elements that are to be moved, so a whole one is needed."""


class Place(NamedTuple):
    """A father of None is the body that the selection lies in. The colour "" is the father's own."""

    father: Binding | None
    colour: str


def places(vocabulary: Vocabulary, selection: Selection, name: str) -> list[Place]:
    """Those to try, the likeliest first."""
    found = list(islice(_places_of_namesakes(vocabulary, selection, name), _MOST_TRIED))
    for father in likely_fathers(vocabulary, selection, name)[:_MOST_TRIED]:
        found += [Place(father, colour) for colour in _colours(vocabulary, selection, father, name)]
    return list(dict.fromkeys(found))


def _places_of_namesakes(vocabulary: Vocabulary, selection: Selection, name: str) -> Iterator[Place]:
    """After `[name#ne in s}`, the next name goes in the graft `ne` of its own `s`, if that has room."""
    fathers = fathers_round(vocabulary.index, selection)
    for (label, colour), _ in vocabulary.homes(name).most_common():
        for father in fathers:
            place = Place(father, colour)
            if vocabulary.label(selection.markup, father) == label and _takes(
                vocabulary, place, selection, name
            ):
                yield place


def _takes(vocabulary: Vocabulary, place: Place, selection: Selection, name: str) -> bool:
    """Whether the layer has room, or does not exist yet, and the schema has nothing against the name."""
    father, colour = place
    if father and colour and colour in father.colours:
        return False
    layers = [layer for layer in vocabulary.holder(selection.markup, father).layers if layer.colour == colour]
    if not all(fits(layer, selection.first, selection.last) for layer in layers):
        return False
    if vocabulary.rules is None:
        return True
    allowed = {
        one.colour: one.elements for one in vocabulary.allowed(selection.markup, father, selection.first)
    }
    return name in allowed.get(colour, allowed[None])


def likely_fathers(vocabulary: Vocabulary, selection: Selection, name: str) -> list[Binding | None]:
    """Those round the selection that the name is known to go in, or else all that have another name."""
    markup, rules = selection.markup, vocabulary.rules

    def is_known_in(father: Binding | None) -> bool:
        if name in vocabulary.elements_in(markup, father, selection.first):
            return True
        in_schema = rules.content(vocabulary.label(markup, father)).names if rules else ()
        return Label(name) in in_schema or Label(name, ATT) in in_schema

    fathers = fathers_round(vocabulary.index, selection)
    known = list(filter(is_known_in, fathers))
    return known or [father for father in fathers if not father or father.name != name]


def _colours(
    vocabulary: Vocabulary, selection: Selection, father: Binding | None, name: str
) -> Iterator[str]:
    """The colours to try: of layers with room, of the name elsewhere, and a new one. "" is the father's."""
    holder = vocabulary.holder(selection.markup, father)
    # A layer whose colour is None cannot be named in a tag. The father's own layer may not exist yet.
    layers = [layer for layer in holder.layers if layer.colour is not None]
    if all(layer.colour for layer in layers):
        layers.append(Layer(holder, ""))
    allowed = vocabulary.allowed(selection.markup, father, selection.first)
    yield from islice(_colours_with_room(layers, allowed, selection, name), _MOST_TRIED)
    taken = {layer.colour for layer in layers}
    if father:
        taken |= father.colours
    namesakes = (binding for binding in vocabulary.index.reading.bindings if binding.name == name)
    elsewhere = (colour for one in namesakes for colour in one.opening.tag.colours if colour not in taken)
    if usual := next(elsewhere, None):
        yield usual
    yield vocabulary.free_colour


def _colours_with_room(
    layers: list[Layer], allowed: list[Allowed], selection: Selection, name: str
) -> Iterator[str]:
    """Of the layers that have the name already, and then the father's own, those that the selection fits."""
    by_colour = {layer.colour: layer.elements for layer in allowed}
    # If the schema allows the name in some layers, no other is tried.
    preferred = {colour for colour, elements in by_colour.items() if name in elements}
    with_namesake = [layer for layer in layers if any(member.name == name for member in layer.members)]
    own = [layer for layer in layers if not layer.colour]
    for layer in dict.fromkeys([*with_namesake, *own]):
        if fits(layer, selection.first, selection.last) and (not preferred or layer.colour in preferred):
            yield layer.colour or ""


def namesakes_to_move(vocabulary: Vocabulary, selection: Selection, name: str, place: Place) -> list[Binding]:
    """The elements of a name whose kind of father has just proved too small for it.

    The first sentence of a poem lay in one line, and became that line's child. The second runs on into the
    next line, and so goes in the stanza. The first has to follow it, if the sentences are to be one layer.
    """
    index = vocabulary.index
    # Elements in several layers, such as chains that overlap, are apart on purpose.
    homes = vocabulary.homes(name)
    if len(homes) != 1 or homes.total() > _MOST_MOVED or not place.colour:
        return []
    ((label, _),) = homes
    round_it = {vocabulary.label(selection.markup, father) for father in fathers_round(index, selection)}
    paired = index.paired(selection.markup)
    touched = {index.label(b) for b in paired if b.start < selection.last and selection.first < (b.end or 0)}
    if label in round_it or label not in touched:
        return []
    if index.seams:
        raise NamesakesLeftOut
    namesakes = [binding for binding in paired if binding.name == name]
    return namesakes if all(_can_move(one, place) for one in namesakes) else []


def _can_move(element: Binding, place: Place) -> bool:
    if element.opening.implied or len(element.fathers) != 1:
        return False
    ancestor = element.fathers[0]
    while place.father and ancestor.name != place.father.name:
        if not ancestor.fathers:
            return False
        ancestor = ancestor.fathers[0]
    return True


def moved_to(place: Place, element: Binding) -> Iterator[Edit]:
    """The edits that give an element the colour of a place, and a father of that name."""
    contexts = (context_of(place.father),) if place.father else ()
    yield retag(element.opening, element.opening.tag._replace(colours=(place.colour,), contexts=contexts))
    if closing := element.closing:
        kept = contexts if closing.tag.contexts else ()
        yield retag(closing, closing.tag._replace(colours=(place.colour,), contexts=kept))
