"""One text in its three versions, with the versions of the members on it."""

from functools import cached_property

from leag.base.trimming import Difference
from leag.comparing.alignment import TextMap, anchors
from leag.comparing.alignment.texts import whole_words
from leag.comparing.diffing.finding import Aspect
from leag.comparing.three_way.rulings import Clash, Rulings
from leag.comparing.three_way.text import MergedText, TextChange, TextMerge
from leag.comparing.three_way.versions import (
    AddedKey,
    Contents,
    Side,
    Versions,
    place_in_base,
)
from leag.model.parts import Body, Element, Member, Void


class Chronology:
    """A version that a document lacks is an empty body. `owner` is the annotation that has the text.

    `entry_key` is given for a header or an attribute insert. If that is a plain list, it `is_list`.
    """

    def __init__(
        self, contents: Contents, owner: Versions | None, rulings: Rulings, entry_key: AddedKey | None
    ) -> None:
        base, ours, theirs = (holder if isinstance(holder, Body) else None for holder in contents)
        register = rulings.register
        self.owner, self.rulings = owner, rulings
        self.base, self.ours, self.theirs = base or Body(""), ours or Body(""), theirs or Body("")
        self.own_map = register.ours.map_from_base(base, ours)
        self.other_map = register.theirs.map_from_base(base, theirs)
        self.is_primary = ours is register.ours.document
        self.is_list = entry_key is not None and all(map(_is_flat_list, (self.base, self.ours, self.theirs)))
        key = entry_key if entry_key and self.is_list else self._place_key
        self.versions = register.gather(base, ours, theirs, key)
        self._rule_on_removals(register.ours, register.theirs)

    def _place_key(self, side: Side, member: Member) -> object:
        from_base = self.own_map if side is self.rulings.register.ours else self.other_map
        return place_in_base(from_base.inverse, side, member)

    def _rule_on_removals(self, ours: Side, theirs: Side) -> None:
        """What one side has removed and the other has edited is a conflict."""
        for versions in self.versions:
            if (
                versions.base is None
                or isinstance(versions.base, Void)
                or bool(versions.ours) == bool(versions.theirs)
            ):
                continue
            keeper = ours if versions.ours else theirs
            is_numbering = self.is_list and keeper.is_numbering(versions.base.name)
            if not is_numbering and any(keeper.comparison.edits(versions.base)):
                self.rulings.note(Clash(Aspect.WHOLE, versions))
                self.rulings.overrule(versions)

    def stays(self, versions: Versions) -> bool:
        if versions in self.rulings.overruled:
            return versions.ours is not None
        if versions.base is None:
            return True
        return versions.ours is not None and versions.theirs is not None

    def merged_text(self) -> MergedText:
        merge = self._text_merge
        if self.rulings.overruled or self.rulings.rejected:
            self._follow_rulings()
        return merge.merged(self.rulings.rejected.get(self.theirs, ()))

    @cached_property
    def _text_merge(self) -> TextMerge:
        maps = self.own_map, self.other_map
        merge = TextMerge(self.base, self.ours, self.theirs, maps, is_primary=self.is_primary)
        for own, other in merge.clashes:
            self.rulings.note(self._text_clash(own, other))
            self.rulings.reject(self.theirs, {other.difference})
        return merge

    def _text_clash(self, own: TextChange, other: TextChange) -> Clash:
        if not self.is_primary:
            return Clash(Aspect.VALUE, self.owner, None, (self.base.text, self.ours.text, self.theirs.text))
        words = [
            whole_words(self.base.text, side.text, one.difference)
            for side, one in ((self.ours, own), (self.theirs, other))
        ]
        start, end = min(one.start for one in words), max(one.end for one in words)
        ours, theirs = (_outer_range(texts, start, end) for texts in (self.own_map, self.other_map))
        values = self.base.text[start:end], self.ours.text[slice(*ours)], self.theirs.text[slice(*theirs)]
        return Clash(Aspect.TEXT, None, None, values, None, (ours[0], theirs[0]))

    def give_back_text(self, ours: Member) -> bool:
        """Reject their changes to the text of one of our members. Returns False if there are none left."""
        start, end = _outer_range(self.own_map.inverse, ours.start, ours.end)
        touching = self.other_map.within(start, end)
        inside = {one for one in touching if one.start < end and start < one.end}
        return self.rulings.reject(self.theirs, inside) or self.rulings.reject(self.theirs, set(touching))

    def _follow_rulings(self) -> None:
        """Text and annotations go together: where one is as on our side, so is the other."""
        rulings = self.rulings
        while True:
            count = rulings.count
            rejected = TextMap(sorted(rulings.rejected.get(self.theirs, ())))
            for versions in self.versions:
                if rejected.differences:
                    self._follow_text(versions, rejected)
                if versions in rulings.overruled and versions.base and versions.ours and not versions.theirs:
                    self._restore_text(versions.base)
            if rulings.count == count:
                return

    def _follow_text(self, versions: Versions, rejected: TextMap) -> None:
        base, theirs = versions.base, versions.theirs
        if theirs and (
            _lies_in(rejected.inverse, theirs)
            or any(map(rejected.inverse.around, (theirs.start, theirs.end)))
        ):
            self.rulings.overrule(versions)
        if base and versions.ours and _lies_in(rejected, base):
            self.rulings.overrule(versions)
            if theirs and not self.other_map.corresponds(base.start, theirs.start):
                # They have cut it and pasted it elsewhere, and the pasting goes with the cutting.
                pasted = self.other_map.inverse.within(theirs.start, theirs.end)
                self.rulings.reject(self.theirs, {Difference(c, d, a, b) for a, b, c, d in pasted})

    def _restore_text(self, base: Member) -> None:
        """An element that comes back gets its text back, if they removed most of that with it."""
        inside = {
            one
            for one in self.other_map.within(base.start, base.end)
            if one.start < base.end and base.start < one.end
        }
        left = self.other_map.common(base.end) - self.other_map.common(base.start)
        if 2 * left < base.end - base.start:
            self.rulings.reject(self.theirs, inside)


def _is_flat_list(body: Body) -> bool:
    return anchors.is_list(body) and not any(
        isinstance(one, Element) and one.layers for one in body.members()
    )


def _outer_range(texts: TextMap, start: int, end: int) -> tuple[int, int]:
    return texts.interval(start).earliest, texts.interval(end).latest


def _lies_in(texts: TextMap, member: Member) -> bool:
    """Whether all of a member is in the differences of a map. An insert must not be at the edge of one."""
    if member.start == member.end:
        return texts.around(member.start) is not None
    return texts.common(member.start) == texts.common(member.end)
