"""Carries changed values over to a passage that is spelt quite differently, as a table is from its tags."""

import re

from leag.base.diagnostics import Edit, apply_edits
from leag.base.names import spell
from leag.comparing.alignment.sequences import differences
from leag.comparing.three_way.sources import is_row, words_of

_MOST_CHANGES = 100
"""Each is looked for in the whole passage. One with more is written anew, which costs only its layout."""


def substituted(before: str, source: str, after: str) -> str:
    """`source` with each word replaced that differs from `before` to `after`. If one is missing, `after`."""
    old, new = words_of(before), words_of(after)
    changes = differences(old, new)
    if len(changes) > _MOST_CHANGES:
        return after
    edits: list[Edit] = []
    for start, end, other_start, other_end in changes:
        if end - start != 1:
            return after
        word, replacement = old[start], "".join(new[other_start:other_end])
        in_source, in_before = _occurrences(word, source), _occurrences(word, before)
        if len(in_source) == len(in_before) > 1:
            earlier = len(_occurrences(word, "".join(old[:start])))
            in_source = in_source[earlier : earlier + 1]
        elif len(in_before) != 1 or not in_source:
            return after
        edits += [Edit(*found.span(), _spelt_for(replacement, found)) for found in in_source]
    return apply_edits(source, edits)


def _occurrences(word: str, source: str) -> list[re.Match[str]]:
    """A value has quotes in a tag, and may have none in a cell."""
    bare = re.escape(_unquoted(word))
    return list(re.finditer(rf'"{bare}"|(?<![\w@.-]){bare}(?![\w@.-])', source))


def _spelt_for(replacement: str, found: re.Match[str]) -> str:
    line = found.string[found.string.rfind("\n", 0, found.start()) + 1 : found.start()]
    if line.rstrip().endswith("=") and not replacement.startswith('"'):
        return spell(replacement)
    return _unquoted(replacement) if is_row(line) and line.rstrip().endswith("|") else replacement


def _unquoted(word: str) -> str:
    return word[1:-1] if len(word) > 2 and word[0] == word[-1] == '"' else word
