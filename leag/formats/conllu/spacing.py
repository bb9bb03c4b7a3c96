r"""The item of MISC that tells what follows a token. It is derived from the text, and so follows an edit.

    Yes,␣␣now␣go      Yes: SpaceAfter=No      `,`: SpacesAfter=\s\s      now: no item

The text does not show what follows a sentence, so that is the sentence's attribute `space-after`.
"""

import re
from typing import NamedTuple

NO_SPACE = "SpaceAfter=No"
SPACES_AFTER = "SpacesAfter="

_NO = "no"
_ESCAPES = {" ": r"\s", "\t": r"\t", "\r": r"\r", "\n": r"\n"}
_ESCAPED = re.compile(r"(?:\\[strn]|\\u[0-9A-Fa-f]{4})+")


class Spacing(NamedTuple):
    item: str
    is_optional: bool = False
    """Whether the item is written only for a word that asks for it."""

    @property
    def key(self) -> str:
        """The item, up to and with its `=`."""
        return self.item.partition("=")[0] + "="

    @property
    def sentence_value(self) -> str:
        """The `space-after` of a sentence whose last token has this spacing."""
        return _NO if self == JOINED else self.item.removeprefix(SPACES_AFTER)


ONE_SPACE = Spacing("")
JOINED = Spacing(NO_SPACE)


def spacing_between(gap: str) -> Spacing:
    """`gap` is the white space between two tokens of a sentence."""
    if gap == " ":
        return ONE_SPACE
    if not gap:
        return JOINED
    escaped = "".join(_ESCAPES.get(blank, rf"\u{ord(blank):04X}") for blank in gap)
    return Spacing(SPACES_AFTER + escaped, is_optional=True)


def spacing_of_sentence(value: str) -> Spacing:
    """What the `space-after` of a sentence stands for. A value that means nothing gives `ONE_SPACE`."""
    if value == _NO:
        return JOINED
    return Spacing(SPACES_AFTER + value) if _ESCAPED.fullmatch(value) else ONE_SPACE


def stated_spacing(misc: str) -> Spacing:
    """What the MISC of a sentence's last token says."""
    items = misc.split("|")
    if NO_SPACE in items:
        return JOINED
    for item in items:
        if item.startswith(SPACES_AFTER) and _ESCAPED.fullmatch(item, len(SPACES_AFTER)):
            return Spacing(item)
    return ONE_SPACE
