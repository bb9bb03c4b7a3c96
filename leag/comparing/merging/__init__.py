"""Joins several annotations of one text: what they have in common once, and the rest beside it.

1. `clocks` makes their times count from one point of the recording.
2. `tiers` gives transcriptions the same text, by joining their `lines` in the order of time.
3. `disagreements` finds where they contradict each other, and says which file has what.
4. `headers` joins what the formats' headers declare.
5. `matching` finds each member's *twin*, the same annotation in the first document. On the way, `grouping`
   puts members under the fathers that only one of the two has.
6. `joining` moves across what has no twin.

This does not use `comparing.alignment`, which answers another question: what an annotation has become. It
pairs `[w, pos = N}` with `[w, pos = V}`, and a word with one that has another range, name or father. With a
base, that tells who has changed what. Without one, both must be kept, so twins contradict each other in
nothing. Nor would it do to filter the pairs of an alignment: a twin's fathers must be twins, a quoted run
must stay in one layer, and `grouping` changes both documents while they are matched.
"""

from collections.abc import Sequence
from itertools import zip_longest

from leag.base.diagnostics import Diagnostic, LeagError
from leag.base.names import nfc
from leag.base.runtime import bulk_work
from leag.comparing.merging.clocks import shift_times
from leag.comparing.merging.disagreements import Disagreements
from leag.comparing.merging.headers import merge_headers
from leag.comparing.merging.joining import join
from leag.comparing.merging.matching import Matcher
from leag.comparing.merging.tiers import SharedLine, share_lines, transcriptions_to_join
from leag.comparing.recordings import file_name, have_one_recording, recordings_of, time_origins
from leag.model.document import Document
from leag.model.ids import keep_apart, settle_ids
from leag.model.order import arrange_all
from leag.model.parts import NO_ORIGIN, Element, holders

_EXCERPT = 20


def merge_documents(documents: Sequence[Document]) -> tuple[Document, list[Diagnostic]]:
    """The first document takes in the others, which are of no use afterwards. Also returns the warnings."""
    whole = documents[0]
    with bulk_work():
        origins = time_origins(documents)
        for document, origin in zip(documents, origins, strict=True):
            shift_times(document, origin - min(origins))
        disagreements = Disagreements(documents, _give_one_text(documents))
        warnings = list(disagreements.warnings)
        for other in documents[1:]:
            warnings += merge_headers(whole, other)
            _take_in(whole, other)
        disagreements.colour_grafts()
        if min(origins) != max(origins):
            # The merged header has settled where the times count from.
            shift_times(whole, min(origins) - time_origins([whole])[0])
    return whole, warnings


def _give_one_text(documents: Sequence[Document]) -> list[SharedLine]:
    """Returns the lines, if they were joined by time. Raises LeagError if the documents cannot be merged."""
    lines: list[SharedLine] = []
    if transcriptions := transcriptions_to_join(documents):
        if not have_one_recording(documents):
            raise LeagError([_other_recording(documents)])
        lines = share_lines(documents, transcriptions)
    for other in documents[1:]:
        if other.text != documents[0].text:
            raise LeagError([_difference(documents[0], other)])
    return lines


def _take_in(whole: Document, other: Document) -> None:
    # An origin is a place in a member's own source, and would mean another in the whole's.
    for holder in holders(other):
        for member in holder.members():
            member.origin = NO_ORIGIN
    matcher = Matcher(whole, other)
    keep_apart(whole, other, matcher.ids)
    join(whole, other, matcher.twins)
    arrange_all(whole)
    settle_ids(whole)


def _other_recording(documents: Sequence[Document]) -> Diagnostic:
    said = []
    for document in documents:
        if names := dict.fromkeys(map(file_name, recordings_of(document))):
            place = document.origins.place(NO_ORIGIN)
            said.append(f"{place.source.name} is of {' and '.join(names)}")
    message = (
        f"the recordings differ, so the files cannot be joined by time: {'; '.join(said)}. "
        "If they are one recording, link the same media file in each"
    )
    return place.diagnostic("error", "different-texts", message)


def _excerpt(text: str, at: int) -> str:
    excerpt = repr(text[max(at - _EXCERPT, 0) : at + _EXCERPT])
    return f"{excerpt} and ends" if at == len(text) else excerpt


def _difference(first: Document, other: Document) -> Diagnostic:
    """It points at the innermost element round the first character that differs."""
    characters = enumerate(zip_longest(first.text, other.text))
    at = next(index for index, (ours, theirs) in characters if ours != theirs)
    line, column = other.text.count("\n", 0, at) + 1, at - other.text.rfind("\n", 0, at)
    ours, theirs = _excerpt(other.text, at), _excerpt(first.text, at)
    message = (
        f"the text differs from that of {first.origins.place(NO_ORIGIN).source.name}, first at line {line}, "
        f"column {column} of the text (offset {at}): this has {ours}, where that has {theirs}"
    )
    if nfc(first.text) == nfc(other.text):
        message += ". They look alike, but one spells its accents as separate characters (NFD)"
    around: list[Element] = [element for element in other.elements if element.start <= at < element.end]
    place = other.origins.place(around[-1].origin if around else NO_ORIGIN)
    return place.diagnostic("error", "different-texts", message)
