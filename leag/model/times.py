"""The values of the attributes `start` and `end`."""

import re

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
