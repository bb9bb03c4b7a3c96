"""What `leag.select` returns for an annotation that is no element of the primary text."""

from leag.base.names import nfc
from leag.model.attribute_dict import Attributes
from leag.model.edit import add_layers
from leag.model.parts import Body, Element
from leag.selecting.hits import Hit, Lies, PlainAttribute


def as_element(hit: Hit) -> Element:
    if hit.lies is Lies.ON_TEXT:
        assert isinstance(hit.holder, Element)
        return hit.holder
    return StandIn(hit)


class StandIn(Element):
    """A comment, an attribute or an element in one of those, so that a script can treat all alike.

    `text` is its value, and `start` and `end` are its place in the primary text, as in a table. Changes to
    its `attributes` reach the document. It cannot be a father, or the end of a link.
    """

    __slots__ = ("_hit",)

    def __init__(self, hit: Hit) -> None:
        super().__init__(hit.name, hit.start, hit.end, Body(hit.name, hit.text))
        self._hit = hit
        if not isinstance(hit, PlainAttribute):
            add_layers(self, hit.holder.layers)

    @property
    def text(self) -> str:
        return self.chronology.text

    @property
    def fathers(self) -> list[Element]:
        return [as_element(father) for father in self._hit.fathers]

    @property
    def attributes(self) -> Attributes:
        hit = self._hit
        return _Dependants(hit) if isinstance(hit, PlainAttribute) else hit.holder.attributes


class _Dependants(Attributes):
    """The attributes of `mb` in `[wd, mb = go, ge = GO}`, which are stored among those of `wd`."""

    __slots__ = ("_hit",)

    def __init__(self, hit: PlainAttribute) -> None:
        # Of a repeated name, the first shows.
        super().__init__(hit.pairs)
        dict.update(self, reversed(hit.pairs))
        self._hit = hit

    def get_all(self, name: str) -> list[str]:
        return [value for key, value in self._hit.pairs if key == nfc(name)]

    def __setitem__(self, name: str, value: str) -> None:
        if nfc(name) not in self._hit.dependants:
            raise ValueError(
                f"{self._hit.name!r} is a plain attribute here, and has no place for {name!r}. "
                "Give that to the annotation in its `fathers`"
            )
        self._hit.holder.attributes[name] = value
        dict.__setitem__(self, nfc(name), value)

    def __delitem__(self, name: str) -> None:
        dict.__delitem__(self, nfc(name))
        del self._hit.holder.attributes[name]
