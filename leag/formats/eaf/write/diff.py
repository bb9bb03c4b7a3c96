"""Writes a hint wherever a reader would make something else of an annotation than the document has.

[s}la [w in s}la{w]{s]      "a2": {"at": 3, …}, since a reader would take the first "la" for the word
"""

from collections.abc import Sequence
from itertools import groupby

from leag.formats.eaf.names import END, START
from leag.formats.eaf.read.conventions import Conventions
from leag.formats.eaf.records import Annotation
from leag.formats.eaf.text_places import AT_END, Place, locate
from leag.formats.eaf.write.plan.layout import Layout
from leag.formats.eaf.write.plan.planned import Planned, line_at
from leag.formats.eaf.write.plan.planner import Planner
from leag.model.order import colour_keys
from leag.model.parts import Layer, LinkInsert, Quote


def _usual_layer(planned: Planned) -> str:
    """The key of the layer in which a reader puts an annotation that has no hint."""
    tier = planned.annotation.tier
    return "" if tier.parent and planned.parent and planned.parent.tier is None else tier.default_layer


def layer_keys(father: Planned, layout: Layout) -> dict[Layer, str]:
    """A key for each layer: the one that its annotations' tier implies, unless a sibling layer has that."""
    if not (father.holder and father.holder.layers):
        return {}
    if father.holder in layout.keys:
        return dict(layout.keys[father.holder])
    if father.form == "attributes":
        # A reader joins these layers to those of the other attributes by their colours.
        return colour_keys(father.holder)
    preferred: dict[Layer | None, str] = {}
    groups = father.groups
    declared_first = sorted(groups, key=lambda tier: not tier.is_declared) if len(groups) > 1 else groups
    for tier in declared_first:
        for child in groups[tier]:
            if child.layer and child.form != "bare":
                preferred.setdefault(child.layer, _usual_layer(child))
                break
    if len(father.holder.layers) == 1 and (only := father.holder.layers[0]) in preferred:
        return {only: preferred[only]}
    colours = colour_keys(father.holder)
    keys: dict[str, Layer] = {}
    for layer in sorted(colours, key=lambda layer: layer not in preferred):
        key = preferred.get(layer, colours[layer])
        while key in keys:
            key += "+"
        keys[key] = layer
    return {layer: key for key, layer in keys.items()}


def _hint_order(usual: list[Annotation], wanted: Sequence[Planned]) -> None:
    """Each annotation that a reader would put too early names the one that it follows."""
    if usual == [planned.annotation for planned in wanted]:
        return
    ranks = {annotation: rank for rank, annotation in enumerate(usual)}
    reached, previous = -1, ""
    for planned in wanted:
        if ranks[planned.annotation] > reached:
            reached = ranks[planned.annotation]
        else:
            planned.hint["after"] = previous
        previous = planned.annotation.id


def hint_annotations(planner: Planner, planned: list[Planned], conventions: Conventions) -> dict[Layer, str]:
    """Each annotation's form, layer, IDs, own attributes and place. Returns the layers' keys."""
    keys = layer_keys(planner.root, planner.layout)
    for group in planner.root.groups.values():
        _hint_layers(group, keys)
    _hint_tops(planner, conventions)
    for one in planned:
        member = one.member
        if one.form or (member and (member.start_id is not None or member.end_id is not None)):
            _hint_form_and_ids(one)
        usual = conventions.default_own_pairs(one.annotation)
        if (usual or one.own) and usual != tuple(one.own.items()):
            _hint_own(one, dict(usual))
            one.items = one.items or list(one.own)
        if one.holder and one.holder.layers:
            keys.update(layer_keys(one, planner.layout))
        if one.groups:
            _hint_children(one, conventions, keys)
    for child, father, layer in planner.further_fathers:
        child.hint.setdefault("also", []).append((father.annotation.id, keys[layer]))
    return keys


