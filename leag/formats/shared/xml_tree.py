"""XML that has no meaning in LeAG, such as a header or foreign data, as nested comments and back.

An element is a comment with its local name and its attributes, and `xmlns` where its namespace is not its
parent's. Its body is its text, or its children, one to a line. Where text and elements mix, each run of
text is a child too. White space that only indents, outside all such text, is not kept.
"""

from lxml import etree

from leag.formats.shared.report import Report
from leag.formats.shared.xml import XML_NAMESPACE, XmlElement, illegal_character
from leag.model.attributes import pairs_of
from leag.model.edit import attach
from leag.model.parts import Body, Comment, Element, Member, Pairs, content_of

TEXT, REMARK, INSTRUCTION = "xml.text", "xml.comment", "xml.instruction"
_NAMESPACE = "xmlns"
_DECLARES = "xmlns:"
_XML_PREFIX = "xml:"
_XML = f"{{{XML_NAMESPACE}}}"
_SPACE = " \t\r\n"


def to_body(element: XmlElement, namespace: str = "", depth: int = 1, *, among_text: bool = False) -> Body:
    """The body of the comment that stands for an element.

    `namespace` is the one that goes without saying, and `depth` how far its children are indented.
    """
    if not isinstance(element.tag, str):
        target = getattr(element, "target", None)
        text = element.text or ""
        return Body(REMARK, text) if target is None else Body(INSTRUCTION, text, (("target", target),))
    own, _, name = element.tag.removeprefix("{").rpartition("}")
    pairs = tuple([(str(key).replace(_XML, _XML_PREFIX), str(value)) for key, value in element.items()])
    if prefixes := [value.partition(":")[0] for _, value in pairs if ":" in value]:
        pairs += _declarations(element, prefixes)
    pairs = pairs if own == namespace else ((_NAMESPACE, own), *pairs)
    if (count := len(element)) == 0:
        return Body(name, element.text or "", pairs)
    is_mixed = among_text or has_text(element)
    children = [Body(TEXT, element.text)] if is_mixed and element.text else []
    for child in element:
        children.append(to_body(child, own, depth + (is_mixed or count > 1), among_text=is_mixed))
        if is_mixed and child.tail:
            children.append(Body(TEXT, child.tail))
    return listing(name, pairs, children, depth)


def _declarations(element: XmlElement, prefixes: list[str]) -> Pairs:
    """Those of the prefixes that values use, as in `xsi:type="dcterms:W3CDTF"`."""
    known = element.nsmap
    return tuple((_DECLARES + prefix, known[prefix]) for prefix in dict.fromkeys(prefixes) if prefix in known)


def has_text(element: XmlElement) -> bool:
    """Whether more than indentation stands directly in an element."""
    return bool("".join([element.text or "", *[child.tail or "" for child in element]]).strip(_SPACE))


def indent(element: XmlElement, depth: int = 0) -> None:
    """Put children one to a line, except among text, where `to_body` takes white space for text too."""
    if len(element) == 0 or has_text(element):
        return
    element.text = gap = "\n" + "  " * (depth + 1)
    for child in element:
        indent(child, depth + 1)
        child.tail = gap
    element[-1].tail = gap[:-2]


def listing(name: str, pairs: Pairs, children: list[Body], depth: int = 1) -> Body:
    """A body that holds comments in a given order, one to a line."""
    gap = "\n" + "  " * depth
    body = Body(name, gap * max(len(children) - 1, 0), pairs)
    for index, child in enumerate(children):
        attach(body.layers[0] if index else body.new_layer(""), Comment(child.name, index * len(gap), child))
    return body


def from_member(member: Member, report: Report, namespace: str = "") -> XmlElement:
    """The XML that a comment or an element stands for. Refuses, at its tag, what XML cannot say."""
    content = content_of(member)
    if not isinstance(content, Body | Element) or len(content.layers) > 1 or member.start_id or member.end_id:
        message = "this stands for XML, so it takes no links, quotes, IDs or grafts"
        raise report.refusal(member.origin, "invalid-header", message)
    pairs = pairs_of(content)
    if character := illegal_character(content.text + "".join(value for _, value in pairs)):
        message = f"XML cannot hold the character {character}"
        raise report.refusal(member.origin, "illegal-character", message)
    attributes = {_XML + key[4:] if key.startswith(_XML_PREFIX) else key: value for key, value in pairs}
    try:
        if len(attributes) < len(pairs):
            raise ValueError("an attribute is given twice")
        if member.name == REMARK:
            return etree.Comment(content.text)
        if member.name == INSTRUCTION:
            return etree.PI(attributes.get("target", ""), content.text)
        own = attributes.pop(_NAMESPACE, namespace)
        declared = [key for key in attributes if key.startswith(_DECLARES)]
        prefixes = {key.removeprefix(_DECLARES): attributes.pop(key) for key in declared}
        element = etree.Element(f"{{{own}}}{member.name}" if own else member.name, attributes, prefixes)
    except ValueError as cause:
        message = f"this cannot be written as XML: {cause}"
        raise report.refusal(member.origin, "invalid-header", message) from None
    if not content.layers:
        element.text = content.text or None
        return element
    text, done = content.text, 0
    for child in content.members():
        _add_text(element, text[done : child.start - content.start].strip(_SPACE))
        done = child.end - content.start
        if child.name == TEXT:
            _add_text(element, from_member(child, report).text or "")
        else:
            element.append(from_member(child, report, own))
    _add_text(element, text[done:].strip(_SPACE))
    return element


def _add_text(element: XmlElement, text: str) -> None:
    if text and len(element):
        element[-1].tail = (element[-1].tail or "") + text
    elif text:
        element.text = (element.text or "") + text
