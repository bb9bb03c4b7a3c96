"""Puts planned annotations on their tiers, and gives them ids and references."""

import re
from collections.abc import Iterator
from itertools import count, filterfalse

from leag.formats.eaf import names as spelling
from leag.formats.eaf.header_rules import dangling
from leag.formats.eaf.names import ANNOTATION
from leag.formats.eaf.records import Fault, Tier, is_numbered_id
from leag.formats.eaf.write.header import HeaderWriter
from leag.formats.eaf.write.planned import Planned
from leag.formats.eaf.write.tier_table import TierTable
from leag.formats.shared.report import Report
from leag.formats.shared.xml import is_xml_id

_SLOT_ID = re.compile(r"ts[0-9]+")
_TIMES = frozenset({spelling.START, spelling.END})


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
    wishes: dict[Planned, str],
    taken: set[str],
    header: HeaderWriter,
    *,
    may_repeat: bool,
) -> None:
    """Ids that the LeAG states come first, then `wishes`, and the rest are numbered. What named nothing in an
    imported file must not come to name something."""
    particular = [one for one in planned if one.own and not one.own.keys() <= _TIMES]
    named = header.link_ends(dangling=False)
    for one in particular:
        stated, is_kept = (
            one.own.get(spelling.ANNOTATION_ID),
            may_repeat and Fault.IDS in one.annotation.tier.faults,
        )
        if stated is not None and (
            is_kept or (stated not in taken and (stated in named or is_xml_id(stated)))
        ):
            one.annotation.id = stated
            taken.add(stated)
    taken |= header.link_ends(dangling=True)
    taken |= {
        one.own[k] for one in particular for k in (spelling.MISSING_PARENT, spelling.PREVIOUS) if k in one.own
    }
    for one, wish in wishes.items():
        if (
            not one.annotation.id
            and wish not in taken
            and is_numbered_id(wish)
            and not _SLOT_ID.fullmatch(wish)
        ):
            one.annotation.id = wish
            taken.add(wish)
    free = filterfalse(taken.__contains__, map("a{}".format, count(1)))
    for annotation, name in zip(
        [one.annotation for one in planned if not one.annotation.id], free, strict=False
    ):
        annotation.id = name
        taken.add(name)


def wire_references(tier: Tier, planned: list[Planned], table: TierTable, report: Report) -> None:
    references = table.references.get(tier)
    is_chained, has_odd_chains = Fault.UNCHAINED not in tier.faults, Fault.CHAINS in tier.faults
    before: Planned | None = None
    for one in planned:
        annotation, own, parent = one.annotation, one.own, one.parent
        assert parent is not None
        if one.timing is None:
            annotation.ref = parent.annotation.id if parent.tier else own[spelling.MISSING_PARENT]
            if has_odd_chains and spelling.PREVIOUS in own:
                annotation.previous = own[spelling.PREVIOUS] or None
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
