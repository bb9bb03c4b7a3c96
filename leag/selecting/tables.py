"""Elements as rows, and rows as CSV, TSV or JSON."""

import csv
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from types import SimpleNamespace
from typing import TypeAlias

from leag.model.document import Document
from leag.model.times import milliseconds, times_of
from leag.selecting.hits import Hit

Row: TypeAlias = dict[str, str | int | None]

_PLACE = ("file", "name", "layer", "father", "start", "end", "start_time", "end_time")
_RESERVED = frozenset({*_PLACE, "left", "text", "right", ""})
_ATTRIBUTE_PREFIX = "attr."
_SEPARATOR = " | "
_FORMULA = re.compile(r"[\t\r\n]|\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"[+-]?[0-9]+(?:\.[0-9]+)?")


def fixed_columns(context: int | None) -> list[str]:
    return [*_PLACE, *(("text",) if context is None else ("left", "text", "right"))]


def row_of(hit: Hit, document: Document, file: str, context: int | None) -> Row:
    """`context` is the number of characters to show on either side."""
    pairs = hit.pairs
    father = _SEPARATOR.join(sorted(above.name for above in hit.fathers))
    place = (file, hit.name, hit.colour, father, hit.start, hit.end, *times_of(pairs))
    row: Row = dict(zip(_PLACE, place, strict=True))
    if context is not None:
        row["left"] = document.text[max(hit.start - context, 0) : hit.start].replace("\n", " ")
    row["text"] = hit.text
    if context is not None:
        row["right"] = document.text[hit.end : hit.end + context].replace("\n", " ")
    for name, value in pairs:
        time = milliseconds(value) if name in ("start", "end") else None
        if time is not None and time == row[f"{name}_time"]:
            continue
        column = _ATTRIBUTE_PREFIX + name if name in _RESERVED or name.startswith(_ATTRIBUTE_PREFIX) else name
        row[column] = f"{row[column]}{_SEPARATOR}{value}" if column in row else value
    return row


def _inert(cell: str | int | None) -> str | int | None:
    """A spreadsheet shows a cell that starts with an apostrophe as text."""
    if isinstance(cell, str) and _FORMULA.match(cell) and not _NUMBER.fullmatch(cell):
        return f"'{cell}"
    return cell


def table_lines(rows: Iterable[Row], columns: Sequence[str], style: str) -> Iterator[str]:
    if style == "json":
        opening = "["
        for row in rows:
            yield opening + json.dumps({column: row.get(column) for column in columns}, ensure_ascii=False)
            opening = ",\n "
        yield "[]\n" if opening == "[" else "]\n"
        return
    # The writer quotes a lone CR only if its own line end has one, so that end is replaced afterwards.
    sink = SimpleNamespace(write=lambda line: line.removesuffix("\r\n") + "\n")
    writer = csv.writer(sink, delimiter="\t" if style == "tsv" else ",", lineterminator="\r\n")
    yield writer.writerow(map(_inert, columns))
    for row in rows:
        yield writer.writerow(_inert(row.get(column)) for column in columns)
