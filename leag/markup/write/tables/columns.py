"""Gives each layer the columns that all its tables share.

Attributes keep their order, so the named columns are in the order that most rows have. A rare attribute goes
in a column `...` between its neighbours:

    [| w in s | pos | ...                   | lemma }
     | owls   | N   | number = pl, case = n | owl
"""

from collections import Counter
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from leag.markup.write.tables.drafts import Draft, Shape
from leag.syntax.tags import Column, ColumnKind

_COMMON = 0.5
"""An attribute that this share of the rows has gets a column of its own."""
_NEARLY_ALL = 0.9
_NOTABLE = 0.1
_FEW_NAMES = 6
"""Where there are no more notable attributes than this, each of those gets a column too."""
_USUAL = 0.25
"""Any other column that this share of the rows fills is in each table, and a rarer one only where needed."""


class Slot(NamedTuple):
    """The named column of this number or, for `...`, the gap before it. Slots sort as their columns stand."""

    number: int
    is_named: bool


class Run(NamedTuple):
    """The attributes of a row, from the number `start` to before `end`, that go into one slot."""

    slot: Slot
    start: int
    end: int


class Usage:
    """What the rows of one element or link column have, in the whole document."""

    def __init__(self) -> None:
        self.rows = 0
        self.ids = 0
        self.shapes: Counter[Shape] = Counter()
        self.under: Counter[Column] = Counter()
        self._runs: dict[Shape, list[Run]] = {}

    @cached_property
    def names(self) -> list[str]:
        """The attributes that have columns of their own."""
        having: Counter[str] = Counter()
        for shape, rows in self.shapes.items():
            having.update(dict.fromkeys(shape, rows))
        notable = [name for name, rows in having.items() if rows >= self.rows * _NOTABLE]
        if len(notable) > _FEW_NAMES:
            notable = [name for name in notable if having[name] >= self.rows * _COMMON]
            notable = [name for name in notable if not self._is_in_a_list(name, notable, having[name])]
        return _in_usual_order(notable, self.shapes)

    def _is_in_a_list(self, name: str, named: list[str], having: int) -> bool:
        """Whether it is one of many, as `Number` is between `Case` and `Person`. A column would part them."""
        before = after = 0
        for shape, rows in self.shapes.items():
            for first, second in pairwise(shape):
                if second == name and first not in named:
                    before += rows
                elif first == name and second not in named:
                    after += rows
        return having < self.rows * _NEARLY_ALL and min(before, after) >= having * _USUAL

    def runs(self, shape: Shape) -> list[Run]:
        """Where the attributes of a row go. A name that is repeated at once fills its column downwards."""
        if shape not in self._runs:
            runs = []
            placed, start, last = 0, 0, -1
            for name, repeats in groupby(shape):
                end = start + len(list(repeats))
                if name in self.names and self.names.index(name) > last:
                    last = self.names.index(name)
                    if placed < start:
                        runs.append(Run(Slot(last, False), placed, start))
                    runs.append(Run(Slot(last, True), start, end))
                    placed = end
                start = end
            if placed < len(shape):
                runs.append(Run(Slot(len(self.names), False), placed, len(shape)))
            self._runs[shape] = runs
        return self._runs[shape]

    def slots(self, shape: Shape) -> list[Slot]:
        return [run.slot for run in self.runs(shape)]

    @cached_property
    def usual_slots(self) -> set[Slot]:
        filled: Counter[Slot] = Counter()
        for shape, rows in self.shapes.items():
            filled.update(dict.fromkeys(self.slots(shape), rows))
        named = {Slot(number, True) for number in range(len(self.names))}
        return named | {slot for slot, rows in filled.items() if self.is_usual(rows)}

    def is_usual(self, rows: int) -> bool:
        return rows >= self.rows * _USUAL


def _in_usual_order(names: list[str], shapes: Counter[Shape]) -> list[str]:
    """Each next name is the one that the fewest rows have after a name that is still to come."""
    behind = dict.fromkeys(names, 0)
    followers: dict[str, Counter[str]] = {name: Counter() for name in names}
    for shape, rows in shapes.items():
        for name, follower in pairwise(dict.fromkeys(name for name in shape if name in behind)):
            followers[name][follower] += rows
            behind[follower] += rows
    ordered = []
    while behind:
        name = min(behind, key=behind.__getitem__)
        ordered.append(name)
        del behind[name]
        for follower in behind.keys() & followers[name].keys():
            behind[follower] -= followers[name][follower]
    return ordered


class Part(NamedTuple):
    """An element or link column of one table, with the numbers of the columns that belong to it."""

    number: int
    usage: Usage
    id: int | None
    attributes: dict[Slot, int]
    under: dict[Column, "Part"]


class Layouts:
    """Learns from all the rows of a document, and then gives each table its head."""

    def __init__(self) -> None:
        self._usages: dict[tuple[ColumnKind, str, tuple[str, ...]], Usage] = {}

    def _usage(self, column: Column) -> Usage:
        """The words of a heading have the columns of those of a sentence, so the context plays no part."""
        key = column.kind, column.name, column.colours
        if key not in self._usages:
            self._usages[key] = Usage()
        return self._usages[key]

    def rows_of(self, column: Column) -> int:
        return self._usage(column).rows

    def learn(self, column: Column, drafts: list[Draft]) -> None:
        usage = self._usage(column)
        usage.rows += len(drafts)
        usage.shapes.update([draft.shape for draft in drafts])
        for draft in drafts:
            if draft.id is not None:
                usage.ids += 1
            for dependant, siblings in draft.under.items():
                usage.under[dependant] += 1
                self.learn(dependant, siblings)

    def add_part(
        self, head: list[Column], column: Column, drafts: list[Draft], above: tuple[str, ...] = ()
    ) -> Part:
        """Add a column to a head, and then all that belongs to it. `drafts` are its rows in this table."""
        usage, number = self._usage(column), len(head)
        head.append(column)
        id_column = None
        if usage.is_usual(usage.ids) or any(draft.id is not None for draft in drafts):
            id_column = len(head)
            head.append(Column(ColumnKind.ID))
        attributes = {}
        for slot in sorted(usage.usual_slots.union(*map(usage.slots, {draft.shape for draft in drafts}))):
            attributes[slot] = len(head)
            if slot.is_named:
                head.append(Column(ColumnKind.ATTRIBUTE, usage.names[slot.number]))
            else:
                head.append(Column(ColumnKind.MORE))
        above = (*above, column.name)
        under = {
            dependant: self.add_part(head, dependant, rows, above)
            for dependant, rows in _dependants(usage, drafts, above)
        }
        return Part(number, usage, id_column, attributes, under)


def _dependants(
    usage: Usage, drafts: list[Draft], above: tuple[str, ...]
) -> list[tuple[Column, list[Draft]]]:
    """The columns of links and then of children, the commonest first, each with its rows in this table."""
    found: dict[Column, list[Draft]] = {}
    for draft in drafts:
        for column, siblings in draft.under.items():
            found.setdefault(column, []).extend(siblings)
    # A usual column that this table does not fill is left empty, for the annotator to fill.
    present = {column[:3] for column in found}
    for column, rows in usage.under.items():
        if usage.is_usual(rows) and column.name not in above and column[:3] not in present:
            found[column] = []
            present.add(column[:3])
    order = sorted(found, key=lambda c: (c.kind is ColumnKind.ELEMENT, -usage.under[c], c.name, c.colours))
    return [(column, found[column]) for column in order]
