"""Writes closing tags while the user types. `‸` is the cursor.

[w in s}‸       [w in s}‸{w]     a new tag with no text after it gets its partner at once
[w}cat{‸        [w}cat{w]‸       a bracket becomes the one closing tag that is missing
[w}cat{w]‸{w]   [w}cat{w]‸       a closing tag that was written for the user, and typed too, stays single
[w}cat{w]w]‸    [w}cat{w]‸
"""

import re

from leag.base.diagnostics import Edit
from leag.ide.actions.trial import Trial
from leag.ide.index import Index
from leag.markup.bindings import Binding
from leag.markup.mistakes.pairing import closing_tag
from leag.syntax.escapes import follows_backslash
from leag.syntax.tags import Kind, spell_tag

TRIGGERS = ("}", ">", "{", "]")
_NO_TEXT_FOLLOWS = re.compile(r"[ \t]*(?:\\?\n|\Z|\{|<#)")


def after_typing(index: Index, offset: int) -> Edit | None:
    """The edit that the character before an offset calls for, if any."""
    typed = index.text[offset - 1 : offset]
    if typed not in TRIGGERS or follows_backslash(index.text, offset - 1) or index.cell_at(offset):
        return None
    if typed == "{":
        return _completed(index, offset)
    if typed == "]":
        return _repeated_tag(index, offset) or _repeated_name(index, offset)
    return _partner(index, offset)


def _unclosed(index: Index) -> list[Binding]:
    written = (b for b in index.reading.bindings if not b.opening.implied and not b.opening.tag.broken)
    return [b for b in written if b.opening.tag.kind is Kind.OPENING and b.closing is None]


def _closes_one(before: Index, edit: Edit) -> bool:
    trial = Trial(before, [edit])
    return len(_unclosed(trial.after)) < len(_unclosed(before)) and trial.new_mistake() is None


def _partner(index: Index, offset: int) -> Edit | None:
    """Before text the tag is left open, since only the user knows how much of that text it is to cover."""
    token = index.token_at(offset - 1)
    if token is None or token.end != offset or token.tag.kind is not Kind.OPENING or token.tag.broken:
        return None
    ends_insert = index.markup_at(offset).end == offset
    if not (ends_insert or _NO_TEXT_FOLLOWS.match(index.text, offset)):
        return None
    # An element cannot be empty, so a letter stands for the text that is about to be typed.
    filled = Trial(index, [Edit(offset, offset, "x")]).after
    binding = filled.binding_at(token.start)
    if binding is None:
        return None
    tag = spell_tag(closing_tag(binding, long=False))
    return Edit(offset, offset, tag) if _closes_one(filled, Edit(offset + 1, offset + 1, tag)) else None


def _completed(index: Index, offset: int) -> Edit | None:
    """Where several elements are open the choice is the user's, and completion lists them."""
    start = offset - 1
    if index.token_at(start):
        return None
    without = Trial(index, [Edit(start, offset, "")]).after
    markup = without.markup_at(start)
    position, in_body = without.position(markup, start), set(without.paired(markup))
    open_here = [b for b in _unclosed(without) if b in in_body and b.start < position <= (b.end or 0)]
    if len(open_here) != 1 or open_here[0].is_graft:
        return None
    tag = spell_tag(closing_tag(open_here[0], long=False))
    return Edit(start, offset, tag) if _closes_one(without, Edit(start, start, tag)) else None


def _repeated_tag(index: Index, offset: int) -> Edit | None:
    typed, following = index.token_at(offset - 1), index.token_at(offset)
    if typed is None or following is None or typed is following:
        return None
    is_same = typed.tag.kind is following.tag.kind is Kind.CLOSING and typed.tag.name == following.tag.name
    if not is_same or (typed in index.bindings and following in index.bindings):
        return None
    return Edit(offset, following.end, "")


def _repeated_name(index: Index, offset: int) -> Edit | None:
    start = index.text_start(offset)
    token = index.token_at(start - 1)
    if token is None or token.tag.kind is not Kind.CLOSING or index.markup_at(offset - 1).end < offset:
        return None
    return (
        Edit(start, offset, "") if index.text[start:offset] == index.text[token.start + 1 : start] else None
    )
