"""Where in a text the entries of one column stand. The reader and the writer both go by these rules."""

import unicodedata
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from leag.syntax.tables.table import Entry, Table
from leag.syntax.tags import ColumnKind

_MOST_MISSING = 20
"""Past so many cells that are not in the text, it no longer matters which are to blame."""


class Search(NamedTuple):
    """The entries of one column under one owner, the range of `text` in which they were looked for, and
    those that are not there."""

    siblings: Sequence[Entry]
    text: str
    start: int
    end: int
    missing: list[Entry]


def searches(table: Table) -> Iterator[Search]:
    """Place all the elements and comments of a table that has been read, one run of siblings at a time."""
    assert table.head is not None
    pending = [(table.entries, table.text, *table.stretch)] if table.entries else []
    while pending:
        siblings, text, start, end = pending.pop()
        missing = place(siblings, text, start, end)
        yield Search(siblings, text, start, end, missing)
        if missing:
            continue
        for entry in siblings:
            for children in entry.dependants:
                if table.head.columns[children[0].column].kind is ColumnKind.LINK:
                    continue
                if entry.mark:
                    pending.append((children, entry.text, 0, len(entry.text)))
                else:
                    pending.append((children, text, entry.position, entry.position + len(entry.text)))


def place(siblings: Sequence[Entry], text: str, start: int, end: int) -> list[Entry]:
    """Give each entry its `position` between `start` and `end`. Returns those that are not in the text.

    A cell stands at its first occurrence after the one before. A starred cell, a comment or one that is
    missing stands at the end of the last that was found; with none, at `start` if a later one is found, and
    else at `end`.
    """
    cursor, has_marks = start, False
    for entry in siblings:
        if entry.mark:
            has_marks = True
            continue
        entry.position = text.find(entry.text, cursor, end)
        if entry.position < 0:
            missing = _fewest_missing([entry for entry in siblings if not entry.mark], text, start, end)
            _place_all_but(siblings, set(missing), text, start, end)
            return missing
        cursor = entry.position + len(entry.text)
    if has_marks:
        _place_all_but(siblings, set(), text, start, end)
    return []


def _place_all_but(siblings: Sequence[Entry], missing: set[Entry], text: str, start: int, end: int) -> None:
    finds_any = any(not entry.mark and entry not in missing for entry in siblings)
    cursor = start if finds_any else end
    for entry in siblings:
        if entry.mark or entry in missing:
            entry.position = cursor
        else:
            entry.position = text.find(entry.text, cursor, end)
            cursor = entry.position + len(entry.text)


def _fewest_missing(entries: list[Entry], text: str, start: int, end: int) -> list[Entry]:
    """The fewest entries without which all others are found.

    In "a cot and a cat", the first of two cells `cat` is found too far on, and it is `and` that is not found.
    """
    # For each number of entries left out: the earliest place that the others can reach, and those left out.
    best: dict[int, tuple[int, tuple[Entry, ...]]] = {0: (start, ())}
    for index, entry in enumerate(entries):
        if min(best) > 2 * _MOST_MISSING:
            return [*best[min(best)][1], *entries[index:]]
        following: dict[int, tuple[int, tuple[Entry, ...]]] = {}
        for count, (cursor, left_out) in sorted(best.items()):
            found = text.find(entry.text, cursor, end)
            reach = found + len(entry.text)
            # Of two cells that are alike, the first is to blame if the one that was found skipped some text.
            if found >= 0 and (
                count not in following or _is_better(reach, following[count][0], text[cursor:found])
            ):
                following[count] = reach, left_out
            following[count + 1] = cursor, (*left_out, entry)
        fewest = min(following)
        best = {count: way for count, way in following.items() if count <= fewest + _MOST_MISSING}
    return list(best[min(best)][1])


def _is_better(reach: int, other_reach: int, skipped: str) -> bool:
    return reach < other_reach or (reach == other_reach and _has_letters(skipped))


class Doubt(NamedTuple):
    """An entry that was perhaps meant for the whole word at the position `other`."""

    entry: Entry
    reason: Literal["inside-word", "ambiguous-row"]
    other: int


def doubts(siblings: Sequence[Entry], text: str, start: int, end: int) -> Iterator[Doubt]:
    """The entries that fit another place as well, with room for all after them. For use after `place`."""
    found = [entry for entry in siblings if not entry.mark]
    # For each entry, the last place at which it leaves room for those after it.
    latest, limit = [], end
    for entry in reversed(found):
        limit = text.rfind(entry.text, start, limit)
        latest.append(limit)
    cursor = start
    for index, (entry, last) in enumerate(zip(found, reversed(latest), strict=True)):
        entry_end = entry.position + len(entry.text)
        if last > entry.position and (other := _next_whole_word(entry, text, last, start, end)) is not None:
            following = found[index + 1].position if index + 1 < len(found) else end
            # Siblings that touch divide one word among them, as `do` and `n't` do.
            lacks_start = entry.position > cursor and _splits_word(text, entry.position)
            lacks_end = entry_end < following and _splits_word(text, entry_end)
            if lacks_start or lacks_end:
                yield Doubt(entry, "inside-word", other)
            elif _has_letters(text[cursor : entry.position]) and _is_whole_word(
                text, entry.position, entry_end, start, end
            ):
                yield Doubt(entry, "ambiguous-row", other)
        cursor = entry_end


def _next_whole_word(entry: Entry, text: str, last: int, start: int, end: int) -> int | None:
    position, length = entry.position, len(entry.text)
    while (position := text.find(entry.text, position + 1, last + length)) >= 0:
        if _is_whole_word(text, position, position + length, start, end):
            return position
    return None


def _is_whole_word(text: str, first: int, last: int, start: int, end: int) -> bool:
    starts_word = first == start or not _splits_word(text, first)
    return starts_word and (last == end or not _splits_word(text, last))


def _splits_word(text: str, position: int) -> bool:
    return _is_letter(text[position - 1]) and _is_letter(text[position])


def _has_letters(text: str) -> bool:
    return any(map(_is_letter, text))


def _is_letter(character: str) -> bool:
    return character.isalnum() or unicodedata.category(character).startswith("M")


def gaps(
    siblings: Sequence[Entry], start: int, end: int, missing: Sequence[Entry] = ()
) -> dict[Entry, tuple[int, int]]:
    """For each entry that is not in the text, the range between the siblings on its two sides that are."""
    absent = set(missing)
    found: dict[Entry, tuple[int, int]] = {}
    waiting: list[Entry] = []
    cursor = start
    for entry in siblings:
        if entry.mark or entry in absent:
            waiting.append(entry)
            continue
        found.update(dict.fromkeys(waiting, (cursor, entry.position)))
        waiting, cursor = [], entry.position + len(entry.text)
    return found | dict.fromkeys(waiting, (cursor, end))
