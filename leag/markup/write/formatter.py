"""Respells the tags of a source and aligns its tables. It leaves the text and the lines where they are.

Only making tables, and writing them out as tags, lays a source out anew.
"""

import re
from collections import Counter
from typing import Literal, TypeAlias

from leag.base.diagnostics import Diagnostic, LeagError, Source, has_errors
from leag.base.names import spell
from leag.base.runtime import bulk_work
from leag.markup.bindings import Binding, Reading
from leag.markup.read.reader import read_markup
from leag.markup.write.speller import Speller, split_attributes
from leag.markup.write.writer import attribute_insert, write_markup
from leag.model.parts import Body, Element, Holder, Insert, Pairs, content_of
from leag.syntax.escapes import FINAL_BREAK, LAYOUT_BREAK, layout_end, protect_end, protect_start, unquote
from leag.syntax.lexer import ARROW, GAP, SIGNS_IN_TAG, STRING, word_up_to
from leag.syntax.tables.align import align_in_place
from leag.syntax.tables.slips import row_slip
from leag.syntax.tags import Kind, Markup, Tag, Token, spell_column, spell_tag

Style: TypeAlias = Literal["keep", "expand", "compact", "tables"]

_BARE_WORD = word_up_to(SIGNS_IN_TAG + "\\")
_WORD = re.compile(rf"({GAP})({STRING}|{ARROW}|{_BARE_WORD}|.)", re.DOTALL)
_LEADING_BREAKS = re.compile(rf"\A(?:{LAYOUT_BREAK})+")


def format_markup(reading: Reading, style: Style = "keep") -> str:
    """The formatted source of a reading that has no errors. Its text and its graph stay the same."""
    with bulk_work():
        if style == "tables" or (style == "expand" and reading.tables):
            return _written_anew(reading, style)
        if style == "expand" and not any(map(_has_shorthand, reading.bindings)):
            style = "keep"
        formatter = _Formatter(reading) if style == "keep" else _Restyler(reading, expanded=style == "expand")
        # At the start of a file this character would be taken for a byte-order mark.
        result = re.sub("^\ufeff", r"\\u{FEFF}", formatter.source())
        if result == reading.source.text:
            return result
        again = read_markup(Source(reading.source.name, result))
        if not has_errors(again.diagnostics) and again.document.graph() == reading.document.graph():
            return result
        # Taking a tag out can join two texts into the shape of a tag. The writer escapes text anew.
        return _written_anew(reading, style)


def _written_anew(reading: Reading, style: Style) -> str:
    tables = style == "tables" or (style != "expand" and bool(reading.tables))
    written = write_markup(reading.document, expanded=style == "expand", tables=tables)
    again = read_markup(Source(reading.source.name, written))
    if has_errors(again.diagnostics):
        # Hundreds of namesakes that open together, each with graft tags, are too many for the reader.
        message = "in this style the tags would nest in more than one way, so the file is left as it is"
        raise LeagError([Diagnostic(reading.source, 0, 0, "error", "ambiguous-train", message)])
    formatter = _Restyler(again, expanded=False) if style == "compact" else _Formatter(again)
    return formatter.source()


def _has_shorthand(binding: Binding) -> bool:
    tag = binding.opening.tag
    if tag.pairs or binding.opening.implied or (tag.colours and tag.name is not None):
        return True
    if binding.closing is None:
        return False
    closing = binding.closing.tag
    repeats_label = (closing.name, closing.suffix, closing.colours) == (tag.name, tag.suffix, tag.colours)
    return not repeats_label or closing.contexts != tag.contexts


def _keep_breaks(old: str, new: str) -> str:
    """A tag's new spelling, broken over lines before the same words as the old one."""
    if "\n" not in old:
        return new
    seen: Counter[str] = Counter()
    written = {}
    for space, word in _WORD.findall(old):
        canonical = spell(unquote(word)) if word[0] == '"' else word
        seen[canonical] += 1
        written[canonical, seen[canonical]] = (space, word)
    seen.clear()
    pieces = []
    for space, word in _WORD.findall(new):
        seen[word] += 1
        old_space, old_word = written.get((word, seen[word]), ("", ""))
        if "\n" in old_space:
            space = "\n" + old_space.rpartition("\n")[2]
        pieces += [space, old_word if "\n" in old_word else word]
    return "".join(pieces)


