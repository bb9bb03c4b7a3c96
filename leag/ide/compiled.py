"""What compiling an open document would say. It needs the whole document, so it may lag behind the typing.

Run as a program, this module reads a pickled `Job` and writes the pickled findings.
"""

from __future__ import annotations

import os
import pickle
import re
import sys
from dataclasses import dataclass, field, replace

from leag.base.diagnostics import Diagnostic, Related, Source, has_errors
from leag.base.runtime import bulk_work
from leag.formats.registry import formats_of
from leag.ide.differences import difference
from leag.markup.read.reader import read_markup
from leag.model.document import HEADER_NAMES
from leag.project.config import Config
from leag.project.dry_run import dry_run
from leag.project.schema_files import AnySchema

_HEADER = re.compile(rf"""\[[\s\\]*"?(?:{"|".join(HEADER_NAMES)})\b""")


def may_have_header(text: str, earlier: str = "") -> bool:
    """A quick test, which spares most other documents a whole reading.

    `earlier` is a text that failed the test. Only what differs from it is searched.
    """
    start, end = difference(earlier, text)
    first = max(text.rfind("[", 0, start), 0)
    last = text.find("[", end + len(text) - len(earlier))
    return _HEADER.search(text, first, len(text) if last < 0 else last) is not None


@dataclass(frozen=True, slots=True)
class Job:
    source: Source
    config: Config
    schema: AnySchema | None

    def run(self) -> list[Diagnostic] | None:
        """None if the markup has errors, so that nothing can be compiled."""
        with bulk_work():
            reading = read_markup(self.source)
            if has_errors(reading.diagnostics):
                return None
            document = reading.document
            return dry_run(document, self.source.name, formats_of(document), self.config, self.schema)


@dataclass(frozen=True, slots=True)
class Compiled:
    """The latest findings, at their places in `text`."""

    text: str = ""
    findings: list[Diagnostic] = field(default_factory=list)

    def moved_to(self, source: Source) -> Compiled:
        """After an edit, findings move with their tags. One whose tag was edited is dropped."""
        if not self.findings or source.text == self.text:
            return self
        start, end = difference(self.text, source.text)
        growth = len(source.text) - len(self.text)

        def is_untouched(place: Diagnostic | Related) -> bool:
            return place.end <= start or end <= place.start

        def span(place: Diagnostic | Related) -> tuple[int, int]:
            shift = 0 if place.end <= start else growth
            return place.start + shift, place.end + shift

        moved = []
        for found in filter(is_untouched, self.findings):
            related = tuple(Related(*span(one), one.message) for one in found.related if is_untouched(one))
            first, last = span(found)
            unfixed = replace(found, fix=None, other_fixes=())
            moved.append(replace(unfixed, source=source, start=first, end=last, related=related))
        return Compiled(source.text, moved)


def _main() -> None:
    if sys.platform != "win32":
        os.nice(10)
    job = pickle.load(sys.stdin.buffer)
    pickle.dump(job.run(), sys.stdout.buffer)


if __name__ == "__main__":
    _main()
