"""The inserts that an opening tag stands for: a link for `subject -> owl`, and a void for `ID = owl`."""

from collections.abc import Iterable, Iterator

from leag.syntax.tables.table import Table
from leag.syntax.tags import ColumnKind, Context, Implied, Kind, Markup, Tag, Token, markups


def link_ends(markup: Markup, ends_elsewhere: Iterable[str]) -> set[str]:
    """The IDs that stand for a void in their element.

    Each is on one opening tag and nowhere else, and a link ends at it. Any other ID names its tag's node.
    """
    own: set[str] = set()
    named_otherwise: set[str | None] = set()
    targets: set[str | None] = set(ends_elsewhere)

    def give(name: str) -> None:
        (named_otherwise if name in own else own).add(name)

    for token in (token for body in markups(markup) for token in body.tokens):
        tag = token.tag
        if token.table:
            for name in _table_ids(token.table, targets):
                give(name)
        elif tag.kind is Kind.OPENING:
            if tag.first_id is not None:
                give(tag.first_id)
            if tag.links:
                targets.update(target for _, target in tag.links)
        elif tag.kind is Kind.LINK:
            named_otherwise.add(tag.first_id)
            targets.add(tag.last_id)
        elif tag.first_id is not None or tag.last_id is not None or tag.quoted:
            named_otherwise.update((tag.first_id, tag.last_id, *(tag.quoted or ())))
    return (own & targets) - named_otherwise


def _table_ids(table: Table, targets: set[str | None]) -> Iterator[str]:
    """The IDs that a table gives. Those at which its links end are added to `targets`."""
    columns = table.head.columns if table.head else ()
    if not any(column.kind in (ColumnKind.ID, ColumnKind.LINK) for column in columns):
        return
    for entry in table.all_entries():
        if entry.id is not None:
            yield entry.id
        elif columns[entry.column].kind is ColumnKind.LINK:
            targets.add(entry.text)


def implied_inserts(opening: Token, ends: set[str]) -> Iterator[Token]:
    """`ends` are the `link_ends` of the source."""
    tag, implied = opening.tag, opening.implied
    contexts = (Context(tag.name),)
    if tag.first_id in ends:
        void = Tag(Kind.VOID, None, contexts=contexts, first_id=tag.first_id)
        written, entry = (implied.written, implied.entry) if implied else (opening, None)
        yield Token(void, *id_span(opening), "", implied=Implied(written, implied, entry))
    for name, target in tag.links:
        link = Tag(Kind.LINK, name, ":LinkTo", contexts=contexts, last_id=target)
        yield Token(link, opening.start, opening.end, "", implied=Implied(opening))


def id_span(token: Token) -> tuple[int, int]:
    """The cell that holds a tag's ID, or else the tag."""
    table = token.implied.written.table if token.implied else None
    if table and table.head and token.implied and token.implied.entry:
        entry = token.implied.entry
        for row, column in table.filled_cells(entry, table.head.ids[entry.column]):
            return row.span(column)
    return token.start, token.end
