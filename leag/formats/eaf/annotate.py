"""Writes a hint wherever a reader would make something else of an annotation than the document has."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from leag.formats.eaf import spelling
from leag.formats.eaf.conventions import Conventions
from leag.formats.eaf.link_writer import line_at
from leag.formats.eaf.placement import AT_END, Place, locate
from leag.formats.eaf.plan import Planner
from leag.formats.eaf.planned import Planned
from leag.formats.eaf.records import Annotation, Tier
from leag.formats.eaf.spelling import END, START
from leag.model.order import colour_keys
from leag.model.parts import Layer, LinkInsert, Quote

_TIMES = [START, END]
_SLOT_NAMES = (spelling.START_SLOT, spelling.END_SLOT)


def _usual_layer(planned: Planned) -> str:
    tier = planned.annotation.tier
    return "" if tier.parent and planned.parent and planned.parent.tier is None else tier.default_layer


def layer_keys(planned: Iterable[Planned], declared: set[Tier]) -> dict[Layer, str]:
    """A key for each layer: the one that its annotations' tier implies, unless a sibling layer has that."""
    keys: dict[Layer, str] = {}
    for father in planned:
        if not (father.holder and father.holder.layers):
            continue
        wishes: dict[Layer | None, str] = {}
        for tier in sorted(father.groups, key=lambda tier: tier not in declared):
            first = next(
                (child for child in father.groups[tier] if child.layer and child.form != "bare"), None
            )
            if first:
                wishes.setdefault(first.layer, _usual_layer(first))
        colours = colour_keys(father.holder)
        used: set[str] = set()
        for layer in sorted(colours, key=lambda layer: layer not in wishes):
            key = wishes.get(layer, colours[layer])
            while key in used:
                key += "+"
            used.add(key)
            keys[layer] = key
    return keys


def hint_order(usual: Sequence[Annotation], wanted: Sequence[Planned]) -> None:
    ranks = {annotation: rank for rank, annotation in enumerate(usual)}
    reached, previous = -1, ""
    for planned in wanted:
        if ranks[planned.annotation] > reached:
            reached = ranks[planned.annotation]
        else:
            planned.hint["after"] = previous
        previous = planned.annotation.id


def hint_top(planner: Planner, conventions: Conventions) -> None:
    lines = planner.lines
    in_flow = {line.annotation for line in lines}
    hint_order([annotation for annotation in conventions.tree.tops if annotation in in_flow], lines)
    for group in planner.root.groups.values():
        for planned in group:
            if planned.annotation not in in_flow:
                line = line_at(lines, planned.offset)
                planned.hint["over"] = line.annotation.id if line else ""
                planned.hint["at"] = planned.offset - (line.offset if line else 0)


def hint_structure(planned: Planned, conventions: Conventions, keys: dict[Layer, str]) -> None:
    """An annotation's form, layer, IDs and own attributes, and where its children stand."""
    annotation, hint, member = planned.annotation, planned.hint, planned.member
    if planned.form is not None and planned.form != annotation.tier.form:
        hint["form"] = planned.form
    if planned.layer and planned.form != "bare" and keys[planned.layer] != _usual_layer(planned):
        hint["layer"] = keys[planned.layer]
    if member and (member.start_id is not None or member.end_id is not None):
        hint["ids"] = (member.start_id, None if isinstance(member, LinkInsert) else member.end_id)
    if isinstance(member, Quote):
        hint["quoted"] = (member.first, member.last)
    if (own := conventions.default_own_pairs(annotation)) or planned.own:
        _hint_own(planned, dict(own))
    for tier, group in planned.groups.items():
        usual = (annotation.groups or {}).get(tier, [])
        if len(usual) != len(group):
            # Only an import with repeated ids gets here, and its wiring is kept as it was.
            continue
        if conventions.are_attributes_by_default(usual) != group[0].is_attribute:
            for child in group:
                child.hint["attribute"] = child.is_attribute
        if len(group) > 1:
            hint_order(usual, group)
        if not group[0].is_attribute and tier is not annotation.tier.text_tier:
            _hint_places(planned.text, group)


def _hint_own(planned: Planned, usual: dict[str, str]) -> None:
    wanted = planned.own
    if usual == wanted:
        return
    # A slot's name is arbitrary, as its id is.
    keys = (
        key for key in {**usual, **wanted} if key not in _SLOT_NAMES and usual.get(key) != wanted.get(key)
    )
    changes = {key: (usual.get(key), wanted.get(key)) for key in keys}
    if START in usual and END in usual and START not in wanted and END not in wanted:
        planned.hint["untimed"] = (usual[START], usual[END])
        del changes[START], changes[END]
    if changes:
        planned.hint["own"] = changes


def _hint_places(text: str, group: list[Planned]) -> None:
    numbers: dict[int, int] = {}
    wanted = [
        Place(p.offset, None if p.wrapper is None else numbers.setdefault(p.wrapper, len(numbers)))
        for p in group
    ]
    if wanted != locate(text, [planned.extent for planned in group]):
        for planned, place in zip(group, wanted, strict=True):
            planned.hint["at"] = AT_END if place.offset == len(text) else place.offset
            if place.wrapper is not None:
                planned.hint["wrapper"] = place.wrapper


def hint_nesting(planned: Planned, conventions: Conventions) -> None:
    """Call it on children before their parents, once all other hints are written."""
    if planned.is_attribute and planned.member and planned.groups and conventions.is_flat(planned.annotation):
        planned.hint["nested"] = True


def hint_attribute_order(planned: Planned, conventions: Conventions) -> None:
    annotation = planned.annotation
    if planned.items == _TIMES and "own" not in planned.hint:
        return
    usual: list[object] = [key for key, _ in conventions.own_pairs(annotation)]
    usual += [
        child
        for child, _ in conventions.attribute_annotations(annotation)
        if conventions.form(child) != "attributes"
    ]
    wanted = [item if isinstance(item, str) else item.annotation for item in planned.items]
    if usual == wanted or set(usual) != set(wanted):
        return

    empty: set[object] = {key for key, value in planned.own.items() if not value}
    empty |= {item.annotation for item in planned.items if isinstance(item, Planned) and not item.extent}

    def runs(items: Sequence[object]) -> list[object]:
        """Empty values next to each other have no order of their own."""
        return [
            set(run) if is_empty else list(run) for is_empty, run in groupby(items, key=empty.__contains__)
        ]

    if runs(usual) != runs(wanted):
        ranks = {item: rank for rank, item in enumerate(usual)}
        planned.hint["order"] = [ranks[item] for item in wanted]
