"""What each part of a source is, and which of a few colours each graft is shown in."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from typing import Literal, NamedTuple, TypeAlias

from leag.ide.index import Index
from leag.ide.words import Role, Word, further_words, words_of
from leag.markup.bindings import BLANK, Binding
from leag.syntax.tables.cells import split_mark
from leag.syntax.tables.table import BLANKS, Row, Table
from leag.syntax.tags import ColumnKind

GRAFTS = 8
"""How many colours an editor has for grafts."""

Style: TypeAlias = Literal["name", "key", "value", "id", "keyword", "sign", "comment", "pattern", "form"]
Piece: TypeAlias = tuple[int, int, Style]
"""A start, an end, and how the source between them is shown."""


class Highlight(NamedTuple):
    """The offsets of the pieces count from `start`. A graft's number holds for the names and the signs."""

    start: int
    pieces: tuple[Piece, ...]
    graft: int | None = None


_STYLES: dict[Role, Style] = {
    Role.KEY: "key",
    Role.VALUE: "value",
    Role.ID: "id",
    Role.KEYWORD: "keyword",
    Role.SUFFIX: "keyword",
    Role.SIGN: "sign",
}


def graft_numbers(index: Index) -> dict[str, int]:
    """A colour keeps its number throughout, and avoids those of the colours that are ever open with it."""
    spans: dict[str, list[tuple[int, int]]] = {}
    for binding in sorted((b for b in index.reading.bindings if b.colours != BLANK), key=_start):
        for colour in sorted(binding.colours - BLANK):
            spans.setdefault(colour, []).append(
                (_start(binding), (binding.closing or binding.opening).outer_end)
            )
    # For each number, the offsets at which it comes into use and goes out of use, in turn.
    edges: list[list[int]] = [[] for _ in range(GRAFTS)]
    numbers: dict[str, int] = {}
    for turn, (colour, own) in enumerate(spans.items()):
        in_turn = ((turn + step) % GRAFTS for step in range(GRAFTS))
        numbers[colour] = number = min(in_turn, key=lambda n: sum(_clashes(edges[n], *span) for span in own))
        for start, end in own:
            _mark_in_use(edges[number], start, end)
    return numbers


def _start(binding: Binding) -> int:
    return binding.opening.start


def _mark_in_use(edges: list[int], start: int, end: int) -> None:
    """Adds a range, joined with those that it overlaps. An even index lies outside all ranges."""
    first, last = bisect_left(edges, start), bisect_right(edges, end)
    new_edges = []
    if first % 2 == 0:
        new_edges.append(start)
    if last % 2 == 0:
        new_edges.append(end)
    edges[first:last] = new_edges


def _clashes(edges: list[int], start: int, end: int) -> bool:
    """Whether a number is in use anywhere between two offsets."""
    first = bisect_right(edges, start)
    return first % 2 == 1 or first < bisect_left(edges, end)


@lru_cache(maxsize=1 << 14)
def _styled(tag: str) -> tuple[Piece, ...]:
    return _pieces(words_of(tag))


def _pieces(words: Iterable[Word]) -> tuple[Piece, ...]:
    """A label such as `AC#Red` is one piece."""
    pieces: list[Piece] = []
    for word in words:
        style = "name" if word.written == "#" else _STYLES.get(word.role, "name")
        start = word.start
        if pieces:
            last_start, last_end, last_style = pieces[-1]
            if (last_end, last_style) == (start, style):
                start = last_start
                pieces.pop()
        pieces.append((start, word.end, style))
    return tuple(pieces)


def highlights(index: Index, start: int, end: int) -> list[Highlight]:
    """For the tags and rows between two offsets, in order."""
    numbers = graft_numbers(index)
    found: list[Highlight] = []
    for token in index.tokens:
        if token.start >= end or token.outer_end <= start:
            continue
        if token.table:
            found += _table_highlights(token.table, numbers, start, end)
            continue
        binding = index.bindings.get(token) if numbers else None
        graft = numbers.get(min(binding.colours - BLANK, default="")) if binding else None
        found.append(Highlight(token.start, _styled(index.text[token.start : token.end]), graft))
        if token.body and token.body.outer_end > token.body.end:
            found.append(Highlight(token.body.end, _styled("]"), graft))
    return sorted(found, key=lambda highlight: highlight.start)


def _table_highlights(table: Table, numbers: dict[str, int], start: int, end: int) -> Iterator[Highlight]:
    """A column's name has its own graft's number, and the bars of the rows have the first column's."""
    columns = table.head.columns if table.head else ()
    grafts: dict[int, int | None] = {}
    for number, column in enumerate(columns):
        colours = column.colours or (column.context.colours if column.context else ())
        inherited = grafts.get(table.head.owners[number]) if table.head else None
        grafts[number] = numbers.get(min(colours)) if colours else inherited
    for number, group in groupby(words_of(table.written_head), key=lambda word: max(word.column, 0)):
        words = list(group)
        first = words[0].start
        yield Highlight(
            table.start + first, _pieces(word.moved(-first) for word in words), grafts.get(number)
        )
    kinds = tuple(column.kind for column in columns)
    for row in table.rows:
        if row.start < end and start < row.end:
            yield Highlight(row.start, tuple(_row_pieces(row, kinds)), grafts.get(0))


def _row_pieces(row: Row, kinds: tuple[ColumnKind, ...]) -> Iterator[Piece]:
    bar = 0
    for number, piece in enumerate(row.pieces):
        yield bar, bar + 1, "sign"
        cell = piece.strip(BLANKS)
        if cell and number < len(kinds):
            start, kind = bar + 1 + piece.index(cell), kinds[number]
            if kind is ColumnKind.MORE:
                yield from _pieces(word.moved(start) for word in further_words(cell))
            elif kind is not ColumnKind.ELEMENT:
                yield start, start + len(cell), "value" if kind is ColumnKind.ATTRIBUTE else "id"
            else:
                yield from _element_pieces(cell, start)
        bar += 1 + len(piece)


def _element_pieces(cell: str, start: int) -> Iterator[Piece]:
    mark, text = split_mark(cell)
    if mark:
        yield start, start + 1, "keyword"
    if text:
        yield start + len(cell) - len(text), start + len(cell), "form"
