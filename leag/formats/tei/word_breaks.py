r"""White space beside a line or page break that falls inside a word is no text.

    <p>ex                               [p}ex[lb:Att in p, break = no, xml.indent = before ; ]ample{p]
      <lb break="no"/>ample</p>

The break's `xml.indent` says where the file has white space: `before`, `after` or `around`.
"""

from collections.abc import Mapping

from leag.formats.tei.nodes import BLANKS, Node, is_blank

BREAKS = frozenset({"lb", "pb", "cb", "gb"})
_BEFORE, _AFTER, _AROUND = "before", "after", "around"


def breaks_in_words(node: Node, gaps: list[str]) -> list[int]:
    """Their numbers among the children. Where the gaps hold no text, the rules of `layout` apply."""
    numbers = [n for n, child in enumerate(node.children) if child.name in BREAKS and _is_in_word(child)]
    return [] if not numbers or is_blank("".join(gaps)) else numbers


def _is_in_word(node: Node) -> bool:
    is_empty = not node.children and not node.has_text
    return is_empty and node.get("break") == "no" and node.get("spanTo") is None


def close_up(node: Node, gaps: list[str]) -> tuple[list[str], dict[Node, str]]:
    """The gaps without that white space, and the `xml.indent` of each break that had some."""
    closed, sides = list(gaps), {}
    # From the last, so that white space between two breaks stands before the later one.
    for number in reversed(breaks_in_words(node, gaps)):
        before, after = closed[number].rstrip(BLANKS), closed[number + 1].lstrip(BLANKS)
        child = node.children[number]
        if before != closed[number]:
            sides[child] = _BEFORE
        if after != closed[number + 1]:
            sides[child] = _AROUND if child in sides else _AFTER
        closed[number], closed[number + 1] = before, after
    return closed, sides


def open_up(node: Node, gaps: list[str], sides: Mapping[Node, str], line_break: str) -> list[str]:
    """The reverse of `close_up`."""
    opened = list(gaps)
    for number in breaks_in_words(node, gaps):
        side = sides.get(node.children[number])
        if side in (_BEFORE, _AROUND):
            opened[number] += line_break
        if side in (_AFTER, _AROUND):
            opened[number + 1] = (line_break if side == _AFTER else " ") + opened[number + 1]
    return opened
