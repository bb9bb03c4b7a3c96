"""The ids of a file, the nodes that point at them, and the keys by which hints name nodes."""

import re
from collections import Counter

from leag.formats.tei.hints import TOP
from leag.formats.tei.nodes import XML_ID, Node

GENERATED = re.compile(r"leag\.[a-z]?[0-9]+")
"""The ids that the writer makes up. In a file that has leag's hints, they are no attributes."""
JOINING = ("part", "next", "prev")
SPAN_ENDS = ("spanTo", "from", "to")
_WRITERS_POINTERS = {*JOINING, *SPAN_ENDS, "ana", "start", "end"}


class Index:
    """The lists are in the order of the file. `added` is leag's own `standOff`, which is not under `top`."""

    def __init__(self, top: Node, added: Node | None) -> None:
        self.by_id: dict[str, Node] = {}
        self.repeating: list[Node] = []
        """The nodes whose id an earlier one has."""
        self.joined: dict[Node, None] = {}
        """Those that may be fragments."""
        self.spanning: dict[Node, None] = {}
        self.timelines: list[Node] = []
        self.link_groups: list[Node] = []
        self.cited: set[str] = set()
        """The generated ids that somebody has pointed at since, so that they must stay."""
        self._gather(top, notes_citations=True)
        if added is not None:
            self._gather(added, notes_citations=False)
        pointers = [pair for node in self.spanning for pair in node.pairs if pair[0] in SPAN_ENDS]
        self.span_ends = Counter(self.target(value) for _, value in pointers)
        """How many spans start or end at each node."""
        self.closing = {self.target(value) for key, value in pointers if key != "from"}

    def target(self, pointer: str | None) -> Node | None:
        return self.by_id.get(pointer[1:]) if pointer and pointer[0] == "#" else None

    def _gather(self, top: Node, *, notes_citations: bool) -> None:
        for node in top.walk():
            if node.name == "timeline":
                self.timelines.append(node)
            elif node.name == "linkGrp":
                self.link_groups.append(node)
            for key, value in node.pairs:
                if key == XML_ID:
                    if self.by_id.setdefault(value, node) is not node:
                        self.repeating.append(node)
                elif key in _WRITERS_POINTERS:
                    self._note_pointer(node, key)
                elif notes_citations and "#leag." in value:
                    self.cited.update(GENERATED.findall(value))

    def _note_pointer(self, node: Node, key: str) -> None:
        if key in JOINING:
            self.joined[node] = None
        elif key == "spanTo" or (key == "from" and node.name == "span"):
            self.spanning[node] = None


def is_key(name: str) -> bool:
    """Whether an id can be a key. These characters have a meaning in a list of keys."""
    return name.isprintable() and name != "" and not any(sign in name for sign in " /#+")


def node_with_key(key: str, top: Node, index: Index) -> Node | None:
    """A key is an id, or for a node that can have none its parent's key and `/2` for the second child."""
    name, *steps = key.split("/")
    node = top if name == TOP else index.by_id.get(name)
    for step in steps:
        is_number = step.isascii() and step.isdigit() and len(step) < 10
        if node is None or not is_number or not 0 < int(step) <= len(node.children):
            return None
        node = node.children[int(step) - 1]
    return node
