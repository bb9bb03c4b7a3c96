"""Finds where in a source something new stands best. A train is the tags at one position of the text.

Their order means nothing, but `[s}[w}Nets{w]` reads better than `[w}[s}Nets{w]`.
"""

from collections.abc import Container
from itertools import accumulate

from leag.adding.placing import NewPlace
from leag.markup.bindings import Binding, Reading
from leag.model.parts import Holder
from leag.syntax.offsets import TextOffsets
from leag.syntax.tags import Kind, Token


class Trains:
    """The written tags of the primary text, by position."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.offsets = TextOffsets(reading.source.text, reading.markup)
        self._bindings = {t: b for b in reading.bindings for t in (b.opening, b.closing) if t}
        self._by_holder: dict[Holder, Binding] = {
            b.holder: b for b in reading.bindings if b.member is b.holder
        }
        self._tokens: dict[int, list[Token]] = {}
        tokens = reading.markup.tokens
        for position, token in zip(accumulate(len(token.before) for token in tokens), tokens, strict=True):
            self._tokens.setdefault(position, []).append(token)
        self.table_positions = [at for at, train in self._tokens.items() if any(one.table for one in train)]

    def binding(self, father: Holder) -> Binding | None:
        """It is None for the document."""
        return self._by_holder.get(father)

    def at(self, position: int) -> list[Token]:
        return self._tokens.get(position, [])

    def opening_offset(self, place: NewPlace) -> int:
        """Before the opening tags of the elements that a new one covers, and after all others."""
        offset = self.offsets.before(place.start)
        for token in reversed(self.at(place.start)):
            if token.table or token.tag.kind is Kind.CLOSING:
                break
            if token.tag.kind is Kind.OPENING:
                if not self._is_covered(token, place):
                    break
                offset = token.start
        return offset

    def closing_offset(self, place: NewPlace) -> int:
        """After the closing tags of the elements that a new one covers, and before all others."""
        offset = self.offsets.after(place.end)
        for token in self.at(place.end):
            if token.tag.kind is Kind.OPENING:
                break
            if token.tag.kind is Kind.CLOSING:
                if not self._is_covered(token, place):
                    break
                offset = token.end
        return offset

    def end_of_closings(self, position: int, fathers: Container[str | None]) -> int:
        """After the closing tags that follow the text up to a position, but before that of a father."""
        offset = self.offsets.after(position)
        for token in self.at(position):
            if token.tag.kind is not Kind.CLOSING or token.start != offset or token.tag.name in fathers:
                break
            offset = token.end
        return offset

    def _is_covered(self, token: Token, place: NewPlace) -> bool:
        binding, father = self._bindings.get(token), self.binding(place.father)
        if binding is None or binding is father or (father and father.descends_from(binding)):
            return False
        return place.start <= binding.start and (binding.end or 0) <= place.end
