"""Finds, for the members of one document, their twins in another over the same text."""

from collections.abc import Container, Iterable, Iterator
from typing import NamedTuple

from leag.comparing.merging.grouping import given_colour, group_alike
from leag.model.attributes import plain_pairs
from leag.model.order import fits
from leag.model.parts import (
    Body,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Pairs,
    Quote,
    content_of,
    holders,
)
from leag.model.times import milliseconds

_Pair = tuple[Holder, Holder]
"""A holder of the whole, and its twin in the other document."""
_MOST_TRIED = 50
"""Of the candidates that share a key. More would make a pile of like annotations cost quadratic time."""


class _Candidate(NamedTuple):
    """A member of the whole that may become a twin, and the layer in which it was met."""

    member: Member
    home: Layer


class _Candidates:
    """The members of one holder of the whole, by their `_keys`."""

    def __init__(self, holder: Holder, taken: Container[Member], *, referring: bool) -> None:
        self._taken = taken
        # Each list has its first candidate last, where it is dropped once it is taken.
        self._by_key: dict[object, list[_Candidate]] = {}
        for layer in reversed(holder.layers):
            for member in reversed(_of_kind(layer, referring=referring)):
                candidate = _Candidate(member, layer)
                for key in _keys(member, layer, _ends(member)):
                    self._by_key.setdefault(key, []).append(candidate)
        self._chosen: set[Member] = set()
        self._unchosen: dict[object, int] = {}
        """For each key, how much of its list is left before the chosen ones at its end."""

    def start_layer(self) -> None:
        """A layer may give up the twins that it has chosen, so those are free again unless they are taken."""
        self._chosen, self._unchosen = set(), {}

    def choose(self, member: Member, keys: Iterable[object]) -> _Candidate | None:
        """The first free candidate under the most telling key, among those whose attributes agree."""
        for key in keys:
            for candidate in self._free(key):
                if _agree(candidate.member, member):
                    self._chosen.add(candidate.member)
                    return candidate
        return None

    def _is_free(self, candidate: _Candidate) -> bool:
        return candidate.member not in self._chosen and candidate.member not in self._taken

    def _free(self, key: object) -> Iterator[_Candidate]:
        alike = self._by_key.get(key)
        if not alike:
            return
        while alike and alike[-1].member in self._taken:
            alike.pop()
        end = self._unchosen.get(key, len(alike))
        while end and not self._is_free(alike[end - 1]):
            end -= 1
        self._unchosen[key] = end
        yield from filter(self._is_free, reversed(alike[max(end - _MOST_TRIED, 0) : end]))


