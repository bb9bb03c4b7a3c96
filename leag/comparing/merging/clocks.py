"""Brings documents whose times count from different points of one recording to one count."""

from leag.base.diagnostics import LeagError
from leag.model.attributes import pairs_of
from leag.model.document import Document, annotation_holders
from leag.model.parts import NO_ORIGIN
from leag.model.times import spelt_like, times_of


def shift_times(document: Document, distance: int) -> None:
    """Raises LeagError if a time would fall before 0."""
    if not distance:
        return
    for holder in list(annotation_holders(document)):
        times = times_of(pairs_of(holder))
        if times == (None, None) or holder is document:
            continue
        for name, time in zip(("start", "end"), times, strict=True):
            if time is None:
                continue
            if time + distance < 0:
                message = (
                    f"a `{holder.name}` lies {-time - distance} ms before the point of the recording "
                    "from which the merged file counts its times. "
                    "Name first the file whose times begin earliest"
                )
                place = document.origins.place(NO_ORIGIN)
                raise LeagError([place.diagnostic("error", "different-texts", message)])
            holder.attributes[name] = spelt_like(time + distance, holder.attributes[name])
