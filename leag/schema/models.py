"""Chooses a short model that matches the layers that were seen. No model chosen here is ambiguous."""

from collections.abc import Callable, Iterable, Sequence
from graphlib import TopologicalSorter
from typing import NamedTuple, TypeAlias

from leag.schema.labels import Label
from leag.schema.summary import Layers

_LONGEST_SEQUENCE = 5
_ENOUGH_LAYERS = 3
"""With fewer layers than this, an order among repeated names is more likely chance than rule."""

Spell: TypeAlias = Callable[[Label], str]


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
    """One of some names, with the sign for how often."""
    choice = joined("|", [Spelt(name) for name in names])
    sign = ("+" if required else "*") if repeats else ("" if required else "?")
    return Spelt(f"({choice.text}){sign}" if choice.operator else choice.text + sign) if sign else choice


def attribute_model(layers: Layers, spell: Spell) -> list[Spelt]:
    """The operands of an `&`, since the order of attributes is rarely meant."""
    return [
        counted(
            [spell(label)],
            required=all(label in names for names in layers.smallest),
            repeats=label in layers.repeated,
        )
        for label in layers.follows
    ]


def content_model(layers: Layers, spell: Spell) -> Spelt:
    """A choice between the kinds of layer, which are the sets of names that ever stand together."""
    neighbours = {label: set(following) for label, following in layers.follows.items()}
    for label, following in layers.follows.items():
        for other in following:
            neighbours[other].add(label)
    kinds = _classes(list(layers.follows), lambda label: _reach(neighbours, label))
    lone = [kind[0] for kind in kinds if len(kind) == 1 and kind[0] not in layers.repeated]
    parts = [_sequence(layers, kind, spell) for kind in kinds if kind[0] not in lone]
    if lone:
        parts.append(counted(map(spell, lone), required=frozenset() not in layers.smallest, repeats=False))
    return joined("|", parts)


def _reach(edges: dict[Label, set[Label]], start: Label) -> set[Label]:
    reached, pending = {start}, [start]
    while pending:
        more = edges[pending.pop()] - reached
        reached |= more
        pending += more
    return reached


def _classes(labels: list[Label], class_of: Callable[[Label], set[Label]]) -> list[list[Label]]:
    found: list[list[Label]] = []
    taken: set[Label] = set()
    for label in labels:
        if label not in taken:
            members = class_of(label)
            taken |= members
            found.append([other for other in labels if other in members])
    return found


def _sequence(layers: Layers, kind: list[Label], spell: Spell) -> Spelt:
    """Names that come in either order form a group, and the groups follow each other."""
    sets = [names for names in layers.smallest if names.issubset(kind)]

    def group(labels: list[Label]) -> Spelt:
        return counted(
            map(spell, labels),
            required=all(not names.isdisjoint(labels) for names in sets),
            repeats=len(labels) > 1 or labels[0] in layers.repeated,
        )

    precedes: dict[Label, set[Label]] = {label: set() for label in kind}
    for label in kind:
        for other in layers.follows[label]:
            precedes[other].add(label)
    groups = _classes(kind, lambda label: _reach(layers.follows, label) & _reach(precedes, label))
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
