"""Takes annotations out of a document by their names or colours. `top_tiers` sees to their text."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from leag.model.attributes import attribute_members, pairs_of, set_attribute
from leag.model.document import annotation_holders, headers_of
from leag.model.parts import (
    Body,
    Holder,
    LinkInsert,
    Member,
    Void,
    content_of,
    holders,
)
from leag.model.text_edit import Replacement, replace_text
from leag.selecting.names import Names
from leag.selecting.removal import discard, remove

TIMES_AND_ID = frozenset({"start", "end", "id"})
"""The attributes that stay and go with their annotation, unless they are named."""


def leave_out(document: Body, names: Names) -> None:
    """The children of an element that goes move up to its fathers. A colour goes with all that is in it."""
    for holder in list(annotation_holders(document)):
        _drop_attributes(holder, {name for name, _ in pairs_of(holder) if names.fit_attribute(name)})
    attribute_bodies = {holder.attribute_body for holder in annotation_holders(document)}
    named: set[Member] = set()
    for holder in annotation_holders(document):
        fit = names.fit_attribute if holder in attribute_bodies else names.fit
        named.update(one for one in holder.members() if fit(one.name) and not isinstance(one, Void))
    layers = {layer for h in annotation_holders(document) for layer in h.layers if names.fit_layer(layer)}
    remove(document, named - set(headers_of(document)), layers)


def keep_only(
    document: Body,
    names: Names,
    stays_unasked: Callable[[str], bool],
    tops: Sequence[Member],
    text_tiers: Mapping[str, str],
) -> set[Member]:
    """Takes out the attributes that are not wanted, and returns the members that are to be removed.

    What is named stays with its fathers, which say where it belongs, and a link with both its ends. `tops`
    are the annotations of top tiers: a tier that holds something named stays whole. A tier of labels
    keeps the tier that holds its text, which `text_tiers` names. An annotation keeps its attributes, unless
    some are named: then it keeps those, its times, its id and what `stays_unasked`.
    """
    survey = _Survey(document, names)
    kept = survey.with_fathers([*survey.named, *_whole_tiers(survey, tops)])
    texts = _holding_the_text(kept, text_tiers)
    # A tier that stays only for its text loses its attributes.
    only_for_text = {member.name for member in texts} - {member.name for member in kept}
    kept.update(texts, headers_of(document))
    gone = {member for member in survey.annotations() - kept if not isinstance(member, Void)}
    stripped = survey.with_named_attributes | only_for_text
    for holder in survey.owners:
        if holder.name in stripped and holder not in survey.whole:
            _drop_unnamed_attributes(holder, names, stays_unasked)
    return gone


def _whole_tiers(survey: "_Survey", tops: Sequence[Member]) -> list[Member]:
    """All the annotations of each top tier that holds something named, other than a link."""
    holding = survey.with_fathers(one for one in survey.named if not isinstance(one, LinkInsert))
    tiers = {top.name for top in tops if top in holding}
    return [top for top in tops if top.name in tiers]


def _drop_unnamed_attributes(holder: Holder, names: Names, stays_unasked: Callable[[str], bool]) -> None:
    unnamed = {name for name, _ in pairs_of(holder) if not names.fit_attribute(name)}
    _drop_attributes(holder, {name for name in unnamed - TIMES_AND_ID if not stays_unasked(name)})


def _holding_the_text(kept: set[Member], text_tiers: Mapping[str, str]) -> set[Member]:
    """The annotations below those of `kept` that are labels, down to their transcription."""
    found: set[Member] = set()
    pending = [member for member in kept if member.name in text_tiers]
    while pending:
        member = pending.pop()
        content = content_of(member)
        if content and member.name in text_tiers:
            below = [child for child in content.members() if child.name == text_tiers[member.name]]
            found.update(below)
            pending += below
    return found


class _Survey:
    """What some names ask for in a document."""

    def __init__(self, document: Body, names: Names) -> None:
        self.owners: dict[Holder, Member | None] = {document: None}
        """The member that each holder is the content of, or the attributes of."""
        self.voids: dict[str | None, Member] = {}
        self.named: list[Member] = []
        """Those that have one of the names, or an attribute or a colour of that name."""
        self.whole = {holder for header in headers_of(document) for holder in holders(header.body)}
        """The holders that keep all that is in them: the headers, and what is in a named colour."""
        self.with_named_attributes: set[str] = set()
        self._attribute_bodies: set[Holder] = set()
        for holder in holders(document):
            self._visit(holder, names)

    def _visit(self, holder: Holder, names: Names) -> None:
        owner = self.owners[holder]
        if holder.attribute_body:
            self.owners[holder.attribute_body] = owner
            self._attribute_bodies.add(holder.attribute_body)
        fit = names.fit_attribute if holder in self._attribute_bodies else names.fit
        is_named = any(names.fit_attribute(name) for name, _ in pairs_of(holder))
        if owner and is_named and holder not in self.whole:
            self.named.append(owner)
            self.with_named_attributes.add(holder.name)
        for layer in holder.layers:
            is_whole = holder in self.whole or names.fit_layer(layer)
            for member in layer.members:
                self._note_content(member, is_whole=is_whole)
                if isinstance(member, Void):
                    self.voids[member.start_id] = member
                elif is_whole or fit(member.name):
                    self.named.append(member)

    def _note_content(self, member: Member, *, is_whole: bool) -> None:
        if content := content_of(member):
            self.owners[content] = member
            if is_whole:
                self.whole.add(content)

    def annotations(self) -> set[Member]:
        """Every member but those in attributes, which stay or go with their attribute."""
        in_attributes = {inner for body in self._attribute_bodies for inner in holders(body)}
        outside = (holder for holder in self.owners if holder not in in_attributes)
        return {member for holder in outside for member in holder.members()}

    def with_fathers(self, members: Iterable[Member]) -> set[Member]:
        """The members, all above them, and the same for the ends of the links among them."""
        found: set[Member] = set()
        pending = list(members)
        while pending:
            member = pending.pop()
            if member not in found:
                found.add(member)
                pending += filter(None, (self.owners[layer.father] for layer in member.homes))
                if isinstance(member, LinkInsert) and member.target in self.voids:
                    pending.append(self.voids[member.target])
        return found


def _drop_attributes(holder: Holder, names: set[str]) -> None:
    for name in names:
        try:
            set_attribute(holder, name, None)
        except ValueError:
            assert holder.attribute_body is not None
            _cut_attributes(holder.attribute_body, name)
            if holder.attribute_body.is_empty():
                holder.attribute_body = None


def _cut_attributes(body: Body, name: str) -> None:
    """For attributes that have IDs or share their text. What another attribute covers too is its value."""
    gone = {member for member in attribute_members(body) if member.name == name}
    for layer in body.layers:
        discard(layer, [member for member in layer.members if member in gone])
    own = {position for member in gone for position in range(member.start, member.end)}
    shared = {position for member in body.members() for position in range(member.start, member.end)}
    replace_text(body, [Replacement(position, position + 1) for position in sorted(own - shared)])
