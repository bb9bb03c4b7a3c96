"""Leaves one diagnostic for each mistake in a table, where the tags that it stands for would give many."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace

from leag.base.diagnostics import Diagnostic, Fix
from leag.base.names import nfc
from leag.markup.bindings import Reading
from leag.syntax.tables.slips import lost_rows, row_slip
from leag.syntax.tables.table import Table
from leag.syntax.tags import Token

_ABOUT_SHAPE = ("invalid-table", "cell-not-found", "invalid-tag", "unknown-context", "ambiguous-context")
_ABOUT_NAMES = ("missing-attribute", "unexpected-attribute", "unexpected-element", "unexpected-link")
_WORD = re.compile(r'"([^"]*)"|([^\s|\[\]{}#,]+)')


def without_consequences(reading: Reading, diagnostics: list[Diagnostic]) -> list[Diagnostic]:
    """The reader's diagnostics, less those that only follow from a mistake in a table."""
    tables = _Tables(reading)
    damage = _Damage(tables, diagnostics)
    tokens = {binding.opening.start: binding.opening for binding in reading.bindings}
    kept: dict[object, Diagnostic] = {}
    for found in diagnostics:
        token = tokens.get(found.start)
        if damage.explains(found, token):
            continue
        if found.code == "unknown-id" and token:
            found = tables.lost_row_with(token.tag.last_id) or found
        elif found.code in _ABOUT_SHAPE and (table := tables.at(found.start)):
            found = _first_cause(reading, table, found)
        kept.setdefault((found.start, found.code, found.message), found)
    return once_per_column(reading, list(kept.values()))


def once_per_column(reading: Reading, diagnostics: list[Diagnostic]) -> list[Diagnostic]:
    """A mistake whose fix lies in a table's head is one mistake in that head, however many rows show it.

    Such a fix changes every row, so it is never safe.
    """
    if not reading.tables:
        return diagnostics
    tables, kept = _Tables(reading), []
    seen: set[tuple[str, int]] = set()
    for found in _with_whole_columns(tables, diagnostics):
        edits = found.fix.edits if found.fix else ()
        in_heads = [
            edit for edit in edits if (table := tables.at(edit.start)) and _is_in_head(table, edit.start)
        ]
        if found.fix is None or not in_heads or found.code in ("invalid-tag", "invalid-table"):
            kept.append(found)
            continue
        found = replace(found, fix=Fix(found.fix.title, edits, safe=False))
        own = next((edit for edit in in_heads if tables.at(edit.start) is tables.at(found.start)), None)
        if own is None:
            kept.append(found)
        elif (found.code, own.start) not in seen:
            seen.add((found.code, own.start))
            kept.append(replace(found, start=own.start, end=own.end))
    return kept


def _with_whole_columns(tables: "_Tables", diagnostics: list[Diagnostic]) -> list[Diagnostic]:
    """What is said of every cell of a column, with no fix for any, is said once of the column's name."""
    alike: dict[tuple[Table, int, str], list[Diagnostic]] = {}
    others = []
    for found in diagnostics:
        table = tables.at(found.start)
        row = table.row_at(found.start) if table else None
        if table and row and found.fix is None and found.code in _ABOUT_NAMES:
            alike.setdefault((table, row.column_at(found.start), found.message), []).append(found)
        else:
            others.append(found)
    for (table, column, _), group in alike.items():
        if len(group) > 1 and len(group) == sum(1 for row in table.rows if row.cell(column)):
            start, end = table.column_span(column)
            others.append(replace(group[0], start=start, end=end))
        else:
            others += group
    return others


class _Tables:
    """The tables of a reading, by where they stand in its source."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.all = sorted((token.table for token in reading.tables if token.table), key=lambda t: t.start)
        self._lost: dict[str | None, Diagnostic] | None = None

    def at(self, offset: int) -> Table | None:
        index = bisect_right(self.all, offset, key=lambda table: table.start)
        return self.all[index - 1] if index and offset <= self.all[index - 1].rows_end else None

    def after(self, offset: int) -> Table | None:
        index = bisect_right(self.all, offset, key=lambda table: table.start)
        return self.all[index] if index < len(self.all) else None

    def lost_row_with(self, name: str | None) -> Diagnostic | None:
        """The slip, as an error, by which a row that holds this ID has become text."""
        if self._lost is None:
            self._lost = {}
            for table in self.all:
                if lost := lost_rows(self.reading.source, table):
                    error = _as_error(lost.diagnostic)
                    self._lost.update(dict.fromkeys(_words(lost.text), error))
        return self._lost.get(name)


class _Damage:
    """What the errors in tables have kept from being read: fathers for the tags in their lines, and IDs."""

    def __init__(self, tables: _Tables, diagnostics: list[Diagnostic]) -> None:
        self.tables = tables
        self.with_faulty_head: set[Table] = set()
        self.lost_fathers: dict[Table | None, set[str]] = {}
        self.lost_ids: set[str | None] = set()
        for found in diagnostics:
            table = tables.at(found.start)
            if table is None or found.code not in _ABOUT_SHAPE:
                continue
            self.lost_fathers[table] = set(_words(table.written_head))
            row = table.row_at(found.start)
            if row is None and table not in self.with_faulty_head:
                self.with_faulty_head.add(table)
                self.lost_ids.update(_words(table.source[table.start : table.end]))
            elif row and found.code == "invalid-table":
                self.lost_ids.update(_words(table.source[row.start : row.end]))

    def explains(self, found: Diagnostic, token: Token | None) -> bool:
        table = self.tables.at(found.start)
        if table in self.with_faulty_head:
            return not _is_in_head(table, found.start)
        if token is None:
            return False
        if found.code == "unknown-id":
            return token.tag.last_id in self.lost_ids
        if found.code == "unknown-context" and table is None:
            lost = self.lost_fathers.get(self.tables.after(found.start), ())
            return any(context.name in lost for context in token.tag.contexts)
        return False


def _is_in_head(table: Table | None, offset: int) -> bool:
    return table is not None and not table.row_at(offset)


def _words(source: str) -> Iterator[str]:
    return (nfc(quoted or bare) for quoted, bare in _WORD.findall(source))


def _first_cause(reading: Reading, table: Table, found: Diagnostic) -> Diagnostic:
    """An error in a row whose cells have slipped into other columns is that slip's."""
    row = table.row_at(found.start)
    slip = row_slip(reading.source, table, row) if row else None
    return _as_error(slip) if slip and slip.start <= found.start else found


def _as_error(slip: Diagnostic) -> Diagnostic:
    return replace(slip, severity="error", code="invalid-table")
