"""Feature structures as attributes, and back.

In a file that has nested structures, a feature's name is its path: `agreement.number`. After `@` comes what
ISO 24610 adds to a name and a value: a structure's `type`, a typed value, or `xml` for anything else.

    <f name="agr"><fs type="phi"><f name="number" value="sg"/></fs></f>     agr@type = phi, agr.number = sg
    <f name="case"><symbol value="nom"/></f>                                case@symbol = nom
"""

import re
from copy import deepcopy
from sys import intern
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
    """A feature's name in LeAG. It is escaped if LeAG would change it, or take it for bookkeeping."""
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
    """A name as one step of a path, with the characters that mean something there escaped."""
    return _IN_PATH.sub(lambda match: f"%{ord(match[0]):02X}", name)


def features_of(annotation: Annotation) -> Features:
    """An annotation's features as a new list of names, or paths, and values."""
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
    """The attributes that stand for one `f` element, or None if only its XML can."""
    attributes = attributes_of(feature)
    if etree.QName(feature).localname != "f" or attributes.pop("name", None) is None:
        return None
    if len(feature) == 0 and attributes.keys() <= {"value"}:
        value, text = attributes.get("value"), feature.text or ""
        return None if value and text.strip() else [(path, value or text)]
    if attributes or len(feature) != 1 or ((feature.text or "") + (feature[0].tail or "")).strip():
        return None
    inner = feature[0]
    kind = etree.QName(inner).localname
    is_in_same_namespace = inner.tag == feature.tag.removesuffix("f") + kind
    if not is_in_same_namespace:
        return None
    if kind == "fs":
        return _nested_paths(inner, path) if may_nest else None
    return _typed_value(inner, kind, path)


def _nested_paths(structure: XmlElement, path: str) -> Features | None:
    """For `<fs type="phi"><f name="number" …/></fs>` in the feature `agr`: `agr@type` and `agr.number`."""
    attributes = attributes_of(structure)
    if len(structure) == 0 or attributes.keys() - {"type"} or has_text(structure):
        return None
    return [(f"{path}@type", value) for value in attributes.values()] + _flatten(structure, f"{path}.")


def _typed_value(value: XmlElement, kind: str, path: str) -> Features | None:
    """For `<symbol value="nom"/>` in the feature `case`: `case@symbol`."""
    attributes = attributes_of(value)
    if len(value):
        return None
    if kind == "string" and not attributes:
        return [(f"{path}@string", value.text or "")]
    if kind in _TYPED and attributes.keys() == {"value"} and not value.text:
        return [(f"{path}@{kind}", attributes["value"])]
    return None


def _as_xml(feature: XmlElement) -> str:
    """A feature as a string of XML, without its indentation and its namespace."""
    copy = deepcopy(feature)
    for element in copy.iter():
        if len(element) and (element.text or "").isspace():
            element.text = None
        if (element.tail or "").isspace():
            element.tail = None
    etree.cleanup_namespaces(copy)
    written = etree.tostring(copy, encoding="unicode", with_tail=False)
    return written.replace(f' xmlns="{etree.QName(feature).namespace}"', "", 1)


def structure_of(paths: Features, namespace: str) -> Features | XmlElement:
    """The reverse of `features_of`. Raises ValueError for an `@xml` that is no feature."""
    if not any("." in path or "@" in path for path, _ in paths):
        return [(unquote(path), value) for path, value in paths]
    builder = _StructureBuilder(namespace)
    for name, value in paths:
        builder.add(name, value)
    return plain_features(builder.top, builder.prefix + "f")


class _StructureBuilder:
    """Builds an `fs` from paths. Neighbouring paths that start alike share their outer structures."""

    def __init__(self, namespace: str) -> None:
        self.namespace = namespace
        self.prefix = f"{{{namespace}}}" if namespace else ""
        self.top = etree.Element(self.prefix + "fs", nsmap={None: namespace} if namespace else None)  # type: ignore[dict-item]
        self.open_steps: list[str] = []
        self.open_structures = [self.top]

    def add(self, name: str, value: str) -> None:
        path, _, kind = name.partition("@")
        if kind not in ("", "type", "xml", "string", *_TYPED):
            path, kind = name, ""
        *outer, last = path.split(".")
        structure = self._enter(outer)
        if kind == "type":
            self._open(last).set("type", value)
        elif kind == "xml":
            structure.append(_from_xml(name, value, self.namespace))
        else:
            feature = etree.SubElement(structure, self.prefix + "f", name=unquote(last))
            if kind == "string":
                etree.SubElement(feature, self.prefix + kind).text = value
            elif kind:
                etree.SubElement(feature, self.prefix + kind, value=value)
            else:
                feature.set("value", value)

    def _enter(self, steps: list[str]) -> XmlElement:
        """The structure at the end of some steps. Those that are not open are made."""
        shared = 0
        while shared < min(len(self.open_steps), len(steps)) and self.open_steps[shared] == steps[shared]:
            shared += 1
        del self.open_steps[shared:]
        del self.open_structures[shared + 1 :]
        for step in steps[shared:]:
            self._open(step)
        return self.open_structures[-1]

    def _open(self, step: str) -> XmlElement:
        feature = etree.SubElement(self.open_structures[-1], self.prefix + "f", name=unquote(step))
        self.open_steps.append(step)
        self.open_structures.append(etree.SubElement(feature, self.prefix + "fs"))
        return self.open_structures[-1]


def plain_features(structure: Any, feature_tag: str) -> Features | XmlElement:
    """Names and values, or the structure itself where it has more than these."""
    found: Features = []
    for feature in structure[:]:
        name, value, text = feature.get("name"), feature.get("value"), feature.text
        plain_attributes = 1 if value is None else 2
        is_more = len(feature) or len(feature.attrib) > plain_attributes or (text and value and text.strip())
        if name is None or is_more or feature.tag != feature_tag:
            return structure  # type: ignore[no-any-return]
        # A corpus has few names and tags, and lxml makes a new string each time.
        found.append((intern(name), intern(value or text or "")))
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
