"""Pairs each member of the document with the one that the reader makes of its draft.

This is FoLiA's side of the shared `diff`: it knows drafts, nodes, their keys, and how attributes are spelt. A
hint cannot change a text. So a member that reads back with another text, or not at all, has failed.
"""

from collections.abc import Iterable
from itertools import count

from leag.formats.folia.hints import Hint, NodeKeys
from leag.formats.folia.keys import FEATURE, ORDER, WRITERS_OWN
from leag.formats.folia.read.interpret import Reading
from leag.formats.folia.write.draft import Draft, drafts
from leag.formats.folia.write.plan import Plan
from leag.formats.shared.hints.diff import Correspondence, Differ
from leag.formats.shared.hints.fields import DOCUMENT, VOID
from leag.formats.shared.layers import top_of
from leag.model.fingerprints import body_identity
from leag.model.parts import (
    Body,
    Comment,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Pairs,
    Void,
    content_of,
)


class Match(Correspondence):
    def __init__(self, plan: Plan, reading: Reading, keys: NodeKeys) -> None:
        super().__init__()
        self.plan = plan
        self.reading = reading
        self.keys = keys
        self.opaque = plan.opaque
        self.attribute_owners = {rest.comment: rest.owner for rest in plan.rests.values()}
        self.inner_pairs = plan.inner_pairs
        self.writers_choices = WRITERS_OWN | {ORDER}
        self._unread_void_numbers = count(1)

    def pair_off(self, document: Body, headers: dict[str, Comment]) -> None:
        """Fill `members` and `holders`, and add to the plan's `failed` those that have no partner."""
        self.holders[document] = self.reading.document
        self.headers = set(headers.values())
        for read in self.reading.headers:
            self.members[headers[read.name]] = read
        for member, draft in self.plan.drafts.items():
            if not self._pair(member, draft):
                self.plan.failed.add(member)
        self._pair_voids()
        if not self.plan.failed:
            self.plan.failed.update(self._over_another_text())

    def _pair(self, member: Member, draft: Draft) -> bool:
        read = draft.member
        if isinstance(member, Element):
            if not isinstance(read, Element) or (read.text != member.text and not _has_faulty_child(draft)):
                return False
            self.members[member] = self.holders[member] = read
            return True
        if read is None or not self._is_same_insert(member, read):
            return False
        self.members[member] = read
        content, read_content = content_of(member), content_of(read)
        if content is not None and read_content is not None:
            self.holders[content] = read_content
        return True

    def _is_same_insert(self, member: Member, read: Member) -> bool:
        if isinstance(read, LinkInsert):
            return isinstance(member, LinkInsert)
        if not isinstance(read, Comment):
            return False
        body = content_of(member)
        if not isinstance(body, Body):
            return True
        if body in self.opaque:
            return body_identity(body) == body_identity(read.body)
        return read.text == body.text[self.cut(body) :]

    def _pair_voids(self) -> None:
        """The reader makes one void for all the links to a node, and the first of the document's gets it."""
        taken = set()
        for void, target in self.plan.cited_voids.items():
            read = self.reading.members.voids.get(target)
            if read is not None and read not in taken:
                taken.add(read)
                self.members[void] = read
                self.void_ids[read.start_id] = void.start_id

    def _over_another_text(self) -> list[Member]:
        """The elements that are read in a comment although they are in the text, or the other way round."""
        return [
            member
            for member, read in self.members.items()
            if isinstance(member, Element)
            and isinstance(read, Element)
            and self.holders.get(member.chronology) is not read.chronology
        ]

    def write_hints(self, hints: dict[str, Hint]) -> None:
        differ = Differ(self, hints)
        differ.compare([void for void, _ in self.plan.voids.values() if void not in self.members])
        matched = set(self.members.values())
        for nodes in self.keys.index.by_tag.values():
            for node in nodes:
                if node.member is not None and node.member not in matched:
                    matched.add(node.member)
                    differ.hide(node.member, self.keys.of(node))
                if node.is_bare:
                    hints.setdefault(self.keys.of(node), {})["bare"] = True
        for node, void in self.reading.members.voids.items():
            if void not in matched:
                differ.hide(void, self.keys.of(node) + VOID)

    def key(self, member: Member) -> str:
        if member in self.headers:
            return VOID + member.name
        if not isinstance(member, Void):
            return self.keys.of(self.plan.drafts[member])
        if member in self.members:
            return self.keys.of(self.plan.cited_voids[member]) + VOID
        return f"{VOID}{next(self._unread_void_numbers)}"

    def holder_key(self, holder: Holder) -> str:
        return self.keys.of(self.plan.of_holder[holder]) if holder in self.plan.of_holder else DOCUMENT

    def pairs_of(self, holder: Holder) -> Pairs:
        return self.plan.pairs_of(holder)

    def cut(self, holder: Holder) -> int:
        rest = self.plan.rests.get(top_of(holder)) if self.plan.rests else None
        return rest.cut if rest else 0

    def has_lost_pairs(self, holder: Holder) -> bool:
        return holder in self.plan.rests and bool(self.plan.rests[holder].pairs)

    def keeps_colour(self, layer: Layer) -> bool:
        return bool(layer.colour) and not self.plan.has_header

    def is_withheld(self, name: str) -> bool:
        return self.plan.names.is_bookkeeping(name)

    def spellings(self, name: str, occurrence: int) -> Iterable[str]:
        return name, FEATURE + name, f"{name}@{occurrence}", f"{FEATURE}{name}@{occurrence}"


def _has_faulty_child(draft: Draft) -> bool:
    """Where a text is lost, only the innermost element fails, and not all those round it."""
    return not draft.is_leaf and any(
        isinstance(child.source, Element)
        and not (isinstance(child.member, Element) and child.member.text == child.source.text)
        for child in drafts(draft.children)
    )
