"""The text of an element as FoLiA's validators work it out, which is not quite the LeAG's text.

They join sentences by a space and cells by ` | `, normalise to NFC, and pass over invisible characters.
Offsets count in this text, and a repeated `<t>` must agree with it.
"""

import unicodedata

from leag.formats.folia import vocabulary as v
from leag.formats.folia.keys import HREF
from leag.formats.folia.nodes import Node
from leag.formats.folia.text.whitespace import SPACED_BY_CHILD, STANDS_FOR, text_class, visible

_DELIMITED = v.STRUCTURE | {"hiddenw"}


def shown(content: Node) -> str:
    """The text of a `<t>`, or of markup in one."""
    if content.children:
        return _shown_with_markup(content)
    if content.text.isascii() and content.text.isalnum():
        return content.text
    return _preserved(content.text) if content.keep else _tidy(visible(content.text))


def _shown_with_markup(content: Node) -> str:
    text = _ShownText(content.keep)
    text.add_run(content.text)
    for child in content.children:
        if child.tag in STANDS_FOR:
            text.add_break("\n\n" if child.tag == "t-whitespace" else STANDS_FOR[child.tag])
        elif child.tag in v.MARKUP:
            text.add_markup("" if child.tag == "t-hbr" else shown(child))
        text.add_run(child.tail)
    return "".join(text.parts)


class _ShownText:
    """Joins the parts of a `<t>`. A space after a run counts only once something visible follows it."""

    def __init__(self, keeps_space: bool) -> None:
        self.keeps_space = keeps_space
        self.parts: list[str] = []
        self.owes_space = False

    def add_break(self, white_space: str) -> None:
        self.parts.append(white_space)
        self.owes_space = False

    def add_markup(self, text: str) -> None:
        if self.owes_space:
            self.parts.append(" ")
        if text:
            self.parts.append(text)
        self.owes_space = False

    def add_run(self, run: str) -> None:
        if self.keeps_space:
            self.parts.append(_preserved(run))
        elif run:
            follows_text = bool(self.parts) and not self.parts[-1][-1:].isspace()
            if tidied := _tidy(visible(run)):
                is_spaced = follows_text and (self.owes_space or run[0].isspace())
                self.parts.append(" " + tidied if is_spaced else tidied)
            self.owes_space = run[-1].isspace() and (follows_text or bool(tidied))


def _tidy(text: str) -> str:
    return " ".join(text.split())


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


def joined(node: Node, like: Node, *, with_originals: bool = False) -> str:
    """The text of a node's children, in the class that the `<t>` given as `like` has.

    A class that holds the text before correction, such as a scanner's, has its words in the originals.
    """
    parts, delimiter = [], ""
    for child in node.children:
        if child.tag in v.BREAKS:
            parts.append("\n")
            delimiter = ""
        is_read = child.tag in v.RUNNING or (with_originals and child.tag == "original" and not parts)
        if is_read and (text := joined(child, like, with_originals=with_originals) or _own(child, like)):
            parts += [delimiter, text]
            delimiter = _delimiter(child)
    return "".join(parts)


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
            parts = filter(None, words) if target.tag in v.SPANS else [target]
            self._found[target] = " ".join(_own(part, self.like) or joined(part, self.like) for part in parts)
        return self._found[target]


def _own(node: Node, like: Node) -> str:
    name = text_class(like)
    return next((shown(c) for c in node.children if c.tag == like.tag and text_class(c) == name), "")


def _delimiter(node: Node) -> str:
    """What FoLiA's tools put after a node. A sentence and a quote leave that to their last child."""
    if node.tag == "correction":
        return next((_delimiter(child) for child in node.children if child.tag in v.CORRECTED), "")
    if node.tag == "s":
        return _sentence_delimiter(node)
    if node.tag in SPACED_BY_CHILD and node.children:
        last = node.children[-1]
        return "" if node.tag == "quote" and last.tag == "s" else _delimiter(last)
    if node.tag not in _DELIMITED or (node.attrs.get("space") == "no" and node.tag != "quote"):
        return ""
    return " | " if node.tag == "cell" else " "


def _sentence_delimiter(sentence: Node) -> str:
    for child in reversed(sentence.children):
        if child.tag in _DELIMITED or child.tag in v.BREAKS:
            return _delimiter(child)
        if child.tag not in v.LAYERS and child.tag not in v.INLINE:
            break
    return " "
