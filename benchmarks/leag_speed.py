"""Loading LeAG, against lxml reading the same words as XML into tuples."""

import tempfile
from functools import partial
from pathlib import Path

from lxml import etree

import leag
from benchmarks.measure import compare
from benchmarks.samples import tagged_leag, tagged_xml


def load_and_walk(path: Path) -> object:
    """What a script does. The document is returned too, so that freeing it is not timed."""
    document = leag.load(path)
    return document, [(e.name, e.text, e.attributes) for e in document.elements]


def _lxml_tuples(path: Path) -> object:
    tree = etree.parse(path)
    return tree, [(element.tag, element.text, dict(element.items())) for element in tree.iter("s", "w")]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        ours, theirs = Path(folder, "words.leag"), Path(folder, "words.xml")
        for title, distinct, limit in (("LeAG, 50,000 words", False, 2), ("all tags differ", True, None)):
            ours.write_text(tagged_leag(distinct=distinct), "utf-8")
            theirs.write_bytes(tagged_xml(distinct=distinct))
            compare(title, partial(load_and_walk, ours), "lxml", partial(_lxml_tuples, theirs), limit)


if __name__ == "__main__":
    main()
