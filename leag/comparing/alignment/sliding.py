"""Chooses the place of an insertion or a deletion that could stand in several.

From "la la" to "la", either word may have gone. The annotations tell which: the place is taken that leaves
the most names and attributes where they were.
"""

from collections.abc import Sequence

from leag.base.trimming import Difference
from leag.comparing.alignment.survey import members_on
from leag.model.attributes import pairs_of
from leag.model.parts import Body, content_of

_FARTHEST = 400
"""How many characters a difference may slide each way."""


def slid(ours: Body, theirs: Body, found: Sequence[Difference]) -> list[Difference]:
    result = list(found)
    rooms = [_room(ours.text, theirs.text, found, index) for index in range(len(found))]
    sliding = [(one, room) for one, room in zip(found, rooms, strict=True) if len(room) > 1]
    if not sliding:
        return result
    own = _Edges(ours, {edge + shift for one, room in sliding for edge in one[:2] for shift in room})
    other = _Edges(theirs, {edge + shift for one, room in sliding for edge in one[2:] for shift in room})
    for index, (difference, room) in enumerate(zip(found, rooms, strict=True)):
        # The difference before this one may have slid towards it.
        free = range(max(room.start, result[index - 1].end - difference.start), room.stop) if index else room
        if len(free) > 1:
            shift = _best_shift(difference, free, own, other)
            result[index] = Difference(*(position + shift for position in difference))
    return result


def _room(first: str, second: str, found: Sequence[Difference], index: int) -> range:
    """The shifts after which a difference still turns the first text into the second."""
    start, end, other_start, other_end = found[index]
    if start < end and other_start < other_end:
        return range(1)
    most_left = min(start - (found[index - 1].end if index else 0), _FARTHEST)
    most_right = min((found[index + 1].start if index + 1 < len(found) else len(first)) - end, _FARTHEST)
    text, start, end = (first, start, end) if start < end else (second, other_start, other_end)
    left = right = 0
    while left < most_left and text[start - left - 1] == text[end - left - 1]:
        left += 1
    while right < most_right and text[start + right] == text[end + right]:
        right += 1
    return range(-left, right + 1)


class _Edges:
    """The names and attributes of the members that start, and that end, at some positions."""

    def __init__(self, body: Body, positions: set[int]) -> None:
        self.starting: dict[int, set[object]] = {position: set() for position in positions}
        self.ending: dict[int, set[object]] = {position: set() for position in positions}
        for member in members_on(body):
            if member.start in positions or member.end in positions:
                content = content_of(member)
                facts = {member.name, *(pairs_of(content) if content else ())}
                self.starting.get(member.start, set()).update(facts)
                self.ending.get(member.end, set()).update(facts)


def _best_shift(difference: Difference, room: range, own: _Edges, other: _Edges) -> int:
    """What lies before the difference is compared as at its start, and what lies behind it as at its end."""
    start, end, other_start, other_end = difference
    scores, score = {}, 0
    for shift in room:
        score += len(own.ending[start + shift] & other.ending[other_start + shift])
        score -= len(own.ending[end + shift] & other.ending[other_end + shift])
        scores[shift] = score
        score += len(own.starting[start + shift] & other.starting[other_start + shift])
        score -= len(own.starting[end + shift] & other.starting[other_end + shift])
    return max(room, key=lambda shift: (scores[shift], -abs(shift)))
