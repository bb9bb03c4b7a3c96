"""Warns on compiling of imported faults that keep ELAN from opening the file, and says how to mend them."""

import re

from leag.formats.eaf.languages import language_faults
from leag.formats.eaf.records import Fault, Tier
from leag.formats.eaf.write.header import HeaderWriter

_WHOLE_NUMBER = re.compile(r"[+-]?[0-9]{1,18}")


def warn_if_unopenable(header: HeaderWriter) -> None:
    def warn(origin: int, cause: str, fault: Fault) -> None:
        message = f"ELAN will not open this file, since {cause}. Delete `{fault}` from `faults` to mend it"
        header.report.warn(origin, "eaf-rule", message, ("unopenable", fault))

    for element, cause in language_faults(header.eaf.root).items():
        warn(header.origins[element], cause, Fault.LANGUAGES)
    types = {element.get("LINGUISTIC_TYPE_ID") for element in header.eaf.root.iterfind("LINGUISTIC_TYPE")}
    for tier in header.eaf.tiers.values():
        if not tier.is_declared:
            continue
        origin, type_id = header.origins[tier.element], tier.element.get("LINGUISTIC_TYPE_REF")
        if type_id is not None and type_id not in types:
            warn(origin, f"the type `{type_id}` of the tier `{tier.id}` is not declared", Fault.DANGLING)
        if Fault.TIMES in tier.faults and (time := _unreadable_time(tier)) is not None:
            warn(origin, f"the time `{time}` on the tier `{tier.id}` is not a whole number", Fault.TIMES)


def _unreadable_time(tier: Tier) -> str | None:
    for annotation in tier.annotations:
        for slot in (annotation.start, annotation.end):
            if slot and slot.is_odd and not _WHOLE_NUMBER.fullmatch(slot.written or ""):
                return slot.written
    return None
