"""Compares what the reader would make of the records with the document, and gives hints for the rest.

A comment inside another has no region, so the reader would put it at the end of the outer text:

    [note:Att ; see [ref:Att ; x] below]        <f name="main-n_0_0.2" value='{"span":[4,4]}'/>
"""

from collections import Counter
from functools import cache

from leag.formats.graf.hints import DOCUMENT, Fingerprints, Hint, Hints
from leag.formats.graf.records import VOID, Edge
from leag.formats.graf.write.finish import body_of
from leag.formats.graf.write.plan import Planned, Planner
from leag.model.pairs import ordered_pairs
from leag.model.parts import Layer, LinkInsert, Pairs, Quote


def diff(planner: Planner) -> Hints:
    """The hints that turn the interpreted records back into the planned document."""
    graph, planned = planner.graph, planner.planned
    _match_loose_items(planner)
    keys = _layer_keys(planned)
    targets = {one.member.target for one in planned if isinstance(one.member, LinkInsert)}
    fingerprints = cache(lambda: Fingerprints(graph))
    hints: Hints = {}
    for one in planned:
        item = one.item
        hint = _differences(one)
        if not _has_right_home(one, keys):
            hint["homes"] = _homes(one, keys, planner.top)
        # The reader drops a void that no link ends at, unless it has a hint.
        if one.kind == "void" and item.ids[0] not in targets:
            hint["kind"] = one.kind
        if not hint:
            continue
        if ("homes" in hint or isinstance(item, Edge)) and (was := fingerprints().of(item)):
            hint["was"] = was
        hints[item.reference()] = hint
    return hints | _hints_for_unplanned(planner)


def _match_loose_items(planner: Planner) -> None:
    """Voids and headers have no records. Give each the item that the reader makes, or would from a hint."""
    graph = planner.graph
    for one in planner.planned:
        if one.kind not in ("void", "header"):
            continue
        if one.item.id in graph.loose:
            one.item = graph.loose[one.item.id]
        else:
            one.item.father = graph.document_node
            if one.kind == "void":
                one.item.ids = (one.item.id.removeprefix(VOID), None)


def _has_right_home(one: Planned, keys: dict[Layer, str]) -> bool:
    """Whether the reader finds the father and the layer by itself. It never finds a second father."""
    if len(one.fathers) > 1:
        return False
    father, layer = one.fathers[0]
    return one.item.father is father.item and (layer is None or one.item.layer == keys[layer])


def _homes(one: Planned, keys: dict[Layer, str], top: Planned) -> list[tuple[str, str]]:
    """The field `homes`: the reference of each father, with the key of the layer."""
    homes = []
    for father, layer in one.fathers:
        reference = DOCUMENT if father is top else father.item.reference()
        homes.append((reference, keys[layer] if layer else ""))
    return homes


def _hints_for_unplanned(planner: Planner) -> Hints:
    """Hide what the reader would make a member of, though the document has none, such as a quote's edges."""
    planned = {one.item for one in planner.planned}
    return {
        item.reference(): {"kind": "absent"}
        for item in planner.graph.items()
        if item not in planned and item.kind not in ("absent", "void")
    }


def _layer_keys(planned: list[Planned]) -> dict[Layer, str]:
    """The key by which hints name each layer: the one that the reader gives most of its members, if free."""
    votes: Counter[tuple[Layer, str]] = Counter(
        (layer, one.item.layer)
        for one in planned
        for father, layer in one.fathers
        if layer and one.item.father is father.item
    )
    keys: dict[Layer, str] = {}
    taken = set()
    for (layer, key), _ in votes.most_common():
        if layer not in keys and (layer.father, key) not in taken:
            keys[layer] = key
            taken.add((layer.father, key))
    count = 1
    for layer in (layer for one in planned for _, layer in one.fathers if layer and layer not in keys):
        key = ".1" if layer.colour is None else layer.colour
        while (layer.father, key) in taken:
            count += 1
            key = f".{count}"
        keys[layer] = key
        taken.add((layer.father, key))
    return keys


def _differences(one: Planned) -> Hint:
    """The fields in which the interpreted item differs from its member, apart from its homes."""
    item, member = one.item, one.member
    hint: Hint = {} if item.kind == one.kind else {"kind": one.kind}
    if one.kind == "header":
        return hint
    if member is not None:
        if item.name != member.name:
            hint["name"] = member.name
        if item.start != member.start or item.end != member.end:
            hint["span"] = member.start, member.end
        if item.ids != (member.start_id, member.end_id):
            hint["ids"] = member.start_id, member.end_id
    if one.kind != "element":
        hint |= _differences_of_insert(one)
    elif member and item.text and item.text != one.body.text[member.start : member.end]:
        hint["text"] = ""
    if item.pairs != one.pairs and ordered_pairs(item.pairs) != ordered_pairs(one.pairs):
        hint |= _pairs(item.pairs, one.pairs)
    return hint


def _differences_of_insert(one: Planned) -> Hint:
    """The fields for what an insert holds and points at, where the reader would get those wrong."""
    item, member = one.item, one.member
    if isinstance(member, Quote):
        return {"quoted": (member.first, member.last)}
    hint: Hint = {}
    if body := body_of(one):
        tail = body.text.removeprefix(item.text)
        if not body.text.startswith(item.text):
            hint = {"text": body.text, "tail": ""}
        elif item.tail != tail:
            hint = {"tail": tail}
    if isinstance(member, LinkInsert) and item.target != member.target:
        hint["target"] = member.target
    return hint


def _pairs(found: Pairs, wanted: Pairs) -> Hint:
    """The fields `pairs` and `drop`. A value is stated only if no feature has it, so that edits arrive."""
    left: dict[str, list[str]] = {}
    for name, value in reversed(found):
        left.setdefault(name, []).append(value)
    entries: list[str | tuple[str, str]] = []
    for name, value in wanted:
        is_found = left.get(name, [])[-1:] == [value]
        entries.append(name if is_found else (name, value))
        if is_found:
            left[name].pop()
    dropped = [name for name, values in left.items() if values]
    return {"pairs": entries, "drop": dropped} if dropped else {"pairs": entries}
