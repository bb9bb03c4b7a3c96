"""One difference between two documents, as people and scripts get it."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from leag.base.origins import Origins, Place
from leag.model.parts import NO_ORIGIN


class Whereabouts(NamedTuple):
    """Finding a line may mean reading a source again, so that is left until somebody asks."""

    origins: Origins
    origin: int = NO_ORIGIN
    attribute: str | None = None

    def place(self) -> Place:
        if self.attribute is None or self.origin == NO_ORIGIN:
            return self.origins.place(self.origin)
        return self.origins.place(self.origins.attribute_origin(self.origin, self.attribute))


@dataclass(frozen=True)
class Change:
    """`change` is "added", "removed", "changed", "moved" or "text". `str()` gives it as a sentence."""

    change: str
    name: str | None
    text: str
    attribute: str | None = None
    before: str | None = None
    after: str | None = None
    aspect: str = "annotation"
    kind: str = "element"
    context: str = ""
    times: tuple[int, int] | None = None
    part_of: int | None = None
    """The index of the change that it follows from, as a word's removal does from that of its sentence."""
    message: str = field(default="", repr=False)
    _whereabouts: Whereabouts | None = field(default=None, repr=False, compare=False)

    @cached_property
    def _place(self) -> Place | None:
        return self._whereabouts.place() if self._whereabouts else None

    @property
    def file(self) -> str | None:
        """The second document's file, or for what was removed the first's."""
        return self._place.source.name if self._place else None

    @property
    def line(self) -> int | None:
        place = self._place
        return place.source.locate(place.start)[0] if place and place.end else None

    def __str__(self) -> str:
        return self.message


def detached(change: Change) -> Change:
    """The same without `file` and `line`, which need the whole source."""
    return replace(change, _whereabouts=None)
