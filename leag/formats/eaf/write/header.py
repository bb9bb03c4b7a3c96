"""From the entries of a header to the XML that declares tiers, types, vocabularies and the rest.

[type, stereotype = Symbolic_Association}note{type]

<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="note" CONSTRAINTS="Symbolic_Association" TIME_ALIGNABLE="false" …/>
<CONSTRAINT STEREOTYPE="Symbolic_Association" …/>
"""

from collections.abc import Callable
from dataclasses import dataclass, field

from lxml import etree

from leag.base.diagnostics import LeagError
from leag.base.names import did_you_mean, nfc
from leag.formats.eaf import names
from leag.formats.eaf.header_entries import Entry
from leag.formats.eaf.header_rules import XML_ID_KINDS, breaches, dangling, declared_ids
from leag.formats.eaf.hints import PROPERTY
from leag.formats.eaf.languages import UNDETERMINED
from leag.formats.eaf.names import ElementKind
from leag.formats.eaf.records import ASSOCIATION, INCLUDED, SUBDIVISION, TIME_SUBDIVISION, Eaf, Fault, RefLink
from leag.formats.shared.report import Report
from leag.formats.shared.stored import digest
from leag.formats.shared.xml import XmlElement, attributes_of, illegal_character, is_xml_id
from leag.model.parts import NO_ORIGIN

_TYPE_NAMES = {
    None: "default-lt",
    ASSOCIATION: "association",
    SUBDIVISION: "subdivision",
    TIME_SUBDIVISION: "time-subdivision",
    INCLUDED: "included",
}
_CONSTRAINTS = {
    ASSOCIATION: "One annotation for each annotation of the parent tier",
    SUBDIVISION: "The parts of a parent annotation, in order and without times",
    TIME_SUBDIVISION: "The parts of a parent annotation, filling its time without gaps",
    INCLUDED: "Annotations with their own times, inside a parent annotation",
}
# The attributes of entries that only LeAG has.
_NOT_XML = {
    names.HEADER_NAME: ("ids", "text-tiers", "tiers", "header"),
    "tier": ("name", "text", "as", "form", "layer", "cve-refs"),
    "entry": ("form",),
}
# An entry of these kinds is a part of the last entry of another kind.
_OWNERS = {"description": "vocabulary", "entry": "vocabulary", "variant": "entry", "term": "tier"}
_OWNERS |= {"cross-link": "link-set", "group-link": "link-set"}
_DECLARED_ON_DEMAND = ("type", "locale", "language")
_OTHER_KINDS = ("term", "cross-link", "group-link", "foreign", "xml-comment", "xml-instruction")


@dataclass(slots=True)
class Declaration:
    """The header's entry for a tier, and the `term` entries that follow it."""

    entry: Entry
    terms: list[Entry] = field(default_factory=list)


def faults_of(entry: Entry) -> set[Fault]:
    listed = entry.get("faults")
    return {fault for fault in Fault if fault in listed.split()} if listed else set()


def _move_to_entry(value: XmlElement) -> None:
    """An `entry` is written as a CVE_VALUE, but some of its attributes belong to the CV_ENTRY_ML round it."""
    for name, text in attributes_of(value).items():
        if name in names.ENTRY_OWN:
            del value.attrib[name]
            next(value.iterancestors()).set(name, text)


