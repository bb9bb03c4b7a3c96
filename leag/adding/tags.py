"""The edits that write new elements as tags."""

from collections.abc import Iterable
from functools import lru_cache

from leag.adding.placing import NewPlace
from leag.adding.trains import Trains
from leag.base.diagnostics import Edit
from leag.model.parts import Pairs
from leag.syntax.tags import Context, Kind, Tag, spell_tag


def tag_edits(trains: Trains, name: str, places: Iterable[NewPlace], pairs: Pairs) -> list[Edit]:
    """The places come by start, the longer first. At one offset the closing tags come first."""
    openings, closings = [], []
    for place in places:
        father = trains.binding(place.father)
        context = Context(father.name, "", father.written_colours) if father else None
        opening, closing = _spelt(name, place.colour, context, pairs)
        start, end = trains.opening_offset(place), trains.closing_offset(place)
        openings.append(Edit(start, start, opening))
        closings.append(Edit(end, end, closing))
    return [*reversed(closings), *openings]


@lru_cache(maxsize=256)
def _spelt(name: str, colour: str, context: Context | None, pairs: Pairs) -> tuple[str, str]:
    own = (colour,) if colour else ()
    inherited = context.colours if context else ()
    opening = Tag(Kind.OPENING, name, "", own, (context,) if context else (), pairs=pairs)
    return spell_tag(opening), spell_tag(Tag(Kind.CLOSING, name, "", own or inherited))
