"""Agreement on nominal values, after Cohen (1960), Fleiss (1971) and Krippendorff (1980).

The arithmetic is in fractions, so that a figure is None exactly when its denominator is 0.
"""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction
from typing import TypeAlias

Answers: TypeAlias = tuple[str | None, ...]
"""The value that each annotator gave to one item, or None for no value."""
Counts: TypeAlias = Mapping[Answers, int]
"""How many items have each combination of answers."""


def _agreeing_pairs(answers: Answers) -> int:
    """Each pair of annotators counts in both orders."""
    return sum(count * (count - 1) for count in Counter(answers).values())


def _total_of_each_value(counts: Counts) -> Counter[str | None]:
    totals: Counter[str | None] = Counter()
    for answers, items in counts.items():
        for value in answers:
            totals[value] += items
    return totals


def observed_agreement(counts: Counts) -> Fraction | None:
    """The share of all pairs of annotators, over all items, that gave the same value."""
    pairs = sum(items * len(answers) * (len(answers) - 1) for answers, items in counts.items())
    agreeing = sum(items * _agreeing_pairs(answers) for answers, items in counts.items())
    return Fraction(agreeing, pairs) if pairs else None


def chance_agreement(counts: Counts) -> Fraction | None:
    """For two annotators it is Cohen's, by the values of each. For more it is Fleiss's, by those of all."""
    items = sum(counts.values())
    if not items:
        return None
    annotators = len(next(iter(counts)))
    if annotators > 2:
        totals = _total_of_each_value(counts).values()
        return Fraction(sum(total**2 for total in totals), (items * annotators) ** 2)
    first: Counter[str | None] = Counter()
    second: Counter[str | None] = Counter()
    for (ours, theirs), count in counts.items():
        first[ours] += count
        second[theirs] += count
    return Fraction(sum(total * second[value] for value, total in first.items()), items**2)


def kappa(observed: Fraction | None, chance: Fraction | None) -> Fraction | None:
    if observed is None or chance is None or chance == 1:
        return None
    return (observed - chance) / (1 - chance)


def alpha(counts: Counts) -> Fraction | None:
    """Items may have different numbers of answers. One with a single answer tells nothing."""
    pairable = {answers: items for answers, items in counts.items() if len(answers) > 1}
    totals = _total_of_each_value(pairable).values()
    values = sum(totals)
    differing_by_chance = values**2 - sum(total**2 for total in totals)
    if not differing_by_chance:
        return None
    differing = Fraction()
    for answers, items in pairable.items():
        others = len(answers) - 1
        differing += Fraction(items * (len(answers) * others - _agreeing_pairs(answers)), others)
    return 1 - (values - 1) * differing / differing_by_chance
