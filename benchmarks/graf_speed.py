"""Loading the real GrAF documents, against graf-python, and writing them, against loading."""

import warnings
from pathlib import Path

import graf

import leag
from benchmarks.leag_speed import load_and_walk
from benchmarks.measure import CORPORA, compare
from leag.formats.registry import GRAF
from leag.formats.shared.options import WriteOptions


def _graf_walk(path: Path) -> object:
    """graf-python's nodes are walked as it stores them, without working out the text that they cover."""
    graph = graf.GraphParser().parse(str(path))
    return graph, [(node.id, one.label, one.features) for node in graph.nodes for one in node.annotations]


def _graf_reads(path: Path) -> bool:
    try:
        _graf_walk(path)
    except Exception:
        return False
    return True


def main() -> None:
    warnings.simplefilter("ignore")
    paths = [path for path in sorted((CORPORA / "graf").rglob("*.hdr")) if _graf_reads(path)]
    compare(
        f"GrAF, {len(paths)} documents",
        lambda: [load_and_walk(path) for path in paths],
        "graf-python",
        lambda: [_graf_walk(path) for path in paths],
        1,
        rounds=3,
    )
    documents = {path.name: leag.load(path) for path in paths}
    compare(
        "GrAF, writing",
        lambda: [GRAF.write(document, WriteOptions(name)) for name, document in documents.items()],
        "reading",
        lambda: [leag.load(path) for path in paths],
        2,
        rounds=3,
    )


if __name__ == "__main__":
    main()
