"""What a page needs to show several annotators of one text, one above the other."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from leag.model.document import Document
from leag.model.parts import Element, Member
from leag.view.bands import Band, Track
from leag.view.bodies import Bodies
from leag.view.items import PageItem, items_of

_READING = "other text"
"""The name of the items that show what an annotator has in place of the page's text."""


class OtherText(NamedTuple):
    """An annotator has `text` where the page has that from `start` to `end`."""

    start: int
    end: int
    text: str


@dataclass(frozen=True, slots=True)
class Version:
    """One annotator's document. `place` takes a range of its text to one of the first annotator's."""

    label: str
    document: Document
    place: Callable[[int, int], tuple[int, int]] | None = None
    readings: Sequence[OtherText] = ()


class DisagreementMark(NamedTuple):
    """A disagreement. Of each list in `members`, the first that is on the page is marked."""

    members: Sequence[Sequence[Member]]
    attributes: Sequence[str]
    message: str


class MarkedItems(NamedTuple):
    items: list[PageItem]
    attributes: Sequence[str]
    message: str


def items_of_version(version: Version, number: int) -> list[PageItem]:
    """Their grafts are left out, so that the annotators' namesakes stand together whatever their colours."""
    items = items_of(version.document, Bodies(version.document))
    for item in items:
        item.annotator, item.graft = number, ""
        if version.place:
            item.start, item.end = version.place(item.start, item.end)
            if item.kind == "element" and item.start == item.end:
                assert isinstance(item.member, Element)
                item.kind, item.form = "point", item.member.text
    for start, end, text in version.readings:
        kind: Literal["element", "point"] = "element" if start < end else "point"
        pairs = (("reads", text.strip() or ("(white space)" if text else "(nothing)")),)
        items.append(PageItem(kind, _READING, start, end, None, pairs=pairs, annotator=number))
    return items


def marked_items(
    items: list[PageItem], marks: Sequence[DisagreementMark], labels: Sequence[str]
) -> list[MarkedItems]:
    """All the disagreements, about the text too, in the order of the text."""
    item_of = {item.member: item for item in items}
    found = []
    for members, attributes, message in marks:
        shown = (next((item_of[one] for one in choices if one in item_of), None) for choices in members)
        if marked := [item for item in shown if item]:
            found.append(MarkedItems(marked, attributes, message))
    for item in items:
        if item.member is None and item.name == _READING:
            message = f"The text of {labels[item.annotator]} differs from that of {labels[0]}"
            found.append(MarkedItems([item], ["reads"], message))
    return sorted(found, key=lambda one: (one.items[0].start, one.items[0].end))


def by_annotator(bands: list[Band], marked: list[MarkedItems]) -> list[Band]:
    """A band for each annotator of each. An attribute that they disagree about shows from the start."""
    disputed = {item: one.attributes for one in marked for item in one.items}
    parted = []
    for band in bands:
        items = [item for track in band.tracks for item in track.items]
        wanted = {name for item in items for name in disputed.get(item, ())}
        rows = {name: is_shown or name in wanted for name, is_shown in band.rows.items()}
        for number in sorted({item.annotator for item in items}):
            parted.append(replace(band, tracks=_tracks_of(number, band), rows=rows, annotator=number))
    return parted


def _tracks_of(annotator: int, band: Band) -> list[Track]:
    tracks = []
    for track in band.tracks:
        if own := [item for item in track.items if item.annotator == annotator]:
            tracks.append(Track(track.name, own))
    return tracks
