r"""The tokens of a tag, as grammar/leag.lark defines them. Every other module takes them from here.

`lexemes` parts a tag into its tokens, even if it is half typed or has a mistake:

    [w in s, gloss = and/or, note = "not ye

    SIGN [    WORD w    WORD in    WORD s    SIGN ,    WORD gloss    SIGN =    UNQUOTED and/or
    SIGN ,    WORD note    SIGN =    OPEN_STRING "not ye

The constants are patterns without groups. Code that searches a whole source builds its regular expressions
from them. They are read from the grammar's text, since asking Lark would build the parser at each start.
"""

import re
from enum import Enum, auto
from functools import cache
from pathlib import Path
from typing import NamedTuple

from leag.base.names import NAME_CHARACTERS


def grammar_text(file_name: str) -> str:
    """One of the files in grammar/. The wheel has that folder inside the package, a checkout beside it."""
    package = Path(__file__).parent.parent
    folder = package / "grammar" if (package / "grammar").is_dir() else package.parent / "grammar"
    return (folder / file_name).read_text("utf-8")


_GRAMMAR = re.sub(r"(?m)(?:^| )//.*", "", grammar_text("leag.lark"))
"""The grammar without its comments."""
_PATTERNS = dict(re.findall(r"(?m)^([A-Z_]+): /(.*)/s?$", _GRAMMAR))
"""The terminals that are written `NAME: /pattern/`."""
_NAMED_LITERALS = dict(re.findall(r'(?m)^([A-Z_]+): "(.*)"$', _GRAMMAR))
"""The terminals that are written `NAME: "text"`."""
_LITERALS = set(re.findall(r'"([^"]+)"', re.sub(r"(?m)^[A-Z_]+: /.*", "", _GRAMMAR)))
"""All that the grammar has in double quotes, in its rules too."""

WORD = f"(?>{_PATTERNS['WORD']})"
"""A name, a colour, an ID or a value without quotes."""
PLAIN_WORD = f"[{NAME_CHARACTERS}]+"
"""A word of letters and digits, for finding one in prose. Unlike `WORD`, it ends at `“` or `…`."""
STRING = f"(?s:{_PATTERNS['STRING']})"
"""The same in double quotes, with escapes."""
GAP = f"(?:{_PATTERNS['SPACE']})?"
"""What may stand between two tokens: white space, a backslash that ends a line, or nothing."""
SUFFIXES = (_NAMED_LITERALS["ATT"], _NAMED_LITERALS["LINK_TO"])
SUFFIX = f"(?:{'|'.join(SUFFIXES)})"
"""What follows the colon in `Note:Att`."""

KEYWORDS = frozenset(literal for literal in _LITERALS if re.fullmatch(WORD, literal))
"""They are keywords only where the grammar expects them, so `lexemes` gives them as words."""
_SIGNS = sorted(_LITERALS - KEYWORDS)
_SIGNS_IN_HEAD = "".join(sign for sign in _SIGNS if len(sign) == 1)
SIGNS_IN_TAG = _SIGNS_IN_HEAD.replace("|", "")
"""The signs of one character. A bar is one only in the head of a table."""
ARROW = "|".join(re.escape(sign) for sign in _SIGNS if len(sign) > 1)
"""The one longer sign, which has to be tried before its `>` is taken for a bracket."""

MISTYPED_ARROW = r"[–—‒−]+>|--+>|=>|<-|→|(?<=\s)>(?=\s)"
"""What word processors and other languages make of `->`."""

TYPOGRAPHIC_QUOTES = "“”„«»"
"""What a word processor makes of a double quote. They are no quotes to the grammar."""

_HEAD_START = re.compile(rf"\[{GAP}\|")


class LexemeKind(Enum):
    WORD = auto()
    STRING = auto()
    SIGN = auto()
    # No tag that parses has one of the others.
    UNQUOTED = auto()
    """A word with a character that needs quotes, such as `and/or`."""
    OPEN_STRING = auto()
    """A string that lacks its closing quote."""
    STRAY = auto()
    """A backslash that does not end its line."""


class Lexeme(NamedTuple):
    """One token of a tag. It is not called a token, because a `Token` is a whole tag in a source."""

    kind: LexemeKind
    text: str
    start: int
    end: int

    @property
    def is_name_or_value(self) -> bool:
        return self.kind is not LexemeKind.SIGN and self.kind is not LexemeKind.STRAY


def lexemes(tag: str) -> list[Lexeme]:
    """All but the white space of a tag, of the head of an insert or a table, or of the start of one."""
    pattern = _lexer(_SIGNS_IN_HEAD if is_head(tag) else SIGNS_IN_TAG)
    return [
        Lexeme(LexemeKind[match.lastgroup], match[0], *match.span())
        for match in pattern.finditer(tag)
        if match.lastgroup
    ]


def is_head(written: str) -> bool:
    """Whether something of a tag's shape is meant as the head of a table."""
    return _HEAD_START.match(written) is not None


def may_have_tables(source: str) -> bool:
    return "|" in source and _HEAD_START.search(source) is not None


def word_up_to(signs: str) -> str:
    """The pattern of a word that may lack its quotes. It ends at a blank, a quote, an arrow or a sign."""
    return rf'(?:(?!{ARROW})[^\s"{in_character_class(signs)}])++'


def in_character_class(characters: str) -> str:
    """Characters as they are written between `[` and `]` in a pattern, for Python and JavaScript alike."""
    return re.sub(r"[\[\]\\^-]", r"\\\g<0>", characters)


def with_straight_quotes(written: str) -> str:
    return re.sub(f"[{TYPOGRAPHIC_QUOTES}]", '"', written)


@cache
def _lexer(signs: str) -> re.Pattern[str]:
    """A pattern with a group for each `LexemeKind`. White space matches in no group."""
    any_word = word_up_to(signs + "\\")
    choices = {
        LexemeKind.SIGN: f"{ARROW}|[{in_character_class(signs)}]",
        LexemeKind.STRING: STRING,
        # The terminal ends with the closing quote, which the `?` makes optional.
        LexemeKind.OPEN_STRING: f"(?s:{_PATTERNS['STRING']}?)",
        LexemeKind.WORD: f"{WORD}(?!{any_word})",
        LexemeKind.UNQUOTED: any_word,
        LexemeKind.STRAY: ".",
    }
    groups = (f"(?P<{kind.name}>{pattern})" for kind, pattern in choices.items())
    return re.compile("|".join([_PATTERNS["SPACE"], *groups]))
