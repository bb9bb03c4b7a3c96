"""Where two texts differ."""

from collections.abc import Iterator

from leag.base.diagnostics import Edit

_STEPS = (65536, 4096, 256, 16, 1)


def difference(old: str, new: str) -> tuple[int, int]:
    """The range of `old` outside which the two are the same."""
    most = min(len(old), len(new))
    # How much the two share at their start and at their end. It is found in big steps, then in small ones.
    head = tail = 0
    for step in _STEPS:
        while head + step <= most and old[head : head + step] == new[head : head + step]:
            head += step
    for step in _STEPS:
        while (
            tail + step <= most - head
            and old[-tail - step : -tail or None] == new[-tail - step : -tail or None]
        ):
            tail += step
    return head, len(old) - tail


def changes(old: str, new: str, offset: int = 0) -> Iterator[Edit]:
    """The edits that make `new` of `old`, which stands at `offset` in its source.

    They go line by line where the lines correspond, so that the cursor and the marks stay where they are.
    """
    breaks = old.rstrip("\n").count("\n")
    if breaks != new.rstrip("\n").count("\n"):
        breaks = 0  # The texts are compared as one line each.
    for before, after in zip(old.split("\n", breaks), new.split("\n", breaks), strict=True):
        if before != after:
            start, end = difference(before, after)
            yield Edit(offset + start, offset + end, after[start : end + len(after) - len(before)])
        offset += len(before) + 1
