"""The elements and grafts that are open at a place in one body, and which of them a context names."""

from collections.abc import Iterable, Iterator, Reversible, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Literal, TypeAlias, TypeVar

from leag.base.runtime import MAX_DEPTH
from leag.markup.bindings import BLANK, Binding, Colours
from leag.syntax.tags import Context

MOST_CANDIDATES = 50

_Item = TypeVar("_Item")
Namesakes: TypeAlias = dict[tuple[str | None, str | None], list[Binding]]
"""Bindings by their name and each of their colours, and under the colour None by their name alone."""


@dataclass(frozen=True, slots=True)
class Unresolved:
    """A context that names nothing, or more than one thing."""

    reason: Literal["unknown", "ambiguous"]
    context: Context
    candidates: Sequence[Binding] = ()


def latest(found: Reversible[_Item]) -> list[_Item]:
    """The last few. A mistake is explained from these alone, so that thousands of mistakes stay cheap."""
    return list(islice(reversed(found), MOST_CANDIDATES))[::-1]


def by_name_and_colour(bindings: Iterable[Binding]) -> Namesakes:
    found: Namesakes = {}
    for binding in bindings:
        for colour in (None, *binding.colours):
            found.setdefault((binding.name, colour), []).append(binding)
    return found


def _leave_fathers(binding: Binding) -> None:
    """In one train a father may close before its child, which the grandfather must still find."""
    if binding.is_open or binding.open_children:
        return
    for father in binding.fathers:
        if father.open_children and binding in father.open_children:
            del father.open_children[binding]
            _leave_fathers(father)


def _take_out(stack: list[Binding], binding: Binding) -> None:
    if stack[-1] is binding:
        stack.pop()
    else:
        stack.remove(binding)


def answers_to(binding: Binding, colours: tuple[str, ...]) -> bool:
    """Whether a name with these colours, or with none, can mean this binding without a fallback."""
    return binding.colours.issuperset(colours) if colours else "" in binding.colours


