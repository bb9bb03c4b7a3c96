"""Turns what was read under one father into layers, parting whatever overlaps.

In `[A}a [B}b{A] c{B]` both elements ask for the document's own layer. `A` gets it, and `B` a new one.
"""

from bisect import bisect_right, insort
from collections.abc import Container, Iterator
from heapq import heappop, heappush

from leag.markup.bindings import Binding, LayerDraft
from leag.markup.mistakes.overlaps import Overlap
from leag.model.edit import add_layers, attach, attach_all
from leag.model.order import arrange, fits
from leag.model.parts import Element, Layer


def build_layers(father: Binding, unsound: Container[Binding], overlaps: list[Overlap]) -> None:
    """Overlaps that the annotator should hear of are added to `overlaps`.

    The `unsound` bindings have a diagnostic already, so they are parted in silence.
    """
    layers = []
    for draft in (father.drafts or {}).values():
        if draft.needs_sorting:
            layers += _sort_and_part(draft, unsound, overlaps)
        elif draft.members:
            layers.append(draft.layer)
            attach_all(draft.layer, [binding.member for binding in draft.members if binding.member])
        # With these cycles gone, a reading is freed at once, and not by a slow pass of the collector.
        draft.members, draft.as_only_home = [], ()
    add_layers(father.holder, layers)
    father.drafts = None


def _sort_and_part(draft: LayerDraft, unsound: Container[Binding], overlaps: list[Overlap]) -> list[Layer]:
    """Elements of one name stay together. The name that starts first keeps the draft's own layer."""
    bindings = sorted(draft.members, key=_extent)
    inserts = [binding for binding in bindings if not isinstance(binding.member, Element)]
    elements = [b for b in bindings if isinstance(b.member, Element) and b.start != b.end]
    groups, left_over = _group_by_name(draft, elements, unsound, overlaps)

    rows = _Rows()
    parted = []
    for group in sorted(groups, key=lambda group: (group[0].start, group[0].name)):
        number = rows.add(group)
        if number > 0:
            parted.append((rows.rows[number], list(_clashes(group, rows.rows[0]))))
    for moved, clashes in parted:
        overlaps.append(Overlap(draft, moved, clashes, rows.rows[0], has_inserts=bool(inserts)))

    spare_rows = _Rows()
    for binding in left_over:
        spare_rows.add([binding])
    return _layers_of(draft.layer, rows.rows, spare_rows.rows, inserts)


def _group_by_name(
    draft: LayerDraft, elements: list[Binding], unsound: Container[Binding], overlaps: list[Overlap]
) -> tuple[list[list[Binding]], list[Binding]]:
    """The elements of each name, and those left over because they are unsound or overlap a namesake."""
    by_name: dict[str | None, list[Binding]] = {}
    left_over = []
    for binding in elements:
        if binding in unsound:
            left_over.append(binding)
            continue
        namesakes = by_name.setdefault(binding.name, [])
        if namesakes and _end(namesakes[-1]) > binding.start:
            overlaps.append(Overlap(draft, [binding], [(binding, namesakes[-1])]))
            left_over.append(binding)
        else:
            namesakes.append(binding)
    return list(by_name.values()), left_over


def _layers_of(
    own: Layer, rows: list[list[Binding]], spare_rows: list[list[Binding]], inserts: list[Binding]
) -> list[Layer]:
    """The first row fills `own`, with the inserts that fall inside none of its elements."""
    if rows:
        _fill(own, rows[0])
    between, inside = [], []
    for binding in inserts:
        if fits(own, binding.start, binding.start):
            between.append(binding)
        else:
            inside.append(binding)
    _fill(own, between)
    layers = [own]
    for row in (*rows[1:], *spare_rows, inside):
        layers.append(Layer(own.father, None))
        _fill(layers[-1], row)
    return [layer for layer in layers if layer.members]


class _Rows:
    """Puts each group of elements in the first row where none of them overlaps anything.

    Groups come in the order of their starts, so a row that is taken at one start rests until it is free.
    This differs from `model.edit.pack`, which places single elements, in keeping each group in one row.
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
