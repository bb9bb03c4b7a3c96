"""What validation finds, before it is put into words."""

from enum import Enum, auto
from typing import NamedTuple

from leag.model.parts import Layer, LinkInsert, Member, Quote, Void
from leag.schema.check.repair import Fault
from leag.schema.check.sites import Site
from leag.schema.language.labels import Label
from leag.schema.language.rules import Content


class Kind(Enum):
    UNEXPECTED = auto()
    MISSING = auto()
    VALUE = auto()
    GAP = auto()
    LINK = auto()
    """A link that the model does not name."""
    TARGET = auto()
    QUOTED = auto()
    """A quote of the wrong things."""
    FORM = auto()
    """A quote where the schema has a comment, or the reverse."""
    UNDECIDED = auto()
    """A layer or a quoted run that matches its model in too many ways to follow."""


class Violation(NamedTuple):
    """Something in `site` that goes against `content`.

    `member` is the step at fault, or the one after what is missing, and `previous` the step before.
    """

    kind: Kind
    site: Site
    content: Content
    member: Member | None = None
    layer: Layer | None = None
    previous: Member | None = None
    fault: Fault | None = None
    span: tuple[int, int] = (0, 0)
    """The unannotated text."""
    found: tuple[Label, ...] = ()
    """What a link ends in, or what a quote holds."""
    other: Member | None = None
    """The void of a link, or the start of what is quoted."""


class Findings:
    """What a walk through the hierarchies finds. Links and quotes reach across them, and are judged last.

    `strays` are the members that are in the wrong place or have the wrong name.
    """

    def __init__(self) -> None:
        self.violations: list[Violation] = []
        self.links: list[tuple[LinkInsert, Site]] = []
        self.quotes: list[tuple[Quote, Site]] = []
        self.voids: dict[str | None, tuple[Void, Site]] = {}
        self.strays: set[Member] = set()
