"""A FoLiA file as a light tree, which the parser and the writer both make and the reader's stages share."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from leag.formats.folia.vocabulary import BODIES, CONTENT, CORRECTING, MARKUP, NAMESPACE, PROSE, TYPE_OF
from leag.formats.shared.xml import XML_NAMESPACE, XmlElement, line_of
from leag.model.parts import Body, Member

XML_ID = f"{{{XML_NAMESPACE}}}id"
XML_SPACE = f"{{{XML_NAMESPACE}}}space"
XLINK = "http://www.w3.org/1999/xlink"
PREFIX = f"{{{NAMESPACE}}}"
SPACE = " \t\r\n"

RAW = "xml"
"""The tag of a node that keeps XML as it is: a comment, foreign data, or an element that FoLiA lacks."""
NO_ATTRS: Mapping[str, str] = {}
IN_TEXT = -1
"""The `at` of a node that covers some of its parent's text."""

MIXED = CONTENT | MARKUP | PROSE
"""The elements that hold text directly."""
NO_BASES = CORRECTING | BODIES
"""A word in a sentence is numbered from the id of the sentence, even if one of these lies between."""
Use = tuple[str, str | None, str | None]
"""The tag of a node, and the set and the processor that it states."""


@dataclass(slots=True, eq=False, repr=False)
class Node:
    """An XML element. `Index` fills in `keep` and `base`, and `read/build_text` its place in the text.

    A word has `at == IN_TEXT`, and runs from `start` to `end` in the text of `body`, as its parent does.
    A suggestion covers none of that text. It stands `at` a position there, and has a `body` of its own.
    """

    tag: str
    attrs: Mapping[str, str]
    """Nodes with equal attributes may share them, so they are replaced, and never changed."""
    parent: Node | None
    line: int = -1
    children: Sequence[Node] = ()
    text: str = ""
    tail: str = ""
    raw: XmlElement | None = None
    keep: bool = False
    """Whether `xml:space` preserves white space here."""
    base: str = ""
    """The id from which the node's own is numbered."""
    body: Body | None = None
    start: int = 0
    end: int = 0
    at: int = 0
    content: Node | None = None
    """The child that holds or repeats the node's part of the text."""
    is_leaf: bool = True
    """Whether none of the node's text belongs to a child."""
    is_bare: bool = False
    """Whether the node is there only because FoLiA allows no loose text beside its siblings."""
    is_indented: bool = False
    """Whether its children are on lines of their own although it stands in a text, as in a `<br>`."""
    member: Member | None = None
    """What the reader has made of it."""
    is_verbatim: bool = False
    """Whether it is a `<t>` whose white space is exact without `xml:space`. See `exact_text`."""
    is_compiled: bool = False
    """Whether leag wrote it for LeAG with no header, in a file that other tools have since added to."""
    tokens: Sequence[Node] = ()
    """The children that a tokeniser has added over the node's text. They are not among `children`."""

    def set(self, name: str, value: str) -> None:
        self.attrs = {**self.attrs, name: value}

    def unset(self, name: str) -> None:
        self.attrs = {other: value for other, value in self.attrs.items() if other != name}

    def add_child(self, child: Node) -> None:
        """Most nodes have no children, and are spared a list."""
        if isinstance(self.children, list):
            self.children.append(child)
        else:
            self.children = [*self.children, child]

    def remove_child(self, child: Node) -> None:
        self.children = [other for other in self.children if other is not child]


def raw_node(element: XmlElement, parent: Node | None) -> Node:
    node = Node(RAW, {}, parent, line_of(element))
    node.raw = element
    return node


class Index:
    """The nodes under a body, by tag and by id."""

    def __init__(self, body: Node, document_id: str, keep: bool) -> None:
        self.document_id = document_id
        self.by_tag: dict[str, list[Node]] = defaultdict(list)
        self.by_id: dict[str, Node] = {}
        self._visit([body], document_id, keep)
        self.by_tag = dict(self.by_tag)

    def _visit(self, nodes: Sequence[Node], base: str, keep: bool) -> None:
        by_tag = self.by_tag
        for node in nodes:
            by_tag[node.tag].append(node)
            attrs, inner = node.attrs, base
            if keep or XML_SPACE in attrs:
                node.keep = keeps_space(attrs, keep)
            if XML_ID in attrs:
                node.base = base
                self.by_id.setdefault(attrs[XML_ID], node)
                if node.tag not in NO_BASES:
                    inner = attrs[XML_ID]
            if node.children:
                self._visit(node.children, inner, node.keep)

    def tagged(self, tag: str) -> list[Node]:
        return self.by_tag.get(tag, [])

    def by_use(self) -> dict[Use, list[Node]]:
        """The nodes of the kinds that FoLiA has declarations for."""
        found: dict[Use, list[Node]] = defaultdict(list)
        for tag, nodes in self.by_tag.items():
            if tag not in TYPE_OF:
                continue
            if stated_names(nodes).isdisjoint(("set", "processor")):
                found[tag, None, None] = nodes
                continue
            for node in nodes:
                found[tag, node.attrs.get("set"), node.attrs.get("processor")].append(node)
        return found

    def keep_all_space(self) -> None:
        """Preserve white space wherever `xml:space` says nothing, as FoLiA did before 2.4.1."""
        for nodes in self.by_tag.values():
            for node in nodes:
                node.keep = node.keep or XML_SPACE not in node.attrs

    def release(self) -> None:
        """Let the nodes go at once. Left to the cycle collector, they take a fifth of the time to read."""
        for nodes in self.by_tag.values():
            for node in nodes:
                node.parent = None
        self.by_tag, self.by_id = {}, {}


def stated_names(nodes: list[Node]) -> set[str]:
    """The names of the XML attributes that any of the nodes has."""
    return set().union(*[node.attrs for node in nodes])


def keeps_space(attrs: Mapping[str, str], inherited: bool) -> bool:
    stated = attrs.get(XML_SPACE)
    return stated == "preserve" or (inherited and stated != "default")
