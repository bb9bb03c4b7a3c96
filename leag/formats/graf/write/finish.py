"""Completes the planned records with regions, annotations and edges.

[NP}[N in NP, case = nom}Mira{N] left{NP]

<node xml:id="main-n_0_4"><link targets="main-r_0_4"/></node>
<a label="N" ref="main-n_0_4" …><fs><f name="case" value="nom"/></fs></a>
<edge xml:id="main-n_0_9.e1" from="main-n_0_9" to="main-n_0_4"/>
"""

import re

from leag.formats.graf.child_order import ORDERED, needs_ordered_edges
from leag.formats.graf.edges import by_file, file_by_rules, in_order, in_text_order, tokens_of
from leag.formats.graf.read.infer_rules import repeated_value
from leag.formats.graf.read.nesting import constituents
from leag.formats.graf.records import Edge, Features, File, Node, Region
from leag.formats.graf.rules import DITTO, EDGE, FILE, LABEL, NODE, ORDER, OVER, VALUE, WITHOUT, is_generated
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


class Finisher:
    """Completes the records of one `Planner`. `attributes` has the features and bookkeeping of each node."""

    def __init__(self, planner: Planner, report: Report, *, has_text: bool) -> None:
        self.planner = planner
        self.graph = graph = planner.graph
        self.regions = RegionWriter(planner, has_text=has_text)
        self.ids = {*planner.node_files, *planner.region_files}
        self.annotator = Annotator(planner.reserved.copy(), report)
        self.ranks = {file: rank for rank, file in enumerate(graph.files.values())}
        self.attributes: dict[Node, tuple[Features, Bookkeeping]] = {}
        # A reader leaves all of a node's edges in one file as XML if it leaves one so.
        self.kept_as_xml = {
            (file, one.get("from")) for file in graph.files.values() for one in file.rest if one.attrib
        }

    def finish(self) -> None:
        self._add_regions()
        for file in self.graph.files.values():
            self.annotator.taken.update(file.nodes, file.regions)
        self._add_inclusion_edges()
        self._add_links_and_quotes()
        self._add_edges_to_tokens()
        self.regions.settle_refs()
        for node, (features, kept) in self.attributes.items():
            self._annotate(node, features, kept)
        for one in self.planner.planned:
            if one.kind == "comment" and not isinstance(one.item, Node | Region):
                self._add_further_annotation(one)
        self._list_edges()

    def _add_regions(self) -> None:
        """Split the attributes of each node, and link it to its regions. Those with ids are made first."""
        for one in self.planner.planned:
            item = one.item
            if isinstance(item, Node):
                self.attributes[item] = split(one.pairs, item.file, self.ids)
            elif isinstance(item, Region):
                self.regions.describe(item, one, *split(one.pairs, item.file, self.ids))
        for node, (features, kept) in self.attributes.items():
            if kept:
                self.regions.link_by_id(node, features, kept)
        for node, (features, kept) in self.attributes.items():
            if not node.links and node.member.kind != "attributes":
                self.regions.link_by_place(node, features, kept)

    def _list_edges(self) -> None:
        """Put each node's edges in their order, and then in their files."""
        for node, (_, kept) in self.attributes.items():
            if len(node.edges) > 1:
                _put_in_order(node, kept)
                self._mark_ordered(node)
        for node in (*self.attributes, self.graph.document_node):
            for edge in node.edges:
                edge.file.edges.append(edge)

    def _edge(self, source: Node, to: Node, file: File | None = None) -> Edge:
        """Add an edge, in the file that is given, or that the rules name.

        Any other goes to the later of its nodes' files, so that no files depend on each other in a circle. If
        that is an imported file, whose dependencies are fixed, it goes to the file of hints.
        """
        hints = self.graph.document_node.file
        file = file or file_by_rules(source.file, to.file)
        if file is None:
            file = max(source.file, to.file, key=lambda one: self.ranks.get(one, len(self.ranks)))
            if file.rules.is_declared:
                file = hints
        if (file, source.id) in self.kept_as_xml or self.graph.document_node in (source, to):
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
            if is_inclusion and edge.file.rules.is_declared and (layer := edge.to.member.fathers[0].layer):
                layers.setdefault(layer, []).append(edge)
        for edges in layers.values():
            if needs_ordered_edges([edge.to for edge in edges]):
                for edge in edges:
                    edge.id = self.annotator.new_id(father.id, ORDERED)

    def _add_inclusion_edges(self) -> None:
        children: dict[Node, list[Node]] = {}
        for node in self.attributes:
            # A father that has a node in two of its layers gets one edge to it.
            for father in {father.planned.node: None for father in node.member.fathers}:
                if father is not self.graph.document_node:
                    self._edge(father, node)
                    children.setdefault(father, []).append(node)
        for father, found in children.items():
            father.children = found

    def _add_links_and_quotes(self) -> None:
        """Links are annotated edges, and a quote has one to each end of what it quotes."""
        referring = [one for one in self.planner.planned if one.kind in ("link", "quote")]
        if not referring:
            return
        starts: dict[str | None, Node] = {}
        ends: dict[str | None, Node] = {}
        voids: dict[str | None, Node] = {}
        for one in self.planner.planned:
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
                self._link(one, member, voids.get(member.target, self.graph.document_node))

    def _link(self, one: Planned, link: LinkInsert, to: Node) -> None:
        named = self.graph.files.get(dict(one.pairs).get(FILE, ""))
        one.item = edge = self._edge(_owner(one), to, named if named and named.rules.is_declared else None)
        features, kept = split(one.pairs, edge.file, set())
        edge.extra, edge.origin = extras(kept, "edge"), link.origin
        if link.body.text:
            features.append((VALUE, link.body.text))
        if link.name != EDGE or features or LABEL in kept:
            edge.own = self.annotator.annotation(one, edge.id, edge.file, link.name, features, kept)

    def _add_edges_to_tokens(self) -> None:
        """Add the edges that the rule `over` implies. Children go first, since fathers lie over them."""
        tokens = tokens_of(self.graph)
        for node, (features, kept) in reversed(self.attributes.items()):
            rules = node.file.rules
            if not rules.is_declared or not self.regions.is_on_text(node.member) or rules.values:
                continue
            follows_rule = rules.over and node.end > node.start and OVER not in kept
            if follows_rule and not constituents(node, []):
                for token in tokens[node.file].under(node):
                    self._edge(node, token)
            if not node.is_anchored:
                self._ensure_place(node, features, kept)

    def _ensure_place(self, node: Node, features: Features, kept: Bookkeeping) -> None:
        """Give a node a region after all, if its edges do not put it where its element is."""
        parts = constituents(node, node.children)
        span = (min(part.start for part in parts), max(part.end for part in parts)) if parts else None
        if node.end > node.start and span != (node.start, node.end) and not node.links:
            self.regions.make(node, features, kept)
        node.is_placed = node.is_placed or bool(parts)

    def _annotate(self, node: Node, features: Features, kept: Bookkeeping) -> None:
        """Give a node its annotation. An imported `graf.node` that says nothing gets none."""
        one: Planned = node.member
        rules = node.file.rules
        label = one.member.name if one.member else ATTRIBUTES_LABEL
        if has_more_than_ids(kept):
            node.extra = extras(kept, "node")
        value = self._value(node)
        if label == NODE and not (features or value or is_generated(node.id) or LABEL in kept):
            return
        label = kept.get(LABEL, label)
        if rules.repetitions:
            self._supply_repetitions(node, label, features, kept)
        if value:
            features.insert(0 if rules.value == "first" else len(features), (VALUE, value))
        node.own = self.annotator.annotation(one, node.id, node.file, label, features, kept)

    def _value(self, node: Node) -> str:
        """The text of a node that no region shows, which goes into the feature `annotation_value`."""
        one: Planned = node.member
        if one.kind != "element":
            body = body_of(one)
            return value_of(body, node.file) if body else ""
        if node.is_placed or (self.regions.is_on_text(one) and not node.file.rules.values):
            return ""
        return one.body.text[node.start : node.end]

    def _supply_repetitions(self, node: Node, label: str, features: Features, kept: Bookkeeping) -> None:
        """Add the features that repeat a node's text, label or id, by the rules of its file."""
        for repetition in reversed(node.file.rules.repetitions):
            value = repeated_value(repetition.source, node, label, self.planner.document.text)
            if value is None or repetition.source in kept.get(WITHOUT, ""):
                continue
            place = next(
                (index for index, (name, _) in enumerate(features) if name == repetition.feature), None
            )
            if place is None:
                features.insert(
                    len(features) if repetition.place < 0 else repetition.place, (repetition.feature, value)
                )
            elif features[place] == (repetition.feature, DITTO):
                features[place] = (repetition.feature, value)

    def _add_further_annotation(self, one: Planned) -> None:
        father, comment = one.fathers[0].planned, one.member
        file, owner = self.planner.annotated_file(one.pairs, father), father.item
        assert file is not None and isinstance(owner, Node | Edge) and isinstance(comment, Comment)
        if isinstance(owner, Edge):
            file = owner.file
        one.item = annotation = self.annotator.annotation(
            one, owner.id, file, comment.name, *split(one.pairs, file, set())
        )
        owner.annotate(annotation)


def _owner(one: Planned) -> Node:
    """The node at one end of a link. A link in attributes starts or ends at what has them."""
    node = one.node
    while node.member.kind == "attributes":
        node = node.member.fathers[0].planned.node
    return node


def _put_in_order(node: Node, kept: Bookkeeping) -> None:
    """Order a node's edges in each file: as its `graf.order` says, or else by the file's rule."""
    groups = by_file(node.edges)
    grouped = {edge for group in groups for edge in group}
    node.edges = [edge for edge in node.edges if edge not in grouped]
    for group in groups:
        file, in_text = group[0].file, in_text_order(group)
        ranks = kept.get(ORDER if file is node.file else f"{ORDER}.{file.key}", "").split()
        if ranks and sorted(ranks) == sorted(map(str, range(1, len(group) + 1))):
            node.edges += [in_text[int(rank) - 1] for rank in ranks]
        else:
            node.edges += in_order(in_text, file.rules.order)
