"""What validation finds, before it is put into words."""

from dataclasses import dataclass, field
from enum import Enum, auto

from leag.model.parts import Layer, LinkInsert, Member, Quote, Void
from leag.schema.labels import Label
from leag.schema.repair import Fault
from leag.schema.rules import Content
from leag.schema.sites import Site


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


@dataclass(frozen=True, slots=True, eq=False)
class Violation:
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


@dataclass(slots=True)
class Findings:
    """The result for a part of a document. Links and quotes reach outside it, and are judged last.

    `strays` are the members that are in the wrong place or have the wrong name.
    """

    violations: list[Violation] = field(default_factory=list)
    links: list[tuple[LinkInsert, Site]] = field(default_factory=list)
    quotes: list[tuple[Quote, Site]] = field(default_factory=list)
    voids: dict[str | None, tuple[Void, Site]] = field(default_factory=dict)
    strays: set[Member] = field(default_factory=set)

    def update(self, other: "Findings") -> None:
        self.violations += other.violations
        self.links += other.links
        self.quotes += other.quotes
        self.voids |= other.voids
        self.strays |= other.strays
