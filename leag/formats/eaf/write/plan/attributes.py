"""Sorts a holder's attributes: the annotation's own, those that association tiers can hold, and the rest.

    [A, start = 0, end = 900, ft = Yes.}Joo.{A]

`start` and `end` are its own, and become its TIME_SLOT_REFs. `ft` becomes a REF_ANNOTATION on the tier `ft`.
The rest is what only an attribute insert can say, such as text between the values. It goes on a tier `Att`.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from leag.formats.eaf import names
from leag.formats.eaf.names import END, END_SLOT, FOREIGN, START, START_SLOT
from leag.formats.eaf.records import Fault
from leag.formats.eaf.write.plan.default_times import rounded_times, time_of
from leag.formats.eaf.write.plan.planned import NO_VALUES, Planned
from leag.formats.shared.report import Report
from leag.formats.shared.xml import illegal_character
from leag.model.attributes import is_plain
from leag.model.parts import Body, Comment, Element, Holder, Insert, LinkInsert, Member, holders

_MAYBE_OWN = names.OWN_KEYS | {names.LABEL}
_SECONDS = re.compile(r"[0-9]{0,7}[.,][0-9]+ ?s?|[0-9]{1,7} ?s")


@dataclass(slots=True)
class AttributeParts:
    """`listed` follow each other without a gap from the start of the body, with `marks` among them. Each is
    a plain name and value, or a member that has more to it.

    `rest` is the body if it has more than that; the more starts at `rest_start`, and excludes `taken`.
    """

    listed: Sequence[tuple[str, str] | Member]
    marks: tuple[Insert, ...] = ()
    rest: Body | None = None
    rest_start: int = 0
    taken: frozenset[Member] = frozenset()


def attribute_parts(holder: Holder, is_mark: Callable[[Member], bool]) -> AttributeParts:
    body = holder.attribute_body
    if body is None:
        return AttributeParts(holder.pairs)
    own = next((layer for layer in body.layers if layer.colour == ""), None)
    limit = min((layer.members[0].start for layer in body.layers if layer is not own), default=body.end)
    # Fathers that share a child must end up under one annotation.
    shares = _has_shared_members(body)
    listed: list[tuple[str, str] | Member] = []
    marks, taken, position = [], set(), 0
    members = own.members if own else []
    for member in members:
        if member.start != position or member.end > limit:
            break
        if is_mark(member):
            assert isinstance(member, Insert)
            marks.append(member)
        elif is_plain(member):
            assert isinstance(member, Element | Comment)
            listed.append((member.name, member.text))
        elif shares or isinstance(member, LinkInsert):
            break
        else:
            listed.append(member)
        taken.add(member)
        position = member.end
    rest = body if _has_more(body, taken, position) else None
    return AttributeParts(listed, tuple(marks), rest, position, frozenset(taken))


def _has_shared_members(body: Body) -> bool:
    return any(len(member.homes) > 1 for inner in holders(body, bodies=False) for member in inner.members())


def _has_more(body: Body, taken: set[Member], end: int) -> bool:
    """Whether a body holds anything besides the `taken` members, which reach up to `end`."""
    if not taken or end != body.end or body.pairs or body.attribute_body:
        return True
    return len(taken) != sum(1 for _ in body.members())


def stated_values(holder: Holder | None, is_mark: Callable[[Member], bool]) -> Mapping[str, str]:
    """The first plain value for each name, in order."""
    if holder is None or not (holder.pairs or holder.attribute_body):
        return NO_VALUES
    pairs = holder.pairs or [a for a in attribute_parts(holder, is_mark).listed if isinstance(a, tuple)]
    stated = dict(pairs)
    if len(stated) < len(pairs):
        stated.update(reversed(pairs))
    return stated


def own_values(planned: Planned, stated: Mapping[str, str], report: Report) -> Mapping[str, str]:
    """The attributes that are carried by the annotation itself, and not by a dependent tier."""
    timing = planned.timing
    # The commonest case by far: only two times, which are written as they stand.
    if timing and stated == {START: timing.start, END: timing.end}:
        return stated
    own = {}
    for name, value in stated.items():
        if (name in _MAYBE_OWN or name.startswith(FOREIGN)) and _is_own(planned, name, value):
            own[name] = value
    if timing and (odd := [key for key in (START, END) if key in stated and key not in own]):
        rounded = rounded_times(stated) if planned.annotation.tier.is_declared else {}
        _warn_of_rounding(planned, stated, rounded, report)
        _warn_of_no_times(planned, {key: stated[key] for key in odd if key not in rounded}, report)
        return {name: value for name, value in stated.items() if name in own or name in rounded}
    return own


def _warn_of_rounding(
    planned: Planned, stated: Mapping[str, str], rounded: Mapping[str, int], report: Report
) -> None:
    changes = [
        f"`{key} = {stated[key]}` as {time}" for key, time in rounded.items() if float(stated[key]) != time
    ]
    if changes:
        message = f"ELAN counts whole milliseconds from 0, so it gets {' and '.join(changes)}"
        report.warn(planned.origin, "time-adjusted", message, "rounded")


def _warn_of_no_times(planned: Planned, values: Mapping[str, str], report: Report) -> None:
    """A value such as `start = Monday` is an ordinary attribute."""
    meant = {key: value for key, value in values.items() if value[:1].isdigit() or value[1:2].isdigit()}
    if not meant:
        return
    listed = " and ".join(f"`{key} = {value}`" for key, value in meant.items())
    verb, pronoun = ("is", "it") if len(meant) == 1 else ("are", "them")
    message = f'{listed} {verb} not milliseconds or "h:mm:ss.mmm", so ELAN shows {pronoun} as text'
    if all(map(_SECONDS.fullmatch, meant.values())):
        times = (str(round(1000 * float(value.replace(",", ".").rstrip(" s")))) for value in meant.values())
        message += f". For seconds, write {' and '.join(times)}"
    report.warn(planned.origin, "invalid-time", message, "time")


def _is_own(planned: Planned, name: str, value: str) -> bool:
    tier, timing = planned.annotation.tier, planned.timing
    if not value.isprintable() and illegal_character(value):
        return False
    if name in (START, END):
        if timing is None:
            return False
        return value in (timing.start, timing.end) or Fault.TIMES in tier.faults or time_of(value) is not None
    if name in (START_SLOT, END_SLOT) and timing:
        return tier.is_declared or (timing.start if name == START_SLOT else timing.end) is None
    if not tier.is_declared:
        return name == names.ANNOTATION_ID
    return name != names.LABEL or tier.text_tier is not None
