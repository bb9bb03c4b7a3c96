"""Which open element or graft each closing tag of a train ends.

A train is the tags that stand together with no text between them. In `[NP}[NP in NP}nets{NP] of cod{NP]` two
elements answer to the first `{NP]`, and the inner one is taken, since the outer cannot end before its child.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice

from leag.markup.bindings import Binding
from leag.markup.scope import MOST_CANDIDATES, Scope, answers_to, rivals_of
from leag.syntax.tags import Context, Tag, Token


def match_closings(
    scope: Scope, tokens: list[Token]
) -> Iterator[tuple[Token, Binding | None, Sequence[Binding]]]:
    """Each tag with what it closes, and with the other bindings that it could mean just as well.

    The caller removes each binding from the scope before it takes the next. Tags that say more choose
    first, so the order in which they are written does not matter.
    """
    if len(tokens) > 1:
        tokens = sorted(tokens, key=_precedence)
    alike = Counter(_substance(token.tag) for token in tokens)
    ids: dict[object, set[str | None]] = {}
    for token in tokens:
        ids.setdefault(_substance(token.tag), set()).add(token.tag.first_id)
    # What a run of alike tags closes, where there is a tag for every candidate.
    certain: list[Binding] = []
    for index, token in enumerate(tokens):
        tag, substance = token.tag, _substance(token.tag)
        wanted = alike[substance]
        alike[substance] -= 1
        if certain and substance == _substance(tokens[index - 1].tag):
            yield token, certain.pop(), ()
            continue
        candidates, exact = _candidates(scope, tag, wanted + MOST_CANDIDATES)
        certain, later = [], _Later(tokens, index + 1)
        if len(candidates) < 2:
            yield token, (candidates[0] if candidates else None), ()
        elif len(ids[substance]) > 1:
            ids[substance] = set()
            yield token, candidates[-1], candidates[-2:-1]
        elif len(candidates) <= wanted:
            certain = list(candidates)
            yield token, certain.pop(), ()
        elif len(candidates) >= wanted + MOST_CANDIDATES and not exact:
            yield token, candidates[-1], candidates[-MOST_CANDIDATES:-1]
        elif not exact:
            free = [binding for binding in candidates if _can_close(scope, binding, later)] or candidates
            yield token, free[-1], free[:-1] if len(free) > wanted else ()
        else:
            yield token, *_choose(scope, tag, candidates, later, wanted)


@dataclass(frozen=True, slots=True)
class _Later:
    """The closing tags of a train that are still to come."""

    tokens: list[Token]
    first: int


def _substance(tag: Tag) -> object:
    """All that a closing tag says about which element it means."""
    return tag.name, tag.colours, tag.contexts


def _precedence(token: Token) -> tuple[object, ...]:
    """Sound tags come first, then those with more contexts, then more colours. The rest only breaks ties."""
    tag = token.tag
    colours = len(tag.colours) + sum(len(context.colours) for context in tag.contexts)
    contexts = [(context.name or "", context.colours) for context in tag.contexts]
    return tag.broken, -len(contexts), -colours, tag.name or "", tag.colours, contexts, tag.first_id or ""


def _choose(
    scope: Scope, tag: Tag, candidates: Sequence[Binding], later: _Later, wanted: int
) -> tuple[Binding, Sequence[Binding]]:
    """The binding to close, and its rivals. The train has only `wanted` tags like this one."""
    twin = _opened_by_same_words(tag, candidates)
    if twin and (twin is candidates[-1] or _can_close(scope, twin, later)):
        return twin, ()
    rivals = list(rivals_of(candidates))
    if len(rivals) < wanted:
        return candidates[-1], ()
    tied = [*rivals, candidates[-1]]
    free = [binding for binding in tied if _can_close(scope, binding, later)] or tied
    free = [binding for binding in free if not any(other.descends_from(binding) for other in tied)] or free
    return free[-1], free[:-1] if len(free) > wanted else ()


def _opened_by_same_words(tag: Tag, candidates: Sequence[Binding]) -> Binding | None:
    """`{NP]` prefers the last `[NP}` to any `[NP in S}`."""
    if tag.contexts or tag.broken:
        return None
    for binding in reversed(candidates):
        opening = binding.opening.tag
        if not opening.contexts and not opening.broken and opening.colours == tag.colours:
            return binding
    return None


def _can_close(scope: Scope, binding: Binding, later: _Later) -> bool:
    """Whether the rest of the train has a closing tag for each descendant that is still open."""
    if not binding.open_children:
        return True
    spare = [token.tag for token in later.tokens[later.first :]]
    for inner in binding.open_descendants():
        if inner.opening.implied:
            return False
        closer = next((tag for tag in spare if _could_close(scope, tag, inner)), None)
        if closer is None:
            return False
        spare.remove(closer)
    return True


def _could_close(scope: Scope, tag: Tag, binding: Binding) -> bool:
    if tag.name != binding.name:
        return False
    return answers_to(binding, tag.colours) or not (tag.colours or scope.plain.get(tag.name))


def _candidates(scope: Scope, tag: Tag, most: int) -> tuple[Sequence[Binding], bool]:
    """The open bindings that a closing tag fits, and whether they fit without a colour being supplied.

    Of those that need a colour, only the last `most` are given.
    """
    if exact := _exact_candidates(scope, tag):
        return exact, True
    pool: Iterable[Binding]
    if scope.insert_colours.issuperset(tag.colours):
        pool = chain(reversed(scope.coloured.get(tag.name, {})), reversed(scope.plain.get(tag.name, ())))
    elif tag.contexts:
        pool = reversed(scope.exact(tag.name, tag.colours))
    else:
        return (), True
    # An element of a table ends where its cell does, so no written tag closes it.
    written = (binding for binding in pool if not binding.opening.implied)
    found = islice((binding for binding in written if _has_contexts(binding, tag, strictly=False)), most)
    fitting = list(dict.fromkeys(reversed(list(found))))
    if tag.contexts:
        # An element opened by the same words is meant, even if they were short of a colour.
        same = [binding for binding in fitting if _substance(binding.opening.tag) == _substance(tag)]
        if same:
            return same, True
    return fitting, False


def _exact_candidates(scope: Scope, tag: Tag) -> Sequence[Binding]:
    """The open bindings with a tag's name, colour and contexts. `{w in s#x]` has the colour x."""
    colours = tag.colours
    if not colours and tag.contexts:
        colours = tag.contexts[0].colours[:1]
    exact = scope.exact(tag.name, colours)
    if scope.open_in_tables:
        exact = [binding for binding in exact if not binding.opening.implied]
    if tag.contexts:
        exact = [binding for binding in exact if _has_contexts(binding, tag, strictly=True)]
    return exact


def _has_contexts(binding: Binding, tag: Tag, *, strictly: bool) -> bool:
    opening = binding.opening.tag
    if opening.broken or (
        opening.contexts == tag.contexts and (not strictly or opening.colours == tag.colours)
    ):
        return True
    return all(_has_context(binding, context, strictly=strictly) for context in tag.contexts)


def _has_context(binding: Binding, context: Context, *, strictly: bool) -> bool:
    if context.name is None:
        grafts = (father.colours for father in binding.fathers if father.is_graft)
        return binding.opening.tag.colours == context.colours or frozenset(context.colours) in grafts
    if not strictly:
        for own in binding.opening.tag.contexts:
            if own.name == context.name and own.colours == context.colours:
                return True
    return any(
        father.name == context.name
        and (answers_to(father, context.colours) or not (strictly or context.colours))
        for father in (father.owner for father in binding.fathers)
    )
