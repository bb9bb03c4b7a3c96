"""Gives tiers the closed vocabularies of the document's schema.

If the schema allows only N and V for `pos`, the tier `pos` gets a type that is declared as if by:

    [vocabulary}pos{vocabulary] [entry}N{entry] [entry}V{entry]
    [type, stereotype = Symbolic_Association, vocabulary = pos}pos-values{type]
"""

from collections.abc import Callable, Sequence

from leag.formats.eaf.header_entries import Entry
from leag.formats.eaf.records import Tier
from leag.formats.eaf.vocabulary import References, vocabulary_entries
from leag.formats.eaf.write.plan.tier_table import TierTable
from leag.formats.shared.xml import illegal_character


def _names_above(tier: Tier) -> list[str]:
    """The nearest first. One of them is what the tier's values are attributes of, if they are any."""
    names = []
    while tier.parent:
        tier = tier.parent
        names.append(tier.name)
    return names


def add_vocabularies(
    table: TierTable, values_of: Callable[[str, Sequence[str]], Sequence[str] | None]
) -> None:
    """A tier whose type has a vocabulary already keeps it."""
    header = table.header
    root, tiers = header.eaf.root, list(header.eaf.tiers.values())
    types = {element.get("LINGUISTIC_TYPE_ID", ""): element for element in root.iterfind("LINGUISTIC_TYPE")}
    vocabularies: dict[tuple[str, ...], str] = {}
    new_types: dict[tuple[str, str], str] = {}
    entries: list[Entry] = []
    taken = {*types, *header.declared["vocabulary"], *header.reserved}

    def free(name: str) -> str:
        while name in taken:
            name += "-leag"
        taken.add(name)
        return name

    for tier in tiers:
        old = tier.element.get("LINGUISTIC_TYPE_REF", "")
        allowed = values_of(tier.name, _names_above(tier)) or ()
        values = tuple(v for v in allowed if v and not illegal_character(v))
        if not values or tier.text_tier or old not in types or types[old].get("CONTROLLED_VOCABULARY_REF"):
            continue
        if values not in vocabularies:
            vocabularies[values] = free(tier.name)
            entries += [
                Entry("vocabulary", vocabularies[values], ()),
                *(Entry("entry", v, ()) for v in values),
            ]
        key = old, vocabularies[values]
        if key not in new_types:
            new_types[key] = free(f"{tier.name}-values")
            stereotype = (("stereotype", tier.stereotype),) if tier.stereotype else ()
            entries.append(Entry("type", new_types[key], (*stereotype, ("vocabulary", key[1]))))
        tier.element.set("LINGUISTIC_TYPE_REF", new_types[key])
    header.extend(entries)
    for tier, listed in vocabulary_entries(root, tiers).items():
        table.references.setdefault(tier, References(listed))
