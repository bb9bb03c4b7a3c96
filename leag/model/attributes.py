"""Attributes as names and values, whichever way a holder stores them."""

from collections.abc import Iterable

from leag.base.names import nfc
from leag.model.order import arrange
from leag.model.pairs import body_of_pairs
from leag.model.parts import Body, Comment, Element, Holder, Layer, Member, Pairs, content_of, holders, move


def attribute_members(body: Body) -> list[Element | Comment]:
    found = [member for member in body.members() if isinstance(member, Element | Comment)]
    return found if len(body.layers) < 2 else sorted(dict.fromkeys(found), key=lambda m: (m.start, m.name))


def pairs_of(holder: Holder) -> Pairs:
    """Each attribute's name and text, in order, with any structure inside it left out."""
    if holder.attribute_body is None:
        return holder.pairs
    return tuple((member.name, member.text) for member in attribute_members(holder.attribute_body))


def attribute_body(holder: Holder) -> Body | None:
    """The attributes as the body that the graph shows. One made from pairs is a copy."""
    return body_of_pairs(holder.name, holder.pairs) if holder.pairs else holder.attribute_body


def is_plain(member: Member) -> bool:
    """Whether a member of an attribute body is no more than a name and a value."""
    if member.start_id is not None or member.end_id is not None or len(member.homes) > 1:
        return False
    if isinstance(member, Element):
        return not (member.layers or member.pairs or member.attribute_body)
    return isinstance(member, Comment) and member.body.is_empty()


def plain_prefix(body: Body) -> list[Element | Comment]:
    """The members at the start of an attribute body that pairs could stand for."""
    own = next((layer for layer in body.layers if layer.colour == ""), None)
    if own is None:
        return []
    limit = min((layer.members[0].start for layer in body.layers if layer is not own), default=body.end)
    prefix: list[Element | Comment] = []
    position = 0
    for member in own.members:
        if member.start != position or member.end > limit or not is_plain(member):
            break
        assert isinstance(member, Element | Comment)
        prefix.append(member)
        position = member.end
    return prefix


def is_whole_body(prefix: list[Element | Comment], body: Body) -> bool:
    if not prefix or prefix[-1].end != body.end or body.pairs or body.attribute_body:
        return False
    return len(prefix) == sum(1 for _ in body.members())


def plain_pairs(holder: Holder) -> Pairs | None:
    """The attributes as names and values, or None if there is more to them than that."""
    body = holder.attribute_body
    if body is None:
        return holder.pairs
    return pairs_of(holder) if is_whole_body(plain_prefix(body), body) else None


def shift(body: Body, beyond: int, distance: int) -> None:
    """Move the members of a body that start at `beyond` or later."""
    members = {member for holder in holders(body, bodies=False) for member in holder.members()}
    for member in members:
        if member.start >= beyond:
            move(member, member.start + distance, member.end + distance)


def concatenate(bodies: list[Body]) -> Body:
    """Make the first body the sum of all. Layers of one colour continue each other."""
    whole = bodies[0]
    for body in bodies[1:]:
        shift(body, 0, whole.end)
        for holder in holders(body, bodies=False):
            if isinstance(holder, Element):
                holder.chronology = whole
        whole.set_text(whole.text + body.text)
        continued = {layer.colour: layer for layer in whole.layers}
        for layer in body.layers:
            home = continued.pop(layer.colour) if layer.colour in continued else whole.new_layer(layer.colour)
            _move_members(layer, home)
        inner = [found for part in (whole, body) if (found := attribute_body(part))]
        if inner:
            whole.pairs, whole.attribute_body = (), concatenate(inner)
    if len(bodies) > 1:
        for layer in whole.layers:
            arrange(layer)
    return whole


def _move_members(old: Layer, new: Layer) -> None:
    for member in old.members:
        member.homes = tuple(new if home is old else home for home in member.homes)
    new.members += old.members


def checked_pairs(attributes: Iterable[tuple[str, str]]) -> Pairs:
    pairs = tuple(attributes)
    for name, value in pairs:
        if not isinstance(name, str) or not isinstance(value, str):
            raise TypeError(f"an attribute's name and value are strings, not {name!r} and {value!r}")
    return tuple((nfc(name), value) for name, value in pairs)


def set_attribute(holder: Holder, name: str, value: str | None) -> None:
    """Give the first attribute of this name a value, or with None remove all of this name."""
    new = () if value is None else checked_pairs([(name, value)])
    body = holder.attribute_body
    if body is None:
        index = next((i for i, pair in enumerate(holder.pairs) if pair[0] == name), len(holder.pairs))
        later = tuple(pair for pair in holder.pairs[index + 1 :] if new or pair[0] != name)
        holder.pairs = holder.pairs[:index] + new + later
        return
    old = [member for member in attribute_members(body) if member.name == name]
    if not old:
        concatenate([body, body_of_pairs(body.name, new)])
    elif value is not None:
        _replace(body, old[0], value)
    else:
        for member in old:
            _replace(body, member, None)
    if body.is_empty():
        holder.attribute_body = None


def _replace(body: Body, member: Element | Comment, value: str | None) -> None:
    content = content_of(member)
    assert content is not None
    inside = [m for h in holders(content) for m in h.members()]
    named = any(m.start_id is not None or m.end_id is not None for m in (member, *inside))
    if len(body.layers) > 1 or named:
        raise ValueError(
            f"the attribute {member.name!r} has IDs or shares its text, so a value cannot replace it"
        )
    layer = member.homes[0]
    index = layer.members.index(member)
    earlier, later = layer.members[:index], layer.members[index + 1 :]
    layer.members = later
    shift(body, member.end, len(value or "") - (member.end - member.start))
    body.set_text(body.text[: member.start] + (value or "") + body.text[member.end :])
    layer.members = earlier + later
    if value is not None:
        name, start = member.name, member.start
        new = Element(name, start, start + len(value), body) if value else Comment(name, start, Body(name))
        kept = new if isinstance(new, Element) else new.body
        kept.pairs, kept.attribute_body = content.pairs, content.attribute_body
        new.homes = (layer,)
        layer.members.append(new)
    arrange(layer)
    if not layer.members:
        body.layers = ()
