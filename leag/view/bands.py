"""Sorts items into bands, which have a colour and a switch each, and a band's items into tracks.

A band is a graft, or else a name. A track is a line of boxes under the text, with a row for each attribute
that is switched on.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Literal

from leag.model.parts import Pairs
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Role
from leag.view.items import PageItem

_MOST_GRAFTS = 8
"""More grafts of one kind than this, as with the chains of a long text, share a band."""
_MOST_TRACKS = 4
"""A graft with more names than this is drawn as a tree: in one track, with the names in the boxes."""
_MOST_ROWS = 4
_MANY = 12
_LONG_WORD = 9
_TECHNICAL = re.compile(
    r"(?:.*[-:._])?(?i:id|ref)|.*[a-z](?:ID|Ref)|confidence|previous_node|(?:xmlns|xsi:).*"
)
"""Names that tools commonly give to attributes which are not for readers, whatever roles are stated."""
_NUMBERED = re.compile(r"[.-]?[0-9]+$")

TIME = ""
"""The key of the row that shows `start` and `end` together."""


@dataclass(frozen=True, slots=True)
class Track:
    """`name` is None if the items have various names."""

    name: str | None
    items: list[PageItem]


@dataclass(frozen=True, slots=True)
class Band:
    """`rows` are the names of its attributes, each with whether it shows at first."""

    kind: Literal["span", "note", "link"]
    graft: str
    names: list[str]
    tracks: list[Track]
    rows: dict[str, bool]
    annotator: int | None = None
    """On a page with several, whose items it has."""


def bands_of(items: list[PageItem], roles: Roles, tiers: Sequence[str]) -> list[Band]:
    """The bands of short things first, since those lie nearest to the text. Then links and notes.

    Sister tiers that are otherwise alike keep the order of the `tiers`, but glosses follow what they gloss.
    """
    spans = [item for item in items if item.kind in ("element", "point")]
    depths: dict[PageItem, int] = {}
    for item in spans:
        depths[item] = 1 + max((depths[father] for father in item.fathers), default=0)

    ranks = {name: rank for rank, name in enumerate(tiers)}

    def size(track: Track) -> tuple[float, float, bool, int]:
        """Of two tracks whose items are as long, the one with the children is the smaller."""
        extent, depth = fmean(map(_extent, track.items)), fmean(depths[item] for item in track.items)
        name = track.name or ""
        is_tag = roles.of_attribute(name) in (Role.GLOSS, Role.PART_OF_SPEECH)
        return extent, -depth, is_tag, ranks.get(name, 0)

    bands = []
    for (graft, _), group in _groups(spans).items():
        tracks = sorted(_tracks(group), key=size)
        most = 1 if any(_is_stacked(track.items) for track in tracks) else _MOST_ROWS
        bands.append(Band("span", graft, _names(group), tracks, _rows(group, most, roles)))
    bands.sort(key=lambda band: size(band.tracks[0]))
    for kind in ("link", "note"):
        for name, group in _by_name([item for item in items if item.kind == kind]).items():
            bands.append(Band(kind, "", [name], [Track(name, group)], {}))
    return bands


def _groups(spans: list[PageItem]) -> dict[tuple[str, str], list[PageItem]]:
    """The items of each band, by its graft or else by its name. The other of the two is empty."""
    grafts = _graft_bands(spans)
    trees = _trees(spans)
    groups: dict[tuple[str, str], list[PageItem]] = defaultdict(list)
    for item in spans:
        if item.graft in grafts:
            groups[grafts[item.graft], ""].append(item)
        else:
            groups["", trees.get(item.name, item.name)].append(item)
    return groups


def _extent(item: PageItem) -> float:
    """A point counts as half of its father, so that underlying morphemes lie above their word, and at most
    as a long word."""
    if item.kind == "element":
        return item.end - item.start
    return min([_LONG_WORD, *((father.end - father.start) / 2 for father in item.fathers)])


def _names(items: list[PageItem]) -> list[str]:
    return [name for name, _ in Counter(item.name for item in items).most_common()]


def _by_name(items: list[PageItem]) -> dict[str, list[PageItem]]:
    groups = defaultdict(list)
    for item in items:
        groups[item.name].append(item)
    return groups


def _graft_bands(items: list[PageItem]) -> dict[str, str]:
    """The band of each graft that has one. `#ne.2` is where `#ne` overflows, and shares its band."""
    first_names: dict[str, str] = {}
    for item in items:
        if item.graft:
            first_names.setdefault(item.graft, item.name)
    stems = {graft: _NUMBERED.sub("", graft) for graft in first_names}
    bands = {graft: stem if stem in first_names else graft for graft, stem in stems.items()}
    counts = Counter(first_names[band] for band in set(bands.values()))
    return {graft: band for graft, band in bands.items() if counts[first_names[band]] <= _MOST_GRAFTS}


def _trees(items: list[PageItem]) -> dict[str, str]:
    """Uncoloured names that include each other, as NP and PP do, each with one name for their whole group."""
    steps = {(father.name, item.name) for item in items if not item.graft for father in item.fathers}
    below: dict[str, list[str]] = defaultdict(list)
    above: dict[str, list[str]] = defaultdict(list)
    for father, child in sorted(steps):
        below[father].append(child)
        above[child].append(father)
    # Kosaraju's algorithm for strongly connected components.
    seen: set[str] = set()
    finished = [name for top in list(below) for name in _reached(top, below, seen)]
    seen = set()
    return {name: top for top in reversed(finished) for name in _reached(top, above, seen)}


def _reached(top: str, steps: dict[str, list[str]], seen: set[str]) -> Iterator[str]:
    """The names not yet seen that steps lead to, each after those that it leads to."""
    path = [] if top in seen else [(top, iter(steps[top]))]
    seen.add(top)
    while path:
        name = next((name for name in path[-1][1] if name not in seen), None)
        if name is None:
            yield path.pop()[0]
        else:
            seen.add(name)
            path.append((name, iter(steps[name])))


def _tracks(items: list[PageItem]) -> list[Track]:
    groups = _by_name(items)
    inside = set(items)
    steps = {(father.name, item.name) for item in items for father in item.fathers if father in inside}
    recursive = any((below, above) in steps for above, below in steps)
    if len(groups) > _MOST_TRACKS or (len(groups) > 1 and recursive):
        return [Track(None, items)]
    return [Track(name, group) for name, group in groups.items()]


def _is_stacked(items: list[PageItem]) -> bool:
    """Whether the boxes mostly lie three or more deep, so that each row would be drawn many times over."""
    covered = reached = 0
    for item in sorted(items, key=lambda item: item.start):
        covered += max(item.end - max(item.start, reached), 0)
        reached = max(reached, item.end)
    return len(items) > _MANY and sum(item.end - item.start for item in items) > 2.5 * covered


def _rows(items: list[PageItem], most: int, roles: Roles) -> dict[str, bool]:
    """Attributes that say little start switched off: bookkeeping, constants, details of another such as
    `pos.head`, the rarer of many, and the times of a child."""
    values: dict[str, set[str]] = defaultdict(set)
    counts: Counter[str] = Counter()
    for item in items:
        for key, value in _cells(item):
            counts[key] += 1
            if value:
                values[key].add(value)

    def is_telling(key: str) -> bool:
        if roles.of_attribute(key) is Role.BOOKKEEPING or _TECHNICAL.fullmatch(key):
            return False
        is_constant = len(values[key]) == 1 and counts[key] == len(items) > _MANY
        is_detail = "." in key and key.partition(".")[0] in counts
        return bool(values[key]) and not (is_constant or is_detail)

    shown = [key for key, _ in counts.most_common() if is_telling(key)][:most]
    rows = {key: key in shown for key in counts if key != TIME}
    if any(item.times for item in items):
        rows[TIME] = not all(any(father.times for father in item.fathers) for item in items)
    return rows


def _cells(item: PageItem) -> Pairs:
    """An item's value for each row, but for that of the times."""
    pairs = item.pairs
    if item.times:
        pairs = tuple(pair for pair in pairs if pair[0] not in ("start", "end"))
    if item.kind == "point":
        # What a point holds is on no line of the text, so it has rows as the attributes do.
        pairs += tuple((name, text) for _, name, text in item.structure)
    return pairs
