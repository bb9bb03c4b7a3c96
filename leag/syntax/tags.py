"""Tags as data, and their canonical spelling."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from leag.base.names import spell
from leag.syntax.tables.table import Entry, Table
from leag.syntax.tag_parts import Column as Column
from leag.syntax.tag_parts import ColumnKind as ColumnKind
from leag.syntax.tag_parts import Context as Context


class Kind(Enum):
    OPENING = auto()
    CLOSING = auto()
    ATTRIBUTES = auto()
    COMMENT = auto()
    QUOTE = auto()
    VOID = auto()
    LINK = auto()
    TABLE = auto()


class Tag(NamedTuple):
    """One tag, or the head of an insert. A graft's two tags are opening and closing tags with no name.

    `first_id` is a single ID or the one before the arrow, and `last_id` the one after it. A `broken` tag
    did not parse: only its kind and name are known, so that its partner is not reported as well.
    `links` are the names and targets of shorthands such as `subject -> owl`, and `columns` a table's head.
    """

    kind: Kind
    name: str | None
    suffix: str = ""
    colours: tuple[str, ...] = ()
    contexts: tuple[Context, ...] = ()
    first_id: str | None = None
    last_id: str | None = None
    pairs: tuple[tuple[str, str], ...] = ()
    quoted: tuple[str, str] | None = None
    broken: bool = False
    links: tuple[tuple[str, str], ...] = ()
    columns: tuple[Column, ...] = ()


@dataclass(slots=True, eq=False)
class Implied:
    """Marks a tag that is not in the source, but that the shorthand `written` stands for.

    The two tags of an element share one. `father` is set where the shorthand itself tells the father, so that
    no context has to be resolved. `entry` is the part of a table that the tag comes from.
    """

    written: Token
    father: Implied | None = None
    entry: Entry | None = None


@dataclass(slots=True, eq=False)
class Token:
    """A tag in its place. `before` is the text since the last tag, so it is empty inside a train.

    For an insert with a body, and for a table, `end` is the end of the head. An `implied` tag has the range
    of the cell or the tag that stands for it, and no text before it.
    """

    tag: Tag
    start: int
    end: int
    before: str
    body: Markup | None = None
    table: Table | None = None
    implied: Implied | None = None

    @property
    def outer_end(self) -> int:
        if self.table:
            return self.table.end
        return self.body.outer_end if self.body else self.end


Leaf: TypeAlias = tuple[str, tuple[tuple[str, str], ...]]
"""The name and the attributes of an element that has no tokens."""


class Leaves(NamedTuple):
    """All that one element holds, where that has no tokens. Its closing tag is at the offset `end`.

    Each list has an item for each child. `origins` are the offsets of their tags or cells in the source,
    and `starts` and `ends` are positions in the `text`.
    """

    text: str
    end: int
    names_and_pairs: list[Leaf]
    origins: list[int]
    starts: list[int]
    ends: list[int]
    are_rows: bool = False


@dataclass(slots=True, eq=False)
class Markup:
    """A whole source or the body of an insert: its tags, and the text after the last of them.

    It runs from `start` to `end`. `outer_end` is past the bracket that ends the insert. `tables` are those
    of the `tokens` that head one. The tags that a table stands for are never among the `tokens`.
    Nor are those of the `leaves`, which stand here under their fathers' opening tags.
    """

    tokens: list[Token]
    tail: str
    start: int
    end: int
    outer_end: int
    tables: Sequence[Token] = ()
    leaves: dict[Token, Leaves] | None = None


def markups(markup: Markup) -> Iterator[Markup]:
    """A source's markup, and that of each written insert in it."""
    pending = [markup]
    while pending:
        markup = pending.pop()
        yield markup
        pending += [token.body for token in markup.tokens if token.body]


def spell_label(name: str | None, suffix: str, colours: tuple[str, ...]) -> str:
    label = "" if name is None else spell(name) + suffix
    for colour in colours:
        label += f"#{spell(colour)}" if colour else "#"
    return label


def spell_context(context: Context) -> str:
    label = spell_label(context.name, context.suffix, context.colours)
    return f"closing {label}" if context.closing else label


def spell_pairs(pairs: tuple[tuple[str, str], ...]) -> str:
    return "".join([f", {spell(key)} = {spell(value)}" for key, value in pairs])


def spell_links(links: tuple[tuple[str, str], ...]) -> str:
    return "".join([f", {spell(name)} -> {spell(target)}" for name, target in links])


def spell_column(column: Column) -> str:
    if column.kind is ColumnKind.ID:
        return "ID"
    if column.kind is ColumnKind.MORE:
        return "..."
    if column.kind is ColumnKind.LINK:
        return f"{spell(column.name)} ->"
    label = spell_label(column.name, "", column.colours)
    if column.name == "...":
        label = '"..."' + label.removeprefix("...")
    return f"{label} in {spell_context(column.context)}" if column.context else label


def spell_tag(tag: Tag, *, has_body: bool = False) -> str:
    """The canonical spelling of a tag. With `has_body` it is an insert's head, which ends at the ";"."""
    kind, label = tag.kind, spell_label(tag.name, tag.suffix, tag.colours)
    contexts = ", ".join(map(spell_context, tag.contexts))
    if kind is Kind.TABLE:
        return f"[| {' | '.join(map(spell_column, tag.columns))} }}"
    if kind is Kind.ATTRIBUTES:
        return f"[{label or 'Att'} of {contexts} ;"
    if tag.name is None and kind is not Kind.VOID:
        graft = f"{label} over {contexts}" if contexts else label
        return f"[{graft}>" if kind is Kind.OPENING else f"<{graft}]"
    fields = [f"{label} in {contexts}".lstrip(" ") if contexts else label]
    if tag.last_id is not None:
        first = "" if tag.first_id is None else f"{spell(tag.first_id)} "
        fields.append(f"ID = {first}-> {spell(tag.last_id)}")
    elif tag.first_id is not None:
        fields.append(f"ID = {spell(tag.first_id)}")
    inside = ", ".join(fields) + spell_pairs(tag.pairs)
    if kind is Kind.OPENING:
        return f"[{inside}{spell_links(tag.links)}}}"
    if kind is Kind.CLOSING:
        return f"{{{inside}]"
    if tag.quoted:
        return f"[{inside} ; ID = {spell(tag.quoted[0])} -> {spell(tag.quoted[1])}]"
    return f"[{inside} ;" if has_body else f"[{inside}]"
