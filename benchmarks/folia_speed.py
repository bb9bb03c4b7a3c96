"""Loading FoLiA against FoLiApy, and writing it against loading it, on the real files."""

import contextlib
import io
import warnings
from collections.abc import Iterator
from pathlib import Path

import folia.main as foliapy

import leag
from benchmarks.measure import CORPORA, compare
from leag.formats.registry import FOLIA
from leag.formats.shared.options import WriteOptions

_LARGE = 500_000
"""FoLiApy is slow on large untokenised files, which flatters the ratio, so the others are timed alone too."""


def _ours(paths: list[Path]) -> list[object]:
    return [[(e.name, e.start, e.end) for e in leag.load(path).elements] for path in paths]


def _theirs(paths: list[Path]) -> list[object]:
    with contextlib.redirect_stderr(io.StringIO()):
        documents = [foliapy.Document(file=str(path)) for path in paths]
    return [[node.id for node in document.select(foliapy.AbstractElement)] for document in documents]


def _readable() -> Iterator[Path]:
    """The files that FoLiApy loads, without those for which it would go to the network."""
    for path in sorted((CORPORA / "folia").rglob("*.folia.xml")):
        data = path.read_bytes()
        if b"external=" in data or b"<external" in data:
            continue
        with contextlib.suppress(Exception):
            if len(data) > _LARGE or _theirs([path]):
                yield path


def main() -> None:
    warnings.simplefilter("ignore")
    paths = list(_readable())
    usual = [path for path in paths if path.stat().st_size <= _LARGE]
    _compare_loading(f"FoLiA, all {len(paths)} files", paths, 3)
    _compare_loading(f"FoLiA, the {len(usual)} under 500 kB", usual, 5)
    documents = [leag.load(path) for path in usual]
    compare(
        f"Writing FoLiA, {len(usual)} files",
        lambda: [FOLIA.write(document, WriteOptions()) for document in documents],
        "reading",
        lambda: _ours(usual),
        2,
        rounds=3,
    )


def _compare_loading(title: str, paths: list[Path], rounds: int) -> None:
    compare(title, lambda: _ours(paths), "FoLiApy", lambda: _theirs(paths), 0.25, rounds)


if __name__ == "__main__":
    main()
