"""The counts from which all figures follow. Those of many texts add up to those of the corpus."""

from collections import Counter
from dataclasses import dataclass, field

from leag.base.runtime import bulk_work
from leag.comparing.agreement.coefficients import Answers
from leag.comparing.agreement.comparison import AnnotatorComparison
from leag.comparing.agreement.units import Unit, UnitKind, values_of


@dataclass
class NameTally:
    """Annotators are known by their indexes."""

    marked: Counter[int] = field(default_factory=Counter)
    matched: Counter[tuple[int, int]] = field(default_factory=Counter)
    """For every two annotators, how many units they share."""
    items: int = 0
    shared: int = 0
    """How many of the items all annotators have."""
    matched_by: set[str] = field(default_factory=set)
    other_names: Counter[str] = field(default_factory=Counter)
    """What another annotator has in the place of an unmatched unit."""
    answers: dict[str, Counter[Answers]] = field(default_factory=dict)
    """For each attribute, the values of the shared items to which anybody gave one."""

    def add(self, other: "NameTally") -> None:
        self.marked.update(other.marked)
        self.matched.update(other.matched)
        self.items += other.items
        self.shared += other.shared
        self.matched_by |= other.matched_by
        self.other_names.update(other.other_names)
        for attribute, answers in other.answers.items():
            self.answers.setdefault(attribute, Counter()).update(answers)


class Tally(dict[str, NameTally]):
    """By the names of the annotations."""

    def __missing__(self, name: str) -> NameTally:
        return self.setdefault(name, NameTally())

    def add(self, other: "Tally") -> None:
        for name, counts in other.items():
            self[name].add(counts)


def tally_of(comparison: AnnotatorComparison) -> Tally:
    tally = Tally()
    with bulk_work():
        for item in comparison.items:
            _count_item(tally, item)
        for pair, matching in comparison.matchings.items():
            for name, count in Counter(unit.name for unit in matching.matches).items():
                tally[name].matched[pair] = count
            for ours, theirs in matching.renamed:
                tally[ours.name].other_names[theirs.name] += 1
                tally[theirs.name].other_names[ours.name] += 1
    return tally


def _count_item(tally: Tally, item: list[Unit | None]) -> None:
    units = [unit for unit in item if unit]
    counts = tally[units[0].name]
    counts.items += 1
    counts.matched_by.add(_matched_by(units))
    for annotator, unit in enumerate(item):
        if unit:
            counts.marked[annotator] += 1
    is_shared = len(units) == len(item)
    if is_shared:
        counts.shared += 1
    for attribute, values in values_of(units).items():
        if attribute not in counts.answers:
            counts.answers[attribute] = Counter()
        if is_shared:
            counts.answers[attribute][values] += 1


def _matched_by(units: list[Unit]) -> str:
    if units[0].kind is UnitKind.LINK:
        return "ends"
    if all(unit.times for unit in units):
        return "time"
    return "range" if all(unit.kind is UnitKind.ON_TEXT for unit in units) else "form"
