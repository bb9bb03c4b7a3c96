"""What a tag that does not parse was probably meant to be: nearly always, it lacks straight quotes.

[w, gloss = a b}      [w, gloss = "a b"}
[noun phrase in s}    ["noun phrase" in s}
[w, a = 1; b = 2}     [w, a = 1, b = 2}
{/w]                  {w]
"""

import re

from leag.base.names import spell
from leag.syntax.lexer import PLAIN_WORD, STRING, with_straight_quotes
from leag.syntax.parser import parse_tag
from leag.syntax.tags import Tag, spell_tag

# A value runs up to the next `, key =` or to the end of the tag.
_VALUE = re.compile(rf'=\s*(?:{STRING}|([^"\s][^"=]*?)\s*(?=,\s*[^\s",=]+\s*=|[}}\]]\Z))|{STRING}')
# A name runs from the bracket or from `in` up to the next `in`, colour, comma or bracket.
_NAME = re.compile(r'(?:\A[\[{]|\sin\s)\s*([^"#,=\s][^"#,=]*?)\s*(?=\sin\s|[#,]|[}\]]\Z)')
# `{/w]`, by somebody who is used to XML.
_XML_SLASH = re.compile(r"\A\{/")
# A semicolon for a comma. Strings are matched only to be passed over.
_SEMICOLON = re.compile(rf"{STRING}|;(?=\s*{PLAIN_WORD}\s*=)")
_MOST_WORDS_IN_NAME = 3


def _quote(match: re.Match[str]) -> str:
    """The match, with its group in quotes if that needs them. A group with an arrow may be a link."""
    if match[1] is None or "->" in match[1]:
        return match[0]
    return match[0][: match.start(1) - match.start()] + spell(match[1])


def _quote_name(match: re.Match[str]) -> str:
    """Many words, or one that could start a context, are more likely prose or a mistyped context."""
    words = match[1].split()
    is_name = len(words) <= _MOST_WORDS_IN_NAME and not {"of", "over", "in"} & set(words)
    return _quote(match) if is_name else match[0]


def repaired(written: str) -> str | None:
    """The canonical spelling of the tag, if quoting its values, and then its names, makes it parse."""
    straight = _XML_SLASH.sub("{", with_straight_quotes(written))
    straight = _SEMICOLON.sub(lambda match: "," if match[0] == ";" else match[0], straight)
    values = _VALUE.sub(_quote, straight)
    head, equals, rest = values.partition("=")
    for attempt in (straight, values, _NAME.sub(_quote_name, head) + equals + rest):
        if isinstance(tag := parse_tag(attempt), Tag):
            return spell_tag(tag)
    return None
