"""Turns the lanes of one father into layers, parting whatever overlaps."""

from collections.abc import Container

from leag.markup.bindings import Binding, Lane
from leag.markup.overlaps import Overlap
from leag.model.order import arrange, fits
from leag.model.parts import Element, Layer, append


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
            members, home = lane.layer.members, lane.home
            for binding in lane.members:
                member = binding.member
                assert member is not None
                members.append(member)
                member.homes += home
    father.holder.layers = tuple(layers)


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

    rows: list[list[Binding]] = []
    for group in sorted(by_name.values(), key=lambda group: (group[0].start, group[0].name)):
        row = next((row for row in rows if not _clashes(group, row)), None)
        if rows and row is not rows[0]:
            overlaps.append(Overlap(lane, group, _clashes(group, rows[0])))
        if row is None:
            rows.append(group[:])
        else:
            row[:] = sorted(row + group, key=_extent)
    spare_rows: list[list[Binding]] = []
    for binding in loose:
        row = next((row for row in spare_rows if _end(row[-1]) <= binding.start), None)
        if row is None:
            spare_rows.append([binding])
        else:
            row.append(binding)

    layers = [lane.layer]
    _fill(lane.layer, rows[0] if rows else [])
    inside = {binding: None for binding in inserts if not fits(lane.layer, binding.start, binding.start)}
    _fill(lane.layer, [binding for binding in inserts if binding not in inside])
    for row in (*rows[1:], *spare_rows, list(inside)):
        layers.append(Layer(lane.layer.father, None))
        _fill(layers[-1], row)
    return [layer for layer in layers if layer.members]


def _end(binding: Binding) -> int:
    return binding.end or 0


def _extent(binding: Binding) -> tuple[int, int]:
    return binding.start, -_end(binding)


def _clashes(group: list[Binding], row: list[Binding]) -> list[tuple[Binding, Binding]]:
    """The overlapping pairs of two sequences, each of which is in order and free of overlap."""
    found, i, j = [], 0, 0
    while i < len(group) and j < len(row):
        a, b = group[i], row[j]
        if a.start < _end(b) and b.start < _end(a):
            found.append((a, b))
        if _end(a) <= _end(b):
            i += 1
        else:
            j += 1
    return found


def _fill(layer: Layer, bindings: list[Binding]) -> None:
    for binding in bindings:
        assert binding.member is not None
        append(layer, binding.member)
    if bindings and not isinstance(bindings[0].member, Element):
        arrange(layer)
