"""The fix for namesakes that open together, each in the one before it: colours that keep the written order.

[div}[div in div}[div in div}a{div] b{div] c{div]
[div}[div#2 in div}[div in div#2}a{div#2] b{div#2] c{div]
"""

from dataclasses import replace

from leag.base.diagnostics import Fix
from leag.markup.bindings import Binding, Reading
from leag.markup.mistakes.recolouring import free_colours, recolour

_MOST_TRAINS = 50
"""A fix rewrites all that lies in its elements, so only so many are worked out at a time."""


def offer_colours(reading: Reading) -> None:
    fixes: dict[int, Fix] = {}
    for train in reading.doubtful_trains[:_MOST_TRAINS]:
        if fix := _colouring(reading, train):
            fixes.update(dict.fromkeys((binding.opening.start for binding in train), fix))
    reading.diagnostics[:] = [
        replace(found, fix=fixes.get(found.start)) if found.code == "ambiguous-train" else found
        for found in reading.diagnostics
    ]


def _colouring(reading: Reading, train: list[Binding]) -> Fix | None:
    """Each father in the train that is a child in it too gets a colour, and so does the rest of its layer."""
    if not all(map(_has_named_fathers, train)):
        return None
    fathers = {father for binding in train for father in binding.fathers}
    moved: dict[Binding, str] = {}
    colours = free_colours(reading)
    for binding in train:
        if binding in fathers and binding.opening.tag.contexts and not binding.opening.tag.colours:
            moved.update(dict.fromkeys(_layer_of(reading, binding), next(colours)))
    if not moved or any(binding.opening.implied for binding in moved):
        return None
    return Fix(
        "colour them, so that they nest as they are written", tuple(recolour(reading, moved)), safe=False
    )


def _layer_of(reading: Reading, binding: Binding) -> list[Binding]:
    siblings = reading.dependants[binding.fathers[0]]
    return [other for other in siblings if other.member and other.homes == binding.homes]


def _has_named_fathers(binding: Binding) -> bool:
    contexts = binding.opening.tag.contexts
    return not contexts or [father.name for father in binding.fathers] == [
        context.name for context in contexts
    ]
