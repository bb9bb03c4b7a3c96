"""Agreement, the page of two annotators and the merge by time: their speed and their growth."""

import random
import re
import tempfile
from functools import partial
from pathlib import Path

import leag
from benchmarks.measure import compare, cost_of
from benchmarks.samples import tagged_leag

_WORDS = 30_000
_COMMANDS = (
    "agree ana.leag ben.leag",
    "agree speech.leag again.leag --overlap 0.6",
    "view ana.leag ben.leag -o -",
    "merge speech.leag again.leag",
    "table speech.leag --inherit",
)


def _write_inputs(folder: Path, words: int) -> None:
    """Ben has another tag for a tenth of the words. The second transcription has every time 30 ms later."""
    chance = random.Random(2)
    source = tagged_leag(words)
    retagged = re.sub(r"pos = \w+", lambda tag: "pos = X" if chance.random() < 0.1 else tag[0], source)
    (folder / "ana.leag").write_text(source, "utf-8")
    (folder / "ben.leag").write_text(retagged, "utf-8")
    for name, text, delay in (("speech", source, 0), ("again", retagged, 30)):
        lines = [
            line.replace("[s}", f"[s, start = {1000 * number + delay}, end = {1000 * number + 900}}}")
            for number, line in enumerate(text.splitlines()[: -1 if delay else None])
        ]
        (folder / f"{name}.leag").write_text("\n".join(lines), "utf-8")


def main() -> None:
    with tempfile.TemporaryDirectory() as small, tempfile.TemporaryDirectory() as large:
        _write_inputs(Path(small), _WORDS // 10)
        _write_inputs(Path(large), _WORDS)
        # These come first, since a process starts with the peak of memory that its parent has reached.
        for command in _COMMANDS:
            few, many = (cost_of(folder, "-m", "leag", *command.split()) for folder in (small, large))
            time, memory = many.seconds / few.seconds, many.peak_bytes / few.peak_bytes
            print(f"{command} with ten times the words: time {time:.1f}, memory {memory:.1f}")
        files = [Path(large, "ana.leag"), Path(large, "ben.leag")]
        title = f"agreement of two annotators on {_WORDS:,} words, loading included"
        compare(
            title, partial(leag.agree, files), "loading", lambda: [*map(leag.load, files)], None, rounds=3
        )


if __name__ == "__main__":
    main()
