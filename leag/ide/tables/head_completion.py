"""What can be written in the head of a table that is being typed."""

import re
from collections.abc import Iterable, Iterator

from leag.base.diagnostics import Edit
from leag.ide.index import context_of
from leag.ide.suggestions import Sort, Suggestion
from leag.ide.vocabulary import MOST_FATHERS, Vocabulary
from leag.ide.words import Role, Word, words_of
from leag.markup.bindings import Binding
from leag.schema.language.labels import ATT, LINK, Label
from leag.syntax.tags import Column, ColumnKind, Context, Kind, spell_column

_REST_OF_COLUMN = re.compile(r'(?:"[^"\n]*"|[^|{}\[\]\n])*?(?=[ \t]*(?:[|{}\[\]\n]|\Z))')
_MOST_HEADS = 3


def complete_head(vocabulary: Vocabulary, start: int, offset: int) -> Iterator[Suggestion]:
    """`start` is the head's bracket. A suggestion takes the place of the whole column under the cursor."""
    text = vocabulary.index.text
    words = words_of(text[start:offset])
    bars = [word for word in words if word.written == "|"]
    if not bars:
        return
    typed = text[start + bars[-1].end : offset]
    rest = _REST_OF_COLUMN.match(text, offset)
    assert rest is not None
    completer = _HeadCompleter(vocabulary, start, (offset - len(typed.lstrip()), rest.end()))
    if len(bars) == 1:
        yield from completer.first_columns()
    else:
        yield from completer.later_columns([word for word in words if word.start < bars[-1].start])


class _HeadCompleter:
    def __init__(self, vocabulary: Vocabulary, start: int, span: tuple[int, int]) -> None:
        self.vocabulary, self.index = vocabulary, vocabulary.index
        self.span = span
        self.markup = self.index.markup_at(start)
        self.position = self.index.position(self.markup, start)
        self.suffix = "" if self.markup is self.index.reading.markup else ATT
        self.after = self.index.text[span[1] : span[1] + 2000].partition("\n")[0]

    def offer(self, column: Column, sort: Sort, detail: str) -> Suggestion:
        return Suggestion(spell_column(column), sort, Edit(*self.span, spell_column(column)), detail)

    def first_columns(self) -> Iterator[Suggestion]:
        """A head that has nothing else yet is also offered all the columns of the document's other tables."""
        around = self.index.covering(self.markup, self.position - 1, self.position)
        fathers = [father for father in around if not father.opening.implied][:MOST_FATHERS]
        if self.after.strip() in ("", "}"):
            yield from self._whole_heads(fathers)
        for father in (*fathers, None):
            context = context_of(father) if father else None
            for name in self._children(self.vocabulary.label(self.markup, father), (Kind.OPENING,)):
                yield self.offer(Column(ColumnKind.ELEMENT, name, (), context), "name", "elements")

    def _whole_heads(self, fathers: list[Binding]) -> Iterator[Suggestion]:
        names = {father.name for father in fathers}
        heads = (head for head in self.vocabulary.heads if len(head) > 1)
        fitting = [head for head in heads if head[0].context is None or head[0].context.name in names]
        for head in fitting[:_MOST_HEADS]:
            label = " | ".join(map(spell_column, head))
            written = label if self.after.strip() else f"{label} }}"
            yield Suggestion(label, "name", Edit(*self.span, written), "as in other tables")

    def later_columns(self, before: list[Word]) -> Iterator[Suggestion]:
        """Those that belong to the nearest element or link, and the children of any element on the left."""
        elements = [Label(word.meaning, self.suffix) for word in before if word.role is Role.NAME]
        owners = [word for word in before if word.role in (Role.NAME, Role.LINK)]
        if not elements:
            return
        element = owner = elements[-1]
        if owners[-1].role is Role.LINK:
            owner = Label(owners[-1].meaning, LINK)
        later = words_of(f"[| x {self.after}")
        # What the owner has already, and the children and links that the whole head has.
        owned = list(_of_one_owner(before, later))
        keys, keywords = _meanings(owned, Role.KEY), _meanings(owned, Role.KEYWORD)
        named = _meanings((word for word in (*before, *later) if word.column), Role.NAME, Role.LINK)
        for key in self._keys(owner):
            if key not in keys:
                yield self.offer(Column(ColumnKind.ATTRIBUTE, key), "key", f"attribute of {owner.name}")
        yield from self._children_and_links(elements, named)
        if "ID" not in keywords:
            yield self.offer(Column(ColumnKind.ID), "keyword", f"ID of {element.name}")
        if "..." not in keywords:
            yield self.offer(Column(ColumnKind.MORE), "keyword", f"further attributes of {owner.name}")

    def _children_and_links(self, elements: list[Label], named: set[str]) -> Iterator[Suggestion]:
        """Columns for the children of all `elements` and the links of the last, unless they are `named`."""
        for father in reversed(elements):
            for name in self._children(father, (Kind.OPENING, Kind.COMMENT)):
                if name not in named:
                    column = Column(ColumnKind.ELEMENT, name, (), Context(father.name))
                    yield self.offer(column, "name", "children")
        source = elements[-1]
        for name in self._links(source):
            if name not in named:
                yield self.offer(Column(ColumnKind.LINK, name), "name", f"link from {source.name}")

    def _keys(self, owner: Label) -> list[str]:
        """A column that is still empty everywhere counts as well."""
        if rules := self.vocabulary.rules:
            return [label.name for label in rules.attributes_of(owner).names]
        in_heads = self.vocabulary.columns_of(owner.name, ColumnKind.ATTRIBUTE)
        return [*in_heads, *self.vocabulary.own_keys(owner.name)] or self.vocabulary.keys(owner.name)

    def _children(self, father: Label, kinds: tuple[Kind, ...]) -> list[str]:
        if rules := self.vocabulary.rules:
            names = rules.content(father).names
            return [label.name for label in names if Kind.COMMENT in kinds or label.suffix == self.suffix]
        used = [name for kind in kinds for name in self.vocabulary.used(kind, father)]
        return [*self.vocabulary.columns_of(father.name, ColumnKind.ELEMENT), *used]

    def _links(self, source: Label) -> list[str]:
        if rules := self.vocabulary.rules:
            return [label.name for label in rules.content(source).links]
        return [
            *self.vocabulary.columns_of(source.name, ColumnKind.LINK),
            *self.vocabulary.used(Kind.LINK, source),
        ]


def _meanings(words: Iterable[Word], *roles: Role) -> set[str]:
    return {word.meaning for word in words if word.role in roles}


def _of_one_owner(before: list[Word], later: tuple[Word, ...]) -> Iterator[Word]:
    """Those on both sides of the cursor, up to an element or a link. `later` starts with a stand-in."""
    for side in (reversed(before), (word for word in later if word.column > 0)):
        for word in side:
            if word.role in (Role.NAME, Role.LINK):
                break
            yield word
