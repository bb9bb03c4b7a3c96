"""XML in and out, for every format: no external entities, no network, and errors with line and cause."""

import codecs
import re
import sys
import unicodedata
from contextlib import suppress
from typing import Any, Protocol, TypeAlias

from lxml import etree

from leag.base.files import check_size, decode, xml_encoding_shown
from leag.base.origins import LineOrigins
from leag.base.runtime import MAX_DEPTH
from leag.formats.shared.entities import apply_namespaces, lacks_only_prefixes, why_unknown
from leag.formats.shared.report import Report

XmlElement: TypeAlias = etree._Element
XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"

_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']""")
_ILLEGAL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ASCII_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_.-]*")
_TOO_DEEP = f"XML elements nest more than {MAX_DEPTH} deep here"
_POSITION = re.compile(r", line \d+, column \d+.*", re.DOTALL)
_PORTION = 1 << 17
"""How many bytes are parsed before a `Consumer` has its turn."""


class Consumer(Protocol):
    """Takes elements out of a tree while that is parsed. A whole tree is up to 16 times as large as its file.

    It must not count on being called, and `read_xml` may in the end return another tree than it has seen.
    """

    root_tag: str

    def take_finished(self, root: XmlElement) -> None:
        """The root's last child is unfinished, as is the last child of that, and so on. Those must stay."""


def _encoding_of(data: bytes, given: str | None) -> str:
    """A byte-order mark outranks the declaration, which an editor leaves as it was when it saves."""
    if shown := xml_encoding_shown(data):
        return shown
    declared = _DECLARATION.match(data)
    name = given or (declared[1].decode() if declared else "utf-8")
    return "utf-8" if not given and name.lower().startswith(("utf-16", "utf-32")) else name


def _as_utf8(data: bytes, name: str, encoding: str, origins: LineOrigins) -> bytes:
    try:
        is_utf8 = codecs.lookup(encoding).name == "utf-8"
        # Python has codecs such as `hex` too, which give no text. It tells only when one is tried.
        b"".decode(encoding) or b"<".decode(encoding, "replace")
    except LookupError:
        base = origins.add_file(name, data[:200])
        message = f"the file declares the unknown encoding `{encoding}`. Name the right one with `--encoding`"
        raise Report(origins).refusal(base + 1, "invalid-encoding", message) from None
    if is_utf8:
        return data.removeprefix(codecs.BOM_UTF8)
    source, _ = decode(data, name, encoding)
    return source.text.encode()


def read_xml(
    data: bytes, name: str, encoding: str | None, origins: LineOrigins, consumer: Consumer | None = None
) -> tuple[XmlElement, int]:
    """The root of a file, and the number that makes an origin of each of its lines when added to it."""
    utf8, base = add_as_utf8(data, name, encoding, origins)
    return parse_xml(utf8, name, origins, base, consumer), base


def add_as_utf8(data: bytes, name: str, encoding: str | None, origins: LineOrigins) -> tuple[bytes, int]:
    """The first step of `read_xml`. It adds a file to the `origins`, and gives it in UTF-8."""
    check_size(len(data), name)
    utf8 = _as_utf8(data, name, _encoding_of(data, encoding), origins)
    base = origins.add_file(name, utf8)
    # Blank lines before the declaration are an editor's slip. Moved behind it, they keep the line numbers.
    if utf8[:1].isspace() and (early := re.match(rb"(\s+)(<\?xml.*?\?>)", utf8, re.DOTALL)):
        utf8 = early[2] + early[1] + utf8[early.end() :]
    return utf8, base


def parse_xml(
    utf8: bytes, name: str, origins: LineOrigins, base: int = 0, consumer: Consumer | None = None
) -> XmlElement:
    """The second step of `read_xml`."""
    with suppress(etree.XMLSyntaxError):
        # What an entity stands for is copied from its first use, which therefore has to stay in the tree.
        if consumer and len(utf8) > _PORTION and b"<!DOCTYPE" not in utf8:
            return _parse_in_portions(utf8, consumer)
        return _parse(utf8, huge=False)
    # libxml2 stops at a depth of 256 and at texts of 10 MB unless told. Its older versions then stop at
    # nothing, so a file that declares entities is held to those limits.
    try:
        root = _parse(utf8, huge=b"<!ENTITY" not in utf8)
    except etree.XMLSyntaxError as error:
        # Bytes that are not UTF-8 get the better message that this raises.
        decode(utf8, name, "utf-8")
        code, message = _explain((error.msg or "") if utf8.strip() else "it is empty", utf8)
        raise Report(origins).refusal(base + (error.lineno or 1), code, message) from None
    if too_deep := _descendants_at(root, MAX_DEPTH):
        raise Report(origins).refusal(base + line_of(too_deep[0]), "too-deep", _TOO_DEEP)
    return root


