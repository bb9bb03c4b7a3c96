"""What ten times the input costs each command, in processor time and in memory. It needs POSIX.

    python -m benchmarks.scaling --shape "long table" --command diff --command "to tei"

Without arguments it runs every command on every shape, which may take an hour, and also loads a
million words. Start-up hides growth, so each ratio of times is followed by the ratio of what is left without
it. That is a rough figure: measure again before you trust a high one.
"""

import argparse
import shutil
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path
from typing import NamedTuple

from benchmarks.measure import Cost, cost_of
from benchmarks.samples import tagged_leag
from benchmarks.shapes import FAULTY_SHAPES, SHAPES, write_version

_SIZE = 2000
_SUSPICIOUS = 9
"""A higher ratio is printed even if it is not the worst of its shape."""
_LEAST_SECONDS = 0.05
"""Less work than this cannot be told from the noise in the start-up."""

_ON_FAULTY = {"check": "check a.leag", "fix": "check copy.leag --unsafe-fixes"}
_ON_SOUND = {
    "check": "check a.leag",
    "fmt": "fmt copy.leag",
    "fmt --expand": "fmt copy.leag --expand",
    "fmt --tables": "fmt copy.leag --tables",
    "add": "add a.leag new --words",
    "add sentences": "add a.leag new --sentences --colour mine",
    "add matches": "add a.leag new --match [aw] --in w --attr k=v",
    "graph": "graph a.leag",
    "table": "table a.leag --comments",
    "table --inherit": "table a.leag --inherit --overlaps w",
    "table --links": "table a.leag --links",
    "only": "convert a.leag --to leag --only w",
    "without": "convert a.leag --to leag --without w",
    "diff": "diff a.leag ours.leag",
    "merge": "merge a.leag retagged.leag",
    "merge --base": "merge --base a.leag ours.leag theirs.leag",
    "conflicts": "merge --base a.leag ours.leag rival.leag",
    "agree": "agree a.leag retagged.leag --overlap 0.5",
    "view": "view a.leag -o -",
    "view two": "view a.leag retagged.leag -o -",
    "infer": "infer a.leag -o strict.seag",
    "check --schema": "check a.leag --schema strict.seag",
    "infer --loose": "infer a.leag --loose -o loose.seag",
    "check loosely": "check a.leag --schema loose.seag",
    "to eaf": "convert a.leag -o a.eaf",
    "from eaf": "convert a.eaf --to leag",
    "to folia": "convert a.leag -o a.folia.xml",
    "from folia": "convert a.folia.xml --to leag",
    "to graf": "convert a.leag -o a.hdr",
    "from graf": "convert a.hdr --to leag",
    "to tei": "convert a.leag -o a.tei.xml",
    "from tei": "convert a.tei.xml --to leag",
    "to conllu": "convert a.leag -o a.conllu",
    "from conllu": "convert a.conllu --to leag",
}
_WRITERS = {command.split()[-1]: command for command in _ON_SOUND.values() if " -o " in command}
"""By the file that it writes, the command that has to run before another can read that file."""
_VERSIONS = ("ours.leag", "theirs.leag", "rival.leag", "retagged.leag")
_IN_ONE_SENTENCE = ("one word", "long table", "table of links")
"""With `--inherit`, each row of these would repeat the whole text."""
_MAY_FAIL = ("diff", "merge --base", "conflicts")
"""A difference or a conflict gives the status 1."""


class Growth(NamedTuple):
    command: str
    time: float
    time_without_start_up: float
    memory: float
    seconds: float

    def __str__(self) -> str:
        return (
            f"{self.command}: time {self.time:.1f} ({self.time_without_start_up:.1f} without start-up), "
            f"memory {self.memory:.1f}, {self.seconds:.1f} s"
        )


def _cost(folder: Path, command: str, may_fail: bool) -> Cost:
    """Makes the files that the command reads, and runs it."""
    arguments = command.split()
    for name in arguments:
        if name == "copy.leag":
            shutil.copy(folder / "a.leag", folder / name)
        elif (folder / name).exists() or _WRITERS.get(name) == command:
            continue
        elif name in _VERSIONS:
            # The peak memory of a process starts at that of its parent, which must stay small.
            with ProcessPoolExecutor(1) as pool:
                pool.submit(write_version, folder / "a.leag", folder / name).result()
        elif name in _WRITERS:
            _cost(folder, _WRITERS[name], may_fail=False)
    return cost_of(str(folder), "-m", "leag", *arguments, may_fail=may_fail)


def _costs(shape: str, size: int, titles: Sequence[str]) -> list[Cost]:
    is_faulty = shape in FAULTY_SHAPES
    commands = _ON_FAULTY if is_faulty else _ON_SOUND
    with tempfile.TemporaryDirectory() as folder:
        source = (SHAPES | FAULTY_SHAPES)[shape](size)
        # Some commands ask for a `w`, which not every shape has.
        Path(folder, "a.leag").write_text(source if is_faulty else f"{source} [w}}w{{w]", "utf-8")
        return [_cost(Path(folder), commands[title], is_faulty or title in _MAY_FAIL) for title in titles]


@cache
def _start_up(title: str) -> float:
    shape = "words" if title in _ON_SOUND else "errors"
    return min(_costs(shape, 20, [title])[0].seconds for _ in range(2))


def _growths(shape: str, titles: Sequence[str]) -> list[Growth]:
    growths = []
    for title, small, large in zip(
        titles, _costs(shape, _SIZE, titles), _costs(shape, 10 * _SIZE, titles), strict=True
    ):
        small_work, large_work = (max(c.seconds - _start_up(title), _LEAST_SECONDS) for c in (small, large))
        growths.append(
            Growth(
                command=title,
                time=large.seconds / small.seconds,
                time_without_start_up=large_work / small_work,
                memory=large.peak_bytes / small.peak_bytes,
                seconds=large.seconds,
            )
        )
    return growths


def _report(shape: str, growths: list[Growth], show_all: bool) -> None:
    worst = {max(growths, key=lambda one: one.time), max(growths, key=lambda one: one.memory)}
    for growth in growths:
        if show_all or growth in worst or max(growth.time, growth.memory) > _SUSPICIOUS:
            print(f"{shape}, {growth}", flush=True)


def main(arguments: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--shape", action="append", choices=[*SHAPES, *FAULTY_SHAPES])
    parser.add_argument("--command", action="append", choices=list(_ON_SOUND | _ON_FAULTY))
    parser.add_argument("--all", action="store_true", help="print every ratio, and not only the high ones")
    chosen = parser.parse_args(arguments)
    for shape in chosen.shape or (*SHAPES, *FAULTY_SHAPES):
        commands = _ON_FAULTY if shape in FAULTY_SHAPES else _ON_SOUND
        titles = [title for title in commands if not chosen.command or title in chosen.command]
        if shape in _IN_ONE_SENTENCE:
            titles = [title for title in titles if title != "table --inherit"]
        if titles:
            _report(shape, _growths(shape, titles), chosen.all)
    if not (chosen.shape or chosen.command):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "a.leag").write_text(tagged_leag(1_000_000), "utf-8")
            seconds, peak = cost_of(folder, "-c", "import leag; leag.load('a.leag').elements")
        print(f"a million tagged words: {seconds:.1f} s, {peak / 1e9:.2f} GB")


if __name__ == "__main__":
    main(sys.argv[1:])
