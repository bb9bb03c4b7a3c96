"""Gathers the guesses for a whole source, and sorts them by the place that they are about."""

import re
from bisect import bisect_left
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic
from leag.markup.bindings import Reading
from leag.markup.mistakes.slips.brackets import doubled_brackets, end_of_insert
from leag.markup.mistakes.slips.guess import Guess
from leag.markup.mistakes.slips.in_tables import guesses_at_heads, guesses_in_table
from leag.markup.mistakes.slips.in_tags import behind_errors, misread_inserts
from leag.markup.mistakes.slips.in_text import guesses_at_unreadable, guesses_in_text
from leag.markup.mistakes.slips.pieces import Stretch, is_harmless, lone_brackets, pieces, stretches
from leag.markup.mistakes.slips.usage import Usage
from leag.markup.mistakes.slips.xml_habits import xml_habits
from leag.syntax.tags import Markup, markups

_ROW_START = re.compile(r"[ \t]*\n[ \t]*\|")


def guesses_by_place(reading: Reading, found: list[Diagnostic]) -> list[list[Guess]]:
    """For each place that may hold a slip, in order, its guesses with the likeliest first."""
    usage = Usage(reading)
    bodies = list(markups(reading.markup))
    guesses = [guess for markup in bodies for guess in _in_body(usage, markup)]
    for table in (token.table for token in reading.tables if token.table):
        guesses += guesses_in_table(usage, table, is_faulty=bool(found))
    if usage.has_errors:
        guesses += behind_errors(usage)
        guesses += _at_unreadable_tags(usage)
        guesses += _at_unclosed_inserts(usage, bodies, sorted(guess.start for guess in guesses))
    return list(_without_needed_brackets(usage, _by_place(guesses)))


def _in_body(usage: Usage, markup: Markup) -> Iterator[Guess]:
    source = usage.source
    yield from misread_inserts(usage, markup)
    found = [one for one in stretches(source, markup) if usage.lacking or not is_harmless(source, one)]
    # An element in a body that is left open may have lent the bracket of its closing tag to the insert.
    if markup.end < markup.outer_end and not usage.unpaired.isdisjoint(markup.tokens):
        tail = Stretch(markup, markup.tokens[-1].outer_end, markup.end, [])
        if not found or found[-1].start != tail.start:
            found.append(tail)
    if not found:
        return
    lone = lone_brackets(source, found)
    usage.lone_brackets |= lone
    guesses = [guess for stretch in found for guess in _in_stretch(usage, stretch)]
    yield from guesses
    yield from xml_habits(usage, markup, found)
    yield from doubled_brackets(usage, found, lone - {guess.start for guess in guesses})


def _in_stretch(usage: Usage, stretch: Stretch) -> Iterator[Guess]:
    if usage.source.find("|", stretch.start, stretch.end) >= 0:
        yield from guesses_at_heads(usage, stretch.start, stretch.end)
    for piece in pieces(usage.source, stretch):
        yield from guesses_in_text(usage, stretch.markup, piece)


def _at_unreadable_tags(usage: Usage) -> Iterator[Guess]:
    heads = {token.start for token in usage.reading.tables}
    for found in usage.reading.diagnostics:
        if found.code == "invalid-tag" and found.start not in heads:
            yield from guesses_at_unreadable(usage, found.start, found.end)
            yield from guesses_at_heads(usage, found.start, _after_next_bar(usage.source, found.end))


def _after_next_bar(source: str, offset: int) -> int:
    """Past the first `|` of a row that starts on the next line, if there is one."""
    row = _ROW_START.match(source, offset)
    return row.end() if row else offset


def _at_unclosed_inserts(usage: Usage, bodies: list[Markup], others: list[int]) -> Iterator[Guess]:
    """`others` are the offsets of all other guesses. A slip in an insert may have used up its `]`."""
    for markup in bodies:
        for number, token in enumerate(markup.tokens):
            if token.body and token.end in usage.unclosed_bodies:
                guess = end_of_insert(usage.source, markup, number)
                if bisect_left(others, token.start) == bisect_left(others, guess.end + 1):
                    yield guess


def _by_place(guesses: list[Guess]) -> list[list[Guess]]:
    """Guesses that would change the same piece of source are rivals."""
    places: list[list[Guess]] = []
    end = -1
    for guess in sorted(guesses, key=lambda guess: (guess.start, guess.end)):
        if guess.start < end or (places and guess.start == places[-1][-1].start):
            places[-1].append(guess)
        else:
            places.append([guess])
        end = max(end, guess.end)
    return list(map(_in_order, places))


def _without_needed_brackets(usage: Usage, places: list[list[Guess]]) -> Iterator[list[Guess]]:
    """A `]` that balances nothing is not doubled if the guess before it leaves an insert for it to end."""
    needs_bracket = False
    for place in places:
        edit = place[0].edits[0]
        if not (needs_bracket and not edit.text and usage.source[edit.start] == "]"):
            yield place
        takes_an_end = not usage.ends_of_bodies.isdisjoint((edit.start, edit.end - 1))
        needs_bracket = edit.text.endswith(";") or (takes_an_end and bool(edit.text))


def _in_order(guesses: list[Guess]) -> list[Guess]:
    unique: dict[object, Guess] = {}
    for guess in sorted(guesses, key=lambda guess: guess.cost):
        unique.setdefault(guess.edits, guess)
    return list(unique.values())
