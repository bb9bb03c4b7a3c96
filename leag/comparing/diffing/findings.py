"""Reads the differences between two documents off their alignment."""

from collections.abc import Callable, Iterator
from functools import cache, cached_property

from leag.comparing.alignment import Alignment, anchors
from leag.comparing.alignment.layers import paired_layers
from leag.comparing.alignment.survey import times
from leag.comparing.alignment.values import paired_attributes
from leag.comparing.diffing.finding import Aspect, Finding
from leag.comparing.diffing.paths import is_at_outer_node, path_findings
from leag.model.attributes import plain_pairs
from leag.model.pairs import ordered_pairs
from leag.model.parts import (
    MARKS,
    Body,
    Element,
    Holder,
    LinkInsert,
    Member,
    Pairs,
    Quote,
    Void,
    content_of,
    holders,
)
from leag.model.times import times_of

_TIMES = ("start", "end")


class VersionComparison:
    """Voids are no annotations: they count as the ends of links, and else only by `paths`."""

    def __init__(self, alignment: Alignment, is_ignored: Callable[[str], bool]) -> None:
        self.alignment = alignment
        self.is_ignored = is_ignored
        self._is_list = cache(anchors.is_list)

    def findings(self) -> list[Finding]:
        found: list[Finding] = []
        for ours, theirs in self.alignment.holders.items():
            found += self._of_holders(ours, theirs)
        found = list(dict.fromkeys(found))
        return found or [*self._white_space()] or [*path_findings(self.alignment, self.is_ignored)]

    def edits(self, ours: Member) -> Iterator[Finding]:
        """How an annotation differs from its counterpart, but for its primary text and its relatives."""
        alignment = self.alignment
        own = self._of_members(ours, alignment.pairs[ours])
        yield from (finding for finding in own if finding.aspect is not Aspect.FATHER)
        content = content_of(ours)
        if content is None:
            return
        if isinstance(content, Element):
            yield from self._of_attributes(content, alignment.holders[content])
            content = alignment.first.attribute_body(content)
        for holder in holders(content):
            if holder in alignment.holders:
                yield from self._of_holders(holder, alignment.holders[holder])

    def is_retargeted(self, ours: LinkInsert | Quote) -> bool:
        alignment = self.alignment
        theirs = alignment.pairs[ours]
        if isinstance(ours, Quote):
            assert isinstance(theirs, Quote)
            run = alignment.first.runs.get(ours, ())
            return tuple(map(alignment.pairs.get, run)) != alignment.second.runs.get(theirs, ())
        assert isinstance(theirs, LinkInsert)
        own, other = alignment.first.end_of(ours), alignment.second.end_of(theirs)
        father, other_father = own.homes[0].father, other.homes[0].father
        if alignment.holders.get(father) is not other_father:
            return alignment.pairs.get(own) is not other or len(own.homes) == 1
        if own.start == father.start and other.start == other_father.start:
            return False
        return not _stand_alike(own, other) and (
            alignment.pairs.get(own) is not other or alignment.is_moved(own)
        )

    def _of_holders(self, ours: Holder, theirs: Holder) -> list[Finding]:
        found: list[Finding] = []
        if ours.pairs != theirs.pairs or ours.attribute_body or theirs.attribute_body:
            found += self._of_attributes(ours, theirs)
        if isinstance(ours, Body) and isinstance(theirs, Body) and ours.text != theirs.text:
            found += self._of_texts(ours, theirs)
        if len(ours.layers) > 1 or len(theirs.layers) > 1:
            found += self._of_layers(ours, theirs)
        if ours in self.alignment.unsettled or (ours.layers and isinstance(ours, Body)):
            found += self._of_children(ours, theirs)
        return found

    def _of_children(self, ours: Holder, theirs: Holder) -> Iterator[Finding]:
        alignment = self.alignment
        are_attributes = isinstance(ours, Body) and alignment.first.attribute_owner(ours) is not None
        for member in ours.members():
            if isinstance(member, Void) or (are_attributes and self.is_ignored(member.name)):
                continue
            if member in alignment.pairs:
                yield from self._of_members(member, alignment.pairs[member])
            else:
                yield from self._removed(member)
        for member in theirs.members():
            if member not in alignment.backward and not (are_attributes and self.is_ignored(member.name)):
                yield from self._added(member)

    def _removed(self, member: Member) -> Iterator[Finding]:
        for one in self._with_descendants(member):
            if one in self.alignment.pairs:
                yield from self._of_members(one, self.alignment.pairs[one])
            else:
                yield Finding(Aspect.WHOLE, one, None)

    def _added(self, member: Member) -> Iterator[Finding]:
        unpaired = (one for one in self._with_descendants(member) if one not in self.alignment.backward)
        return (Finding(Aspect.WHOLE, None, one) for one in unpaired)

    def _with_descendants(self, top: Member) -> Iterator[Member]:
        """It stops at those that have counterparts, whose content is compared in its turn."""
        pending, seen = [top], {top}
        for member in pending:
            if not isinstance(member, Void):
                yield member
            content = content_of(member)
            if content and member not in self.alignment.pairs and member not in self.alignment.backward:
                children = [child for child in dict.fromkeys(content.members()) if child not in seen]
                seen.update(children)
                pending += children

    def _of_members(self, ours: Member, theirs: Member) -> Iterator[Finding]:
        if ours.name != theirs.name:
            yield Finding(Aspect.NAME, ours, theirs, None, ours.name, theirs.name)
        if self._has_other_range(ours, theirs):
            yield Finding(Aspect.RANGE, ours, theirs)
        if self._has_other_fathers(ours, theirs):
            yield Finding(Aspect.FATHER, ours, theirs)
        if isinstance(ours, LinkInsert | Quote) and self.is_retargeted(ours):
            yield Finding(Aspect.TARGET, ours, theirs)
        if isinstance(ours, Element) and isinstance(theirs, Element) and self._has_other_value(ours, theirs):
            yield Finding(Aspect.VALUE, ours, theirs, None, ours.text, theirs.text)

    def _has_other_value(self, ours: Element, theirs: Element) -> bool:
        """An entry of a list has a text of its own. Any other element shares its text with its neighbours."""
        if ours.chronology is self.alignment.first.document or ours.text == theirs.text:
            return False
        return self._is_list(ours.chronology) and self._is_list(theirs.chronology)

    def _has_other_range(self, ours: Member, theirs: Member) -> bool:
        """New times may put a line elsewhere in the text, and a link goes along with its father."""
        if not self.alignment.is_moved(ours):
            return False
        if isinstance(ours, Element) and isinstance(theirs, Element):
            return ours.text != theirs.text or times(ours) == times(theirs)
        has_same_father = self.alignment.holders.get(ours.homes[0].father) is theirs.homes[0].father
        return not (has_same_father and isinstance(ours, MARKS) and _stand_alike(ours, theirs))

    def _has_other_fathers(self, ours: Member, theirs: Member) -> bool:
        """Where a father was added or removed, that is the change."""
        alignment = self.alignment
        own = [alignment.holders.get(home.father) for home in ours.homes]
        other = [home.father for home in theirs.homes]
        if own == other or None in own or any(father not in self._counterparts for father in other):
            return False
        return sorted(map(id, own)) != sorted(map(id, other))

    @cached_property
    def _counterparts(self) -> set[Holder]:
        return set(self.alignment.holders.values())

    def _of_layers(self, ours: Holder, theirs: Holder) -> Iterator[Finding]:
        pairs = self.alignment.pairs
        layers = paired_layers(ours, theirs, pairs)
        for layer in ours.layers:
            home = layers.get(layer)
            for member in layer.members:
                counterpart = pairs.get(member)
                if counterpart is None or home in counterpart.homes or isinstance(member, Void):
                    continue
                is_still_there = any(other.father is theirs for other in counterpart.homes)
                if is_still_there and not (isinstance(member, LinkInsert) and is_at_outer_node(member)):
                    yield Finding(Aspect.LAYER, member, counterpart)

    def _of_attributes(self, ours: Holder, theirs: Holder) -> Iterator[Finding]:
        """Attributes with a structure are members of a body, and are compared as such."""
        own, other = plain_pairs(ours), plain_pairs(theirs)
        if own is None or other is None:
            return
        own, other = self._counting(own), self._counting(other)
        if own == other:
            return
        members = self.alignment.first.member_of(ours), self.alignment.second.member_of(theirs)
        paired = paired_attributes(own, other)
        are_retimed = times_of(own) != times_of(other) and None not in (*times_of(own), *times_of(other))
        if are_retimed:
            yield Finding(Aspect.TIMES, *members)
        for index, (name, value) in enumerate(own):
            new = other[paired[index]][1] if index in paired else None
            if new != value and not (are_retimed and name in _TIMES and new is not None):
                yield Finding(Aspect.ATTRIBUTE, *members, name, value, new)
        for index in sorted(set(range(len(other))) - set(paired.values())):
            yield Finding(Aspect.ATTRIBUTE, *members, other[index][0], None, other[index][1])
        # Empty values are ordered by their names, so emptying one may reorder them.
        order = [
            paired[index] for index in sorted(paired) if bool(own[index][1]) == bool(other[paired[index]][1])
        ]
        if order != sorted(order):
            yield Finding(Aspect.ATTRIBUTE_ORDER, *members, None, _names(own), _names(other))

    def _counting(self, pairs: Pairs) -> Pairs:
        return ordered_pairs(tuple(pair for pair in pairs if not self.is_ignored(pair[0])))

    def _of_texts(self, ours: Body, theirs: Body) -> Iterator[Finding]:
        """In a list, the text belongs to the entries, which report it."""
        alignment = self.alignment
        members = alignment.first.member_of(ours), alignment.second.member_of(theirs)
        if ours is alignment.first.document:
            for stretch in alignment.texts.differences:
                yield Finding(Aspect.TEXT, None, None, stretch=stretch)
        elif not (self._is_list(ours) and self._is_list(theirs)):
            yield Finding(Aspect.VALUE, *members, None, ours.text, theirs.text)

    def _white_space(self) -> Iterator[Finding]:
        """Between the entries of a list, it is the only difference that is left once the entries agree."""
        first, second = self.alignment.first, self.alignment.second
        for ours, theirs in self.alignment.holders.items():
            if not (isinstance(ours, Body) and isinstance(theirs, Body)) or ours.text == theirs.text:
                continue
            if not any(self.is_ignored(member.name) for body in (ours, theirs) for member in body.members()):
                members = first.member_of(ours), second.member_of(theirs)
                yield Finding(Aspect.VALUE, *members, None, ours.text, theirs.text)


def _stand_alike(ours: Member, theirs: Member) -> bool:
    """Whether two inserts both stand at the start of their fathers, or both at the end."""
    father, other_father = ours.homes[0].father, theirs.homes[0].father
    are_first = ours.start == father.start and theirs.start == other_father.start
    return are_first or (ours.start == father.end and theirs.start == other_father.end)


def _names(pairs: Pairs) -> str:
    return ", ".join(name for name, _ in pairs)
