"""Carries a corrected spelling from the line to its cells, or from a cell to the line.

Nobody says which of the two was corrected. So the one under the cursor is taken to be right.
"""

from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

import regex

from leag.base.diagnostics import Edit, Fix
from leag.ide.actions.rewriting import Rewriting
from leag.ide.actions.trial import Trial
from leag.ide.cells import Cell
from leag.ide.differences import difference
from leag.ide.grid import can_be_aligned
from leag.ide.index import Index, entry_of
from leag.markup.mistakes.missing_cells import present_spelling
from leag.syntax.escapes import escape_text
from leag.syntax.tables.cells import spell_element_cell
from leag.syntax.tables.places import Search, gaps, searches
from leag.syntax.tables.table import Entry, Table
from leag.syntax.tags import ColumnKind, Markup

_LETTERS_BEFORE = regex.compile(r"(?r)[\p{L}\p{M}\p{N}]*")
_LETTERS_AFTER = regex.compile(r"[\p{L}\p{M}\p{N}]*")
_MOST_ADDED = 3
"""A row that covers a word but for more letters than this is taken to mean that part of it."""
_LONGEST = 500
"""Longer texts take too long to compare letter by letter."""


class Mismatch(NamedTuple):
    """An entry, and the range of the text that it most likely stands for, though that is spelt otherwise."""

    table: Table
    entry: Entry
    start: int
    end: int

    @property
    def in_line(self) -> str:
        return self.table.text[self.start : self.end]


def corrections(index: Index, offset: int) -> list[Fix]:
    """The fixes that make the cell or the word at an offset agree with its counterpart."""
    if cell := index.cell_at(offset):
        fixes = _from_cell(index, cell, index.markup_at(offset))
    elif index.token_at(offset) is None:
        fixes = _from_line(index, offset)
    else:
        return []
    return [fix for fix in fixes if fix.edits and _does_no_harm(index, fix)]


def _from_cell(index: Index, cell: Cell, markup: Markup) -> list[Fix]:
    """The line is spelt as the cell is, or else the cell and its children as the line is."""
    place = cell.row, cell.column
    here = [found for found in _mismatches(cell.table) if (found.entry.row, found.entry.column) == place]
    fixes = [fix for found in here if (fix := _line_fix(index, markup, found))]
    # For the cell alone, its diagnostic has the fix.
    return fixes + [_cells_fix([found]) for found in here if _has_children(found)]


def _from_line(index: Index, offset: int) -> list[Fix]:
    """The cells of all tables over a word are spelt as that word is."""
    markup = index.markup_at(offset)
    if not markup.tables:
        return []
    position = index.position(markup, offset)
    here: list[Mismatch] = []
    for table in (head.table for head in markup.tables if head.table):
        start, end = table.stretch
        if start <= position <= end:
            here += [found for found in _mismatches(table) if found.start <= position <= found.end]
    return [_cells_fix(here)] if here else []


def _has_children(found: Mismatch) -> bool:
    return bool(_child_runs(found.table, found.entry))


def _does_no_harm(index: Index, fix: Fix) -> bool:
    return len(Trial(index, fix.edits).after.reading.diagnostics) <= len(index.reading.diagnostics)


def _mismatches(table: Table) -> Iterator[Mismatch]:
    if not can_be_aligned(table):
        return
    for search in searches(table):
        # The children of a starred row have no place in the line.
        if search.text is not table.text:
            continue
        found = list(_missing(table, search))
        if search.siblings is table.entries:
            found += _parts_of_words(table, search)
        yield from (one for one in found if max(len(one.entry.text), len(one.in_line)) <= _LONGEST)


def _missing(table: Table, search: Search) -> Iterator[Mismatch]:
    ranges = gaps(search.siblings, search.start, search.end, search.missing)
    for entry in search.missing:
        start, end = ranges[entry]
        spelling = present_spelling(entry.text, search.text[start:end])
        if spelling and spelling != entry.text:
            first = search.text.index(spelling, start)
            yield Mismatch(table, entry, first, first + len(spelling))


def _parts_of_words(table: Table, search: Search) -> Iterator[Mismatch]:
    """When `cat` becomes `cats` in the line, its cell is still found, and so has no diagnostic."""
    found = [entry for entry in search.siblings if not entry.mark and entry not in search.missing]
    # A word reaches at most from the entry before to the entry after.
    floors = [search.start, *(entry.position + len(entry.text) for entry in found)]
    ceilings = [*(entry.position for entry in found), search.end][1:]
    for entry, floor, ceiling in zip(found, floors, ceilings, strict=False):
        start, end = entry.position, entry.position + len(entry.text)
        before = _LETTERS_BEFORE.match(search.text, floor, start)
        after = _LETTERS_AFTER.match(search.text, end, ceiling)
        assert before is not None and after is not None
        if entry.text[0].isalnum():
            start = before.start()
            end = after.end()
        if 0 < end - start - len(entry.text) <= _MOST_ADDED:
            yield Mismatch(table, entry, start, end)


