"""The document as the JSON that the page's scripts read. `assets/scripts/stored.d.ts` describes it."""

import re
from bisect import bisect_left
from collections.abc import Callable, Sequence

from leag.formats.registry import namings_for, outline_of
from leag.model.document import Document, headers_of
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Naming
from leag.view.annotators import DisagreementMark, Version, by_annotator, items_of_version, marked_items
from leag.view.bands import Band, bands_of
from leag.view.bodies import Bodies
from leag.view.items import PageItem, items_of

_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


def page_data(document: Document, namings: Sequence[Naming] | None = None) -> dict[str, object]:
    """Without `namings`, names have the roles that the formats give them, and none from a project."""
    if namings is None:
        namings = namings_for(document, {}, {})
    items = items_of(document, Bodies(document))
    return _data(document, items, _bands(document, items, namings))


def annotators_data(
    versions: Sequence[Version], marks: Sequence[DisagreementMark], namings: Sequence[Naming]
) -> dict[str, object]:
    """The page has the text and the headers of the first version, and the annotations of all."""
    first, labels = versions[0].document, [version.label for version in versions]
    items = [item for number, version in enumerate(versions) for item in items_of_version(version, number)]
    marked = marked_items(items, marks, labels)
    numbers = {item: number for number, item in enumerate(items)}
    return _data(first, items, by_annotator(_bands(first, items, namings), marked)) | {
        "annotators": labels,
        "disagreements": [
            [[numbers[item] for item in one.items], one.attributes, one.message] for one in marked
        ],
    }


def _bands(document: Document, items: list[PageItem], namings: Sequence[Naming]) -> list[Band]:
    return bands_of(items, Roles(document, namings), [tier.name for tier in outline_of(document).tiers])


def _data(document: Document, items: list[PageItem], bands: list[Band]) -> dict[str, object]:
    """An item is [track, name, start, end, attributes, fathers, more], with names and values as indexes
    into `strings`, and positions in UTF-16 units. `more` is left out if it is empty."""
    tracks = [(number, track) for number, band in enumerate(bands) for track in band.tracks]
    track_of = {item: number for number, (_, track) in enumerate(tracks) for item in track.items}
    numbers = {item: number for number, item in enumerate(items)}
    astral = [match.start() for match in _ASTRAL.finditer(document.text)]
    strings: dict[str, int] = {}

    def string(text: str) -> int:
        return strings.setdefault(text, len(strings))

    def row(item: PageItem) -> list[object]:
        fields: list[object] = [
            track_of[item],
            string(item.name),
            item.start + bisect_left(astral, item.start),
            item.end + bisect_left(astral, item.end),
            [string(text) for pair in item.pairs for text in pair],
            [numbers[father] for father in item.fathers],
        ]
        if more := _more(item, numbers.__getitem__):
            fields.append(more)
        return fields

    return {
        "text": document.text,
        "bands": [_band(band) for band in bands],
        "tracks": [{"band": band, "name": track.name} for band, track in tracks],
        "items": [row(item) for item in items],
        "strings": list(strings),
        "headers": [row for header in headers_of(document) for row in Bodies(document).outline(header)],
    }


def _band(band: Band) -> dict[str, object]:
    count = sum(len(track.items) for track in band.tracks)
    return {
        "kind": band.kind,
        "graft": band.graft,
        "names": band.names,
        "rows": [*band.rows.items()],
        "count": count,
        "annotator": band.annotator,
    }


def _more(item: PageItem, number: Callable[[PageItem], int]) -> dict[str, object]:
    member = item.member
    more: dict[str, object] = {"graft": item.graft, "times": item.times, "structure": item.structure}
    more |= {"runs": item.runs, "form": item.form, "ends": [number(end) for end in item.ends or ()]}
    if member:
        more["ids"] = [name for name in (member.start_id, member.end_id) if name is not None]
    return {key: value for key, value in more.items() if value}
