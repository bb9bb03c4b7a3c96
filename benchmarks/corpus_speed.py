"""Converting a corpus on two cores against one, and starting the command against importing Lark."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.measure import CORPORA

_EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "interview.leag"


def _elapsed(*arguments: object) -> float:
    """Time by the wall clock, so the machine should be idle."""
    start = time.perf_counter()
    subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, check=True)
    return time.perf_counter() - start


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        convert = (
            "-m",
            "leag",
            "convert",
            CORPORA / "eaf",
            "--to",
            "leag",
            "-o",
            folder,
            "--force",
            "--jobs",
        )
        one, two = map(
            min, zip(*((_elapsed(*convert, 1), _elapsed(*convert, 2)) for _ in range(3)), strict=True)
        )
        print(
            f"EAF corpus to LeAG: {one:.2f} s on one core, {two:.2f} s on two, {one / two:.2f} times as fast"
        )
        small = Path(folder, "small.leag")
        small.write_bytes(_EXAMPLE.read_bytes())
        for title, path in (("a small file", small), ("a small file with its schema", _EXAMPLE)):
            rounds = [
                (_elapsed("-m", "leag", "check", path), _elapsed("-c", "import lark")) for _ in range(10)
            ]
            ours, lark = map(min, zip(*rounds, strict=True))
            print(f"leag check, {title}: {ours:.3f} s, import lark {lark:.3f} s, ratio {ours / lark:.2f}")


if __name__ == "__main__":
    main()
