"""What ten times the input costs each command, in processor time and in memory. It needs POSIX.

Arguments choose among the shapes. Without any, it also loads a million words.
"""

import sys
import tempfile
from pathlib import Path

from benchmarks.measure import Cost, cost_of
from benchmarks.samples import tagged_leag
from benchmarks.shapes import FAULTY_SHAPES, SHAPES

_SIZE = 2000
_LIMIT = 12
_ON_FAULTY = {"check": "check a.leag", "--fix": "check copy.leag --unsafe-fixes"}
_ON_SOUND = {
    "check": "check a.leag",
    "fmt": "fmt copy.leag --expand",
    "add": "add a.leag new --words",
    "graph": "graph a.leag",
    "table": "table a.leag --comments",
    "merge": "merge a.leag a.leag",
    "agree": "agree a.leag copy.leag --overlap 0.5",
    "view two": "view a.leag copy.leag -o -",
    "infer": "infer a.leag -o s.seag",
    "check with a schema": "check a.leag --schema s.seag",
    "view": "view a.leag -o -",
    "to eaf": "convert a.leag -o a.eaf",
    "from eaf": "convert a.eaf --to leag",
    "to folia": "convert a.leag -o a.folia.xml",
    "from folia": "convert a.folia.xml --to leag",
    "to graf": "convert a.leag -o a.hdr",
    "from graf": "convert a.hdr --to leag",
}


def _costs(shape: str, size: int) -> dict[str, Cost]:
    is_faulty = shape in FAULTY_SHAPES
    with tempfile.TemporaryDirectory() as folder:
        for name in ("a.leag", "copy.leag"):
            Path(folder, name).write_text((SHAPES | FAULTY_SHAPES)[shape](size), "utf-8")
        return {
            title: cost_of(folder, "-m", "leag", *command.split(), may_fail=is_faulty)
            for title, command in (_ON_FAULTY if is_faulty else _ON_SOUND).items()
        }


def main(shapes: tuple[str, ...] = ()) -> None:
    for shape in shapes or (*SHAPES, *FAULTY_SHAPES):
        small, large = _costs(shape, _SIZE), _costs(shape, 10 * _SIZE)
        for index, unit in enumerate(("time", "memory")):
            ratios = sorted(((large[c][index] / small[c][index], c) for c in small), reverse=True)
            worst = [ratios[0], *(pair for pair in ratios[1:] if pair[0] > _LIMIT)]
            print(f"{shape}, {unit}: at worst", ", ".join(f"{r:.1f} ({c})" for r, c in worst), flush=True)
    if not shapes:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "a.leag").write_text(tagged_leag(1_000_000), "utf-8")
            seconds, peak = cost_of(folder, "-c", "import leag; leag.load('a.leag').elements")
        print(f"a million tagged words: {seconds:.1f} s, {peak / 1e9:.2f} GB")


if __name__ == "__main__":
    main(tuple(sys.argv[1:]))
