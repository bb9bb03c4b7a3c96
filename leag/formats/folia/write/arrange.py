"""Puts the children of a draft in FoLiA's order: by their places, then strings, layers and alternatives.

    [s}[entity#ne in s}[stress#x in s}[w in s}Nile{w]{stress#x]{entity#ne]{s]

    <s><w><t>Nile</t><str class="stress"><t offset="0">Nile</t></str></w>
      <entities><entity><wref t="Nile"/></entity></entities></s>

A layer has to follow the words that it cites. Within one kind, `ordering` has the rules.
"""

from collections.abc import Sequence
from itertools import count
from operator import itemgetter

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT, RAW, Node
from leag.formats.folia.ordering import group_of, in_order, layer_rank, place
from leag.formats.folia.write.citations import Placed, implied_references, with_references
from leag.formats.folia.write.draft import Draft, drafts
from leag.formats.folia.write.plan import Plan
from leag.formats.shared.xml_tree import INSTRUCTION, REMARK
from leag.model.parts import Element

_SPAN_LAYERS = v.LAYERS - v.SUBTOKEN_LAYERS


def arrange_children(plan: Plan, draft: Draft) -> None:
    """Merge a draft's `items`, its references to words and its `layers` into its `children`."""
    if draft.items:
        if draft.tag in _SPAN_LAYERS:
            draft.children = [*draft.children, *_in_layer(draft.items)]
        else:
            draft.children = [*_by_place(plan, draft, draft.items)]
    elif draft.is_span_in_text():
        draft.children = [*implied_references(plan, draft, [])]
    if draft.layers:
        others = [child for child in draft.children if child.tag not in v.ALTERNATIVES]
        alternatives = [child for child in draft.children if child.tag in v.ALTERNATIVES]
        draft.children = [*others, *_ordered_layers(plan, draft, draft.layers), *alternatives]


def _by_place(plan: Plan, draft: Draft, items: list[Draft]) -> Sequence[Node]:
    if len(items) == 1 and not draft.children and draft.tag not in v.SPANS:
        return items
    placed = _with_places([*drafts(draft.children), *(item for item in items if item.tag != "str")])
    if draft.is_span_in_text():
        placed = with_references(plan, draft, placed)
    placed.sort(key=itemgetter(0))
    children = [child for _, child in placed]
    strings = [item for item in items if item.tag == "str"]
    return _with_strings(plan, children, strings) if strings else children


def _with_strings(plan: Plan, children: list[Draft], strings: list[Draft]) -> list[Draft]:
    """FoLiA's own strings stand where the file had them, and those for LeAG's names last."""
    own = [string for _, string in _with_places([string for string in strings if not string.is_named])]
    named = _outermost_first([string for string in strings if string.is_named])
    if "strings-first" in plan.conventions.habits:
        return own + children + named
    return children + own + named


def _with_places(children: list[Draft]) -> list[Placed]:
    """Children of one kind share out their places in their own order, which `order` attributes may set."""
    groups: dict[str, list[Draft]] = {}
    found: list[Placed] = []
    for child in children:
        if child.source is None:
            found.append((child.place_in_text(), child))
        elif child.tag == RAW and child.source.name in (REMARK, INSTRUCTION):
            found.append((place(child.source), child))
        else:
            groups.setdefault(group_of(child.tag), []).append(child)
    for group in groups.values():
        members = [(draft, draft.source, draft.order) for draft in group if draft.source]
        places = sorted([place(member) for _, member, _ in members])
        found += zip(places, in_order(members) if len(group) > 1 else group, strict=True)
    return found


def _outermost_first(strings: list[Draft]) -> list[Draft]:
    """Each string after the one whose text it is in, and after those that lie round it."""
    bodies = {body: rank for rank, body in enumerate(dict.fromkeys(string.body for string in strings))}
    return sorted(strings, key=lambda s: (bodies[s.body], s.at == IN_TEXT, s.start, -s.end))


def _in_layer(items: list[Draft]) -> list[Draft]:
    """The spans over the text come first, and then the comments of the layer."""
    spans = sorted([item for item in items if item.at == IN_TEXT], key=_id_number)
    if len({(span.start, span.end) for span in spans}) < len(spans):
        spans = _by_colour(spans)
    return spans + [item for _, item in _with_places([item for item in items if item.at != IN_TEXT])]


def _id_number(span: Draft) -> float:
    """Spans are written by their numbers, as they were read, and those without one last."""
    return int(span.id) if span.id and keys.is_number(span.id) else float("inf")


def _by_colour(spans: list[Draft]) -> list[Draft]:
    """Spans over the same words are read into further grafts in turn, so they are written in that order."""
    alike: dict[tuple[int, int], list[Draft]] = {}
    for span in spans:
        alike.setdefault((span.start, span.end), []).append(span)
    turns = {extent: iter(sorted(group, key=_graft_rank)) for extent, group in alike.items()}
    return [next(turns[span.start, span.end]) for span in spans]


def _graft_rank(span: Draft) -> tuple[int, str]:
    """Sorts `entities9` before `entities10`."""
    colour = span.source.homes[0].colour if isinstance(span.source, Element) else None
    return (len(colour), colour) if colour else (0, "")


def _ordered_layers(plan: Plan, container: Draft, layers: dict[tuple[str, int], Draft]) -> list[Draft]:
    """Those that `layer-order` lists come first, and the others by their kinds and numbers."""
    _part_by_set(plan, container, layers)
    by_tag: dict[str, list[Draft]] = {}
    for tag, number in sorted(layers, key=lambda key: (layer_rank(key[0]), key[1])):
        layer = layers[tag, number]
        if layer.id is None and tag in plan.conventions.identified:
            layer.id = str(number)
        by_tag.setdefault(tag, []).append(layer)
    stated = [by_tag[tag].pop(0) for tag in container.options.get(keys.LAYERS, "").split() if by_tag.get(tag)]
    return stated + [layer for others in by_tag.values() for layer in others]


def _part_by_set(plan: Plan, container: Draft, layers: dict[tuple[str, int], Draft]) -> None:
    """A layer holds one set, so a span of another moves, unless an import has said where it stands."""
    by_set = {key: _spans_by_set(layer) for key, layer in layers.items()}
    numbers = {(tag, next(iter(sets))): number for (tag, number), sets in by_set.items() if sets}
    spare_numbers = count(max(number for _, number in layers) + 1)
    for (tag, number), sets in by_set.items():
        if len(sets) < 2:
            continue
        layer = layers[tag, number]
        for name in list(sets)[1:]:
            if spans := [span for span in sets[name] if keys.LAYER not in span.options]:
                if (tag, name) not in numbers:
                    numbers[tag, name] = next(spare_numbers)
                _move_spans(spans, name, plan.layer(container, tag, numbers[tag, name]))
        layer.items = [item for item in layer.items or () if item.parent is layer]


def _move_spans(spans: list[Draft], set_name: str, layer: Draft) -> None:
    if set_name and "set" in layer.attrs:
        layer.set("set", set_name)
    for span in spans:
        if span.parent is not layer:
            span.parent = layer
            layer.add_item(span)


def _spans_by_set(layer: Draft) -> dict[str, list[Draft]]:
    """The spans of a layer over the text, those of the most usual set first."""
    groups: dict[str, list[Draft]] = {}
    for item in layer.items or ():
        if item.at == IN_TEXT and item.tag in v.OF_LAYERS_SET:
            groups.setdefault(item.attrs.get("set", ""), []).append(item)
    return groups if len(groups) < 2 else dict(sorted(groups.items(), key=lambda group: -len(group[1])))
