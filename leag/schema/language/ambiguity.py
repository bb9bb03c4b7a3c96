"""Finds a shortest sequence that a model matches in two ways."""

from collections import Counter, deque
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple, TypeAlias

from leag.schema.language.labels import LINK, Label
from leag.schema.language.syntax import Compound, Model, Name, leaves_of
from leag.schema.language.terms import Term, Terms

_MOST_STEPS = 50_000
_MOST_INTERLEAVED = 4

_Trail: TypeAlias = "tuple[Term, Term, _Trail] | None"
"""The names of the model that two readings have taken, from the last step back."""


class Ambiguity(NamedTuple):
    """The name at `place` of `sequence` matches both `first` and `second`."""

    sequence: tuple[Label, ...]
    place: int
    first: Name
    second: Name


def find_ambiguity(model: Model) -> Ambiguity | None:
    """A shortest sequence with two readings, or None. The search gives up after `_MOST_STEPS`."""
    names = [leaf for leaf in leaves_of(model) if isinstance(leaf, Name) and leaf.label.suffix != LINK]
    uses = Counter(name.label for name in names)
    for label in list(uses):
        # `tx@Ana` is also matched by `tx@<speaker>`.
        for stem in filter(uses.__contains__, label.stems()):
            uses.update((label, stem))
    if all(count == 1 for count in uses.values()):
        return None
    terms = Terms()
    start = terms.of_model(_thinned(model, uses)[0], marked=True)
    written = {terms.of_model(name, marked=True): name for name in names}
    trail = next(filter(None, islice(_side_by_side(terms, start), _MOST_STEPS)), None)
    taken = []
    while trail:
        one, other, trail = trail
        taken.append((written[one], written[other]))
    for place, pair in enumerate(reversed(taken)):
        if pair[0] is not pair[1]:
            sequence = tuple(_narrower(*pair) for pair in reversed(taken))
            return Ambiguity(sequence, place, *sorted(pair, key=lambda name: name.start))
    return None


def _narrower(one: Name, other: Name) -> Label:
    return other.label if one.label in other.label.stems() else one.label


def _side_by_side(terms: Terms, start: Term) -> Iterator[_Trail]:
    """Walks two readings of a model at once, breadth first.

    It yields at every step, so that the caller can bound the work: the trail of the readings if they differ
    and may both end, and otherwise None.
    """
    seen = {(start, start, False)}
    pending: deque[tuple[Term, Term, bool, _Trail]] = deque([(start, start, False, None)])
    while pending:
        left, right, have_parted, trail = pending.popleft()
        for label in dict.fromkeys(left.firsts()):
            yield None
            for one, one_rest in terms.steps(left, label):
                for other, other_rest in terms.steps(right, label):
                    differ = have_parted or one is not other
                    may_end = one_rest.length == 0 and other_rest.length == 0
                    yield (one, other, trail) if differ and may_end else None
                    key = one_rest, other_rest, differ
                    if key not in seen:
                        seen.add(key)
                        pending.append((*key, (one, other, trail)))


def _thinned(model: Model, uses: Counter[Label]) -> tuple[Model, bool]:
    """In a long `&`, the parts whose names occur nowhere else are tried in one order only.

    Also tells whether the model is such a part.
    """
    if not isinstance(model, Compound):
        return model, not isinstance(model, Name) or uses[model.label] < 2
    found = [_thinned(part, uses) for part in model.parts]
    parts, lone = [part for part, _ in found], tuple(part for part, is_lone in found if is_lone)
    if model.operator == "&" and len(lone) > _MOST_INTERLEAVED:
        parts = [*(part for part, is_lone in found if not is_lone), model._replace(operator=",", parts=lone)]
    return model._replace(parts=tuple(parts)), len(lone) == len(found)
