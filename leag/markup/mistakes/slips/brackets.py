"""Guesses at a bracket that was typed twice, and at the place of the `]` that an insert lacks."""

import re
from bisect import bisect_left
from collections.abc import Iterator

from leag.base.diagnostics import Edit
from leag.markup.mistakes.slips.guess import Guess
from leag.markup.mistakes.slips.pieces import Stretch
from leag.markup.mistakes.slips.usage import Usage
from leag.syntax.escapes import layout_end
from leag.syntax.tags import Kind, Markup, Token

_FOR_LAST_BRACKET = re.compile(r"\\.|\([^()]*\)|\{[^{}]*\}|<[^<>]*>|\[[^\[\]]*\]|->|([})>\[])", re.DOTALL)
_LIKELY_END = re.compile(r"\\?\n|(?<=[.!?])(?=[^\W\d])")
"""The end of a line, or of a sentence with no blank after it."""
_MOST_TAGS_BACK = 12


def doubled_brackets(usage: Usage, found: list[Stretch], lone: set[int]) -> Iterator[Guess]:
    """`lone` are the brackets that balance nothing. One that touches its like on a tag was typed twice."""
    source, markup = usage.source, found[0].markup
    if markup.start in usage.unclosed_bodies:
        # A doubled `[` has used up the insert's `]`. One that balances nothing is rather that `]` itself.
        openers = {offset for stretch in found for offset in stretch.brackets if source[offset] == "["}
        lone = lone | openers if usage.unclosed_bodies[markup.start] else lone - openers
    for offset in sorted(lone):
        following = bisect_left(markup.tokens, offset, key=lambda token: token.start)
        before = markup.tokens[max(following - _MOST_TAGS_BACK, 0) : following]
        if (
            source[offset] == "]"
            and not usage.is_imported
            and (early := _ended_early(source, before, offset))
        ):
            yield _removal(early.outer_end - 1, "]", "it ends the insert too soon")
        elif touches_its_like(source, markup, offset):
            yield _removal(offset, source[offset], "it is read as text")


def touches_its_like(source: str, markup: Markup, offset: int) -> bool:
    """Whether a bracket in a body's text touches the same bracket of a tag, as in `[[w}` and `{w]]`."""
    following = bisect_left(markup.tokens, offset, key=lambda token: token.start)
    bracket, neighbours = source[offset], markup.tokens[max(following - 1, 0) : following + 1]
    if bracket in "[{<":
        return any(token.start == offset + 1 and source[offset + 1] == bracket for token in neighbours)
    return any(token.outer_end == offset and source[offset - 1] == bracket for token in neighbours)


def _removal(offset: int, bracket: str, effect: str) -> Guess:
    cause = f"this `{bracket}` repeats the bracket of the tag beside it, and {effect}"
    return Guess((Edit(offset, offset + 1, ""),), 1.0, cause, title="remove the bracket")


def _ended_early(source: str, before: list[Token], lone: int) -> Token | None:
    """The last insert before a lone `]`, if it ends with `]]` and what follows would fit into it."""
    inserts = [number for number, token in enumerate(before) if token.body]
    if not inserts:
        return None
    insert, *after = before[inserts[-1] :]
    assert insert.body is not None
    if not insert.body.tokens or insert.body.tokens[-1].outer_end != insert.outer_end - 1:
        return None
    is_near = insert.outer_end < lone and source.find("\n\n", insert.outer_end, lone) < 0
    return insert if is_near and _would_fit(insert, after) else None


def _would_fit(insert: Token, tokens: list[Token]) -> bool:
    """Whether some tags name nothing but each other, and the insert if it can be named."""
    names = {token.tag.name for token in tokens if token.tag.kind is Kind.OPENING}
    if insert.tag.kind is not Kind.ATTRIBUTES:
        names.add(insert.tag.name)
    closed = [token.tag.name for token in tokens if token.tag.kind is Kind.CLOSING]
    fathers = [context.name for token in tokens for context in token.tag.contexts]
    return names.issuperset([*closed, *fathers])


def end_of_insert(source: str, markup: Markup, number: int) -> Guess:
    """For the insert with this number among a body's tags, which no `]` ends."""
    insert = markup.tokens[number]
    assert insert.body is not None
    limit = markup.tokens[number + 1].start if number + 1 < len(markup.tokens) else markup.end
    for start, end, following in _own_text(insert.body, limit):
        for match in _FOR_LAST_BRACKET.finditer(source, start, end):
            if match[1]:
                cause = f"an insert ends with `]`, and not with `{match[1]}`"
                return Guess((Edit(*match.span(), "]"),), 1.0, cause, "unclosed-insert")
        if insert.tag.kind is Kind.ATTRIBUTES:
            # It has no text of its own, and its elements seldom name a father.
            if layout_end(source, start, end) < end or following is None or _names_a_father(following):
                return _closing_at(start)
        elif likely := _LIKELY_END.search(source, start, end):
            return _closing_at(likely.start())
    return _closing_at(limit)


def _names_a_father(token: Token) -> bool:
    return token.tag.kind is Kind.OPENING and bool(token.tag.contexts)


def _closing_at(offset: int) -> Guess:
    cause = "no `]` ends the insert that is open here"
    return Guess((Edit(offset, offset, "]"),), 1.0, cause, "unclosed-insert", "add `]`")


def _own_text(body: Markup, limit: int) -> Iterator[tuple[int, int, Token | None]]:
    """The ranges of a body's text outside its elements, each with the next tag. The last runs to `limit`."""
    depth, done = 0, body.start
    for token in body.tokens:
        if depth <= 0:
            yield done, token.start, token
        depth += {Kind.OPENING: 1, Kind.CLOSING: -1}.get(token.tag.kind, 0)
        done = token.outer_end
    yield done, limit, None
