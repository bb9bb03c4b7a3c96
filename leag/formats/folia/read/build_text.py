"""Builds one text out of FoLiA's many, and finds where each element stands in it.

    <s><t>Wait, please</t><w><t>Wait</t></w><w><t>,</t></w><w><t>please</t></w></s>

    [s}[w in s, space = yes}Wait{w][w in s},{w] [w in s}please{w]{s]

The texts of the innermost elements are joined by the white space that their kinds imply. A `<t>` that repeats
them higher up has the last word on that white space, as it has here before the comma.
"""

from collections.abc import Callable
from itertools import accumulate
from typing import Literal

from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import Conventions
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.text.flatten import FlatText, flatten, plain_text
from leag.formats.folia.text.whitespace import BLANKS, INK, SEPARATORS, SPACED_BY_CHILD, collapse
from leag.model.parts import Body

Side = Literal["before", "after"]
"""The gap before a node, or that after its last child. These are also the names of their hints."""
Respace = Callable[[Node, Side, str], str]
"""Is given the white space that was worked out for a gap, and returns what is to stand there."""

_TEXT, _EDGE, _BETWEEN = 0, 1, 2
"""The kinds of piece: an element's text, a gap at the start or end of a parent, and one between siblings.

Where several gaps meet, white space goes into the one of the highest kind.
"""
_HIDDEN = frozenset({"hiddenw"})
_DIVIDED = v.SUBTOKENS | v.SUBTOKEN_LAYERS
"""These have the text of their morphemes or phonemes, unless they have one of their own."""


