"""Gives each item its name and its attributes: the annotator's, and the least bookkeeping that will do.

    <node xml:id="tok-n4"><link targets="seg-r8"/></node>
    <a label="tok" ref="tok-n4" as="other"><fs><f name="msd" value="NNP"/></fs></a>

    [tok, @tok = 4, @seg = 8, msd = NNP, graf.as = other}

`graf.as` is there only if the file's rule `space` names another space. `write/attributes` is the reverse.
An *item* is a record as LeAG sees it, which `records` explains.
docs/reference/graf.md lists the rules of a file.
"""

from collections import Counter

from leag.base.names import nfc
from leag.formats.graf.anchors import Stretches, description
from leag.formats.graf.edges import by_file, in_order, in_text_order
from leag.formats.graf.features import attribute_name, features_of
from leag.formats.graf.read.infer_rules import drop_repetition, repeated_value
from leag.formats.graf.read.nesting import is_at_home
from leag.formats.graf.read.resolve_ids import targets
from leag.formats.graf.records import Annotation, Edge, Features, File, Graph, Node, Region
from leag.formats.graf.rules import (
    ANNOTATES,
    DITTO,
    EDGE,
    FILE,
    LABEL,
    LINKS,
    NODE,
    ORDER,
    ORDERS,
    OVER,
    OWN,
    REGION,
    SPACE,
    VALUE,
    WITHOUT,
    is_generated,
)


def segments(file: File) -> Stretches[Region]:
    """The regions of a base segmentation."""
    return Stretches(one for one in file.regions.values() if one.is_anchored and not is_generated(one.id))


