"""TEI's own fields of the hints. docs/internals/hints.md describes each.

Users' files hold them, so fields are only ever added. A new guess of the reader needs a new `VERSION`.
"""

from typing import TypedDict

from leag.formats.shared.hints.fields import VOID, MemberHint
from leag.formats.tei import vocabulary as v

VERSION = 1
ADDED = ("type", "leag")
"""The attribute of leag's own `standOff`."""
WHOLE = "+"
"""After a node's key, that of the element which starts with this fragment, or which this span stands for."""
TOP = VOID + v.HEADER


class Hint(MemberHint, total=False):
    graft: bool
    bare: bool
    aside: bool
    literal: bool
    before: str
    after: str
    order: int


class FileHints(TypedDict, total=False):
    names: dict[str, str]
    supplied: str
    headers: list[str]
    indented: list[str]
    depth: int
