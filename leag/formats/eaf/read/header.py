"""From the XML of an ELAN file to the entries of its header.

    <MEDIA_DESCRIPTOR MEDIA_URL="file:///talk.wav" MIME_TYPE="audio/x-wav"/>
    <TIER TIER_ID="A" LINGUISTIC_TYPE_REF="speech" PARTICIPANT="Ana">

    [media}file:///talk.wav{media]
    [tier, type = speech, participant = Ana}A{tier]

An attribute with the value that the writer would give it, such as this MIME_TYPE, is left out.
"""

from collections.abc import Iterator
from itertools import pairwise

from lxml import etree

from leag.base.names import nfc
from leag.formats.eaf import names
from leag.formats.eaf.header_entries import Entry
from leag.formats.eaf.header_rules import breaches, dangling, declared_ids
from leag.formats.eaf.hints import PROPERTY
from leag.formats.eaf.languages import language_faults
from leag.formats.eaf.names import ElementKind
from leag.formats.eaf.read.conventions import Conventions
from leag.formats.eaf.read.parse import warn_of_text
from leag.formats.eaf.records import Fault, RefLink, Tier
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement, attributes_of, line_of
from leag.formats.shared.xml_tree import has_text
from leag.model.parts import Pairs


def _is_multilingual_entry(element: XmlElement) -> bool:
    """Whether it is a CV_ENTRY_ML whose attributes can share one entry with those of its first value."""
    values = list(element)
    if element.tag != names.ENTRY.tag or not values:
        return False
    if any(value.tag != names.VARIANT.tag or len(value) for value in values):
        return False
    return names.ENTRY_OWN.issuperset(element.keys()) and names.ENTRY_OWN.isdisjoint(values[0].keys())


