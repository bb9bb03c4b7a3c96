"""Decides whether a comment is one of FoLiA's own elements that cover no text, and makes its draft.

    [s}[w in s}Well{w] [gap:Att in s, class = cough ; ][w in s}no{w]{s]

    <s><w><t>Well</t></w><gap class="cough"/><w><t>no</t></w></s>

Each function returns False where the comment does not fit. It then becomes a string.
"""

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.header import RAW_NAMES, raw_element
from leag.formats.folia.nodes import IN_TEXT, NO_ATTRS, RAW
from leag.formats.folia.text.flatten import MARKUP_OVER_TEXT
from leag.formats.folia.write.draft import Draft
from leag.formats.folia.write.plan import Plan, Text
from leag.model.parts import Comment, Element

_FREE_COMMENTS = v.STRUCTURE | v.BREAKS | v.words("comment desc gap hiddenw original suggestion t-gap t-hbr")
"""The comments that are FoLiA's own in any document. Others make sense only beside what an import gave."""
_TEXT_HOLDERS = v.MARKUP | v.CONTENT
_TAKE_NO_TEXT = v.SUBTOKENS | v.LAYERS | v.SPANS
"""The text of structure in one of these is not part of its own."""
_WITHOUT_CONTENT = v.SPANS | v.PROSE | v.LAYERS


def add_comment(plan: Plan, comment: Comment, tag: str, parent: Draft) -> bool:
    if not (plan.has_header or tag in _FREE_COMMENTS or plan.names.is_inferred(comment)):
        return False
    if inner := _tag_inside_text(tag):
        return _fits_inside_text(plan, comment, inner, parent) and add_mark(plan, comment, inner, parent)
    if parent.tag in _TEXT_HOLDERS or parent.raw is not None:
        return False
    if tag not in RAW_NAMES:
        if not _has_place_for_text(plan, comment, tag, parent):
            return False
        if tag in v.LAYERS and tag in v.HOLDS[parent.tag]:
            return _add_layer(plan, comment, tag, parent)
        if not plan.may_hold(parent, tag, comment) or _would_break_leaf(tag, parent):
            return False
    parent.add_item(_draft(plan, tag, parent, comment))
    return True


def add_mark(plan: Plan, member: Element | Comment, tag: str, parent: Draft) -> bool:
    """For what stands inside the `<t>` of its parent, with or without text of its own."""
    if not _can_have_markup(parent):
        return False
    outer = parent.tag if parent.tag in _TEXT_HOLDERS else plan.conventions.text_tag
    if tag not in v.HOLDS[outer] and tag not in RAW_NAMES and not plan.is_misplaced(member):
        return False
    parent.add_mark(_draft(plan, tag, parent, member))
    return True


def _can_have_markup(draft: Draft) -> bool:
    if draft.tag == "wref" or (draft.is_named and draft.tag == "str"):
        return False
    has_text = draft.repeats or (draft.is_leaf and draft.end > draft.start)
    return draft.tag in _TEXT_HOLDERS or (has_text and draft.tag not in _WITHOUT_CONTENT)


def _tag_inside_text(name: str) -> str | None:
    """The tag of a comment that stands in a `<t>`: `t-hbr` for `t-hbr`, and `br` for `t-br`."""
    if not name.startswith(v.IN_CONTENT):
        return None
    tag = name if name in v.MARKUP else name.removeprefix(v.IN_CONTENT)
    return tag if tag in v.HOLDS or tag in RAW_NAMES else None


def _fits_inside_text(plan: Plan, comment: Comment, tag: str, parent: Draft) -> bool:
    if comment.text and tag in MARKUP_OVER_TEXT:
        return False  # Its text would become part of the text round it.
    return (tag in v.RUNNING and plan.is_misplaced(comment)) or _takes_text(plan, comment, tag, parent)


def _has_place_for_text(plan: Plan, comment: Comment, tag: str, parent: Draft) -> bool:
    if tag not in v.HOLDS or not _takes_text(plan, comment, tag, parent):
        return False
    return not _is_second_text(plan, comment, tag) or plan.is_misplaced(comment)


def _would_break_leaf(tag: str, parent: Draft) -> bool:
    """A `<br>` beside the `<t>` of an element with no other children would lose its place in that text."""
    return tag in v.BREAKS and parent.is_leaf and parent.end > parent.start and not parent.options


def _is_second_text(plan: Plan, comment: Comment, tag: str) -> bool:
    """Whether it would be a `<t>` of the class that the text itself has, and so contradict it."""
    if tag != plan.conventions.text_tag:
        return False
    stated = dict(plan.pairs_of(comment.body)).get("class", plan.conventions.text_class)
    return (stated or "current") == plan.conventions.text_class


def _takes_text(plan: Plan, comment: Comment, tag: str, parent: Draft) -> bool:
    """Whether the element has a place for the comment's text, apart from the text round it."""
    body = comment.body
    if not body.text or tag in RAW_NAMES:
        return True
    if tag == "part" and {plan.names.tag(child) for child in body.children} == {"hiddenw"}:
        return True
    if tag in v.RUNNING:
        return (parent.tag == "str" and parent.at == IN_TEXT) or parent.tag in _TAKE_NO_TEXT
    if tag in v.PROSE:
        return not body.layers
    if "t" in v.HOLDS[tag] or tag in _TEXT_HOLDERS:
        return True
    if plan.has_header:
        return bool(body.children) or (keys.TEXT, keys.YES) in plan.pairs_of(body)
    return tag in v.SUBTOKEN_LAYERS and bool(body.children)


def _add_layer(plan: Plan, comment: Comment, tag: str, parent: Draft) -> bool:
    """A comment such as `entities` gives attributes to a layer, which spans may already have joined."""
    if comment.text and plan.sole_layers(parent, tag):
        return False
    draft = _draft(plan, tag, parent, comment)
    layers = parent.layers = parent.layers or {}
    number = int(draft.options.get(keys.LAYER, 1))
    while (found := layers.get((tag, number))) is not None and (found.source or comment.text):
        number += 1
    if found is not None:
        for span in found.items or ():
            span.parent = draft
            draft.add_item(span)
    layers[tag, number] = draft
    return True


def _draft(plan: Plan, tag: str, parent: Draft, member: Element | Comment) -> Draft:
    if isinstance(member, Element):
        return plan.draft(tag, parent, member)
    if tag in RAW_NAMES:
        return _raw_draft(plan, tag, parent, member)
    draft = plan.draft(tag, parent, member)
    plan.texts.append(Text(member.body, draft, is_native=True))
    return draft


def _raw_draft(plan: Plan, tag: str, parent: Draft, comment: Comment) -> Draft:
    """Foreign data and XML comments are written whole, as the XML that they were."""
    draft = plan.drafts[comment] = Draft(RAW, NO_ATTRS, parent)
    draft.source, draft.raw, draft.at = comment, raw_element(comment, tag, plan.report), comment.start
    order = comment.attributes.get(keys.ORDER, "")
    if keys.is_number(order):
        draft.set_option(keys.ORDER, order)
        if tag == "foreign-data":
            del draft.raw.attrib[keys.ORDER]
    plan.opaque.add(comment.body)
    return draft
