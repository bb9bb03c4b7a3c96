"""Finds where a table's rows end, and reads its head."""

import re
from functools import lru_cache

from leag.base.diagnostics import Diagnostic, Edit, Fix, Source
from leag.base.names import closest, spell
from leag.base.runtime import MAX_DEPTH
from leag.syntax.lexer import with_straight_quotes
from leag.syntax.parser import Mistake, parse_tag
from leag.syntax.tables.cells import split_row
from leag.syntax.tables.entries import read_entries
from leag.syntax.tables.table import Head, Row, Table, head_of
from leag.syntax.tags import Column, ColumnKind, Context, Kind, Tag, Token, spell_column, spell_context

_REST_OF_LINE = re.compile(r"[ \t]*([^\n]*)")
_ROWS = re.compile(r"(?:\n[ \t]*+\|[^\n]*+)*+")
_NEXT_LINE = re.compile(r"\n?[ \t]*")
_BROKEN = Tag(Kind.TABLE, None, broken=True)


@lru_cache(maxsize=256)
def _parse_head(written: str) -> Tag | Mistake:
    tag = parse_tag(written)
    if isinstance(tag, Tag) and len(tag.columns) > MAX_DEPTH:
        return Mistake(f"a table has {MAX_DEPTH} columns at most")
    return tag


def scan_table(source: Source, start: int, end: int, diagnostics: list[Diagnostic]) -> Token:
    """The table whose head runs from `start` to `end`. What is wrong with it is added to `diagnostics`."""
    text, written = source.text, source.text[start:end]
    parsed = _parse_head(written)
    tag = parsed if isinstance(parsed, Tag) else _BROKEN
    rest = _REST_OF_LINE.match(text, end)
    assert rest is not None
    rows, has_text_after_head = _rows(text, rest.end(), tag.columns), bool(rest[1])
    layout = _NEXT_LINE.match(text, rows[-1].end if rows else rest.end())
    assert layout is not None
    # With no rows under it, whatever follows a head on its line is read on as text and tags.
    table = Table(text, start, written, None, rows, end if has_text_after_head and not rows else layout.end())
    if isinstance(parsed, Mistake):
        diagnostics.append(_unreadable_head(source, table, parsed))
    elif has_text_after_head:
        diagnostics.append(_text_after_head(source, end, rest.start(1), rest.end()))
    elif (head := head_of(tag.columns)).fatherless:
        diagnostics += [_fatherless_column(source, table, head, column) for column in head.fatherless]
    else:
        table.head = head
        table.entries = read_entries(source, table, diagnostics)
    return Token(tag, start, end, "", table=table)


def _rows(text: str, head_line_end: int, columns: tuple[Column, ...]) -> list[Row]:
    lines = _ROWS.match(text, head_line_end)
    assert lines is not None
    rows, end = [], head_line_end
    for line in lines[0].split("\n")[1:]:
        cells = line.partition("|")[2]
        end += len(line) + 1
        # This runs for each word, and `tuple.__new__` takes half the time of the class's own constructor.
        rows.append(tuple.__new__(Row, (end - len(cells) - 1, end, split_row(cells, columns))))
    return rows


def _unreadable_head(source: Source, table: Table, mistake: Mistake) -> Diagnostic:
    start, end = table.start, table.head_end
    fix = None
    if meant := _repaired(table.written_head):
        fix = Fix(f"write `{meant}`", (Edit(start, end, meant),), safe=False)
    elif not table.rows:
        fix = Fix("keep it as text", (Edit(start, start, "\\"), Edit(end - 1, end - 1, "\\")), safe=False)
    message = f"the head of this table cannot be read: {mistake.message}"
    return Diagnostic(source, start, end, "error", "invalid-tag", message, fix=fix)


def _repaired(written: str) -> str | None:
    """The head with bars for commas, and with quotes round the names that need them, if it then parses."""
    columns = re.split(r"[|,]", with_straight_quotes(written)[:-1])[1:]
    mended = []
    for column in filter(None, map(str.strip, columns)):
        is_readable = isinstance(parse_tag(f"[| x | {column} }}"), Tag)
        names = (name if name.startswith('"') else spell(name) for name in column.split(" in ", 1))
        mended.append(column if is_readable else " in ".join(names))
    meant = f"[| {' | '.join(mended)} }}"
    return meant if isinstance(_parse_head(meant), Tag) else None


def _text_after_head(source: Source, head_end: int, start: int, end: int) -> Diagnostic:
    if source.text[start:end].strip() == "\\":
        fix = Fix("remove the backslash", (Edit(head_end, end, ""),))
    else:
        fix = Fix("start a new line", (Edit(head_end, start, "\n"),), safe=False)
    message = "nothing follows the head of a table on its line. The rows start on the next one, each with `|`"
    return Diagnostic(source, start, end, "error", "invalid-table", message, fix=fix)


def _fatherless_column(source: Source, table: Table, head: Head, number: int) -> Diagnostic:
    column = head.columns[number]
    assert column.context is not None
    names = [other.name for other in head.columns[:number] if other.kind is ColumnKind.ELEMENT]
    guess = Context(closest(column.context.name or "", names) or names[-1])
    start, end = table.column_span(number)
    meant = spell_column(column._replace(context=guess))
    message = (
        f"no column `{spell_context(column.context)}` stands on the left of this one. A later column holds "
        f"the children of an earlier one. Did you mean `{meant}`?"
    )
    fix = Fix(f"write `{meant}`", (Edit(start, end, meant),), safe=False)
    return Diagnostic(source, start, end, "error", "unknown-context", message, fix=fix)
