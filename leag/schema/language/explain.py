"""Lark's syntax errors in a rule, in the words of whoever writes the schema."""

from leag.base.diagnostics import Edit, Fix
from leag.base.names import closest
from leag.schema.language.labels import SPEAKER
from leag.schema.language.syntax import RuleLexeme
from leag.syntax.explain import needs_quotes

_NAMES = ("WORD", "STRING", "ATT", "OF", "TILED")
# The kinds of token that an operand of a model can start with, and those that it can end with.
_STARTS = (*_NAMES, "VALUE", "PATTERN", "OPEN")
_ENDS = (*_NAMES, "VALUE", "PATTERN", "CLOSE", "REPEAT", "SPEAKER", "SUFFIX")
_STRAYS = {
    "'": "this quote is not closed on its line",
    '"': "this double quote is not closed on its line",
    "/": "this pattern is not closed on its line; a comment starts with `//`",
    "#": "a comment starts with `//`, and a schema names no colours: each layer matches the model by itself",
    "{": "a model has no counts or braces; repeat with `?`, `*` or `+`, and group with `( )`",
    "[": "a model groups with `( )`, and marks what is optional with `?`; a pattern is written as `/[a-z]+/`",
    ";": "a rule ends with its line; a sequence is joined by `,`",
}


class NotARule(Exception):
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


def foreign(character: str, offset: int) -> NotARule:
    """The refusal of a character that a name can only have in double quotes."""
    message = needs_quotes(character).replace("name or value", "name")
    if character in "‘’":
        message = f"`{character}` is a typographic quotation mark; a value takes straight ones (')"
    return NotARule(message, offset, offset + 1)


def explain(words: list[RuleLexeme], index: int) -> NotARule:
    """The cause of a syntax error in a rule, at one of its words or after the last."""
    has_sign = any(word.text in ("=", "->") for word in words[:index])
    if index == len(words):
        return _unfinished(words, has_sign=has_sign)
    found = words[index]
    if found.text == ":":
        return _wrong_colon(words, index, has_sign=has_sign)
    if found.kind == "SPEAKER":
        return _at(found, f"`{SPEAKER}` ends a name, before any suffix, as in `tx@{SPEAKER}:Att`")
    if index and found.text == "<" and words[index - 1].text.rstrip('"').endswith("@"):
        return _wrong_ending(words, index)
    if index == 0 and found.text in ("[", "<"):
        return _at(found, "this looks like a document; a rule starts with a name, as in `Line = Word+`")
    if found.kind == "STRAY":
        return _at(found, _STRAYS[found.text]) if found.text in _STRAYS else foreign(found.text, found.start)
    if index == 0:
        return _at(found, "a rule starts with a name, as in `Line = Word+`")
    return _wrong_model(words, index) if has_sign else _wrong_head(words, index)


def _at(word: RuleLexeme, message: str, fix: Fix | None = None) -> NotARule:
    return NotARule(message, word.start, word.end, fix)


def _wrong_colon(words: list[RuleLexeme], index: int, *, has_sign: bool) -> NotARule:
    """A colon that does not start `:Att` or `:LinkTo`."""
    colon = words[index]
    after = words[index + 1] if index + 1 < len(words) else colon
    guess = closest(after.text, ["Att", "LinkTo"])
    if not guess and after.text == "Link":
        guess = "LinkTo"
    if guess:
        fix = Fix(f"write `:{guess}`", (Edit(colon.start, after.end, f":{guess}"),), safe=False)
        return _at(colon, f"`:{after.text}` is not a suffix. Did you mean `:{guess}`?", fix)
    if not has_sign and after.text != "Att" and not any(word.text == "->" for word in words):
        return _at(colon, "a rule has `=` after its name; a name with a colon goes in double quotes")
    return _at(colon, "only `Att` or `LinkTo` follows a colon; a name with one goes in double quotes")


def _wrong_ending(words: list[RuleLexeme], index: int) -> NotARule:
    """An angle bracket after `@` that does not start `<speaker>`."""
    message = f"any ending of a name is written `{SPEAKER}`"
    start = words[index].start
    for word in words[index + 1 : index + 3]:
        if word.text == ">":
            fix = Fix(f"write `{SPEAKER}`", (Edit(start, word.end, SPEAKER),), safe=False)
            return NotARule(message, start, word.end, fix)
    return _at(words[index], message)


def _wrong_head(words: list[RuleLexeme], index: int) -> NotARule:
    """A mistake before the `=` or `->`."""
    previous, found = words[index - 1], words[index]
    if index == 1 and previous.text == "Att":
        return _at(found, "`Att` is followed by `of` and a name, as in `Att of w = pos`")
    if index == 2 and previous.text == "of":
        return _at(found, f"`{words[0].text} of` needs the name of an element after it")
    if found.text == "->" and words[1].text == "of":
        return _at(found, f"`{words[0].text} of` takes `=`; only a link or a quote takes `->`")
    return _at(found, f"`=` is missing before `{found.text}`, or the name needs double quotes")


def _wrong_model(words: list[RuleLexeme], index: int) -> NotARule:
    """A mistake after the `=` or `->`."""
    previous, found = words[index - 1], words[index]
    if found.kind in _STARTS and previous.kind in _ENDS:
        if previous.text == "tiled":
            return _at(previous, "`tiled` comes right after the `=`")
        sign = _likely_operator(words, found)
        edit = Edit(previous.end, previous.end, sign if sign == "," else f" {sign}")
        fix = Fix(f"add `{sign}`", (edit,), safe=False)
        return _at(found, f"`,`, `|` or `&` is missing before `{found.text}`", fix)
    if found.kind == previous.kind == "REPEAT":
        message = f"`{previous.text}` and `{found.text}` cannot follow each other; one of them is enough"
        return _at(found, message)
    if found.kind == "CLOSE" and previous.kind in _ENDS:
        fix = Fix("remove it", (Edit(found.start, found.end, ""),), safe=False)
        return _at(found, "this `)` closes nothing", fix)
    if found.text in ("=", "->"):
        return _at(found, "a rule has one `=` or `->`; the next rule starts on a line of its own")
    return _at(found, f"a name or a value is missing between `{previous.text}` and `{found.text}`")


def _likely_operator(words: list[RuleLexeme], found: RuleLexeme) -> str:
    """The operator that was left out before `found`: one that the rule has elsewhere, or the usual one."""
    for word in words:
        if word.kind == "OPERATOR":
            return word.text
    if found.kind in ("VALUE", "PATTERN"):
        return "|"
    return "&" if words[0].text == "Att" else ","


def _unfinished(words: list[RuleLexeme], *, has_sign: bool) -> NotARule:
    """A rule that ends too early."""
    last = words[-1]
    if not has_sign:
        return NotARule(
            "a rule needs `=` and a model after its name, as in `Line = Word+`", words[0].start, last.end
        )
    if last.text in ("=", "->"):
        hint = "; `text` stands for text only" if last.text == "=" else ""
        return NotARule(f"`{last.text}` needs a model after it{hint}", last.start, last.end)
    if last.kind == "OPERATOR":
        fix = Fix("remove it", (Edit(words[-2].end, last.end, ""),), safe=False)
        return NotARule(f"`{last.text}` needs a name or a value after it", last.start, last.end, fix)
    opened = []
    for word in words:
        if word.kind == "OPEN":
            opened.append(word)
        elif word.kind == "CLOSE":
            opened.pop()
    bracket = opened[-1] if opened else last
    fix = Fix("close it at the end of the rule", (Edit(last.end, last.end, ")"),), safe=False)
    return NotARule("this `(` is never closed", bracket.start, bracket.end, fix)
