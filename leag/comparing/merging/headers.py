"""Joins two headers of one format, line by line: each lists declarations, and may nest such lists."""

from collections import Counter
from collections.abc import Hashable, Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from leag.base.diagnostics import Diagnostic
from leag.model.attributes import pairs_of
from leag.model.document import Document, header_of, headers_of
from leag.model.edit import attach, detach, drop_empty_layers, forget_homes, take_layers
from leag.model.parts import Body, Comment, Element, Holder, Member, content_of, holders, move


def merge_headers(whole: Document, other: Document) -> list[Diagnostic]:
    """A header that both have is taken out of `other`. Where the two disagree, the whole's stands."""
    warnings = []
    for theirs in headers_of(other):
        ours = header_of(whole, theirs.name)
        if ours is None or not (_is_list(ours.body) and _is_list(theirs.body)):
            continue
        detach(theirs)
        drop_empty_layers(other)
        for member in _merge(ours, theirs):
            what = f"the {member.name} `{member.text}`" if isinstance(member, Element) else f"`{member.name}`"
            message = f"the first document's header declares {what} differently, and that is kept"
            warnings.append(
                other.origins.place(member.origin).diagnostic("warning", "header-conflict", message)
            )
    return warnings


def _is_list(body: Body) -> bool:
    """Whether a header is as importers write it. Any other is merged as an ordinary comment.

    It holds only elements and comments, with no IDs and no grafts, and only a comment has others in it.
    """
    for holder in holders(body):
        most_layers = 1 if isinstance(holder, Body) else 0
        if len(holder.layers) > most_layers or not all(map(_is_entry, holder.members())):
            return False
    return True


def _is_entry(member: Member) -> bool:
    return isinstance(member, Element | Comment) and member.start_id is None and member.end_id is None


class _Line(NamedTuple):
    """An entry of a list, with the white space before it."""

    gap: str
    entry: Member


def _lines(body: Body) -> list[_Line]:
    lines, done = [], 0
    for member in body.members():
        lines.append(_Line(body.text[done : member.start], member))
        done = member.end
    return lines


def _key(line: _Line) -> Hashable:
    """An element is known by its text, as a tier is by its id. A comment is known by its attributes."""
    entry = line.entry
    if isinstance(entry, Element):
        return entry.name, entry.text
    assert isinstance(entry, Comment)
    return entry.name, pairs_of(entry.body), "" if entry.body.layers else entry.text


def _merge(ours: Member, theirs: Member) -> Iterator[Member]:
    """Gives our entry the attributes and the lines that only theirs has. Yields the entries that disagree."""
    own, other = content_of(ours), content_of(theirs)
    assert own is not None and other is not None
    if not _take_attributes(own, other):
        yield theirs
    if isinstance(own, Body) and isinstance(other, Body) and other.layers:
        yield from _merge_lists(own, other)


def _take_attributes(own: Holder, other: Holder) -> bool:
    """Returns False, and takes none, if the two give one attribute different values."""
    stated = dict(pairs_of(own))
    if any(stated.get(key, value) != value for key, value in pairs_of(other)):
        return False
    if more := tuple(pair for pair in pairs_of(other) if pair[0] not in stated):
        own.pairs, own.attribute_body = pairs_of(own) + more, None
    return True


def _merge_lists(own: Body, other: Body) -> Iterator[Member]:
    """A new line goes after the one that it follows in the other list, as a value does its vocabulary."""
    first, second = _lines(own), _lines(other)
    singles = _singles(first, second)
    merged: list[_Line] = []
    for ours, theirs in _aligned(first, second):
        merged += ours
        for line, twin in theirs:
            entry = line.entry
            if twin is not None:
                yield from _merge(twin, entry)
            elif not (isinstance(entry, Comment) and entry.name in singles):
                merged.append(line)
            elif entry.body.layers:
                yield from _merge(singles[entry.name], entry)
            else:
                yield entry
    if len(merged) > len(first):
        _relist(own, merged)


def _singles(first: list[_Line], second: list[_Line]) -> dict[str, Member]:
    """Our entries whose name each list has once. Such a one, as a title, cannot stand twice in the result."""
    ours, theirs = (Counter(line.entry.name for line in lines) for lines in (first, second))
    return {entry.name: entry for _, entry in first if ours[entry.name] == theirs[entry.name] == 1}


def _aligned(
    first: list[_Line], second: list[_Line]
) -> Iterator[tuple[list[_Line], list[tuple[_Line, Member | None]]]]:
    """The two lists in stretches, side by side as in a diff.

    Each line of the second comes with the entry of the first that has its key, if there is one.
    """
    matcher = SequenceMatcher(None, list(map(_key, first)), list(map(_key, second)), autojunk=False)
    stretches = [(how == "equal", first[a:b], second[c:d]) for how, a, b, c, d in matcher.get_opcodes()]
    moved = {_key(line): line.entry for is_same, ours, _ in stretches if not is_same for line in ours}
    for is_same, ours, theirs in stretches:
        if is_same:
            yield ours, [(line, twin.entry) for line, twin in zip(theirs, ours, strict=True)]
        else:
            yield ours, [(line, moved.get(_key(line))) for line in theirs]


def _relist(body: Body, lines: list[_Line]) -> None:
    """Give a list these entries, and the text that goes with them."""
    usual_gap = min((gap for gap, _ in lines if "\n" in gap), key=len, default="\n  ")
    tail = body.text[max((member.end for member in body.members()), default=0) :]
    pieces: list[str] = []
    length = 0
    take_layers(body)
    forget_homes(entry for _, entry in lines)
    layer = body.new_layer("")
    for gap, entry in lines:
        if pieces:
            pieces.append(gap or usual_gap)
            length += len(pieces[-1])
        text = ""
        if isinstance(entry, Element):
            text = entry.text
            entry.chronology = body
        move(entry, length, length + len(text))
        attach(layer, entry)
        pieces.append(text)
        length = entry.end
    body.set_text("".join(pieces) + tail)
