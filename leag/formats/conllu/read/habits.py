"""Finds the habits that most of a file keeps to, so that only the exceptions need an attribute."""

from collections import Counter

from leag.formats.conllu import names
from leag.formats.conllu.header import SPACE_PLACES, TEXT_PLACES, Header
from leag.formats.conllu.read.place import Line, has_no_space
from leag.formats.conllu.records import BLANK
from leag.formats.conllu.spacing import JOINED, NO_SPACE

_SAMPLE = 25
"""A habit is judged by so many sentences. A wrong guess costs some attributes, and loses nothing."""


def learn_habits(header: Header, lines: list[Line]) -> None:
    sample = lines[:: len(lines) // _SAMPLE + 1]
    header.text_place = _text_place(sample)
    header.space_place = _space_place(sample)
    rows = [row for line in sample for row in line.sentence.rows if row.head != BLANK]
    header.repeats_heads = sum(row.deps != BLANK for row in rows) * 2 > len(rows)


def _text_place(lines: list[Line]) -> str:
    seen: Counter[tuple[tuple[str, ...], int | None]] = Counter()
    for line in lines:
        keys = [key for key, _ in line.comments]
        if names.TEXT not in keys and names.TEXT_LINE not in keys:
            seen[tuple(keys), line.text_index] += 1
    places = [*TEXT_PLACES, *(f"after {keys[index - 1]}" for keys, index in seen if index)]

    def fitting(place: str) -> int:
        header = Header(text_place=place)
        return sum(count for (keys, index), count in seen.items() if header.text_index(keys) == index)

    return max(dict.fromkeys(places), key=fitting)


def _space_place(lines: list[Line]) -> str:
    seen: Counter[tuple[tuple[str, ...], int | None]] = Counter()
    for token in (token for line in lines for token in line.tokens if token.spacing == JOINED):
        if has_no_space(token.row):
            items = token.row.misc.split("|")
            del items[index := items.index(NO_SPACE)]
            seen[tuple(item.partition("=")[0] for item in items), index] += 1
        else:
            seen[(), None] += 1

    def fitting(place: str) -> int:
        header = Header(space_place=place)
        return sum(count for (items, index), count in seen.items() if header.space_index(items) == index)

    return max(SPACE_PLACES, key=fitting)
