"""Annotates in bulk: every occurrence of a selection, or every line, sentence or word, as `leag add` does."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

import regex

from leag.adding.editing import annotate_places
from leag.adding.finding import Span, Unit, may_be_rows, spans_of
from leag.adding.placing import NewPlace, find_places, with_fathers, without_annotated
from leag.base.diagnostics import Edit, LeagError, has_errors
from leag.base.names import spell
from leag.ide.actions.annotating import element_name
from leag.ide.actions.placing import likely_fathers
from leag.ide.actions.selection import Selection, select
from leag.ide.index import Refusal
from leag.ide.vocabulary import Vocabulary
from leag.model.parts import Body
from leag.schema.language.labels import ROOT

_LETTERS = regex.compile(r"\w\w")


class Added(NamedTuple):
    edits: list[Edit]
    remark: str


def annotate_occurrences(vocabulary: Vocabulary, start: int, end: int, name: str) -> Added:
    """Annotates each place in the primary text that reads like the selection, and lacks that name."""
    name, index = element_name(name), vocabulary.index
    document, selection = _sound_document(vocabulary), select(index, start, end)
    if selection.markup is not index.reading.markup:
        raise Refusal("Occurrences are looked for in the primary text, and this selection is in an insert.")
    spans = list(spans_of(document.text, _pattern(document.text, selection.first, selection.last)))
    fathers = _father_names(vocabulary, name, (selection.first, selection.last), spans)
    places = without_annotated(document, name, with_fathers(document, name, spans, fathers))
    is_column = any(column.name == name for head in vocabulary.heads for column in head)
    return _added(vocabulary, name, places, tables=is_column)


def annotate_units(vocabulary: Vocabulary, unit: Unit, name: str) -> Added:
    """Annotates each line, sentence or word of which no part has that name yet."""
    name, document = element_name(name), _sound_document(vocabulary)
    spans = list(spans_of(document.text, unit))
    if not spans:
        raise Refusal(f"The text has no {unit}.")
    # A title comes first, and is no good sample of where lines or words lie.
    fathers = _father_names(vocabulary, name, spans[len(spans) // 2], spans)
    places, _ = find_places(document, name, unit, inside=fathers)
    return _added(vocabulary, name, places, tables=may_be_rows(unit))


def _sound_document(vocabulary: Vocabulary) -> Body:
    reading = vocabulary.index.reading
    if has_errors(reading.diagnostics):
        raise Refusal(
            "The markup has errors. Mend them first, so that every new element gets the right father."
        )
    return reading.document


def _pattern(text: str, start: int, end: int) -> regex.Pattern[str]:
    """A whole word matches only whole words, and a space any white space, so a name may run over a line."""
    pattern = r"\s+".join(regex.escape(word) for word in text[start:end].split() or [text[start:end]])
    if not (start and _LETTERS.match(text, start - 1)):
        pattern = r"(?<!\w(?=\w))" + pattern
    if not _LETTERS.match(text, end - 1):
        pattern += r"(?!(?<=\w)\w)"
    return regex.compile(pattern)


def _father_names(vocabulary: Vocabulary, name: str, sample: Span, spans: list[Span]) -> list[str]:
    """Those that the name has. A new name gets the likeliest father of a sample that no span breaks out of.

    None at all stands for the document.
    """
    if homes := vocabulary.homes(name):
        return list(dict.fromkeys(label.name for label, _ in homes if label != ROOT and not label.is_insert))
    markup = vocabulary.index.reading.markup
    offsets = vocabulary.index.offsets(markup)
    selection = Selection(markup, offsets.before(sample[0]), offsets.after(sample[1]), *sample)
    for father in likely_fathers(vocabulary, selection, name):
        if father is None or father.name is None:
            break
        if not _any_breaks_out(vocabulary, father.name, name, spans):
            return [father.name]
    return []


def _any_breaks_out(vocabulary: Vocabulary, father_name: str, name: str, spans: list[Span]) -> bool:
    """Whether a span lies partly in an element of the father's name, and wholly in none."""
    document = vocabulary.index.reading.document
    fathers = [
        one for one in vocabulary.index.paired(vocabulary.index.reading.markup) if one.name == father_name
    ]
    starts, ends = sorted(one.start for one in fathers), sorted(one.end or 0 for one in fathers)
    outside = (one for one in with_fathers(document, name, spans, [father_name]) if one.father is document)
    return any(bisect_left(starts, one.end) > bisect_right(ends, one.start) for one in outside)


def _added(vocabulary: Vocabulary, name: str, places: Sequence[NewPlace], *, tables: bool) -> Added:
    if not places:
        raise Refusal(f"All of them are annotated as `{spell(name)}` already.")
    reading = vocabulary.index.reading
    pairs = vocabulary.required_pairs(reading.markup, name)
    try:
        edits = annotate_places(reading, name, places, pairs=pairs, colour=None, tables=tables)
    except LeagError as error:
        raise Refusal(f"{error.diagnostics[0].message}.") from None
    return Added(edits, f"Annotated {len(places)} as `{spell(name)}`.")
