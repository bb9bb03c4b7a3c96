"""A compiled schema: what each label may hold."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TypeAlias

from leag.names import nfc
from leag.schema.labels import END, LINK, ROOT, Label
from leag.schema.simulation import Frontier, Simulator
from leag.schema.terms import Term, Terms

State: TypeAlias = Frontier[Term, Label]


class Values:
    """A condition on a holder's whole text. Texts that differ only in how accents are encoded are equal."""

    def __init__(self, literals: Iterable[str], patterns: Iterable[re.Pattern[str]]) -> None:
        self.literals = tuple(dict.fromkeys(literals))
        self.patterns = tuple(patterns)
        self._composed = frozenset(map(nfc, self.literals))

    def admit(self, text: str) -> bool:
        if text in self._composed or any(pattern.fullmatch(text) for pattern in self.patterns):
            return True
        return (composed := nfc(text)) != text and self.admit(composed)


@dataclass(frozen=True, slots=True, eq=False)
class Content:
    """One model. `names` are its steps and `links` its branches, both in the order of the rule.

    `spelling` is the rule on one line, and empty where the schema has no rule.
    """

    start: State
    names: tuple[Label, ...] = ()
    links: tuple[Label, ...] = ()
    tiled: bool = False
    values: Values | None = None
    spelling: str = ""

    def matches(self, labels: Iterable[Label]) -> bool:
        """Whether the model's graph simulates a layer with these labels, up to the edge that leaves it."""
        return bool(self.start.follow(labels).after(END).nodes)

    def next_in(self, state: State) -> tuple[Label, ...]:
        return tuple(name for name in self.names if any(name in term.first for term in state.nodes))

    @property
    def may_be_empty(self) -> bool:
        return bool(self.start.after(END).nodes)


@dataclass(eq=False)
class Rules:
    """`known` holds each label that some model admits."""

    terms: Terms = field(default_factory=Terms)
    contents: dict[Label, Content] = field(default_factory=dict)
    attributes: dict[Label, Content] = field(default_factory=dict)
    targets: dict[Label, tuple[Label, ...]] = field(default_factory=dict)
    quotes: dict[Label, Content] = field(default_factory=dict)
    known: set[Label] = field(default_factory=lambda: {ROOT})

    def __post_init__(self) -> None:
        self.simulator: Simulator[Term, Label] = Simulator(self.terms.successors)
        self.text_only = Content(self.simulator.frontier([self.terms.empty]))
        self.no_attributes = Content(self.text_only.start, tiled=True)

    def content(self, label: Label) -> Content:
        return self.contents.get(label, self.text_only)

    def attributes_of(self, label: Label) -> Content:
        return self.attributes.get(label, self.no_attributes)

    def is_only_quote(self, label: Label) -> bool:
        return label in self.quotes and label not in self.contents

    def closed_values(self, label: Label) -> tuple[str, ...] | None:
        """Every text that this label may have, in the schema's order, if the schema lists them all."""
        values = self.content(label).values
        return values.literals if values and not values.patterns else None

    def may_be_bare(self, label: Label) -> bool:
        """Whether it needs neither children nor attributes, so that it can be a single edge."""
        content = self.content(label)
        is_whole = label.suffix == LINK or not (content.tiled or self.is_only_quote(label))
        return is_whole and content.may_be_empty and self.attributes_of(label).may_be_empty
