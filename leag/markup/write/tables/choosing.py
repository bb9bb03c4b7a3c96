"""Decides which layers read better as tables than as tags.

The decision is made for a whole *family*, the children of one label under fathers of one name, so that a
document's sentences look alike. Words, morphemes and chunks are short and cover their line: they *lead*, and
get tables. A family that is frequent but not dense *joins* the tables of others. What is rare stays in the
line, and so does a tree, whose depth a table cannot show.
"""

from collections import Counter
from dataclasses import dataclass, field
from operator import mul
from typing import NamedTuple, TypeAlias

from leag.markup.bindings import Colours
from leag.markup.write.colouring import Colouring
from leag.markup.write.tables.cuts import SENTENCE_ENDS
from leag.markup.write.tables.drafts import run_in
from leag.markup.write.tables.groups import Group, Label, Lines, Sibling, siblings_by_label
from leag.model.parts import Element, Holder

_FEWEST_ROWS_IN_DOCUMENT = 3
_LEAST_MEAN_ROWS_PER_LINE = 1.5
"""Both hold for a family as a whole. Once that has tables, even a line with one word gets one."""
_LONGEST_USUAL_CELL = 25
"""The mean length of the cell that a character is in, so that many short cells do not excuse long ones."""
_LEAST_COVER = 0.5
"""The share of its lines' characters that a leading family covers."""
_LEAST_JOINING_SHARE = 0.1
"""A family joins if it has this many rows for each row of the largest leading one."""
_LEAST_COLUMN_SHARE = 0.05
"""Children get a column beside their fathers' if this share of those has any."""
_LEAST_NESTED_SHARE = 0.3
_MOST_BRANCHES = 3
"""A layer is a tree if that share of it is nested in itself, with fewer siblings than this on average."""

FamilyKey: TypeAlias = tuple[str | None, Label]
"""The father's name, or None for the document, and the children's label."""
ColouredName: TypeAlias = tuple[str, Colours]


class _Room(NamedTuple):
    """A father's part of one line: its characters, spaces aside, and whether it is more than a word."""

    characters: int
    is_sentence: bool


@dataclass(slots=True)
class _Family:
    """The sums over all groups of one family. A group is its part of one line."""

    groups: int = 0
    rows: int = 0
    covered: int = 0
    """The characters of its rows."""
    squares: int = 0
    """The sum of the squares of its rows' lengths."""
    room: int = 0
    """The characters of the lines that it stands on, spaces aside."""
    sentences: int = 0
    """The groups whose father is more than one word of a line."""

    def add(self, group: Group, room: _Room) -> None:
        self.groups += 1
        self.room += room.characters
        if room.is_sentence:
            self.sentences += 1
        lengths = []
        for member in group.members:
            if isinstance(member, Element):
                lengths.append(member.end - member.start)
            else:
                lengths += [form.end - form.start for form in run_in(member)]
        self.rows += len(lengths)
        self.covered += sum(lengths)
        self.squares += sum(map(mul, lengths, lengths))

    def has_short_cells(self) -> bool:
        return self.rows > 0 and self.squares <= self.covered * _LONGEST_USUAL_CELL

    def covers_sentences(self) -> bool:
        return self.covered >= self.room * _LEAST_COVER and self.sentences * 2 >= self.groups

    def has_many_rows(self) -> bool:
        return self.rows >= max(_FEWEST_ROWS_IN_DOCUMENT, self.groups * _LEAST_MEAN_ROWS_PER_LINE)


@dataclass(slots=True)
class _Nesting:
    """How the elements of one coloured name lie in the document."""

    members: int = 0
    fathers: int = 0
    nested: int = 0
    """The members whose father has an ancestor with such children too."""
    father_names: set[str] = field(default_factory=set)

    def is_tree(self) -> bool:
        return (
            self.nested > self.members * _LEAST_NESTED_SHARE and self.members < self.fathers * _MOST_BRANCHES
        )