class TextBuilder:
    """The text is gathered as a list of *pieces*, so that a gap can still change after more has been added.

    Until `build` ends, the `start`, `end` and `at` of nodes are indexes into that list.
    """

    def __init__(self, conventions: Conventions, respace: Respace | None) -> None:
        self.text_tag = conventions.text_tag
        self.text_class = conventions.text_class
        self.respace = respace
        self.flattened: dict[Node, FlatText] = {}
        """Each `<t>` that has markup or preserves white space."""
        self._pieces: list[str] = []
        self._kinds: list[int] = []
        self._with_text: list[Node] = []
        self._without_text: list[Node] = []
        self._gaps: list[tuple[int, Node, Side]] = []

    def build(self, node: Node, body: Body) -> None:
        """Give a body the text of a node, and the nodes below it their places in that text."""
        if not node.children:
            node.body, node.start, node.end, node.content, node.is_leaf = body, 0, 0, None, True
            return
        self._pieces, self._kinds, self._with_text, self._without_text, self._gaps = [], [], [], [], []
        if not self._add(node) and node.tag == "part":
            # A part with no other text has that of its hidden words, as its own and not its parent's.
            self._add_children(node, _HIDDEN)
        if self.respace:
            for index, owner, side in self._gaps:
                self._pieces[index] = self.respace(owner, side, self._pieces[index])
        positions = [0, *accumulate(map(len, self._pieces))]
        body.set_text("".join(self._pieces))
        for inner in self._with_text:
            inner.body, inner.start, inner.end = body, positions[inner.start], positions[inner.end]
        for inner in self._without_text:
            inner.at = positions[inner.at]
        node.body, node.start, node.end = body, 0, body.end

    def find_content(self, node: Node) -> Node | None:
        """A node's `<t>` in the class that is the document's text."""
        for child in node.children:
            if child.tag == self.text_tag and child.attrs.get("class", "current") == self.text_class:
                return child
        return None

    def text_of(self, content: Node) -> str:
        """The text of the `<t>` of an element whose children have none of it."""
        if not content.children and not content.keep:
            return plain_text(content)
        self.flattened[content] = flatten(content, is_exact=True)
        return self.flattened[content].text

    def _add(self, node: Node) -> bool:
        """Add the pieces of a node, and say whether it has any text."""
        content = node.content = self.find_content(node)
        node.is_leaf = True
        running = v.SUBTOKENS if node.tag in _DIVIDED else v.RUNNING
        is_divided = False
        for child in node.children:
            if child.tag in running:
                is_divided = not (content and node.tag in _DIVIDED)
                break
        if is_divided:
            first = len(self._pieces)
            self._add_children(node, running)
            if not node.is_leaf:
                if content:
                    self._follow(content, first)
                return True
        if content is None:
            return False
        text = content.text
        if not text.isalnum() or content.children or content.keep:
            text = self.text_of(content)
        if not text:
            node.content = None
            return False
        self._pieces.append(text)
        self._kinds.append(_TEXT)
        return True

    def _add_children(self, node: Node, running: frozenset[str]) -> None:
        """Add the text of the children that have one of the `running` tags, each after a gap."""
        pieces, kinds = self._pieces, self._kinds
        previous: Node | None = None
        waiting: list[Node] = []  # The children with no text since `previous`.
        for child in node.children:
            if child.tag not in running:
                waiting.append(child)
                continue
            gap = len(pieces)
            pieces.append(_separator(previous) if previous else "")
            kinds.append(_BETWEEN if previous else _EDGE)
            if not self._add(child):
                del pieces[gap:], kinds[gap:]
                waiting.append(child)
                continue
            child.start, child.end, child.at = gap + 1, len(pieces), IN_TEXT
            self._with_text.append(child)
            if self.respace:
                self._gaps.append((gap, child, "before"))
            if waiting:
                self._place_at_gap(waiting, gap)
                waiting = []
            previous = child
        if previous:
            node.is_leaf = False
            for child in waiting:
                child.at = len(pieces)
            self._without_text += waiting
            self._gaps.append((len(pieces), node, "after"))
            pieces.append("")
            kinds.append(_EDGE)

    def _place_at_gap(self, nodes: list[Node], gap: int) -> None:
        """What has no text stands after the gap, except that a break ends the line before it."""
        at = gap
        for node in nodes:
            if node.tag in v.BREAKS:
                if self._kinds[gap] == _BETWEEN and "\n" not in self._pieces[gap]:
                    self._pieces[gap] = "\n"
            elif node.tag in v.FLOW:
                at = gap + 1  # A break that follows this node must stay behind it.
            node.at = at if node.tag in v.FLOW else gap + 1
        self._without_text += nodes

    def _follow(self, content: Node, first: int) -> None:
        """Take the white space between the pieces from `first` on from a `<t>` that repeats them."""
        joined = "".join(self._pieces[first:])
        if content.children or content.keep:
            self.flattened[content] = flatten(content, is_exact=False)
            repeated = self.flattened[content].text
        else:
            repeated = plain_text(content)
            if repeated == collapse(joined):
                return
        if INK.findall(repeated) == INK.findall(joined):
            self._copy_white_space(repeated, first, is_exact=content.keep)

    def _copy_white_space(self, repeated: str, first: int, *, is_exact: bool) -> None:
        # The white space after the nth visible character is at `starts[n]` in the repeated text.
        starts = [0, *(match.end() for match in INK.finditer(repeated))]
        seen = 0
        gaps: list[int] = []  # Those since the last visible character.
        trailing = ""  # The white space of the texts themselves since then.
        for index in range(first, len(self._pieces)):
            piece = self._pieces[index]
            if self._kinds[index] != _TEXT:
                gaps.append(index)
            elif visible := [match.start() for match in INK.finditer(piece)]:
                wanted = _blanks_at(repeated, starts[seen])
                self._fill_gaps(gaps, wanted, trailing, piece[: visible[0]], is_exact)
                seen, gaps, trailing = seen + len(visible), [], piece[visible[-1] + 1 :]
            else:
                trailing += piece
        # At the end, the outermost gap is the last.
        self._fill_gaps(gaps[::-1], _blanks_at(repeated, starts[seen]), trailing, "", is_exact)

    def _fill_gaps(self, gaps: list[int], wanted: str, trailing: str, leading: str, is_exact: bool) -> None:
        """Change one of some gaps that meet, so that all the white space there is as `wanted`."""
        if not gaps:
            return
        pieces = self._pieces
        chosen = max(gaps, key=self._kinds.__getitem__)
        before = trailing + "".join(pieces[gap] for gap in sorted(gaps) if gap < chosen)
        after = "".join(pieces[gap] for gap in sorted(gaps) if gap > chosen) + leading
        # To FoLiA a space stands for any white space, so it does not replace a line break.
        is_met = wanted == " " and not is_exact and before + pieces[chosen] + after
        if not is_met:
            pieces[chosen] = wanted.removeprefix(before).removesuffix(after)


def _blanks_at(text: str, position: int) -> str:
    match = BLANKS.match(text, position)
    return match[0] if match else ""


def _separator(node: Node) -> str:
    """The white space that follows a node. A correction or a quote leaves that to its last child."""
    while node.attrs.get("space") != "no":
        if node.tag not in SPACED_BY_CHILD or node.is_leaf:
            return SEPARATORS[node.tag]
        last = next(c for c in reversed(node.children) if c.tag in v.RUNNING and c.at == IN_TEXT)
        if node.tag == "quote" and last.tag == "s":
            return SEPARATORS[node.tag]
        node = last
    return ""
