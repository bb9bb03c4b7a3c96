"""Completes the planned records with regions, annotations and edges."""

import re

from leag.formats.graf import rules as spelling
from leag.formats.graf.child_order import ORDERED, needs_ordered_edges
from leag.formats.graf.edges import by_file, declared_file, in_order, in_text_order, tokens_of
from leag.formats.graf.read.infer_rules import echoed
from leag.formats.graf.read.nesting import constituents
from leag.formats.graf.records import Edge, Features, File, Node, Region
from leag.formats.graf.rules import VALUE, is_generated
from leag.formats.graf.write.attributes import Annotator, Bookkeeping, extras, has_more_than_ids, split
from leag.formats.graf.write.plan import ATTRIBUTES_LABEL, Planned, Planner
from leag.formats.graf.write.regions import RegionWriter
from leag.formats.shared.report import Report
from leag.model.parts import Body, Comment, Layer, LinkInsert, Quote

_QUOTES = "quotes"
_GAPS_REVERSED = re.compile(r"(?:(?:  )++\n)+")


def body_of(one: Planned) -> Body | None:
    """The body that a planned insert, or planned attributes, have."""
    return one.body if one.kind == "attributes" else getattr(one.member, "body", None)


def value_of(body: Body, file: File) -> str:
    """A body's text, less the line breaks that part the children of an imported comment."""
    if file.rules.is_declared and body.layers and (gaps := _GAPS_REVERSED.match(body.text[::-1])):
        return body.text[: -gaps.end()]
    return body.text


