"""The rule for a line that was meant to go on, with no backslash at its end or with a blank after it."""

import re
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Edit, Fix
from leag.markup.bindings import Reading
from leag.markup.read.lost_backslashes import lost_backslashes

_BLANKS_AFTER = re.compile(r"\\(?<!\\\\)(?:\\\\)*+([ \t]++)\n")
"""The last of an odd number of backslashes, and blanks up to the end of the line."""
_TABLE_ROW = re.compile(r"[ \t]*\|")


def lost_backslash(reading: Reading) -> Iterator[Diagnostic]:
    source, told = reading.source, set()
    for match in _BLANKS_AFTER.finditer(source.text):
        start, end = match.span(1)
        if _TABLE_ROW.match(source.text, source.text.rfind("\n", 0, start) + 1):
            continue
        told.add(end)
        message = (
            "a blank follows this backslash, so both are text, and so is the line break. "
            "If that is meant, write `\\\\`"
        )
        fix = Fix("end the line with the backslash", (Edit(start, end, ""),), safe=False)
        yield Diagnostic(source, start - 1, end, "warning", "lost-backslash", message, fix=fix)
    for start, _ in lost_backslashes(reading):
        if start not in told:
            message = (
                "this line does not end with `\\`, so the line break and the next line's indentation "
                "are text. If that is meant, write the first blank as `\\u{20}`"
            )
            fix = Fix("end the line with `\\`", (Edit(start, start, "\\"),), safe=False)
            yield Diagnostic(source, start - 1, start, "warning", "lost-backslash", message, fix=fix)
