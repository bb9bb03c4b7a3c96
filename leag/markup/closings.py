"""Which open element or graft each closing tag of a train ends."""

from collections import Counter
from collections.abc import Iterator, Sequence

from leag.markup.bindings import Binding
from leag.markup.scope import Scope, answers_to, rivals_of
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
    for index, token in enumerate(tokens):
        tag, substance = token.tag, _substance(token.tag)
        candidates, exact = _candidates(scope, tag)
        wanted = alike[substance]
        alike[substance] -= 1
        if len(candidates) < 2:
            yield token, (candidates[0] if candidates else None), ()
        elif len(ids[substance]) > 1:
            ids[substance] = set()
            yield token, candidates[-1], candidates[-2:-1]
        elif len(candidates) <= wanted:
            yield token, candidates[-1], ()
        elif not exact:
            later = tokens[index + 1 :]
            free = [binding for binding in candidates if _can_close(scope, binding, later)] or list(
                candidates
            )
            yield token, free[-1], free[:-1] if len(free) > wanted else ()
        else:
            yield token, *_choose(scope, tag, candidates, tokens[index + 1 :], wanted)


def _substance(tag: Tag) -> object:
    return tag.name, tag.colours, tag.contexts


def _precedence(token: Token) -> tuple[object, ...]:
    tag = token.tag
    colours = len(tag.colours) + sum(len(context.colours) for context in tag.contexts)
    contexts = [(context.name or "", context.colours) for context in tag.contexts]
    return tag.broken, -len(contexts), -colours, tag.name or "", tag.colours, contexts, tag.first_id or ""


def _choose(
    scope: Scope, tag: Tag, candidates: Sequence[Binding], later: list[Token], wanted: int
) -> tuple[Binding, Sequence[Binding]]:
    if not tag.contexts and not tag.broken:
        for binding in reversed(candidates):
            opening = binding.opening.tag
            if not opening.contexts and not opening.broken and opening.colours == tag.colours:
                if binding is candidates[-1] or _can_close(scope, binding, later):
                    return binding, ()
                break
    rivals = list(rivals_of(candidates))
    if len(rivals) < wanted:
        return candidates[-1], ()
    tied = [*rivals, candidates[-1]]
    free = [binding for binding in tied if _can_close(scope, binding, later)] or tied
    free = [binding for binding in free if not any(other.descends_from(binding) for other in tied)] or free
    return free[-1], free[:-1] if len(free) > wanted else ()


def _can_close(scope: Scope, binding: Binding, later: list[Token]) -> bool:
    """Whether the rest of the train has a closing tag for each descendant that is still open."""
    if not binding.busy:
        return True
    spare = [token.tag for token in later]
    for inner in scope.everything():
        if inner.depth >= binding.depth and inner.descends_from(binding):
            closer = next((tag for tag in spare if _could_close(scope, tag, inner)), None)
            if closer is None:
                return False
            spare.remove(closer)
    return True


def _could_close(scope: Scope, tag: Tag, binding: Binding) -> bool:
    if tag.name != binding.name:
        return False
    return answers_to(binding, tag.colours) or not (tag.colours or scope.plain.get(tag.name))


def _candidates(scope: Scope, tag: Tag) -> tuple[Sequence[Binding], bool]:
    """The open bindings that a closing tag fits, and whether they fit without a colour being supplied."""
    name, contexts = tag.name, tag.contexts
    colours = tag.colours or (contexts[0].colours[:1] if contexts else ())
    exact = scope.exact(name, colours)
    if contexts:
        exact = [binding for binding in exact if _has_contexts(binding, tag, strictly=True)]
    if exact:
        return exact, True
    if tag.colours and not contexts and not scope.insert_colours.issuperset(tag.colours):
        return (), True
    pool = [*scope.plain.get(name, ()), *scope.coloured.get(name, ())]
    if tag.colours:
        pool = [b for b in pool if answers_to(b, tag.colours) or scope.insert_colours.issuperset(tag.colours)]
    fitting = [binding for binding in dict.fromkeys(pool) if _has_contexts(binding, tag, strictly=False)]
    # An element opened by the same words is meant, even if they were short of a colour.
    same = [binding for binding in fitting if contexts and _substance(binding.opening.tag) == _substance(tag)]
    return same or fitting, bool(same)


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
    if not strictly and any(context[::2] == own[::2] for own in binding.opening.tag.contexts):
        return True
    return any(
        father.name == context.name
        and (answers_to(father, context.colours) or not (strictly or context.colours))
        for father in (father.owner for father in binding.fathers)
    )
