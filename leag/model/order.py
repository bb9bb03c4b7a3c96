"""The order of what shares a position. It depends on the content alone, never on colours or on the
order in which things were written or added, so equal documents give equal graphs."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from leag.model.fingerprints import insert_spelling, layer_structure, member_structure
from leag.model.parts import (
    MARKS,
    Body,
    Element,
    Holder,
    Layer,
    Member,
    holders,
)

_MARK, _OTHER_INSERT, _ELEMENT = range(3)
_LAYERS_TRIED = 50
"""Of a father with very many layers, a new member tries only so many of the first and of the last."""


def place_key(member: Member) -> tuple[int, int]:
    """At one position come voids and links, then comments and quotes, then the element that opens."""
    if isinstance(member, Element):
        return member.start, _ELEMENT
    return member.start, _MARK if isinstance(member, MARKS) else _OTHER_INSERT


def arrange(layer: Layer) -> None:
    """Sort a layer's members."""
    layer.members = _arranged(layer.members)


def _arranged(members: list[Member]) -> list[Member]:
    runs = [list(run) for _, run in groupby(sorted(members, key=place_key), key=place_key)]
    for index, run in enumerate(runs):
        if len(run) == 1 or isinstance(run[0], Element):
            continue
        _sort_inserts(run)
        if not isinstance(run[0], MARKS) and any(m.start_id is not None or m.end_id is not None for m in run):
            before = [m for earlier in runs[max(index - 2, 0) : index] for m in earlier]
            runs[index] = _chained(run, before, runs[index + 1][0] if index + 1 < len(runs) else None)
    return [member for run in runs for member in run]


def arrange_all(top: Holder) -> None:
    """Sort every layer under a holder, inner ones first, since inserts are ordered by what they hold."""
    for holder in reversed(list(holders(top))):
        for layer in holder.layers:
            arrange(layer)


def _chained(run: list[Member], before: list[Member], after: Member | None) -> list[Member]:
    """Inserts follow their IDs, which may also tie a chain to the sibling before or after it."""
    starting = {member.start_id: member for member in reversed(run) if member.start_id is not None}
    ends = {member.end_id for member in run} - {None}
    first_ids = {m.start_id if isinstance(m, MARKS) else m.end_id for m in before} - {None}
    last_id = after.start_id if after else None
    chains, taken = [], set()
    for head in sorted(run, key=lambda member: member.start_id in ends):
        chain = []
        member: Member | None = head
        while member is not None and member not in taken:
            taken.add(member)
            chain.append(member)
            member = None if member.end_id is None else starting.get(member.end_id)
        if chain:
            chains.append(chain)
    chains.sort(
        key=lambda c: (c[0].start_id not in first_ids, last_id is not None and c[-1].end_id == last_id)
    )
    return [member for chain in chains for member in chain]


def fits(layer: Layer, start: int, end: int) -> bool:
    """Whether a member from `start` to `end` could join the layer."""
    members = layer.members
    index = bisect_right(members, (start, _OTHER_INSERT), key=place_key)
    if index and members[index - 1].end > start:
        return False
    return index == len(members) or members[index].start >= end


def insert_in_order(layer: Layer, member: Member) -> None:
    members, key = layer.members, place_key(member)
    index = bisect_right(members, key, key=place_key)
    members.insert(index, member)
    member.homes += (layer,)
    if index and place_key(members[index - 1]) == key:
        # Only what stands at this position, with a neighbour on either side, has a say in its order.
        first = max(bisect_left(members, (member.start, _MARK), key=place_key) - 1, 0)
        last = bisect_right(members, (member.start, _ELEMENT), key=place_key) + 1
        members[first:last] = _arranged(members[first:last])


def adopt(father: Holder, member: Member) -> None:
    """Put a member in a layer of `father` where it overlaps nothing, beside its namesakes if it can."""
    tried = father.layers
    if len(tried) > 2 * _LAYERS_TRIED:
        tried = (*tried[:_LAYERS_TRIED], *tried[-_LAYERS_TRIED:])
    filled = [layer for layer in tried if layer.members]
    layers = sorted(filled, key=lambda layer: (layer.members[0].name != member.name, layer.colour != ""))
    home = next((layer for layer in layers if fits(layer, member.start, member.end)), None)
    insert_in_order(home or father.new_layer(None if father.layers else ""), member)


def ordered_layers(holder: Holder) -> Sequence[Layer]:
    """By the places and names of their members, and then by all that is in those."""
    layers = holder.layers
    if len(layers) < 2:
        return layers
    by_first = {(m.start, -m.end, m.name): layer for layer in layers for m in layer.members[:1]}
    if len(by_first) == len(layers):
        return [by_first[first] for first in sorted(by_first)]
    outlines = {layer: tuple([(m.start, -m.end, m.name) for m in layer.members]) for layer in layers}
    alike = Counter(outlines.values())

    def key(layer: Layer) -> tuple[object, ...]:
        detail = layer_structure(layer, {}) if alike[outlines[layer]] > 1 else ""
        return outlines[layer], detail, layer.colour or ""

    return sorted(layers, key=key)


def elements_in_order(body: Body) -> list[Element]:
    """Every element on a chronology: by start, the longer first, a father before its child."""
    found: list[Element] = []
    waiting: dict[Element, int] = {}
    pending: list[Holder] = [body]
    is_one_tree = True
    while pending:
        holder = pending.pop()
        if isinstance(holder, Element):
            found.append(holder)
        layers = holder.layers
        if len(layers) > 1:
            is_one_tree = False
            layers = ordered_layers(holder)[::-1]
        for layer in layers:
            for member in reversed(layer.members):
                if not isinstance(member, Element):
                    continue
                if len(member.homes) > 1:
                    is_one_tree = False
                    waiting[member] = waiting.get(member, len(member.homes)) - 1
                    if waiting[member]:
                        continue
                pending.append(member)
    if is_one_tree:
        return found
    # One number sorts faster than the pair of start and negated end that it stands for.
    width = body.end + 1
    found.sort(key=lambda element: element.start * width - element.end)
    return found


def colour_keys(holder: Holder) -> dict[Layer, str]:
    """A key for each layer that is its colour where it has one, and differs from its siblings'."""
    if len(holder.layers) == 1 and holder.layers[0].colour is not None:
        return {holder.layers[0]: holder.layers[0].colour}
    keys: dict[Layer, str] = {}
    taken = {layer.colour for layer in holder.layers}
    used, number = set(), 1
    for layer in ordered_layers(holder):
        key = layer.colour
        while key is None or key in used or (key != layer.colour and key in taken):
            number += 1
            key = str(number)
        keys[layer] = key
        used.add(key)
    return keys


def _sort_inserts(run: list[Member]) -> None:
    """By their expanded spelling, and then by what that leaves open."""
    spellings = {member: insert_spelling(member) for member in run}
    if len(set(spellings.values())) < len(run):
        run.sort(key=lambda member: member_structure(member, {}))
    run.sort(key=spellings.__getitem__)
