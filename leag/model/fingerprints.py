"""Strings that stand for what a part of a document holds, by which parts are ordered and compared.

Graphs depend on that order, so these must stay as they are.
"""

from leag.base.names import spell
from leag.model.pairs import body_of_pairs, empty_spelling, ordered_pairs
from leag.model.parts import (
    Body,
    Comment,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Quote,
    Void,
    content_of,
)

_LONGEST_SHARED = 1000


def body_identity(body: Body) -> tuple[str, str]:
    return _body_spelling(body) + "]", _structure(body, {})


def insert_spelling(member: Member) -> str:
    """Contexts are left out, since siblings agree on them, and colours, since the writer may change them."""
    start_id, end_id = (spell(i) if i is not None else "" for i in (member.start_id, member.end_id))
    if isinstance(member, Void):
        return f"[in , ID = {start_id}]"
    if isinstance(member, LinkInsert):
        head = f"[{spell(member.name)}:LinkTo, ID = {start_id} -> {spell(member.target)}"
        return f"{head} ; {_body_spelling(member.body)}]"
    head = f"[{spell(member.name)}:Att" + (f", ID = {start_id} -> {end_id}" if start_id or end_id else "")
    if isinstance(member, Quote):
        return f"{head} ; ID = {spell(member.first)} -> {spell(member.last)}]"
    assert isinstance(member, Comment)
    return f"{head} ; {_body_spelling(member.body)}]"


def _attribute_spelling(holder: Holder) -> str:
    if holder.attribute_body:
        inside = _body_spelling(holder.attribute_body)
    elif holder.pairs:
        pairs = ordered_pairs(holder.pairs)
        inside = "".join(f"[{spell(k)}}}{v}{{{spell(k)}]" if v else empty_spelling((k, v)) for k, v in pairs)
    else:
        return ""
    return f"[Att of {spell(holder.name)} ; {inside}]"


def _body_spelling(body: Body) -> str:
    tags = [(0, 1, 0, _attribute_spelling(body))]
    pending = list(body.members())
    seen = set()
    while pending:
        member = pending.pop()
        if member in seen:
            continue
        seen.add(member)
        if isinstance(member, Element):
            tags.append(
                (member.start, 3, -member.end, f"[{spell(member.name)}}}{_attribute_spelling(member)}")
            )
            tags.append((member.end, 0, -member.start, f"{{{spell(member.name)}]"))
            pending += member.members()
        else:
            tags.append((member.start, 2, 0, insert_spelling(member)))
    pieces, done = [], 0
    for position, _, _, tag in sorted(tags):
        pieces += [body.text[done:position], tag]
        done = position
    return "".join([*pieces, body.text[done:]])


def _structure(holder: Holder, shared: dict[Member, str]) -> str:
    """Equal for two holders with the same content, however their attributes are stored."""
    text = holder.text if isinstance(holder, Body) else ""
    body = body_of_pairs(holder.name, holder.pairs) if holder.pairs else holder.attribute_body
    layers = sorted(layer_structure(layer, shared) for layer in holder.layers)
    return f"({text!r} {_structure(body, shared) if body else '-'} {' '.join(layers)})"


def layer_structure(layer: Layer, shared: dict[Member, str]) -> str:
    return "<" + " ".join([member_structure(member, shared) for member in layer.members]) + ">"


def member_structure(member: Member, shared: dict[Member, str]) -> str:
    """A member of several fathers is spelt once, and if long as a digest, or it would double at each."""
    if member in shared:
        return shared[member]
    content = content_of(member)
    ends = (member.first, member.last) if isinstance(member, Quote) else getattr(member, "target", None)
    head = (type(member).__name__, member.name, member.start, member.end, member.start_id, member.end_id)
    inside = _structure(content, shared) if content else ""
    if len(member.homes) < 2:
        return f"{head}{ends!r}{len(member.homes)}{inside}"
    from hashlib import sha256

    inside = sha256(inside.encode()).hexdigest() if len(inside) > _LONGEST_SHARED else inside
    return shared.setdefault(member, f"{head}{ends!r}{len(member.homes)}{inside}")
