"""Makes an element of a selection: a row, or else tags with the context and the colour that they need."""

from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from leag.base.diagnostics import Edit
from leag.base.names import nfc, spell
from leag.ide.actions.placing import Place, moved_to, namesakes_to_move, places
from leag.ide.actions.selection import Selection, fathers_round, has_text, select
from leag.ide.actions.trial import Trial
from leag.ide.index import Index, Refusal, context_of, is_root
from leag.ide.tables.adding import added_row
from leag.ide.tables.starting import table_of_one_row
from leag.ide.vocabulary import Vocabulary
from leag.ide.words import Role, words_of
from leag.markup.bindings import Binding
from leag.syntax.escapes import follows_backslash
from leag.syntax.tags import ColumnKind, Kind, Tag, spell_tag


class Annotated(NamedTuple):
    """`opening` is the edit that writes the opening tag. `remark` tells the user what else has changed."""

    edits: list[Edit]
    opening: Edit | None = None
    remark: str = ""

    @property
    def empty_value(self) -> int | None:
        """The offset in the opening tag between the quotes of the first value that is left to fill in."""
        words = words_of(self.opening.text) if self.opening else ()
        return next((word.start + 1 for word in words if word.role is Role.VALUE and not word.meaning), None)


def element_names(vocabulary: Vocabulary, start: int, end: int) -> list[str]:
    """The names to offer for a selection, the best first. One that it has already comes last."""
    if not has_text(vocabulary.index, start, end):
        return []
    selection = select(vocabulary.index, start, end)
    markup, fathers = selection.markup, fathers_round(vocabulary.index, selection)
    names = []
    for father in fathers:
        names += vocabulary.elements_in(markup, father, selection.first)
        if vocabulary.rules is None and father and father.name:
            names += vocabulary.columns_of(father.name, ColumnKind.ELEMENT)
    if vocabulary.rules is None:
        names += vocabulary.element_names(in_insert=markup is not vocabulary.index.reading.markup)
    present = {f.name for f in fathers if f and (f.start, f.end) == (selection.first, selection.last)}
    return sorted(dict.fromkeys(names), key=present.__contains__)


def element_name(typed: str) -> str:
    if not typed.strip():
        raise Refusal("An annotation needs a name.")
    return nfc(typed.strip())


def annotate(vocabulary: Vocabulary, start: int, end: int, name: str) -> Annotated:
    """Where the name is a column's, this writes a row, unless only tags can say which text is meant."""
    index, name = vocabulary.index, element_name(name)
    selection = select(index, start, end)
    span = selection.first, selection.last
    row = added_row(index, selection.markup, span, name)
    row = row or table_of_one_row(vocabulary, selection.start, span, name)
    return Annotated(row) if row else _tags(vocabulary, selection, name)


def _tags(vocabulary: Vocabulary, selection: Selection, name: str) -> Annotated:
    """Tries fathers, colours and spellings, the likeliest first, until the tags mean what they should."""
    mistake = None
    for place in places(vocabulary, selection, name):
        for edits in _spellings(vocabulary, selection, place, name):
            trial = Trial(vocabulary.index, edits)
            *_, opening, _ = edits
            new = trial.written_by(opening)
            if _covers(new, selection) and trial.is_father(place.father, new) and trial.keeps_the_rest():
                return _with_namesakes(vocabulary, selection, name, place, Annotated(edits, opening))
            mistake = mistake or trial.new_mistake()
    cause = mistake.message if mistake else "its tags would change the meaning of others"
    raise Refusal(f"`{spell(name)}` cannot be put round this selection: {cause}.")


def _with_namesakes(
    vocabulary: Vocabulary, selection: Selection, name: str, place: Place, alone: Annotated
) -> Annotated:
    """Brings the earlier elements of a name into the new one's layer, where that is due and does no harm."""
    namesakes = namesakes_to_move(vocabulary, selection, name, place)
    edits = [*alone.edits, *(edit for element in namesakes for edit in moved_to(place, element))]
    if not namesakes or not Trial(vocabulary.index, edits).keeps_the_rest(adopted=namesakes):
        return alone
    father = place.father.label if place.father else "the document"
    others = "one" if len(namesakes) == 1 else len(namesakes)
    remark = (
        f"This `{spell(name)}` fits only in {father}, so the other {others} went there too, into one layer."
    )
    return alone._replace(edits=edits, remark=remark)


def _covers(new: Binding | None, selection: Selection) -> bool:
    if new is None or new.closing is None:
        return False
    return (new.end or 0) - new.start == selection.last - selection.first


def _spellings(vocabulary: Vocabulary, selection: Selection, place: Place, name: str) -> Iterator[list[Edit]]:
    """With the short closing tag, and with the long one. The last two edits are the tags."""
    index, (father, colour) = vocabulary.index, place
    own = (colour,) if colour else ()
    contexts = (context_of(father),) if father else ()
    pairs = vocabulary.required_pairs(selection.markup, name)
    opening = spell_tag(Tag(Kind.OPENING, name, "", own, contexts, pairs=pairs))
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
