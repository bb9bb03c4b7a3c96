"""From the records of an ELAN file to its bytes."""

import os
from copy import deepcopy

from lxml import etree

from leag.formats.eaf.header_reader import LAST_ID_PROPERTY
from leag.formats.eaf.header_writer import HeaderWriter
from leag.formats.eaf.hints import PROPERTY, FileHints, dump_hints
from leag.formats.eaf.records import Annotation, RefLink, Slot
from leag.formats.xml import XmlElement, to_bytes

FIRST_WITH_PROPERTIES = (2, 6)
_IN_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_IN_ATTRIBUTE = _IN_TEXT | str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


def serialise(header: HeaderWriter, hints: FileHints) -> bytes:
    eaf = header.eaf
    # Slots and annotations are nearly all of a file, and as strings they are written three times as fast.
    rows = {header.time_order: list(map(_slot, eaf.slots))}
    rows |= {tier.element: list(map(_annotation, tier.annotations)) for tier in eaf.tiers.values()}
    ids = (annotation.id[1:] for tier in eaf.tiers.values() for annotation in tier.annotations)
    last_id = max((int(n) for n in ids if n.isdigit() and n.isascii() and len(n) < 19), default=0)
    stand_in = f"rows-{os.urandom(8).hex()}"
    for element in filter(rows.get, rows):
        etree.SubElement(element, stand_in)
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
    blocks = ["\n        ".join(rows[element]).encode() for element in eaf.root if rows.get(element)]
    frame = to_bytes(eaf.root).split(f"<{stand_in}/>".encode())
    return b"".join(piece for pair in zip(frame, [*blocks, b""], strict=True) for piece in pair)


def _slot(slot: Slot) -> str:
    time = "" if slot.written is None else f' TIME_VALUE="{_escaped(slot.written)}"'
    return f'<TIME_SLOT TIME_SLOT_ID="{slot.id}"{time}/>'


def _annotation(annotation: Annotation) -> str:
    if annotation.start and annotation.end:
        tag = "ALIGNABLE_ANNOTATION"
        wiring = f'TIME_SLOT_REF1="{annotation.start.id}" TIME_SLOT_REF2="{annotation.end.id}"'
    else:
        tag, wiring = "REF_ANNOTATION", f'ANNOTATION_REF="{_escaped(annotation.ref or "")}"'
        if annotation.previous is not None:
            wiring += f' PREVIOUS_ANNOTATION="{_escaped(annotation.previous)}"'
    if annotation.extras:
        # lxml declares whatever namespaces they need.
        wiring += etree.tostring(etree.Element("a", dict(annotation.extras)), encoding="unicode")[2:-2]
    value = annotation.value if annotation.value.isalnum() else annotation.value.translate(_IN_TEXT)
    return (
        f'<ANNOTATION>\n            <{tag} ANNOTATION_ID="{_escaped(annotation.id)}" {wiring}>\n'
        f"                <ANNOTATION_VALUE>{value}</ANNOTATION_VALUE>\n"
        f"            </{tag}>\n        </ANNOTATION>"
    )


def _escaped(value: str) -> str:
    return value if value.isalnum() else value.translate(_IN_ATTRIBUTE)


def _link(link_set: XmlElement, link: RefLink) -> None:
    ends = {"REFS": " ".join(link.ends)} if link.is_group else {"REF1": link.ends[0], "REF2": link.ends[1]}
    tag = "GROUP_REF_LINK" if link.is_group else "CROSS_REF_LINK"
    etree.SubElement(link_set, tag, {"REF_LINK_ID": link.id, **ends, **dict(link.extras)}).text = (
        link.text or None
    )
