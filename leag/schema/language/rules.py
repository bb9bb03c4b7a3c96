"""A compiled schema: what each label may hold."""

from collections.abc import Collection, Iterable
from functools import cached_property
from itertools import islice
from typing import TypeAlias

from leag.base.diagnostics import Source
from leag.base.names import Spellings, closest
from leag.schema.language.frontiers import Frontier, Simulator
from leag.schema.language.labels import END, LINK, ROOT, Label
from leag.schema.language.terms import Term, Terms
from leag.schema.language.values import Values

MOST_READINGS = 1000
"""In how many ways at once one step of a layer may match its model. Only an ambiguous model needs two."""

State: TypeAlias = Frontier[Term, Label]
"""How far some steps have come in a model. It has no nodes if the model does not allow them."""


class Content:
    """One compiled model. `names` are the labels of its steps and `links` those of its links.

    Both give each label's rank in the rule. `spelling` is the rule on one line, and empty where the schema
    has no rule.
    """

    def __init__(
        self,
        start: State,
        labels: Iterable[Label] = (),
        *,
        tiled: bool = False,
        values: Values | None = None,
        spelling: str = "",
    ) -> None:
        self.start = start
        self.names: dict[Label, int] = {}
        self.links: dict[Label, int] = {}
        for rank, label in enumerate(labels):
            (self.links if label.suffix == LINK else self.names).setdefault(label, rank)
        self.tiled = tiled
        self.values = values
        self.spelling = spelling
        self.may_be_empty = self.matches(())

    def matches(self, labels: Iterable[Label]) -> bool:
        """Whether the model's graph simulates a layer with these labels, up to the edge that leaves it."""
        return bool(self.start.follow(labels).after(END).nodes)

    def next_in(self, state: State, most: int | None = None) -> list[Label]:
        """The names that may come next, in the order of the rule. `most` bounds them, and the time."""
        found = {label for term in state.nodes for label in islice(term.firsts(), most)}
        return sorted(found, key=self.names.__getitem__)[:most]

    def meant_by(self, label: Label, state: State | None = None) -> Label | None:
        """The label of the model that this one is most likely a slip for, if it may come in `state`."""
        others = (Label(name, label.suffix) for name in self._spellings.candidates(label.name))
        names = [other.name for other in others if other in self.names or other in self.links]
        while (name := closest(label.name, names)) is not None:
            if state is None or state.after(Label(name, label.suffix)).nodes:
                return Label(name, label.suffix)
            names = [other for other in names if other != name]
        return None

    @cached_property
    def _spellings(self) -> Spellings:
        return Spellings(label.name for label in (*self.names, *self.links))


class Rules:
    """The rules of a schema, by the label at their head.

    `contents` holds the rules `X = …`, and `attributes` the rules `Att of X = …`. A rule `X -> …` is in
    `quotes` or, for a link, in `targets`. `known` holds each label that some model admits.
    """

    def __init__(self, source: Source) -> None:
        self.source = source
        self.contents: dict[Label, Content] = {}
        self.attributes: dict[Label, Content] = {}
        self.quotes: dict[Label, Content] = {}
        self.targets: dict[Label, Collection[Label]] = {}
        self.known = {ROOT}
        self.terms = Terms()
        self.simulator: Simulator[Term, Label] = Simulator(self.terms.successors, MOST_READINGS)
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
        """Whether a label needs neither children nor attributes, so that it can be a single edge."""
        content = self.content(label)
        is_whole = label.suffix == LINK or not (content.tiled or self.is_only_quote(label))
        return is_whole and content.may_be_empty and self.attributes_of(label).may_be_empty

    def is_too_ambiguous(self, content: Content, labels: Iterable[Label]) -> bool:
        """Whether the simulation of these labels was given up, at `MOST_READINGS`."""
        return content.start.follow(labels) is self.simulator.overflow

    @cached_property
    def homes(self) -> dict[Label, list[tuple[Label, bool]]]:
        """For each label, the heads of the rules that name it, and whether each is a rule `Att of`."""
        found: dict[Label, list[tuple[Label, bool]]] = {}
        for table in (self.contents, self.attributes):
            for head, content in table.items():
                for label in (*content.names, *content.links):
                    found.setdefault(label, []).append((head, table is self.attributes))
        return found
