"""The tree of paragraphs, sentences and words over one text, with no text left loose between them."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import groupby

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.text.asides import UNTOKENISABLE
from leag.formats.folia.text.whitespace import INK, TOKEN, is_whole_text
from leag.formats.folia.write.draft import Draft, drafts
from leag.formats.folia.write.plan import Entry, Plan, Text
from leag.model.parts import Comment, Element, Holder

_LEVELS = {"div": 1, "p": 2, "head": 2, "utt": 3, "s": 4, "w": 6}
"""Among unrelated elements over the same text, the lower level is the outer one."""
_UNDIVIDED = v.SUBTOKENS | v.SUBTOKEN_LAYERS | v.MARKUP | v.CONTENT | v.PROSE
"""No structure has a share of the text of these."""
_HOLD_TEXT = frozenset(tag for tag in v.HOLDS if "t" in v.HOLDS[tag]) - v.BODIES
_LINE_END = re.compile(r"\n\s*")
_SHORT = 2000
"""Loose text is cut into paragraphs at the line ends that no element of up to this length runs over."""


def nest(plan: Plan, text: Text, entries: list[Entry]) -> None:
    """Make drafts of the elements that can be structure where they stand."""
    names, candidates = plan.names, []
    levels: dict[Holder, tuple[int, int]] = {}
    for number, (member, father) in enumerate(entries):
        if not isinstance(member, Element):
            continue
        tag = names.tag(member)
        if tag in v.RUNNING and member not in plan.demoted:
            above = levels.get(father, (0, 0))
            own = _LEVELS.get(tag, 0)
            level = levels[member] = (own, 0) if own > above[0] else (above[0], above[1] + 1)
            candidates.append((member.start, -member.end, level, number, member, tag))
        elif father in levels:
            levels[member] = levels[father]
    candidates.sort()
    stack = [text.top]
    for start, _, _, _, element, tag in candidates:
        while len(stack) > 1 and stack[-1].end <= start:
            stack.pop()
        parent = stack[-1]
        if element.end <= parent.end and parent.tag not in _UNDIVIDED and plan.may_hold(parent, tag, element):
            parent.children.append(draft := plan.draft(tag, parent, element))
            parent.is_leaf = False
            stack.append(draft)


def close_gaps(plan: Plan, text: Text, entries: list[Entry]) -> None:
    """Wrap in bare elements the text that no structure holds, and decide who repeats the text."""
    breaks: dict[Draft | None, list[int]] = {}
    for member, father in entries:
        if isinstance(member, Comment) and member.name in v.BREAKS and member not in plan.demoted:
            breaks.setdefault(plan.of_holder.get(father), []).append(member.start)
    pending, repeated = [text.top], plan.conventions.repeated
    is_for_ucto = plan.suits_libfolia and text.top.parent is None
    hold_text = _HOLD_TEXT - UNTOKENISABLE if is_for_ucto else _HOLD_TEXT
    for draft in pending:
        if draft.is_leaf:
            holds_text = is_whole_text(draft) if draft.tag in v.CORRECTED else draft.tag in hold_text
            if holds_text and not (draft in breaks and v.HOLDS[draft.tag] >= v.BREAKS):
                continue
            if draft.options.get(keys.TEXT) == keys.YES or draft.tag in _UNDIVIDED:
                continue
        pending += drafts(draft.children)
        _wrap_loose_text(plan, draft, sorted(breaks.get(draft, ())), entries)
        if is_for_ucto:
            _wrap_loose_words(plan, draft)
        stated = draft.options.get(keys.TEXT)
        draft.repeats = stated == keys.YES or (stated is None and draft.tag in repeated)
        if draft.is_leaf and draft.end > draft.start and "t" not in v.HOLDS[draft.tag] and draft.source:
            plan.failed.add(draft.source)


def _wrap_loose_text(plan: Plan, parent: Draft, breaks: list[int], entries: list[Entry]) -> None:
    assert parent.body is not None
    text, done, gaps = parent.body.text, parent.start, []
    for child in parent.children:
        start = child.start
        if start > done and (start > done + 1 or text[done] != " ") and INK.search(text, done, start):
            gaps.append((done, start))
        done = child.end
    if done < parent.end and INK.search(text, done, parent.end):
        gaps.append((done, parent.end))
    if not gaps:
        return
    holds = v.HOLDS[parent.tag]
    if "w" in holds and any(child.tag == "w" for child in parent.children):
        tag = "w"
    elif parent.tag in v.BODIES or parent.tag == "div":
        tag = "s" if any(child.tag == "s" for child in parent.children) else "p"
    else:
        tag = "new" if parent.tag == "correction" and parent.is_leaf and is_whole_text(parent) else "part"
    if tag not in holds and parent.source is not None:
        plan.failed.add(parent.source)
    if tag == "p" and parent.parent is None:
        breaks = sorted([*breaks, *_free_line_ends(text, entries)])
    for start, end in _stretches(text, gaps, breaks, tag == "w"):
        parent.children.append(bare := Draft(tag, {}, parent))
        plan.attributes.fill(bare, (), -1)
        bare.body, bare.start, bare.end, bare.at = parent.body, start, end, IN_TEXT
        bare.is_bare = bare.is_cited = True
    parent.children.sort(key=lambda child: child.start)
    parent.singles |= v.SINGLE & {tag}
    parent.is_leaf = False


def _wrap_loose_words(plan: Plan, parent: Draft) -> None:
    """ucto takes words for tokens only in a sentence, or in a paragraph that has nothing else.

    It refuses any others, or adds them all a second time. Their wrapper has no id, so that theirs are
    numbered from the element that they are in.
    """
    tags = {child.tag for child in parent.children}
    if "w" not in tags or "s" not in v.HOLDS[parent.tag] or (parent.tag == "p" and tags == {"w"}):
        return
    if _is_in_sentence_or_correction(parent):
        return
    children: list[Node] = []
    for is_word, group in groupby(parent.children, key=lambda child: child.tag == "w"):
        if not is_word:
            children += group
            continue
        children.append(bare := Draft("s", {}, parent, children=list(group)))
        plan.attributes.fill(bare, (), -1)
        bare.body, bare.start, bare.end = parent.body, bare.children[0].start, bare.children[-1].end
        bare.at, bare.id, bare.is_bare, bare.is_leaf = IN_TEXT, "", True, False
        for word in bare.children:
            word.parent = bare
    parent.children = children


def _is_in_sentence_or_correction(node: Node | None) -> bool:
    while node is not None:
        if node.tag == "s" or node.tag in v.CORRECTING:
            return True
        node = node.parent
    return False


def _stretches(
    text: str, gaps: list[tuple[int, int]], cuts: list[int], is_words: bool
) -> Iterator[tuple[int, int]]:
    for start, end in gaps:
        inside = cuts[bisect_right(cuts, start) : bisect_right(cuts, end)]
        for first, last in zip([start, *inside], [*inside, end], strict=True):
            tokens = [match.span() for match in TOKEN.finditer(text, first, last)]
            yield from tokens if is_words or not tokens else [(tokens[0][0], tokens[-1][1])]


def _free_line_ends(text: str, entries: list[Entry]) -> Iterator[int]:
    extents = iter(sorted((m.start, m.end) for m, _ in entries if 0 < m.end - m.start <= _SHORT))
    reach, extent = 0, next(extents, None)
    for match in _LINE_END.finditer(text):
        while extent is not None and extent[0] < match.start():
            reach, extent = max(reach, extent[1]), next(extents, None)
        if reach <= match.end():
            yield match.start()


def around(text: Text, start: int, end: int) -> Iterator[Draft]:
    """The drafts that hold a stretch of the text, from the outermost in."""
    draft = text.top
    while True:
        yield draft
        if draft.is_leaf:
            return
        child = draft.children[max(bisect_right(draft.children, start, key=lambda node: node.start) - 1, 0)]
        if child.start > start or child.end < end:
            return
        assert isinstance(child, Draft)
        draft = child
