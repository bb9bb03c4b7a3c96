"""The elements that stand round an element, whatever their layers."""

from collections.abc import Collection, Iterator

from leag.markup.bindings import Binding, Reading
from leag.markup.scope import latest
from leag.model.parts import Body, Element


def enclosing(reading: Reading, wanted: Collection[Binding]) -> Iterator[tuple[Binding, list[Binding]]]:
    """Each wanted element, with the last few that cover it, less its descendants. The innermost is last."""
    if not wanted:
        return
    by_body: dict[Body, list[Binding]] = {}
    for binding in reading.bindings:
        if isinstance(binding.member, Element):
            by_body.setdefault(binding.member.chronology, []).append(binding)
    for elements in by_body.values():
        begun: list[Binding] = []
        for binding in sorted(elements, key=_outermost_first):
            while begun and _end(begun[-1]) <= binding.start:
                begun.pop()
            if binding in wanted:
                around = (other for other in latest(begun) if _end(other) >= _end(binding))
                yield binding, [other for other in around if not other.descends_from(binding)]
            begun.append(binding)


def _end(binding: Binding) -> int:
    return binding.end or 0


def _outermost_first(binding: Binding) -> tuple[int, int, int]:
    return binding.start, -_end(binding), binding.opening.start
