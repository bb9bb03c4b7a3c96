"""From the records of an ELAN file to its bytes."""

from copy import deepcopy

from lxml import etree

from leag.formats.eaf.header_reader import LAST_ID_PROPERTY
from leag.formats.eaf.header_writer import HeaderWriter
from leag.formats.eaf.hints import PROPERTY, FileHints, dump_hints
from leag.formats.eaf.records import Annotation, RefLink
from leag.formats.xml import XmlElement, to_bytes

FIRST_WITH_PROPERTIES = (2, 6)


def serialise(header: HeaderWriter, hints: FileHints) -> bytes:
    eaf = header.eaf
    for slot in eaf.slots:
        element = etree.SubElement(header.time_order, "TIME_SLOT", TIME_SLOT_ID=slot.id)
        if slot.written is not None:
            element.set("TIME_VALUE", slot.written)
    last_id = 0
    for tier in eaf.tiers.values():
        for annotation in tier.annotations:
            _annotation(tier.element, annotation)
            if (number := annotation.id[1:]).isdigit() and number.isascii() and len(number) < 19:
                last_id = max(last_id, int(number))
    link_sets = {element.get("LINK_SET_ID", ""): element for element in eaf.root.iterfind("REF_LINK_SET")}
    for link in eaf.links:
        _link(link_sets[link.set_id], link)
    if eaf.version >= FIRST_WITH_PROPERTIES:
        etree.SubElement(header.header, "PROPERTY", NAME=LAST_ID_PROPERTY).text = str(last_id)
    if hints:
        etree.SubElement(header.header, "PROPERTY", NAME=PROPERTY).text = dump_hints(hints)
    header.put_in_order()
    as_written = [deepcopy(element) for element in header.foreign]
    etree.indent(eaf.root, "    ")
    for indented, original in zip(header.foreign, as_written, strict=True):
        indented.text, indented[:] = original.text, list(original)
    return to_bytes(eaf.root)


def _annotation(tier: XmlElement, annotation: Annotation) -> None:
    attributes = {"ANNOTATION_ID": annotation.id}
    if annotation.start and annotation.end:
        tag = "ALIGNABLE_ANNOTATION"
        attributes |= {"TIME_SLOT_REF1": annotation.start.id, "TIME_SLOT_REF2": annotation.end.id}
    else:
        tag = "REF_ANNOTATION"
        attributes["ANNOTATION_REF"] = annotation.ref or ""
        if annotation.previous is not None:
            attributes["PREVIOUS_ANNOTATION"] = annotation.previous
    attributes.update(annotation.extras)
    element = etree.SubElement(etree.SubElement(tier, "ANNOTATION"), tag, attributes)
    etree.SubElement(element, "ANNOTATION_VALUE").text = annotation.value


def _link(link_set: XmlElement, link: RefLink) -> None:
    ends = {"REFS": " ".join(link.ends)} if link.is_group else {"REF1": link.ends[0], "REF2": link.ends[1]}
    tag = "GROUP_REF_LINK" if link.is_group else "CROSS_REF_LINK"
    etree.SubElement(link_set, tag, {"REF_LINK_ID": link.id, **ends, **dict(link.extras)}).text = (
        link.text or None
    )