class HeaderReader:
    """Without `notes_languages`, no entry gets the fault `languages`: see `first_release`."""

    def __init__(self, conventions: Conventions, report: Report, *, notes_languages: bool) -> None:
        self.conventions = conventions
        self.eaf = conventions.eaf
        self.notes_languages = notes_languages
        self.language_faults = language_faults(self.eaf.root)
        self.report = report
        self.declared = declared_ids(self.eaf.root)
        self.link_ids = {link.id for link in self.eaf.links}
        self.links_by_set: dict[str, list[RefLink]] = {}
        for link in conventions.header_links:
            self.links_by_set.setdefault(link.set_id, []).append(link)

    def entries(self) -> list[Entry]:
        root = self.eaf.root
        for element, cause in breaches(self.eaf):
            self.report.warn(line_of(element), "eaf-rule", f"{cause}; it is kept as it is", element.tag)
        flags = [("ids", "kept")] if self.conventions.keep_ids else []
        flags += [("text-tiers", "chosen")] if self.conventions.chosen_text else []
        if (self.eaf.hints or {}).get("by_role"):
            flags.append(names.BY_ROLE)
        if root.find(names.HEADER.tag) is None:
            self.warn(root, "this file has no `HEADER`; it is kept as it is")
            flags.append(("header", "none"))
        first = self.entry(names.DOCUMENT, root, "", flags)
        # The version comes first, and is always there: it marks the comment as a header.
        pairs = (
            ("version", root.get("VERSION", "3.0")),
            *(pair for pair in first.pairs if pair[0] != "version"),
        )
        remarks = [
            Entry("xml-comment", text, ())
            if target is None
            else Entry("xml-instruction", text, (("target", target),))
            for target, text in self.eaf.remarks
        ]
        return [Entry(first.kind, "", pairs), *remarks, *self.section(root, names.IN_DOCUMENT)]

    def warn(self, element: XmlElement, message: str) -> None:
        self.report.warn(line_of(element), "eaf-rule", message)

    def dangles(self, kind: ElementKind, attributes: Pairs, line: int) -> bool:
        if missing := dangling(kind, attributes, self.declared):
            effect = ", so ELAN will not open this file" if missing[0] == "type" else ""
            message = (
                f"the {missing[0]} `{missing[1]}` is named here but does not exist{effect}; "
                "it is kept as it is"
            )
            self.report.warn(line, "eaf-rule", message, (kind.kind, missing[0]))
        return missing is not None

    def section(self, parent: XmlElement, kinds: tuple[ElementKind, ...]) -> Iterator[Entry]:
        ranks = {kind.tag: rank for rank, kind in enumerate(kinds)}
        known = [child for child in parent if child.tag in ranks]
        for earlier, later in pairwise(known):
            if ranks[earlier.tag] > ranks[later.tag]:
                self.warn(
                    later,
                    f"`{later.tag}` belongs before `{earlier.tag}`, and goes there on compiling",
                )
                break
        for element in sorted(known, key=lambda child: ranks[child.tag]):
            yield from self.element(kinds[ranks[element.tag]], element)
        yield from (self.foreign(child, parent.tag) for child in parent if child.tag not in ranks)

    def foreign(self, element: XmlElement, under: str) -> Entry:
        self.warn(element, f"EAF has no element `{element.tag}` here; it is kept as it is")
        text = etree.tostring(element, encoding="unicode", with_tail=False)
        tail = [("tail", element.tail)] if element.tail and under in names.WITH_TEXT else []
        return Entry("foreign", text, (("under", under), *tail))

    def element(self, kind: ElementKind, element: XmlElement) -> Iterator[Entry]:
        text = element.get(kind.key, "") if kind.key else element.text or ""
        if kind is names.HEADER:
            if (entry := self.entry(kind, element, "")).pairs:
                yield entry
            yield from self.section(element, names.IN_HEADER)
        elif kind.kind == "tier":
            yield from self.tier(kind, self.eaf.tiers[text])
        elif kind.kind == "vocabulary":
            yield self.entry(kind, element, text)
            yield from self.vocabulary(element)
        elif kind.kind == "link-set":
            yield self.entry(kind, element, text)
            yield from map(self.link, self.links_by_set.pop(text, ()))
        elif kind.kind == "property" and element.get("NAME") in (names.LAST_ID_PROPERTY, PROPERTY):
            # These two are written anew, so what else they hold moves up a level.
            if len(element.attrib) > 1 or any((child.tail or "").strip() for child in element):
                self.warn(element, "this `PROPERTY` has more than a name and a value; that is left out")
            yield from (self.foreign(child, names.HEADER.tag) for child in element)
        elif kind.kind:
            yield self.entry(kind, element, text)
            yield from (self.foreign(child, element.tag) for child in element)

    def entry(
        self,
        kind: ElementKind,
        element: XmlElement,
        text: str,
        more: list[tuple[str, str]] | None = None,
        *,
        attributes: dict[str, str] | None = None,
        faults: frozenset[Fault] = frozenset(),
    ) -> Entry:
        """The entry for an element. `more` are attributes that only LeAG has."""
        attributes = attributes_of(element) if attributes is None else attributes
        has_no_text = kind.kind != "tier" and (kind.key or kind in (names.DOCUMENT, names.HEADER))
        if has_no_text and has_text(element):
            warn_of_text(element, self.report)
        usual = names.defaults(kind.kind, text, attributes)
        pairs = [(kind.to_leag(k), v) for k, v in attributes.items() if k != kind.key and usual.get(k) != v]
        absent = self.absent_attributes(kind, element, attributes, usual)
        pairs += more or []
        if absent:
            pairs.append(("without", " ".join(map(kind.to_leag, absent))))
        if self.dangles(kind, tuple(attributes.items()), line_of(element)):
            faults |= {Fault.DANGLING}
        if element in self.language_faults and self.notes_languages:
            cause = self.language_faults[element]
            message = f"{cause}, so ELAN will not open this file; it is kept as it is"
            self.report.warn(line_of(element), "eaf-rule", message, Fault.LANGUAGES)
            faults |= {Fault.LANGUAGES}
        if faults:
            pairs.append(("faults", " ".join(sorted(faults))))
        return Entry(kind.kind, text, tuple(pairs))

    def absent_attributes(
        self, kind: ElementKind, element: XmlElement, attributes: dict[str, str], usual: dict[str, str]
    ) -> list[str]:
        """Those that the element lacks and the writer would supply, unless the entry says `without`."""
        required = kind.required.split()
        if kind.key:
            required.append(kind.key)
        if kind is names.DOCUMENT:
            required.append("VERSION")
        absent = [name for name in dict.fromkeys([*usual, *required]) if name not in attributes]
        for name in absent:
            if name in required:
                self.warn(element, f"this `{element.tag}` lacks its {name}; it is kept as it is")
        return absent

    def tier(self, kind: ElementKind, tier: Tier) -> Iterator[Entry]:
        references = self.conventions.references.get(tier)
        more = [
            ("name", tier.name if tier.name != nfc(tier.id) else None),
            ("text", tier.text_tier.id if tier.text_tier else None),
            ("as", "attributes" if tier.holds_values else None),
            ("as", "labels" if tier.holds_labels else None),
            ("form", tier.form),
            ("layer", tier.layer or None),
            ("cve-refs", "none" if references and references.unused else None),
        ]
        faults = set(tier.faults)
        for annotation in tier.annotations:
            if annotation.extras and self.dangles(names.ANNOTATION, annotation.extras, annotation.line):
                faults.add(Fault.DANGLING)
        stated = [(key, value) for key, value in more if value is not None]
        yield self.entry(kind, tier.element, tier.id, stated, faults=frozenset(faults))
        if references is None:
            return
        for value, term in references.terms.items():
            yield Entry("term", value, tuple((names.ANNOTATION.to_leag(name), ref) for name, ref in term))

    def vocabulary(self, vocabulary: XmlElement) -> Iterator[Entry]:
        """An entry states its `form` only if that is not the usual one in the file's version of EAF."""
        multilingual = self.eaf.version >= (2, 8)
        for child in vocabulary:
            values = list(child)
            if child.tag == names.DESCRIPTION.tag and not values:
                yield self.entry(names.DESCRIPTION, child, child.text or "")
            elif child.tag == names.PLAIN_ENTRY.tag and not values:
                form = [("form", "plain")] if multilingual else []
                yield self.entry(names.PLAIN_ENTRY, child, child.text or "", form)
            elif _is_multilingual_entry(child):
                if has_text(child):
                    warn_of_text(child, self.report)
                attributes = attributes_of(child) | attributes_of(values[0])
                form = [] if multilingual else [("form", "multilingual")]
                yield self.entry(names.ENTRY, child, values[0].text or "", form, attributes=attributes)
                yield from (self.entry(names.VARIANT, value, value.text or "") for value in values[1:])
            else:
                yield self.foreign(child, vocabulary.tag)

    def link(self, link: RefLink) -> Entry:
        pairs = [("id", link.id), ("refs", " ".join(link.ends))]
        pairs += [(names.LINK.to_leag(name), value) for name, value in link.extras]
        tree = self.conventions.tree
        if lost := [
            end
            for end in link.ends
            if end not in self.link_ids and end not in tree.by_id and end not in tree.repeated
        ]:
            self.report.warn(
                link.line,
                "eaf-rule",
                f"this link names `{lost[0]}`, which does not exist; it is kept as it is",
            )
            pairs.append(("faults", Fault.DANGLING.value))
        return Entry("group-link" if link.is_group else "cross-link", link.text, tuple(pairs))
