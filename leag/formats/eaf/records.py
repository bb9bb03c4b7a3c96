"""An ELAN file as tiers, annotations and time slots: what the reader parses and the writer fills."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING

from leag.formats.eaf.hints import NO_HINT, FileHints, Form, Hint
from leag.model.parts import Pairs

if TYPE_CHECKING:
    from leag.formats.xml import XmlElement

ASSOCIATION = "Symbolic_Association"
SUBDIVISION = "Symbolic_Subdivision"
TIME_SUBDIVISION = "Time_Subdivision"
INCLUDED = "Included_In"
LATEST_TIME = 2**32 - 1


class Fault(StrEnum):
    """A rule of ELAN that an imported tier breaks. Its header entry lists them, and the writer then takes
    that aspect of the tier as it stands instead of mending it."""

    TIMES = "times"
    SHARED_SLOTS = "shared-slots"
    SEPARATE_SLOTS = "separate-slots"
    KIND = "kind"
    PARENTS = "parents"
    SEVERAL = "several"
    UNCHAINED = "unchained"
    CHAINS = "chains"
    IDS = "ids"
    DANGLING = "dangling"


class Slot:
    """`written` is the time as the file spells it, or None for an unaligned slot.

    `estimate` is where any slot lies for the purpose of ordering. A slot is `named` in the LeAG if times
    alone would not restore who shares it.
    """

    __slots__ = ("estimate", "id", "named", "written")

    def __init__(self, slot_id: str, written: str | None, estimate: float | None) -> None:
        self.id = slot_id
        self.written = written
        self.estimate = estimate
        self.named = False


def estimate_of(written: str | None) -> float | None:
    try:
        time = float(written or "")
    except ValueError:
        return None
    return time if abs(time) < 1e18 else None


def is_proper_time(written: str) -> bool:
    proper = written.isdigit() and written.isascii() and (written[0] != "0" or written == "0")
    return proper and (len(written) < 10 or (len(written) == 10 and int(written) <= LATEST_TIME))


@dataclass(slots=True, eq=False)
class Tier:
    """`name` is what LeAG calls it. Its annotations' text is that of their children on `text_tier`, if it
    has one, and their own values are then labels. A subdivision tier that `holds_values` is attributes."""

    id: str
    element: XmlElement
    rank: int
    name: str = ""
    stereotype: str | None = None
    parent: Tier | None = None
    text_tier: Tier | None = None
    holds_values: bool = False
    form: Form | None = None
    layer: str | None = None
    annotations: list[Annotation] = field(default_factory=list)
    faults: set[Fault] = field(default_factory=set)

    @property
    def is_symbolic(self) -> bool:
        return self.stereotype in (ASSOCIATION, SUBDIVISION)

    @property
    def is_attribute_tier(self) -> bool:
        return self.stereotype == ASSOCIATION or self.holds_values

    @property
    def default_layer(self) -> str:
        """All top tiers share the document's own layer, and each dependent tier is a layer by itself."""
        return self.layer if self.layer is not None else f"tier:{self.id}" if self.parent else ""


class Annotation:
    """An aligned annotation has `start` and `end`; any other has `ref`. `extras` are its other attributes.

    `tree` sets `parent`, and `groups`: the children on each tier, in order. `tiles` says that it is one of
    an unbroken chain of time subdivisions. `shows_id` says that something names it by its id.
    """

    __slots__ = (
        "end",
        "extras",
        "groups",
        "hint",
        "id",
        "line",
        "odd_previous",
        "parent",
        "previous",
        "ref",
        "shows_id",
        "start",
        "tier",
        "tiles",
        "value",
    )

    def __init__(self, annotation_id: str, tier: Tier, value: str, line: int) -> None:
        self.id = annotation_id
        self.tier = tier
        self.value = value
        self.line = line
        self.start: Slot | None = None
        self.end: Slot | None = None
        self.ref: str | None = None
        self.previous: str | None = None
        self.extras: Pairs = ()
        self.hint: Hint = NO_HINT
        self.parent: Annotation | None = None
        self.groups: dict[Tier, list[Annotation]] | None = None
        self.tiles = self.shows_id = self.odd_previous = False


@dataclass(slots=True, eq=False)
class RefLink:
    """A CROSS_REF_LINK or a GROUP_REF_LINK. `extras` are its attributes other than its id and its ends."""

    set_id: str
    id: str
    is_group: bool
    ends: list[str]
    extras: Pairs = ()
    text: str = ""
    line: int = -1


@dataclass(slots=True)
class Eaf:
    """`root` is consulted only for what is not a slot, an annotation or a link.

    `remarks` are the XML comments and processing instructions, each with its target or None.
    """

    root: XmlElement
    tiers: dict[str, Tier] = field(default_factory=dict)
    slots: list[Slot] = field(default_factory=list)
    links: list[RefLink] = field(default_factory=list)
    remarks: list[tuple[str | None, str]] = field(default_factory=list)
    hints: FileHints | None = None

    @property
    def version(self) -> tuple[int, ...]:
        return version_number(self.root.get("FORMAT") or self.root.get("VERSION") or "")

    def parents_first(self) -> list[Tier]:
        below: dict[Tier | None, list[Tier]] = {}
        for tier in self.tiers.values():
            below.setdefault(tier.parent, []).append(tier)
        ordered = list(below.get(None, ()))
        for tier in ordered:
            ordered += below.get(tier, ())
        return ordered


def version_number(version: str) -> tuple[int, ...]:
    parts = version.strip().split(".")
    return (
        tuple(map(int, parts)) if all(p.isascii() and p.isdigit() and len(p) < 5 for p in parts) else (3, 0)
    )
