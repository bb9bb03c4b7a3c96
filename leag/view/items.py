"""The things that the page shows: one item for each element, comment and link over the primary text."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from leag.model.attributes import pairs_of
from leag.model.document import Document, headers_of
from leag.model.order import ordered_layers
from leag.model.parts import (
    Body,
    Comment,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Pairs,
    Quote,
    Void,
    content_of,
    holders,
)
from leag.model.times import times_of
from leag.view.bodies import Bodies, Row, is_tiled

Kind = Literal["element", "point", "note", "link"]
"""A point covers no text but stands in a band, as a gesture or an underlying morpheme does."""

_MANY, _SHORT = 12, 24
_PLACE = "position"
"""The name of the point that stands for a link's end, where that is in no element."""


@dataclass(slots=True, eq=False)
class PageItem:
    """`member` is None for a bare position. `graft` is the colour of the hierarchy that the item is in.
    `times` are in milliseconds, and are there if the attributes give any, all of them well formed."""

    kind: Kind
    name: str
    start: int
    end: int
    member: Member | None
    graft: str = ""
    fathers: Sequence[PageItem] = ()
    ends: tuple[PageItem, PageItem] | None = None
    pairs: Pairs = ()
    structure: Sequence[Row] = ()
    times: tuple[int | None, int | None] | None = None
    is_listed: bool = False
    """Whether it is one of the forms that a comment lists. What it holds has items of its own."""
    form: str = ""
    """The own text of a point or a link."""
    runs: Sequence[str] = ()
    """A note's own words and its quotes, in turns."""
    annotator: int = 0


def items_of(document: Document, bodies: Bodies) -> list[PageItem]:
    """Fathers come before their children, and links last."""
    items = _Collector(document).collect()
    for item in items:
        if item.member and (content := content_of(item.member)):
            item.pairs = pairs_of(content)
            if content.attribute_body:
                item.structure = bodies.attribute_structure(content)
            if item.kind != "element" and not item.is_listed:
                item.structure = [*item.structure, *bodies.member_structure(content)]
            item.times = _well_formed_times(item.pairs)
            if item.kind in ("point", "link"):
                assert isinstance(content, Element | Body)
                item.form = content.text
        if item.kind == "note":
            assert isinstance(item.member, Comment | Quote)
            item.runs = bodies.runs(item.member)
    return items


def _well_formed_times(pairs: Pairs) -> tuple[int | None, int | None] | None:
    """None if there is no time, or if one is repeated or malformed, and so has to be shown as it is."""
    given = [pair for pair in pairs if pair[0] in ("start", "end")]
    if not given:
        return None
    times = times_of(given)
    understood = [time for time in times if time is not None]
    return times if len(understood) == len(given) else None