class _Formatter:
    """Keeps each tag long or short as it was."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.text = reading.source.text

    def source(self) -> str:
        markup = self.reading.markup
        result = self.markup(markup, markup.start, self.before_last_break(markup.end))
        return result if result.endswith("\\") and not self.text.endswith("\n") else result + "\n"

    def markup(self, markup: Markup, start: int, end: int) -> str:
        pieces = []
        for token in markup.tokens:
            between, spelling = (
                self.text[start : token.start],
                self.table(token) if token.table else self.token(token),
            )
            if not spelling and (found := FINAL_BREAK.search(between)):
                between = between[: found.start(1)]
            pieces += [between, spelling]
            start = token.outer_end
        return "".join([*pieces, self.text[start:end]])

    def before_last_break(self, end: int) -> int:
        """The line break that ends a file is added to whatever comes last."""
        return min(end, len(self.text) - 1) if self.text.endswith("\n") else end

    def table(self, token: Token) -> str:
        table = token.table
        assert table is not None
        end = self.before_last_break(table.end)
        # Aligning a row whose cells have slipped would hide the slip from `check`.
        if any(row_slip(self.reading.source, table, row) for row in table.rows):
            return self.text[table.start : end]
        head = [spell_column(column) for column in token.tag.columns]
        rows = [[row.cell(column) for column in range(len(head))] for row in table.rows]
        return align_in_place(table, head, rows) + self.text[table.rows_end : end]

    def token(self, token: Token) -> str:
        return self.tag(token, token.tag) + (self.body(token.body) if token.body else "")

    def tag(self, token: Token, tag: Tag, *, has_body: bool | None = None) -> str:
        spelling = spell_tag(tag, has_body=token.body is not None if has_body is None else has_body)
        return _keep_breaks(self.text[token.start : token.end], spelling)

    def body(self, body: Markup, first: str = "", last: str = "") -> str:
        """A body with its closing bracket, and with `first` and `last` just inside its layout."""
        start = layout_end(self.text, body.start, body.end)
        end = start + len(self.text[start : body.end].rstrip(" \t\n"))
        if self.text[end - 1 : end + 1] == "\\\n" and FINAL_BREAK.search(self.text, start, end + 1):
            end -= 1
        lead, inside, trail = (
            self.text[body.start : start],
            self.markup(body, start, end),
            self.text[end : body.end],
        )
        # Where a tag has gone from the edge of the body, the text beside it is now at the edge.
        inside = first + inside if first else protect_start(_LEADING_BREAKS.sub("", inside))
        inside = inside if last else protect_end(inside)
        if "\n" not in trail:
            trail = " " if inside.endswith("\\") and trail else ""
        return f"{lead if chr(10) in lead else ' '}{inside}{last}{trail}]"


class _Restyler(_Formatter):
    """Spells every tag anew from what it means, all long or all short."""

    def __init__(self, reading: Reading, *, expanded: bool) -> None:
        super().__init__(reading)
        self.expanded = expanded
        self.speller = Speller(reading.document, None, expanded=expanded)
        self.bindings = {t: b for b in reading.bindings for t in (b.opening, b.closing) if t}
        self.attribute_inserts: Counter[Holder] = Counter(
            binding.fathers[0].holder
            for binding in reading.bindings
            if binding.opening.tag.kind is Kind.ATTRIBUTES
        )
        self.kept: dict[Holder, Speller] = {}
        """The holders whose one attribute insert stays where it is, with the speller of its body."""

    def source(self) -> str:
        markup, document = self.reading.markup, self.reading.document
        end = markup.end - self.text.endswith("\n")
        first, last = self.grafts(document, Kind.OPENING), self.grafts(document, Kind.CLOSING)
        return first + self.markup(markup, markup.start, end) + last + "\n"

    def grafts(self, holder: Holder, kind: Kind) -> str:
        return "".join(map(spell_tag, self.speller.grafts_inside(holder, kind)))

    def markup(self, markup: Markup, start: int, end: int) -> str:
        # An attribute insert may be written before the tag of its element, whose attributes decide its fate.
        for token in markup.tokens:
            if token.tag.kind is Kind.ATTRIBUTES:
                self.decide(self.bindings[token])
        return super().markup(markup, start, end)

    def decide(self, insert: Binding) -> None:
        holder = insert.fathers[0].holder
        assert isinstance(insert.holder, Body)
        if self.attribute_inserts[holder] == 1 and holder.attribute_body is insert.holder:
            pairs, speller, _ = split_attributes(holder, expanded=self.expanded)
            if holder is self.speller.body and self.speller.suffix == ":Att":
                # These are the attributes of an attribute insert, whose head takes no shorthand.
                self.kept[holder] = Speller(insert.holder, ":Att", expanded=self.expanded)
            elif speller and not pairs:
                self.kept[holder] = speller

    def attributes(self, holder: Holder) -> tuple[Pairs, str]:
        """A holder's shorthand attributes, and the insert that is written anew for the others."""
        if holder in self.kept:
            return (), ""
        pairs, speller, written = split_attributes(holder, expanded=self.expanded)
        pieces = attribute_insert(self.speller.attribute_head(holder), speller, written, 0) if speller else []
        return pairs, "".join(text for text, _ in pieces)

    def token(self, token: Token) -> str:
        binding, speller = self.bindings[token], self.speller
        member = binding.member
        if isinstance(member, Element):
            around = "".join(map(spell_tag, speller.grafts_round(member, token.tag.kind)))
            inside = self.grafts(member, token.tag.kind)
            if token.tag.kind is Kind.CLOSING:
                return inside + self.tag(token, speller.closing(member)) + around
            pairs, insert = self.attributes(member)
            opening = speller.opening(member, pairs)
            if not self.expanded:
                opening = opening._replace(first_id=token.tag.first_id, links=token.tag.links)
            elif token.tag.links or token.tag.first_id is not None:
                insert += self.implied_inserts(binding)
            return around + self.tag(token, opening) + inside + insert
        if isinstance(member, Insert):
            return self.insert(token, member)
        owner = binding.fathers[0].holder
        if token.tag.kind is not Kind.ATTRIBUTES or owner not in self.kept:
            return ""
        head = self.tag(token, speller.attribute_head(owner))
        self.speller = self.kept[owner]
        inside = self.inner_body(token, "")
        self.speller = speller
        return head + inside

    def implied_inserts(self, element: Binding) -> str:
        """The links and the void that an opening tag stood for."""
        implied = (
            child.member for child in self.reading.dependants.get(element, ()) if child.opening.implied
        )
        return "".join(spell_tag(self.speller.insert(one, ())) for one in implied if isinstance(one, Insert))

    def insert(self, token: Token, insert: Insert) -> str:
        body, outer = content_of(insert), self.speller
        if not isinstance(body, Body):
            return self.tag(token, outer.insert(insert, ()))
        self.speller = Speller(body, "", expanded=self.expanded)
        inner_tags = token.body.tokens if token.body else []
        for inner in inner_tags:
            if inner.tag.kind is Kind.ATTRIBUTES and self.bindings[inner].fathers[0].holder is body:
                self.decide(self.bindings[inner])
        pairs, attributes = self.attributes(body)
        has_body = bool(token.body or attributes)
        inside = self.inner_body(token, attributes) if has_body else ""
        self.speller = outer
        return self.tag(token, outer.insert(insert, pairs), has_body=has_body) + inside

    def inner_body(self, token: Token, attributes: str) -> str:
        body = self.speller.body
        first, last = self.grafts(body, Kind.OPENING) + attributes, self.grafts(body, Kind.CLOSING)
        return self.body(token.body, first, last) if token.body else f" {first}{last}]"
