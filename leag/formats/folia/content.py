"""Reads a `<t>` as one text, and the place of each piece of markup in it."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, field

from leag.formats.folia.nodes import IN_TEXT, SPACE, XML_SPACE, Node
from leag.formats.folia.vocabulary import MARKUP
from leag.formats.folia.whitespace import INK, STANDS_FOR, collapse

MARKUP_OVER_TEXT = MARKUP - {"t-hbr", *STANDS_FOR}


@dataclass(slots=True)
class Flat:
    """`marks` are the nodes with their extents, and `runs` the stretches between them."""

    text: str = ""
    marks: list[tuple[Node, int, int]] = field(default_factory=list)
    runs: list[tuple[int, int, bool]] = field(default_factory=list)
    implies_preserve: bool = False
    """Whether the text alone would make the writer say `xml:space="preserve"`, as the file does."""


def plain_text(content: Node) -> str:
    """The text of a `<t>` without markup."""
    return content.text if content.keep else collapse(content.text).strip(SPACE)


def needs_preserve(runs: list[str]) -> bool:
    """Whether the stretches between the tags of a `<t>` have white space that FoLiA would drop."""
    return runs[0][:1] == " " or runs[-1][-1:] == " " or any(collapse(run) != run for run in runs)


def flatten(content: Node, *, is_exact: bool, is_trimmed: bool = True) -> Flat:
    """With `is_exact`, a plain `<br/>` is just a line break in the text, where that is unambiguous."""
    flat, parts = Flat(), []
    runs: list[str] = []
    length = 0
    inside = [content]
    for node in inside:
        inside += (child for child in node.children if child.tag in MARKUP_OVER_TEXT)
    if is_exact and content.keep and content.parent and not content.parent.keep:
        flat.implies_preserve = not any(
            "\n" in text or (node is not content and XML_SPACE in node.attrs)
            for node in inside
            for text in (node.text, *(child.tail for child in node.children))
        )

    def add(run: str, keep: bool, is_first: bool, is_last: bool) -> None:
        nonlocal length
        if not keep:
            run = collapse(run)
            run = run.lstrip(SPACE) if is_first else run
            run = run.rstrip(SPACE) if is_last else run
        flat.runs.append((length, length + len(run), keep))
        runs.append(run)
        parts.append(run)
        length += len(run)

    def walk(node: Node, is_top: bool) -> None:
        nonlocal length
        add(node.text, node.keep, is_top, is_top and not node.children)
        for child in node.children:
            start, index = length, len(flat.marks)
            if child.tag in MARKUP_OVER_TEXT:
                flat.marks.append((child, start, start))
                walk(child, False)
                if length == start:
                    del flat.marks[index + 1 :]
                flat.marks[index] = (child, start, length)
            else:
                is_plain = child.tag == "br" and not child.attrs and not child.children
                if not (is_plain and is_exact and (flat.implies_preserve or not node.keep)):
                    flat.marks.append((child, start, start))
                parts.append(STANDS_FOR.get(child.tag, ""))
                length += len(parts[-1])
            add(child.tail, node.keep, False, is_top and child is node.children[-1])

    walk(content, is_trimmed)
    if flat.implies_preserve and not needs_preserve(runs):
        flat, parts, runs, length = Flat(), [], [], 0
        walk(content, is_trimmed)
    flat.text = "".join(parts)
    return flat


def place_marks(flat: Flat, owner: Node, move: Callable[[int], int]) -> None:
    for node, start, end in flat.marks:
        node.content = None
        if start < end:
            node.body, node.start, node.end, node.at = owner.body, move(start), move(end), IN_TEXT
        else:
            node.at = move(start)


def matching(flat: Flat, text: str) -> Callable[[int], int] | None:
    """Where the positions of a repeated text lie in the text itself, if writing it there gives it back."""
    own, other = ([match.start() for match in INK.finditer(one)] for one in (flat.text, text))
    if len(own) != len(other):
        return None

    def move(position: int) -> int:
        index = bisect_left(own, position)
        before = (own[index - 1] + 1, other[index - 1] + 1) if index else (0, 0)
        after = (own[index], other[index]) if index < len(own) else (len(flat.text), len(text))
        if position == after[0] and position != before[0]:
            return after[1]
        return min(before[1] + position - before[0], after[1])

    for number, (start, end, keep) in enumerate(flat.runs):
        is_first, is_last = number == 0, number == len(flat.runs) - 1
        run = text[0 if is_first else move(start) : len(text) if is_last else move(end)]
        if not keep:
            run = collapse(run)
            run = run.lstrip(SPACE) if is_first else run
            run = run.rstrip(SPACE) if is_last else run
        if run != flat.text[start:end]:
            return None
        if not is_last and move(flat.runs[number + 1][0]) - move(end) != flat.runs[number + 1][0] - end:
            return None
    return move
