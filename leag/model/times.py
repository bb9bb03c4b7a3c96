"""The values of the attributes `start` and `end`."""

import re
from collections.abc import Sequence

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


def times_of(pairs: Sequence[tuple[str, str]]) -> tuple[int | None, int | None]:
    """The start and the end that some attributes give. The first of each name counts."""
    stated = dict(reversed(pairs))
    return milliseconds(stated.get("start", "")), milliseconds(stated.get("end", ""))
