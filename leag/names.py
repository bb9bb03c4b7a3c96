"""Names, colours, IDs and values: how they compare, how they are spelt, and which are alike."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_KEYWORDS = frozenset({"in", "ID"})
_PLAIN = re.compile(r"[\w.@-]+")
_NEEDS_ESCAPE = re.compile(r'["\\\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]')


def nfc(name: str) -> str:
    return name if name.isascii() else unicodedata.normalize("NFC", name)


def foreign_character(word: str) -> str | None:
    """The first character that may not stand in a name without quotes."""
    if _PLAIN.fullmatch(word):
        return None
    return next((c for c in word if not _PLAIN.match(c) and unicodedata.category(c)[0] != "M"), None)


def escape_code_point(character: str) -> str:
    return f"\\u{{{ord(character):X}}}"


@lru_cache(maxsize=4096)
def spell(name: str) -> str:
    """A name or value as it is written in a tag: bare where it can be, else in double quotes."""
    # A final "-" would join the ">" of a graft tag, or blur the arrow between two IDs.
    if name and name not in _KEYWORDS and name[-1] != "-" and foreign_character(name) is None:
        return name
    escaped = _NEEDS_ESCAPE.sub(lambda m: "\\" + m[0] if m[0] in '"\\' else escape_code_point(m[0]), name)
    return f'"{escaped}"'


def one_typo_apart(a: str, b: str) -> bool:
    """Whether one character added, dropped or changed, or two swapped, makes `a` into `b`."""
    if len(a) > len(b):
        a, b = b, a
    if a == b or len(b) - len(a) > 1:
        return False
    i = next((i for i in range(len(a)) if a[i] != b[i]), len(a))
    if len(a) < len(b):
        return a[i:] == b[i + 1 :]
    return a[i + 1 :] == b[i + 1 :] or (a[i : i + 2] == b[i : i + 2][::-1] and a[i + 2 :] == b[i + 2 :])


def closest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for, if there is one."""
    folded = name.casefold()
    others = sorted(other for other in set(known) if other != name)
    for other in others:
        if other.casefold() == folded:
            return other
    for other in others:
        if max(len(name), len(other)) > 1 and one_typo_apart(folded, other.casefold()):
            return other
    if len(name) < 5:
        return None
    from difflib import get_close_matches

    return next(iter(get_close_matches(name, others, n=1, cutoff=0.8)), None)


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A sentence to end a message with, or nothing."""
    guess = closest(name, known)
    return "" if guess is None else f". Did you mean `{spell(guess)}`?"
