"""`leag diff`."""

import json
import os
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import click

from leag.base.diagnostics import CallError, Diagnostic
from leag.base.names import nfc
from leag.cli.corpora import CorpusRun
from leag.cli.failures import DONE, FAULTY
from leag.cli.inputs import check_options, open_input
from leag.cli.options import STANDARD, jobs_option, reading_options
from leag.cli.paths import ANY_PATH
from leag.cli.terminal import counted, print_result, printable, show_diagnostics
from leag.comparing.diffing.change import Change, detached
from leag.comparing.diffing.wording import clock
from leag.formats.registry import FORMATS
from leag.formats.shared.options import ReadOptions
from leag.project.corpus import find_documents, stem_of
from leag.project.teamwork import changes_between

_COLOURS = {"added": "green", "removed": "red", "changed": "yellow", "moved": "cyan", "text": "magenta"}


@click.command()
@click.argument("first", metavar="A", type=ANY_PATH)
@click.argument("second", metavar="B", type=ANY_PATH)
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "json"]),
    default="text",
    help="How to print the changes. The default is text.",
)
@click.option(
    "--ids",
    is_flag=True,
    help="Also compare bookkeeping: the ids and orders that a format keeps in attributes.",
)
@jobs_option
@reading_options
def diff(
    first: str,
    second: str,
    style: str,
    ids: bool,
    jobs: int | None,
    from_format: str | None,
    options: ReadOptions,
) -> int:
    """List what was added, removed, changed or moved from A to B. They are two documents, or two folders.

    The status is 1 if anything was. Ids, colours and layout are no change.
    """
    if first == second == STANDARD:
        raise CallError("only one of the two can be standard input")
    compare = partial(_compare, _Settings(from_format, options, ids))
    printer = _Printer(style)
    status = DONE
    if os.path.isdir(first) and os.path.isdir(second):
        pairs = _paired_files(first, second, from_format)
        run = CorpusRun(compare, [(pair[1] or pair[0] or "", pair) for pair in pairs], jobs)
        for _, compared in run:
            printer.show(compared)
        status = run.status
    elif os.path.isdir(first) or os.path.isdir(second):
        raise CallError("name two documents, or two folders")
    else:
        printer.show(compare((first, second)))
    printer.finish()
    return max(status, FAULTY if printer.counts else DONE)


class _Settings(NamedTuple):
    from_format: str | None
    options: ReadOptions
    counts_ids: bool


class _Located(NamedTuple):
    """A change without its document, which can be sent from a worker process."""

    change: Change
    file: str | None
    line: int | None


class _Compared(NamedTuple):
    changes: list[_Located]
    warnings: list[Diagnostic]


_Pair = tuple[str | None, str | None]


def _compare(settings: _Settings, names: _Pair) -> _Compared:
    if names[0] is None or names[1] is None:
        verb, name = ("added", names[1]) if names[0] is None else ("removed", names[0])
        return _Compared(
            [_Located(Change(verb, None, "", kind="file", message=f"{verb} this file"), name, None)], []
        )
    sources = [open_input(name, settings.from_format) for name in (names[0], names[1])]
    check_options(settings.options, *sources)
    (first, warnings), (second, more) = (source.load(settings.options) for source in sources)
    changes = changes_between(first, second, sources[0].config, ids=settings.counts_ids)
    return _Compared([_Located(detached(one), one.file, one.line) for one in changes], warnings + more)


def _paired_files(first: str, second: str, from_format: str | None) -> list[_Pair]:
    """Files are paired by their paths, and else by their paths without the formats' endings."""
    wanted = [FORMATS[from_format]] if from_format else list(FORMATS.values())
    ours, theirs = (
        {nfc(str(one.relative)): one.name for one in find_documents([top], wanted)} for top in (first, second)
    )
    pairs: dict[str, _Pair] = {
        path: (ours.pop(path), theirs.pop(path)) for path in ours.keys() & theirs.keys()
    }
    by_stem = {stem_of(path): path for path in theirs}
    for path, name in ours.items():
        other = by_stem.pop(stem_of(path), None)
        pairs[path] = name, theirs.pop(other) if other else None
    pairs.update((path, (None, name)) for path, name in theirs.items())
    return [pairs[path] for path in sorted(pairs)]


class _Printer:
    def __init__(self, style: str) -> None:
        self._style = style
        self._is_coloured = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
        self.counts: Counter[str] = Counter()

    def show(self, compared: _Compared) -> None:
        show_diagnostics(compared.warnings, sys.stderr)
        if self._style == "json":
            for located in compared.changes:
                print_result(
                    (",\n " if self.counts else "[") + json.dumps(_as_json(located), ensure_ascii=False)
                )
                self.counts[located.change.change] += 1
            return
        for located, implied in _folded(compared.changes):
            click.echo(self._as_text(located, implied), color=self._is_coloured)
            self.counts[located.change.change] += 1

    def finish(self) -> None:
        if self._style == "json":
            print("]" if self.counts else "[]")
        elif self.counts:
            sys.stdout.flush()
            parts = (
                f"{self.counts[kind]} {'in the text' if kind == 'text' else kind}"
                for kind in _COLOURS
                if self.counts[kind]
            )
            print(f"{counted(self.counts.total(), 'change')}: {', '.join(parts)}.", file=sys.stderr)

    def _as_text(self, located: _Located, implied: int) -> str:
        change = located.change
        place = printable(located.file or "") + (f":{located.line}" if located.line else "")
        message = printable(change.message) + (
            f", with {counted(implied, 'annotation')} in it" if implied else ""
        )
        lines = [f"{click.style(place, bold=True)}: {click.style(message, fg=_COLOURS[change.change])}"]
        if around := "  ".join(
            filter(None, (change.times and clock(change.times), printable(change.context)))
        ):
            lines.append(f"    {around}")
        return "\n".join(lines)


def _folded(changes: Sequence[_Located]) -> Iterator[tuple[_Located, int]]:
    """The changes that follow from no other, each with how many follow from it."""
    implied = Counter(located.change.part_of for located in changes)
    return (
        (located, implied[index]) for index, located in enumerate(changes) if located.change.part_of is None
    )


def _as_json(located: _Located) -> dict[str, object]:
    change = located.change
    record: dict[str, object] = {"change": change.change, "name": change.name, "text": change.text}
    record |= {"attribute": change.attribute, "before": change.before, "after": change.after}
    record |= {"aspect": change.aspect, "kind": change.kind, "file": located.file, "line": located.line}
    return record | {"times": change.times, "context": change.context, "message": change.message}
