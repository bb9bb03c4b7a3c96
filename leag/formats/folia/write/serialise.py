"""Writes nodes as an indented file. Nothing is indented where white space would count as text.

Joining strings spares building a second tree for lxml.
"""

import re
from collections.abc import Mapping, Sequence

from lxml import etree

from leag.formats.folia.nodes import MIXED, SPACE, XLINK, XML_ID, Node
from leag.formats.folia.prefixes import MADE_UP, prefix_for
from leag.formats.folia.vocabulary import NAMESPACE
from leag.formats.shared.xml import XML_NAMESPACE, XmlElement, attributes_of, escape_attribute, escape_text

_PREFIXES = {XML_NAMESPACE: "xml", XLINK: "xlink"}
_SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"
_DEEPEST_INDENT = 60
_SPECIAL = re.compile('[&<>"\r\n\t]')


def _attributes(attrs: Mapping[str, str]) -> str:
    """Names in a namespace come as `{address}name`, and get a prefix that is declared on the spot."""
    written = ""
    for name, value in attrs.items():
        if not value.isalnum() and _SPECIAL.search(value):
            value = escape_attribute(value)
        if name == XML_ID:
            name = "xml:id"
        elif name[0] == "{":
            namespace, _, local = name[1:].rpartition("}")
            prefix = _PREFIXES.get(namespace)
            if prefix is None:
                prefix = "xsi" if namespace == _SCHEMA_INSTANCE else f"ns{written.count(' xmlns:')}"
                if f" xmlns:{prefix}=" not in written:
                    written += _attributes({f"xmlns:{prefix}": namespace})
            name = f"{prefix}:{local}"
        written += f' {name}="{value}"'
    return written


def _deeper(indent: str) -> str:
    return indent + "  " if 0 < len(indent) < _DEEPEST_INDENT else indent


def _indent_of(node: Node) -> str:
    indent, above = "\n  ", node.parent
    while above is not None and len(indent) < _DEEPEST_INDENT:
        indent, above = _deeper(indent), above.parent
    return indent


def _write(nodes: Sequence[Node], indent: str, out: list[str]) -> None:
    """`indent` is a line break and the nodes' indentation, or nothing inside text."""
    deeper = _deeper(indent)
    for node in nodes:
        tag, text = node.tag, node.text
        attributes = _attributes(node.attrs) if node.attrs else ""
        if text and not text.isalnum():
            text = escape_text(text)
        if node.children:
            if tag in MIXED:
                own, inner = "", ""
            elif node.is_indented:
                own = _indent_of(node)
                inner = _deeper(own)
            else:
                own, inner = indent, deeper
            # One string for each element takes far less memory than one for each line.
            lines = [f"{indent}<{tag}{attributes}>{text}"]
            _write(node.children, inner, lines)
            lines.append(f"{own}</{tag}>")
            out.append("".join(lines))
        elif node.raw is not None:
            _write_raw(node.raw, {"": NAMESPACE}, indent, out)
        else:
            out.append(
                f"{indent}<{tag}{attributes}>{text}</{tag}>" if text else f"{indent}<{tag}{attributes}/>"
            )
        if node.tail:
            out.append(escape_text(node.tail))


def _write_raw(element: XmlElement, scope: dict[str, str], indent: str, out: list[str]) -> None:
    """`scope` has the namespace of each prefix that is declared further out, and of no prefix under ""."""
    if not isinstance(element.tag, str):
        out.append(indent + etree.tostring(element, encoding="unicode", with_tail=False))
        return
    namespace, local_name = etree.QName(element).namespace or "", etree.QName(element).localname
    prefix = prefix_for(element, namespace)
    tag = f"{prefix}:{local_name}" if prefix else local_name
    attrs = attributes_of(element)
    if scope.get(prefix) != namespace:
        attrs = {f"xmlns:{prefix}" if prefix else "xmlns": namespace, **attrs}
        scope = scope | {prefix: namespace}
    for used in _prefixes_in_values(element, attrs):
        attrs[f"xmlns:{used}"] = element.nsmap[used]
        scope = scope | {used: element.nsmap[used]}
    head = f"{indent}<{tag}{_attributes(attrs)}"
    if len(element):
        out.append(head + ">")
        inner_indent = _write_raw_children(element, scope, indent, out)
        out.append(f"{inner_indent}</{tag}>")
    elif element.text:
        out.append(f"{head}>{escape_text(element.text)}</{tag}>")
    else:
        out.append(head + "/>")


def _prefixes_in_values(element: XmlElement, attrs: dict[str, str]) -> list[str]:
    """A value such as `dcterms:W3CDTF` means nothing unless its prefix is declared."""
    used = [value.partition(":")[0] for value in attrs.values() if ":" in value]
    return [name for name in used if name in element.nsmap and name != "xsi" and not MADE_UP.fullmatch(name)]


def _write_raw_children(element: XmlElement, scope: dict[str, str], indent: str, out: list[str]) -> str:
    """Children are indented unless there is text between them. Returns what goes before the end tag."""
    texts = [element.text or "", *(child.tail or "" for child in element)]
    if indent and not any(text.strip(SPACE) for text in texts):
        for child in element:
            _write_raw(child, scope, _deeper(indent), out)
        return indent
    out.append(escape_text(texts[0]))
    for child in element:
        _write_raw(child, scope, "", out)
        out.append(escape_text(child.tail or ""))
    return ""


def serialise(prolog: list[XmlElement], attrs: dict[str, str], parts: list[Node]) -> str:
    out = ['<?xml version="1.0" encoding="UTF-8"?>']
    for remark in prolog:
        _write_raw(remark, {}, "\n", out)
    out.append(f'\n<FoLiA xmlns="{NAMESPACE}" xmlns:xlink="{XLINK}"{_attributes(attrs)}>')
    _write(parts, "\n  ", out)
    out.append("\n</FoLiA>\n")
    return "".join(out)
