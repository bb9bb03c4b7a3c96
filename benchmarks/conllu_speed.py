"""Loading CoNLL-U against the `conllu` library, and writing it against loading it, on the real files."""

import contextlib
import warnings
from collections.abc import Iterator
from pathlib import Path

import conllu

import leag
from benchmarks.leag_speed import load_and_walk
from benchmarks.measure import CORPORA, compare
from leag.formats.registry import CONLLU, namings_for
from leag.formats.shared.options import WriteOptions


def _ours(paths: list[Path]) -> list[object]:
    return [load_and_walk(path) for path in paths]


def _parsed(paths: list[Path]) -> list[conllu.SentenceList]:
    return [conllu.parse(path.read_text("utf-8")) for path in paths]


def _theirs(paths: list[Path]) -> list[object]:
    files = _parsed(paths)
    return [files, [(word["form"], word) for file in files for sentence in file for word in sentence]]


def _readable() -> Iterator[Path]:
    """The files that the library loads."""
    for path in sorted((CORPORA / "conllu").rglob("*.conllu")):
        with contextlib.suppress(conllu.exceptions.ParseException):
            _theirs([path])
            yield path


def main() -> None:
    warnings.simplefilter("ignore")
    paths = list(_readable())
    title = f"CoNLL-U, {len(paths)} files"
    compare(
        f"{title}, load alone", lambda: list(map(leag.load, paths)), "conllu", lambda: _parsed(paths), 1, 15
    )
    compare(f"{title}, with a walk", lambda: _ours(paths), "conllu", lambda: _theirs(paths), 1, 15)
    documents = [leag.load(path) for path in paths]
    compare(
        "Writing CoNLL-U",
        lambda: [
            CONLLU.write(document, WriteOptions(namings=namings_for(document, {}, {})))
            for document in documents
        ],
        "reading",
        lambda: _ours(paths),
        2,
    )


if __name__ == "__main__":
    main()
