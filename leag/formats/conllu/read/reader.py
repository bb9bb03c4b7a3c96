"""Reads a CoNLL-U file, and warns of the rules that it bends."""

import re
from functools import cache, partial
from unicodedata import is_normalized

from leag.base.diagnostics import Diagnostic
from leag.base.files import decode
from leag.base.origins import LineOrigins
from leag.formats.conllu.read.build import build
from leag.formats.conllu.read.habits import learn_habits
from leag.formats.conllu.read.parse import comment_origins, parse
from leag.formats.conllu.read.place import Line, place
from leag.formats.conllu.records import NOT_NFC, tree_fault
from leag.formats.shared.options import ReadOptions
from leag.formats.shared.report import Report
from leag.model.document import Document

_INNER_MARK = re.compile(r"\n\ufeff(?=#|1[\t-])")
"""The byte-order mark of a further file, where several have been joined with `cat`."""


def read(data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
    text = _INNER_MARK.sub("\n", decode(data, name, options.encoding)[0].text)
    origins = LineOrigins()
    origins.add_file(name, utf8 := text.encode())
    origins.attribute_lines = cache(partial(comment_origins, utf8))
    report = Report(origins)
    header, sentences = parse(text, report)
    lines = [place(sentence, header, report) for sentence in sentences]
    for line in lines:
        _check(line, report)
    learn_habits(header, lines)
    document = build(header, lines, report)
    document.origins = origins
    return document, report.diagnostics


def _check(line: Line, report: Report) -> None:
    """Only the forms are tried for NFC, since trying every cell would slow all loading."""
    rows = line.sentence.rows
    if fault := tree_fault(rows):
        report.warn(fault[0].origin, "conllu-rule", fault[1])
    if not is_normalized("NFC", line.text):
        first = next((row for row in rows if not is_normalized("NFC", row.form)), rows[0])
        report.warn(first.origin, "conllu-rule", NOT_NFC)
