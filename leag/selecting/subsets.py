"""What `--only` and `--without` leave of a document."""

from collections import Counter
from collections.abc import Sequence

from leag.base.runtime import bulk_work
from leag.formats.eaf.names import LABEL
from leag.formats.eaf.outline import Outline
from leag.formats.eaf.pruning import prune_header, ties_to_header
from leag.formats.graf.pruning import Bookkeeping
from leag.model.document import Document, headers_of
from leag.model.parts import Comment, Element, Member
from leag.selecting.names import Names, annotation_holders, annotation_names, census, colours
from leag.selecting.pruning import keep_only, leave_out
from leag.selecting.removal import remove
from leag.selecting.top_tiers import cut_out, show_labels, text_outside, top_annotations


def known_names(document: Document) -> set[str]:
    """All that can be asked for: names, colours with their `#`, and what only a header names."""
    return {
        *census(document),
        *colours(document),
        *(tier.id for tier in Outline(document).tiers),
        *Bookkeeping(document).echoes,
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
        self.outline = Outline(document)
        self.wanted = Names(only, self.outline) if only else None
        self.unwanted = Names(without, self.outline)
        self.graf = Bookkeeping(document)
        self.under_cut_text: set[str] = set()
        """Each tier that held the text of a tier of labels and was left out, and its dependants."""

    def take(self) -> Counter[str]:
        document = self.document
        before = census(document)
        ties_before = ties_to_header(annotation_holders(document)) if self.outline.has_header else set()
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
        if not self.keep_tiers:
            lost |= self.graf.drop_echoes(self.unwanted.fit, after)
        if self.outline.has_header:
            emptied = {tier.name for tier in self.outline.tiers if self._is_left_out(tier.name)}
            emptied -= annotation_names(document, self.outline.own_attributes)
            still_tied = ties_to_header(annotation_holders(document))
            prune_header(document, emptied, self._undeclared(emptied), ties_before, still_tied)
        return Counter(
            {name: n for name, n in lost.items() if self.unwanted.fit(name) or not self.graf.has(name)}
        )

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

    def _is_bookkeeping(self, name: str) -> bool:
        if name == LABEL and self.outline.text_tiers:
            return True
        return self.graf.has(name) or name in self.graf.echoes

    def _keep_wanted(self, wanted: Names, tops: list[Element | Comment] | None) -> None:
        document = self.document
        if tops is None:
            remove(document, keep_only(document, wanted, self._is_bookkeeping, (), {}), set())
            return
        members: set[Member] = {*document.children, *document.comments}
        members.difference_update(headers_of(document))
        tops = [top for top in tops if top in members]
        gone = keep_only(document, wanted, self._is_bookkeeping, tops, self.outline.text_tiers)
        staying = members - gone
        bare = [] if self._names_a_bare_tier(wanted) else text_outside(document, [*tops, *staying])
        remove(document, gone, set())
        cut_out(document, gone.intersection(tops), staying, bare, spares_grafts=True)

    def _cut_transcriptions(self) -> None:
        """Under a tier of labels, the text is the value of the tier below it, and goes with that tier."""
        for tier in sorted(self.outline.tiers, key=lambda tier: len(list(tier.ancestors()))):
            below = tier.text_tier
            if below is None or not self.unwanted.fit(below.name) or self.unwanted.fit(tier.name):
                continue
            family = [other for other in self.outline.tiers if below in (other, *other.ancestors())]
            self.under_cut_text.update(other.name for other in family)
            show_labels(self.document, tier.name)
