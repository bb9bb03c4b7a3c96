"""An annotation while it is planned, with the part of the document that it stands for."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from leag.formats.eaf.hints import NO_WIDTH, Form, Hint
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


NO_VALUES: Mapping[str, str] = {}


class Planned:
    """The document itself is the one with no parent and no tier.

    `text` is its holder's text from position `base` on, and `extent` what it takes up of its parent's.
    `offset` is where it stands there; in a wrapper that is the wrapper's place, and `inner` its own in the
    wrapper's body. `own` are the attributes that its annotation shows by itself. If it has others too,
    `items` are all of them in order.
    """

    __slots__ = (
        "annotation", "base", "extent", "form", "groups", "hint", "holder", "inner", "is_attribute", "items",
        "layer", "member", "offset", "own", "parent", "text", "tier", "timing", "wrapper",
    )  # fmt: skip

    def __init__(
        self, parent: Planned | None, tier: Tier, timing: Timing | None, text: str, form: Form | None
    ) -> None:
        self.annotation = Annotation("", tier, "" if tier.text_tier else text, -1)
        self.parent = parent
        self.tier = tier if parent else None
        self.timing = timing
        self.text = text
        self.form = form
        self.extent = "" if form and form in NO_WIDTH else text
        self.member: Member | None = None
        self.holder: Holder | None = None
        self.layer: Layer | None = None
        self.wrapper: int | None = None
        self.is_attribute = False
        self.base = self.offset = self.inner = 0
        self.own = NO_VALUES
        self.items: Sequence[str | Planned] = ()
        self.groups: dict[Tier, list[Planned]] = {}
        self.hint: Hint = {}
        self.annotation.hint = self.hint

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


def line_at(lines: list[Planned], offset: int) -> Planned | None:
    """The top annotation that a position of the primary text lies in or after."""
    index = bisect_right(lines, offset, key=lambda line: line.offset)
    return lines[index - 1] if index else None
