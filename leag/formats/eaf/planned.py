"""An annotation while it is planned, with the part of the document that it stands for."""

from __future__ import annotations

from dataclasses import dataclass, field

from leag.formats.eaf.hints import Form, Hint
from leag.formats.eaf.records import Annotation, Tier
from leag.model.parts import NO_ORIGIN, Holder, Insert, Layer, Member


@dataclass(slots=True)
class Timing:
    """`start` and `end` are the slots' times, or None where a slot has none or is its neighbour's.

    `low` and `high` bound the annotation's children. Times that are `invented` come from text positions.
    """

    start: str | None
    end: str | None
    low: float
    high: float
    invented: bool = False


@dataclass(slots=True, eq=False)
class Planned:
    """The document itself is the one with no parent.

    `text` is its holder's text from position `base` on. `offset` is where it stands in its parent's text;
    in a wrapper that is the wrapper's place, and `inner` its own in the wrapper's body. `own` are the
    attributes that its annotation shows by itself, and `items` all its attributes in order.
    """

    annotation: Annotation
    parent: Planned | None
    text: str
    member: Member | None = None
    holder: Holder | None = None
    form: Form | None = None
    is_attribute: bool = False
    base: int = 0
    layer: Layer | None = None
    offset: int = 0
    wrapper: int | None = None
    inner: int = 0
    timing: Timing | None = None
    own: dict[str, str] = field(default_factory=dict)
    items: list[str | Planned] = field(default_factory=list)
    groups: dict[Tier, list[Planned]] = field(default_factory=dict)
    hint: Hint = field(default_factory=Hint)

    @property
    def tier(self) -> Tier | None:
        return self.annotation.tier if self.parent else None

    @property
    def extent(self) -> str:
        return "" if self.form in ("comment", "quote") else self.text

    @property
    def origin(self) -> int:
        """The nearest tag in the source, for messages."""
        planned: Planned | None = self
        while planned and (planned.member is None or planned.member.origin == NO_ORIGIN):
            planned = planned.parent
        return planned.member.origin if planned and planned.member else NO_ORIGIN


@dataclass(frozen=True, slots=True)
class PlannedMark:
    """A void or a link that needs no annotation of its own. `layer` is None in its owner's attributes."""

    insert: Insert
    owner: Planned
    offset: int
    layer: Layer | None
