"""Sorts what stands on the primary text into lines, words and the rest, by asking for their roles.

    [p}[s in p}[w in s}Nets{w] dry.{s] Yes.{p]

`s` is a line, `w` a word, and `p` a *span*. "Yes." is in no line, so it gets a *filler*: a line that stands
for no element. Then all the text is in lines, and each word in one of them.
"""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Container, Iterator

from leag.formats.shared.xml import illegal_character
from leag.model.attributes import pairs_of
from leag.model.document import headers_of
from leag.model.edit import pack
from leag.model.order import ordered_layers
from leag.model.parts import Body, Comment, Element, Holder, Member, holders
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Role
from leag.model.times import times_of

_STRETCH = re.compile(r"\S(?:[^\n]*\S)?")
_NUMBERING = re.compile(r"(^|\.)[0-9]+$")
"""The layers `mpqa`, `mpqa.2` and `mpqa.3` are one kind of annotation."""
_FILLER_NAME = "text"
_LINE_ROLES = (Role.UTTERANCE, Role.SENTENCE)


TierPlace = tuple[str | None, str]
"""The name of a tier's parent, which is None for a top tier, and its own."""


class Survey:
    """What is inside a word stays there, and is in none of the lists. So does an element that has a
    `declared` tier under its father's, as it has if that tier was added in ELAN."""

    def __init__(self, document: Body, roles: Roles, declared: Container[TierPlace]) -> None:
        self.document = document
        self.roles = roles
        self.declared = declared
        self.words: list[Element] = []
        self.colours: dict[Member, str] = {}
        """The colour of each member's graft, or of the nearest graft above it."""
        self.speakers: dict[Member, str | None] = {}
        """Who says each member, by itself or by the nearest father that tells."""
        self._others: list[Element] = []
        self._walk(document, "", None)
        stacked = self._stacked_words()
        self.words = [word for word in self.words if word not in stacked]
        lines = self._choose_lines()
        self._inherit_speakers(lines)
        self.spans = [element for element in self._others if element not in lines] + list(stacked)
        self.fillers = self._fillers(lines)
        self.lines = sorted([*lines, *self.fillers], key=lambda line: line.start)
        self.comments = self._loose_comments()

    def _walk(self, holder: Holder, colour: str, speaker: str | None) -> None:
        for layer in ordered_layers(holder):
            layer_colour = _NUMBERING.sub("", layer.colour or "") or colour
            for member in layer.members:
                if member in self.colours:
                    continue
                self.colours[member] = layer_colour
                if not isinstance(member, Element) or self._keeps_its_place(member, holder):
                    continue
                if self.roles.of(member) is Role.WORD:
                    self.words.append(member)
                    continue
                self._others.append(member)
                self.speakers[member] = self.own_speaker(member) or speaker
                self._walk(member, layer_colour, self.speakers[member])

    def own_speaker(self, member: Member) -> str | None:
        speaker = self.roles.speaker(member)
        return speaker if speaker and not illegal_character(speaker) else None

    def _keeps_its_place(self, element: Element, father: Holder) -> bool:
        is_under_line = isinstance(father, Element) and self.roles.of(father) in _LINE_ROLES
        if not (is_under_line or father is self.document):
            return False
        if (father.name if is_under_line else None, element.name) not in self.declared:
            return False
        inside = (holder for holder in holders(element, bodies=False) if isinstance(holder, Element))
        return not any(
            self.roles.of(one) in (*_LINE_ROLES, Role.WORD) or self.own_speaker(one) for one in inside
        )

    def _stacked_words(self) -> dict[Element, None]:
        """The few words that lie over others of their own name and colour. They are treated as spans, or each
        would need a tier, and another for each of its tags."""
        stacked: dict[Element, None] = {}
        for first, *further in map(pack, self.words_by_kind().values()):
            for sequence in further:
                if len(sequence) * 4 < len(first):
                    stacked.update(dict.fromkeys(sequence))
        return stacked

    def words_by_kind(self) -> dict[tuple[str, str], list[Element]]:
        """The words of each name and colour, in the order of the text."""
        groups: dict[tuple[str, str], list[Element]] = {}
        for word in sorted(self.words, key=lambda word: word.start):
            groups.setdefault((word.name, self.colours[word]), []).append(word)
        return groups

    def _choose_lines(self) -> dict[Element, None]:
        """Utterances, then sentences, then what else has a speaker: each if it overlaps no line so far."""
        ranked = [
            element for role in _LINE_ROLES for element in self._others if self.roles.of(element) is role
        ]
        # The innermost come first here, since a chapter may name its speaker too.
        ranked += [element for element in reversed(self._others) if self.own_speaker(element)]
        is_inside_word = bytearray(self.document.end + 1)
        for word in self.words:
            cover(is_inside_word, word.start + 1, word.end)
        is_in_line = bytearray(self.document.end)
        lines: dict[Element, None] = {}
        for element in ranked:
            cuts_word = is_inside_word[element.start] or is_inside_word[element.end]
            if not cuts_word and is_free(is_in_line, element):
                cover(is_in_line, element.start, element.end)
                lines[element] = None
        return lines

    def _inherit_speakers(self, lines: Collection[Element]) -> None:
        """In stand-off annotation, a turn covers its sentences without being their father."""
        turns = sorted(
            (one for one in self._others if self.own_speaker(one)), key=lambda turn: (turn.start, -turn.end)
        )
        starts = [turn.start for turn in turns]
        for line in lines:
            index = bisect_right(starts, line.start) - 1
            if not self.speakers[line] and index >= 0 and line.end <= turns[index].end:
                self.speakers[line] = self.speakers[turns[index]]

    def _fillers(self, lines: Container[Element]) -> list[Element]:
        """One for each line of the text that lies between the `lines`. None of them cuts a word."""
        real = sorted((element for element in self._others if element in lines), key=lambda line: line.start)
        is_in_line = bytearray(self.document.end)
        for line in real:
            cover(is_in_line, line.start, line.end)
        stretches = [(word.start, word.end) for word in self.words if is_free(is_in_line, word)]
        gaps = zip(
            [0, *(line.end for line in real)],
            [*(line.start for line in real), self.document.end],
            strict=True,
        )
        for start, end in gaps:
            stretches += (match.span() for match in _STRETCH.finditer(self.document.text, start, end))
        names = Counter(line.name for line in real if not self.speakers[line])
        name = max(names, key=names.__getitem__, default=_FILLER_NAME)
        return [Element(name, start, end, self.document) for start, end in _merged(stretches)]

    def _loose_comments(self) -> list[Comment]:
        """The comments that get top tiers: those of the document and of spans.

        Those of a line get a tier under its own, unless a namesake's times would have to change for that.
        """
        found = [member for holder in (self.document, *self.spans) for member in holder.members()]
        for line in self.lines:
            names = {comment.name for comment in line.comments if _is_timed_outside(comment, line)}
            found += (comment for comment in line.comments if comment.name in names)
        headers = set(headers_of(self.document))
        return list(dict.fromkeys(one for one in found if isinstance(one, Comment) and one not in headers))


def _is_timed_outside(comment: Comment, line: Element) -> bool:
    """Whether a comment has times, and its line has none that contain them."""
    start, end = times_of(pairs_of(comment.body))
    if start is None or end is None:
        return False
    first, last = times_of(pairs_of(line))
    return first is None or last is None or start < first or last < end


def cover(is_covered: bytearray, start: int, end: int) -> None:
    """Note a stretch in an array that has a 0 or a 1 for each position of the text."""
    is_covered[start:end] = b"\1" * (end - start)


def is_free(is_covered: bytearray, element: Element) -> bool:
    return is_covered.find(1, element.start, element.end) < 0


def _merged(stretches: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    """The same text, with the stretches that overlap joined into one."""
    first = last = 0
    for start, end in sorted(stretches):
        if start >= last:
            if first < last:
                yield first, last
            first = start
        last = max(last, end)
    if first < last:
        yield first, last
