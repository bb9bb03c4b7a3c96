"""Puts the rows of plain tables straight into the model, for a caller who wants the document alone.

Most of a tagged corpus is sentences with a table and no other tag:

    [s}Gulls cry.\\
      [| w in s | pos }
       | Gulls  | N
       | cry    | V
      {s]

Nothing can name these words, so they need no tags and no bindings, which take half the time of reading them.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from operator import itemgetter

from leag.base.runtime import MAX_DEPTH
from leag.markup.bindings import BLANK, Binding
from leag.model.edit import attach_all
from leag.model.parts import Body, Element, Holder
from leag.syntax.tables.expansion import Placed
from leag.syntax.tables.places import place
from leag.syntax.tables.table import Entry, Table
from leag.syntax.tags import Column, ColumnKind, Context, Kind, Token

_POSITION = itemgetter(0)


class NotPlain(Exception):
    """The father of a table or of leaves is not what it seemed to be. The source must be read in full."""


class PlainTables:
    """The plain tables among the `written` tags of a body. `heads` has each, by its father's tag."""

    def __init__(self, written: Placed, body: Body) -> None:
        self.written = written
        self.body = body
        self.heads: dict[Token, Token] = {}
        for index, (_, token) in enumerate(written[1:-1], start=1):
            if token.table and self._is_alone_in_father(index) and self._is_placed(index):
                self.heads[written[index - 1][1]] = token

    def _is_alone_in_father(self, index: int) -> bool:
        (start, opening), (end, head), (closes_at, closing) = self.written[index - 1 : index + 2]
        if opening.tag.kind is not Kind.OPENING or closing.tag.kind is not Kind.CLOSING or closes_at != end:
            return False
        father, columns = opening.tag.name, head.tag.columns
        if not columns or columns[0].context != Context(father) or closing.tag.name != father:
            return False
        if opening.tag.links or opening.tag.first_id is not None or not all(map(_is_plain, columns)):
            return False
        # A tag in the train at either end could name the father, a row, or a graft.
        names = {father, None, *(column.name for column in columns if column.kind is ColumnKind.ELEMENT)}
        before = self.written[bisect_left(self.written, start, key=_POSITION) : index - 1]
        after = self.written[index + 2 : bisect_right(self.written, end, key=_POSITION)]
        for _, other in (*before, *after):
            if other.tag.name in names or any(context.name in names for context in other.tag.contexts):
                return False
        return True

    def _is_placed(self, index: int) -> bool:
        (start, _), (end, head) = self.written[index - 1 : index + 1]
        table, text = head.table, self.body.text
        assert table is not None
        if not table.entries or text.find("\n", start, end) >= 0:
            return False
        table.text, table.stretch = text, (start, end)
        return _all_found(table.entries, text, start, end)

    def add_rows(self, bindings: Iterable[Binding]) -> None:
        """For use once the written tags are read."""
        for binding in bindings:
            if head := self.heads.get(binding.opening):
                table = head.table
                assert table is not None
                is_too_deep = binding.depth + len(head.tag.columns) > MAX_DEPTH
                if binding.colours != BLANK or binding.end != table.stretch[1] or is_too_deep:
                    raise NotPlain
                self._add(binding.holder, table, head.tag.columns, table.entries)

    def _add(self, father: Holder, table: Table, columns: Sequence[Column], entries: list[Entry]) -> None:
        name, body, rows = columns[entries[0].column].name, self.body, table.rows
        elements = []
        for entry in entries:
            element = Element(name, entry.position, entry.position + len(entry.text), body, entry.pairs)
            element.origin = rows[entry.row].start_of(entry.column)
            elements.append(element)
            for children in entry.dependants:
                self._add(element, table, columns, children)
        attach_all(father.new_layer(""), elements)


def _is_plain(column: Column) -> bool:
    return column.kind not in (ColumnKind.ID, ColumnKind.LINK) and not column.colours


def _all_found(siblings: list[Entry], text: str, start: int, end: int) -> bool:
    """Places the entries. Comments, and children of two kinds, would have to be sorted into their layer."""
    if place(siblings, text, start, end):
        return False
    for entry in siblings:
        if entry.mark or len(entry.dependants) > 1:
            return False
        for children in entry.dependants:
            if not _all_found(children, text, entry.position, entry.position + len(entry.text)):
                return False
    return True
