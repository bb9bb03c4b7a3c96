"""FoLiA's rules for white space: in `<t>`, and between elements."""

import re
import unicodedata

from leag.formats.folia.keys import HREF
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.vocabulary import (
    BREAKS,
    CORRECTED,
    CORRECTING,
    INLINE,
    LAYERS,
    MARKUP,
    RUNNING,
    SPANS,
    STRUCTURE,
)

_INVISIBLE = "\u00ad\u200b-\u200f\u2060\ufeff"
INK = re.compile(rf"[^\s{_INVISIBLE}]")
"""A character that counts when two texts are matched."""
TOKEN = re.compile(rf"[^\s{_INVISIBLE}](?:\S*[^\s{_INVISIBLE}])?")
BLANKS = re.compile(rf"[\s{_INVISIBLE}]*")
_GLUED = re.compile(rf"[{_INVISIBLE}]*[^\s{_INVISIBLE}]")
_COLLAPSIBLE = re.compile(r"[\t\r\n][ \t\r\n]*| [ \t\r\n]+")

STANDS_FOR = {"br": "\n", "t-hspace": " ", "t-whitespace": "\n"}
"""Markup that is white space."""
SEPARATORS = {
    **dict.fromkeys(STRUCTURE, "\n\n"),
    **dict.fromkeys(("s", "utt", "item", "listitem", "row", "tablehead"), "\n"),
    **dict.fromkeys(("w", "hiddenw", "part", "ref", "label", "quote", "morpheme", "phoneme"), " "),
    **dict.fromkeys(("correction", *CORRECTED), " "),
    "cell": "\t",
}
"""What follows an element in the LeAG's text."""
SPACED_BY_CHILD = CORRECTED | {"correction", "original", "quote"}
SPACED = STRUCTURE - {"item", "listitem", "tablehead"}
"""The elements that can say `space="no"`."""
_DELIMITED = STRUCTURE | {"hiddenw"}


def collapse(text: str) -> str:
    is_loose = "\n" in text or "\t" in text or "\r" in text or "  " in text
    return _COLLAPSIBLE.sub(" ", text) if is_loose else text


def is_glued(node: Node) -> bool:
    """Whether the text implies `space="no"` for a node."""
    if node.at != IN_TEXT or node.body is None or node.parent is None:
        return False
    if node.body.text[node.end : node.end + 1] == " ":
        return False
    if node.tag != "w" and (node.end == node.parent.end or node.tag == "quote"):
        return False
    return _GLUED.match(node.body.text, node.end) is not None


def is_whole_text(node: Node) -> bool:
    """Whether a part of a correction may have a `<t>`, which counts as all the text of what is corrected."""
    above: Node | None = node
    while above is not None and above.tag in CORRECTING:
        above = above.parent
    return above is None or above.body is not node.body or (above.start, above.end) == (node.start, node.end)


def visible(text: str) -> str:
    """Text in NFC, without control and format characters, which FoLiA's tools pass over."""
    if text.isascii() and text.isprintable():
        return text
    if not text.isprintable():
        text = "".join(c for c in text if c in "\n\t" or unicodedata.category(c)[0] != "C")
    return unicodedata.normalize("NFC", text)


def is_invisible(text: str) -> bool:
    """Whether it has only white space, and control and format characters."""
    return all(c.isspace() or unicodedata.category(c) in ("Cc", "Cf") for c in text)


def _tidy(text: str) -> str:
    return " ".join(text.split())


