"""Writes any document as markup."""

import re
from collections.abc import Collection
from operator import attrgetter
from typing import NamedTuple

from leag.base.runtime import bulk_work
from leag.markup.read.lost_backslashes import with_breaks_kept
from leag.markup.write.depths import Depths
from leag.markup.write.lines import Piece, TagSource, indentation, lay_out
from leag.markup.write.lone_brackets import with_lone_brackets_escaped
from leag.markup.write.own_marks import OwnMarks
from leag.markup.write.speller import Speller, split_attributes
from leag.markup.write.tables.planning import Plan, PlannedTable, plan_tables
from leag.model.attributes import attribute_body
from leag.model.document import headers_of
from leag.model.order import ordered_layers
from leag.model.parts import Body, Comment, Element, Holder, Insert, LinkInsert, Member, Pairs
from leag.syntax.escapes import LAYOUT, escape_text, protect_end, protect_start
from leag.syntax.tags import Kind, Tag, spell_tag

_INDENTATION = re.compile(r"\n([ \t]*)")
_LIKE_A_ROW = re.compile(r"^([ \t]*)\|", re.MULTILINE)

# Within a train: what closes, with its last inserts; other inserts; what opens, with its first inserts.
_CLOSES, _STANDS, _OPENS = 0, 1, 2
# Within what closes with one element.
_LAST_INSERTS, _TABLES, _CLOSING_TAG = 0, 1, 2
_HEADER = (0, _CLOSES)
"""Nothing closes at the start, so this puts a header before the other comments there."""


def write_markup(document: Body, *, expanded: bool = False, tables: bool = False) -> str:
    """With `tables`, dense layers are written as tables, and links as short as they can be."""
    with bulk_work():
        source = lay_out(_pieces(document, expanded=expanded, tables=tables)) + "\n"
        # These may read the whole source again, so the pieces and their writer are gone by now.
        source = with_breaks_kept(source, document.text)
        return with_lone_brackets_escaped(source, document.text)


def _pieces(document: Body, *, expanded: bool, tables: bool) -> list[Piece]:
    speller = Speller(document, None, expanded=expanded, mends_colours=True)
    writer = _BodyWriter(speller, 0)
    writer.headers = headers_of(document)
    if tables:
        writer.marks = OwnMarks(document)
        writer.plan = plan_tables(speller, writer.marks)
    return writer.pieces()


def attribute_insert(
    head: Tag, speller: Speller, written: list[Element | Comment], depth: int
) -> list[Piece]:
    """An attribute insert, less the members at its start that are `written` as shorthand."""
    inside = _BodyWriter(speller, depth, written).pieces()
    return [(spell_tag(head) + " ", depth), *inside, ("]", 0)]


class _Event(NamedTuple):
    """Something to write. Events are sorted by their `key`, which starts with the position in the text.

    The depths of the `pieces` count from that of the `member`. It is an element that opens or closes if
    `change` is 1 or -1.
    """

    key: tuple[int, ...]
    pieces: list[Piece]
    member: Member | None = None
    change: int = 0
    tables: Collection[PlannedTable] = ()

    def last_text(self) -> str:
        text, _depth = self.pieces[-1]
        return text


