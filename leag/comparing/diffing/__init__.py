"""Lists what differs between two documents.

`findings` reads the differences off their alignment, and `paths` adds those that only the shape of the graph
shows. `describing` puts each in the annotator's words, as a `Change` of `change`.
"""

from collections.abc import Callable

from leag.base.runtime import bulk_work
from leag.comparing.alignment import align
from leag.comparing.diffing.change import Change
from leag.comparing.diffing.describing import Describer
from leag.comparing.diffing.findings import Comparison
from leag.model.document import Document

__all__ = ["Change", "are_equal", "diff_documents"]


def diff_documents(first: Document, second: Document, is_ignored: Callable[[str], bool]) -> list[Change]:
    """In the order of the text. The attributes whose names are `is_ignored` make no change."""
    with bulk_work():
        alignment = align(first, second)
        describer = Describer(alignment, first.origins, second.origins)
        if alignment.is_unrelated:
            return [describer.unrelated()]
        return describer.changes(Comparison(alignment, is_ignored).findings())


def are_equal(first: Document, second: Document) -> bool:
    """Whether two documents have the same graph, but for its IDs."""
    if first.text != second.text:
        return False
    with bulk_work():
        return not Comparison(align(first, second), lambda name: False).findings()
