"""Makes annotations that follow each other add up to a text.

    Well, [s}nets dry.{s]      "Well," on the tier text, and "nets dry." on the tier s

What lies between them is either white space, which a hint keeps, or gets a *bare* annotation: one that stands
for no element.
"""

import re

from leag.formats.eaf.records import Tier
from leag.formats.eaf.write.plan.choose_tier import TierChooser
from leag.formats.eaf.write.plan.planned import NO_VALUES, Planned
from leag.formats.eaf.write.plan.tier_table import TierRequest
from leag.model.parts import Layer

_BARE_TIER = "text"
_STRETCH = re.compile(r"\S(?:[^\n]*\S)?")


def fill_gaps(
    chooser: TierChooser,
    group: list[Planned],
    text: str,
    separator: str,
    tier: Tier | None,
    layer: Layer | None,
) -> list[Planned]:
    """The group with the bare annotations that it needs. They go on `tier`, or else on one of their own."""
    if _is_joined(group, text, separator):
        return group
    found: list[Planned] = []
    done = 0
    for following in (*group, None):
        end = following.offset if following else len(text)
        stretches = [match.span() for match in _STRETCH.finditer(text, done, end)] if end > done else []
        if text and not group and not stretches:
            stretches = [(0, len(text))]
        found += filter(None, (_bare(chooser, text[a:b], a, tier, layer) for a, b in stretches))
        if following:
            found.append(following)
            done = end + len(following.extent)
    _hint_white_space(chooser, found, text, separator, tier)
    return found


def _hint_white_space(
    chooser: TierChooser, found: list[Planned], text: str, separator: str, tier: Tier | None
) -> None:
    """Note what stands between annotations, where that is not one separator."""
    done = 0
    for planned in found:
        before = text[done : planned.offset]
        if before != ("" if planned is found[0] else separator):
            planned.hint["before"] = before
        done = planned.offset + len(planned.extent)
    if done < len(text):
        if not found:
            name = chooser.parent.annotation.tier.name
            message = f"the text of this `{name}` has no place on the tier `{tier and tier.id}`"
            raise chooser.report.refusal(chooser.parent.origin, "invalid-header", message)
        found[-1].hint["tail"] = text[done:]


def _is_joined(group: list[Planned], text: str, separator: str) -> bool:
    """Whether the text is the group's values with one separator between each two."""
    expected = 0
    for planned in group:
        if planned.offset != expected or (expected and text[expected - 1] != separator):
            return False
        expected += len(planned.extent) + 1
    return expected == len(text) + 1


def _bare(
    chooser: TierChooser, text: str, offset: int, tier: Tier | None, layer: Layer | None
) -> Planned | None:
    parent = chooser.parent
    start, end = parent.base + offset, parent.base + offset + len(text)
    limit = parent.base + len(parent.text)
    placement = (
        chooser.attempt(tier, layer, NO_VALUES, None, (min(start, limit), min(end, limit)))
        if tier
        else chooser.choose(TierRequest(_BARE_TIER, "bare", ""), None, NO_VALUES, None, (start, end))
    )
    if placement is None:
        message = f"text outside every `{tier and tier.name}` is kept, but ELAN does not show it"
        chooser.report.warn(parent.origin, "hidden-text", message)
        return None
    planned = chooser.add(parent, placement, text, "bare")
    planned.offset, planned.base, chooser.in_order = offset, start, False
    return planned
