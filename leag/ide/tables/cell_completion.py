"""What can be written in a cell."""

from collections.abc import Iterator

from leag.base.diagnostics import Edit
from leag.base.names import spell
from leag.ide.actions.linking import ids_in, new_id
from leag.ide.cells import Cell, children_in
from leag.ide.suggestions import Sort, Suggestion, awaited_ids, detail_of, ids_left_out, link_ends, may_end_in
from leag.ide.tables.starting import WORD, WORD_OR_SIGN, has_rows_for_signs
from leag.ide.vocabulary import Vocabulary
from leag.ide.words import Role, further_words
from leag.markup.bindings import Binding
from leag.schema.check.allowed import next_attributes
from leag.schema.language.labels import LINK, Label
from leag.syntax.tables.cells import spell_cell, spell_element_cell
from leag.syntax.tables.edits import filled_cell
from leag.syntax.tables.table import Entry
from leag.syntax.tags import ColumnKind

_MOST_WORDS = 20


def complete_cell(vocabulary: Vocabulary, cell: Cell, offset: int) -> Iterator[Suggestion]:
    if cell.heading is None or offset <= cell.table.rows[cell.row].start:
        return
    completer = _CellCompleter(vocabulary, cell, offset)
    match cell.heading.kind:
        case ColumnKind.ELEMENT:
            yield from completer.texts(cell.heading.name)
        case ColumnKind.ATTRIBUTE:
            yield from completer.values(cell.heading.name)
        case ColumnKind.MORE:
            yield from completer.further()
        case ColumnKind.LINK:
            yield from completer.link_ends(Label(cell.heading.name, LINK))
        case ColumnKind.ID:
            yield from completer.ids()


