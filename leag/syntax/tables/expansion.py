"""Makes the tags that a table's entries stand for, each with its position in the text."""

from collections.abc import Sequence
from itertools import groupby
from operator import itemgetter
from typing import TypeAlias

from leag.syntax.escapes import escape_text, protect_end, protect_start
from leag.syntax.tables.places import Search, place
from leag.syntax.tables.table import STAR, Entry
from leag.syntax.tags import ColumnKind, Context, Implied, Kind, Markup, Tag, Token, spell_tag

Placed: TypeAlias = list[tuple[int, Token]]
"""Tags with their positions. Of those at one position, a father comes before its children."""


class Expansion:
    """The tags of one table. A cell that is not found is read as if it were starred, so that its ID and
    links stay in force, and its search is among the `failures`."""

    def __init__(self, written: Token) -> None:
        assert written.table is not None and written.table.head is not None
        self.written = written
        self.table = written.table
        self.columns = written.table.head.columns
        self.failures: list[Search] = []
        self._contexts = [self._contexts_of(number) for number in range(len(self.columns))]
        self._closings = [Tag(Kind.CLOSING, column.name) for column in self.columns]
        self._depth_in_missing = 0
        """Above 0 among the children of a cell that was not found, whose own failures are not reported."""

    def _contexts_of(self, number: int) -> tuple[Context, ...]:
        assert self.table.head is not None
        column = self.columns[number]
        if column.kind is ColumnKind.LINK:
            return (Context(self.columns[self.table.head.owners[number]].name),)
        return (column.context,) if column.context else ()

    def tags(self, text: str, father: Implied | None = None) -> Placed:
        """`father` stands for the element that the table is in. The comments at its end are bound to it."""
        placed: Placed = []
        start, end = self.table.stretch
        self._siblings(self.table.entries, text, start, end, None, placed)
        if father is None:
            return placed
        for position, token in placed:
            is_final_comment = position == end and token.tag.kind is Kind.COMMENT
            if is_final_comment and token.implied and not token.implied.father:
                token.implied.father = father
        return placed

    def _siblings(
        self,
        siblings: Sequence[Entry],
        text: str,
        start: int,
        end: int,
        father: Implied | None,
        placed: Placed,
    ) -> None:
        missing = place(siblings, text, start, end)
        if missing and not self._depth_in_missing:
            self.failures.append(Search(siblings, text, start, end, missing))
        absent = set(missing)
        for is_starred, run in groupby(siblings, key=lambda entry: entry.mark == STAR):
            if is_starred:
                self._run(list(run), father, placed)
                continue
            for entry in run:
                if entry.mark:
                    placed.append((entry.position, self._comment(entry, father, in_run=False)))
                elif entry in absent:
                    self._depth_in_missing += 1
                    self._run([entry], father, placed)
                    self._depth_in_missing -= 1
                else:
                    self.element(entry, text, entry.position, father, placed)

    def element(
        self,
        entry: Entry,
        text: str,
        start: int,
        father: Implied | None,
        placed: Placed,
        *,
        in_run: bool = False,
    ) -> None:
        """Add the tags of an entry that starts at `start` in `text`, and those of its dependants."""
        _, name, colours, _ = self.columns[entry.column]
        contexts = self._contexts[entry.column]
        if in_run:
            colours, contexts = (), ()
        # This runs for each word, and `tuple.__new__` takes half the time of the class's own constructor.
        fields = Kind.OPENING, name, "", colours, contexts, entry.id, None, entry.pairs, None, False, (), ()
        implied, end = Implied(self.written, father, entry), start + len(entry.text)
        first, last = self.table.rows[entry.row].span(entry.column)
        placed.append((start, Token(tuple.__new__(Tag, fields), first, last, "", None, None, implied)))
        for siblings in entry.dependants:
            if self.columns[siblings[0].column].kind is ColumnKind.LINK:
                placed += [(start, self._link(link, implied)) for link in siblings]
            else:
                self._siblings(siblings, text, start, end, implied, placed)
        placed.append((end, Token(self._closings[entry.column], first, last, "", None, None, implied)))

    def _link(self, entry: Entry, father: Implied) -> Token:
        name, contexts = self.columns[entry.column].name, self._contexts[entry.column]
        tag = Tag(Kind.LINK, name, ":LinkTo", (), contexts, None, entry.text, entry.pairs)
        return Token(tag, *self.table.span(entry), "", implied=Implied(self.written, father, entry))

    def _comment(self, entry: Entry, father: Implied | None, *, in_run: bool) -> Token:
        """A row `; text`, or `*""` in a run. Its children are looked for in its own text."""
        inside: Placed = []
        for siblings in entry.dependants:
            self._siblings(siblings, entry.text, 0, len(entry.text), None, inside)
        for _, token in inside:
            if token.implied and not token.implied.father and token.tag.kind is not Kind.CLOSING:
                # In a body, a tag with no context belongs to the insert.
                token.tag = token.tag._replace(contexts=())
        token = self._insert(entry, father, entry.text, inside)
        token.tag = token.tag._replace(pairs=entry.pairs)
        if in_run:
            token.tag = token.tag._replace(colours=(), contexts=())
        return token

    def _run(self, run: list[Entry], father: Implied | None, placed: Placed) -> None:
        """One comment that holds starred rows, a space apart."""
        text = " ".join([entry.text for entry in run])
        inside: Placed = []
        offset = 0
        for entry in run:
            if entry.text:
                self.element(entry, text, offset, None, inside, in_run=True)
            else:
                inside.append((offset, self._comment(entry, None, in_run=True)))
            offset += len(entry.text) + 1
        placed.append((run[0].position, self._insert(run[0], father, text, inside)))

    def _insert(self, entry: Entry, father: Implied | None, text: str, inside: Placed) -> Token:
        _, name, colours, _ = self.columns[entry.column]
        done = 0
        inside.sort(key=itemgetter(0))
        for position, token in inside:
            token.before, done = text[done:position], position
        first, last = self.table.span(entry)
        body = Markup([token for _, token in inside], text[done:], last, last, last)
        tag = Tag(Kind.COMMENT, name, ":Att", colours, self._contexts[entry.column])
        return Token(tag, first, last, "", body, implied=Implied(self.written, father, entry))


def spell_placed(placed: Placed) -> dict[int, str]:
    """The source of the tags at each position."""
    trains: dict[int, str] = {}
    for position, token in placed:
        trains[position] = trains.get(position, "") + _spell(token)
    return trains


def _spell(token: Token) -> str:
    if token.body is None:
        return spell_tag(token.tag)
    inside = "".join(escape_text(inner.before, in_body=True) + _spell(inner) for inner in token.body.tokens)
    inside += escape_text(token.body.tail, in_body=True)
    return f"{spell_tag(token.tag, has_body=True)} {protect_end(protect_start(inside))}]"
