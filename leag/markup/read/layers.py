"""Turns the lanes of one father into layers, parting whatever overlaps."""

from bisect import bisect_right, insort
from collections.abc import Container, Iterator
from heapq import heappop, heappush

from leag.markup.bindings import Binding, Lane
from leag.markup.mistakes.overlaps import Overlap
from leag.model.edit import (
    add_layers,
    attach,
    attach_all,
)
from leag.model.order import arrange, fits
from leag.model.parts import Element, Layer


def build_layers(father: Binding, unsound: Container[Binding], overlaps: list[Overlap]) -> None:
    """Overlaps that the annotator should hear of are added to `overlaps`.

    The `unsound` bindings have a diagnostic already, so they are parted in silence.
    """
    layers = []
    for lane in (father.lanes or {}).values():
        if lane.tangled:
            layers += _untangle(lane, unsound, overlaps)
        elif lane.members:
            layers.append(lane.layer)
            attach_all(lane.layer, [binding.member for binding in lane.members if binding.member])
        # With these cycles gone, a reading is freed at once, and not by a slow pass of the collector.
        lane.members, lane.alone = [], ()
    add_layers(father.holder, layers)
    father.lanes = None


def _untangle(lane: Lane, unsound: Container[Binding], overlaps: list[Overlap]) -> list[Layer]:
    by_name: dict[str | None, list[Binding]] = {}
    inserts, loose = [], []
    for binding in sorted(lane.members, key=_extent):
        if not isinstance(binding.member, Element):
            inserts.append(binding)
        elif binding.start == binding.end:
            continue
        elif binding in unsound:
            loose.append(binding)
        elif (namesakes := by_name.setdefault(binding.name, [])) and _end(namesakes[-1]) > binding.start:
            overlaps.append(Overlap(lane, [binding], [(binding, namesakes[-1])]))
            loose.append(binding)
        else:
            namesakes.append(binding)

    rows, spare_rows = _Rows(), _Rows()
    parted = []
    for group in sorted(by_name.values(), key=lambda group: (group[0].start, group[0].name)):
        if (number := rows.add(group)) > 0:
            parted.append((rows.rows[number], list(_clashes(group, rows.rows[0]))))
    for moved, clashes in parted:
        overlaps.append(Overlap(lane, moved, clashes, rows.rows[0], has_inserts=bool(inserts)))
    for binding in loose:
        spare_rows.add([binding])

    layers = [lane.layer]
    _fill(lane.layer, rows.rows[0] if rows.rows else [])
    inside = {binding: None for binding in inserts if not fits(lane.layer, binding.start, binding.start)}
    _fill(lane.layer, [binding for binding in inserts if binding not in inside])
    for row in (*rows.rows[1:], *spare_rows.rows, list(inside)):
        layers.append(Layer(lane.layer.father, None))
        _fill(layers[-1], row)
    return [layer for layer in layers if layer.members]


class _Rows:
    """Puts each group of elements in the first row where none of them overlaps anything.

    Groups come in the order of their starts, so a row that is taken at one start rests until it is free.
    """

    def __init__(self) -> None:
        self.rows: list[list[Binding]] = []
        self._free: list[int] = []
        self._resting: list[tuple[int, int]] = []

    def add(self, group: list[Binding]) -> int:
        """Returns the number of the row."""
        start = group[0].start
        while self._resting and self._resting[0][0] <= start:
            heappush(self._free, heappop(self._resting)[1])
        while self._free:
            index = heappop(self._free)
            clash = next(_clashes(group, self.rows[index]), None)
            if clash is None:
                break
            heappush(self._resting, (_end(clash[1]) if clash[1].start <= start else start, index))
        else:
            index = len(self.rows)
            self.rows.append([])
        for binding in group:
            insort(self.rows[index], binding, key=_end)
        heappush(self._resting, (_end(group[0]), index))
        return index


def _end(binding: Binding) -> int:
    return binding.end or 0


def _extent(binding: Binding) -> tuple[int, int]:
    return binding.start, -_end(binding)


def _clashes(group: list[Binding], row: list[Binding]) -> Iterator[tuple[Binding, Binding]]:
    """The overlapping pairs of two sequences, each of which is in order and free of overlap."""
    for binding in group:
        index = bisect_right(row, binding.start, key=_end)
        while index < len(row) and row[index].start < _end(binding):
            yield binding, row[index]
            index += 1


def _fill(layer: Layer, bindings: list[Binding]) -> None:
    for binding in bindings:
        assert binding.member is not None
        attach(layer, binding.member)
    if bindings and not isinstance(bindings[0].member, Element):
        arrange(layer)