class _CellCompleter:
    """`owner` is the entry that the cell's column belongs to in this row, if there is one."""

    def __init__(self, vocabulary: Vocabulary, cell: Cell, offset: int) -> None:
        assert cell.table.head is not None
        self.vocabulary, self.index = vocabulary, vocabulary.index
        self.cell, self.table, self.head = cell, cell.table, cell.table.head
        self.offset = offset
        start, end = cell.span if cell.written else (offset, offset)
        self.span = min(start, offset), max(end, offset)
        owners = (entry for entry in cell.entries() if entry.column == self.head.owners[cell.column])
        self.owner = next(owners, None)

    def offer(self, written: str, sort: Sort, detail: str = "", also: tuple[Edit, ...] = ()) -> Suggestion:
        return Suggestion(written, sort, Edit(*self.span, written), detail, also)

    def texts(self, name: str) -> Iterator[Suggestion]:
        """What no row above covers: the next words of the line, or the rest of the father."""
        rest = self._text_after_rows_above()
        pattern = WORD_OR_SIGN if not self.cell.column and has_rows_for_signs(self.index, name) else WORD
        words = [word[0] for word in pattern.finditer(rest)][:_MOST_WORDS]
        yield from (self.offer(spell_element_cell("", word), "value", "from the line") for word in words)

    def _text_after_rows_above(self) -> str:
        if self.owner:
            siblings = children_in(self.owner, self.cell.column)
            text = self.owner.text
        else:
            siblings = self.table.entries
            text = "" if self.cell.column else self.table.text[slice(*self.table.stretch)]
        for entry in siblings:
            if entry.row < self.cell.row and not entry.mark and entry.text in text:
                text = text.partition(entry.text)[2]
        return text

    def values(self, key: str) -> Iterator[Suggestion]:
        for value, detail in self._values(key):
            yield self.offer(spell_cell(value), "value", detail)

    def _values(self, key: str) -> Iterator[tuple[str, str]]:
        """First those that the same form has elsewhere. What only this cell holds is still being typed."""
        binding = self.index.by_entry.get(self.owner) if self.owner else None
        column = self.head.columns[self.head.owners[self.cell.column]]
        label = self.index.label(binding) if binding else Label(column.name)
        allowed = self.vocabulary.allowed_values(key, label, but_for=self.owner)
        if self.owner:
            admitted = set(allowed)
            for value in self.vocabulary.values_of_form(self.owner, key):
                if value in admitted:
                    yield value, f"as for “{self.owner.text}” elsewhere"
        yield from ((value, "") for value in allowed)

    def further(self) -> Iterator[Suggestion]:
        """As in a tag, a key after each comma and a value after each `=`."""
        start, end = self.span
        source = self.table.source
        # The letter stands for the word that is about to be typed, if none is.
        *before, word = further_words(source[start : self.offset] + "x")
        whole = next((w for w in further_words(source[start:end]) if w.start == word.start), None)
        is_word = whole is not None and whole.role is not Role.SIGN
        span = start + word.start, max(self.offset, start + whole.end if whole and is_word else 0)
        if word.role is Role.VALUE and len(before) > 1:
            for value, detail in self._values(before[-2].meaning):
                yield Suggestion(spell(value), "value", Edit(*span, spell(value)), detail)
        elif not before or before[-1].written == ",":
            sign = "" if source[span[1] : end].lstrip().startswith("=") else " = "
            yield from (Suggestion(spell(key), "key", Edit(*span, spell(key) + sign)) for key in self._keys())

    def _keys(self) -> list[str]:
        """Those that have neither a column nor a value yet."""
        number, rules = self.head.owners[self.cell.column], self.vocabulary.rules
        taken = [self.head.columns[n].name for n in self.head.attributes[number]]
        if self.owner:
            taken += [key for key, _ in self.owner.pairs]
        binding = self.index.by_entry.get(self.owner) if self.owner else None
        if rules and binding:
            keys = list(next_attributes(rules, self.index.label(binding), dict.fromkeys(filter(None, taken))))
        else:
            keys = self.vocabulary.keys(self.head.columns[number].name)
        return [key for key in keys if key not in taken]

    def link_ends(self, link: Label) -> Iterator[Suggestion]:
        """Those of this table come first, with its rows that have no ID yet."""

        def distance(end: tuple[str, Binding | None]) -> int:
            start = end[1].opening.start if end[1] else 0
            return max(self.table.start - start, start - self.table.end, 0)

        ends = sorted(link_ends(self.vocabulary, link), key=distance)
        offers = [
            self.offer(spell_cell(name), "id", detail_of(self.index, element)) for name, element in ends
        ]
        near = [distance(end) for end in ends].count(0)
        yield from offers[:near]
        yield from self._rows_without_id(link)
        yield from offers[near:]
        yield from (self.offer(spell_cell(name), "id") for name in ids_left_out(self.vocabulary))

    def _rows_without_id(self, link: Label) -> Iterator[Suggestion]:
        """Choosing one writes its ID too, if it has a column for that."""
        taken = ids_in(self.index) - set(awaited_ids(self.vocabulary))
        for entry in self.table.all_entries():
            element = self.index.by_entry.get(entry)
            if (
                element is None
                or not self._may_get_id(entry)
                or not may_end_in(self.vocabulary, link, element)
            ):
                continue
            name = new_id(entry.text, taken)
            taken.add(name)
            given = filled_cell(self.table.rows[entry.row], self.head.ids[entry.column][0], name)
            yield self.offer(name, "id", f"{detail_of(self.index, element)} (gets this ID)", (given,))

    def _may_get_id(self, entry: Entry) -> bool:
        lacks_id = entry.id is None and bool(self.head.ids[entry.column])
        return lacks_id and not entry.is_comment and entry.row != self.cell.row

    def ids(self) -> Iterator[Suggestion]:
        yield from (
            self.offer(spell_cell(name), "id", "a link ends here") for name in awaited_ids(self.vocabulary)
        )
        if self.owner:
            taken = ids_in(self.index) - {self.owner.id}
            yield self.offer(new_id(self.owner.text, taken), "id", "a new ID")