class Scope:
    """Each stack lists its bindings in the order they opened, so fathers come before their children.

    A name has a stack only while something of that name is open.
    """

    def __init__(self, root: Binding, *, in_insert: bool, insert_colours: Colours) -> None:
        self.root = root
        self.in_insert = in_insert
        self.insert_colours = insert_colours
        self.plain: dict[str | None, list[Binding]] = {}
        self.by_colour: dict[tuple[str | None, str], list[Binding]] = {}
        self.coloured: dict[str | None, dict[Binding, None]] = {}
        self.with_several_colours = 0
        self.open_in_tables = 0
        self._own_colour: dict[tuple[str, ...], dict[Binding, None]] = {}

    def push(self, binding: Binding) -> None:
        name, binding.is_open = binding.name, True
        if binding.opening.implied:
            self.open_in_tables += 1
        if "" in binding.colours:
            if name in self.plain:
                self.plain[name].append(binding)
            else:
                self.plain[name] = [binding]
        if binding.colours != BLANK:
            self._push_coloured(binding)
        for father in binding.fathers:
            if father.open_children is None:
                father.open_children = {binding: None}
            else:
                father.open_children[binding] = None
        if name is not None:
            for draft in binding.homes:
                draft.open_members += 1

    def _push_coloured(self, binding: Binding) -> None:
        for colour in binding.colours - BLANK:
            self.by_colour.setdefault((binding.name, colour), []).append(binding)
        self.coloured.setdefault(binding.name, {})[binding] = None
        if len(binding.colours) > 1:
            self.with_several_colours += 1
        if binding.name is not None and binding.opening.tag.colours:
            self._own_colour.setdefault(binding.opening.tag.colours, {})[binding] = None

    def remove(self, binding: Binding) -> None:
        name = binding.name
        if binding.opening.implied:
            self.open_in_tables -= 1
        if "" in binding.colours:
            stack = self.plain[name]
            if len(stack) == 1:
                del self.plain[name]
            else:
                _take_out(stack, binding)
        if binding.colours != BLANK:
            self._remove_coloured(binding)
        binding.is_open = False
        _leave_fathers(binding)
        if name is not None:
            for draft in binding.homes:
                draft.open_members -= 1

    def _remove_coloured(self, binding: Binding) -> None:
        for colour in binding.colours - BLANK:
            _take_out(self.by_colour[binding.name, colour], binding)
        del self.coloured[binding.name][binding]
        if not self.coloured[binding.name]:
            del self.coloured[binding.name]
        if len(binding.colours) > 1:
            self.with_several_colours -= 1
        self._own_colour.get(binding.opening.tag.colours, {}).pop(binding, None)

    def everything(self) -> list[Binding]:
        stacks = (*self.plain.values(), *self.coloured.values())
        return list(dict.fromkeys(binding for stack in stacks for binding in stack))

    def exact(self, name: str | None, colours: tuple[str, ...]) -> Sequence[Binding]:
        """The open bindings with this name and all these colours, or with the blank one if none is given."""
        first = colours[0] if colours else ""
        stack = (self.by_colour.get((name, first)) if first else self.plain.get(name)) or ()
        return stack if len(colours) < 2 else [binding for binding in stack if answers_to(binding, colours)]

    def find(self, context: Context) -> Binding | Unresolved:
        """The open element or graft that a context means."""
        name, colours = context.name, context.colours
        if context.suffix and not self.in_insert:
            return Unresolved("unknown", context)
        stack = self.exact(name, colours) if colours else self.plain.get(name)
        if stack:
            return stack[-1] if len(stack) == 1 else innermost(stack, context)
        if name is None:
            return self._implied_graft(context)
        return self._find_in_other_colour(context)

    def _find_in_other_colour(self, context: Context) -> Binding | Unresolved:
        """`in NP` may mean the only open `NP#x`. In an insert, that insert's colour is optional."""
        name, colours = context.name, context.colours
        if colours and self.insert_colours.issuperset(colours) and self.plain.get(name):
            return innermost(self.plain[name], context)
        if self.in_insert and name == self.root.name and (self.insert_colours | {""}).issuperset(colours):
            return self.root
        others = latest(self.coloured.get(name, ()))
        if colours or not others:
            return Unresolved("unknown", context, others or latest(self.plain.get(name, ())))
        return others[0] if len(others) == 1 else Unresolved("ambiguous", context, others)

    def _implied_graft(self, context: Context) -> Binding | Unresolved:
        """`[AC#Red in X}` stands for a graft, so `#Red` can be named while that element is open."""
        users = latest(self._own_colour.get(context.colours, ()))
        if not users:
            return Unresolved("unknown", context)
        user = max(users, key=lambda binding: (binding.start, binding.depth))
        graft = Binding(user.opening, None, user.start, user.homes[0].father.holder, None, user.depth - 1)
        graft.colours, graft.fathers, graft.homes = user.colours, user.fathers[:1], user.homes[:1]
        # No tag closes this graft, so what is in it must close before the element that it lies over.
        graft.open_children = user.fathers[0].open_children
        return graft

    def find_for_insert(self, context: Context, position: int, closed: Namesakes) -> Binding | Unresolved:
        """An insert prefers an element that opens in its train, then one that closes there."""
        found = Unresolved("unknown", context) if context.closing else self.find(context)
        if not closed or (context.suffix and not self.in_insert):
            return found
        namesakes = latest(closed.get((context.name, None), ()))
        in_colour = closed.get((context.name, context.colours[0] if context.colours else ""), ())
        exact = [binding for binding in in_colour if answers_to(binding, context.colours)]
        if not exact and (context.colours or not namesakes):
            return found
        rivals = _meanings(found)
        if rivals and self._is_preferred(rivals[-1], context, position, closed_is_exact=bool(exact)):
            return found
        if exact:
            return innermost(sorted(exact, key=lambda binding: (binding.start, binding.depth)), context)
        candidates = [*namesakes, *rivals]
        return candidates[0] if len(candidates) == 1 else Unresolved("ambiguous", context, candidates)

    def _is_preferred(
        self, still_open: Binding, context: Context, position: int, *, closed_is_exact: bool
    ) -> bool:
        """Whether an insert means an open binding rather than a namesake that has closed in its train.

        The one whose colour the context names wins. In a tie, the open one wins if it has just opened.
        """
        is_exact = still_open is self.root or answers_to(still_open, context.colours)
        if is_exact != closed_is_exact:
            return is_exact
        is_implied_graft = still_open.is_graft and still_open.opening.tag.name is not None
        return still_open is not self.root and still_open.start == position and not is_implied_graft


def _meanings(found: Binding | Unresolved) -> Sequence[Binding]:
    if isinstance(found, Binding):
        return [found]
    return found.candidates if found.reason == "ambiguous" else []


def rivals_of(stack: Sequence[Binding]) -> Iterator[Binding]:
    """The bindings that opened in the same train as the last of a stack and are just as far in.

    Siblings of one layer are no rivals: their overlap is the mistake, and is reported by itself.
    """
    top = inner = stack[-1]
    for other in islice(reversed(stack), 1, MAX_DEPTH + MOST_CANDIDATES):
        if other.start != top.start:
            return
        if inner.descends_from(other):
            inner = other
        elif other.homes != top.homes and not top.descends_from(other):
            yield other


def innermost(stack: Sequence[Binding], context: Context) -> Binding | Unresolved:
    rival = next(rivals_of(stack), None)
    return stack[-1] if rival is None else Unresolved("ambiguous", context, (rival, stack[-1]))
