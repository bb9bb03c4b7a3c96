"""Links one element to another, with the void insert and the ID that this needs."""

from collections.abc import Callable, Container, Iterator
from functools import partial
from itertools import chain, count, product

from leag.base.diagnostics import Edit
from leag.base.names import nfc
from leag.ide.actions.rewriting import Rewriting
from leag.ide.actions.trial import Trial
from leag.ide.cells import children_in
from leag.ide.grid import can_be_aligned
from leag.ide.index import Index, Refusal, context_of, entry_of
from leag.ide.vocabulary import Vocabulary, element_of
from leag.markup.bindings import Binding
from leag.schema.language.labels import LINK, Label
from leag.syntax.tables.cells import spell_cell
from leag.syntax.tables.table import Entry, Table
from leag.syntax.tags import Column, ColumnKind, Kind, Tag, spell_tag

_MOST_IDS = 4
"""Every try reads the source again."""

_Step = Callable[[Rewriting], None]
"""One way to write one end of a link."""


def element_at(index: Index, offset: int) -> Binding | None:
    """The element of the tag or cell at an offset, or the innermost there. Marked rows give none."""
    binding = index.binding_at(offset)
    if binding and (entry := entry_of(binding)) and entry.mark:
        return None
    return binding and element_of(index, binding)


def _source_at(vocabulary: Vocabulary, offset: int) -> Binding | None:
    """Where a word is also a pronoun, and only pronouns have links, a link from its text is the pronoun's."""
    index = vocabulary.index
    innermost = element_at(index, offset)
    if innermost is None or index.token_at(offset) or index.cell_at(offset) or index.inserts_round(offset):
        return innermost
    around = index.covering_offset(offset)
    if vocabulary.rules:
        return next(filter(vocabulary.links_from, around), innermost)
    twins = (one for one in around if (one.start, one.end) == (innermost.start, innermost.end))
    return next((one for one in twins if vocabulary.used(Kind.LINK, index.label(one))), innermost)


def link_names(vocabulary: Vocabulary, offset: int, target: Binding | None = None) -> list[str]:
    """The names of the links that may start here, and end in `target` if that is given."""
    source, rules = _source_at(vocabulary, offset), vocabulary.rules
    names = vocabulary.links_from(source) if source else []
    if rules is None or target is None:
        return names
    label = vocabulary.index.label(target)
    return [name for name in names if label in rules.targets.get(Label(name, LINK), (label,))]


def link_targets(vocabulary: Vocabulary, offset: int, most: int) -> list[Binding]:
    """The elements that a link from here may end in: the usual kinds first, and of those the nearest."""
    index, rules = vocabulary.index, vocabulary.rules
    source = _source_at(vocabulary, offset)
    if source is None:
        return []
    elements = [b for b in index.paired(index.reading.markup) if b.member and b is not source]
    names = vocabulary.links_from(source)
    if rules:
        ends = [rules.targets.get(Label(name, LINK)) for name in names]
        elements = [b for b in elements if any(end is None or index.label(b) in end for end in ends)]
    voids = index.of_kind(Kind.VOID)
    usual = {found.name for void in voids if (found := element_of(index, void))} or {source.name}
    elements.sort(key=lambda b: (b.name not in usual, abs(b.start - source.start), b.opening.start))
    return elements[:most]


def link(vocabulary: Vocabulary, offset: int, target_offset: int, name: str) -> list[Edit]:
    """Tries the ways to write the two ends of a link, until one means what it should."""
    index, rules, name = vocabulary.index, vocabulary.rules, nfc(name.strip())
    source, target = _source_at(vocabulary, offset), element_at(index, target_offset)
    if not name:
        raise Refusal("A link needs a name.")
    if source is None or target is None:
        raise Refusal(
            f"A link {'ends' if source else 'starts'} in an element, and there is none at that place."
        )
    label, in_attributes = index.label(source), False
    if rules and Label(name, LINK) not in rules.content(label).links:
        in_attributes = Label(name, LINK) in rules.attributes_of(label).links
    mistake = None
    for node_id, ends in _ends(index, target):
        tag = Tag(Kind.LINK, name, LINK, last_id=node_id)
        for start, end in product(_starts(index, source, tag, in_attributes=in_attributes), ends):
            rewriting = Rewriting()
            start(rewriting)
            end(rewriting)
            trial = Trial(index, rewriting.edits())
            if _is_linked(trial, source, target, tag) and trial.keeps_the_rest():
                return trial.edits
            mistake = mistake or trial.new_mistake()
    cause = mistake.message if mistake else "other elements of the same name and colour hide them"
    raise Refusal(f"{source.label} cannot be linked to {target.label}: {cause}.")


