"""Diagnostics and messages as a person reads them."""

import os
import re
import shutil
import sys
import unicodedata
from collections.abc import Iterable
from typing import TextIO

import click

from leag.base.diagnostics import Diagnostic, Source

_COLOURS = {"error": "red", "warning": "yellow"}
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
_COMMANDING = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)")
_WIDTH_OFF_TERMINAL = 110


def printable(text: str) -> str:
    """A file's own characters must not move the cursor or turn the line round."""
    return _CONTROL.sub(lambda match: " " if match[0] in "\t\n" else "\ufffd", text)


def masked(text: str) -> str:
    """Lines that a terminal shows and does not obey. Tabs stay, and so do the marks of right-to-left text."""
    return _COMMANDING.sub("\ufffd", text)


def print_result(text: str) -> None:
    """A pipe or a file gets the text exactly."""
    sys.stdout.write(masked(text) if sys.stdout.isatty() else text)


def complain(message: str) -> None:
    print(f"leag: {printable(message)}", file=sys.stderr)


def counted(number: int, noun: str) -> str:
    if number == 1:
        return f"1 {noun}"
    return f"{number} {noun}es" if noun.endswith("x") else f"{number} {noun}s"


def show_diagnostics(diagnostics: Iterable[Diagnostic], stream: TextIO) -> None:
    on_terminal = stream.isatty()
    coloured = on_terminal and not os.environ.get("NO_COLOR")
    width = max(shutil.get_terminal_size().columns, 40) if on_terminal else _WIDTH_OFF_TERMINAL
    for diagnostic in diagnostics:
        rendered = _render(diagnostic, width)
        if coloured:
            click.echo(rendered, stream, color=True)
        else:
            stream.write(click.unstyle(rendered) + "\n")


def _render(diagnostic: Diagnostic, width: int) -> str:
    source, colour = diagnostic.source, _COLOURS[diagnostic.severity]
    title = click.style(f"{diagnostic.severity}[{diagnostic.code}]", fg=colour, bold=True)
    place = printable(diagnostic.file) + (f":{diagnostic.line}:{diagnostic.column}" if diagnostic.end else "")
    lines = [f"{click.style(place, bold=True)}: {title}: {printable(diagnostic.message)}"]
    marks = [(diagnostic.start, diagnostic.end, "^", "", colour)] if diagnostic.end else []
    marks += [(related.start, related.end, "-", related.message, "blue") for related in diagnostic.related]
    gutter = max((len(str(source.locate(start)[0])) for start, *_ in marks), default=0)
    bar = click.style(" " * gutter + " |", fg="blue")
    shown = None
    for start, end, sign, note, shade in sorted(marks):
        line, excerpt, indent, length = _excerpt(source, start, end, width - gutter - 3)
        if (line, excerpt) != shown:
            lines.append(f"{click.style(f'{line:>{gutter}} |', fg='blue')} {excerpt}")
        shown = line, excerpt
        marker, note = sign * length, printable(note)
        fits_after = indent + length + len(note) + gutter + 4 <= width or indent <= len(note)
        marking = f"{' ' * indent}{marker} {note}" if fits_after else f"{note:>{indent - 1}} {marker}"
        lines.append(f"{bar} {click.style(marking.rstrip(), fg=shade, bold=True)}")
    if fix := diagnostic.fix:
        lines.append(f"{' ' * gutter} = {'fix' if fix.safe else 'possible fix'}: {printable(fix.title)}")
    return "\n".join([*lines, ""])


def _columns(text: str) -> int:
    if text.isascii():
        return len(text)
    visible = (c for c in text if unicodedata.category(c) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in visible)


def _fitting(text: str, room: int, *, from_end: bool = False) -> str:
    text = text[max(len(text) - room, 0) :] if from_end else text[:room]
    while _columns(text) > room:
        text = text[1:] if from_end else text[:-1]
    return text


def _excerpt(source: Source, start: int, end: int, room: int) -> tuple[int, str, int, int]:
    """A line cut to `room` columns round a range: its number, the text, and the range's indent and width."""
    line = source.locate(start)[0]
    first, last = source.line_range(line)
    end = max(min(end, last), start)
    before = printable(source.text[max(first, start - room - 1) : start])
    marked = printable(source.text[start : min(end, start + room + 1)])
    after = printable(source.text[end : min(last, end + room + 1)])
    if _columns(before + marked + after) > room:
        lead = max(min(room // 3, room - _columns(marked) - 2), room - _columns(marked + after) - 1, 8)
        if _columns(before) > lead + 1:
            before = "…" + _fitting(before, lead, from_end=True)
        if _columns(before + marked + after) > room:
            rest = _fitting(marked + after, room - _columns(before) - 1)
            marked, after = rest[: len(marked)], rest[len(marked) :] + "…"
    return line, before + marked + after, _columns(before), max(_columns(marked), 1)
