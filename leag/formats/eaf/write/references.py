"""Puts planned annotations on their tiers, and gives them ids and references.

[A, start = 0, end = 900}[w in A}Nets{w] [w in A}dry{w].{A]

<REF_ANNOTATION ANNOTATION_ID="a2" ANNOTATION_REF="a1">
<REF_ANNOTATION ANNOTATION_ID="a3" ANNOTATION_REF="a1" PREVIOUS_ANNOTATION="a2">
"""

import re
from collections.abc import Iterator
from itertools import count, filterfalse

from leag.formats.eaf import names
from leag.formats.eaf.header_rules import dangling
from leag.formats.eaf.names import ANNOTATION
from leag.formats.eaf.records import Fault, Tier, is_numbered_id
from leag.formats.eaf.write.header import HeaderWriter
from leag.formats.eaf.write.plan.planned import Planned
from leag.formats.eaf.write.plan.tier_table import TierTable
from leag.formats.shared.report import Report
from leag.formats.shared.xml import is_xml_id

_SLOT_ID = re.compile(r"ts[0-9]+")
_TIMES = frozenset({names.START, names.END})


def by_tier(root: Planned, tiers: list[Tier]) -> dict[Tier, list[Planned]]:
    """The annotations of each tier, with the children of each parent together and in order."""
    found: dict[Tier, list[Planned]] = {tier: [] for tier in tiers}
    pending = [root]
    while pending:
        if groups := pending.pop().groups:
            for tier, group in groups.items():
                found[tier] += group
                pending += reversed(group)
    return found


def give_ids(
    planned: list[Planned],
    preferred: dict[Planned, str],
    taken: set[str],
    header: HeaderWriter,
    *,
    may_repeat: bool,
) -> None:
    """Ids that the LeAG states come first, then the `preferred` ones, and the rest are numbered."""
    stating = [one for one in planned if one.own and not one.own.keys() <= _TIMES]
    _give_stated_ids(stating, taken, header.link_ends(dangling=False), may_repeat=may_repeat)
    # A reference that named nothing in an imported file must not come to name something.
    taken |= header.link_ends(dangling=True)
    for one in stating:
        taken.update(one.own[key] for key in (names.MISSING_PARENT, names.PREVIOUS) if key in one.own)
    for one, name in preferred.items():
        is_usable = name not in taken and is_numbered_id(name) and not _SLOT_ID.fullmatch(name)
        if is_usable and not one.annotation.id:
            one.annotation.id = name
            taken.add(name)
    free = filterfalse(taken.__contains__, map("a{}".format, count(1)))
    for one in planned:
        if not one.annotation.id:
            name = one.annotation.id = next(free)
            taken.add(name)


def _give_stated_ids(planned: list[Planned], taken: set[str], linked: set[str], *, may_repeat: bool) -> None:
    """An id that XML forbids is kept only if a link of the header names it, or the file was imported so."""
    for one in planned:
        stated = one.own.get(names.ANNOTATION_ID)
        if stated is None:
            continue
        was_imported_so = may_repeat and Fault.IDS in one.annotation.tier.faults
        if was_imported_so or (stated not in taken and (stated in linked or is_xml_id(stated))):
            one.annotation.id = stated
            taken.add(stated)


def set_references(tier: Tier, planned: list[Planned], table: TierTable, report: Report) -> None:
    """Give a tier's annotations their ANNOTATION_REF, PREVIOUS_ANNOTATION, CVE_REF and the like."""
    references = table.references.get(tier)
    is_chained, has_odd_chains = Fault.UNCHAINED not in tier.faults, Fault.CHAINS in tier.faults
    before: Planned | None = None
    for one in planned:
        annotation, own, parent = one.annotation, one.own, one.parent
        assert parent is not None
        if one.timing is None:
            annotation.ref = parent.annotation.id if parent.tier else own[names.MISSING_PARENT]
            if has_odd_chains and names.PREVIOUS in own:
                annotation.previous = own[names.PREVIOUS] or None
            elif is_chained and before and before.parent is parent and parent.tier and before.timing is None:
                annotation.previous = before.annotation.id
        before = one
        implied = references.of(annotation.value) if references else ()
        if own and not own.keys() <= _TIMES:
            annotation.extras = tuple(_extras(one, dict(implied), table, report))
        else:
            annotation.extras = implied


def _extras(
    planned: Planned, implied: dict[str, str], table: TierTable, report: Report
) -> Iterator[tuple[str, str]]:
    tier = planned.annotation.tier
    for key, value in planned.own.items():
        name = ANNOTATION.to_xml(key)
        if name is None or (implied.pop(name, None) is not None and not value):
            continue
        missing = dangling(ANNOTATION, ((name, value),), table.header.declared)
        if missing and Fault.DANGLING not in tier.faults:
            message = f"the header has no {missing[0]} `{missing[1]}`, so ELAN does not see this `{key}`"
            report.warn(planned.origin, "hidden-text", message)
        else:
            yield name, value
    yield from implied.items()
