"""The rule for a `start` or `end` that is meant as a time, and is none."""

import re
from collections.abc import Iterator
from decimal import Decimal

from leag.base.diagnostics import Diagnostic, Fix
from leag.base.names import spell
from leag.markup.bindings import Binding, Reading, retag
from leag.model.attributes import pairs_of
from leag.model.document import headers_of
from leag.model.times import milliseconds

_NUMBER = re.compile(r".?\d")
"""A value such as `start = Monday` is an ordinary attribute."""
_SECONDS = re.compile(r"(?:([0-9]{1,4}):)?([0-9]{0,9}[.,]?[0-9]{1,9}) ?s?")


def invalid_time(reading: Reading) -> Iterator[Diagnostic]:
    """A document with a format's header is left to that format, which knows what its times may be."""
    if headers_of(reading.document):
        return
    for binding, odd in odd_times(reading):
        listed = " and ".join(f"`{key} = {spell(value)}`" for key, value in odd)
        verdict = "is no time" if len(odd) == 1 else "are no times"
        message = f'{listed} {verdict}. A time is whole milliseconds, or "h:mm:ss.mmm"'
        yield reading.diagnostic(binding.opening, "warning", "invalid-time", message, fix=_fix(binding))


def odd_times(reading: Reading) -> Iterator[tuple[Binding, list[tuple[str, str]]]]:
    """Each annotation that has such values, with them."""
    for binding in reading.bindings:
        holder = binding.holder
        if binding.member and (holder.pairs or holder.attribute_body):
            odd = [pair for pair in pairs_of(holder) if pair[0] in ("start", "end") and _is_odd(pair[1])]
            if odd:
                yield binding, odd


def _is_odd(value: str) -> bool:
    return milliseconds(value) is None and _NUMBER.match(value) is not None


def _fix(binding: Binding) -> Fix | None:
    """Reads both times as seconds, since the `2` of `start = 1.5, end = 2` is no more in milliseconds."""
    tag = binding.opening.tag
    pairs = []
    for key, value in tag.pairs:
        if key in ("start", "end") and (value.isdigit() or _is_odd(value)):
            match = _SECONDS.fullmatch(value)
            if match is None:
                return None
            seconds = 60 * int(match[1] or 0) + Decimal(match[2].replace(",", "."))
            value = str(round(1000 * seconds))
        pairs.append((key, value))
    if not any(key in ("start", "end") and _is_odd(value) for key, value in tag.pairs):
        return None
    edit = retag(binding.opening, tag._replace(pairs=tuple(pairs)))
    return Fix("take the times for seconds, and write them as milliseconds", (edit,), safe=False)
