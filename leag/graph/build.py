"""From a document to its graph."""

from typing import NamedTuple

from leag.base.runtime import bulk_work
from leag.graph.graph import Graph
from leag.graph.parts import PRIMARY, Edge, Node
from leag.model.attributes import attribute_body
from leag.model.order import colour_keys
from leag.model.parts import MARKS, Body, Comment, Element, Holder, Layer, LinkInsert, Member, Quote
from leag.model.paths import steps


def build_graph(document: Body) -> Graph:
    with bulk_work():
        return _Builder().build(document)


class Traced(NamedTuple):
    """`members` gives the member whose first or last edge has an index. The edges that end links and that
    make quotes come last, from `first_reference` on."""

    graph: Graph
    members: dict[int, Member]
    first_reference: int


def build_traced(document: Body) -> Traced:
    """For a document whose IDs are sound."""
    builder = _TracingBuilder()
    with bulk_work():
        graph = builder.build(document)
    first = len(graph.edges) - len(builder.by_id)
    return Traced(graph, builder.members | {first + i: m for i, m in builder.references.items()}, first)


class _Builder:
    """Numbers the nodes in the order of one walk through the document, which makes the result canonical."""

    def __init__(self) -> None:
        self.chronologies: dict[str, str] = {}
        self.nodes: list[Node] = []
        self.edges: list[Edge] = []
        self.named: dict[str, int] = {}
        self.shared: dict[Member, tuple[int, int]] = {}
        # An end that is an ID may name a node which the walk has not reached yet.
        self.by_id: list[tuple[int | str, int | str, str, str]] = []
        self.graft = ""
        self.grafts: list[str] = []

    def build(self, document: Body) -> Graph:
        self.chronologies[PRIMARY] = document.text
        root = self.node(PRIMARY, 0)
        leaf = self.content(document, "", root)
        for source, target, label, graft in self.by_id:
            ends = [self.named.get(end) if isinstance(end, str) else end for end in (source, target)]
            if ends[0] is not None and ends[1] is not None:
                self.edges.append(Edge(ends[0], ends[1], label))
                self.grafts.append(graft)
        return Graph(self.chronologies, root, leaf, self.nodes, self.edges, self.grafts)

    def node(self, chronology: str, ref: int) -> int:
        self.nodes.append(Node(chronology, ref))
        return len(self.nodes) - 1

    def name(self, node: int, node_id: str | None) -> None:
        if node_id is not None:
            self.named[node_id] = node
            self.nodes[node] = self.nodes[node]._replace(id=node_id)

    def edge(
        self, source: int, label: str | None, chronology: str, ref: int, target: int | None = None
    ) -> int:
        """Draw an edge to `target`, or to a new node at the given place, and return its end."""
        if target is None:
            target = self.node(chronology, ref)
        self.edges.append(Edge(source, target, label))
        self.grafts.append(self.graft)
        return target

    def body(self, body: Body, label: str, source: int) -> int:
        """Enter a body by an `In` edge, and return its last node."""
        chronology = f"insert{len(self.chronologies)}"
        self.chronologies[chronology] = body.text
        return self.content(body, label, self.edge(source, f"{label}:In", chronology, 0))

    def content(self, holder: Holder, label: str, first: int) -> int:
        chronology = self.nodes[first].chronology
        if attributes := attribute_body(holder):
            inner = self.body(attributes, f"{label}:Att", first)
            first = self.edge(inner, f"{label}:Att:Out", chronology, holder.start)
        last = None
        inherited = self.graft
        keys = colour_keys(holder) if len(holder.layers) > 1 else None
        for layer in keys or holder.layers:
            self.graft = (keys[layer] if keys else layer.colour) or inherited
            end = self.path(layer, first, last)
            if end != first:
                last = end
        self.graft = inherited
        if last is None and holder.end > holder.start:
            last = self.edge(first, None, chronology, holder.end)
        return first if last is None else last

    def path(self, layer: Layer, node: int, last: int | None) -> int:
        """Draw a layer from `node` to `last`, or to a new node if no parallel path has made one."""
        chronology = self.nodes[node].chronology
        path = list(steps(layer))
        remaining = sum(not isinstance(member, MARKS) for member, _ in path)
        for member, end in path:
            if isinstance(member, MARKS):
                self.name(node, member.start_id)
                if isinstance(member, LinkInsert):
                    self.link(member, node)
                continue
            remaining -= 1
            target = None if remaining else last
            if member is None:
                node = self.edge(node, None, chronology, end, target)
            elif len(member.homes) == 1:
                node = self.member(member, node, target)
            else:
                if member not in self.shared:
                    own = self.node(chronology, member.start)
                    self.shared[member] = own, self.member(member, own, None)
                self.edge(node, None, chronology, member.start, self.shared[member][0])
                node = self.edge(self.shared[member][1], None, chronology, end, target)
        return node

    def member(self, member: Member, source: int, target: int | None) -> int:
        chronology = self.nodes[source].chronology
        label = member.name if chronology == PRIMARY and isinstance(member, Element) else f"{member.name}:Att"
        if isinstance(member, Quote):
            target = self.node(chronology, member.end) if target is None else target
            self.by_id.append((source, member.first, f"{label}:In", self.graft))
            self.by_id.append((member.last, target, f"{label}:Out", self.graft))
        elif isinstance(member, Comment):
            inner = self.body(member.body, label, source)
            target = self.edge(inner, f"{label}:Out", chronology, member.end, target)
        else:
            assert isinstance(member, Element)
            if member.layers or member.pairs or member.attribute_body:
                inner = self.content(
                    member, label, self.edge(source, f"{label}:In", chronology, member.start)
                )
                target = self.edge(inner, f"{label}:Out", chronology, member.end, target)
            else:
                target = self.edge(source, label, chronology, member.end, target)
        self.name(source, member.start_id)
        self.name(target, member.end_id)
        return target

    def link(self, link: LinkInsert, source: int) -> None:
        label = f"{link.name}:LinkTo"
        if link.body.is_empty():
            self.by_id.append((source, link.target, label, self.graft))
        else:
            self.by_id.append((self.body(link.body, label, source), link.target, f"{label}:Out", self.graft))


class _TracingBuilder(_Builder):
    """A builder that also notes which member each edge was made for."""

    def __init__(self) -> None:
        super().__init__()
        self.members: dict[int, Member] = {}
        self.references: dict[int, Member] = {}

    def member(self, member: Member, source: int, target: int | None) -> int:
        first = len(self.edges)
        target = super().member(member, source, target)
        if isinstance(member, Quote):
            self.references[len(self.by_id) - 2] = self.references[len(self.by_id) - 1] = member
        else:
            self.members[first] = self.members[len(self.edges) - 1] = member
        return target

    def link(self, link: LinkInsert, source: int) -> None:
        if not link.body.is_empty():
            self.members[len(self.edges)] = link
        super().link(link, source)
        self.references[len(self.by_id) - 1] = link
