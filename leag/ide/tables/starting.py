"""Gives a line of the primary text a new table, with the columns that the document's other tables have."""

from collections.abc import Iterator
from typing import NamedTuple

import regex

from leag.base.diagnostics import Edit
from leag.base.names import nfc, spell
from leag.ide.actions.trial import Trial
from leag.ide.index import Index, Refusal, context_of
from leag.ide.tables.adding import adds_just
from leag.ide.vocabulary import MOST_FATHERS, Vocabulary
from leag.markup.bindings import Binding
from leag.schema.language.labels import Label
from leag.syntax.escapes import follows_backslash
from leag.syntax.tables.align import INDENTATION, align
from leag.syntax.tables.cells import spell_element_cell
from leag.syntax.tags import Column, ColumnKind, spell_column

Span = tuple[int, int]

_LETTERS = r"[\p{L}\p{M}\p{N}]+"
WORD = regex.compile(rf"{_LETTERS}(?:['’-]{_LETTERS})*")
WORD_OR_SIGN = regex.compile(rf"{WORD.pattern}|(\S)\1*")
_NAMES_OF_WORDS = ("w", "word", "wd", "tok", "token")
"""Where a document has no table yet, one of these is most likely its name for a word."""


class Stretch(NamedTuple):
    """The text that a new table would describe, and the element that it would stand in."""

    father: Binding | None
    start: int
    end: int


def name_for_words(vocabulary: Vocabulary, offset: int) -> str | None:
    """What to call the words of the line at an offset. None if it has no words, or has such elements."""
    index = vocabulary.index
    if not _is_in_primary_text(index, offset):
        return None
    markup = index.reading.markup
    position = index.position(markup, offset)
    name = next((head[0].name for head in vocabulary.heads), None)
    stretch = _stretch(vocabulary, offset, name or "")
    if name is None:
        known = vocabulary.elements_in(markup, stretch.father, position)
        fallback = known[0] if known and vocabulary.rules else _NAMES_OF_WORDS[0]
        name = next((name for name in known if name in _NAMES_OF_WORDS), fallback)
    has_words = WORD.search(index.reading.document.text, stretch.start, stretch.end)
    return name if has_words and not _has_elements(index, stretch, name) else None


def start_table(vocabulary: Vocabulary, offset: int, name: str) -> list[Edit]:
    """Punctuation gets rows only if it has some in the document's other tables."""
    index, name = vocabulary.index, nfc(name.strip())
    if not name:
        raise Refusal("The words of a table need a name.")
    if not _is_in_primary_text(index, offset):
        raise Refusal("Put the cursor in the text of the line that the table is for.")
    stretch = _stretch(vocabulary, offset, name)
    if _has_elements(index, stretch, name):
        raise Refusal(f"This line has `{spell(name)}` already.")
    pattern = WORD_OR_SIGN if has_rows_for_signs(index, name) else WORD
    spans = [
        word.span() for word in pattern.finditer(index.reading.document.text, stretch.start, stretch.end)
    ]
    if not spans:
        raise Refusal("This line has no words.")
    mistake = None
    for trial in _trials(vocabulary, stretch, name, spans):
        if adds_just(trial, name, spans):
            return trial.edits
        mistake = mistake or trial.new_mistake()
    cause = mistake.message if mistake else "it would change the meaning of the tags round it"
    raise Refusal(f"This line cannot have a table of `{spell(name)}`: {cause}.")


def table_of_one_row(vocabulary: Vocabulary, offset: int, span: Span, name: str) -> list[Edit] | None:
    """For a name that heads tables elsewhere, in a line with no such element. `span` starts at `offset`."""
    index = vocabulary.index
    if all(head[0].name != name for head in vocabulary.heads) or not _is_in_primary_text(index, offset):
        return None
    stretch = _stretch(vocabulary, offset, name)
    is_cut = any(stretch.start < seam <= stretch.end for seam in index.seam_positions)
    if is_cut or span[1] > stretch.end or _has_elements(index, stretch, name):
        return None
    trials = _trials(vocabulary, stretch, name, [span])
    return next((trial.edits for trial in trials if adds_just(trial, name, [span])), None)


def has_rows_for_signs(index: Index, name: str) -> bool:
    """Whether the document's tables of these elements give rows to punctuation."""
    tables = (head.table for head in index.reading.tables if head.table and head.table.entries)
    alike = (table for table in tables if table.head and table.head.columns[0].name == name)
    return any(not entry.mark and not WORD.search(entry.text) for table in alike for entry in table.entries)


