"""A GrAF document as records: files, and in them regions, nodes, edges and annotations.

Each record is also an `Item`. Its own fields hold what the XML says, and those of `Item` what it is in LeAG:

    <node xml:id="n1"><link targets="r1"/></node>       Node.id = "n1", Node.links = ["r1"]
    <a label="tok" ref="n1"/>                           Node.own.label = "tok"

    [tok}Mira{tok]                                      Item.kind = "element", Item.name = "tok"

The reader fills in the first from the files and then interprets them. The writer fills in the first from a
document, and then interprets them too, to see what the reader will get.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Final, Literal, TypeAlias

from leag.formats.graf.rules import NAMESPACE, Rules, is_generated
from leag.formats.shared.xml import XML_NAMESPACE, XmlElement
from leag.model.parts import NO_ORIGIN, Pairs

Kind: TypeAlias = Literal["absent", "element", "comment", "link", "void", "quote", "attributes", "header"]
Features: TypeAlias = list[tuple[str, str]]

XML_ID = f"{{{XML_NAMESPACE}}}id"
HINT_KEY: Final = "leag"
"""The key of the file that holds the hints. It is its one node's id too, with `_` added if that is taken."""
VOID = "void "
"""With its ID, the reference of a void."""


class Item:
    """What one record is in LeAG: a member of some `kind`, or nothing if that is "absent".

    `father` and `layer` are its first home, and `also` lists its others. An insert's body is `text` followed
    by `tail`, where `text` is what the feature `annotation_value` gives. `ids` are its two LeAG IDs, `target`
    the ID that a link ends at, and `quoted` the IDs that a quote runs between.

    `member` is the writer's `Planned` for a node, and the comment itself for a header.
    """

    __slots__ = (
        "also", "end", "father", "id", "ids", "kind", "layer", "member", "name", "origin", "pairs", "quoted",
        "start", "tail", "target", "text",
    )  # fmt: skip

    def __init__(self, item_id: str, origin: int = NO_ORIGIN) -> None:
        self.id = item_id
        self.origin = origin
        self.member: Any = None
        self.forget()

    def reference(self) -> str:
        """The name by which a hint knows it."""
        return self.id

    def forget(self) -> None:
        """Undo an interpretation."""
        self.kind: Kind = "absent"
        self.name = self.layer = self.text = self.tail = self.target = ""
        self.start = self.end = 0
        self.father: Item | None = None
        self.also: Sequence[tuple[Item, str]] = ()
        self.pairs: Pairs = ()
        self.ids: tuple[str | None, str | None] = (None, None)
        self.quoted = ("", "")


class Region(Item):
    """A `region` element: a stretch of the primary data, given by its `anchors`."""

    __slots__ = ("anchors", "extra", "file", "is_anchored", "is_carried", "refs", "refs_type", "times")

    def __init__(self, region_id: str, file: File, anchors: str | None, origin: int = NO_ORIGIN) -> None:
        Item.__init__(self, region_id, origin)
        self.file = file
        self.anchors = anchors
        self.extra: Pairs = ()
        """XML attributes other than its id and its anchors."""
        self.refs = ""
        """The ids of the `anchor` elements that give its anchors, if it has none of its own."""
        self.refs_type: str | None = None
        """The `anchor.id` that those share."""

    def reference(self) -> str:
        return f"region {self.file.key} {self.id}"

    def forget(self) -> None:
        Item.forget(self)
        self.is_anchored = False
        """Whether it lies on the primary text."""
        self.is_carried = False
        """Whether a node's element stands for it too."""
        self.times: tuple[int, int] | None = None


class Annotation(Item):
    """An `a` element. `features` is its `fs` element itself where that has more than names and values."""

    __slots__ = ("extra", "features", "file", "label", "space")

    def __init__(
        self, annotation_id: str, file: File, label: str, space: str | None, features: Features | XmlElement
    ) -> None:
        Item.__init__(self, annotation_id)
        self.file = file
        self.label = label
        self.space = space
        self.features = features
        self.extra: Pairs = ()
        """Further XML attributes of the `a` and its `fs`, as `a.NAME` and `fs.NAME`."""

    def values(self) -> dict[str, str]:
        """The features by name, even if another tool has given one of them a structure."""
        if isinstance(self.features, list):
            return dict(self.features)
        return {one.get("name", ""): one.get("value") or one.text or "" for one in self.features}


