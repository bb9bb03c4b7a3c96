"""Backslash escapes, in both directions."""

import re
import sys

from leag.base.names import escape_code_point
from leag.syntax.lexer import GAP, SUFFIX

LAYOUT = " \t\n"
"""The white space that is layout at the edges of an insert's body."""

ESCAPED_SIGN = r"\\[\[\]{}<>\\]"
"""The pattern of a bracket or a backslash that a backslash makes text."""
LAYOUT_BREAK = r"\\\n[ \t]*"
"""The pattern of a line break that a backslash keeps out of the text, with the indentation after it."""
ESCAPE = re.compile(rf"{ESCAPED_SIGN}|\\u\{{[0-9A-Fa-f]{{1,8}}\}}|(?P<layout>{LAYOUT_BREAK})")
"""An escape in text. It stands for one character, or for none if it is `layout`."""
FINAL_BREAK = re.compile(rf"(?<!\\)(?:\\\\)*({LAYOUT_BREAK})\Z")
"""Its group is a line break that is layout, at the end of what is searched."""

_LAYOUT_RUN = re.compile(rf"(?:[{LAYOUT}]|\\\n)*")
_IN_STRING = re.compile(r'\\(?:(["\\])|u\{([^{}"]*)\})')
_HEX = re.compile(r"[0-9A-Fa-f]{1,8}")


def layout_end(source: str, start: int, limit: int = sys.maxsize) -> int:
    """The offset after the white space and the layout breaks that stand at `start`, if any do."""
    match = _LAYOUT_RUN.match(source, start, limit)
    assert match is not None
    return match.end()


def follows_backslash(text: str, offset: int) -> bool:
    """Whether a backslash that is text would escape a bracket or a backslash written at this offset."""
    start = offset
    while start and text[start - 1] == "\\":
        start -= 1
    return (offset - start) % 2 == 1


def code_point(digits: str) -> str:
    """The character of `\\u{digits}`. Raises ValueError, with the cause, if there is none."""
    if not _HEX.fullmatch(digits):
        raise ValueError(f"`\\u{{{digits}}}` needs the hexadecimal number of a character, as in `\\u{{A0}}`")
    number = int(digits, 16)
    if number > 0x10FFFF or 0xD800 <= number <= 0xDFFF:
        raise ValueError(f"`\\u{{{digits}}}` is not a Unicode character")
    return chr(number)


def unquote(string: str) -> str:
    """The content of a string in double quotes."""
    inside = string[1:-1]
    return _IN_STRING.sub(lambda m: m[1] or code_point(m[2]), inside) if "\\" in inside else inside


_INVISIBLE = r"\x00-\x08\x0b-\x1f\x7f-\x9f\ufeff\ufffe\uffff"
_PROSE = rf'[^\[\]{{}}<>\\"{_INVISIBLE}]*'
_CONFLICT = r"<(?<![^\n]<)(?=<{6})|>(?<![^\n]>)(?=>{6})"
"""The start of a line that looks like a marker of a merge conflict."""
_SPECIAL = re.compile(
    rf"(?P<pair>\[{_PROSE}\]|\{{{_PROSE}\}})|(?P<lone>\[(?={_PROSE}\Z)(?![^;]*;)|[\]}}])"
    rf"|(?P<bracket>[\[{{]|<(?=#)|{_CONFLICT}|\\(?=[\[\]{{}}<>\\{_INVISIBLE}]|[ \t]*\n|u\{{|\s*\Z))"
    rf"|[{_INVISIBLE}]"
)
"""What may need an escape: a `pair` of brackets round prose, a `lone` bracket that can start no tag,
any other `bracket` or backslash that would be read as markup, or an invisible character."""
_MAY_BE_SPECIAL = re.compile(rf"[\[\]{{}}<>\\{_INVISIBLE}]")
"""Each match of `_SPECIAL` starts with one of these, and the search for them is many times as quick."""
_TAG_LIKE = re.compile(
    rf"\b(?:in|over|of)\s|^(?>.*?\b(?:in|over|of)\b).*;|:\s*{SUFFIX}|^[^,]*+,.*=|^.#", re.DOTALL
)


def escape_text(text: str, *, in_body: bool) -> str:
    """A run of text between two tags, with no more escapes than it needs: `[sic]` stays as it is."""
    if not _MAY_BE_SPECIAL.search(text):
        return text

    def escape(match: re.Match[str]) -> str:
        found = match[0]
        if match.lastgroup == "pair":
            return f"\\{found[:-1]}\\{found[-1]}" if _TAG_LIKE.search(found) else found
        if match.lastgroup == "lone":
            # Only in a body do lone brackets count. A "}" after an escaped "{" is escaped to match.
            has_partner = (found == "}" and "{" in text) or (found == "]" and "[" in text)
            return "\\" + found if in_body or has_partner else found
        return "\\" + found if match.lastgroup == "bracket" else escape_code_point(found)

    return _SPECIAL.sub(escape, text)


_LIKE_A_QUOTE = re.compile(rf"\s*ID{GAP}=")
_FINAL_SPACE = re.compile(r"(?<!\\)((?:\\\\)*)(\\?)([ \t\n])\Z")


def protect_start(source: str) -> str:
    """Keep the start of a body's source from being read as layout, or as the IDs of a quote."""
    hidden = source and (source[0] in LAYOUT or _LIKE_A_QUOTE.match(source))
    return escape_code_point(source[0]) + source[1:] if hidden else source


def protect_end(source: str) -> str:
    """Keep white space at the end of a body's source from being read as layout."""
    if not source or source[-1] not in LAYOUT:
        return source
    match = _FINAL_SPACE.search(source, len(source[:-1].rstrip("\\")))
    assert match is not None
    _, lone_backslash, space = match.groups()
    if lone_backslash and space == "\n":
        return protect_end(source.removesuffix("\\\n"))
    # A backslash that was text before a blank has to be escaped before an escape.
    backslash = "\\\\" if lone_backslash else ""
    return source[: match.end(1)] + backslash + escape_code_point(space)
