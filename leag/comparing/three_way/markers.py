"""Writes both results of a merge with conflicts as one source, with markers round the lines that differ."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from leag.base.trimming import Difference
from leag.comparing.three_way.sources import changed_lines, is_row, lines_of
from leag.markup.mistakes.conflict_markers import spell_conflict

_TAG = re.compile(r'([\[{])((?:"[^"\n]*"|[^\s,\[\]{}"])+)(?:"[^"\n]*"|[^\[\]{}"])*(?:(?<=[^\\])[}\]])')
_INSERT_OR_LAYOUT = re.compile(r"\[[^\[\]]*\]|\\\n[ \t]*")


def with_markers(first: str, second: str, labels: Sequence[str]) -> str:
    """Keeping the first side of every conflict gives the first source, and likewise the second."""
    ours, theirs = (
        lines_of(source if source.endswith("\n") else source + "\n") for source in (first, second)
    )
    pieces, done = [], 0
    for start, end, other_start, other_end in _independent(ours, theirs):
        sides = "".join(ours[start:end]), "".join(theirs[other_start:other_end])
        pieces += [*ours[done:start], spell_conflict(*sides, *labels)]
        done = end
    return "".join(pieces + ours[done:])


def _independent(ours: list[str], theirs: list[str]) -> Iterator[Difference]:
    """Lines that must be settled alike make one conflict: two tags of one element, or a word and its row."""
    pending: Difference | None = None
    for difference in changed_lines(ours, theirs):
        if pending and _reaches(ours, theirs, pending, difference.start):
            difference = Difference(pending.start, difference.end, pending.other_start, difference.other_end)
        elif pending:
            yield pending
        pending = difference
    if pending:
        yield pending


def _reaches(ours: list[str], theirs: list[str], difference: Difference, later: int) -> bool:
    """Whether what is chosen at a difference has a bearing on a later line of ours."""
    own, other = (
        ours[difference.start : difference.end],
        theirs[difference.other_start : difference.other_end],
    )
    if _left_open(own) != _left_open(other):
        return True
    if _text_and_heads(own) == _text_and_heads(other):
        return False
    between = [*(own or other)[-1:], *ours[difference.end : later]]
    return all(is_row(line) or line.endswith("\\\n") for line in between)


def _left_open(lines: list[str]) -> dict[str, int]:
    """For each name, how many more opening than closing tags the lines have, roughly."""
    counts: Counter[str] = Counter()
    for tag in _TAG.finditer("".join(line for line in lines if not is_row(line))):
        if tag[0][0] + tag[0][-1] in ("[}", "{]"):
            counts[tag[2].partition("#")[0]] += 1 if tag[1] == "[" else -1
    return {name: count for name, count in counts.items() if count}


def _text_and_heads(lines: list[str]) -> tuple[str, list[list[str]]]:
    """What the rows of a table depend on."""
    outside = "".join(line for line in lines if not is_row(line))
    heads = [line.split() for line in lines if line.lstrip().startswith("[|")]
    return _INSERT_OR_LAYOUT.sub("", _TAG.sub("", outside)), heads
