"""Which elements and attributes may stand where: by the `vocabulary`, or because the imported file has them.

A file may use any part of TEI, or break its rules, and must come back as it was. What is added in LeAG must
be valid. So an import lists in its header what it has beyond the vocabulary:

    also = "div/salute l/text() note@anchored lg/*"

`div/salute` allows that child, `note@anchored` any value of that attribute, and `lg/*` any order of children.
"""

from collections import defaultdict
from collections.abc import Container, Iterable

from leag.formats.tei import vocabulary as v
from leag.formats.tei.nodes import XML_ID, XMLNS, Node, is_blank, is_id
from leag.formats.tei.timeline import POINTERS

ALSO = "also"
_NO_ELEMENTS = (v.REMARK, v.INSTRUCTION)
_OPENING, _MIDDLE, _DIVISIONS, _CLOSING = range(4)


class Grammar:
    def __init__(self, extras: Iterable[str] = (), time_pointers: Container[str] = ()) -> None:
        self.extras = set(extras)
        self._time_pointers = time_pointers
        """These are times in LeAG, so they need no allowing, however the file spells them."""
        self._learnt: defaultdict[str, set[tuple[str, str]]] = defaultdict(set)
        """The attributes that have been met on each element."""

    def allows(self, parent: str, child: str) -> bool:
        if child in v.CONTENT.get(parent, ()) or child in _NO_ELEMENTS:
            return True
        return f"{parent}/{child}" in self.extras

    def takes(self, name: str, key: str, value: str) -> bool:
        if key == XML_ID and is_id(value):
            return True
        pattern = v.ATTRIBUTES.get((name, key)) or v.ATTRIBUTES.get((v.EVERY_ELEMENT, key))
        return (pattern is not None and pattern.fullmatch(value) is not None) or self.takes_any(name, key)

    def takes_any(self, name: str, key: str) -> bool:
        return f"{name}@{key}" in self.extras

    def holds_text(self, name: str) -> bool:
        return name not in v.CONTAINERS and self.allows(name, v.TEXT)

    def is_unchecked(self, name: str) -> bool:
        return f"{name}/*" in self.extras

    def is_complete(self, node: Node) -> bool:
        """Whether a node has the attribute and the children that TEI requires of it."""
        if node.name in v.NEEDS_ATTRIBUTE and node.get(v.NEEDS_ATTRIBUTE[node.name]) is None:
            return self.is_unchecked(node.name)
        if node.name not in v.NEEDS_CHILD or self.is_unchecked(node.name):
            return True
        if node.name == "subst":
            names = {child.name for child in node.children}
            return "add" in names and not names.isdisjoint(("del", "surplus"))
        needed, known = v.NEEDS_CHILD[node.name], v.CONTENT[node.name]
        # A child that only the imported file has may well be one that counts.
        count = sum(
            child.name in needed or (child.name not in known and child.name not in v.ASIDES)
            for child in node.children
        )
        return count >= (2 if node.name == "choice" else 1)

    def misplaced(self, node: Node) -> list[Node]:
        """The children that are out of order, such as a `head` after a paragraph."""
        if node.name not in v.ORDERED or self.is_unchecked(node.name):
            return []
        found: list[Node] = []
        closing: list[Node] = []
        reached, seen = _OPENING, set()
        for child in node.children:
            stage = _stage(node.name, child.name, reached)
            if stage is None:
                continue
            is_early = stage == _CLOSING and reached == _OPENING
            if stage < reached or is_early or (child.name in v.ONCE and child.name in seen):
                found.append(child)
            elif stage == _CLOSING:
                closing.append(child)
            else:
                found += closing
                closing, reached = [], stage
            seen.add(child.name)
        return found

    def learn(self, node: Node) -> None:
        """Allow all that a node of an imported file has, and the nodes below it."""
        if not self._learnt[node.name].issuperset(node.pairs):
            self._learn_attributes(node)
        is_plain_leaf = not node.children and node.name in v.HOLDING_TEXT
        if not is_plain_leaf and not is_unconstrained(node):
            self._learn_content(node)

    def _learn_attributes(self, node: Node) -> None:
        name, learnt = node.name, self._learnt[node.name]
        for pair in node.pairs:
            if pair in learnt:
                continue
            key, value = pair
            if key != XML_ID:
                learnt.add(pair)
            is_time = key in POINTERS and value in self._time_pointers and name in v.TIMED
            if not is_time and not self.takes(name, key, value):
                self.extras.add(f"{name}@{key}")

    def _learn_content(self, node: Node) -> None:
        known = v.CONTENT.get(node.name, frozenset())
        if v.TEXT not in known and not is_blank("".join(node.gaps())):
            self.extras.add(f"{node.name}/{v.TEXT}")
        for child in node.children:
            if child.name in _NO_ELEMENTS:
                continue
            if child.name not in known:
                self.extras.add(f"{node.name}/{child.name}")
            self.learn(child)
        if not self.is_complete(node) or self.misplaced(node):
            self.extras.add(f"{node.name}/*")


def is_unconstrained(node: Node) -> bool:
    """Whether all that is in a node is written as it stands, as it is in a header or another namespace."""
    return node.name in v.DATA or node.get(XMLNS) is not None


def _stage(parent: str, child: str, reached: int) -> int | None:
    """Where among its siblings a child belongs. None if it may stand anywhere, or nothing is known."""
    if child not in v.CONTENT[parent] or (child in v.ANYWHERE and parent != "app"):
        return None
    if child in v.FIRST and (reached == _OPENING or child not in v.LAST):
        return _OPENING
    if child in v.LAST:
        return _CLOSING
    return _DIVISIONS if child == "div" else _MIDDLE
