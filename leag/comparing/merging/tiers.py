"""Gives transcriptions of one recording the same text, by joining their lines in the order of time.

    [Ana, start = 0, end = 900}Come in.{Ana]        [Ben, start = 700, end = 1500}Thanks.{Ben]

Each of these two gets the other's line as bare text, so that they merge like any two documents.
"""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise

from leag.comparing.alignment.sequences import longest_rising
from leag.comparing.merging.lines import TranscriptLine, lines_of
from leag.formats.registry import outline_of
from leag.model.document import Document, headers_of
from leag.model.parts import Element, Member, holders
from leag.model.text_edit import Replacement, prepend_text, replace_text

SharedLine = dict[int, TranscriptLine]
"""One line of the joined text, as each document has it, by the document's index."""


def transcriptions_to_join(documents: Sequence[Document]) -> list[list[TranscriptLine]] | None:
    """The lines of each. None unless all are transcriptions, and their texts are not one already."""
    transcriptions = []
    for document in documents:
        if (lines := lines_of(document)) is None:
            return None
        transcriptions.append(lines)
    first, *others = transcriptions
    texts_differ = any(document.text != documents[0].text for document in documents)
    return transcriptions if texts_differ or any(_only_sound_alike(first, one) for one in others) else None


def _only_sound_alike(first: list[TranscriptLine], second: list[TranscriptLine]) -> bool:
    """A "yes" at one time and a "yes" at another are two lines, although the two texts are equal."""
    if not first or len(first) != len(second) or any(None in line.times for line in first + second):
        return False
    return not any(ours.overlaps(theirs) for ours, theirs in zip(first, second, strict=True))


def share_lines(
    documents: Sequence[Document], transcriptions: list[list[TranscriptLine]]
) -> list[SharedLine]:
    """Changes nothing, and returns no lines, if two differ on a tier where no time tells how to join them."""
    ranks = _tier_ranks(documents)
    whole: list[SharedLine] = []
    for index, lines in enumerate(transcriptions):
        common = _common_lines(whole, lines)
        if _differ_without_times(whole, lines, common):
            return []
        whole = _joined(whole, [{index: line} for line in lines], common, ranks)
    text, places = _joined_text(documents, transcriptions, whole)
    for document, lines in zip(documents, transcriptions, strict=True):
        _fill_in(document, lines, text, places)
    return whole


def first_of(shared: SharedLine) -> TranscriptLine:
    return next(iter(shared.values()))


def _tier_ranks(documents: Sequence[Document]) -> dict[str, int]:
    """Lines that start at one time stand in the order of their tiers."""
    ranks: dict[str, int] = {}
    for document in documents:
        for tier in outline_of(document).tiers:
            ranks.setdefault(tier.name, len(ranks))
    return ranks


def _keys(lines: Sequence[TranscriptLine]) -> Iterator[Hashable]:
    """Lines are the same if they have one tier, start and text. Those without times are also counted."""
    seen: Counter[Hashable] = Counter()
    for line in lines:
        key = line.tier, line.times[0], line.text
        seen[key] += 1
        yield key, seen[key]


def _common_lines(whole: list[SharedLine], lines: list[TranscriptLine]) -> list[tuple[int, int]]:
    """The indexes in both lists of the lines that both have."""
    indexes = {key: index for index, key in enumerate(_keys(lines))}
    keys = _keys([first_of(shared) for shared in whole])
    return longest_rising([(index, indexes[key]) for index, key in enumerate(keys) if key in indexes])


def _differ_without_times(
    whole: list[SharedLine], lines: list[TranscriptLine], common: list[tuple[int, int]]
) -> bool:
    sides = [first_of(shared) for shared in whole], lines
    tiers = {line.tier for line in sides[0]} & {line.tier for line in lines}
    same = {line for ours, theirs in common for line in (sides[0][ours], lines[theirs])}
    return any(
        line.times[0] is None and line.tier in tiers and line not in same for side in sides for line in side
    )


def _joined(
    first: list[SharedLine], second: list[SharedLine], common: list[tuple[int, int]], ranks: dict[str, int]
) -> list[SharedLine]:
    whole: list[SharedLine] = []
    done = other_done = 0
    for index, other_index in common:
        whole += _interleaved(first[done:index], second[other_done:other_index], ranks)
        whole.append(first[index] | second[other_index])
        done, other_done = index + 1, other_index + 1
    return whole + _interleaved(first[done:], second[other_done:], ranks)


def _interleaved(
    first: list[SharedLine], second: list[SharedLine], ranks: dict[str, int]
) -> list[SharedLine]:
    """Each list keeps its order."""

    def is_earlier(line: TranscriptLine, other: TranscriptLine) -> bool:
        start, other_start = line.times[0], other.times[0]
        if other_start is None:
            return False
        if start is None:
            # A line without a time stays with the one before it.
            return True
        if start != other_start:
            return start < other_start
        return ranks.get(line.tier, len(ranks)) < ranks.get(other.tier, len(ranks))

    whole: list[SharedLine] = []
    done = 0
    for shared in first:
        while done < len(second) and is_earlier(first_of(second[done]), first_of(shared)):
            whole.append(second[done])
            done += 1
        whole.append(shared)
    return whole + second[done:]


def _joined_text(
    documents: Sequence[Document], transcriptions: list[list[TranscriptLine]], whole: list[SharedLine]
) -> tuple[str, dict[TranscriptLine, int]]:
    """Also returns where each line starts in it. Lines that were neighbours keep the white space between."""
    previous_lines = {line: before for lines in transcriptions for before, line in pairwise(lines)}
    pieces: list[str] = []
    places: dict[TranscriptLine, int] = {}
    length = 0
    previous: SharedLine = {}
    for shared in whole:
        gap = "\n" if previous else ""
        for index, line in shared.items():
            if index in previous and previous[index] is previous_lines.get(line):
                gap = documents[index].text[previous[index].end : line.start]
                break
        places |= dict.fromkeys(shared.values(), length + len(gap))
        pieces += [gap, first_of(shared).text]
        length += len(gap) + len(pieces[-1])
        previous = shared
    tail = documents[0].text[transcriptions[0][-1].end :] if transcriptions[0] else ""
    return "".join(pieces) + tail, places


def _fill_in(
    document: Document, lines: list[TranscriptLine], text: str, places: dict[TranscriptLine, int]
) -> None:
    """Make `text` the document's, by replacing what stands between its own lines."""
    first = lines[0].start if lines else document.end
    replacements = [Replacement(0, first)]
    for before, line in pairwise(lines):
        between = text[places[before] + len(before.text) : places[line]]
        replacements.append(Replacement(before.end, line.start, between))
    if lines:
        last = lines[-1]
        replacements.append(Replacement(last.end, document.end, text[places[last] + len(last.text) :]))
    needed = [one for one in replacements if document.text[one.start : one.end] != one.text]
    joints = {line.start for before, line in pairwise(lines) if before.end == line.start}
    replace_text(document, needed, behind_insertions=_starting_at(document, joints))
    prepend_text(document, text[: places[lines[0]]] if lines else text, staying=headers_of(document))


def _starting_at(document: Document, positions: set[int]) -> set[Member]:
    """Where two lines touch, these members belong to the second, or come after both."""
    if not positions:
        return set()
    members = (member for holder in holders(document, bodies=False) for member in holder.members())
    return {
        member
        for member in members
        if member.start in positions
        and (isinstance(member, Element) or all(home.father.end > member.start for home in member.homes))
    }
