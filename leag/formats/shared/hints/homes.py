"""Moves members to other fathers and layers, and makes a sound document of whatever was asked for.

A patch may be stale or damaged, so it is not trusted: a move that would put an element outside its father,
or make it its own ancestor, is refused or undone.
"""

from collections import Counter
from collections.abc import Collection, Iterable
from typing import NamedTuple

from leag.base.runtime import MAX_DEPTH
from leag.formats.shared.layers import PendingLayers, top_of
from leag.formats.shared.report import Report
from leag.model.attributes import concatenate
from leag.model.edit import forget_homes, take_layers
from leag.model.order import arrange_all
from leag.model.pairs import body_of_pairs
from leag.model.parts import Body, Comment, Element, Holder, Member, content_of, holders, move


class Home(NamedTuple):
    father: Holder
    colour: str


class Homes:
    """A document that has been taken apart. `of` says where each member is to go, until `rebuild`."""

    def __init__(self, document: Body, fathers: Iterable[Holder], report: Report) -> None:
        self.document = document
        self.report = report
        self.of: dict[Member, list[Home]] = {}
        self._owners: dict[Holder, Member] = {}
        """The member that each holder is, or is the body of."""
        self._depths: dict[Holder, int] = {document: 0}
        for father in fathers:
            for layer in take_layers(father):
                forget_homes(layer.members)
                for member in layer.members:
                    self.add(member, [Home(father, layer.colour or "")])

    def add(self, member: Member, homes: list[Home]) -> None:
        self.of[member] = homes
        if content := content_of(member):
            self._owners[content] = member

    def replace(self, old: Member, new: Member) -> None:
        if content := content_of(old):
            del self._owners[content]
        self.add(new, self.of.pop(old))

    def may_adopt(self, father: Holder, member: Member) -> bool:
        if isinstance(member, Element):
            is_inside = father.start <= member.start and member.end <= father.end
            if not is_inside or top_of(father) is not member.chronology:
                return False
        return not self.is_above(member, father)

    def is_above(self, member: Member, holder: Holder) -> bool:
        """Whether a member is the holder, or one of its ancestors."""
        seen, pending = {holder}, [holder]
        for below in pending:
            for father in self._fathers(below):
                if father not in seen:
                    seen.add(father)
                    pending.append(father)
        return content_of(member) in seen

    def drop_if_empty(self, members: list[Member]) -> None:
        """Take out those that have no attributes and hold nothing, or only others that are taken out."""
        sizes = Counter(home.father for homes in self.of.values() for home in homes)
        may_go, pending = set(members), list(members)
        while pending:
            member = pending.pop()
            content = content_of(member)
            if content and (content.pairs or sizes[content]):
                continue
            for father, _ in self.of.pop(member, ()):
                sizes[father] -= 1
                if self._owners.get(father) in may_go:
                    pending.append(self._owners[father])

    def rebuild(self, attribute_comments: Collection[Comment]) -> None:
        """Give the document its layers again. The `attribute_comments` become their fathers' attributes."""
        layers = PendingLayers()
        for member, homes in self.of.items():
            first = homes[0].father
            self._depth(content_of(member) or first, member.origin)
            if not isinstance(member, Element):
                position = min(max(member.start, first.start), first.end)
                move(member, position, position)
            if member not in attribute_comments:
                for father, colour in _homes_round(member, homes):
                    layers.add(father, colour, member)
        layers.make_layers()
        if attribute_comments:
            self._make_attributes(attribute_comments)
        arrange_all(self.document)

    def _make_attributes(self, comments: Collection[Comment]) -> None:
        """Each body is joined to the attributes that its father has, the innermost first."""
        for comment in sorted(comments, key=lambda comment: -self._depths[comment.body]):
            owner = self.of[comment][0].father
            if owner is self.document:
                continue
            parts = [body_of_pairs(owner.name, owner.pairs)] if owner.pairs else []
            if owner.attribute_body:
                parts.append(owner.attribute_body)
            owner.pairs, owner.attribute_body = (), concatenate([*parts, comment.body])
        for holder in holders(self.document):
            if holder.attribute_body is not None:
                holder.attribute_body.name = holder.name

    def _fathers(self, holder: Holder) -> list[Holder]:
        if holder not in self._owners:
            return []
        return [home.father for home in self.of.get(self._owners[holder], ())]

    def _depth(self, holder: Holder, origin: int, steps: int = 0) -> int:
        """How many generations are above a holder. Too many are refused, since other code recurses."""
        if steps <= MAX_DEPTH and holder not in self._depths:
            depths = [self._depth(father, origin, steps + 1) for father in self._fathers(holder)]
            self._depths[holder] = 1 + max(depths, default=0)
        if steps > MAX_DEPTH or self._depths[holder] > MAX_DEPTH:
            raise self.report.refusal(origin, "too-deep", f"annotations nest more than {MAX_DEPTH} deep here")
        return self._depths[holder]


def _homes_round(member: Member, homes: list[Home]) -> list[Home]:
    """The homes whose fathers lie round the member. If there is none, it goes to the top of its text."""
    fitting = [home for home in homes if home.father.start <= member.start and member.end <= home.father.end]
    return fitting or [Home(top_of(homes[0].father), "")]
