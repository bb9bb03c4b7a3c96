"""Gives each item its name and its attributes: the annotator's, and the least bookkeeping that will do."""

from collections import Counter

from leag.base.names import nfc
from leag.formats.graf import rules as spelling
from leag.formats.graf.anchors import Stretches, description
from leag.formats.graf.edges import by_file, in_order, in_text_order
from leag.formats.graf.features import attribute_name, features_of
from leag.formats.graf.read.infer_rules import drop_echo, echoed
from leag.formats.graf.read.nesting import is_at_home
from leag.formats.graf.read.resolve_ids import targets
from leag.formats.graf.records import Annotation, Edge, Features, File, Graph, Node, Region
from leag.formats.graf.rules import ORDERS, VALUE, is_generated


def segments(file: File) -> Stretches[Region]:
    """The regions of a base segmentation."""
    return Stretches(one for one in file.regions.values() if one.is_anchored and not is_generated(one.id))


class Namer:
    def __init__(self, graph: Graph, text: str) -> None:
        self.graph = graph
        self.text = text
        self.segments: dict[str, Stretches[Region]] = {}
        self.plain_names: set[str] = set()
        self.id_names = {
            file: (f"@{key}", file.rules.region_attribute(key)) for key, file in graph.files.items()
        }
        self.orders: dict[Node, Features] = {}
        self.taken = ("start", "end") if any(file.rules.times for file in graph.files.values()) else ()

    def _region_id(self, region: Region) -> Features:
        pattern = region.file.rules.regions
        if pattern is None or not self.graph.is_imported(region.id):
            return []
        return [(self.id_names[region.file][1], pattern.shorten(region.id))]

    def order_edges(self, nodes: list[Node], *, learn: bool) -> None:
        groups = [
            (group, in_text_order(group))
            for node in nodes
            if len(node.edges) > 1
            for group in by_file(node.edges)
            if group[0].file.rules.is_declared
        ]
        if learn:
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
                name = spelling.ORDER if file is node.file else f"{spelling.ORDER}.{file.key}"
                self.orders.setdefault(node, []).append((name, " ".join(map(ranks.__getitem__, group))))

    def node(self, node: Node, *, is_uncovered: bool) -> None:
        rules = node.file.rules
        node.kind = "element" if node.end > node.start else "comment"
        pairs: Features = []
        short = None
        if rules.nodes and self.graph.is_imported(node.id):
            short = rules.nodes.shorten(node.id)
            pairs.append((self.id_names[node.file][0], short))
        if node.links:
            pairs += self._links(node, short)
        elif rules.anchors == "own" and rules.is_declared and self._would_be_anchored(node):
            pairs.append((spelling.LINKS, ""))
        annotation = node.own
        if annotation:
            features = features_of(annotation)
            if node.text:
                del features[0 if rules.value == "first" else -1]
            lacking = self._drop_echoes(node, annotation, features) if rules.echoes else None
            pairs += self._said(annotation, features)
            if lacking:
                pairs.append((spelling.WITHOUT, " ".join(lacking)))
        if node.extra:
            pairs += [(f"{spelling.NODE}.{name}", value) for name, value in node.extra]
        if is_uncovered:
            pairs.append((spelling.OVER, ""))
        if node in self.orders:
            pairs += self.orders[node]
        node.pairs = tuple(pairs)

    def _would_be_anchored(self, node: Node) -> bool:
        return self.graph.text is not None and not node.is_inner and not node.file.rules.values

    def _drop_echoes(self, node: Node, annotation: Annotation, features: Features) -> list[str]:
        """Returns the sources of the echoes that the node does not have."""
        lacking = []
        for echo in node.file.rules.echoes:
            value = echoed(echo.source, node, annotation.label, self.text)
            if value is None or drop_echo(features, echo, value):
                continue
            place = next((index for index, pair in enumerate(features) if pair[0] == echo.feature), None)
            if place is not None and features[place][1] == value:
                features[place] = (echo.feature, spelling.DITTO)
            elif place is None or features[place][1] == spelling.DITTO:
                lacking.append(echo.source)
        return lacking

    def _links(self, node: Node, short: str | None) -> Features:
        rules, regions = node.file.rules, node.regions
        region = regions[0] if len(regions) == 1 else None
        if rules.on and len(node.links) == 1 and (region is None or short is None) and self._is_filled(node):
            return []
        if region is None:
            whole = {one.id for one in regions if one}
            return [(spelling.LINKS, " | ".join(" ".join(targets(link, whole)) for link in node.links))]
        region.is_carried = True
        pairs = self._region_id(region)
        if (
            pairs
            and pairs[0][1] == short
            and not is_generated(node.id)
            and region.file is node.file
            and rules.anchors == "own"
            and not rules.on
        ):
            pairs = []
        return pairs + description(region)

    def _is_filled(self, node: Node) -> bool:
        key = node.file.rules.on
        if key not in self.segments:
            self.segments[key] = segments(self.graph.files.get(key) or File(key))
        regions = list(node.regions)
        return node.is_anchored and self.segments[key].filling(node.start, node.end, len(regions)) == regions

    def _said(self, annotation: Annotation, features: Features) -> Features:
        """An annotation's features as attributes, and what else it has."""
        rules = annotation.file.rules
        if not rules.is_declared:
            return [(nfc(name), value) for name, value in features]
        pairs = features
        for name, _ in features:
            if name not in self.plain_names:
                pairs = [(attribute_name(name, self.taken), value) for name, value in features]
                self.plain_names.update(
                    new[0] for new, old in zip(pairs, features, strict=True) if new == old
                )
                break
        if annotation.space != rules.space:
            pairs.append((spelling.SPACE, annotation.space or ""))
        label = annotation.label
        if label.startswith(spelling.OWN) or (not label.isascii() and nfc(label) != label):
            pairs.append((spelling.LABEL, label))
        if annotation.extra:
            pairs += [(spelling.OWN + name, value) for name, value in annotation.extra]
        return pairs

    def region(self, region: Region) -> None:
        if not region.is_anchored:
            region.start = region.end = len(self.text)
        region.kind = "element" if region.end > region.start else "comment"
        region.name, region.father = spelling.REGION, self.graph.hub
        region.pairs = (*self._region_id(region), *description(region))

    def link(self, edge: Edge) -> None:
        edge.kind, edge.name = "link", spelling.EDGE
        pairs: Features = []
        if annotation := edge.own:
            edge.name = nfc(annotation.label)
            features = features_of(annotation)
            if features and features[-1][0] == VALUE and features[-1][1]:
                edge.text = features.pop()[1]
            pairs = self._said(annotation, features)
        pairs += [(f"{spelling.EDGE}.{name}", value) for name, value in edge.extra]
        if not is_at_home(edge):
            pairs.append((spelling.FILE, edge.file.key))
        edge.pairs = tuple(pairs)

    def further(self, annotation: Annotation) -> None:
        """A second annotation of a node or an edge."""
        annotation.kind, annotation.name = "comment", nfc(annotation.label)
        said = self._said(annotation, features_of(annotation))
        annotation.pairs = ((spelling.ANNOTATES, annotation.file.key), *said)
