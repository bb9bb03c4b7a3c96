"""Writes both results of a merge with conflicts as one source, with markers round the lines that differ."""

import re
from collections import Counter
from collections.abc import Sequence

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


def _independent(ours: list[str], theirs: list[str]) -> list[Difference]:
    """Lines that must be settled alike make one conflict: two tags of one element, or a word and its row."""
    conflicts: list[_Lines] = []
    for difference in changed_lines(ours, theirs):
        if not conflicts or not conflicts[-1].reach(difference.start):
            conflicts.append(_Lines(ours, theirs, difference))
        conflicts[-1].take_in(difference)
    return [lines.stretch for lines in conflicts]


class _Lines:
    """The lines of one conflict. It takes in one difference after another, and reads each only once."""

    def __init__(self, ours: list[str], theirs: list[str], first: Difference) -> None:
        self._ours, self._theirs = ours, theirs
        self.stretch = first
        self._surplus: dict[str, int] = {}
        """For each name in which the sides differ, how many more elements ours leaves open."""
        self._differ_for_rows = False

    def take_in(self, difference: Difference) -> None:
        self.stretch = self.stretch._replace(end=difference.end, other_end=difference.other_end)
        own = self._ours[difference.start : difference.end]
        other = self._theirs[difference.other_start : difference.other_end]
        counts = _left_open(own)
        counts.subtract(_left_open(other))
        for name, count in counts.items():
            if surplus := self._surplus.pop(name, 0) + count:
                self._surplus[name] = surplus
        if _text_and_heads(own) != _text_and_heads(other):
            self._differ_for_rows = True

    def reach(self, later: int) -> bool:
        """Whether what is chosen for these lines has a bearing on a later line of ours."""
        if self._surplus:
            return True
        if not self._differ_for_rows:
            return False
        start, end, _, other_end = self.stretch
        last = self._ours[end - 1] if start < end else self._theirs[other_end - 1]
        return all(is_row(line) or line.endswith("\\\n") for line in [last, *self._ours[end:later]])


def _left_open(lines: list[str]) -> Counter[str]:
    """For each name, how many more opening than closing tags the lines have, roughly."""
    counts: Counter[str] = Counter()
    for tag in _TAG.finditer("".join(line for line in lines if not is_row(line))):
        if tag[0][0] + tag[0][-1] in ("[}", "{]"):
            counts[tag[2].partition("#")[0]] += 1 if tag[1] == "[" else -1
    return counts


def _text_and_heads(lines: list[str]) -> tuple[str, list[list[str]]]:
    """What the rows of a table depend on."""
    outside = "".join(line for line in lines if not is_row(line))
    heads = [line.split() for line in lines if line.lstrip().startswith("[|")]
    return _INSERT_OR_LAYOUT.sub("", _TAG.sub("", outside)), heads
