"""Diagnostics for siblings that overlap in one layer, with fixes that part them."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from leag.diagnostics import Edit, Fix
from leag.markup.bindings import Binding, Colours, Lane, Reading, retag, written_colours
from leag.syntax.tags import Context, Kind, Tag, spell_label


@dataclass(frozen=True, slots=True)
class Overlap:
    """The `moved` elements of a lane went to another layer. Each clash is one of them and what it met."""

    lane: Lane
    moved: list[Binding]
    clashes: list[tuple[Binding, Binding]]


def report_overlaps(reading: Reading, overlaps: list[Overlap]) -> None:
    if not overlaps:
        return
    taken = {colour for binding in reading.bindings for colour in binding.colours}
    free = (str(number) for number in count(2) if str(number) not in taken)
    palette: list[str] = []
    used: Counter[Lane] = Counter()
    nested: dict[Binding, list[Binding]] = {}
    for overlap in overlaps:
        if pairs := _nested_without_context(overlap):
            for inner, outer in pairs:
                nested.setdefault(inner, []).append(outer)
            continue
        if used[overlap.lane] == len(palette):
            palette.append(next(free))
        _report_overlap(reading, overlap, palette[used[overlap.lane]])
        used[overlap.lane] += 1
    _report_missing_contexts(reading, nested)


def _report_overlap(reading: Reading, overlap: Overlap, colour: str) -> None:
    one, other = overlap.clashes[0]
    coloured = f"`{spell_label(one.name, '', (colour,))}`"
    fix = Fix(
        f"put it in a graft of its own, as {coloured}", tuple(_recolour(reading, overlap.moved, colour))
    )
    if one.name != other.name:
        message = (
            f"{one.label} overlaps its sibling {other.label}, and neither is in a graft, so they are read as "
            "two layers. A colour on one of them says that this is meant"
        )
        related = (other.opening, f"the {other.label} that it overlaps")
        reading.report(one.opening, "overlap-without-graft", message, related, fix=fix, severity="warning")
        return
    message = (
        f"this {one.label} starts before its sibling {other.label} has ended, so their tags cannot be told "
        f"apart. Put one of them in a graft, by giving it a colour: {coloured}"
    )
    reading.report(one.opening, "self-overlap", message, (other.opening, f"the other {other.label}"), fix=fix)


def _nested_without_context(overlap: Overlap) -> list[tuple[Binding, Binding]]:
    """The clashes as (inner, outer), if each is an element with no context inside one of another name."""
    pairs = []
    for clash in overlap.clashes:
        outer, inner = sorted(clash, key=lambda b: (b.start, -(b.end or 0), b.opening.start))
        tag = inner.opening.tag
        if tag.contexts or tag.colours or (inner.end or 0) > (outer.end or 0) or inner.name == outer.name:
            return []
        pairs.append((inner, outer))
    return pairs


def _report_missing_contexts(reading: Reading, nested: dict[Binding, list[Binding]]) -> None:
    """Each element is offered the innermost one round it, which may itself lack a context."""
    around: dict[Lane, list[Binding]] = {}
    involved = {*nested, *(outer for outers in nested.values() for outer in outers)}
    for binding in sorted(involved, key=lambda b: (b.start, -(b.end or 0), b.opening.start)):
        stack = around.setdefault(binding.homes[0], [])
        while stack and (stack[-1].end or 0) < (binding.end or 0):
            stack.pop()
        if binding in nested:
            outer = stack[-1] if stack else nested[binding][0]
            context = Context(outer.name, "", outer.written_colours)
            edit = retag(binding.opening, binding.opening.tag._replace(contexts=(context,)))
            message = (
                f"{binding.label} stands inside {outer.label} but has no context, so it is not part of it. "
                f"Write `in {outer.label[1:-1]}` to include it, or give it a colour to keep it apart"
            )
            reading.report(
                binding.opening,
                "missing-context",
                message,
                (outer.opening, f"the {outer.label} round it"),
                fix=Fix(f"include it in {outer.label}", (edit,)),
                severity="warning",
            )
        stack.append(binding)


def _recolour(reading: Reading, moved: list[Binding], colour: str) -> Iterator[Edit]:
    """Edits that give elements a colour, and keep the tags of their descendants pointing at them."""
    tops = set(moved)
    new_colours: dict[Binding, Colours] = dict.fromkeys(moved, frozenset({colour}))
    affected = dict.fromkeys(moved)
    pending = list(moved)
    while pending:
        for child in reading.dependants.get(pending.pop(), ()):
            affected[child] = None
            if child.opening.tag.kind is Kind.OPENING and not child.opening.tag.colours and child not in tops:
                new_colours[child] = frozenset().union(
                    *(new_colours.get(f, f.colours) for f in child.fathers)
                )
                pending.append(child)

    for binding in affected:
        old = binding.opening.tag
        contexts = tuple(
            context._replace(colours=written_colours(new_colours[father]))
            if father in new_colours
            else context
            for context, father in zip(old.contexts, binding.fathers, strict=False)
        )
        tag = old._replace(contexts=contexts, colours=(colour,) if binding in tops else old.colours)
        if not old.broken:
            yield retag(binding.opening, tag)
        if binding.closing:
            yield retag(binding.closing, _closing_for(binding, tag, new_colours.get(binding)))


def _closing_for(binding: Binding, opening: Tag, colours: Colours | None) -> Tag:
    assert binding.closing is not None
    closing = binding.closing.tag
    if closing.contexts:
        return closing._replace(contexts=opening.contexts, colours=opening.colours)
    return closing._replace(colours=written_colours(colours)) if colours else closing
