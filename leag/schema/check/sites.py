"""The holders of a document as a schema sees them."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence

from leag.model.attributes import attribute_body
from leag.model.document import headers_of
from leag.model.parts import MARKS, Body, Element, Holder, Layer, LinkInsert, Member, content_of
from leag.schema.language.labels import ATT, LINK, ROOT, Label
from leag.schema.language.rules import Content, Rules


class Site:
    """A holder, with the label whose rule governs it and the member whose tag it has.

    The body of attributes has the label and the member of what it describes.
    """

    __slots__ = ("above", "holder", "is_attributes", "label", "member")

    def __init__(
        self,
        holder: Holder,
        label: Label,
        member: Member | None = None,
        above: Site | None = None,
        is_attributes: bool = False,
    ) -> None:
        self.holder = holder
        self.label = label
        self.member = member
        self.above = above
        self.is_attributes = is_attributes

    @property
    def in_insert(self) -> bool:
        return self.is_attributes or self.label.is_insert

    @property
    def text(self) -> str:
        holder = self.holder
        assert isinstance(holder, Element | Body)
        return holder.text

    @property
    def owner(self) -> Label:
        """The X of the rule `Att of X` that governs this holder's attributes."""
        return self.label.of_attributes if self.is_attributes else self.label

    @property
    def attribute_of(self) -> Label | None:
        """The X of a rule `x of X`, if this holder is an attribute."""
        return self.above.label if self.above and self.above.is_attributes else None

    def content(self, rules: Rules) -> Content:
        """The model that each layer of the holder must match."""
        if self.is_attributes:
            return rules.attributes_of(self.label)
        return rules.content(self.label, self.attribute_of)

    def label_of(self, member: Member) -> Label:
        if isinstance(member, Element):
            return Label(member.name, ATT if self.in_insert else "")
        return Label(member.name, LINK if isinstance(member, LinkInsert) else ATT)

    def child(self, member: Member) -> Site | None:
        """The site of a member. Voids and quotes hold nothing, and have none."""
        holder = content_of(member)
        return None if holder is None else Site(holder, self.label_of(member), member, self)

    def attributes(self) -> Site:
        body = attribute_body(self.holder) or Body(self.holder.name)
        return Site(body, self.owner, self.member, self, True)

    def link_ends(self) -> list[Label]:
        """What a link ends in if its void stands here: this holder, and those whose attributes it is in."""
        found, site = [], self
        while site.above and site.in_insert:
            if site is self or site.is_attributes:
                found.append(site.above.label if site.is_attributes else site.label)
            site = site.above
        return found or [self.label]


def site_of(part: Element | Body) -> Site:
    """The site of a document, or of an element over its primary text."""
    return Site(part, Label(part.name), part) if isinstance(part, Element) else Site(part, ROOT)


def headers(site: Site, named: Container[Label] = ()) -> list[Member]:
    """The members of a site that are headers of formats. They are no annotation, and are not checked.

    A plain graph may have edges for one. It is then among the `named`, and is checked like the rest.
    """
    if site.label != ROOT or not isinstance(site.holder, Body):
        return []
    return [header for header in headers_of(site.holder) if Label(header.name, ATT) not in named]


def steps_of(layer: Layer, left_out: Container[Member] = ()) -> list[Member]:
    """The members that are steps of a layer's path. A layer without any does not count as one."""
    return [member for member in layer.members if not isinstance(member, MARKS) and member not in left_out]


def gaps(steps: Sequence[Member], start: int, end: int) -> Iterator[tuple[int, int, int]]:
    """Each stretch of unannotated text: the index of the step after it, its start and its end."""
    for index, member in enumerate(steps):
        if member.start > start:
            yield index, start, member.start
        start = member.end
    if start < end:
        yield len(steps), start, end
