"""The tiers that an ELAN header declares, for those who select, merge or rename annotations by them.

    <TIER TIER_ID="start" PARENT_REF="tx"/>      [tier, parent = tx, name = "tier start"}start{tier]

It reads any header, however faulty.
"""

from leag.base.names import nfc
from leag.formats.eaf.names import LABEL, OWN_KEYS
from leag.formats.format import EntryChange
from leag.formats.shared.outline import DeclaredTier, Outline
from leag.model.attributes import pairs_of
from leag.model.parts import Comment, Element


def fill_outline(header: Comment, outline: Outline) -> None:
    entries = _tier_entries(header)
    by_id: dict[str | None, DeclaredTier] = {}
    for entry in entries:
        by_id[entry.text] = DeclaredTier(
            id=nfc(entry.text),
            name=_name_in_leag(entry),
            is_bare=entry.attributes.get("form") == "bare",
            repeats_as_attribute=("as", "attributes") in pairs_of(entry),
        )
    for entry in entries:
        tier = by_id[entry.text]
        tier.parent = by_id.get(entry.attributes.get("parent"))
        tier.text_tier = by_id.get(entry.attributes.get("text"))
    outline.declares_tiers = True
    outline.tiers += by_id.values()
    outline.text_tiers |= {tier.name: tier.text_tier.name for tier in by_id.values() if tier.text_tier}
    outline.own_attributes |= OWN_KEYS
    if outline.text_tiers:
        outline.label = LABEL
        outline.own_attributes.add(LABEL)


def renaming(header: Comment, old: str, new: str) -> list[EntryChange]:
    """A tier keeps its id in ELAN. Its entry states its name in LeAG, unless that is the id."""
    entries = (entry for entry in _tier_entries(header) if _name_in_leag(entry) == old)
    return [EntryChange(entry, "name", None if new == entry.text else new) for entry in entries]


def _tier_entries(header: Comment) -> list[Element]:
    return [entry for entry in header.body.children if entry.name == "tier"]


def _name_in_leag(entry: Element) -> str:
    return nfc(entry.attributes.get("name", entry.text))
