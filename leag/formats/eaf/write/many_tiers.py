"""Warns if a document gets more tiers than anybody could work with in ELAN."""

from collections import Counter

from leag.formats.eaf.records import Eaf
from leag.formats.eaf.write.plan.planned import Planned
from leag.formats.shared.report import Report
from leag.model.parts import NO_ORIGIN

_MANY_TIERS = 100


def warn_of_many_tiers(eaf: Eaf, planned: list[Planned], report: Report) -> None:
    """The warning stands at the first tag of the name for which the most tiers were made.

    There is none if the header declares all the tiers, since they are then the annotator's own choice.
    """
    made = [tier for tier in eaf.tiers.values() if not tier.is_declared]
    if len(eaf.tiers) <= _MANY_TIERS or not made:
        return
    message = f"the ELAN file gets {len(eaf.tiers):,} tiers, which is too many to work with"
    [(name, count)] = Counter(tier.name for tier in made).most_common(1)
    if count > 1:
        message += (
            f". {count:,} are for `{name}`, which needs one for each tier of its fathers and each overlap"
        )
    origin = next((one.origin for one in planned if one.tier and one.tier.name == name), NO_ORIGIN)
    report.warn(origin, "many-tiers", message + ". `--only` or `--without` takes a part")
