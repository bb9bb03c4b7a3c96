r"""Links as dependencies between words, and as relations between anything else.

    [s}[w in s, id = a}[dependency:LinkTo in w, ID = -> 1, class = nsubj]Nets{w] \
      [w in s, id = b}[in w, ID = 1]dry{w]{s]

    <dependencies><dependency class="nsubj">
      <dep><wref id="a" t="Nets"/></dep><hd><wref id="b" t="dry"/></hd>
    </dependency></dependencies>

Each function returns False where the link does not fit. It then becomes a string.
"""

from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT, NO_ATTRS
from leag.formats.folia.words import Words, common_container
from leag.formats.folia.write.draft import Draft
from leag.formats.folia.write.plan import Plan
from leag.model.parts import MARKS, Element, Holder, LinkInsert, Pairs


def _is_plain(plan: Plan, link: LinkInsert) -> bool:
    """Whether a link has a target, and nothing but attributes."""
    return not (link.body.text or link.body.layers) and link not in plan.demoted and link.target in plan.voids


def _can_be_end(plan: Plan, holder: Holder, role: str, top: Draft, words: Words) -> bool:
    """Whether a holder can be one end of a dependency: a word, or a `dep` or `hd` that only marks words."""
    if not isinstance(holder, Element) or holder.chronology is not top.body:
        return False
    draft = plan.drafts.get(holder)
    if draft in words.ranks:
        return True
    if holder.name != role or holder.pairs or holder.attribute_body or holder in plan.demoted:
        return False
    is_in_span = any(plan.names.tag(father) in v.SPANS for father in holder.fathers)
    only_marks = all(isinstance(member, MARKS) for member in holder.members())
    return only_marks and not is_in_span and words.bound(holder.start, holder.end)


def add_dependency(plan: Plan, link: LinkInsert, source: Holder, top: Draft, words: Words) -> bool:
    if plan.names.tag(link) != "dependency" or not _is_plain(plan, link):
        return False
    void, target = plan.voids[link.target]
    ends = {"hd": target, "dep": source}
    if not all(_can_be_end(plan, holder, role, top, words) for role, holder in ends.items()):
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
        span.add_item(draft := Draft(role, NO_ATTRS, span))
        draft.source = None if is_word else holder
        plan.attributes.fill(draft, (), link.origin)
        draft.body, draft.start, draft.end, draft.at = top.body, holder.start, holder.end, IN_TEXT
        plan.drafts.setdefault(holder, draft)
        plan.of_holder.setdefault(holder, draft)
    plan.cited_voids[void] = plan.of_holder[target]
    return True


def add_relation(plan: Plan, link: LinkInsert, father: Holder) -> bool:
    if not _is_plain(plan, link):
        return False
    void, holder = plan.voids[link.target]
    source, target = plan.of_holder.get(plan.owner(father)), plan.of_holder.get(plan.owner(holder))
    if source is None or target is None or not _can_hold_relation(source) or target.tag not in v.LINKABLE:
        return False
    pairs = plan.pairs_of(link.body)
    if any(key == "href" for key, _ in pairs):
        return False  # Such a relation would point into another file.
    is_alignment = plan.target.declarations.is_old or (
        plan.has_header and plan.names.tag(link) == "alignment"
    )
    tag = "alignment" if is_alignment else "relation"
    draft = plan.draft(tag, source, link, pairs=_with_reference(pairs, v.RELATIONS[tag], target))
    draft.leading[0].refers = target
    source.add_item(draft)
    target.is_cited = True
    plan.cited_voids[void] = target
    return True


def _can_hold_relation(draft: Draft) -> bool:
    """Not one that is, or is part of, what another link has become."""
    if isinstance(draft.parent, Draft) and isinstance(draft.parent.source, LinkInsert):
        return False
    return "relation" in v.HOLDS[draft.tag] and not isinstance(draft.source, LinkInsert)


def _with_reference(pairs: Pairs, reference: str, target: Draft) -> Pairs:
    """Put first the attributes that make the `<xref>`. Its type is the target's, unless one is stated."""
    type_key = f"{reference}.type"
    own = [(reference, "")]
    if all(key != type_key for key, _ in pairs):
        own.append((type_key, target.tag))
    return (*own, *(pair for pair in pairs if pair != (type_key, "")))
