"""Merges the changes that two documents have made to a third, their base.

Each side is aligned with the base, which gives every annotation up to three `versions`. A new document is
built from those. One side is preferred and is called *ours*: all its changes are made, and *theirs* wherever
they fit. So a merge with conflicts has two results, which differ in the conflicts alone.

1. `building` goes through the chronologies, and merges names and, with `attributes`, values.
2. `text` merges a chronology's text, and `places` says which members stay, with their `homes` and `ranges`.
   Headers and attribute inserts go entry by entry instead, in `lists`.
3. `references` gives the nodes their IDs, and the links and quotes their ends.

`rulings` remembers which of their changes have had to yield, and `conflicts` words that for the annotator.
`layout` writes the result as LeAG that looks like a side's source, with the help of `sources` and
`substitution`, and `markers` puts two results in one source.
"""

from collections.abc import Callable, Sequence
from functools import cached_property

from leag.base.diagnostics import Diagnostic, LeagError
from leag.base.runtime import bulk_work
from leag.comparing.alignment import Alignment, Survey
from leag.comparing.diffing import are_equal
from leag.comparing.three_way.building import Merged, build
from leag.comparing.three_way.conflicts import Conflict, Reporter
from leag.comparing.three_way.versions import Side
from leag.model.document import Document


class ThreeWayMerge:
    """None of the documents is changed. Raises LeagError if a side has nothing in common with the base.

    Attributes whose names are `is_numbering` give no conflicts. `labels` are what messages call the sides.
    """

    def __init__(
        self,
        base: Document,
        first: Document,
        second: Document,
        is_numbering: Callable[[str], bool],
        labels: Sequence[str],
    ) -> None:
        with bulk_work():
            survey = Survey(base)
            self._first = Side(first, Alignment(survey, Survey(first)), is_numbering, is_first=True)
            self._second = Side(second, Alignment(survey, Survey(second)), is_numbering, is_first=False)
            self._reporter = Reporter(base, self._first, self._second, labels)
            self._refuse_unrelated()
            self._with_first = build(self._first, self._second)

    def _refuse_unrelated(self) -> None:
        """A side that is written anew is most likely the wrong file, and has no place for other changes."""
        for side, other in ((self._first, self._second), (self._second, self._first)):
            if not side.alignment.is_unrelated or are_equal(side.document, other.document):
                continue
            if other.alignment.is_unrelated or other.comparison.findings():
                raise LeagError([self._reporter.unrelated(side)])

    @cached_property
    def _with_second(self) -> Merged:
        with bulk_work():
            return build(self._second, self._first)

    @cached_property
    def conflicts(self) -> list[Conflict]:
        return self._reporter.conflicts(self._with_first.clashes)

    @property
    def warnings(self) -> list[Diagnostic]:
        return [self._reporter.overlap(*both) for both in self._with_first.overlaps]

    def preferring_first(self) -> Document:
        return self._with_first.document

    def preferring_second(self) -> Document:
        return self._with_second.document if self._with_first.clashes else self._with_first.document
