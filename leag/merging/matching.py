"""Finds, for the members of one document, their twins in another over the same text."""

from itertools import islice

from leag.model.attributes import plain_pairs
from leag.model.order import fits
from leag.model.parts import Body, Holder, Layer, LinkInsert, Member, Pairs, Quote, content_of, holders
from leag.model.times import milliseconds

_Candidates = dict[object, dict[Member, Layer]]
_MOST_TRIED = 50


class Matcher:
    """Twins have the same name and place, fathers that are twins, and no attribute that disagrees.

    `twins` and `ids` lead from the other document to the whole.
    """

    def __init__(self, whole: Body, other: Body) -> None:
        self.twins: dict[Member, Member] = {}
        self.ids: dict[str, str] = {}
        self._taken: set[Member] = set()
        members = [member for holder in holders(other) for member in holder.members()]
        self._quoted = {name for m in members if isinstance(m, Quote) for name in (m.first, m.last)}
        self._pairs: list[tuple[Holder, Holder]] = [(whole, other)]
        # Links and quotes are alike if their ends are, so they wait until the other IDs are matched.
        done, known = 0, -1
        while done < len(self._pairs) or known < len(self.ids):
            while done < len(self._pairs):
                self._match(*self._pairs[done], referring=False)
                done += 1
            known = len(self.ids)
            for pair in self._pairs[:done] if self.ids else ():
                self._match(*pair, referring=True)

    def _key(self, member: Member, *, translate: bool) -> object:
        ends: tuple[str | None, ...] = ()
        if isinstance(member, LinkInsert | Quote):
            names = (member.target,) if isinstance(member, LinkInsert) else (member.first, member.last)
            ends = tuple(map(self.ids.get, names)) if translate else names
        body = content_of(member)
        return type(member), member.name, member.start, member.end, ends, isinstance(body, Body) and body.text

    def _match(self, ours: Holder, theirs: Holder, *, referring: bool) -> None:
        if not (ours.layers and theirs.layers):
            return
        candidates: _Candidates = {}
        for layer in ours.layers:
            for member in layer.members:
                if isinstance(member, LinkInsert | Quote) == referring:
                    key = self._key(member, translate=False)
                    for closeness in _closenesses(member, layer):
                        candidates.setdefault((key, closeness), {})[member] = layer
        colours = {layer.colour for layer in ours.layers}
        for layer in (
            sorted(theirs.layers, key=lambda layer: layer.colour not in colours) if candidates else ()
        ):
            for member, twin in self._match_layer(layer, candidates, referring).items():
                self._note(member, twin)

    def _match_layer(self, layer: Layer, candidates: _Candidates, referring: bool) -> dict[Member, Member]:
        members = [m for m in layer.members if isinstance(m, LinkInsert | Quote) == referring]
        found: dict[Member, tuple[Member, Layer]] = {}
        chosen: set[Member] = set()
        for member in members:
            key = self._key(member, translate=True)
            closenesses = _closenesses(member, layer) if member not in self.twins else ()
            alike = (
                c for n in closenesses for c in islice(candidates.get((key, n), {}).items(), _MOST_TRIED)
            )
            free = (c for c in alike if c[0] not in self._taken and c[0] not in chosen)
            if best := next((c for c in free if _agree(c[0], member)), None):
                found[member] = best
                chosen.add(best[0])
        # Layers that are named differently are different analyses, even where they happen to agree.
        if 2 * len(found) <= len(members):
            found = {m: (twin, home) for m, (twin, home) in found.items() if not _named_apart(home, layer)}
        if not referring and self._would_part_a_quote(layer, found):
            return {}
        return {member: twin for member, (twin, _) in found.items()}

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
        own, other = content_of(twin), content_of(member)
        while own and other:
            self._pairs.append((own, other))
            if plain_pairs(own) is not None and plain_pairs(other) is not None:
                break
            own, other = own.attribute_body, other.attribute_body


def _named_apart(one: Layer, other: Layer) -> bool:
    colours = {one.colour or "", other.colour or ""}
    return len(colours) == 2 and all(colour and not colour.isdigit() for colour in colours)


def _closenesses(member: Member, layer: Layer) -> tuple[object, ...]:
    """What a twin might share with a member beyond its name and place, the most telling first."""
    content = content_of(member)
    detail = plain_pairs(content) if content else member.start_id
    return (layer.colour, detail), (None, None, detail), (layer.colour,), ()


def _agree(twin: Member, member: Member) -> bool:
    own, other = content_of(twin), content_of(member)
    return own is None or other is None or _attributes_agree(own, other)


def _values(pairs: Pairs, key: str) -> list[object]:
    """A time is the same however it is spelt."""
    values = [value for name, value in pairs if name == key]
    times = [milliseconds(value) if key in ("start", "end") else None for value in values]
    return [value if time is None else time for value, time in zip(values, times, strict=True)]


def _attributes_agree(own: Holder, other: Holder) -> bool:
    ours, theirs = plain_pairs(own), plain_pairs(other)
    if ours is not None and theirs is not None:
        shared = dict(ours).keys() & dict(theirs).keys() if ours != theirs else ()
        return all(_values(ours, key) == _values(theirs, key) for key in shared)
    if ours == () or theirs == ():
        return True
    first, second = own.attribute_body, other.attribute_body
    if first is None or second is None or first.text != second.text:
        return False
    return _attributes_agree(first, second)
