r"""Which white space of a file is text, and how the rest comes back.

An element is *laid out* if its white space only indents its children. They are then parted in the text by one
line break or space, which the file need not have, and the writer indents them anew:

    <lg>                               [lg}[l in lg}Ebb,{l]
      <l>Ebb,</l>                      [l in lg}flood.{l]{lg]
      <l>flood.</l>
    </lg>

A *gap* is what stands before a child, or after the last. Whether a gap has white space is part of the file.
So the header lists the names that a file indents against TEI's habit, and `xml.indent` marks the exceptions.
"""

import re
from collections import Counter
from collections.abc import Container, Iterable
from itertools import pairwise
from typing import NamedTuple

from leag.formats.tei import vocabulary as v
from leag.formats.tei.nodes import BLANKS, XML_SPACE, Form, Node, is_blank

INDENT = "xml.indent"
INDENTED, UNINDENTED = "indented", "unindented"
"""In the header: the names that this file indents though TEI's habit is not to, and the reverse."""
USUALLY_INDENTED = v.CONTAINERS - v.ALTERNATIVES
COLLAPSIBLE = re.compile(r"[ \t\r\n](?:[ \t\r\n]+|(?<=[\t\r]))")
"""A run of white space, or a lone tab or CR. It starts with one set, for which `re` can scan quickly."""


class Setting(NamedTuple):
    """What a node inherits from those round it."""

    keeps_space: bool = False
    is_data: bool = False
    listings: int = 0
    """How many comments round it list others one to a line, which is how far those are indented in LeAG."""

    def inside(self, node: Node, content: Node) -> "Setting":
        space = node.get(XML_SPACE)
        keeps_space = self.keeps_space if space is None else space == "preserve"
        if node is content:
            return Setting(keeps_space)
        is_data = self.is_data or node.name in v.DATA
        is_listing = node.form is Form.COMMENT and len(node.children) > 1
        if not is_listing and (keeps_space, is_data) == (self.keeps_space, self.is_data):
            return self
        return Setting(keeps_space, is_data, self.listings + 1 if is_listing else self.listings)


class Layout:
    """`indented` has the names that this file indents, and `closing` the nodes at which a span ends."""

    def __init__(self, content: Node, indented: Iterable[str], closing: Container[Node | None]) -> None:
        self.content = content
        self.indented = frozenset(indented)
        self.closing = closing

    def is_laid_out(self, node: Node, setting: Setting) -> bool:
        """By the white space that a node with children has in the file."""
        gaps = node.gaps()
        if setting.keeps_space or not is_blank("".join(gaps)):
            return False
        if node.name in v.CONTAINERS:
            return True
        if setting.is_data:
            return "\n" in gaps[0]
        return node.name in self.indented and _looks_indented(gaps)

    def may_indent(self, node: Node, gaps: list[str], setting: Setting) -> bool:
        """Whether the writer lays out a node that could hold text, given the `gaps` that it has in LeAG."""
        if setting.keeps_space or not is_blank("".join(gaps)):
            return False
        if setting.is_data:
            return not any(child.has_text for child in node.children)
        return node.name in self.indented and gaps == self.implied_gaps(node, setting)

    def implied_gaps(self, node: Node, setting: Setting) -> list[str]:
        """The gaps that a node has in LeAG if it is laid out."""
        children = node.children
        gaps = [""] * (len(children) + 1)
        if node.form is Form.COMMENT and not any(child.has_text for child in children):
            listed = [index for index, child in enumerate(children) if child.form is not Form.NONE]
            for index in listed[1:]:
                gaps[index] = "\n" + "  " * setting.listings
            return gaps
        previous, place = None, 0
        for index, child in enumerate(children):
            if child.has_text:
                if previous is not None:
                    gaps[place] = _separator(node, previous, child)
                previous, place = child, index + 1
            elif child.name == "note" or child in self.closing:
                # These belong to the line before. Any other empty element starts the next.
                place = index + 1
        if node.name in USUALLY_INDENTED and node.form is not Form.COMMENT and previous is not None:
            _part_namesakes(node, gaps)
        return gaps

    def exception(self, node: Node, setting: Setting) -> str | None:
        """The `xml.indent` of a node that is laid out: `yes`, `no`, or `not 0 3` for the gaps with none."""
        gaps = node.gaps()
        if all(gaps):
            return None if self._is_usually_indented(node, setting) else "yes"
        if not any(gaps):
            return "no" if self._is_usually_indented(node, setting) else None
        return "not " + " ".join(str(number) for number, gap in enumerate(gaps) if not gap)

    def closed_gaps(self, node: Node, setting: Setting, exception: str | None) -> Container[int]:
        """The numbers of the gaps that get no white space. It is the reverse of `exception`."""
        if exception == "no" or (exception is None and not self._is_usually_indented(node, setting)):
            return range(len(node.children) + 1)
        return {int(number) for number in re.findall(r"\b[0-9]{1,9}\b", exception or "")}

    def _is_usually_indented(self, node: Node, setting: Setting) -> bool:
        return setting.is_data or node.name in self.indented


def indented_names(content: Node) -> frozenset[str]:
    """Those of which a file indents more elements than not. On a tie, TEI's habit holds."""
    balance: Counter[str] = Counter()
    pending = [content]
    while pending:
        node = pending.pop()
        pending += [child for child in node.children if child.children and child.name not in v.DATA]
        gaps = node.gaps()
        if node.children and is_blank("".join(gaps)):
            is_indented = bool(gaps[0]) if node.name in v.CONTAINERS else _looks_indented(gaps)
            balance[node.name] += 1 if is_indented else -1
    return USUALLY_INDENTED.difference(-balance).union(+balance)


def collapsed(text: str, before: Node | None, after: Node | None) -> str:
    """The text of a gap between two nodes, with each run of white space as one character.

    That is a space, but for a line break that stands alone, or beside something such as `<lb/>`.
    """
    if COLLAPSIBLE.search(text) is None:
        return text
    short = COLLAPSIBLE.sub(" ", text)
    if before and before.name in v.OWN_LINE and "\n" in text[: len(text) - len(text.lstrip(BLANKS))]:
        short = "\n" + short[1:]
    if after and after.name in v.OWN_LINE and "\n" in text[len(text.rstrip(BLANKS)) :]:
        short = short[:-1] + "\n"
    return short


def _looks_indented(gaps: list[str]) -> bool:
    return "\n" in gaps[0] and all(gaps)


def _part_namesakes(node: Node, gaps: list[str]) -> None:
    """Where a `div` is in a `div`, line breaks keep other tags from the ends of the inner one.

    Else `[head in div}` could mean either, and the LeAG would need a colour on all that is inside.
    """
    children = node.children
    if node.parent is not None and node.parent.name == node.name:
        gaps[0] = "\n"
        if not children[-1].has_text:
            gaps[-1] = "\n"
    for index, (left, right) in enumerate(pairwise(children), 1):
        if node.name in (left.name, right.name):
            gaps[index] = "\n"


def _separator(parent: Node, left: Node, right: Node) -> str:
    if parent.name in v.CONTAINERS or left.name in v.OWN_LINE or right.name in v.OWN_LINE:
        return "\n"
    while left.get("join") is None and left.children:
        left = left.children[-1]
    while right.get("join") is None and right.children:
        right = right.children[0]
    is_joined = left.get("join") in ("right", "both") or right.get("join") in ("left", "both")
    return "" if is_joined else " "
