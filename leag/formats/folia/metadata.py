"""The annotation types, sets and processors that a file declares, and what it uses without declaring.

    <pos-annotation set="tags"><annotator processor="frog"/></pos-annotation>

This declares `<pos>` elements of the set `tags`, made by the processor `frog`. Where it is the only one of
its type, they need name neither. `write/declare` adds declarations.
"""

import re
from collections import Counter
from collections.abc import MutableSet
from dataclasses import dataclass
from typing import NamedTuple

from lxml import etree

from leag.formats.folia import vocabulary as v
from leag.formats.folia.keys import allows
from leag.formats.folia.nodes import PREFIX, XML_ID, Node, Use
from leag.formats.shared.xml import XmlElement
from leag.formats.shared.xml_tree import has_text

SUFFIX = "-annotation"
STANDARD_SET = "https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/{}.foliaset.ttl"
TAG_SET = "leag-tags"
"""The set that leag declares for classes and tags that have none."""
OWN_PROCESSOR = "leag"
_DECLARED_BEFORE_2 = v.INLINE | v.SPANS | v.SUBTOKENS | {"correction"}
"""Before version 2, other elements needed a declaration only to name a set."""
ANY = "?"
"""In place of a set or a processor: several are declared, and the annotation names none."""


class Undeclared(NamedTuple):
    """Something that annotations of a type use and no declaration covers."""

    type: str
    set: str = ""
    processor: str = ""

    def explain(self) -> str:
        what = f"`{self.type}` annotations"
        if self.set not in ("", ANY):
            what += f" of the set `{self.set}`"
        if self.set == ANY:
            return f"some {what} name no set, although several are declared"
        if self.processor == ANY:
            return f"some {what} name no processor, although several are declared"
        if self.processor:
            return f"{what} are not declared for the processor `{self.processor}`"
        return f"{what} are not declared"


@dataclass(slots=True, eq=False)
class Declaration:
    element: XmlElement
    set: str
    alias: str
    processors: MutableSet[str]


