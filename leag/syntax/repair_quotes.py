"""Respellings of a tag whose double quotes are missing, doubled or of another kind, each with its cost."""

import re
from collections.abc import Iterator

from leag.base.names import spell
from leag.syntax.lexer import STRING, WORD, with_straight_quotes

_BEFORE = r"(?:\A[\[{]|[=,#|]|->|\s(?:in|of|over)\s)\s*+"
"""What a name or a value follows."""
_AFTER = rf"(?=\s*(?:[}}\];>]\Z|[#|]|,\s*(?:{WORD}|{STRING})\s*(?:=|->))|\s+in\s|:(?:Att|LinkTo))"
"""What follows a name or a value."""
_SINGLE_QUOTES = re.compile(rf"""({_BEFORE})['‘‚`]([^"]*?)['’‘`]{_AFTER}""")
_START = re.compile(rf"{_BEFORE}(['‘]?)")
_END = re.compile(rf"(['’]?)(?<!\s){_AFTER}")
_DOUBLED = re.compile(r'"(?=")')
_STRINGS = re.compile(STRING)
_MOST_PLACES = 40

# A value runs up to the next `, key =` or `, link ->`, or to the end of the tag.
_VALUE = re.compile(rf'=\s*(?:{STRING}|([^"\s][^"=]*?)\s*(?=,\s*[^\s",=]+\s*(?:=|->)|[}}\];]\Z))|{STRING}')
_KEY = re.compile(rf'{STRING}|,\s*([^\s",=]+)(?=\s*=)')
# A name runs from the bracket or from `in` up to the next `in`, colour, comma or bracket.
_NAME = re.compile(r'(?:\A[\[{]|\sin\s)\s*([^"#,=\s][^"#,=]*?)\s*(?=\sin\s|[#,]|[}\];]\Z)')
_MOST_WORDS_IN_NAME = 3

# A stray sign or a missing comma costs less than quotes round a value, which would hide either.
_COST_OF_VALUES = 1.4
_COST_OF_NAMES = 0.95


def with_quotes_mended(written: str) -> Iterator[tuple[float, str]]:
    """With straight double quotes for other ones, and with a partner for one that has none."""
    straight = _SINGLE_QUOTES.sub(r'\1"\2"', with_straight_quotes(written))
    if straight != written:
        yield 0.3, straight
    for attempt in dict.fromkeys((written, straight)):
        if '"' in _STRINGS.sub("", attempt):
            yield from _with_quotes_paired(attempt)


def _with_quotes_paired(written: str) -> Iterator[tuple[float, str]]:
    for match in list(_DOUBLED.finditer(written))[:_MOST_PLACES]:
        yield 0.4, written[: match.start()] + written[match.end() :]
    for match in [*_START.finditer(written), *_END.finditer(written)][:_MOST_PLACES]:
        attempt = f'{written[: match.start(1)]}"{written[match.end(1) :]}'
        # The less the strings take in, the fewer attributes vanish in them.
        strings = "".join(_STRINGS.findall(attempt))
        yield 0.5 + strings.count("=") / 2 + len(strings) / 1000, attempt


def with_quotes_added(written: str) -> Iterator[tuple[float, str]]:
    """With quotes round the values that need them, and then round the names too."""
    values = _VALUE.sub(_quote, _KEY.sub(_quote, written))
    cost = 0.0 if values == written else _COST_OF_VALUES
    yield cost, values
    head, equals, rest = values.partition("=")
    yield cost + _COST_OF_NAMES, _NAME.sub(_quote_name, head) + equals + rest


def _quote(match: re.Match[str]) -> str:
    """The match, with its group in quotes if that needs them. A group with an arrow may be a link."""
    if match[1] is None or "->" in match[1] or match[1] == "ID":
        return match[0]
    return match[0][: match.start(1) - match.start()] + spell(match[1])


def _quote_name(match: re.Match[str]) -> str:
    """Many words, or a keyword among them, are more likely prose or a mistyped context."""
    words = match[1].casefold().split()
    has_keyword = not {"of", "over", "in", "id", "att", "linkto", ";"}.isdisjoint(words)
    return (
        match[0]
        if has_keyword or match[1].endswith(":") or len(words) > _MOST_WORDS_IN_NAME
        else _quote(match)
    )
