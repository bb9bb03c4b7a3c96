"""Explains a layer that the schema cannot simulate, by the fewest changes that would mend it."""

from collections import deque
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from leag.schema.language.labels import END, MOST_COUNTED, Label
from leag.schema.language.rules import Content, State

_BEAM = 8
_SHORT = 32
_FEW_CHOICES = 4
_MANY_CHOICES = 12
_MANY_READINGS = 16
"""In a state with so many nodes a step is only taken or left out, since each trial is costly."""
_MOST_SEARCHED = 200
# Each change costs about the same, so that the fewest win. The differences choose among equally few.
_SLIP, _MISSING, _EXTRA, _OTHER, _EARLY = 90, 98, 100, 104, 3
_WIDTH = 250


class Fault(NamedTuple):
    """Either names are `missing` before the step `position`, or that step is unexpected.

    `state` is where the simulation stood. `instead` is the name that the step should have had.
    """

    position: int
    state: State
    missing: tuple[Label, ...] = ()
    instead: Label | None = None
    is_out_of_order: bool = False


_Option: TypeAlias = tuple[State, int, tuple[Label, ...], Label | None]
_Trail: TypeAlias = "tuple[Fault, _Trail] | None"


def faults(content: Content, labels: Sequence[Label]) -> list[Fault]:
    """A short layer with a mistake is likely to come again, as a misspelt attribute does."""
    return (_remembered if len(labels) <= _SHORT else _search)(content, tuple(labels))


def _search(content: Content, labels: tuple[Label, ...]) -> list[Fault]:
    """A beam search, so the time is linear in the layer."""
    beam: dict[State, tuple[int, _Trail]] = {content.start: (0, None)}
    for position, label in enumerate(labels):
        following: dict[State, tuple[int, _Trail]] = {}
        next_label = labels[position + 1] if position + 1 < len(labels) else END
        for state, (cost, trail) in beam.items():
            for end, price, missing, instead in _options(content, state, label, next_label):
                if end not in following or cost + price < following[end][0]:
                    longer = (Fault(position, state, missing, instead), trail) if price else trail
                    following[end] = cost + price, longer
        beam = following
        if len(beam) > 1:
            best = sorted(beam.items(), key=lambda item: item[1][0])[:_BEAM]
            beam = {state: found for state, found in best if found[0] <= best[0][1][0] + _WIDTH}
    endings = []
    for state, (cost, trail) in beam.items():
        length = _lacking(state)
        shortest = (term.shortest() for term in state.nodes if term.length == length)
        missing = min(shortest, key=lambda names: [content.names[name] for name in names])
        longer = (Fault(len(labels), state, missing), trail) if missing else trail
        endings.append((cost + _MISSING * len(missing), longer))
    trail = min(endings, key=lambda ending: ending[0])[1]
    found = []
    while trail:
        fault, trail = trail
        found.append(fault)
    return _with_moves(found[::-1], labels)


_remembered = lru_cache(maxsize=1024)(_search)


@lru_cache(maxsize=1024)
def choices(content: Content, state: State, most: int = MOST_COUNTED) -> list[Label]:
    return content.next_in(state, most)


@lru_cache(maxsize=1024)
def slip_for(content: Content, label: Label, state: State | None) -> Label | None:
    return content.meant_by(label, state)


def _lacking(state: State) -> int:
    """How many more steps the layer needs at least."""
    return min((term.length for term in state.nodes), default=0)


@lru_cache(maxsize=4096)
def _options(content: Content, state: State, label: Label, next_label: Label) -> list[_Option]:
    """The ways past one step: where each leads, its cost, and what it takes as missing or as meant."""
    after = state.after(label)
    # A step that fits may still be the mistake, if what follows shows it. That costs a little more.
    late = _EARLY if after.nodes else 0
    found: list[_Option] = [(after, 0, (), None), (state, _EXTRA + late, (), None)]
    allowed = choices(content, state, _FEW_CHOICES + 1 if after.nodes else MOST_COUNTED)
    if len(state.nodes) < _MANY_READINGS and (not after.nodes or len(allowed) <= _FEW_CHOICES):
        if not after.nodes and (slip := slip_for(content, label, state)):
            found.append((state.after(slip), _SLIP, (), slip))
        found += [
            (state.after(one), _OTHER + late, (), one) for one in _stand_ins(state, allowed, next_label)
        ]
        ways = (((one,), state.after(one)) for one in allowed) if after.nodes else _ways_on(content, state)
        shortest = None
        for missing, end in ways if label in content.names else ():
            if shortest and len(missing) > shortest:
                break
            if end.after(label).nodes:
                shortest = len(missing)
                found.append((end.after(label), _MISSING + late + shortest * (1 + _EARLY), missing, None))
    cheapest = {one[0]: one for one in sorted(found, key=lambda option: option[1])[::-1] if one[0].nodes}
    return sorted(cheapest.values(), key=lambda option: option[1])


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
