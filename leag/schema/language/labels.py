"""What a schema calls things, and how it spells them."""

import re
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from leag.base.names import escape_code_point, spell

ATT, LINK = ":Att", ":LinkTo"
SPEAKER = "<speaker>"

_KEYWORDS = frozenset({"root", "text", "tiled"})
_NEEDS_ESCAPE = re.compile(r"['\\\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_MOST_LISTED = 10
MOST_COUNTED = 100
"""A message looks no further into a list than this, so that its cost is bounded."""


class Label(NamedTuple):
    """A name with its suffix: none for an element over the primary text, else `:Att` or `:LinkTo`.

    A *stem* is a name that ends in `@` and stands for itself with any ending: `tx@<speaker>` in a schema.
    A document has no stems, so the name `"tx@<speaker>"` in quotes is like any other.
    """

    name: str
    suffix: str = ""
    is_stem: bool = False

    def __str__(self) -> str:
        return "root" if self == ROOT else self.spelt_name + self.suffix

    @property
    def spelt_name(self) -> str:
        """As a schema spells it, without the suffix."""
        return spell_name(self.name) + SPEAKER if self.is_stem else spell_name(self.name)

    @property
    def edge(self) -> str:
        """The label as a graph has it."""
        return self.name + SPEAKER + self.suffix if self.is_stem else self.name + self.suffix

    @property
    def of_attributes(self) -> "Label":
        """The label of the body that holds this one's attributes."""
        return self.with_suffix(self.suffix + ATT)

    def with_suffix(self, suffix: str) -> "Label":
        return Label(self.name, suffix, self.is_stem)

    def stems(self) -> list["Label"]:
        """The stems that stand for this label, the longest first. An ending is never empty."""
        if "@" not in self.name:
            return []
        ends = (index + 1 for index, character in enumerate(self.name[:-1]) if character == "@")
        return [Label(self.name[:end], self.suffix, is_stem=True) for end in ends][::-1]

    def ending_after(self, stem: "Label") -> str:
        return self.name.removeprefix(stem.name)

    def with_ending(self, ending: str) -> "Label":
        """What a stem is for one speaker. Any other label stays as it is."""
        return Label(self.name + ending, self.suffix) if self.is_stem else self

    def meets(self, other: "Label") -> bool:
        """Whether some label of a document is meant by both."""
        return self == other or self in other.stems() or other in self.stems()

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
