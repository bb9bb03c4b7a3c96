"""What can be written next in a tag that is being typed."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from leag.base.diagnostics import Edit
from leag.base.names import spell
from leag.ide.actions.linking import ids_in, new_id
from leag.ide.actions.trial import Trial
from leag.ide.index import Index, context_of
from leag.ide.suggestions import Sort, Suggestion, awaited_ids, detail_of, ids_left_out, link_ends
from leag.ide.tables.cell_completion import complete_cell
from leag.ide.tables.head_completion import complete_head
from leag.ide.vocabulary import MOST_FATHERS, Vocabulary, element_of
from leag.ide.words import Role, Word, words_of
from leag.markup.bindings import BLANK, Binding
from leag.markup.mistakes.pairing import closing_tag
from leag.model.order import fits
from leag.schema.check.allowed import next_attributes
from leag.schema.language.labels import ATT, LINK, Label
from leag.syntax.lexer import SUFFIXES, is_head
from leag.syntax.tags import Kind, spell_context, spell_label, spell_tag

_STRING_ON_A_LINE = r'"(?:[^"\\\n]|\\.)*'
"""Without its closing quote. While it is being typed, a string must not run on into the next line."""
_INSIDE = rf'(?:[^\[\]{{}}<>"\n]|{_STRING_ON_A_LINE}"|(?<=-)>|\n(?![ \t]*\n))*'
"""What may stand between the brackets of a tag."""
_TYPED = re.compile(rf"\\.|([\[{{<]{_INSIDE}(?:{_STRING_ON_A_LINE})?\Z)", re.DOTALL)
"""Its group is a tag that has not ended at the cursor. Escapes are matched only to be passed over."""
_REST = re.compile(rf"{_INSIDE}[\]}}>]")
_LOOK_BACK = 2000


class _Names(NamedTuple):
    """What may stand in one father. An element has its colour: "" for its father's, None for a new graft."""

    elements: dict[str, str | None]
    comments: list[str]
    links: list[str]


def complete(vocabulary: Vocabulary, offset: int, *, in_text: bool) -> list[Suggestion]:
    """The best first. Outside tags and tables, and with `in_text`, they are the missing closing tags."""
    index = vocabulary.index
    if cell := index.cell_at(offset):
        return _without_repeats(complete_cell(vocabulary, cell, offset))
    start = _tag_start(index, offset)
    if start is not None and is_head(index.text[start : offset + 1]):
        return _without_repeats(complete_head(vocabulary, start, offset))
    if start is not None:
        return _without_repeats(_Completer(vocabulary, start, offset).suggestions())
    return _missing_closings(index, offset) if in_text else []


def _missing_closings(index: Index, offset: int) -> list[Suggestion]:
    markup = index.markup_at(offset)
    position = index.position(markup, offset)
    written = (binding for binding in index.paired(markup) if not binding.opening.implied)
    unclosed = [b for b in written if not b.closing and b.start < position <= (b.end or 0)]
    tags = (spell_tag(closing_tag(binding, long=False)) for binding in reversed(unclosed))
    return [Suggestion(tag, "closing", Edit(offset, offset, tag)) for tag in dict.fromkeys(tags)]


def _without_repeats(suggestions: Iterable[Suggestion]) -> list[Suggestion]:
    firsts: dict[str, Suggestion] = {}
    for suggestion in suggestions:
        firsts.setdefault(suggestion.label, suggestion)
    return list(firsts.values())


def _tag_end(index: Index, start: int, offset: int) -> int:
    """Where the tag that starts at `start` ends. One that has no last bracket yet ends at the cursor."""
    if token := index.token_at(start):
        return token.end
    rest = _REST.match(index.text, offset)
    # A `]` further on may end an insert, and an editor may have paired a `{` with a `}`.
    brackets = "}>" if index.text[start] == "[" else "]}"
    if rest and "\n" not in rest[0] and rest[0][-1] in brackets:
        return rest.end()
    return offset


