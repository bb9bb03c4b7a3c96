"""The annotation types, sets and processors that a file declares, and those that it still has to."""

import re
from collections import Counter
from collections.abc import Iterator, MutableSet
from dataclasses import dataclass
from typing import NamedTuple

from lxml import etree

from leag.formats.folia import vocabulary as v
from leag.formats.folia.keys import allows
from leag.formats.folia.nodes import PREFIX, XML_ID, Index, Node
from leag.formats.shared.xml import XmlElement
from leag.formats.shared.xml_tree import has_text
from leag.version import __version__

_SUFFIX = "-annotation"
_STANDARD_SET = "https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/{}.foliaset.ttl"
TAG_SET = "leag-tags"
OWN_PROCESSOR = "leag"
_DECLARED_BEFORE_2 = v.INLINE | v.SPANS | v.SUBTOKENS | {"correction"}
"""Before version 2, other elements needed a declaration only to name a set."""
ANY = "?"


class Undeclared(NamedTuple):
    """Something that annotations of a type use and no declaration covers. `ANY` is a choice left open."""

    type: str
    set: str = ""
    processor: str = ""

    def explain(self) -> str:
        what = f"`{self.type}` annotations" + (
            f" of the set `{self.set}`" if self.set not in ("", ANY) else ""
        )
        if self.set == ANY:
            return f"some {what} name no set, although several are declared"
        if self.processor == ANY:
            return f"some {what} name no processor, although several are declared"
        return f"{what} are not declared" + (
            f" for the processor `{self.processor}`" if self.processor else ""
        )


@dataclass(slots=True, eq=False)
class _Declaration:
    element: XmlElement
    set: str
    alias: str
    processors: MutableSet[str]


_KINDS = {tag: v.RENAMED.get(kind, kind) for tag, kind in v.TYPE_OF.items()}
"""The type of each element, under the name that it has now."""


def _needs_set(node: Node) -> bool:
    """An annotation that is declared without a set can have no class."""
    return node.tag == "semrole" or ("class" in node.attrs and "set" not in node.attrs)


def _of_type(kind: str, index: Index) -> Iterator[Node]:
    return (node for tag, own in v.TYPE_OF.items() if own == kind for node in index.tagged(tag))


def signature(element: XmlElement) -> str:
    """Tells a part of the metadata from its siblings, however another tool has saved it."""
    name = etree.QName(element).localname if isinstance(element.tag, str) else ""
    detail = element.get("set") or element.get("processor") or element.get(XML_ID)
    above = element.getparent()
    own = f"{name} {detail}" if detail else name
    return f"{signature(above)} {own}" if name == "annotator" and above is not None else own