def _hint_form_and_ids(planned: Planned) -> None:
    member = planned.member
    if planned.form is not None and planned.form != planned.annotation.tier.form:
        planned.hint["form"] = planned.form
    if member and (member.start_id is not None or member.end_id is not None):
        planned.hint["ids"] = (member.start_id, None if isinstance(member, LinkInsert) else member.end_id)
    if planned.form and isinstance(member, Quote):
        planned.hint["quoted"] = (member.first, member.last)


def _hint_tops(planner: Planner, conventions: Conventions) -> None:
    """The order of the lines, and the place of each other top annotation over their text."""
    lines = planner.lines
    in_flow = {line.annotation for line in lines}
    _hint_order([annotation for annotation in conventions.tree.tops if annotation in in_flow], lines)
    for group in planner.root.groups.values():
        for planned in group:
            if planned.annotation not in in_flow and not planned.annotation.tier.holds_labels:
                line = line_at(lines, planned.offset)
                planned.hint["over"] = line.annotation.id if line else ""
                planned.hint["at"] = planned.offset - (line.offset if line else 0)


def _hint_layers(group: list[Planned], keys: dict[Layer, str]) -> None:
    usual = _usual_layer(group[0])
    for planned in group:
        if planned.layer and keys[planned.layer] != usual and planned.form != "bare":
            planned.hint["layer"] = keys[planned.layer]


def _hint_children(planned: Planned, conventions: Conventions, keys: dict[Layer, str]) -> None:
    found = planned.annotation.groups or {}
    for tier, group in planned.groups.items():
        usual, is_attribute = found[tier], group[0].is_attribute
        if conventions.are_attributes_by_default(usual) != is_attribute:
            for child in group:
                child.hint["attribute"] = child.is_attribute
        if len(group) > 1:
            _hint_order(usual, group)
        if not is_attribute:
            _hint_layers(group, keys)
            if tier is not planned.annotation.tier.text_tier:
                _hint_places(planned.text, group)


def _hint_own(planned: Planned, usual: dict[str, str]) -> None:
    wanted = planned.own
    changes = {
        key: (usual.get(key), wanted.get(key))
        for key in {**usual, **wanted}
        if usual.get(key) != wanted.get(key)
    }
    if START in usual and END in usual and START not in wanted and END not in wanted:
        planned.hint["untimed"] = (usual[START], usual[END])
        del changes[START], changes[END]
    if changes:
        planned.hint["own"] = changes


def _hint_places(text: str, group: list[Planned]) -> None:
    numbers: dict[int, int] = {}
    wanted: list[Place] = [
        (p.offset, None if p.wrapper is None else numbers.setdefault(p.wrapper, len(numbers))) for p in group
    ]
    if wanted != locate(text, [planned.extent for planned in group]):
        for planned, (offset, wrapper) in zip(group, wanted, strict=True):
            planned.hint["at"] = AT_END if offset == len(text) else offset
            if wrapper is not None:
                planned.hint["wrapper"] = wrapper


def hint_attributes(planned: list[Planned], conventions: Conventions) -> None:
    """Which attributes hold their own, and the order of all. Call it once the other hints are written."""
    depths = {tier: depth for depth, tier in enumerate(conventions.eaf.parents_first())}
    nesting = [one for one in planned if one.is_attribute and one.member and one.groups]
    for one in sorted(nesting, key=lambda one: -depths[one.annotation.tier]):
        if conventions.is_flat(one.annotation):
            one.hint["nested"] = True
    for one in planned:
        if len(one.items) > 1:
            _hint_attribute_order(one, conventions)


def _hint_attribute_order(planned: Planned, conventions: Conventions) -> None:
    annotation = planned.annotation
    usual: list[object] = [key for key, _ in conventions.own_pairs(annotation)]
    for child, _ in conventions.attribute_annotations(annotation):
        if (child.hint.get("form") or child.tier.form) != "attributes":
            usual.append(child)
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
