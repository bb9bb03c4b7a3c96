"""What the elements and attributes of EAF are called in LeAG.

<TIER TIER_ID="word" LINGUISTIC_TYPE_REF="words" PARENT_REF="A"/>

[tier, type = words, parent = A}word{tier]
"""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from lxml import etree

FOREIGN = "xml."
"""Comes before the name of an XML attribute that EAF does not define."""

SCHEMA_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}noNamespaceSchemaLocation"
HEADER_NAME = "eaf"
BY_ROLE = ("tiers", "by-role")
"""The attribute of a header whose tiers were laid out by `write.by_role`, and so will be again."""
LAST_ID_PROPERTY = "lastUsedAnnotationId"

# Any other attribute has its XML name in lower case, with hyphens.
_SHORT = {
    "CONSTRAINTS": "stereotype",
    "CONTROLLED_VOCABULARY_REF": "vocabulary",
    "CV_REF": "vocabulary",
    "CVE_ID": "id",
    "DEFAULT_LOCALE": "locale",
    "DIRECTIONALITY": "direction",
    "LANG_DEF": "definition",
    "LANG_LABEL": "label",
    "LANG_REF": "lang-ref",
    "LEXICON_REF": "lexicon",
    "LICENSE_URL": "url",
    "LINGUISTIC_TYPE_REF": "type",
    "LINK_SET_NAME": "name",
    "PARENT_REF": "parent",
    "REF_LINK_NAME": "name",
    "REF_TYPE": "type",
    "RELATIVE_LINK_URL": "relative-url",
    "RELATIVE_MEDIA_URL": "relative-url",
    SCHEMA_LOCATION: "schema",
}


@dataclass(frozen=True)
class ElementKind:
    """One kind of XML element, and how an entry of the LeAG header stands for it."""

    kind: str
    """The name of the entry."""
    tag: str
    key: str | None
    """The XML attribute that is the entry's text. With None, that is the element's own text."""
    attributes: str
    """The other XML attributes that EAF defines, with spaces between them."""
    required: str = ""
    references: dict[str, str] = field(default_factory=dict)
    """For each attribute that holds the id of another entry, the kind of that entry."""
    structural: tuple[str, ...] = ()
    """The attributes that give an element its place, such as ANNOTATION_REF. The writer alone sets them."""

    @cached_property
    def _to_leag(self) -> dict[str, str]:
        names = self.attributes.split()
        if self.key:
            names.append(self.key)
        return {name: _SHORT.get(name, name.lower().replace("_", "-")) for name in names}

    @cached_property
    def known(self) -> dict[str, str]:
        """The XML attribute for each LeAG name."""
        return {short: name for name, short in self._to_leag.items()}

    def to_leag(self, name: str) -> str:
        return self._to_leag.get(name) or FOREIGN + name

    def to_xml(self, name: str) -> str | None:
        if not name.startswith(FOREIGN):
            return self.known.get(name)
        name = name.removeprefix(FOREIGN)
        return name if name not in self.structural and _is_attribute_name(name) else None


@lru_cache(maxsize=256)
def _is_attribute_name(name: str) -> bool:
    try:
        return etree.fromstring(etree.tostring(etree.Element("a", {name: ""}))).keys() == [name]
    except (ValueError, etree.XMLSyntaxError):
        return False


_CITES = {"LANG_REF": "language", "EXT_REF": "external"}

DOCUMENT = ElementKind(
    HEADER_NAME, "ANNOTATION_DOCUMENT", None, f"VERSION FORMAT AUTHOR DATE {SCHEMA_LOCATION}"
)
HEADER = ElementKind("header", "HEADER", None, "MEDIA_FILE TIME_UNITS")
SLOT_REFERENCES = ("TIME_SLOT_REF1", "TIME_SLOT_REF2")
ANNOTATION_REFERENCES = ("ANNOTATION_REF", "PREVIOUS_ANNOTATION")
ANNOTATION = ElementKind(
    "annotation",
    "",
    None,
    "LANG_REF CVE_REF EXT_REF SVG_REF",
    references=_CITES,
    structural=("ANNOTATION_ID", *SLOT_REFERENCES, *ANNOTATION_REFERENCES),
)
LINK = ElementKind(
    "link",
    "",
    None,
    "REF_LINK_NAME REF_TYPE DIRECTIONALITY LANG_REF CVE_REF EXT_REF",
    references=_CITES,
    structural=("REF_LINK_ID", "REF1", "REF2", "REFS"),
)

