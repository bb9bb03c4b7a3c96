"""Reads a `<t>` as one text, and the place of each piece of markup in it."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, field

from leag.formats.folia.nodes import IN_TEXT, SPACE, XML_SPACE, Node
from leag.formats.folia.text.whitespace import INK, STANDS_FOR, collapse
from leag.formats.folia.vocabulary import MARKUP

MARKUP_OVER_TEXT = MARKUP - {"t-hbr", *STANDS_FOR}


@dataclass(slots=True)
class FlatText:
    """`a <t-style>big</t-style> net` is the text `a big net`, with a mark from 2 to 5.

    `marks` are the nodes with their extents. `runs` are the extents between two tags, each with whether it
    preserves white space.
    """

    text: str = ""
    marks: list[tuple[Node, int, int]] = field(default_factory=list)
    runs: list[tuple[int, int, bool]] = field(default_factory=list)
    implies_preserve: bool = False
    """Whether the text alone would make the writer say `xml:space="preserve"`, as the file does."""


def plain_text(content: Node) -> str:
    """The text of a `<t>` without markup."""
    return content.text if content.keep or content.is_verbatim else collapse(content.text).strip(SPACE)


def needs_preserve(runs: list[str]) -> bool:
    """Whether the stretches between the tags of a `<t>` have white space that FoLiA would drop."""
    return runs[0][:1] == " " or runs[-1][-1:] == " " or any(collapse(run) != run for run in runs)


def flatten(content: Node, *, is_exact: bool, is_trimmed: bool = True) -> FlatText:
    """With `is_exact`, a plain `<br/>` is just a line break in the text, where that is unambiguous.

    With `is_trimmed`, white space at the two ends does not count, as in a `<t>` and unlike in its markup.
    """
    if is_exact and content.keep and content.parent and not content.parent.keep and _may_imply(content):
        flat = _Flattener(FlatText(implies_preserve=True), is_exact).flatten(content, is_trimmed)
        if needs_preserve([flat.text[start:end] for start, end, _ in flat.runs]):
            return flat
    return _Flattener(FlatText(), is_exact, is_exact and content.is_verbatim).flatten(content, is_trimmed)


def _may_imply(content: Node) -> bool:
    """Whether the white space that a `<t>` preserves is written as the writer would write it."""
    inside = [content]
    for node in inside:
        inside += (child for child in node.children if child.tag in MARKUP_OVER_TEXT)
    return not any(
        "\n" in text or (node is not content and XML_SPACE in node.attrs)
        for node in inside
        for text in (node.text, *(child.tail for child in node.children))
    )


class _Flattener:
    def __init__(self, flat: FlatText, is_exact: bool, is_verbatim: bool = False) -> None:
        self.flat = flat
        self.is_verbatim = is_verbatim
        self.is_exact = is_exact
        self.parts: list[str] = []
        self.length = 0

    def flatten(self, content: Node, is_trimmed: bool) -> FlatText:
        self._walk(content, is_trimmed)
        self.flat.text = "".join(self.parts)
        return self.flat

    def _add(self, run: str, keep: bool, is_first: bool, is_last: bool) -> None:
        start = self.length
        if run:
            run = run if keep or self.is_verbatim else _as_read(run, is_first, is_last)
            self.length += len(run)
            self.parts.append(run)
        self.flat.runs.append((start, self.length, keep))

    def _is_only_line_break(self, child: Node, keep: bool) -> bool:
        """Whether the writer would make this very `<br/>` of a line break, so that it needs no mark."""
        is_plain = child.tag == "br" and not child.attrs and not child.children
        return is_plain and self.is_exact and (self.flat.implies_preserve or not keep)

    def _walk(self, node: Node, is_top: bool) -> None:
        marks, keep = self.flat.marks, node.keep
        last = node.children[-1] if is_top and node.children else None
        self._add(node.text, keep, is_top, is_top and last is None)
        for child in node.children:
            start, tag = self.length, child.tag
            if tag in MARKUP_OVER_TEXT:
                index = len(marks)
                marks.append((child, start, start))
                self._walk(child, False)
                if self.length == start:
                    del marks[index + 1 :]  # It will be a comment, which reads its children itself.
                else:
                    marks[index] = (child, start, self.length)
            else:
                if not self._is_only_line_break(child, keep):
                    marks.append((child, start, start))
                if tag in STANDS_FOR:
                    self.parts.append(STANDS_FOR[tag])
                    self.length += 1
            self._add(child.tail, keep, False, child is last)


def _as_read(run: str, is_first: bool, is_last: bool) -> str:
    """A stretch between two tags of a `<t>` that does not preserve white space."""
    run = collapse(run)
    run = run.lstrip(SPACE) if is_first else run
    return run.rstrip(SPACE) if is_last else run


def place_marks(flat: FlatText, owner: Node, move: Callable[[int], int]) -> None:
    """Give each piece of markup its place. `move` turns a position in `flat` into one in the body."""
    for node, start, end in flat.marks:
        node.content = None
        if start < end:
            node.body, node.start, node.end, node.at = owner.body, move(start), move(end), IN_TEXT
        else:
            node.at = move(start)


def matching(flat: FlatText, text: str) -> Callable[[int], int] | None:
    """Where the positions of a repeated text lie in the text itself, if writing it there gives it back."""
    own, other = ([match.start() for match in INK.finditer(one)] for one in (flat.text, text))
    if len(own) != len(other):
        return None

    def move(position: int) -> int:
        # The position lies in the white space between two visible characters, which both texts have.
        index = bisect_left(own, position)
        own_start, start = (own[index - 1] + 1, other[index - 1] + 1) if index else (0, 0)
        own_end, end = (own[index], other[index]) if index < len(own) else (len(flat.text), len(text))
        if position == own_end and position != own_start:
            return end
        return min(start + position - own_start, end)

    for number, (start, end, keep) in enumerate(flat.runs):
        is_first, is_last = number == 0, number == len(flat.runs) - 1
        run = text[0 if is_first else move(start) : len(text) if is_last else move(end)]
        if (run if keep else _as_read(run, is_first, is_last)) != flat.text[start:end]:
            return None
        if not is_last and move(flat.runs[number + 1][0]) - move(end) != flat.runs[number + 1][0] - end:
            return None
    return move
