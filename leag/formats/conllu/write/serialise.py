"""Makes the lines of the file."""

from leag.formats.conllu.header import Header
from leag.formats.conllu.records import BLANK, COLUMNS, Row, Sentence, comment_line


def serialise(header: Header, sentences: list[Sentence]) -> bytes:
    lines = [header.columns_line] if header.columns_line else []
    for sentence in sentences:
        lines += sentence.comments if sentence is sentences[0] else _with_separator(sentence.comments)
        for row in sentence.rows:
            lines += (row_line(row, header.columns), *row.comments)
    lines += _with_separator([comment_line(line) for line in header.last_lines])
    return ("\n".join(lines) + "\n").encode()


def _with_separator(lines: list[str]) -> list[str]:
    """A blank line ends each sentence, unless the next line is blank already."""
    return lines if lines and not lines[0].strip() else ["", *lines]


def standard_cells(row: Row) -> list[str]:
    return [
        row.id,
        row.form,
        row.lemma,
        row.upos,
        row.xpos,
        row.feats,
        row.head,
        row.deprel,
        row.deps,
        row.misc,
    ]


def row_line(row: Row, columns: tuple[str, ...]) -> str:
    cells = standard_cells(row)
    if columns != COLUMNS:
        named = dict(zip(COLUMNS, cells, strict=True)) | dict(row.further)
        cells = [named.get(column, BLANK) for column in columns]
    if row.surplus is not None:
        cells.append(row.surplus)
    return "\t".join(cells) + row.blanks
