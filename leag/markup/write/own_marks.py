"""The void and the links at an element's start, which its own tag or row can stand for.

These two are the same:

    [w}[in w, ID = owl][subject:LinkTo in w, ID = -> hunt]owl{w]
    [w, ID = owl, subject -> hunt}owl{w]
"""

from collections import Counter
from functools import cached_property
from typing import NamedTuple

from leag.markup.write.colouring import Colouring
from leag.model.attributes import plain_pairs
from leag.model.parts import Body, Element, LinkInsert, Quote, Void, holders


class Marks(NamedTuple):
    """The void and the links that one element's tag or row stands for."""

    void: Void | None = None
    links: tuple[LinkInsert, ...] = ()


NO_MARKS = Marks()


class OwnMarks:
    def __init__(self, document: Body) -> None:
        self.document = document

    def of(self, element: Element, colouring: Colouring) -> Marks:
        """The links may have attributes. A row can hold those, but a tag cannot."""
        own = next((layer for layer in element.layers if colouring.is_own(layer)), None)
        if own is None:
            return NO_MARKS
        void, links = None, []
        for member in own.members:
            if member.start != element.start or not isinstance(member, Void | LinkInsert):
                break
            if len(member.homes) > 1:
                continue
            if isinstance(member, LinkInsert):
                if _is_plain(member):
                    links.append(member)
            elif void is None and element.start_id is None and member.start_id in self._link_ends:
                void = member
        return Marks(void, tuple(links)) if void or links else NO_MARKS

    @cached_property
    def _link_ends(self) -> set[str | None]:
        """The IDs that stand for a void on an opening tag: a link ends at each, and it is given once."""
        given: Counter[str | None] = Counter()
        targets: set[str | None] = set()
        for holder in holders(self.document):
            for member in holder.members():
                if member.start_id is not None or member.end_id is not None:
                    given.update((member.start_id, member.end_id))
                if isinstance(member, LinkInsert):
                    targets.add(member.target)
                elif isinstance(member, Quote):
                    given.update((member.first, member.last))
        return {target for target in targets if given[target] == 1}


def _is_plain(link: LinkInsert) -> bool:
    body = link.body
    has_more = link.start_id is not None or link.end_id is not None or body.text or body.layers
    return not has_more and plain_pairs(body) is not None
