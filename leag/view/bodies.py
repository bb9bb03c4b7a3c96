"""What is written inside inserts: a note's words with its quotes, and the structure of any body."""

from leag.model.attributes import is_plain
from leag.model.document import Document
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member, Quote, content_of
from leag.model.quotes import QuotedText, quotes_in

Row = tuple[int, str, str]
"""A depth, a name and a text."""

_LONGEST_TEXT = 300
"""Where a text is repeated from elsewhere it is cut, so that the page grows in step with the document."""


def _cut(body: Body, start: int, end: int) -> str:
    return body.text[start : min(end, start + _LONGEST_TEXT)] + ("…" if end - start > _LONGEST_TEXT else "")


def is_tiled(holder: Holder, chronology: Body) -> bool:
    """Whether a holder's first layer leaves nothing but white space unannotated."""
    parts = holder.layers[0].members
    starts, ends = [holder.start, *(p.end for p in parts)], [*(p.start for p in parts), holder.end]
    return not any(chronology.text[start:end].strip() for start, end in zip(starts, ends, strict=True))


class Bodies:
    def __init__(self, document: Document) -> None:
        self._quoted = QuotedText(document)

    def quoted(self, quote: Quote) -> str:
        return _cut(*self._quoted.stretch(quote))

    def runs(self, note: Comment | Quote) -> list[str]:
        """A note's own words and its quotes, in turns, starting with its own."""
        if isinstance(note, Quote):
            return ["", self.quoted(note)]
        runs, done = [], 0
        for quote in quotes_in(note.body):
            runs += [note.text[done : quote.start], self.quoted(quote)]
            done = quote.start
        return [*runs, note.text[done:]]

    def attribute_structure(self, holder: Holder) -> list[Row]:
        """What a holder's attributes have beyond plain values."""
        rows: list[Row] = []
        if body := holder.attribute_body:
            nested = [m for m in _shown_members(body) if not is_plain(m) and not isinstance(m, LinkInsert)]
            self._add(nested, 0, rows, set())
        return rows

    def member_structure(self, holder: Holder) -> list[Row]:
        """What is in a holder that lies off the primary text."""
        rows: list[Row] = []
        self._add([m for m in _shown_members(holder) if not isinstance(m, Quote)], 0, rows, set())
        return rows

    def outline(self, comment: Comment) -> list[Row]:
        rows: list[Row] = []
        self._add([comment], 0, rows, set())
        return rows

    def _add(self, members: list[Member], depth: int, rows: list[Row], seen: set[Member]) -> None:
        for member in members:
            rows.append((depth, member.name, self._text(member)))
            content = content_of(member)
            if content and member not in seen:
                seen.add(member)
                rows += [(depth + 1, key, value) for key, value in content.pairs]
                for inner in filter(None, (content.attribute_body, content)):
                    self._add(_shown_members(inner), depth + 1, rows, seen)

    def _text(self, member: Member) -> str:
        """Text that is all in named parts is left to the rows of those parts."""
        if isinstance(member, Quote):
            return f"“{self.quoted(member)}”"
        if isinstance(member, LinkInsert):
            return f"→ {member.target}"
        assert isinstance(member, Element | Comment)
        holder = member if isinstance(member, Element) else member.body
        if not holder.layers:
            return member.text
        body = member.chronology if isinstance(member, Element) else member.body
        return "" if is_tiled(holder, body) else _cut(body, holder.start, holder.end)


def _shown_members(holder: Holder) -> list[Member]:
    members = dict.fromkeys(
        m for m in holder.members() if isinstance(m, Element | Comment | Quote | LinkInsert)
    )
    return sorted(members, key=lambda member: member.start)
