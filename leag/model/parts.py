"""What a document is made of.

A *holder* has content: attributes, and layers of members. The holders are the element, which covers a
stretch of text, and the body, which has a text of its own. A *member* stands in a layer: it is an
element or an insert. These hold in every document that a reader or `Document` hands out:

- An element covers at least one character, and lies within each of its fathers.
- The members of a layer are in the order of `order.arrange`. No two overlap, and no insert falls inside
  an element of its layer. No layer is empty.
- A holder keeps its attributes in `pairs` or in `attribute_body`, never in both.

So that a script cannot break them by assignment, ranges and texts are read-only. Code that keeps them changes
a range with `move`, and a text with `set_text`.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from leag.model.attribute_dict import Attributes, attributes_of
from leag.model.read_only import ReadOnly, read_only
from leag.model.sequences import extended
from leag.model.times import Times, set_times, times_of

Pairs: TypeAlias = tuple[tuple[str, str], ...]

NO_ORIGIN = -1
"""The `origin` of a member that was not read from a file. The document's `origins` explains any other."""

_NO_MOVING = "the annotation could leave its father or overlap a sibling. Use `Document.move`"
_NO_RETYPING = "the annotations would lose their places. Use `Document.replace_text`"


class Layer:
    """A sequence of children of one father.

    The colour is only a suggestion to the markup writer, and no part of the graph: "" for the father's own
    layer, a graft's name, or None where nobody has chosen one.
    """

    __slots__ = ("colour", "father", "members")

    def __init__(self, father: Holder, colour: str | None) -> None:
        self.father = father
        self.colour = colour
        self.members: list[Member] = []


class Holder:
    """What has attributes and layers of children: an element or a body."""

    __slots__ = ("_end", "_start", "attribute_body", "layers", "name", "pairs")

    name: str
    _start: int
    _end: int
    start: ReadOnly[int] = read_only("_start", "start", _NO_MOVING)
    end: ReadOnly[int] = read_only("_end", "end", _NO_MOVING)
    layers: Sequence[Layer]
    """It is replaced and never changed, so it may be kept, or walked while layers are added."""
    pairs: Pairs
    attribute_body: Body | None

    @property
    def attributes(self) -> Attributes:
        """The attributes' names and texts, as a dictionary whose changes reach the document."""
        return attributes_of(self)

    @property
    def times(self) -> Times:
        """The attributes `start` and `end`, in milliseconds. One that is missing, or is no time, is None."""
        return times_of(list(self.attributes.items()))

    @times.setter
    def times(self, times: Times) -> None:
        set_times(self.attributes, times)

    @property
    def children(self) -> list[Element]:
        """The elements included directly in this one, from all its layers, in document order."""
        found = [member for member in self.members() if isinstance(member, Element)]
        if len(self.layers) > 1:
            found = sorted(dict.fromkeys(found), key=lambda child: (child.start, -child.end, child.name))
        return found

    @property
    def comments(self) -> list[Comment]:
        """The comment inserts that belong directly to this one, in document order."""
        found = dict.fromkeys(member for member in self.members() if isinstance(member, Comment))
        return sorted(found, key=lambda comment: comment.start)

    def members(self) -> Iterator[Member]:
        for layer in self.layers:
            yield from layer.members

    def new_layer(self, colour: str | None) -> Layer:
        layer = Layer(self, colour)
        self.layers = extended(self.layers, layer)
        return layer


class Body(Holder):
    """A chronology and what is annotated on it: the primary text, or the inside of one insert."""

    __slots__ = ("_text",)

    text: ReadOnly[str] = read_only("_text", "text", _NO_RETYPING)

    def __init__(self, name: str, text: str = "", pairs: Pairs = ()) -> None:
        self.name = name
        self._text = text
        self._start = 0
        self._end = len(text)
        self.layers = ()
        self.pairs = pairs
        self.attribute_body = None

    def set_text(self, text: str) -> None:
        self._text = text
        self._end = len(text)

    def is_empty(self) -> bool:
        return not (self.text or self.layers or self.pairs or self.attribute_body)


