"""The values of the attributes `start` and `end`."""

import re
from collections.abc import MutableMapping, Sequence
from operator import index
from typing import TypeAlias

Times: TypeAlias = tuple[int | None, int | None]

_NEVER = 1_000_000 * 3_600_000
"""h:mm:ss.mmm has six digits for the hours."""
_CLOCK = re.compile(r"([0-9]{1,6}):([0-5][0-9]):([0-5][0-9])(?:\.([0-9]{1,3}))?")


def milliseconds(value: str) -> int | None:
    """The time that a value gives as milliseconds or as h:mm:ss.mmm, or None if it is neither."""
    if value.isdigit() and value.isascii() and len(value) < 19:
        return int(value)
    match = _CLOCK.fullmatch(value)
    if match is None:
        return None
    hours, minutes, seconds = map(int, match.groups()[:3])
    return ((hours * 60 + minutes) * 60 + seconds) * 1000 + int((match[4] or "").ljust(3, "0"))


def spelt_like(time: int, model: str) -> str:
    """A time as h:mm:ss.mmm if `model` is written so, and else as milliseconds."""
    if not _CLOCK.fullmatch(model):
        return str(time)
    seconds, thousandths = divmod(time, 1000)
    minutes, seconds = divmod(seconds, 60)
    hours, minutes = divmod(minutes, 60)
    width = model.index(":")
    return f"{hours:0{width}}:{minutes:02}:{seconds:02}.{thousandths:03}"


def set_times(attributes: MutableMapping[str, str], times: Times) -> None:
    """None takes a time away. Raises before anything is changed, unless both are fit."""
    start, end = (None if time is None else index(time) for time in times)
    for time in (start, end):
        if time is not None and not 0 <= time < _NEVER:
            raise ValueError(f"{time} is no time in a recording, in milliseconds")
    if start is not None and end is not None and end < start:
        raise ValueError(f"the end, {end} ms, is before the start, {start} ms")
    for name, time in (("start", start), ("end", end)):
        if time is None:
            attributes.pop(name, None)
        elif milliseconds(attributes.get(name, "")) != time:
            attributes[name] = spelt_like(time, attributes.get(name, ""))


def times_of(pairs: Sequence[tuple[str, str]]) -> Times:
    """The start and the end that some attributes give. The first of each name counts."""
    stated = dict(reversed(pairs))
    return milliseconds(stated.get("start", "")), milliseconds(stated.get("end", ""))
