"""Splits a holder's attributes into what association tiers can hold, and the rest."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import starmap
from typing import NamedTuple

from leag.model.attributes import is_plain
from leag.model.parts import Body, Comment, Element, Holder, Insert, LinkInsert, Member, holders


class Attribute(NamedTuple):
    """`member` is None for a plain name and value."""

    name: str
    value: str
    member: Member | None = None


@dataclass(frozen=True, slots=True)
class AttributeParts:
    """`listed` follow each other without a gap from the start of the body, with `marks` among them.

    `rest` is the body if it has more than that; the more starts at `rest_start`, and excludes `taken`.
    """

    listed: list[Attribute]
    marks: tuple[Insert, ...] = ()
    rest: Body | None = None
    rest_start: int = 0
    taken: frozenset[Member] = frozenset()


def attribute_parts(holder: Holder, is_mark: Callable[[Member], bool]) -> AttributeParts:
    body = holder.attribute_body
    if body is None:
        return AttributeParts(list(starmap(Attribute, holder.pairs)))
    own = next((layer for layer in body.layers if layer.colour == ""), None)
    limit = min((layer.members[0].start for layer in body.layers if layer is not own), default=body.end)
    # Fathers that share a child must end up under one annotation.
    shares = any(len(m.homes) > 1 for inner in holders(body, bodies=False) for m in inner.members())
    listed, marks, taken, position = [], [], set(), 0
    for member in own.members if own else ():
        if member.start != position or member.end > limit:
            break
        if is_mark(member):
            assert isinstance(member, Insert)
            marks.append(member)
        elif is_plain(member):
            assert isinstance(member, Element | Comment)
            listed.append(Attribute(member.name, member.text))
        elif shares or isinstance(member, LinkInsert):
            break
        else:
            listed.append(Attribute(member.name, body.text[member.start : member.end], member))
        taken.add(member)
        position = member.end
    is_all = taken and position == body.end and len(taken) == sum(1 for _ in body.members())
    has_rest = not is_all or body.pairs or body.attribute_body
    return AttributeParts(listed, tuple(marks), body if has_rest else None, position, frozenset(taken))
