"""Chooses a short model that matches the layers that were seen. No model chosen here is ambiguous."""

from collections.abc import Callable, Iterable, Sequence
from graphlib import TopologicalSorter
from typing import NamedTuple, TypeAlias

from leag.schema.infer.summary import LayerSummary
from leag.schema.language.labels import Label

_LONGEST_SEQUENCE = 5
_ENOUGH_LAYERS = 3
"""With fewer layers than this, an order among repeated names is more likely chance than rule."""

Spell: TypeAlias = Callable[[Label], str]
_Edges: TypeAlias = dict[Label, set[Label]]


class Spelt(NamedTuple):
    """A model as text. `operator` is the one at its top, which needs brackets beside any other."""

    text: str
    operator: str = ""


def joined(operator: str, parts: Sequence[Spelt]) -> Spelt:
    if len(parts) == 1:
        return parts[0]
    texts = (part.text if part.operator in ("", operator) else f"({part.text})" for part in parts)
    return Spelt((", " if operator == "," else f" {operator} ").join(texts), operator)


def counted(names: Iterable[str], *, required: bool, repeats: bool) -> Spelt:
    """One of some names, with the sign for how often: `a`, `a?`, `(a | b)+` or `(a | b)*`."""
    choice = joined("|", [Spelt(name) for name in names])
    if repeats:
        sign = "+" if required else "*"
    elif required:
        return choice
    else:
        sign = "?"
    return Spelt(f"({choice.text}){sign}" if choice.operator else choice.text + sign)


def attribute_model(layers: LayerSummary, spell: Spell) -> list[Spelt]:
    """The operands of an `&`, since the order of attributes is rarely meant."""
    return [
        counted(
            [spell(label)],
            required=all(label in names for names in layers.smallest),
            repeats=label in layers.repeated,
        )
        for label in layers.follows
    ]


def content_model(layers: LayerSummary, spell: Spell) -> Spelt:
    """A choice between the kinds of layer, which are the sets of names that ever stand together."""
    precedes = _reversed(layers.follows)
    order = list(layers.follows)
    kinds = _classes(order, order, {label: layers.follows[label] | precedes[label] for label in order})
    lone, parts = [], []
    for kind in kinds:
        if len(kind) == 1 and kind[0] not in layers.repeated:
            lone += kind
        else:
            parts.append(_sequence(layers, kind, precedes, spell))
    if lone:
        parts.append(counted(map(spell, lone), required=frozenset() not in layers.smallest, repeats=False))
    return joined("|", parts)


def _reversed(edges: _Edges) -> _Edges:
    found: _Edges = {label: set() for label in edges}
    for label, ends in edges.items():
        for end in ends:
            found[end].add(label)
    return found


def _classes(labels: list[Label], starts: Iterable[Label], edges: _Edges) -> list[list[Label]]:
    """Part the labels into classes: each start takes all that its edges reach, if no earlier start has.

    The classes, and the labels in each, are in the order of `labels`.
    """
    start_of: dict[Label, Label] = {}
    for start in starts:
        pending = [start]
        for label in pending:
            if label not in start_of:
                start_of[label] = start
                pending += edges[label]
    found: dict[Label, list[Label]] = {}
    for label in labels:
        found.setdefault(start_of[label], []).append(label)
    return list(found.values())


def _finishing_order(labels: list[Label], edges: _Edges) -> list[Label]:
    """The order in which a depth-first search leaves the labels."""
    found: list[Label] = []
    seen: set[Label] = set()
    pending = [(label, False) for label in labels]
    while pending:
        label, is_done = pending.pop()
        if is_done:
            found.append(label)
        elif label not in seen:
            seen.add(label)
            pending += [(label, True), *((end, False) for end in edges[label])]
    return found


def _sequence(layers: LayerSummary, kind: list[Label], precedes: _Edges, spell: Spell) -> Spelt:
    """Names that come in either order form a group, and the groups follow each other."""
    members = set(kind)
    sets = [names for names in layers.smallest if names <= members]

    def group(labels: list[Label]) -> Spelt:
        return counted(
            map(spell, labels),
            required=all(not names.isdisjoint(labels) for names in sets),
            repeats=len(labels) > 1 or labels[0] in layers.repeated,
        )

    # The groups are the strongly connected components, by Kosaraju's method.
    groups = _classes(kind, reversed(_finishing_order(kind, layers.follows)), precedes)
    loose = [labels for labels in groups if len(labels) > 1 or labels[0] in layers.repeated]
    # A comment may stand anywhere among elements, wherever it happened to be seen.
    is_mixed = len({label.suffix for label in kind}) > 1
    if is_mixed or len(groups) > _LONGEST_SEQUENCE or (len(loose) > 1 and layers.count < _ENOUGH_LAYERS):
        return group(kind)
    numbers = {label: number for number, labels in enumerate(groups) for label in labels}
    earlier = {
        number: sorted({numbers[other] for label in labels for other in precedes[label]} - {number})
        for number, labels in enumerate(groups)
    }
    return joined(",", [group(groups[number]) for number in TopologicalSorter(earlier).static_order()])