_KINDS = {tag: v.RENAMED.get(kind, kind) for tag, kind in v.TYPE_OF.items()}
"""The type of each element, under the name that it has now."""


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
        self._by_type: dict[str, list[Declaration]] = {}
        self.processor_ids: set[str] = set()
        self._every: list[Declaration] = []
        self._grouping: set[Declaration] = set()
        """Those that allow inline annotations on a span."""
        self._by_name: dict[tuple[str, str], Declaration] = {}
        """By type, and set or alias."""
        if metadata is None:
            return
        self.processor_ids = {element.get(XML_ID, "") for element in metadata.iter(PREFIX + "processor")}
        for section in metadata.iterchildren(PREFIX + "annotations"):
            for element in section.iterchildren(PREFIX + "*"):
                self.enter(element)

    def enter(self, element: XmlElement) -> Declaration:
        attrs: dict[str, str] = dict(element.items())  # type: ignore[arg-type]
        found = Declaration(element, attrs.get("set", ""), attrs.get("alias", ""), set())
        if attrs.get("groupannotations"):
            self._grouping.add(found)
        if len(element):
            found.processors = {e.get("processor", "") for e in element.iterchildren(PREFIX + "annotator")}
        kind = str(element.tag).removeprefix(PREFIX).removesuffix(SUFFIX)
        kind = v.RENAMED.get(kind, kind)
        self._every.append(found)
        self._by_type.setdefault(kind, []).append(found)
        self._by_name.setdefault((kind, found.set), found)
        if found.alias:
            self._by_name.setdefault((kind, found.alias), found)
        return found

    def of_tag(self, tag: str) -> list[Declaration]:
        return self._by_type.get(_KINDS.get(tag, ""), [])

    def ids(self) -> set[str]:
        """The ids of processors and of other parts of the metadata."""
        parts = () if self.metadata is None else self.metadata.iterchildren(PREFIX + "submetadata")
        return self.processor_ids.union([element.get(XML_ID, "") for element in parts])

    def is_text_by_leag(self) -> bool:
        """Whether leag first wrote the file's text, whatever other tools have added since."""
        return any(OWN_PROCESSOR in found.processors for found in self.of_tag("t"))

    def sole_name_sets(self) -> dict[str, str]:
        """The elements that are in one of leag's own sets if they name none, with that set."""
        if not any(found.set in v.NAME_SETS for found in self._every):
            return {}
        sole = {tag: declared[0].set for tag in _KINDS if len(declared := self.of_tag(tag)) == 1}
        return {tag: name for tag, name in sole.items() if name in v.NAME_SETS}

    def untagged_spans(self) -> frozenset[str]:
        """The spans that take no inline annotations, since no declaration of theirs allows them."""
        if not self._grouping:
            return v.SPANS
        tagged = {tag for tag in v.SPANS if not self._grouping.isdisjoint(self.of_tag(tag))}
        return v.SPANS - tagged

    def short_sets(self) -> dict[str, str]:
        """A short name for each set that is a long address, where it tells that set from all others."""
        short = {found.set: found.set.rpartition("/")[2] for found in self._every if "/" in found.set}
        if not short:
            return short
        uses = Counter([*short.values(), *(name for one in self._every for name in (one.set, one.alias))])
        return {full: name for full, name in short.items() if name and uses[name] == 1}

    def find(self, tag: str, name: str) -> Declaration | None:
        """The declaration for an element in the set `name`. With no name, the only one of its type."""
        if not name and len(declared := self.of_tag(tag)) == 1:
            return declared[0]
        found = self._by_name.get((_KINDS[tag], name))
        if found is None and not name and tag in v.CONTENT:
            return self._by_name.get((_KINDS[tag], STANDARD_SET.format(_KINDS[tag])))
        return found

    def processors(self) -> list[str]:
        return sorted(self.processor_ids)

    def processor_of(self, node: Node) -> str:
        """The processor that a node names, else the only one that its declaration has, else none."""
        found = self.find(node.tag, node.attrs.get("set", ""))
        is_sole = found is not None and len(found.processors) == 1
        return node.attrs.get("processor") or (next(iter(found.processors)) if found and is_sole else "")

    def set_of(self, node: Node) -> str:
        found = self.find(node.tag, node.attrs.get("set", ""))
        return found.set if found else ""

    def signature_for(self, node: Node) -> str:
        """The signature of its declaration, if it has one."""
        found = self.find(node.tag, node.attrs.get("set", ""))
        return signature(found.element) if found else ""

    def undeclared(self, uses: dict[Use, list[Node]]) -> dict[Undeclared, list[Node]]:
        """What the nodes use and no declaration covers, each with the nodes that use it."""
        found: dict[Undeclared, list[Node]] = {}
        for (tag, set_name, processor), nodes in uses.items():
            if lack := self._lack(tag, set_name or "", processor or ""):
                found.setdefault(lack, []).extend(nodes)
        return found

    def _lack(self, tag: str, set_name: str, processor: str) -> Undeclared | None:
        kind, found = v.TYPE_OF[tag], self.find(tag, set_name)
        if found is None:
            return self._lack_of_set(tag, set_name)
        if processor:
            is_declared = processor in found.processors and processor in self.processor_ids
            return None if is_declared else Undeclared(kind, found.set, processor)
        is_ambiguous = len(found.processors) > 1 and allows(tag, "processor")
        return Undeclared(kind, found.set, ANY) if is_ambiguous else None

    def _lack_of_set(self, tag: str, set_name: str) -> Undeclared | None:
        if not set_name and self.of_tag(tag):
            return Undeclared(v.TYPE_OF[tag], ANY) if allows(tag, "set") else None
        is_needed = not self.is_old or tag in _DECLARED_BEFORE_2 or (set_name and tag not in v.CONTENT)
        return Undeclared(v.TYPE_OF[tag], set_name) if is_needed else None

    def has(self, tag: str, set_name: str) -> bool:
        return (_KINDS[tag], set_name) in self._by_name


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
    """Whether it has nothing that the writer would not have given it."""
    return (
        not (len(element) or has_text(element) or (element.tail or "").strip())
        and {"set", "processor", XML_ID, "name", "type", "version"}.issuperset(element.keys())
        and element.get("name") in (None, "leag", element.get(XML_ID))
    )
