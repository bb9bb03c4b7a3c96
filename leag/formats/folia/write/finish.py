"""Completes the drafts from the top down: their children in order, their `<t>`, and `space="no"`.

    [s}[w in s, lemma = stop}Stop{w][w in s}!{w]{s]

    <s><w space="no"><t>Stop</t><lemma class="stop"/></w><w><t>!</t></w></s>

An element's texts come first, then the children that its attributes stand for, then those for its members.
"""

import unicodedata
from sys import intern

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.keys import AUTO, NO
from leag.formats.folia.nodes import IN_TEXT, MIXED, XML_SPACE, Node, keeps_space
from leag.formats.folia.text.validators import agrees, joined
from leag.formats.folia.text.whitespace import SPACED, collapse, is_glued, is_invisible, text_class
from leag.formats.folia.write.arrange import arrange_children
from leag.formats.folia.write.draft import Draft, drafts
from leag.formats.folia.write.plan import Plan
from leag.formats.folia.write.text_markup import MarkupWriter


class Finisher:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.conventions = plan.conventions
        self.text_tag = plan.conventions.text_tag

    def finish(self, draft: Draft, keep: bool) -> None:
        """`keep` says whether an `xml:space` further out preserves white space."""
        if draft.raw is not None:
            return
        draft.keep = keeps_space(draft.attrs, keep) if XML_SPACE in draft.attrs else keep
        if draft.tag in MIXED and self._finish_text(draft):
            return
        if self._lacks_space_after(draft) and "space" not in draft.attrs:
            draft.set("space", NO)
        if not draft.is_leaf:
            _note_gaps(self.plan, draft)
        if draft.items:
            _own_shared_tags(draft)
        if draft.items or draft.layers or draft.tag in v.SPANS:
            arrange_children(self.plan, draft)
        if draft.children or draft.leading:
            self._finish_children(draft)
        self._add_leading(draft, self._content(draft))
        if keys.INDENTED in draft.options:
            draft.is_indented = bool(draft.children and draft.parent and draft.parent.tag in MIXED)

    def _finish_text(self, draft: Draft) -> bool:
        """Give its text to a draft that holds text itself, and say whether that is all it needs."""
        if draft.tag in v.PROSE:
            if draft.body is not None:
                draft.text = draft.body.text
            return False
        if draft.tag in v.CONTENT and draft.body is None:
            return False  # It stands for an attribute, whose value is its text already.
        self._write_text(draft, draft, is_exact=True)
        if draft.tag in v.CONTENT and not (draft.text or draft.children or draft.keep):
            draft.text = " "  # FoLiA has no empty text, and to it this is as good as one.
        return True

    def _finish_children(self, draft: Draft) -> None:
        for child in drafts(draft.children):
            if child.tag != "wref" or child.source:  # A reference that stands for no member is complete.
                self.finish(child, draft.keep)
        for child in draft.leading:
            if child.leading or XML_SPACE in child.attrs:
                self.finish(child, draft.keep)
            elif draft.keep:
                child.keep = True

    def _lacks_space_after(self, draft: Draft) -> bool:
        if "space" in draft.options:
            return draft.options["space"] == NO
        if draft.tag not in SPACED or not is_glued(draft):
            return False
        # For libfolia a `<t>` is written without its last space, so what follows must not be joined to it.
        assert draft.body is not None
        return not (self.plan.suits_libfolia and draft.body.text[draft.end - 1].isspace())

    def _content(self, draft: Draft) -> Draft | None:
        """The `<t>` with a draft's own stretch of the text, if it is to have one."""
        if draft.end <= draft.start or draft.body is None or draft.tag in v.PROSE or draft.is_span_in_text():
            return None
        is_required = draft.is_leaf or draft.repeats
        if not is_required and not self._should_repeat_for_strings(draft):
            return None
        content = self.plan.attributes.content(draft)
        if draft.keep or XML_SPACE in content.attrs:
            content.keep = keeps_space(content.attrs, draft.keep)
        self._write_text(content, draft, is_exact=draft.is_leaf)
        if not (content.text or content.children) or not (is_required or agrees(content, draft)):
            return None
        draft.content = content
        return content

    def _should_repeat_for_strings(self, draft: Draft) -> bool:
        """The offset of a string counts in the `<t>` of its host, so the host needs one."""
        if not draft.hosts_strings:
            return False
        name = self.conventions.text_class
        if any(child.tag == self.text_tag and text_class(child) == name for child in draft.leading):
            return False
        return not self.plan.suits_libfolia or _is_cleanly_divided(self.plan, draft)

    def _write_text(self, content: Draft, owner: Draft, *, is_exact: bool) -> None:
        """Fill a `<t>` with the text of its `owner`. A comment, `t` or markup, is its own owner."""
        assert owner.body is not None
        if not owner.marks and not content.leading:
            text = owner.body.text[owner.start : owner.end]
            if text.isalnum() or collapse(text) == text == text.strip():
                content.text = intern(text)  # Most words occur many times.
                return
        writer = MarkupWriter(owner.body.text, is_exact=is_exact, failed=self.plan.failed)
        writer.write(content, owner)
        # libfolia refuses `xml:space`, so there `exact_text` keeps the white space in a hint.
        is_hinted = self.plan.suits_libfolia and content.tag == "t" and content is not owner
        if is_exact and content.tag in v.CONTENT and not is_hinted:
            writer.preserve_where_needed(content)
        for mark in writer.without_text:
            self.finish(mark, mark.keep)

    def _add_leading(self, draft: Draft, content: Draft | None) -> None:
        if content is None and not draft.leading:
            return
        children = (*draft.leading, *draft.children)
        for child in children:
            if child.tag == self.text_tag:
                draft.children = self._with_several_texts(draft, content)
                return
        draft.children = children if content is None else (content, *children)

    def _with_several_texts(self, draft: Draft, content: Draft | None) -> list[Node]:
        """The children of a draft that has texts in other classes, with its own at its place among them."""
        texts, rest = self._texts_from_attributes(draft), draft.children
        if content is not None:
            texts += [child for child in rest if child.tag == self.text_tag]
            rest = [child for child in rest if child.tag != self.text_tag]
            usual_place = len(texts) + 1 if "text-last" in self.conventions.habits else 1
            texts.insert(max(int(content.order or usual_place) - 1, 0), content)
        return [*texts, *(child for child in draft.leading if child.tag != self.text_tag), *rest]

    def _texts_from_attributes(self, draft: Draft) -> list[Node]:
        """`t@OCR = auto` repeats what the children have in that class, if they have anything."""
        texts = [child for child in draft.leading if child.tag == self.text_tag]
        for text in texts:
            if text.text == AUTO:
                text.text = joined(draft, text, with_originals=True)
        return [text for text in texts if text.text]