class Annotated(Item):
    """A node or an edge, which is the owner of its annotations.

    `own` is the one that names it, the first in its own file. Any others are `further`.
    """

    __slots__ = ("extra", "file", "further", "own")

    def __init__(self, item_id: str, file: File, origin: int = NO_ORIGIN) -> None:
        Item.__init__(self, item_id, origin)
        self.file = file
        self.extra: Pairs = ()
        self.own: Annotation | None = None
        self.further: Sequence[Annotation] = ()

    @property
    def annotations(self) -> Sequence[Annotation]:
        return (self.own, *self.further) if self.own else self.further

    def annotate(self, annotation: Annotation) -> None:
        if self.own is None and annotation.file is self.file:
            self.own = annotation
        elif isinstance(self.further, list):
            self.further.append(annotation)
        else:
            self.further = [annotation]


class Node(Annotated):
    """A `node` element. Its `links` lead to regions, and are not the links of LeAG."""

    __slots__ = ("children", "edges", "is_anchored", "is_inner", "is_placed", "links", "lost", "regions")

    def __init__(self, node_id: str, file: File, origin: int = NO_ORIGIN) -> None:
        Annotated.__init__(self, node_id, file, origin)
        self.edges: list[Edge] = []
        self.links: Sequence[str] = ()
        """The `targets` of each of its links."""
        self.regions: Sequence[Region | None] = ()
        """What those name: None where there is no such region."""
        self.lost: Sequence[str] = ()
        """The names that have none."""

    def reference(self) -> str:
        return f"node {self.file.key} {self.id}" if self.file.rules.is_declared else self.id

    def forget(self) -> None:
        Item.forget(self)
        self.children: Sequence[Node] = ()
        self.is_anchored = False
        """Whether its own regions put it on the primary text."""
        self.is_placed = False
        """Whether its regions or its constituents do."""
        self.is_inner = False
        """Whether it stands in the body of an insert."""


class Edge(Annotated):
    """An `edge` element, from `source` to `to`. Its annotations are all in its own file."""

    __slots__ = ("is_derived", "source", "to")

    def __init__(self, edge_id: str, file: File, source: Node, to: Node, origin: int = NO_ORIGIN) -> None:
        Annotated.__init__(self, edge_id, file, origin)
        self.source = source
        self.to = to

    def forget(self) -> None:
        Item.forget(self)
        self.is_derived = False
        """Whether inclusion or coverage says it, so that it needs no link."""


@dataclass(eq=False)
class File:
    """A stand-off file. `key` is its short name, which is its colour in LeAG.

    `rest` is the XML in it that is neither its header nor a part of its graph that makes sense.
    """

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

    def owners(self) -> list[Annotated]:
        """All that can have annotations: the nodes, and then the edges."""
        return [*self.nodes.values(), *self.edges]

    def dependencies(self) -> list[str]:
        """The types of the files that its header names in `dependsOn`, such as `f.seg`."""
        named = (one for part in self.header for one in part.iterfind("{*}dependsOn"))
        return [one.get("f.id") or one.get("type") or one.get("ann.id") or "" for one in named]


@dataclass(eq=False)
class Graph:
    """All the stand-off files of a document, by their keys.

    `text` is None where the primary data is no text or is not there. `document_node` is the father of the
    items at the top.
    """

    files: dict[str, File]
    document_node: Node
    text: str | None = None
    is_recording: bool = False
    """Whether whole numbers as anchors are times, for want of a text that they could count in."""
    loose: dict[str, Item] = field(default_factory=dict)
    """The items that are no records, by their references: voids and headers."""
    cited: set[str] = field(default_factory=set)
    """Ids that are imported even if the writer made them up."""

    def is_imported(self, xml_id: str) -> bool:
        """Whether an id is kept in the LeAG. Those that the writer made up are not, unless cited."""
        return "_" not in xml_id or not is_generated(xml_id) or xml_id in self.cited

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

    def items(self) -> list[Item]:
        """Everything that can become a member. An annotation that names its node or its edge cannot."""
        found: list[Item] = []
        for file in self.files.values():
            owners = file.owners()
            found += file.regions.values()
            found += owners
            found += [annotation for owner in owners for annotation in owner.further]
        return [*found, *self.loose.values()]


def new_document_node() -> Node:
    """The node that stands for the whole document. It is written only to the file of hints."""
    return Node(HINT_KEY, File(HINT_KEY))
