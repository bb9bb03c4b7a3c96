"""What `--only` and `--without` leave of a document."""

from collections import Counter
from collections.abc import Iterable, Sequence

from leag.base.runtime import bulk_work
from leag.formats.registry import formats_of, outline_of
from leag.formats.shared.pruning import Cut
from leag.model.document import Document, headers_of
from leag.model.parts import Comment, Element, Member, holders
from leag.selecting.names import Names, annotation_names, census, colours
from leag.selecting.pruning import TIMES_AND_ID, keep_only, leave_out
from leag.selecting.removal import remove
from leag.selecting.top_tiers import cut_out, show_labels, text_outside, top_annotations


def known_names(document: Document) -> set[str]:
    """All that can be asked for: names, colours with their `#`, and what only a header names."""
    return {
        *census(document),
        *colours(document),
        *(tier.id for tier in outline_of(document).tiers),
        *(name for known in formats_of(document) for name in known.pruning(document).supplied),
    }


def take_subset(
    document: Document, only: Sequence[str], without: Sequence[str], *, keep_tiers: bool
) -> Counter[str]:
    """Change the document, and return how many annotations of each name it lost.

    With `keep_tiers` the header goes on declaring what was left out, so that the part can be merged back.
    A tier that took text with it goes in any case.
    """
    with bulk_work():
        return _Subset(document, only, without, keep_tiers=keep_tiers).take()


class _Subset:
    def __init__(
        self, document: Document, only: Sequence[str], without: Sequence[str], *, keep_tiers: bool
    ) -> None:
        self.document = document
        self.keep_tiers = keep_tiers
        self.outline = outline_of(document)
        self.wanted = Names(only, self.outline) if only else None
        self.unwanted = Names(without, self.outline)
        self.prunings = [known.pruning(document) for known in formats_of(document)]
        self.under_cut_text: set[str] = set()
        """Each tier that held the text of a tier of labels and was left out, and its dependants."""

    def take(self) -> Counter[str]:
        document = self.document
        before = census(document)
        unremarkable = self._unremarkable(before)
        tops = top_annotations(document, self.outline)
        if self.unwanted.patterns and tops is not None:
            self._cut_unwanted_tiers(tops)
        if self.wanted:
            self._keep_wanted(self.wanted, tops)
        if self.unwanted.patterns:
            self._cut_transcriptions()
            leave_out(document, self.unwanted)
        after = census(document)
        lost = before - after
        emptied = self._emptied_tiers()
        cut = Cut(self.unwanted.fit, after, emptied, self._undeclared(emptied), self.keep_tiers)
        for pruning in self.prunings:
            lost |= pruning.mend_header(cut)
        return Counter({name: count for name, count in lost.items() if name not in unremarkable})

    def _unremarkable(self, names: Iterable[str]) -> set[str]:
        """That times and ids went with their annotations is no news. But a tier may be called `end` too."""
        own = {name for name in names if name in TIMES_AND_ID or self._is_needed(name)}
        own -= {tier.name for tier in self.outline.tiers}
        for holder in holders(self.document, bodies=False):
            own.difference_update(member.name for member in holder.members())
        return {name for name in own if not self.unwanted.fit_attribute(name)}

    def _emptied_tiers(self) -> set[str]:
        left_out = {tier.name for tier in self.outline.tiers if self._is_left_out(tier.name)}
        if not left_out:
            return left_out
        return left_out - annotation_names(self.document, self.outline.own_attributes)

    def _is_left_out(self, name: str) -> bool:
        if self.unwanted.fit(name) or name in self.under_cut_text:
            return True
        return self.wanted is not None and not self.wanted.fit(name)

    def _undeclared(self, emptied: set[str]) -> set[str]:
        """Which of the emptied tiers the header is no longer to declare."""
        if not self.keep_tiers:
            return emptied
        top_tiers = {tier.name for tier in self.outline.tiers if tier.parent is None}
        return emptied & (top_tiers | self.under_cut_text)

    def _names_a_bare_tier(self, names: Names) -> bool:
        return any(tier.is_bare and not tier.parent and names.fit(tier.name) for tier in self.outline.tiers)

    def _cut_unwanted_tiers(self, tops: list[Element | Comment]) -> None:
        unwanted = self.unwanted
        gone = {top for top in tops if unwanted.fit(top.name) or all(map(unwanted.fit_layer, top.homes))}
        staying = [top for top in tops if top not in gone]
        bare = text_outside(self.document, tops) if self._names_a_bare_tier(unwanted) else []
        cut_out(self.document, gone, staying, bare, spares_grafts=False)

    def _stays_unasked(self, name: str) -> bool:
        """Whether `--only` keeps an attribute that it does not name."""
        if self.outline.text_tiers and name == self.outline.label:
            return True
        return self._is_needed(name) or any(name in pruning.supplied for pruning in self.prunings)

    def _is_needed(self, name: str) -> bool:
        return any(pruning.is_needed(name) for pruning in self.prunings)

    def _keep_wanted(self, wanted: Names, tops: list[Element | Comment] | None) -> None:
        document = self.document
        if tops is None:
            remove(document, keep_only(document, wanted, self._stays_unasked, (), {}))
            return
        members: set[Member] = {*document.children, *document.comments}
        members.difference_update(headers_of(document))
        tops = [top for top in tops if top in members]
        gone = keep_only(document, wanted, self._stays_unasked, tops, self.outline.text_tiers)
        staying = members - gone
        bare = [] if self._names_a_bare_tier(wanted) else text_outside(document, [*tops, *staying])
        remove(document, gone)
        cut_out(document, gone.intersection(tops), staying, bare, spares_grafts=True)

    def _cut_transcriptions(self) -> None:
        """Under a tier of labels, the text is the value of the tier below it, and goes with that tier."""
        for tier in sorted(self.outline.tiers, key=lambda tier: len(list(tier.ancestors()))):
            below = tier.text_tier
            if below is None or not self.unwanted.fit(below.name) or self.unwanted.fit(tier.name):
                continue
            family = [other for other in self.outline.tiers if below in (other, *other.ancestors())]
            self.under_cut_text.update(other.name for other in family)
            show_labels(self.document, tier.name, self.outline.label)