class Choice:
    """What a walk over the whole primary text tells about its layers."""

    def __init__(self, colouring: Colouring, lines: Lines) -> None:
        self.colouring = colouring
        self.lines = lines
        self._families: dict[FamilyKey, _Family] = {}
        self._nestings: dict[ColouredName, _Nesting] = {}
        self._elements: Counter[str] = Counter()
        self._fathers: Counter[FamilyKey] = Counter()
        self._walk(colouring.body, Counter())
        self._branches = {
            (father_name, colours)
            for (_, colours), nesting in self._nestings.items()
            if nesting.is_tree()
            for father_name in nesting.father_names
        }
        short = {key: family for key, family in self._families.items() if family.has_short_cells()}
        dense = [key for key, family in short.items() if family.covers_sentences()]
        # One who says little has the same layout as the other speakers.
        labels = {label for father, label in dense if short[father, label].has_many_rows()}
        self._leading = {(father, label) for father, label in dense if label in labels}
        most_rows = max((short[key].rows for key in self._leading), default=0)
        self._joining = {
            key
            for key, family in short.items()
            if family.rows >= max(_FEWEST_ROWS_IN_DOCUMENT, most_rows * _LEAST_JOINING_SHARE)
        }

    def _walk(self, father: Holder, above: Counter[ColouredName]) -> None:
        """`above` counts the coloured names among the children of the father's ancestors."""
        own = []
        rooms: dict[int, _Room] = {}
        for label, members in siblings_by_label(father, self.colouring).items():
            self._count(father, label, members, rooms)
            elements = [member for member in members if isinstance(member, Element)]
            if elements and isinstance(father, Element):
                name = label[0], self.colouring.of(elements[0])
                own.append(name)
                nesting = self._nestings.setdefault(name, _Nesting())
                nesting.members += len(elements)
                nesting.fathers += 1
                nesting.nested += len(elements) if above[name] else 0
                nesting.father_names.add(father.name)
        above.update(own)
        for layer in father.layers:
            for member in layer.members:
                if isinstance(member, Element) and member.homes[0] is layer:
                    self._elements[member.name] += 1
                    if member.layers:
                        self._walk(member, above)
        above.subtract(own)

    def _count(self, father: Holder, label: Label, members: list[Sibling], rooms: dict[int, _Room]) -> None:
        """Thousands of labels may share one long line, so `rooms` remembers each line by where it starts."""
        key = _key(father, label)
        self._fathers[key] += 1
        family = self._families.setdefault(key, _Family())
        for group in self.lines.groups(father, label, members):
            if group.start not in rooms:
                rooms[group.start] = self._room(group.start, group.end)
            family.add(group, rooms[group.start])

    def _room(self, start: int, end: int) -> _Room:
        text = self.colouring.body.text[start:end]
        is_whole_line = (start, end) == self.lines.span(self.lines.number(start))
        is_sentence = is_whole_line or " " in text.strip() or text.endswith(SENTENCE_ENDS)
        return _Room(len(text) - text.count(" "), is_sentence)

    def leads(self, father: Holder, label: Label, members: list[Sibling]) -> bool:
        return _key(father, label) in self._leading and not self._is_in_tree(father, members[0])

    def joins(self, father: Holder, label: Label, members: list[Sibling]) -> bool:
        return _key(father, label) in self._joining and not self._is_in_tree(father, members[0])

    def _is_in_tree(self, father: Holder, child: Sibling) -> bool:
        colours = self.colouring.of(child if isinstance(child, Element) else father)
        names = (father.name, colours), (child.name, colours), (father.name, self.colouring.of(father))
        return not self._branches.isdisjoint(names)

    def gets_column(self, father: Element, label: Label) -> bool:
        """Whether these children of a row are common enough to stand beside it, and not in the line."""
        having, namesakes = self._fathers[father.name, label], self._elements[father.name]
        if having == 1 and namesakes > 1:
            return False
        return having >= namesakes * _LEAST_COLUMN_SHARE


def _key(father: Holder, label: Label) -> FamilyKey:
    return father.name if isinstance(father, Element) else None, label
