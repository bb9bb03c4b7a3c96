"""A compiled schema: what each label may hold."""

from collections.abc import Collection, Iterable, Mapping
from functools import cached_property
from itertools import islice
from typing import TypeAlias

from leag.base.diagnostics import Source
from leag.base.names import Spellings, closest
from leag.schema.language.frontiers import Frontier, Simulator
from leag.schema.language.labels import END, LINK, ROOT, Label
from leag.schema.language.speakers import ByLabel, label_set, ranked
from leag.schema.language.syntax import Model, Name, leaves_of, with_ending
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
        model: Model | None = None,
        *,
        tiled: bool = False,
        values: Values | None = None,
        spelling: str = "",
    ) -> None:
        self.start = start
        self.model = model
        leaves = leaves_of(model) if model else ()
        labels = [(leaf.label, rank) for rank, leaf in enumerate(leaves) if isinstance(leaf, Name)]
        self.names = ranked((label, rank) for label, rank in labels if label.suffix != LINK)
        self.links = ranked((label, rank) for label, rank in labels if label.suffix == LINK)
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
        if self._stems and "@" in label.name:
            ending = label.name.partition("@")[2]
            names += [stem.name + ending for stem in self._stems if ending and stem.suffix == label.suffix]
        while (name := closest(label.name, names)) is not None:
            if state is None or state.after(Label(name, label.suffix)).nodes:
                return Label(name, label.suffix)
            names = [other for other in names if other != name]
        return None

    @cached_property
    def _spellings(self) -> Spellings:
        return Spellings(label.name for label in (*self.names, *self.links) if not label.is_stem)

    @cached_property
    def _stems(self) -> list[Label]:
        return [label for label in (*self.names, *self.links) if label.is_stem]


class Rules:
    """The rules of a schema, by the label at their head.

    `contents` holds the rules `X = …`, and `attributes` the rules `Att of X = …`. A rule `X -> …` is in
    `quotes` or, for a link, in `targets`. `known` holds each label that some model admits.
    In all of them, `tx@Ana` finds the entry of `tx@<speaker>`, as it is for that speaker.
    `own` holds the rules `x of X = …`, by the attribute and its owner.
    """

    def __init__(self, source: Source) -> None:
        self.source = source
        self.contents: ByLabel[Content] = ByLabel(self._with_ending)
        self.attributes: ByLabel[Content] = ByLabel(self._with_ending)
        self.quotes: ByLabel[Content] = ByLabel(self._with_ending)
        self.targets: ByLabel[Collection[Label]] = ByLabel(_targets_with_ending)
        self.own: dict[tuple[Label, Label], Content] = {}
        self.known: Mapping[Label, int] = label_set([ROOT])
        self._found: dict[tuple[Label, Label | None], Content] = {}
        self._found_attributes: dict[Label, Content] = {}
        """Both remember what was looked up, since a document asks again for each of its elements."""
        self.terms = Terms()
        self.simulator: Simulator[Term, Label] = Simulator(self.terms.successors, MOST_READINGS)
        self.text_only = Content(self.simulator.frontier([self.terms.empty]))
        self.no_attributes = Content(self.text_only.start, tiled=True)

    def compiled(self, model: Model, *, tiled: bool, values: Values | None, spelling: str) -> Content:
        start = self.simulator.frontier([self.terms.of_model(model)])
        return Content(start, model, tiled=tiled, values=values, spelling=spelling)

    def _with_ending(self, content: Content, ending: str) -> Content:
        if content.model is None or not any(label.is_stem for label in (*content.names, *content.links)):
            return content
        model = with_ending(content.model, ending)
        return self.compiled(model, tiled=content.tiled, values=content.values, spelling=content.spelling)

    def content(self, label: Label, owner: Label | None = None) -> Content:
        """What a label may hold. An attribute has an `owner`, whose own rule for it goes first."""
        found = self._found.get((label, owner))
        if found is None:
            found = (owner and self.own_content(label, owner)) or self.contents.get(label, self.text_only)
            self._found[label, owner] = found
        return found

    def own_content(self, label: Label, owner: Label) -> Content | None:
        """That of the rule `label of owner = …`. If both are stems there, they have one ending."""
        for head in (label, *label.stems()):
            for of in (owner, *owner.stems()):
                if content := self.own.get((head, of)):
                    endings = {
                        name.ending_after(stem) for name, stem in ((label, head), (owner, of)) if name != stem
                    }
                    if len(endings) < 2:
                        return self._with_ending(content, *endings) if endings else content
        return None

    def attributes_of(self, label: Label) -> Content:
        found = self._found_attributes.get(label)
        if found is None:
            found = self._found_attributes[label] = self.attributes.get(label, self.no_attributes)
        return found

    def is_named(self, label: Label) -> bool:
        """Whether some model admits a label. For a stem, one speaker is enough."""
        return label in self.known or label in self._stems_of_known

    @cached_property
    def _stems_of_known(self) -> set[Label]:
        return {stem for label in self.known for stem in label.stems()}

    def is_only_quote(self, label: Label) -> bool:
        return label in self.quotes and label not in self.contents

    def closed_values(self, label: Label, owner: Label | None = None) -> tuple[str, ...] | None:
        """Every text that this label may have, in the schema's order, if the schema lists them all."""
        values = self.content(label, owner).values
        return values.literals if values and not values.patterns else None

    def may_be_bare(self, label: Label, owner: Label | None = None) -> bool:
        """Whether a label needs neither children nor attributes, so that it can be a single edge."""
        content = self.content(label, owner)
        is_whole = label.suffix == LINK or not (content.tiled or self.is_only_quote(label))
        return is_whole and content.may_be_empty and self.attributes_of(label).may_be_empty

    def is_too_ambiguous(self, content: Content, labels: Iterable[Label]) -> bool:
        """Whether the simulation of these labels was given up, at `MOST_READINGS`."""
        return content.start.follow(labels) is self.simulator.overflow

    def homes(self, label: Label) -> list[tuple[Label, bool]]:
        """The heads of the rules that name a label, and whether each is a rule `Att of`."""
        found = list(self._homes.get(label, ()))
        for stem in label.stems():
            for head, is_attributes in self._homes.get(stem, ()):
                found.append((head.with_ending(label.ending_after(stem)), is_attributes))
        return list(dict.fromkeys(found))

    @cached_property
    def _homes(self) -> dict[Label, list[tuple[Label, bool]]]:
        rules = [
            *((head, False, content) for head, content in self.contents.items()),
            *((head, False, content) for (head, _), content in self.own.items()),
            *((head, True, content) for head, content in self.attributes.items()),
        ]
        found: dict[Label, list[tuple[Label, bool]]] = {}
        for head, is_attributes, content in rules:
            for label in (*content.names, *content.links):
                found.setdefault(label, []).append((head, is_attributes))
        return found


def _targets_with_ending(targets: Collection[Label], ending: str) -> Collection[Label]:
    return label_set(label.with_ending(ending) for label in targets)
