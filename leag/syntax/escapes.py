"""Backslash escapes, in both directions."""

import re

from leag.base.names import escape_code_point

LAYOUT = " \t\n"
"""The white space that is layout at the edges of an insert's body."""

_IN_STRING = re.compile(r'\\(?:(["\\])|u\{([^{}"]*)\})')
_HEX = re.compile(r"[0-9A-Fa-f]{1,8}")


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
_TAG_LIKE = re.compile(
    r"\b(?:in|over|of)\s|^(?>.*?\b(?:in|over|of)\b).*;|:\s*(?:Att|LinkTo)|^[^,]*+,.*=|^.#", re.DOTALL
)


def escape_text(text: str, *, in_body: bool) -> str:
    """A run of text between two tags, with no more escapes than it needs: `[sic]` stays as it is."""
    if text.isalnum() or text == " ":
        return text

    def escape(match: re.Match[str]) -> str:
        found = match[0]
        if match.lastgroup == "pair":
            return f"\\{found[:-1]}\\{found[-1]}" if _TAG_LIKE.search(found) else found
        if match.lastgroup == "lone":
            # Only in a body do lone brackets count. A "}" after an escaped "{" is escaped to match.
            needed = in_body or ("{" in text if found == "}" else found == "]" and "[" in text)
            return "\\" + found if needed else found
        return "\\" + found if match.lastgroup == "bracket" else escape_code_point(found)

    return _SPECIAL.sub(escape, text)


_LIKE_A_QUOTE = re.compile(r"\s*ID(?:\s|\\\n)*=")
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
    if match[2] and match[3] == "\n":
        return protect_end(source[:-2])
    return source[: match.end(1)] + match[2] * 2 + escape_code_point(match[3])
