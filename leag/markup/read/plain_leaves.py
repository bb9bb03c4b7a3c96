"""Puts the leaves that `syntax.leaves` has found straight into the model."""

from collections.abc import Iterable, Mapping

from leag.base.runtime import MAX_DEPTH
from leag.markup.bindings import Binding
from leag.markup.read.plain_tables import NotPlain
from leag.model.edit import give_only_layer
from leag.model.parts import Body, Element, Member
from leag.syntax.tags import Leaves, Token


def add_leaves(by_father: Mapping[Token, Leaves], bindings: Iterable[Binding], body: Body) -> None:
    """For use once the tags that have tokens are read."""
    for father in bindings:
        leaves = by_father.get(father.opening)
        if leaves is None:
            continue
        if father.depth >= MAX_DEPTH or father.holder.layers:
            raise NotPlain
        elements: list[Member] = []
        children = zip(leaves.names_and_pairs, leaves.origins, leaves.starts, leaves.ends, strict=True)
        for (name, pairs), origin, start, end in children:
            element = Element(name, father.start + start, father.start + end, body, pairs)
            element.origin = origin
            elements.append(element)
        give_only_layer(father.holder, elements)
