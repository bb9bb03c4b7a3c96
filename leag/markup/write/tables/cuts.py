"""The places in the text where tables stand: at the end of a sentence or a line, and within a long one."""

from collections.abc import Iterator, Sequence

from leag.markup.write.tables.groups import Group
from leag.model.parts import Element

SENTENCE_ENDS = (".", "?", "!", "…", "。", "？", "！", "؟", "।", "።")
_CLOSERS = "\"'’”»)]"
_LONG_LINE = 160
"""A longer line is cut after its sentences."""
_SHORTEST_SENTENCE = 20
_LONGEST_SENTENCE = 400
_PIECE = 90
"""A sentence that is too long is cut into pieces of about this length."""
_LONGEST_ABBREVIATION = 4


def cuts_for(groups: Sequence[Group], text: str) -> list[int]:
    """The ends of the groups, and the places within the long ones, in order."""
    cuts = {group.end for group in groups}
    long = [group for group in groups if group.end - group.start > _LONG_LINE]
    if not long:
        return sorted(cuts)
    # A row lies within the stretch of its table, so no cut goes through one.
    in_rows = bytearray(len(text) + 1)
    for group in groups:
        for member in group.members:
            if isinstance(member, Element):
                in_rows[member.start + 1 : member.end] = b"\1" * (member.end - member.start - 1)
    is_cut = bytearray(len(text) + 1)
    for cut in cuts:
        is_cut[cut] = True
    for group in sorted(long, key=lambda group: (group.end - group.start, -len(group.members))):
        # The words of a line serve its chunks too, and the sentences of a paragraph serve what spans them.
        if is_cut.find(True, group.start + 1, group.end) < 0:
            for cut in _within(group, text, in_rows):
                is_cut[cut] = True
                cuts.add(cut)
    return sorted(cuts)


def _within(group: Group, text: str, in_rows: bytearray) -> Iterator[int]:
    """Each cut is at the start of a row, so that the text after a table does not start with a blank."""
    starts = [
        member.start
        for member in group.members[1:]
        if isinstance(member, Element) and not in_rows[member.start] and not text[member.start].isspace()
    ]
    previous = group.start
    waiting: list[int] = []
    for start in starts:
        if min(start - previous, group.end - start) >= _SHORTEST_SENTENCE and _starts_sentence(text, start):
            yield from _pieces(previous, start, waiting, text)
            yield start
            previous, waiting = start, []
        else:
            waiting.append(start)
    yield from _pieces(previous, group.end, waiting, text)


def _starts_sentence(text: str, start: int) -> bool:
    before = text[max(start - _SHORTEST_SENTENCE, 0) : start]
    last_word = before.rstrip().rpartition(" ")[2].rstrip(_CLOSERS)
    if not last_word.endswith(SENTENCE_ENDS) or text[start].islower():
        return False
    if last_word.isascii() and not before[-1].isspace():
        return False
    return not (
        last_word.endswith(".") and last_word[0].isupper() and len(last_word) <= _LONGEST_ABBREVIATION
    )


def _pieces(start: int, end: int, row_starts: list[int], text: str) -> Iterator[int]:
    if end - start <= _LONGEST_SENTENCE:
        return
    has_spaces = text.count(" ", start, end) * _PIECE > end - start
    for cut in row_starts:
        if (
            cut - start >= _PIECE
            and end - cut >= _SHORTEST_SENTENCE
            and (text[cut - 1] == " " or not has_spaces)
        ):
            yield cut
            start = cut
