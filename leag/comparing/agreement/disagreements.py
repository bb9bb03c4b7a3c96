"""The places where annotators differ, each put into words."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from leag.comparing.agreement.comparison import AnnotatorComparison
from leag.comparing.agreement.units import Unit, UnitKind, values_of
from leag.model.parts import Member

_LONGEST_VALUE = 60


class Disagreement(NamedTuple):
    """`members` has a list for each annotation concerned: its member, and then those that it lies in."""

    members: list[list[Member]]
    attributes: list[str]
    """Those whose values differ. It is empty if the difference is in who has the annotation."""
    message: str


def disagreements_of(comparison: AnnotatorComparison) -> Iterator[Disagreement]:
    """One for each item that somebody lacks, or to which the annotators gave different values."""
    labels = [annotator.label for annotator in comparison.annotators]
    for item in comparison.items:
        units = {label: unit for label, unit in zip(labels, item, strict=True) if unit}
        differing = [name for name, values in values_of([*units.values()]).items() if len(set(values)) > 1]
        said = [_values(name, units) for name in differing]
        first = next(iter(units.values()))
        if len(units) < len(labels):
            said.insert(0, _lacking(first, list(units), [label for label in labels if label not in units]))
        if said:
            yield Disagreement([_with_fathers(unit) for unit in units.values()], differing, "\n".join(said))


def _lacking(unit: Unit, having: Sequence[str], lacking: Sequence[str]) -> str:
    how = " with these times" if unit.times else ""
    return f"{unit.name}{how}: marked by {', '.join(having)}, not by {', '.join(lacking)}"


def _values(name: str, units: dict[str, Unit]) -> str:
    said = [f"{label} has {_quoted(unit.values.get(name))}" for label, unit in units.items()]
    return f"{name}: {', '.join(said)}"


def _quoted(value: str | None) -> str:
    if value is None:
        return "none"
    return f"“{value}”" if len(value) <= _LONGEST_VALUE else f"“{value[:_LONGEST_VALUE]}…”"


def _with_fathers(unit: Unit) -> list[Member]:
    """Up to the first that is on the primary text."""
    members = [unit.member]
    while unit.kind is UnitKind.LISTED and unit.father:
        unit = unit.father
        members.append(unit.member)
    return members
