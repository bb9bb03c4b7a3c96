"""Loading the real ELAN files, against pympi."""

import contextlib
import io
import warnings
from pathlib import Path

import pympi

from benchmarks.leag_speed import load_and_walk
from benchmarks.measure import CORPORA, compare


def _pympi_walk(path: Path) -> object:
    """pympi's tiers are walked as it stores them, without resolving times or parents."""
    eaf = pympi.Eaf(str(path))
    return eaf, [(name, a) for name, tier in eaf.tiers.items() for kind in tier[:2] for a in kind.values()]


def _pympi_reads(path: Path) -> bool:
    try:
        with contextlib.redirect_stdout(io.StringIO()) as said:
            _pympi_walk(path)
    except Exception:
        return False
    return not said.getvalue()


def main() -> None:
    warnings.simplefilter("ignore")
    paths = [path for path in sorted((CORPORA / "eaf").rglob("*.e[at]f")) if _pympi_reads(path)]
    compare(
        f"EAF, {len(paths)} files",
        lambda: [load_and_walk(path) for path in paths],
        "pympi",
        lambda: [_pympi_walk(path) for path in paths],
        1,
    )


if __name__ == "__main__":
    main()
