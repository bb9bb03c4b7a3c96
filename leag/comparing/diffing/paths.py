"""Differences that only the shape of the graph shows, in documents whose annotations all agree.

A void in unannotated text parts an edge in two, even if no link ends there. A layer that holds only voids and
links is a path of its own. IDs may chain the comments at one position in either order. And an
attribute insert has its edges even if it is empty.
"""

from collections import Counter
from collections.abc import Callable, Iterator

from leag.comparing.alignment import Alignment
from leag.comparing.diffing.finding import Aspect, Finding
from leag.model.attributes import pairs_of
from leag.model.parts import MARKS, Body, Element, Holder, Layer, LinkInsert, Member, Void
from leag.model.paths import steps


def is_at_outer_node(mark: Member) -> bool:
    """Whether a void or a link stands on a node that all the layers of its father share."""
    layer = mark.homes[0]
    if mark.start == layer.father.start:
        return True
    is_at_end = mark.start == layer.father.end
    return is_at_end and (isinstance(layer.members[-1], MARKS) and layer.members[-1].start == mark.start)


def path_findings(alignment: Alignment, is_ignored: Callable[[str], bool]) -> Iterator[Finding]:
    first, second = alignment.first, alignment.second
    for ours, theirs in alignment.holders.items():
        if (ours.attribute_body is None) != (theirs.attribute_body is None) and not (
            pairs_of(ours) or pairs_of(theirs)
        ):
            yield Finding(Aspect.SHAPE, first.member_of(ours), second.member_of(theirs))
        if _is_plain(ours) and _is_plain(theirs):
            continue
        if any(is_ignored(member.name) for holder in (ours, theirs) for member in holder.members()):
            continue
        if _paths(ours, alignment.pairs.get) != _paths(theirs, lambda member: member):
            yield Finding(Aspect.SHAPE, first.member_of(ours), second.member_of(theirs))
    for ours_, theirs_ in alignment.pairs.items():
        if isinstance(ours_, LinkInsert) and isinstance(theirs_, LinkInsert):
            own = _node(first.end_of(ours_), alignment.pairs.get)
            if own != _node(second.end_of(theirs_), lambda member: member):
                yield Finding(Aspect.TARGET, ours_, theirs_)


def _is_plain(holder: Holder) -> bool:
    return all(type(member) is Element for layer in holder.layers for member in layer.members)


def _paths(holder: Holder, identity: Callable[[Member], Member | None]) -> Counter[object]:
    """The steps of each path. A holder with no layer has one step, unless it is an empty element."""
    paths: Counter[object] = Counter(_steps(layer, identity) for layer in holder.layers)
    del paths[()]
    has_edges_of_its_own = isinstance(holder, Body) or pairs_of(holder) or holder.attribute_body
    if not holder.layers and has_edges_of_its_own and holder.end > holder.start:
        paths[(holder.end - holder.start,)] += 1
    return paths


def _steps(layer: Layer, identity: Callable[[Member], Member | None]) -> tuple[object, ...]:
    found: list[object] = []
    for member, end in steps(layer):
        if member is None:
            found.append(end - layer.father.start)
        elif not isinstance(member, MARKS):
            found.append(identity(member))
    return tuple(found)


def _node(void: Void, identity: Callable[[Member], Member | None]) -> object:
    """What tells apart the nodes that the layers of a father have at one position."""
    if is_at_outer_node(void):
        return None
    layer = void.homes[0]
    return next((identity(member) for member in layer.members if not isinstance(member, MARKS)), "no step")
