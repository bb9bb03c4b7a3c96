"""The edits that move elements into grafts of their own, for the fixes that part or tell apart elements."""

from collections.abc import Iterator
from itertools import count

from leag.base.diagnostics import Edit
from leag.markup.bindings import Binding, Colours, Reading, retag, written_colours
from leag.syntax.tags import Kind, Tag


def free_colours(reading: Reading) -> Iterator[str]:
    taken = {colour for binding in reading.bindings for colour in binding.colours}
    return (str(number) for number in count(2) if str(number) not in taken)


def recolour(reading: Reading, moved: dict[Binding, str]) -> Iterator[Edit]:
    """Edits that give each element its colour, and keep the tags of their descendants pointing at them."""
    new_colours: dict[Binding, Colours] = {binding: frozenset({colour}) for binding, colour in moved.items()}
    affected = dict.fromkeys(moved)
    pending = list(moved)
    while pending:
        for child in reading.dependants.get(pending.pop(), ()):
            affected[child] = None
            if (
                child.opening.tag.kind is Kind.OPENING
                and not child.opening.tag.colours
                and child not in moved
            ):
                new_colours[child] = frozenset().union(
                    *(new_colours.get(f, f.colours) for f in child.fathers)
                )
                pending.append(child)

    for binding in affected:
        old = binding.opening.tag
        contexts = tuple(
            context._replace(colours=written_colours(new_colours[father]))
            if father in new_colours
            else context
            for context, father in zip(old.contexts, binding.fathers, strict=False)
        )
        tag = old._replace(contexts=contexts, colours=(moved[binding],) if binding in moved else old.colours)
        if not old.broken:
            yield retag(binding.opening, tag)
        if binding.closing:
            yield retag(binding.closing, _closing_for(binding, tag, new_colours.get(binding)))


def _closing_for(binding: Binding, opening: Tag, colours: Colours | None) -> Tag:
    assert binding.closing is not None
    closing = binding.closing.tag
    if closing.contexts:
        return closing._replace(contexts=opening.contexts, colours=opening.colours)
    return closing._replace(colours=written_colours(colours)) if colours else closing
