"""Takes one annotation out, and leaves its text and its children."""

from collections.abc import Iterator

from leag.base.diagnostics import Edit
from leag.base.names import spell
from leag.ide.actions.rewriting import Rewriting
from leag.ide.actions.trial import Trial
from leag.ide.index import Index, Refusal, context_of, entry_of, is_root
from leag.markup.bindings import Binding, written_colours
from leag.syntax.tables.table import Entry
from leag.syntax.tags import Context, Kind, Tag

_PART_OF_ITS_FATHER = (Kind.ATTRIBUTES, Kind.VOID, Kind.LINK)


def remove(index: Index, offset: int) -> list[Edit]:
    """Its attributes go with it, and so do the links from it and to it. Children go to its father.

    A column cannot give one row another father, so in a table the rows of its children go too.
    """
    binding = index.binding_at(offset)
    if binding is None:
        raise Refusal("There is no annotation here to remove.")
    gone = _with_parts(index, binding)
    children = [
        child
        for child in index.reading.dependants.get(binding, ())
        if child not in gone and not (entry_of(binding) and entry_of(child))
    ]
    # A context may name a graft that only the colour of this element stands for.
    adopted = {b for b in index.reading.bindings if any(f.opening is binding.opening for f in b.fathers)}
    mistake = None
    for is_long in (False, True):
        rewriting = Rewriting()
        for part in gone:
            _take_out(rewriting, part)
        for child in children:
            _adopt(rewriting, binding, child, is_long=is_long)
        trial = Trial(index, rewriting.edits())
        if trial.keeps_the_rest(gone, adopted):
            return trial.edits
        mistake = mistake or trial.new_mistake()
    cause = (
        f"without it, {mistake.message}" if mistake else "the text or the other tags would be read otherwise"
    )
    raise Refusal(f"{describe(binding)} cannot be removed by itself: {cause}.")


def describe(binding: Binding) -> str:
    kind = binding.opening.tag.kind
    return {Kind.ATTRIBUTES: "`Att of`", Kind.VOID: "the void insert"}.get(kind, binding.label)


def describe_with_rows(index: Index, binding: Binding) -> str:
    """What removing a binding takes out, in words: its name, and those of the children whose rows go too."""
    names = {
        spell(child.name or "")
        for child in _children_in_tables(index, binding)
        if child.member and child.opening.tag.kind not in _PART_OF_ITS_FATHER
    }
    listed = ", ".join(f"`{name}`" for name in sorted(names))
    return f"{describe(binding)} with its {listed}" if names else describe(binding)


def _children_in_tables(index: Index, binding: Binding) -> list[Binding]:
    """What has its rows under those of an entry, or in a further table of the same line."""
    entry = entry_of(binding)
    if entry is None or index.by_entry[entry] is not binding:
        return []
    entries: list[Entry | None] = [child for siblings in entry.dependants for child in siblings]
    entries += map(entry_of, index.reading.dependants.get(binding, ()))
    return [index.by_entry[child] for child in entries if child is not entry and child in index.by_entry]


def _with_parts(index: Index, binding: Binding) -> set[Binding]:
    """A binding, with all that has to go when it does."""
    links: dict[str | None, list[Binding]] = {}
    for link in index.of_kind(Kind.LINK):
        links.setdefault(link.opening.tag.last_id, []).append(link)
    gone: set[Binding] = set()
    pending = [binding]
    while pending:
        part = pending.pop()
        if part not in gone:
            gone.add(part)
            pending += _parts_of(index, part)
            if part.opening.tag.kind is Kind.VOID:
                pending += links.get(part.opening.tag.first_id, ())
    # With no link to it, an element's own ID would name another node. So it goes with the last link.
    for void in (b for b in index.implied if b.opening.tag.kind is Kind.VOID):
        if (ending := links.get(void.opening.tag.first_id)) and gone.issuperset(ending):
            gone.add(void)
    return gone


def _parts_of(index: Index, binding: Binding) -> Iterator[Binding]:
    """Its attributes, voids and links, the rows of its children, and what stands in its body."""
    if not binding.is_graft:
        dependants = index.reading.dependants.get(binding, ())
        yield from (child for child in dependants if child.opening.tag.kind in _PART_OF_ITS_FATHER)
    yield from _children_in_tables(index, binding)
    token = binding.opening
    if token.body and token.body.tokens and not token.implied:
        yield from (b for b in index.reading.bindings if token.end <= b.opening.start < token.outer_end)


def _take_out(rewriting: Rewriting, part: Binding) -> None:
    """Removes its tags, its cells, or the field of another tag that it is written as."""
    tag, implied = part.opening.tag, part.opening.implied
    if implied is None:
        for token in filter(None, (part.opening, part.closing)):
            rewriting.cut(token)
    elif (table := implied.written.table) and (entry := implied.entry):
        grid = rewriting.grid(table)
        if tag.kind is Kind.VOID:
            for line in grid.rows[entry.row : entry.end_row]:
                for column in grid.head.ids[entry.column]:
                    line.pop(column, None)
        else:
            grid.remove(entry)
    elif tag.kind is Kind.VOID:
        rewriting.retag(implied.written, rewriting.tag(implied.written)._replace(first_id=None))
    else:
        written = rewriting.tag(implied.written)
        links = list(written.links)
        links.remove((tag.name or "", tag.last_id or ""))
        rewriting.retag(implied.written, written._replace(links=tuple(links)))


def _adopt(rewriting: Rewriting, father: Binding, child: Binding, *, is_long: bool) -> None:
    """Gives a child to its grandfathers. With `is_long`, its closing tag names its contexts too."""
    old = rewriting.tag(child.opening)
    new = _without_father(old, father, child)
    implied, closing = child.opening.implied, child.closing
    if implied and implied.written.table:
        columns = rewriting.grid(implied.written.table).columns
        columns[0] = columns[0]._replace(colours=new.colours, context=next(iter(new.contexts), None))
        return
    rewriting.retag(child.opening, new)
    if closing is None:
        return
    if is_long or closing.tag.contexts:
        colours = new.colours if new.contexts else written_colours(child.colours)
        rewriting.retag(closing, closing.tag._replace(contexts=new.contexts, colours=colours))
    elif len(old.contexts) > 1 and father.opening.tag.colours:
        # The short closing tag of a shared child lists its fathers' colours, and one of them has gone.
        colours = written_colours(child.colours - set(father.opening.tag.colours))
        rewriting.retag(closing, closing.tag._replace(colours=colours))


def _without_father(tag: Tag, father: Binding, child: Binding) -> Tag:
    """A child's opening tag, with its grandfathers in the place of one father."""
    above = [] if father.is_graft and not father.opening.tag.contexts else father.fathers
    grandfathers = [context_of(grandfather) for grandfather in above if not is_root(grandfather)]
    contexts: list[Context] = []
    for context, named in zip(tag.contexts, child.fathers, strict=False):
        contexts += grandfathers if named is father else [context]
    new = tag._replace(contexts=tuple(dict.fromkeys(contexts)))
    # An only father's child takes that father's place, and so its colour.
    if not tag.colours and len(tag.contexts) == 1 and tag.kind is not Kind.VOID:
        new = new._replace(colours=father.opening.tag.colours)
    # A comment that is left without a context needs its suffix.
    return new._replace(suffix=":Att") if tag.kind is Kind.COMMENT else new