def shown(content: Node) -> str:
    """The text of a `<t>` or of its markup, in which offsets count."""
    keep = content.keep
    if not content.children:
        if content.text.isascii() and content.text.isalnum():
            return content.text
        return _preserved(content.text) if keep else " ".join(visible(content.text).split())
    out: list[str] = []
    is_pending = False
    for child, run in ((None, content.text), *((child, child.tail) for child in content.children)):
        if child is not None and child.tag in STANDS_FOR:
            out.append("\n\n" if child.tag == "t-whitespace" else STANDS_FOR[child.tag])
            is_pending = False
        elif child is not None and child.tag in MARKUP:
            inner = "" if child.tag == "t-hbr" else shown(child)
            out += filter(None, (" " * is_pending, inner))
            is_pending = False
        if keep:
            out.append(_preserved(run))
            continue
        follows_ink = bool(out) and not out[-1][-1:].isspace()
        if tidied := _tidy(visible(run)):
            out.append(" " * (follows_ink and (is_pending or run[0].isspace())) + tidied)
        if run:
            is_pending = run[-1].isspace() and (follows_ink or bool(tidied))
    return "".join(out)


def _preserved(run: str) -> str:
    """Even where white space is preserved, a line break in the XML counts as one space."""
    if "\n" in run or "\r" in run:
        run = " ".join(filter(None, (line.strip("\r") for line in run.split("\n"))))
    return unicodedata.normalize("NFC", run)


def agrees(content: Node, node: Node, *, counts_space: bool = True, with_originals: bool = False) -> bool:
    """Whether FoLiA's tools would find that a `<t>` says the same as the children of `node`, if anything."""
    texts = shown(content), joined(node, content, with_originals=with_originals)
    own, deep = (_tidy(text if text.isprintable() else _without_invisible(text)) for text in texts)
    if not counts_space:
        own, deep = own.replace(" ", ""), deep.replace(" ", "")
    return not deep or unicodedata.normalize("NFC", own) == unicodedata.normalize("NFC", deep)


def _without_invisible(text: str) -> str:
    return "".join(map(visible, text))


def text_class(content: Node) -> str:
    return content.attrs.get("class", "current")


def joined(node: Node, like: Node, *, with_originals: bool = False) -> str:
    """The text of a node's children, in the class that the content `like` has.

    A class that holds the text before correction, such as a scanner's, has its words in the originals.
    """
    out, delimiter = [], ""
    for child in node.children:
        if child.tag in BREAKS:
            out.append("\n")
            delimiter = ""
        is_read = child.tag in RUNNING or (with_originals and child.tag == "original" and not out)
        if is_read and (text := joined(child, like, with_originals=with_originals) or _own(child, like)):
            out += [delimiter, text]
            delimiter = _delimiter(child)
    return "".join(out)


class CitedTexts:
    """The texts of what references name in this file, in the class that the content `like` has."""

    def __init__(self, by_id: dict[str, Node], like: Node) -> None:
        self.by_id = by_id
        self.like = like
        self._found: dict[Node, str] = {}

    def of(self, reference: Node) -> str:
        target = self.by_id.get(reference.attrs.get("id", ""))
        if target is None or (reference.parent is not None and HREF in reference.parent.attrs):
            return ""
        if target not in self._found:
            words = [self.by_id.get(n.attrs.get("id", "")) for n in target.children if n.tag == "wref"]
            parts = filter(None, words) if target.tag in SPANS else [target]
            self._found[target] = " ".join(_own(part, self.like) or joined(part, self.like) for part in parts)
        return self._found[target]


def _own(node: Node, like: Node) -> str:
    name = text_class(like)
    return next((shown(c) for c in node.children if c.tag == like.tag and text_class(c) == name), "")


def _delimiter(node: Node) -> str:
    """What FoLiA's tools put after a node. A sentence and a quote leave that to their last child."""
    if node.tag == "correction":
        return next((_delimiter(child) for child in node.children if child.tag in CORRECTED), "")
    if node.tag == "s":
        last = next((c for c in reversed(node.children) if c.tag not in LAYERS and c.tag not in INLINE), node)
        return _delimiter(last) if last is not node and last.tag in _DELIMITED | BREAKS else " "
    if node.tag in SPACED_BY_CHILD and node.children:
        last = node.children[-1]
        return "" if node.tag == "quote" and last.tag == "s" else _delimiter(last)
    if node.tag not in _DELIMITED or (node.attrs.get("space") == "no" and node.tag != "quote"):
        return ""
    return " | " if node.tag == "cell" else " "