def _own_shared_tags(draft: Draft) -> None:
    """Beside a comment `pos`, the attribute `pos` may be read as a member too, which needs its own node."""
    draft.leading = tuple(
        Draft(child.tag, child.attrs, draft) if child.parent is None else child for child in draft.leading
    )


def _note_gaps(plan: Plan, draft: Draft) -> None:
    """Note the white space between a draft's children, to compare with what a reader would put there."""
    assert draft.body is not None
    text, done = draft.body.text, draft.start
    before = plan.gaps["before"]
    for child in draft.children:
        before[child], done = text[done : child.start], child.end
    plan.gaps["after"][draft] = text[done : draft.end]


def _is_cleanly_divided(plan: Plan, draft: Draft) -> bool:
    """Whether every libfolia would find the whole text of a draft in its children.

    An older one misses a format character between two words, and an accent that is parted from its letter.
    """
    assert draft.body is not None
    text = draft.body.text
    if draft.is_leaf:
        return not is_invisible(text[draft.start : draft.end])
    children = [child for child in drafts(draft.children) if child.at == IN_TEXT and child.tag in v.RUNNING]
    gaps = [plan.gaps["after"].get(draft, ""), *(plan.gaps["before"].get(child, "") for child in children)]
    if "".join(gaps).strip():
        return False
    edges = [edge for child in children for edge in (child.start, child.end) if edge < len(text)]
    if any(unicodedata.combining(text[edge]) for edge in edges):
        return False
    return all(_is_cleanly_divided(plan, child) for child in children)
