"""The header of an ELAN file as a list of entries, and that list as the LeAG comment `eaf`.

<LOCALE LANGUAGE_CODE="fi" COUNTRY_CODE="FI"/>      Entry("locale", "fi", (("country-code", "FI"),))

[eaf:Att, version = 3.0 ; [locale, country-code = FI}fi{locale]]
"""

from dataclasses import dataclass, field, replace

from leag.formats.eaf.hints import HeaderHint
from leag.formats.eaf.names import HEADER_NAME
from leag.formats.shared.report import Report
from leag.formats.shared.stored import digest
from leag.model.attributes import is_plain, pairs_of
from leag.model.edit import attach
from leag.model.order import arrange
from leag.model.pairs import ordered_pairs
from leag.model.parts import NO_ORIGIN, Body, Comment, Element, Holder, Member, Pairs, content_of

_INDENTS = {"description": 4, "entry": 4, "variant": 6, "term": 4, "cross-link": 4, "group-link": 4}


@dataclass(slots=True)
class Entry:
    """One line of the header. The first entry is the comment's own attributes.

    `gap` is the text before it in the comment's body, where that is not a plain new line.
    """

    kind: str
    text: str
    pairs: Pairs
    gap: str | None = field(default=None, compare=False)
    origin: int = field(default=NO_ORIGIN, compare=False)

    def __post_init__(self) -> None:
        self.pairs = ordered_pairs(self.pairs)

    def get(self, key: str) -> str | None:
        return next((value for name, value in self.pairs if name == key), None)


def _usual_gap(index: int, entry: Entry) -> str:
    return "" if index == 1 else "\n" + " " * _INDENTS.get(entry.kind, 2)


def to_comment(entries: list[Entry], tail: str = "") -> Comment:
    body = Body(HEADER_NAME, "", entries[0].pairs)
    pieces, length = [], 0
    for index, entry in enumerate(entries[1:], 1):
        gap = _usual_gap(index, entry) if entry.gap is None else entry.gap
        start, length = length + len(gap), length + len(gap) + len(entry.text)
        pieces += [gap, entry.text]
        member: Member = Element(entry.kind, start, length, body, entry.pairs)
        if not entry.text:
            member = Comment(entry.kind, start, Body(entry.kind, "", entry.pairs))
        attach(body.layers[0] if body.layers else body.new_layer(""), member)
    body.set_text("".join(pieces) + tail)
    if any(entry.gap == "" for entry in entries):
        arrange(body.layers[0])
    return Comment(HEADER_NAME, 0, body)


def from_comment(comment: Comment, report: Report) -> tuple[list[Entry], str]:
    """The entries of a header, and the text after the last of them."""

    def pairs(member: Member, holder: Holder) -> Pairs:
        attributes = holder.attribute_body
        has_ids = member.start_id is not None or member.end_id is not None or len(member.homes) > 1
        is_nested = attributes and (
            len(attributes.layers) != 1 or not all(map(is_plain, attributes.members()))
        )
        found = pairs_of(holder)
        if has_ids or is_nested or (attributes and "".join(value for _, value in found) != attributes.text):
            raise report.refusal(
                member.origin, "invalid-header", "the header takes plain attributes only, and no IDs"
            )
        return found

    body = comment.body
    entries, done = [Entry(HEADER_NAME, "", pairs(comment, body), origin=comment.origin)], 0
    for layer in body.layers:
        for member in layer.members:
            content = content_of(member)
            is_entry = isinstance(member, Element) or (isinstance(member, Comment) and not member.text)
            if content is None or not is_entry or content.layers or layer is not body.layers[0]:
                message = "the header is a flat list of entries, such as `[tier, type = …}Ana{tier]`"
                raise report.refusal(member.origin, "invalid-header", message)
            entry = Entry(
                member.name,
                body.text[member.start : member.end],
                pairs(member, content),
                origin=member.origin,
            )
            gap, done = body.text[done : member.start], member.end
            entry.gap = None if gap == _usual_gap(len(entries), entry) else gap
            entries.append(entry)
    return entries, body.text[done:]


def _digest(entries: list[Entry]) -> str:
    return digest([(entry.kind, entry.text, sorted(entry.pairs)) for entry in entries])


def header_hint(made: list[Entry], wanted: list[Entry], tail: str) -> HeaderHint:
    """What turns the entries that a reader makes of the file into those of the document."""
    hint: HeaderHint = {}
    gaps = {str(index): entry.gap for index, entry in enumerate(wanted) if entry.gap is not None}
    if gaps or tail:
        hint["gaps"] = gaps | ({"tail": tail} if tail else {})
    if made != wanted:
        places = {(entry.kind, entry.text, entry.pairs): index for index, entry in enumerate(made)}
        # A part of two numbers is a range of `made`, and a part of three values is an entry spelt out.
        parts = hint["entries"] = []
        for entry in wanted:
            last = parts[-1] if parts else None
            if last and len(last) == 2 and made[last[1] : last[1] + 1] == [entry]:
                parts[-1] = (last[0], last[1] + 1)
            elif (index := places.get((entry.kind, entry.text, entry.pairs))) is not None:
                parts.append((index, index + 1))
            else:
                parts.append((entry.kind, entry.text, list(entry.pairs)))
    if hint:
        hint["of"] = _digest(made)
    return hint


def follow_hint(made: list[Entry], hint: HeaderHint) -> tuple[list[Entry], str]:
    """The document's entries, which are none if it has no header, and the text after them.

    Entries depend on each other, so a header that was changed in any way is shown whole, as it is now.
    """
    if hint.get("of") != _digest(made):
        return made, ""
    shown: list[Entry] = []
    for part in hint.get("entries", [(0, len(made))]):
        if len(part) == 2:
            shown += map(replace, made[part[0] : part[1]])
        else:
            shown.append(Entry(part[0], part[1], tuple((key, value) for key, value in part[2])))
    if shown and (shown[0].kind != HEADER_NAME or shown[0].get("version") is None):
        return made, ""
    gaps = hint.get("gaps", {})
    for index, entry in enumerate(shown):
        entry.gap = gaps.get(str(index))
    return shown, gaps.get("tail", "")
