"""Makes rows of the members that a row can stand for. Any other member stays in the line as tags."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeAlias

from leag.base.names import quoted
from leag.markup.write.colouring import Colouring
from leag.markup.write.own_marks import OwnMarks
from leag.markup.write.speller import split_attributes
from leag.markup.write.tables.groups import Label, Sibling, siblings_by_label
from leag.model.attributes import plain_pairs
from leag.model.parts import Body, Comment, Element, Holder, Member, Pairs
from leag.syntax.tables.cells import spell_cell, spell_element_cell
from leag.syntax.tables.places import doubts
from leag.syntax.tables.table import SEMICOLON, STAR, Entry
from leag.syntax.tags import Column, ColumnKind, Context

LONGEST_CELL = 80
"""An element with more text than this is no word or phrase, and stays in the line."""

Shape: TypeAlias = tuple[str, ...]
"""The names of a row's attributes, in order."""


@lru_cache(maxsize=8192)
def _shape_of(pairs: Pairs) -> Shape:
    """Most words of a corpus have the attributes of an earlier word."""
    return tuple([name for name, _ in pairs])


@dataclass(slots=True, eq=False)
class Draft(Entry):
    """An entry that is yet to be written. Its `position` is where the document has it.

    `member` is what it stands for: the starred rows of one run share their comment. `under` holds its links
    and children, by their columns.
    """

    member: Member | None = None
    cell: str = ""
    under: dict[Column, list[Draft]] = field(default_factory=dict)
    void: Member | None = None
    place_in_run: int = 0
    shape: Shape = field(init=False)

    def __post_init__(self) -> None:
        self.shape = _shape_of(self.pairs)


def members_of(drafts: list[Draft]) -> set[Member]:
    """All that needs no tag once these rows are written."""
    found = set()
    pending = list(drafts)
    for draft in pending:
        if draft.member:
            found.add(draft.member)
        if draft.void:
            found.add(draft.void)
        for siblings in draft.under.values():
            pending += siblings
    return found


def run_in(comment: Comment) -> Sequence[Member]:
    """The forms in a comment that has the shape of a run of starred rows, or none."""
    body = comment.body
    if len(body.layers) != 1 or body.pairs or body.attribute_body:
        return ()
    forms, position = body.layers[0].members, 0
    for form in forms:
        is_form = isinstance(form, Element) or (isinstance(form, Comment) and not form.text)
        if not is_form or form.name != comment.name or form.start != position:
            return ()
        if body.text[form.end : form.end + 1] not in (" ", ""):
            return ()
        position = form.end + 1
    return forms if position == body.end + 1 else ()


def placeable(drafts: list[Draft], text: str, start: int, end: int) -> list[Draft]:
    """The siblings that a reader would put back in their places, with no doubt to warn of."""
    while True:
        drafts = _in_place(drafts, text, start, end)
        doubtful = {doubt.entry for doubt in doubts(drafts, text, start, end)}
        if not doubtful:
            break
        drafts = [draft for draft in drafts if draft not in doubtful]
    for draft in drafts:
        # `*kwis` under a text that has "*kwis" would look like a slip. The quotes show that it is none.
        if draft.mark and text.find(draft.cell, start, end) >= 0:
            draft.cell = (STAR if draft.mark == STAR else "; ") + quoted(draft.text)
    return drafts


def _in_place(drafts: list[Draft], text: str, start: int, end: int) -> list[Draft]:
    """Follows the rule of `places.place`, but passes over what would land elsewhere."""
    found, cursor = [], start
    for draft in drafts:
        if not draft.mark and text.find(draft.text, cursor, end) == draft.position:
            found.append(draft)
            cursor = draft.position + len(draft.text)
    if len(found) == len(drafts):
        return drafts
    kept: list[Draft] = []
    in_text, cursor = set(found), start if found else end
    for draft in drafts:
        if draft in in_text:
            kept.append(draft)
            cursor = draft.position + len(draft.text)
        elif draft.mark and draft.position == cursor and not (kept and _joins_other_run(kept[-1], draft)):
            kept.append(draft)
    return kept


def _joins_other_run(previous: Draft, draft: Draft) -> bool:
    return previous.mark == STAR and draft.mark == STAR and previous.member is not draft.member


