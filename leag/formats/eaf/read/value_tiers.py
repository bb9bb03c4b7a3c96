"""Finds the subdivision tiers that describe their parents instead of dividing them.

Glosses and tags are often kept on such a tier, so that a word may have two. They read best as attributes:

    tier w                           "perros"
    tier gloss, a subdivision of w   "dog"  "PL"

    [w, gloss = dog, gloss = PL}perros{w]
"""

from leag.formats.eaf.records import SUBDIVISION, Annotation, Eaf, Tier

_FEWEST_PARENTS = 3
_SAMPLE = 50
"""How many of one parent's values are looked for in its text."""


def find_value_tiers(eaf: Eaf) -> set[Tier]:
    """Call it once the text tiers are chosen."""
    found: set[Tier] = set()
    for tier in eaf.parents_first():
        above = tier.parent
        if tier.stereotype != SUBDIVISION or above is None or above.text_tier or tier.faults or tier.form:
            continue
        groups: dict[Annotation, list[str]] = {}
        for annotation in tier.annotations:
            if annotation.parent:
                groups.setdefault(annotation.parent, []).append(annotation.value)
        single = sum(len(values) == 1 for values in groups.values())
        placed = sum(
            all(v and v in parent.value for v in values[:_SAMPLE]) for parent, values in groups.items()
        )
        if above in found:
            describes = placed * 2 < len(groups)
        else:
            describes = (
                len(groups) >= _FEWEST_PARENTS
                and single >= 0.75 * len(groups)
                and placed < 0.85 * len(groups)
            )
        if describes:
            found.add(tier)
    return found
