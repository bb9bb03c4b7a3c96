"""Rows as CSV, TSV or JSON."""

import csv
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from types import SimpleNamespace

from leag.selecting.rows import Row

_FORMULA = re.compile(r"[\t\r\n]|\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"[+-]?[0-9]+(?:\.[0-9]+)?")


def _inert(cell: str | int | None) -> str | int | None:
    """A spreadsheet shows a cell that starts with an apostrophe as text."""
    if isinstance(cell, str) and _FORMULA.match(cell) and not _NUMBER.fullmatch(cell):
        return f"'{cell}"
    return cell


def table_lines(rows: Iterable[Row], columns: Sequence[str], style: str, *, raw: bool) -> Iterator[str]:
    """Unless it is `raw`, no cell of a CSV or TSV file is one that a spreadsheet would run as a formula."""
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
    yield writer.writerow(columns if raw else map(_inert, columns))
    for row in rows:
        cells = map(row.get, columns)
        yield writer.writerow(cells if raw else map(_inert, cells))
