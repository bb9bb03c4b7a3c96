"""Records as a stand-off file. It is written as text, which is several times quicker than a tree.

For `[name}Mira{name]`, after the `graphHeader` with its count of each label:

    <region xml:id="main-r_0_4" anchors="0 4"/>
    <node xml:id="main-n_0_4"><link targets="main-r_0_4"/></node>
    <a xml:id="main-n_0_4.a1" label="name" ref="main-n_0_4" as="main"/>

Edges come after all the nodes, and annotations after what they annotate, as graf-python needs.
"""

import re
from collections import Counter
from collections.abc import Iterator
from copy import deepcopy

from lxml import etree

from leag.formats.graf.header import tag
from leag.formats.graf.records import Annotation, Edge, File, Graph, Item, Node, Region
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XML_NAMESPACE, XmlElement, escape_attribute, illegal_character
from leag.formats.shared.xml_tree import indent
from leag.model.parts import NO_ORIGIN, Pairs

_SPECIAL = re.compile(r'[&<>"\x00-\x1f\ud800-\udfff\ufffe\uffff]').search
_COUNTS = {"graphHeader": ("labelsDecl", "labelUsage", "label"), "header": ("tagsDecl", "tagUsage", "gi")}


class Serialiser:
    def __init__(self, graph: Graph, report: Report) -> None:
        self.report = report
        self.for_other_files: dict[File, list[tuple[Annotation, Item]]] = {}
        """Annotations that are in another file than their node."""
        for node in graph.nodes():
            for annotation in node.further:
                if annotation.file is not node.file:
                    self.for_other_files.setdefault(annotation.file, []).append((annotation, node))

    def _escape(self, value: str, item: Item | None) -> str:
        """A value for an XML attribute. One that XML cannot hold is refused, at the tag of `item`."""
        if not _SPECIAL(value):
            return value
        if character := illegal_character(value):
            message = f"XML cannot hold the character {character}, which only GrAF's primary text can have"
            raise self.report.refusal(item.origin if item else NO_ORIGIN, "illegal-character", message)
        return escape_attribute(value)

    def _attributes(self, pairs: Pairs, item: Item | None, prefix: str = "") -> str:
        """The further XML attributes whose names start with `prefix`, spelt without it."""
        written = []
        for index, (whole, value) in enumerate(pairs):
            if not whole.startswith(prefix):
                continue
            name = etree.QName(whole[len(prefix) :])
            spelt = name.localname if name.namespace is None else f"xml:{name.localname}"
            if name.namespace not in (None, XML_NAMESPACE):
                spelt = (
                    f'xmlns:n{index}="{self._escape(name.namespace or "", item)}" n{index}:{name.localname}'
                )
            written.append(f' {spelt}="{self._escape(value, item)}"')
        return "".join(written)

    def file(self, file: File) -> bytes:
        graph_lines, labels = self._graph(file)
        lines = [*self._regions(file), *graph_lines, *(_inline(element, file, 1) for element in file.rest)]
        root = (
            f'<graph xmlns="{self._escape(file.namespace, None)}"{self._attributes(file.attributes, None)}>'
        )
        start = ['<?xml version="1.0" encoding="UTF-8"?>', root, *self._header(file, labels)]
        return "\n".join([*start, *lines, "</graph>\n"]).encode()

    def _regions(self, file: File) -> Iterator[str]:
        escape = self._escape
        written_anchors: set[str] = set()
        for region in file.regions.values():
            anchors = "" if region.anchors is None else f' anchors="{escape(region.anchors, region)}"'
            if region.refs:
                anchors = f' refs="{escape(region.refs, region)}"'
                yield from self._anchors(region, written_anchors)
            extra = self._attributes(region.extra, region) if region.extra else ""
            yield f'  <region xml:id="{escape(region.id, region)}"{anchors}{extra}/>'

    def _anchors(self, region: Region, written: set[str]) -> Iterator[str]:
        """The `anchor` elements that a region names, unless an earlier region has named them."""
        escape = self._escape
        typed = "" if region.refs_type is None else f' anchor.id="{escape(region.refs_type, region)}"'
        for name, value in zip(region.refs.split(" "), (region.anchors or "").split(), strict=True):
            if name not in written:
                written.add(name)
                yield f'  <anchor xml:id="{escape(name, region)}"{typed} value="{escape(value, region)}"/>'

    def _graph(self, file: File) -> tuple[list[str], list[str]]:
        """The lines of the nodes and the edges, each followed by its annotations, and the labels of those."""
        escape = self._escape
        lines, labels = [], []
        for owner in file.owners():
            own_id = escape(owner.id, owner)
            extra = self._attributes(owner.extra, owner) if owner.extra else ""
            if isinstance(owner, Edge):
                ends = f'from="{escape(owner.source.id, owner)}" to="{escape(owner.to.id, owner)}"'
                lines.append(f'  <edge xml:id="{own_id}" {ends}{extra}/>')
            elif isinstance(owner, Node) and owner.links:
                links = "".join([f'<link targets="{escape(link, owner)}"/>' for link in owner.links])
                lines.append(f'  <node xml:id="{own_id}"{extra}>{links}</node>')
            else:
                lines.append(f'  <node xml:id="{own_id}"{extra}/>')
            for annotation in owner.annotations:
                if annotation.file is file or isinstance(owner, Edge):
                    labels.append(annotation.label)
                    lines.append(self._annotation(annotation, own_id))
        for annotation, node in self.for_other_files.get(file, ()):
            labels.append(annotation.label)
            lines.append(self._annotation(annotation, escape(node.id, node)))
        return lines, labels

    def _header(self, file: File, labels: list[str]) -> list[str]:
        if not file.header_name:
            return []
        outer, inner, name = _COUNTS[file.header_name]
        counts = (dict.fromkeys(file.unused_labels, 0) | Counter(labels)).items()
        return [
            f"  <{file.header_name}>",
            f"    <{outer}>",
            *(
                f'      <{inner} {name}="{self._escape(label, None)}" occurs="{count}"/>'
                for label, count in counts
            ),
            f"    </{outer}>",
            *(_inline(part, file, 2) for part in file.header),
            f"  </{file.header_name}>",
        ]

    def _annotation(self, one: Annotation, ref: str) -> str:
        escape, features = self._escape, one.features
        space = "" if one.space is None else f' as="{escape(one.space, one)}"'
        extra = typed = ""
        if one.extra:
            extra, typed = self._attributes(one.extra, one, "a."), self._attributes(one.extra, one, "fs.")
        head = f'  <a xml:id="{one.id}" label="{escape(one.label, one)}" ref="{ref}"{space}{extra}'
        if isinstance(features, list):
            inside = [
                f'      <f name="{escape(name, one)}" value="{escape(value, one)}"/>\n'
                for name, value in features
            ]
        else:
            inside = [_inline(feature, one.file, 3) + "\n" for feature in features]
        if not inside and not typed:
            # The schema allows no empty `fs`.
            return head + "/>"
        return f"{head}>\n    <fs{typed}>\n{''.join(inside)}    </fs>\n  </a>"


def _inline(element: XmlElement, file: File, depth: int) -> str:
    """An element as it is written inside the file's root, which declares the namespace for it."""
    namespace = file.namespace
    wrapper = etree.Element(tag(file, "graph"), nsmap={None: namespace} if namespace else None)  # type: ignore[dict-item]
    wrapper.append(copy := deepcopy(element))
    etree.cleanup_namespaces(wrapper)
    indent(copy, depth)
    copy.tail = None
    _start_tag, _, rest = etree.tostring(wrapper, encoding="unicode").partition(">")
    inside, _, _end_tag = rest.rpartition("<")
    return "  " * depth + inside
