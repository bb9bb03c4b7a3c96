"""Stand-off files as records. What cannot be a record is kept as XML in its file's `rest`.

    <edge xml:id="e1" from="n1" to="n2"/>           an `Edge`, if some file has both nodes
    <edge xml:id="e2" from="n1" to="gone"/>         [rest:Att ; [edge:Att, …, from = n1, to = gone ; ]]

Elements are typed `Any` in the inner loops, where lxml's optional values would each need a test.
"""

import re
from collections.abc import Container
from itertools import filterfalse
from sys import intern
from typing import Any

from lxml import etree

from leag.formats.graf.features import plain_features
from leag.formats.graf.records import HINT_KEY, XML_ID, Annotation, Edge, File, Node, Region
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement, attributes_of, line_of
from leag.formats.shared.xml_tree import has_text
from leag.model.parts import Pairs

_COUNTS = ("labelsDecl", "tagsDecl")
_IN_USAGE = frozenset({"label", "gi", "occurs"})
_TYPE = "anchor.id"
# libxml2 takes quadratic time for a union of large sets, so each set is asked for alone.
_STRAY_TEXT = [etree.XPath(f"{path}[text()[normalize-space()]]") for path in ("self::*", "*", "*/*")]
_NAME = re.compile(r"[^\W\d][\w.\u00b7\u0300-\u036f-]*")


def _extra(element: XmlElement, known: Container[str], prefix: str = "") -> Pairs:
    """The XML attributes of an element that its record has no field for."""
    return tuple(
        (prefix + name, value) for name, value in attributes_of(element).items() if name not in known
    )


