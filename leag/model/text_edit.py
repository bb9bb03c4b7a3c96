"""Replaces stretches of a text, and moves the annotations on it along."""

from bisect import bisect_right
from collections.abc import Callable, Container, Sequence
from typing import NamedTuple

from leag.model.edit import drop_empty_layers
from leag.model.order import arrange_all
from leag.model.parts import Body, Comment, Element, Member, holders, move


class Replacement(NamedTuple):
    """The `text` that takes the place of the old text from `start` to `end`."""

    start: int
    end: int
    text: str = ""


def new_positions(replacements: Sequence[Replacement]) -> Callable[[int, bool], int]:
    """A function from a position in the old text to its place in the new one.

    A position inside a replaced stretch moves to the end of what replaces it. Where text is inserted, the
    function's second argument tells whether the position is to come behind that text.
    """
    old_starts = [replacement.start for replacement in replacements]
    new_starts: list[int] = []
    growth = 0
    for start, end, text in replacements:
        new_starts.append(start + growth)
        growth += len(text) - (end - start)

    def moved(position: int, is_behind_insertion: bool) -> int:
        index = bisect_right(old_starts, position) - 1
        if index < 0:
            return position
        start, end, text = replacements[index]
        if position == start and not is_behind_insertion:
            return new_starts[index]
        return new_starts[index] + len(text) + max(position - end, 0)

    return moved


def replace_text(
    body: Body, replacements: Sequence[Replacement], *, behind_insertions: Container[Member] = ()
) -> None:
    """The replacements are in the text's order, and do not overlap.

    An element that loses all its text becomes an empty comment, with its attributes. Members that become
    neighbours share a node, so the caller settles any clash of their IDs. Text that is inserted where a
    member starts becomes part of it, unless the member is among those `behind_insertions`.
    """
    pieces: list[str] = []
    done = 0
    for start, end, text in replacements:
        pieces += [body.text[done:start], text]
        done = end
    moved = new_positions(replacements)
    on_text = list(holders(body, bodies=False))
    for member in {member for holder in on_text for member in holder.members()}:
        start = moved(member.start, member in behind_insertions)
        move(member, start, moved(member.end, False) if isinstance(member, Element) else start)
    body.set_text("".join(pieces) + body.text[done:])
    for holder in on_text:
        if isinstance(holder, Element) and holder.start == holder.end:
            _turn_into_comment(holder)
    for holder in holders(body):
        drop_empty_layers(holder)
    arrange_all(body)


def prepend_text(body: Body, text: str, staying: Container[Member]) -> None:
    """All members move behind the new text, but for those that are `staying` at the start."""
    for member in {member for holder in holders(body, bodies=False) for member in holder.members()}:
        if member not in staying:
            move(member, member.start + len(text), member.end + len(text))
    body.set_text(text + body.text)
    arrange_all(body)


def _turn_into_comment(element: Element) -> None:
    body = Body(element.name, "", element.pairs)
    body.attribute_body, body.layers = element.attribute_body, element.layers
    for layer in body.layers:
        layer.father = body
        for member in layer.members:
            # It leaves the text for the comment's body, where no father on the text can hold it.
            for home in member.homes:
                if home is not layer:
                    home.members.remove(member)
            member.homes = (layer,)
            move(member, 0, 0)
    comment = Comment(element.name, element.start, body)
    comment.start_id, comment.end_id, comment.origin = element.start_id, element.end_id, element.origin
    comment.homes = element.homes
    for layer in element.homes:
        layer.members[layer.members.index(element)] = comment
