"""Makes records of a file's lines, with nothing left out."""

import re

from leag.formats.conllu.header import COLUMNS_LINE, Header
from leag.formats.conllu.records import (
    BLANK,
    COLUMNS,
    EMPTY,
    MULTIWORD,
    WORD,
    Kind,
    Row,
    Sentence,
    is_comment,
)
from leag.formats.shared.report import Report

_ID = re.compile(r"[0-9]{1,9}(?:([-.])[0-9]{1,9})?")
_PLAIN_IDS = frozenset(map(str, range(1, 200)))
_KINDS: dict[str | None, Kind] = {None: WORD, "-": MULTIWORD, ".": EMPTY}
_NOT_EMPTY = (
    "the line has white space, and should be empty. If a spreadsheet saved it, look for cells in quotes"
)
_LATE_COLUMNS = (
    "`global.columns` counts only in the first line, so these columns are not the ones that are read"
)


def parse(text: str, report: Report) -> tuple[Header, list[Sentence]]:
    """Raises LeagError for a line that is no row, and for a file without any."""
    lines = enumerate(text.rstrip("\n").split("\n"), 1)
    header = _header(next(lines)[1], report) if COLUMNS_LINE.match(text) else Header()
    columns = header.columns
    sentences: list[Sentence] = []
    rows: list[Row] = []
    between: list[str] = []
    first_line = 1
    for number, line in lines:
        if not line or line.isspace():
            rows, first_line = [], number + 1
            between.append(line)
            if line:
                report.warn(number, "conllu-rule", _NOT_EMPTY)
        elif line[0] != "#" or not is_comment(line, columns):
            if not rows:
                comments = _without_separator(between) if sentences else between
                sentences.append(Sentence(comments, rows, first_line))
                between = []
            rows.append(_row(line, number, columns, len(rows), report))
        elif rows:
            report.warn(number, "conllu-rule", "a comment stands among the words, and not before them")
            rows[-1].comments += (line,)
        else:
            between.append(line)
            if COLUMNS_LINE.match(line) and Header(line).columns != columns:
                report.warn(number, "conllu-rule", _LATE_COLUMNS)
    if not sentences:
        raise report.refusal(1, "invalid-conllu", "the file has no line with a word")
    header.last_lines = _without_separator(between)
    return header, sentences


def _header(columns_line: str, report: Report) -> Header:
    header = Header(columns_line)
    try:
        header.check_columns()
    except ValueError as fault:
        raise report.refusal(1, "invalid-conllu", str(fault)) from None
    return header


def _without_separator(lines: list[str]) -> list[str]:
    """The lines after a sentence, less the one blank line that the writer adds where none is stated."""
    is_usual = lines[:1] == [""] and all(line.strip() for line in lines[1:2])
    return lines[1:] if is_usual else lines


def _row(line: str, number: int, columns: tuple[str, ...], rows_before: int, report: Report) -> Row:
    cells = line.split("\t")
    # Nearly every line is a plain word in the usual columns, and needs none of the care below.
    is_usual = columns is COLUMNS and len(cells) == len(COLUMNS) and cells[0] in _PLAIN_IDS
    if is_usual and all(cells) and " " not in line:
        return Row(*cells, WORD, number)  # type: ignore[arg-type, call-arg]
    if line.startswith('"#') and columns[0] == "ID":
        message = "this comment is in quotes, as a spreadsheet saves it. Save the file with no quoting"
        raise report.refusal(number, "invalid-conllu", message)
    if len(cells) < len(columns):
        raise report.refusal(number, "invalid-conllu", _too_few_cells(line, len(cells), len(columns)))
    blanks = ""
    if line.endswith(" ") and (last := cells[-1].rstrip(" ")):
        report.warn(number, "conllu-rule", "the line ends in a space")
        cells[-1], blanks = last, cells[-1].removeprefix(last)
    _check_cells(cells[: len(columns)], number, report)
    row = _row_by_columns(cells, columns, str(rows_before + 1))
    shape = _ID.fullmatch(row.id)
    if shape is None:
        message = f"`{row.id[:40]}` is no id such as 3, 3-4 or 3.1. A comment starts with `#`"
        raise report.refusal(number, "invalid-conllu", message)
    row.kind, row.origin, row.blanks = _KINDS[shape[1]], number, blanks
    if len(cells) > len(columns):
        report.warn(number, "conllu-rule", f"the line has more than {len(columns)} cells")
        row.surplus = "\t".join(cells[len(columns) :])
    return row


def _row_by_columns(cells: list[str], columns: tuple[str, ...], default_id: str) -> Row:
    usual = len(COLUMNS)
    if columns[:usual] == COLUMNS:
        own, further = cells[:usual], dict(zip(columns[usual:], cells[usual:], strict=False))
    else:
        further = {"ID": default_id, **dict(zip(columns, cells, strict=False))}
        own = [further.pop(column, BLANK) for column in COLUMNS]
    row = Row(*own)  # type: ignore[arg-type]
    row.further = tuple([pair for pair in further.items() if pair[1] != BLANK])
    return row


def _check_cells(cells: list[str], number: int, report: Report) -> None:
    if "" in cells:
        report.warn(number, "conllu-rule", "a cell is empty, where it should hold `_`")
    if cells != list(map(str.strip, cells)):
        report.warn(number, "conllu-rule", "a cell starts or ends with white space, which is kept")


def _too_few_cells(line: str, found: int, wanted: int) -> str:
    if line.lstrip().startswith("#"):
        return "a comment must start at the very start of its line"
    if line.lstrip()[0].isdigit() and len(line.split()) >= wanted:
        return "the cells of this line are parted by spaces, and must be parted by tabs"
    if found == 1:
        return f"this line is neither a comment, which starts with `#`, nor {wanted} cells parted by tabs"
    return (
        f"this line has {found} cells, and needs {wanted}. It may have been cut short. "
        "A file with other columns names them in its first line: `# global.columns = ID FORM …`"
    )


def comment_origins(utf8: bytes) -> dict[tuple[int, str], int]:
    """The line of each `# key = value`, by the first line of its sentence and its key."""
    found: dict[tuple[int, str], int] = {}
    first_line = 1
    for number, line in enumerate(utf8.decode().split("\n"), 1):
        if not line.strip():
            first_line = number + 1
        elif line.startswith("# "):
            found.setdefault((first_line, line.removeprefix("# ").partition(" = ")[0]), number)
    return found
