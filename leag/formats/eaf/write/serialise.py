"""From the records of an ELAN file to its bytes.

Slots and annotations are nearly all of a file, and as strings they are written three times as fast as by
lxml. So lxml writes the rest, with a stand-in element in TIME_ORDER and each TIER, which their rows replace.
"""

import os
import re
from collections.abc import Iterable
from copy import deepcopy
from functools import lru_cache

from lxml import etree

from leag.formats.eaf.first_release import unlike_first_release
from leag.formats.eaf.hints import PROPERTY, FileHints, dump_hints
from leag.formats.eaf.names import LAST_ID_PROPERTY
from leag.formats.eaf.records import Annotation, RefLink, Slot
from leag.formats.eaf.write.header import HeaderWriter
from leag.formats.shared.xml import XmlElement, escape_attribute, escape_text, to_bytes
from leag.model.parts import Pairs

FIRST_WITH_PROPERTIES = (2, 6)
_ID_NUMBER = re.compile(r"^.([0-9]{1,18})$", re.MULTILINE)


def serialise(header: HeaderWriter, hints: FileHints) -> bytes:
    eaf = header.eaf
    rows = {header.time_order: _joined(map(_slot, eaf.slots))}
    rows |= {tier.element: _joined(map(_annotation, tier.annotations)) for tier in eaf.tiers.values()}
    ids = "\n".join([annotation.id for tier in eaf.tiers.values() for annotation in tier.annotations])
    last_id = max(map(int, _ID_NUMBER.findall(ids)), default=0)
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
    _indent(header)
    blocks = [rows[element] for element in eaf.root if rows.get(element)]
    declaration, _, body = to_bytes(eaf.root).partition(b"\n")
    if header.with_language_faults:
        body = unlike_first_release(body)
    frame = b"\n".join([declaration, *header.prolog, body]).split(f"<{stand_in}/>".encode())
    return b"".join(piece for pair in zip(frame, [*blocks, b""], strict=True) for piece in pair)


def _joined(rows: Iterable[str]) -> bytes:
    return "\n        ".join(rows).encode()


def _indent(header: HeaderWriter) -> None:
    """Indent the file, but for the foreign elements, in which white space may be text."""
    as_written = [deepcopy(element) for element in header.verbatim]
    etree.indent(header.eaf.root, "    ")
    for indented, original in zip(header.verbatim, as_written, strict=True):
        indented.text, indented[:] = original.text, list(original)


def _slot(slot: Slot) -> str:
    if slot.written is None:
        return f'<TIME_SLOT TIME_SLOT_ID="{slot.id}"/>'
    time = escape_attribute(slot.written) if slot.is_odd else slot.written
    return f'<TIME_SLOT TIME_SLOT_ID="{slot.id}" TIME_VALUE="{time}"/>'


def _annotation(annotation: Annotation) -> str:
    name, value, ref, previous = annotation.id, annotation.value, annotation.ref or "", annotation.previous
    if not f"{name}{ref}{previous}".isalnum():
        name, ref = escape_attribute(name), escape_attribute(ref)
        previous = previous and escape_attribute(previous)
    if "&" in value or "<" in value or ">" in value or "\r" in value:
        value = escape_text(value)
    if annotation.start and annotation.end:
        tag = "ALIGNABLE_ANNOTATION"
        attributes = f'TIME_SLOT_REF1="{annotation.start.id}" TIME_SLOT_REF2="{annotation.end.id}"'
    else:
        tag, attributes = "REF_ANNOTATION", f'ANNOTATION_REF="{ref}"'
        if previous is not None:
            attributes += f' PREVIOUS_ANNOTATION="{previous}"'
    if annotation.extras:
        attributes += _attributes(annotation.extras)
    return (
        f'<ANNOTATION>\n            <{tag} ANNOTATION_ID="{name}" {attributes}>\n'
        f"                <ANNOTATION_VALUE>{value}</ANNOTATION_VALUE>\n"
        f"            </{tag}>\n        </ANNOTATION>"
    )


@lru_cache(maxsize=4096)
def _attributes(extras: Pairs) -> str:
    """Attributes as they stand in a tag. lxml spells them, so that it declares the namespaces they need."""
    element = etree.tostring(etree.Element("a", dict(extras)), encoding="unicode")
    return element.removeprefix("<a").removesuffix("/>")


def _link(link_set: XmlElement, link: RefLink) -> None:
    ends = {"REFS": " ".join(link.ends)} if link.is_group else {"REF1": link.ends[0], "REF2": link.ends[1]}
    tag = "GROUP_REF_LINK" if link.is_group else "CROSS_REF_LINK"
    etree.SubElement(link_set, tag, {"REF_LINK_ID": link.id, **ends, **dict(link.extras)}).text = (
        link.text or None
    )
