"""From a position in the text of a body to its offset in the source."""

from bisect import bisect_left, bisect_right
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

from leag.syntax.escapes import ESCAPE, layout_end
from leag.syntax.tags import Markup

_POSITION = attrgetter("position")


class _Anchor(NamedTuple):
    """From here to the next escape, positions and offsets advance together."""

    position: int
    offset: int
    is_layout: bool


class TextOffsets:
    """Tags and layout may stand between two characters, so a position has a first and a last offset."""

    def __init__(self, source: str, markup: Markup) -> None:
        self.source = source
        self.markup = markup
        self._run_starts = list(accumulate((len(token.before) for token in markup.tokens), initial=0))
        self._anchors: dict[int, list[_Anchor]] = {}

    def before(self, position: int) -> int:
        """The offset at which the character at `position` starts."""
        anchors = self._anchors_of(bisect_right(self._run_starts, position) - 1)
        last = anchors[bisect_right(anchors, position, key=_POSITION) - 1]
        return last.offset + position - last.position

    def after(self, position: int) -> int:
        """The offset at which the character before `position` ends."""
        anchors = self._anchors_of(max(bisect_left(self._run_starts, position) - 1, 0))
        index = bisect_left(anchors, position, key=_POSITION)
        if index < len(anchors) and anchors[index].position == position and not anchors[index].is_layout:
            return anchors[index].offset
        last = anchors[index - 1]
        return last.offset + position - last.position

    def _anchors_of(self, run: int) -> list[_Anchor]:
        """The start of a run, which is the text between two tags, and the end of each escape in it."""
        if run in self._anchors:
            return self._anchors[run]
        tokens = self.markup.tokens
        offset = tokens[run - 1].outer_end if run else self.markup.start
        if not run and offset:
            offset = layout_end(self.source, offset)
        anchors = self._anchors[run] = [_Anchor(self._run_starts[run], offset, is_layout=False)]
        end = tokens[run].start if run < len(tokens) else self.markup.end
        for escape in ESCAPE.finditer(self.source, offset, end):
            position = anchors[-1].position + escape.start() - anchors[-1].offset
            if escape["layout"]:
                anchors.append(_Anchor(position, escape.end(), is_layout=True))
            else:
                anchors.append(_Anchor(position + 1, escape.end(), is_layout=False))
        return anchors
