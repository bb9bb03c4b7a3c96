"""Text that looks like a tag with a wrong or missing bracket."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from leag.base.diagnostics import Edit
from leag.base.names import NAME_CHARACTERS
from leag.syntax.parser import parse_tag
from leag.syntax.tags import Kind, Markup, Tag

_BRACKET = re.compile(r"[\[\]{}(<]")
# From a bracket to the next, or to the end of the line. Escapes are matched only to be passed over.
_BRACKETED = re.compile(r'\\.|([\[{(<])((?:"[^"\n]*"|->|[^\[\]{}()<>\\\n])*+)([\]})>]?)', re.DOTALL)
_WORD = rf'(?:[#{NAME_CHARACTERS}]{{1,60}}+|"[^"\n]{{0,200}}+")'
_UNOPENED = re.compile(
    rf"(?<![#\\{NAME_CHARACTERS}]){_WORD}(?: in {_WORD})?(?:, *{_WORD} *= *{_WORD}){{0,20}}[\]}}]"
)
_BRACKETS = {(Kind.OPENING, False): "[}", (Kind.CLOSING, False): "{]", (Kind.OPENING, True): "[>"}


@dataclass(frozen=True, slots=True)
class Lookalike:
    """`inside` is what would stand between the brackets of the tag. It is `whole` if it has two."""

    start: int
    end: int
    inside: str
    whole: bool

    def as_tag(self, kind: Kind) -> tuple[Tag, Edit] | None:
        """The tag that this would be with the right brackets, and the edit that gives it them."""
        brackets = _BRACKETS.get((kind, self.inside.startswith("#")), "<]")
        spelling = brackets[0] + self.inside + brackets[1]
        tag = parse_tag(spelling)
        return (tag, Edit(self.start, self.end, spelling)) if isinstance(tag, Tag) else None


def text_ranges(markup: Markup) -> Iterator[tuple[int, int]]:
    """Where the source of a body's own text lies, between its tags."""
    done = markup.start
    for token in markup.tokens:
        if token.start > done:
            yield done, token.start
        done = token.outer_end
    if markup.end > done:
        yield done, markup.end


def ranges_with_brackets(source: str, markup: Markup) -> Iterator[tuple[int, int]]:
    """Those of the `text_ranges` that can hold a lookalike."""
    return ranges_with(_BRACKET, source, markup)


def ranges_with(sign: re.Pattern[str], source: str, markup: Markup) -> Iterator[tuple[int, int]]:
    """Those of the `text_ranges` that have a sign. Most texts repeat, and each is searched only once."""
    tokens = markup.tokens
    if texts := set(filter(sign.search, {token.before for token in tokens})):
        for number in [number for number, token in enumerate(tokens) if token.before in texts]:
            yield tokens[number - 1].outer_end if number else markup.start, tokens[number].start
    last = tokens[-1].outer_end if tokens else markup.start
    if sign.search(source, last, markup.end):
        yield last, markup.end


def bracketed(source: str, start: int, end: int) -> Iterator[Lookalike]:
    """The stretches of text that have a bracket on both sides."""
    for match in _BRACKETED.finditer(source, start, end):
        if match[3] and match[2]:
            yield Lookalike(*match.span(), match[2], whole=True)


def half_bracketed(source: str, start: int, end: int) -> Iterator[Lookalike]:
    """The stretches that would be a tag if their one missing bracket were there, the longer first."""
    for match in _BRACKETED.finditer(source, start, end):
        if match[1] in ("[", "{") and not match[3]:
            word_ends = [
                word.end() for word in re.finditer(rf'"[^"]*"|[#{NAME_CHARACTERS}]+', match[2][:200])
            ]
            for length in reversed(word_ends[:12]):
                yield Lookalike(match.start(), match.start(2) + length, match[2][:length], whole=False)
    for match in _UNOPENED.finditer(source, start, end):
        if source[match.start() - 1 : match.start()] not in ("[", "{", "("):
            yield Lookalike(*match.span(), match[0][:-1], whole=False)