class Wirer:
    def __init__(self, planner: Planner, report: Report, *, has_text: bool) -> None:
        self.planner = planner
        self.graph = graph = planner.graph
        self.regions = RegionWriter(planner, has_text=has_text)
        self.ids = {*planner.node_files, *planner.region_files}
        self.annotator = Annotator(planner.reserved.copy(), report)
        self.ranks = {file: rank for rank, file in enumerate(graph.files.values())}
        self.said: dict[Node, tuple[Features, Bookkeeping]] = {}
        # A reader leaves all of a node's edges in one file as XML if it leaves one so.
        self.kept_as_xml = {
            (file, one.get("from")) for file in graph.files.values() for one in file.rest if one.attrib
        }

    def wire(self) -> None:
        planned, said, regions = self.planner.planned, self.said, self.regions
        for one in planned:
            item = one.item
            if isinstance(item, Node):
                said[item] = split(one.pairs, item.file, self.ids)
            elif isinstance(item, Region):
                regions.describe(item, one, *split(one.pairs, item.file, self.ids))
        for node, (features, kept) in said.items():
            if kept:
                regions.state(node, features, kept)
        for node, (features, kept) in said.items():
            if not node.links and node.member.kind != "attributes":
                regions.derive(node, features, kept)
        for file in self.graph.files.values():
            self.annotator.taken.update(file.nodes, file.regions)
        self._include()
        self._refer()
        self._cover()
        regions.settle_refs()
        for node, (features, kept) in said.items():
            self._annotate(node, features, kept)
        for one in planned:
            if one.kind == "comment" and not isinstance(one.item, Node | Region):
                self._further(one)
        for node, (_, kept) in said.items():
            if len(node.edges) > 1:
                _put_in_order(node, kept)
                self._mark_ordered(node)
        for node in (*said, self.graph.hub):
            for edge in node.edges:
                edge.file.edges.append(edge)

    def _edge(self, source: Node, to: Node, file: File | None = None) -> Edge:
        """Files must not depend on each other in a circle, so one that has no rule goes to the later file."""
        hints = self.graph.hub.file
        file = file or declared_file(source.file, to.file)
        if file is None:
            file = max(source.file, to.file, key=lambda one: self.ranks.get(one, len(self.ranks)))
            file = hints if file.rules.is_declared else file
        if (file, source.id) in self.kept_as_xml or self.graph.hub in (source, to):
            file = hints
        edge = Edge(self.annotator.new_id(source.id, "e"), file, source, to)
        source.edges.append(edge)
        return edge

    def _mark_ordered(self, father: Node) -> None:
        """Rename the edges to children whose ids are in another order than they are. See `child_order`."""
        if all(child.is_placed for child in father.children):
            return
        children = set(father.children)
        layers: dict[Layer, list[Edge]] = {}
        for edge in father.edges:
            is_inclusion = edge.to in children and not (edge.own or edge.extra)
            if is_inclusion and edge.file.rules.is_declared and (layer := edge.to.member.homes[0][1]):
                layers.setdefault(layer, []).append(edge)
        for edges in layers.values():
            if needs_ordered_edges([edge.to for edge in edges]):
                for edge in edges:
                    edge.id = self.annotator.new_id(father.id, ORDERED)

    def _include(self) -> None:
        children: dict[Node, list[Node]] = {}
        for node in self.said:
            homes = node.member.homes
            for father in (homes[0][0].node,) if len(homes) == 1 else dict.fromkeys(h[0].node for h in homes):
                if father is not self.graph.hub:
                    self._edge(father, node)
                    children.setdefault(father, []).append(node)
        for father, found in children.items():
            father.children = found

    def _refer(self) -> None:
        """Links are annotated edges, and a quote has one to each end of what it quotes."""
        referring = [one for one in self.planner.planned if one.kind in ("link", "quote")]
        starts: dict[str | None, Node] = {}
        ends: dict[str | None, Node] = {}
        voids: dict[str | None, Node] = {}
        for one in self.planner.planned if referring else ():
            if one.kind == "void" and one.member:
                voids[one.member.start_id] = _owner(one)
            elif one.member and one.item is one.node:
                starts[one.member.start_id] = ends[one.member.end_id] = one.node
        for one in referring:
            member = one.member
            if isinstance(member, Quote):
                for node in dict.fromkeys(filter(None, (starts.get(member.first), ends.get(member.last)))):
                    edge = self._edge(one.node, node)
                    edge.own = self.annotator.annotation(one, edge.id, edge.file, _QUOTES, [], {})
            elif isinstance(member, LinkInsert):
                self._link(one, member, voids.get(member.target, self.graph.hub))

    def _link(self, one: Planned, link: LinkInsert, to: Node) -> None:
        named = self.graph.files.get(dict(one.pairs).get(spelling.FILE, ""))
        one.item = edge = self._edge(_owner(one), to, named if named and named.rules.is_declared else None)
        features, kept = split(one.pairs, edge.file, set())
        edge.extra, edge.origin = extras(kept, "edge"), link.origin
        features += [(VALUE, link.body.text)] if link.body.text else []
        if link.name != spelling.EDGE or features or spelling.LABEL in kept:
            edge.own = self.annotator.annotation(one, edge.id, edge.file, link.name, features, kept)

    def _cover(self) -> None:
        """Add the edges that places imply, and a region where no edge says where an element is."""
        tokens = tokens_of(self.graph)
        for node, (features, kept) in reversed(self.said.items()):
            rules = node.file.rules
            if not rules.is_declared or not self.regions.is_on_text(node.member) or rules.values:
                continue
            if (
                rules.over
                and node.end > node.start
                and spelling.OVER not in kept
                and not constituents(node, [])
            ):
                for token in tokens[node.file].under(node):
                    self._edge(node, token)
            if node.is_anchored:
                continue
            parts = constituents(node, node.children)
            span = (min(part.start for part in parts), max(part.end for part in parts)) if parts else None
            if node.end > node.start and span != (node.start, node.end) and not node.links:
                self.regions.make(node, features, kept)
            node.is_placed = node.is_placed or bool(parts)

    def _annotate(self, node: Node, features: Features, kept: Bookkeeping) -> None:
        one: Planned = node.member
        rules, member = node.file.rules, one.member
        label = member.name if member else ATTRIBUTES_LABEL
        if has_more_than_ids(kept):
            node.extra = extras(kept, "node")
        if one.kind == "element":
            is_shown = self.regions.is_on_text(one) and not rules.values
            value = "" if is_shown or node.is_placed else one.body.text[node.start : node.end]
        else:
            value = value_of(body, node.file) if (body := body_of(one)) else ""
        if label == spelling.NODE and not (
            features or value or is_generated(node.id) or spelling.LABEL in kept
        ):
            return
        label = kept.get(spelling.LABEL, label)
        for echo in reversed(rules.echoes):
            said = echoed(echo.source, node, label, self.planner.document.text)
            if said is None or echo.source in kept.get(spelling.WITHOUT, ""):
                continue
            place = next((index for index, pair in enumerate(features) if pair[0] == echo.feature), None)
            if place is None:
                features.insert(len(features) if echo.place < 0 else echo.place, (echo.feature, said))
            elif features[place][1] == spelling.DITTO:
                features[place] = (echo.feature, said)
        if value:
            features.insert(0 if rules.value == "first" else len(features), (VALUE, value))
        node.own = self.annotator.annotation(one, node.id, node.file, label, features, kept)

    def _further(self, one: Planned) -> None:
        father, comment = one.homes[0][0], one.member
        file, owner = self.planner.annotated_file(one.pairs, father), father.item
        assert file is not None and isinstance(owner, Node | Edge) and isinstance(comment, Comment)
        file = owner.file if isinstance(owner, Edge) else file
        one.item = annotation = self.annotator.annotation(
            one, owner.id, file, comment.name, *split(one.pairs, file, set())
        )
        owner.annotate(annotation)


def _owner(one: Planned) -> Node:
    """The node at one end of a link. A link in attributes starts or ends at what has them."""
    node = one.node
    while node.member.kind == "attributes":
        node = node.member.homes[0][0].node
    return node


def _put_in_order(node: Node, kept: Bookkeeping) -> None:
    groups = by_file(node.edges)
    grouped = {edge for group in groups for edge in group}
    node.edges = [edge for edge in node.edges if edge not in grouped]
    for group in groups:
        file, in_text = group[0].file, in_text_order(group)
        ranks = kept.get(spelling.ORDER if file is node.file else f"{spelling.ORDER}.{file.key}", "").split()
        if ranks and sorted(ranks) == sorted(map(str, range(1, len(group) + 1))):
            node.edges += [in_text[int(rank) - 1] for rank in ranks]
        else:
            node.edges += in_order(in_text, file.rules.order)
