"""An ELAN file as tiers, annotations and time slots: what the reader parses and the writer fills."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from leag.formats.eaf.hints import NO_HINT, FileHints, Form, Hint
from leag.formats.shared.xml import XmlElement, is_xml_id
from leag.model.parts import Pairs

ASSOCIATION = "Symbolic_Association"
SUBDIVISION = "Symbolic_Subdivision"
TIME_SUBDIVISION = "Time_Subdivision"
INCLUDED = "Included_In"
LATEST_TIME = 2**32 - 1
is_usual_time = re.compile(r"[1-9][0-9]{0,8}|0").fullmatch
"""Milliseconds as ELAN writes them, and surely not too many."""
_DIGIT = re.compile(r"[0-9]").search
_LONG_TIME = re.compile(r"[1-9][0-9]{9}").fullmatch


class Fault(StrEnum):
    """A rule of ELAN that an imported tier, or another part of the header, breaks. Its entry lists them,
    and the writer then takes that aspect as it stands instead of mending it."""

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
    LANGUAGES = "languages"


class Slot:
    """`written` is the time as the file spells it, or None for an unaligned slot.

    `estimate` is where any slot lies for the purpose of ordering. A slot is `named` in the LeAG if times
    alone would not restore who shares it. It `is_odd` if its time is not one that ELAN would write.
    """

    __slots__ = ("estimate", "id", "is_odd", "named", "written")

    def __init__(self, slot_id: str, written: str | None) -> None:
        self.id = slot_id
        self.written = written
        self.estimate: float | None = None
        self.named = self.is_odd = False
        if written is None:
            return
        if is_usual_time(written) or (_LONG_TIME(written) and int(written) <= LATEST_TIME):
            self.estimate = float(written)
        else:
            self.estimate, self.is_odd = estimate_of(written), True


def estimate_of(written: str | None) -> float | None:
    if written is None:
        return None
    try:
        time = float(written)
    except ValueError:
        return None
    return time if abs(time) < 1e18 else None


@dataclass(slots=True, eq=False)
class Tier:
    """A TIER, and how its annotations stand in LeAG."""

    id: str
    element: XmlElement
    rank: int
    """Its place among the tiers of the file."""
    name: str = ""
    """What its annotations are called in LeAG."""
    stereotype: str | None = None
    parent: Tier | None = None
    text_tier: Tier | None = None
    """The child tier that holds the text of its annotations, if their own values are only labels."""
    holds_values: bool = False
    """It is a subdivision tier whose annotations are attributes, such as the glosses of a word."""
    holds_labels: bool = False
    """It is a top tier whose values are names and attributes, as `labels` spells them, and add no text."""
    speaker_attribute: str | None = None
    """The name of an attribute that each of its annotations has, whose value is the tier's participant."""
    is_declared: bool = True
    """False if the header has no entry for it, so that the writer made it."""
    form: Form | None = None
    layer: str | None = None
    annotations: list[Annotation] = field(default_factory=list)
    faults: set[Fault] = field(default_factory=set)
    is_symbolic: bool = field(init=False)

    def __post_init__(self) -> None:
        self.is_symbolic = self.stereotype in (ASSOCIATION, SUBDIVISION)

    @property
    def top(self) -> Tier:
        """The top tier above this one, or itself."""
        tier = self
        while tier.parent:
            tier = tier.parent
        return tier

    @property
    def is_attribute_tier(self) -> bool:
        return self.stereotype == ASSOCIATION or self.holds_values

    @property
    def default_layer(self) -> str:
        """All top tiers share the document's own layer, and each dependent tier is a layer by itself."""
        if self.layer is not None:
            return self.layer
        return f"tier:{self.id}" if self.parent else ""


class Annotation:
    """An aligned annotation has `start` and `end`; any other has `ref`. `extras` are its other attributes.

    `find_parents` sets `parent`, and `groups`: the children on each tier, in order. `tiles` says that it is
    one of an unbroken chain of time subdivisions. The LeAG must show its id if it `shows_id`, since something
    names it, and its PREVIOUS_ANNOTATION if that is `odd_previous`: not the sibling before it.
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
        """One that is no number counts as the latest."""
        parts = (self.root.get("FORMAT") or self.root.get("VERSION") or "").strip().split(".")
        is_number = all(part.isascii() and part.isdigit() and len(part) < 5 for part in parts)
        return (*map(int, parts), 0)[:2] if is_number else (3, 0)

    def release(self) -> None:
        """Undo the cycles among the records, so that they are freed at once and not by the collector."""
        for tier in self.tiers.values():
            for annotation in tier.annotations:
                annotation.parent = None
            tier.annotations, tier.text_tier = [], None

    def parents_first(self) -> list[Tier]:
        return parents_first(self.tiers.values())


def parents_first(tiers: Iterable[Tier]) -> list[Tier]:
    below: dict[Tier | None, list[Tier]] = {}
    for tier in tiers:
        below.setdefault(tier.parent, []).append(tier)
    ordered = list(below.get(None, ()))
    for tier in ordered:
        ordered += below.get(tier, ())
    return ordered


def in_chains(heads: list[Annotation], following: Mapping[str, list[Annotation]]) -> list[Annotation]:
    """Each of the `heads`, and behind it those that follow it by its id, and so on. None comes twice."""
    ordered: dict[Annotation, None] = {}
    pending = heads[::-1]
    while pending:
        if (annotation := pending.pop()) not in ordered:
            ordered[annotation] = None
            pending += reversed(following.get(annotation.id, ()))
    return list(ordered)


def is_numbered_id(name: str) -> bool:
    """pympi reads a number out of every id."""
    return is_xml_id(name) and _DIGIT(name) is not None