def child_column(father: Column, label: Label) -> Column:
    inherited = father.context.colours if father.context else ()
    return Column(ColumnKind.ELEMENT, *label, Context(father.name, "", father.colours or inherited))


class Drafter:
    """Drafts rows for the members of one body. `gets_column` tells which children join their father's."""

    def __init__(
        self, colouring: Colouring, marks: OwnMarks, gets_column: Callable[[Element, Label], bool]
    ) -> None:
        self.colouring = colouring
        self.marks = marks
        self.gets_column = gets_column

    def siblings(self, members: list[Sibling], column: Column, above: tuple[str, ...] = ()) -> list[Draft]:
        """`above` are the names of the columns that this one belongs to."""
        drafts = []
        for member in members:
            if isinstance(member, Comment):
                drafts += self._comment(member, column, above)
            elif draft := self._element(member, column, above):
                drafts.append(draft)
        return drafts

    def _element(self, element: Element, column: Column, above: tuple[str, ...]) -> Draft | None:
        text = element.text
        if element.end_id is not None or len(text) > LONGEST_CELL or "\n" in text:
            return None
        if self.colouring.spanning and not self.colouring.spanning.isdisjoint(element.layers):
            return None
        # What is more than a name and a value stays in the line, as an attribute insert.
        pairs = split_attributes(element, expanded=False)[0] if element.attribute_body else element.pairs
        draft = Draft(0, text, "", pairs, element.start_id, position=element.start, member=element)
        draft.cell = spell_element_cell("", text)
        if element.layers:
            self._add_marks(draft, element)
            self._add_children(draft, element, column, above)
        return draft

    def _add_marks(self, draft: Draft, element: Element) -> None:
        void, links = self.marks.of(element, self.colouring)
        if void:
            draft.void, draft.id = void, void.start_id
        for link in links:
            row = Draft(0, link.target, "", plain_pairs(link.body) or (), member=link)
            row.cell = spell_cell(link.target)
            draft.under.setdefault(Column(ColumnKind.LINK, link.name), []).append(row)

    def _add_children(self, draft: Draft, father: Holder, column: Column, above: tuple[str, ...]) -> None:
        above = (*above, column.name)
        for label, members in siblings_by_label(father, self.colouring).items():
            # A later column names its father, so no two columns of one lineage may share a name.
            if label[0] in above or (isinstance(father, Element) and not self.gets_column(father, label)):
                continue
            child = child_column(column, label)
            drafts = self.siblings(members, child, above)
            if kept := placeable(drafts, self.colouring.body.text, father.start, father.end):
                draft.under[child] = kept

    def _comment(self, comment: Comment, column: Column, above: tuple[str, ...]) -> list[Draft]:
        """A comment has no line for tags to stand in, so either rows say all that it holds, or none."""
        body, pairs = comment.body, plain_pairs(comment.body)
        if comment.start_id is not None or comment.end_id is not None or pairs is None or "\n" in body.text:
            return []
        drafts = [Draft(0, body.text, SEMICOLON, pairs)]
        if body.layers:
            inner = Drafter(Colouring(body, in_insert=True, expanded=False), self.marks, _always)
            if forms := run_in(comment):
                drafts = inner._run(forms, column, above)
            else:
                inner._add_children(drafts[0], body, column, above)
            if inner.colouring.grafts or not _says_all(drafts, body):
                return []
        for draft in drafts:
            draft.member, draft.position = comment, comment.start
            draft.cell = spell_element_cell(draft.mark, draft.text)
        return drafts

    def _run(self, forms: Sequence[Member], column: Column, above: tuple[str, ...]) -> list[Draft]:
        drafts = self.siblings([form for form in forms if isinstance(form, Element | Comment)], column, above)
        for draft in drafts:
            draft.mark, draft.place_in_run = STAR, draft.position
        return drafts


def _always(father: Element, label: Label) -> bool:
    return True


def _says_all(drafts: list[Draft], body: Body) -> bool:
    said = members_of(drafts)
    pending = list(body.members())
    while pending:
        member = pending.pop()
        if member not in said:
            return False
        if isinstance(member, Element):
            if plain_pairs(member) is None:
                return False
            pending += member.members()
    return True
