"""One format's header as plain data, so that another format can keep it in an extension point.

It is no annotation, and would only be in the way as tiers, spans or nodes in the other format's tools.
"""

from contextlib import suppress
from typing import Any

from leag.base.json_text import parse_json
from leag.base.runtime import MAX_DEPTH
from leag.model.attributes import plain_pairs
from leag.model.document import headers_of
from leag.model.edit import attach
from leag.model.order import arrange
from leag.model.parts import Body, Comment, Element, Holder

Packed = dict[str, Any]
"""Fit for JSON: `name`, and where there are any `text`, `attributes` and `members`. A member has `at`, and
an element `to` in place of `text`."""


class _NotPlain(Exception):
    """A header has more structure than any importer gives one."""


def foreign_headers(document: Body, own: str) -> dict[Comment, Packed]:
    """The headers of formats other than `own`. One that cannot be packed is an ordinary comment."""
    found = {}
    for header in headers_of(document):
        if header.name != own:
            with suppress(_NotPlain):
                found[header] = _pack(header)
    return found


def _pack(member: object) -> Packed:
    if not isinstance(member, Comment | Element) or len(member.homes) > 1:
        raise _NotPlain
    holder = member.body if isinstance(member, Comment) else member
    if len(holder.layers) > 1 or member.start_id is not None or member.end_id is not None:
        raise _NotPlain
    pairs = plain_pairs(holder)
    if pairs is None:
        raise _NotPlain
    packed: Packed = {"name": member.name}
    if isinstance(member, Element):
        packed["to"] = member.end
    elif member.text:
        packed["text"] = member.text
    if pairs:
        packed["attributes"] = [list(pair) for pair in pairs]
    if holder.layers:
        packed["members"] = [{"at": child.start, **_pack(child)} for child in holder.members()]
    return packed


def unpack_header(packed: object) -> Comment:
    """The comment, for the start of a document. Raises ValueError for data that `_pack` did not make."""
    try:
        member = _unpack(packed, 0, None, 0)
    except (TypeError, KeyError, AttributeError):
        raise ValueError("it is not a header as leag writes one") from None
    assert isinstance(member, Comment)
    return member


def is_packed_header(text: str) -> bool:
    """Whether some JSON from a file's hints can be unpacked."""
    try:
        unpack_header(parse_json(text))
    except ValueError:
        return False
    return True


def _unpack(packed: Any, start: int, chronology: Body | None, depth: int) -> Comment | Element:
    name, text = packed["name"], packed.get("text", "")
    pairs = tuple((key, value) for key, value in packed.get("attributes", ()))
    # This fails for a part that is no string, or that has a lone surrogate.
    "".join([name, text, *(part for pair in pairs for part in pair)]).encode()
    member: Comment | Element
    holder: Holder
    if "to" in packed and chronology is not None:
        member = holder = Element(name, start, packed["to"], chronology, pairs)
        if type(member.end) is not int or member.end <= start:
            raise TypeError
    else:
        holder = chronology = Body(name, text, pairs)
        member = Comment(name, start, chronology)
    done = holder.start
    for inner in packed.get("members", ()):
        if depth >= MAX_DEPTH or type(inner["at"]) is not int:
            raise TypeError
        child = _unpack(inner, inner["at"], chronology, depth + 1)
        if child.start < done or child.end > holder.end:
            raise TypeError
        done = child.end
        attach(holder.layers[0] if holder.layers else holder.new_layer(""), child)
    for layer in holder.layers:
        arrange(layer)
    return member
