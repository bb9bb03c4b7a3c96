"""Reads the annotations of a large file while it is parsed, so that its XML tree is never whole in memory."""

from typing import Any

from lxml import etree

from leag.base.diagnostics import LeagError
from leag.base.origins import Origins
from leag.formats.eaf.read.parse import ROOT, Taken, read_annotations, read_slots
from leag.formats.eaf.records import Annotation, Slot, Tier
from leag.formats.shared.report import Report
from leag.formats.shared.xml import NeedsWholeTree, XmlElement


class EarlyReader:
    """A `Consumer` for `read_xml`.

    It gives up at an XML comment or a fault among the annotations, and at time slots that follow a tier.
    """

    root_tag = ROOT

    def __init__(self, origins: Origins) -> None:
        self._faults = Report(origins)
        self._root: XmlElement | None = None
        self._time_orders: list[XmlElement] = []
        self._taken = Taken({}, {})

    def taken_from(self, root: XmlElement) -> Taken | None:
        return self._taken if root is self._root else None

    def take_finished(self, root: XmlElement) -> None:
        if self._root is not None and root.findall("TIME_ORDER") != self._time_orders:
            raise NeedsWholeTree
        last = next(root.iterchildren(reversed=True), None)
        if last is None or last.tag != "TIER":
            return
        try:
            if self._root is None:
                self._begin(root)
            slots, annotations = self._taken
            annotations.setdefault(last, []).extend(self._take_annotations(last, slots))
        except LeagError:
            raise NeedsWholeTree from None

    def _begin(self, root: XmlElement) -> None:
        self._root, self._time_orders = root, root.findall("TIME_ORDER")
        if any(map(_has_remarks, self._time_orders)):
            raise NeedsWholeTree
        self._taken = Taken(read_slots(root, self._faults), {})

    def _take_annotations(self, element: Any, slots: dict[str, Slot]) -> list[Annotation]:
        """All but the last move to a TIER of their own, which is read like any other and then emptied."""
        part = Tier("", element.makeelement("TIER"), 0)
        part.element.extend(element[:-1])
        if _has_remarks(part.element):
            raise NeedsWholeTree
        read_annotations(part, slots, self._faults)
        if self._faults.diagnostics:
            raise NeedsWholeTree
        part.element.clear()
        return part.annotations


def _has_remarks(element: XmlElement) -> bool:
    return next(element.iter(etree.Comment, etree.PI), None) is not None