class _BodyWriter:
    def __init__(self, speller: Speller, depth: int, written: Collection[Member] = ()) -> None:
        self.speller = speller
        self.body = speller.body
        self.depth = depth
        self.start = max((member.end for member in written), default=0)
        self.written = set(written)
        self.headers: Collection[Member] = ()
        self.plan = Plan()
        self.marks: OwnMarks | None = None
        self.homes_done: dict[Member, int] = {}
        self.ranks: dict[Holder, int] = {}
        """Numbers the elements, so that a father's tags stay outside those of its children."""
        self.events: list[_Event] = []

    def pieces(self, attributes: list[Piece] | None = None) -> list[Piece]:
        """`attributes` is the insert of the body's own attributes, where its owner has already made it."""
        speller, body = self.speller, self.body
        if attributes is None:
            # An attribute insert has no head that could take shorthand attributes.
            own = attribute_body(body)
            inner = Speller(own, ":Att", expanded=speller.expanded) if own else None
            attributes = self.attributes(body, inner, [], self.depth + 1)
        opening = _tags(speller.grafts_inside(body, Kind.OPENING)) + attributes
        if opening:
            self.events.append(_Event((self.start, -1), opening))
        self.visit(body)
        for position, tables in self.plan.trains.items():
            self.events.append(_Event(self.key_of_tables(position, tables), [], tables=tables))
        if closing := _tags(speller.grafts_inside(body, Kind.CLOSING)):
            self.events.append(_Event((body.end, _OPENS + 1), closing))
        self.events.sort(key=attrgetter("key"))
        return _Joiner(self).run()

    def visit(self, father: Holder) -> None:
        for layer in ordered_layers(father):
            for member in layer.members:
                if len(member.homes) > 1:
                    self.homes_done[member] = self.homes_done.get(member, 0) + 1
                    if self.homes_done[member] < len(member.homes):
                        continue
                if member in self.written:
                    continue
                if isinstance(member, Element):
                    self.element(member)
                elif member not in self.plan.members:
                    key = _HEADER if member in self.headers else self.key_of_insert(member.start, father)
                    self.events.append(_Event(key, self.insert(member, 1), member))

    def key_of_insert(self, position: int, father: Holder) -> tuple[int, ...]:
        """An insert at one of its father's ends stays next to that tag."""
        rank = self.ranks.get(father)
        if rank and position == father.start:
            return position, _OPENS, -father.end, rank, 1
        if rank and position == father.end:
            return position, _CLOSES, -father.start, -rank, _LAST_INSERTS
        return position, _STANDS

    def key_of_tables(self, position: int, tables: list[PlannedTable]) -> tuple[int, ...]:
        """The tables of a train stand together, before the first of their fathers closes."""
        closing = [
            (position, _CLOSES, -father.start, -self.ranks[father], _TABLES)
            for father, _ in tables
            if father in self.ranks and father.end == position
        ]
        return min(closing, default=(position, _STANDS, _TABLES))

    def element(self, element: Element) -> None:
        if element in self.plan.members and not element.layers and not element.attribute_body:
            return  # Its row says all.
        speller = self.speller
        rank = self.ranks[element] = len(self.ranks) + 1
        opening_key = (element.start, _OPENS, -element.end, rank, 0)
        pairs, inner, written = split_attributes(element, expanded=speller.expanded)
        if element not in self.plan.members:
            opening, closing = self.tags(element, pairs)
            if inner:
                opening += self.attributes(element, inner, written, 2)
            self.events.append(_Event(opening_key, opening, element, 1))
            closing_key = (element.end, _CLOSES, -element.start, -rank, _CLOSING_TAG)
            self.events.append(_Event(closing_key, closing, element, -1))
        elif inner:
            self.events.append(_Event(opening_key, self.attributes(element, inner, written, 1), element))
        if element.layers:
            self.visit(element)

    def tags(self, element: Element, pairs: Pairs) -> tuple[list[Piece], list[Piece]]:
        speller = self.speller
        first, last = speller.spelt(element, pairs)
        if self.marks and element.layers:
            first = self.opening_with_marks(element, pairs, self.marks) or first
        opening: list[Piece] = [(TagSource(first), 1)]
        closing = [(last, 0)]
        if speller.colouring.spanning or speller.expanded:
            opening = _tags(speller.grafts_round(element, Kind.OPENING)) + opening
            opening += _tags(speller.grafts_inside(element, Kind.OPENING))
            closing = _tags(speller.grafts_inside(element, Kind.CLOSING)) + closing
            closing += _tags(speller.grafts_round(element, Kind.CLOSING))
        return opening, closing

    def opening_with_marks(self, element: Element, pairs: Pairs, marks: OwnMarks) -> str | None:
        """The opening tag with link shorthands, if it can have any. Their inserts then count as written."""
        void, links = marks.of(element, self.speller.colouring)
        bare = [link for link in links if link.body.is_empty()]
        if not void and not bare:
            return None
        tag = self.speller.opening(element, pairs)
        self.written.update(bare)
        if void:
            self.written.add(void)
            tag = tag._replace(first_id=void.start_id)
        return spell_tag(tag._replace(links=tuple((link.name, link.target) for link in bare)))

    def attributes(
        self, holder: Holder, inner: Speller | None, written: list[Element | Comment], depth: int
    ) -> list[Piece]:
        return attribute_insert(self.speller.attribute_head(holder), inner, written, depth) if inner else []

    def insert(self, insert: Insert, depth: int) -> list[Piece]:
        if not isinstance(insert, Comment | LinkInsert):
            return [(spell_tag(self.speller.insert(insert, ())), depth)]
        body, expanded = insert.body, self.speller.expanded
        pairs, inner, written = split_attributes(body, expanded=expanded)
        inside: list[Piece] = []
        if body.text or body.layers or inner:
            writer = _BodyWriter(Speller(body, "", expanded=expanded), depth)
            inside = writer.pieces(writer.attributes(body, inner, written, depth + 1))
        has_body = bool(inside) or isinstance(insert, Comment)
        head = TagSource(spell_tag(self.speller.insert(insert, pairs), has_body=has_body))
        if not has_body:
            return [(head, depth)]
        # Annotated text of several lines, such as a header, reads best as a block of its own.
        block = _INDENTATION.search(body.text) if body.layers else None
        return [
            (head, depth),
            (f"\n{block[1]}" if block else " ", 0),
            *inside,
            (f"\n{block[1][:-2]}]" if block else "]", 0),
        ]


