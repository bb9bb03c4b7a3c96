"""Documents whose text is made of tiers, and how a top tier takes its text along when it is left out.

    [speech, start = 0, end = 900}It is raining.{speech]
    [notes, start = 200, end = 800}She sounds tired.{notes]

Here the second line is no primary text that `notes` describes: it is the note itself.
"""

import re
from collections.abc import Collection, Iterable, Iterator

from leag.formats.shared.outline import Outline
from leag.model.attributes import set_attribute
from leag.model.document import Document, annotation_holders, headers_of
from leag.model.parts import Body, Comment, Element, Member, content_of, holders
from leag.model.text_edit import Replacement, replace_text
from leag.model.times import times_of
from leag.selecting.removal import remove

_STRETCH = re.compile(r"\S(?:[^\n]*\S)?")
_MARKED = re.compile(rb"\x01+")

Span = tuple[int, int]


def top_annotations(document: Document, outline: Outline) -> list[Element | Comment] | None:
    """The annotations of the top tiers. None if the text is not made of tiers, and so always stays whole."""
    headers = headers_of(document)
    tops: list[Element | Comment] = [*document.children]
    tops += (comment for comment in document.comments if comment not in headers)
    if outline.declares_tiers:
        declared = {tier.name for tier in outline.tiers if tier.parent is None}
        return [one for one in tops if one.name in declared or not _is_in_graft(one)]
    if headers:
        return tops if outline.has_made_up_text else None
    return _turns_of_speakers(document, tops)


def _turns_of_speakers(document: Document, tops: list[Element | Comment]) -> list[Element | Comment] | None:
    """With no header, a transcription is told by its speakers: several names with times hold all the text."""
    timed = [one for one in tops if None not in times_of(tuple(one.attributes.items()))]
    if len({one.name for one in timed}) < 2 or text_outside(document, timed):
        return None
    return timed


def _is_in_graft(member: Member) -> bool:
    return all(layer.colour != "" for layer in member.homes)


def _marks(length: int, spans: Iterable[Span]) -> bytearray:
    """1 for each character in one of the spans, and 0 for any other."""
    marks = bytearray(length)
    for start, end in spans:
        marks[start:end] = b"\x01" * (end - start)
    return marks


def text_outside(document: Document, members: Iterable[Member]) -> list[Span]:
    """The stretches of the text, other than white space, that none of the members covers."""
    found, done = [], 0
    for start, end in [*sorted((one.start, one.end) for one in members), (document.end, document.end)]:
        if start > done:
            found += [match.span() for match in _STRETCH.finditer(document.text, done, start)]
        done = max(done, end)
    return found


def cut_out(
    document: Document,
    gone: Collection[Member],
    staying: Collection[Member],
    bare: list[Span],
    *,
    spares_grafts: bool,
) -> None:
    """Remove top annotations with all that is in them, their text, and the `bare` text outside elements.

    Text that a `staying` annotation covers is its value too, and stays. But a graft, such as a name that was
    marked in a speaker's words, only repeats them, and goes with them unless the caller `spares_grafts`.
    """
    spans = [*((one.start, one.end) for one in gone), *bare]
    if not spans:
        return
    if not spares_grafts:
        spoken = _marks(document.end, ((one.start, one.end) for one in gone if not _is_in_graft(one)))
        staying = [one for one in staying if not (_is_in_graft(one) and 1 in spoken[one.start : one.end])]
    replacements = [Replacement(*span) for span in _stretches_to_cut(document.text, spans, staying)]
    comments = {one for one in staying if isinstance(one, Comment)}
    within = _lying_within(document, replacements, spared=comments)
    _remove_with_text(document, {*gone, *within}, {document: replacements})


def _stretches_to_cut(text: str, spans: list[Span], staying: Collection[Member]) -> list[Span]:
    """The spans less what is staying. A line that loses all it had loses its line break too."""
    cut = _marks(len(text), spans)
    kept = _marks(len(text), ((one.start, one.end) for one in staying))
    for match in _MARKED.finditer(kept):
        cut[match.start() : match.end()] = bytes(len(match[0]))
    # A value may hold empty lines, or end with one, and those go with it.
    lost_empty_lines = _marks(len(text) + 1, ((start, end + 1) for start, end in spans))
    for one in staying:
        if isinstance(one, Comment):
            # An empty annotation has an empty line to itself.
            lost_empty_lines[one.start] = 0
    for line_break in list(_breaks_of_lost_lines(text, cut, lost_empty_lines)):
        if not kept[line_break]:
            cut[line_break] = 1
    return [match.span() for match in _MARKED.finditer(cut)]


def _breaks_of_lost_lines(text: str, cut: bytearray, lost_empty_lines: bytearray) -> Iterator[int]:
    """The last line has no break of its own, and takes that of the last line which stays."""
    start, last_staying_break = 0, None
    for line in text.split("\n"):
        end = start + len(line)
        is_lost = 0 not in cut[start:end] if line else bool(lost_empty_lines[start])
        if not is_lost:
            last_staying_break = end
        elif end < len(text):
            yield end
        elif last_staying_break is not None:
            yield last_staying_break
        start = end + 1


def _lying_within(body: Body, replacements: list[Replacement], spared: Collection[Member]) -> set[Member]:
    """What lies within replaced text goes too, since it speaks of that text."""
    replaced = _marks(body.end, ((one.start, one.end) for one in replacements))
    inside = _marks(body.end + 1, ((one.start + 1, one.end) for one in replacements))
    found: set[Member] = set()
    for holder in holders(body, bodies=False):
        for member in holder.members():
            if isinstance(member, Element):
                is_within = replaced.find(0, member.start, member.end) < 0
            else:
                is_within = bool(inside[member.start]) and holder not in spared
            if is_within and member not in spared:
                found.add(member)
    return found


def _remove_with_text(document: Document, gone: set[Member], edits: dict[Body, list[Replacement]]) -> None:
    contents = filter(None, map(content_of, gone))
    remove(document, gone, {layer for content in contents for layer in content.layers})
    for body, replacements in edits.items():
        replace_text(body, replacements)
    # Members that have become neighbours may have two IDs for the node between them.
    remove(document, ())


def show_labels(document: Document, name: str, label: str) -> None:
    """Where the tier that held the text of the tier `name` is left out, each `label` becomes the text."""
    edits: dict[Body, list[Replacement]] = {}
    spared: set[Member] = set()
    for member in sorted(_with_text(document, name), key=lambda one: one.start):
        holder = member if isinstance(member, Element) else member.body
        body = member.chronology if isinstance(member, Element) else member.body
        earlier = edits.setdefault(body, [])
        if earlier and earlier[-1].end > holder.start:
            continue
        earlier.append(Replacement(holder.start, holder.end, holder.attributes.get(label, "")))
        set_attribute(holder, label, None)
        # Its fathers have the same text, if they too hold only labels.
        pending = [member] if isinstance(member, Element) else []
        while pending:
            element = pending.pop()
            spared.add(element)
            pending += element.fathers
    gone = {member for body in edits for member in _lying_within(body, edits[body], spared)}
    _remove_with_text(document, gone, edits)


def _with_text(document: Document, name: str) -> list[Element | Comment]:
    """The annotations of a name that have some text, in the primary text or in comments."""
    members = dict.fromkeys(member for holder in annotation_holders(document) for member in holder.members())
    return [one for one in members if isinstance(one, Element | Comment) and one.name == name and one.text]
