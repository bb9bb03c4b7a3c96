"""What FoLiA has no place for, kept as JSON in a `<foreign-data>` at the end of the text or speech.

A hint never holds the text. It says how an annotation stands in the document, and only where the reader
would not come to the same by itself. One that an edit in another tool has made stale is passed over.
docs/internals/hints.md describes each field. Users' files hold them, so fields are only ever added.
"""

from dataclasses import dataclass, field
from typing import TypedDict

from lxml import etree

from leag.formats.folia.nodes import PREFIX, XML_ID, XML_SPACE, Index, Node
from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.hints.envelope import HINTS, has_strange_content, read_envelope, write_envelope
from leag.formats.shared.hints.fields import DOCUMENT, MemberHint
from leag.formats.shared.xml import XmlElement
from leag.formats.shared.xml_tree import has_text

VERSION = 1
_IN_KEYS = frozenset(" /#")
"""These have a meaning in a list of keys, so an id that has one cannot be a key."""

Edit = tuple[int, int, int, str]
"""A run of a `<t>` by its number, a range in it, and how that is spelt in the document."""


class Hint(MemberHint, total=False):
    """About one member, or the white space round one node."""

    bare: bool
    before: tuple[str, str]
    after: tuple[str, str]
    spelling: list[Edit]
    blank: tuple[str, str | None]
    aside: bool


class FileHints(TypedDict, total=False):
    added: list[str]
    conventions: list[tuple[str, str, list[tuple[str, str]]]]
    header: tuple[str, str | None]
    headers: list[str]
    processors: list[str]
    origin: int


@dataclass(slots=True)
class Hints:
    file: FileHints = field(default_factory=FileHints)
    by_key: dict[str, Hint] = field(default_factory=dict)


class NodeKeys:
    """The keys by which hints name nodes: the id, or else the parent's key and `/p2` for its second `p`."""

    def __init__(self, index: Index) -> None:
        self.index = index
        self._keys: dict[Node, str] = {}

    def of(self, node: Node) -> str:
        if node.parent is None:
            return DOCUMENT
        name = node.attrs.get(XML_ID, "")
        if name and self.index.by_id.get(name) is node and name.isprintable() and _IN_KEYS.isdisjoint(name):
            return name
        if node not in self._keys:
            above = self.of(node.parent).removesuffix(DOCUMENT)
            counts: dict[str, int] = {}
            for child in node.parent.children:
                counts[child.tag] = counts.get(child.tag, 0) + 1
                self._keys[child] = f"{above}/{child.tag}{counts[child.tag]}"
        return self._keys[node]

    def nodes(self) -> dict[str, Node]:
        return {self.of(node): node for nodes in self.index.by_tag.values() for node in nodes}


def to_xml(hints: Hints) -> XmlElement:
    data = etree.Element(PREFIX + "foreign-data")
    data.append(write_envelope(VERSION, hints.file, hints.by_key))
    return data


def holds_hints(element: XmlElement) -> bool:
    return element.tag == PREFIX + "foreign-data" and len(element) == 1 and element[0].tag == HINTS


def has_more_than_hints(data: XmlElement) -> bool:
    # libfolia may add `xml:space` to any element that it saves.
    return data.keys() not in ([], [XML_SPACE]) or has_text(data) or has_strange_content(data[0])


def from_xml(data: XmlElement, reader: HintReader) -> Hints:
    """What can be used of the hints in some foreign data. The `reader` warns of the rest."""
    return Hints(*read_envelope(data[0], reader, VERSION, FileHints, Hint))
