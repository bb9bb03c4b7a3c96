"""Text that was probably meant as a tag."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import cache, partial

from leag.base.diagnostics import Diagnostic, Edit, Fix, Related
from leag.base.names import NAME_CHARACTERS
from leag.markup.bindings import Reading
from leag.markup.mistakes.lookalikes import Lookalike, bracketed, ranges_with_brackets
from leag.syntax.lexer import SUFFIX
from leag.syntax.parser import Mistake, parse_tag
from leag.syntax.tags import Kind, Markup, Tag, spell_tag

_SUSPECT = re.compile(rf"\bin\s|\bover\s|^[^,]*+,.*=|:{SUFFIX}|^Att\s+of\s")
_INSERT_HEAD = re.compile(rf"""(?:"[^"]*"|[#{NAME_CHARACTERS}]+):{SUFFIX}\b|Att\s+of\s|in\s+\S+\s*,\s*ID\b""")


def _bodies(markup: Markup) -> Iterator[Markup]:
    yield markup
    for token in markup.tokens:
        if token.body:
            yield from _bodies(token.body)


def may_be_reported(source: str, lookalike: Lookalike) -> bool:
    """Whether the rule could take this text for a tag, in some document."""
    if not _SUSPECT.search(lookalike.inside):
        return False
    is_insert = source[lookalike.start] == "[" and _INSERT_HEAD.match(lookalike.inside)
    return bool(is_insert or lookalike.as_tag(Kind.OPENING))


def mistyped_tag(reading: Reading) -> Iterator[Diagnostic]:
    source = reading.source.text
    # Most documents have no suspect, so the ranges are worked out only for the first one.
    open_ranges = cache(partial(_open_ranges, reading))
    for markup in _bodies(reading.markup):
        ranges = ranges_with_brackets(source, markup)
        lookalikes = (one for start, end in ranges for one in bracketed(source, start, end))
        suspects = [one for one in lookalikes if _SUSPECT.search(one.inside)]
        yield from _warnings(reading, suspects, open_ranges)


def _warnings(
    reading: Reading, suspects: list[Lookalike], open_ranges: Callable[[], dict[object, list[int]]]
) -> Iterator[Diagnostic]:
    """Two suspects that would be the opening and the closing tag of one element get one warning."""
    source = reading.source.text
    unclosed: dict[Tag, tuple[Lookalike, Edit]] = {}
    for suspect in suspects:
        has_square_bracket = source[suspect.start] == "["
        if has_square_bracket and _INSERT_HEAD.match(suspect.inside):
            yield _broken_insert(reading, suspect)
            continue
        parsed = suspect.as_tag(Kind.OPENING)
        if parsed is None:
            continue
        tag, as_opening = parsed
        if not _is_plausible(source, suspect, tag, open_ranges()):
            continue
        key = tag._replace(pairs=(), first_id=None)
        if earlier := unclosed.pop(key, None):
            if not has_square_bracket and (closing := suspect.as_tag(Kind.CLOSING)):
                _, as_closing = closing
                yield _pair(reading, *earlier, suspect, as_closing)
                continue
            yield _single(reading, *earlier)
        unclosed[key] = suspect, as_opening
    for suspect, edit in unclosed.values():
        yield _single(reading, suspect, edit)


def _open_ranges(reading: Reading) -> dict[object, list[int]]:
    """Where in the source each name, and each graft's colour, is open: starts and ends in turn."""
    ranges: dict[object, list[int]] = {None: []}
    for binding in sorted(reading.bindings, key=lambda binding: binding.opening.start):
        end = binding.closing.end if binding.closing else binding.opening.outer_end
        bounds = ranges.setdefault(binding.name or binding.opening.tag.colours, [])
        if bounds and bounds[-1] >= binding.opening.start:
            bounds[-1] = max(bounds[-1], end)
        else:
            bounds += binding.opening.start, end
    return ranges


def _is_plausible(source: str, suspect: Lookalike, tag: Tag, open_ranges: dict[object, list[int]]) -> bool:
    """Its fathers are open here, or it has none and gives attributes to a name that the document uses."""
    if source[suspect.start] + source[suspect.end - 1] in ("()", "<>") and tag.name not in open_ranges:
        return False
    if not tag.contexts:
        return bool(tag.pairs) and tag.name in open_ranges
    ranges = [open_ranges.get(context.name or context.colours, ()) for context in tag.contexts]
    return all(bisect_right(bounds, suspect.start) % 2 for bounds in ranges)


def _escape(reading: Reading, suspect: Lookalike) -> Fix | None:
    """It is never safe: if a tag was meant, the escape buries it in the text and silences the warning."""
    source = reading.source.text
    places = [place for place in (suspect.start, suspect.end - 1) if source[place] in "[]{}<>"]
    if places[:1] != [suspect.start]:
        return None
    return Fix("keep it as text", tuple(Edit(place, place, "\\") for place in places), safe=False)


def _empty_comment(reading: Reading, suspect: Lookalike, opening: Edit) -> Fix | None:
    """`[pb in l]` with no closing tag marks a point, and that is an empty comment."""
    tag = parse_tag(opening.text)
    if reading.source.text[suspect.start] != "[" or not isinstance(tag, Tag) or tag.name is None:
        return None
    spelling = spell_tag(tag._replace(kind=Kind.COMMENT, suffix=":Att"), has_body=True) + " ]"
    return Fix(f"write `{spelling}`", (Edit(suspect.start, suspect.end, spelling),), safe=False)


def _warning(
    reading: Reading, suspect: Lookalike, message: str, fix: Fix | None, *related: Related
) -> Diagnostic:
    return Diagnostic(
        reading.source, suspect.start, suspect.end, "warning", "mistyped-tag", message, related, fix
    )


def _single(reading: Reading, suspect: Lookalike, edit: Edit) -> Diagnostic:
    written = reading.source.text[suspect.start : suspect.end]
    comment = _empty_comment(reading, suspect, edit)
    meant = f"`{edit.text}`"
    if comment:
        meant += f", or `{comment.edits[0].text}` to mark a point"
    message = (
        f"`{written}` is read as text, but looks like a tag. Did you mean {meant}? "
        "If it is text, a backslash before its bracket says so"
    )
    return _warning(reading, suspect, message, comment or _escape(reading, suspect))


def _pair(reading: Reading, first: Lookalike, opening: Edit, last: Lookalike, closing: Edit) -> Diagnostic:
    written = reading.source.text[first.start : first.end]
    meant = f"`{opening.text}`…`{closing.text}`"
    message = f"`{written}` is read as text, but looks like a tag. Did you mean {meant}?"
    # Prose may well have two asides alike, but hardly one in square brackets and one in curly ones.
    starts_like_tags = written[0] == "[" and reading.source.text[last.start] == "{"
    fix = Fix(f"write {meant}", (opening, closing), safe=starts_like_tags)
    return _warning(
        reading, first, message, fix, Related(last.start, last.end, "and this like its closing tag")
    )


def _broken_insert(reading: Reading, suspect: Lookalike) -> Diagnostic:
    head, semicolon, _ = suspect.inside.partition(";")
    # A link and a void may go without a body.
    is_bodiless = not semicolon and ("LinkTo" in head or "ID" in head)
    result = parse_tag(f"[{head}]" if is_bodiless else f"[{head};")
    cause = result.message if isinstance(result, Mistake) else "a `;` comes before the body, and `]` after it"
    fix = _escape(reading, suspect)
    return _warning(reading, suspect, f"this is read as text, but looks like an insert: {cause}", fix)
