"""Stand-off files as records. What cannot be a record is kept as XML in its file's `rest`."""

import re
from collections.abc import Container
from typing import Any

from lxml import etree

from leag.formats.graf.features import plain_features
from leag.formats.graf.records import HINT_KEY, Annotation, Edge, File, Graph, Node, Region
from leag.formats.report import Report
from leag.formats.xml import XML_NAMESPACE, XmlElement, attributes_of, line_of
from leag.model.parts import Pairs

XML_ID = f"{{{XML_NAMESPACE}}}id"
COUNTS = ("labelsDecl", "tagsDecl")
_TYPE = "anchor.id"
# libxml2 takes quadratic time for a union of large sets, so each set is filtered first.
_STRAY_TEXT = etree.XPath(
    " | ".join(f"{path}[text()[normalize-space()]]" for path in ("self::*", "*", "*/*"))
)
_NAME = re.compile(r"[^\W\d][\w.\u00b7\u0300-\u036f-]*")


def _extra(element: XmlElement, known: tuple[str, ...], prefix: str = "") -> Pairs:
    return tuple(
        (prefix + name, value) for name, value in attributes_of(element).items() if name not in known
    )


class StandOff:
    """Regions and nodes are read at once. Edges and annotations wait until every file has its nodes."""

    def __init__(self, root: XmlElement, key: str, base: int, report: Report) -> None:
        self.base = base
        self.report = report
        namespace = etree.QName(root).namespace or ""
        self.prefix = f"{{{namespace}}}" if namespace else ""
        self.link_tag, self.fs_tag = self.prefix + "link", self.prefix + "fs"
        self.file = file = File(key, namespace=namespace, attributes=_extra(root, ()), header_name="")
        self.edges: list[XmlElement] = []
        self.annotations: list[XmlElement] = []
        header = next(root.iterchildren(self.prefix + "graphHeader", self.prefix + "header"), None)
        if header is not None:
            file.header_name = etree.QName(header).localname
            counts = [self.prefix + name for name in COUNTS]
            file.header = [part for part in header if part.tag not in counts]
            if declared := [
                u.get("label") or u.get("gi") or "" for part in header.iter(*counts) for u in part
            ]:
                used = {annotation.get("label") for annotation in root.iterchildren(self.prefix + "a")}
                file.unused_labels = [
                    x for x in dict.fromkeys(declared) if x not in used and x.split() == [x]
                ]
            root.remove(header)
        if remarks := list(root.iter(etree.Comment, etree.PI)):
            file.rest = remarks
            etree.strip_tags(root, etree.Comment, etree.PI)
        file.rest = [*reversed(list(root.itersiblings(preceding=True))), *file.rest, *root.itersiblings()]
        readers = {
            self.prefix + "region": self._region,
            self.prefix + "node": self._node,
            self.prefix + "edge": self.edges.append,
            self.prefix + "a": self.annotations.append,
        }
        keep = self._no_hint if key == HINT_KEY else file.rest.append
        for element in root:
            readers.get(element.tag, keep)(element)
        if file.rest:
            self._follow_refs()
        self._warn_of_text(root, readers)
        for ids, kind in ((file.nodes, "node"), (file.regions, "region")):
            for record in (record for record in ids.values() if not _NAME.fullmatch(record.id)):
                message = f"the id `{record.id}` of this {kind} is no XML name. It is kept as it is"
                report.warn(record.origin, "graf-rule", message, "illegal id")

    def _warn_of_text(self, root: XmlElement, record_tags: Container[str]) -> None:
        element: Any
        for element in _STRAY_TEXT(root):  # type: ignore[union-attr]
            if element is root or element.tag in record_tags or element.getparent().tag in record_tags:
                name = etree.QName(element).localname
                message = f"GrAF has no place for text directly in `{name}`, so it is left out"
                self.report.warn(self.base + line_of(element), "graf-rule", message, "stray text")

    def _follow_refs(self) -> None:
        """Give regions the values of the plain `anchor` elements that they name, which then go unsaid."""
        file = self.file
        plain = [one for one in file.rest if one.tag == self.prefix + "anchor" and not len(one)]
        anchors = {one.get(XML_ID): one for one in plain if {*one.keys(), _TYPE} == {XML_ID, "value", _TYPE}}
        used = set()
        for region in file.regions.values():
            refs = dict(region.extra).get("refs", "")
            named = [anchors[name] for name in refs.split(" ") if name in anchors]
            values = " ".join(one.get("value", "") for one in named)
            is_whole = len(values.split()) == len(values.split(" ")) == len(refs.split(" "))
            types = {one.get(_TYPE) for one in named}
            if region.anchors is None and is_whole and len(types) == 1:
                region.anchors, region.refs, region.refs_type = values, refs, types.pop()
                region.extra = tuple(pair for pair in region.extra if pair[0] != "refs")
                used.update(named)
        file.rest = [one for one in file.rest if one not in used]

    def dependencies(self) -> list[str]:
        named = (one for part in self.file.header for one in part.iterfind("{*}dependsOn"))
        return [one.get("f.id") or one.get("type") or one.get("ann.id") or "" for one in named]

    def set_aside(self, element: XmlElement, cause: str | None, topic: str = "") -> None:
        self.file.rest.append(element)
        if cause:
            fate = "left out" if self.file.key == HINT_KEY else "kept in the header as it is"
            message = f"{cause}. It is {fate}"
            self.report.warn(self.base + line_of(element), "graf-rule", message, topic or cause)

    def _no_hint(self, element: XmlElement) -> None:
        self.set_aside(element, "this is no part of leag's hints")

    def _region(self, element: Any) -> None:
        region_id, regions = element.get(XML_ID), self.file.regions
        if region_id is None or region_id in regions or len(element):
            self.set_aside(element, "this region has content, no id, or the id of an earlier one")
            return
        regions[region_id] = region = Region(region_id, self.file, element.get("anchors"))
        region.origin = self.base + element.sourceline
        if len(element.attrib) > 2 or region.anchors is None:
            region.extra = _extra(element, (XML_ID, "anchors"))

    def _node(self, element: Any) -> None:
        node_id, nodes = element.get(XML_ID), self.file.nodes
        links = [self._targets(link) for link in element] if len(element) else ()
        if node_id is None or node_id in nodes or None in links:
            self.set_aside(element, "this node has more than links in it, no id, or the id of an earlier one")
            return
        nodes[node_id] = node = Node(node_id, self.file)
        node.origin = self.base + element.sourceline
        if links:
            node.links = [link for link in links if link.strip()]
        if len(element.attrib) > 1:
            node.extra = _extra(element, (XML_ID,))

    def _targets(self, link: Any) -> Any:
        """None for anything but a plain link."""
        is_plain = link.tag == self.link_tag and len(link.attrib) == 1 and not len(link)
        return link.get("targets") if is_plain else None

    def connect(self, nodes: dict[str, Node], cited: set[str]) -> dict[str | None, Edge]:
        """Read the edges. A node's edges have an order, so if one of them makes no sense, all stay XML."""
        file = self.file
        ends: list[tuple[Any, Any, Any, Any]] = [
            (element, element.get(XML_ID), element.get("from"), element.get("to")) for element in self.edges
        ]
        odd = {
            source
            for element, edge_id, source, to in ends
            if source not in nodes or to not in nodes or len(element) or (cited and edge_id in cited)
        }
        by_id: dict[str | None, Edge] = {}
        for element, edge_id, source, to in ends:
            if source in odd:
                lost = [end for end in (source, to) if end not in nodes]
                cause = f"this edge names the node `{lost[0]}`, which no file has" if lost else None
                if len(element) or None in lost:
                    self.set_aside(element, "this edge has content, or lacks `from` or `to`")
                else:
                    self.set_aside(element, cause, "dangling edge")
                continue
            by_id[edge_id] = edge = Edge(edge_id or "", file, nodes[source], nodes[to])
            edge.origin = self.base + element.sourceline
            if len(element.attrib) > 3 or edge_id is None:
                edge.extra = _extra(element, (XML_ID, "from", "to"))
            edge.source.edges.append(edge)
            file.edges.append(edge)
        by_id.pop(None, None)
        return by_id

    def is_annotation(self, element: Any) -> bool:
        """Whether an `a` can be a record."""
        size = len(element)
        return "label" in element.attrib and (not size or (size == 1 and element[0].tag == self.fs_tag))

    def annotate(self, nodes: dict[str, Node], edges: dict[str | None, Edge], edge_ids: set[str]) -> None:
        file, base = self.file, self.base
        feature_tag = self.prefix + "f"
        element: Any
        for element in self.annotations:
            get = element.get
            ref, label, space, own_id = get("ref"), get("label"), get("as"), get(XML_ID)
            owner = edges.get(ref) or nodes.get(ref)
            structure = element[0] if len(element) else None
            if owner is None or not self.is_annotation(element):
                cause = "this annotation lacks `label` or `ref`, or holds more than a feature structure"
                if is_dangling := owner is None and ref is not None:
                    cause = "" if ref in edge_ids else f"this annotation is of `{ref}`, which no file has"
                self.set_aside(element, cause, "dangling annotation" if is_dangling else "")
                continue
            features = [] if structure is None else plain_features(structure, feature_tag)
            annotation = Annotation(own_id or "", file, label, space or None, features)
            if len(element.attrib) > 2 + bool(space) + (own_id is not None):
                annotation.extra = _extra(element, (XML_ID, "label", "ref", "as" if space else ""), "a.")
            if structure is not None and structure.keys():
                annotation.extra += _extra(structure, (), "fs.")
            if owner.annotations or owner.file is not file:
                annotation.origin = base + element.sourceline
            owner.annotations += (annotation,)


