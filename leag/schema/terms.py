"""The graph of a content model, made only as far as it is walked.

A node is a term: the model that the rest of a layer must match. An edge with a name leads to each of the
term's partial derivatives by that name (Antimirov, 1996). So `a & b & c` has a node for each set of names
still to come, and a document pays only for those that it passes through.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from leag.schema.labels import END, LINK, Label
from leag.schema.syntax import Group, Model, Name


class Term:
    """`operator` is one of `, | & *`, or "" for a name. Equal terms of one `Terms` are one object."""

    __slots__ = ("first", "index", "label", "length", "operator", "parts")

    def __init__(self, index: int, operator: str, parts: tuple[Term, ...], label: Label | None) -> None:
        self.index = index
        self.operator = operator
        self.parts = parts
        self.label = label
        lengths = [part.length for part in parts]
        self.length: int = (
            1 if label else min(lengths) if operator == "|" else sum(lengths) * (operator != "*")
        )
        """How many names its shortest sequence has."""
        first = {label} if label else set()
        for part in parts:
            first |= part.first
            if operator == "," and part.length:
                break
        self.first: frozenset[Label] = frozenset(first)

    def shortest(self) -> list[Label]:
        if self.label or not self.length:
            return [self.label] if self.label else []
        parts = [min(self.parts, key=lambda part: part.length)] if self.operator == "|" else self.parts
        return [label for part in parts for label in part.shortest()]


class Terms:
    def __init__(self) -> None:
        self._made: dict[object, Term] = {}
        self.empty = self._term(",", ())

    def _term(
        self, operator: str, parts: tuple[Term, ...], label: Label | None = None, mark: int = 0
    ) -> Term:
        key = operator, parts, label, mark
        return self._made.get(key) or self._made.setdefault(
            key, Term(len(self._made), operator, parts, label)
        )

    def join(self, operator: str, parts: Iterable[Term]) -> Term:
        flat = [inner for part in parts for inner in (part.parts if part.operator == operator else (part,))]
        flat = list(dict.fromkeys(flat)) if operator == "|" else [p for p in flat if p is not self.empty]
        if operator == "&":
            flat.sort(key=lambda part: part.index)
        return self.empty if not flat else flat[0] if len(flat) == 1 else self._term(operator, tuple(flat))

    def star(self, part: Term) -> Term:
        return part if part is self.empty or part.operator == "*" else self._term("*", (part,))

    def of_model(self, model: Model, *, marked: bool = False) -> Term:
        """Links, values and `text` are no steps of a path. With `marked`, each use of a name is distinct."""
        if isinstance(model, Name) and model.label.suffix != LINK:
            return self._term("", (), model.label, model.start if marked else 0)
        if not isinstance(model, Group):
            return self.empty
        parts = [self.of_model(part, marked=marked) for part in model.parts]
        if model.operator == "?":
            return self.join("|", [parts[0], self.empty])
        if model.operator == "*" or (model.operator == "+" and not parts[0].length):
            return self.star(parts[0])
        if model.operator == "+":
            return self.join(",", [parts[0], self.star(parts[0])])
        return self.join(model.operator, parts)

    def steps(self, term: Term, label: Label) -> Iterator[tuple[Term, Term]]:
        """Each edge with this label: the name in the model that it stands for, and where it leads."""
        if label not in term.first:
            return
        if term.label:
            yield term, self.empty
        operator, parts = term.operator, term.parts
        for index, part in enumerate(parts):
            for name, rest in self.steps(part, label) if label in part.first else ():
                if operator == "|":
                    yield name, rest
                elif operator == "*":
                    yield name, self.join(",", [rest, term])
                else:
                    before = parts[:index] if operator == "&" else ()
                    yield name, self.join(operator, [*before, rest, *parts[index + 1 :]])
            if operator == "," and part.length:
                break

    def successors(self, term: Term, label: Label) -> list[Term]:
        if label == END:
            return [] if term.length else [self.empty]
        return list(dict.fromkeys(rest for _, rest in self.steps(term, label)))
