"""A source with stretches left out, and the way between its offsets and those of the whole."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from leag.base.diagnostics import Diagnostic, Edit, Fix, Related, Source


class Abridgement:
    """`gaps` are the ranges of the whole that are left out, and `seams` their offsets in what remains."""

    def __init__(self, whole: Source, gaps: Sequence[tuple[int, int]] = ()) -> None:
        self.whole = whole
        self.gaps = gaps
        # How many characters are left out before each gap, and in all.
        self._left_out = [0, *accumulate(end - start for start, end in gaps)]
        self.seams = [start - before for (start, _), before in zip(gaps, self._left_out, strict=False)]
        starts, ends = [0, *(end for _, end in gaps)], [*(start for start, _ in gaps), len(whole.text)]
        kept = (whole.text[start:end] for start, end in zip(starts, ends, strict=True))
        self.source = Source(whole.name, "".join(kept)) if gaps else whole

    def inward(self, offset: int) -> int:
        """From an offset of the whole to that of the copy. An offset in a gap goes to its seam."""
        index = bisect_right(self.gaps, offset, key=lambda gap: gap[1])
        inside = offset - self._left_out[index]
        return min(inside, self.seams[index]) if index < len(self.seams) else inside

    def outward(self, start: int, end: int) -> tuple[int, int]:
        """From a range of the copy to that of the whole. One that only touches a seam leaves out its gap."""
        start += self._left_out[bisect_right(self.seams, start)]
        return start, max(start, end + self._left_out[bisect_left(self.seams, end)])

    def edit(self, edit: Edit) -> Edit:
        return Edit(*self.outward(edit.start, edit.end), edit.text)

    def diagnostic(self, found: Diagnostic) -> Diagnostic:
        if not self.gaps:
            return found
        start, end = self.outward(found.start, found.end)
        related = tuple(Related(*self.outward(r.start, r.end), r.message) for r in found.related)
        fix, others = found.fix and self.fix(found.fix), tuple(map(self.fix, found.other_fixes))
        return replace(
            found, source=self.whole, start=start, end=end, related=related, fix=fix, other_fixes=others
        )

    def fix(self, fix: Fix) -> Fix:
        return replace(fix, edits=tuple(map(self.edit, fix.edits)))
