"""What a format has to say when `--only` or `--without` takes annotations out of a document."""

from collections import Counter
from collections.abc import Callable, Set
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Cut:
    """What was taken out. Tiers go by their names in LeAG."""

    is_unwanted: Callable[[str], bool]
    """Whether `--without` means a name."""
    remaining: Counter[str]
    """How often each name is still used."""
    emptied_tiers: Set[str]
    undeclared_tiers: Set[str]
    """Those of the emptied tiers that the header is no longer to declare."""
    is_for_merging: bool
    """Whether the part may be merged back, so that the header should go on declaring what it can."""


class Pruning:
    """It is made before the document is cut. This one suits a header that says nothing of annotations."""

    supplied: Set[str] = frozenset()
    """Attributes that the header supplies to elements. They can be asked for, though no tag may have them."""

    def is_needed(self, name: str) -> bool:
        """Whether the writer needs an attribute, as it does an id. `--only` keeps those unasked."""
        return False

    def mend_header(self, cut: Cut) -> Counter[str]:
        """Take out of the header what belongs to lost annotations. Counts the supplied attributes that go."""
        return Counter()
