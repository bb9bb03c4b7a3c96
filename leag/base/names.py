"""Names, colours, IDs and values: how they compare, how they are spelt, and which are alike."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

NAME_CHARACTERS = r"\w.@\-"
"""What may stand in a name without quotes, besides combining marks, as the inside of a pattern's `[...]`."""

_KEYWORDS = frozenset({"in", "ID"})
_FEW_NAMES = 64
_PLAIN = re.compile(f"[{NAME_CHARACTERS}]+")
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
    return quoted(name)


def quoted(text: str) -> str:
    """A string in double quotes."""
    escaped = _NEEDS_ESCAPE.sub(lambda m: "\\" + m[0] if m[0] in '"\\' else escape_code_point(m[0]), text)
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


class Spellings:
    """Known names, among which the near misses of a name are found without trying each."""

    def __init__(self, known: Iterable[str]) -> None:
        self._known = dict.fromkeys(sorted(set(known)))
        self._index: dict[str, list[str]] | None = None

    def __contains__(self, name: object) -> bool:
        return name in self._known

    def near(self, name: str) -> list[str]:
        """The others that differ from it only in case, or by one typo."""
        folded = name.casefold()
        return [
            other
            for other in self.candidates(name)
            if other != name
            and (
                other.casefold() == folded
                or (len(name + other) > 2 and one_typo_apart(folded, other.casefold()))
            )
        ]

    def closest(self, name: str) -> str | None:
        """The one that `name` is most likely a slip for. Among few names it may be further off."""
        near = sorted(self.near(name), key=lambda other: other.casefold() != name.casefold())
        if near or len(name) < 5 or len(self._known) > _FEW_NAMES:
            return next(iter(near), None)
        from difflib import get_close_matches

        others = [other for other in self._known if other != name]
        return next(iter(get_close_matches(name, others, n=1, cutoff=0.8)), None)

    def candidates(self, name: str) -> Iterable[str]:
        """All of a few names, and of many those that may be one typo away."""
        if len(self._known) <= _FEW_NAMES:
            return self._known
        if self._index is None:
            self._index = {}
            for other in self._known:
                for key in _shortenings(other.casefold()):
                    self._index.setdefault(key, []).append(other)
        return sorted({other for key in _shortenings(name.casefold()) for other in self._index.get(key, ())})


def _shortenings(name: str) -> set[str]:
    """Two names that are one typo apart share one of these."""
    return {name, *(name[:i] + name[i + 1 :] for i in range(len(name) if 1 < len(name) <= 200 else 0))}


def closest(name: str, known: Iterable[str]) -> str | None:
    return Spellings(known).closest(name)


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A sentence to end a message with, or nothing."""
    guess = closest(name, known)
    return "" if guess is None else f". Did you mean `{spell(guess)}`?"
