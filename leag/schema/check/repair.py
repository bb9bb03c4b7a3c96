"""Explains a layer that the schema cannot simulate, by the fewest changes that would mend it."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from leag.schema.language.labels import END, MOST_COUNTED, Label
from leag.schema.language.rules import Content, State

_BEAM = 8
"""How many explanations are pursued at once."""
_SHORT = 32
_FEW_CHOICES = 4
_MANY_CHOICES = 12
_MANY_READINGS = 16
"""In a state with so many nodes a step is only taken or left out, since each trial is costly."""
_MOST_SEARCHED = 200

# Each change costs about the same, so that the fewest win. The differences choose among equally few.
_MISSPELT = 90
_MISSING = 98
_EXTRA = 100
_WRONG_NAME = 104
_SURCHARGE = 3
"""For blaming a step that fits so far, and for each name that is taken as missing before a step."""
_MOST_BEHIND = 250
"""An explanation that costs this much more than the best is dropped."""


class Fault(NamedTuple):
    """Either names are `missing` before the step `position`, or that step is unexpected.

    `state` is where the simulation stood. `instead` is the name that the step should have had.
    """

    position: int
    state: State
    missing: tuple[Label, ...] = ()
    instead: Label | None = None
    is_out_of_order: bool = False


class _Option(NamedTuple):
    """One way past a step, to the state `end`. It is free if it takes the step as written.

    Otherwise names are `missing` before the step, or it should have been `instead`, or it is one too many.
    """

    end: State
    cost: int
    missing: tuple[Label, ...] = ()
    instead: Label | None = None


_Trail: TypeAlias = "tuple[Fault, _Trail] | None"
"""The latest fault of an explanation, and the trail of those before it."""


class _Explanation(NamedTuple):
    cost: int
    trail: _Trail


def faults(content: Content, labels: Sequence[Label]) -> list[Fault]:
    """The fewest faults that explain why a layer with these labels does not match a model."""
    if len(labels) <= _SHORT:
        # A short layer with a mistake is likely to come again, as a misspelt attribute does.
        return _remembered(content, tuple(labels))
    return _search(content, tuple(labels))


def _search(content: Content, labels: tuple[Label, ...]) -> list[Fault]:
    """A beam search: only the few cheapest explanations go on past each step, so the time is linear."""
    beam = {content.start: _Explanation(0, None)}
    for position, (label, next_label) in enumerate(pairwise([*labels, END])):
        following: dict[State, _Explanation] = {}
        for state, (cost, trail) in beam.items():
            for end, price, missing, instead in _options(content, state, label, next_label):
                if end not in following or cost + price < following[end].cost:
                    longer = (Fault(position, state, missing, instead), trail) if price else trail
                    following[end] = _Explanation(cost + price, longer)
        beam = _cheapest(following) if len(following) > 1 else following
    endings = [_completed(content, state, so_far, len(labels)) for state, so_far in beam.items()]
    trail = min(endings, key=lambda ending: ending.cost).trail
    found = []
    while trail:
        fault, trail = trail
        found.append(fault)
    return _with_moves(found[::-1], labels)


def _cheapest(beam: dict[State, _Explanation]) -> dict[State, _Explanation]:
    states = sorted(beam, key=lambda state: beam[state].cost)[:_BEAM]
    limit = beam[states[0]].cost + _MOST_BEHIND
    return {state: beam[state] for state in states if beam[state].cost <= limit}


def _completed(content: Content, state: State, so_far: _Explanation, position: int) -> _Explanation:
    """An explanation that has reached the end of the layer, with whatever the model still demands there."""
    length = _lacking(state)
    shortest = (term.shortest() for term in state.nodes if term.length == length)
    missing = min(shortest, key=lambda names: [content.names[name] for name in names])
    if not missing:
        return so_far
    fault = Fault(position, state, missing)
    return _Explanation(so_far.cost + _MISSING * len(missing), (fault, so_far.trail))


_remembered = lru_cache(maxsize=1024)(_search)


@lru_cache(maxsize=1024)
def choices(content: Content, state: State, most: int = MOST_COUNTED) -> list[Label]:
    """`Content.next_in`, remembered: many mistakes in a document are made in one state."""
    return content.next_in(state, most)


@lru_cache(maxsize=1024)
def slip_for(content: Content, label: Label, state: State | None) -> Label | None:
    """`Content.meant_by`, remembered: a misspelt name tends to be repeated."""
    return content.meant_by(label, state)


def _lacking(state: State) -> int:
    """How many more steps the layer needs at least."""
    return min((term.length for term in state.nodes), default=0)


@lru_cache(maxsize=4096)
def _options(content: Content, state: State, label: Label, next_label: Label) -> list[_Option]:
    """The ways past one step, the cheapest first. Of those that lead to one state, only the cheapest."""
    after = state.after(label)
    fits = bool(after.nodes)
    # A step that fits may still be the mistake, if what follows shows it. That costs a little more.
    surcharge = _SURCHARGE if fits else 0
    found = [_Option(after, 0), _Option(state, _EXTRA + surcharge)]
    allowed = choices(content, state, _FEW_CHOICES + 1 if fits else MOST_COUNTED)
    if len(state.nodes) < _MANY_READINGS and (not fits or len(allowed) <= _FEW_CHOICES):
        if not fits and (meant := slip_for(content, label, state)):
            found.append(_Option(state.after(meant), _MISSPELT, instead=meant))
        for other in _stand_ins(state, allowed, next_label):
            found.append(_Option(state.after(other), _WRONG_NAME + surcharge, instead=other))
        if label in content.names:
            ways = [((one,), state.after(one)) for one in allowed] if fits else _ways_on(content, state)
            found += _after_missing(ways, label, _MISSING + surcharge)
    found.sort(key=lambda option: option.cost)
    # The cheapest option for a state comes last here, and so is the one that stays.
    cheapest = {option.end: option for option in reversed(found) if option.end.nodes}
    return sorted(cheapest.values(), key=lambda option: option.cost)


def _after_missing(
    ways: Iterable[tuple[tuple[Label, ...], State]], label: Label, cost: int
) -> Iterator[_Option]:
    """The options that take the fewest names as missing before a step. `ways` come shortest first."""
    shortest = None
    for missing, end in ways:
        if shortest and len(missing) > shortest:
            break
        if end.after(label).nodes:
            shortest = len(missing)
            yield _Option(end.after(label), cost + shortest * (1 + _SURCHARGE), missing)


def _stand_ins(state: State, allowed: list[Label], next_label: Label) -> list[Label]:
    """The names that a step may have been meant as. Of many, only those that do more than its removal:
    they fill a place that must be filled, or make room for the next step."""
    if len(allowed) <= _MANY_CHOICES:
        return allowed
    lacking, is_stuck = _lacking(state), not state.after(next_label).nodes
    return [
        one
        for one in allowed
        if (lacking and _lacking(state.after(one)) < lacking)
        or (is_stuck and state.after(one).after(next_label).nodes)
    ]


def _ways_on(content: Content, start: State) -> Iterator[tuple[tuple[Label, ...], State]]:
    """Sequences that may follow, the shortest first. Of many choices, the optional ones are not pursued."""
    seen = {start}
    pending: deque[tuple[tuple[Label, ...], State]] = deque([((), start)])
    while pending and len(seen) < _MOST_SEARCHED:
        way, state = pending.popleft()
        allowed = choices(content, state)
        for label in allowed:
            if (end := state.after(label)) not in seen:
                seen.add(end)
                yield (*way, label), end
                if len(allowed) <= _MANY_CHOICES or _lacking(end) != _lacking(state):
                    pending.append(((*way, label), end))


def _with_moves(found: list[Fault], labels: Sequence[Label]) -> list[Fault]:
    """A name that is missing in one place and unexpected in the next is one mistake, of order."""

    def extra(fault: Fault) -> Label:
        return END if fault.missing else labels[fault.position]

    merged: list[Fault] = []
    for fault in found:
        last = merged[-1] if merged and not merged[-1].is_out_of_order else None
        if last and fault.missing == (extra(last),):
            merged[-1] = last._replace(is_out_of_order=True, instead=None)
        elif last and last.missing == (extra(fault),):
            merged[-1] = fault._replace(is_out_of_order=True, instead=None)
        elif last and last.instead == extra(fault) and fault.instead == extra(last):
            merged[-1] = last._replace(is_out_of_order=True, instead=None)
        else:
            merged.append(fault)
    return merged
