"""XML that has no meaning in LeAG, such as a header or foreign data, as nested comments and back.

An element is a comment with its local name and its attributes, and `xmlns` where its namespace is not its
parent's. Its body is its text, or its children, one to a line. Where text and elements mix, each run of
text is a child too. White space that only indents, outside all such text, is not kept.

    <title xml:lang="en">Tides</title>      [title:Att, "xml:lang" = en ; Tides]
"""

from lxml import etree

from leag.formats.shared.report import Report
from leag.formats.shared.xml import XML_NAMESPACE, XmlElement, illegal_character
from leag.model.attributes import pairs_of
from leag.model.edit import attach_all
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
    pairs = _pairs(element)
    if own != namespace:
        pairs = ((_NAMESPACE, own), *pairs)
    if len(element) == 0:
        return Body(name, element.text or "", pairs)
    if among_text or has_text(element):
        children = _mixed_content(element, own, depth + 1)
    else:
        # An only child stays on its parent's line, so it is indented no further.
        inner_depth = depth + 1 if len(element) > 1 else depth
        children = [to_body(child, own, inner_depth) for child in element]
    return listing(name, pairs, children, depth)


def _mixed_content(element: XmlElement, namespace: str, depth: int) -> list[Body]:
    children = [Body(TEXT, element.text)] if element.text else []
    for child in element:
        children.append(to_body(child, namespace, depth, among_text=True))
        if child.tail:
            children.append(Body(TEXT, child.tail))
    return children


def _pairs(element: XmlElement) -> Pairs:
    pairs = tuple([(str(key).replace(_XML, _XML_PREFIX), str(value)) for key, value in element.items()])
    if prefixes := [value.partition(":")[0] for _, value in pairs if ":" in value]:
        pairs += _declarations(element, prefixes)
    return pairs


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
    element[-1].tail = "\n" + "  " * depth


def listing(name: str, pairs: Pairs, children: list[Body], depth: int = 1) -> Body:
    """A body that holds comments in a given order, one to a line."""
    gap = "\n" + "  " * depth
    body = Body(name, gap * max(len(children) - 1, 0), pairs)
    if children:
        comments = [Comment(child.name, index * len(gap), child) for index, child in enumerate(children)]
        attach_all(body.new_layer(""), comments)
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
    try:
        attributes = _attributes(pairs)
        if member.name == REMARK:
            return etree.Comment(content.text)
        if member.name == INSTRUCTION:
            return etree.PI(attributes.get("target", ""), content.text)
        own = attributes.pop(_NAMESPACE, namespace)
        element = _empty_element(member.name, own, attributes)
    except ValueError as cause:
        message = f"this cannot be written as XML: {cause}"
        raise report.refusal(member.origin, "invalid-header", message) from None
    _fill(element, content, report, own)
    return element


def _attributes(pairs: Pairs) -> dict[str, str]:
    """By their names as lxml spells them. Raises ValueError if one is repeated."""
    attributes = {}
    for key, value in pairs:
        name = _XML + key.removeprefix(_XML_PREFIX) if key.startswith(_XML_PREFIX) else key
        if name in attributes:
            raise ValueError("an attribute is given twice")
        attributes[name] = value
    return attributes


def _empty_element(name: str, namespace: str, attributes: dict[str, str]) -> XmlElement:
    """Attributes such as `xmlns:dc` become its declarations. lxml raises ValueError for an illegal name."""
    declared = [key for key in attributes if key.startswith(_DECLARES)]
    prefixes = {key.removeprefix(_DECLARES): attributes.pop(key) for key in declared}
    return etree.Element(f"{{{namespace}}}{name}" if namespace else name, attributes, prefixes)


def _fill(element: XmlElement, content: Body | Element, report: Report, namespace: str) -> None:
    """Between children, white space is only layout. Other text that was typed there is kept."""
    if not content.layers:
        element.text = content.text or None
        return
    text, done = content.text, 0
    for child in content.members():
        _add_text(element, text[done : child.start - content.start].strip(_SPACE))
        done = child.end - content.start
        if child.name == TEXT:
            _add_text(element, from_member(child, report).text or "")
        else:
            element.append(from_member(child, report, namespace))
    _add_text(element, text[done:].strip(_SPACE))


def _add_text(element: XmlElement, text: str) -> None:
    if text and len(element):
        element[-1].tail = (element[-1].tail or "") + text
    elif text:
        element.text = (element.text or "") + text
