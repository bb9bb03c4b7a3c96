"""A node that is being written, with what it is written for."""

from __future__ import annotations

from typing import cast

from leag.formats.folia.keys import ORDER
from leag.formats.folia.nodes import Node
from leag.model.parts import Member

NO_OPTIONS: dict[str, str] = {}


class Draft(Node):
    """While a draft is planned, `children` are those that share its text. `finish` adds all the others."""

    options = NO_OPTIONS
    """The attributes that say how it is written. The dictionary is replaced, never changed."""
    source: Member | None = None
    id: str | None = None
    """The attribute `id`: a number, the rest of the document's id, a whole id, or "" for none."""
    is_cited = False
    is_named = False
    """Whether its class is the name of its source."""
    refers: Draft | None = None
    repeats = False
    """Whether it must have a `<t>` although its children have the text."""
    hosts = False
    """Whether it should, for the offsets of its strings."""
    leading: tuple[Draft, ...] = ()
    """The children that attributes stand for."""
    items: list[Draft] | None = None
    """The children for members, other than those in `children` and `marks`."""
    marks: list[Draft] | None = None
    """The markup in its text."""
    layers: dict[tuple[str, int], Draft] | None = None
    singles: frozenset[str] = frozenset()
    """The tags of those children of which it may have only one."""
    before = after = ""
    """The white space before it, and after its last child."""

    @property
    def order(self) -> str | None:
        return self.options.get(ORDER)

    def add_item(self, item: Draft) -> None:
        if self.items is None:
            self.items = []
        self.items.append(item)


def drafts(nodes: list[Node]) -> list[Draft]:
    """Until the hints are added, all the nodes under a draft are drafts."""
    return cast("list[Draft]", nodes)


def origin_of(draft: Draft) -> int:
    """That of the tag on which a draft's attributes are written."""
    while draft.source is None and isinstance(draft.parent, Draft):
        draft = draft.parent
    return draft.source.origin if draft.source else -1
