"""Rules about the attributes of one element."""

from collections import Counter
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
    outline = outline_of(reading.document)
    excused = outline.repeated_attributes | {tier.name for tier in outline.tiers if tier.repeats_as_attribute}
    for binding, pairs in _attributed(reading):
        if len(pairs) > len(dict(pairs)):
            yield from _repeats(reading, binding, excused)


def _repeats(reading: Reading, binding: Binding, excused: set[str]) -> Iterator[Diagnostic]:
    opening = binding.opening
    tokens = _tags_by_attribute(reading, binding)
    repeated = [name for name, found in tokens.items() if len(found) > 1 and name not in excused]
    # No value is lost where all the repeats are in the element's own tag, and say the same.
    distinct_values = Counter(name for name, _ in set(opening.tag.pairs))
    needless = {name for name in repeated if tokens[name][-1] is opening and distinct_values[name] == 1}
    fix = _give_once(opening, needless)
    for name in repeated:
        first, second, *more = tokens[name]
        related = [(first, "it is first given here")] if first is not second else []
        often = f"{len(more) + 2} times" if more else "twice"
        message = f"{binding.label} has the attribute `{spell(name)}` {often}"
        own_fix = fix if name in needless else None
        yield reading.diagnostic(second, "warning", "repeated-attribute", message, *related, fix=own_fix)


def _tags_by_attribute(reading: Reading, binding: Binding) -> dict[str, list[Token]]:
    """For each value, the tag that gives it: the element's own, or one in its `Att` insert."""
    tokens: dict[str, list[Token]] = {}
    for name, _ in binding.opening.tag.pairs:
        tokens.setdefault(name, []).append(binding.opening)
    if body := binding.holder.attribute_body:
        for member in attribute_members(body):
            if member.origin != NO_ORIGIN:
                tokens.setdefault(member.name, []).append(reading.by_member[member].opening)
    return tokens


def _give_once(token: Token, names: set[str]) -> Fix:
    """One fix mends all the names, since each would rewrite the same tag."""
    kept: list[tuple[str, str]] = []
    given: set[str] = set()
    for name, value in token.tag.pairs:
        if name not in names or name not in given:
            kept.append((name, value))
        given.add(name)
    return Fix("give it once", (retag(token, token.tag._replace(pairs=tuple(kept))),))


def end_before_start(reading: Reading) -> Iterator[Diagnostic]:
    for binding, pairs in _attributed(reading):
        # Of a repeated name, the first value counts.
        stated = dict(reversed(pairs))
        if "end" not in stated:
            continue
        start, end = times_of(pairs)
        if start is None or end is None or end >= start:
            continue
        tag = binding.opening.tag
        fix = None
        if {"start", "end"} <= dict(tag.pairs).keys():
            other = {"start": stated["end"], "end": stated["start"]}
            swapped = tuple((key, other.get(key, value)) for key, value in tag.pairs)
            fix = Fix(
                "swap the two times", (retag(binding.opening, tag._replace(pairs=swapped)),), safe=False
            )
        message = f"{binding.label} ends at {stated['end']}, before it starts at {stated['start']}"
        yield reading.diagnostic(binding.opening, "warning", "end-before-start", message, fix=fix)
