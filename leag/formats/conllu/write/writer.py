"""Writes a document as CoNLL-U, and names what the format has no place for."""

from leag.formats.conllu.records import BLANK, COLUMNS, WORD, Row, Sentence, is_comment
from leag.formats.conllu.write.cells import CellWriter
from leag.formats.conllu.write.comments import CommentWriter, Entries
from leag.formats.conllu.write.heads import HeadWriter
from leag.formats.conllu.write.plan import Plan, Word, plan_sentences
from leag.formats.conllu.write.rules import check_rules
from leag.formats.conllu.write.serialise import row_line, serialise, standard_cells
from leag.formats.conllu.write.source import Source
from leag.formats.shared.options import Output, WriteOptions
from leag.model.document import Document


def write(document: Document, options: WriteOptions) -> Output:
    source = Source(document, options.namings)
    plans = plan_sentences(source)
    words = [word for plan in plans for word in plan.words]
    listed_words = [word.element for word in words if not word.is_in_text]
    comments = CommentWriter(source)
    cells = CellWriter(source, words)
    heads = HeadWriter(source, plans, listed_words)
    sentences = []
    for plan in plans:
        lines, times = comments.lines(plan)
        stated = {word.row: cells.fill(word, _times_of(word, plan, times)) for word in plan.words}
        rows = [word.row for word in plan.words]
        heads.fill(rows, stated)
        if source.header.columns != COLUMNS:
            _check_columns(source, rows)
        sentences.append(Sentence(lines, rows, plan.origin))
    check_rules(sentences, source.header.columns, source.report)
    source.name_losses(listed_words)
    return Output(serialise(source.header, sentences), source.report.diagnostics)


def _times_of(word: Word, plan: Plan, times: Entries) -> Entries:
    """A sentence starts with its first word, and ends with its last."""
    return [(name, value) for name, value in times if word is plan.words[0 if name == "start" else -1]]


def _check_columns(source: Source, rows: list[Row]) -> None:
    """Names what the columns of a CoNLL-U Plus file cannot hold. A plain word's id follows from its place."""
    columns = source.header.columns
    for row in rows:
        for column, cell in zip(COLUMNS, standard_cells(row), strict=True):
            if column not in columns and cell != BLANK and (column, row.kind) != ("ID", WORD):
                source.lose("the cells that `columns` does not list:", column, row.origin)
        if is_comment(row_line(row, columns), columns):
            source.report.warn(row.origin, "conllu-rule", "this word's line will be read as a comment")
