"""The tiers that an ELAN header declares, for those who select annotations by them.

It reads any header, however faulty.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from leag.base.names import nfc
from leag.formats.eaf.names import HEADER_NAME, LABEL, OWN_KEYS
from leag.model.document import Document, header_of


@dataclass(eq=False)
class DeclaredTier:
    """`id` is what ELAN calls it, and `name` what its annotations are called in LeAG."""

    id: str
    name: str
    is_bare: bool
    """Whether its values are text that stands in no element."""
    parent: "DeclaredTier | None" = None
    text_tier: "DeclaredTier | None" = None

    def ancestors(self) -> Iterator["DeclaredTier"]:
        """The nearest first. A header written by hand may have a circle of parents."""
        seen = {self}
        tier = self.parent
        while tier and tier not in seen:
            yield tier
            seen.add(tier)
            tier = tier.parent


class Outline:
    """It has no tiers for a document with no ELAN header."""

    def __init__(self, document: Document) -> None:
        header = header_of(document, HEADER_NAME)
        self.has_header = header is not None
        lines = header.body.children if header else []
        entries = [line for line in lines if line.name == "tier"]
        by_id: dict[str | None, DeclaredTier] = {}
        for entry in entries:
            said = entry.attributes
            by_id[entry.text] = DeclaredTier(
                id=nfc(entry.text),
                name=nfc(said.get("name", entry.text)),
                is_bare=said.get("form") == "bare",
            )
        for entry in entries:
            tier = by_id[entry.text]
            tier.parent = by_id.get(entry.attributes.get("parent"))
            tier.text_tier = by_id.get(entry.attributes.get("text"))
        self.tiers = list(by_id.values())
        self.renamed = {tier.id: tier.name for tier in self.tiers if tier.id != tier.name}
        """The name in LeAG for each id that differs from it: the tier `start` is `tier start`."""
        self.text_tiers = {tier.name: tier.text_tier.name for tier in self.tiers if tier.text_tier}
        """For each tier of labels, the tier below it that holds its text."""
        self.own_attributes = set(OWN_KEYS) if header else set()
        """Those that ELAN keeps on an annotation itself, such as its times, and not on a dependent tier."""
        if self.text_tiers:
            self.own_attributes.add(LABEL)
