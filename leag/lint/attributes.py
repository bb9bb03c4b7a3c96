"""Rules about the attributes of one element."""

from collections import Counter
from collections.abc import Iterator

from leag.diagnostics import Diagnostic, Fix
from leag.markup.bindings import Binding, Reading, retag
from leag.model.attributes import attribute_members, pairs_of
from leag.model.document import headers_of
from leag.model.parts import NO_ORIGIN, Pairs
from leag.model.times import times_of
from leag.names import nfc, spell


def _attributed(reading: Reading) -> Iterator[tuple[Binding, Pairs]]:
    for binding in reading.bindings:
        if binding.member and (binding.holder.pairs or binding.holder.attribute_body):
            yield binding, pairs_of(binding.holder)


def _may_repeat(reading: Reading) -> set[str]:
    """The names that a format's header declares with `as = attributes`: each may have several values."""
    entries = (entry for header in headers_of(reading.document) for entry in header.body.children)
    return {nfc(e.attributes.get("name", e.text)) for e in entries if ("as", "attributes") in pairs_of(e)}


def repeated_attribute(reading: Reading) -> Iterator[Diagnostic]:
    excused = _may_repeat(reading)
    for binding, pairs in _attributed(reading):
        if len(pairs) == len(dict(pairs)):
            continue
        body, tag = binding.holder.attribute_body, binding.opening.tag
        for name, count in Counter(name for name, _ in pairs).items():
            if count == 1 or name in excused:
                continue
            members = (
                [m for m in attribute_members(body) if m.name == name and m.origin != NO_ORIGIN]
                if body
                else []
            )
            tokens = [binding.opening] * (count - len(members)) + [
                reading.by_member[m].opening for m in members
            ]
            related = [(tokens[0], "it is first given here")] if tokens[0] is not tokens[1] else []
            fix = None
            if not members and len({value for key, value in pairs if key == name}) == 1:
                first = [key for key, _ in tag.pairs].index(name)
                once = tuple(
                    pair for index, pair in enumerate(tag.pairs) if pair[0] != name or index == first
                )
                fix = Fix("give it once", (retag(binding.opening, tag._replace(pairs=once)),))
            often = "twice" if count == 2 else f"{count} times"
            message = f"{binding.label} has the attribute `{spell(name)}` {often}"
            yield reading.diagnostic(tokens[1], "warning", "repeated-attribute", message, *related, fix=fix)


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
