"""Finds the annotation that is to blame when XML cannot hold a character of a document."""

from leag.base.names import spell
from leag.formats.shared.report import Report
from leag.formats.shared.xml import illegal_character
from leag.model.attributes import pairs_of
from leag.model.document import Document
from leag.model.parts import Body, Element, Member, content_of, holders


def refuse_illegal_characters(text: str, document: Document, report: Report) -> None:
    """`text` is the XML. The error is at the last member with such a character, which is the innermost."""
    if illegal_character(text) is None:
        return
    origin, where = -1, "the text"
    character = illegal_character(document.text)
    for holder in holders(document):
        for member in holder.members():
            if found := illegal_character(_all_text_of(member)):
                origin, where, character = member.origin, f"`{spell(member.name)}`", found
    message = f"{where} has the character {character or illegal_character(text)}, which XML cannot hold"
    raise report.refusal(origin, "illegal-character", message)


def _all_text_of(member: Member) -> str:
    content = content_of(member)
    if not isinstance(content, Body | Element):
        return member.name
    return member.name + content.text + "".join(key + value for key, value in pairs_of(content))
