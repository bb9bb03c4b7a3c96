"""Writes the hints by which a reader undoes the layout. `read.by_role` shows them beside their LeAG."""

from leag.formats.eaf.write.plan.layout import Layout
from leag.formats.eaf.write.plan.planned import Planned, line_at
from leag.model.parts import Element


def hint_layout(layout: Layout, planned: list[Planned]) -> None:
    """Call it once the annotations have their ids."""
    ids = {one.holder: one.annotation.id for one in planned if one.holder}
    ids[layout.document] = ""
    anchors = _Anchors(layout, planned)
    for one in planned:
        member = one.member
        if member is None:
            continue
        one.hint.update(layout.hints.get(member, {}))
        if member in layout.fathers:
            one.hint["fathers"] = [(ids[father], key) for father, key in layout.fathers[member]]
        if member in layout.labels:
            anchors.hint_place(one, member.start, member.end)


class _Anchors:
    """The lines and words by which labels are placed. A line is preferred, so that a paragraph still covers
    its last sentence when a word is added to that."""

    def __init__(self, layout: Layout, planned: list[Planned]) -> None:
        self.lines = sorted(
            (one for one in planned if one.layer and one.layer is layout.lines), key=lambda one: one.offset
        )
        words = [one for one in planned if one.member in layout.requests and one.parent and one.parent.tier]
        self.text_length = layout.document.end
        self.starting: dict[int, str] = {}
        self.ending: dict[int, str] = {}
        for one in (*self.lines, *words):
            assert isinstance(one.member, Element)
            self.starting.setdefault(one.member.start, one.annotation.id)
            self.ending.setdefault(one.member.end, one.annotation.id)

    def hint_place(self, label: Planned, start: int, end: int) -> None:
        """A label of no width needs only one of the two hints."""
        if start < end:
            label.hint["first"], label.hint["last"] = self._first(start), self._last(end)
        elif end in self.ending and start not in self.starting:
            label.hint["last"] = self._last(end)
        else:
            label.hint["first"] = self._first(start)

    def _first(self, position: int) -> tuple[str, int]:
        if position in self.starting:
            return self.starting[position], 0
        line = line_at(self.lines, position)
        return (line.annotation.id, position - line.offset) if line else ("", position)

    def _last(self, position: int) -> tuple[str, int]:
        if position in self.ending:
            return self.ending[position], 0
        if not self.lines:
            return "", position - self.text_length
        line = line_at(self.lines, position - 1) or self.lines[0]
        return line.annotation.id, position - line.offset - len(line.text)
