"""The findings of `leag check`, printed as they come, in each of its styles."""

import json
import sys
from collections import Counter
from collections.abc import Sequence

from leag.base.diagnostics import Diagnostic, Source
from leag.cli.terminal import counted, print_result, show_diagnostics


class FindingsPrinter:
    """Only counts are kept, so a corpus needs no more memory than its largest file."""

    def __init__(self, style: str) -> None:
        self._style = style
        self._fixable = 0
        self.counts: Counter[str] = Counter()

    def show(self, diagnostics: Sequence[Diagnostic]) -> None:
        if self._style == "text":
            show_diagnostics(diagnostics, sys.stdout)
        for found in diagnostics:
            if self._style == "json":
                record = json.dumps(_as_json(found), ensure_ascii=False)
                print_result((",\n " if self.counts else "[") + record)
            elif self._style == "github":
                print_result(_as_annotation(found))
            self.counts[found.severity] += 1
            if found.fix and found.fix.safe:
                self._fixable += 1

    def finish(self, files: int, fixed: int, unread: int) -> None:
        if self._style == "json":
            print("]" if self.counts else "[]")
        if self._style != "text" or not files:
            return
        parts = [counted(self.counts[noun], noun) for noun in ("error", "warning") if self.counts[noun]]
        summary = f"Applied {counted(fixed, 'fix')}. " if fixed else ""
        summary += f"{' and '.join(parts) or 'No problems'} in {counted(files, 'file')}."
        if unread:
            summary += f" {unread} more could not be checked."
        if self._fixable and not fixed:
            summary += f" `leag check --fix` mends {self._fixable}."
        sys.stdout.flush()
        print(summary, file=sys.stderr)


def _range(source: Source, start: int, end: int) -> dict[str, int]:
    line, column = source.locate(start)
    end_line, end_column = source.locate(end)
    return {"line": line, "column": column, "end_line": end_line, "end_column": end_column}


def _as_json(found: Diagnostic) -> dict[str, object]:
    source = found.source
    record: dict[str, object] = {"file": found.file, **_range(source, found.start, found.end)}
    record |= {"severity": found.severity, "code": found.code, "message": found.message}
    if found.related:
        record["related"] = [{**_range(source, r.start, r.end), "message": r.message} for r in found.related]
    if found.fix:
        edits = [{**_range(source, edit.start, edit.end), "text": edit.text} for edit in found.fix.edits]
        record["fix"] = {"title": found.fix.title, "safe": found.fix.safe, "edits": edits}
    return record


def _as_annotation(found: Diagnostic) -> str:
    """A workflow command of GitHub Actions."""

    def escape(text: str, also: str = "") -> str:
        return "".join(f"%{ord(c):02X}" if c in "%\r\n" + also else c for c in text)

    place = f"line={found.line},col={found.column},endLine={found.end_line},endColumn={found.end_column}"
    file = escape(found.file, ":,")
    return f"::{found.severity} file={file},{place},title={found.code}::{escape(found.message)}\n"
