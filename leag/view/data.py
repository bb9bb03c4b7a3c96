"""The document as the JSON that the page's scripts read. `assets/scripts/types.d.ts` describes it."""

import re
from bisect import bisect_left
from collections.abc import Callable, Sequence

from leag.formats.registry import namings_for, outline_of
from leag.model.document import Document, headers_of
from leag.model.parts import Comment, Element, LinkInsert, Quote
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Naming
from leag.view.bands import Band, bands_of
from leag.view.bodies import Bodies
from leag.view.items import Item, items_of

_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


def page_data(document: Document, namings: Sequence[Naming] | None = None) -> dict[str, object]:
    """An item is [track, name, start, end, attributes, fathers, more], with names and values as indexes
    into `strings`, and positions in UTF-16 units. `more` is left out if it is empty.

    Without `namings`, names have the roles that the formats give them, and none from a project.
    """
    if namings is None:
        namings = namings_for(document, {}, {})
    bodies = Bodies(document)
    items = items_of(document, bodies)
    bands = bands_of(items, Roles(document, namings), [tier.name for tier in outline_of(document).tiers])
    tracks = [(number, track) for number, band in enumerate(bands) for track in band.tracks]
    track_of = {item: number for number, (_, track) in enumerate(tracks) for item in track.items}
    numbers = {item: number for number, item in enumerate(items)}
    astral = [match.start() for match in _ASTRAL.finditer(document.text)]
    strings: dict[str, int] = {}

    def string(text: str) -> int:
        return strings.setdefault(text, len(strings))

    def row(item: Item) -> list[object]:
        fields: list[object] = [
            track_of[item],
            string(item.name),
            item.start + bisect_left(astral, item.start),
            item.end + bisect_left(astral, item.end),
            [string(text) for pair in item.pairs for text in pair],
            [numbers[father] for father in item.fathers],
        ]
        if more := _more(item, bodies, numbers.__getitem__):
            fields.append(more)
        return fields

    return {
        "text": document.text,
        "bands": [_band(band) for band in bands],
        "tracks": [{"band": band, "name": track.name} for band, track in tracks],
        "items": [row(item) for item in items],
        "strings": list(strings),
        "headers": [row for header in headers_of(document) for row in bodies.outline(header)],
    }


def _band(band: Band) -> dict[str, object]:
    count = sum(len(track.items) for track in band.tracks)
    return {
        "kind": band.kind,
        "graft": band.graft,
        "names": band.names,
        "rows": [*band.rows.items()],
        "count": count,
    }


def _more(item: Item, bodies: Bodies, number: Callable[[Item], int]) -> dict[str, object]:
    member = item.member
    more: dict[str, object] = {"graft": item.graft, "times": item.times, "structure": item.structure}
    if item.kind == "note":
        assert isinstance(member, Comment | Quote)
        more["runs"] = bodies.runs(member)
    elif item.kind == "point" and isinstance(member, Element | Comment):
        more["form"] = member.text
    elif isinstance(member, LinkInsert) and item.ends:
        more |= {"form": member.body.text, "ends": [number(end) for end in item.ends]}
    if member:
        more["ids"] = [name for name in (member.start_id, member.end_id) if name is not None]
    return {key: value for key, value in more.items() if value}
