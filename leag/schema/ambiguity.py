"""Finds a shortest sequence that a model matches in two ways."""

from collections import Counter, deque
from dataclasses import dataclass, replace

from leag.schema.labels import LINK, Label
from leag.schema.syntax import Group, Model, Name, leaves_of
from leag.schema.terms import Term, Terms

_MOST_PAIRS = 20_000
_MOST_INTERLEAVED = 4


@dataclass(frozen=True, slots=True)
class Ambiguity:
    """The name at `index` of `sequence` matches both `first` and `second`."""

    sequence: tuple[Label, ...]
    index: int
    first: Name
    second: Name


def find_ambiguity(model: Model) -> Ambiguity | None:
    """Walks two readings side by side, breadth first. It gives up on a model with very many of them."""
    names = [leaf for leaf in leaves_of(model) if isinstance(leaf, Name) and leaf.label.suffix != LINK]
    uses = Counter(name.label for name in names)
    if len(uses) == len(names):
        return None
    terms = Terms()
    start = terms.of_model(_thinned(model, uses), marked=True)
    written = {terms.of_model(name, marked=True): name for name in names}
    order = {label: index for index, label in enumerate(uses)}
    seen = {(start, start, False)}
    pending: deque[tuple[Term, Term, tuple[Label, ...], tuple[int, Term, Term] | None]]
    pending = deque([(start, start, (), None)])
    while pending and len(seen) < _MOST_PAIRS:
        left, right, sequence, parting = pending.popleft()
        if parting and not left.length and not right.length:
            first, second = sorted((written[parting[1]], written[parting[2]]), key=lambda name: name.start)
            return Ambiguity(sequence, parting[0], first, second)
        for label in sorted(left.first & right.first, key=order.__getitem__):
            others = list(terms.steps(right, label))
            for one, one_rest in terms.steps(left, label):
                for other, other_rest in others:
                    parted = parting or (None if one is other else (len(sequence), one, other))
                    if (key := (one_rest, other_rest, parted is not None)) not in seen:
                        seen.add(key)
                        pending.append((one_rest, other_rest, (*sequence, label), parted))
    return None


def _thinned(model: Model, uses: Counter[Label]) -> Model:
    """In a long `&`, the parts whose names occur nowhere else are tried in one order only."""
    if not isinstance(model, Group):
        return model
    parts = [_thinned(part, uses) for part in model.parts]
    if model.operator == "&":
        is_lone = [
            all(uses[leaf.label] < 2 for leaf in leaves_of(part) if isinstance(leaf, Name)) for part in parts
        ]
        if sum(is_lone) > _MOST_INTERLEAVED:
            lone = tuple(part for part, alone in zip(parts, is_lone, strict=True) if alone)
            parts = [part for part, alone in zip(parts, is_lone, strict=True) if not alone]
            parts.append(replace(model, operator=",", parts=lone))
    return replace(model, parts=tuple(parts))
