"""What a hint can say about one member, in any format. Users' files hold these, so they are only added to.

A format names members by *keys* of its own choice, which should outlast edits, as XML's ids do.
"""

from typing import Literal, TypedDict

DOCUMENT = "/"
"""The key of the document itself."""
VOID = "#"
"""After a member's key, that of the void at which links to it end. It also starts the keys of other voids,
and those of headers."""

Spelling = tuple[str, str | None, str | None, str | None]
"""An attribute's name, its name as read, its value as read, and its value.

With no name as read, it is not in the XML. With no values, it has the value that is read.
"""
InnerPairs = tuple[str, list[tuple[str, str]]]
"""The name of an attribute, and the attributes that it has in turn."""


class MemberHint(TypedDict, total=False):
    """A format's hint is a subclass. Its further fields steer the reader before there are any members."""

    name: str
    form: Literal["attributes", "quote", "link", "void", "none"]
    fathers: list[str]
    layers: list[str]
    move: tuple[int, int]
    at: int
    ids: tuple[str | None, str | None]
    to: tuple[str | None, str]
    quoted: tuple[str, str]
    pairs: list[str | Spelling]
    drop: dict[str, str | None]
    inner: list[InnerPairs]
