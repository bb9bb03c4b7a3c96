"""Conditions on a whole text: lists of values, and patterns."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property
from math import prod
from typing import TYPE_CHECKING

from leag.base.names import Spellings, nfc

if TYPE_CHECKING:
    from regex import Pattern

    _Timed = tuple[Pattern[str], int | None]

_ACCENT = r"[\u0300-\u036f]|\\(?:u|U0000)03[0-6]|\\N\{COMBINING"
_GROUP = re.compile(r"\(|\\X")
_SECONDS_PER_MATCH = 1
_MOST_REPEATS = 100_000


class Values:
    """How the accents of a text, a value or a pattern are encoded changes no verdict.

    Texts are compared in NFC. A pattern that names a combining accent is tried on the NFD form too.
    """

    def __init__(self, literals: Iterable[str], patterns: Iterable[Pattern[str]]) -> None:
        self._composed: dict[str, str] = {}
        for literal in literals:
            self._composed.setdefault(nfc(literal), literal)
        self.literals = tuple(self._composed.values())
        self.patterns = tuple(patterns)
        self._timed = [(pattern, _time_limit(pattern)) for pattern in self.patterns]

    def admit(self, text: str) -> bool:
        text = nfc(text)
        if text in self._composed or _any_matches(self._timed, text):
            return True
        return _any_matches(self._with_accents, unicodedata.normalize("NFD", text))

    def meant_by(self, text: str) -> str | None:
        """The listed value that a text is most likely a slip for."""
        found = self._spellings.closest(nfc(text))
        return None if found is None else self._composed[found]

    @cached_property
    def _with_accents(self) -> list[_Timed]:
        return [(pattern, limit) for pattern, limit in self._timed if re.search(_ACCENT, pattern.pattern)]

    @cached_property
    def _spellings(self) -> Spellings:
        return Spellings(self._composed)


def compile_pattern(text: str) -> Pattern[str]:
    """Raises ValueError with the cause. Python's own engine can take hours over `([a-z]+ ?)+`."""
    import regex

    # The engine spells out counted repeats, and those round groups multiply.
    counts = [(bracket, max(int(digits), 1)) for bracket, digits in re.findall(r"(\)?)\{([0-9]+)", text)]
    longest = max((count for bracket, count in counts if not bracket), default=1)
    if longest * prod(count for bracket, count in counts if bracket) > _MOST_REPEATS:
        raise ValueError(f"its counts ask for more than {_MOST_REPEATS:,} repeats")
    try:
        return regex.compile(nfc(text), regex.DOTALL)
    except RecursionError:
        raise ValueError("its brackets nest too deep") from None
    except Exception as error:
        # What the engine raises for a malformed pattern is not always its own error.
        raise ValueError(getattr(error, "msg", None) or str(error)) from None


def _time_limit(pattern: Pattern[str]) -> int | None:
    """One repeat of one character cannot run away, and the clock would cost more than its match."""
    is_simple = not _GROUP.search(pattern.pattern) and sum(map(pattern.pattern.count, "*+?{")) <= 1
    return None if is_simple else _SECONDS_PER_MATCH


def _any_matches(patterns: list[_Timed], text: str) -> bool:
    """A search that runs away is one that fails, in all but contrived cases."""
    for pattern, limit in patterns:
        try:
            if pattern.fullmatch(text, timeout=limit):
                return True
        except (TimeoutError, MemoryError):
            continue
    return False
