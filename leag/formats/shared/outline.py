"""What the headers of a document declare about its annotations, in terms that are no one format's.

Each format fills in its part, in `Format.fill_outline`. Selecting, merging and the linter read it.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field


@dataclass(eq=False)
class DeclaredTier:
    """`id` is what the format calls it, and `name` what its annotations are called in LeAG."""

    id: str
    name: str
    is_bare: bool = False
    """Whether its values are text that stands in no element."""
    repeats_as_attribute: bool = False
    """Whether one annotation may have several attributes of this name."""
    parent: "DeclaredTier | None" = None
    text_tier: "DeclaredTier | None" = None
    """If this is a tier of labels, the tier below it whose values are the text."""

    def ancestors(self) -> Iterator["DeclaredTier"]:
        """The nearest first. A header written by hand may have a circle of parents."""
        seen = {self}
        tier = self.parent
        while tier and tier not in seen:
            yield tier
            seen.add(tier)
            tier = tier.parent


@dataclass
class Outline:
    """As it is made, it describes a document with no header."""

    declares_tiers: bool = False
    """Whether the text is made of the values of top tiers, one to a line. There may be no tier yet."""
    tiers: list[DeclaredTier] = field(default_factory=list)
    text_tiers: dict[str, str] = field(default_factory=dict)
    """For the name of each tier of labels, that of the tier below it which holds its text."""
    label: str = ""
    """The attribute in which an annotation on a tier of labels has its own value."""
    own_attributes: set[str] = field(default_factory=set)
    """Those that belong to an annotation itself, such as its times, and stand for no dependent tier."""
    repeated_attributes: set[str] = field(default_factory=set)
    """Those that are no tiers, and that one annotation may have several times."""
    has_made_up_text: bool = False
    """Whether the import found no text, and made one of the annotations at the top."""
    further_sets: dict[str, str] = field(default_factory=dict)
    """For each tag of a second or further set, its name in the first: `pos` for `pos2`."""

    def in_first_set(self, name: str) -> str:
        """What an attribute is called in the first set: `pos.head` for `pos2.head`. Any other name stays."""
        for tag, first in self.further_sets.items():
            if name == tag or name.startswith((f"{tag}.", f"{tag}@")):
                return first + name.removeprefix(tag)
        return name
