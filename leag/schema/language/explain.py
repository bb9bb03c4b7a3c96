"""Lark's syntax errors in a rule, in the words of whoever writes the schema."""

from leag.base.diagnostics import Edit, Fix
from leag.base.names import closest
from leag.schema.language.syntax import Lexeme
from leag.syntax.explain import needs_quotes

_NAMES = ("WORD", "STRING", "ATT", "OF", "TILED")
_STARTS = (*_NAMES, "VALUE", "PATTERN", "OPEN")
_ENDS = (*_NAMES, "VALUE", "PATTERN", "CLOSE", "REPEAT", "SUFFIX")
_STRAYS = {
    "'": "this quote is not closed on its line",
    '"': "this double quote is not closed on its line",
    "/": "this pattern is not closed on its line; a comment starts with `//`",
    "#": "a comment starts with `//`, and a schema names no colours: each layer matches the model by itself",
    "{": "a model has no counts or braces; repeat with `?`, `*` or `+`, and group with `( )`",
    "[": "a model groups with `( )`, and marks what is optional with `?`; a pattern is written as `/[a-z]+/`",
    ";": "a rule ends with its line; a sequence is joined by `,`",
}


class Refusal(Exception):
    """Why a stretch of source is not a rule, and where that shows."""

    def __init__(
        self, message: str, start: int, end: int, fix: Fix | None = None, code: str = "invalid-rule"
    ) -> None:
        super().__init__(message)
        self.message = message
        self.start = start
        self.end = end
        self.fix = fix
        self.code = code


def foreign(character: str, offset: int) -> Refusal:
    message = needs_quotes(character).replace("name or value", "name")
    if character in "‘’":
        message = f"`{character}` is a typographic quotation mark; a value takes straight ones (')"
    return Refusal(message, offset, offset + 1)


def explain(words: list[Lexeme], index: int) -> Refusal:
    """The cause of a syntax error in a rule, at one of its words or after the last."""
    has_sign = any(word.text in ("=", "->") for word in words[:index])
    if index == len(words):
        return _unfinished(words, has_sign=has_sign)
    found, previous = words[index], words[index - 1] if index else None

    def refusal(message: str, title: str = "", text: str = "", end: int = found.end) -> Refusal:
        fix = Fix(title, (Edit(found.start, end, text),), safe=False) if title else None
        return Refusal(message, found.start, found.end, fix)

    if found.text == ":":
        after = words[index + 1] if index + 1 < len(words) else found
        if guess := closest(after.text, ["Att", "LinkTo"]) or ("LinkTo" if after.text == "Link" else None):
            message = f"`:{after.text}` is not a suffix. Did you mean `:{guess}`?"
            return refusal(message, f"write `:{guess}`", f":{guess}", after.end)
        if not has_sign and after.text != "Att" and not any(w.text == "->" for w in words):
            return refusal("a rule has `=` after its name; a name with a colon goes in double quotes")
        return refusal("only `Att` or `LinkTo` follows a colon; a name with one goes in double quotes")
    if previous is None and found.text in ("[", "<"):
        return refusal("this looks like a document; a rule starts with a name, as in `Line = Word+`")
    if found.kind == "STRAY":
        return refusal(_STRAYS[found.text]) if found.text in _STRAYS else foreign(found.text, found.start)
    if previous is None:
        return refusal("a rule starts with a name, as in `Line = Word+`")
    if not has_sign:
        if index == 1 and found.text == "of":
            return Refusal(
                "only `Att` is followed by `of`, as in `Att of w = pos`", previous.start, found.end
            )
        if index == 1 and previous.text == "Att":
            return refusal("`Att` is followed by `of` and a name, as in `Att of w = pos`")
        if previous.text == "of" and index == 2:
            return refusal("`Att of` needs the name of an element after it")
        return refusal(f"`=` is missing before `{found.text}`, or the name needs double quotes")
    if found.kind in _STARTS and previous.kind in _ENDS:
        if previous.text == "tiled":
            return Refusal("`tiled` comes right after the `=`", previous.start, previous.end)
        sign = next((word.text for word in words if word.kind == "OPERATOR"), None)
        sign = sign or ("|" if found.kind in ("VALUE", "PATTERN") else "&" if words[0].text == "Att" else ",")
        edit = Edit(previous.end, previous.end, sign if sign == "," else f" {sign}")
        message = f"`,`, `|` or `&` is missing before `{found.text}`"
        return Refusal(message, found.start, found.end, Fix(f"add `{sign}`", (edit,), safe=False))
    if found.kind == previous.kind == "REPEAT":
        return refusal(
            f"`{previous.text}` and `{found.text}` cannot follow each other; one of them is enough"
        )
    if found.kind == "CLOSE" and previous.kind in _ENDS:
        return refusal("this `)` closes nothing", "remove it")
    if found.text in ("=", "->"):
        return refusal("a rule has one `=` or `->`; the next rule starts on a line of its own")
    return refusal(f"a name or a value is missing between `{previous.text}` and `{found.text}`")


def _unfinished(words: list[Lexeme], *, has_sign: bool) -> Refusal:
    last = words[-1]
    if not has_sign:
        return Refusal(
            "a rule needs `=` and a model after its name, as in `Line = Word+`", words[0].start, last.end
        )
    if last.text in ("=", "->"):
        hint = "; `text` stands for text only" if last.text == "=" else ""
        return Refusal(f"`{last.text}` needs a model after it{hint}", last.start, last.end)
    if last.kind == "OPERATOR":
        fix = Fix("remove it", (Edit(words[-2].end, last.end, ""),), safe=False)
        return Refusal(f"`{last.text}` needs a name or a value after it", last.start, last.end, fix)
    opened = []
    for word in words:
        if word.kind == "OPEN":
            opened.append(word)
        elif word.kind == "CLOSE":
            opened.pop()
    bracket = opened[-1] if opened else last
    fix = Fix("close it at the end of the rule", (Edit(last.end, last.end, ")"),), safe=False)
    return Refusal("this `(` is never closed", bracket.start, bracket.end, fix)
