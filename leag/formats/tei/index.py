"""The ids of a file, the nodes that point at them, and the keys by which hints name nodes."""

import re
from collections import Counter
from collections.abc import Iterator

from leag.formats.tei.hints import TOP
from leag.formats.tei.nodes import XML_ID, Node

GENERATED = re.compile(r"leag\.[a-z]?[0-9]+")
"""The ids that the writer makes up. In a file that has leag's hints, they are no attributes."""
JOINING = ("part", "next", "prev")
SPAN_ENDS = ("spanTo", "from", "to")
WITH_TWO_ENDS = ("span", "app")
"""On these, `from` and `to` point at the ends of some text. Elsewhere they are dates or pages."""
_BY_OFFSET = re.compile(r"(?:^|\s)#\S*string-(?:range|index)\(")
_WRITERS_POINTERS = {*JOINING, *SPAN_ENDS, "ana", "start", "end"}


class Index:
    """The lists are in the order of the file. `added` is leag's own `standOff`, which is not under `top`."""

    def __init__(self, top: Node, added: Node | None) -> None:
        self.by_id: dict[str, Node] = {}
        self.repeating: list[Node] = []
        """The nodes whose id an earlier one has."""
        self.joined: dict[Node, None] = {}
        """Those that may be fragments. Any that are only pointed at come last."""
        self.spanning: dict[Node, None] = {}
        self.timelines: list[Node] = []
        self.link_groups: list[Node] = []
        self.counting: list[Node] = []
        """Those with a pointer that counts characters, such as `#string-range(p1,4,9)`."""
        self.cited: set[str] = set()
        """The generated ids that somebody has pointed at since, so that they must stay."""
        self._gather(top, notes_citations=True)
        if added is not None:
            self._gather(added, notes_citations=False)
        # Where a chain has only `next`, nothing on its last fragment says so.
        neighbours = [self.target(node.get(key)) for node in self.joined for key in ("next", "prev")]
        self.joined.update(dict.fromkeys(filter(None, neighbours)))
        pointers = [pair for node in self.spanning for pair in node.pairs if pair[0] in SPAN_ENDS]
        self.span_ends = Counter(self.target(value) for _, value in pointers)
        """How many spans start or end at each node."""
        self.closing = {self.target(value) for key, value in pointers if key != "from"}

    def target(self, pointer: str | None) -> Node | None:
        return self.by_id.get(pointer[1:]) if pointer and pointer[0] == "#" else None

    def is_beside_its_lemma(self, node: Node) -> bool:
        """Whether it is an `app` that points at the text that it varies, which the file has already."""
        start = self.target(node.get("from")) if node.name == "app" else None
        return start is not None and node not in (start, *start.ancestors())

    def dangling(self) -> Iterator[tuple[Node, str]]:
        """The fragments and spans that point at an id which nothing has, each with a message."""
        for node in self.joined | self.spanning:
            for key in ("next", "prev", *SPAN_ENDS):
                pointer = node.get(key) or ""
                # What an edit has done to the writer's own ids is reported where something is lost.
                is_users = pointer.startswith("#") and not GENERATED.fullmatch(pointer[1:])
                if is_users and "(" not in pointer and self.target(pointer) is None:
                    yield node, f"`{key}` points at `{pointer}`, but no element has that id"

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
                elif "#" in value or key in _WRITERS_POINTERS:
                    self._note_pointer(node, key, value, notes_citations=notes_citations)

    def _note_pointer(self, node: Node, key: str, value: str, *, notes_citations: bool) -> None:
        if notes_citations and "#leag." in value and key not in _WRITERS_POINTERS:
            self.cited.update(GENERATED.findall(value))
        if "string-" in value and _BY_OFFSET.search(value):
            self.counting.append(node)
        if key in JOINING:
            self.joined[node] = None
        elif key == "spanTo" or (key == "from" and node.name in WITH_TWO_ENDS):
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
