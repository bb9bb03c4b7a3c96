"""What a schema calls things, and how it spells them."""

import re
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from leag.base.names import escape_code_point, spell

ATT, LINK = ":Att", ":LinkTo"

_KEYWORDS = frozenset({"root", "text", "tiled"})
_NEEDS_ESCAPE = re.compile(r"['\\\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_MOST_LISTED = 10
MOST_COUNTED = 100
"""A message looks no further into a list than this, so that its cost is bounded."""


class Label(NamedTuple):
    """A name with its suffix: none for an element over the primary text, else `:Att` or `:LinkTo`."""

    name: str
    suffix: str = ""

    def __str__(self) -> str:
        return "root" if self == ROOT else spell_name(self.name) + self.suffix

    @property
    def edge(self) -> str:
        """The label as a graph has it."""
        return self.name + self.suffix

    @property
    def of_attributes(self) -> "Label":
        """The label of the body that holds this one's attributes."""
        return Label(self.name, self.suffix + ATT)

    @property
    def is_insert(self) -> bool:
        """Whether it names an insert or something in one, so that its children's names imply `:Att`."""
        return self.suffix.startswith(":")


ROOT = Label("", "root")
END = Label("", "end")
"""The edge that leaves a holder: `X:Out`, or the end of the document."""


def spell_name(name: str) -> str:
    return f'"{name}"' if name in _KEYWORDS else spell(name)


def spell_value(value: str) -> str:
    escaped = _NEEDS_ESCAPE.sub(lambda m: "\\" + m[0] if m[0] in "'\\" else escape_code_point(m[0]), value)
    return f"'{escaped}'"


def listed(items: Iterable[str], joint: str = "or") -> str:
    """Items as a sentence lists them. A long list is cut."""
    found = list(islice(items, MOST_COUNTED))
    if len(found) > _MOST_LISTED + 1:
        rest = len(found) - _MOST_LISTED if len(found) < MOST_COUNTED else "many"
        found[_MOST_LISTED:] = [f"{rest} others"]
    return f"{', '.join(found[:-1])} {joint} {found[-1]}" if len(found) > 1 else "".join(found)
