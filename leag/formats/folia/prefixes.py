"""The namespace prefixes of foreign data. libfolia rejects some namespaces unless they have one.

An attribute states a prefix, on the outermost element that uses it:

    <my:tag xmlns:my="mine">x</my:tag>    is    [tag:Att, xmlns = mine, "xmlns:my" = mine ; x]
"""

import re
from collections.abc import Iterator

from lxml import etree

from leag.formats.folia.vocabulary import NAMESPACE
from leag.formats.shared.xml import XML_NAMESPACE, XmlElement
from leag.formats.shared.xml_tree import TEXT
from leag.model.parts import Body, Comment

MADE_UP = re.compile(r"ns\d+")
"""The prefixes that leag and lxml make up where they need one. They are not kept."""
_SPARE = "ns00"
"""For a namespace that needs a prefix and has none. Those of attributes are numbered with no leading zero."""
_XHTML = "http://www.w3.org/1999/xhtml"
_CUSTOMARY = {
    XML_NAMESPACE: "xml",
    "http://purl.org/dc/elements/1.1/": "dc",
    "http://schemas.xmlsoap.org/wsdl/": "wsdl",
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#": "rdf",
    "http://www.w3.org/1999/XSL/Transform": "xsl",
    "http://www.w3.org/2001/XMLSchema": "xs",
    "http://www.w3.org/2001/XMLSchema-instance": "xsi",
}
"""These go without saying. lxml gives them to new elements, so they could not be told from stated ones."""


def _is_stated(prefix: str | None, namespace: str) -> bool:
    if not prefix or MADE_UP.fullmatch(prefix) or namespace == NAMESPACE:
        return False
    return prefix != ("html" if namespace == _XHTML else _CUSTOMARY.get(namespace))


def with_prefixes(body: Body, element: XmlElement, outer: frozenset[str] = frozenset()) -> Body:
    """Add the prefixes of an element and of those in it to the `body` that stands for it.

    `outer` has the namespaces in use further out. These keep the spelling that they have there, because
    lxml drops a second prefix for a namespace when the element is built again.
    """
    if not isinstance(element.tag, str):
        return body
    namespace = etree.QName(element).namespace or ""
    declaration = (f"xmlns:{element.prefix}", namespace)
    if _is_stated(element.prefix, namespace) and namespace not in outer and declaration not in body.pairs:
        body.pairs += (declaration,)
    if len(element):
        outer |= {namespace, *_of_attributes(body)}
        inside = [member for member in body.members() if isinstance(member, Comment) and member.name != TEXT]
        for comment, child in zip(inside, element, strict=True):
            with_prefixes(comment.body, child, outer)
    return body


def _of_attributes(body: Body) -> Iterator[str]:
    """The namespaces that its attributes are in, or declare."""
    for key, value in body.pairs:
        if key.startswith("xmlns:"):
            yield value
        elif key.startswith("{"):
            yield key[1:].rpartition("}")[0]


def prefix_for(element: XmlElement, namespace: str) -> str:
    """The one to write it with, or "". libfolia rejects a default namespace that is no absolute address."""
    if namespace in ("", NAMESPACE):
        return ""
    for prefix, declared in element.nsmap.items():
        if prefix and declared == namespace and _is_stated(prefix, namespace):
            return prefix
    return _CUSTOMARY.get(namespace, "" if ":" in namespace else _SPARE)
