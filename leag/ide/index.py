"""Finds what stands at an offset of a source that has been read."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from leag.ide.cells import Cell, cell_at
from leag.ide.words import Role, Word, cell_words, words_at
from leag.markup.bindings import Binding, Reading
from leag.model.document import headers_of
from leag.model.parts import Body, Element
from leag.schema.language.labels import ATT, LINK, ROOT, Label
from leag.syntax.escapes import ESCAPE, layout_end
from leag.syntax.offsets import TextOffsets
from leag.syntax.tables.table import Entry
from leag.syntax.tags import Context, Kind, Markup, Token

_SPACE = re.compile(r"\s+")


class Refusal(Exception):
    """Why an edit that was asked for is not made, in the annotator's words."""


def tokens_in(markup: Markup) -> Iterator[Token]:
    """Every written tag and head of a table, with those in inserts, in the order of the source."""
    pending = [iter(markup.tokens)]
    while pending:
        for token in pending[-1]:
            yield token
            if token.body and token.body.tokens:
                pending.append(iter(token.body.tokens))
                break
        else:
            pending.pop()


def is_root(binding: Binding) -> bool:
    """Whether it stands for the document or for the body of an insert, as the father of what is in it."""
    return not binding.fathers


def entry_of(binding: Binding) -> Entry | None:
    """The part of a table that a binding comes from."""
    implied = binding.opening.implied
    return implied.entry if implied else None


def context_of(binding: Binding) -> Context:
    """What a child writes after `in` to name this as its father."""
    return Context(binding.name, "", binding.written_colours)


class WordInTag(NamedTuple):
    """For a word in a cell, `token` is the head of its table."""

    token: Token
    word: Word