class _Collector:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.items: list[PageItem] = []
        self.elements: dict[Holder, PageItem] = {}
        self.band_names: set[str] = set()
        """A comment of such a name is a point, and no note."""
        self.seen: set[Member] = set(headers_of(document))
        # Each void and link with the item that it stands in, or None if that is the document.
        self.voids: dict[str | None, tuple[Void, PageItem | None]] = {}
        self.links: list[tuple[LinkInsert, PageItem | None]] = []
        self.places: dict[int, PageItem] = {}

    def collect(self) -> list[PageItem]:
        elements = self.document.elements
        self.band_names = {element.name for element in elements} | _gloss_names(elements)
        for element in elements:
            self.elements[element] = self.add("element", element, element.start, element.end, element)
        self.inserts(self.document, None)
        for holder, item in self.elements.items():
            if holder.layers or holder.attribute_body:
                self.inserts(holder, item)
        links = [self.link(link, owner) for link, owner in self.links if link.target in self.voids]
        return self.items + links

    def add(self, kind: Kind, member: Member, start: int, end: int, placed: Member) -> PageItem:
        """`placed` is the member itself, or the comment that it is a part of."""
        fathers = dict.fromkeys(self.elements.get(layer.father) for layer in placed.homes)
        graft = min(map(self.graft, placed.homes))
        item = PageItem(
            kind, member.name, start, end, member, graft, [father for father in fathers if father]
        )
        self.items.append(item)
        return item

    def graft(self, layer: Layer) -> str:
        """Inside a graft, the colour of an only layer merely tells namesakes apart, as in a tree."""
        father = self.elements.get(layer.father)
        inherited = father.graft if father else ""
        if inherited and layer.colour and len(layer.father.layers) == 1:
            return inherited
        return layer.colour or inherited

    def inserts(self, holder: Holder, owner: PageItem | None) -> None:
        if holder.attribute_body:
            self.marks(holder.attribute_body, owner)
        for layer in ordered_layers(holder):
            for member in layer.members:
                if isinstance(member, Element) or member in self.seen:
                    continue
                self.seen.add(member)
                if isinstance(member, Comment):
                    self.comment(member)
                elif isinstance(member, Quote):
                    self.add("note", member, member.start, member.end, member)
                else:
                    self.mark(member, owner)
                    if isinstance(member, LinkInsert):
                        self.marks(member.body, owner)

    def comment(self, comment: Comment) -> None:
        position = comment.start
        if parts := _parts(comment):
            for part in parts:
                self.listed(self.add("point", part, position, position, comment), part)
            return
        names = {name for name, _ in pairs_of(comment.body)}
        says_something = comment.text or any(isinstance(m, Quote) for m in comment.body.members())
        is_note = says_something and comment.name not in self.band_names and "start" not in names
        item = self.add("note" if is_note else "point", comment, position, position, comment)
        self.marks(comment.body, item)

    def listed(self, item: PageItem, part: Member) -> None:
        """A word that is spelt otherwise than in the text holds morphemes, which go with all the others."""
        item.is_listed = True
        content = content_of(part)
        assert content is not None
        if content.attribute_body:
            self.marks(content.attribute_body, item)
        for member in content.members():
            if member in self.seen:
                continue
            self.seen.add(member)
            if isinstance(member, Element | Comment):
                parts = _parts(member) if isinstance(member, Comment) else []
                for inner in parts or [member]:
                    child = PageItem("point", inner.name, item.start, item.end, inner, item.graft, [item])
                    self.items.append(child)
                    self.listed(child, inner)
            else:
                self.mark(member, item)
                if isinstance(member, LinkInsert):
                    self.marks(member.body, item)

    def marks(self, top: Holder, owner: PageItem | None) -> None:
        for member in _members_under(top):
            self.mark(member, owner)

    def mark(self, member: Member, owner: PageItem | None) -> None:
        if isinstance(member, Void):
            self.voids[member.start_id] = member, owner
        elif isinstance(member, LinkInsert):
            self.links.append((member, owner))

    def link(self, link: LinkInsert, owner: PageItem | None) -> PageItem:
        void, reached = self.voids[link.target]
        source, target = owner or self.place(link), reached or self.place(void)
        return PageItem("link", link.name, source.start, source.start, link, ends=(source, target))

    def place(self, mark: Member) -> PageItem:
        """A mark in the body of one of the document's own links has no position, and is put at the start."""
        position = mark.start if mark.homes[0].father is self.document else 0
        if position not in self.places:
            self.places[position] = PageItem("point", _PLACE, position, position, None)
            self.items.append(self.places[position])
        return self.places[position]


def _gloss_names(elements: list[Element]) -> set[str]:
    """The names of comments that label words, as glosses from GrAF do: many, and nearly all short."""
    counts: Counter[str] = Counter()
    short: Counter[str] = Counter()
    for element in elements:
        if not element.layers:
            continue
        for comment in element.comments:
            counts[comment.name] += 1
            length = max(len(comment.text), element.end - element.start)
            if length <= _SHORT and not comment.body.layers:
                short[comment.name] += 1
    return {name for name, count in counts.items() if count > _MANY and short[name] >= 0.9 * count}


def _members_under(top: Holder) -> Iterator[Member]:
    for holder in holders(top):
        for layer in holder.layers:
            yield from (member for member in layer.members if member.homes[0] is layer)


def _parts(comment: Comment) -> list[Member]:
    """The annotations that a comment merely keeps in order, such as underlying morphemes."""
    body = comment.body
    if len(body.layers) != 1 or body.pairs or body.attribute_body:
        return []
    parts = body.layers[0].members
    if not all(isinstance(part, Element | Comment) and part.name == comment.name for part in parts):
        return []
    return parts if is_tiled(body, body) else []