def _tag_start(index: Index, offset: int) -> int | None:
    """Where the tag starts that the cursor is in, if it is in one."""
    if (token := index.token_at(offset)) and token.start < offset:
        return token.start
    start = max(offset - _LOOK_BACK, index.text_start(offset))
    return next((match.start() for match in _TYPED.finditer(index.text, start, offset) if match[1]), None)


class _Completer:
    """Looks at the document as it would be with a letter of text in place of the tag.

    `word` is the one under the cursor, and `span` its range, which a suggestion replaces. `before` are the
    words on its left, `others` all the tag's other words, and `after` is the rest of the tag's source.
    The tag `is_new` if nothing but its bracket follows. `open` are the elements round it, innermost first.
    """

    def __init__(self, vocabulary: Vocabulary, start: int, offset: int) -> None:
        text = vocabulary.index.text
        self.bracket = text[start]
        token = vocabulary.index.token_at(start)
        self.start, self.end = start, _tag_end(vocabulary.index, start, offset)

        # The letter stands for the word that is about to be typed, if none is.
        words = words_of(text[start:offset] + "x")
        self.before, self.word = words[:-1], words[-1]
        whole = [w for w in words_of(text[start : self.end]) if w.role is not Role.SIGN]
        typed = next((w for w in whole if w.start == self.word.start), None)
        self.others = [word for word in whole if word is not typed]
        self.span = start + self.word.start, max(offset, start + typed.end if typed else 0)
        self.after = text[self.span[1] : self.end].strip()
        self.is_new = self.after in ("", "}")

        self.index = Trial(vocabulary.index, [Edit(start, token.outer_end if token else self.end, "x")]).after
        self.vocabulary = Vocabulary(self.index, vocabulary.rules, vocabulary.left_out)
        self.markup = self.index.markup_at(start)
        self.position = self.index.position(self.markup, start)
        self.in_insert = self.markup is not self.index.reading.markup
        self.paired = self.index.paired(self.markup)
        self.open = [b for b in reversed(self.paired) if b.start <= self.position < (b.end or 0)]

    def offer(self, text: str, sort: Sort, detail: str = "") -> Suggestion:
        return Suggestion(text.strip(), sort, Edit(*self.span, text), detail)

    def said(self, role: Role) -> list[str]:
        """What the tag's other words of one role mean."""
        return [word.meaning for word in self.others if word.role is role]

    @property
    def label(self) -> Label:
        name = next(iter(self.said(Role.NAME)), "")
        suffixes = self.said(Role.SUFFIX)
        if "LinkTo" in suffixes:
            return Label(name, LINK)
        is_insert = self.in_insert or "Att" in suffixes or self.follows(";")
        return Label(name, ATT if is_insert else "")

    def follows(self, sign: str) -> bool:
        return any(word.written == sign for word in self.before)

    def suggestions(self) -> Iterator[Suggestion]:
        role, previous = self.word.role, self.before[-1]
        follows_word = previous.role not in (Role.SIGN, Role.KEYWORD)
        if role is Role.ID:
            yield from self.ids()
        elif self.follows(";"):
            return
        elif self.bracket != "[":
            if not self.follows(","):
                yield from self.closings()
        elif follows_word:
            yield from self.keyword()
        elif role is Role.NAME:
            yield from self.names()
        elif role is Role.SUFFIX:
            yield from (self.offer(suffix, "keyword") for suffix in SUFFIXES)
        elif role in (Role.COLOUR, Role.CONTEXT_COLOUR):
            yield from self.colours(self.before[-2])
        elif role is Role.VALUE:
            yield from self.values(self.before[-2].meaning)
        else:
            # After a context and a comma, either an attribute or another father may follow.
            if previous.written == ",":
                yield from self.keys()
            if role is Role.CONTEXT:
                yield from self.contexts()

    def keyword(self) -> Iterator[Suggestion]:
        """The word that leads from the label to the context, unless the tag is past that."""
        if self.word.context >= 0 or self.follows("=") or len(self.said(Role.NAME)) > 1:
            return
        if self.before[1].written == "#":
            yield self.offer("over ", "keyword")
        elif self.before[-1].written == "Att":
            yield self.offer("of ", "keyword")
        else:
            yield self.offer("in ", "keyword")

    def closings(self) -> Iterator[Suggestion]:
        """Those that are missing come first."""
        ended = [b for b in reversed(self.paired) if not b.closing and b.end == self.position > b.start]
        for binding in sorted([*self.open, *ended], key=lambda binding: binding.closing is not None):
            if binding.is_graft == (self.bracket == "<") and not binding.opening.implied:
                tag = spell_tag(closing_tag(binding, long=False))
                detail = "closed further on" if binding.closing else "not closed yet"
                yield Suggestion(tag, "closing", Edit(self.start + 1, self.end, tag[1:]), detail)

    def names(self) -> Iterator[Suggestion]:
        """In a new tag, each name comes with the context and the colour that it needs."""
        vocabulary = self.vocabulary
        elements = [binding for binding in self.open if binding.member][:MOST_FATHERS]
        inserts: list[Suggestion] = []
        for father in (*elements, None):
            names = self.allowed_in(father) if vocabulary.rules else self.used_in(father)
            if not self.is_new:
                yield from (self.element(spell(name)) for name in names.elements)
                continue
            context = f" in {spell_context(context_of(father))}" if father else ""
            for name, colour in names.elements.items():
                colours = () if colour == "" else (colour or vocabulary.free_colour,)
                yield self.element(spell_label(name, "", colours) + context)
            inserts += self.inserts(names, context)
        if vocabulary.rules is None:
            yield from (self.element(spell(n)) for n in vocabulary.element_names(in_insert=self.in_insert))
        yield from inserts
        if self.is_new and elements:
            yield from self.attribute_insert(elements[0])

    def inserts(self, names: _Names, context: str) -> Iterator[Suggestion]:
        for name in names.comments:
            yield self.offer(f"{spell(name)}:Att{context} ; ", "name", "comment")
        for name in names.links:
            yield self.offer(f"{spell(name)}:LinkTo{context}, ID = -> ", "name", "link")

    def attribute_insert(self, father: Binding) -> Iterator[Suggestion]:
        rules = self.vocabulary.rules
        if rules is None or self.index.label(father) in rules.attributes:
            yield self.offer(f"Att of {spell_context(context_of(father))} ; ", "keyword", "attributes")

    def used_in(self, father: Binding | None) -> _Names:
        used, label = self.vocabulary.used, self.vocabulary.label(self.markup, father)
        elements: dict[str, str | None] = dict.fromkeys(used(Kind.OPENING, label), "")
        return _Names(elements, used(Kind.COMMENT, label), used(Kind.LINK, label))

    def allowed_in(self, father: Binding | None) -> _Names:
        allowed = self.vocabulary.allowed(self.markup, father, self.position)
        layers = self.vocabulary.holder(self.markup, father).layers
        full = {layer.colour for layer in layers if not fits(layer, self.position, self.position + 1)}
        # A new graft, which None stands for, always has room. In an insert it is not offered.
        if self.in_insert:
            full.add(None)
        else:
            full.discard(None)
        named: dict[str, str | None] = {}
        for layer in allowed:
            if layer.colour not in full:
                for name in layer.elements:
                    named.setdefault(name, layer.colour)
        comments = [name for layer in allowed for name in (*layer.comments, *layer.quotes)]
        comments = [name for name in comments if not self.in_insert or name not in allowed[-1].elements]
        return _Names(named, comments, [name for layer in allowed for name in layer.links])

    def element(self, head: str) -> Suggestion:
        """A tag that has no end gets one, so that it does not run into the text."""
        return Suggestion(head, "name", Edit(*self.span, head if self.after else head + "}"))

    def fathers(self) -> list[Binding]:
        """What is open, and for an insert also what closes here. A schema must have a place for the tag."""
        label, rules = self.label, self.vocabulary.rules
        is_insert = not label.name or bool(self.said(Role.SUFFIX))
        found = [*self.open, *(b for b in reversed(self.paired) if is_insert and b.end == self.position)]
        if rules is None or not label.name:
            return found
        labels = {label} if label.suffix else {label, Label(label.name, ATT)}
        models = ((binding, rules.content(self.index.label(binding))) for binding in found)
        return [
            binding
            for binding, model in models
            if any(one in model.names or one in model.links for one in labels)
        ]

    def contexts(self) -> Iterator[Suggestion]:
        said = set(self.said(Role.CONTEXT))
        for father in self.fathers():
            if self.word.context == 0 or father.name not in said:
                yield self.offer(spell_context(context_of(father)), "context")

    def colours(self, named: Word) -> Iterator[Suggestion]:
        if self.word.role is Role.COLOUR:
            bindings = sorted(self.index.reading.bindings, key=lambda binding: binding.name != named.meaning)
        else:
            name = named.meaning if named.role is Role.CONTEXT else None
            bindings = [b for b in self.fathers() if b.name == name or (not name and b.opening.tag.colours)]
        for binding in bindings:
            yield from (self.offer(spell(colour), "colour") for colour in sorted(binding.colours - BLANK))

    def keys(self) -> Iterator[Suggestion]:
        rules, present = self.vocabulary.rules, dict.fromkeys(self.said(Role.KEY))
        if rules:
            keys = list(next_attributes(rules, self.label, present))
        else:
            keys = [key for key in self.vocabulary.keys(self.label.name) if key not in present]
        keys = [spell(key) for key in keys]
        if "ID" not in self.said(Role.KEYWORD):
            keys.append("ID")
        for key in keys:
            yield Suggestion(key, "key", Edit(*self.span, key if self.after.startswith("=") else f"{key} = "))
        if self.is_new and not self.label.suffix:
            yield from (self.offer(f"{spell(name)} -> ", "name", "link") for name in self.short_links())

    def short_links(self) -> Iterator[str]:
        """Those that the document writes in the tags or the rows of such elements."""
        for binding in self.index.implied:
            if binding.opening.tag.kind is Kind.LINK and binding.fathers[0].name == self.label.name:
                yield binding.name or ""

    def values(self, key: str) -> Iterator[Suggestion]:
        return (
            self.offer(spell(value), "value") for value in self.vocabulary.allowed_values(key, self.label)
        )

    def ids(self) -> Iterator[Suggestion]:
        """A link ends at a void insert, a quote names the IDs of tags, and any other ID is a new one."""
        if len(self.before) > 1 and self.before[-2].role is Role.LINK:
            yield from self.link_ends(Label(self.before[-2].meaning, LINK))
        elif self.label.suffix == LINK and self.follows("->"):
            yield from self.link_ends(self.label)
        elif self.follows(";"):
            yield from self.quotable_ids()
        else:
            said = set(self.said(Role.ID))
            awaited = (name for name in awaited_ids(self.vocabulary) if name not in said)
            yield from (self.offer(spell(name), "id", "a link ends here") for name in awaited)
            yield self.offer(new_id("", ids_in(self.index) | said), "id", "a new ID")

    def quotable_ids(self) -> Iterator[Suggestion]:
        for token in self.index.all_tokens:
            binding, name = self.index.bindings.get(token), token.tag.first_id
            is_node = name is not None and name not in self.index.reading.link_ends
            if binding and is_node and token.tag.kind is not Kind.VOID:
                detail = detail_of(self.index, element_of(self.index, binding))
                yield self.offer(spell(name or ""), "id", detail)

    def link_ends(self, link: Label) -> Iterator[Suggestion]:
        for name, element in link_ends(self.vocabulary, link):
            yield self.offer(spell(name), "id", detail_of(self.index, element))
        yield from (self.offer(spell(name), "id") for name in ids_left_out(self.vocabulary))