_MEDIA = "MIME_TYPE TIME_ORIGIN"
_LEXICON = "NAME TYPE URL LEXICON_ID LEXICON_NAME"
IN_HEADER = (
    ElementKind(
        "media",
        "MEDIA_DESCRIPTOR",
        "MEDIA_URL",
        f"RELATIVE_MEDIA_URL {_MEDIA} EXTRACTED_FROM",
        "MEDIA_URL MIME_TYPE",
    ),
    ElementKind(
        "linked-file",
        "LINKED_FILE_DESCRIPTOR",
        "LINK_URL",
        f"RELATIVE_LINK_URL {_MEDIA} ASSOCIATED_WITH",
        "LINK_URL MIME_TYPE",
    ),
    ElementKind("property", "PROPERTY", None, "NAME"),
)
IN_DOCUMENT = (
    ElementKind("license", "LICENSE", None, "LICENSE_URL"),
    HEADER,
    ElementKind("", "TIME_ORDER", None, ""),
    ElementKind(
        "tier",
        "TIER",
        "TIER_ID",
        "LINGUISTIC_TYPE_REF PARENT_REF PARTICIPANT ANNOTATOR DEFAULT_LOCALE LANG_REF EXT_REF",
        "LINGUISTIC_TYPE_REF",
        {"LINGUISTIC_TYPE_REF": "type", "PARENT_REF": "tier", "DEFAULT_LOCALE": "locale", **_CITES},
    ),
    ElementKind(
        "type",
        "LINGUISTIC_TYPE",
        "LINGUISTIC_TYPE_ID",
        "CONSTRAINTS TIME_ALIGNABLE GRAPHIC_REFERENCES CONTROLLED_VOCABULARY_REF EXT_REF LEXICON_REF",
        references={
            "CONSTRAINTS": "constraint",
            "CONTROLLED_VOCABULARY_REF": "vocabulary",
            "LEXICON_REF": "lexicon",
            **_CITES,
        },
    ),
    ElementKind("locale", "LOCALE", "LANGUAGE_CODE", "COUNTRY_CODE VARIANT"),
    ElementKind("language", "LANGUAGE", "LANG_ID", "LANG_DEF LANG_LABEL"),
    ElementKind("constraint", "CONSTRAINT", "STEREOTYPE", "DESCRIPTION"),
    ElementKind("vocabulary", "CONTROLLED_VOCABULARY", "CV_ID", "DESCRIPTION EXT_REF", references=_CITES),
    ElementKind("lexicon", "LEXICON_REF", "LEX_REF_ID", f"{_LEXICON} DATCAT_ID DATCAT_NAME", _LEXICON),
    ElementKind(
        "link-set", "REF_LINK_SET", "LINK_SET_ID", "LINK_SET_NAME CV_REF LANG_REF EXT_REF", references=_CITES
    ),
    ElementKind("external", "EXTERNAL_REF", "EXT_REF_ID", "TYPE VALUE", "TYPE VALUE"),
)
DESCRIPTION = ElementKind("description", "DESCRIPTION", None, "LANG_REF", "LANG_REF", _CITES)
PLAIN_ENTRY = ElementKind("entry", "CV_ENTRY", None, "DESCRIPTION EXT_REF", references=_CITES)
ENTRY = ElementKind(
    "entry", "CV_ENTRY_ML", None, "CVE_ID EXT_REF LANG_REF DESCRIPTION", "CVE_ID LANG_REF", _CITES
)
ENTRY_OWN = frozenset({"CVE_ID", "EXT_REF"})
"""An `entry` joins a CV_ENTRY_ML, which has these attributes, with its first CVE_VALUE."""
VARIANT = ElementKind("variant", "CVE_VALUE", None, "LANG_REF DESCRIPTION", "LANG_REF", _CITES)

WITH_TEXT = ("LICENSE", "PROPERTY")
"""White space is text in these, even between the elements that another program put there."""

BY_KIND = {s.kind: s for s in (*IN_HEADER, *IN_DOCUMENT, DESCRIPTION, ENTRY, VARIANT) if s.kind}

# An annotation's own attributes, as opposed to those that stand for dependent tiers.
START, END = "start", "end"
START_SLOT, END_SLOT = "start-slot", "end-slot"
LABEL = "label"
ANNOTATION_ID = "annotation-id"
PREVIOUS = "previous-annotation"
MISSING_PARENT = "missing-parent"
OWN_KEYS = frozenset(
    {START, END, START_SLOT, END_SLOT, ANNOTATION_ID, PREVIOUS, MISSING_PARENT, *ANNOTATION.known}
)

_MEDIA_TYPES = {
    "wav": "audio/x-wav",
    "mp3": "audio/*",
    "flac": "audio/*",
    "ogg": "audio/*",
    "m4a": "audio/mp4",
    "mp4": "video/mp4",
    "mpg": "video/mpeg",
    "mpeg": "video/mpeg",
    "mov": "video/quicktime",
}


def defaults(kind: str, text: str, attributes: dict[str, str]) -> dict[str, str]:
    """The XML attributes that the writer gives an entry which does not state them."""
    if kind == HEADER_NAME:
        version = attributes.get("VERSION", "3.0")
        # A fixed date keeps the output the same from run to run.
        fixed = {"AUTHOR": "", "DATE": "1970-01-01T00:00:00Z", "FORMAT": version}
        return {**fixed, SCHEMA_LOCATION: f"http://www.mpi.nl/tools/elan/EAFv{version}.xsd"}
    if kind == "header":
        return {"MEDIA_FILE": "", "TIME_UNITS": "milliseconds"}
    if kind in ("media", "linked-file"):
        return {"MIME_TYPE": _MEDIA_TYPES.get(text.rpartition(".")[2].lower(), "unknown")}
    if kind == "type":
        symbolic = attributes.get("CONSTRAINTS", "").startswith("Symbolic")
        return {"GRAPHIC_REFERENCES": "false", "TIME_ALIGNABLE": "false" if symbolic else "true"}
    return {}
