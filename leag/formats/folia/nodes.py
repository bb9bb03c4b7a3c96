"""A FoLiA file as a light tree, which the parser and the writer both make and the reader's stages share."""

from __future__ import annotations

from collections import defaultdict
from typing import TYPE_CHECKING

from leag.formats.folia.vocabulary import BODIES, CONTENT, CORRECTING, HOLDS, MARKUP, NAMESPACE, PROSE
from leag.formats.report import Report
from leag.formats.xml import XML_NAMESPACE, XmlElement, line_of

if TYPE_CHECKING:
    from leag.model.parts import Body, Member

XML_ID = f"{{{XML_NAMESPACE}}}id"
XML_SPACE = f"{{{XML_NAMESPACE}}}space"
XLINK = "http://www.w3.org/1999/xlink"
PREFIX = f"{{{NAMESPACE}}}"
SPACE = " \t\r\n"

RAW = "xml"
"""The tag of a node that keeps XML as it is: a comment, foreign data, or an element that FoLiA lacks."""
IN_TEXT = -1
"""The `at` of a node that covers some of its parent's text."""

MIXED = CONTENT | MARKUP | PROSE
_TAGS = {PREFIX + tag: tag for tag in HOLDS}


class Node:
    """The first six fields are the XML. `Index` fills in the next two, and `Layout` the rest.

    `start` and `end` are the extent of a node's content in `body`. That is its parent's body, unless the
    node has no width there and stands `at` a position.
    """

    __slots__ = (
        *("tag", "attrs", "children", "text", "tail", "raw", "keep", "base", "parent", "line"),
        *("body", "start", "end", "at", "content", "is_leaf", "is_bare", "member"),
    )  # fmt: skip

    def __init__(self, tag: str, attrs: dict[str, str], parent: Node | None, line: int = -1) -> None:
        self.tag = tag
        self.attrs = attrs
        self.children: list[Node] = []
        self.text = ""
        self.tail = ""
        self.raw: XmlElement | None = None
        self.keep = False
        """Whether `xml:space` preserves white space here."""
        self.base = ""
        """The id from which the node's own is numbered."""
        self.parent = parent
        self.line = line
        self.body: Body | None = None
        self.start = self.end = self.at = 0
        self.content: Node | None = None
        """The child that repeats or holds the node's part of the text."""
        self.is_leaf = True
        """Whether none of the node's text belongs to a child."""
        self.is_bare = False
        """Whether the node is there only because FoLiA allows no loose text beside its siblings."""
        self.member: Member | None = None

    def add(self, tag: str, attrs: dict[str, str]) -> Node:
        child = Node(tag, attrs, self, self.line)
        self.children.append(child)
        return child


def raw_node(element: XmlElement, parent: Node | None) -> Node:
    node = Node(RAW, {}, parent, line_of(element))
    node.raw = element
    return node


def to_node(element: XmlElement, parent: Node | None, report: Report) -> Node:
    tag = _TAGS.get(element.tag)
    if tag is None or (tag in PROSE and len(element)):
        return raw_node(element, parent)
    node = Node(tag, dict(element.items()), parent, element.sourceline)  # type: ignore[arg-type]
    text = element.text
    if tag in MIXED:
        node.text = text or ""
        for inner in element:
            node.children.append(child := to_node(inner, node, report))
            child.tail = inner.tail or ""
        return node
    if text:
        refuse_loose_text(text, element, tag, report)
    if len(element):
        for inner in element:
            node.children.append(to_node(inner, node, report))
            if (text := inner.tail) and text.strip(SPACE):
                refuse_loose_text(text, inner, tag, report)
    return node


def refuse_loose_text(text: str | None, near: XmlElement, tag: str, report: Report) -> None:
    if text and (loose := text.strip(SPACE)):
        message = f"the text `{loose[:40]}` stands loose in `<{tag}>`; FoLiA holds text only in `<t>`"
        raise report.refusal(line_of(near), "invalid-folia", message)


class Index:
    """The nodes under a body, by tag and by id."""

    def __init__(self, body: Node, document_id: str, keep: bool) -> None:
        self.document_id = document_id
        self.by_tag: dict[str, list[Node]] = defaultdict(list)
        self.by_id: dict[str, Node] = {}
        self._visit([body], document_id, keep)
        self.by_tag = dict(self.by_tag)

    def _visit(self, nodes: list[Node], base: str, keep: bool) -> None:
        by_tag = self.by_tag
        for node in nodes:
            by_tag[node.tag].append(node)
            node.base, node.keep, inner = base, keep, base
            if attrs := node.attrs:
                if XML_SPACE in attrs:
                    node.keep = keeps_space(attrs, keep)
                if XML_ID in attrs:
                    self.by_id.setdefault(attrs[XML_ID], node)
                    inner = attrs[XML_ID] if is_base(node.tag) else base
            if node.children:
                self._visit(node.children, inner, node.keep)

    def tagged(self, tag: str) -> list[Node]:
        return self.by_tag.get(tag, [])


def is_base(tag: str) -> bool:
    """Whether the ids below an element are numbered from its own."""
    return tag not in CORRECTING and tag not in BODIES


def keeps_space(attrs: dict[str, str], inherited: bool) -> bool:
    return {"preserve": True, "default": False}.get(attrs.get(XML_SPACE, ""), inherited)
