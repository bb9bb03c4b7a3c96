"""A node that is being written, with what it is written for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

from leag.formats.folia.keys import ORDER
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.vocabulary import SPANS
from leag.model.parts import Member

NO_OPTIONS: dict[str, str] = {}


class Draft(Node):
    """While a draft is planned, `children` are those that share its text. `arrange` adds the others.

    The defaults are class attributes, because a file has many drafts, and most keep nearly all of them.
    """

    __slots__ = ("__dict__",)  # Without this, each would have room for a weak reference too.

    options = NO_OPTIONS
    """The attributes that say how it is written. The dictionary is replaced, never changed."""
    source: Member | None = None
    """The member that it is written for. `member` is the one that it reads back as."""
    id: str | None = None
    """The attribute `id`: a number, the rest of the document's id, a whole id, or "" for none."""
    is_cited = False
    """Whether something refers to it, so that it needs an id."""
    is_named = False
    """Whether its class is the name of its source."""
    refers: Draft | None = None
    """The draft whose id it is to cite, once that has one."""
    repeats = False
    """Whether it must have a `<t>` although its children have the text."""
    hosts_strings = False
    """Whether it has strings, whose offsets need a `<t>` to count in."""
    leading: tuple[Draft, ...] = ()
    """The children that attributes stand for. One with no `parent` is shared with other drafts."""
    items: list[Draft] | None = None
    """The children for members, other than those in `children` and `marks`."""
    marks: list[Draft] | None = None
    """The markup in its text."""
    layers: dict[tuple[str, int], Draft] | None = None
    """Its annotation layers, by tag and number."""
    singles: frozenset[str] = frozenset()
    """The tags of those children of which it may have only one."""

    @property
    def order(self) -> str | None:
        return self.options.get(ORDER)

    def add_item(self, item: Draft) -> None:
        if self.items is None:
            self.items = []
        self.items.append(item)

    def add_mark(self, mark: Draft) -> None:
        if self.marks is None:
            self.marks = []
        self.marks.append(mark)

    def set_option(self, key: str, value: str) -> None:
        self.options = self.options | {key: value}

    def is_span_in_text(self) -> bool:
        """Whether it is a span that covers words. One for a comment names them by their ids."""
        return self.tag in SPANS and self.at == IN_TEXT

    def place_in_text(self) -> tuple[int, int, int]:
        """What `ordering.place` gives for an element with this extent."""
        return self.start, 1, -self.end


def drafts(nodes: Sequence[Node]) -> Sequence[Draft]:
    """Until the hints are added, all the nodes under a draft are drafts."""
    return cast("Sequence[Draft]", nodes)


def origin_of(draft: Draft) -> int:
    """The place in the source of the tag on which a draft's attributes are written."""
    while draft.source is None and isinstance(draft.parent, Draft):
        draft = draft.parent
    return draft.source.origin if draft.source else -1