class Index:
    """A reading, arranged for questions about offsets.

    An *offset* counts in the source, and a *position* in the text of a body, without its tags.
    `seams` are the offsets at which an abridged source lacks something.
    """

    def __init__(self, reading: Reading, seams: Sequence[int] = ()) -> None:
        self.seams = seams
        self.reading = reading
        self.text = reading.source.text
        self._positions: dict[Markup, list[int]] = {}
        self._offsets: dict[Markup, TextOffsets] = {}

    @cached_property
    def tokens(self) -> list[Token]:
        return list(tokens_in(self.reading.markup))

    @cached_property
    def implied(self) -> list[Binding]:
        """All that tables and the link shorthands stand for."""
        return [binding for binding in self.reading.bindings if binding.opening.implied]

    @cached_property
    def all_tokens(self) -> list[Token]:
        """The written tags, and after them the implied ones that do not close."""
        return [*self.tokens, *(binding.opening for binding in self.implied)]

    @cached_property
    def by_entry(self) -> dict[Entry, Binding]:
        """The element, comment or link that each entry of a table is."""
        found: dict[Entry, Binding] = {}
        # A starred row is read before the comment that holds its run, and an element before its void.
        for binding in self.implied:
            if entry := entry_of(binding):
                found.setdefault(entry, binding)
        return found

    @cached_property
    def _in_implied_bodies(self) -> set[Token]:
        return {token for b in self.implied if b.opening.body for token in b.opening.body.tokens}

    def is_in_line(self, binding: Binding) -> bool:
        """Whether it is an element of a table over the text of that table's line, as a starred row is not."""
        token = binding.opening
        return bool(token.implied) and token.tag.kind is Kind.OPENING and token not in self._in_implied_bodies

    def is_run(self, binding: Binding) -> bool:
        """Whether it is the comment that holds a run of starred rows."""
        entry = entry_of(binding)
        return entry is not None and binding.opening.body is not None and self.by_entry[entry] is not binding

    def past_run(self, father: Binding) -> Binding:
        """The father that a reader sees. A starred row's is not the comment that holds it, but that one's."""
        while is_root(father) and father.opening.implied:
            comment = self.bindings[father.opening]
            if not self.is_run(comment) or not comment.fathers:
                return comment
            father = comment.fathers[0]
        return father

    def offsets(self, markup: Markup) -> TextOffsets:
        if markup not in self._offsets:
            self._offsets[markup] = TextOffsets(self.text, markup)
        return self._offsets[markup]

    def span_in_line(self, binding: Binding) -> tuple[int, int]:
        """Where the text of an element that `is_in_line` stands in the source."""
        offsets = self.offsets(self.markup_at(binding.opening.start))
        # A mistake in the tags round it may have cut the binding short, but not its cell.
        entry = entry_of(binding)
        return offsets.before(binding.start), offsets.after(binding.start + len(entry.text if entry else ""))

    @cached_property
    def bindings(self) -> dict[Token, Binding]:
        """What each tag belongs to. A closing tag that closes nothing is not among them."""
        return {t: b for b in self.reading.bindings for t in (b.opening, b.closing) if t}

    @cached_property
    def header(self) -> range:
        """Where the headers of formats stand."""
        tokens = [self.reading.by_member[header].opening for header in headers_of(self.reading.document)]
        return range(min(t.start for t in tokens), max(t.outer_end for t in tokens)) if tokens else range(0)

    def of_kind(self, kind: Kind) -> list[Binding]:
        """All the links, say, whether they are written as tags or implied."""
        return [binding for binding in self.reading.bindings if binding.opening.tag.kind is kind]

    def token_at(self, offset: int) -> Token | None:
        """The tag or the head that holds the character at an offset."""
        index = bisect_right(self.tokens, offset, key=lambda token: token.start) - 1
        return self.tokens[index] if index >= 0 and offset < self.tokens[index].end else None

    def cell_at(self, offset: int) -> Cell | None:
        index = bisect_right(self.tokens, offset, key=lambda token: token.start) - 1
        return cell_at(self.tokens[index], offset) if index >= 0 else None

    def word_at(self, offset: int) -> WordInTag | None:
        """The word of a tag or a cell that the cursor is in or just after."""
        token = self.token_at(offset)
        words = words_at(self.text, token) if token else []
        if cell := self.cell_at(offset):
            token, words = cell.head, cell_words(cell)
        near = [w for w in words if w.start <= offset <= w.end and w.role is not Role.SIGN]
        return WordInTag(token, near[-1]) if token and near else None

    def text_start(self, offset: int) -> int:
        """Where the text starts that an offset outside all tags lies in."""
        markup = self.markup_at(offset)
        index = bisect_left(markup.tokens, offset, key=lambda token: token.start)
        return markup.tokens[index - 1].outer_end if index else markup.start

    def inserts_round(self, offset: int) -> list[Token]:
        """The inserts in whose body an offset lies, the outermost first."""
        found, markup = [], self.reading.markup
        while index := bisect_left(markup.tokens, offset, key=lambda token: token.start):
            token = markup.tokens[index - 1]
            if token.body is None or not token.body.start <= offset <= token.body.end:
                break
            found.append(token)
            markup = token.body
        return found

    def markup_at(self, offset: int) -> Markup:
        inserts = self.inserts_round(offset)
        return (inserts[-1].body if inserts else None) or self.reading.markup

    def position(self, markup: Markup, offset: int) -> int:
        """Where an offset lies in the text of a body."""
        if markup not in self._positions:
            self._positions[markup] = [0, *accumulate(len(token.before) for token in markup.tokens)]
        index = bisect_left(markup.tokens, offset, key=lambda token: token.start)
        following = markup.tokens[index].before if index < len(markup.tokens) else markup.tail
        start = markup.tokens[index - 1].outer_end if index else markup.start
        if not index and markup is not self.reading.markup:
            start = layout_end(self.text, start)
        # An escape counts as one character, and a line break that is layout as none.
        passed = ESCAPE.sub(lambda match: "" if match["layout"] else "x", self.text[start:offset])
        return self._positions[markup][index] + min(len(passed), len(following))

    @cached_property
    def seam_positions(self) -> list[int]:
        """Where the seams lie in the primary text."""
        return [self.position(self.reading.markup, seam) for seam in self.seams]

    def is_cut(self, binding: Binding) -> bool:
        """Whether something in an element or a graft is left out."""
        last = binding.closing.start if binding.closing else len(self.text)
        is_paired = binding.opening.tag.kind is Kind.OPENING
        return is_paired and bisect_right(self.seams, binding.opening.start) < bisect_right(self.seams, last)

    def excerpt(self, binding: Binding, length: int) -> str:
        """The start of an element's or an insert's bare text, on one line."""
        holder = binding.holder
        assert isinstance(holder, Element | Body)
        body = holder.chronology if isinstance(holder, Element) else holder
        start, end = (binding.start, binding.end or 0) if binding.is_graft else (holder.start, holder.end)
        last, is_cut = min(end, start + length), self.is_cut(binding)
        if is_cut:
            last = min(last, self.seam_positions[bisect_right(self.seams, binding.opening.start)])
        text = _SPACE.sub(" ", body.text[start:last]).strip()
        return text + "…" if last < end or is_cut else text

    def paired(self, markup: Markup) -> list[Binding]:
        """The elements and grafts of one body, those of its tables too, in the order in which they start."""
        openings = (token for token in markup.tokens if token.tag.kind is Kind.OPENING)
        found = [self.bindings[token] for token in openings if token in self.bindings]
        if not markup.tables:
            return found
        heads = set(markup.tables)
        for binding in self.implied:
            if (
                binding.opening.implied
                and binding.opening.implied.written in heads
                and self.is_in_line(binding)
            ):
                found.append(binding)
        return sorted(found, key=lambda binding: (binding.start, binding.depth))

    def covering(self, markup: Markup, start: int, end: int) -> list[Binding]:
        """The elements over the text of a body from one position to another, the innermost first."""
        found = [b for b in self.paired(markup) if b.member and b.start <= start and end <= (b.end or 0)]
        return sorted(found, key=lambda b: ((b.end or 0) - b.start, -b.depth, -b.opening.start))

    def covering_offset(self, offset: int) -> list[Binding]:
        """The elements over the character at an offset."""
        markup = self.markup_at(offset)
        position = self.position(markup, offset)
        return self.covering(markup, position, position + 1)

    def binding_at(self, offset: int) -> Binding | None:
        """What the tag or cell at an offset belongs to, or else the innermost element or insert there."""
        if token := self.token_at(offset):
            return self._link_shorthand_at(token, offset) or self.bindings.get(token)
        if cell := self.cell_at(offset):
            entries = cell.entries()
            return self.by_entry.get(entries[-1]) if entries else None
        around = [*self.covering_offset(offset), *map(self.bindings.get, self.inserts_round(offset)[-1:])]
        return around[0] if around else None

    def _link_shorthand_at(self, token: Token, offset: int) -> Binding | None:
        """The link whose `name -> target` an offset of an opening tag lies in."""
        if not token.tag.links:
            return None
        words = words_at(self.text, token)
        links = [
            b for b in self.implied if b.opening.start == token.start and b.opening.tag.kind is Kind.LINK
        ]
        for name, target in zip(words, words[2:], strict=False):
            if name.role is Role.LINK and name.start <= offset <= target.end:
                meant = name.meaning, target.meaning
                return next((link for link in links if (link.name, link.opening.tag.last_id) == meant), None)
        return None

    def _first_of_table(self, head: Token) -> Binding | None:
        """The first element or comment that stands in a table's father."""
        entries = head.table.entries[:1] if head.table else []
        return next((b for b in self.implied if entry_of(b) in entries and b.opening.tag.contexts), None)

    def father_named(self, token: Token, word: Word) -> Binding | None:
        """What the context means that a word of a tag, or of a table's first column, is part of."""
        binding, contexts = self.bindings.get(token), token.tag.contexts
        if word.column == 0 and word.context == 0 and (binding := self._first_of_table(token)):
            contexts = binding.opening.tag.contexts
        if binding is None or not 0 <= word.context < len(contexts):
            return None
        name, _, colours, _ = contexts[word.context]
        fathers = [f for f in (*binding.fathers, *(f.owner for f in binding.fathers)) if f.name == name]
        if name is None:
            fathers = [father for father in fathers if father.is_graft]
        in_colour = [father for father in fathers if father.colours.issuperset(colours)]
        return next(iter(in_colour or fathers), None)

    def label(self, binding: Binding) -> Label:
        """What a schema calls an element, an insert or the root of a body."""
        tag = binding.opening.tag
        if binding.holder is self.reading.document:
            return ROOT
        if isinstance(element := binding.holder, Element):
            return Label(element.name, "" if element.chronology is self.reading.document else ATT)
        if tag.kind is Kind.ATTRIBUTES:
            owners = self.bindings[binding.opening].fathers
            return (self.label(owners[0]) if owners else Label(binding.holder.name)).of_attributes
        return Label(tag.name or "", LINK if tag.kind is Kind.LINK else ATT)
