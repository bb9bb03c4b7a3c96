"""The comment `graf`: the document header, and for each stand-off file its own header and its rules.

<graphHeader>
  <dependencies><dependsOn f.id="f.seg"/></dependencies>
  <annotationSpaces><annotationSpace as.id="demo"/></annotationSpaces>
</graphHeader>

[graf:Att, version = 1.0, mapping = 1 ; [layer:Att, name = tok, depends = f.seg, spaces = demo ; ]]
"""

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
# Each has the name of the list, that of an entry, and the attribute of an entry that holds its value.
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
    """What the comment `graf` says.

    `root` is the document header's XML, or None where the writer's own will do. `remarks` are the XML
    comments and instructions beside it, and `storage` tells how the primary text was saved.
    """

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
    """The part of a file's header that the attribute `name` of its `layer` stands for."""
    outer, inner, attribute = _LISTS[file.header_name][name]
    part = etree.Element(tag(file, outer))
    for value in values:
        child = etree.SubElement(part, tag(file, inner), {attribute: value} if attribute else {})
        child.text = None if attribute else value
    return part


def _as_list(file: File, part: XmlElement) -> tuple[str, str] | None:
    """The attribute of a `layer` that can stand for a part of a file's header, if that is a plain list."""
    for name, (outer, inner, attribute) in _LISTS[file.header_name].items():
        if part.tag != tag(file, outer) or part.attrib or has_text(part):
            continue
        values = []
        for child in part:
            value = _listed_value(child, tag(file, inner), attribute)
            if value is None:
                return None
            values.append(value)
        if name != "roots" or all(value in file.nodes for value in values):
            return name, " ".join(values)
    return None


def _listed_value(entry: XmlElement, expected_tag: str, attribute: str) -> str | None:
    """The one word that an entry of a list has, in `attribute` or else as text. None if it has more."""
    if entry.tag != expected_tag or len(entry):
        return None
    if attribute:
        value = entry.get(attribute, "")
        is_plain = attributes_of(entry) == {attribute: value} and not (entry.text or "").strip()
    else:
        value = entry.text or ""
        is_plain = not attributes_of(entry)
    return value if is_plain and value.split() == [value] else None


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
    """The comment `graf`, or None where the writer would come to the same files without it."""
    declared = [file for file in graph.files.values() if file.rules.is_declared]
    children = [to_body(remark) for remark in header.remarks]
    if header.root is not None and not (header.has_text and is_new_header(header.root, graph.files)):
        compiled = {key for key, file in graph.files.items() if not file.rules.is_declared}
        children.append(to_body(unlisted(header.root, compiled), NAMESPACE, 2))
    children += map(_layer, declared)
    pairs = _text_attributes(header)
    if not (children or pairs):
        return None
    body = listing(HEADER_NAME, (("version", "1.0"), ("mapping", MAPPING), *pairs), children)
    _declare_names(body, lookalikes(declared))
    return Comment(HEADER_NAME, 0, body)


def _text_attributes(header: Header) -> list[tuple[str, str]]:
    """The attributes that say how the primary text differs from a plain file in UTF-8."""
    pairs = []
    if not header.has_text:
        pairs.append(_NO_TEXT)
    if header.storage.encoding != "utf-8":
        pairs.append(("encoding", header.storage.encoding))
    if header.storage.has_mark:
        pairs.append(_HAS_MARK)
    if header.storage.has_crlf:
        pairs.append(_HAS_CRLF)
    return pairs


def _declare_names(body: Body, names: list[str]) -> None:
    """End the header with a line of `name` elements."""
    if not names:
        return
    start = body.end + len(_GAP)
    for name in names:
        attach(body.layers[0], Element(_NAME, start, start + len(name), body))
        start += len(name) + 1
    body.set_text(body.text + _GAP + " ".join(names))


def from_comment(comment: Comment, report: Report) -> Header:
    """Read the comment `graf`. What no GrAF header can say is refused, at its tag."""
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
            header.root = _with_usual_prefixes(from_member(member, report, NAMESPACE))
        elif member.name in (REMARK, INSTRUCTION):
            header.remarks.append(from_member(member, report))
        elif member.name != _NAME:
            message = (
                f"a GrAF header holds one `{ROOTS[0]}`, and `layer` and `name` entries, not `{member.name}`"
            )
            raise report.refusal(member.origin, "invalid-header", message)
    return header


def _with_usual_prefixes(plain: XmlElement) -> XmlElement:
    """The same document header, with its own namespace as the default one and `xlink` called so."""
    spaces = {None: etree.QName(plain).namespace, "xlink": "http://www.w3.org/1999/xlink"}
    nsmap = {prefix: uri for prefix, uri in spaces.items() if uri}
    root = etree.Element(plain.tag, attributes_of(plain), nsmap)  # type: ignore[arg-type]
    root.text = plain.text
    root.extend(plain)
    etree.cleanup_namespaces(root)
    return root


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
        # lxml raises ValueError here if `xmlns` is no namespace.
        etree.Element(tag(file, "graph"))
        for name, value in pairs:
            _read_layer_attribute(file, name, value, header)
    except ValueError as cause:
        raise report.refusal(member.origin, "invalid-header", str(cause)) from None
    for child in content.members():
        inner = content_of(child)
        if child.name == _REST and inner:
            file.rest += [from_member(one, report, file.namespace) for one in inner.members()]
        else:
            file.header.append(from_member(child, report, file.namespace))
    header.files[file.key] = file


def _read_layer_attribute(file: File, name: str, value: str, header: Header) -> None:
    """Raises ValueError, with the cause, if a `layer` cannot have it."""
    if name in _LISTS.get(file.header_name, ()):
        part = list_part(file, name, value.split())
        file.header.append(part)
        if name == "roots":
            header.roots[file] = part
    elif name == _UNUSED:
        file.unused_labels = value.split()
    elif name.startswith(_GRAPH):
        file.attributes += ((etree.QName(name.removeprefix(_GRAPH)).text, value),)
    elif name not in ("name", "header", "xmlns"):
        file.rules.set(name, value)