def _is_linked(trial: Trial, source: Binding, target: Binding, link: Tag) -> bool:
    def owners(index: Index, kind: Kind) -> list[Binding | None]:
        """The elements that have such a link, or a void with its ID."""
        found = index.of_kind(kind)
        if kind is Kind.LINK:
            found = [b for b in found if (b.name, b.opening.tag.last_id) == (link.name, link.last_id)]
        else:
            found = [b for b in found if b.opening.tag.first_id == link.last_id]
        return [element_of(index, binding) for binding in found]

    before = owners(trial.before, Kind.LINK).count(source)
    after = len([owner for owner in owners(trial.after, Kind.LINK) if trial.is_same(source, owner)])
    return after == before + 1 and any(trial.is_same(target, end) for end in owners(trial.after, Kind.VOID))


def _starts(index: Index, source: Binding, link: Tag, *, in_attributes: bool) -> Iterator[_Step]:
    """The ways to write a link, the best first. A column's links are never among the attributes."""
    if not in_attributes and (row := _row_of(source)):
        yield partial(_write_link_cell, *row, link)
    yield from _placed(index, source, link, in_attributes=in_attributes)


def _ends(index: Index, target: Binding) -> Iterator[tuple[str, list[_Step]]]:
    """IDs to end at, each with the ways to make it the target's."""
    for binding in index.reading.bindings:
        tag = binding.opening.tag
        if tag.kind is Kind.VOID and tag.first_id is not None and element_of(index, binding) is target:
            yield tag.first_id, [_leave_as_it_is]
            break
    taken = ids_in(index)
    if row := _row_of(target):
        table, entry = row
        if entry.id is None:
            node_id = new_id(entry.text, taken)
            yield node_id, [partial(_write_id_cell, table, entry, node_id)]
        else:
            yield entry.id, [_leave_as_it_is]
    # A void shares its node with a child that starts there, and a node has one ID.
    children = index.reading.dependants.get(target, ())
    shared = [c.opening.tag.first_id for c in children if c.start == target.start and c.member]
    for node_id in [new_id("", taken), *dict.fromkeys(filter(None, shared))][:_MOST_IDS]:
        yield node_id, [*_placed(index, target, Tag(Kind.VOID, None, first_id=node_id), in_attributes=False)]


def ids_in(index: Index) -> set[str | None]:
    """All that are given or named."""
    tags = (token.tag for token in index.all_tokens)
    named = {name for tag in tags for name in (tag.first_id, tag.last_id, *(tag.quoted or ()))}
    return named.union(index.reading.elsewhere.ids)


def new_id(text: str, taken: Container[str | None]) -> str:
    """A word reads better than a number in the cell of a link: `owls`, and then `owls2`."""
    word = nfc(text) if text.isalpha() else ""
    numbered = (f"{word}{number}" for number in count(2 if word else 1))
    return next(name for name in chain([word], numbered) if name and name not in taken)


def _leave_as_it_is(rewriting: Rewriting) -> None:
    """For a target that has its ID."""


def _row_of(element: Binding) -> tuple[Table, Entry] | None:
    """The table and the entry of an element, if it has them and that table can be changed."""
    implied = element.opening.implied
    table = implied.written.table if implied else None
    return (table, implied.entry) if implied and implied.entry and table and can_be_aligned(table) else None


def _write_id_cell(table: Table, entry: Entry, node_id: str, rewriting: Rewriting) -> None:
    grid = rewriting.grid(table)
    if grid.head.ids[entry.column]:
        column = grid.head.ids[entry.column][0]
    else:
        column = grid.add_column(Column(ColumnKind.ID), entry.column + 1)
    grid.rows[entry.row][column] = spell_cell(node_id)


def _write_link_cell(table: Table, entry: Entry, link: Tag, rewriting: Rewriting) -> None:
    grid, heading = rewriting.grid(table), Column(ColumnKind.LINK, link.name or "")
    columns, cell = grid.head.columns, spell_cell(link.last_id or "")
    column = next((n for n in grid.head.dependants[entry.column] if columns[n] == heading), None)
    if column is None:
        # Any further left, the link would take over the attributes that stand on its right.
        elements = (n for n in range(entry.column + 1, len(columns)) if columns[n].kind is ColumnKind.ELEMENT)
        column = grid.add_column(heading, next(elements, len(columns)))
    if children_in(entry, column):
        grid.add_row({column: cell}, entry.end_row)
    else:
        grid.rows[entry.row][column] = cell


def _placed(index: Index, father: Binding, tag: Tag, *, in_attributes: bool) -> Iterator[_Step]:
    """An insert at the start of its father, or else at its end."""
    if father.opening.implied:
        offsets = list(index.span_in_line(father))
    else:
        offsets = [father.opening.end]
        if father.closing:
            offsets.append(father.closing.start)
    contexts = (context_of(father), context_of(father)._replace(closing=True))
    for offset, context in zip(offsets, contexts, strict=False):
        if in_attributes:
            text = f"{spell_tag(Tag(Kind.ATTRIBUTES, None, contexts=(context,)))} {spell_tag(tag)}]"
        else:
            text = spell_tag(tag._replace(contexts=(context,)))
        yield partial(Rewriting.insert, offset=offset, text=text)
