"""A .seag source as data. Every part keeps its range, as offsets in the source."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple, TypeAlias

from leag.schema.language.labels import Label

RuleKind: TypeAlias = Literal["content", "attributes", "own", "target"]
"""The four forms `X = …`, `Att of X = …`, `x of X = …` and `X -> …`."""


class RuleLexeme(NamedTuple):
    """One token of the source. `kind` is the name of a terminal of the grammar."""

    kind: str
    text: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def change_of_depth(self) -> int:
        """How many more brackets are open after it than before."""
        return {"OPEN": 1, "CLOSE": -1}.get(self.kind, 0)


class Name:
    """One use of a name. `label` is what it means, with any suffix that is implied.

    The name itself ends at `stem_end`, and a written `<speaker>` or suffix at `end`.
    """

    __slots__ = ("end", "label", "start", "stem_end")

    def __init__(self, label: Label, start: int, stem_end: int, end: int) -> None:
        self.label = label
        self.start = start
        self.stem_end = stem_end
        self.end = end


class Value(NamedTuple):
    """`'value'` without its quotes and escapes, or `/pattern/` without its slashes."""

    text: str
    is_pattern: bool
    start: int
    end: int


class TextKeyword(NamedTuple):
    """The keyword `text`."""

    start: int
    end: int


class Compound(NamedTuple):
    """Several parts joined by one of `, | &`, or one part under one of `? * +`."""

    operator: str
    parts: tuple[Model, ...]
    start: int
    end: int


Model: TypeAlias = Name | Value | TextKeyword | Compound


class Rule(NamedTuple):
    """A rule that did not parse has no `model`, but `leaves` still lists the names and values in it.

    In `type of lg = …`, the `head` is `type` and the `owner` is `lg`.
    """

    kind: RuleKind
    head: Name
    tiled: bool
    model: Model | None
    leaves: tuple[Name | Value | TextKeyword, ...]
    start: int
    end: int
    owner: Name | None = None

    @property
    def heads(self) -> list[Name]:
        """The names before the `=` or `->`."""
        return [self.head, self.owner] if self.owner else [self.head]

    @property
    def names(self) -> list[Name]:
        """The names after the `=` or `->`."""
        return [leaf for leaf in self.leaves if isinstance(leaf, Name)]

    @property
    def title(self) -> str:
        label = self.head.label
        if self.owner:
            return f"{label.spelt_name} of {self.owner.label}"
        return {"content": f"{label}", "attributes": f"Att of {label}", "target": f"{label} ->"}[self.kind]


def with_ending(model: Model, ending: str) -> Model:
    """The model for one speaker."""
    if isinstance(model, Name):
        return Name(model.label.with_ending(ending), model.start, model.stem_end, model.end)
    if isinstance(model, Compound):
        return model._replace(parts=tuple(with_ending(part, ending) for part in model.parts))
    return model


def leaves_of(model: Model) -> Iterator[Name | Value | TextKeyword]:
    pending = [model]
    while pending:
        part = pending.pop()
        if isinstance(part, Compound):
            pending += reversed(part.parts)
        else:
            yield part
