"""Joins two headers of one format, line by line: each lists declarations, and may nest such lists."""

from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher

from leag.base.diagnostics import Diagnostic
from leag.model.attributes import pairs_of
from leag.model.document import Document, header_of, headers_of
from leag.model.edit import (
    attach,
    detach,
    drop_empty_layers,
    forget_homes,
    take_layers,
)
from leag.model.parts import Body, Comment, Element, Member, content_of, holders, move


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
    """Whether a header is as importers write it. Any other is merged as an ordinary comment."""
    members = [member for holder in holders(body) for member in holder.members()]
    return all(len(holder.layers) <= isinstance(holder, Body) for holder in holders(body)) and all(
        isinstance(m, Element | Comment) and m.start_id is None and m.end_id is None for m in members
    )


def _key(member: Member) -> object:
    """An element is known by its text, as a tier is by its id. A comment is known by its attributes."""
    if isinstance(member, Element):
        return member.name, member.text
    assert isinstance(member, Comment)
    return member.name, pairs_of(member.body), "" if member.body.layers else member.text


def _lines(body: Body) -> list[tuple[str, Member]]:
    members = list(body.members())
    ends = [0, *(member.end for member in members)]
    return [(body.text[end : member.start], member) for end, member in zip(ends, members, strict=False)]


def _merge(ours: Member, theirs: Member) -> Iterator[Member]:
    """Yields what is left out of `theirs`."""
    own, other = content_of(ours), content_of(theirs)
    assert own is not None and other is not None
    stated = dict(pairs_of(own))
    if any(stated.get(key, value) != value for key, value in pairs_of(other)):
        yield theirs
    elif more := tuple(pair for pair in pairs_of(other) if pair[0] not in stated):
        own.pairs, own.attribute_body = pairs_of(own) + more, None
    if not (isinstance(own, Body) and isinstance(other, Body) and other.layers):
        return
    first, second = _lines(own), _lines(other)
    keys = [_key(member) for _, member in first], [_key(member) for _, member in second]
    steps = SequenceMatcher(None, *keys, autojunk=False).get_opcodes()
    moved = {keys[0][i]: first[i][1] for how, a, b, _, _ in steps if how != "equal" for i in range(a, b)}
    names = Counter(m.name for _, m in first), Counter(m.name for _, m in second)
    merged = []
    for how, a, b, c, d in steps:
        merged += first[a:b]
        for index in range(c, d):
            member = second[index][1]
            twin = first[a + index - c][1] if how == "equal" else moved.get(keys[1][index])
            if twin is not None:
                yield from _merge(twin, member)
            elif isinstance(member, Comment) and names[0][member.name] == names[1][member.name] == 1:
                yield from _merge_only(next(m for _, m in first if m.name == member.name), member)
            else:
                merged.append(second[index])
    if len(merged) > len(first):
        _relist(own, merged)


def _merge_only(ours: Member, theirs: Comment) -> Iterator[Member]:
    """The one line of its name in each header, such as a title, cannot stand twice."""
    yield from _merge(ours, theirs) if theirs.body.layers else (theirs,)


def _relist(body: Body, lines: list[tuple[str, Member]]) -> None:
    usual = min((gap for gap, _ in lines if "\n" in gap), key=len, default="\n  ")
    tail = body.text[max((member.end for member in body.members()), default=0) :]
    texts = [member.text if isinstance(member, Element) else "" for _, member in lines]
    pieces: list[str] = []
    length = 0
    take_layers(body)
    forget_homes(member for _, member in lines)
    layer = body.new_layer("")
    for (gap, member), text in zip(lines, texts, strict=True):
        gap = (gap or usual) if pieces else ""
        move(member, length + len(gap), length + len(gap) + len(text))
        if isinstance(member, Element):
            member.chronology = body
        attach(layer, member)
        pieces += [gap, text]
        length = member.end
    body.set_text("".join(pieces) + tail)
