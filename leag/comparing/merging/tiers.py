"""Gives transcriptions of one recording the same text, where each has top tiers that another lacks.

    [Ana, start = 0, end = 900}Come in.{Ana]        [Ben, start = 700, end = 1500}Thanks.{Ben]

Each of these two gets the other's line as bare text, so that they merge like any two documents.
"""

from collections.abc import Sequence
from typing import NamedTuple

from leag.formats.registry import namings_for, outline_of
from leag.model.attributes import pairs_of
from leag.model.document import Document, headers_of
from leag.model.parts import Comment, Element
from leag.model.text_edit import Replacement, prepend_text, replace_text
from leag.model.times import times_of


class _Line(NamedTuple):
    """An annotation of a top tier."""

    tier: str
    start: int | None
    text: str


def share_lines(documents: Sequence[Document]) -> None:
    """Changes nothing unless all are transcriptions that agree on each tier which several of them have."""
    transcriptions = [lines for document in documents if (lines := _lines_of(document)) is not None]
    if len(transcriptions) < len(documents) or not _have_one_recording(documents):
        return
    ranks = _tier_ranks(documents)
    whole: list[_Line] = []
    for lines in transcriptions:
        common = {line.tier for line in whole} & {line.tier for line in lines}
        ours = [line for line in whole if line.tier in common]
        theirs = [line for line in lines if line.tier in common]
        if ours != theirs:
            return
        whole = _interleaved(whole, lines, common, ranks)
    for document, lines in zip(documents, transcriptions, strict=True):
        _fill_in(document, {line.tier for line in lines}, whole)


def _lines_of(document: Document) -> list[_Line] | None:
    """None unless the text is made of top annotations, one to a line, as an import of ELAN writes it."""
    declares_tiers = outline_of(document).declares_tiers
    lines, position = [], 0
    for top in _top_annotations(document):
        start, _ = times_of(pairs_of(top if isinstance(top, Element) else top.body))
        # Without a header that declares tiers, only its time shows that a line is a turn of speech.
        if top.start != position or (start is None and not declares_tiers):
            return None
        lines.append(_Line(top.name, start, document.text[top.start : top.end]))
        position = top.end + 1
    if document.text != "\n".join(line.text for line in lines):
        return None
    return lines if lines or declares_tiers else None


def _top_annotations(document: Document) -> list[Element | Comment]:
    headers = headers_of(document)
    members = (member for layer in document.layers if layer.colour == "" for member in layer.members)
    return [member for member in members if isinstance(member, Element | Comment) and member not in headers]


def _have_one_recording(documents: Sequence[Document]) -> bool:
    """Whether those whose headers name recordings have one in common, in whatever folder."""
    named = []
    for document in documents:
        recordings = [one for naming in namings_for(document, {}, {}) for one in naming.recordings]
        if recordings:
            named.append({recording.url.rpartition("/")[2] for recording in recordings})
    return not named or bool(set.intersection(*named))


def _tier_ranks(documents: Sequence[Document]) -> dict[str, int]:
    """Lines that start at one time stand in the order of their tiers."""
    ranks: dict[str, int] = {}
    for document in documents:
        for tier in outline_of(document).tiers:
            ranks.setdefault(tier.name, len(ranks))
    return ranks


def _interleaved(
    first: list[_Line], second: list[_Line], common: set[str], ranks: dict[str, int]
) -> list[_Line]:
    """Each list keeps its order, and the lines of the `common` tiers stand once."""

    def is_earlier(line: _Line, other: _Line) -> bool:
        if line.start is None or other.start is None:
            return False
        if line.start != other.start:
            return line.start < other.start
        return ranks.get(line.tier, len(ranks)) < ranks.get(other.tier, len(ranks))

    whole: list[_Line] = []
    done = 0
    for line in first:
        while done < len(second) and second[done].tier not in common:
            if line.tier not in common and not is_earlier(second[done], line):
                break
            whole.append(second[done])
            done += 1
        if line.tier in common:
            done += 1
        whole.append(line)
    return whole + second[done:]


def _fill_in(document: Document, tiers: set[str], whole: list[_Line]) -> None:
    """Add the text of those lines that are not on the document's own `tiers`."""
    before: list[str] = []
    after: dict[int, list[str]] = {}
    end = -1
    for line in whole:
        if line.tier in tiers:
            end += 1 + len(line.text)
        elif end < 0:
            before.append(line.text)
        else:
            after.setdefault(end, []).append("\n" + line.text)
    replace_text(document, [Replacement(at, at, "".join(texts)) for at, texts in after.items()])
    if tiers:
        # This ends the last of them with a line break.
        before.append("")
    prepend_text(document, "\n".join(before), staying=headers_of(document))
