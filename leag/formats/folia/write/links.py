"""Links as dependencies between words, and as relations between anything else."""

from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT
from leag.formats.folia.words import Words, common_container
from leag.formats.folia.write.draft import Draft
from leag.formats.folia.write.plan import Plan
from leag.model.parts import MARKS, Element, Holder, LinkInsert


def _is_bare(plan: Plan, link: LinkInsert) -> bool:
    return not link.body.text and not link.body.layers and link not in plan.demoted


def _role_words(plan: Plan, holder: Holder, role: str, top: Draft, words: Words) -> bool:
    """Whether a holder can be one end of a dependency: a word, or a `dep` or `hd` that only marks words."""
    if not isinstance(holder, Element) or holder.chronology is not top.body:
        return False
    draft = plan.drafts.get(holder)
    if draft in words.ranks:
        return True
    if holder.name != role or holder.pairs or holder.attribute_body or holder in plan.demoted:
        return False
    is_in_span = any(plan.names.tag(father) in v.SPANS for father in holder.fathers)
    is_plain = all(isinstance(member, MARKS) for member in holder.members())
    return is_plain and not is_in_span and words.bound(holder.start, holder.end)


def add_dependency(plan: Plan, link: LinkInsert, source: Holder, top: Draft, words: Words) -> bool:
    if plan.names.tag(link) != "dependency" or not _is_bare(plan, link) or link.target not in plan.voids:
        return False
    void, target = plan.voids[link.target]
    ends = {"hd": target, "dep": source}
    if not all(_role_words(plan, holder, role, top, words) for role, holder in ends.items()):
        return False
    start, end = min(source.start, target.start), max(source.end, target.end)
    container = common_container(words.between(source.start, source.end)[0], start, end)
    if not isinstance(container, Draft):
        return False
    plan.join_layer(container, span := plan.draft("dependency", container, link))
    span.body, span.start, span.end, span.at = top.body, start, end, IN_TEXT
    for role, holder in ends.items():
        assert isinstance(holder, Element)
        is_word = plan.drafts.get(holder) in words.ranks
        span.add_item(draft := Draft(role, {}, span))
        draft.source = None if is_word else holder
        plan.attributes.fill(draft, (), link.origin)
        draft.body, draft.start, draft.end, draft.at = top.body, holder.start, holder.end, IN_TEXT
        plan.drafts.setdefault(holder, draft)
        plan.of_holder.setdefault(holder, draft)
    plan.cited_voids[void] = plan.of_holder[target]
    return True


def add_relation(plan: Plan, link: LinkInsert, father: Holder) -> bool:
    if not _is_bare(plan, link) or link.target not in plan.voids:
        return False
    void, holder = plan.voids[link.target]
    source, target = (plan.of_holder.get(plan.owner(end)) for end in (father, holder))
    if (
        source is None
        or target is None
        or "relation" not in v.HOLDS[source.tag]
        or target.tag not in v.LINKABLE
    ):
        return False
    if any(
        isinstance(node.source, LinkInsert) for node in (source, source.parent) if isinstance(node, Draft)
    ):
        return False
    pairs = plan.pairs_of(link.body)
    if any(key == "href" for key, _ in pairs):
        return False
    is_alignment = plan.is_old or (plan.is_imported and plan.names.tag(link) == "alignment")
    tag = "alignment" if is_alignment else "relation"
    reference = v.RELATIONS[tag]
    has_type = any(key == f"{reference}.type" for key, _ in pairs)
    shown = ((reference, ""), *[(f"{reference}.type", target.tag)] * (not has_type), *pairs)
    draft = plan.draft(
        tag, source, link, pairs=tuple(pair for pair in shown if pair != (f"{reference}.type", ""))
    )
    draft.leading[0].refers = target
    source.add_item(draft)
    target.is_cited = True
    plan.cited_voids[void] = target
    return True
