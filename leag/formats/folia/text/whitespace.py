"""FoLiA's rules for white space, in a `<t>` and between elements.

    <s><w space="no"><t>Stop</t></w><w><t>!</t></w></s><s><t>Not   now.</t></s>

    [s}[w in s}Stop{w][w in s}!{w]{s]
    [s}Not now.{s]

A word is followed by a space unless it says otherwise, and a sentence by a line break. In a `<t>`, any run of
white space counts as one space.
"""

import re
import unicodedata

from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.vocabulary import CORRECTED, CORRECTING, STRUCTURE

_INVISIBLE = "\u00ad\u200b-\u200f\u2060\ufeff"
INK = re.compile(rf"[^\s{_INVISIBLE}]")
"""A visible character. Two texts match if they have the same ones, whatever their white space."""
TOKEN = re.compile(rf"[^\s{_INVISIBLE}](?:\S*[^\s{_INVISIBLE}])?")
BLANKS = re.compile(rf"[\s{_INVISIBLE}]*")
_GLUED = re.compile(rf"[{_INVISIBLE}]*[^\s{_INVISIBLE}]")
_COLLAPSIBLE = re.compile(r"[\t\r\n][ \t\r\n]*| [ \t\r\n]+")

STANDS_FOR = {"br": "\n", "t-hspace": " ", "t-whitespace": "\n"}
"""The empty elements in a `<t>` that stand for white space."""
SEPARATORS = {
    **dict.fromkeys(STRUCTURE, "\n\n"),
    **dict.fromkeys(("s", "utt", "item", "listitem", "row", "tablehead"), "\n"),
    **dict.fromkeys(("w", "hiddenw", "part", "ref", "label", "quote", "morpheme", "phoneme"), " "),
    **dict.fromkeys(("correction", *CORRECTED), " "),
    "cell": "\t",
}
"""What follows an element in the LeAG's text."""
SPACED_BY_CHILD = CORRECTED | {"correction", "original", "quote"}
"""These are followed by whatever follows their last child."""
SPACED = STRUCTURE - {"item", "listitem", "tablehead"}
"""The elements that can say `space="no"`."""


def collapse(text: str) -> str:
    is_loose = "\n" in text or "\t" in text or "\r" in text or "  " in text
    return _COLLAPSIBLE.sub(" ", text) if is_loose else text


def is_glued(node: Node) -> bool:
    """Whether more text follows a node with no space between, which implies `space="no"`."""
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


def text_class(content: Node) -> str:
    """The class of a `<t>`, which tells versions of one text apart, such as `OCR` and `current`."""
    return content.attrs.get("class", "current")
