"""A transcription as a sequence of lines, each of which is a turn of speech, a gesture or the like."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from leag.formats.registry import namings_for, outline_of
from leag.model.attributes import pairs_of
from leag.model.document import Document, headers_of
from leag.model.parts import Comment, Element, Holder, holders
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Role
from leag.model.times import Times, times_of

_WITHOUT_MARGINS = re.compile(r"\S(?:.*\S)?", re.DOTALL)
_NO_TIMES: Times = (None, None)


@dataclass(frozen=True, eq=False, slots=True)
class TranscriptLine:
    """`start` and `end` are its place in the text. Text between the turns, such as a heading, is a line with
    no `member`."""

    member: Element | Comment | None
    start: int
    end: int
    text: str
    times: Times = _NO_TIMES
    speaker: str | None = None
    """Where an attribute names one, since the utterances of all speakers may have one name."""

    @property
    def tier(self) -> str:
        return self.member.name if self.member else ""

    def overlaps(self, other: "TranscriptLine") -> bool:
        """Whether both have times, and share some."""
        (start, end), (other_start, other_end) = self.times, other.times
        if start is None or end is None or other_start is None or other_end is None:
            return False
        return start == other_start or (start < other_end and other_start < end)


def lines_of(document: Document) -> list[TranscriptLine] | None:
    """In the order of the text, of which they leave only white space. None if it is no transcription."""
    finder = _TurnFinder(document)
    turns = sorted(finder.turns_in(document), key=lambda turn: (turn.start, -turn.end))
    if not (turns or finder.declares_tiers):
        return None
    lines: list[TranscriptLine] = []
    done = 0
    for turn in turns:
        is_inside_another = turn.start < done or (lines and turn.end == done)
        if not is_inside_another:
            lines += _bare_text(document, done, turn.start)
            lines.append(turn)
            done = turn.end
    return lines + _bare_text(document, done, document.end)


def _bare_text(document: Document, start: int, end: int) -> list[TranscriptLine]:
    found = _WITHOUT_MARGINS.search(document.text, start, end)
    return [TranscriptLine(None, *found.span(), found[0])] if found else []


class _TurnFinder:
    """A turn is the topmost element that has a time, or an annotation of a declared top tier."""

    def __init__(self, document: Document) -> None:
        outline = outline_of(document)
        self.document = document
        self.declares_tiers = outline.declares_tiers
        self.top_tiers = {tier.name for tier in outline.tiers if tier.parent is None}
        self.headers = headers_of(document)
        self.roles = Roles(document, namings_for(document, {}, {}))

    def turns_in(self, holder: Holder) -> Iterator[TranscriptLine]:
        """The father's own layer comes first, so that its turns count where a graft covers the same text."""
        for layer in sorted(holder.layers, key=lambda layer: layer.colour != ""):
            for member in layer.members:
                if member.homes[0] is not layer:
                    continue
                if isinstance(member, Element):
                    yield from self._turns_of_element(member)
                elif isinstance(member, Comment) and self._has_own_line(member):
                    times = times_of(pairs_of(member.body))
                    if times[0] is not None or member.name in self.top_tiers:
                        yield self._line(member, times)

    def _turns_of_element(self, element: Element) -> Iterator[TranscriptLine]:
        times = times_of(pairs_of(element))
        if times[0] is None and self.roles.stated.members.get(element.name) in (
            Role.UTTERANCE,
            Role.SENTENCE,
        ):
            # Only its words have times, and no other line may come between those.
            times = _times_within(element)
        if times[0] is not None or element.name in self.top_tiers:
            yield self._line(element, times)
        else:
            yield from self.turns_in(element)

    def _has_own_line(self, comment: Comment) -> bool:
        """An annotation with an empty value is a comment on an empty line."""
        text, position = self.document.text, comment.start
        neighbours = text[max(position - 1, 0) : position + 1]
        return not neighbours.strip("\n") and comment not in self.headers

    def _line(self, member: Element | Comment, times: Times) -> TranscriptLine:
        text = self.document.text[member.start : member.end]
        return TranscriptLine(
            member, member.start, member.end, text, times, self.roles.value(member, Role.SPEAKER)
        )


def _times_within(element: Element) -> Times:
    inside = (times_of(pairs_of(holder)) for holder in holders(element, bodies=False))
    known = [time for times in inside for time in times if time is not None]
    return (min(known), max(known)) if known else _NO_TIMES
