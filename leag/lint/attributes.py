"""Rules about the attributes of one element."""

from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Fix
from leag.base.names import spell
from leag.formats.registry import outline_of
from leag.markup.bindings import Binding, Reading, retag
from leag.model.attributes import attribute_members, pairs_of
from leag.model.parts import NO_ORIGIN, Pairs
from leag.model.times import times_of
from leag.syntax.tags import Token


def _attributed(reading: Reading) -> Iterator[tuple[Binding, Pairs]]:
    for binding in reading.bindings:
        if binding.member and (binding.holder.pairs or binding.holder.attribute_body):
            yield binding, pairs_of(binding.holder)


def repeated_attribute(reading: Reading) -> Iterator[Diagnostic]:
    excused = {tier.name for tier in outline_of(reading.document).tiers if tier.repeats_as_attribute}
    for binding, pairs in _attributed(reading):
        if len(pairs) > len(dict(pairs)):
            yield from _repeats(reading, binding, excused)


def _repeats(reading: Reading, binding: Binding, excused: set[str]) -> Iterator[Diagnostic]:
    opening, body = binding.opening, binding.holder.attribute_body
    tokens: dict[str, list[Token]] = {}
    values: dict[str, set[str]] = {}
    for name, value in opening.tag.pairs:
        tokens.setdefault(name, []).append(opening)
        values.setdefault(name, set()).add(value)
    for member in attribute_members(body) if body else ():
        if member.origin != NO_ORIGIN:
            tokens.setdefault(member.name, []).append(reading.by_member[member].opening)
    repeated = [name for name, found in tokens.items() if len(found) > 1 and name not in excused]
    needless = {name for name in repeated if tokens[name][-1] is opening and len(values[name]) == 1}
    # One fix mends them all, since each would rewrite the same tag.
    once = {(pair[0] if pair[0] in needless else index): pair for index, pair in enumerate(opening.tag.pairs)}
    fix = Fix("give it once", (retag(opening, opening.tag._replace(pairs=tuple(once.values()))),))
    for name in repeated:
        first, second, *more = tokens[name]
        related = [(first, "it is first given here")] if first is not second else []
        often = f"{len(more) + 2} times" if more else "twice"
        message = f"{binding.label} has the attribute `{spell(name)}` {often}"
        own_fix = fix if name in needless else None
        yield reading.diagnostic(second, "warning", "repeated-attribute", message, *related, fix=own_fix)


def end_before_start(reading: Reading) -> Iterator[Diagnostic]:
    for binding, pairs in _attributed(reading):
        start, end = times_of(pairs)
        if start is None or end is None or end >= start:
            continue
        stated, tag, fix = dict(reversed(pairs)), binding.opening.tag, None
        if {"start", "end"} <= dict(tag.pairs).keys():
            other = {"start": stated["end"], "end": stated["start"]}
            swapped = tuple((key, other.get(key, value)) for key, value in tag.pairs)
            fix = Fix(
                "swap the two times", (retag(binding.opening, tag._replace(pairs=swapped)),), safe=False
            )
        message = f"{binding.label} ends at {stated['end']}, before it starts at {stated['start']}"
        yield reading.diagnostic(binding.opening, "warning", "end-before-start", message, fix=fix)
