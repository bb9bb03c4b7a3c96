"""The tree of paragraphs, sentences and words over one text, with no text left loose between them.

    [s}[w in s}Dry{w] the nets{s]

    <s><w><t>Dry</t></w><w><t>the</t></w><w><t>nets</t></w></s>

FoLiA nests by place alone, so structure is nested by place, whoever the fathers are. It allows no text beside
an element's children. Such *loose* text gets a *bare* wrapper, which the next import takes away.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import groupby, pairwise

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT, NO_ATTRS, Node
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
    stack = [text.top]
    for element, tag in _outermost_first(plan, entries):
        while len(stack) > 1 and stack[-1].end <= element.start:
            stack.pop()
        parent = stack[-1]
        if element.end <= parent.end and parent.tag not in _UNDIVIDED and plan.may_hold(parent, tag, element):
            parent.add_child(draft := plan.draft(tag, parent, element))
            parent.is_leaf = False
            stack.append(draft)


def _outermost_first(plan: Plan, entries: list[Entry]) -> list[tuple[Element, str]]:
    """The elements that have the tags of structure, in the order in which XML would open them."""
    found = []
    # An element has the level of its tag, or lies one step below its father if that level is no higher.
    depths: dict[Holder, tuple[int, int]] = {}
    for member, father in entries:
        if not isinstance(member, Element):
            continue
        tag = plan.names.tag(member)
        if tag in v.RUNNING and member not in plan.demoted:
            fathers_level, steps = depths.get(father, (0, 0))
            level = _LEVELS.get(tag, 0)
            depths[member] = (level, 0) if level > fathers_level else (fathers_level, steps + 1)
            found.append((member, tag))
        elif father in depths:
            depths[member] = depths[father]
    return sorted(found, key=lambda entry: (entry[0].start, -entry[0].end, depths[entry[0]]))


def close_gaps(plan: Plan, text: Text, entries: list[Entry]) -> None:
    """Wrap the loose text in bare elements, and decide which elements repeat their children's text."""
    breaks = _breaks_by_parent(plan, entries)
    is_for_ucto = plan.suits_libfolia and text.top is plan.root
    hold_text = _HOLD_TEXT - UNTOKENISABLE if is_for_ucto else _HOLD_TEXT
    pending = [text.top]
    for draft in pending:
        if draft.is_leaf and _keeps_its_text(draft, hold_text, has_breaks=draft in breaks):
            continue
        pending += drafts(draft.children)
        if stretches := _loose_stretches(draft):
            _wrap_loose_text(plan, draft, stretches, breaks.get(draft, []), entries)
        if is_for_ucto:
            _wrap_loose_words(plan, draft)
        stated = draft.options.get(keys.TEXT)
        draft.repeats = draft.tag in plan.conventions.repeated if stated is None else stated == keys.YES
        if draft.is_leaf and draft.end > draft.start and "t" not in v.HOLDS[draft.tag] and draft.source:
            plan.failed.add(draft.source)  # Its text is blank, and has nowhere to stand.


def _breaks_by_parent(plan: Plan, entries: list[Entry]) -> dict[Draft | None, list[int]]:
    """The positions of the comments `br` and `whitespace`. No wrapper runs over one."""
    breaks: dict[Draft | None, list[int]] = {}
    for member, father in entries:
        if isinstance(member, Comment) and member.name in v.BREAKS and member not in plan.demoted:
            breaks.setdefault(plan.of_holder.get(father), []).append(member.start)
    return breaks


def _keeps_its_text(leaf: Draft, hold_text: frozenset[str], *, has_breaks: bool) -> bool:
    """Whether an element with no structure in it has its text in a `<t>` of its own, and needs no wrapper."""
    holds_text = is_whole_text(leaf) if leaf.tag in v.CORRECTED else leaf.tag in hold_text
    if holds_text and not (has_breaks and v.HOLDS[leaf.tag] >= v.BREAKS):
        return True
    return leaf.options.get(keys.TEXT) == keys.YES or leaf.tag in _UNDIVIDED


def _loose_stretches(parent: Draft) -> list[tuple[int, int]]:
    """The gaps between the children of a draft that hold more than white space."""
    assert parent.body is not None
    text, done, found = parent.body.text, parent.start, []
    for child in parent.children:
        if text[done : child.start] != " " and INK.search(text, done, child.start):
            found.append((done, child.start))
        done = child.end
    if INK.search(text, done, parent.end):
        found.append((done, parent.end))
    return found


def _wrapper_tag(parent: Draft) -> str:
    """Loose text becomes what its siblings are, as far as FoLiA allows."""
    siblings = {child.tag for child in parent.children}
    if "w" in siblings and "w" in v.HOLDS[parent.tag]:
        return "w"
    if parent.tag in v.BODIES or parent.tag == "div":
        return "s" if "s" in siblings else "p"
    return "new" if parent.tag == "correction" and parent.is_leaf and is_whole_text(parent) else "part"


def _wrap_loose_text(
    plan: Plan, parent: Draft, stretches: list[tuple[int, int]], breaks: list[int], entries: list[Entry]
) -> None:
    assert parent.body is not None
    text, tag = parent.body.text, _wrapper_tag(parent)
    if tag not in v.HOLDS[parent.tag] and parent.source is not None:
        plan.failed.add(parent.source)
    if tag == "p" and parent is plan.root:
        breaks = [*breaks, *_free_line_ends(text, entries)]
    for tokens in _tokens_between_cuts(text, stretches, sorted(breaks)):
        extents = tokens if tag == "w" else [(tokens[0][0], tokens[-1][1])]
        for start, end in extents:
            parent.add_child(bare := Draft(tag, NO_ATTRS, parent))
            plan.attributes.fill(bare, (), -1)
            bare.body, bare.start, bare.end, bare.at = parent.body, start, end, IN_TEXT
            bare.is_bare = bare.is_cited = True
    parent.children = sorted(parent.children, key=lambda child: child.start)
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
        children.append(bare := Draft("s", NO_ATTRS, parent, children=list(group)))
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


def _tokens_between_cuts(
    text: str, stretches: list[tuple[int, int]], cuts: list[int]
) -> Iterator[list[tuple[int, int]]]:
    """Divide each stretch at the cuts, and give the extents of the tokens in each part that has any."""
    for start, end in stretches:
        inside = cuts[bisect_right(cuts, start) : bisect_right(cuts, end)]
        for first, last in pairwise([start, *inside, end]):
            if tokens := [match.span() for match in TOKEN.finditer(text, first, last)]:
                yield tokens


def _free_line_ends(text: str, entries: list[Entry]) -> Iterator[int]:
    """The line ends that no short element runs over. A string has to lie within one paragraph."""
    extents = iter(sorted((m.start, m.end) for m, _ in entries if 0 < m.end - m.start <= _SHORT))
    reach, extent = 0, next(extents, None)
    for match in _LINE_END.finditer(text):
        while extent is not None and extent[0] < match.start():
            reach, extent = max(reach, extent[1]), next(extents, None)
        if reach <= match.end():
            yield match.start()


def around(text: Text, start: int, end: int) -> list[Draft]:
    """The drafts that hold a stretch of the text, from the innermost out."""
    found = [text.top]
    while not found[-1].is_leaf:
        children = drafts(found[-1].children)
        child = children[max(bisect_right(children, start, key=lambda node: node.start) - 1, 0)]
        if child.start > start or child.end < end:
            break
        found.append(child)
    return found[::-1]
