"""What the planner is told about a document that `write.by_role` has rearranged."""

from dataclasses import dataclass, field

from leag.formats.eaf.hints import Hint
from leag.formats.eaf.write.plan.tier_table import TierRequest
from leag.formats.shared.options import Media
from leag.model.document import Document
from leag.model.parts import Holder, Layer, Member, Pairs


@dataclass(slots=True)
class Layout:
    """For a document that is compiled as it stands, all but `document` is empty."""

    document: Document
    is_by_role: bool = False
    recordings: tuple[Media, ...] = ()
    lines: Layer | None = None
    """The layer whose elements, one after another, are the primary text."""
    requests: dict[Member, TierRequest] = field(default_factory=dict)
    """The tier for each member that was moved."""
    labels: dict[Member, str] = field(default_factory=dict)
    """The values for the members that go on tiers of labels."""
    keys: dict[Holder, dict[Layer, str]] = field(default_factory=dict)
    """For each holder that lost or gained members: the key of each layer, in the order of their tiers."""
    fathers: dict[Member, list[tuple[Holder, str]]] = field(default_factory=dict)
    """Where the members that were moved belong: each father, with the key of a layer."""
    hints: dict[Member, Hint] = field(default_factory=dict)
    """What was taken from members. Each of these needs an annotation of its own, to carry the hint."""
    link_bookkeeping: dict[Member, Pairs] = field(default_factory=dict)
    """What was taken from the links that have nothing else, and so need no annotation."""
