"""A GrAF document as records. Each is also an *item*, which says what it is in LeAG.

Most fields of most records keep their defaults, so these are stated on the classes.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Final, Literal, TypeAlias

from leag.formats.graf.rules import NAMESPACE, Rules, is_generated
from leag.formats.xml import XmlElement
from leag.model.parts import NO_ORIGIN, Pairs

Kind: TypeAlias = Literal["absent", "element", "comment", "link", "void", "quote", "attributes", "header"]
Features: TypeAlias = list[tuple[str, str]]

HINT_KEY: Final = "leag"
"""The key of the file that holds the hints, and the id of its one node."""

_INTERPRETED = (
    *("kind", "name", "start", "end", "father", "layer", "also", "pairs", "text", "tail", "ids", "target"),
    *("quoted", "children", "is_anchored", "is_placed", "is_inner", "is_carried", "is_derived", "times"),
)


class Item:
    """`father` and `layer` are its first home, and `also` its others. `text` + `tail` is an insert's body."""

    kind: Kind = "absent"
    name = ""
    start = 0
    end = 0
    father: Item | None = None
    layer = ""
    also: Sequence[tuple[Item, str]] = ()
    pairs: Pairs = ()
    text = ""
    tail = ""
    ids: tuple[str | None, str | None] = (None, None)
    target = ""
    quoted = ("", "")
    origin = NO_ORIGIN
    member: Any = None
    """The part of the model that it stands for."""

    def __init__(self, item_id: str) -> None:
        self.id = item_id

    def reference(self) -> str:
        """The name by which a hint knows it."""
        return self.id

    def forget(self) -> None:
        """Undo an interpretation."""
        own = vars(self)
        for name in own.keys() & _INTERPRETED:
            del own[name]


class Region(Item):
    extra: Pairs = ()
    """XML attributes other than its id and its anchors."""
    refs = ""
    """The ids of the `anchor` elements that give its anchors, if it has none of its own."""
    refs_type: str | None = None
    """The `anchor.id` that those share."""
    is_anchored = False
    """Whether it lies on the primary text."""
    is_carried = False
    """Whether a node's element stands for it too."""
    times: tuple[int, int] | None = None

    def __init__(self, region_id: str, file: File, anchors: str | None) -> None:
        self.id = region_id
        self.file = file
        self.anchors = anchors

    def reference(self) -> str:
        return f"region {self.file.key} {self.id}"


class Annotation(Item):
    """`features` is the `fs` element itself where they are more than names and values."""

    extra: Pairs = ()
    """Further XML attributes of the `a` and its `fs`, as `a.NAME` and `fs.NAME`."""

    def __init__(
        self, annotation_id: str, file: File, label: str, space: str | None, features: Features | XmlElement
    ) -> None:
        self.id = annotation_id
        self.file = file
        self.label = label
        self.space = space
        self.features = features


class Node(Item):
    extra: Pairs = ()
    links: Sequence[str] = ()
    """The `targets` of each of its links."""
    regions: Sequence[Region | None] = ()
    """What those name: None where there is no such region."""
    annotations: tuple[Annotation, ...] = ()
    children: Sequence[Node] = ()
    is_anchored = False
    """Whether its own regions put it on the primary text."""
    is_placed = False
    """Whether its regions or its constituents do."""
    is_inner = False
    """Whether it stands in the body of an insert."""

    def __init__(self, node_id: str, file: File) -> None:
        self.id = node_id
        self.file = file
        self.edges: list[Edge] = []

    def reference(self) -> str:
        return f"node {self.file.key} {self.id}" if self.file.rules.is_declared else self.id


class Edge(Item):
    extra: Pairs = ()
    annotations: tuple[Annotation, ...] = ()
    is_derived = False
    """Whether inclusion or coverage says it, so that it needs no link."""

    def __init__(self, edge_id: str, file: File, source: Node, to: Node) -> None:
        self.id = edge_id
        self.file = file
        self.source = source
        self.to = to


@dataclass(eq=False)
class File:
    """A stand-off file. `rest` is what is neither its header nor a part of its graph that makes sense."""

    key: str
    rules: Rules = field(default_factory=Rules)
    namespace: str = NAMESPACE
    attributes: Pairs = ()
    header_name: str = "graphHeader"
    header: list[XmlElement] = field(default_factory=list)
    regions: dict[str, Region] = field(default_factory=dict)
    nodes: dict[str, Node] = field(default_factory=dict)
    edges: list[Edge] = field(default_factory=list)
    rest: list[XmlElement] = field(default_factory=list)
    unused_labels: list[str] = field(default_factory=list)
    """The labels that its header declares and no annotation has."""
    needs: list[File] = field(default_factory=list)
    """The files that its header says it depends on."""

    def owners(self) -> list[Node | Edge]:
        """What can be annotated."""
        return [*self.nodes.values(), *self.edges]


@dataclass(eq=False)
class Graph:
    """`text` is None where the primary data is no text or is not there. `hub` stands for the document."""

    files: dict[str, File]
    hub: Node
    text: str | None = None
    is_recording: bool = False
    """Whether whole numbers as anchors are times, for want of a text that they could count in."""
    loose: dict[str, Item] = field(default_factory=dict)
    """The items that are no records, by their references: voids and headers."""
    cited: set[str] = field(default_factory=set)
    """Ids that are imported even if the writer made them up."""

    def is_imported(self, xml_id: str) -> bool:
        return not is_generated(xml_id) or xml_id in self.cited

    def nodes(self) -> list[Node]:
        return [node for file in self.files.values() for node in file.nodes.values()]

    def release(self) -> None:
        """Break the cycles among records, so that they are freed at once and not by a slow collection."""
        for file in self.files.values():
            for node in file.nodes.values():
                node.father = node.member = None
                node.edges.clear()
            file.nodes.clear()
            file.regions.clear()
            file.edges.clear()

    def items(self) -> Iterator[Item]:
        for file in self.files.values():
            yield from file.regions.values()
            for node in file.nodes.values():
                yield node
                yield from node.annotations
            for edge in file.edges:
                yield edge
                yield from edge.annotations
        yield from self.loose.values()


def new_hub() -> Node:
    return Node(HINT_KEY, File(HINT_KEY))


def own_annotation(owner: Node | Edge) -> Annotation | None:
    """The annotation that gives a node or an edge its name: the first one in its own file."""
    for annotation in owner.annotations:
        if annotation.file is owner.file:
            return annotation
    return None
