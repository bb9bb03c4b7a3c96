"""Takes annotations out of a document by their names or colours. Its text and its headers stay."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache
from operator import attrgetter

from leag.model.attributes import pairs_of, set_attribute
from leag.model.document import headers_of
from leag.model.order import arrange_all
from leag.model.parts import (
    Body,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Void,
    append,
    content_of,
    holders,
)
from leag.model.paths import id_problems
from leag.names import nfc

_ALWAYS_KEPT = frozenset({"start", "end", "id"})
_OVERFLOW = re.compile(r"(?<=.)\.[0-9]+$")


class Names:
    """What a user calls annotations. `tx` also means `tx@Ana`, `*` any letters, and `#ne` only a colour."""

    def __init__(self, names: Iterable[str]) -> None:
        self.patterns = {
            name: re.compile(re.escape(nfc(name)).replace(r"\*", ".*") + "(?:@.*)?", re.DOTALL)
            for name in names
        }
        self.fit = cache(self._fit)

    def _fit(self, name: str) -> bool:
        return any(pattern.fullmatch(name) for pattern in self.patterns.values())

    def fit_layer(self, layer: Layer) -> bool:
        """`ne` also means `ne.2`, which takes what overlaps in it."""
        spellings = {layer.colour, _OVERFLOW.sub("", layer.colour)} if layer.colour else set()
        return any(colour in self.patterns or self.fit(f"#{colour}") for colour in spellings)

    def unused(self, known: Iterable[str]) -> list[str]:
        spellings = [spelling for name in known for spelling in (name, name.removeprefix("#"))]
        return [name for name, pattern in self.patterns.items() if not any(map(pattern.fullmatch, spellings))]


def _annotation_holders(document: Body) -> Iterator[Holder]:
    in_headers = {holder for header in headers_of(document) for holder in holders(header.body)}
    return (holder for holder in holders(document) if holder not in in_headers)


def census(document: Body) -> Counter[str]:
    """How often each name is used: by elements, comments, links and attributes."""
    found: Counter[str] = Counter()
    for holder in _annotation_holders(document):
        found.update(name for name, _ in holder.pairs)
        for layer in holder.layers:
            found.update(m.name for m in layer.members if m.homes[0] is layer and not isinstance(m, Void))
    return found


def colours(document: Body) -> set[str]:
    return {f"#{layer.colour}" for holder in holders(document) for layer in holder.layers if layer.colour}


def leave_out(document: Body, names: Names) -> None:
    """The children of an element that goes move up to its fathers. A colour goes with all that is in it."""
    for holder in list(_annotation_holders(document)):
        _drop_attributes(holder, {name for name, _ in pairs_of(holder) if names.fit(name)})
    members = {member for holder in _annotation_holders(document) for member in holder.members()}
    named = {member for member in members if names.fit(member.name) and not isinstance(member, Void)}
    layers = {layer for h in _annotation_holders(document) for layer in h.layers if names.fit_layer(layer)}
    _remove(document, named - set(headers_of(document)), layers)


def keep_only(document: Body, names: Names, is_bookkeeping: Callable[[str], bool]) -> None:
    """What is named stays with its fathers, which say where it belongs, and a link with both its ends.

    An annotation keeps its attributes, unless some are named: then it keeps those, its times, its id and
    its format's bookkeeping.
    """
    owners: dict[Holder, Member | None] = {document: None}
    voids: dict[str | None, Member] = {}
    wanted: list[Member] = []
    whole: set[Holder] = {holder for header in headers_of(document) for holder in holders(header.body)}
    chosen_attributes: set[str] = set()
    for holder in holders(document):
        owner = owners[holder]
        if holder.attribute_body:
            owners[holder.attribute_body] = owner
        if owner and holder not in whole and any(names.fit(name) for name, _ in pairs_of(holder)):
            wanted.append(owner)
            chosen_attributes.add(holder.name)
        for layer in holder.layers:
            is_whole = holder in whole or names.fit_layer(layer)
            for member in layer.members:
                if content := content_of(member):
                    owners[content] = member
                    if is_whole:
                        whole.add(content)
                if isinstance(member, Void):
                    voids[member.start_id] = member
                elif is_whole or names.fit(member.name):
                    wanted.append(member)
    kept: set[Member] = set(headers_of(document))
    while wanted:
        member = wanted.pop()
        if member not in kept:
            kept.add(member)
            wanted += filter(None, (owners[layer.father] for layer in member.homes))
            if isinstance(member, LinkInsert) and member.target in voids:
                wanted.append(voids[member.target])
    in_attributes = {inner for h in owners if h.attribute_body for inner in holders(h.attribute_body)}
    gone = {
        m for h in owners if h not in in_attributes for m in h.members() if not isinstance(m, Void)
    } - kept
    for holder in owners:
        if holder.name in chosen_attributes and holder not in whole:
            others = {name for name, _ in pairs_of(holder) if not (names.fit(name) or is_bookkeeping(name))}
            _drop_attributes(holder, others - _ALWAYS_KEPT)
    _remove(document, gone, set())


def _drop_attributes(holder: Holder, names: set[str]) -> None:
    for name in names:
        # An attribute that shares its text with others cannot be cut out of it.
        with suppress(ValueError):
            set_attribute(holder, name, None)


def _remove(document: Body, gone: set[Member], gone_layers: set[Layer]) -> None:
    """Links and quotes go with what they led to, and voids with the links that ended there."""
    targets = _link_targets(document)
    while True:
        _Rebuilder(document, gone, gone_layers).rebuild(document)
        arrange_all(document)
        gone, problems = set(), list(id_problems(document))
        for problem in problems:
            if problem.kind in ("two-ids", "two-nodes") and not isinstance(problem.member, Void):
                setattr(problem.member, "end_id" if problem.at_end else "start_id", None)
            else:
                gone.add(problem.member)
        idle = targets - _link_targets(document)
        gone.update(
            m for h in holders(document) for m in h.members() if isinstance(m, Void) and m.start_id in idle
        )
        if not (gone or problems):
            return


def _link_targets(document: Body) -> set[str]:
    return {m.target for holder in holders(document) for m in holder.members() if isinstance(m, LinkInsert)}


class _Rebuilder:
    """Gives each holder that stays new layers, with what stays of its old ones."""

    def __init__(self, document: Body, gone: set[Member], gone_layers: set[Layer]) -> None:
        self.gone = gone
        self.gone_layers = gone_layers
        self.headers = headers_of(document)
        for member in [member for holder in holders(document) for member in holder.members()]:
            member.homes = ()

    def rebuild(self, holder: Holder) -> None:
        old = list(holder.layers)
        holder.layers = ()
        beside: dict[tuple[Layer, int, str | None], Layer] = {}
        for layer in old:
            self.pour(layer, holder.new_layer(layer.colour), beside, lifted=False)
        holder.layers = tuple(filter(attrgetter("members"), holder.layers))
        if body := holder.attribute_body:
            had_members = bool(body.layers)
            self.rebuild(body)
            holder.attribute_body = None if had_members and body.is_empty() else body

    def pour(
        self, layer: Layer, home: Layer, beside: dict[tuple[Layer, int, str | None], Layer], *, lifted: bool
    ) -> None:
        """`beside` holds the layers that were made for the grafts of elements that went."""
        for member in layer.members:
            if layer in self.gone_layers and member not in self.headers:
                continue
            if member not in self.gone:
                if lifted and any(other.father is home.father for other in member.homes):
                    continue
                append(home, member)
                if len(member.homes) == 1 and (content := content_of(member)):
                    self.rebuild(content)
            elif isinstance(member, Element):
                self.gone.update(m for m in member.members() if isinstance(m, Void | LinkInsert))
                alike: Counter[str | None] = Counter()
                for inner in member.layers:
                    alike[inner.colour] += 1
                    key = (home, alike[inner.colour], inner.colour)
                    if key[1:] != (1, "") and key not in beside:
                        beside[key] = home.father.new_layer(inner.colour or None)
                    self.pour(inner, beside.get(key, home), beside, lifted=True)
