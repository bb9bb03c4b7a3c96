"""Breaks long lines of markup before tags, with the backslash that keeps a break out of the text."""

import re
from typing import TypeAlias

from leag.syntax.lexer import STRING

WIDTH = 100
_LONG_TAG = 120
"""A longer tag is wrapped between its attributes."""
_FIELD = re.compile(rf'(?:{STRING}|[^",])++,?')


class TagSource(str):
    """The source of one tag, or of an insert's head. Blanks mean nothing in it, so it may be wrapped."""


Piece: TypeAlias = tuple[str, int]
"""Some source, and how deep a break before it would lie. At depth 0 there is no break."""


def indentation(depth: int) -> str:
    return "  " * (depth - 1)


def lay_out(pieces: list[Piece]) -> str:
    out: list[str] = []
    line: list[Piece] = []
    for piece in pieces:
        if "\n" not in piece[0]:
            line.append(piece)
            continue
        head, _, rest = piece[0].rpartition("\n")
        first, _, middle = head.partition("\n")
        _break_line([*line, (first, piece[1])], out)
        out.append(f"\n{middle}\n" if "\n" in head else "\n")
        line = [(rest, 0)]
    _break_line(line, out)
    return "".join(out)


def _break_line(line: list[Piece], out: list[str], indent: int = 0) -> None:
    """A line that is too long breaks before each of its outermost tags, and so on inwards."""
    whole = "".join([text for text, _ in line])
    if indent + len(whole) <= WIDTH:
        out.append(whole)
        return
    first = next((index for index, (text, _) in enumerate(line) if text.strip(" \t")), 0)
    depth = min((depth for _, depth in line[first + 1 :] if depth), default=0)
    if not depth:
        indent += sum(len(text) for text, _ in line[:first])
        out += [_wrapped(text, indent) if _is_long_tag(text) else text for text, _ in line]
        return
    cuts = [index for index in range(first + 1, len(line)) if line[index][1] == depth]
    _break_line(line[: cuts[0]], out, indent)
    blanks = indentation(depth)
    for start, end in zip(cuts, [*cuts[1:], len(line)], strict=True):
        out.append("\\\n" + blanks)
        _break_line(line[start:end], out, len(blanks))


def _is_long_tag(text: str) -> bool:
    return len(text) > _LONG_TAG and isinstance(text, TagSource)


def _wrapped(tag: str, indent: int) -> str:
    """The further lines are indented more than the tag's children are."""
    first, *fields = _FIELD.findall(tag)
    lines = [first]
    for field in fields:
        if len(lines[-1]) + len(field) <= WIDTH:
            lines[-1] += field
        else:
            lines.append("   " + field)
    return ("\n" + " " * indent).join(lines)
