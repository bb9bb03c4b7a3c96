"""Warns where another tier than the guessed one may well be the transcription.

The guess itself cannot improve, since files that were compiled without hints rely on it.
"""

from leag.formats.eaf.read.choose_text import (
    Children,
    Likeness,
    candidates,
    children_by_parent,
    is_named_as_text,
    is_never_text,
    repeats_parent,
)
from leag.formats.eaf.records import Eaf, Tier
from leag.formats.shared.report import Report
from leag.formats.shared.xml import line_of


def warn_of_close_calls(eaf: Eaf, report: Report) -> None:
    """Call it once the text tiers are guessed. Speakers whose tiers are named alike share one warning."""
    children = children_by_parent(eaf)
    for top in children.get(None, ()):
        taken = top
        while taken.text_tier:
            taken = taken.text_tier
        if rival := _rival(top, taken, children):
            change, keep = _option_for(rival, eaf), _option_for(taken, eaf)
            message = (
                f"the tier `{taken.id}` is taken for the text, but `{rival.id}` may be the transcription. "
                f"`--text-tier {change}` takes that, and `--text-tier {keep}` keeps this one"
            )
            report.warn(line_of(taken.element), "unsure-text-tier", message, (change, keep))


def _rival(top: Tier, taken: Tier, children: Children) -> Tier | None:
    if taken is top:
        return _rival_below(top, children)
    above: Tier | None = top
    while above and above is not taken:
        if rival := _rival_of_child(above, taken, children):
            return rival
        above = above.text_tier
    return None


def _rival_below(top: Tier, children: Children) -> Tier | None:
    """A top tier that is named like labels or notes is the text only because its values are not numbered."""
    if not is_never_text(top.id) or is_named_as_text(top.id):
        return None
    if any(map(repeats_parent, children.get(top, ()))):
        return None
    likely = {path[-1]: likeness for path, likeness in candidates(top, children) if _has_evidence(likeness)}
    return max(likely, key=likely.__getitem__, default=None)


def _rival_of_child(above: Tier, taken: Tier, children: Children) -> Tier | None:
    """`above` was found to hold labels, and `taken` to be the best of what lies below it."""
    others = {path[-1]: likeness for path, likeness in candidates(above, children)}
    best = others.pop(taken)
    runner_up = max(others, key=others.__getitem__, default=None)
    if runner_up and not _is_clearly_better(best, others[runner_up]):
        return runner_up
    if _has_evidence(best) or not any(annotation.value.strip() for annotation in above.annotations):
        return None
    # Numbered prompts such as `Item1` look like labels, and nothing speaks for the tier below them.
    return None if is_never_text(above.id) else above


def _has_evidence(likeness: Likeness) -> bool:
    return likeness.is_named or likeness.is_divided


def _is_clearly_better(best: Likeness, other: Likeness) -> bool:
    """`other` does not outweigh `best`. A name alone is no clear lead over a tier that has words below it."""
    if not other.is_unlike_translation:
        return best.is_unlike_translation
    if other.is_divided and not best.is_divided:
        return not other.is_whole
    return (best.is_named, best.is_whole, best.is_divided) != (
        other.is_named,
        other.is_whole,
        other.is_divided,
    )


def _option_for(tier: Tier, eaf: Eaf) -> str:
    """`tx` for `tx@Ana`, so that the advice serves all speakers."""
    name = tier.id.partition("@")[0]
    return _quoted(name if name and name not in eaf.tiers else tier.id)


def _quoted(name: str) -> str:
    is_plain = all(character.isalnum() or character in "-_@." for character in name)
    return name if is_plain else f'"{name}"'
