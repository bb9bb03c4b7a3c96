"""What a command or a script asks to have annotated."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from leag.adding.finding import UNITS, Pattern, Unit
from leag.adding.placing import add_elements, find_places, with_colours
from leag.base.diagnostics import CallError
from leag.base.names import nfc
from leag.base.runtime import bulk_work
from leag.model.attributes import checked_pairs
from leag.model.parts import Body, Element, Pairs


@dataclass(frozen=True, slots=True)
class Request:
    """Each of what is `sought` in the elements called `inside` is to be a `name`, with these attributes."""

    name: str
    sought: Unit | Pattern
    inside: tuple[str, ...]
    pairs: Pairs
    colour: str | None

    @classmethod
    def checked(
        cls,
        name: str,
        sought: Unit | Pattern,
        inside: Iterable[str],
        attributes: Iterable[tuple[str, str]],
        colour: str | None,
    ) -> Self:
        """With its names in NFC. Raises CallError for what no document could have."""
        pairs = checked_pairs(attributes)
        colour = nfc(colour.removeprefix("#")) if colour else None
        if not name.strip():
            raise CallError("an annotation needs a name")
        if isinstance(sought, str) and sought not in UNITS:
            raise CallError(f"there is no unit `{sought}`; leag knows {', '.join(UNITS)}")
        for word in (name, colour or "", *(word for pair in pairs for word in pair)):
            if any("\ud800" <= character <= "\udfff" for character in word):
                raise CallError(f"{word!a} has a byte that is not UTF-8")
        return cls(nfc(name), sought, tuple(inside), pairs, colour)

    def add_to(self, document: Body) -> tuple[list[Element], int]:
        """The new elements, and the number of what was found but had the name already."""
        with bulk_work():
            places, present = find_places(document, self.name, self.sought, self.inside)
            places = with_colours(document, self.name, places, self.colour)
            return add_elements(document, self.name, places, self.pairs), present
