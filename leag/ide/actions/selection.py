"""The text that a selection in a source stands for, and the elements round it."""

from collections.abc import Iterator
from dataclasses import dataclass

from leag.ide.index import Index, Refusal
from leag.ide.vocabulary import MOST_FATHERS
from leag.markup.bindings import Binding
from leag.syntax.escapes import ESCAPE
from leag.syntax.tags import Markup


@dataclass(frozen=True, slots=True)
class Selection:
    """Text of one body, from `start` to `end` in the source and from `first` to `last` in that text."""

    markup: Markup
    start: int
    end: int
    first: int
    last: int


def select(index: Index, start: int, end: int) -> Selection:
    """The text between two offsets, without the tags and the white space at its edges."""
    start, end = _in_line(index, start, end)
    both = zip(index.inserts_round(start), index.inserts_round(end), strict=False)
    shared = [one.body for one, other in both if one is other and one.body]
    markup = shared[-1] if shared else index.reading.markup
    runs, done = [], markup.start
    for token in markup.tokens:
        if done < end and token.start > start and token.before:
            runs.append((done, token.start))
        done = token.outer_end
    if markup.tail:
        runs.append((done, markup.end))
    characters = [span for run in runs for span in _edges(index.text, run, start, end)]
    if not characters:
        raise Refusal("Select the text to annotate. Tags and white space alone cannot be annotated.")
    start, end = characters[0][0], characters[-1][1]
    return Selection(markup, start, end, index.position(markup, start), index.position(markup, end))


def _in_line(index: Index, start: int, end: int) -> tuple[int, int]:
    """A selection in an element's cell stands for the same letters in the line."""
    cell = index.cell_at(start)
    element = index.binding_at(start) if cell else None
    if cell is None or element is None or not index.is_in_line(element):
        return start, end
    first, last = element.opening.start, element.opening.end
    if not first <= start < end <= last or cell.written.startswith('"'):
        return start, end
    offsets = index.offsets(index.markup_at(start))
    return offsets.before(element.start + start - first), offsets.after(element.start + end - first)


def has_text(index: Index, start: int, end: int) -> bool:
    try:
        return start < end and bool(select(index, start, end))
    except Refusal:
        return False


def _edges(text: str, run: tuple[int, int], start: int, end: int) -> Iterator[tuple[int, int]]:
    """The selected stretches of a run of text that hold more than white space. No escape is cut."""
    done = run[0]
    for escape in (*ESCAPE.finditer(text, *run), None):
        first, last = max(done, start), min(escape.start() if escape else run[1], end)
        if (plain := text[first:last]).strip():
            yield last - len(plain.lstrip()), first + len(plain.rstrip())
        if escape:
            if not escape["layout"] and escape.start() < end and start < escape.end():
                yield escape.span()
            done = escape.end()


def fathers_round(index: Index, selection: Selection) -> list[Binding | None]:
    """The elements round a selection, the innermost first, and last None for the body that it lies in."""
    return [*index.covering(selection.markup, selection.first, selection.last)[:MOST_FATHERS], None]
