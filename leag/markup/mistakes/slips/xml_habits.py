"""Guesses at text that is written as in XML: `<hi rend="x">…</hi>`, `<pb/>` and `<!-- … -->`.

A start tag alone, such as `<unk>`, is text. In an import all of them are, since its source had them as text.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from leag.base.diagnostics import Edit
from leag.base.names import spell
from leag.markup.mistakes.slips.guess import Guess, shown
from leag.markup.mistakes.slips.pieces import Stretch
from leag.markup.mistakes.slips.usage import Usage, context_for
from leag.syntax.escapes import escape_text
from leag.syntax.lexer import PLAIN_WORD
from leag.syntax.parser import parse_tag
from leag.syntax.repair import repairs
from leag.syntax.tags import Context, Kind, Markup, Tag, spell_tag

_XML = re.compile(
    r"\\.|<!--(?P<comment>(?:[^<-]|-(?!->))*+)-->"
    rf'|<(?P<slash>/?)(?P<inside>(?P<name>(?![\d.@-]){PLAIN_WORD}|"[^"\n]*")(?:->|[^<>\[\]{{}}])*+)>',
    re.DOTALL,
)
_ATTRIBUTE = re.compile(r"""(?<!,)\s+([\w:.-]+)=(?:"([^"]*)"|'([^']*)')""")


class _Start(NamedTuple):
    start: int
    end: int
    tag: Tag


def xml_habits(usage: Usage, markup: Markup, found: list[Stretch]) -> Iterator[Guess]:
    source = usage.source
    matches = (match for stretch in found for match in _XML.finditer(source, stretch.start, stretch.end))
    tags = [match for match in matches if match[0][0] == "<"]
    ended = {match["name"] for match in tags if match["slash"]}
    waiting: dict[str, list[_Start]] = {}
    open_ones: dict[_Start, None] = {}
    for match in tags:
        name = match["name"]
        if match["slash"]:
            if waiting.get(name):
                start = waiting[name].pop()
                del open_ones[start]
                yield from _pair(usage, start, match)
            elif (Kind.CLOSING, name.strip('"')) in usage.lacking:
                edit = Edit(*match.span(), f"{{{match['inside']}]")
                yield Guess((edit,), 0.5, f"{shown(match[0])} is XML, and is read as text")
            continue
        contexts = _contexts(usage, markup, match.start(), next(reversed(open_ones), None))
        if name is None or match["inside"].endswith("/"):
            yield from _comment(usage, match, contexts)
        elif name in ended and (tag := _opening(usage, match["inside"], contexts)):
            waiting.setdefault(name, []).append(_Start(*match.span(), tag))
            open_ones[waiting[name][-1]] = None


def _contexts(usage: Usage, markup: Markup, offset: int, last_start: _Start | None) -> tuple[Context, ...]:
    """In XML an element is the child of the one that it stands in."""
    father = usage.innermost(markup, offset)
    if last_start and (father is None or father.opening.start < last_start.start):
        return (Context(last_start.tag.name, "", last_start.tag.colours),)
    return context_for(father)


def _opening(usage: Usage, inside: str, contexts: tuple[Context, ...]) -> Tag | None:
    written = "[" + _ATTRIBUTE.sub(_as_field, inside) + "}"
    tag = parse_tag(written)
    if not isinstance(tag, Tag):
        best = min(repairs(written), key=lambda repair: repair.cost + usage.oddness(repair.tag), default=None)
        if best is None:
            return None
        tag = best.tag
    return tag if tag.contexts or tag.colours else tag._replace(contexts=contexts)


def _as_field(attribute: re.Match[str]) -> str:
    key = "ID" if attribute[1] == "ID" else spell(attribute[1])
    return f", {key} = {spell(attribute[2] or attribute[3] or '')}"


def _pair(usage: Usage, start: _Start, end: re.Match[str]) -> Iterator[Guess]:
    is_lacking_father = start.tag.name in usage.named_as_fathers and usage.has_errors
    if usage.is_imported and not is_lacking_father:
        return
    edits = (Edit(start.start, start.end, spell_tag(start.tag)), Edit(*end.span(), f"{{{end['inside']}]"))
    cause = f"{shown(usage.source[start.start : start.end])}…{shown(end[0])} is XML, and is read as text"
    yield Guess(edits, 0.5, cause, is_certain=not usage.is_imported)


def _comment(usage: Usage, match: re.Match[str], contexts: tuple[Context, ...]) -> Iterator[Guess]:
    if usage.is_imported:
        return
    if match["name"] is None:
        tag: Tag | None = Tag(Kind.COMMENT, "Note", contexts=contexts)
    else:
        tag = _opening(usage, match["inside"].removesuffix("/"), contexts)
    if tag:
        head = spell_tag(tag._replace(kind=Kind.COMMENT, suffix=":Att"), has_body=True)
        body = escape_text((match["comment"] or "").strip(), in_body=True)
        cause = f"{shown(match[0])} is XML, and is read as text"
        yield Guess((Edit(*match.span(), f"{head} {body}]"),), 0.5, cause, is_certain=True)
