"""Adds to the metadata a declaration for each type and set that is used, and a processor for leag.

[s}[w in s, pos = N}nets{w]{s]

<pos-annotation set="leag-tags"><annotator processor="leag"/></pos-annotation>
"""

from lxml import etree

from leag.formats.folia import vocabulary as v
from leag.formats.folia.metadata import (
    ANY,
    OWN_PROCESSOR,
    STANDARD_SET,
    SUFFIX,
    TAG_SET,
    Declaration,
    Declarations,
    Undeclared,
    signature,
)
from leag.formats.folia.nodes import PREFIX, XML_ID, Index, Node, stated_names
from leag.formats.shared.xml import XmlElement
from leag.version import __version__


class Declarer:
    def __init__(self, declarations: Declarations, index: Index) -> None:
        self.declarations = declarations
        self.index = index
        self.added: list[str] = []
        """The signatures of what has been added, by which the reader takes it out again."""
        self._has_annotator: dict[str, bool] = {}

    def complete(self, tolerated: set[Undeclared]) -> set[Undeclared]:
        """Declare what is used, and return what stays undeclared, as it was in an imported file."""
        changed: set[str] = set()
        undeclared = self.declarations.undeclared(self.index.by_use())
        # Declaring one thing can leave open a choice that was clear, so this takes a few rounds.
        for _ in range(4):
            new = [use for use in undeclared if use not in tolerated or use.type in changed]
            if not new:
                break
            for use in new:
                changed.add(use.type)
                self._cover(use, undeclared[use])
            undeclared = self.declarations.undeclared(self.index.by_use())
        return set(undeclared)

    def _cover(self, use: Undeclared, nodes: list[Node]) -> None:
        tag = nodes[0].tag
        if use.set == ANY:
            for node in nodes:
                node.set("set", self.declarations.of_tag(tag)[0].set)
        elif use.processor:
            found = self.declarations.find(tag, use.set)
            assert found is not None
            name = self._own_processor() if use.processor == ANY else use.processor
            self._add_annotator(found, name)
            for node in nodes:
                node.set("processor", name)
        else:
            # Those that name no set must not fall to the one that is declared for others.
            if (
                use.set
                and not self.declarations.of_tag(tag)
                and any("set" not in node.attrs for node in self._of_type(use.type))
            ):
                self._declare(tag, "")
            self._declare(tag, use.set)

    def _declare(self, tag: str, name: str) -> None:
        kind = v.TYPE_OF[tag]
        if not name and tag in v.CONTENT:
            name = STANDARD_SET.format(kind)
        elif not name and (kind in v.INLINE or any(map(_needs_set, self._of_type(kind)))):
            name = TAG_SET
        if self.declarations.has(tag, name):
            return
        element = self._add(self._section("annotations"), kind + SUFFIX, {"set": name} if name else {})
        found = self.declarations.enter(element)
        # The attribute `annotator` is the older way, and the two do not mix.
        if kind not in self._has_annotator:
            self._has_annotator[kind] = "annotator" in stated_names(self._of_type(kind))
        if not self.declarations.is_old and not self._has_annotator[kind]:
            self._add_annotator(found, self._own_processor())

    def _add_annotator(self, declaration: Declaration, name: str) -> None:
        if name not in self.declarations.processor_ids:
            self._add_processor({XML_ID: name, "name": name})
        if name not in declaration.processors:
            declaration.processors.add(name)
            self._add(declaration.element, "annotator", {"processor": name})

    def _own_processor(self) -> str:
        name = OWN_PROCESSOR
        while name in self.index.by_id or name == self.index.document_id:
            name += ".processor"
        if name not in self.declarations.processor_ids:
            self._add_processor({XML_ID: name, "name": "leag", "type": "manual", "version": __version__})
        return name

    def _add_processor(self, attributes: dict[str, str]) -> None:
        self.declarations.processor_ids.add(attributes[XML_ID])
        self._add(self._section("provenance"), "processor", attributes)

    def ensure_metadata(self) -> XmlElement:
        if self.declarations.metadata is None:
            self.declarations.metadata = etree.Element(PREFIX + "metadata", type="native")
            self.added.append("metadata")
            self._section("annotations")
        return self.declarations.metadata

    def _section(self, name: str) -> XmlElement:
        metadata = self.ensure_metadata()
        section = next(metadata.iterchildren(PREFIX + name), None)
        if section is None:
            before = metadata.find(PREFIX + "annotations")
            section = self._add(metadata, name, {})
            metadata.insert(0 if before is None else metadata.index(before) + 1, section)
        return section

    def _add(self, parent: XmlElement, name: str, attributes: dict[str, str]) -> XmlElement:
        element = etree.SubElement(parent, PREFIX + name, attributes)
        self.added.append(signature(element))
        return element

    def _of_type(self, kind: str) -> list[Node]:
        return [node for tag, own in v.TYPE_OF.items() if own == kind for node in self.index.tagged(tag)]


def _needs_set(node: Node) -> bool:
    """An annotation that is declared without a set can have no class."""
    return node.tag == "semrole" or ("class" in node.attrs and "set" not in node.attrs)
