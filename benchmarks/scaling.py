"""What ten times the input costs each command, in processor time and in memory. It needs POSIX."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.samples import tagged_leag
from benchmarks.shapes import SHAPES

_SIZE = 2000
_LIMIT = 12
_FOR_FAULTY = {"check": "check a.leag", "--fix": "check copy.leag --unsafe-fixes"}
_COMMANDS = {
    **_FOR_FAULTY,
    "fmt": "fmt a.leag --expand --check",
    "graph": "graph a.leag",
    "table": "table a.leag",
    "merge": "merge a.leag a.leag",
    "infer": "infer a.leag",
    "view": "view a.leag -o -",
    "to eaf": "convert a.leag -o a.eaf",
    "from eaf": "convert a.eaf --to leag",
    "to folia": "convert a.leag -o a.folia.xml",
    "from folia": "convert a.folia.xml --to leag",
    "to graf": "convert a.leag -o a.hdr",
    "from graf": "convert a.hdr --to leag",
}


def _cost(folder: Path, *arguments: str) -> tuple[float, int]:
    """The seconds and the peak bytes of one Python process, start-up included."""
    quiet = subprocess.DEVNULL
    process = subprocess.Popen([sys.executable, *arguments], cwd=folder, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1) or (process.returncode and arguments[2] not in ("check", "fmt")):
        raise RuntimeError(f"{' '.join(arguments)} ended with {process.returncode}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def _costs(folder: Path, shape: str, size: int) -> dict[str, tuple[float, int]]:
    for name in ("a.leag", "copy.leag"):
        (folder / name).write_text(SHAPES[shape](size), "utf-8")
    commands = _FOR_FAULTY if shape in ("errors", "unclosed") else _COMMANDS
    return {title: _cost(folder, "-m", "leag", *command.split()) for title, command in commands.items()}


def main(shapes: tuple[str, ...] = ()) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for shape in shapes or SHAPES:
            small, large = _costs(folder, shape, _SIZE), _costs(folder, shape, 10 * _SIZE)
            for index, unit in enumerate(("time", "memory")):
                ratios = sorted(((large[c][index] / small[c][index], c) for c in small), reverse=True)
                worst = [ratios[0], *(pair for pair in ratios[1:] if pair[0] > _LIMIT)]
                print(f"{shape}, {unit}: at worst", ", ".join(f"{r:.1f} ({c})" for r, c in worst), flush=True)
        if not shapes:
            (folder / "a.leag").write_text(tagged_leag(1_000_000), "utf-8")
            seconds, peak = _cost(folder, "-c", "import leag; leag.load('a.leag').elements", "")
            print(f"a million tagged words: {seconds:.1f} s, {peak / 1e9:.2f} GB")


if __name__ == "__main__":
    main(tuple(sys.argv[1:]))
