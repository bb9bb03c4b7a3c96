"""Diagnostics for siblings that overlap in one layer, with fixes that part them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from leag.base.diagnostics import Fix
from leag.markup.bindings import BLANK, Binding, LayerDraft, Reading, retag
from leag.markup.mistakes.enclosing import enclosing
from leag.markup.mistakes.recolouring import free_colours, recolour
from leag.syntax.tags import Context, spell_label


@dataclass(frozen=True, slots=True)
class Overlap:
    """The `moved` elements are a layer of their own now. Each clash is one of them and what it met.

    Where names were parted, the elements that `stayed` are the draft's own layer, which its inserts join.
    """

    draft: LayerDraft
    moved: list[Binding]
    clashes: list[tuple[Binding, Binding]]
    stayed: Sequence[Binding] = ()
    has_inserts: bool = False


def report_overlaps(reading: Reading, overlaps: list[Overlap]) -> None:
    if not overlaps:
        return
    free = free_colours(reading)
    palette: list[str] = []
    used: Counter[LayerDraft] = Counter()
    # By the first element of the layer that they colour, since several names may share one layer.
    fixes: dict[Binding, Fix] = {}
    colours: dict[Binding, str] = {}
    nested: dict[Binding, Binding] = {}
    for overlap in overlaps:
        if pairs := _nested_without_context(overlap):
            nested.update(pairs)
            continue
        layer, one, other = _side_to_colour(overlap)
        if layer[0] not in fixes:
            if used[overlap.draft] == len(palette):
                palette.append(next(free))
            colours[layer[0]] = palette[used[overlap.draft]]
            used[overlap.draft] += 1
            fixes[layer[0]] = _colouring(reading, overlap, layer, colours[layer[0]])
        _report_overlap(reading, one, other, colours[layer[0]], fixes[layer[0]])
    _report_missing_contexts(reading, nested)


def _side_to_colour(overlap: Overlap) -> tuple[Sequence[Binding], Binding, Binding]:
    """The smaller layer, such as one entity among words. Also its side of a clash, and the other."""
    moved, stayed = overlap.clashes[0]
    if overlap.stayed and len(overlap.stayed) < len(overlap.moved):
        return overlap.stayed, stayed, moved
    return overlap.moved, moved, stayed


def _colouring(reading: Reading, overlap: Overlap, layer: Sequence[Binding], colour: str) -> Fix:
    """Colouring a whole layer keeps the graph, unless inserts are left behind and so join another."""
    names = list(dict.fromkeys(binding.name for binding in layer))
    coloured = " and ".join(f"`{spell_label(name, '', (colour,))}`" for name in names[:3])
    parts_inserts = overlap.has_inserts and layer is overlap.stayed
    # Of two namesakes that open together, nothing tells which a child was meant for.
    shares_children = any(
        one.name == other.name
        and one.start == other.start
        and not reading.dependants.keys().isdisjoint((one, other))
        for one, other in overlap.clashes
    )
    edits = tuple(recolour(reading, dict.fromkeys(layer, colour)))
    return Fix(
        f"put it in a graft of its own, as {coloured}", edits, safe=not (parts_inserts or shares_children)
    )


def _report_overlap(reading: Reading, one: Binding, other: Binding, colour: str, fix: Fix) -> None:
    coloured = f"`{spell_label(one.name, '', (colour,))}`"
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


def _report_missing_contexts(reading: Reading, nested: dict[Binding, Binding]) -> None:
    """Each element is offered the innermost one round it, which may itself lack a context."""
    for binding, around in enclosing(reading, nested):
        uncoloured = [other for other in around if other.colours == BLANK] or [nested[binding]]
        outer = uncoloured[-1]
        context = Context(outer.name, "", outer.written_colours)
        edit = retag(binding.opening, binding.opening.tag._replace(contexts=(context,)))
        message = (
            f"{binding.label} stands inside {outer.label} but has no context, so it is not part of it. "
            f"Write `in {outer.label[1:-1]}` to include it, or give it a colour to keep it apart"
        )
        # An element of another layer could be its father just as well.
        has_no_rival = around == uncoloured and all(_end(a) >= _end(b) for a, b in pairwise(around))
        reading.report(
            binding.opening,
            "missing-context",
            message,
            (outer.opening, f"the {outer.label} round it"),
            fix=Fix(f"include it in {outer.label}", (edit,), safe=has_no_rival),
            severity="warning",
        )


def _end(binding: Binding) -> int:
    return binding.end or 0