class Matcher:
    """Twins have the same name and place, fathers that are twins, and no attribute that disagrees.

    `twins` and `ids` lead from the other document to the whole. Both documents may be regrouped.

    Matching goes down from the top. Links and quotes, the *referring* members, are alike if their ends are,
    so those of a pair of holders wait until the IDs that they name are matched.
    """

    def __init__(self, whole: Body, other: Body) -> None:
        self.twins: dict[Member, Member] = {}
        self.ids: dict[str, str] = {}
        self._whole = whole
        self._taken: set[Member] = set()
        members = (member for holder in holders(other) for member in holder.members())
        self._quoted = {name for member in members if isinstance(member, Quote) for name in _ends(member)}
        self._pairs: list[_Pair] = [(whole, other)]
        """Those whose members are yet to be matched."""
        self._waiting: dict[str, list[_Pair]] = {}
        """For each ID that is not matched yet, the pairs with a link or a quote that names it."""
        self._due: dict[_Pair, None] = {}
        """The pairs in which a link or a quote may now have a twin."""
        while self._pairs or self._due:
            self._match_round()

    def _match_round(self) -> None:
        # The list grows while it is walked, by the contents of each new pair of twins.
        for ours, theirs in self._pairs:
            chronology = ours.chronology if isinstance(ours, Element) else ours
            if chronology is self._whole:
                group_alike(ours, theirs, self._whole)
            self._match(ours, theirs, referring=False)
            self._wait_for_ends(ours, theirs)
        due = self._due
        self._due, self._pairs = {}, []
        for ours, theirs in due:
            self._match(ours, theirs, referring=True)

    def _wait_for_ends(self, ours: Holder, theirs: Holder) -> None:
        for member in theirs.members():
            for name in _ends(member):
                if name in self.ids:
                    self._due[ours, theirs] = None
                else:
                    self._waiting.setdefault(name, []).append((ours, theirs))

    def _match(self, ours: Holder, theirs: Holder, *, referring: bool) -> None:
        candidates = _Candidates(ours, self._taken, referring=referring)
        colours = {layer.colour for layer in ours.layers}
        # A layer whose colour both have chooses first.
        for layer in sorted(theirs.layers, key=lambda layer: layer.colour not in colours):
            found = self._choose_twins(layer, _of_kind(layer, referring=referring), candidates)
            if referring or not self._would_part_a_quote(layer, found):
                for member, twin in found.items():
                    self._note(member, twin.member)

    def _choose_twins(
        self, layer: Layer, members: list[Member], candidates: _Candidates
    ) -> dict[Member, _Candidate]:
        found: dict[Member, _Candidate] = {}
        candidates.start_layer()
        for member in members:
            if member not in self.twins:
                ends = tuple(map(self.ids.get, _ends(member)))
                if twin := candidates.choose(member, _keys(member, layer, ends)):
                    found[member] = twin
        if 2 * len(found) > len(members):
            return found
        # Layers that are named differently are different analyses, even where some of it happens to agree.
        return {member: twin for member, twin in found.items() if not _named_apart(twin.home, layer)}

    def _would_part_a_quote(self, layer: Layer, found: dict[Member, _Candidate]) -> bool:
        """A quoted run must stay in one layer."""
        if not found or all(self._quoted.isdisjoint((m.start_id, m.end_id)) for m in layer.members):
            return False
        home, *others = {home for _, home in found.values()}
        rest = (m for m in layer.members if m not in found and home not in self.twins.get(m, m).homes)
        return bool(others) or not all(fits(home, member.start, member.end) for member in rest)

    def _note(self, member: Member, twin: Member) -> None:
        self.twins[member] = twin
        self._taken.add(twin)
        for theirs, ours in ((member.start_id, twin.start_id), (member.end_id, twin.end_id)):
            if theirs is not None and ours is not None:
                self.ids.setdefault(theirs, ours)
                self._due.update(dict.fromkeys(self._waiting.pop(theirs, ())))
        # Their contents are matched next, and so are attributes that have a structure of their own.
        own, other = content_of(twin), content_of(member)
        while own and other:
            if own.layers and other.layers:
                self._pairs.append((own, other))
            if plain_pairs(own) is not None and plain_pairs(other) is not None:
                break
            own, other = own.attribute_body, other.attribute_body


def _named_apart(one: Layer, other: Layer) -> bool:
    colours = {given_colour(one), given_colour(other)}
    return len(colours) == 2 and "" not in colours


def _of_kind(layer: Layer, *, referring: bool) -> list[Member]:
    """A layer's links and quotes, or else all its other members."""
    return [member for member in layer.members if isinstance(member, LinkInsert | Quote) == referring]


def _ends(member: Member) -> tuple[str, ...]:
    """The IDs that a link or a quote names."""
    if isinstance(member, Quote):
        return member.first, member.last
    return (member.target,) if isinstance(member, LinkInsert) else ()


def _keys(member: Member, layer: Layer, ends: tuple[str | None, ...]) -> tuple[object, ...]:
    """What a twin must share with a member, and what it might beyond that, the most telling first."""
    content = content_of(member)
    own_text = content.text if isinstance(content, Body) else None
    key = (type(member), member.name, member.start, member.end, ends, own_text)
    detail = plain_pairs(content) if content else member.start_id
    return (key, layer.colour, detail), (key, None, None, detail), (key, layer.colour), key


def _agree(twin: Member, member: Member) -> bool:
    own, other = content_of(twin), content_of(member)
    return own is None or other is None or _attributes_agree(own, other)


def values_by_name(pairs: Pairs) -> dict[str, list[object]]:
    """A time is the same however it is spelt."""
    found: dict[str, list[object]] = {}
    for name, value in pairs:
        time = milliseconds(value) if name in ("start", "end") else None
        found.setdefault(name, []).append(value if time is None else time)
    return found


def _values_agree(ours: Pairs, theirs: Pairs) -> bool:
    known = values_by_name(ours)
    return all(known.get(name, said) == said for name, said in values_by_name(theirs).items())


def _attributes_agree(own: Holder, other: Holder) -> bool:
    ours, theirs = plain_pairs(own), plain_pairs(other)
    if ours is not None and theirs is not None:
        return ours == theirs or _values_agree(ours, theirs)
    if ours == () or theirs == ():
        return True
    first, second = own.attribute_body, other.attribute_body
    if first is None or second is None or first.text != second.text:
        return False
    return _attributes_agree(first, second)
