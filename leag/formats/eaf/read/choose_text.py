"""Finds the transcription under a top tier that holds only labels, as files from Toolbox have.

tier ref                         "story.001"  from 0 to 900
tier tx, an association of ref   "Nets dry."

[ref, start = 0, end = 900, label = story.001}[tx in ref}Nets dry.{tx]{ref]
"""

import re
from collections import Counter
from collections.abc import Mapping
from operator import itemgetter
from typing import NamedTuple

from leag.base.names import did_you_mean, nfc
from leag.formats.eaf.records import ASSOCIATION, Eaf, Fault, Tier
from leag.formats.shared.report import Report

_DIGITS = re.compile(r"\d+")
_WORDS = re.compile(r"[^\W\d_]+")
_LETTER = re.compile(r"[^\W\d_]")
_TRANSCRIPTION = re.compile(
    r"t|tx|txt|text|orth.*|ortog.*|transcri.*|trs|utt|utterance|ts|po|phon.*|ipa|speech"
)
_NOT_TRANSCRIPTION = re.compile(
    r"f|ft.?|fe|fn|fg|fr|lit|lt|free|gls|gl|ge|gloss?.*|trans|transl.*|tradu.*|trad|übersetzung|"
    r"nt|notes?|comm.*|com|ref|id|segnum|pos|ps|speaker|participant|date|dt"
)
_LANGUAGE_OF_TRANSLATION = re.compile(
    r"english|ingl[eé]s|anglais|spanish|espa[nñ]ol|castellano|french|fran[cç]ais|portugu[eê]se?|german|deutsch|"
    r"russian|русский|indonesian?|malay|chinese|mandarin|中文|japanese|hindi|nepali|swahili|arabic|bislama|pisin"
)
_SAMPLE = 200

Children = dict[Tier | None, list[Tier]]
"""The tiers under each tier. The top tiers are under None."""


class Likeness(NamedTuple):
    """What speaks for a tier as the transcription, in the order of its weight."""

    is_unlike_translation: bool
    is_named: bool = False
    is_whole: bool = False
    """It has at most one annotation for each label."""
    is_divided: bool = False


def children_by_parent(eaf: Eaf) -> Children:
    children: Children = {}
    for tier in eaf.tiers.values():
        children.setdefault(tier.parent, []).append(tier)
    return children


def named_tiers(eaf: Eaf, names: tuple[str, ...], report: Report) -> dict[Tier, Tier]:
    """The tiers that `--text-tier` names, by their top tiers."""
    ids = {tier: nfc(tier.id) for tier in eaf.tiers.values()}
    chosen: dict[Tier, Tier] = {}
    for name in map(nfc, names):
        exact = [tier for tier in ids if ids[tier] == name]
        named = exact or [tier for tier in ids if ids[tier].partition("@")[0] == name]
        if not named:
            message = f"there is no tier `{name}` to take the text from{did_you_mean(name, ids.values())}"
            raise report.refusal(-1, "unknown-tier", message)
        for tier in named:
            top = tier.top
            if chosen.setdefault(top, tier) is not tier:
                message = f"`{chosen[top].id}` and `{tier.id}` cannot both be the text of `{top.id}`"
                raise report.refusal(-1, "unknown-tier", message)
    return chosen


def choose_text_tiers(eaf: Eaf, chosen: Mapping[Tier, Tier]) -> dict[Tier, Tier]:
    """Each tier whose text lies below it, with the child that leads there. `chosen` overrides the guess."""
    children = children_by_parent(eaf)
    text_tiers: dict[Tier, Tier] = {}
    for top in children.get(None, ()):
        tier = chosen.get(top) or [top, *_guess(top, children)][-1]
        while tier.parent:
            text_tiers[tier.parent] = tier
            tier = tier.parent
    return text_tiers


