"""The primary data: whether it is a text, and that text byte for byte."""

import codecs
import mimetypes

from leag.files import split_mark
from leag.formats.graf.anchors import offsets
from leag.formats.graf.header import Header
from leag.formats.graf.records import Graph

MARK = "\ufeff"


def is_plain_text(loc: str) -> bool:
    return loc.lower().endswith(".txt")


def is_media(loc: str) -> bool:
    kind = mimetypes.types_map.get("." + loc.lower().rpartition(".")[2], "")
    return kind.startswith(("audio/", "video/", "image/"))


def may_be_text(loc: str, graph: Graph) -> bool:
    """Data of another kind, such as XML, is the text only where regions point into it."""
    if is_plain_text(loc):
        return True
    return not is_media(loc) and any(file.regions for file in graph.files.values())


def decode(data: bytes, encoding: str | None, graph: Graph, header: Header) -> None:
    """Set the graph's text, and in the header how it was saved. Raises UnicodeError."""
    mark, marked = split_mark(data)
    chosen = codecs.lookup(marked or encoding or "utf-8").name
    chosen = {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}.get(chosen, chosen)
    text = data[len(mark) :].decode(chosen)
    if mark + text.encode(chosen) != data:
        raise UnicodeError
    # Java counts the mark of a UTF-8 file as a character, and an editor adds one without moving anchors.
    if marked == "utf-8" and _misfits(MARK + text, graph) < _misfits(text, graph):
        mark, text = b"", MARK + text
    graph.text, header.encoding, header.has_mark = text, chosen, bool(mark)


def _misfits(text: str, graph: Graph) -> int:
    """How many anchors fall inside a word or past the end."""
    spans = (offsets(region.anchors) for file in graph.files.values() for region in file.regions.values())
    anchors = (anchor for span in spans if span for anchor in span if anchor)
    return sum(a > len(text) or (a < len(text) and text[a - 1 : a + 1].isalnum()) for a in anchors)
