"""Several annotators of one text, side by side."""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations

from leag.base.diagnostics import Diagnostic
from leag.base.runtime import bulk_work
from leag.comparing.agreement.matching import Matching
from leag.comparing.agreement.units import Annotator, Unit, units_of
from leag.comparing.recordings import have_one_recording, time_origins
from leag.model.parts import NO_ORIGIN

Item = list[Unit | None]
"""One annotation, as each annotator has it. It is None for one who has not marked it."""


class AnnotatorComparison:
    """`matchings` has one for every two annotators, by their indexes. The documents are not changed."""

    def __init__(self, annotators: Sequence[Annotator], overlap: float) -> None:
        self.annotators = annotators
        with bulk_work():
            origins = time_origins([annotator.document for annotator in annotators])
            self.units = list(map(units_of, annotators, origins))
            self.matchings = {
                (a, b): Matching(annotators[a], annotators[b], self.units[a], self.units[b], overlap)
                for a, b in combinations(range(len(annotators)), 2)
            }

    @cached_property
    def items(self) -> list[Item]:
        """Each unit is in one item: that of the first annotator who has a match for it."""
        count = len(self.annotators)
        taken: set[Unit] = set()
        items: list[Item] = []
        for first, units in enumerate(self.units):
            later = [(other, self.matchings[first, other].matches) for other in range(first + 1, count)]
            for unit in units:
                if unit in taken:
                    continue
                item: Item = [None] * count
                item[first] = unit
                for other, matches in later:
                    if (match := matches.get(unit)) and match not in taken:
                        item[other] = match
                        taken.add(match)
                items.append(item)
        return items

    def unrelated_texts(self) -> list[Diagnostic]:
        """A warning for each document that seems to be of another text, or recording, than the first."""
        first = self.annotators[0].document
        name = first.origins.place(NO_ORIGIN).source.name
        warnings = []
        for other in range(1, len(self.annotators)):
            document = self.annotators[other].document
            if document.text == first.text:
                continue
            if not have_one_recording([first, document]):
                message = f"it is of another recording than {name}"
            elif self.matchings[0, other].is_unrelated and not any(unit.times for unit in self.units[other]):
                message = f"the text has next to nothing in common with that of {name}"
            else:
                continue
            warnings.append(
                document.origins.place(NO_ORIGIN).diagnostic("warning", "unrelated-texts", message)
            )
        return warnings
