"""The document as scripts see and build it."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from operator import index
from typing import TYPE_CHECKING, TypeAlias

from leag.base.diagnostics import LeagWarning, Source
from leag.base.names import nfc
from leag.base.origins import Origins, TagOrigins
from leag.model import changes
from leag.model.attribute_dict import Attributes
from leag.model.attributes import checked_pairs
from leag.model.order import adopt, elements_in_order
from leag.model.parts import (
    Body,
    Comment,
    Element,
    Holder,
    Insert,
    LinkInsert,
    Member,
    Quote,
    Void,
    content_of,
    holders,
)
from leag.model.paths import all_ids
from leag.model.retyping import retype

if TYPE_CHECKING:
    from leag.graph import Graph

HEADER_NAMES: dict[str, bool] = {}
"""A comment of the document with one of these names, at its start, holds the header of that format.
With each name stands whether that is so even if the comment has a text of its own.

The model knows no format. `formats.registry` adds their names, and `import leag` always runs it."""


@dataclass(frozen=True, slots=True)
class Link:
    """A link, seen from the text. An end that lies in an attribute or a comment counts as the element
    that has it, and is None where that is the document itself."""

    name: str
    source: Element | None
    target: Element | None
    text: str
    attributes: Attributes
    _insert: LinkInsert | None = field(default=None, compare=False, repr=False)


Annotation: TypeAlias = Element | Comment | Link


class Document(Body):
    """A primary text and its annotations."""

    __slots__ = ("_taken_ids", "origins")

    def __init__(self, text: str = "") -> None:
        if not isinstance(text, str):
            raise TypeError(f"a document is made of its text, not of {text!r:.60}. `leag.load` reads a file")
        super().__init__("", text)
        self.origins: Origins = TagOrigins(Source("<document>", ""))
        self._taken_ids: set[str] | None = None

    def __repr__(self) -> str:
        return f"<Document {self.text[:40]!r}>"

    def _repr_html_(self) -> str:
        """How Jupyter shows a document: as the page of `leag view`."""
        from leag.view import to_frame

        return to_frame(self)

    @property
    def attributes(self) -> Attributes:
        raise AttributeError("a document has no attributes; give them to an element or a comment")

    @property
    def elements(self) -> list[Element]:
        """Every element over the primary text: by start, the longer first, a father before its child."""
        return elements_in_order(self)

    @property
    def links(self) -> list[Link]:
        """Every link, in the order of the elements that they start from."""
        found: list[tuple[LinkInsert, Element | None]] = []
        owners: dict[str | None, Element | None] = {}
        for owner in (None, *self.elements):
            for member in _own_inserts(owner or self):
                if isinstance(member, Void):
                    owners[member.start_id] = owner
                elif isinstance(member, LinkInsert):
                    found.append((member, owner))
        return [
            Link(m.name, owner, owners.get(m.target), m.body.text, m.body.attributes, m) for m, owner in found
        ]

    def add(
        self,
        name: str,
        start: int,
        end: int,
        *,
        father: Element | Sequence[Element] | None = None,
        attributes: Mapping[str, str] | None = None,
    ) -> Element:
        """Annotate `text[start:end]`. It may overlap anything: layers and colours are chosen for you."""
        # A tagger's offsets may be NumPy's integers, which JSON does not know.
        start, end = index(start), index(end)
        if not start < end:
            raise ValueError(
                f"{name} from {start} to {end} covers no text; `add_comment` annotates a position"
            )
        element = Element(nfc(name), start, end, self, checked_pairs((attributes or {}).items()))
        self._attach(element, father)
        return element

    def add_comment(
        self,
        name: str,
        position: int,
        text: str = "",
        *,
        father: Element | None = None,
        attributes: Mapping[str, str] | None = None,
    ) -> Comment:
        """Put an annotation of no width at a position."""
        if not isinstance(text, str):
            raise TypeError(f"a comment's text is a string, not {text!r:.60}")
        comment = Comment(
            nfc(name), index(position), Body(nfc(name), text, checked_pairs((attributes or {}).items()))
        )
        self._attach(comment, father)
        return comment

    def add_link(
        self, name: str, source: Element, target: Element, *, attributes: Mapping[str, str] | None = None
    ) -> Link:
        """Link one element to another. The ID and the void insert that it needs are made for you."""
        self._own(source)
        self._own(target)
        body = Body(nfc(name), "", checked_pairs((attributes or {}).items()))
        insert = LinkInsert(body.name, source.start, self._link_end(target), body)
        adopt(source, insert)
        return Link(body.name, source, target, "", body.attributes, insert)

    def remove(self, *annotations: Annotation) -> None:
        """Take out elements, comments and links. The text stays.

        An element's children and comments pass to its fathers. The links from it and to it go with it.
        """
        members = [self._own_member(annotation) for annotation in annotations]
        self._after_losing(changes.remove_members(self, members))

    def rename(self, annotation: Annotation, name: str) -> None:
        """Give an element, a comment or a link another name."""
        changes.rename(self._own_member(annotation), name)

    def move(
        self,
        element: Element,
        start: int | None = None,
        end: int | None = None,
        *,
        father: Element | Sequence[Element] | None = None,
    ) -> None:
        """Give an element another range, other fathers or both. With `father=[]` it lies in no element.

        Its attributes, comments and links go with it. Its children stay, so they must lie in the new range.
        """
        self._own(element)
        start = element.start if start is None else index(start)
        end = element.end if end is None else index(end)
        if not start < end:
            raise ValueError(f"{element.name} from {start} to {end} would cover no text")
        fathers = self._holders(father) if father is not None else [home.father for home in element.homes]
        self._after_losing(changes.move_member(self, element, start, end, fathers))

    def replace_text(self, start: int, end: int, text: str) -> list[Element]:
        """Replace `self.text[start:end]`, with the annotations following.

        Returns the elements that are removed because none of their text is left.
        """
        return self.replace_texts([(start, end, text)])

    def replace_texts(self, replacements: Iterable[tuple[int, int, str]]) -> list[Element]:
        """Replace many stretches in one pass. Each `(start, end, text)` counts in the text as it is now."""
        removed = retype(self, replacements)
        self._after_losing(removed)
        return [member for member in removed if isinstance(member, Element)]

    def graph(self) -> Graph:
        """The document's extended annotation graph (eAG)."""
        from leag.graph import build_graph

        changes.catch_up(self)
        return build_graph(self)

    def _own(self, element: Element) -> None:
        if not isinstance(element, Element) or element.chronology is not self or not element.homes:
            raise ValueError(f"{element!r} is not an element of this document")

    def _own_member(self, annotation: Annotation) -> Member:
        member = annotation._insert if isinstance(annotation, Link) else annotation
        if not isinstance(member, Element | Insert) or not member.homes:
            raise ValueError(f"{annotation!r:.80} is no annotation of this document")
        father = member.homes[0].father
        if isinstance(father, Element):
            self._own(father)
        elif father is not self:
            raise ValueError(f"{annotation!r:.80} is not on the primary text of this document")
        return member

    def _holders(self, father: Element | Sequence[Element] | None) -> list[Holder]:
        fathers = [father] if isinstance(father, Element) else list(dict.fromkeys(father or ()))
        for element in fathers:
            self._own(element)
        return [*fathers] if fathers else [self]

    def _attach(self, member: Member, father: Element | Sequence[Element] | None) -> None:
        fathers = self._holders(father)
        changes.check_fathers(member, member.start, member.end, fathers)
        for holder in fathers:
            adopt(holder, member)

    def _after_losing(self, members: Sequence[Member]) -> None:
        """Scripts cannot see quotes, so they are told of each one that an edit has cost."""
        self._taken_ids = None
        for quote in members:
            if isinstance(quote, Quote):
                message = f"the quote `{quote.name}` is removed, since what it quoted is gone or parted"
                found = self.origins.place(quote.origin).diagnostic("warning", "links-lost", message)
                warnings.warn(LeagWarning(found), stacklevel=3)

    def _link_end(self, target: Element) -> str:
        """The ID of a void in the target, which is made if there is none."""
        at_start = None
        for member in target.members():
            if isinstance(member, Void) and member.start_id is not None:
                return member.start_id
            if member.start == target.start and len(member.homes) == 1 and member.start_id is not None:
                at_start = at_start or (member.start_id if _starts_path(member) else None)
        if self._taken_ids is None:
            self._taken_ids = all_ids(self)
        number = len(self._taken_ids) + 1
        while str(number) in self._taken_ids:
            number += 1
        # The void shares its node with whatever starts the target's paths, and a node has one ID.
        node_id = at_start or str(number)
        self._taken_ids.add(node_id)
        adopt(target, Void(target.start, node_id))
        return node_id


