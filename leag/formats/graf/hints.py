"""What GrAF has no place for, kept as features of the node `leag` in a stand-off file of its own.

A feature is named after an item, and its value is JSON that says where the item differs from what the reader
would make of it. docs/internals/hints.md describes each field. Users' files hold them, so fields are
only ever added.

GrAF has no IDs on the ends of a node, so here they are a hint:

    <f name="main-n_0_4" value='{"ids":["1","2"]}'/>        [name, ID = 1}Mira{name, ID = 2]
"""

import json
from collections.abc import Iterable
from typing import Any, TypeAlias, TypedDict

from leag.formats.graf.masc import Renaming
from leag.formats.graf.records import VOID, Edge, Features, File, Graph, Item, Kind, Node
from leag.formats.shared.headers import unpack_header
from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.report import Report
from leag.formats.shared.stored import digest
from leag.model.parts import Pairs

Hint: TypeAlias = dict[str, Any]
Hints: TypeAlias = dict[str, Hint]

VERSION = 1
DOCUMENT = "document"
HEADER = "header "
"""With a format's name, the reference of its header."""


class _Packed(TypedDict, total=False):
    """A header, or a part of one, as `formats.shared.headers` packs it."""

    name: str
    text: str
    attributes: list[tuple[str, str]]
    members: list["_Packed"]
    at: int
    to: int


class Fields(TypedDict, total=False):
    """The fields that a hint may have, with the type of each."""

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
    packed: _Packed | None
    marked: bool
    crlf: bool
    was: str
    masc: Renaming


def dump_hints(hints: Hints) -> Features:
    return [
        ("version", str(VERSION)),
        *((name, json.dumps(hint, separators=(",", ":"))) for name, hint in hints.items()),
    ]


def load_hints(document_node: Node, report: Report) -> Hints:
    """What can be used of the hints. The rest is passed over with a warning."""
    if document_node.own is None:
        return {}
    reader = HintReader(report, document_node.origin)
    texts = document_node.own.values()
    if not isinstance(document_node.own.features, list):
        reader.damaged("a feature that has more than a name and a value")
    if reader.version(texts.pop("version", None), VERSION) is None:
        return {}
    hints: Hints = {}
    for reference, text in texts.items():
        what = f"the hint for `{reference}`"
        hint = reader.load(text, Fields, what)
        if hint is None:
            continue
        if hint.get("packed") is not None and not _is_header(hint["packed"]):
            reader.damaged(what)
            continue
        hints[reference] = hint
    return hints


def follow_declared(hints: Hints, files: Iterable[File]) -> Hints:
    """The same hints, for files that have become declared since, because another tool has added to them.

    A hint knows a node of a compiled file by its id, and one of a declared file as `node FILE ID`.
    """
    declared = [file for file in files if file.rules.is_declared]
    references = {node.id: node.reference() for file in declared for node in file.nodes.values()}
    references.pop(DOCUMENT, None)
    for hint in hints.values():
        if "homes" in hint:
            hint["homes"] = [(references.get(father, father), layer) for father, layer in hint["homes"]]
    return {references.get(reference, reference): hint for reference, hint in hints.items()}


def _is_header(packed: object) -> bool:
    try:
        unpack_header(packed)
    except ValueError:
        return False
    return True


class Fingerprints:
    """Digests of how items are joined. A hint keeps one in `was`, to notice an edit of the edges."""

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
    """Correct the interpreted items, and return the references of the hints that no longer fit.

    A hint whose item has gone is simply unused.
    """
    _add_loose_items(graph, hints)
    items = {item.reference(): item for item in graph.items()} | {DOCUMENT: graph.document_node}
    fingerprints, stale = Fingerprints(graph), set()
    for reference, hint in hints.items():
        found = items.get(reference)
        if found is None or found is graph.document_node:
            continue
        if _is_stale(found, hint, items, fingerprints):
            stale.add(reference)
        else:
            _apply(found, hint, items)
    _drop_unused_voids(graph, items, hints)
    return stale


def _add_loose_items(graph: Graph, hints: Hints) -> None:
    """Voids and headers have no records, so an item is made for each that only a hint tells of."""
    for reference, hint in hints.items():
        if reference not in graph.loose and reference.startswith((VOID, HEADER)) and "kind" in hint:
            graph.loose[reference] = item = Item(reference)
            item.father = graph.document_node
            if reference.startswith(VOID):
                item.ids = (reference.removeprefix(VOID), None)


def _drop_unused_voids(graph: Graph, items: dict[str, Item], hints: Hints) -> None:
    """The reader made a void for each edge that it took for a link. Hints may have said that it is none."""
    targets = {item.target for item in items.values() if item.kind == "link"}
    for reference, item in graph.loose.items():
        if item.kind == "void" and item.ids[0] not in targets and reference not in hints:
            item.kind = "absent"


def _is_stale(item: Item, hint: Hint, items: dict[str, Item], fingerprints: Fingerprints) -> bool:
    """Whether the edges that a hint was written for have been edited, or a father that it names is gone."""
    rests_on_edges = isinstance(item, Node | Edge) and ("homes" in hint or "was" in hint)
    if rests_on_edges and hint.get("was", "") != fingerprints.of(item):
        return True
    return any(father not in items for father, _ in hint.get("homes", ()))


def _apply(item: Item, hint: Hint, items: dict[str, Item]) -> None:
    if hint.get("packed") and item.member is None:
        item.member = unpack_header(hint["packed"])
    if homes := hint.get("homes"):
        (item.father, item.layer), *item.also = ((items[name], layer) for name, layer in homes)
    for name in hint.keys() & ("kind", "name", "text", "tail", "target"):
        setattr(item, name, hint[name])
    for name in hint.keys() & ("ids", "quoted"):
        setattr(item, name, tuple(hint[name]))
    item.start, item.end = hint.get("span", (item.start, item.end))
    if "pairs" in hint or "drop" in hint:
        item.pairs = _rearranged(item.pairs, hint.get("pairs", []), hint.get("drop", []))


def _rearranged(pairs: Pairs, wanted: list[str | list[str]], dropped: list[str]) -> Pairs:
    """Attributes in the order of `wanted`, followed by the others that are not `dropped`.

    An entry of `wanted` is a name, which takes the next attribute of that name, or a name with its value.
    """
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
