"""Makes nodes of a file's XML, and takes out what leag added when it compiled the file."""

from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from leag.base.origins import LineOrigins
from leag.formats.shared.headers import is_packed_header
from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.hints.envelope import has_strange_content, read_envelope
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement, line_of, read_xml
from leag.formats.tei import vocabulary as v
from leag.formats.tei.hints import ADDED, VERSION, FileHints, Hint
from leag.formats.tei.index import GENERATED
from leag.formats.tei.nodes import XML_ID, XMLNS, Node, without
from leag.formats.tei.read.convert import Converter
from leag.formats.tei.skeleton import DOCTYPE
from leag.model.parts import Pairs

_ENDING = 1000
"""In so many bytes at the end of a file, the closing tag of a corpus is looked for."""
_GROUPS = ("spanGrp", "linkGrp", "timeline")


@dataclass(slots=True)
class File:
    top: Node
    added: Node | None = None
    """leag's own `standOff`. A file that has none was not compiled, or needed nothing."""
    hints: FileHints = field(default_factory=FileHints)
    hints_by_key: dict[str, Hint] = field(default_factory=dict)


def parse(data: bytes, name: str, encoding: str | None, origins: LineOrigins, report: Report) -> File:
    converter = Converter("teiCorpus" if b"</teiCorpus" in data[-_ENDING:] else "TEI")
    root, _ = read_xml(data, name, encoding, origins, converter)
    _check_root(root, report)
    converter.learn_prefixes(root)
    file = File(Node(v.HEADER, _doctype(root, report), None, line_of(root)))
    file.top.text = "\n"
    for element in (*reversed(list(root.itersiblings(preceding=True))), root, *root.itersiblings()):
        node = converter.node(element, file.top, v.NAMESPACE)
        node.tail = "\n"
        file.top.children.append(node)
        if element is root:
            node.pairs += tuple((f"{XMLNS}:{prefix}", uri) for prefix, uri in root.nsmap.items() if prefix)
    if own := [node for node in converter.envelopes if _is_in_leags_standoff(node, file.top)]:
        _take_hints(converter.envelopes.pop(own[-1]), file, report)
        file.added = _take_added(own[-1])
    converter.add_envelopes()
    return file


def _is_in_leags_standoff(envelope: Node, top: Node) -> bool:
    path = list(envelope.ancestors())
    if [node.name for node in path[:2]] != ["xenoData", "standOff"] or path[3:] != [top]:
        return False
    return ADDED in path[1].pairs and not any(node.get(XMLNS) is not None for node in path[:2])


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


def _take_added(envelope: Node) -> Node:
    """What somebody has put into leag's `standOff` stays in the file, as an ordinary one."""
    data, standoff, root, _ = envelope.ancestors()
    data.children.remove(envelope)
    if not data.children:
        standoff.children.remove(data)
    added = Node("standOff", (), None, standoff.line)
    others = []
    for node in standoff.children:
        if node.name in _GROUPS or (node.name == "fs" and GENERATED.fullmatch(node.get(XML_ID) or "")):
            node.parent = added
            added.children.append(node)
        else:
            others.append(node)
    standoff.children, standoff.pairs = others, without(standoff.pairs, ADDED[0])
    if not others:
        root.children.remove(standoff)
    return added