def _starts_path(member: Member) -> bool:
    steps = (m for m in member.homes[0].members if not isinstance(m, LinkInsert) or m is member)
    return next(steps) is member


def _own_inserts(owner: Holder) -> list[Member]:
    """The inserts of a holder, with all that stands in their bodies and in its attributes."""
    found = [member for member in owner.members() if not isinstance(member, Element)]
    bodies = [owner.attribute_body, *map(content_of, found)]
    return found + [m for body in bodies if body for holder in holders(body) for m in holder.members()]


def add_header_name(name: str, *, may_have_text: bool) -> None:
    HEADER_NAMES[name] = may_have_text


def header_of(document: Body, name: str) -> Comment | None:
    """The comment that holds the header of the format `name`. It always states the format's version."""
    for layer in document.layers:
        for member in layer.members:
            if member.start > 0:
                break
            if not (isinstance(member, Comment) and member.name == name and "version" in member.attributes):
                continue
            if HEADER_NAMES.get(name) or not member.text.strip():
                return member
    return None


def headers_of(document: Body) -> list[Comment]:
    return [header for name in HEADER_NAMES if (header := header_of(document, name))]


def annotation_holders(document: Body) -> Iterator[Holder]:
    """The document and every holder in it, but for the headers and what is in those."""
    in_headers = {holder for header in headers_of(document) for holder in holders(header.body)}
    return (holder for holder in holders(document) if holder not in in_headers)
