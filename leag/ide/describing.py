"""Annotations in words: what hovering shows."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from leag.base.names import spell
from leag.ide.index import Index, is_root
from leag.ide.vocabulary import element_of
from leag.ide.words import Role
from leag.markup.bindings import Binding
from leag.model.attributes import pairs_of
from leag.schema.language.labels import ATT, LINK, Label
from leag.schema.language.rules import Rules
from leag.syntax.tables.table import Table
from leag.syntax.tags import ColumnKind, Kind, spell_column

_SPACE = re.compile(r"\s+")
_LONG, _SHORT = 300, 50
_MOST_LINES = 20
_KINDS = {Kind.ATTRIBUTES: "attributes", Kind.COMMENT: "comment", Kind.QUOTE: "quote", Kind.LINK: "link"}
_HELD = {
    ColumnKind.ELEMENT: "the text of each child of",
    ColumnKind.ATTRIBUTE: "an attribute of",
    ColumnKind.MORE: "further attributes of",
    ColumnKind.ID: "the ID of",
    ColumnKind.LINK: "the ID at which a link ends that starts in",
}


class LinksLeftOut(Exception):
    """An abridged reading lacks links that may belong in a description."""


class Code(str):
    """A part of a line that is shown as markup. The other parts are prose or the annotator's text."""


Line = list[str]


@dataclass(frozen=True, slots=True)
class Description:
    """The source that is described, and paragraphs of lines."""

    start: int
    end: int
    paragraphs: list[list[Line]]


def title(binding: Binding) -> str:
    """What an annotation is called in a list: its name with its colour, as in `AC#Red`."""
    if binding.opening.tag.kind is Kind.VOID:
        return f"ID = {spell(binding.opening.tag.first_id or '')}"
    if binding.opening.tag.kind is Kind.ATTRIBUTES:
        return "Att"
    return binding.label.removeprefix("`").removesuffix("`")


def _named(index: Index, binding: Binding | None, length: int = _SHORT) -> Line:
    if binding is None:
        return ["the document"]
    text = index.excerpt(binding, length) if binding.opening.tag.kind is not Kind.ATTRIBUTES else ""
    return [Code(title(binding)), f" “{text}”"] if text else [Code(title(binding))]


def describe(index: Index, rules: Rules | None, offset: int) -> Description | None:
    """On a tag or a cell, what it belongs to, or what its context names. On text, all that covers it."""
    token, cell, found = index.token_at(offset), index.cell_at(offset), index.word_at(offset)
    if token is None and cell is None:
        return _of_text(index, offset)
    if found and found.word.context >= 0 and (father := index.father_named(*found)):
        return _description(index, rules, father, index.label(father), (found.word.start, found.word.end))
    if token and token.table:
        return _of_column(index, rules, token.table, found.word.column) if found else None
    binding = index.binding_at(offset)
    if binding is None:
        return None
    label = _attribute_at(index, offset) or index.label(binding)
    if token:
        return _description(index, rules, binding, label, (token.start, token.end))
    assert cell is not None
    description = _description(index, rules, binding, label, cell.span)
    # The head of a long table may have left the screen.
    if cell.heading:
        description.paragraphs.append([["in the column ", Code(spell_column(cell.heading))]])
    return description


def _of_text(index: Index, offset: int) -> Description | None:
    """A line for each element over an offset and each insert round it, the innermost first."""
    heads = reversed(index.inserts_round(offset))
    inserts = [index.bindings[head] for head in heads if head in index.bindings]
    lines = [[*_named(index, one), *_fields(one)] for one in (*index.covering_offset(offset), *inserts)]
    return Description(offset, offset, [_cut(lines)]) if lines else None


def _attribute_at(index: Index, offset: int) -> Label | None:
    """The attribute whose name, or whose cell in a table, stands at an offset."""
    found, cell = index.word_at(offset), index.cell_at(offset)
    if found and found.word.role is Role.KEY:
        return Label(found.word.meaning, ATT)
    if cell and cell.heading and cell.heading.kind is ColumnKind.ATTRIBUTE:
        return Label(cell.heading.name, ATT)
    return None