class _Joiner:
    """Puts the text between a body's events, and the layout that must follow a block or a table."""

    def __init__(self, writer: _BodyWriter) -> None:
        self.writer = writer
        self.text = writer.body.text
        self.depths = Depths(writer.body, writer.depth)
        self.fathers_of_tables = {table.father for train in writer.plan.trains.values() for table in train}
        self.pieces: list[Piece] = []
        self.done = writer.start
        self.open_elements = 0
        self.previous: _Event | None = None
        self.table_depth = 0
        """Not 0 while only closing tags and blanks have followed the last table."""
        self.is_under_table = False
        """Whether the line of text that the last table stood in has not yet ended."""

    def run(self) -> list[Piece]:
        for event in self.writer.events:
            self.advance(event.key[0], event)
            if event.tables:
                self.add_tables(event.tables)
            else:
                self.add_tags(event)
            self.previous = event
        self.advance(len(self.text), None)
        return self.pieces

    def advance(self, position: int, event: _Event | None) -> None:
        """Write the text up to the next event, or to the end."""
        text, previous = self.text[self.done : position], self.previous
        self.done = position
        if not text and event is None:
            return
        source = self.escaped(text, is_last=event is None) if text else ""
        if self.is_under_table:
            # A line of text that starts with a bar would look like a row that has come loose.
            source = _LIKE_A_ROW.sub(r"\1\\u{7C}", source)
            self.is_under_table = "\n" not in text
        depth = 0
        if previous is None:
            pass
        elif previous.tables:
            source = self.after_tables(source, event)
        elif previous.last_text().startswith("\n"):
            # A block ends on a line of its own.
            if not text or text[0] not in LAYOUT:
                self.pieces.append(("\\\n", 0))
        elif previous.change > 0 and previous.member in self.fathers_of_tables and text[:1] not in LAYOUT:
            # After a long tag, a sentence stands on a line of its own, over its table.
            depth = self.depths.known[previous.member] + 1
        if text.strip(" \t"):
            self.table_depth = 0
        if source:
            self.pieces.append((source, depth))

    def escaped(self, text: str, *, is_last: bool) -> str:
        suffix = self.writer.speller.suffix
        source = escape_text(text, in_body=suffix is not None)
        if suffix is None:
            return source
        if not self.pieces or (suffix == ":Att" and not self.open_elements and not source.strip(LAYOUT)):
            source = protect_start(source)
        return protect_end(source) if is_last else source

    def add_tags(self, event: _Event) -> None:
        member = event.member
        self.open_elements += event.change
        if event.change < 0:
            assert isinstance(member, Element)
            self.depths.closes(member)
        if member is None or event.change < 0:
            self.pieces += event.pieces
            return
        depth = self.depths.of(member)
        if self.table_depth:
            # What follows a table starts a line.
            line_break = "" if self.pieces[-1][0].endswith("\\\n") else "\\\n"
            self.pieces.append((line_break + indentation(depth), 0))
        self.table_depth = 0
        self.pieces += [(text, inner and inner + depth - 1) for text, inner in event.pieces]
        if event.change > 0:
            assert isinstance(member, Element)
            self.depths.opens(member)

    def add_tables(self, tables: Collection[PlannedTable]) -> None:
        self.table_depth = max(1, *(self.depths.known[table.father] for table in tables)) + 1
        self.is_under_table = True
        new_line = "\n" + indentation(self.table_depth)
        sources = [table.source.replace("\n", new_line) for table in tables]
        self.pieces.append(("\\" + new_line + new_line.join(sources), 0))

    def after_tables(self, source: str, event: _Event | None) -> str:
        """End the last row. Unless a closing tag or a line break follows, a line of one `\\` goes on."""
        if not source and event and event.change < 0:
            self.pieces.append(("\n" + indentation(self.table_depth), 0))
        elif source.startswith("\n"):
            self.pieces.append(("\n", 0))
        else:
            self.pieces.append(("\n\\\n", 0))
            return protect_start(source)
        return source


def _tags(tags: list[Tag]) -> list[Piece]:
    return [(spell_tag(tag), 0) for tag in tags]
