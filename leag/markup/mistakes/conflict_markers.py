"""The lines that git leaves in a file when a merge fails. They are legal text, so both sides would be read.

The writer escapes the first `<` or `>` of text that looks like them, so an import has none.
"""

import re
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Related, Source

# The label is taken up to any bracket, so that the match lies within one run of text.
_MARKER = re.compile(r"^(?:(?:<{7,}|\|{7,}|>{7,})(?: [^\n\[{\\]*|$)|={7,}$)", re.MULTILINE)
_FROM_GIT = re.compile(r"[<>]{7} (?:\S+|Updated upstream|Stashed changes|(?:parent of )?[0-9a-f]{7,}\b.*) *")
_NOTES = {"|": "what both sides started from", "=": "the other side starts here", ">": "it ends here"}
_ADVICE = "Finish the merge: keep one side, and delete the markers"


def marker_lines(text: str) -> Iterator[re.Match[str]]:
    """Each line that could be part of a conflict, whatever stands round it."""
    if any(sign * 7 in text for sign in "<|=>"):
        yield from _MARKER.finditer(text)


def conflict_markers(source: Source) -> list[Diagnostic]:
    """One warning for each conflict, and one for each marker that is left of a half mended one."""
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
    signs = [line[0][0] for line in others]
    if "=" in signs and signs[-1] == ">":
        message = f"this is a merge conflict: its markers are read as text, and both sides count. {_ADVICE}"
    elif _FROM_GIT.fullmatch(first[0]):
        message = f"this marker is left of a merge conflict, and is read as text. {_ADVICE}"
    else:
        return None
    related = tuple(Related(*line.span(), _NOTES[line[0][0]]) for line in others[-3:])
    return Diagnostic(source, *first.span(), "warning", "conflict-marker", message, related)
