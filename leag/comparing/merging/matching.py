"""Finds, for the members of one document, their twins in another over the same text."""

from collections.abc import Container, Iterator

from leag.comparing.merging.grouping import given_colour, group_alike
from leag.model.attributes import plain_pairs
from leag.model.order import fits
from leag.model.parts import Body, Holder, Layer, LinkInsert, Member, Pairs, Quote, content_of, holders
from leag.model.times import milliseconds

_Candidates = dict[object, list[tuple[Member, Layer]]]
"""Each list has its first candidate last, where it is dropped once it is taken."""
_Pair = tuple[Holder, Holder]
_MOST_TRIED = 50


class Matcher:
    """Twins have the same name and place, fathers that are twins, and no attribute that disagrees.

    `twins` and `ids` lead from the other document to the whole. Both documents may be regrouped.
    """

    def __init__(self, whole: Body, other: Body) -> None:
        self.twins: dict[Member, Member] = {}
        self.ids: dict[str, str] = {}
        self._taken: set[Member] = set()
        members = [member for holder in holders(other) for member in holder.members()]
        self._quoted = {name for m in members if isinstance(m, Quote) for name in (m.first, m.last)}
        self._pairs: list[_Pair] = [(whole, other)]
        # Links and quotes are alike if their ends are, so they wait until those IDs are matched.
        self._waiting: dict[str, list[_Pair]] = {}
        self._due: dict[_Pair, None] = {}
        while self._pairs or self._due:
            for pair in self._pairs:
                if getattr(pair[0], "chronology", pair[0]) is whole:
                    group_alike(*pair, whole)
                self._match(*pair, referring=False)
                for name in (name for member in pair[1].members() for name in _ends(member)):
                    if name in self.ids:
                        self._due[pair] = None
                    else:
                        self._waiting.setdefault(name, []).append(pair)
            due, self._due, self._pairs = self._due, {}, []
            for pair in due:
                self._match(*pair, referring=True)

    def _match(self, ours: Holder, theirs: Holder, *, referring: bool) -> None:
        candidates: _Candidates = {}
        for layer in reversed(ours.layers):
            for member in reversed(layer.members):
                if isinstance(member, LinkInsert | Quote) == referring:
                    for key in _keys(member, layer, _ends(member)):
                        candidates.setdefault(key, []).append((member, layer))
        colours = {layer.colour for layer in ours.layers}
        for layer in sorted(theirs.layers, key=lambda layer: layer.colour not in colours):
            for member, twin in self._match_layer(layer, candidates, referring).items():
                self._note(member, twin)

    def _match_layer(self, layer: Layer, candidates: _Candidates, referring: bool) -> dict[Member, Member]:
        members = [m for m in layer.members if isinstance(m, LinkInsert | Quote) == referring]
        found: dict[Member, tuple[Member, Layer]] = {}
        chosen: set[Member] = set()
        tops: dict[object, int] = {}
        for member in members:
            if member in self.twins:
                continue
            keys = _keys(member, layer, tuple(map(self.ids.get, _ends(member))))
            free = (c for key in keys if key in candidates for c in self._free(candidates, key, chosen, tops))
            if best := next((c for c in free if _agree(c[0], member)), None):
                found[member] = best
                chosen.add(best[0])
        # Layers that are named differently are different analyses, even where they happen to agree.
        if 2 * len(found) <= len(members):
            found = {m: (twin, home) for m, (twin, home) in found.items() if not _named_apart(home, layer)}
        if not referring and self._would_part_a_quote(layer, found):
            return {}
        return {member: twin for member, (twin, _) in found.items()}

    def _free(
        self, candidates: _Candidates, key: object, chosen: Container[Member], tops: dict[object, int]
    ) -> Iterator[tuple[Member, Layer]]:
        """The first few that are left. A layer may yet give up its `chosen`, so `tops` only passes them."""
        alike = candidates[key]
        while alike and alike[-1][0] in self._taken:
            alike.pop()
        top = tops.get(key, len(alike))
        while top and (alike[top - 1][0] in chosen or alike[top - 1][0] in self._taken):
            top -= 1
        tops[key] = top
        for index in range(top - 1, max(top - 1 - _MOST_TRIED, -1), -1):
            if alike[index][0] not in chosen and alike[index][0] not in self._taken:
                yield alike[index]

    def _would_part_a_quote(self, layer: Layer, found: dict[Member, tuple[Member, Layer]]) -> bool:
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
        own, other = content_of(twin), content_of(member)
        while own and other:
            if own.layers and other.layers:
                self._pairs.append((own, other))
            if plain_pairs(own) is not None and plain_pairs(other) is not None:
                break
            own, other = own.attribute_body, other.attribute_body


def _named_apart(one: Layer, other: Layer) -> bool:
    return "" != given_colour(one) != given_colour(other) != ""


def _ends(member: Member) -> tuple[str, ...]:
    """The IDs that a link or a quote names."""
    if isinstance(member, Quote):
        return member.first, member.last
    return (member.target,) if isinstance(member, LinkInsert) else ()


def _keys(member: Member, layer: Layer, ends: tuple[str | None, ...]) -> tuple[object, ...]:
    """What a twin must share with a member, and what it might beyond that, the most telling first."""
    content = content_of(member)
    key = (
        type(member),
        member.name,
        member.start,
        member.end,
        ends,
        isinstance(content, Body) and content.text,
    )
    detail = plain_pairs(content) if content else member.start_id
    return (key, layer.colour, detail), (key, None, None, detail), (key, layer.colour), key


def _agree(twin: Member, member: Member) -> bool:
    own, other = content_of(twin), content_of(member)
    return own is None or other is None or _attributes_agree(own, other)


def _values(pairs: Pairs) -> dict[str, list[object]]:
    """A time is the same however it is spelt."""
    found: dict[str, list[object]] = {}
    for name, value in pairs:
        time = milliseconds(value) if name in ("start", "end") else None
        found.setdefault(name, []).append(value if time is None else time)
    return found


def _attributes_agree(own: Holder, other: Holder) -> bool:
    ours, theirs = plain_pairs(own), plain_pairs(other)
    if ours is not None and theirs is not None:
        known = _values(ours) if ours != theirs else {}
        return not known or all(known.get(name, said) == said for name, said in _values(theirs).items())
    if ours == () or theirs == ():
        return True
    first, second = own.attribute_body, other.attribute_body
    if first is None or second is None or first.text != second.text:
        return False
    return _attributes_agree(first, second)
