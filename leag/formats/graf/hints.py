"""What GrAF has no place for, kept as features of the node `leag` in a stand-off file of its own.

A feature is named after an item, and its value is JSON that says where the item differs from what the reader
would make of it. docs/graf.md describes each field; they are stored in users' files, so are only ever added.
"""

import json
from typing import Any, TypeAlias, TypedDict

from leag.formats.graf.interpret import VOID
from leag.formats.graf.records import Edge, Features, Graph, Item, Kind, Node
from leag.formats.headers import unpack_header
from leag.formats.stored import conforms, digest
from leag.json_text import parse_json
from leag.model.parts import Pairs

Hint: TypeAlias = dict[str, Any]
Hints: TypeAlias = dict[str, Hint]

VERSION = "1"
DOCUMENT = "document"
HEADER = "header "
"""With a format's name, the reference of its header."""


class Fields(TypedDict, total=False):
    kind: Kind
    name: str
    span: tuple[int, int]
    homes: list[tuple[str, str]]
    ids: tuple[str | None, str | None]
    target: str
    quoted: tuple[str, str]
    text: str
    tail: str
    pairs: list[str | tuple[str, str]]
    drop: list[str]
    packed: dict[str, object] | None
    marked: bool
    crlf: bool
    was: str


def dump_hints(hints: Hints) -> Features:
    return [
        ("version", VERSION),
        *((name, json.dumps(hint, separators=(",", ":"))) for name, hint in hints.items()),
    ]


def load_hints(hub: Node) -> Hints:
    """Raises ValueError, with the cause, for anything that `dump_hints` would not have written."""
    features = hub.own.features if hub.own else [("version", VERSION)]
    values = dict(features) if isinstance(features, list) else {}
    if values.pop("version", None) != VERSION:
        raise ValueError("another release of leag wrote them")
    try:
        hints = {name: parse_json(value) for name, value in values.items()}
    except ValueError:
        raise ValueError("they are not JSON") from None
    if not conforms(hints, dict[str, Fields]):
        raise ValueError("they are not as leag wrote them")
    return hints


class Fingerprints:
    """How items are joined, which an edit of their edges changes."""

    def __init__(self, graph: Graph) -> None:
        self.sources: dict[Item, list[str]] = {}
        for file in graph.files.values():
            for edge in file.edges:
                if not edge.own:
                    self.sources.setdefault(edge.to, []).append(edge.source.id)

    def of(self, item: Item) -> str:
        if isinstance(item, Edge):
            return digest(item.source.id, item.to.id)
        return digest(*sorted(self.sources[item])) if item in self.sources else ""


def apply_hints(graph: Graph, hints: Hints) -> set[str]:
    """Returns the references of the hints that no longer fit. One whose item has gone is simply unused."""
    for reference, hint in hints.items():
        if reference not in graph.loose and reference.startswith((VOID, HEADER)) and "kind" in hint:
            graph.loose[reference] = item = Item(reference)
            item.father = graph.hub
            item.ids = (reference[len(VOID) :], None) if reference.startswith(VOID) else item.ids
    items = {item.reference(): item for item in graph.items()} | {DOCUMENT: graph.hub}
    fingerprints, stale = Fingerprints(graph), set()
    for reference, hint in hints.items():
        if (
            (found := items.get(reference))
            and found is not graph.hub
            and not _apply(found, hint, items, fingerprints)
        ):
            stale.add(reference)
    targets = {item.target for item in items.values() if item.kind == "link"}
    for reference, item in graph.loose.items():
        if item.kind == "void" and item.ids[0] not in targets and reference not in hints:
            item.kind = "absent"
    return stale


def _apply(item: Item, hint: Hint, items: dict[str, Item], fingerprints: Fingerprints) -> bool:
    homes = hint.get("homes", ())
    is_wired = isinstance(item, Node | Edge) and ("homes" in hint or "was" in hint)
    if (is_wired and hint.get("was", "") != fingerprints.of(item)) or any(
        name not in items for name, _ in homes
    ):
        return False
    if hint.get("packed") and item.member is None:
        try:
            item.member = unpack_header(hint["packed"])
        except ValueError:
            return False
    if homes:
        (item.father, item.layer), *item.also = ((items[name], layer) for name, layer in homes)
    for name in hint.keys() & ("kind", "name", "text", "tail", "target"):
        setattr(item, name, hint[name])
    for name in hint.keys() & ("ids", "quoted"):
        setattr(item, name, tuple(hint[name]))
    item.start, item.end = hint.get("span", (item.start, item.end))
    if "pairs" in hint or "drop" in hint:
        item.pairs = _rearranged(item.pairs, hint.get("pairs", []), hint.get("drop", []))
    return True


def _rearranged(pairs: Pairs, wanted: list[str | list[str]], dropped: list[str]) -> Pairs:
    """A name in `wanted` takes the next attribute of that name. Those that are left come last."""
    left: dict[str, list[int]] = {}
    for index in reversed(range(len(pairs))):
        left.setdefault(pairs[index][0], []).append(index)
    found = []
    for entry in wanted:
        if not isinstance(entry, str):
            found.append((entry[0], entry[1]))
        elif left.get(entry):
            found.append(pairs[left[entry].pop()])
    rest = sorted(index for name, indices in left.items() if name not in dropped for index in indices)
    return (*found, *(pairs[index] for index in rest))
