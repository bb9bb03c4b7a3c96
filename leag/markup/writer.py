"""Writes any document as markup."""

import re
from collections.abc import Collection
from operator import itemgetter

from leag.markup.lines import Piece, lay_out
from leag.markup.lost_backslashes import with_breaks_kept
from leag.markup.speller import Speller, split_attributes
from leag.model.attributes import attribute_body
from leag.model.order import ordered_layers
from leag.model.parts import Body, Comment, Element, Holder, Insert, LinkInsert, Member
from leag.runtime import bulk_work
from leag.syntax.escapes import LAYOUT, escape_text, protect_end, protect_start
from leag.syntax.tags import Kind, Tag, spell_tag

_INDENTATION = re.compile(r"\n([ \t]*)")

# Within a train: what closes, with its last inserts; other inserts; what opens, with its first inserts.
_CLOSES, _STANDS, _OPENS = 0, 1, 2


def write_markup(document: Body, *, expanded: bool = False) -> str:
    with bulk_work():
        source = lay_out(_BodyWriter(Speller(document, None, expanded=expanded), 0).pieces()) + "\n"
        return with_breaks_kept(source, document.text)


def attribute_insert(
    head: Tag, speller: Speller, written: list[Element | Comment], depth: int
) -> list[Piece]:
    """An attribute insert, less the members at its start that are `written` as shorthand."""
    inside = _BodyWriter(speller, depth, written).pieces()
    return [(spell_tag(head) + " ", depth), *inside, ("]", 0)]


class _BodyWriter:
    def __init__(self, speller: Speller, depth: int, written: Collection[Member] = ()) -> None:
        self.speller = speller
        self.body = speller.body
        self.depth = depth
        self.start = max((member.end for member in written), default=0)
        self.written = set(written)
        self.homes_done: dict[Member, int] = {}
        self.count = 0
        # Each event is a sort key that starts with the position, its pieces, and the change in open elements.
        self.events: list[tuple[tuple[int, ...], list[Piece], int]] = []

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
            self.events.append(((self.start, -1), opening, 0))
        self.visit(body, 0)
        if closing := _tags(speller.grafts_inside(body, Kind.CLOSING)):
            self.events.append(((body.end, _OPENS + 1), closing, 0))
        self.events.sort(key=itemgetter(0))
        pieces: list[Piece] = []
        done, open_elements, after_block = self.start, 0, False
        for key, tags, change in self.events:
            if after_block and (key[0] == done or body.text[done] not in LAYOUT):
                pieces.append(("\\\n", 0))
            if key[0] > done:
                pieces.append((self.text(done, key[0], not pieces, False, open_elements), 0))
                done = key[0]
            after_block = tags[-1][0][0] == "\n"
            # A tag is indented by what is open round it, in whichever layer.
            pieces += (
                [(text, depth and depth + open_elements) for text, depth in tags] if change >= 0 else tags
            )
            open_elements += change
        if done < body.end:
            if after_block and body.text[done] not in LAYOUT:
                pieces.append(("\\\n", 0))
            pieces.append((self.text(done, body.end, not pieces, True, 0), 0))
        return pieces

    def text(self, start: int, end: int, is_first: bool, is_last: bool, open_elements: int) -> str:
        suffix = self.speller.suffix
        source = escape_text(self.body.text[start:end], in_body=suffix is not None)
        if suffix is None:
            return source
        if is_first or (suffix == ":Att" and not open_elements and not source.strip(LAYOUT)):
            source = protect_start(source)
        return protect_end(source) if is_last else source

    def visit(self, father: Holder, rank: int) -> None:
        """`rank` numbers the father among the elements, so that its inserts stay next to its tags."""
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
                    continue
                position = member.start
                key: tuple[int, ...] = (position, _STANDS)
                if rank and position == father.start:
                    key = (position, _OPENS, -father.end, rank, 1)
                elif rank and position == father.end:
                    key = (position, _CLOSES, -father.start, -rank, 0)
                self.events.append((key, self.insert(member, self.depth + 1), 0))

    def element(self, element: Element) -> None:
        speller, depth = self.speller, self.depth + 1
        self.count += 1
        rank = self.count
        pairs, inner, written = split_attributes(element, expanded=speller.expanded)
        first, last = speller.spelt(element, pairs)
        opening, closing = [(first, depth)], [(last, 0)]
        if speller.colouring.spanning or speller.expanded:
            opening = _tags(speller.grafts_round(element, Kind.OPENING)) + opening
            opening += _tags(speller.grafts_inside(element, Kind.OPENING))
            closing = _tags(speller.grafts_inside(element, Kind.CLOSING)) + closing
            closing += _tags(speller.grafts_round(element, Kind.CLOSING))
        if inner:
            opening += self.attributes(element, inner, written, depth + 1)
        self.events.append(((element.start, _OPENS, -element.end, rank, 0), opening, 1))
        self.events.append(((element.end, _CLOSES, -element.start, -rank, 1), closing, -1))
        if element.layers:
            self.visit(element, rank)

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
        head = spell_tag(self.speller.insert(insert, pairs), has_body=has_body)
        if not has_body:
            return [(head, depth)]
        # Annotated text of several lines, such as a header, reads best as a block of its own.
        block = _INDENTATION.search(body.text) if body.layers else None
        return [
            (head + (f"\n{block[1]}" if block else " "), depth),
            *inside,
            (f"\n{block[1][:-2]}]" if block else "]", 0),
        ]


def _tags(tags: list[Tag]) -> list[Piece]:
    return [(spell_tag(tag), 0) for tag in tags]
