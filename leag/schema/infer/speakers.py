"""Adds up what was seen of each speaker: `tx@Ana` and `tx@Ben` become `tx@<speaker>` in a summary."""

from collections.abc import Callable
from functools import partial

from leag.schema.infer.summary import LayerSummary, Permit, Texts, UsageSummary
from leag.schema.language.labels import Label


def general(label: Label) -> Label:
    """The stem of a name that has text on both sides of its first `@`. Any other label stays."""
    before, _, ending = label.name.partition("@")
    return Label(f"{before}@", label.suffix, is_stem=True) if before and ending else label


def _general_under(owner: Label, label: Label) -> Label:
    """The label as the rule for `owner` has it. There a stem means the owner's own ending, if it has one.

    So `wd@Ben` under `tx@Ana` stays. So does `wd@Ana` under `Ana`, where a stem would admit `wd@Ben`.
    """
    ending = label.name.partition("@")[2]
    if general(owner).is_stem:
        return general(label) if owner.name.partition("@")[2] == ending else label
    return label if owner.name == ending else general(label)


def without_speakers(summary: UsageSummary) -> UsageSummary:
    whole = UsageSummary(free_attributes=set(map(general, summary.free_attributes)))
    tables = (
        (whole.contents, summary.contents),
        (whole.attributes, summary.attributes),
        (whole.quotes, summary.quotes),
    )
    for new, old in tables:
        for owner, layers in old.items():
            renamed = _renamed(layers, partial(_general_under, owner))
            new.setdefault(general(owner), LayerSummary()).update(renamed)
    for link, targets in summary.targets.items():
        ends = (_general_under(link, target) for target in targets)
        whole.targets.setdefault(general(link), {}).update(dict.fromkeys(ends))
    for label, texts in summary.texts.items():
        whole.texts.setdefault(general(label), Texts()).update(texts)
    for (label, owner), texts in summary.own_texts.items():
        whole.own_texts.setdefault((general(label), general(owner)), Texts()).update(texts)
    for label, values in summary.vocabularies.items():
        whole.vocabularies.setdefault(general(label), {}).update(values)
    whole.permits = dict.fromkeys(map(_general_permit, summary.permits))
    whole.joined = set(map(_general_permit, summary.joined))
    return whole


def _general_permit(permit: Permit) -> Permit:
    return permit._replace(
        owner=general(permit.owner),
        label=_general_under(permit.owner, permit.label),
        unless=permit.unless and general(Label(permit.unless)).name,
    )


def _renamed(layers: LayerSummary, rename: Callable[[Label], Label]) -> LayerSummary:
    follows: dict[Label, set[Label]] = {}
    repeated = set(map(rename, layers.repeated))
    for label, following in layers.follows.items():
        if rename(label) in follows:
            repeated.add(rename(label))
        follows.setdefault(rename(label), set()).update(map(rename, following))
    return LayerSummary(
        layers.count,
        {frozenset(map(rename, names)) for names in layers.smallest},
        follows,
        repeated,
        dict.fromkeys(map(rename, layers.links)),
        layers.has_gaps,
        layers.has_attributes,
    )
