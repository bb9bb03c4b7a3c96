"""Edits to what a shorthand stands for, made in the cell, the column or the tag where it is written."""

from collections.abc import Iterator

from leag.base.diagnostics import Edit, apply_edits
from leag.syntax.offsets import TextOffsets
from leag.syntax.tables.cells import further_pairs, spell_cell, spell_further_pairs
from leag.syntax.tables.expansion import Expansion, Placed, spell_placed
from leag.syntax.tables.table import Entry, Row, Table
from leag.syntax.tags import ColumnKind, Kind, Tag, Token, spell_column, spell_tag

Pair = tuple[str, str]


def respell(token: Token, tag: Tag) -> Edit:
    """The edit after which an implied token has `tag`. Names, values, IDs and targets may change or go.

    A column's name, colour and context are written once, so their edit changes all its rows.
    """
    assert token.implied is not None
    written, entry = token.implied.written, token.implied.entry
    if written.table is None:
        edits = list(_link_shorthand_edits(written, token.tag, tag))
    elif token.tag.kind is Kind.CLOSING:
        edits = []
    else:
        edits = list(_column_edits(written.table, entry.column if entry else 0, token.tag, tag))
        if entry:
            edits += _cell_edits(written.table, entry, token.tag, tag)
    if len(edits) < 2:
        return edits[0] if edits else Edit(token.start, token.start, "")
    assert written.table is not None
    start, end = min(edit.start for edit in edits), max(edit.end for edit in edits)
    moved = (Edit(edit.start - start, edit.end - start, edit.text) for edit in edits)
    return Edit(start, end, apply_edits(written.table.source[start:end], moved))


def _link_shorthand_edits(written: Token, old: Tag, new: Tag) -> Iterator[Edit]:
    before, after = (old.name, old.last_id), (new.name or "", new.last_id or "")
    if old.kind is Kind.LINK and before != after:
        links = tuple(after if link == before else link for link in written.tag.links)
        yield Edit(written.start, written.end, spell_tag(written.tag._replace(links=links)))


def _column_edits(table: Table, number: int, old: Tag, new: Tag) -> Iterator[Edit]:
    assert table.head is not None
    column = changed = table.head.columns[number]
    if new.name != old.name:
        changed = changed._replace(name=new.name or "")
    if column.kind is ColumnKind.ELEMENT and new.colours != old.colours:
        changed = changed._replace(colours=new.colours)
    if column.kind is ColumnKind.ELEMENT and new.contexts != old.contexts:
        changed = changed._replace(context=new.contexts[0] if new.contexts else None)
    if changed != column:
        yield Edit(*table.column_span(number), spell_column(changed))


def _cell_edits(table: Table, entry: Entry, old: Tag, new: Tag) -> Iterator[Edit]:
    assert table.head is not None
    if old.kind is Kind.LINK and new.last_id != old.last_id:
        yield Edit(*table.span(entry), spell_cell(new.last_id or ""))
    if new.first_id != old.first_id:
        for row, column in table.filled_cells(entry, table.head.ids[entry.column]):
            yield Edit(*row.span(column), "" if new.first_id is None else spell_cell(new.first_id))
    if new.pairs != old.pairs:
        yield from _attribute_edits(table, entry, old.pairs, new.pairs)


def _attribute_edits(
    table: Table, entry: Entry, old: tuple[Pair, ...], new: tuple[Pair, ...]
) -> Iterator[Edit]:
    """A value changes in its cell. A name changes in the head, unless it stands in the column `...`."""
    assert table.head is not None
    replacements = iter(_replacements(old, new))
    renamed: dict[int, str] = {}
    for row, number, pairs in attribute_cells(table, entry):
        kept = tuple(pair for pair in [next(replacements) for _ in pairs] if pair)
        if kept == pairs:
            continue
        if not kept or table.head.columns[number].kind is ColumnKind.MORE:
            yield Edit(*row.span(number), spell_further_pairs(kept))
            continue
        [(old_name, _)], [(name, value)] = pairs, kept
        if name != old_name:
            renamed[number] = name
        else:
            yield Edit(*row.span(number), spell_cell(value))
    for number, name in renamed.items():
        yield renamed_column(table, number, name)


def renamed_column(table: Table, number: int, name: str) -> Edit:
    assert table.head is not None
    return Edit(*table.column_span(number), spell_column(table.head.columns[number]._replace(name=name)))


def filled_cell(row: Row, column: int, cell: str) -> Edit:
    """The edit that writes a cell, even one that was left out at the end of its row."""
    if column < len(row.pieces):
        return Edit(*row.span(column), cell)
    return Edit(row.end, row.end, " |" * (column + 1 - len(row.pieces)) + f" {cell}")


def added_attribute(table: Table, entry: Entry, name: str, value: str) -> Edit | None:
    """The edit that gives an entry an attribute, if the table has a column for it."""
    assert table.head is not None
    row = table.rows[entry.row]
    for number in table.head.attributes[entry.column]:
        if table.head.columns[number].name == name and not row.cell(number):
            return filled_cell(row, number, spell_cell(value))
    for number in table.head.attributes[entry.column]:
        if table.head.columns[number].kind is ColumnKind.MORE:
            fields = filter(None, (row.cell(number), spell_further_pairs(((name, value),))))
            return filled_cell(row, number, ", ".join(fields))
    return None


def _replacements(old: tuple[Pair, ...], new: tuple[Pair, ...]) -> list[Pair | None]:
    """What becomes of each old pair: the one in its place, or None where it is taken out."""
    if len(old) == len(new):
        return list(new)
    waiting = list(reversed(new))
    return [waiting.pop() if waiting and waiting[-1] == pair else None for pair in old]


def attribute_cells(table: Table, entry: Entry) -> Iterator[tuple[Row, int, tuple[Pair, ...]]]:
    """The cells that hold an entry's attributes, in their order, each with the pairs that it gave."""
    assert table.head is not None
    done = 0
    for row, column in table.filled_cells(entry, table.head.attributes[entry.column]):
        count = 1
        if table.head.columns[column].kind is ColumnKind.MORE:
            try:
                count = len(further_pairs(row.cell(column)))
            except ValueError:
                continue
        yield row, column, entry.pairs[done : done + count]
        done += count


def removal(table: Table, entry: Entry) -> Iterator[Edit]:
    """The edits that take an entry out, with all that belongs to it. A row that is left empty goes too."""
    assert table.head is not None
    columns = {entry.column, *table.head.below[entry.column]}
    for row in table.rows[entry.row : entry.end_row]:
        filled = {column for column in range(len(row.pieces)) if row.cell(column)}
        if filled <= columns:
            yield Edit(table.source.rindex("\n", 0, row.start), row.end, "")
        else:
            yield from (Edit(*row.span(column), "") for column in sorted(filled & columns))


def row_as_tags(written: Token, entry: Entry, position: int, offsets: TextOffsets) -> Iterator[Edit]:
    """The edits that put the tags of an entry of the table `written` in the line, at `position`."""
    assert written.table is not None
    placed: Placed = []
    Expansion(written).element(entry, written.table.text, position, None, placed)
    for at, tags in spell_placed(placed).items():
        offset = offsets.before(at) if at == position else offsets.after(at)
        yield Edit(offset, offset, tags)
