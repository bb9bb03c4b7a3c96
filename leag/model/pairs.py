"""Shorthand attributes, and the attribute insert that they stand for."""

from collections.abc import Iterable
from itertools import groupby

from leag.base.names import spell
from leag.model.parts import (
    Body,
    Comment,
    Element,
    Pairs,
)


def ordered_pairs(pairs: Pairs) -> Pairs:
    """Empty values are comments of no width, so those next to each other are ordered as comments are."""
    if all(value for _, value in pairs):
        return pairs
    ordered: list[tuple[str, str]] = []
    for are_empty, group in groupby(pairs, key=lambda pair: not pair[1]):
        run = list(group)
        if are_empty:
            run.sort(key=empty_spelling)
        ordered += run
    return tuple(ordered)


def empty_spelling(pair: tuple[str, str]) -> str:
    return f"[{spell(pair[0])}:Att ; ]"


def body_of_pairs(name: str, pairs: Iterable[tuple[str, str]]) -> Body:
    """The attribute body that shorthand attributes stand for."""
    pairs = ordered_pairs(tuple(pairs))
    body = Body(name, "".join(value for _, value in pairs))
    if pairs:
        layer, position = body.new_layer(""), 0
        for key, value in pairs:
            end = position + len(value)
            member = Element(key, position, end, body) if value else Comment(key, position, Body(key))
            member.homes = (layer,)
            layer.members.append(member)
            position = end
    return body
