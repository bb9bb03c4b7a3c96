"""Tries the guesses on a copy of the source, and reports each that holds in place of its consequences."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import accumulate

from leag.base.codes import TABLE_SLIPS
from leag.base.diagnostics import (
    Diagnostic,
    Edit,
    Fix,
    Related,
    Severity,
    Source,
    apply_edits,
    in_source_order,
)
from leag.markup.bindings import Reading
from leag.markup.mistakes.slips.guess import Guess, shown
from leag.markup.mistakes.slips.guessing import guesses_by_place

Check = Callable[[Source], tuple[Reading, list[Diagnostic]]]
"""Reads a source, and gives the diagnostics that `with_slips_explained` was given for the first."""

_MOST_ROUNDS = 3
"""All places are tried in one copy, so a source is read this often more at most, and once to confirm."""


def with_slips_explained(reading: Reading, found: list[Diagnostic], check: Check) -> list[Diagnostic]:
    """A slip is an error only if it accounts for one, so a source that loads gets only warnings."""
    places = guesses_by_place(reading, found)
    if not places:
        return found
    trial = _best_trial(reading.source, found, places, check)
    slips = trial.diagnostics() if trial else found
    held = set(trial.guesses) if trial else set()
    certain = [place[0] for place in places if place[0].is_certain and held.isdisjoint(place)]
    told = {one.start for one in slips}
    failed = [_diagnostic(reading.source, guess, "warning") for guess in certain if guess.start not in told]
    return in_source_order([*slips, *failed])


def _best_trial(
    source: Source, found: list[Diagnostic], places: list[list[Guess]], check: Check
) -> "_Trial | None":
    """One in which no guess fails, if there is any."""
    for rounds_left in reversed(range(_MOST_ROUNDS + 1)):
        if not places:
            break
        trial = _Trial(source, found, [place[0] for place in places], check)
        failed = trial.failed()
        if not failed:
            return trial
        if rounds_left > 1:
            places = [place[1:] if place[0] in failed else place for place in places]
        places = [place for place in places if place and place[0] not in failed]
    return None


class _Trial:
    """The source with one guess applied at each place. `found` is what was said of the source as it is."""

    def __init__(self, source: Source, found: list[Diagnostic], guesses: list[Guess], check: Check) -> None:
        self.source = source
        self.found = found
        self.guesses = guesses
        owned = sorted(
            ((edit, guess) for guess in guesses for edit in guess.edits), key=lambda pair: pair[0].start
        )
        self.edits = [edit for edit, _ in owned]
        self.owners = [guess for _, guess in owned]
        self.shifts = list(
            accumulate((len(edit.text) - edit.end + edit.start for edit in self.edits), initial=0)
        )
        self.new_starts = [edit.start + shift for edit, shift in zip(self.edits, self.shifts, strict=False)]
        self.reading, self.remaining = check(Source(source.name, apply_edits(source.text, self.edits)))

    def in_copy(self, offset: int) -> int:
        return offset + self.shifts[bisect_right(self.edits, offset, key=lambda edit: edit.end)]

    def failed(self) -> set[Guess]:
        """The guesses at which the copy has an error, or after which it has one that the source has not."""
        known = {(self.in_copy(one.start), one.code) for one in self.found}
        failed = set()
        for error in (one for one in self.remaining if one.severity == "error"):
            number = _nearest(self.new_starts, error)
            is_at_guess = 0 <= error.start - self.new_starts[number] < len(self.edits[number].text)
            if is_at_guess or (error.start, error.code) not in known:
                failed.add(self.owners[number])
        return failed

    def diagnostics(self) -> list[Diagnostic]:
        remaining = {(one.start, one.code) for one in self.remaining}
        starts = [edit.start for edit in self.edits]
        kept = []
        explained: dict[Guess, list[Diagnostic]] = {guess: [] for guess in self.guesses}
        for one in self.found:
            if (self.in_copy(one.start), one.code) in remaining:
                kept.append(one)
            else:
                explained[self.owners[_nearest(starts, one)]].append(one)
        for guess, consequences in self.with_pairs_joined(explained):
            kept.append(self.diagnostic(guess, consequences))
        return kept

    def with_pairs_joined(
        self, explained: dict[Guess, list[Diagnostic]]
    ) -> Iterator[tuple[Guess, list[Diagnostic]]]:
        """Who makes a slip in an opening tag often repeats it in the closing one, and that is one slip."""
        at = dict(zip(self.new_starts, self.owners, strict=True))
        for binding in self.reading.bindings:
            first = at.get(binding.opening.start)
            last = at.get(binding.closing.start) if binding.closing else None
            if first and last and first is not last and first in explained and last in explained:
                yield (
                    first._replace(edits=first.edits + last.edits),
                    explained.pop(first) + explained.pop(last),
                )
        yield from explained.items()

    def diagnostic(self, guess: Guess, consequences: list[Diagnostic]) -> Diagnostic:
        is_error = any(one.severity == "error" for one in consequences)
        new = _diagnostic(self.source, guess, "error" if is_error else "warning")
        if guess.is_certain:
            return new
        # The reader or a rule may have come to the same fix, and then knows better whether it is safe.
        for one in consequences:
            if (
                one.fix
                and one.severity == new.severity
                and _are_alike(self.source.text, one.fix.edits, guess.edits)
            ):
                return one
        if any(one.code == "invalid-tag" and one.start == guess.start for one in consequences):
            return replace(new, code="invalid-tag", message=f"this tag cannot be read: {new.message}")
        return new


def _nearest(starts: list[int], found: Diagnostic) -> int:
    """The edit to blame for a diagnostic: one in its range, or else the last before it.

    What an element or an insert lacks comes after its tag, so there it is the next edit.
    """
    following = bisect_left(starts, found.start)
    if following < len(starts) and (starts[following] < found.end or found.code.startswith("unclosed")):
        return following
    return max(following - 1, 0)


def _are_alike(source: str, one: tuple[Edit, ...], other: tuple[Edit, ...]) -> bool:
    def results(edits: tuple[Edit, ...], start: int, end: int) -> str:
        return apply_edits(source[start:end], (Edit(e.start - start, e.end - start, e.text) for e in edits))

    start, end = min(edit.start for edit in one + other), max(edit.end for edit in one + other)
    return len(one) == len(other) and results(one, start, end) == results(other, start, end)


def _diagnostic(source: Source, guess: Guess, severity: Severity) -> Diagnostic:
    meant = "…".join(shown(edit.text) for edit in guess.edits)
    cause = guess.cause.partition(". Did you mean")[0]
    message = cause if guess.title else f"{cause}. Did you mean {meant}?"
    related = tuple(Related(edit.start, edit.end, "and here") for edit in guess.edits[1:])
    fix = Fix(guess.title or f"write {meant}", guess.edits, safe=False)
    code = "invalid-table" if severity == "error" and guess.code in TABLE_SLIPS else guess.code
    return Diagnostic(
        source, guess.start, max(guess.end, guess.start + 1), severity, code, message, related, fix
    )