def _is_in_primary_text(index: Index, offset: int) -> bool:
    return not (index.token_at(offset) or index.cell_at(offset) or index.inserts_round(offset))


def _has_elements(index: Index, stretch: Stretch, name: str) -> bool:
    namesakes = (b for b in index.paired(index.reading.markup) if b.name == name and b is not stretch.father)
    return any(b.start < stretch.end and stretch.start < (b.end or 0) for b in namesakes)


def _stretch(vocabulary: Vocabulary, offset: int, name: str) -> Stretch:
    """The line at an offset, less what other tables describe and what lies outside the father."""
    index = vocabulary.index
    markup, text = index.reading.markup, index.reading.document.text
    position = index.position(markup, offset)
    start, end = text.rfind("\n", 0, position) + 1, text.find("\n", position)
    end = len(text) if end < 0 else end
    for table in (head.table for head in markup.tables if head.table):
        if table.start < offset and start < table.stretch[1] < end:
            start = table.stretch[1]
        elif table.start > offset:
            end = min(end, table.stretch[1])
    position = max(min(position, end - 1), start)
    father = _father(vocabulary, position, (start, end), name)
    if father:
        start, end = max(start, father.start), min(end, father.end or 0)
    return Stretch(father, start, end)


def _father(vocabulary: Vocabulary, position: int, line: Span, name: str) -> Binding | None:
    """The innermost that the name is known to go in, or that has all the line's words with its namesakes.

    So a sentence is taken, and not a place name in it.
    """
    index = vocabulary.index
    markup, text = index.reading.markup, index.reading.document.text
    around = [b for b in index.covering(markup, position, position + 1) if not b.opening.implied]
    for father in (*around[:MOST_FATHERS], None):
        if name in vocabulary.elements_in(markup, father, position):
            return father
    on_line = [b for b in index.paired(markup) if b.start < line[1] and line[0] < (b.end or 0)]
    for father in around[:MOST_FATHERS]:
        namesakes = [b for b in on_line if b.name == father.name]
        words = WORD.finditer(text, *line)
        if all(any(b.start <= word.start() < (b.end or 0) for b in namesakes) for word in words):
            return father
    return None


def _trials(vocabulary: Vocabulary, stretch: Stretch, name: str, spans: list[Span]) -> Iterator[Trial]:
    """In the usual layer, and then in a graft, for words that overlap the tags in the line."""
    index = vocabulary.index
    first, *others = _columns(vocabulary, name)
    first = first._replace(context=context_of(stretch.father) if stretch.father else None)
    rows = [[spell_element_cell("", index.reading.document.text[start:end])] for start, end in spans]
    for colours in (first.colours, (vocabulary.free_colour,)):
        head = [spell_column(column) for column in (first._replace(colours=colours), *others)]
        yield Trial(index, [_insertion(index, stretch, align(head, rows, INDENTATION))])


def _columns(vocabulary: Vocabulary, name: str) -> tuple[Column, ...]:
    if usual := next((head for head in vocabulary.heads if head[0].name == name), None):
        return usual
    if vocabulary.rules:
        keys = [label.name for label in vocabulary.rules.attributes_of(Label(name)).names]
    else:
        keys = vocabulary.own_keys(name)
    return Column(ColumnKind.ELEMENT, name), *(Column(ColumnKind.ATTRIBUTE, key) for key in keys)


def _insertion(index: Index, stretch: Stretch, table: str) -> Edit:
    """Before the father's closing tag, or else at the end of the line, or beside a table that is there."""
    source, markup, father = index.text, index.reading.markup, stretch.father
    there = next(
        (head.table for head in markup.tables if head.table and head.table.stretch[1] == stretch.end), None
    )
    if there:
        return Edit(there.start, there.start, f"{table}\n{INDENTATION}")
    if father and father.closing and father.end == stretch.end:
        offset = father.closing.start
    else:
        offset = index.offsets(markup).before(stretch.end)
    # The break after the last row is layout, so one that is text needs another before it.
    if source[offset:] == "\n":
        ending = ""
    elif source[offset : offset + 1] in ("\n", ""):
        ending = "\n"
    else:
        ending = f"\n{INDENTATION}"
    if not source[source.rfind("\n", 0, offset) + 1 : offset].strip(" \t"):
        return Edit(offset, offset, table + ending)
    doubled = "\\" if follows_backslash(source, offset) else ""
    return Edit(offset, offset, f"{doubled}\\\n{INDENTATION}{table}{ending}")
