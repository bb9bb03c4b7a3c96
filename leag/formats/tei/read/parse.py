"""Makes nodes of a file's XML, and takes out what leag added when it compiled the file."""

from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from leag.formats.shared.headers import is_packed_header
from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.hints.envelope import HINTS, has_strange_content, read_envelope
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XML_NAMESPACE, XmlElement, line_of
from leag.formats.tei import vocabulary as v
from leag.formats.tei.hints import ADDED, VERSION, FileHints, Hint
from leag.formats.tei.index import GENERATED
from leag.formats.tei.nodes import BLANKS, XML_ID, XMLNS, Node
from leag.formats.tei.skeleton import DOCTYPE
from leag.model.parts import Pairs

_TEI = f"{{{v.NAMESPACE}}}"
_ENVELOPE = f"{_TEI}standOff[@{ADDED[0]}='{ADDED[1]}']/{_TEI}xenoData/{HINTS}"
_GROUPS = ("spanGrp", "linkGrp", "timeline")


@dataclass(slots=True)
class File:
    top: Node
    added: Node | None = None
    """leag's own `standOff`. A file that has none was not compiled, or needed nothing."""
    hints: FileHints = field(default_factory=FileHints)
    hints_by_key: dict[str, Hint] = field(default_factory=dict)


def parse(root: XmlElement, report: Report) -> File:
    _check_root(root, report)
    file = File(Node(v.HEADER, _doctype(root, report), None, line_of(root)))
    converter = Converter(root)
    if envelopes := root.findall(_ENVELOPE):
        _take_hints(envelopes[-1], file, report)
        file.added = _take_added(envelopes[-1], converter)
    file.top.text = "\n"
    for element in (*reversed(list(root.itersiblings(preceding=True))), root, *root.itersiblings()):
        node = converter.node(element, file.top, v.NAMESPACE)
        node.tail = "\n"
        file.top.children.append(node)
        if element is root:
            node.pairs += tuple((f"{XMLNS}:{prefix}", uri) for prefix, uri in root.nsmap.items() if prefix)
    return file


class Converter:
    """An attribute in a namespace gets the prefix that the root has for it, and else stays `{uri}name`."""

    def __init__(self, root: XmlElement) -> None:
        self._prefixes = {uri: prefix for prefix, uri in root.nsmap.items() if prefix} | {
            XML_NAMESPACE: "xml"
        }
        self._names: dict[object, tuple[str, str]] = {}
        # Equal attributes share one pair, which halves the memory that tagged words take.
        self._pairs: dict[object, tuple[str, str]] = {}

    def node(self, element: XmlElement, parent: Node | None, parents_namespace: str) -> Node:
        namespace, name = self._names.get(element.tag) or self._name(element)
        known = self._pairs
        pairs = tuple([known.get(item) or self._pair(item) for item in element.items()])
        if name == v.INSTRUCTION:
            pairs = (("target", getattr(element, "target", "")),)
        elif namespace != parents_namespace and name != v.REMARK:
            pairs = ((XMLNS, namespace), *pairs)
        node = Node(name, pairs, parent, line_of(element))
        node.text, node.tail = element.text or "", element.tail or ""
        if name == v.REMARK:
            node.text = node.text.strip(BLANKS)
        elif len(element):
            node.children = [self.node(child, node, namespace) for child in element]
        return node

    def _name(self, element: XmlElement) -> tuple[str, str]:
        tag: object = element.tag
        if isinstance(tag, str):
            namespace, _, name = tag.removeprefix("{").rpartition("}")
        else:
            namespace, name = "", v.REMARK if tag is etree.Comment else v.INSTRUCTION
        self._names[tag] = namespace, name
        return namespace, name

    def _pair(self, item: tuple[object, object]) -> tuple[str, str]:
        key = str(item[0])
        namespace, _, name = key.removeprefix("{").rpartition("}")
        if namespace in self._prefixes:
            key = f"{self._prefixes[namespace]}:{name}"
        pair = self._pairs[item] = (key, str(item[1]))
        return pair


def _check_root(root: XmlElement, report: Report) -> None:
    name = etree.QName(root)
    if name.namespace == v.NAMESPACE:
        return
    if name.localname in ("TEI.2", "teiCorpus.2"):
        message = "this is TEI P4, and leag reads P5. Convert it with the TEI's `p4totei` first"
    elif name.localname in ("TEI", "teiCorpus"):
        message = f'this is not TEI P5: `<{name.localname}>` lacks xmlns="{v.NAMESPACE}"'
    else:
        message = f"this is not a TEI file: its root element is `{name.localname}`"
    raise report.refusal(line_of(root), "invalid-tei", message)


def _doctype(root: XmlElement, report: Report) -> Pairs:
    facts: Any = root.getroottree().docinfo
    if facts.internalDTD is not None and _has_declarations(root, facts.internalDTD):
        message = "the declarations inside the DOCTYPE are left out, and its entities are spelt out"
        report.warn(1, "tei-rule", message)
    return ((DOCTYPE, facts.doctype),) if facts.doctype else ()


def _has_declarations(root: XmlElement, dtd: Any) -> bool:
    """lxml lists no attributes of an element that is not declared itself, but it writes them out."""
    return bool(dtd.entities() or dtd.elements()) or b"<!ATTLIST" in etree.tostring(root.getroottree())


def _take_hints(envelope: XmlElement, file: File, report: Report) -> None:
    reader = HintReader(report, line_of(envelope))
    file.hints, file.hints_by_key = read_envelope(envelope, reader, VERSION, FileHints, Hint)
    headers = file.hints.get("headers", [])
    if not all(map(is_packed_header, headers)):
        reader.damaged("the field `headers`")
        file.hints["headers"] = list(filter(is_packed_header, headers))
    if has_strange_content(envelope):
        message = "leag's hints are made anew, so what else stands among them is left out"
        report.warn(line_of(envelope), "tei-rule", message)


def _take_added(envelope: XmlElement, converter: Converter) -> Node:
    """What somebody has put into leag's `standOff` stays in the file, as an ordinary one."""
    data, standoff, root = list(envelope.iterancestors())
    data.remove(envelope)
    if len(data) == 0:
        standoff.remove(data)
    added = Node("standOff", (), None, line_of(standoff))
    for element in list(standoff):
        node = converter.node(element, added, v.NAMESPACE)
        if node.name in _GROUPS or (node.name == "fs" and GENERATED.fullmatch(node.get(XML_ID) or "")):
            added.children.append(node)
            standoff.remove(element)
    del standoff.attrib[ADDED[0]]
    if len(standoff) == 0:
        root.remove(standoff)
    return added
