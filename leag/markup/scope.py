"""The elements and grafts that are open at a place in one body, and which of them a context names."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from leag.markup.bindings import Binding, Colours
from leag.syntax.tags import Context


@dataclass(frozen=True, slots=True)
class Unresolved:
    """A context that names nothing, or more than one thing."""

    reason: Literal["unknown", "ambiguous"]
    context: Context
    candidates: Sequence[Binding] = ()


def answers_to(binding: Binding, colours: tuple[str, ...]) -> bool:
    """Whether a name with these colours, or with none, can mean this binding without a fallback."""
    return binding.colours.issuperset(colours) if colours else "" in binding.colours


class Scope:
    """Each stack lists its bindings in the order they opened, so fathers come before their children."""

    def __init__(self, root: Binding, *, in_insert: bool, insert_colours: Colours) -> None:
        self.root = root
        self.in_insert = in_insert
        self.insert_colours = insert_colours
        self.plain: dict[str | None, list[Binding]] = {}
        self.by_colour: dict[tuple[str | None, str], list[Binding]] = {}
        self.coloured: dict[str | None, dict[Binding, None]] = {}

    def push(self, binding: Binding) -> None:
        name = binding.name
        for colour in binding.colours:
            if colour:
                self.by_colour.setdefault((name, colour), []).append(binding)
                self.coloured.setdefault(name, {})[binding] = None
            elif name in self.plain:
                self.plain[name].append(binding)
            else:
                self.plain[name] = [binding]
        for father in binding.fathers:
            father.busy += 1
        if name is not None:
            for lane in binding.homes:
                lane.busy += 1

    def remove(self, binding: Binding) -> None:
        name = binding.name
        for colour in binding.colours:
            if colour:
                stack = self.by_colour[name, colour]
                self.coloured[name].pop(binding, None)
            else:
                stack = self.plain[name]
            if stack[-1] is binding:
                stack.pop()
            else:
                stack.remove(binding)
        for father in binding.fathers:
            father.busy -= 1
        if name is not None:
            for lane in binding.homes:
                lane.busy -= 1

    def everything(self) -> list[Binding]:
        plain = (binding for stack in self.plain.values() for binding in stack)
        return list(
            dict.fromkeys([*plain, *(binding for found in self.coloured.values() for binding in found)])
        )

    def exact(self, name: str | None, colours: tuple[str, ...]) -> Sequence[Binding]:
        """The open bindings with this name and all these colours, or with the blank one if none is given."""
        first = colours[0] if colours else ""
        stack = (self.by_colour.get((name, first)) if first else self.plain.get(name)) or ()
        return stack if len(colours) < 2 else [binding for binding in stack if answers_to(binding, colours)]

    def find(self, context: Context) -> Binding | Unresolved:
        """The open element or graft that a context means."""
        name, _, colours, _ = context
        if context.suffix and not self.in_insert:
            return Unresolved("unknown", context)
        if stack := self.exact(name, colours):
            return stack[-1] if len(stack) == 1 else innermost(stack, context)
        if name is None:
            return self._implied_graft(context)
        if colours and self.insert_colours.issuperset(colours) and self.plain.get(name):
            return innermost(self.plain[name], context)
        if self.in_insert and name == self.root.name and (self.insert_colours | {""}).issuperset(colours):
            return self.root
        others = list(self.coloured.get(name, ()))
        if colours or not others:
            return Unresolved("unknown", context, others or self.plain.get(name, ()))
        return others[0] if len(others) == 1 else Unresolved("ambiguous", context, others)

    def _implied_graft(self, context: Context) -> Binding | Unresolved:
        """`[AC#Red in X}` stands for a graft, so `#Red` can be named while that element is open."""
        users = [
            b for b in self.everything() if b.opening.tag.colours == context.colours and b.name is not None
        ]
        if not users:
            return Unresolved("unknown", context)
        user = max(users, key=lambda binding: (binding.start, binding.depth))
        graft = Binding(user.opening, None, user.start, user.homes[0].father.holder, None, user.depth - 1)
        graft.colours, graft.fathers, graft.homes = user.colours, user.fathers[:1], user.homes[:1]
        return graft

    def find_for_insert(self, context: Context, position: int, closed: list[Binding]) -> Binding | Unresolved:
        """An insert prefers an element that opens in its train, then one that closes there."""
        found = Unresolved("unknown", context) if context.closing else self.find(context)
        if not closed or (context.suffix and not self.in_insert):
            return found
        namesakes = [binding for binding in closed if binding.name == context.name]
        exact = [binding for binding in namesakes if answers_to(binding, context.colours)]
        if not exact and (context.colours or not namesakes):
            return found
        rivals = (
            [found] if isinstance(found, Binding) else found.candidates if found.reason == "ambiguous" else []
        )
        if rivals:
            rival = rivals[-1]
            rival_is_exact = rival is self.root or answers_to(rival, context.colours)
            is_implied = rival.is_graft and rival.opening.tag.name is not None
            opens_here = rival is not self.root and rival.start == position and not is_implied
            if (opens_here and (rival_is_exact or not exact)) or (rival_is_exact and not exact):
                return found
        if exact:
            return innermost(sorted(exact, key=lambda binding: (binding.start, binding.depth)), context)
        candidates = [*namesakes, *rivals]
        return candidates[0] if len(candidates) == 1 else Unresolved("ambiguous", context, candidates)


def rivals_of(stack: Sequence[Binding]) -> Iterator[Binding]:
    """The bindings that opened in the same train as the last of a stack and are just as far in.

    Siblings of one layer are no rivals: their overlap is the mistake, and is reported by itself.
    """
    top = inner = stack[-1]
    for index in range(len(stack) - 2, -1, -1):
        other = stack[index]
        if other.start != top.start:
            return
        if inner.descends_from(other):
            inner = other
        elif other.homes != top.homes and not top.descends_from(other):
            yield other


def innermost(stack: Sequence[Binding], context: Context) -> Binding | Unresolved:
    rival = next(rivals_of(stack), None)
    return stack[-1] if rival is None else Unresolved("ambiguous", context, (rival, stack[-1]))