class Element(Holder):
    """A name over the text from `start` to `end`, counted in code points."""

    __slots__ = ("chronology", "end_id", "homes", "origin", "start_id")

    def __init__(self, name: str, start: int, end: int, chronology: Body, pairs: Pairs = ()) -> None:
        self.name = name
        self._start = start
        self._end = end
        self.chronology = chronology
        self.pairs = pairs
        self.attribute_body = None
        self.layers = ()
        self.homes: tuple[Layer, ...] = ()
        self.start_id: str | None = None
        self.end_id: str | None = None
        self.origin = NO_ORIGIN

    @property
    def text(self) -> str:
        return self.chronology._text[self._start : self._end]

    @property
    def fathers(self) -> list[Element]:
        """The elements that include this one. It is empty for an element of the document itself."""
        fathers = dict.fromkeys(layer.father for layer in self.homes)
        return [father for father in fathers if isinstance(father, Element)]

    def __repr__(self) -> str:
        return f"<Element {self.name} {self.start}:{self.end} {self.text[:40]!r}>"


class Insert:
    """A member of no width: `start` and `end` are one position."""

    __slots__ = ("_end", "_start", "end_id", "homes", "name", "origin", "start_id")

    start: ReadOnly[int] = read_only("_start", "start", _NO_MOVING)
    end: ReadOnly[int] = read_only("_end", "end", _NO_MOVING)

    def __init__(self, name: str, position: int) -> None:
        self.name = name
        self._start = self._end = position
        self.homes: tuple[Layer, ...] = ()
        self.start_id: str | None = None
        self.end_id: str | None = None
        self.origin = NO_ORIGIN

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name} at {self.start}>"


class Comment(Insert):
    """An annotation of no width at `start`, with a text of its own."""

    __slots__ = ("body",)

    def __init__(self, name: str, position: int, body: Body) -> None:
        super().__init__(name, position)
        self.body = body

    @property
    def text(self) -> str:
        return self.body.text

    @property
    def attributes(self) -> Attributes:
        return self.body.attributes

    @property
    def times(self) -> Times:
        return self.body.times

    @times.setter
    def times(self, times: Times) -> None:
        self.body.times = times


class Quote(Insert):
    """Includes, by reference, the run of siblings between the nodes with the IDs `first` and `last`."""

    __slots__ = ("first", "last")

    def __init__(self, name: str, position: int, first: str, last: str) -> None:
        super().__init__(name, position)
        self.first = first
        self.last = last


class Void(Insert):
    """Gives the ID `start_id` to a node of its father's path, so that links can end there."""

    __slots__ = ()

    def __init__(self, position: int, node_id: str) -> None:
        super().__init__("", position)
        self.start_id = node_id


class LinkInsert(Insert):
    """Branches off its father's path, and ends at the void whose ID is `target`."""

    __slots__ = ("body", "target")

    def __init__(self, name: str, position: int, target: str, body: Body) -> None:
        super().__init__(name, position)
        self.target = target
        self.body = body


Member: TypeAlias = Element | Insert

MARKS = (Void, LinkInsert)
"""The inserts that stand on a node of a path, and are no step of it."""


def move(member: Member, start: int, end: int) -> None:
    """The caller keeps the member within its fathers, and its layers in order."""
    member._start = start
    member._end = end


def content_of(member: Member) -> Holder | None:
    """What holds a member's attributes and children."""
    if isinstance(member, Element):
        return member
    return member.body if isinstance(member, Comment | LinkInsert) else None


def holders(top: Holder, *, bodies: bool = True) -> Iterator[Holder]:
    """`top` and every holder under it, once each. Without `bodies`, only those on its own chronology."""
    pending = [top]
    while pending:
        holder = pending.pop()
        yield holder
        if bodies and holder.attribute_body:
            pending.append(holder.attribute_body)
        for layer in reversed(holder.layers):
            for member in reversed(layer.members):
                if member.homes[0] is not layer:
                    continue
                if isinstance(member, Element):
                    pending.append(member)
                elif bodies and isinstance(member, Comment | LinkInsert):
                    pending.append(member.body)
