"""Writes a merged document as LeAG that keeps the layout of the files it was made from.

Several ways of patching a source are tried, from the least change to the most. Each result is read again, and
taken only if it is the merged document. So a patch that goes wrong costs layout, and never content.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from leag.base.diagnostics import Source
from leag.comparing.diffing import are_equal
from leag.comparing.three_way.sources import merged_by_paragraphs, merged_by_words, with_fewest_changed_lines
from leag.comparing.three_way.substitution import substituted
from leag.markup.read.reader import sound_document
from leag.markup.write.writer import write_markup
from leag.model.document import Document


class Written(NamedTuple):
    """A document, and the LeAG that it was read from."""

    document: Document
    source: str


class _Style(NamedTuple):
    tables: bool
    expanded: bool

    def write(self, document: Document) -> str:
        return write_markup(document, tables=self.tables, expanded=self.expanded)


def from_sources(merged: Document, base: str, ours: str, theirs: str) -> str | None:
    """Both sides' own edits to the source, with ours where they clash. None if that is not the document."""
    source = merged_by_words(base, ours, theirs, lambda base, ours, theirs: ours)
    return source if _reads_as(source, merged) else None


def like(model: Written, merged: Document) -> str | None:
    """The model's source with what differs written anew. None if no patch gives the document."""
    return next((source for source in _patches(model, merged) if _reads_as(source, merged)), None)


def _patches(model: Written, merged: Document) -> Iterator[str]:
    """What changes between leag's own spellings of the two documents is carried over to the source."""
    spellings = []
    for style in _styles(model.source):
        before = style.write(model.document)
        spellings.append((before, with_fewest_changed_lines(before, style.write(merged))))
        yield merged_by_words(before, model.source, spellings[-1][1], _theirs)
    for settle in (substituted, _theirs):
        for before, after in spellings:
            yield merged_by_paragraphs(before, model.source, after, settle)


def _theirs(base: str, ours: str, theirs: str) -> str:
    return theirs


def _styles(source: str) -> Sequence[_Style]:
    """The ways of writing that a source may have, the likeliest first."""
    styles = [_Style(tables=False, expanded=False)]
    if "[|" in source or "->" in source:
        styles.insert(0 if "[|" in source else 1, _Style(tables=True, expanded=False))
    if "Att of" in source or " over " in source:
        styles.append(_Style(tables=False, expanded=True))
    return styles


def _reads_as(source: str, document: Document) -> bool:
    read = sound_document(Source("", source))
    return read is not None and are_equal(read, document)
