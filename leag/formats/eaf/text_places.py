"""Where the values of annotations lie in their parent's text. EAF has no offsets, so they are searched for.

    parent: "We went."      children: "We", "go"

    [u}[w in u}We{w][w:Att in u ; [w}go{w]] went.{u]

A value that is not found goes into a *wrapper*: a comment of its own name, which lists such values in order.
"""

from collections.abc import Sequence
from itertools import groupby, zip_longest

from leag.formats.eaf.records import Annotation, in_chains

LINE_BREAK = "\n"
SPACE = " "
AT_END = -1
"""The hinted place of what stands at the end of its parent's text, however long that has become."""

Place = tuple[int, int | None]
"""An offset in the parent's text, and a number if it is in a wrapper: a comment that holds annotations."""

_LEAST_REACH = 1000
_USUAL_GAPS = 20


def _find(text: str, value: str, cursor: int, following: str, reach: int) -> int:
    """The offset of the next occurrence of a value within `reach` of the cursor, or -1.

    If letters must be skipped to get there, a whole word is preferred. It counts as not found if that skips
    the `following` value, or this value in another letter case.
    """
    limit = cursor + reach + len(value)
    first = index = text.find(value, cursor, limit)
    if first <= cursor or not any(map(str.isalnum, text[cursor:first])):
        return first
    while index >= 0 and not _is_whole(text, index, index + len(value)):
        index = text.find(value, index + 1, limit)
    found = first if index < 0 else index
    skipped, end = text[cursor:found], found + len(value)
    if skipped.lstrip().casefold().startswith(value.casefold()) and not skipped.lstrip().startswith(value):
        return -1
    is_passed = (
        following and following in skipped and text.find(following, end, end + reach + len(following)) < 0
    )
    return -1 if is_passed else found


def _is_whole(text: str, start: int, end: int) -> bool:
    """Whether a stretch of the text neither starts nor ends inside a word."""
    starts_inside = start > 0 and text[start - 1 : start + 1].isalnum()
    ends_inside = end < len(text) and text[end - 1 : end + 1].isalnum()
    return not (starts_inside or ends_inside)


def locate(text: str, values: Sequence[str]) -> list[Place]:
    """Place children over their parent's text, in order. Those that are not there go into wrappers."""
    if len(values) == 1 and values[0] == text:
        return [(0, None)]
    if len(values) == 1 and values[0] not in text:
        return [(len(text), 0)]
    offsets: list[int | None] = []
    cursor = covered = missed = 0
    # Searching all of a very long text for each value would take quadratic time.
    reach = _LEAST_REACH + _USUAL_GAPS * len(text) // len(values)
    for value, following in zip_longest(values, values[1:], fillvalue=""):
        index = text.find(value, cursor, cursor + reach + len(value)) if value else -1
        if index > cursor and not text[cursor:index].isspace():
            index = _find(text, value, cursor, following, reach)
        if index < 0:
            offsets.append(None)
            if value:
                missed += 1
            continue
        offsets.append(index)
        cursor = index + len(value)
        covered += len(value)
    if None not in offsets and covered * 2 >= len(text):
        return [(offset, None) for offset in offsets if offset is not None]
    if not _is_convincing(text, values, offsets, covered, missed) and (len(values) > 1 or values[0]):
        return [(len(text), 0)] * len(values)
    return _with_wrappers(values, offsets)


def _with_wrappers(values: Sequence[str], offsets: list[int | None]) -> list[Place]:
    """Each run of values that were not found gets a wrapper, after the last value that was."""
    places: list[Place] = []
    cursor = wrappers = 0
    for is_missing, group in groupby(zip(offsets, values, strict=True), key=lambda pair: pair[0] is None):
        run = list(group)
        if not is_missing:
            places += [(offset or 0, None) for offset, _ in run]
            last_offset, last_value = run[-1]
            cursor = (last_offset or 0) + len(last_value)
        elif run == [(None, "")]:
            # One empty value is an empty comment by itself.
            places.append((cursor, None))
        else:
            places += [(cursor, wrappers)] * len(run)
            wrappers += 1
    return places


def _is_convincing(
    text: str, values: Sequence[str], offsets: list[int | None], covered: int, missed: int
) -> bool:
    """Short codes turn up in a text by chance, so what was found must be most of it, or whole words."""
    found = [
        (offset, offset + len(value))
        for offset, value in zip(offsets, values, strict=True)
        if offset is not None
    ]
    if not found or len(found) < missed:
        return False
    if all(_is_whole(text, start, end) for start, end in found):
        return True
    is_most = covered * 2 >= len("".join(text.split()))
    return is_most and (not missed or (len(found) >= 3 * missed and covered >= 3 * len(found)))


def find_near(text: str, value: str, expected: int, earliest: int = 0) -> int | None:
    """The occurrence nearest to where it was before the text was edited."""
    expected = min(max(expected, earliest), len(text))
    hits = (text.find(value, expected), text.rfind(value, earliest, expected + len(value)))
    return min((hit for hit in hits if hit >= 0), key=lambda hit: abs(hit - expected), default=None)


def follow_hints(text: str, group: list[Annotation], values: Sequence[str]) -> list[Place]:
    """Place children where their hints say, or as near as the text now allows."""
    places: list[Place] = []
    cursor = drift = 0
    for annotation, value in zip(group, values, strict=True):
        at = annotation.hint.get("at")
        if at is None:
            expected = cursor
        elif at == AT_END:
            expected = len(text)
        else:
            expected = at + drift
        if "wrapper" in annotation.hint:
            places.append((min(max(expected, cursor), len(text)), annotation.hint["wrapper"]))
        elif (offset := find_near(text, value, expected, cursor)) is None:
            places.append((cursor, -1))
        else:
            places.append((offset, None))
            cursor = offset + len(value)
            if at is not None and at != AT_END:
                # An edit that has moved this child has moved the later ones too.
                drift = offset - at
    return places


def join(sequence: Sequence[Annotation], values: Sequence[str], separator: str) -> tuple[str, list[int]]:
    """The text of annotations that follow each other, and the offset of each."""
    if len(sequence) == 1 and not sequence[0].hint:
        return values[0], [0]
    offsets: list[int] = []
    pieces, length = [], 0
    for annotation, value in zip(sequence, values, strict=True):
        hint = annotation.hint
        before = hint.get("before", separator if offsets else "")
        offsets.append(length + len(before))
        piece = before + value + hint.get("tail", "")
        pieces.append(piece)
        length += len(piece)
    return "".join(pieces), offsets


def in_hinted_order(sequence: list[Annotation]) -> list[Annotation]:
    """Move each annotation that has an `after` hint behind the one it names, or to the front for ""."""
    ids = {annotation.id for annotation in sequence} | {""}
    following: dict[str, list[Annotation]] = {}
    staying = []
    for annotation in sequence:
        after = annotation.hint.get("after")
        if after is not None and after in ids:
            following.setdefault(after, []).append(annotation)
        else:
            staying.append(annotation)
    if not following:
        return sequence
    return in_chains([*following.get("", ()), *staying, *sequence], following)
