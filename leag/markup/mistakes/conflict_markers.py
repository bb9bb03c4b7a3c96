"""The lines that git leaves in a file when a merge fails. They are legal text, so both sides would be read.

The writer escapes the first `<` or `>` of text that looks like them, so an import has none.

`leag merge` leaves the same lines with `[!conflict}` in them. That has the shape of a tag and is none, so
every release refuses the file until the conflict is settled:

    <<<<<<< [!conflict} ana.eaf
       | yağdı | fall-PST
    =======
       | yağdı | rain
    >>>>>>> [!conflict} ben.leag
"""

import re
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Edit, Fix, Related, Source

# The label is taken up to any bracket, so that the match lies within one run of text.
_MARKER = re.compile(r"^(?:(?:<{7,}|\|{7,}|>{7,})(?: [^\n\[{\\]*|$)|={7,}$)", re.MULTILINE)
_FROM_GIT = re.compile(r"[<>]{7} (?:\S+|Updated upstream|Stashed changes|(?:parent of )?[0-9a-f]{7,}\b.*) *")
_NOTES = {"|": "what both sides started from", "=": "the other side starts here", ">": "it ends here"}
_ADVICE = "Finish the merge: keep one side, and delete the markers"
_TAG = "[!conflict}"
_OWN_MARKER = re.compile(rf"^(<{{7,}}|>{{7,}}) {re.escape(_TAG)} ?(.*)\n?", re.MULTILINE)


def marker_lines(text: str) -> Iterator[re.Match[str]]:
    """Each line that could be part of a conflict, whatever stands round it."""
    if any(sign * 7 in text for sign in "<|=>"):
        yield from _MARKER.finditer(text)


def conflict_markers(source: Source) -> list[Diagnostic]:
    """One warning for each conflict, and one for each marker that is left of a half mended one."""
    if "<" * 7 not in source.text and ">" * 7 not in source.text:
        return []
    groups: list[list[re.Match[str]]] = []
    is_open = False
    for line in marker_lines(source.text):
        sign = line[0][0]
        if is_open and sign != "<":
            groups[-1].append(line)
        elif sign in "<>":
            groups.append([line])
        if sign in "<>":
            is_open = sign == "<"
    return [found for group in groups if (found := _warning(source, group))]


def _warning(source: Source, lines: list[re.Match[str]]) -> Diagnostic | None:
    first, *others = lines
    if any(source.text.startswith(_TAG, line.end()) for line in lines):
        return None
    signs = [line[0][0] for line in others]
    if "=" in signs and signs[-1] == ">":
        message = f"this is a merge conflict: its markers are read as text, and both sides count. {_ADVICE}"
    elif _FROM_GIT.fullmatch(first[0]):
        message = f"this marker is left of a merge conflict, and is read as text. {_ADVICE}"
    else:
        return None
    related = tuple(Related(*line.span(), _NOTES[line[0][0]]) for line in others[-3:])
    return Diagnostic(source, *first.span(), "warning", "conflict-marker", message, related)


def spell_conflict(first: str, second: str, first_label: str, second_label: str) -> str:
    """The sides are whole lines. The markers are longer than any of those that looks like the middle one."""
    width = max((len(line) + 1 for line in re.findall(r"^={7,}$", first + second, re.MULTILINE)), default=7)
    opening, closing = (f"{_TAG} {' '.join(label.split())}" for label in (first_label, second_label))
    return f"{'<' * width} {opening}\n{first}{'=' * width}\n{second}{'>' * width} {closing}\n"


def unsettled_conflicts(source: Source) -> list[Diagnostic]:
    """An error for each conflict that `leag merge` has left, with a fix for either side."""
    if _TAG not in source.text:
        return []
    found = []
    pending = list(_OWN_MARKER.finditer(source.text))[::-1]
    while pending:
        opening = pending.pop()
        middle = -1
        if opening[1][0] == "<" and pending and pending[-1][1][0] == ">":
            middle = source.text.find(f"\n{'=' * len(opening[1])}\n", opening.end() - 1, pending[-1].start())
        if middle < 0:
            message = f"this marker is left of a merge conflict. {_ADVICE}"
            found.append(
                Diagnostic(source, opening.start(), opening.end(2), "error", "merge-conflict", message)
            )
        else:
            found.append(_error(source, opening, middle + 1, pending.pop()))
    return found


def _error(source: Source, opening: re.Match[str], middle: int, closing: re.Match[str]) -> Diagnostic:
    second_start = middle + len(opening[1]) + 1
    first_edits = Edit(*opening.span(), ""), Edit(middle, closing.end(), "")
    second_edits = Edit(opening.start(), second_start, ""), Edit(*closing.span(), "")
    first, second = opening[2] or "the first side", closing[2] or "the second side"
    return Diagnostic(
        source,
        opening.start(),
        opening.end(2),
        "error",
        "merge-conflict",
        f"{first} and {second} are in conflict here. {_ADVICE}",
        (
            Related(middle, second_start - 1, _NOTES["="]),
            Related(closing.start(), closing.end(2), _NOTES[">"]),
        ),
        Fix(f"keep {first}", first_edits, safe=False),
        (Fix(f"keep {second}", second_edits, safe=False),),
    )
