"""Builds one text out of FoLiA's many, and finds where each element stands in it.

The text of the innermost elements is joined by the white space that their kinds imply. A `<t>` that repeats
it higher up has the last word on that white space.
"""

from collections.abc import Callable
from itertools import accumulate

from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import Conventions
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.text.flatten import FlatText, flatten, plain_text
from leag.formats.folia.text.whitespace import BLANKS, INK, SEPARATORS, SPACED_BY_CHILD, collapse
from leag.model.parts import Body

BEFORE, AFTER = "before", "after"
Respace = Callable[[Node, str, str], str]
"""Has a say in the white space before a node, or after the last child of one."""

_TEXT, _EDGE, _BETWEEN = 0, 1, 2
_HIDDEN = v.words("hiddenw")
"""A part that has no other text has that of its hidden words, as its own and not its parent's."""
_DIVIDED = v.SUBTOKENS | v.SUBTOKEN_LAYERS
"""These have the text of their morphemes or phonemes, unless they have one of their own."""


def _separator(node: Node) -> str:
    while node.attrs.get("space") != "no":
        if node.tag not in SPACED_BY_CHILD or node.is_leaf:
            return SEPARATORS[node.tag]
        last = next(c for c in reversed(node.children) if c.tag in v.RUNNING and c.at == IN_TEXT)
        if node.tag == "quote" and last.tag == "s":
            return SEPARATORS[node.tag]
        node = last
    return ""


class TextBuilder:
    def __init__(self, conventions: Conventions, respace: Respace | None) -> None:
        self.text_tag = conventions.text_tag
        self.text_class = conventions.text_class
        self.respace = respace
        self.flats: dict[Node, FlatText] = {}
        """Each `<t>` that has markup or preserves white space."""
        self._pieces: list[str] = []
        self._kinds: list[int] = []
        self._placed: list[Node] = []
        self._standing: list[Node] = []
        self._gaps: list[tuple[int, Node, str]] = []

    def lay(self, node: Node, body: Body) -> None:
        """Give a body the text of a node. Until the end, positions are indexes of pieces."""
        if not node.children:
            node.body, node.start, node.end, node.content, node.is_leaf = body, 0, 0, None, True
            return
        self._pieces, self._kinds, self._placed, self._standing, self._gaps = [], [], [], [], []
        if not self._lay(node) and node.tag == "part":
            self._lay_children(node, _HIDDEN)
        if self.respace:
            for index, owner, side in self._gaps:
                self._pieces[index] = self.respace(owner, side, self._pieces[index])
        positions = [0, *accumulate(map(len, self._pieces))]
        body.set_text("".join(self._pieces))
        for placed in self._placed:
            placed.body, placed.start, placed.end = body, positions[placed.start], positions[placed.end]
        for standing in self._standing:
            standing.at = positions[standing.at]
        node.body, node.start, node.end = body, 0, body.end

    def find_content(self, node: Node) -> Node | None:
        for child in node.children:
            if child.tag == self.text_tag and child.attrs.get("class", "current") == self.text_class:
                return child
        return None

    def text_of(self, content: Node) -> str:
        """The text of the `<t>` of an element whose children have none of it."""
        if not content.children and not content.keep:
            return plain_text(content)
        self.flats[content] = flatten(content, is_exact=True)
        return self.flats[content].text

    def _lay(self, node: Node) -> bool:
        """Whether the node has any text."""
        pieces, tag = self._pieces, node.tag
        running = v.SUBTOKENS if tag in _DIVIDED else v.RUNNING
        content, is_divided = None, False
        for child in node.children:
            if child.tag in running:
                is_divided = True
            elif content is None and child.tag == self.text_tag:
                content = child if child.attrs.get("class", "current") == self.text_class else None
        node.content, node.is_leaf = content, True
        if is_divided and not (content and tag in _DIVIDED):
            first = len(pieces)
            self._lay_children(node, running)
            if not node.is_leaf:
                if content:
                    self._follow(content, first)
                return True
        if content is None:
            return False
        text = content.text
        if not text.isalnum() or content.children or content.keep:
            text = self.text_of(content)
        if text:
            pieces.append(text)
            self._kinds.append(_TEXT)
            return True
        node.content = None
        return False

    def _lay_children(self, node: Node, running: frozenset[str]) -> None:
        pieces, kinds = self._pieces, self._kinds
        previous: Node | None = None
        waiting: list[Node] = []
        for child in node.children:
            if child.tag in running:
                gap = len(pieces)
                pieces.append(_separator(previous) if previous else "")
                kinds.append(_BETWEEN if previous else _EDGE)
                if self._lay(child):
                    child.start, child.end, child.at = gap + 1, len(pieces), IN_TEXT
                    self._placed.append(child)
                    if self.respace:
                        self._gaps.append((gap, child, BEFORE))
                    if waiting:
                        self._stand(waiting, gap, previous is not None)
                    previous = child
                    continue
                del pieces[gap:], kinds[gap:]
            waiting.append(child)
        if previous:
            node.is_leaf = False
            for child in waiting:
                child.at = len(pieces)
            self._standing += waiting
            self._gaps.append((len(pieces), node, AFTER))
            pieces.append("")
            kinds.append(_EDGE)

    def _stand(self, waiting: list[Node], gap: int, is_between: bool) -> None:
        """What has no text stands before the next element, except that a break ends the line before."""
        at = gap
        for node in waiting:
            if node.tag in v.BREAKS and is_between and "\n" not in self._pieces[gap]:
                self._pieces[gap] = "\n"
            elif node.tag in v.FLOW and node.tag not in v.BREAKS:
                at = gap + 1
            node.at = at if node.tag in v.FLOW else gap + 1
        self._standing += waiting
        waiting.clear()

    def _follow(self, content: Node, first: int) -> None:
        """Take the white space between the pieces from `first` on from a `<t>` that repeats them."""
        pieces = self._pieces
        if content.children or content.keep:
            self.flats[content] = flatten(content, is_exact=False)
            guide = self.flats[content].text
        elif (guide := plain_text(content)) == collapse("".join(pieces[first:])):
            return
        ink = [match.start() for match in INK.finditer(guide)]
        if INK.findall(guide) != INK.findall("".join(pieces[first:])):
            return
        count, slots, trailing = 0, [], ""
        for index in range(first, len(pieces) + 1):
            piece = pieces[index] if index < len(pieces) else ""
            if index < len(pieces) and self._kinds[index] != _TEXT:
                slots.append(index)
                continue
            own = [match.start() for match in INK.finditer(piece)]
            if index < len(pieces) and not own:
                trailing += piece
                continue
            blanks = BLANKS.match(guide, ink[count - 1] + 1 if count else 0)
            if slots and blanks:
                slot = max(slots if own else reversed(slots), key=self._kinds.__getitem__)
                before = trailing + "".join(pieces[other] for other in slots if other < slot)
                after = (
                    "".join(pieces[other] for other in slots if other > slot) + piece[: own[0] if own else 0]
                )
                if blanks[0] != " " or content.keep or not before + pieces[slot] + after:
                    pieces[slot] = blanks[0].removeprefix(before).removesuffix(after)
            count, slots, trailing = count + len(own), [], piece[own[-1] + 1 :] if own else ""
