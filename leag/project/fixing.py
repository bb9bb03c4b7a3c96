"""Applies the fixes of diagnostics to a source."""

from bisect import bisect_left, insort
from collections.abc import Callable

from leag.base.diagnostics import Diagnostic, Edit, Fix, Source, apply_edits

_MOST_ROUNDS = 20


def fix_source(
    source: Source, check: Callable[[Source], list[Diagnostic]], *, unsafe: bool
) -> tuple[Source, list[Diagnostic], int]:
    """The source after its fixes, what is still wrong with it, and how many fixes were applied.

    Fixes that touch the same tag wait for the next round. A round that makes things worse is given up.
    """
    found, applied = check(source), 0
    for _ in range(_MOST_ROUNDS):
        edits, count = _compatible_edits(_most_urgent(found, unsafe=unsafe))
        if not edits:
            break
        fixed = Source(source.name, apply_edits(source.text, edits))
        remaining = check(fixed)
        if _errors(remaining) > _errors(found) or fixed.text == source.text:
            break
        source, found, applied = fixed, remaining, applied + count
    return source, found, applied


def _errors(diagnostics: list[Diagnostic]) -> int:
    return sum(found.severity == "error" for found in diagnostics)


def _most_urgent(diagnostics: list[Diagnostic], *, unsafe: bool) -> list[Fix]:
    """The fixes for this round."""
    fixes = [(found, found.fix) for found in diagnostics if found.fix and (found.fix.safe or unsafe)]
    # While there are errors a warning may be their consequence, so its fix waits until they are mended.
    chosen = [fix for found, fix in fixes if found.severity == "error"] or [fix for _, fix in fixes]
    # Likewise a guess waits for the safe fixes, which may take away its cause.
    return [fix for fix in chosen if fix.safe] or chosen


def _compatible_edits(chosen: list[Fix]) -> tuple[list[Edit], int]:
    """The edits of those fixes that touch no earlier one, and how many fixes that is."""
    taken: list[Edit] = []
    count = 0
    for fix in chosen:
        if not any(_touches(taken, edit) for edit in fix.edits):
            count += 1
            for edit in fix.edits:
                insort(taken, edit, key=_range)
    return taken, count


def _range(edit: Edit) -> tuple[int, int]:
    return edit.start, edit.end


def _touches(taken: list[Edit], edit: Edit) -> bool:
    index = bisect_left(taken, _range(edit), key=_range)
    nearby = taken[max(index - 1, 0) : index + 1]
    return any(
        (other.start == edit.start and not (_adds_closing_tag(other) and _adds_closing_tag(edit)))
        or (other.start < edit.end and edit.start < other.end)
        for other in nearby
    )


def _adds_closing_tag(edit: Edit) -> bool:
    """Several may go to one place, since the order within a train means nothing."""
    return edit.start == edit.end and edit.text.startswith(("{", "<#"))
