"""An attribute column that belongs to another element or link than in the file's other tables.

    [| w in s | pos | head -> | rel | lemma }

Here `lemma` belongs to the link. It is reported if other tables of `w` give `lemma` to the word instead.
"""

from collections import Counter
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Edit, Fix
from leag.markup.bindings import Reading
from leag.syntax.tables.align import align_in_place
from leag.syntax.tables.table import Head, Table
from leag.syntax.tags import Column, ColumnKind, spell_column

Use = tuple[str, str, ColumnKind, str]
"""The name of a table's first column, an attribute, and the kind and name of its owner."""


def _use(head: Head, attribute: str, owner: int) -> Use:
    return head.columns[0].name, attribute, head.columns[owner].kind, head.columns[owner].name


def _attribute_columns(head: Head) -> list[int]:
    return [number for number, column in enumerate(head.columns) if column.kind is ColumnKind.ATTRIBUTE]


def misplaced_column(reading: Reading) -> Iterator[Diagnostic]:
    tables: dict[Head, list[Table]] = {}
    for token in reading.tables:
        if token.table and token.table.head:
            tables.setdefault(token.table.head, []).append(token.table)
    uses: Counter[Use] = Counter()
    for head, alike in tables.items():
        for use in _uses(head):
            uses[use] += len(alike)
    for head, count in reading.elsewhere.heads.items():
        for use in _uses(head):
            uses[use] += count
    for head, alike in tables.items():
        for number, owner in _misplaced(head, uses):
            yield from (_warning(reading, table, head, number, owner) for table in alike)


def _uses(head: Head) -> set[Use]:
    return {_use(head, head.columns[number].name, head.owners[number]) for number in _attribute_columns(head)}


def _misplaced(head: Head, uses: Counter[Use]) -> Iterator[tuple[int, int]]:
    """Each such column, with the owner that it has elsewhere."""
    own_uses = _uses(head)
    owners = [
        n for n, column in enumerate(head.columns) if column.kind in (ColumnKind.ELEMENT, ColumnKind.LINK)
    ]
    for number in _attribute_columns(head):
        name, present = head.columns[number].name, head.owners[number]
        as_here = uses[_use(head, name, present)]
        for owner in owners:
            use = _use(head, name, owner)
            # Where the tables are evenly split, the column that was added at the end is the likelier slip.
            if use not in own_uses and (uses[use] > as_here or (uses[use] == as_here and owner < present)):
                yield number, owner
                break


def _warning(reading: Reading, table: Table, head: Head, number: int, owner: int) -> Diagnostic:
    name, present, meant = (_shown(head.columns[n]) for n in (number, head.owners[number], owner))
    message = (
        f"{name} belongs to {present} here, the nearest element or link on its left. "
        f"This file's other tables give it to {meant}"
    )
    order = [other for other in range(len(head.columns)) if other != number]
    last_of_owner = max([owner, *head.attributes[owner], *(n for n in head.ids[owner] if n == owner + 1)])
    order.insert(order.index(last_of_owner) + 1, number)
    names = [spell_column(head.columns[column]) for column in order]
    moved = align_in_place(table, names, [[row.cell(column) for column in order] for row in table.rows])
    fix = Fix(f"move it to {meant}", (Edit(table.start, table.rows_end, moved),), safe=False)
    return Diagnostic(
        reading.source, *table.column_span(number), "warning", "misplaced-column", message, fix=fix
    )


def _shown(column: Column) -> str:
    return f"`{spell_column(column._replace(context=None))}`"
