"""Chooses the father and the colour of new elements, so that those of one name stay in one layer."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, count

from leag.adding.finding import Pattern, Span, Unit, spans_of
from leag.base.diagnostics import CallError
from leag.base.names import did_you_mean, spell
from leag.model.edit import attach_all, pack, sort_by_place
from leag.model.order import elements_in_order, fits
from leag.model.parts import Body, Element, Holder, Layer, Pairs, holders
from leag.selecting.names import Names


@dataclass(frozen=True, slots=True)
class NewPlace:
    """Where a new element is to stand. Its `colour` is that of a graft, or "" for the father's own layer."""

    start: int
    end: int
    father: Holder
    colour: str = ""


def find_places(
    document: Body, name: str, sought: Unit | Pattern, inside: Sequence[str] = ()
) -> tuple[list[NewPlace], int]:
    """The places of what is sought and not yet annotated with `name`, and the number of those that are.

    With `inside`, each element of those names is searched by itself, and is the father of what is found.
    A word, a sentence or a line counts as annotated if any part of it is, so that running this again
    does not undo a boundary that someone has corrected.
    """
    if inside:
        found = _found_in(_elements_called(document, inside), sought)
    else:
        found = with_fathers(document, name, spans_of(document.text, sought))
    namesakes = _Namesakes(document, name)
    is_annotated = namesakes.overlap if isinstance(sought, str) else namesakes.have
    new = [place for place in found if not is_annotated(place)]
    return new, len(found) - len(new)


def _elements_called(document: Body, names: Sequence[str]) -> list[Element]:
    elements, wanted = elements_in_order(document), Names(names)
    known = {element.name for element in elements}
    for unknown in wanted.unused(known):
        raise CallError(f"the document has no element `{spell(unknown)}`{did_you_mean(unknown, known)}")
    return [element for element in elements if wanted.fit(element.name)]


def _found_in(fathers: list[Element], sought: Unit | Pattern) -> list[NewPlace]:
    """What lies in several fathers goes to the innermost, which comes last in document order."""
    father_of: dict[Span, Element] = {}
    for father in fathers:
        for start, end in spans_of(father.text, sought):
            father_of[father.start + start, father.start + end] = father
    return [NewPlace(*span, father_of[span]) for span in sorted(father_of)]


def with_fathers(
    document: Body, name: str, spans: Iterable[Span], father_names: Collection[str] | None = None
) -> list[NewPlace]:
    """Each range in the innermost element round it that has one of `father_names`, or else in the document.

    Those are by default the names of the fathers that the elements called `name` have already.
    """
    elements = elements_in_order(document)
    if father_names is None:
        father_names = {father.name for one in elements if one.name == name for father in one.fathers}
    waiting = [element for element in reversed(elements) if element.name in father_names]
    around: list[Element] = []
    places = []
    for start, end in sorted(set(spans)):
        while waiting and waiting[-1].start <= start:
            around.append(waiting.pop())
        around = [element for element in around if element.end > start]
        father = next((element for element in reversed(around) if end <= element.end), document)
        places.append(NewPlace(start, end, father))
    return places


def without_annotated(document: Body, name: str, places: Iterable[NewPlace]) -> list[NewPlace]:
    """The places whose range no element called `name` has."""
    namesakes = _Namesakes(document, name)
    return [place for place in places if not namesakes.have(place)]


class _Namesakes:
    """The elements that have a name already."""

    def __init__(self, document: Body, name: str) -> None:
        self.elements = [element for element in elements_in_order(document) if element.name == name]
        self._spans = {(element.start, element.end) for element in self.elements}
        self._starts = [element.start for element in self.elements]
        self._furthest_ends = list(accumulate((element.end for element in self.elements), max))

    def have(self, place: NewPlace) -> bool:
        return (place.start, place.end) in self._spans

    def overlap(self, place: NewPlace) -> bool:
        earlier = bisect_left(self._starts, place.end)
        return earlier > 0 and self._furthest_ends[earlier - 1] > place.start

    def colours(self) -> list[str]:
        """Those of their layers, the most used first."""
        used = Counter(home.colour for element in self.elements for home in element.homes)
        return [colour for colour, _ in used.most_common() if colour is not None]


def with_colours(
    document: Body, name: str, places: Sequence[NewPlace], colour: str | None = None
) -> list[NewPlace]:
    """The places, which come in the order of their starts, each with a colour in which it overlaps nothing.

    Unless a `colour` is asked for, they join the layers that the name has. A new name joins its fathers' own
    layers if there is room in all of them, and is else a graft throughout. What is left gets new colours.
    """
    namesakes = _Namesakes(document, name)
    layers = _Layers()
    usual = namesakes.colours() if colour is None else [colour]
    if not usual and all(layers.have_room(place, "") for place in places):
        usual = [""]
    placed: list[NewPlace] = []
    left = []
    for place in places:
        # Of two namesakes that overlap, a closing tag tells one from the other only by its colour.
        is_alone = not namesakes.overlap(place) and not (placed and placed[-1].end > place.start)
        chosen = layers.first_with_room(place, usual) if is_alone else None
        if chosen is not None:
            placed.append(replace(place, colour=chosen))
        else:
            left.append(place)
    for sequence, new in zip(pack(left), free_colours(document, usual[0] if usual else ""), strict=False):
        placed += [replace(place, colour=new) for place in sequence]
    return sorted(placed, key=lambda place: (place.start, -place.end))


def free_colours(document: Body, like: str = "") -> Iterator[str]:
    """Colours that no layer has: numbers from 2, or for what overflows from `ne`, `ne.2` and so on."""
    taken = {like} | {layer.colour for holder in holders(document) for layer in holder.layers}
    stem = f"{like}." if like and not like.isdecimal() else ""
    return (f"{stem}{number}" for number in count(2) if f"{stem}{number}" not in taken)


class _Layers:
    """Finds a father's layer by its colour, without going through all its layers each time."""

    def __init__(self) -> None:
        self._known: dict[Holder, dict[str | None, Layer]] = {}

    def get(self, father: Holder, colour: str) -> Layer | None:
        if father not in self._known:
            self._known[father] = {layer.colour: layer for layer in reversed(father.layers)}
        return self._known[father].get(colour)

    def have_room(self, place: NewPlace, colour: str) -> bool:
        layer = self.get(place.father, colour)
        return layer is None or fits(layer, place.start, place.end)

    def first_with_room(self, place: NewPlace, colours: Iterable[str]) -> str | None:
        return next((colour for colour in colours if self.have_room(place, colour)), None)


def add_elements(document: Body, name: str, places: Sequence[NewPlace], pairs: Pairs = ()) -> list[Element]:
    """Put an element at each of the places that `with_colours` gave."""
    elements = [Element(name, place.start, place.end, document, pairs) for place in places]
    by_layer: dict[tuple[Holder, str], list[Element]] = {}
    for place, element in zip(places, elements, strict=True):
        by_layer.setdefault((place.father, place.colour), []).append(element)
    layers = _Layers()
    for (father, colour), members in by_layer.items():
        layer = layers.get(father, colour) or father.new_layer(colour)
        attach_all(layer, members)
        sort_by_place(layer)
    return elements
