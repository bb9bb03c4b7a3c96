"""The words that quotes stand for.

[w, ID = 1}Owls{w, ID = 2][note ; The word [q ; ID = 1 -> 2] is unclear]

The note's own text is "The word  is unclear". With its quote filled in, it is "The word Owls is unclear".
"""

from functools import cached_property

from leag.model.parts import Body, Element, Holder, Quote, holders


def quotes_in(holder: Holder) -> list[Quote]:
    """Those that stand in a holder's own text, in order."""
    inside = (member for one in holders(holder, bodies=False) for member in one.members())
    quotes = dict.fromkeys(member for member in inside if isinstance(member, Quote))
    return sorted(quotes, key=lambda quote: quote.start)


class QuotedText:
    """Looks up the quotes of one document. It walks the document only once a quote is met."""

    def __init__(self, document: Body) -> None:
        self._document = document

    @cached_property
    def _nodes(self) -> dict[str | None, tuple[Body, int]]:
        nodes: dict[str | None, tuple[Body, int]] = {}
        for holder in holders(self._document):
            body = holder.chronology if isinstance(holder, Element) else holder
            assert isinstance(body, Body)
            for member in holder.members():
                nodes[member.start_id], nodes[member.end_id] = (body, member.start), (body, member.end)
        return nodes

    def stretch(self, quote: Quote) -> tuple[Body, int, int]:
        """The body whose text is quoted, and the start and the end in it."""
        (body, start), (_, end) = self._nodes[quote.first], self._nodes[quote.last]
        return body, start, end

    def filled_in(self, holder: Element | Body) -> str:
        """A holder's text, with the quoted words in the place of each quote."""
        text, pieces, done = holder.text, [], 0
        for quote in quotes_in(holder):
            body, start, end = self.stretch(quote)
            position = quote.start - holder.start
            pieces += [text[done:position], body.text[start:end]]
            done = position
        return "".join(pieces) + text[done:]
