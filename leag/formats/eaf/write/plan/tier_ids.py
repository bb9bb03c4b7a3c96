"""Gives ids to the tiers that the writer made. ELAN needs them to differ, although LeAG names may repeat.

[Ana}[word in Ana}Yes{word]{Ana]      <TIER TIER_ID="word@Ana" PARENT_REF="Ana">
[Ben}[word in Ben}No{word]{Ben]       <TIER TIER_ID="word@Ben" PARENT_REF="Ben">
"""

from collections import Counter
from collections.abc import Container

from leag.formats.eaf.records import Tier
from leag.formats.eaf.speakers import split_id


def _coloured_name(tier: Tier) -> str:
    name = " ".join(tier.name.split()) or "unnamed"
    return f"{name}#{tier.layer}" if tier.layer and not tier.holds_labels else name


def _coloured_ancestor(tier: Tier) -> Tier:
    """The nearest that is a graft, or else the top tier."""
    while tier.parent:
        if (tier := tier.parent).layer:
            break
    return tier


def _plain_id(tier: Tier) -> str:
    """The coloured name, with the speaker of the tiers above: `pos@Ana` under `word@Ana`."""
    base, above, top = _coloured_name(tier), tier.parent, tier.top
    if not top.is_declared and (participant := top.element.get("PARTICIPANT")):
        return base if tier.name == participant else f"{base}@{' '.join(participant.split())}"
    while above and not above.is_declared:
        above = above.parent
    parts = split_id(above.id, above.element.get("PARTICIPANT")) if above else None
    if parts is None or parts.is_speaker_alone or split_id(tier.name, parts.speaker):
        return base
    if parts.before:
        return base + parts.before[-1] + parts.speaker
    return parts.speaker + parts.after[0] + base


def give_tier_ids(made: list[Tier], taken: set[str], foremost: Container[Tier]) -> None:
    """Namesakes add the name of a tier above: whichever tells most of them apart. The rest are numbered.

    Of namesakes that are `foremost`, the first adds nothing.
    """
    namesakes: dict[str, list[Tier]] = {}
    for tier in made:
        namesakes.setdefault(_plain_id(tier), []).append(tier)
    for base, tiers in namesakes.items():
        first = next((tier for tier in tiers if tier in foremost), None)
        ids = max(_schemes(base, tiers), key=lambda ids: len(set(ids) - taken))
        if first:
            ids[tiers.index(first)] = base
        numbers: Counter[str] = Counter()
        for tier, wanted in zip(tiers, ids, strict=True):
            tier.id = wanted
            while tier.id in taken or (tier.id != base and tier.id in namesakes):
                numbers[wanted] += 1
                tier.id = f"{wanted} ({numbers[wanted] + 1})"
            taken.add(tier.id)


def _schemes(base: str, tiers: list[Tier]) -> tuple[list[str], ...]:
    """Ways to tell namesakes apart, the plainest first. Each has an id for each tier."""
    by_top = [f"{base}@{_coloured_name(t.top)}" if t.parent else base for t in tiers]
    by_parent = [f"{base}@{_coloured_name(t.parent)}" if t.parent else base for t in tiers]
    by_both = [
        f"{a}@{_coloured_name(t.top)}" if t.parent and t.parent.parent else a
        for a, t in zip(by_parent, tiers, strict=True)
    ]
    by_graft = [f"{base}@{_coloured_name(_coloured_ancestor(t))}" if t.parent else base for t in tiers]
    return ([base] * len(tiers), by_top, by_parent, by_graft, by_both)