class Declarations:
    def __init__(self, metadata: XmlElement | None, version: str) -> None:
        self.metadata = metadata
        self.version = tuple(map(int, re.findall(r"[0-9]{1,9}", version)))
        self.is_old = self.version < (2,)
        self._by_type: dict[str, list[_Declaration]] = {}
        self.added: list[str] = []
        """The signatures of what `complete` has added."""
        self._processors: set[str] = set()
        self._every: list[_Declaration] = []
        self._grouping: set[_Declaration] = set()
        self._by_name: dict[tuple[str, str], _Declaration] = {}
        """By type, and set or alias."""
        self._has_annotator: dict[str, bool] = {}
        if metadata is None:
            return
        self._processors = {element.get(XML_ID, "") for element in metadata.iter(PREFIX + "processor")}
        for section in metadata.iterchildren(PREFIX + "annotations"):
            for element in section.iterchildren(PREFIX + "*"):
                self._enter(element)

    def _enter(self, element: XmlElement) -> _Declaration:
        attrs: dict[str, str] = dict(element.items())  # type: ignore[arg-type]
        found = _Declaration(element, attrs.get("set", ""), attrs.get("alias", ""), set())
        if attrs.get("groupannotations"):
            self._grouping.add(found)
        if len(element):
            found.processors = {e.get("processor", "") for e in element.iterchildren(PREFIX + "annotator")}
        kind = str(element.tag).removeprefix(PREFIX).removesuffix(_SUFFIX)
        kind = v.RENAMED.get(kind, kind)
        self._every.append(found)
        self._by_type.setdefault(kind, []).append(found)
        self._by_name.setdefault((kind, found.set), found)
        if found.alias:
            self._by_name.setdefault((kind, found.alias), found)
        return found

    def _declared(self, tag: str) -> list[_Declaration]:
        return self._by_type.get(_KINDS.get(tag, ""), [])

    def ids(self) -> set[str]:
        """Those of processors and of other parts of the metadata."""
        parts = () if self.metadata is None else self.metadata.iterchildren(PREFIX + "submetadata")
        return self._processors.union([element.get(XML_ID, "") for element in parts])

    def is_text_by_leag(self) -> bool:
        """Whether leag first wrote the file's text, whatever other tools have added since."""
        return any(OWN_PROCESSOR in found.processors for found in self._declared("t"))

    def sole_name_sets(self) -> dict[str, str]:
        """The elements that are in one of leag's own sets if they name none, with that set."""
        if not any(found.set in v.NAME_SETS for found in self._every):
            return {}
        sole = {tag: declared[0].set for tag in _KINDS if len(declared := self._declared(tag)) == 1}
        return {tag: name for tag, name in sole.items() if name in v.NAME_SETS}

    def untagged_spans(self) -> frozenset[str]:
        """The spans that take no inline annotations, since no declaration of theirs allows them."""
        if not self._grouping:
            return v.SPANS
        tagged = {tag for tag in v.SPANS if not self._grouping.isdisjoint(self._declared(tag))}
        return v.SPANS - tagged

    def short_sets(self) -> dict[str, str]:
        """A short name for each set that is a long address, where it tells that set from all others."""
        short = {found.set: found.set.rpartition("/")[2] for found in self._every if "/" in found.set}
        if not short:
            return short
        uses = Counter([*short.values(), *(name for one in self._every for name in (one.set, one.alias))])
        return {full: name for full, name in short.items() if name and uses[name] == 1}

    def _find(self, tag: str, name: str) -> _Declaration | None:
        if not name and len(declared := self._declared(tag)) == 1:
            return declared[0]
        found = self._by_name.get((_KINDS[tag], name))
        if found is None and not name and tag in v.CONTENT:
            return self._by_name.get((_KINDS[tag], _STANDARD_SET.format(_KINDS[tag])))
        return found

    def processors(self) -> list[str]:
        return sorted(self._processors)

    def processor_of(self, node: Node) -> str:
        """The one that it names, else the only one that its declaration has, else none."""
        found = self._find(node.tag, node.attrs.get("set", ""))
        is_sole = found is not None and len(found.processors) == 1
        return node.attrs.get("processor") or (next(iter(found.processors)) if found and is_sole else "")

    def set_of(self, node: Node) -> str:
        found = self._find(node.tag, node.attrs.get("set", ""))
        return found.set if found else ""

    def signature_for(self, node: Node) -> str:
        """That of its declaration, if it has one."""
        found = self._find(node.tag, node.attrs.get("set", ""))
        return signature(found.element) if found else ""

    def _gap(self, tag: str, name: str, processor: str) -> Undeclared | None:
        kind, found = v.TYPE_OF[tag], self._find(tag, name)
        if found is None and not name and self._declared(tag):
            return Undeclared(kind, ANY) if allows(tag, "set") else None
        if found is None:
            is_needed = not self.is_old or tag in _DECLARED_BEFORE_2 or (name and tag not in v.CONTENT)
            return Undeclared(kind, name) if is_needed else None
        if processor and (processor not in found.processors or processor not in self._processors):
            return Undeclared(kind, found.set, processor)
        is_open = not processor and len(found.processors) > 1 and allows(tag, "processor")
        return Undeclared(kind, found.set, ANY) if is_open else None

    def undeclared(self, index: Index) -> dict[Undeclared, list[Node]]:
        found: dict[Undeclared, list[Node]] = {}
        for tag, nodes in index.by_tag.items():
            if tag not in v.TYPE_OF:
                continue
            gaps = {}
            uses = [(node.attrs.get("set", ""), node.attrs.get("processor", "")) for node in nodes]
            for use in set(uses):
                if gap := self._gap(tag, *use):
                    gaps[use] = gap
            for use, node in zip(uses, nodes, strict=True) if gaps else ():
                if use in gaps:
                    found.setdefault(gaps[use], []).append(node)
        return found

    def complete(self, index: Index, tolerated: set[Undeclared]) -> set[Undeclared]:
        """Declare what is used. The file may have come with gaps, which stay and are returned."""
        changed: set[str] = set()
        gaps = self.undeclared(index)
        # Declaring one thing can leave open a choice that was clear, so this takes a few rounds.
        for _ in range(4):
            new = [gap for gap in gaps if gap not in tolerated or gap.type in changed]
            if not new:
                break
            for gap in new:
                changed.add(gap.type)
                self._close(gap, gaps[gap], index)
            gaps = self.undeclared(index)
        return set(gaps)

    def _close(self, gap: Undeclared, nodes: list[Node], index: Index) -> None:
        tag = nodes[0].tag
        if gap.set == ANY:
            for node in nodes:
                node.attrs["set"] = self._declared(tag)[0].set
        elif gap.processor:
            found = self._find(tag, gap.set)
            assert found is not None
            name = self._own_processor(index) if gap.processor == ANY else gap.processor
            self._add_annotator(found, name)
            for node in nodes:
                node.attrs["processor"] = name
        else:
            # Those that name no set must not fall to the one that is declared for others.
            if (
                gap.set
                and not self._declared(tag)
                and any("set" not in node.attrs for node in _of_type(gap.type, index))
            ):
                self._declare(tag, "", index)
            self._declare(tag, gap.set, index)

    def _declare(self, tag: str, name: str, index: Index) -> None:
        kind = v.TYPE_OF[tag]
        if not name and tag in v.CONTENT:
            name = _STANDARD_SET.format(kind)
        elif not name and (kind in v.INLINE or any(map(_needs_set, _of_type(kind, index)))):
            name = TAG_SET
        if (_KINDS[tag], name) in self._by_name:
            return
        element = self._add(self._section("annotations"), kind + _SUFFIX, {"set": name} if name else {})
        found = self._enter(element)
        # The attribute `annotator` is the older way, and the two do not mix.
        if kind not in self._has_annotator:
            self._has_annotator[kind] = any("annotator" in node.attrs for node in _of_type(kind, index))
        if not self.is_old and not self._has_annotator[kind]:
            self._add_annotator(found, self._own_processor(index))

    def _add_annotator(self, declaration: _Declaration, name: str) -> None:
        if name not in self._processors:
            self._add_processor({XML_ID: name, "name": name})
        if name not in declaration.processors:
            declaration.processors.add(name)
            self._add(declaration.element, "annotator", {"processor": name})

    def _own_processor(self, index: Index) -> str:
        name = OWN_PROCESSOR
        while name in index.by_id or name == index.document_id:
            name += ".processor"
        if name not in self._processors:
            self._add_processor({XML_ID: name, "name": "leag", "type": "manual", "version": __version__})
        return name

    def _add_processor(self, attributes: dict[str, str]) -> None:
        self._processors.add(attributes[XML_ID])
        self._add(self._section("provenance"), "processor", attributes)

    def ensure_metadata(self) -> XmlElement:
        if self.metadata is None:
            self.metadata = etree.Element(PREFIX + "metadata", type="native")
            self.added.append("metadata")
            self._section("annotations")
        return self.metadata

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


def without_added(metadata: XmlElement, added: set[str]) -> XmlElement | None:
    """Take out, in place, what a writer added and nobody has added to since."""
    inner = [*metadata.iterfind(f"{PREFIX}annotations//*"), *metadata.iterfind(f"{PREFIX}provenance/*")]
    for element in reversed([*metadata, *inner]):
        above = element.getparent()
        if above is not None and signature(element) in added and _is_as_added(element):
            above.remove(element)
            # `len` would count all that are left.
            if next(iter(above), None) is None and not has_text(above):
                above.text = None
    return None if "metadata" in added and _is_as_added(metadata) else metadata


def _is_as_added(element: XmlElement) -> bool:
    """Whether it has nothing that `Declarations` would not have given it."""
    return (
        not (len(element) or has_text(element) or (element.tail or "").strip())
        and {"set", "processor", XML_ID, "name", "type", "version"}.issuperset(element.keys())
        and element.get("name") in (None, "leag", element.get(XML_ID))
    )
