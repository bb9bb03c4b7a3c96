"""The comment `graf`: the document header, and for each stand-off file its own header and its rules."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from lxml import etree

from leag.base.names import nfc
from leag.formats.graf.listing import free_key, is_new_header, unlisted
from leag.formats.graf.lookalikes import lookalikes
from leag.formats.graf.primary import Storage
from leag.formats.graf.records import HINT_KEY, File, Graph
from leag.formats.graf.rules import NAMESPACE, Rules
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement, attributes_of, illegal_character
from leag.formats.shared.xml_tree import INSTRUCTION, REMARK, from_member, has_text, listing, to_body
from leag.model.attributes import pairs_of
from leag.model.edit import attach
from leag.model.parts import Body, Comment, Element, Holder, Member, content_of

HEADER_NAME = "graf"
ROOTS = ("documentHeader", "cesHeader")
MAPPING = "1"
"""The version of this mapping, which stands in users' files."""
_LAYER, _NAME, _REST = "layer", "name", "rest"
_UNUSED = "unused-labels"
_GAP = "\n  "
_GRAPH = "graph."
_NO_TEXT, _HAS_MARK, _HAS_CRLF = ("text", "none"), ("byte-order-mark", "yes"), ("line-ends", "crlf")

# The parts of a file's header that are only a list of names, by the attribute that stands for them.
_LISTS = {
    "graphHeader": {
        "roots": ("roots", "root", "node.id"),
        "depends": ("dependencies", "dependsOn", "f.id"),
        "spaces": ("annotationSpaces", "annotationSpace", "as.id"),
    },
    "header": {"roots": ("roots", "root", ""), "depends": ("dependencies", "dependsOn", "type")},
}


@dataclass
class Header:
    """`root` is None where the writer's own will do. `storage` is the primary text's."""

    root: XmlElement | None = None
    remarks: list[XmlElement] = field(default_factory=list)
    has_text: bool = True
    storage: Storage = field(default_factory=Storage)
    files: dict[str, File] = field(default_factory=dict)
    roots: dict[File, XmlElement] = field(default_factory=dict)
    """The lists of root nodes, which follow the deletion of one."""


def tag(file: File, name: str) -> str:
    return f"{{{file.namespace}}}{name}" if file.namespace else name


def list_part(file: File, name: str, values: list[str]) -> XmlElement:
    outer, inner, attribute = _LISTS[file.header_name][name]
    part = etree.Element(tag(file, outer))
    for value in values:
        child = etree.SubElement(part, tag(file, inner), {attribute: value} if attribute else {})
        child.text = None if attribute else value
    return part


def _as_list(file: File, part: XmlElement) -> tuple[str, str] | None:
    for name, (outer, inner, attribute) in _LISTS[file.header_name].items():
        if part.tag != tag(file, outer) or part.attrib or has_text(part):
            continue
        values = [child.get(attribute, "") if attribute else child.text or "" for child in part]
        for child, value in zip(part, values, strict=True):
            said = ({attribute: value}, "") if attribute else ({}, value)
            if child.tag != tag(file, inner) or len(child) or value.split() != [value]:
                return None
            if (attributes_of(child), (child.text or "").strip()) != said:
                return None
        if name != "roots" or all(value in file.nodes for value in values):
            return name, " ".join(values)
    return None


def _layer(file: File) -> Body:
    pairs = {"name": file.key}
    if file.header_name != "graphHeader":
        pairs["header"] = file.header_name
    if file.namespace != NAMESPACE:
        pairs["xmlns"] = file.namespace
    if file.unused_labels:
        pairs[_UNUSED] = " ".join(file.unused_labels)
    children = []
    for part in file.header:
        found = _as_list(file, part)
        if found and found[0] not in pairs:
            pairs[found[0]] = found[1]
        else:
            children.append(to_body(part, file.namespace, 3))
    if file.rest:
        children.append(listing(_REST, (), [to_body(one, file.namespace, 4) for one in file.rest], 3))
    attributes = ((_GRAPH + name, value) for name, value in file.attributes)
    return listing(_LAYER, (*pairs.items(), *attributes, *file.rules.pairs()), children, 2)


