"""Explains a table whose cells are not in the text."""

import re
from collections.abc import Iterator
from itertools import groupby

from leag.base.diagnostics import Diagnostic, Edit, Fix
from leag.base.names import nfc
from leag.markup.bindings import Reading
from leag.syntax.tables.cells import spell_element_cell
from leag.syntax.tables.places import Search, gaps
from leag.syntax.tables.table import STAR, Entry, Table

_MOST_IN_A_ROW = 3
"""More missing cells than this, one after the other, are one mistake."""
_LONGEST_GAP = 300
_LONGEST_SHOWN = 40
_PLAIN_BREAK = re.compile(r"(\\?[ \t]*)\n[ \t]*\Z")


def report_empty_stretch(reading: Reading, table: Table, text: str) -> None:
    source, start = reading.source, table.stretch[0]
    message = "a table describes the text before it, and there is none here. Move it to the end of its line"
    fix = None
    line_break = _PLAIN_BREAK.search(source.text, max(table.start - 200, 0), table.start)
    if line_break and text[start - 1 : start] == "\n" and line_break[1] != "\\":
        message = (
            "a table describes the text of its own line, but the line before it has ended. "
            "End that line with `\\`, and nothing after it"
        )
        fix = Fix("end the line with `\\`", (Edit(*line_break.span(1), "\\"),), safe=False)
    reading.diagnostics.append(
        Diagnostic(source, table.start, table.head_end, "error", "invalid-table", message, fix=fix)
    )


def report_missing_cells(reading: Reading, table: Table, search: Search) -> None:
    ranges = gaps(search.siblings, search.start, search.end, search.missing)
    for (start, end), neighbours in groupby(search.missing, key=ranges.__getitem__):
        entries = list(neighbours)
        if len(entries) > _MOST_IN_A_ROW:
            message = f"{_where(entries[0], search, start)}, nor are the {len(entries) - 1} cells after it"
            reading.diagnostics.append(_error(reading, table, entries[0], message, []))
            continue
        for entry in entries:
            message, fixes = _where(entry, search, start), []
            if spelling := present_spelling(entry.text, search.text[start:end]):
                cell = spell_element_cell("", spelling)
                message += f". Did you mean `{cell}`?{_unseen_difference(entry.text, spelling)}"
                fixes.append(
                    Fix(f"write `{cell}`, as in the text", (Edit(*table.span(entry), cell),), safe=False)
                )
            else:
                message += ". A form that is not in the text takes a `*` before it"
            star = Edit(*table.span(entry), spell_element_cell(STAR, entry.text))
            fixes.append(Fix(f"write `{star.text}`, a form that is not in the text", (star,), safe=False))
            reading.diagnostics.append(_error(reading, table, entry, message, fixes))


def _unseen_difference(cell: str, spelling: str) -> str:
    """A further sentence for the message, if the two look alike."""
    if nfc(cell) == nfc(spelling):
        return " One of the two has a letter and its accent as separate characters"
    if cell.split() == spelling.split():
        return " The two differ in their spaces, such as a no-break space"
    return ""


def _error(reading: Reading, table: Table, entry: Entry, message: str, fixes: list[Fix]) -> Diagnostic:
    start, end = table.span(entry)
    first = fixes[0] if fixes else None
    return Diagnostic(
        reading.source, start, end, "error", "cell-not-found", message, (), first, tuple(fixes[1:])
    )


def _where(entry: Entry, search: Search, gap_start: int) -> str:
    searched = search.text[search.start : search.end]
    where = f"`{_shortened(searched)}`" if entry.column else "the text of this table's line"
    if entry.text in searched:
        return f"`{_shortened(entry.text)}` is in {where}, but not between the cells above and below it"
    return f"`{_shortened(entry.text)}` is not in {where}"


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_SHOWN else text[: _LONGEST_SHOWN - 1] + "…"


def present_spelling(cell: str, gap: str) -> str | None:
    """The part of the unclaimed text `gap` that a cell most likely stood for before one of them changed."""
    from difflib import SequenceMatcher

    candidates = list(dict.fromkeys(_candidates(cell, gap[:_LONGEST_GAP])))
    return max(candidates, key=lambda candidate: SequenceMatcher(None, cell, candidate).ratio(), default=None)


def _candidates(cell: str, gap: str) -> Iterator[str]:
    """Runs of as many words as the cell has, or one more or fewer, each without its punctuation first."""
    count = len(cell.split())
    words = list(re.finditer(r"\S+", gap))
    for length in (count, count + 1, count - 1):
        if length < 1:
            continue
        for first, last in zip(words, words[length - 1 :], strict=False):
            run = gap[first.start() : last.end()]
            bare = run.strip(".,;:!?…\"'“”‘’«»()[]¿¡。、，？！")
            if bare:
                yield bare
            if bare or not cell[:1].isalnum():
                yield run
