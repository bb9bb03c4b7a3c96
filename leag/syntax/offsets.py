"""From a position in the text of a body to its offset in the source."""

from bisect import bisect_left, bisect_right
from itertools import accumulate

from leag.syntax.escapes import ESCAPE, layout_end
from leag.syntax.tags import Markup


class TextOffsets:
    """Tags and layout may stand between two characters, so a position has a first and a last offset."""

    def __init__(self, source: str, markup: Markup) -> None:
        self.source = source
        self.markup = markup
        self._run_starts = list(accumulate((len(token.before) for token in markup.tokens), initial=0))

    def before(self, position: int) -> int:
        """The offset at which the character at `position` starts."""
        run = bisect_right(self._run_starts, position) - 1
        return self._offset(run, position, skips_layout=True)

    def after(self, position: int) -> int:
        """The offset at which the character before `position` ends."""
        run = max(bisect_left(self._run_starts, position) - 1, 0)
        return self._offset(run, position, skips_layout=False)

    def _offset(self, run: int, position: int, *, skips_layout: bool) -> int:
        """Walks through the source of a run, which is the text between two tags, up to a position."""
        offset = self.markup.tokens[run - 1].outer_end if run else self.markup.start
        if not run and offset:
            offset = layout_end(self.source, offset)
        left = position - self._run_starts[run]
        while left or skips_layout:
            special = ESCAPE.match(self.source, offset)
            if special and special["layout"]:
                offset = special.end()
            elif left:
                offset = special.end() if special else offset + 1
                left -= 1
            else:
                break
        return offset
