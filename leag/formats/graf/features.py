"""Feature structures as attributes, and back.

In a file that has nested structures, a feature's name is its path: `agreement.number`. After `@` comes what
ISO 24610 adds to a name and a value: a structure's `type`, a typed value, or `xml` for anything else.
"""

import re
from copy import deepcopy
from typing import Any
from urllib.parse import quote, unquote

from lxml import etree

from leag.base.diagnostics import LeagError
from leag.base.names import nfc
from leag.base.origins import LineOrigins
from leag.formats.graf.records import Annotation, Features
from leag.formats.graf.rules import ESCAPED, OWN
from leag.formats.shared.xml import XmlElement, attributes_of, illegal_character, read_xml
from leag.formats.shared.xml_tree import has_text

_IN_PATH = re.compile(r"[%.@]")
_TYPED = ("symbol", "numeric", "binary")


def attribute_name(feature: str, taken: tuple[str, ...]) -> str:
    """A feature whose name LeAG would change, or would read as bookkeeping, is escaped."""
    if feature.startswith(("@", OWN)) or feature in taken or nfc(feature) != feature:
        return ESCAPED + quote(feature, safe="@")
    return feature


def feature_name(attribute: str) -> str:
    return unquote(attribute[len(ESCAPED) :]) if attribute.startswith(ESCAPED) else attribute


def cleaned(name: str) -> str:
    """A name that XML can hold: `a%1Bb` for an ESC between `a` and `b`. A hint brings the name back."""
    if name.isprintable():
        return name
    return "".join(f"%{ord(one):02X}" if illegal_character(one) else one for one in name)


def _step(name: str) -> str:
    return _IN_PATH.sub(lambda match: f"%{ord(match[0]):02X}", name)


def features_of(annotation: Annotation) -> Features:
    """A new list of names, or paths, and values."""
    features = annotation.features
    if not isinstance(features, list):
        return _flatten(features, "")
    if annotation.file.rules.features:
        return [(_step(name), value) for name, value in features]
    return features.copy()


def _flatten(structure: XmlElement, above: str) -> Features:
    found: Features = []
    previous = None
    for feature in structure:
        path = above + _step(feature.get("name", ""))
        # Two structures of one name in a row would run together as paths.
        found += _paths(feature, path, may_nest=path != previous) or [(f"{path}@xml", _as_xml(feature))]
        previous = path
    return found


def _paths(feature: XmlElement, path: str, *, may_nest: bool) -> Features | None:
    attributes = attributes_of(feature)
    if etree.QName(feature).localname != "f" or attributes.pop("name", None) is None:
        return None
    if len(feature) == 0 and attributes.keys() <= {"value"}:
        if attributes.get("value") and (feature.text or "").strip():
            return None
        return [(path, attributes.get("value") or feature.text or "")]
    inner = feature[0] if len(feature) == 1 else None
    if attributes or inner is None or ((feature.text or "") + (inner.tail or "")).strip():
        return None
    kind, attributes = etree.QName(inner).localname, attributes_of(inner)
    if inner.tag != feature.tag[:-1] + kind:
        return None
    if kind == "fs" and may_nest and len(inner) and attributes.keys() <= {"type"} and not has_text(inner):
        return [(f"{path}@type", value) for value in attributes.values()] + _flatten(inner, f"{path}.")
    if len(inner) == 0 and kind == "string" and not attributes:
        return [(f"{path}@string", inner.text or "")]
    if len(inner) == 0 and kind in _TYPED and attributes.keys() == {"value"} and not inner.text:
        return [(f"{path}@{kind}", attributes["value"])]
    return None


def _as_xml(feature: XmlElement) -> str:
    copy = deepcopy(feature)
    for element in copy.iter():
        element.text, element.tail = (
            None if text and text.isspace() and (index or len(element)) else text
            for index, text in enumerate((element.text, element.tail))
        )
    etree.cleanup_namespaces(copy)
    written = etree.tostring(copy, encoding="unicode", with_tail=False)
    return written.replace(f' xmlns="{etree.QName(feature).namespace}"', "", 1)


def structure_of(paths: Features, namespace: str) -> Features | XmlElement:
    """What `features_of` was given. Raises ValueError for an `@xml` that is no feature."""
    if not any("." in path or "@" in path for path, _ in paths):
        return [(unquote(path), value) for path, value in paths]
    prefix = f"{{{namespace}}}" if namespace else ""
    top = etree.Element(prefix + "fs", nsmap={None: namespace} if namespace else None)  # type: ignore[dict-item]
    opened: list[tuple[str, XmlElement]] = []
    for whole, value in paths:
        path, _, kind = whole.partition("@")
        if kind not in ("", "type", "xml", "string", *_TYPED):
            path, kind = whole, ""
        steps = path.split(".")
        outer = steps if kind == "type" else steps[:-1]
        kept = 0
        while kept < min(len(opened), len(steps) - 1) and opened[kept][0] == steps[kept]:
            kept += 1
        del opened[kept:]
        for step in outer[kept:]:
            feature = etree.SubElement(opened[-1][1] if opened else top, prefix + "f", name=unquote(step))
            opened.append((step, etree.SubElement(feature, prefix + "fs")))
        structure = opened[-1][1] if opened else top
        if kind == "type":
            structure.set("type", value)
        elif kind == "xml":
            structure.append(_from_xml(whole, value, namespace))
        else:
            feature = etree.SubElement(structure, prefix + "f", name=unquote(steps[-1]))
            if kind == "string":
                etree.SubElement(feature, prefix + kind).text = value
            else:
                (etree.SubElement(feature, prefix + kind) if kind else feature).set("value", value)
    return plain_features(top, prefix + "f")


def plain_features(structure: Any, feature_tag: str) -> Features | XmlElement:
    """Names and values, or the structure itself where it has more than these."""
    found: Features = []
    for feature in structure[:]:
        name, value, text = feature.get("name"), feature.get("value"), feature.text
        is_more = (
            len(feature) or len(feature.attrib) > 2 - (value is None) or (text and value and text.strip())
        )
        if name is None or is_more or feature.tag != feature_tag:
            return structure  # type: ignore[no-any-return]
        found.append((name, value or text or ""))
    return found


def _from_xml(name: str, value: str, namespace: str) -> XmlElement:
    try:
        wrapper, _ = read_xml(f'<fs xmlns="{namespace}">{value}</fs>'.encode(), name, None, LineOrigins())
    except LeagError:
        raise ValueError(f"`{name}` is not well-formed XML") from None
    etree.strip_tags(wrapper, etree.Comment, etree.PI)
    if len(wrapper) != 1:
        raise ValueError(f"`{name}` must hold one `f` element")
    return wrapper[0]
