"""The rows of the result, as `leag agree --format json` prints them.

docs/reference/agreement.md explains each key.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from statistics import fmean
from typing import TypedDict

from leag.comparing.agreement.coefficients import Answers, alpha, chance_agreement, kappa, observed_agreement
from leag.comparing.agreement.tally import NameTally, Tally

_MOST_CONFUSIONS = 10


class Confusion(TypedDict):
    values: list[str | None]
    count: int


class PairFigures(TypedDict):
    annotators: list[str]
    matched: int
    f1: float | None


class NameRow(TypedDict):
    name: str
    attribute: None
    items: int
    f1: float | None
    shared: int
    marked: dict[str, int]
    unmatched: dict[str, int]
    pairs: list[PairFigures]
    matched_by: list[str]
    overlap: float
    confusions: list[Confusion]


class AttributeRow(TypedDict):
    name: str
    attribute: str
    items: int
    observed: float | None
    kappa: float | None
    alpha: float | None
    agreed: int
    chance: float | None
    missing: int
    left_out: int
    confusions: list[Confusion]


@dataclass(frozen=True, slots=True)
class Method:
    """The choices that the figures depend on."""

    overlap: float = 1
    """The least share of what two ranges cover that both must have, for them to match."""
    skip_missing: bool = False
    """Whether an attribute that an annotator did not give is missing data, and not a value of its own."""


def rows_of(tally: Tally, labels: Sequence[str], method: Method) -> list[NameRow | AttributeRow]:
    """Each name in alphabetical order, followed by its attributes."""
    rows: list[NameRow | AttributeRow] = []
    for name, counts in sorted(tally.items()):
        rows.append(_name_row(name, counts, labels, method))
        for attribute in sorted(counts.answers):
            answers = counts.answers[attribute].copy()
            if unused := counts.shared - answers.total():
                answers[(None,) * len(labels)] = unused
            rows.append(_attribute_row(name, attribute, answers, counts.items, method))
    return rows


def _name_row(name: str, counts: NameTally, labels: Sequence[str], method: Method) -> NameRow:
    pairs: list[PairFigures] = []
    for first, second in combinations(range(len(labels)), 2):
        matched, marked = counts.matched[first, second], counts.marked[first] + counts.marked[second]
        f1 = 2 * matched / marked if marked else None
        pairs.append({"annotators": [labels[first], labels[second]], "matched": matched, "f1": f1})
    return {
        "name": name,
        "attribute": None,
        "items": counts.items,
        "f1": fmean(pair["f1"] for pair in pairs if pair["f1"] is not None),
        "shared": counts.shared,
        "marked": {label: counts.marked[index] for index, label in enumerate(labels)},
        "unmatched": {label: counts.marked[index] - counts.shared for index, label in enumerate(labels)},
        "pairs": pairs,
        "matched_by": sorted(counts.matched_by),
        "overlap": method.overlap,
        "confusions": _commonest(Counter({(name, other): n for other, n in counts.other_names.items()})),
    }


def _attribute_row(
    name: str, attribute: str, answers: Counter[Answers], marked: int, method: Method
) -> AttributeRow:
    missing = sum(items for values, items in answers.items() if None in values)
    complete = given = answers
    if method.skip_missing:
        complete = Counter({values: items for values, items in answers.items() if None not in values})
        given = Counter()
        for values, items in answers.items():
            given[tuple(value for value in values if value is not None)] += items
    observed, chance = observed_agreement(complete), chance_agreement(complete)
    return {
        "name": name,
        "attribute": attribute,
        "items": complete.total(),
        "observed": _number(observed),
        "kappa": _number(kappa(observed, chance)),
        "alpha": _number(alpha(given)),
        "agreed": sum(items for values, items in complete.items() if len(set(values)) == 1),
        "chance": _number(chance),
        "missing": missing,
        "left_out": marked - complete.total(),
        "confusions": _commonest(_confused(complete)),
    }


def _confused(answers: Counter[Answers]) -> Counter[Answers]:
    """Two annotators' values stand in their order. With more, two values count together in either order."""
    confused: Counter[Answers] = Counter()
    for values, items in answers.items():
        ordered = values if len(values) == 2 else sorted(values, key=lambda value: value or "")
        for pair in combinations(ordered, 2):
            if pair[0] != pair[1]:
                confused[pair] += items
    return confused


def _commonest(confused: Counter[Answers]) -> list[Confusion]:
    ordered = sorted(confused, key=lambda pair: (-confused[pair], [value or "" for value in pair]))
    return [{"values": list(pair), "count": confused[pair]} for pair in ordered[:_MOST_CONFUSIONS]]


def _number(fraction: Fraction | None) -> float | None:
    return None if fraction is None else float(fraction)
