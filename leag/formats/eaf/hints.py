"""What an ELAN file has no place for, kept as JSON in its header property `leag`.

A hint never holds an annotation's text. It says how that text stands in the document, and only where the
reader would not come to the same by itself. A hint that an edit in ELAN has made stale is passed over.
docs/eaf.md describes each field; the format is stored in users' files, so fields are only ever added.
"""

import json
from typing import Literal, TypedDict

from leag.formats.shared.hint_reader import HintReader

PROPERTY = "leag"
VERSION = 1

Form = Literal["comment", "quote", "attributes", "bare", "hidden"]
NO_WIDTH = ("comment", "quote")
"""The forms that take up none of their parent's text."""


class Mark(TypedDict, total=False):
    """A void, or a link if it has `to`."""

    at: int
    over: str
    layer: str
    attribute: bool
    id: str
    name: str
    to: str
    ref: tuple[str, int, str, str]
    was: str
    pairs: list[tuple[str, str]]


class Hint(TypedDict, total=False):
    """About one annotation."""

    form: Form
    attribute: bool
    nested: bool
    layer: str
    under: str
    also: list[tuple[str, str]]
    at: int
    wrapper: int
    over: str
    after: str
    before: str
    tail: str
    untimed: tuple[str, str]
    own: dict[str, tuple[str | None, str | None]]
    order: list[int]
    ids: tuple[str | None, str | None]
    quoted: tuple[str, str]
    marks: list[Mark]
    link: Mark


class TierHint(TypedDict, total=False):
    name: str
    form: Form
    layer: str
    text: str
    values: bool


class HeaderHint(TypedDict, total=False):
    """Each of `entries` is a run of those that the file gives, or else a kind, a text and attributes."""

    layer: str
    of: str
    entries: list[tuple[int, int] | tuple[str, str, list[tuple[str, str]]]]
    gaps: dict[str, str]


class FileHints(TypedDict, total=False):
    version: int
    keep_ids: bool
    chosen_text: bool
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
