"""Finds the element that a link was meant for, where IDs end in the numbers that the elements bear.

An import gives an ID only to the words at which links end. Who then attaches a word to `s.1.w.2` means
its sibling with `id = 2`, which has no ID yet.
"""

import re
from functools import cached_property

from leag.markup.bindings import Binding, LayerDraft, Reading
from leag.syntax.tags import Kind

_LAST_NUMBER = re.compile(r"(?<!\d)\d+\Z")
_KEYS = ("id", "n")


def pairs_for(unknown_id: str) -> list[tuple[str, str]]:
    """The attributes by which an element may be the one that an ID was meant for."""
    number = _LAST_NUMBER.search(unknown_id)
    return [(key, number[0]) for key in _KEYS] if number else []


class NumberedElements:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading

    @cached_property
    def _without_id(self) -> dict[tuple[LayerDraft, tuple[str, str]], Binding]:
        with_void = {b.fathers[0] for b in self.reading.bindings if b.opening.tag.kind is Kind.VOID}
        return {
            (binding.homes[0], pair): binding
            for binding in self.reading.bindings
            if binding.opening.tag.kind is Kind.OPENING
            and binding not in with_void
            and not binding.opening.implied
            for pair in binding.opening.tag.pairs
            if pair[0] in _KEYS and binding.opening.tag.first_id is None
        }

    def meant_by(self, link: Binding, unknown_id: str) -> Binding | None:
        """The sibling of the link's own element that has the ID's last number."""
        source = link.fathers[0]
        for pair in pairs_for(unknown_id):
            found = self._without_id.get((source.homes[0], pair)) if source.homes else None
            if found and found is not source and found.name == source.name:
                return found
        return None
