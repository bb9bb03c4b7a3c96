"""A file as a light tree, which the reader makes of XML and the writer of a document."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto
from functools import lru_cache

from lxml import etree

from leag.formats.shared.xml import is_xml_id
from leag.formats.tei.hints import Hint
from leag.model.parts import NO_ORIGIN, Member, Pairs

XML_ID, XML_SPACE, XMLNS = "xml:id", "xml:space", "xmlns"
BLANKS = " \t\r\n"
_NO_HINT: Hint = {}


class Form(Enum):
    """What a node is in LeAG."""

    ELEMENT = auto()
    COMMENT = auto()
    NONE = auto()
    """No member stands for it, as for one fragment of an element. Its children belong to its parent."""


class Node:
    """An element, an XML comment or an instruction. `text` and `tail` are as in lxml.

    Attributes are spelt as in the file, such as `xml:id`. A node has `xmlns` where its namespace is not its
    parent's. `start` and `end` are its place in the text of the nearest comment above it.
    """

    __slots__ = (
        "children", "end", "form", "has_text", "hint", "line", "member", "name", "pairs", "parent", "start",
        "tail", "text",
    )  # fmt: skip

    def __init__(self, name: str, pairs: Pairs, parent: Node | None, line: int = NO_ORIGIN) -> None:
        self.name = name
        self.pairs = pairs
        self.parent = parent
        self.line = line
        self.children: list[Node] = []
        self.text = self.tail = ""
        self.hint = _NO_HINT
        """It is replaced and never changed, since nodes share it."""
        self.form = Form.COMMENT
        self.has_text = False
        """Whether it covers some of the text that its parent is over."""
        self.start = self.end = 0
        self.member: Member | None = None
        """What the reader has made of it."""

    def get(self, key: str) -> str | None:
        for own, value in self.pairs:
            if own == key:
                return value
        return None

    def put(self, key: str, value: str) -> None:
        pairs = dict(self.pairs)
        pairs[key] = value
        self.pairs = tuple(pairs.items())

    def add(self, name: str, pairs: Pairs = ()) -> Node:
        """A new last child."""
        self.children.append(child := Node(name, pairs, self))
        return child

    def gaps(self) -> list[str]:
        """The text before each child, and that after the last."""
        return [self.text, *[child.tail for child in self.children]]

    def walk(self) -> list[Node]:
        """It and all below it, in the order of the file."""
        found = [self]
        self._add_descendants(found)
        return found

    def _add_descendants(self, found: list[Node]) -> None:
        for child in self.children:
            found.append(child)
            if child.children:
                child._add_descendants(found)

    def ancestors(self) -> Iterator[Node]:
        node = self.parent
        while node is not None:
            yield node
            node = node.parent

    def scope(self) -> Node | None:
        """The comment in whose text it stands."""
        return next((above for above in self.ancestors() if above.form is Form.COMMENT), None)

    def release(self) -> None:
        """Lets the tree be freed at once. The cycle collector is paused during a conversion."""
        for node in self.walk():
            node.parent = None


def is_blank(text: str) -> bool:
    """By XML's rules, under which a no-break space is text."""
    return not text.strip(BLANKS)


@lru_cache(maxsize=1024)
def is_name(name: str) -> bool:
    """Whether XML allows it as the name of an element or an attribute, with no prefix."""
    try:
        return etree.QName(name).localname == name
    except ValueError:
        return False


def is_id(name: str) -> bool:
    """Validators hold ids to an older list of letters than names, which only the parser knows."""
    if name.isascii():
        return is_xml_id(name)
    try:
        return is_name(name) and etree.fromstring(f'<a xml:id="{name}"/>') is not None
    except etree.XMLSyntaxError:
        return False


def without(pairs: Pairs, *keys: str) -> Pairs:
    return tuple(pair for pair in pairs if pair[0] not in keys)
