"""From XML to the records of an ELAN file.

    <ANNOTATION><REF_ANNOTATION ANNOTATION_ID="a2" ANNOTATION_REF="a1">
        <ANNOTATION_VALUE>N</ANNOTATION_VALUE>

becomes an `Annotation` with the `id` a2, the `ref` a1 and the `value` N, on its `Tier`.
"""

from collections.abc import Container
from itertools import count
from typing import Any, NamedTuple

from lxml import etree

from leag.base.runtime import MAX_DEPTH
from leag.formats.eaf.hints import PROPERTY, load_hints
from leag.formats.eaf.names import ANNOTATION, ANNOTATION_REFERENCES, LINK, SLOT_REFERENCES
from leag.formats.eaf.records import Annotation, Eaf, RefLink, Slot, Tier, is_numbered_id, parents_first
from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement, attributes_of, line_of

ROOT = "ANNOTATION_DOCUMENT"
_HINTS = f"HEADER/PROPERTY[@NAME='{PROPERTY}']"
_ALIGNED = "ALIGNABLE_ANNOTATION"
_BLANKS = b" \t\r\n"
_STRAYS = etree.XPath(
    "TIME_ORDER/*[not(self::TIME_SLOT)] | TIME_ORDER/*/* | HEADER[2]"
    " | REF_LINK_SET/*[* or not(self::CROSS_REF_LINK or self::GROUP_REF_LINK)]"
)
_ELEMENT_COUNT = etree.XPath("count(descendant::*)")
_ATTRIBUTE_COUNT = etree.XPath("count(descendant::*/@*)")


class Rows(NamedTuple):
    """What `rows` has read and left out of the tree: the slots, and the annotations of some TIERs."""

    slots: dict[str, Slot]
    annotations: dict[XmlElement, list[Annotation]]


def parse_eaf(root: XmlElement, report: Report, rows: Rows | None = None) -> Eaf:
    if root.tag != ROOT:
        message = f"this is not an ELAN file: its root element is `{root.tag}`, not `{ROOT}`"
        raise report.refusal(line_of(root), "invalid-eaf", message)
    eaf = Eaf(root)
    _take_remarks(eaf)
    _refuse_strays(_STRAYS(root), report)
    slots, by_tier = rows or Rows(_read_slots(root, report), {})
    _check_slots(root, slots, report)
    eaf.tiers = declared_tiers(root, report)
    for tier in eaf.tiers.values():
        if tier.element in by_tier:
            tier.annotations = by_tier[tier.element]
            for annotation in tier.annotations:
                annotation.tier = tier
        else:
            _read_annotations(tier, slots, report)
    eaf.slots = list(slots.values())
    _rename_unusable(slots)
    for link in root.iterfind("REF_LINK_SET/*"):
        eaf.links.append(_link(link))
        if any(" " in end for end in eaf.links[-1].ends):
            raise report.refusal(line_of(link), "invalid-eaf", "each end of a cross link is one id")
    _hints(eaf, report)
    return eaf


def _take_remarks(eaf: Eaf) -> None:
    root = eaf.root
    inside = list(root.iter(etree.Comment, etree.PI))
    for node in (*reversed(list(root.itersiblings(preceding=True))), *inside, *root.itersiblings()):
        eaf.remarks.append((getattr(node, "target", None), node.text or ""))
    if inside:
        etree.strip_tags(root, etree.Comment, etree.PI)


def _refuse_strays(strays: object, report: Report) -> None:
    assert isinstance(strays, list)
    for element in strays:
        message = f"this `{element.tag}` is not what EAF allows here, and there is no way to keep it"
        raise report.refusal(line_of(element), "invalid-eaf", message)


def _leave_out_attributes(elements: object, kept: Container[str], report: Report) -> None:
    assert isinstance(elements, list)
    for element in elements:
        for name in attributes_of(element):
            if name not in kept:
                message = f"`{element.tag}` has no attribute `{name}` in EAF; it is left out"
                report.warn(line_of(element), "eaf-rule", message)


def _leave_out_text(container: XmlElement, values: str, report: Report) -> None:
    """Warn if a container holds more text than its `values`."""
    text = etree.tostring(container, method="text", encoding="utf-8", with_tail=False)
    if text.translate(None, _BLANKS) != values.encode().translate(None, _BLANKS):
        warn_of_text(container, report)


def warn_of_text(element: XmlElement, report: Report) -> None:
    message = f"this `{element.tag}` has text where EAF allows none; it is left out"
    report.warn(line_of(element), "eaf-rule", message)


