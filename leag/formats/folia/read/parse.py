"""From the XML of a `<text>` or `<speech>` to nodes.

A large file is turned into nodes while it is parsed, so that its XML tree is never whole in memory.
"""

from collections.abc import Container, Mapping
from dataclasses import dataclass, field
from sys import intern
from typing import Any

from leag.formats.folia.nodes import MIXED, NO_ATTRS, PREFIX, XML_ID, Node, raw_node
from leag.formats.folia.vocabulary import CONTENT, HOLDS, IN_CONTENT, INLINE, MARKUP, PROSE, RUNNING, words
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement, line_of

BODY_TAGS = (PREFIX + "text", PREFIX + "speech")
_MOST_SHARED = 10_000
"""How many different sets of attributes are remembered for sharing. Confidences may all differ."""


def _tags(without: Container[str]) -> dict[str, str]:
    return {PREFIX + tag: tag for tag in HOLDS if tag not in without}


_TAGS = _tags(MARKUP)
_TAGS_IN = {
    **dict.fromkeys(MIXED, _tags({tag.removeprefix(IN_CONTENT) for tag in MARKUP})),
    **dict.fromkeys(INLINE | words("aref feat metric wref xref"), _tags(MARKUP | CONTENT | RUNNING)),
}
"""What is read in an element. Kept as XML are markup outside a text, what would be taken for markup inside
one, and text in a tag or a reference."""


@dataclass(slots=True)
class _Begun:
    """The nodes for the first children of an element whose end has not been parsed yet.

    Their XML is deleted, but for the first `kept` children. Those hold XML that a node keeps as it is, which
    needs the namespaces that are declared round it.
    """

    nodes: list[Node] = field(default_factory=list)
    kept: int = 0


class NodeMaker:
    """A `Consumer` for `read_xml`. Afterwards, `body` makes the nodes of what is left in the tree."""

    root_tag = PREFIX + "FoLiA"

    def __init__(self, report: Report) -> None:
        self._report = report
        self._begun: dict[XmlElement, _Begun] = {}
        self._shared: dict[tuple[tuple[str, str], ...], Mapping[str, str]] = {}
        self._has_met_raw = False

    def body(self, element: XmlElement) -> Node:
        (node,) = self._nodes([element], None)
        return node

    def take_finished(self, root: XmlElement) -> None:
        element = next(root.iterchildren(*BODY_TAGS), None)
        while element is not None and (tag := _TAGS.get(element.tag)) and tag not in _TAGS_IN:
            self._take_finished_children(element, tag)
            element = next(element.iterchildren(reversed=True), None)

    def _take_finished_children(self, element: Any, tag: str) -> None:
        begun = self._begun.setdefault(element, _Begun())
        self._has_met_raw = False
        nodes = self._nodes(element[begun.kept : -1], Node(tag, NO_ATTRS, None))
        begun.nodes += nodes
        if self._has_met_raw:
            begun.kept += len(nodes)
        else:
            del element[begun.kept : -1]

    def _children_of_begun(self, element: Any, node: Node) -> list[Node]:
        begun = self._begun.pop(element)
        for child in begun.nodes:
            child.parent = node
        if begun.kept:
            self._has_met_raw = True
        return begun.nodes + self._nodes(element[begun.kept :], node)

    def _nodes(self, elements: list[Any], parent: Node | None) -> list[Node]:
        """The nodes for some children of `parent`, with all below them. This is the reader's inner loop."""
        nodes = []
        above = parent.tag if parent else "FoLiA"
        is_in_text, tags = above in MIXED, _TAGS_IN.get(above, _TAGS)
        for element in elements:
            tag, has_children = tags.get(element.tag), len(element) > 0
            if tag is None or (has_children and tag in PROSE):
                node, self._has_met_raw = raw_node(element, parent), True
            else:
                node = Node(tag, self._attrs(element.items()), parent, element.sourceline)
                if text := element.text:
                    if tag in MIXED:
                        node.text = text
                    elif not text.isspace():
                        refuse_loose_text(text, element, tag, self._report)
                    elif is_in_text and has_children:
                        node.is_indented = True
                if element in self._begun:
                    node.children = self._children_of_begun(element, node)
                elif has_children:
                    node.children = self._nodes(element[:], node)  # A slice is faster than iterating.
            if text := element.tail:
                if is_in_text:
                    node.tail = text
                elif not text.isspace():
                    refuse_loose_text(text, element, above, self._report)
            nodes.append(node)
        return nodes

    def _attrs(self, items: list[tuple[str, str]]) -> Mapping[str, str]:
        """Every `<pos class="N"/>` gets the same dictionary."""
        if not items:
            return NO_ATTRS
        if items[0][0] == XML_ID:
            items[0] = XML_ID, items[0][1]  # lxml makes a new string of this long name each time.
            return dict(items)
        key = tuple(items)
        attrs = self._shared.get(key)
        if attrs is None:
            if len(self._shared) == _MOST_SHARED:
                self._shared.clear()
            attrs = self._shared[key] = {intern(name): value for name, value in items}
        return attrs


def refuse_loose_text(text: str | None, near: XmlElement, tag: str, report: Report) -> None:
    if text and (loose := text.strip()):
        message = f"the text `{loose[:40]}` stands loose in `<{tag}>`; FoLiA holds text only in `<t>`"
        raise report.refusal(line_of(near), "invalid-folia", message)
