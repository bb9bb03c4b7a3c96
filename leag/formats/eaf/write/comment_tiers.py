"""Tells whether a document's hints would only repeat what `--text-tier` did when it was imported.

    <TIER TIER_ID="note" …/>      [tier, form = comment}note{tier]

`read.comment_tiers` makes up the hints for such a tier. If nothing else needs a hint, the writer leaves them
out, so that a file which was not edited goes back with nothing added.
"""

from collections.abc import Mapping, Sequence

from leag.formats.eaf.hints import TierHint
from leag.formats.eaf.records import Annotation, Tier
from leag.formats.eaf.text_places import LINE_BREAK
from leag.formats.eaf.write.plan.planned import Planned


def follow_from_option(
    planned: Sequence[Planned], lines: list[Planned], tops: list[Annotation], tiers: Mapping[Tier, TierHint]
) -> bool:
    """Whether the hints for annotations and tiers say only what `make_comments` would make up again."""
    if not tiers or any(tier.parent or hint != {"form": "comment"} for tier, hint in tiers.items()):
        return False
    in_flow = set(lines)
    if not all(one in in_flow and _is_layout_alone(one) for one in planned if one.hint):
        return False
    by_annotation = {line.annotation: line for line in lines}
    end, has_line = 0, False
    for line in (by_annotation[annotation] for annotation in tops):
        if line.annotation.tier.top not in tiers:
            end += len(LINE_BREAK) if has_line else 0
            has_line = True
        if line.offset != end:
            return False
        end += len(line.extent)
    return True


def _is_layout_alone(line: Planned) -> bool:
    """An annotation whose parent is missing is a comment by a hint of its own, if its top tier is."""
    allowed = {"after", "before"}
    if line.form == "comment" and line.annotation.tier.top.form == "comment":
        allowed.add("form")
    return line.hint.keys() <= allowed and not line.hint.get("before")
