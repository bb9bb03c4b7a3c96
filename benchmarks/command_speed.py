"""Whole commands on 50,000 tagged words, against lxml loading and saving the same XML. It needs POSIX.

Arguments choose among the formats.
"""

import sys
import tempfile
from pathlib import Path

from benchmarks.measure import Cost, cost_of
from benchmarks.samples import tagged_leag
from leag.formats.format import Format
from leag.formats.registry import FORMATS

_ROUNDS = 5
_MOST_TIME = 6
_MOST_MEMORY = 1.5
_LOAD_AND_SAVE = """
import sys
from lxml import etree
trees = [etree.parse(name) for name in sys.argv[1:]]
for number, tree in enumerate(trees):
    tree.write(f"copy{number}", encoding="UTF-8")
"""


def _best(costs: list[Cost]) -> Cost:
    return Cost(min(cost.seconds for cost in costs), min(cost.peak_bytes for cost in costs))


def _against(ratio: float, limit: float) -> str:
    return f"{ratio:.2f} ({'within' if ratio <= limit else 'OVER'} {limit:g})"


def _measure(known: Format, folder: str) -> None:
    name = "out/a" + known.suffixes[0]
    Path(folder, "out").mkdir()
    commands: dict[str, tuple[str, ...]] = {
        f"to {known.name}": ("-m", "leag", "convert", "a.leag", "-o", name, "--force"),
        f"from {known.name}": ("-m", "leag", "convert", name, "-o", "b.leag", "--force"),
    }
    cost_of(folder, *commands[f"to {known.name}"])
    files = [path for path in Path(folder, "out").iterdir() if path.read_bytes().startswith(b"<?xml")]
    if not files:
        return
    megabytes = sum(path.stat().st_size for path in files) / 1e6
    commands["lxml"] = ("-c", _LOAD_AND_SAVE, *map(str, files))
    rounds = [{title: cost_of(folder, *call) for title, call in commands.items()} for _ in range(_ROUNDS)]
    best = {title: _best([costs[title] for costs in rounds]) for title in commands}
    peer = best.pop("lxml")
    for title, cost in best.items():
        print(
            f"{title}, {megabytes:.1f} MB: {cost.seconds:.2f} s and {cost.peak_bytes / 1e6:.0f} MB, "
            f"lxml {peer.seconds:.2f} s and {peer.peak_bytes / 1e6:.0f} MB; "
            f"time {_against(cost.seconds / peer.seconds, _MOST_TIME)}, "
            f"memory {_against(cost.peak_bytes / peer.peak_bytes, _MOST_MEMORY)}",
            flush=True,
        )


def main(names: list[str] | None = None) -> None:
    for name in names or FORMATS:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "a.leag").write_text(tagged_leag(), "utf-8")
            _measure(FORMATS[name], folder)


if __name__ == "__main__":
    main(sys.argv[1:])