def _of_column(index: Index, rules: Rules | None, table: Table, number: int) -> Description | None:
    if table.head is None or not 0 <= number < len(table.head.columns):
        return None
    column = table.head.columns[number]
    line: Line = [Code(spell_column(column))]
    if number == 0:
        line.append(": the text of each element")
    else:
        owner = table.head.columns[table.head.owners[number]]._replace(context=None)
        line += [f": {_HELD[column.kind]} ", Code(spell_column(owner))]
    suffix = LINK if column.kind is ColumnKind.LINK else ATT
    if column.kind is ColumnKind.ELEMENT and not index.inserts_round(table.start):
        suffix = ""
    lines = rule_lines(rules, Label(column.name, suffix)) if rules and column.name else []
    return Description(*table.column_span(number), [[line], lines] if lines else [[line]])


def _description(
    index: Index, rules: Rules | None, binding: Binding, label: Label, span: tuple[int, int]
) -> Description:
    """An annotation's text, fathers, attributes and links, and the schema's rules for `label`."""
    kind = "graft" if binding.is_graft else _KINDS.get(binding.opening.tag.kind)
    pairs = () if binding.is_graft else pairs_of(binding.holder)
    fathers = [index.past_run(father.owner) for father in binding.fathers]
    heading = _named(index, binding, _LONG)
    if kind:
        heading.append(f" ({kind})")
    owner = None if label == index.label(binding) else index.label(binding)
    paragraphs = [
        [heading],
        [["in ", *_named(index, father)] for father in fathers if not is_root(father)],
        [[Code(spell(key)), f" = {_shortened(value, _LONG)}"] for key, value in pairs],
        list(_links(index, binding)),
        rule_lines(rules, label, owner) if rules and not binding.is_graft else [],
    ]
    return Description(*span, [_cut(lines) for lines in paragraphs if lines])


def rule_lines(rules: Rules, label: Label, owner: Label | None = None) -> list[Line]:
    """For an attribute, the rule that holds on its `owner`, or without one the rules for all owners."""
    if owner:
        contents = [rules.own_content(label, owner) or rules.contents.get(label)]
    else:
        own = [content for (head, _), content in rules.own.items() if head.meets(label)]
        contents = [*own, rules.contents.get(label)]
    models = (*contents, rules.attributes.get(label), rules.quotes.get(label))
    lines: list[Line] = [[Code(model.spelling)] for model in models if model]
    targets = rules.targets.get(label)
    return [*lines, [Code(f"{label} -> {' | '.join(map(str, targets))}")]] if targets else lines


def _fields(binding: Binding) -> Line:
    fields = ", ".join(f"{key} = {value}" for key, value in pairs_of(binding.holder))
    return [f": {_shortened(fields, 2 * _SHORT)}"] if fields else []


def _shortened(text: str, length: int) -> str:
    start = _SPACE.sub(" ", text[:length])
    return f"{start}…" if len(text) > length else start


def _cut(lines: list[Line]) -> list[Line]:
    more = len(lines) - _MOST_LINES
    return [*lines[:_MOST_LINES], [f"and {more} more"]] if more > 1 else lines


def _links(index: Index, binding: Binding) -> Iterator[Line]:
    """The links from and to an element or its attributes, or those of one link or void insert."""
    hidden = index.reading.elsewhere.ids
    if hidden and index.is_cut(binding):
        raise LinksLeftOut
    if not index.reading.has_ids:
        return
    voids = {void.opening.tag.first_id: void for void in index.of_kind(Kind.VOID)}
    if any(binding in (void, element_of(index, void)) for name, void in voids.items() if name in hidden):
        raise LinksLeftOut
    for link in index.of_kind(Kind.LINK):
        void, source = voids.get(link.opening.tag.last_id), element_of(index, link)
        target = void and element_of(index, void)
        if binding in (link, source):
            if void is None and link.opening.tag.last_id in hidden:
                raise LinksLeftOut
            yield [Code(spell(link.name or "")), " → ", *(_named(index, target) if void else ["nothing"])]
        if binding in (void, target):
            yield [Code(spell(link.name or "")), " ← ", *_named(index, source)]
