"""Makes up for what libxml2 does not know of the entities that a file declares.

    <!ENTITY sum "<m:math>…</m:math>">  …  <p xmlns:m="…">&sum;</p>

Names from an entity belong to the namespaces of the place where it is used. libxml2 gives them none.
"""

import re

from lxml import etree


def lacks_only_prefixes(parser: etree.XMLParser) -> bool:
    """Whether all that a parser has found wrong is prefixes that it does not know."""
    return {entry.type_name for entry in parser.error_log} == {"NS_ERR_UNDEFINED_NAMESPACE"}


def apply_namespaces(root: etree._Element) -> bool:
    """Says whether every prefix is declared where it stands."""
    for element in root.iter(etree.Element):
        tag = _in_namespace(str(element.tag), element, element.nsmap.get(None))
        keys = [_in_namespace(str(key), element, None) for key in element.keys()]  # noqa: SIM118
        if tag is None or None in keys:
            return False
        element.tag = tag
        if keys != element.keys():
            values = element.values()
            element.attrib.clear()
            for key, value in zip(keys, values, strict=True):
                element.set(str(key), value)
    return True


def _in_namespace(name: str, element: etree._Element, default: str | None) -> str | None:
    if name.startswith("{"):
        return name
    prefix, _, local = name.rpartition(":")
    if not prefix:
        return f"{{{default}}}{name}" if default else name
    return f"{{{element.nsmap[prefix]}}}{local}" if prefix in element.nsmap else None


def why_unknown(name: str, utf8: bytes) -> str:
    """libxml2 calls an entity undefined also where it is declared, but stands for another file."""
    declaration = (
        rf"""<!ENTITY\s+(%\s+)?{re.escape(name)}\s+(?:SYSTEM|PUBLIC\s+(["']).*?\2)\s+(["'])(.*?)\3"""
    )
    found = re.search(declaration, utf8.decode("utf-8", "replace"))
    if found is None:
        cause = f"`&{name};` is not defined in it, and nothing outside it is read"
        return f"the file is not well-formed XML: {cause}"
    reference = f"%{name};" if found[1] else f"&{name};"
    return (
        f"`{reference}` stands for the file `{found[4]}`, and nothing outside this file is read. "
        "Put its text in first, as `xmllint --noent` does"
    )
