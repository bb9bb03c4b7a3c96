"""Compares what the reader would make of the records with the document, and gives hints for the rest."""

from collections import Counter

from leag.formats.graf.hints import DOCUMENT, Fingerprints, Hint, Hints
from leag.formats.graf.read.interpret import VOID
from leag.formats.graf.records import Edge
from leag.formats.graf.write.finish import body_of
from leag.formats.graf.write.plan import Planned, Planner
from leag.model.pairs import ordered_pairs
from leag.model.parts import Layer, LinkInsert, Pairs, Quote


def corrections(planner: Planner) -> Hints:
    graph, planned = planner.graph, planner.planned
    for one in planned:
        if one.kind not in ("void", "header"):
            continue
        if one.item.id in graph.loose:
            one.item = graph.loose[one.item.id]
        else:
            one.item.father = graph.hub
            if one.kind == "void":
                one.item.ids = (one.item.id.removeprefix(VOID), None)
    keys = _layer_keys(planned)
    targets = {one.member.target for one in planned if isinstance(one.member, LinkInsert)}
    fingerprints = None
    hints: Hints = {}
    for one in planned:
        item = one.item
        hint = _differences(one)
        father, layer = one.homes[0]
        if len(one.homes) > 1 or item.father is not father.item or (layer and item.layer != keys[layer]):
            hint["homes"] = [
                (DOCUMENT if home is planner.top else home.item.reference(), keys[in_] if in_ else "")
                for home, in_ in one.homes
            ]
        # The reader drops a void that no link ends at, unless it has a hint.
        if one.kind == "void" and item.ids[0] not in targets:
            hint["kind"] = one.kind
        if "homes" in hint or (hint and isinstance(item, Edge)):
            fingerprints = fingerprints or Fingerprints(graph)
            if was := fingerprints.of(item):
                hint["was"] = was
        if hint:
            hints[item.reference()] = hint
    shown = {one.item for one in planned}
    for item in graph.items():
        if item not in shown and item.kind not in ("absent", "void"):
            hints[item.reference()] = {"kind": "absent"}
    return hints


def _layer_keys(planned: list[Planned]) -> dict[Layer, str]:
    """Each layer takes the key that the reader gives most of its members, if no other has it."""
    votes: Counter[tuple[Layer, str]] = Counter(
        (layer, one.item.layer)
        for one in planned
        for father, layer in one.homes
        if layer and one.item.father is father.item
    )
    keys: dict[Layer, str] = {}
    taken = set()
    for (layer, key), _ in votes.most_common():
        if layer not in keys and (layer.father, key) not in taken:
            keys[layer] = key
            taken.add((layer.father, key))
    count = 1
    for layer in (layer for one in planned for _, layer in one.homes if layer and layer not in keys):
        key = ".1" if layer.colour is None else layer.colour
        while (layer.father, key) in taken:
            count += 1
            key = f".{count}"
        keys[layer] = key
        taken.add((layer.father, key))
    return keys


def _differences(one: Planned) -> Hint:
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
    if one.kind == "element":
        assert member is not None
        if item.text and item.text != one.body.text[member.start : member.end]:
            hint["text"] = ""
    elif isinstance(member, Quote):
        hint["quoted"] = member.first, member.last
    elif body := body_of(one):
        if not body.text.startswith(item.text):
            hint |= {"text": body.text, "tail": ""}
        elif item.tail != body.text[len(item.text) :]:
            hint["tail"] = body.text[len(item.text) :]
        if isinstance(member, LinkInsert) and item.target != member.target:
            hint["target"] = member.target
    if item.pairs != one.pairs and ordered_pairs(item.pairs) != ordered_pairs(one.pairs):
        hint |= _pairs(item.pairs, one.pairs)
    return hint


def _pairs(found: Pairs, wanted: Pairs) -> Hint:
    """A value is stated only where no feature has it, so that edits of the features arrive."""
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
