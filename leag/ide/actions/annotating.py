"""Makes an element of a selection: a row, or else tags with the context and the colour that they need."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from leag.base.diagnostics import Edit
from leag.base.names import nfc, spell
from leag.ide.actions.trial import Trial
from leag.ide.index import Index, Refusal, context_of, follows_backslash, is_root
from leag.ide.tables.adding import added_row
from leag.ide.tables.starting import table_of_one_row
from leag.ide.vocabulary import MOST_FATHERS, Vocabulary
from leag.markup.bindings import Binding
from leag.model.order import fits
from leag.model.parts import Layer
from leag.schema.check.allowed import Allowed
from leag.schema.language.labels import ATT, Label
from leag.syntax.escapes import ESCAPE
from leag.syntax.tags import ColumnKind, Kind, Markup, Tag, spell_tag

_MOST_TRIED = 3
"""Of fathers, and of layers in each. Every try reads the source again."""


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


def _fathers(vocabulary: Vocabulary, selection: Selection) -> list[Binding | None]:
    """The elements round a selection, the innermost first, and last None for the body that it lies in."""
    return [
        *vocabulary.index.covering(selection.markup, selection.first, selection.last)[:MOST_FATHERS],
        None,
    ]


def element_names(vocabulary: Vocabulary, start: int, end: int) -> list[str]:
    """The names to offer for a selection, the best first. One that it has already comes last."""
    if not has_text(vocabulary.index, start, end):
        return []
    selection = select(vocabulary.index, start, end)
    markup, fathers = selection.markup, _fathers(vocabulary, selection)
    names = []
    for father in fathers:
        names += vocabulary.elements_in(markup, father, selection.first)
        if vocabulary.rules is None and father and father.name:
            names += vocabulary.columns_of(father.name, ColumnKind.ELEMENT)
    if vocabulary.rules is None:
        names += vocabulary.element_names(in_insert=markup is not vocabulary.index.reading.markup)
    present = {f.name for f in fathers if f and (f.start, f.end) == (selection.first, selection.last)}
    return sorted(dict.fromkeys(names), key=present.__contains__)


def annotate(vocabulary: Vocabulary, start: int, end: int, name: str) -> list[Edit]:
    """Where the name is a column's, this writes a row, unless only tags can say which text is meant."""
    index, name = vocabulary.index, nfc(name.strip())
    if not name:
        raise Refusal("An annotation needs a name.")
    selection = select(index, start, end)
    span = selection.first, selection.last
    return (
        added_row(index, selection.markup, span, name)
        or table_of_one_row(vocabulary, selection.start, span, name)
        or _tags(vocabulary, selection, name)
    )


def _tags(vocabulary: Vocabulary, selection: Selection, name: str) -> list[Edit]:
    """Tries fathers, colours and spellings, the likeliest first, until the tags mean what they should."""
    index = vocabulary.index
    mistake = None
    for father in _likely_fathers(vocabulary, selection, name)[:_MOST_TRIED]:
        for colour in _colours(vocabulary, selection, father, name):
            for edits in _spellings(index, selection, father, name, colour):
                trial = Trial(index, edits)
                *_, opening, _ = edits
                new = trial.written_by(opening)
                if _covers(new, selection) and trial.is_father(father, new) and trial.keeps_the_rest():
                    return edits
                mistake = mistake or trial.new_mistake()
    cause = mistake.message if mistake else "its tags would change the meaning of others"
    raise Refusal(f"`{spell(name)}` cannot be put round this selection: {cause}.")


def _covers(new: Binding | None, selection: Selection) -> bool:
    if new is None or new.closing is None:
        return False
    return (new.end or 0) - new.start == selection.last - selection.first


def _likely_fathers(vocabulary: Vocabulary, selection: Selection, name: str) -> list[Binding | None]:
    """Those round the selection that the name is known to go in, or else all that have another name."""
    markup, rules = selection.markup, vocabulary.rules

    def is_known_in(father: Binding | None) -> bool:
        if name in vocabulary.elements_in(markup, father, selection.first):
            return True
        in_schema = rules.content(vocabulary.label(markup, father)).names if rules else ()
        return Label(name) in in_schema or Label(name, ATT) in in_schema

    fathers = _fathers(vocabulary, selection)
    known = list(filter(is_known_in, fathers))
    return known or [father for father in fathers if not father or father.name != name]


