"""Finds the annotations that meet some conditions."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache

from leag.base.names import nfc
from leag.formats.registry import outline_of
from leag.formats.shared.outline import Outline
from leag.model.attributes import pairs_of
from leag.model.document import Document
from leag.model.parts import LinkInsert
from leag.selecting.hits import AttributeFinder, Hit, Lies, annotations
from leag.selecting.links import LinkHit, links_between
from leag.selecting.names import Names, census
from leag.selecting.overlaps import overlapping


@dataclass(frozen=True, slots=True)
class Selection:
    """Every condition that is given must hold. Of several `names`, or values of one attribute, any will do.

    `inside` asks for inclusion, at any depth. `overlaps` asks only for shared text, or for shared time.
    """

    names: tuple[str, ...] = ()
    attributes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    text: re.Pattern[str] | None = None
    inside: tuple[str, ...] = ()
    overlaps: tuple[str, ...] = ()
    comments: bool = False

    def apply(self, document: Document) -> tuple[list[Hit], int]:
        """What is found, and how many more `comments` would add."""
        search = _Search(self, document)
        hits = search.matching()
        shown = [hit for hit in hits if self.comments or search.is_shown(hit)]
        return shown, len(hits) - len(shown)

    def links(self, document: Document) -> list[LinkHit]:
        """Names and attributes are the link's own, and `inside` and `overlaps` are asked of its source.
        `text` may be in the link or in either end."""
        return _Search(self, document).matching_links()


def askable_names(document: Document) -> set[str]:
    """The names that a selection can find something by."""
    used = set(census(document))
    outline = outline_of(document)
    ids = {tier.id for tier in outline.tiers if tier.name in used}
    return used | ids | set(map(outline.in_first_set, used))


class _Name:
    """Tells whether an annotation has one of the names that a user gave."""

    def __init__(self, given: tuple[str, ...], outline: Outline) -> None:
        self.names = Names(given, outline)
        self.outline = outline
        self.tiers = {tier.name for tier in outline.tiers}
        self.spelt_out = Names([name for name in given if "*" not in name], outline)
        self.fits_attribute = cache(self._fits_attribute)

    def _fits_attribute(self, name: str) -> bool:
        """A `*` stands for tiers, but not for other attributes: `*` would list every id and class."""
        if name in self.tiers:
            return self.names.fit_attribute(name)
        return any(map(self.spelt_out.fit_attribute, (name, self.outline.in_first_set(name))))

    def fits(self, hit: Hit) -> bool:
        if hit.lies is Lies.AS_ATTRIBUTE:
            return self.fits_attribute(hit.name)
        return self.names.fit(hit.name)


class _Search:
    def __init__(self, selection: Selection, document: Document) -> None:
        self.selection = selection
        self.document = document
        self.outline = outline_of(document)
        self.tiers = {tier.name for tier in self.outline.tiers}
        self.everything = annotations(document)
        asked = (*selection.names, *selection.inside, *selection.overlaps)
        self.looks_in_attributes = bool(asked or selection.attributes)
        if self.looks_in_attributes:
            self._add_attributes(asked)

    def _add_attributes(self, asked: tuple[str, ...]) -> None:
        finder = AttributeFinder(self.outline, self._name(*asked).fits_attribute)
        self.everything = finder.with_attributes(self.everything)

    def _name(self, *given: str) -> _Name:
        return _Name(given, self.outline)

    def matching(self) -> list[Hit]:
        hits = self._by_name_and_value()
        if pattern := self.selection.text:
            hits = [hit for hit in hits if _has_pattern(hit.text, pattern)]
        return self._by_place(hits)

    def matching_links(self) -> list[LinkHit]:
        selection = self.selection
        if not self.looks_in_attributes:
            # A link may start or end in an attribute.
            self._add_attributes(())
        links = links_between(self.document, self.everything)
        if selection.names:
            names = Names(selection.names)
            links = [one for one in links if names.fit(one.link.name)]
        for key, values in selection.attributes.items():
            links = _links_with_value(links, key, set(map(nfc, values)))
        if pattern := selection.text:
            links = [one for one in links if _link_has_pattern(one, pattern)]
        return self._by_source(links) if selection.inside or selection.overlaps else links

    def _by_source(self, links: list[LinkHit]) -> list[LinkHit]:
        sources = set(self._by_place([one.source for one in links if one.source]))
        return [one for one in links if one.source in sources]

    def _by_place(self, hits: list[Hit]) -> list[Hit]:
        selection = self.selection
        for name in selection.inside:
            included = self._descendants(self._name(name))
            hits = [hit for hit in hits if hit in included]
        for name in selection.overlaps:
            hits = list(overlapping(hits, self._called(name)))
        return hits

    def _called(self, *names: str) -> list[Hit]:
        return list(filter(self._name(*names).fits, self.everything))

    def _by_name_and_value(self) -> list[Hit]:
        names, attributes = self.selection.names, self.selection.attributes
        if not names and not attributes:
            return [hit for hit in self.everything if not hit.is_among_attributes]
        hits = self._called(*names) if names else self.everything
        for key, values in attributes.items():
            hits = self._with_value(hits, key, set(map(nfc, values)))
        if names:
            return hits
        # The row of an annotation shows its attributes, so they need none of their own.
        found = set(hits)
        return [hit for hit in hits if hit.lies is not Lies.AS_ATTRIBUTE or hit.fathers[0] not in found]

    def is_shown(self, hit: Hit) -> bool:
        """What covers no text is shown if its name or a value was asked for, and it has a value."""
        if hit.lies is Lies.ON_TEXT or self.selection.attributes:
            return True
        return bool(self.selection.names and (hit.text or self._own_value(hit)))

    def _own_value(self, hit: Hit) -> str:
        """On a tier of labels, the text is the value of a tier below."""
        if hit.name in self.outline.text_tiers:
            return dict(hit.pairs).get(self.outline.label, "")
        return hit.text

    def _with_value(self, hits: list[Hit], key: str, wanted: set[str]) -> list[Hit]:
        """`ge=PST` finds an annotation with that attribute, an annotation `ge` with that value, and where
        `ge` is a tier and a name is asked for too, the father of such an annotation."""
        names = Names([key], self.outline)
        # A tier `start` has the name of the time that others have.
        fits_key = names.fit_attribute if key in (tier.id for tier in self.outline.tiers) else names.fit

        def has_attribute(hit: Hit) -> bool:
            pairs = hit.pairs
            values = [value for name, value in pairs if fits_key(name)]
            if not values and self.outline.further_sets:
                values = [value for name, value in pairs if fits_key(self.outline.in_first_set(name))]
            return any(nfc(value) in wanted for value in values)

        def is_the_value(hit: Hit) -> bool:
            if hit.lies is Lies.AS_ATTRIBUTE:
                has_name = fits_key(hit.name)
            else:
                has_name = names.fit(hit.name) and (hit.name in self.tiers or hit.lies is not Lies.ON_TEXT)
            return has_name and nfc(self._own_value(hit)) in wanted

        above: set[Hit] = set()
        if self.selection.names and any(map(names.fit, self.tiers)):
            for hit in self.everything:
                if is_the_value(hit) or (hit.is_among_attributes and has_attribute(hit)):
                    above.update(_described(hit))
        return [hit for hit in hits if has_attribute(hit) or is_the_value(hit) or hit in above]

    def _descendants(self, name: _Name) -> set[Hit]:
        found: set[Hit] = set()
        for hit in self.everything:
            if any(father in found or name.fits(father) for father in hit.fathers):
                found.add(hit)
        return found


def _has_pattern(text: str, pattern: re.Pattern[str]) -> bool:
    return bool(pattern.search(text) or pattern.search(nfc(text)))


def _link_has_pattern(found: LinkHit, pattern: re.Pattern[str]) -> bool:
    texts = [found.link.body.text, *(end.text for end in (found.source, found.target) if end)]
    return any(_has_pattern(text, pattern) for text in texts)


def _links_with_value(links: list[LinkHit], key: str, wanted: set[str]) -> list[LinkHit]:
    names = Names([key])

    def has_value(link: LinkInsert) -> bool:
        return any(names.fit(name) and nfc(value) in wanted for name, value in pairs_of(link.body))

    return [one for one in links if has_value(one.link)]


def _described(hit: Hit) -> Iterator[Hit]:
    """The fathers of an annotation, and where those are attributes, the annotations that have them.

    Had the import spelt its tier as plain attributes, these would have had its value.
    """
    for father in hit.fathers:
        yield father
        if father.is_among_attributes:
            yield from _described(father)