def to_comment(header: Header, graph: Graph) -> Comment | None:
    """None where the writer would come to the same files without it."""
    declared = [file for file in graph.files.values() if file.rules.is_declared]
    children = [to_body(remark) for remark in header.remarks]
    if header.root is not None and not (header.has_text and is_new_header(header.root, graph.files)):
        compiled = {key for key, file in graph.files.items() if not file.rules.is_declared}
        children.append(to_body(unlisted(header.root, compiled), NAMESPACE, 2))
    children += map(_layer, declared)
    pairs = [_NO_TEXT] if not header.has_text else []
    pairs += [("encoding", header.storage.encoding)] if header.storage.encoding != "utf-8" else []
    pairs += [_HAS_MARK] if header.storage.has_mark else []
    pairs += [_HAS_CRLF] if header.storage.has_crlf else []
    if not (children or pairs):
        return None
    body = listing(HEADER_NAME, (("version", "1.0"), ("mapping", MAPPING), *pairs), children)
    text, end = [body.text], body.end
    for index, name in enumerate(lookalikes(declared)):
        text += [" " if index else _GAP, name]
        start, end = end + len(text[-2]), end + len(text[-2]) + len(name)
        attach(body.layers[0], Element(_NAME, start, end, body))
    body.set_text("".join(text))
    return Comment(HEADER_NAME, 0, body)


def from_comment(comment: Comment, report: Report) -> Header:
    """Refuses, at its tag, what no GrAF header can say."""
    pairs = pairs_of(comment.body)
    if dict(pairs).get("mapping", MAPPING) != MAPPING:
        raise report.refusal(comment.origin, "invalid-header", "a later release of leag wrote this header")
    storage = Storage(dict(pairs).get("encoding", "utf-8"), _HAS_MARK in pairs, _HAS_CRLF in pairs)
    try:
        "".encode(storage.encoding)
    except (LookupError, ValueError):
        message = f"there is no encoding `{storage.encoding}`"
        raise report.refusal(comment.origin, "invalid-header", message) from None
    header = Header(has_text=_NO_TEXT not in pairs, storage=storage)
    for member in comment.body.members():
        if member.name == _LAYER:
            _read_layer(member, header, report)
        elif member.name in ROOTS and header.root is None:
            plain = from_member(member, report, NAMESPACE)
            spaces = {None: etree.QName(plain).namespace, "xlink": "http://www.w3.org/1999/xlink"}
            nsmap = {prefix: uri for prefix, uri in spaces.items() if uri}
            header.root = etree.Element(plain.tag, attributes_of(plain), nsmap)  # type: ignore[arg-type]
            header.root.text = plain.text
            header.root.extend(plain)
            etree.cleanup_namespaces(header.root)
        elif member.name in (REMARK, INSTRUCTION):
            header.remarks.append(from_member(member, report))
        elif member.name != _NAME:
            message = (
                f"a GrAF header holds one `{ROOTS[0]}`, and `layer` and `name` entries, not `{member.name}`"
            )
            raise report.refusal(member.origin, "invalid-header", message)
    return header


def layer_bodies(comment: Comment) -> Iterator[tuple[str, Holder]]:
    """The `layer`s of a header that `from_comment` takes, with their keys."""
    for member in comment.body.members():
        if member.name == _LAYER and (content := content_of(member)):
            yield nfc(dict(pairs_of(content))["name"]), content


def _read_layer(member: Member, header: Header, report: Report) -> None:
    content = content_of(member)
    pairs = pairs_of(content) if content else ()
    if character := illegal_character("".join(part for pair in pairs for part in pair)):
        raise report.refusal(member.origin, "illegal-character", f"XML cannot hold the character {character}")
    said = dict(pairs)
    file = File(nfc(said.get("name", "")), Rules(is_declared=True), said.get("xmlns", NAMESPACE))
    file.header_name = said.get("header", file.header_name)
    try:
        taken = {HINT_KEY, *map(str.lower, header.files)}
        if content is None or free_key(file.key, taken) != file.key:
            raise ValueError("a layer needs a `name` of its own, made of letters, digits, `-` and `_`")
        if file.header_name not in ("", *_LISTS):
            raise ValueError('`header` is "graphHeader", "header" or ""')
        etree.Element(tag(file, "graph"))
        for name, value in pairs:
            if name in _LISTS.get(file.header_name, ()):
                file.header.append(list_part(file, name, value.split()))
                header.roots |= {file: file.header[-1]} if name == "roots" else {}
            elif name == _UNUSED:
                file.unused_labels = value.split()
            elif name.startswith(_GRAPH):
                file.attributes += ((etree.QName(name[len(_GRAPH) :]).text, value),)
            elif name not in ("name", "header", "xmlns"):
                file.rules.set(name, value)
    except ValueError as cause:
        raise report.refusal(member.origin, "invalid-header", str(cause)) from None
    for child in content.members():
        inner = content_of(child)
        if child.name == _REST and inner:
            file.rest += [from_member(one, report, file.namespace) for one in inner.members()]
        else:
            file.header.append(from_member(child, report, file.namespace))
    header.files[file.key] = file
