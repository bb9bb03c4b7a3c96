"""What the schema of EAF asks of a header. The reader and the writer both tell where one falls short."""

import re
from collections.abc import Iterator

from leag.formats.eaf import names
from leag.formats.eaf.names import ElementKind
from leag.formats.eaf.records import Eaf
from leag.formats.shared.xml import XmlElement
from leag.model.parts import Pairs

XML_ID_KINDS = ("locale", "language", "constraint", "lexicon", "link-set", "external")
"""The kinds of entry whose text is an XML id, and so must be unique in the whole file."""

_XML_NAME = re.compile(r"\s*[^\W\d][\w.-]*\s*")
_DATE = r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?"
_VALUES = {
    ("eaf", "DATE"): (_DATE, "a date and time such as 2024-01-31T09:30:00Z"),
    ("header", "TIME_UNITS"): ("milliseconds|(NTSC|PAL)-frames", "milliseconds, NTSC-frames or PAL-frames"),
    ("media", "TIME_ORIGIN"): (r"[+-]?[0-9]{1,18}", "a whole number"),
    ("linked-file", "TIME_ORIGIN"): (r"[+-]?[0-9]{1,18}", "a whole number"),
    ("type", "TIME_ALIGNABLE"): ("true|false|0|1", "true or false"),
    ("type", "GRAPHIC_REFERENCES"): ("true|false|0|1", "true or false"),
    ("external", "TYPE"): (
        "iso12620|ecv|cve_id|lexen_id|resource_url",
        "iso12620, ecv, cve_id, lexen_id or resource_url",
    ),
}
_FIRST_VERSIONS = {"license": (2, 8), "language": (2, 8), "lexicon": (2, 7), "link-set": (3, 0)}


def declared_ids(root: XmlElement) -> dict[str, set[str]]:
    """The ids that the header declares, by kind of entry."""
    kinds = (s for s in names.IN_DOCUMENT if s.key)
    return {s.kind: {element.get(s.key or "", "") for element in root.iterfind(s.tag)} for s in kinds}


def dangling(kind: ElementKind, attributes: Pairs, declared: dict[str, set[str]]) -> tuple[str, str] | None:
    """The kind and the id of the first thing that some XML attributes name and the header does not have."""
    for name, value in attributes:
        target = kind.references.get(name)
        # EXT_REF alone may hold several ids.
        ids = (value.split() or [""]) if name == "EXT_REF" else [value]
        for wanted in ids:
            if target and wanted not in declared[target]:
                return target, wanted
    return None


def breaches(eaf: Eaf) -> Iterator[tuple[XmlElement, str]]:
    """The elements that have a value, an id or a place that the schema forbids, each with the cause."""
    root, version = eaf.root, eaf.version
    sections = [
        (names.DOCUMENT, [root]),
        *((kind, root.findall(kind.tag)) for kind in names.IN_DOCUMENT),
    ]
    sections += [(kind, root.findall(f"HEADER/{kind.tag}")) for kind in names.IN_HEADER]
    for kind, elements in sections:
        if elements and version < (first := _FIRST_VERSIONS.get(kind.kind, (0, 0))):
            yield elements[0], f"EAF has `{kind.tag}` only from version {first[0]}.{first[1]}"
        yield from _value_breaches(kind.kind, elements)
        if kind.key and kind in names.IN_DOCUMENT:
            yield from _id_breaches(kind.kind, kind.key, elements)
    for vocabulary in root.iterfind("CONTROLLED_VOCABULARY"):
        yield from _id_breaches("entry", "CVE_ID", vocabulary.findall(names.ENTRY.tag))


def _value_breaches(kind: str, elements: list[XmlElement]) -> Iterator[tuple[XmlElement, str]]:
    for (owner, name), (pattern, wanted) in _VALUES.items():
        if owner != kind:
            continue
        for element in elements:
            value = element.get(name)
            if value is not None and not re.fullmatch(pattern, value.strip()):
                yield element, f"the {name} `{value}` is not {wanted}"


def _id_breaches(kind: str, key: str, elements: list[XmlElement]) -> Iterator[tuple[XmlElement, str]]:
    seen = set()
    for element in elements:
        if (name := element.get(key)) is None:
            continue
        if name in seen:
            yield element, f"the {kind} `{name}` is declared twice"
        elif kind in XML_ID_KINDS and not _XML_NAME.fullmatch(name):
            yield element, f"the id of a {kind} is one word that starts with a letter, which `{name}` is not"
        seen.add(name)
