"""Annotations, values, times and passages as a message names them."""

from leag.base.names import spell
from leag.comparing.alignment.survey import Survey, text_of, times
from leag.model.attributes import pairs_of
from leag.model.parts import Element, LinkInsert, Member, Quote, content_of
from leag.model.times import spelt_like

_LONGEST = 70
_AROUND = 30
"""How many characters a passage shows on either side, at most."""


def shown(text: str | None) -> str:
    """A value in quotes, on one line, with the middle of a long one left out."""
    if text is None:
        return "nothing"
    return '"' + _shortened(text).replace("\n", "\\n") + '"'


def shown_apart(*values: str | None) -> list[str]:
    """Long values are cut to where they start to differ, or the difference might be left out."""
    texts = [value for value in values if value is not None]
    if len(texts) < 2 or max(map(len, texts)) <= _LONGEST:
        return [shown(value) for value in values]
    alike = next((at for at, same in enumerate(zip(*texts, strict=False)) if len(set(same)) > 1), None)
    start = max((min(map(len, texts)) if alike is None else alike) - _AROUND // 2, 0)
    lead = "…" if start else ""
    return [shown(value and lead + value[start:]) for value in values]


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST // 2]}…{text[-_LONGEST // 2 :]}"


def clock(span: tuple[int, int]) -> str:
    return "–".join(spelt_like(time, "0:00:00") for time in span)


def own_text(member: Member) -> str:
    """The text of an element or a comment. A link has that of the element that it starts from."""
    content, father = content_of(member), member.homes[0].father
    if isinstance(member, LinkInsert) and not member.body.text and isinstance(father, Element):
        return father.text
    return text_of(content) if content else ""


def kind_of(survey: Survey, member: Member | None) -> str:
    if member is None:
        return "document"
    if [*survey.ancestry(member)][-1] in survey.headers:
        return "header"
    if isinstance(member, LinkInsert | Quote):
        return "link" if isinstance(member, LinkInsert) else "quote"
    return "element" if isinstance(member, Element) else "comment"


def title(survey: Survey, member: Member | None, *, has_text: bool = True) -> str:
    """`w "nets"`, `the link head of w "nets"`, or `tier "gloss" in the header`."""
    if member is None:
        return "the document"
    name, kind = spell(member.name), kind_of(survey, member)
    if member in survey.headers:
        return f"the header {name}"
    father = survey.member_of(member.homes[0].father)
    if kind in ("link", "quote"):
        return f"the {kind} {name} of {title(survey, father)}"
    text = own_text(member)
    words = f"{name} {shown(text)}" if has_text and text.strip() else name
    if kind == "header":
        return f"{words} in the header"
    if isinstance(member, Element) and member.chronology is survey.document:
        return words
    owner = next((one for one in survey.ancestry(father) if one.name != member.name), None)
    return f"{words} of {title(survey, owner)}" if owner else words


def attribute_list(member: Member) -> str:
    content = content_of(member)
    pairs = pairs_of(content) if content else ()
    return _shortened(", ".join(f"{spell(name)} = {spell(value)}" for name, value in pairs))


def target_of(survey: Survey, member: Member) -> tuple[Member | None, str]:
    """What a link ends in or a quote starts with, and the text that it leads to."""
    if isinstance(member, LinkInsert):
        end = survey.member_of(survey.end_of(member).homes[0].father)
        return end, own_text(end) if end else ""
    assert isinstance(member, Quote)
    first, last = survey.runs.get(member, (member, member))
    return first, first.chronology.text[first.start : last.end] if isinstance(first, Element) else ""


def on_primary_text(survey: Survey, member: Member) -> Member:
    """The member itself, or the one on the primary text in whose body or attributes it lies.

    For an insert with an element as its father, that is the element.
    """
    found = member
    for found in survey.ancestry(member):
        if isinstance(found, Element) and found.chronology is survey.document:
            break
    return found


def nearest_times(survey: Survey, member: Member | None) -> tuple[int, int] | None:
    return next(filter(None, map(times, survey.ancestry(member))), None)


def passage(text: str, start: int, end: int) -> str:
    """A range between ⟦ and ⟧, with the words round it on its line."""
    before = text[max(start - _AROUND, 0) : start].rpartition("\n")[2]
    after = text[end : end + _AROUND].partition("\n")[0]
    if len(before) == _AROUND:
        before = "…" + before[before.find(" ") + 1 :]
    if len(after) == _AROUND:
        after = (after.rpartition(" ")[0] or after) + "…"
    return f"{before}⟦{_shortened(text[start:end])}⟧{after}".replace("\n", " ")
