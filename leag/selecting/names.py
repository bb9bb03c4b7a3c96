"""The names that a document uses, and the patterns by which a user asks for them."""

import re
from collections import Counter
from collections.abc import Container, Iterable
from functools import cache

from leag.base.names import nfc
from leag.formats.shared.outline import Outline
from leag.model.attributes import pairs_of
from leag.model.document import annotation_holders, headers_of
from leag.model.parts import Body, Holder, Layer, LinkInsert, Void, holders

_OVERFLOW = re.compile(r"(?<=.)\.[0-9]+$")


class Names:
    """What a user calls annotations. `tx` also means `tx@Ana`, `*` any letters, and `#ne` only a colour."""

    def __init__(self, names: Iterable[str], outline: Outline | None = None) -> None:
        """With a document's `outline`, a tier is also found by an id that the import had to change."""
        self.patterns = {
            name: re.compile(re.escape(nfc(name)).replace(r"\*", ".*") + "(?:@.*)?", re.DOTALL)
            for name in names
        }
        tiers = outline.tiers if outline else []
        self._aliases = {tier.name for tier in tiers if self._match(tier.id)}
        self._own_attributes = {"start", "end", *(outline.own_attributes if outline else ())}
        self._own_attributes -= self.patterns.keys() - {tier.id for tier in tiers}
        self.fit = cache(self._fit)

    def fit_attribute(self, name: str) -> bool:
        """Neither `s*` nor the name of a tier `start` means the time that every annotation has."""
        return name not in self._own_attributes and self.fit(name)

    def _fit(self, name: str) -> bool:
        return name in self._aliases or self._match(name)

    def _match(self, name: str) -> bool:
        return any(pattern.fullmatch(name) for pattern in self.patterns.values())

    def fit_layer(self, layer: Layer) -> bool:
        """`ne` also means `ne.2`, which takes what overlaps in it."""
        spellings = {layer.colour, _OVERFLOW.sub("", layer.colour)} if layer.colour else set()
        return any(colour in self.patterns or self.fit(f"#{colour}") for colour in spellings)

    def unused(self, known: Iterable[str]) -> list[str]:
        spellings = [spelling for name in known for spelling in (name, name.removeprefix("#"))]
        return [name for name, pattern in self.patterns.items() if not any(map(pattern.fullmatch, spellings))]


def census(document: Body) -> Counter[str]:
    """How often each name is used: by elements, comments, links and attributes."""
    found: Counter[str] = Counter()
    for holder in annotation_holders(document):
        found.update(name for name, _ in holder.pairs)
        for layer in holder.layers:
            found.update(m.name for m in layer.members if m.homes[0] is layer and not isinstance(m, Void))
    return found


def annotation_names(document: Body, own_attributes: set[str]) -> set[str]:
    """The names in use as tiers. An annotation's own `start`, or a link's `id`, is no such use."""
    headers = headers_of(document)
    found: set[str] = set()
    attribute_bodies: set[Holder | None] = set()
    link_bodies: set[Holder] = set()
    for holder in annotation_holders(document):
        attribute_bodies.add(holder.attribute_body)
        link_bodies.update(member.body for member in holder.members() if isinstance(member, LinkInsert))
        if holder in link_bodies:
            continue
        found.update(name for name, _ in pairs_of(holder) if name not in own_attributes)
        if holder not in attribute_bodies:
            found.update(member.name for member in holder.members() if member not in headers)
    return found


def colours(document: Body) -> set[str]:
    return {f"#{layer.colour}" for holder in holders(document) for layer in holder.layers if layer.colour}


def listed(given: Iterable[str], known: Container[str] = ()) -> list[str]:
    """The names in arguments that may list several with commas. A `known` name is taken whole."""
    found = []
    for names in given:
        found += [names] if nfc(names) in known else [name.strip() for name in names.split(",")]
    return found
