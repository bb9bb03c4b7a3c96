"""Where an element goes that is not in the tree: in fragments, or between two marks.

    [l}Ebb. [s#syn}Then{l]          <l>Ebb. <s xml:id="a" next="#b">Then</s></l>
    [l}flood.{s#syn]{l]             <l><s xml:id="b" prev="#a">flood.</s></l>

The reader asks too. Where a file has its fragments just as the writer would put them, the LeAG needs none.
"""

from bisect import bisect_left, bisect_right
from operator import attrgetter
from typing import NamedTuple

from leag.formats.tei.grammar import Grammar
from leag.formats.tei.nodes import XML_ID, Node, is_blank
from leag.model.parts import Pairs

JOIN, IDS = "xml.join", "xml.ids"
"""On an imported element: the attributes that joined its fragments, and their ids."""
NO_ID = "-"
_MOST_FRAGMENTS = 100
_DEEPEST = 50
_START, _END = attrgetter("start"), attrgetter("end")


class Run(NamedTuple):
    """What one fragment holds: the text from `start` to `end`, and `parent.children[first:last]`."""

    parent: Node
    first: int
    last: int
    start: int
    end: int


class _NoFit(Exception):
    """Some of the text is where TEI does not allow the element, or it would be in very many pieces."""


class Fitter:
    """For one element, with its name in TEI and its range in `text`."""

    def __init__(self, grammar: Grammar, name: str, text: str, start: int, end: int) -> None:
        self.grammar = grammar
        self.name = name
        self.text = text
        self.start, self.end = start, end
        self._runs: list[Run] = []

    def runs(self, father: Node) -> list[Run]:
        """As few fragments as cover the element, blanks between them aside. Empty if there are none."""
        if not self.grammar.holds_text(self.name):
            return []
        try:
            self._cover(father, self.start, self.end, 0)
        except _NoFit:
            return []
        return self._runs

    def _cover(self, parent: Node, start: int, end: int, depth: int) -> None:
        if depth > _DEEPEST:
            raise _NoFit
        may_stand = self.grammar.holds_text(parent.name) and self.grammar.allows(parent.name, self.name)
        children = parent.children
        # An empty element at either end of the whole stays outside it.
        first = bisect_right(children, self.start, key=_END)
        last = bisect_left(children, self.end, key=_START)
        edges = [children[index] for index in (first, last - 1) if first < last]
        cut = {child.name for child in edges if child.start < self.start or child.end > self.end}
        for index in range(first, last):
            child = children[index]
            # A sentence that starts inside one line has a fragment inside each further line, not round it.
            is_further_line = child.name in cut and self.text[child.start - 1] == "\n"
            if may_stand and not is_further_line and self._may_hold(child):
                continue
            self._add(Run(parent, first, index, start, child.start), may_stand)
            if child.has_text:
                self._cover(child, max(child.start, self.start), min(child.end, self.end), depth + 1)
            first, start = index + 1, child.end
        self._add(Run(parent, first, last, start, end), may_stand)

    def _may_hold(self, child: Node) -> bool:
        if child.start < self.start or child.end > self.end:
            return False
        # Fathers are fitted first, so the later of two with one range belongs inside.
        if child.hint.get("graft") and (child.start, child.end) == (self.start, self.end):
            return False
        return self.grammar.allows(self.name, child.name)

    def _add(self, run: Run, may_stand: bool) -> None:
        is_inner = self.start < run.start and run.end < self.end
        if run.start >= run.end or (is_inner and is_blank(self.text[run.start : run.end])):
            return
        if not may_stand or len(self._runs) == _MOST_FRAGMENTS:
            raise _NoFit
        self._runs.append(run)


def joining_pairs(ids: list[str], number: int, join: list[str]) -> Pairs:
    """The attributes that make a node the fragment with this number. `join` names those that are used."""
    is_first, is_last = number == 0, number == len(ids) - 1
    pairs = [] if ids[number] == NO_ID else [(XML_ID, ids[number])]
    if "part" in join and len(ids) > 1:
        later_part = "F" if is_last else "M"
        pairs.append(("part", "I" if is_first else later_part))
    if "next" in join and not is_last:
        pairs.append(("next", "#" + ids[number + 1]))
    if "prev" in join and not is_first:
        pairs.append(("prev", "#" + ids[number - 1]))
    return tuple(pairs)


class Place(NamedTuple):
    parent: Node
    number: int
    """Of the child before which it lies."""


def place_of_mark(grammar: Grammar, father: Node, name: str, position: int, *, is_end: bool) -> Place:
    """The outermost place for an empty element at a position, and there the nearest to the text it marks.

    If there is none, the parent of the place does not allow the element.
    """
    parent = father
    while True:
        children = parent.children
        before_empties = bisect_left(children, position, key=_START)
        after_empties = bisect_right(children, position, key=_END)
        if after_empties < before_empties:
            parent = children[after_empties]
            continue
        place = Place(parent, before_empties if is_end else after_empties)
        if grammar.allows(parent.name, name):
            return place
        ending = [
            child for child in children[max(before_empties - 1, 0) : before_empties] if child.end == position
        ]
        starting = [child for child in children[after_empties : after_empties + 1] if child.start == position]
        neighbours = ending + starting if is_end else starting + ending
        if not neighbours:
            return place
        parent = neighbours[0]
