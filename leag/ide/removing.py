"""Takes one annotation out, and leaves its text and its children."""

from collections.abc import Iterator

from leag.diagnostics import Edit
from leag.ide.index import Index, Refusal, context_of, is_root, tokens_in
from leag.ide.trial import Trial
from leag.markup.bindings import Binding, retag, written_colours
from leag.syntax.tags import Context, Kind, Tag, Token

_PART_OF_ITS_FATHER = (Kind.ATTRIBUTES, Kind.VOID, Kind.LINK)


def remove(index: Index, offset: int) -> list[Edit]:
    """Its attributes go with it, and so do the links from it and to it. Children go to its father."""
    binding = index.binding_at(offset)
    if binding is None:
        raise Refusal("There is no annotation here to remove.")
    gone = _with_parts(index, binding)
    children = [child for child in index.reading.dependants.get(binding, ()) if child not in gone]
    cuts: list[Edit] = []
    for token in sorted((t for b in gone for t in (b.opening, b.closing) if t), key=lambda t: t.start):
        if not cuts or token.start >= cuts[-1].end:
            cuts.append(Edit(token.start, token.outer_end, ""))
    mistake = None
    for is_long in (False, True):
        edits = [*cuts, *(edit for child in children for edit in _adoption(binding, child, is_long=is_long))]
        trial = Trial(index, edits)
        # A context may name a graft that only the colour of this element stands for.
        adopted = {b for b in index.reading.bindings if any(f.opening is binding.opening for f in b.fathers)}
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


def _with_parts(index: Index, binding: Binding) -> set[Binding]:
    links: dict[str | None, list[Binding]] = {}
    for other in index.reading.bindings:
        if other.opening.tag.kind is Kind.LINK:
            links.setdefault(other.opening.tag.last_id, []).append(other)
    gone: set[Binding] = set()
    pending = [binding]
    while pending:
        if (part := pending.pop()) in gone:
            continue
        gone.add(part)
        token = part.opening
        if not part.is_graft:
            dependants = index.reading.dependants.get(part, ())
            pending += [child for child in dependants if child.opening.tag.kind in _PART_OF_ITS_FATHER]
        if token.body:
            pending += [index.bindings[inner] for inner in tokens_in(token.body) if inner in index.bindings]
        if token.tag.kind is Kind.VOID:
            pending += links.get(token.tag.first_id, ())
    return gone


def _adoption(father: Binding, child: Binding, *, is_long: bool) -> Iterator[Edit]:
    """A child takes its father's place, and so keeps its colour."""
    old = child.opening.tag
    above = [] if father.is_graft and not father.opening.tag.contexts else father.fathers
    inherited = [context_of(grandfather) for grandfather in above if not is_root(grandfather)]
    contexts: list[Context] = []
    for context, found in zip(old.contexts, child.fathers, strict=False):
        contexts += inherited if found is father else [context]
    colours = old.colours or (
        father.opening.tag.colours if len(old.contexts) == 1 and old.kind is not Kind.VOID else ()
    )
    suffix = ":Att" if old.kind is Kind.COMMENT else old.suffix
    new = old._replace(contexts=tuple(dict.fromkeys(contexts)), colours=colours, suffix=suffix)
    yield retag(child.opening, new)
    lost = father.opening.tag.colours if len(old.contexts) > 1 else ()
    if child.closing and lost and not (is_long or child.closing.tag.contexts):
        yield retag(
            child.closing, child.closing.tag._replace(colours=written_colours(child.colours - set(lost)))
        )
    elif child.closing and (is_long or child.closing.tag.contexts):
        yield _closing(
            child.closing, new, written_colours(child.colours) if not new.contexts else new.colours
        )


def _closing(token: Token, opening: Tag, colours: tuple[str, ...]) -> Edit:
    return retag(token, token.tag._replace(contexts=opening.contexts, colours=colours))