def _cells_fix(mismatches: list[Mismatch]) -> Fix:
    """Spells cells, and those of their children, as the line does."""
    rewriting = Rewriting()
    for found in mismatches:
        _write(rewriting, found.table, found.entry, found.in_line)
        _carry_to_children(rewriting, found.table, found.entry, found.entry.text, found.in_line)
    shortest = min(mismatches, key=lambda found: found.end - found.start)
    is_alone = len(mismatches) == 1 and not _has_children(shortest)
    title = f"correct the cell{'' if is_alone else 's'} of `{shortest.entry.text}` to `{shortest.in_line}`"
    return Fix(title, tuple(rewriting.edits()), safe=False)


def _line_fix(index: Index, markup: Markup, found: Mismatch) -> Fix | None:
    """Spells the line as a cell does. The cells of its children, its fathers and other tables follow."""
    old, new = found.in_line, found.entry.text
    in_line = _respelling(index, markup, found.start, old, new)
    if in_line is None:
        return None
    rewriting, moved = Rewriting(), _mapping(old, new)
    text = found.table.text[: found.start] + new + found.table.text[found.end :]

    def now_at(position: int) -> int:
        if position >= found.end:
            return position + len(new) - len(old)
        return position if position <= found.start else found.start + moved(position - found.start)

    own = {found.entry}
    for element in index.paired(markup):
        implied, entry, end = element.opening.implied, entry_of(element), element.end or 0
        table = implied.written.table if implied else None
        if table is None or entry is None or end <= found.start or found.end <= element.start:
            continue
        if entry in own:
            own.update(child for siblings in entry.dependants for child in siblings)
        elif can_be_aligned(table):
            _write(rewriting, table, entry, text[now_at(element.start) : now_at(end)])
    _carry_to_children(rewriting, found.table, found.entry, old, new)
    return Fix(f"correct `{old}` in the line to `{new}`", (in_line, *rewriting.edits()), safe=False)


def _respelling(index: Index, markup: Markup, position: int, old: str, new: str) -> Edit | None:
    """The least edit of the source that spells the text at a position anew. None if a tag is in its way."""
    first, last = difference(old, new)
    offsets = index.offsets(markup)
    start, end = offsets.before(position + first), offsets.after(position + last)
    if first == last:
        # New letters join those of their word, inside any tags round it.
        start = end = end if first else start
    if any(start <= token.start < end for token in markup.tokens):
        return None
    letters = new[first : last + len(new) - len(old)]
    return Edit(start, end, escape_text(letters, in_body=markup is not index.reading.markup))


def _write(rewriting: Rewriting, table: Table, entry: Entry, text: str) -> None:
    """A cell whose letters have all gone is left for its diagnostic, since its row has values."""
    if text and text != entry.text:
        rewriting.grid(table).rows[entry.row][entry.column] = spell_element_cell("", text)


def _child_runs(table: Table, entry: Entry) -> list[list[Entry]]:
    """For each column of its children, those that stand in the text."""
    assert table.head is not None
    columns = table.head.columns
    runs = (run for run in entry.dependants if columns[run[0].column].kind is ColumnKind.ELEMENT)
    return [found for run in runs if (found := [child for child in run if not child.mark])]


def _carry_to_children(rewriting: Rewriting, table: Table, entry: Entry, old: str, new: str) -> None:
    """Children that divide the old spelling are made to divide the new one at the same places."""
    moved = _mapping(old, new)
    for children in _child_runs(table, entry):
        starts = _starts_in(old, children)
        for child, start in zip(children, starts, strict=False):
            text = new[moved(start) : moved(start + len(child.text))]
            _write(rewriting, table, child, text)
            _carry_to_children(rewriting, table, child, child.text, text)


def _starts_in(text: str, children: list[Entry]) -> list[int]:
    """Empty unless all are found."""
    starts, cursor = [], 0
    for child in children:
        start = text.find(child.text, cursor)
        if start < 0:
            return []
        starts.append(start)
        cursor = start + len(child.text)
    return starts


def _mapping(old: str, new: str) -> Callable[[int], int]:
    """From a boundary between letters of `old` to that in `new`. Added letters go with those before them."""
    steps = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()

    def moved(position: int) -> int:
        if position == 0:
            return 0
        for _, old_start, old_end, new_start, new_end in steps:
            if old_start <= position < old_end:
                return min(new_start + position - old_start, new_end)
        return len(new)

    return moved