def _read_slots(root: XmlElement, report: Report) -> dict[str, Slot]:
    slots: dict[str, Slot] = {}
    element: Any
    for element in (slot for order in root.iterfind("TIME_ORDER") for slot in order):
        slot_id, written = element.get(b"TIME_SLOT_ID", ""), element.get(b"TIME_VALUE")
        if slot_id in slots and slots[slot_id].written != written:
            message = f"the time slot `{slot_id}` is declared twice, with different times"
            raise report.refusal(line_of(element), "invalid-eaf", message)
        slots[slot_id] = Slot(slot_id, written)
    return slots


def _check_slots(root: XmlElement, slots: dict[str, Slot], report: Report) -> None:
    times = [slot.estimate for slot in slots.values() if slot.estimate is not None]
    for order in root.iterfind("TIME_ORDER"):
        if order.keys() or _ATTRIBUTE_COUNT(order) != len(slots) + len(times):
            query = ". | *[@*[name() != 'TIME_SLOT_ID' and name() != 'TIME_VALUE']]"
            _leave_out_attributes(order.xpath(query), {"TIME_SLOT_ID", "TIME_VALUE"}, report)
        _leave_out_text(order, "", report)
    if times != sorted(times):
        line = line_of(next(root.iter("TIME_ORDER")))
        report.warn(
            line, "eaf-rule", "the time slots are not in time order; they will be when the file is compiled"
        )


def _rename_unusable(slots: dict[str, Slot]) -> None:
    """The LeAG may show the id of a slot with no time, so it must be one that can be written again."""
    free = (name for number in count(1) if (name := f"ts{number}") not in slots)
    for slot in slots.values():
        if slot.written is None and not is_numbered_id(slot.id):
            slot.id = next(free)


def declared_tiers(root: XmlElement, report: Report) -> dict[str, Tier]:
    """The tiers of a root with their stereotypes and parents, but without their annotations."""
    stereotypes = {
        t.get("LINGUISTIC_TYPE_ID"): t.get("CONSTRAINTS") for t in root.iterfind("LINGUISTIC_TYPE")
    }
    tiers: dict[str, Tier] = {}
    for element in root.iterfind("TIER"):
        tier_id = element.get("TIER_ID")
        if tier_id is None or tier_id in tiers:
            message = (
                "this tier has no TIER_ID" if tier_id is None else f"there are two tiers called `{tier_id}`"
            )
            raise report.refusal(line_of(element), "invalid-eaf", message)
        tiers[tier_id] = Tier(
            tier_id, element, len(tiers), stereotype=stereotypes.get(element.get("LINGUISTIC_TYPE_REF"))
        )
    for tier in tiers.values():
        parent_id = tier.element.get("PARENT_REF")
        tier.parent = None if parent_id is None else tiers.get(parent_id)
    depths: dict[Tier | None, int] = {None: 0}
    for tier in parents_first(tiers.values()):
        depths[tier] = depths[tier.parent] + 1
        # The deepest element may have an attribute.
        if depths[tier] > MAX_DEPTH + 1:
            raise report.refusal(
                line_of(tier.element), "too-deep", f"tiers nest more than {MAX_DEPTH} deep here"
            )
    if circling := next((tier for tier in tiers.values() if tier not in depths), None):
        while circling.parent and circling not in depths:
            depths[circling], circling = 0, circling.parent
        message = f"the tier `{circling.id}` is its own ancestor: follow the PARENT_REFs from it"
        raise report.refusal(line_of(circling.element), "invalid-eaf", message)
    return tiers


def _read_annotations(tier: Tier, slots: dict[str, Slot], report: Report) -> None:
    """Read a tier's annotations, on the assumption that they have only ids, references and values.

    Nearly all do, and lxml counts a tier's elements and attributes far sooner than Python could look at
    each. Only if the counts show something more is the tier gone through again.
    """
    found, structural_count = tier.annotations, 0
    for value in tier.element.iter("ANNOTATION_VALUE"):
        element: Any = value.getparent()
        # lxml finds an attribute sooner by a name in bytes.
        name, ref = element.get(b"ANNOTATION_ID"), element.get(b"ANNOTATION_REF")
        annotation = Annotation(name or "", tier, value.text or "", element.sourceline)
        if ref is None:
            try:
                annotation.start = slots[element.get(b"TIME_SLOT_REF1")]
                annotation.end = slots[element.get(b"TIME_SLOT_REF2")]
            except KeyError:
                _align(annotation, element, slots, report)
        else:
            annotation.ref, annotation.previous = ref, element.get(b"PREVIOUS_ANNOTATION")
        structural_count += 2 if ref is None or annotation.previous is not None else 1
        if name is not None:
            structural_count += 1
        found.append(annotation)
    # Each is an ANNOTATION, the element of its kind, and an ANNOTATION_VALUE.
    if _ELEMENT_COUNT(tier.element) != 3 * len(found):
        _odd_annotations(tier, slots, report)
        return
    if _ATTRIBUTE_COUNT(tier.element) != structural_count:
        _further_attributes(tier, slots, report)
    _leave_out_text(tier.element, "".join([annotation.value for annotation in found]), report)


