r"""The offsets at which a block may start or end, shown here as `^`:

    [s}[w in s}Owls{w] [w in s}hunt{w].{s]
    ^                  ^               ^

A boundary lies before the opening tags of a train, if no closing tag follows them in it, and before a closing
tag that follows text. Two boundaries enclose a block only if the same elements are open at both.
"""

import re
from bisect import bisect_left
from itertools import accumulate, pairwise
from typing import NamedTuple, TypeAlias

from leag.ide.index import Index
from leag.markup.bindings import Binding
from leag.syntax.escapes import LAYOUT_BREAK
from leag.syntax.tags import Kind

_LINE_WITHOUT_TAGS = re.compile(rf"\n+([^\s|\[\]{{}}<>\\][^\n\[\]{{}}<>\\]*(?:{LAYOUT_BREAK})?)")
_NONE = -1

Level: TypeAlias = tuple[int, int]
"""Stands for the elements that are open: their count, and the sum of the offsets of their opening tags.

That is enough to tell two sets apart, since whatever opens later has a greater offset.
"""


class Boundary(NamedTuple):
    level: Level
    next_token: int
    """The number of the first tag after it."""


def find_boundaries(index: Index) -> dict[int, Boundary]:
    """The boundaries by their offsets, in order."""
    found = _between_tags(index)
    return _outside_tables(index, found) if index.reading.markup.tables else found


def opening_offset(index: Index, father: Binding) -> int:
    """Where a father opens. The document opens before everything, even before a tag at offset 0."""
    return -1 if father.opening.body is index.reading.markup else father.opening.start


def _between_tags(index: Index) -> dict[int, Boundary]:
    found: dict[int, Boundary] = {}
    tokens, bindings, line_starts = index.reading.markup.tokens, index.bindings, _line_starts(index)
    open_count = open_sum = 0
    # The boundary in the present train, which a later tag of the train may take back.
    in_train, only_closings = _NONE, True
    stranded = _stranded(index)
    ended_early = {binding for children in stranded.values() for binding in children}
    for number, token in enumerate(tokens):
        if token.before:
            in_train, only_closings = _NONE, True
        if number in line_starts:
            found[line_starts[number]] = Boundary((open_count, open_sum), number)
        kind, binding = token.tag.kind, bindings.get(token)
        if token.table:
            found.pop(in_train, None)
        elif kind is Kind.OPENING:
            if only_closings:
                in_train = token.start
                found[token.start] = Boundary((open_count, open_sum), number)
            open_count, open_sum, only_closings = open_count + 1, open_sum + token.start, False
        elif kind is Kind.CLOSING:
            found.pop(in_train, None)
            if binding and binding not in ended_early:
                if token.before and binding.opening is not tokens[number - 1]:
                    found[token.start] = Boundary((open_count, open_sum), number)
                for ended in (binding, *stranded.get(binding, ())):
                    open_count, open_sum = open_count - 1, open_sum - ended.opening.start
        else:
            # An insert belongs with its father, so no boundary may lie between the two in one train.
            if not binding or any(opening_offset(index, father) < in_train for father in binding.fathers):
                found.pop(in_train, None)
            only_closings = False
    return found


def _stranded(index: Index) -> dict[Binding, list[Binding]]:
    """By their father, the elements that lack a closing tag in it. The reader ends them where it ends."""
    found: dict[Binding, list[Binding]] = {}
    top = index.reading.markup
    for binding in index.reading.unsound:
        token = binding.opening
        if token.tag.kind is not Kind.OPENING or token.implied or len(binding.fathers) != 1:
            continue
        end = binding.fathers[0].closing
        if end is None or end.start < token.start:
            continue
        if not binding.closing or index.position(top, end.start) < index.position(top, binding.closing.start):
            found.setdefault(binding.fathers[0], []).append(binding)
    return found


def _line_starts(index: Index) -> dict[int, int]:
    """Where a line with no tags starts after a table, by the number of the token that follows that line."""
    found = {}
    for number, (previous, token) in enumerate(pairwise(index.reading.markup.tokens), start=1):
        if previous.table and token.before.startswith("\n"):
            line = _LINE_WITHOUT_TAGS.fullmatch(index.text, previous.outer_end, token.start)
            if line:
                found[number] = line.start(1)
    return found


def _outside_tables(index: Index, boundaries: dict[int, Boundary]) -> dict[int, Boundary]:
    """Those that do not part a table from the text that it describes."""
    markup = index.reading.markup
    tables = [head.table for head in markup.tables if head.table]
    # For each table, how far back in the text it and the tables after it reach.
    reaches = list(accumulate((table.stretch[0] for table in reversed(tables)), min))[::-1]
    kept = {}
    for offset, boundary in boundaries.items():
        following = bisect_left(tables, offset, key=lambda table: table.start)
        if following == len(tables) or index.position(markup, offset) <= reaches[following]:
            kept[offset] = boundary
    return kept
