"""Loading TEI against lxml reading the same files into tuples, and writing it against loading it."""

import tempfile
import warnings
from pathlib import Path

from lxml import etree

import leag
from benchmarks.leag_speed import load_and_walk
from benchmarks.measure import CORPORA, compare
from benchmarks.samples import tagged_leag
from leag.formats.registry import TEI, namings_for
from leag.formats.shared.options import WriteOptions


def _ours(paths: list[Path]) -> list[object]:
    return [load_and_walk(path) for path in paths]


def _theirs(paths: list[Path]) -> list[object]:
    trees = [etree.parse(path, etree.XMLParser(collect_ids=False)) for path in paths]
    elements = (element for tree in trees for element in tree.iter(etree.Element))
    return [trees, [(element.tag, element.text, dict(element.items())) for element in elements]]


def _measure(title: str, paths: list[Path]) -> None:
    compare(f"TEI, {title}", lambda: _ours(paths), "lxml", lambda: _theirs(paths), 10)
    documents = [leag.load(path) for path in paths]

    def write() -> object:
        return [TEI.write(one, WriteOptions(namings=namings_for(one, {}, {}))) for one in documents]

    compare(f"Writing TEI, {title}", write, "reading", lambda: _ours(paths), 2, rounds=3)


def main() -> None:
    warnings.simplefilter("ignore")
    paths = sorted((CORPORA / "tei").rglob("*.tei.xml"))
    _measure(f"{len(paths)} files", paths)
    with tempfile.TemporaryDirectory() as folder:
        words = Path(folder, "words.tei.xml")
        leag.dump(leag.loads(tagged_leag()), words)
        _measure("50,000 tagged words", [words])


if __name__ == "__main__":
    main()
