"""Joins several annotations of one text: what they have in common once, and the rest beside it.

1. `tiers` gives transcriptions the same text, where each has speakers that another lacks.
2. `headers` joins what the formats' headers declare.
3. `matching` finds each member's *twin*, the same annotation in the first document. On the way, `grouping`
   puts members under the fathers that only one of the two has.
4. `joining` moves across what has no twin.
"""

from collections.abc import Sequence
from itertools import zip_longest

from leag.base.diagnostics import Diagnostic, LeagError
from leag.base.names import nfc
from leag.base.runtime import bulk_work
from leag.comparing.merging.headers import merge_headers
from leag.comparing.merging.joining import join
from leag.comparing.merging.matching import Matcher
from leag.comparing.merging.tiers import share_lines
from leag.model.document import Document
from leag.model.ids import keep_apart, settle_ids
from leag.model.order import arrange_all
from leag.model.parts import NO_ORIGIN, Element, holders

_EXCERPT = 20


def merge_documents(documents: Sequence[Document]) -> tuple[Document, list[Diagnostic]]:
    """The first document takes in the others, which are of no use afterwards. Also returns the warnings."""
    whole, warnings = documents[0], []
    if any(other.text != whole.text for other in documents[1:]):
        share_lines(documents)
    for other in documents[1:]:
        if other.text != whole.text:
            raise LeagError([_difference(whole, other)])
    with bulk_work():
        for other in documents[1:]:
            warnings += merge_headers(whole, other)
            # An origin is a place in a member's own source, and would mean another in the whole's.
            for holder in holders(other):
                for member in holder.members():
                    member.origin = NO_ORIGIN
            matcher = Matcher(whole, other)
            keep_apart(whole, other, matcher.ids)
            join(whole, other, matcher.twins)
            arrange_all(whole)
            settle_ids(whole)
    return whole, warnings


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
