"""What the commands that take many files share: all cores, a progress bar, and going on after a bad file."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Generic, TypeVar

from leag.base.memory import memory_watched
from leag.cli.failures import DONE, CommandFailure, failure_of, is_closed_pipe
from leag.cli.options import STANDARD
from leag.project.batch import Jobs, run_all

_Item = TypeVar("_Item")
_Value = TypeVar("_Value")

_WORTH_SHARING = 200_000
"""Below this many bytes, starting workers takes longer than the work."""
_BAR_WIDTH = 30


def _attempt(job: Callable[[_Item], _Value], named: tuple[str, _Item]) -> _Value | CommandFailure:
    name, item = named
    try:
        with memory_watched():
            return job(item)
    except Exception as error:
        if is_closed_pipe(error):
            raise
        return failure_of(error, f"{name}: ")


class CorpusRun(Generic[_Value]):
    """Iterating gives the name and the result of each file that succeeds, in order. The others are
    reported on the way, and counted in `failed` and `status`."""

    def __init__(
        self,
        job: Callable[[_Item], _Value],
        items: Sequence[tuple[str, _Item]],
        jobs: Jobs,
    ) -> None:
        names = [name for name, _ in items]
        if STANDARD in names or (jobs is None and _is_small(names)):
            jobs = 1
        self._names = names
        self._results = run_all(partial(_attempt, job), items, jobs=jobs)
        self._shows_bar = len(names) > 1 and sys.stderr.isatty() and os.environ.get("TERM") != "dumb"
        self.failed: list[str] = []
        self.status = DONE

    def __iter__(self) -> Iterator[tuple[str, _Value]]:
        said = set()
        for done, name in enumerate(self._names):
            self._draw(done)
            try:
                result = next(self._results)
            finally:
                self._draw(None)
            if not isinstance(result, CommandFailure):
                yield name, result
                continue
            self.note_failure(name, result.status)
            # A mistake in leag.toml is met by every file under it.
            if (news := (result.message, *map(str, result.diagnostics[:1]))) not in said:
                said.add(news)
                result.show()
        next(self._results, None)

    def note_failure(self, name: str, status: int) -> None:
        self.failed.append(name)
        self.status = max(self.status, status)

    def _draw(self, done: int | None) -> None:
        """Draw the bar, or with None wipe it, so that messages have the line to themselves."""
        if not self._shows_bar:
            return
        total = len(self._names)
        line = " " * (_BAR_WIDTH + 2 * len(str(total)) + 4)
        if done is not None:
            line = f"[{'#' * (_BAR_WIDTH * done // total):-<{_BAR_WIDTH}}] {done}/{total}"
        sys.stdout.flush()
        print(f"\r{line}\r", end="", file=sys.stderr, flush=True)


def each_file(job: Callable[[str], _Value], names: Sequence[str], jobs: Jobs) -> CorpusRun[_Value]:
    return CorpusRun(job, [(name, name) for name in names], jobs)


def _is_small(names: Sequence[str]) -> bool:
    """A GrAF header says nothing of its document's size, so many files count as much."""
    return len(names) < 10 and sum(map(os.path.getsize, filter(os.path.isfile, names))) < _WORTH_SHARING
