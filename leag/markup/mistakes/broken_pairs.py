"""An unreadable tag that has a partner is one mistake with it, and is certainly no prose."""

from dataclasses import replace

from leag.base.diagnostics import Related
from leag.markup.bindings import Reading
from leag.syntax.scanner import KEEP_AS_TEXT


def join_broken_pairs(reading: Reading) -> None:
    unreadable = {found.start: found for found in reading.diagnostics if found.code == "invalid-tag"}
    if not unreadable:
        return
    for binding in reading.bindings:
        if binding.closing is None:
            continue
        first, last = unreadable.get(binding.opening.start), unreadable.get(binding.closing.start)
        if first and last and first.message == last.message and first.fix and last.fix:
            del unreadable[last.start]
            related = (Related(last.start, last.end, "the same in its closing tag"),)
            fix = replace(first.fix, edits=first.fix.edits + last.fix.edits)
            unreadable[first.start] = replace(first, related=related, fix=fix)
        elif (found := first or last) and found.fix and found.fix.title == KEEP_AS_TEXT:
            unreadable[found.start] = replace(found, fix=None)
    others = [found for found in reading.diagnostics if found.code != "invalid-tag"]
    reading.diagnostics = [*others, *unreadable.values()]