class HeaderWriter:
    """Makes the XML of a header's entries. The first entry gives the attributes of ANNOTATION_DOCUMENT.

    `is_timed` says whether the annotations of a name state times.
    """

    def __init__(self, entries: list[Entry], is_timed: Callable[[str], bool], report: Report) -> None:
        self.report = report
        self.is_timed = is_timed
        self.first = entries[0]
        root = etree.Element(names.DOCUMENT.tag, nsmap={"xsi": "http://www.w3.org/2001/XMLSchema-instance"})
        self.eaf = Eaf(root)
        self.header = etree.SubElement(root, names.HEADER.tag)
        self.time_order = etree.SubElement(root, "TIME_ORDER")
        self.declarations: dict[str, Declaration] = {}
        self.link_entries: dict[RefLink, Entry] = {}
        self.last: dict[str, XmlElement] = {}
        self.written: list[tuple[Entry, ElementKind, XmlElement]] = []
        self.origins: dict[XmlElement, int] = {}
        self.reserved: set[str] = set()
        """What an imported header names and lacks. Nothing that is made may take such a name."""
        self.with_language_faults: set[XmlElement] = set()
        """The vocabularies and languages that are not to be mended."""
        self.verbatim: dict[XmlElement, None] = {}
        """Elements whose content must not be indented."""
        self.prolog: list[bytes] = []
        self._last_by_tag: dict[str | None, XmlElement] = {names.HEADER.tag: self.header}
        self._supplied: dict[object, str] = {}
        """The linguistic type for each stereotype, and the language for each vocabulary, once chosen."""
        self.fill(root, names.DOCUMENT, self.first)
        self.fill(self.header, names.HEADER, Entry("header", "", ()))
        self.extend(entries[1:])
        for element, cause in breaches(self.eaf):
            report.warn(self.origins.get(element, self.first.origin), "eaf-rule", cause, element.tag)

    def extend(self, entries: list[Entry]) -> None:
        for entry in entries:
            try:
                self.add(entry)
            except (ValueError, etree.XMLSyntaxError) as cause:
                raise self.refusal(entry, f"this cannot be written as XML: {cause}") from None
        self.complete()
        self.written = []

    def refusal(self, entry: Entry, message: str) -> LeagError:
        return self.report.refusal(entry.origin, "invalid-header", message)

    def require_legal(self, text: str, origin: int) -> None:
        if character := illegal_character(text):
            raise self.report.refusal(
                origin, "illegal-character", f"XML cannot hold the character {character}"
            )

    def fill(self, element: XmlElement, kind: ElementKind, entry: Entry) -> XmlElement:
        """Give an element the text and the attributes of its entry, and the usual ones besides."""
        self.require_legal(entry.text + "".join(key + value for key, value in entry.pairs), entry.origin)
        attributes = {}
        for key, value in entry.pairs:
            if (name := kind.to_xml(key)) is not None and name != kind.key:
                attributes[name] = value
            elif key not in ("without", "faults", *_NOT_XML.get(kind.kind, ())):
                known = [*kind.known, *_NOT_XML.get(kind.kind, ())]
                raise self.refusal(
                    entry, f"`{entry.kind}` has no attribute `{key}`{did_you_mean(key, known)}"
                )
        for name, value in names.defaults(kind.kind, entry.text, attributes).items():
            attributes.setdefault(name, value)
        if kind.key:
            attributes[kind.key] = entry.text
        else:
            element.text = entry.text or None
        absent = {kind.to_xml(key) for key in (entry.get("without") or "").split()}
        element.attrib.clear()
        try:
            element.attrib.update({name: value for name, value in attributes.items() if name not in absent})
        except ValueError as cause:
            raise self.refusal(entry, f"this cannot be written as XML: {cause}") from None
        self.written.append((entry, kind, element))
        self.origins[element] = entry.origin
        if Fault.LANGUAGES in faults_of(entry):
            self.with_language_faults.add(element)
        return element

    def add(self, entry: Entry) -> None:
        kind, root = names.BY_KIND.get(entry.kind), self.eaf.root
        if kind is None and entry.kind not in _OTHER_KINDS:
            guess = did_you_mean(entry.kind, [*names.BY_KIND, *_OTHER_KINDS])
            raise self.refusal(entry, f"an ELAN header has no `{entry.kind}`{guess}")
        owner = self.last.get(_OWNERS[entry.kind]) if entry.kind in _OWNERS else root
        if owner is None:
            raise self.refusal(
                entry, f"`{entry.kind}` belongs after the `{_OWNERS[entry.kind]}` that it is part of"
            )
        if kind is None:
            self.add_other(entry, owner)
        elif kind is names.HEADER:
            self.fill(self.header, kind, entry)
        elif kind is names.ENTRY:
            self.add_vocabulary_entry(entry, owner)
        elif entry.kind == "property" and entry.get("name") == PROPERTY:
            raise self.refusal(
                entry, f"the property `{PROPERTY}` is written by leag itself; choose another name"
            )
        else:
            element = etree.SubElement(self.header if kind in names.IN_HEADER else owner, kind.tag)
            self.last[entry.kind] = self.fill(element, kind, entry)
            if owner is root:
                self._last_by_tag[kind.tag] = element
            if entry.kind == "tier":
                first = self.declarations.setdefault(entry.text, Declaration(entry))
                if first.entry is not entry:
                    raise self.refusal(entry, f"the tier `{entry.text}` is declared twice")

    def add_vocabulary_entry(self, entry: Entry, vocabulary: XmlElement) -> None:
        form = entry.get("form") or ("multilingual" if self.eaf.version >= (2, 8) else "plain")
        if form == "plain":
            self.last.pop("entry", None)
            self.fill(etree.SubElement(vocabulary, names.PLAIN_ENTRY.tag), names.PLAIN_ENTRY, entry)
            return
        element = self.last["entry"] = etree.SubElement(vocabulary, names.ENTRY.tag)
        self.fill(etree.SubElement(element, names.VARIANT.tag), names.ENTRY, entry)

    def add_other(self, entry: Entry, owner: XmlElement) -> None:
        self.require_legal(entry.text + "".join(key + value for key, value in entry.pairs), entry.origin)
        if entry.kind == "term":
            self.declarations[owner.get("TIER_ID", "")].terms.append(entry)
        elif entry.kind == "foreign":
            self.add_foreign(entry)
        elif entry.kind.startswith("xml-"):
            target = entry.get("target") if entry.kind == "xml-instruction" else None
            self.eaf.remarks.append((target, entry.text))
            remark = etree.PI(target, entry.text) if target else etree.Comment(entry.text)
            self.prolog.append(etree.tostring(remark, encoding="utf-8"))
        else:
            is_group = entry.kind == "group-link"
            ends = (entry.get("refs") or "").split(None if is_group else " ")
            if not is_group and len(ends) != 2:
                raise self.refusal(entry, "a `cross-link` has two ids in `refs`")
            extras = tuple((name, value) for key, value in entry.pairs if (name := names.LINK.to_xml(key)))
            link = RefLink(
                owner.get("LINK_SET_ID", ""), entry.get("id") or "", is_group, ends, extras, entry.text
            )
            self.eaf.links.append(link)
            self.link_entries[link] = entry

    def add_foreign(self, entry: Entry) -> None:
        root = self.eaf.root
        parent = self._last_by_tag.get(entry.get("under"), root)
        element = etree.fromstring(entry.text, etree.XMLParser(resolve_entities=False, no_network=True))
        if parent is root and element.tag in (kind.tag for kind in names.IN_DOCUMENT):
            raise self.refusal(entry, f"`{element.tag}` is EAF's own, so it is written as an entry")
        element.tail = entry.get("tail")
        if element.tail and parent.tag not in names.WITH_TEXT:
            raise self.refusal(entry, f"`{parent.tag}` has no text, so nothing under it has a `tail`")
        parent.append(element)
        self.verbatim[parent if parent.tag in names.WITH_TEXT else element] = None

    def complete(self) -> None:
        """Supply what an entry written by hand may leave out, and refuse what names nothing."""
        self.supply_required()
        self.declared = declared_ids(self.eaf.root)
        for entry, kind, element in self.written:
            if Fault.DANGLING not in faults_of(entry):
                self.declare_missing(entry, kind, element)
        self.declared = declared_ids(self.eaf.root)
        for entry, kind, element in self.written:
            self.check_references(entry, kind, element)
            if kind is names.ENTRY:
                _move_to_entry(element)

    def supply_required(self) -> None:
        """Give each element the attributes that EAF requires, and each stereotype its CONSTRAINT."""
        stereotypes: dict[str, None] = {}
        for entry, kind, element in self.written:
            absent = (entry.get("without") or "").split()
            for name in kind.required.split():
                if element.get(name) is None and kind.to_leag(name) not in absent:
                    element.set(name, self.supply(name, entry, element))
            stereotype = element.get("CONSTRAINTS")
            if kind.kind == "type" and stereotype in _CONSTRAINTS and Fault.DANGLING not in faults_of(entry):
                stereotypes[stereotype] = None
        for stereotype in stereotypes:
            self.declare_constraint(stereotype)

    def check_references(self, entry: Entry, kind: ElementKind, element: XmlElement) -> None:
        """Refuse an entry that names what the header lacks, unless it was imported so."""
        missing = dangling(kind, tuple(attributes_of(element).items()), self.declared)
        if missing is None:
            return
        if Fault.DANGLING in faults_of(entry):
            self.reserved.update(element.get(name, "") for name in kind.references)
            return
        target, name = missing
        known = list(self.declared[target])
        if target == "constraint":
            known += _CONSTRAINTS
        advice = did_you_mean(name, known) or ". Add it, or delete the attribute that names it"
        raise self.refusal(entry, f"the header has no {target} `{name}`{advice}")

    def declare_missing(self, entry: Entry, kind: ElementKind, element: XmlElement) -> None:
        """Declare the type, locale or language that an entry names. For those, an id is all that it takes."""
        for attribute, target in kind.references.items():
            name = element.get(attribute)
            if name is None or target not in _DECLARED_ON_DEMAND or name in self.declared[target]:
                continue
            if guess := did_you_mean(name, self.declared[target]):
                message = f"the header has no {target} `{name}`, so a new one is declared{guess}"
                self.report.warn(entry.origin, "eaf-rule", message)
            if target == "type":
                self.declare_type_of_tier(entry, element, name)
            else:
                declaration = names.BY_KIND[target]
                etree.SubElement(self.eaf.root, declaration.tag, {declaration.key or "": name})
                self.declared[target].add(name)

    def declare_type_of_tier(self, entry: Entry, tier: XmlElement, name: str) -> None:
        """Tiers that name one missing type share it, if they need the same stereotype."""
        stereotype = None
        if entry.get("parent") is not None:
            stereotype = INCLUDED if self.is_timed(nfc(entry.get("name") or entry.text)) else SUBDIVISION
        tier.set("LINGUISTIC_TYPE_REF", self.type_for(stereotype, name))

    def supply(self, name: str, entry: Entry, element: XmlElement) -> str:
        """A value for a required XML attribute that an entry leaves out."""
        if name == "LINGUISTIC_TYPE_REF":
            stereotype = SUBDIVISION if entry.get("parent") else None
            if stereotype not in self._supplied:
                self._supplied[stereotype] = self.type_for(stereotype)
            return self._supplied[stereotype]
        if name == "CVE_ID":
            return f"cveid_{digest(entry.text, sorted(entry.pairs))}"
        if name != "LANG_REF":
            raise self.refusal(
                entry,
                f"this `{entry.kind}` needs the attribute `{names.BY_KIND[entry.kind].to_leag(name)}`",
            )
        vocabulary = next(element.iterancestors("CONTROLLED_VOCABULARY"))
        if vocabulary not in self._supplied:
            self._supplied[vocabulary] = str(vocabulary.xpath("string(.//@LANG_REF)")) or self.any_language()
        return self._supplied[vocabulary]

    def any_language(self) -> str:
        language = self.eaf.root.find("LANGUAGE")
        if language is None:
            language = etree.SubElement(
                self.eaf.root, "LANGUAGE", LANG_ID=UNDETERMINED, LANG_LABEL="undetermined (und)"
            )
        return language.get("LANG_ID", "")

    def declare_constraint(self, stereotype: str) -> None:
        if all(element.get("STEREOTYPE") != stereotype for element in self.eaf.root.iterfind("CONSTRAINT")):
            etree.SubElement(
                self.eaf.root, "CONSTRAINT", DESCRIPTION=_CONSTRAINTS[stereotype], STEREOTYPE=stereotype
            )

    def type_for(self, stereotype: str | None, wanted_id: str | None = None) -> str:
        """The id of a linguistic type that has this stereotype and asks for nothing else."""
        types = {t.get("LINGUISTIC_TYPE_ID"): t for t in self.eaf.root.iterfind("LINGUISTIC_TYPE")}
        name = wanted_id or _TYPE_NAMES[stereotype]
        while name in types or name in self.reserved:
            known = types.get(name)
            if (
                known is not None
                and known.get("CONSTRAINTS") == stereotype
                and known.get("CONTROLLED_VOCABULARY_REF") is None
            ):
                return name
            name += "-leag"
        attributes = {"CONSTRAINTS": stereotype} if stereotype else {}
        attributes |= {**names.defaults("type", name, attributes), "LINGUISTIC_TYPE_ID": name}
        etree.SubElement(self.eaf.root, "LINGUISTIC_TYPE", attributes)
        if stereotype:
            self.declare_constraint(stereotype)
        return name

    def xml_ids(self) -> set[str]:
        """The values that XML treats as ids of the whole file, so that no annotation may have them too."""
        declared = declared_ids(self.eaf.root)
        ids = {name for kind in XML_ID_KINDS for name in declared[kind] if is_xml_id(name)}
        return ids | {link.id for link in self.eaf.links} | set(_CONSTRAINTS)

    def link_ends(self, *, dangling: bool) -> set[str]:
        """What the header's links name: those that were imported with a loose end, or the others."""
        links = self.link_entries.items()
        return {
            end
            for link, entry in links
            if (Fault.DANGLING in faults_of(entry)) == dangling
            for end in link.ends
        }

    @property
    def may_lack_header(self) -> bool:
        """Whether the file was imported without a HEADER, and has gained nothing that belongs there."""
        is_untouched = len(self.header) == 0 and self.origins[self.header] == NO_ORIGIN
        return self.first.get("header") == "none" and is_untouched

    def put_in_order(self) -> None:
        for parent, kinds in ((self.eaf.root, names.IN_DOCUMENT), (self.header, names.IN_HEADER)):
            ranks = {kind.tag: rank for rank, kind in enumerate(kinds)}
            parent[:] = sorted(parent, key=lambda child, ranks=ranks: ranks.get(child.tag, len(ranks)))  # type: ignore[misc]