def tops_with_text(eaf: Eaf, chosen: Mapping[Tier, Tier]) -> set[Tier]:
    """The top tiers that stay in the text. Call it once the text tiers are chosen.

    To name `tx@Ana` under `ref@Ana` corrects one speaker's guess, so `ref@Ben` keeps its transcription.
    """
    label_types = {top.element.get("LINGUISTIC_TYPE_REF") for top in chosen if top.text_tier}
    other_speakers = {
        tier
        for tier in eaf.tiers.values()
        if tier.parent is None and tier.text_tier and tier.element.get("LINGUISTIC_TYPE_REF") in label_types
    }
    return {*chosen, *other_speakers}


def _guess(tier: Tier, children: Children) -> list[Tier]:
    """The tiers from below `tier` down to its transcription, or none if it is its own."""
    if tier not in children or not tier.annotations or not _holds_labels(tier):
        return []
    if any(map(repeats_parent, children[tier])):
        return []
    found = candidates(tier, children)
    return max(found, key=itemgetter(1))[0] if found else []


def candidates(tier: Tier, children: Children) -> list[tuple[list[Tier], Likeness]]:
    """For each child of a tier that may lead to its transcription, the tiers down to that."""
    found = []
    for child in children.get(tier, ()):
        if Fault.PARENTS in child.faults:
            continue
        path = [child, *_guess(child, children)]
        if likeness := _likeness(path[-1], tier, children):
            found.append((path, likeness))
    return found


def repeats_parent(tier: Tier) -> bool:
    """Whether a tier divides its parent's values into words, which shows that those are the text."""
    words = [a for a in tier.annotations[:_SAMPLE] if a.parent and _LETTER.search(a.value)]
    found = sum(a.parent is not None and a.value in a.parent.value for a in words)
    return tier.stereotype != ASSOCIATION and found * 2 > len(words)


def _holds_labels(tier: Tier) -> bool:
    """Labels are empty, or numbered: they differ from each other in their digits alone. One value may
    recur between them, such as a mark for pauses."""
    values = [value for annotation in tier.annotations if (value := annotation.value.strip())]
    if len(values) * 10 <= len(tier.annotations):
        return True
    values = values[:_SAMPLE]
    [(commonest, uses)] = Counter(values).most_common(1)
    if 1 < uses < len(values) - 2:
        values = [value for value in values if value != commonest]
    numbered = [value for value in values if _DIGITS.search(value) and len(value.split()) <= 5]
    # Nine in ten must be numbered, and eight in ten of those must differ.
    if len(numbered) * 10 < len(values) * 9 or len(set(numbered)) * 10 < len(numbered) * 8:
        return False
    if len(numbered) == 1:
        return len(numbered[0].split()) <= 2
    return len({_DIGITS.sub("", value) for value in numbered}) <= max(1, len(numbered) // 4)


def _words_of(tier_id: str) -> list[str]:
    return _WORDS.findall(tier_id.partition("@")[0].casefold())


def is_never_text(tier_id: str) -> bool:
    """Whether a tier's name rules it out as the transcription, unless another tier divides it."""
    return any(map(_NOT_TRANSCRIPTION.fullmatch, _words_of(tier_id)))


def is_named_as_text(tier_id: str) -> bool:
    return any(map(_TRANSCRIPTION.fullmatch, _words_of(tier_id)))


def _likeness(tier: Tier, top: Tier, children: Children) -> Likeness | None:
    """None if the tier cannot be the transcription."""
    values = [annotation.value for annotation in tier.annotations[:_SAMPLE] if annotation.value.strip()]
    letters = sum(map(len, _WORDS.findall(" ".join(values))))
    is_code = len(values) >= 10 and len(set(values)) * 5 < len(values)
    if not values or letters < 2 * len(values) or is_code or len(tier.annotations) * 3 < len(top.annotations):
        return None
    is_divided = any(
        child.stereotype != ASSOCIATION and child.annotations for child in children.get(tier, ())
    )
    if is_never_text(tier.id) and not is_divided:
        return None
    if any(map(_LANGUAGE_OF_TRANSLATION.fullmatch, _words_of(tier.id))) and not is_divided:
        return Likeness(is_unlike_translation=False)
    is_whole = len(tier.annotations) <= len(top.annotations)
    return Likeness(
        is_unlike_translation=True,
        is_named=is_named_as_text(tier.id),
        is_whole=is_whole,
        is_divided=is_divided,
    )
