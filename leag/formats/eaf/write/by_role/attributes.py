"""Takes from the members of a rearranged document the attributes that need no tier.

    [utt, speaker = Ana}Nets dry.{utt]      the tier's PARTICIPANT="Ana"
    [entity, class = per}Anna{entity]       the label "entity, class = per"
    [w, id = 1}Nets{w]                      the hint "attributes": [["id", "1"]], if `id` is bookkeeping

Attributes that are more than a list of names and values stay as they are.
"""

from collections.abc import Iterator

from leag.formats.eaf.labels import spell_label
from leag.formats.eaf.names import END, START
from leag.formats.eaf.write.plan.default_times import time_of
from leag.formats.eaf.write.plan.layout import Layout
from leag.formats.shared.xml import illegal_character
from leag.model.attributes import plain_pairs
from leag.model.document import headers_of
from leag.model.parts import Body, Holder, LinkInsert, Member, Pairs, content_of
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Role


def thin_attributes(layout: Layout, roles: Roles) -> None:
    """Fills the `labels`, `hints` and `link_bookkeeping` of the layout."""
    for member, holder in _annotated(layout.document):
        request = layout.requests.get(member)
        is_label = request is not None and request.holds_labels
        pairs = plain_pairs(holder) or ()
        hidden = {name for name, _ in pairs if roles.of_attribute(name) is Role.BOOKKEEPING}
        # The writer refuses these by name, so they must not slip into a hint.
        hidden -= {name for name, value in pairs if illegal_character(name + value)}
        implied = _implied(member, pairs, hidden, layout, roles)
        if is_label:
            layout.labels[member] = spell_label(member.name, implied)
        if hidden or implied:
            _take(member, holder, pairs, hidden, implied, layout)


def _implied(member: Member, pairs: Pairs, hidden: set[str], layout: Layout, roles: Roles) -> Pairs:
    """The attributes that a reader finds in a member's label, or in its tier's participant."""
    request = layout.requests.get(member)
    if request is None:
        return ()
    if request.holds_labels:
        outside = hidden | {name for name, value in pairs if _has_own_place(name, value, roles)}
        return tuple(pair for pair in pairs if pair[0] not in outside)
    return tuple(pair for pair in pairs if pair[0] == request.speaker_attribute)


def _has_own_place(name: str, value: str, roles: Roles) -> bool:
    """A time goes to a time slot, and a gloss or a translation is worth a tier whatever it belongs to."""
    if name in (START, END):
        return time_of(value) is not None
    return roles.of_attribute(name) in (Role.GLOSS, Role.TRANSLATION)


def _take(
    member: Member, holder: Holder, pairs: Pairs, hidden: set[str], implied: Pairs, layout: Layout
) -> None:
    taken = hidden | {name for name, _ in implied}
    holder.pairs, holder.attribute_body = tuple(pair for pair in pairs if pair[0] not in taken), None
    if isinstance(member, LinkInsert) and member.body.is_empty():
        layout.link_bookkeeping[member] = pairs
    elif pairs != implied + holder.pairs:
        # A reader puts the attributes that are not listed after those that are.
        count = max(index for index, (name, _) in enumerate(pairs, 1) if name in taken)
        listed = [pair if pair[0] in hidden else pair[0] for pair in pairs[:count]]
        layout.hints.setdefault(member, {})["attributes"] = listed


def _annotated(document: Body) -> Iterator[tuple[Member, Holder]]:
    """Each member that can have attributes, once, except in headers and inside attributes."""
    seen: set[Member] = set(headers_of(document))
    pending: list[Holder] = [document]
    while pending:
        for member in pending.pop().members():
            holder = content_of(member)
            if holder and member not in seen:
                seen.add(member)
                pending.append(holder)
                yield member, holder
