"""What FoLiA has no place for, kept as JSON in a `<foreign-data>` at the end of the text or speech.

A hint never holds the text. It says how an annotation stands in the document, and only where the reader
would not come to the same by itself. One that an edit in another tool has made stale is passed over.
docs/folia.md describes each field; the format is stored in users' files, so fields are only ever added.
"""

import json
from dataclasses import dataclass, field
from typing import Literal, TypedDict

from lxml import etree

from leag.formats.folia.nodes import PREFIX, XML_ID, XML_SPACE, Index, Node
from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.xml import XmlElement
from leag.formats.shared.xml_tree import has_text

NAMESPACE = "urn:leag:hints"
VERSION = 1
_HINTS, _FILE, _HINT = (f"{{{NAMESPACE}}}{name}" for name in ("hints", "file", "hint"))
_MOST_KEYS = 1000
"""In one attribute, since XML parsers refuse a value of more than 10 MB."""
DOCUMENT = "/"
"""The key of the document itself."""
VOID = "#"
"""After a node's key, that of the void at which links to it end."""
_IN_KEYS = frozenset(" /#")
"""These have a meaning in a list of keys, so an id that has one cannot be a key."""

Spelling = tuple[str, str | None, str | None, str | None]
"""An attribute's name, its name as read, its value as read, and its value.

With no name as read, it is not in the XML. With no values, it has the value that is read.
"""
InnerPairs = tuple[str, list[tuple[str, str]]]
"""The name of an attribute, and the attributes that it has in turn."""
Edit = tuple[int, int, int, str]
"""A run of a `<t>` by its number, a range in it, and how that is spelt in the document."""


class Hint(TypedDict, total=False):
    """About one member, or the white space round one node."""

    name: str
    form: Literal["attributes", "quote", "link", "void", "none"]
    fathers: list[str]
    layers: list[str]
    move: tuple[int, int]
    at: int
    ids: tuple[str | None, str | None]
    to: tuple[str | None, str]
    quoted: tuple[str, str]
    pairs: list[str | Spelling]
    drop: dict[str, str | None]
    inner: list[InnerPairs]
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


def dump(value: object) -> str:
    # ASCII alone, so that no tool's handling of white space or of encodings can change it.
    return json.dumps(value, separators=(",", ":"))


def to_xml(hints: Hints) -> XmlElement:
    data = etree.Element(PREFIX + "foreign-data")
    top = etree.SubElement(data, _HINTS, version=str(VERSION))
    if hints.file:
        etree.SubElement(top, _FILE).text = dump(hints.file)
    alike: dict[str, list[str]] = {}
    for key, hint in hints.by_key.items():
        alike.setdefault(dump(hint), []).append(key)
    for text, keys in alike.items():
        for first in range(0, len(keys), _MOST_KEYS):
            etree.SubElement(top, _HINT, {"for": " ".join(keys[first : first + _MOST_KEYS])}).text = text
    return data


def holds_hints(element: XmlElement) -> bool:
    return element.tag == PREFIX + "foreign-data" and len(element) == 1 and element[0].tag == _HINTS


def has_more_than_hints(data: XmlElement) -> bool:
    top = data[0]
    # libfolia may add `xml:space` to any element that it saves.
    if data.keys() not in ([], [XML_SPACE]) or top.keys() not in ([], ["version"]):
        return True
    if has_text(data) or has_text(top):
        return True
    return any(one.tag not in (_FILE, _HINT) or len(one) or one.keys() not in ([], ["for"]) for one in top)


def from_xml(data: XmlElement, reader: HintReader) -> Hints:
    """What can be used of the hints in some foreign data. The `reader` warns of the rest."""
    hints, top = Hints(), data[0]
    if reader.version(top.get("version"), VERSION) is None:
        return hints
    for element in top.iterchildren(_FILE):
        if fields := reader.load(element.text or "", FileHints, "the hint for the whole file"):
            hints.file.update(fields)
    for element in top.iterchildren(_HINT):
        keys = element.get("for", "").split()
        if not keys:
            reader.damaged("a hint that names no element")
        elif hint := reader.load(element.text or "", Hint, f"the hint for `{keys[0][:60]}`"):
            hints.by_key.update(dict.fromkeys(keys, hint))
    return hints
