"""Lists what differs between two documents.

`findings` reads the differences off their alignment, and `paths` adds those that only the shape of the graph
shows. `describing` puts each in the annotator's words, as a `Change` of `change`.
"""

from collections.abc import Callable, Container

from leag.base.runtime import bulk_work
from leag.comparing.alignment import align
from leag.comparing.diffing.change import Change
from leag.comparing.diffing.describing import Describer
from leag.comparing.diffing.finding import Finding
from leag.comparing.diffing.findings import VersionComparison
from leag.model.document import Document
from leag.model.parts import Member

__all__ = ["Change", "are_equal", "diff_documents"]


def diff_documents(
    first: Document,
    second: Document,
    is_ignored: Callable[[str], bool],
    ignored_in_headers: Container[tuple[str, str | None]],
) -> list[Change]:
    """In the order of the text. The attributes whose names are `is_ignored` make no change.

    Nor do those `ignored_in_headers`, each of which is given with the name of its header.
    """
    with bulk_work():
        alignment = align(first, second)
        describer = Describer(alignment, first.origins, second.origins)
        if alignment.is_unrelated:
            return [describer.unrelated()]
        headers: dict[Member | None, str] = {header: header.name for header in alignment.first.headers}

        def counts(finding: Finding) -> bool:
            header = finding.ours
            return header not in headers or (headers[header], finding.attribute) not in ignored_in_headers

        return describer.changes([*filter(counts, VersionComparison(alignment, is_ignored).findings())])


def are_equal(first: Document, second: Document) -> bool:
    """Whether two documents have the same graph, but for its IDs."""
    if first.text != second.text:
        return False
    with bulk_work():
        return not VersionComparison(align(first, second), lambda name: False).findings()
