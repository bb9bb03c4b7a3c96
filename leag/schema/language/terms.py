"""The graph of a content model, made only as far as it is walked.

A node is a term: the model that the rest of a layer must match. An edge with a name leads to each of the
term's partial derivatives by that name (Antimirov, 1996). So `a & b & c` has a node for each set of names
still to come, and a document pays only for those that it passes through.

A long list of operands is a balanced tree of pairs, so a step costs the logarithm of its length.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from leag.schema.language.labels import END, LINK, Label
from leag.schema.language.syntax import Compound, Model, Name

_Way: TypeAlias = "tuple[Term, int, _Way] | None"
"""From a part of a term outwards: each term round it that outlasts the step, and which operand it is in."""


class Term:
    """`operator` is one of `, | &` with two parts, `*` with one, or "" for a name and for the empty model.

    Equal terms of one `Terms` are one object. `length` counts the names of the shortest sequence. `names` has
    every label in the term, and may have more, since a derivative shares the set of what it came from.
    """

    __slots__ = ("label", "length", "names", "operator", "parts")

    def __init__(
        self, operator: str, parts: tuple[Term, ...], label: Label | None, names: frozenset[Label]
    ) -> None:
        self.operator = operator
        self.parts = parts
        self.label = label
        self.names = names
        self.length: int = 1 if label else 0
        if len(parts) == 2:
            left, right = parts[0].length, parts[1].length
            self.length = min(left, right) if operator == "|" else left + right

    def firsts(self) -> Iterator[Label]:
        """The labels that may come first, as far as they are asked for. One may come more than once."""
        pending, seen = [self], set()
        while pending:
            if (term := pending.pop()) not in seen:
                seen.add(term)
                if term.label:
                    yield term.label
                is_closed = term.operator == "," and term.parts[0].length
                pending += term.parts[:1] if is_closed else term.parts[::-1]

    def shortest(self) -> tuple[Label, ...]:
        """A shortest sequence of labels that matches the term."""
        found, pending = [], [self]
        while pending:
            term = pending.pop()
            if term.label:
                found.append(term.label)
            elif term.operator == "|":
                pending.append(min(term.parts, key=lambda part: part.length))
            elif term.length:
                pending += term.parts[::-1]
        return tuple(found)


class Terms:
    """Makes the terms of one schema, each only once, so that they can be compared by identity."""

    def __init__(self) -> None:
        self.empty = Term("", (), None, frozenset())
        self._made: dict[object, Term] = {}

    def _name(self, label: Label, mark: int) -> Term:
        if (label, mark) not in self._made:
            self._made[label, mark] = Term("", (), label, frozenset([label]))
        return self._made[label, mark]

    def _star(self, part: Term) -> Term:
        if part is self.empty or part.operator == "*":
            return part
        return self._made.setdefault(part, Term("*", (part,), None, part.names))

    def _pair(self, operator: str, left: Term, right: Term, names: frozenset[Label] | None = None) -> Term:
        neutral = left if operator == "|" else self.empty
        if right is neutral:
            return left
        if left is self.empty and operator != "|":
            return right
        key = operator, left, right
        found = self._made.get(key)
        if found is None:
            names = names or left.names | right.names
            found = self._made[key] = Term(operator, (left, right), None, names)
        return found

    def _join(self, operator: str, parts: Sequence[Term]) -> Term:
        if len(parts) == 1:
            return parts[0]
        half = len(parts) // 2
        return self._pair(operator, self._join(operator, parts[:half]), self._join(operator, parts[half:]))

    def of_model(self, model: Model, *, marked: bool = False) -> Term:
        """The term of a parsed model. Links, values and `text` are no steps of a path, and count as empty.

        With `marked`, each use of a name is a term of its own, which tells two readings of a model apart.
        """
        if isinstance(model, Name) and model.label.suffix != LINK:
            return self._name(model.label, model.start if marked else 0)
        if not isinstance(model, Compound):
            return self.empty
        parts = [self.of_model(part, marked=marked) for part in model.parts]
        if model.operator == "?":
            return self._pair("|", parts[0], self.empty, parts[0].names)
        if model.operator == "*" or (model.operator == "+" and not parts[0].length):
            return self._star(parts[0])
        if model.operator == "+":
            return self._pair(",", parts[0], self._star(parts[0]), parts[0].names)
        return self._join(model.operator, parts)

    def steps(self, term: Term, label: Label) -> Iterator[tuple[Term, Term]]:
        """Each edge with this label: the name in the model that it stands for, and where it leads."""
        meant = {label, *label.stems()}
        pending: list[tuple[Term, _Way]] = [(term, None)]
        while pending:
            term, way = pending.pop()
            if meant.isdisjoint(term.names):
                continue
            operator, parts = term.operator, term.parts
            if term.label:
                yield term, self._rest(way)
                continue
            if operator == "&":
                pending.append((parts[1], (term, 1, way)))
            elif operator == "|" or (operator == "," and not parts[0].length):
                pending.append((parts[1], way))
            pending.append((parts[0], way if operator == "|" else (term, 0, way)))

    def _rest(self, way: _Way) -> Term:
        """What must still be matched once the name that `way` leads out from has been."""
        rest = self.empty
        while way:
            outer, side, way = way
            if outer.operator == "*":
                rest = self._pair(",", rest, outer, outer.names)
            elif side:
                rest = self._pair("&", outer.parts[0], rest, outer.names)
            else:
                rest = self._pair(outer.operator, rest, outer.parts[1], outer.names)
        return rest

    def successors(self, term: Term, label: Label) -> Iterator[Term]:
        if label == END:
            return iter(() if term.length else (self.empty,))
        return (rest for _, rest in self.steps(term, label))
