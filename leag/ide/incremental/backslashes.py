"""Follows the lines that may have lost a backslash through an edit, without a search of the whole source."""

from leag.markup.read.lost_backslashes import suspects

_REACH = 4
"""No clue to a lost backslash takes more lines than this."""


def doubtful_after_edit(
    ranges: list[tuple[int, int]], text: str, start: int, end: int, growth: int
) -> list[tuple[int, int]]:
    """`text` is the source after an edit from `start` to `end`, and `ranges` are those from before it."""
    found = {(first, last) for first, last in ranges if last < start}
    found |= {(first + growth, last + growth) for first, last in ranges if first > end}
    low, high = start, end + growth
    for _ in range(_REACH):
        low = max(text.rfind("\n", 0, low), 0)
        high = text.find("\n", high) + 1 or len(text)
    # With the character before it, the first line break is known to have its backslash or not.
    low = max(low - 1, 0)
    near = (suspect.lines for suspect in suspects(text[low:high]))
    return sorted(found | {(low + first, low + last) for first, last in near})