class StandOff:
    """Parses one stand-off file into its `file`.

    Regions and nodes are read at once. Edges and annotations may name the nodes of other files, so they wait
    for `connect` and `annotate`.
    """

    def __init__(self, root: XmlElement, key: str, base: int, report: Report) -> None:
        self.base = base
        self.report = report
        namespace = etree.QName(root).namespace or ""
        self.prefix = f"{{{namespace}}}" if namespace else ""
        self.link_tag, self.fs_tag = self.prefix + "link", self.prefix + "fs"
        self.feature_tag = self.prefix + "f"
        self.file = file = File(key, namespace=namespace, attributes=_extra(root, ()), header_name="")
        self.labels: list[str] = []
        self._take_header(root)
        if remarks := list(root.iter(etree.Comment, etree.PI)):
            etree.strip_tags(root, etree.Comment, etree.PI)
        file.rest = [*reversed(list(root.itersiblings(preceding=True))), *remarks, *root.itersiblings()]
        self.edges: list[XmlElement] = []
        annotations: list[Any] = []
        readers = {
            self.prefix + "region": self._region,
            self.prefix + "node": self._node,
            self.prefix + "edge": self.edges.append,
            self.prefix + "a": annotations.append,
        }
        keep = self._no_hint if key == HINT_KEY else file.rest.append
        for element in root:
            readers.get(element.tag, keep)(element)
        self.annotations = {element: element.get("ref") for element in annotations}
        if file.rest:
            self._follow_refs()
        if etree.tostring(root, method="text", encoding="utf-8").strip():
            self._warn_of_text(root, readers)
        for records, kind in ((file.nodes, "node"), (file.regions, "region")):
            for name in filterfalse(_NAME.fullmatch, records):
                message = f"the id `{name}` of this {kind} is no XML name. It is kept as it is"
                report.warn(records[name].origin, "graf-rule", message, "illegal id")

    def _take_header(self, root: XmlElement) -> None:
        header = next(root.iterchildren(self.prefix + "graphHeader", self.prefix + "header"), None)
        if header is None:
            return
        counts = [self.prefix + name for name in _COUNTS]
        self.file.header_name = etree.QName(header).localname
        self.file.header = [part for part in header if part.tag not in counts]
        self._warn_of_extras(header, ())
        for part in header.iterchildren(*counts):
            self._take_labels(part)
        # lxml takes the text after an element away with it.
        if (header.tail or "").strip():
            self._leave_out_text(root)
        root.remove(header)

    def _take_labels(self, counts: XmlElement) -> None:
        """Note the labels that a header declares. Their counts are made anew on writing."""
        self._warn_of_extras(counts, ())
        for usage in counts:
            self.labels.append(usage.get("label") or usage.get("gi") or "")
            if len(usage) or not str(usage.tag).endswith("Usage"):
                self._warn(usage, "label counts are made anew, so what else they hold is left out")
            else:
                self._warn_of_extras(usage, _IN_USAGE)

    def _warn(self, element: XmlElement, message: str, topic: str | None = None) -> None:
        self.report.warn(self.base + line_of(element), "graf-rule", message, topic)

    def _leave_out_text(self, element: XmlElement) -> None:
        name = etree.QName(element).localname
        message = f"GrAF has no place for text directly in `{name}`, so it is left out"
        self._warn(element, message, "stray text")

    def _warn_of_extras(self, element: XmlElement, known: Container[str]) -> None:
        """Warn of what an element loses by being made anew: its text, and attributes not `known`."""
        if has_text(element):
            self._leave_out_text(element)
        for name in attributes_of(element):
            if name not in known:
                owner = etree.QName(element).localname
                self._warn(element, f"the attribute `{name}` of `{owner}` is left out")

    def _warn_of_text(self, root: XmlElement, record_tags: Container[str]) -> None:
        element: Any
        for element in (element for find in _STRAY_TEXT for element in find(root)):  # type: ignore[union-attr]
            if element is root or element.tag in record_tags or element.getparent().tag in record_tags:
                self._leave_out_text(element)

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
            # Each name must have been found, and each value be one word.
            is_whole = len(values.split()) == len(values.split(" ")) == len(refs.split(" "))
            types = {one.get(_TYPE) for one in named}
            if region.anchors is None and is_whole and len(types) == 1:
                region.anchors, region.refs, region.refs_type = values, refs, types.pop()
                region.extra = tuple(pair for pair in region.extra if pair[0] != "refs")
                used.update(named)
        file.rest = [one for one in file.rest if one not in used]

    def set_aside(self, element: XmlElement, cause: str | None, topic: str = "") -> None:
        """Keep an element as XML. With a `cause`, warn of it, once for each `topic`."""
        self.file.rest.append(element)
        if cause:
            fate = "left out" if self.file.key == HINT_KEY else "kept in the header as it is"
            self._warn(element, f"{cause}. It is {fate}", topic or cause)

    def _no_hint(self, element: XmlElement) -> None:
        self.set_aside(element, "this is no part of leag's hints")

    def _region(self, element: Any) -> None:
        region_id, regions = element.get(XML_ID), self.file.regions
        if region_id is None or region_id in regions or len(element):
            self.set_aside(element, "this region has content, no id, or the id of an earlier one")
            return
        region = Region(region_id, self.file, element.get("anchors"), self.base + element.sourceline)
        regions[region_id] = region
        if len(element.attrib) > 2 or region.anchors is None:
            region.extra = _extra(element, (XML_ID, "anchors"))

    def _node(self, element: Any) -> None:
        node_id, nodes = element.get(XML_ID), self.file.nodes
        links = self._links(element) if len(element) else ()
        if node_id is None or node_id in nodes or links is None:
            self.set_aside(element, "this node has more than links in it, no id, or the id of an earlier one")
            return
        nodes[node_id] = node = Node(node_id, self.file, self.base + element.sourceline)
        node.links = links
        if len(element.attrib) > 1:
            node.extra = _extra(element, (XML_ID,))

    def _links(self, node: Any) -> list[str] | None:
        """The `targets` of each link in a node, or None if the node holds anything but plain links."""
        found = []
        for link in node[:]:
            targets = link.get("targets")
            if targets is None or link.tag != self.link_tag or len(link.attrib) > 1 or len(link):
                return None
            if targets.strip():
                found.append(targets)
            else:
                self._warn(link, "this link has no targets, so it is left out")
        return found

    def foreign_references(self, nodes: Container[str]) -> list[str]:
        """The ids of the edges that are named from another file, or by an `a` that stays XML."""
        others = [(element, ref) for element, ref in self.annotations.items() if ref not in nodes]
        own = {element.get(XML_ID) for element in self.edges} if others else ()
        return [ref for element, ref in others if ref not in own or not self._is_annotation(element)]

    def connect(self, nodes: dict[str, Node], cited: set[str]) -> dict[str | None, Edge]:
        """Read the edges. One that is `cited` stays XML, since only that keeps its id.

        A node's edges have an order, so if one of them stays XML, all do.
        """
        file = self.file
        ends: list[tuple[Any, Any, Any, Any]] = [
            (element, element.get(XML_ID), element.get("from"), element.get("to")) for element in self.edges
        ]
        sources_kept_as_xml = {
            source
            for element, edge_id, source, to in ends
            if source not in nodes or to not in nodes or len(element) or (cited and edge_id in cited)
        }
        by_id: dict[str | None, Edge] = {}
        for element, edge_id, source, to in ends:
            if source in sources_kept_as_xml:
                self._set_edge_aside(element, [end for end in (source, to) if end not in nodes])
                continue
            edge = Edge(edge_id or "", file, nodes[source], nodes[to], self.base + element.sourceline)
            by_id[edge_id] = edge
            if len(element.attrib) > 3 or edge_id is None:
                edge.extra = _extra(element, (XML_ID, "from", "to"))
            edge.source.edges.append(edge)
            file.edges.append(edge)
        by_id.pop(None, None)
        return by_id

    def _set_edge_aside(self, element: XmlElement, lost: list[str | None]) -> None:
        """`lost` are its ends that no file has. An edge that only shares a sibling's fate gets no warning."""
        if len(element) or None in lost:
            self.set_aside(element, "this edge has content, or lacks `from` or `to`")
        elif lost:
            cause = f"this edge names the node `{lost[0]}`, which no file has"
            self.set_aside(element, cause, "dangling edge")
        else:
            self.set_aside(element, None)

    def _is_annotation(self, element: Any) -> bool:
        """Whether an `a` can be a record."""
        size = len(element)
        return "label" in element.attrib and (not size or (size == 1 and element[0].tag == self.fs_tag))

    def annotate(
        self, nodes: dict[str, Node], edges: dict[str | None, Edge], kept: Container[object]
    ) -> None:
        """Give the nodes and edges their annotations. `kept` has the ids of the elements that stay XML."""
        used = set()
        for element, ref in self.annotations.items():
            label = element.get("label")
            used.add(label)
            owner = edges.get(ref) or nodes.get(ref)
            annotation = None if owner is None or label is None else self._annotation(element, label)
            if owner and annotation:
                owner.annotate(annotation)
                if owner.own is not annotation:
                    annotation.origin = self.base + element.sourceline
            elif owner is None and ref is not None:
                cause = "" if ref in kept else f"this annotation is of `{ref}`, which no file has"
                self.set_aside(element, cause, "dangling annotation")
            else:
                cause = "this annotation lacks `label` or `ref`, or holds more than a feature structure"
                self.set_aside(element, cause)
        declared = dict.fromkeys(self.labels)
        self.file.unused_labels = [
            label for label in declared if label not in used and label.split() == [label]
        ]

    def _annotation(self, element: Any, label: str) -> Annotation | None:
        """The record of an `a`, or None if that holds more than a feature structure."""
        size = len(element)
        structure: Any = element[0] if size else None
        if size > 1 or (size and structure.tag != self.fs_tag):
            return None
        own_id, space = element.get(XML_ID), element.get("as")
        features = plain_features(structure, self.feature_tag) if size else []
        annotation = Annotation(
            own_id or "", self.file, intern(label), intern(space) if space else None, features
        )
        known = ["label", "ref"]
        if space:
            known.append("as")
        if own_id is not None:
            known.append(XML_ID)
        if len(element.attrib) > len(known):
            annotation.extra = _extra(element, known, "a.")
        if size and structure.keys():
            annotation.extra += _extra(structure, (), "fs.")
        return annotation