def _colours(
    vocabulary: Vocabulary, selection: Selection, father: Binding | None, name: str
) -> Iterator[str]:
    """The colours to try: of layers with room, of the name elsewhere, and a new one. "" is the father's."""
    holder = vocabulary.holder(selection.markup, father)
    # A layer whose colour is None cannot be named in a tag. The father's own layer may not exist yet.
    layers = [layer for layer in holder.layers if layer.colour is not None]
    if all(layer.colour for layer in layers):
        layers.append(Layer(holder, ""))
    allowed = vocabulary.allowed(selection.markup, father, selection.first)
    yield from islice(_colours_with_room(layers, allowed, selection, name), _MOST_TRIED)
    taken = {layer.colour for layer in layers}
    if father:
        taken |= father.colours
    namesakes = (binding for binding in vocabulary.index.reading.bindings if binding.name == name)
    elsewhere = (colour for one in namesakes for colour in one.opening.tag.colours if colour not in taken)
    if usual := next(elsewhere, None):
        yield usual
    yield vocabulary.free_colour


def _colours_with_room(
    layers: list[Layer], allowed: list[Allowed], selection: Selection, name: str
) -> Iterator[str]:
    """Of the layers that have the name already, and then the father's own, those that the selection fits."""
    by_colour = {layer.colour: layer.elements for layer in allowed}
    # If the schema allows the name in some layers, no other is tried.
    preferred = {colour for colour, elements in by_colour.items() if name in elements}
    with_namesake = [layer for layer in layers if any(member.name == name for member in layer.members)]
    own = [layer for layer in layers if not layer.colour]
    for layer in dict.fromkeys([*with_namesake, *own]):
        if fits(layer, selection.first, selection.last) and (not preferred or layer.colour in preferred):
            yield layer.colour or ""


def _spellings(
    index: Index, selection: Selection, father: Binding | None, name: str, colour: str
) -> Iterator[list[Edit]]:
    """With the short closing tag, and with the long one. The last two edits are the tags."""
    own = (colour,) if colour else ()
    contexts = (context_of(father),) if father else ()
    opening = spell_tag(Tag(Kind.OPENING, name, "", own, contexts))
    start, end = _outside(index, selection, father)
    # A backslash that is text would escape the bracket after it.
    doubled = [Edit(at - 1, at, "\\\\") for at in (start, end) if follows_backslash(index.text, at)]
    short = Tag(Kind.CLOSING, name, "", own or (father.written_colours if father else ()))
    for closing in dict.fromkeys((short, Tag(Kind.CLOSING, name, "", own, contexts))):
        yield [*doubled, Edit(start, start, opening), Edit(end, end, spell_tag(closing))]


def _outside(index: Index, selection: Selection, father: Binding | None) -> tuple[int, int]:
    """Order in a train means nothing, but tags read best outside those of the elements that they cover."""
    tokens, start, end = selection.markup.tokens, selection.start, selection.end

    def is_inside(binding: Binding | None) -> bool:
        if binding is None or binding is father or (father and father.descends_from(binding)):
            return False
        return (
            not is_root(binding) and selection.first <= binding.start and (binding.end or 0) <= selection.last
        )

    at = start
    for token in reversed(tokens[: bisect_left(tokens, start, key=lambda token: token.start)]):
        is_opening = token.tag.kind is Kind.OPENING
        if token.outer_end != at or token.tag.kind is Kind.CLOSING:
            break
        if is_opening and not is_inside(index.bindings.get(token)):
            break
        at = token.start
        if is_opening:
            start = at
    for token in tokens[bisect_left(tokens, end, key=lambda token: token.start) :]:
        if (
            token.start != end
            or token.tag.kind is not Kind.CLOSING
            or not is_inside(index.bindings.get(token))
        ):
            break
        end = token.end
    return start, end