class _Scope(dict[str, Any]):
    """Ids are reused across files, so one means the nearest: in the file, in one it depends on, or in any."""

    def __init__(self, file: File, kind: str, everywhere: dict[str, Any]) -> None:
        near = [file]
        for one in near:
            near += [other for other in one.needs if other not in near]
        super().__init__(everywhere)
        for one in reversed(near):
            self.update(getattr(one, kind))


def scopes(graph: Graph, kind: str) -> dict[File, dict[str, Any]]:
    """For each file, the `nodes` or the `regions` that it can name."""
    everywhere: dict[str, Any] = {}
    for file in reversed(graph.files.values()):
        everywhere.update(getattr(file, kind))
    if len(everywhere) == sum(len(getattr(file, kind)) for file in graph.files.values()):
        return dict.fromkeys(graph.files.values(), everywhere)
    return {file: _Scope(file, kind, everywhere) for file in graph.files.values()}


def resolve_links(graph: Graph) -> None:
    for file, regions in scopes(graph, "regions").items():
        for node in file.nodes.values():
            if node.links:
                node.regions = [regions.get(target) for link in node.links for target in link.split()]


def resolve(graph: Graph, parsed: list[StandOff], report: Report) -> None:
    """Join the files into one graph."""
    resolve_links(graph)
    for node in graph.nodes():
        if None in node.regions:
            lost = " ".join(node.links).split()[node.regions.index(None)]
            message = f"this node links to the region `{lost}`, which no file has. The link is kept"
            report.warn(node.origin, "graf-rule", message, "dangling link")
    nodes = scopes(graph, "nodes")
    # An edge that another file annotates, or an `a` that stays XML, is cited by its id, which only XML keeps.
    strays: set[Any] = set()
    for one in parsed:
        known = nodes[one.file]
        if others := [element for element in one.annotations if element.get("ref") not in known]:
            own = {element.get(XML_ID) for element in one.edges}
            strays.update(a.get("ref") for a in others if a.get("ref") not in own or not one.is_annotation(a))
    edges = [one.connect(nodes[one.file], strays) for one in parsed]
    kept: set[Any] = {element.get(XML_ID) for one in parsed for element in one.file.rest if element.attrib}
    for one, by_id in zip(parsed, edges, strict=True):
        one.annotate(nodes[one.file], by_id, kept)
    if (hints := graph.files.get(HINT_KEY)) and HINT_KEY in hints.nodes:
        graph.hub = hints.nodes.pop(HINT_KEY)