def _descendants_at(root: XmlElement, depth: int) -> list[XmlElement]:
    level = [root]
    for _ in range(depth):
        level = [child for element in level for child in element]
    return level


class _NothingOutside(etree.Resolver):
    """libxml2 fetches an external DTD whenever it is told not to collect ids. This gives it an empty one."""

    def resolve(self, _url: str, _public_id: str, context: object) -> Any:  # type: ignore[override]
        return self.resolve_string(b" ", context, base_url=None)


_PARSER_OPTIONS: dict[str, Any] = {
    "encoding": "utf-8",
    "resolve_entities": "internal",
    "no_network": True,
    "collect_ids": False,
}


def _parse_in_portions(utf8: bytes, consumer: Consumer) -> XmlElement:
    parser: Any = etree.XMLPullParser(["start"], tag=consumer.root_tag, **_PARSER_OPTIONS)
    parser.resolvers.add(_NothingOutside())
    root = None
    for start in range(0, len(utf8), _PORTION):
        parser.feed(utf8[start : start + _PORTION])
        for _, element in parser.read_events():
            if element.getparent() is None:
                root = element
        if root is not None:
            consumer.take_finished(root)
    finished: XmlElement = parser.close()
    return finished


def _parse(utf8: bytes, *, huge: bool) -> XmlElement:
    parser = etree.XMLParser(huge_tree=huge, **_PARSER_OPTIONS)
    parser.resolvers.add(_NothingOutside())
    try:
        root = etree.fromstring(utf8, parser)
    except etree.XMLSyntaxError as error:
        # libxml2 reports it as a fault of the file. Its older versions give a "huge text node" the same code.
        if getattr(error, "code", None) == etree.ErrorTypes.ERR_NO_MEMORY and "huge" not in (error.msg or ""):
            raise MemoryError from None
        if b"<!ENTITY" not in utf8 or not lacks_only_prefixes(parser):
            raise
        lenient = etree.XMLParser(recover=True, **_PARSER_OPTIONS)
        lenient.resolvers.add(_NothingOutside())
        root = etree.fromstring(utf8, lenient)
        if not apply_namespaces(root):
            raise
        return root
    if b"<!ENTITY" in utf8:
        apply_namespaces(root)
    return root


def _explain(complaint: str, utf8: bytes) -> tuple[str, str]:
    """The code and the message for what libxml2 says."""
    cause = _POSITION.sub("", complaint).strip()
    if cause.startswith("Excessive depth"):
        return "too-deep", _TOO_DEEP
    if "amplification" in cause or "reference loop" in cause:
        return "invalid-xml", "the file's entities would expand without bounds, so it is not read"
    if entity := re.fullmatch(r"Entity '(.*)' not defined", cause):
        return "invalid-xml", why_unknown(entity[1], utf8)
    if number := re.search(r"invalid (?:xml)?Char value (\d+)", cause):
        character = illegal_character(chr(min(int(number[1]), sys.maxunicode)))
        cause = f"XML cannot hold the character {character}" if character else cause
    return "invalid-xml", f"the file is not well-formed XML: {cause}"


def escape_text(text: str) -> str:
    """For XML that is written as a string, which is quicker than a tree. A bare CR would be read as LF."""
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")


def escape_attribute(value: str) -> str:
    """For a value in double quotes. A bare tab or line break would be read as a space."""
    return escape_text(value).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")


def to_bytes(root: XmlElement) -> bytes:
    """A whole file in UTF-8, with the comments and instructions round its root."""
    body = etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=False)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + body + b"\n"


def line_of(element: XmlElement) -> int:
    """The line of an element, or -1 for one that was not read from a file."""
    line: object = element.sourceline
    return line if isinstance(line, int) else -1


def attributes_of(element: XmlElement) -> dict[str, str]:
    return {str(name): str(value) for name, value in element.items()}


def illegal_character(text: str) -> str | None:
    """The name of the first character that no XML file can hold."""
    match = _ILLEGAL.search(text)
    if match is None:
        return None
    names = {"\0": "NULL", "\x0b": "LINE TABULATION", "\x0c": "FORM FEED", "\x1b": "ESCAPE"}
    return (
        f"U+{ord(match[0]):04X} ({names.get(match[0]) or unicodedata.name(match[0], 'a control character')})"
    )


def is_xml_id(name: str) -> bool:
    return _ASCII_NAME.fullmatch(name) is not None
