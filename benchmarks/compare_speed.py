"""Diff and merge of 50,000 words with 100 edits on each side, against the time to load their inputs."""

import random
import tempfile
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout, suppress
from io import StringIO
from pathlib import Path

import leag
from benchmarks.measure import compare
from benchmarks.samples import tagged_leag
from leag.cli.main import run

WORDS = 50_000
EDITS = 100


def edited(source: str, side: int) -> str:
    """Changed tags and spellings, and new and deleted words. The two sides take different lines."""
    lines = source.split("\n")
    for count, number in enumerate(random.Random(side).sample(range(side, len(lines) - 1, 2), EDITS)):
        head, first, rest = lines[number].partition("{w] ")
        lines[number] = [
            head.replace("pos = ", "pos = X", 1) + first + rest,
            head + "x" + first + rest,
            head + first + "[w in s, pos = X}new{w] " + rest,
            "[s}" + rest,
        ][count % 4]
    return "\n".join(lines)


def unrelated(source: str) -> str:
    """The same words in another order."""
    words = source.replace("[s}", "").replace("{s]", "").replace("\n", " ").split("{w] ")[:-1]
    random.Random(2).shuffle(words)
    return "\n".join("[s}" + "{w] ".join(words[at : at + 12]) + "{w]{s]" for at in range(0, len(words), 12))


def diff(*sources: str) -> object:
    first, second = map(leag.loads, sources)
    return leag.diff(first, second)


def merge(*sources: str) -> object:
    base, *sides = map(leag.loads, sources)
    return leag.merge(sides, base=base)


def refused_merge(*sources: str) -> None:
    with suppress(leag.LeagError):
        merge(*sources)


def merge_command(*sources: str) -> None:
    """It also writes the result in the sources' layout, and reads that back to check it."""
    with tempfile.TemporaryDirectory() as folder, redirect_stdout(StringIO()), redirect_stderr(StringIO()):
        base, first, second, result = (
            str(Path(folder, f"{name}.leag")) for name in ("base", "a", "b", "out")
        )
        for name, source in zip((base, first, second), sources, strict=True):
            Path(name).write_text(source, "utf-8")
        assert run(["merge", "--base", base, first, second, "-o", result]) == 0


def against_loading(title: str, job: Callable[..., object], *sources: str) -> None:
    """The job loads its inputs too."""
    compare(title, lambda: job(*sources), "loading", lambda: [*map(leag.loads, sources)], 3, rounds=2)


def versions(words: int) -> tuple[str, str, str]:
    base = tagged_leag(words)
    return base, edited(base, 0), edited(base, 1)


def main() -> None:
    large, small = versions(WORDS), versions(WORDS // 10)
    base, first, _ = large
    against_loading("diff", diff, base, first)
    against_loading("merge", merge, *large)
    against_loading("leag merge, to LeAG", merge_command, *large)
    against_loading("diff of unrelated documents", diff, base, unrelated(base))
    against_loading("merge with an unrelated document", refused_merge, base, first, unrelated(base))
    compare(
        "diff of ten times the words", lambda: diff(*large[:2]), "a tenth", lambda: diff(*small[:2]), 12, 2
    )
    compare("merge of ten times the words", lambda: merge(*large), "a tenth", lambda: merge(*small), 12, 2)


if __name__ == "__main__":
    main()