class Namer:
    """Sets the `kind`, `name` and `pairs` of items, with a method for each kind of record."""

    def __init__(self, graph: Graph, text: str) -> None:
        self.graph = graph
        self.text = text
        self.segments: dict[str, Stretches[Region]] = {}
        self.plain_names: set[str] = set()
        """The names of features that have been seen to need no escape."""
        self.node_attributes = {file: f"@{key}" for key, file in graph.files.items()}
        self.region_attributes = {file: file.rules.region_attribute(key) for key, file in graph.files.items()}
        self.orders: dict[Node, Features] = {}
        """The attributes `graf.order` that `order_edges` has found for each node."""
        self.anchor_names = ("start", "end") if any(file.rules.times for file in graph.files.values()) else ()
        """The attributes that stand for anchors, so that a feature of that name must be escaped."""

    def _region_id(self, region: Region) -> Features:
        """The attribute that gives a region's id, unless the writer would make that up again."""
        pattern = region.file.rules.regions
        if pattern is None or not self.graph.is_imported(region.id):
            return []
        return [(self.region_attributes[region.file], pattern.shorten(region.id))]

    def order_edges(self, nodes: list[Node], *, infer: bool) -> None:
        """Note `graf.order` for each node whose edges break their file's rule `order`.

        With `infer`, that rule is first set to the order that most of the file's nodes have.
        """
        groups = [
            (group, in_text_order(group))
            for node in nodes
            if len(node.edges) > 1
            for group in by_file(node.edges)
            if group[0].file.rules.is_declared
        ]
        if infer:
            votes = Counter(
                (group[0].file, order)
                for group, in_text in groups
                for order in ORDERS
                if in_order(in_text, order) == group
            )
            for file in {file for file, _ in votes}:
                file.rules.order = max(ORDERS, key=lambda order: votes[file, order])
        for group, in_text in groups:
            file, node = group[0].file, group[0].source
            if in_order(in_text, file.rules.order) != group:
                ranks = {edge: str(rank) for rank, edge in enumerate(in_text, 1)}
                name = ORDER if file is node.file else f"{ORDER}.{file.key}"
                self.orders.setdefault(node, []).append((name, " ".join(map(ranks.__getitem__, group))))

    def name_node(self, node: Node, *, is_uncovered: bool) -> None:
        """Name a node. It `is_uncovered` if it lacks the edges to tokens that the rule `over` implies."""
        rules = node.file.rules
        node.kind = "element" if node.end > node.start else "comment"
        pairs: Features = []
        short_id = None
        if rules.nodes and self.graph.is_imported(node.id):
            short_id = rules.nodes.shorten(node.id)
            pairs.append((self.node_attributes[node.file], short_id))
        if node.links:
            pairs += self._links(node, short_id)
        elif rules.anchors == "own" and rules.is_declared and self._would_be_anchored(node):
            pairs.append((LINKS, ""))
        if node.own:
            pairs += self._own_annotation(node, node.own)
        if node.extra:
            pairs += [(f"{NODE}.{name}", value) for name, value in node.extra]
        if is_uncovered:
            pairs.append((OVER, ""))
        if node in self.orders:
            pairs += self.orders[node]
        node.pairs = tuple(pairs)

    def _own_annotation(self, node: Node, annotation: Annotation) -> Features:
        """The attributes for the annotation that names a node, less its value and what the rules supply."""
        rules = node.file.rules
        features = features_of(annotation)
        if node.text:
            del features[0 if rules.value == "first" else -1]
        lacking = self._drop_repetitions(node, annotation, features) if rules.repetitions else None
        pairs = self._attributes(annotation, features)
        if lacking:
            pairs.append((WITHOUT, " ".join(lacking)))
        return pairs

    def _would_be_anchored(self, node: Node) -> bool:
        """Whether the writer would give a node a region, unless it is told not to."""
        return self.graph.text is not None and not node.is_inner and not node.file.rules.values

    def _drop_repetitions(self, node: Node, annotation: Annotation, features: Features) -> list[str]:
        """Take out the features that the rules supply. Returns the sources of those that the node lacks."""
        lacking = []
        for repetition in node.file.rules.repetitions:
            value = repeated_value(repetition.source, node, annotation.label, self.text)
            if value is None or drop_repetition(features, repetition, value):
                continue
            place = next(
                (index for index, pair in enumerate(features) if pair[0] == repetition.feature), None
            )
            if place is not None and features[place][1] == value:
                features[place] = (repetition.feature, DITTO)
            elif place is None or features[place][1] == DITTO:
                lacking.append(repetition.source)
        return lacking

    def _links(self, node: Node, short_id: str | None) -> Features:
        """The attributes that say which regions a node links to. `short_id` is the node's own short id."""
        rules, regions = node.file.rules, node.regions
        region = regions[0] if len(regions) == 1 else None
        if (
            rules.on
            and len(node.links) == 1
            and (region is None or short_id is None)
            and self._is_filled(node)
        ):
            return []
        if region is None:
            whole = {one.id for one in regions if one}
            return [(LINKS, " | ".join(" ".join(targets(link, whole)) for link in node.links))]
        region.is_carried = True
        pairs = self._region_id(region)
        # By default a node has the region of its own file that has its own number.
        has_default_region = region.file is node.file and rules.anchors == "own" and not rules.on
        has_same_number = any(region_id == short_id for _, region_id in pairs)
        if has_default_region and has_same_number and not is_generated(node.id):
            pairs = []
        return pairs + description(region)

    def _is_filled(self, node: Node) -> bool:
        """Whether a node links to just the regions that fill its stretch, in the file that it is `on`."""
        key = node.file.rules.on
        if key not in self.segments:
            self.segments[key] = segments(self.graph.files.get(key) or File(key))
        regions = list(node.regions)
        return node.is_anchored and self.segments[key].filling(node.start, node.end, len(regions)) == regions

    def _attributes(self, annotation: Annotation, features: Features) -> Features:
        """An annotation's features as attributes, and what else it has."""
        rules = annotation.file.rules
        if not rules.is_declared:
            return [(nfc(name), value) for name, value in features]
        pairs = self._escaped(features)
        if annotation.space != rules.space:
            pairs.append((SPACE, annotation.space or ""))
        label = annotation.label
        if label.startswith(OWN) or (not label.isascii() and nfc(label) != label):
            pairs.append((LABEL, label))
        if annotation.extra:
            pairs += [(OWN + name, value) for name, value in annotation.extra]
        return pairs

    def _escaped(self, features: Features) -> Features:
        """The features under their names in LeAG. Nearly always those are the same, and so is the list."""
        for name, _ in features:
            if name not in self.plain_names:
                break
        else:
            return features
        pairs = []
        for name, value in features:
            escaped = attribute_name(name, self.anchor_names)
            if escaped == name:
                self.plain_names.add(name)
            pairs.append((escaped, value))
        return pairs

    def name_region(self, region: Region) -> None:
        """Name a region that no node stands for."""
        if not region.is_anchored:
            region.start = region.end = len(self.text)
        region.kind = "element" if region.end > region.start else "comment"
        region.name, region.father = REGION, self.graph.document_node
        region.pairs = (*self._region_id(region), *description(region))

    def name_link(self, edge: Edge) -> None:
        """Name an edge that is neither inclusion nor implied by the text."""
        edge.kind, edge.name = "link", EDGE
        pairs: Features = []
        if annotation := edge.own:
            edge.name = nfc(annotation.label)
            features = features_of(annotation)
            last_name, last_value = features[-1] if features else ("", "")
            if last_name == VALUE and last_value:
                edge.text = last_value
                features.pop()
            pairs = self._attributes(annotation, features)
        pairs += [(f"{EDGE}.{name}", value) for name, value in edge.extra]
        if not is_at_home(edge):
            pairs.append((FILE, edge.file.key))
        edge.pairs = tuple(pairs)

    def name_further(self, annotation: Annotation) -> None:
        """Name a second annotation of a node or an edge."""
        annotation.kind, annotation.name = "comment", nfc(annotation.label)
        said = self._attributes(annotation, features_of(annotation))
        annotation.pairs = ((ANNOTATES, annotation.file.key), *said)
