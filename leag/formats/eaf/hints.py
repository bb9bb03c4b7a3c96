"""What an ELAN file has no place for, kept as JSON in its header property `leag`.

A hint never holds an annotation's text. It says how that text stands in the document, and only where the
reader would not come to the same by itself. A hint that an edit in ELAN has made stale is passed over.
docs/internals/hints.md describes each field. Users' files hold them, so fields are only ever added.
"""

import json
from typing import Literal, TypedDict

from leag.formats.shared.hint_reader import HintReader

PROPERTY = "leag"
VERSION = 1

Form = Literal["comment", "quote", "attributes", "bare", "hidden"]
"""What an annotation stands for, if not an element: a comment, a quote, the part of an attribute body that is
no list of values, text that is in no element, or nothing, as an empty parent that its child needs."""
NO_WIDTH = ("comment", "quote")
"""The forms that take up none of their parent's text."""


class Mark(TypedDict, total=False):
    """A void, or a link if it has `to`. Neither is an annotation in ELAN."""

    at: int
    """Its offset in its father's text, or in the line `over` if its father is the document."""
    over: str
    layer: str
    attribute: bool
    """It stands among its father's attributes."""
    id: str
    name: str
    to: str
    ref: tuple[str, int, str, str]
    """The id of its REF_LINK, its number in that, and the ids of the two annotations."""
    was: str
    """A digest of the REF_LINK's attributes. While it fits, the link has `pairs` in their place."""
    pairs: list[tuple[str, str]]
    bookkeeping: list[tuple[str, str]]
    """The attributes of a link that has no others."""


class Hint(TypedDict, total=False):
    """About one annotation. Other annotations are named by their ids, and the document by ""."""

    form: Form
    attribute: bool
    """Whether it is an attribute of its parent, where its tier suggests the opposite."""
    nested: bool
    """It is an attribute whose own attributes stand inside it, and not beside it."""
    layer: str
    under: str
    """Its parent, where its times suggest another."""
    also: list[tuple[str, str]]
    """Its further fathers, each with the key of a layer."""
    at: int
    """Its offset in its parent's text, or in the line `over`."""
    wrapper: int
    """It is not in its parent's text, but in the comment of this number that lists such annotations."""
    over: str
    """It adds no text of its own, but lies over that of other tiers, from this line on."""
    after: str
    """The sibling that it follows, where times or PREVIOUS_ANNOTATION suggest another."""
    before: str
    """The white space before it, if not the usual line break or space."""
    tail: str
    """The white space after it, if it is the last."""
    untimed: tuple[str, str]
    """The times that the writer invented. While it has these, the LeAG shows none."""
    own: dict[str, tuple[str | None, str | None]]
    """For an attribute such as `start`: the value that the file gives, and the value that the LeAG had."""
    order: list[int]
    """Its attributes, by their ranks in the order of their tiers."""
    ids: tuple[str | None, str | None]
    """The LeAG IDs of its start and its end."""
    quoted: tuple[str, str]
    marks: list[Mark]
    link: Mark
    """The link whose body it is."""

    # The rest undo what `write.by_role` did.
    name: str
    """Its name, where that is not its tier's."""
    fathers: list[tuple[str, str]]
    """All its fathers, each with the key of a layer. Its parent in ELAN is none, unless it is among them."""
    attributes: list[str | tuple[str, str]]
    """Its first attributes in order: a name for one that ELAN shows, and a name and a value for any other."""
    first: tuple[str, int]
    """For a label: it starts so many characters after the start of this word or line."""
    last: tuple[str, int]
    """For a label: it ends so many characters after the end of this word or line."""
    filler: bool
    """It is a line that stands for no element."""


class TierHint(TypedDict, total=False):
    """About one tier. Each field sets the like-named one of `Tier`, such as `values` for `holds_values`."""

    name: str
    form: Form
    layer: str
    text: str
    values: bool
    labels: bool
    speaker: str
    """The name of an attribute that each of its annotations has, whose value is the tier's PARTICIPANT."""


class HeaderHint(TypedDict, total=False):
    """Each of `entries` is a run of those that the file gives, or else a kind, a text and attributes."""

    layer: str
    of: str
    entries: list[tuple[int, int] | tuple[str, str, list[tuple[str, str]]]]
    gaps: dict[str, str]


class FileHints(TypedDict, total=False):
    """All that the property holds. `tiers` and `annotations` go by their ids."""

    version: int
    keep_ids: bool
    chosen_text: bool
    by_role: bool
    header: HeaderHint
    header_links: list[str]
    other_headers: list[tuple[str, object]]
    marks: list[Mark]
    tiers: dict[str, TierHint]
    annotations: dict[str, Hint]


NO_HINT: Hint = {}
"""Shared by every annotation that has none, so it is never changed."""


def dump_hints(hints: FileHints) -> str:
    # ASCII alone, so that no tool's handling of white space or of encodings can change it.
    return json.dumps({"version": VERSION, **hints}, separators=(",", ":"))


def load_hints(text: str, reader: HintReader) -> FileHints | None:
    """What can be used of the property's text. With None, the file is read as any other ELAN file."""
    parsed = reader.parse(text, f"the property `{PROPERTY}`")
    if parsed is None:
        return None
    stated = parsed.get("version") if isinstance(parsed, dict) else None
    version = reader.version(stated, VERSION)
    if version is None or not isinstance(parsed, dict):
        return None
    hints: FileHints | None = reader.sift(parsed | {"version": version}, FileHints, "the file's own fields")
    return hints