def _further_attributes(tier: Tier, slots: dict[str, Slot], report: Report) -> None:
    _leave_out_attributes(tier.element.xpath("*[@*] | */*/*[@*]"), (), report)
    for annotation, value in zip(tier.annotations, tier.element.iter("ANNOTATION_VALUE"), strict=True):
        element: Any = value.getparent()
        references = 2 if annotation.ref is None or annotation.previous is not None else 1
        if annotation.id and len(element.keys()) == 1 + references:
            continue
        attributes = attributes_of(element)
        annotation.extras = tuple(
            [item for item in attributes.items() if item[0] not in ANNOTATION.structural]
        )
        if annotation.ref is not None and "TIME_SLOT_REF1" in attributes and element.tag == _ALIGNED:
            _align(annotation, element, slots, report)
        unused = ANNOTATION_REFERENCES if annotation.ref is None else SLOT_REFERENCES
        if attributes.keys() & unused:
            _leave_out_attributes([element], attributes.keys() - set(unused), report)


def _align(annotation: Annotation, element: XmlElement, slots: dict[str, Slot], report: Report) -> None:
    annotation.ref = annotation.previous = None
    annotation.start = _slot(element, "TIME_SLOT_REF1", slots, report)
    annotation.end = _slot(element, "TIME_SLOT_REF2", slots, report)


def _odd_annotations(tier: Tier, slots: dict[str, Slot], report: Report) -> None:
    """Some element is missing or too much. Read the tier again, if all that is missing is values."""
    kinds = "self::ALIGNABLE_ANNOTATION or self::REF_ANNOTATION"
    query = (
        f"*[not(self::ANNOTATION)] | ANNOTATION/*[not({kinds}) or position() > 1]"
        " | ANNOTATION/*/*[not(self::ANNOTATION_VALUE) or position() > 1] | ANNOTATION/*/*/*"
    )
    _refuse_strays(tier.element.xpath(query), report)
    for wrapper in list(tier.element):
        if len(wrapper) == 0:
            report.warn(line_of(wrapper), "eaf-rule", "this ANNOTATION has nothing in it, and is left out")
            tier.element.remove(wrapper)
        elif len(wrapper[0]) == 0:
            report.warn(
                line_of(wrapper[0]), "eaf-rule", "this annotation has no value; it is read as an empty one"
            )
            etree.SubElement(wrapper[0], "ANNOTATION_VALUE")
    tier.annotations = []
    _read_annotations(tier, slots, report)


def _slot(element: XmlElement, attribute: str, slots: dict[str, Slot], report: Report) -> Slot:
    slot_id = element.get(attribute)
    if slot_id is None:
        missing = attribute if element.tag == _ALIGNED else "ANNOTATION_REF"
        raise report.refusal(
            line_of(element), "invalid-eaf", f"this annotation has no {missing}, so it has no place"
        )
    if slot_id not in slots:
        message = f"the time slot `{slot_id}` does not exist; it is read as a slot with no time"
        report.warn(line_of(element), "eaf-rule", message, "missing slot")
        slots[slot_id] = Slot(slot_id, None)
    return slots[slot_id]


def _link(element: XmlElement) -> RefLink:
    attributes = attributes_of(element)
    is_group = element.tag == "GROUP_REF_LINK"
    ends = (
        attributes.get("REFS", "").split() if is_group else [attributes.get(n, "") for n in ("REF1", "REF2")]
    )
    link_set = element.getparent()
    assert link_set is not None
    extras = tuple(item for item in attributes.items() if item[0] not in LINK.structural)
    link_id = attributes.get("REF_LINK_ID", "")
    return RefLink(
        link_set.get("LINK_SET_ID", ""), link_id, is_group, ends, extras, element.text or "", line_of(element)
    )


def hint_reader(root: XmlElement, report: Report) -> HintReader:
    """One whose warnings point at the property that holds the hints."""
    element = root.find(_HINTS)
    return HintReader(report, -1 if element is None else line_of(element))


def _hints(eaf: Eaf, report: Report) -> None:
    text = eaf.root.findtext(_HINTS)
    if text is None:
        return
    eaf.hints = load_hints(text, hint_reader(eaf.root, report))
    if hints := (eaf.hints or {}).get("annotations"):
        for tier in eaf.tiers.values():
            for annotation in tier.annotations:
                annotation.hint = hints.get(annotation.id, annotation.hint)
