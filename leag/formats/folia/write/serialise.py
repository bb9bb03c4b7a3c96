"""Writes nodes as an indented file. Nothing is indented where white space would count as text."""

import re

from lxml import etree

from leag.formats.folia.nodes import MIXED, SPACE, XLINK, XML_ID, Node
from leag.formats.folia.prefixes import MADE_UP, prefix_for
from leag.formats.folia.vocabulary import NAMESPACE
from leag.formats.shared.xml import XML_NAMESPACE, XmlElement, attributes_of, escape_attribute, escape_text

_PREFIXES = {XML_NAMESPACE: "xml", XLINK: "xlink"}
_SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"
_DEEPEST_INDENT = 60
_SPECIAL = re.compile('[&<>"\r\n\t]')


def _attributes(attrs: dict[str, str]) -> str:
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


def _write(nodes: list[Node], indent: str, out: list[str]) -> None:
    """`indent` is a line break and the nodes' indentation, or nothing inside text."""
    deeper = _deeper(indent)
    for node in nodes:
        tag, text = node.tag, node.text
        attributes = _attributes(node.attrs) if node.attrs else ""
        if text and not text.isalnum():
            text = escape_text(text)
        if node.children:
            out.append(f"{indent}<{tag}{attributes}>{text}")
            own = "" if tag in MIXED else _indent_of(node) if node.is_indented else indent
            _write(node.children, deeper if own is indent else _deeper(own), out)
            out.append(f"{own}</{tag}>")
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
    name = etree.QName(element)
    own, attrs = name.namespace or "", attributes_of(element)
    prefix = prefix_for(element, own)
    tag = f"{prefix}:{name.localname}" if prefix else name.localname
    if scope.get(prefix) != own:
        attrs = {f"xmlns:{prefix}" if prefix else "xmlns": own, **attrs}
        scope = scope | {prefix: own}
    for used in [value.partition(":")[0] for value in attrs.values() if ":" in value]:
        # A value such as `dcterms:W3CDTF` means nothing without its prefix.
        if used in element.nsmap and used != "xsi" and not MADE_UP.fullmatch(used):
            attrs[f"xmlns:{used}"] = element.nsmap[used]
            scope = scope | {used: element.nsmap[used]}
    head = f"{indent}<{tag}{_attributes(attrs)}"
    if not len(element):
        out.append(f"{head}>{escape_text(element.text)}</{tag}>" if element.text else head + "/>")
        return
    texts = [element.text or "", *(child.tail or "" for child in element)]
    if not indent or any(text.strip(SPACE) for text in texts):
        indent = ""
    else:
        texts = [""] * len(texts)
    out.append(f"{head}>{escape_text(texts[0])}")
    for child, tail in zip(element, texts[1:], strict=True):
        _write_raw(child, scope, _deeper(indent), out)
        out.append(escape_text(tail))
    out.append(f"{indent}</{tag}>")


def serialise(prolog: list[XmlElement], attrs: dict[str, str], parts: list[Node]) -> str:
    out = ['<?xml version="1.0" encoding="UTF-8"?>']
    for remark in prolog:
        _write_raw(remark, {}, "\n", out)
    out.append(f'\n<FoLiA xmlns="{NAMESPACE}" xmlns:xlink="{XLINK}"{_attributes(attrs)}>')
    _write(parts, "\n  ", out)
    out.append("\n</FoLiA>\n")
    return "".join(out)
