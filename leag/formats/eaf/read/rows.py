"""Reads the slots and annotations that are written as ELAN writes them, without making an XML tree of them.

These *rows* are nearly all of a file, and their tree would take more memory than all the rest, and much of
the time. So, as in `write.serialise`, lxml gets the file with a stand-in for the rows of each element:

    <TIER TIER_ID="A" LINGUISTIC_TYPE_REF="speech">
        <leag-rows/>
    </TIER>

This is only a short cut, which refuses nothing and warns of nothing. A tier with anything else in it, such
as a comment, a missing slot or single quotes, stays as it is, for `parse`.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from lxml import etree

from leag.base.diagnostics import LeagError
from leag.base.origins import LineOrigins
from leag.formats.eaf.read.parse import Rows
from leag.formats.eaf.records import Annotation, Slot, Tier
from leag.formats.shared.xml import XmlElement, attributes_of, parse_xml
from leag.model.parts import Pairs

_STAND_IN = "leag-rows"
_START_TAG = re.compile(rb"<(TIME_ORDER|TIER)(?:\s[^<>]*+)?(?<!/)>\s*")
_BLANKS = " \t\r\n"
_BLANK = f"[{_BLANKS}]"
_ID = "[-.0-9A-Z_a-z]++"
_EXTRA = f'{_BLANK}++(?:CVE|EXT|LANG|SVG)_REF="[^"<>]*+"'
_SLOT = re.compile(
    rf"""<TIME_SLOT {_BLANK}++ TIME_SLOT_ID="({_ID})"
    (?: {_BLANK}++ TIME_VALUE="({_ID})" | ) {_BLANK}*+ /> {_BLANK}*+""",
    re.VERBOSE,
)
# `(?: … | )` is an optional part, which is matched sooner than `(?: … )?`.
_ANNOTATION = re.compile(
    rf"""{_BLANK}*+ <ANNOTATION> {_BLANK}*+
    <(?P<kind>ALIGNABLE|REF)_ANNOTATION
        (?: {_BLANK}++ ANNOTATION_ID="(?P<early_id>{_ID})" | )
        (?: {_BLANK}++ ANNOTATION_REF="(?P<ref>{_ID})" | )
        (?P<early_extras> {_EXTRA} (?:{_EXTRA})* | )
        (?(ref)
            (?: {_BLANK}++ PREVIOUS_ANNOTATION="(?P<previous>{_ID})" | )
          | {_BLANK}++ TIME_SLOT_REF1="(?P<start>{_ID})" {_BLANK}++ TIME_SLOT_REF2="(?P<end>{_ID})"
        )
        (?(early_id) | {_BLANK}++ ANNOTATION_ID="(?P<late_id>{_ID})" )
        (?P<late_extras> {_EXTRA} (?:{_EXTRA})* | )
    > {_BLANK}*+
    (?: <ANNOTATION_VALUE {_BLANK}*+ />
      | <ANNOTATION_VALUE>
            # A plain value has nothing that XML decodes or forbids.
            (?: (?P<plain>[^<>&\x00-\x1f\ufffe\uffff]*+) | (?P<encoded>[^<>]++) )
        </ANNOTATION_VALUE>
    ) {_BLANK}*+
    </(?P=kind)_ANNOTATION> {_BLANK}*+ </ANNOTATION>""",
    re.VERBOSE,
)


class _Unusual(Exception):
    """An element holds something other than rows."""


_FAILURES = (_Unusual, UnicodeDecodeError, etree.XMLSyntaxError)


def read_rows(utf8: bytes, name: str, origins: LineOrigins) -> tuple[XmlElement, Rows] | None:
    """The tree of a file without its rows, and those rows. None if the file has to be parsed whole."""
    try:
        frame, slots, tiers = _cut_out_rows(utf8)
        # A DOCTYPE may give the rows further attributes, and the file itself may use the stand-in's name.
        if b"<!DOCTYPE" in frame or frame.count(_STAND_IN.encode()) > len(tiers) + 1:
            return None
        root = parse_xml(frame, name, origins)
    except (*_FAILURES, LeagError):
        return None
    # What looked like a tier may have been in a comment, or in a foreign element.
    cut_tiers = root.findall(f"TIER[{_STAND_IN}]")
    cut_orders = root.findall(f"TIME_ORDER[{_STAND_IN}]")
    if len(cut_tiers) != len(tiers) or not cut_orders or cut_orders != root.findall("TIME_ORDER"):
        return None
    etree.strip_elements(root, _STAND_IN)
    return root, Rows(slots, dict(zip(cut_tiers, tiers, strict=True)))


def _cut_out_rows(utf8: bytes) -> tuple[bytes, dict[str, Slot], list[list[Annotation]]]:
    """The file with stand-ins and with the same line numbers, its slots, and the annotations that are cut."""
    pieces: list[bytes] = []
    slots: dict[str, Slot] | None = None
    tiers = []
    done = 0
    for tag, start, end, lines in _contents(utf8):
        content = utf8[start:end].decode()
        if tag == b"TIME_ORDER" and slots is None:
            slots = _slots(content)
        elif tag == b"TIER" and slots is not None:
            try:
                tiers.append(_annotations(content, lines.start, slots))
            except _FAILURES:
                continue
        else:
            raise _Unusual
        pieces += [utf8[done:start], f"<{_STAND_IN}/>".encode(), b"\n" * len(lines)]
        done = end
    if slots is None:
        raise _Unusual
    return b"".join([*pieces, utf8[done:]]), slots, tiers


def _contents(utf8: bytes) -> Iterator[tuple[bytes, int, int, range]]:
    """The name of each TIME_ORDER and TIER, and where its content starts and ends, in bytes and lines."""
    end, last_line = 0, 1
    while start_tag := _START_TAG.search(utf8, end):
        tag, start = start_tag[1], start_tag.end()
        first_line = last_line + utf8.count(b"\n", end, start)
        end = utf8.find(b"</" + tag, start)
        if end < 0:
            return
        last_line = first_line + utf8.count(b"\n", start, end)
        yield tag, start, end, range(first_line, last_line)


def _slots(content: str) -> dict[str, Slot]:
    parts = _SLOT.split(content)
    between, ids, times = parts[0::3], parts[1::3], parts[2::3]
    slots = {slot_id: Slot(slot_id, written) for slot_id, written in zip(ids, times, strict=True)}
    if len(slots) < len(ids) or "".join(between).strip(_BLANKS):
        raise _Unusual
    return slots


def _annotations(content: str, line: int, slots: dict[str, Slot]) -> list[Annotation]:
    """`line` is the one on which the content starts. `parse` gives the annotations their tier."""
    no_tier = Tier("", etree.Element("TIER"), 0)
    annotations = []
    position = counted = 0
    while row := _ANNOTATION.match(content, position):
        _, early_id, ref, early_extras, previous, start, end, late_id, late_extras, plain, encoded = (
            row.groups("")
        )
        # For lxml, an element is on the line where its start tag ends.
        tag_end = row.end("late_extras")
        line += content.count("\n", counted, tag_end)
        counted, position = tag_end, row.end()
        annotation = Annotation(early_id or late_id, no_tier, _decoded(encoded) if encoded else plain, line)
        if ref:
            annotation.ref, annotation.previous = ref, previous or None
        elif start in slots and end in slots:
            annotation.start, annotation.end = slots[start], slots[end]
        else:
            raise _Unusual
        if early_extras or late_extras:
            annotation.extras = _extras(early_extras + late_extras)
        annotations.append(annotation)
    if content[position:].strip(_BLANKS):
        raise _Unusual
    return annotations


def _decoded(value: str) -> str:
    return etree.fromstring(f"<a>{value}</a>".encode()).text or ""


@lru_cache(maxsize=4096)
def _extras(attributes: str) -> Pairs:
    return tuple(attributes_of(etree.fromstring(f"<a{attributes}/>".encode())).items())
